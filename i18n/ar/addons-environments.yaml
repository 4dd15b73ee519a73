# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  RoomEnvironment:
    en: A neutral studio for {@link PMREMGenerator#fromScene}, to light models without an image file.
    ar: ""
    enUpdated: 2026-12-21

  RoomEnvironment#dispose:
    en: Frees the room's geometries and materials.
    ar: ""
    enUpdated: 2026-12-21
