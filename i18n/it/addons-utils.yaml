# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  clone:
    en: Clones a hierarchy so that its skinned meshes follow the cloned bones; geometries and materials stay shared.
    it: Clona una gerarchia in modo che le sue mesh con skinning seguano le ossa clonate; geometrie e materiali restano condivisi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd4e75a3

  clone/source:
    en: Bones outside it stay shared too.
    it: Anche le ossa esterne alla gerarchia restano condivise.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1cde1be

  computeMikkTSpaceTangents:
    en: Gives a geometry, in place, the MikkTSpace tangents that most tools bake normal maps for; it loses its index.
    it: Assegna a una geometria, sul posto, le tangenti MikkTSpace per cui la maggior parte degli strumenti precalcola le mappe delle normali; la geometria perde l'indice.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r32da5fd

  computeMikkTSpaceTangents/geometry:
    en: Needs `position`, `normal` and `uv`, or an error is thrown.
    it: Richiede `position`, `normal` e `uv`, altrimenti viene generato un errore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3f10974

  computeMikkTSpaceTangents/negateSign:
    en: Flips the bitangents, as glTF's downward V needs; true by default.
    it: Inverte le bitangenti, come richiede l'asse V di glTF rivolto verso il basso; il valore predefinito è true.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf87880

  computeMorphedAttributes:
    en: An object's positions and normals, before and after its morph targets and bones move them.
    it: Le posizioni e le normali di un oggetto, prima e dopo che i suoi morph target e le sue ossa le spostino.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r320bd2b

  deepCloneAttribute:
    en: Copies any attribute into a tightly packed one that shares no memory with it.
    it: Copia un attributo qualsiasi in uno compatto, che non condivide memoria con l'originale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6637ce1

  deinterleaveAttribute:
    en: Copies an interleaved attribute into an array of its own.
    it: Copia un attributo interlacciato in un array a sé.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ba9f72

  deinterleaveGeometry:
    en: Replaces a geometry's interleaved attributes, morph targets included, with plain ones.
    it: Sostituisce con attributi semplici quelli interlacciati di una geometria, morph target compresi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3269f30

  estimateBytesUsed:
    en: Adds up the bytes of a geometry's attributes and index, leaving out morph targets.
    it: Somma i byte degli attributi e dell'indice di una geometria, esclusi i morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1de253f

  interleaveAttributes:
    en: Packs attributes into one shared buffer; logs why and gives null if their array types or counts differ.
    it: Raggruppa gli attributi in un unico buffer condiviso; se differiscono per tipo di array o numero di elementi, scrive il motivo nella console e restituisce null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra644459

  mergeAttributes:
    en: Joins attributes end to end; logs why and gives null if they are stored differently.
    it: Concatena gli attributi; se sono memorizzati in modo diverso, scrive il motivo nella console e restituisce null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8784b9

  mergeGeometries:
    en: Joins geometries into a new one; logs why and gives null if their attributes differ.
    it: Unisce più geometrie in una nuova; se i loro attributi differiscono, scrive il motivo nella console e restituisce null.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r672b408

  mergeGeometries/useGroups:
    en: Gives each source a group, and so a material, of its own.
    it: Assegna a ogni geometria di partenza un proprio gruppo, e quindi un proprio materiale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1c00ff7

  mergeGroups:
    en: Reorders a geometry's index in place so that each material needs one group only.
    it: Riordina sul posto l'indice di una geometria in modo che a ogni materiale basti un solo gruppo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf91f007

  mergeVertices:
    en: Makes an indexed copy in which vertices that agree in every attribute and morph target are shared.
    it: Crea una copia indicizzata in cui i vertici che coincidono in ogni attributo e morph target sono condivisi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r68a0146

  mergeVertices/tolerance:
    en: Values that round to the same multiple of it agree.
    it: Coincidono i valori che si arrotondano allo stesso multiplo della tolleranza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r47f37c5

  toCreasedNormals:
    en: Smooths normals except across sharp edges; an indexed geometry is copied without its index, any other changed in place.
    it: Smussa le normali tranne che sugli spigoli vivi; una geometria indicizzata viene copiata senza indice, le altre sono modificate sul posto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra94fbe2

  toCreasedNormals/creaseAngle:
    en: Faces that meet at more than this many radians stay sharp.
    it: Lo spigolo resta vivo se le facce si incontrano con un angolo maggiore di questo, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbc0a501

  toTrianglesDrawMode:
    en: Turns a strip or a fan into separate triangles, in place, and drops its groups.
    it: Converte sul posto una striscia o un ventaglio in triangoli separati e ne elimina i gruppi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r43e3bea

  toTrianglesDrawMode/drawMode:
    en: "`TriangleStripDrawMode` or `TriangleFanDrawMode`."
    it: "`TriangleStripDrawMode` o `TriangleFanDrawMode`."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r186744b
