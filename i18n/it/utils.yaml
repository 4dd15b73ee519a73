# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  ArrayCamera:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  Audio:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  AudioAnalyser:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  AudioContext:
    en: "Not offered: using it throws."
    it: "Non disponibile: l'uso genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rdd869f7

  AudioListener:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  AudioLoader:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  BatchedMesh:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  GLBufferAttribute:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  LightProbe:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  PositionalAudio:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  RectAreaLight:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  SphericalHarmonics3:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a

  WebXRController:
    en: "Not offered: making one throws."
    it: "Non disponibile: crearne un'istanza genera un errore."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: raa7b13a
