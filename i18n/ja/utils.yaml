# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  ArrayCamera:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  Audio:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  AudioAnalyser:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  AudioContext:
    en: "Not offered: using it throws."
    ja: ""
    enUpdated: 2026-12-21

  AudioListener:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  AudioLoader:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  BatchedMesh:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  GLBufferAttribute:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  LightProbe:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  PositionalAudio:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  RectAreaLight:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  SphericalHarmonics3:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21

  WebXRController:
    en: "Not offered: making one throws."
    ja: ""
    enUpdated: 2026-12-21
