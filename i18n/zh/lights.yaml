# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AmbientLight:
    en: Lights every surface equally from all sides, and casts no shadow.
    zh: 从各个方向均匀照亮所有表面，不投射阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r23e4a3c

  AmbientLight#isAmbientLight:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  DirectionalLight:
    en: Sends parallel rays from its position toward its target, as the sun does.
    zh: 像太阳一样，从自身位置向目标发出平行光线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbefa8f0

  DirectionalLight#isDirectionalLight:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  DirectionalLight#shadow:
    en: The settings used while `castShadow` is true.
    zh: "`castShadow` 为 true 时使用的设置。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c2b7d1

  DirectionalLight#target:
    en: What the light aims at; add it to the scene if you move it.
    zh: 光源对准的目标；如果要移动它，请将其添加到场景中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60b31c4

  DirectionalLightShadow:
    en: The shadow of a {@link DirectionalLight}; widen its camera to cover more of the scene.
    zh: "{@link DirectionalLight} 的阴影；扩大其相机的范围可覆盖更多场景。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a27684

  DirectionalLightShadow#isDirectionalLightShadow:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  HemisphereLight:
    en: Fades from a sky color, on surfaces that face the light's position, to a ground color.
    zh: 朝向光源位置的表面呈天空色，并由此渐变到地面色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd2b356e

  HemisphereLight#groundColor:
    en: The color that arrives from below.
    zh: 来自下方的光的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0aeec7b

  HemisphereLight#isHemisphereLight:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Light:
    en: The base class of everything that lights a scene.
    zh: 场景中所有光源的基类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85dc2a5

  Light#color:
    en: The color of the light, white at first.
    zh: 光的颜色，初始为白色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae9e512

  Light#intensity:
    en: "Multiplies the color: lux for directional lights, candela for point and spot lights."
    zh: 与颜色相乘：平行光的单位为勒克斯，点光源和聚光灯为坎德拉。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r404357e

  Light#isLight:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  lights:
    en: Makes a {@link LightsNode}, which lights a material with only some lights.
    zh: 创建一个 {@link LightsNode}，只用部分光源照亮材质。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0dcaf8b

  lights/chosen:
    en: The lights that are to shine on the material.
    zh: 要照射该材质的光源。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9212c88

  LightShadow:
    en: How a light's shadow is drawn and filtered.
    zh: 光源阴影的绘制和过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5ab8a60

  LightShadow#autoUpdate:
    en: Whether the map is drawn again on every render.
    zh: 是否在每次渲染时重绘阴影贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6cdd65f

  LightShadow#bias:
    en: Added to a surface's depth before the test; a tiny negative value removes stripes.
    zh: 测试前加到表面深度上的值；很小的负值可消除条纹。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08ed46b

  LightShadow#blurSamples:
    en: How many samples soften the edge under `VSMShadowMap`.
    zh: 使用 `VSMShadowMap` 时用于柔化边缘的采样数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re093774

  LightShadow#camera:
    en: The light's view; only what it sees casts and receives shadows.
    zh: 光源的视角；只有它能看到的物体才会投射和接收阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra145a10

  LightShadow#clone:
    en: Makes a shadow with the same settings.
    zh: 创建设置相同的阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1328d06

  LightShadow#copy:
    en: Copies another shadow's settings, and clones its camera.
    zh: 复制另一个阴影的设置，并克隆其相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r12c9e19

  LightShadow#dispose:
    en: Frees the map; it is made again when next needed.
    zh: 释放阴影贴图；下次需要时会重新创建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43fc3ff

  LightShadow#getFrustum:
    en: Gives the volume that the camera saw at the last update, in world space.
    zh: 返回上次更新时相机可见的范围，位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4211396

  LightShadow#getViewportCount:
    en: Tells how many views the map holds.
    zh: 返回阴影贴图包含的视图数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf349c31

  LightShadow#intensity:
    en: How dark the shadow is, from 0 to 1.
    zh: 阴影的深浅，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a39690

  LightShadow#map:
    en: "The target whose depth texture holds the shadow, once it has been drawn. Under `WebGLRenderer`, its `texture` is a gray picture of it, made only if you read that property: near casters are bright, far ones are dark, and where there is none it is white."
    zh: 渲染目标，绘制之后其深度纹理中保存着阴影。在 `WebGLRenderer` 下，它的 `texture` 是阴影的灰度图，仅在读取该属性时才生成：近处的投影物较亮，远处的较暗，没有投影物的地方为白色。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r5a4315c

  LightShadow#mapPass:
    en: "Always null: no blur pass is needed."
    zh: 始终为 null：不需要模糊渲染通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r187f822

  LightShadow#mapSize:
    en: The size of the shadow map, in texels.
    zh: 阴影贴图的尺寸，单位为纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r039e5e3

  LightShadow#mapType:
    en: Kept for scene files; shadow maps hold only depth, so it changes nothing.
    zh: 为场景文件而保留；阴影贴图只保存深度，因此它不起作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38b6954

  LightShadow#matrix:
    en: Maps world space to the map's coordinates and depth, each from 0 to 1.
    zh: 从世界空间映射到阴影贴图的坐标和深度，范围均为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97906ba

  LightShadow#needsUpdate:
    en: Set it to draw the map once more while `autoUpdate` is false.
    zh: "`autoUpdate` 为 false 时，设置此项可再绘制一次阴影贴图。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb9fbe54

  LightShadow#normalBias:
    en: How far, in world units, a surface is moved along its normal before the test.
    zh: 测试前表面沿法线移动的距离，以世界单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc40fb8c

  LightShadow#radius:
    en: The width of the soft edge, in texels; `BasicShadowMap` has none.
    zh: 柔和边缘的宽度，单位为纹素；`BasicShadowMap` 没有柔和边缘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd406511

  LightShadow#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  LightShadow#updateMatrices:
    en: Moves the camera to the light, aims it, and updates the matrix and the frustum.
    zh: 将相机移到光源处并对准方向，然后更新矩阵和视锥体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7aa628

  LightShadow#updateMatrices/view:
    en: Which of a point light's six views.
    zh: 点光源六个视图中的哪一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r32d23bc

  LightsNode:
    en: Chooses the lights of a material, in place of all those in its scene. Put it in the material's {@link NodeMaterial#lightsNode}. A light that is not in the scene shines too, but casts no shadow, and you must update its world matrix yourself.
    zh: 为材质选定光源，代替其场景中的全部光源。请把它放入材质的 {@link NodeMaterial#lightsNode}。不在场景中的光源也会发光，但不投射阴影，且其世界矩阵必须由你自行更新。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4fd82f2

  LightsNode#context:
    en: Makes a node for `lightsNode` that has the same lights, and shades with the given model in place of the material's own. Throws for any other setting.
    zh: 创建一个用于 `lightsNode` 的节点，它具有相同的光源，但用给定的模型代替材质自身的模型来着色。传入任何其他设置都会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4a2afd7

  LightsNode#context/settings:
    en: The model to shade with.
    zh: 用于着色的模型。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4635708

  LightsNode#getLights:
    en: Gives the chosen lights. The array is not a copy.
    zh: 返回选定的光源。该数组不是副本。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra68bf1b

  LightsNode#hasLights:
    en: Whether any light is chosen.
    zh: 是否选定了任何光源。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf5e85f0

  LightsNode#setLights:
    en: Chooses other lights, which shows in the next frame. Throws if one of them is no light.
    zh: 改选其他光源，在下一帧生效。如果其中有一项不是光源，则抛出错误。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2398c6b

  LightsNode#setLights/lights:
    en: The array is kept, not copied.
    zh: 该数组会被直接保留，不会复制。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8a339f6

  PointLight:
    en: Shines from one point in all directions, as a bare bulb does.
    zh: 像裸露的灯泡一样，从一点向各个方向发光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra83cea8

  PointLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    zh: 随距离衰减的指数；2 符合物理规律。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6243719

  PointLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    zh: 光衰减到零的距离；0 表示不限。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0d0d70

  PointLight#isPointLight:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  PointLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    zh: 光源的光通量，单位为流明；设置它会改变 `intensity`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56e2708

  PointLight#shadow:
    en: The settings used while `castShadow` is true.
    zh: "`castShadow` 为 true 时使用的设置。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c2b7d1

  PointLightShadow:
    en: "The shadow of a {@link PointLight}: six views, each of `mapSize`."
    zh: "{@link PointLight} 的阴影：共六个视图，每个的尺寸为 `mapSize`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb64166f

  PointLightShadow#isPointLightShadow:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SpotLight:
    en: Shines a cone of light from its position toward its target.
    zh: 从自身位置向目标发出锥形光束。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb9e883f

  SpotLight#angle:
    en: Radians from the cone's axis to its edge, at most π/2.
    zh: 光锥的轴线到边缘的弧度，最大为 π/2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r631873c

  SpotLight#decay:
    en: The exponent of the falloff with distance; 2 is physically correct.
    zh: 随距离衰减的指数；2 符合物理规律。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6243719

  SpotLight#distance:
    en: Where the light has faded to nothing; 0 means no limit.
    zh: 光衰减到零的距离；0 表示不限。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0d0d70

  SpotLight#isSpotLight:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SpotLight#map:
    en: A picture that the light projects, as a slide projector does.
    zh: 光源像幻灯机一样投射出的图片。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra04aac3

  SpotLight#penumbra:
    en: The fraction of the cone, from 0 to 1, over which its edge fades.
    zh: 光锥中边缘渐隐部分所占的比例，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33f6d5a

  SpotLight#power:
    en: The light's output in lumens; setting it changes `intensity`.
    zh: 光源的光通量，单位为流明；设置它会改变 `intensity`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56e2708

  SpotLight#shadow:
    en: The settings used while `castShadow` is true.
    zh: "`castShadow` 为 true 时使用的设置。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c2b7d1

  SpotLight#target:
    en: What the light aims at; add it to the scene if you move it.
    zh: 光源对准的目标；如果要移动它，请将其添加到场景中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60b31c4

  SpotLightShadow:
    en: The shadow of a {@link SpotLight}; its camera follows the light's cone.
    zh: "{@link SpotLight} 的阴影；其相机跟随光锥。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r387c40c

  SpotLightShadow#aspect:
    en: Stretches the map, and the light's picture, sideways.
    zh: 横向拉伸阴影贴图和光源投射的图片。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd504bfd

  SpotLightShadow#focus:
    en: The fraction of the cone's angle that the map covers.
    zh: 阴影贴图覆盖的光锥角度的比例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb803e32

  SpotLightShadow#isSpotLightShadow:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98
