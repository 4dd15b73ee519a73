# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  Fog:
    en: Fog that thickens between two distances.
    zh: 在两个距离之间逐渐变浓的雾。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a76f19

  Fog#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Fog#color:
    en: What distant things fade to.
    zh: 远处物体渐隐成的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bec3dc

  Fog#far:
    en: The distance where it hides everything.
    zh: 雾完全遮住物体的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb21408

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
    zh: 雾开始出现的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9002ddd

  Fog#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  FogExp2:
    en: Fog that thickens exponentially with the square of distance.
    zh: 随距离的平方按指数变浓的雾。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f2f7bf

  FogExp2#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  FogExp2#color:
    en: What distant things fade to.
    zh: 远处物体渐隐成的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bec3dc

  FogExp2#density:
    en: How fast it thickens, per world unit.
    zh: 每个世界单位内变浓的快慢。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b0bd4c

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
    zh: 所绘内容的根，带有背景、环境和雾。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r794479b

  Scene#background:
    en: The color or texture behind everything; null leaves the renderer's clear color.
    zh: 位于所有物体之后的颜色或纹理；为 null 时保留渲染器的清除颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5b35a15

  Scene#backgroundBlurriness:
    en: Blurs a background that is an environment, from 0 to 1.
    zh: 模糊用作背景的环境，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0928d33

  Scene#backgroundIntensity:
    en: Multiplies a background texture.
    zh: 与背景纹理相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb9002cf

  Scene#backgroundNode:
    en: Replaces `background`; `positionWorldDirection` is the direction of view in it.
    zh: 代替 `background`；在其中，`positionWorldDirection` 表示视线方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0bb2075

  Scene#backgroundRotation:
    en: Turns a background that is an environment.
    zh: 旋转用作背景的环境。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3642d2d

  Scene#environment:
    en: Lights the materials that have no `envMap` of their own.
    zh: 照亮自身没有 `envMap` 的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17dad3d

  Scene#environmentIntensity:
    en: Multiplies the light of `environment`.
    zh: 与 `environment` 的光照相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e07a3f

  Scene#environmentNode:
    en: Replaces `environment`.
    zh: 代替 `environment`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b34a02

  Scene#environmentRotation:
    en: Turns `environment`.
    zh: 旋转 `environment`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e8b733

  Scene#fog:
    en: Fades things with distance.
    zh: 使物体随距离渐隐。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r76c6a42

  Scene#fogNode:
    en: Replaces `fog`.
    zh: 代替 `fog`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2d92eca

  Scene#isScene:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Scene#overrideMaterial:
    en: Replaces every material whose `allowOverride` is true.
    zh: 代替所有 `allowOverride` 为 true 的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcdb3457
