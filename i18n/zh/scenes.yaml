# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  Fog:
    en: Fog that thickens between two distances.
    zh: ""
    enUpdated: 2026-12-21

  Fog#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Fog#color:
    en: What distant things fade to.
    zh: ""
    enUpdated: 2026-12-21

  Fog#far:
    en: The distance where it hides everything.
    zh: ""
    enUpdated: 2026-12-21

  Fog#isFog:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Fog#name:
    en: A label for your own use.
    zh: 供自行使用的标签。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7312c6a

  Fog#near:
    en: The distance where it begins.
    zh: ""
    enUpdated: 2026-12-21

  Fog#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  FogExp2:
    en: Fog that thickens exponentially with the square of distance.
    zh: ""
    enUpdated: 2026-12-21

  FogExp2#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  FogExp2#color:
    en: What distant things fade to.
    zh: ""
    enUpdated: 2026-12-21

  FogExp2#density:
    en: How fast it thickens, per world unit.
    zh: ""
    enUpdated: 2026-12-21

  FogExp2#isFogExp2:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  FogExp2#name:
    en: A label for your own use.
    zh: 供自行使用的标签。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7312c6a

  FogExp2#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  Scene:
    en: The root of what is drawn, with its background, environment and fog.
    zh: ""
    enUpdated: 2026-12-21

  Scene#background:
    en: The color or texture behind everything; null leaves the renderer's clear color.
    zh: ""
    enUpdated: 2026-12-21

  Scene#backgroundBlurriness:
    en: Blurs a background that is an environment, from 0 to 1.
    zh: ""
    enUpdated: 2026-12-21

  Scene#backgroundIntensity:
    en: Multiplies a background texture.
    zh: ""
    enUpdated: 2026-12-21

  Scene#backgroundNode:
    en: Replaces `background`; `positionWorldDirection` is the direction of view in it.
    zh: ""
    enUpdated: 2026-12-21

  Scene#backgroundRotation:
    en: Turns a background that is an environment.
    zh: ""
    enUpdated: 2026-12-21

  Scene#environment:
    en: Lights the materials that have no `envMap` of their own.
    zh: ""
    enUpdated: 2026-12-21

  Scene#environmentIntensity:
    en: Multiplies the light of `environment`.
    zh: ""
    enUpdated: 2026-12-21

  Scene#environmentNode:
    en: Replaces `environment`.
    zh: ""
    enUpdated: 2026-12-21

  Scene#environmentRotation:
    en: Turns `environment`.
    zh: ""
    enUpdated: 2026-12-21

  Scene#fog:
    en: Fades things with distance.
    zh: ""
    enUpdated: 2026-12-21

  Scene#fogNode:
    en: Replaces `fog`.
    zh: ""
    enUpdated: 2026-12-21

  Scene#isScene:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Scene#overrideMaterial:
    en: Replaces every material whose `allowOverride` is true.
    zh: ""
    enUpdated: 2026-12-21
