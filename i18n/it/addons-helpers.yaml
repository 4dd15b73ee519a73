# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  VertexNormalsHelper:
    en: Draws each vertex's normal as a line, in world space.
    it: Disegna la normale di ogni vertice come linea, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd73aa7

  VertexNormalsHelper#constructor/object:
    en: Needs a `normal` attribute, or an error is thrown.
    it: Richiede un attributo `normal`, altrimenti viene generato un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf12bf16

  VertexNormalsHelper#isVertexNormalsHelper:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  VertexNormalsHelper#object:
    en: The object whose vertices are shown.
    it: L'oggetto di cui vengono mostrati i vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d4de3e

  VertexNormalsHelper#size:
    en: The length of each line, in world units.
    it: La lunghezza di ogni linea, in unità globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r561ab60

  VertexNormalsHelper#update:
    en: Redraws the lines after the object has moved or changed.
    it: Ridisegna le linee dopo uno spostamento o una modifica dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa09942

  VertexTangentsHelper:
    en: Draws each vertex's tangent as a line, in world space.
    it: Disegna la tangente di ogni vertice come linea, nello spazio globale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb579b90

  VertexTangentsHelper#constructor/object:
    en: Needs a `tangent` attribute, or an error is thrown.
    it: Richiede un attributo `tangent`, altrimenti viene generato un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb83e42b

  VertexTangentsHelper#isVertexTangentsHelper:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  VertexTangentsHelper#object:
    en: The object whose vertices are shown.
    it: L'oggetto di cui vengono mostrati i vertici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d4de3e

  VertexTangentsHelper#size:
    en: The length of each line, in world units.
    it: La lunghezza di ogni linea, in unità globali.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r561ab60

  VertexTangentsHelper#update:
    en: Redraws the lines after the object has moved or changed.
    it: Ridisegna le linee dopo uno spostamento o una modifica dell'oggetto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfa09942
