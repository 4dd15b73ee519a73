# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  RoomEnvironment:
    en: A neutral studio for {@link PMREMGenerator#fromScene}, to light models without an image file.
    it: Uno studio neutro per {@link PMREMGenerator#fromScene}, per illuminare i modelli senza un file immagine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r682c925

  RoomEnvironment#dispose:
    en: Frees the room's geometries and materials.
    it: Libera le geometrie e i materiali della stanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1d3402a
