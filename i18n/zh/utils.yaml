# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  ArrayCamera:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  Audio:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  AudioAnalyser:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  AudioContext:
    en: "Not offered: using it throws."
    zh: 不提供：使用它会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b0ad28

  AudioListener:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  AudioLoader:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  BatchedMesh:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  GLBufferAttribute:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  LightProbe:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  PositionalAudio:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  RectAreaLight:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  SphericalHarmonics3:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c

  WebXRController:
    en: "Not offered: making one throws."
    zh: 不提供：创建实例会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6e0a4c
