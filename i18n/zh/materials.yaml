# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AnyNode:
    en: A node of any shader type.
    zh: 任意着色器类型的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3289e4d

  AONode:
    en: Dims a material's indirect light, as an ambient occlusion map does. Add one to the list that {@link NodeMaterial#setupMaterialLightings} returns.
    zh: 像环境光遮蔽贴图那样减弱材质的间接光。请把它加入 {@link NodeMaterial#setupMaterialLightings} 返回的列表。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcf9e45d

  AONode#aoNode:
    en: The share of indirect light that arrives.
    zh: 间接光到达的比例。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8418960

  AONode#constructor/aoNode:
    en: The share of indirect light that arrives, from 0 to 1.
    zh: 间接光到达的比例，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r1d59d8b

  BasicLightingModel#finish:
    en: Joins the mirror image of the material's `envMap` to the outgoing light, as its `combine` says.
    zh: 按材质的 `combine` 所指定的方式，将其 `envMap` 的镜像与出射光合并。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2e4a2e5

  BRDF_GGX:
    en: Gives the highlight of a rough surface, as the standard material draws it. Multiply the result by a light's color, and by the cosine between the normal and the light.
    zh: 返回粗糙表面的高光，与标准材质绘制的相同。请将结果乘以光源的颜色，再乘以法线与光源方向夹角的余弦。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2ab1994

  BRDF_GGX/inputs:
    en: The unit vector to the light in view space, the reflectances of {@link F_Schlick}, and a roughness above 0 and up to 1. Give `normalView` to use another normal than the material's.
    zh: 观察空间中指向光源的单位向量、{@link F_Schlick} 的反射率，以及大于 0 且不超过 1 的粗糙度。要使用材质法线以外的法线，请传入 `normalView`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r760fa5d

  BRDF_Lambert:
    en: "Gives how a matte surface reflects light: its color divided by π. Multiply the result by a light's color, and by the cosine between the normal and the light."
    zh: 返回哑光表面对光的反射：其颜色除以 π。请将结果乘以光源的颜色，再乘以法线与光源方向夹角的余弦。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5f45b35

  BRDF_Lambert/inputs:
    en: The linear color of the surface, without alpha.
    zh: 表面的线性颜色，不含 alpha。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: raa33709

  EnvironmentNode:
    en: Lights a material from its surroundings, which it reflects as blurred as its `roughness` asks. Return one from {@link NodeMaterial#setupEnvironment}.
    zh: 用周围环境照亮材质；材质反射环境时，模糊程度由其 `roughness` 决定。请从 {@link NodeMaterial#setupEnvironment} 返回它。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6fb94d8

  EnvironmentNode#constructor/envNode:
    en: A texture node, a {@link pmremTexture} or a color. Without it, the material's own environment is used, or else the scene's.
    zh: 纹理节点、{@link pmremTexture} 或颜色。省略时使用材质自身的环境，没有则使用场景的环境。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r068e32c

  EnvironmentNode#envNode:
    en: The surroundings, or `null` for those of the material or the scene.
    zh: 周围环境；为 `null` 时使用材质或场景的环境。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb7734ee

  F_Schlick:
    en: Gives the share of light that a smooth surface mirrors, by Schlick's approximation (1994). It rises from `f0` when seen head-on to `f90` at a grazing angle.
    zh: 按 Schlick 近似（1994）返回光滑表面镜面反射的光的比例。它从正视时的 `f0` 增大到掠射角下的 `f90`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2fe90f5

  F_Schlick/inputs:
    en: The color `f0`, the number `f90`, and `dotVH`, the cosine between the viewer and the normal of the mirroring facets.
    zh: 颜色 `f0`、数值 `f90`，以及 `dotVH`，即观察方向与反射微表面法线夹角的余弦。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r33ee12a

  IrradianceNode:
    en: Adds light that reaches a material from all sides, as a light map does. Return one from {@link NodeMaterial#setupLightMap}.
    zh: 像光照贴图那样，添加从四面八方到达材质的光。请从 {@link NodeMaterial#setupLightMap} 返回它。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra8cd6f5

  IrradianceNode#constructor/node:
    en: The irradiance. At π, a matte surface shows its own color.
    zh: 辐照度。为 π 时，哑光表面呈现其本色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rae6f123

  IrradianceNode#node:
    en: The irradiance that is added.
    zh: 所添加的辐照度。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6454561

  LightingContext:
    en: What `builder.context` holds while a lighting model runs. Outside of one, these members are missing.
    zh: 光照模型运行期间 `builder.context` 所含的内容。在光照模型之外，这些成员不存在。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rdb28953

  LightingContext#ambientOcclusion:
    en: The share of indirect light that arrives, from 0 to 1.
    zh: 间接光到达的比例，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r1d59d8b

  LightingContext#environment:
    en: What a basic, Lambert or Phong material's `envMap` shows in this pixel.
    zh: 基础、Lambert 或 Phong 材质的 `envMap` 在此像素上显示的内容。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re895c61

  LightingContext#iblIrradiance:
    en: The light that the environment sheds on the surface.
    zh: 环境投到表面上的光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf9fdbc8

  LightingContext#irradiance:
    en: The light from ambient and hemisphere lights and the light map.
    zh: 来自环境光、半球光和光照贴图的光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r77ec5be

  LightingContext#irradianceLightMap:
    en: The factor that a basic material's light map puts on its color.
    zh: 基础材质的光照贴图乘到其颜色上的系数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re9020fe

  LightingContext#lightingModel:
    en: The model that is running.
    zh: 正在运行的模型。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r814a276

  LightingContext#materialLightings:
    en: What {@link NodeMaterial#setupMaterialLightings} returned.
    zh: "{@link NodeMaterial#setupMaterialLightings} 返回的内容。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r43bf7cc

  LightingContext#outgoingLight:
    en: The total of `reflectedLight`, which {@link LightingModel#finish} may change.
    zh: "`reflectedLight` 的总和，{@link LightingModel#finish} 可以修改它。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb1a36cc

  LightingContext#radiance:
    en: The environment as the surface mirrors it, blurred by its roughness.
    zh: 表面镜面反射出的环境，按其粗糙度模糊。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf5db127

  LightingContext#reflectedLight:
    en: The sums that the model adds to.
    zh: 供模型累加的各项总和。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0c09c75

  LightingModel:
    en: Decides how a surface answers light. Extend it, and return an instance from a material's {@link NodeMaterial#setupLightingModel}. Its methods run when a shader is built, and write statements as the body of an `Fn` does. This base class reflects nothing.
    zh: 决定表面如何响应光。请继承它，并从材质的 {@link NodeMaterial#setupLightingModel} 返回一个实例。它的方法在构建着色器时运行，并像 `Fn` 的函数体那样写出语句。此基类不反射任何光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r71361ab

  LightingModel#ambientOcclusion:
    en: Dims the indirect light by `builder.context.ambientOcclusion`. It runs only if a model's {@link LightingModel#indirect} calls it, as that of {@link PhysicalLightingModel} does.
    zh: 按 `builder.context.ambientOcclusion` 减弱间接光。只有模型的 {@link LightingModel#indirect} 调用它时才会运行，{@link PhysicalLightingModel} 就是这样做的。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r241be0f

  LightingModel#ambientOcclusion/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  LightingModel#direct:
    en: Adds what the surface reflects of one directional, point or spot light to `reflectedLight`. It is called for each of them, so the shader grows with their number, and is built again when that changes.
    zh: 将表面对一个平行光、点光源或聚光灯的反射加到 `reflectedLight` 上。每个这样的光源都会调用一次，因此着色器随光源数量增大，数量变化时会重新构建。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9507de7

  LightingModel#direct/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  LightingModel#direct/input:
    en: The light, and the sums to add to.
    zh: 光源，以及要累加到的各项总和。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcdfe9e5

  LightingModel#directRectArea:
    en: The counterpart of {@link LightingModel#direct} for rectangular lights. The engine has no such light, so a model may define this method, but it is never called.
    zh: "{@link LightingModel#direct} 针对矩形光源的对应方法。引擎没有这种光源，因此模型可以定义此方法，但它永远不会被调用。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rda01c31

  LightingModel#directRectArea/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  LightingModel#directRectArea/input:
    en: The light, and the sums to add to.
    zh: 光源，以及要累加到的各项总和。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcdfe9e5

  LightingModel#finish:
    en: Runs last, and may change `builder.context.outgoingLight`. The emitted light is added afterward.
    zh: 最后运行，可以修改 `builder.context.outgoingLight`。自发光在此之后加入。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra11922d

  LightingModel#finish/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  LightingModel#indirect:
    en: Adds what the surface reflects of the light from all sides to `builder.context.reflectedLight`. That light is in the context's `irradiance`, `iblIrradiance` and `radiance`.
    zh: 将表面对来自四面八方的光的反射加到 `builder.context.reflectedLight` 上。这些光位于上下文的 `irradiance`、`iblIrradiance` 和 `radiance` 中。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2d11c83

  LightingModel#indirect/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  LightingModel#start:
    en: "Lights the surface: calls {@link LightingModel#direct} for the lights, fills the variables in `builder.context`, and calls {@link LightingModel#indirect}. An override prepares what those share, and then calls `super.start(builder)`."
    zh: 照亮表面：为各光源调用 {@link LightingModel#direct}，填充 `builder.context` 中的变量，再调用 {@link LightingModel#indirect}。重写时先准备这些方法共用的内容，然后调用 `super.start(builder)`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r864d83b

  LightingModel#start/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  LightingModelDirectInput:
    en: One light as it reaches a pixel, for {@link LightingModel#direct}.
    zh: 到达某个像素时的一个光源，供 {@link LightingModel#direct} 使用。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5a5516d

  LightingModelDirectInput#lightColor:
    en: The light's color times its intensity, after distance, cone and shadow.
    zh: 光源的颜色乘以其强度，已计入距离、光锥和阴影的影响。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r846b74e

  LightingModelDirectInput#lightDirection:
    en: The unit vector from the surface to the light, in view space.
    zh: 从表面指向光源的单位向量，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re364408

  LightingModelDirectInput#reflectedLight:
    en: The sums to add to.
    zh: 要累加到的各项总和。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r029f2fb

  LightingNode:
    en: A source of indirect light that belongs to a material, as returned by {@link NodeMaterial#setupEnvironment} or {@link NodeMaterial#setupLightMap}. A subclass writes a `setup()` that adds to the variables in `builder.context`, such as `irradiance`.
    zh: 属于某个材质的间接光来源，例如 {@link NodeMaterial#setupEnvironment} 或 {@link NodeMaterial#setupLightMap} 的返回值。子类编写 `setup()`，向 `builder.context` 中的变量（如 `irradiance`）累加。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r3083356

  LightingNode#isLightingNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型检查。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rac45f0c

  LineBasicMaterial:
    en: A solid line that ignores lights.
    zh: 不受光照影响的实线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6145f21

  LineBasicMaterial#color:
    en: The base color.
    zh: 基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9260c96

  LineBasicMaterial#isLineBasicMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LineBasicMaterial#linecap:
    en: The shape of line ends, for vector renderers only.
    zh: 线端的形状，仅用于矢量渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d96a26

  LineBasicMaterial#linejoin:
    en: The shape of line corners, for vector renderers only.
    zh: 线条拐角的形状，仅用于矢量渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64f85ac

  LineBasicMaterial#linewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    zh: 用于矢量渲染器。GPU 绘制的线宽为一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0891d8e

  LineBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  LineBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  LineBasicNodeMaterial:
    en: "{@link LineBasicMaterial} under its node material name."
    zh: "{@link LineBasicMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c6ea6e

  LineBasicNodeMaterial#isLineBasicNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LineBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  LineDashedMaterial:
    en: A dashed line. Call {@link Line#computeLineDistances} first.
    zh: 虚线。请先调用 {@link Line#computeLineDistances}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84e2230

  LineDashedMaterial#dashOffset:
    en: Slides the pattern along the line.
    zh: 沿线滑动虚线图案。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd914c76

  LineDashedMaterial#dashScaleNode:
    en: Replaces `scale`.
    zh: 代替 `scale`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2d869e4

  LineDashedMaterial#dashSize:
    en: The length of a dash.
    zh: 每段短划线的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7fcc873

  LineDashedMaterial#dashSizeNode:
    en: Replaces `dashSize`.
    zh: 代替 `dashSize`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33f9572

  LineDashedMaterial#gapSize:
    en: The length of a gap.
    zh: 间隔的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r699be85

  LineDashedMaterial#gapSizeNode:
    en: Replaces `gapSize`.
    zh: 代替 `gapSize`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc3023d0

  LineDashedMaterial#isLineDashedMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LineDashedMaterial#offsetNode:
    en: Replaces `dashOffset`.
    zh: 代替 `dashOffset`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc9f5a0b

  LineDashedMaterial#scale:
    en: "Multiplies distances along the line: higher values give shorter dashes."
    zh: 与沿线的距离相乘：值越大，短划线越短。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra558ec7

  LineDashedMaterial#setupVariants:
    en: Drops the pixels in the gaps between dashes.
    zh: 丢弃虚线间隙中的像素。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb1e6e3c

  LineDashedMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  LineDashedNodeMaterial:
    en: "{@link LineDashedMaterial} under its node material name."
    zh: "{@link LineDashedMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e57623

  LineDashedNodeMaterial#isLineDashedNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LineDashedNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  LitMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  LitMaterial#aoMap:
    en: Its red channel dims indirect light.
    zh: 其红色通道用于减弱间接光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re827fdb

  LitMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    zh: "`aoMap` 的强度，范围为 0 到 1。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a9fae9

  LitMaterial#color:
    en: The base color.
    zh: 基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9260c96

  LitMaterial#emissive:
    en: Light that the surface gives off. It does not light other objects.
    zh: 表面自身发出的光。它不会照亮其他对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re557e7c

  LitMaterial#emissiveIntensity:
    en: Multiplies `emissive`.
    zh: 与 `emissive` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5af8fca

  LitMaterial#emissiveMap:
    en: Multiplies `emissive`, which must not be left black.
    zh: 与 `emissive` 相乘，因此后者不能保持为黑色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6fc98e

  LitMaterial#lightMap:
    en: Baked light, added to the indirect light.
    zh: 烘焙的光照，加到间接光上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2dca6ad

  LitMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    zh: 与 `lightMap` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7d646a

  LitMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  LitMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    zh: 线端的形状，仅用于矢量渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d96a26

  LitMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    zh: 线条拐角的形状，仅用于矢量渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64f85ac

  Material:
    en: "The base of all materials: how what is drawn is tested and blended into the picture. Changes to a material show in the next frame."
    zh: 所有材质的基类：决定绘制的内容如何经过测试并混合到画面中。对材质的修改在下一帧生效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9401034

  Material#allowOverride:
    en: Lets the scene's `overrideMaterial` replace this one.
    zh: 允许场景的 `overrideMaterial` 代替此材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fc99c2

  Material#alphaHash:
    en: Imitates transparency by dropping pixels at random, which needs no sorting.
    zh: 通过随机丢弃像素来模拟透明，无需排序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29663fe

  Material#alphaTest:
    en: Pixels whose alpha is below this are dropped. 0 turns the test off.
    zh: alpha 低于此值的像素会被丢弃。0 表示关闭测试。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe99647

  Material#alphaToCoverage:
    en: Turns alpha into sample coverage, which smooths cut-out edges under antialiasing.
    zh: 将 alpha 转换为采样覆盖率，在开启抗锯齿时可平滑镂空的边缘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re060731

  Material#blendAlpha:
    en: The alpha of the constant blend factors.
    zh: 常量混合因子的 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11d804b

  Material#blendColor:
    en: The color of the constant blend factors.
    zh: 常量混合因子的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05718b8

  Material#blendDst:
    en: The old color's factor under `CustomBlending`.
    zh: 使用 `CustomBlending` 时原有颜色的因子。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r701a40f

  Material#blendDstAlpha:
    en: Replaces `blendDst` for alpha.
    zh: 对 alpha 代替 `blendDst`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb1f6dca

  Material#blendEquation:
    en: How the two colors combine under `CustomBlending`.
    zh: 使用 `CustomBlending` 时两种颜色的组合方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r256a580

  Material#blendEquationAlpha:
    en: Replaces `blendEquation` for alpha.
    zh: 对 alpha 代替 `blendEquation`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccbe2a1

  Material#blending:
    en: How the color combines with what is behind it. `NormalBlending` needs `transparent`.
    zh: 颜色与其后方内容的组合方式。`NormalBlending` 需要开启 `transparent`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc91d0ca

  Material#blendSrc:
    en: The new color's factor under `CustomBlending`.
    zh: 使用 `CustomBlending` 时新颜色的因子。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfab87d1

  Material#blendSrcAlpha:
    en: Replaces `blendSrc` for alpha.
    zh: 对 alpha 代替 `blendSrc`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra36a740

  Material#clipIntersection:
    en: Cuts away only what lies behind all of `clippingPlanes`.
    zh: 只裁掉同时位于所有 `clippingPlanes` 背面的部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1d25ff

  Material#clippingPlanes:
    en: World-space planes that cut away what lies behind them. Needs the renderer's `localClippingEnabled`.
    zh: 世界空间中的平面，位于其背面的部分会被裁掉。需要开启渲染器的 `localClippingEnabled`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d636dd

  Material#clipShadows:
    en: Applies `clippingPlanes` to cast shadows too.
    zh: 将 `clippingPlanes` 也应用于投射的阴影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b4ba5a

  Material#clone:
    en: Makes a material of the same class and values, sharing textures and nodes.
    zh: 创建类和值都相同的材质，纹理和节点与原材质共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9579638

  Material#colorWrite:
    en: Turn off to draw only depth and stencil.
    zh: 关闭后只绘制深度和模板。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9b2765

  Material#copy:
    en: Copies all properties that both materials have, sharing textures and nodes.
    zh: 复制两个材质共有的所有属性，纹理和节点则共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r23898c5

  Material#customProgramCacheKey:
    en: Override it to name what your patch, steps or graphs depend on, such as a setting outside the material. The shader is built again whenever the result changes, without `needsUpdate`.
    zh: 重写它，以指明你的补丁、步骤或节点图所依赖的内容，例如材质之外的某项设置。每当结果变化时，着色器都会重新构建，无需 `needsUpdate`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r4569258

  Material#customProgramCacheKey/@returns:
    en: Unless overridden, the source text of a patch, or else empty.
    zh: 除非被重写，否则为补丁的源码文本；没有补丁时为空。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: ra9c9a43

  Material#depthFunc:
    en: The comparison that a pixel's depth must pass.
    zh: 像素的深度必须通过的比较。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: recc4c90

  Material#depthTest:
    en: Hides pixels that fail `depthFunc`.
    zh: 隐藏未通过 `depthFunc` 的像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9699069

  Material#depthWrite:
    en: Records the depth of drawn pixels.
    zh: 记录所绘像素的深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4fec35

  Material#dispose:
    en: Frees the material's shaders, but not its textures. It can still be drawn afterward.
    zh: 释放材质的着色器，但不释放其纹理。之后仍可用它绘制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fb2060

  Material#dithering:
    en: Adds faint noise that hides color banding.
    zh: 添加轻微噪点以掩盖色带。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9585875

  Material#forceSinglePass:
    en: Draws a transparent double-sided object once, instead of back faces and then front faces.
    zh: 透明的双面对象只绘制一次，而不是先画背面再画正面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e6b0e0

  Material#fromJSON:
    en: Reads the values that {@link Material#toJSON} wrote. Throws if a texture is missing.
    zh: 读取 {@link Material#toJSON} 写出的值。缺少纹理时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42b4cfa

  Material#fromJSON/textures:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  Material#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  Material#isMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Material#name:
    en: A label for your own use, also shown in shader errors.
    zh: 供自行使用的标签，也会显示在着色器错误中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca7b442

  Material#needsUpdate:
    en: Set it to true to increase `version`. A material needs it only to take a replaced chunk.
    zh: 设为 true 可使 `version` 递增。材质只有在需要采用被替换的代码块时才需要这样做。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r6237db2

  Material#onBeforeCompile:
    en: Patches the material's GLSL. Assign a function or override the method; it is called before each of the material's shaders is built, under every renderer. The patch does not reach shadows, for which an object has `customDepthMaterial`.
    zh: 为材质的 GLSL 打补丁。可赋予一个函数或重写此方法；在所有渲染器下，它都会在材质的每个着色器构建之前被调用。补丁不作用于阴影，阴影请使用对象的 `customDepthMaterial`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r809b2ae

  Material#onBeforeCompile/renderer:
    en: The renderer that builds the shader.
    zh: 构建该着色器的渲染器。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r4b9ba02

  Material#onBeforeCompile/shader:
    en: The GLSL and the uniforms, to change in place.
    zh: GLSL 和 uniform，供原地修改。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r57e3aad

  Material#onBeforeRender:
    en: Called just before each object is drawn with this material.
    zh: 在即将用此材质绘制每个对象时调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc655e83

  Material#opacity:
    en: From 0 to 1. It shows only with `transparent`, an alpha test, `alphaHash` or `alphaToCoverage`.
    zh: 范围为 0 到 1。仅在使用 `transparent`、alpha 测试、`alphaHash` 或 `alphaToCoverage` 时才有效果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86f5896

  Material#polygonOffset:
    en: Shifts the depth of triangles, so that coplanar ones do not flicker.
    zh: 偏移三角形的深度，避免共面的三角形闪烁。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra401856

  Material#polygonOffsetFactor:
    en: The part of the depth shift that grows with a triangle's slope.
    zh: 深度偏移中随三角形斜率增大的部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8881a6

  Material#polygonOffsetUnits:
    en: The constant part of the depth shift, in steps of the depth buffer.
    zh: 深度偏移中的常量部分，以深度缓冲区的最小步长计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbdb2c95

  Material#precision:
    en: The minimum float precision needed. Shaders always run at `highp`.
    zh: 所需的最低浮点精度。着色器始终以 `highp` 运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07ed877

  Material#premultipliedAlpha:
    en: Multiplies the color by alpha in the shader, and blends to match.
    zh: 在着色器中将颜色乘以 alpha，并采用相应的混合方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbccb23d

  Material#setValues:
    en: Sets several properties. Colors and vectors are copied; an unknown name gives a warning.
    zh: 设置多个属性。颜色和向量会被复制；未知的名称会引发警告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc3fbafb

  Material#shadowSide:
    en: Which faces cast shadows. With `null`, a one-sided material casts with its other side.
    zh: 哪些面投射阴影。为 `null` 时，单面材质用其另一面投射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde55889

  Material#side:
    en: Which faces of a triangle are drawn.
    zh: 绘制三角形的哪些面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9f9f7db

  Material#stencilFail:
    en: What happens where the stencil test fails.
    zh: 模板测试未通过时执行的操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50b3cfa

  Material#stencilFunc:
    en: How `stencilRef` is compared with the stencil buffer.
    zh: "`stencilRef` 与模板缓冲区的比较方式。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra716450

  Material#stencilFuncMask:
    en: The stencil bits that are compared.
    zh: 参与比较的模板位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r55b52a4

  Material#stencilRef:
    en: The value that stencil operations compare with and write.
    zh: 模板操作用于比较和写入的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8886cdf

  Material#stencilWrite:
    en: Turns on stencil testing and writing.
    zh: 开启模板测试和写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3fe882

  Material#stencilWriteMask:
    en: The stencil bits that may change.
    zh: 允许改变的模板位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d6c424

  Material#stencilZFail:
    en: What happens where the stencil test passes and the depth test fails.
    zh: 模板测试通过而深度测试未通过时执行的操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66bea73

  Material#stencilZPass:
    en: What happens where both the stencil and depth tests pass.
    zh: 模板测试和深度测试都通过时执行的操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r467a86c

  Material#toJSON:
    en: Describes the material in the JSON scene format.
    zh: 用 JSON 场景格式描述材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4565c31

  Material#toJSON/meta:
    en: Collects shared textures. Without it, the result holds them.
    zh: 收集共用的纹理。未提供时，纹理包含在结果中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rddfffbf

  Material#toneMapped:
    en: Applies tone mapping under `WebGLRenderer`. `WebGPURenderer` always maps the whole picture.
    zh: 在 `WebGLRenderer` 下应用色调映射。`WebGPURenderer` 总是对整个画面进行映射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b2f4d9

  Material#transparent:
    en: Blends the object in after opaque ones, from far to near.
    zh: 在不透明对象之后，按由远及近的顺序混合此对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15dec4d

  Material#type:
    en: The class name written to JSON.
    zh: 写入 JSON 的类名。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c9d568

  Material#userData:
    en: Your own data, copied and saved as JSON.
    zh: 自定义数据，以 JSON 形式复制和保存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4549511

  Material#uuid:
    en: Identifies the material in JSON.
    zh: 材质在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r445e491

  Material#version:
    en: Increases each time `needsUpdate` is set.
    zh: 每次设置 `needsUpdate` 时递增。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71192e4

  Material#vertexColors:
    en: Multiplies the color by the geometry's `color` attribute.
    zh: 将颜色乘以几何体的 `color` 属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4469f0d

  Material#visible:
    en: Turn off to skip everything drawn with this material.
    zh: 关闭后跳过所有用此材质绘制的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r386a1f8

  MaterialJSON:
    en: "A material in the JSON scene format: its properties by name, with textures and nodes as uuids."
    zh: JSON 场景格式的材质：按名称列出属性，纹理和节点以 uuid 表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6df8ff0

  MaterialMeta:
    en: The JSON of the textures, images and nodes that materials share, by uuid.
    zh: 各材质共用的纹理、图像和节点的 JSON，按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r725e963

  MaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshBasicMaterial:
    en: A surface that ignores lights.
    zh: 不受光照影响的表面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r299dff9

  MeshBasicMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  MeshBasicMaterial#aoMap:
    en: Its red channel dims indirect light.
    zh: 其红色通道用于减弱间接光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re827fdb

  MeshBasicMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    zh: "`aoMap` 的强度，范围为 0 到 1。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a9fae9

  MeshBasicMaterial#color:
    en: The base color.
    zh: 基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9260c96

  MeshBasicMaterial#combine:
    en: How `envMap` joins the surface color.
    zh: "`envMap` 与表面颜色的结合方式。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec03dca

  MeshBasicMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    zh: 要反射的周围环境，为立方体纹理或等距柱状投影纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9b7a99

  MeshBasicMaterial#envMapRotation:
    en: Turns `envMap`.
    zh: 旋转 `envMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7c4a40

  MeshBasicMaterial#isMeshBasicMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshBasicMaterial#lightMap:
    en: Baked light, added to the indirect light.
    zh: 烘焙的光照，加到间接光上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2dca6ad

  MeshBasicMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    zh: 与 `lightMap` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7d646a

  MeshBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  MeshBasicMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    zh: "`envMap` 的显现程度，范围为 0 到 1。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec9069b

  MeshBasicMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    zh: 外部折射率与内部折射率之比，用于采用折射映射的 `envMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd40943

  MeshBasicMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    zh: 其红色通道与高光和反射相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5dd1791

  MeshBasicMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    zh: 绘制三角形的边，而不填充。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1fc3c3d

  MeshBasicMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    zh: 线端的形状，仅用于矢量渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d96a26

  MeshBasicMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    zh: 线条拐角的形状，仅用于矢量渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64f85ac

  MeshBasicMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    zh: 用于矢量渲染器。GPU 绘制的线宽为一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0891d8e

  MeshBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshBasicNodeMaterial:
    en: "{@link MeshBasicMaterial} under its node material name."
    zh: "{@link MeshBasicMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb52e242

  MeshBasicNodeMaterial#isMeshBasicNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshDepthMaterial:
    en: "Shows depth: white at the near plane, black at the far one."
    zh: 显示深度：近平面处为白色，远平面处为黑色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8c96c2

  MeshDepthMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  MeshDepthMaterial#depthPacking:
    en: How depth is spread over the color channels.
    zh: 深度在各颜色通道中的分布方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb18e349

  MeshDepthMaterial#displacementBias:
    en: Added to every displacement, in local units.
    zh: 加到每个位移量上的值，以局部单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra321fac

  MeshDepthMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    zh: 其红色通道使顶点沿法线移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r39daead

  MeshDepthMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    zh: "`displacementMap` 中的白色使顶点移动的距离，以局部单位计。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7c77b7

  MeshDepthMaterial#isMeshDepthMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshDepthMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  MeshDepthMaterial#setupVariants:
    en: Replaces `diffuseColor` by the pixel's depth, as `depthPacking` says.
    zh: 按 `depthPacking` 指定的方式，用像素的深度代替 `diffuseColor`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd2614bf

  MeshDepthMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    zh: 绘制三角形的边，而不填充。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1fc3c3d

  MeshDepthMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    zh: 用于矢量渲染器。GPU 绘制的线宽为一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0891d8e

  MeshDepthMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshDistanceMaterial:
    en: Cuts out or displaces an object's point-light shadows, as its `customDistanceMaterial`.
    zh: 用作对象的 `customDistanceMaterial`，对其点光源阴影进行镂空或位移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb3dbcf

  MeshDistanceMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  MeshDistanceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    zh: 加到每个位移量上的值，以局部单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra321fac

  MeshDistanceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    zh: 其红色通道使顶点沿法线移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r39daead

  MeshDistanceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    zh: "`displacementMap` 中的白色使顶点移动的距离，以局部单位计。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7c77b7

  MeshDistanceMaterial#isMeshDistanceMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshDistanceMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  MeshDistanceMaterial#setupVariants:
    en: Replaces `diffuseColor` by the distance from the camera, in red.
    zh: 用到相机的距离代替 `diffuseColor`，存于红色通道。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r29401de

  MeshDistanceMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshLambertMaterial:
    en: A matte surface without highlights, cheap to draw.
    zh: 没有高光的哑光表面，绘制开销低。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01a732e

  MeshLambertMaterial#isMeshLambertMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshLambertMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshLambertNodeMaterial:
    en: "{@link MeshLambertMaterial} under its node material name."
    zh: "{@link MeshLambertMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd4bfc5

  MeshLambertNodeMaterial#isMeshLambertNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshLambertNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshMatcapMaterial:
    en: A surface that takes its shading from a picture of a lit sphere, and ignores lights.
    zh: 从一张受光球体的图片获取明暗的表面，不受光照影响。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2daf665

  MeshMatcapMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  MeshMatcapMaterial#color:
    en: The base color.
    zh: 基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9260c96

  MeshMatcapMaterial#isMeshMatcapMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshMatcapMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  MeshMatcapMaterial#matcap:
    en: The picture of the sphere.
    zh: 球体的图片。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43b4737

  MeshMatcapMaterial#setupVariants:
    en: Multiplies `diffuseColor` by the picture of the sphere.
    zh: 将 `diffuseColor` 乘以球体的图片。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rec1e076

  MeshMatcapMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshMatcapNodeMaterial:
    en: "{@link MeshMatcapMaterial} under its node material name."
    zh: "{@link MeshMatcapMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8023bea

  MeshMatcapNodeMaterial#isMeshMatcapNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshMatcapNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshNormalMaterial:
    en: Shows view-space normals as colors.
    zh: 将观察空间的法线显示为颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf0e831

  MeshNormalMaterial#isMeshNormalMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshNormalMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshNormalNodeMaterial:
    en: "{@link MeshNormalMaterial} under its node material name."
    zh: "{@link MeshNormalMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd273d0b

  MeshNormalNodeMaterial#isMeshNormalNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshNormalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshPhongMaterial:
    en: A shiny surface with Blinn-Phong highlights.
    zh: 带有 Blinn-Phong 高光的光亮表面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8513aad

  MeshPhongMaterial#isMeshPhongMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshPhongMaterial#setupVariants:
    en: Assigns the shading variables `shininess` and `specularColor`.
    zh: 为着色变量 `shininess` 和 `specularColor` 赋值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4c6f9a2

  MeshPhongMaterial#shininess:
    en: Higher values make highlights smaller and sharper.
    zh: 值越大，高光越小越锐利。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9489cc

  MeshPhongMaterial#shininessNode:
    en: Replaces `shininess`.
    zh: 代替 `shininess`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r334a547

  MeshPhongMaterial#specular:
    en: The color of highlights.
    zh: 高光的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r172388a

  MeshPhongMaterial#specularNode:
    en: Replaces `specular`.
    zh: 代替 `specular`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc19865b

  MeshPhongMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshPhongNodeMaterial:
    en: "{@link MeshPhongMaterial} under its node material name."
    zh: "{@link MeshPhongMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68412cb

  MeshPhongNodeMaterial#isMeshPhongNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshPhongNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshPhysicalMaterial:
    en: The standard material with further layers, for glass, clear coats, cloth and brushed metal. A layer costs nothing while its strength is 0.
    zh: 在标准材质上增加了更多层，用于玻璃、清漆、布料和拉丝金属。强度为 0 的层没有任何开销。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8c1056

  MeshPhysicalMaterial#anisotropy:
    en: Stretches highlights along the tangent, as on brushed metal. From 0 to 1.
    zh: 沿切线拉伸高光，如同拉丝金属。范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1fd71d1

  MeshPhysicalMaterial#anisotropyMap:
    en: Red and green give the direction of `anisotropy`; blue multiplies its strength.
    zh: 红色和绿色通道给出 `anisotropy` 的方向；蓝色通道与其强度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f1524f

  MeshPhysicalMaterial#anisotropyNode:
    en: Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
    zh: 用切线空间的 `vec2` 代替 `anisotropy`，其长度即强度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b57d33

  MeshPhysicalMaterial#anisotropyRotation:
    en: Turns the direction of `anisotropy` from the tangent, in radians counterclockwise.
    zh: 从切线起逆时针旋转 `anisotropy` 的方向，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5251649

  MeshPhysicalMaterial#attenuationColor:
    en: The tint that the volume gives to light passing through.
    zh: 光穿过物体内部时被染上的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58ad9c4

  MeshPhysicalMaterial#attenuationColorNode:
    en: Replaces `attenuationColor`.
    zh: 代替 `attenuationColor`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd8e2b20

  MeshPhysicalMaterial#attenuationDistance:
    en: How far white light travels in the volume before it becomes `attenuationColor`, in world units.
    zh: 白光在物体内部传播多远后变为 `attenuationColor`，以世界单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40a4070

  MeshPhysicalMaterial#attenuationDistanceNode:
    en: Replaces `attenuationDistance`.
    zh: 代替 `attenuationDistance`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r248798d

  MeshPhysicalMaterial#clearcoat:
    en: The strength of a clear coat over the surface, from 0 to 1.
    zh: 表面清漆层的强度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r36380ad

  MeshPhysicalMaterial#clearcoatMap:
    en: Its red channel multiplies `clearcoat`.
    zh: 其红色通道与 `clearcoat` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c4e9f8

  MeshPhysicalMaterial#clearcoatNode:
    en: Replaces `clearcoat` and its map.
    zh: 代替 `clearcoat` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d095e2

  MeshPhysicalMaterial#clearcoatNormalMap:
    en: A tangent-space normal map for the clear coat alone.
    zh: 仅用于清漆层的切线空间法线贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd25f992

  MeshPhysicalMaterial#clearcoatNormalNode:
    en: Replaces the normal of the clear coat, in view space.
    zh: 代替清漆层的法线，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a52e07

  MeshPhysicalMaterial#clearcoatNormalScale:
    en: Multiplies the x and y of `clearcoatNormalMap`.
    zh: 与 `clearcoatNormalMap` 的 x 和 y 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfefe7a9

  MeshPhysicalMaterial#clearcoatRoughness:
    en: The roughness of the clear coat, from 0 to 1.
    zh: 清漆层的粗糙度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd7a31ae

  MeshPhysicalMaterial#clearcoatRoughnessMap:
    en: Its green channel multiplies `clearcoatRoughness`.
    zh: 其绿色通道与 `clearcoatRoughness` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf2b7bbe

  MeshPhysicalMaterial#clearcoatRoughnessNode:
    en: Replaces `clearcoatRoughness` and its map.
    zh: 代替 `clearcoatRoughness` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r03454bc

  MeshPhysicalMaterial#diffuseRoughness:
    en: Flattens diffuse shading, as on clay or dust. From 0 to 1.
    zh: 使漫反射的明暗更平，如同黏土或尘土。范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0011755

  MeshPhysicalMaterial#diffuseRoughnessMap:
    en: Its red channel multiplies `diffuseRoughness`.
    zh: 其红色通道与 `diffuseRoughness` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rac28790

  MeshPhysicalMaterial#diffuseRoughnessNode:
    en: Replaces `diffuseRoughness` and its map.
    zh: 代替 `diffuseRoughness` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19d40f2

  MeshPhysicalMaterial#dispersion:
    en: "Splits transmitted light into colors: 20 divided by the Abbe number."
    zh: 将透射光分解为不同颜色：取值为 20 除以阿贝数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdadbe93

  MeshPhysicalMaterial#dispersionNode:
    en: Replaces `dispersion`.
    zh: 代替 `dispersion`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe429b0

  MeshPhysicalMaterial#ior:
    en: The index of refraction of the non-metallic part.
    zh: 非金属部分的折射率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8bc46e9

  MeshPhysicalMaterial#iorNode:
    en: Replaces `ior`.
    zh: 代替 `ior`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc295b38

  MeshPhysicalMaterial#iridescence:
    en: The strength of thin-film colors, as on a soap bubble. From 0 to 1.
    zh: 肥皂泡般的薄膜虹彩的强度。范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6940a2e

  MeshPhysicalMaterial#iridescenceIOR:
    en: The index of refraction of the thin film.
    zh: 薄膜的折射率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7946a6

  MeshPhysicalMaterial#iridescenceIORNode:
    en: Replaces `iridescenceIOR`.
    zh: 代替 `iridescenceIOR`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd639bdd

  MeshPhysicalMaterial#iridescenceMap:
    en: Its red channel multiplies `iridescence`.
    zh: 其红色通道与 `iridescence` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r926c6f3

  MeshPhysicalMaterial#iridescenceNode:
    en: Replaces `iridescence` and its map.
    zh: 代替 `iridescence` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r657847e

  MeshPhysicalMaterial#iridescenceThicknessMap:
    en: Its green channel picks the film's thickness between the minimum and the maximum.
    zh: 其绿色通道在最小值和最大值之间选取薄膜厚度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ace084

  MeshPhysicalMaterial#iridescenceThicknessMaximum:
    en: The film's thickness where its map is white or absent, in nanometers.
    zh: 贴图为白色之处或没有贴图时的薄膜厚度，单位为纳米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ff08da

  MeshPhysicalMaterial#iridescenceThicknessMinimum:
    en: The film's thickness where its map is black, in nanometers.
    zh: 贴图为黑色之处的薄膜厚度，单位为纳米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rab77647

  MeshPhysicalMaterial#iridescenceThicknessNode:
    en: Replaces the film's thickness, in nanometers.
    zh: 代替薄膜厚度，单位为纳米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r367e3ae

  MeshPhysicalMaterial#iridescenceThicknessRange:
    en: The film's minimum and maximum thickness as a pair.
    zh: 薄膜的最小厚度和最大厚度组成的一对值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf5de01a

  MeshPhysicalMaterial#isMeshPhysicalMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshPhysicalMaterial#reflectivity:
    en: "Another way to read and set `ior`: 0.5 is an index of 1.5."
    zh: 读取和设置 `ior` 的另一种方式：0.5 对应折射率 1.5。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a5e938

  MeshPhysicalMaterial#retroreflectivity:
    en: The fraction of highlights sent back toward the light, as on a road sign. From 0 to 1.
    zh: 高光中被反射回光源的比例，如同路标。范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b00d2d

  MeshPhysicalMaterial#retroreflectivityNode:
    en: Replaces `retroreflectivity`.
    zh: 代替 `retroreflectivity`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r25040a2

  MeshPhysicalMaterial#setupClearcoatNormal:
    en: Gives the normal of the clear coat, which graphs read as `clearcoatNormalView`.
    zh: 返回清漆层的法线，节点图通过 `clearcoatNormalView` 读取它。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r185156b

  MeshPhysicalMaterial#setupClearcoatNormal/@returns:
    en: A unit vector in view space.
    zh: 观察空间中的单位向量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf2e12e4

  MeshPhysicalMaterial#setupClearcoatNormal/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  MeshPhysicalMaterial#setupSpecular:
    en: Assigns the shading variables `ior`, `specularColor`, `specularColorBlended` and `specularF90`.
    zh: 为着色变量 `ior`、`specularColor`、`specularColorBlended` 和 `specularF90` 赋值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcd349bc

  MeshPhysicalMaterial#setupVariants:
    en: Also assigns the shading variables of each layer that is in use, such as `clearcoat` and `sheen`.
    zh: 还会为正在使用的每一层的着色变量赋值，例如 `clearcoat` 和 `sheen`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf0bfa46

  MeshPhysicalMaterial#sheen:
    en: The strength of a soft rim of light, as on velvet. From 0 to 1.
    zh: 天鹅绒般柔和的边缘绒光的强度。范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r45d5b75

  MeshPhysicalMaterial#sheenColor:
    en: The color of `sheen`, which does not show while this is black.
    zh: "`sheen` 的颜色；为黑色时绒光不可见。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r970c3cf

  MeshPhysicalMaterial#sheenColorMap:
    en: Multiplies `sheenColor`.
    zh: 与 `sheenColor` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7388d8f

  MeshPhysicalMaterial#sheenNode:
    en: Replaces the product of `sheen`, `sheenColor` and its map.
    zh: 代替 `sheen`、`sheenColor` 及其贴图的乘积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a8d327

  MeshPhysicalMaterial#sheenRoughness:
    en: How widely `sheen` spreads, from 0 to 1.
    zh: "`sheen` 扩散的广度，范围为 0 到 1。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra3df78f

  MeshPhysicalMaterial#sheenRoughnessMap:
    en: Its alpha channel multiplies `sheenRoughness`.
    zh: 其 alpha 通道与 `sheenRoughness` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7cee393

  MeshPhysicalMaterial#sheenRoughnessNode:
    en: Replaces `sheenRoughness` and its map.
    zh: 代替 `sheenRoughness` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r355bd11

  MeshPhysicalMaterial#specularColor:
    en: Tints the head-on reflection of the non-metallic part.
    zh: 为非金属部分正对视线时的反射染色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r668c4c8

  MeshPhysicalMaterial#specularColorMap:
    en: Multiplies `specularColor`.
    zh: 与 `specularColor` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5740f5a

  MeshPhysicalMaterial#specularColorNode:
    en: Replaces `specularColor` and its map.
    zh: 代替 `specularColor` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c373ac

  MeshPhysicalMaterial#specularIntensity:
    en: Multiplies the reflection of the non-metallic part.
    zh: 与非金属部分的反射相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1706878

  MeshPhysicalMaterial#specularIntensityMap:
    en: Its alpha channel multiplies `specularIntensity`.
    zh: 其 alpha 通道与 `specularIntensity` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe35792

  MeshPhysicalMaterial#specularIntensityNode:
    en: Replaces `specularIntensity` and its map.
    zh: 代替 `specularIntensity` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8d72c5

  MeshPhysicalMaterial#thickness:
    en: The depth of the volume under the surface, in local units. 0 is a thin wall, which does not refract.
    zh: 表面之下实体的厚度，以局部单位计。0 表示薄壁，不发生折射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7976a1

  MeshPhysicalMaterial#thicknessMap:
    en: Its green channel multiplies `thickness`.
    zh: 其绿色通道与 `thickness` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r257792f

  MeshPhysicalMaterial#thicknessNode:
    en: Replaces `thickness` and its map.
    zh: 代替 `thickness` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd175abb

  MeshPhysicalMaterial#transmission:
    en: The fraction of light that passes through, as in glass. Only opaque objects show behind it.
    zh: 像玻璃那样透射的光的比例。透过它只能看到不透明对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd11e53f

  MeshPhysicalMaterial#transmissionMap:
    en: Its red channel multiplies `transmission`.
    zh: 其红色通道与 `transmission` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf23aec2

  MeshPhysicalMaterial#transmissionNode:
    en: Replaces `transmission` and its map.
    zh: 代替 `transmission` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r001ba67

  MeshPhysicalMaterial#useAnisotropy:
    en: "Whether the stretch of highlights is drawn: `anisotropy` is above 0, or its node is set."
    zh: 是否绘制高光的拉伸：`anisotropy` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4f6b61f

  MeshPhysicalMaterial#useClearcoat:
    en: "Whether the clear coat is drawn: `clearcoat` is above 0, or its node is set."
    zh: 是否绘制清漆层：`clearcoat` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6967714

  MeshPhysicalMaterial#useDiffuseRoughness:
    en: "Whether rough diffuse shading is drawn: `diffuseRoughness` is above 0, or its node is set."
    zh: 是否绘制粗糙的漫反射明暗：`diffuseRoughness` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r58749da

  MeshPhysicalMaterial#useDispersion:
    en: "Whether the split of transmitted light into colors is drawn: `dispersion` is above 0, or its node is set."
    zh: 是否绘制透射光的色散：`dispersion` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r498f19e

  MeshPhysicalMaterial#useIridescence:
    en: "Whether the thin film is drawn: `iridescence` is above 0, or its node is set."
    zh: 是否绘制薄膜：`iridescence` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r704628f

  MeshPhysicalMaterial#useRetroreflection:
    en: "Whether retroreflection is drawn: `retroreflectivity` is above 0, or its node is set."
    zh: 是否绘制逆反射：`retroreflectivity` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r930a48f

  MeshPhysicalMaterial#useSheen:
    en: "Whether the sheen is drawn: `sheen` is above 0, or its node is set."
    zh: 是否绘制绒光：`sheen` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8f25705

  MeshPhysicalMaterial#useTransmission:
    en: "Whether transmitted light is drawn: `transmission` is above 0, or its node is set."
    zh: 是否绘制透射光：`transmission` 大于 0，或已设置其节点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r07da002

  MeshPhysicalMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshPhysicalNodeMaterial:
    en: "{@link MeshPhysicalMaterial} under its node material name."
    zh: "{@link MeshPhysicalMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r187f219

  MeshPhysicalNodeMaterial#isMeshPhysicalNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshPhysicalNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshPhysicalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshStandardMaterial:
    en: A physically based surface, in glTF's metallic-roughness model. It looks best with an environment.
    zh: 基于物理的表面，采用 glTF 的金属度-粗糙度模型。配合环境效果最佳。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra688f85

  MeshStandardMaterial#envMap:
    en: Lights the surface in place of the scene's `environment`.
    zh: 代替场景的 `environment` 照亮表面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e0e8af

  MeshStandardMaterial#envMapIntensity:
    en: Multiplies `envMap`.
    zh: 与 `envMap` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40a7377

  MeshStandardMaterial#envMapRotation:
    en: Turns `envMap`.
    zh: 旋转 `envMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7c4a40

  MeshStandardMaterial#isMeshStandardMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshStandardMaterial#metalness:
    en: 1 for bare metal, 0 for everything else.
    zh: 裸露的金属为 1，其他均为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r919b60f

  MeshStandardMaterial#metalnessMap:
    en: Its blue channel multiplies `metalness`.
    zh: 其蓝色通道与 `metalness` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbea5820

  MeshStandardMaterial#metalnessNode:
    en: Replaces `metalness` and its map.
    zh: 代替 `metalness` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb093849

  MeshStandardMaterial#roughness:
    en: From 0, a mirror, to 1, fully matte.
    zh: 从 0（镜面）到 1（完全哑光）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3af675

  MeshStandardMaterial#roughnessMap:
    en: Its green channel multiplies `roughness`.
    zh: 其绿色通道与 `roughness` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra6a9746

  MeshStandardMaterial#roughnessNode:
    en: Replaces `roughness` and its map.
    zh: 代替 `roughness` 及其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1805f3b

  MeshStandardMaterial#setupSpecular:
    en: Assigns the shading variables `specularColor`, `specularColorBlended` and `specularF90`.
    zh: 为着色变量 `specularColor`、`specularColorBlended` 和 `specularF90` 赋值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb6359ba

  MeshStandardMaterial#setupVariants:
    en: Assigns the shading variables `metalness` and `roughness`, calls {@link MeshStandardMaterial#setupSpecular}, and assigns `diffuseContribution`.
    zh: 为着色变量 `metalness` 和 `roughness` 赋值，调用 {@link MeshStandardMaterial#setupSpecular}，再为 `diffuseContribution` 赋值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0463c61

  MeshStandardMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshStandardNodeMaterial:
    en: "{@link MeshStandardMaterial} under its node material name."
    zh: "{@link MeshStandardMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85e39b3

  MeshStandardNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshStandardNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshToonMaterial:
    en: A surface lit in flat bands, like a cartoon.
    zh: 明暗呈平涂色阶的卡通风格表面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15d40a0

  MeshToonMaterial#gradientMap:
    en: Its red channel gives the brightness, from facing away from a light (left) to facing it (right).
    zh: 其红色通道给出亮度，从背向光源（左）到朝向光源（右）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4183200

  MeshToonMaterial#isMeshToonMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshToonMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  MeshToonNodeMaterial:
    en: "{@link MeshToonMaterial} under its node material name."
    zh: "{@link MeshToonMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r211071f

  MeshToonNodeMaterial#isMeshToonNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  MeshToonNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  NodeMaterial:
    en: "A material shaded by node graphs. Every built-in material extends it, so all of them have these slots. To change more than a slot can, override one of the `setup…()` methods: they are the steps that write the shader. After replacing one on a material that was already drawn, set `needsUpdate`."
    zh: 由节点图着色的材质。所有内置材质都继承自它，因此都有这些槽。如果要做的改动超出槽的能力，请重写某个 `setup…()` 方法：它们是写出着色器的各个步骤。在已绘制过的材质上替换其中某个方法后，请设置 `needsUpdate`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf907e25

  NodeMaterial#alphaTestNode:
    en: Replaces `alphaTest`.
    zh: 代替 `alphaTest`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9983b99

  NodeMaterial#aoNode:
    en: "Replaces the ambient occlusion: 0 blocks all indirect light."
    zh: 代替环境光遮蔽：0 表示遮挡所有间接光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r978dce5

  NodeMaterial#build:
    en: Starts the build of a shader, and calls {@link NodeMaterial#setup}. An override must call `super.build(builder)`.
    zh: 开始构建着色器，并调用 {@link NodeMaterial#setup}。重写时必须调用 `super.build(builder)`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re3c8e88

  NodeMaterial#build/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#colorNode:
    en: Replaces `color` and `map`. A fourth component multiplies the opacity.
    zh: 代替 `color` 和 `map`。第四个分量会与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8570592

  NodeMaterial#depthNode:
    en: Replaces the pixel's depth, from 0 to 1.
    zh: 代替像素的深度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb34a51

  NodeMaterial#emissiveNode:
    en: Replaces the emitted light.
    zh: 代替自发光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b1e155

  NodeMaterial#envNode:
    en: Replaces `envMap`.
    zh: 代替 `envMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2009a12

  NodeMaterial#fog:
    en: Lets the scene's fog tint the material.
    zh: 允许场景的雾为材质染色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc1bea2

  NodeMaterial#fragmentNode:
    en: Replaces all shading with this color.
    zh: 用此颜色代替全部着色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec3aa64

  NodeMaterial#isNodeMaterial:
    en: False on the classes without `Node` in their name, as in three.js.
    zh: 与 three.js 一样，在名称不含 `Node` 的类上为 false。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree6a509

  NodeMaterial#lights:
    en: Turn off to show a lit material's plain color.
    zh: 关闭后，受光材质只显示其本色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r894f24a

  NodeMaterial#lightsNode:
    en: Replaces the scene's lights by those given to {@link lights}, and lights the material even with `lights` off.
    zh: 用传给 {@link lights} 的光源代替场景的光源；即使 `lights` 关闭，也会照亮材质。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc3edfcd

  NodeMaterial#maskNode:
    en: Pixels where this is false are dropped, from shadows too.
    zh: 此值为 false 的像素会被丢弃，在阴影中也是如此。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0398586

  NodeMaterial#normalNode:
    en: "Replaces the shading normal: a unit vector in view space."
    zh: 代替着色法线：观察空间中的单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5478e0d

  NodeMaterial#opacityNode:
    en: Replaces `opacity` and `alphaMap`.
    zh: 代替 `opacity` 和 `alphaMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb139bb5

  NodeMaterial#outputNode:
    en: Replaces the final color, which it can read as `output`.
    zh: 代替最终颜色；可通过 `output` 读取原来的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a81372

  NodeMaterial#positionNode:
    en: Replaces the local position, after morphing, skinning and instancing.
    zh: 代替经过变形、蒙皮和实例化之后的局部位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ebc9b2

  NodeMaterial#setDefaultValues:
    en: Gives the material each property of another that it lacks, with a copy of its value. A subclass calls it in its constructor to take on the parameters of a built-in material.
    zh: 把另一个材质有而本材质没有的每个属性添加给本材质，并复制其值。子类在构造函数中调用它，以获得某个内置材质的参数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rbaea535

  NodeMaterial#setDefaultValues/material:
    en: The material whose properties and values are taken.
    zh: 提供属性和值的材质。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r53fe801

  NodeMaterial#setup:
    en: Runs all other steps, once for each shader that is built. An override may set slots first, and must call `super.setup(builder)`. For a shadow, only the steps up to {@link NodeMaterial#setupDiffuseColor} run.
    zh: 运行其他所有步骤，每构建一个着色器运行一次。重写时可以先设置槽，且必须调用 `super.setup(builder)`。对于阴影，只运行到 {@link NodeMaterial#setupDiffuseColor} 为止的步骤。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9a9d9be

  NodeMaterial#setup/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupAmbientOcclusion:
    en: Assigns the shading variable `ambientOcclusion` from `aoNode` or `aoMap`. To dim indirect light by a node of your own, put it in `builder.context.ambientOcclusion`.
    zh: 根据 `aoNode` 或 `aoMap` 为着色变量 `ambientOcclusion` 赋值。要用自己的节点减弱间接光，请把它放入 `builder.context.ambientOcclusion`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r915a4bd

  NodeMaterial#setupAmbientOcclusion/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupClipping:
    en: Drops the pixels behind those clipping planes that the GPU does not apply by itself.
    zh: 对于 GPU 不会自行应用的裁剪平面，丢弃位于其背面的像素。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r25ce130

  NodeMaterial#setupClipping/@returns:
    en: With `alphaToCoverage`, a node that fades the cut edge. It runs after {@link NodeMaterial#setupDiffuseColor}.
    zh: 开启 `alphaToCoverage` 时，是一个使切边渐隐的节点。它在 {@link NodeMaterial#setupDiffuseColor} 之后运行。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4c86a39

  NodeMaterial#setupClipping/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupDepth:
    en: Makes `depthNode`, if there is one, the pixel's depth.
    zh: 如果有 `depthNode`，则将其作为像素的深度。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf61c535

  NodeMaterial#setupDepth/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupDiffuseColor:
    en: Assigns the shading variable `diffuseColor`, and drops the pixels that the mask and the alpha tests cut out. It also runs for shadows, so a `Discard()` here cuts the shadow too.
    zh: 为着色变量 `diffuseColor` 赋值，并丢弃被遮罩和 alpha 测试剔除的像素。它也会为阴影运行，因此这里的 `Discard()` 同样会裁掉阴影。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5fad137

  NodeMaterial#setupDiffuseColor/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupEnvironment:
    en: Gives the light from the surroundings, or `null` for none. Only a {@link LightingNode} adds light, so wrap what this base class returns, its `envNode` or `envMap`, in an {@link EnvironmentNode}.
    zh: 返回来自周围环境的光，没有则返回 `null`。只有 {@link LightingNode} 才会添加光，因此请把此基类的返回值（即其 `envNode` 或 `envMap`）包装在 {@link EnvironmentNode} 中。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb25fb5a

  NodeMaterial#setupEnvironment/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupFog:
    en: Adds the scene's fog. Under `WebGLRenderer` it only asks for fog, which is added after tone mapping.
    zh: 添加场景的雾。在 `WebGLRenderer` 下，它只是请求雾，雾在色调映射之后才添加。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb6aa946

  NodeMaterial#setupFog/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupFog/outputNode:
    en: The linear color and its alpha.
    zh: 线性颜色及其 alpha。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6ae5c66

  NodeMaterial#setupHardwareClipping:
    en: Lets the GPU cut triangles at the clipping planes, if it has the feature `clip-distances`, there are at most 8 planes, and `alphaToCoverage` is off. {@link NodeMaterial#setupClipping} does the rest.
    zh: 让 GPU 在裁剪平面处切割三角形，条件是 GPU 具有 `clip-distances` 特性、平面不超过 8 个，且 `alphaToCoverage` 已关闭。其余的由 {@link NodeMaterial#setupClipping} 处理。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r645d069

  NodeMaterial#setupHardwareClipping/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupLighting:
    en: Lights the surface with the model from {@link NodeMaterial#setupLightingModel}, and adds the shading variable `emissive`.
    zh: 用 {@link NodeMaterial#setupLightingModel} 给出的模型照亮表面，并加上着色变量 `emissive`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r74ffc04

  NodeMaterial#setupLighting/@returns:
    en: The linear light that leaves the surface.
    zh: 离开表面的线性光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r433a73d

  NodeMaterial#setupLighting/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupLightingModel:
    en: Gives the model that lights the surface. This base class has none. It is asked only while `lights` is on.
    zh: 返回照亮表面的模型。此基类没有模型。只有 `lights` 开启时才会调用它。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5d6e617

  NodeMaterial#setupLightingModel/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupLightMap:
    en: Gives the baked light from `lightMap`, or `null` for none.
    zh: 返回来自 `lightMap` 的烘焙光照，没有则返回 `null`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r38388e9

  NodeMaterial#setupLightMap/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupMaterialLightings:
    en: "Lists the material's own sources of indirect light: its environment, its light map, and last its ambient occlusion."
    zh: 列出材质自身的间接光来源：它的环境、光照贴图，最后是环境光遮蔽。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rdf37f69

  NodeMaterial#setupMaterialLightings/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupModelViewProjection:
    en: Projects `positionView` to clip space. Graphs read the result as `modelViewProjection`.
    zh: 将 `positionView` 投影到裁剪空间。节点图通过 `modelViewProjection` 读取结果。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4340d1b

  NodeMaterial#setupModelViewProjection/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupNormal:
    en: Gives the shading normal, which graphs read as `normalView`. Inside this step, `normalView` is the geometry's normal.
    zh: 返回着色法线，节点图通过 `normalView` 读取它。在此步骤内部，`normalView` 是几何体的法线。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r993534e

  NodeMaterial#setupNormal/@returns:
    en: A unit vector in view space.
    zh: 观察空间中的单位向量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf2e12e4

  NodeMaterial#setupNormal/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupOutgoingLight:
    en: "Gives the color that shows where no lighting model runs: with `lights` off, or in a scene without any light."
    zh: 返回没有光照模型运行时显示的颜色：即 `lights` 关闭，或场景中没有任何光源时。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r7f107ce

  NodeMaterial#setupOutgoingLight/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupOutput:
    en: "Turns the lit color into the material's result: calls {@link NodeMaterial#setupFog} if `fog` is on, and then {@link NodeMaterial#setupPremultipliedAlpha} if `premultipliedAlpha` is."
    zh: 将受光后的颜色变为材质的结果：若 `fog` 开启则调用 {@link NodeMaterial#setupFog}，然后若 `premultipliedAlpha` 开启则调用 {@link NodeMaterial#setupPremultipliedAlpha}。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4d607df

  NodeMaterial#setupOutput/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupOutput/outputNode:
    en: The linear color and its alpha.
    zh: 线性颜色及其 alpha。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6ae5c66

  NodeMaterial#setupPosition:
    en: "Applies morphing, skinning, displacement, instancing and `positionNode` to `positionLocal`. To move the vertex further, assign to that variable: returning another node has no effect."
    zh: 对 `positionLocal` 应用变形、蒙皮、置换、实例化和 `positionNode`。要进一步移动顶点，请给该变量赋值：返回别的节点没有效果。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r985d82e

  NodeMaterial#setupPosition/@returns:
    en: The variable `positionLocal`.
    zh: 变量 `positionLocal`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r31797be

  NodeMaterial#setupPosition/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupPositionView:
    en: Gives the vertex's position in view space, which graphs read as `positionView`.
    zh: 返回顶点在观察空间中的位置，节点图通过 `positionView` 读取它。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9589b4e

  NodeMaterial#setupPositionView/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupPremultipliedAlpha:
    en: Multiplies the color by its alpha. Under `WebGLRenderer` it only asks for that, which is done after tone mapping.
    zh: 将颜色乘以其 alpha。在 `WebGLRenderer` 下，它只是提出请求，相乘在色调映射之后才进行。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8c704ee

  NodeMaterial#setupPremultipliedAlpha/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupPremultipliedAlpha/outputNode:
    en: The linear color and its alpha.
    zh: 线性颜色及其 alpha。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6ae5c66

  NodeMaterial#setupVariants:
    en: Assigns the shading variables that a kind of material adds, such as `roughness`. Here there are none.
    zh: 为某类材质新增的着色变量赋值，例如 `roughness`。此类中没有这样的变量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: raf7d11f

  NodeMaterial#setupVariants/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#setupVertex:
    en: "Places the vertex: calls {@link NodeMaterial#setupPosition}, and gives the result of {@link NodeMaterial#setupModelViewProjection}. A `vertexNode` replaces what it returns."
    zh: 确定顶点的位置：调用 {@link NodeMaterial#setupPosition}，并返回 {@link NodeMaterial#setupModelViewProjection} 的结果。`vertexNode` 会代替其返回值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r53a31ad

  NodeMaterial#setupVertex/@returns:
    en: The position in clip space.
    zh: 裁剪空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc7a2701

  NodeMaterial#setupVertex/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  NodeMaterial#vertexNode:
    en: Replaces the clip-space position.
    zh: 代替裁剪空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b7a275

  NodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  outputStruct:
    en: Writes several textures of a render target at once, as a material's `fragmentNode` or `outputNode`.
    zh: 用作材质的 `fragmentNode` 或 `outputNode`，同时写入渲染目标的多个纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91d8f08

  outputStruct/members:
    en: One color for each texture.
    zh: 每个纹理对应一个颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f2445f

  OutputStructNode:
    en: One color for each texture of a render target.
    zh: 为渲染目标的每个纹理各提供一个颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc660b6f

  OutputStructNode#isOutputStructNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  OutputStructNode#members:
    en: The colors, in the order of the textures.
    zh: 各个颜色，按纹理的顺序排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd4fef81

  ParametersOf:
    en: The properties of a material class that its constructor takes. Colors may be given in any form.
    zh: 材质类的构造函数接受的属性。颜色可以用任意形式给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r321483a

  PhongLightingModel:
    en: "The lighting of {@link MeshPhongMaterial}: a matte surface with Blinn-Phong highlights. It reads the shading variables `diffuseColor`, `specularColor` and `shininess`."
    zh: "{@link MeshPhongMaterial} 的光照：带有 Blinn-Phong 高光的哑光表面。它读取着色变量 `diffuseColor`、`specularColor` 和 `shininess`。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re091167

  PhongLightingModel#constructor/specular:
    en: Whether lights leave highlights. Without them, it lights as {@link MeshLambertMaterial} does.
    zh: 光源是否产生高光。没有高光时，其光照与 {@link MeshLambertMaterial} 相同。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9d00c1c

  PhongLightingModel#specular:
    en: Whether lights leave highlights.
    zh: 光源是否产生高光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8e491ca

  PhysicalLightingModel:
    en: The lighting of {@link MeshStandardMaterial} and {@link MeshPhysicalMaterial}. It reads the shading variables that their `setupVariants()` assigns, such as `roughness` and `clearcoat`. A layer is drawn only if its argument is true, so pass on the material's `useClearcoat` and its kin.
    zh: "{@link MeshStandardMaterial} 和 {@link MeshPhysicalMaterial} 的光照。它读取这两种材质的 `setupVariants()` 所赋值的着色变量，例如 `roughness` 和 `clearcoat`。某一层只有在对应参数为 true 时才会绘制，因此请传入材质的 `useClearcoat` 及同类属性。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5a9406d

  PhysicalLightingModel#anisotropy:
    en: Whether highlights are stretched in one direction.
    zh: 高光是否沿某个方向拉伸。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9d2fbe7

  PhysicalLightingModel#clearcoat:
    en: Whether a clear coat covers the surface.
    zh: 表面是否覆有清漆层。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra02a033

  PhysicalLightingModel#constructor/anisotropy:
    en: Whether highlights are stretched in one direction.
    zh: 高光是否沿某个方向拉伸。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9d2fbe7

  PhysicalLightingModel#constructor/clearcoat:
    en: Whether a clear coat covers the surface.
    zh: 表面是否覆有清漆层。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra02a033

  PhysicalLightingModel#constructor/diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    zh: 漫反射的明暗是否像黏土那样变平。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r71904cc

  PhysicalLightingModel#constructor/dispersion:
    en: Whether the light that passes through is split into colors.
    zh: 透过的光是否分解为不同颜色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9c311b6

  PhysicalLightingModel#constructor/iridescence:
    en: Whether a thin film colors the reflections.
    zh: 是否有薄膜为反射染上颜色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd433c98

  PhysicalLightingModel#constructor/retroreflection:
    en: Whether part of each highlight goes back toward its light.
    zh: 每处高光是否有一部分返回其光源。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re6f5160

  PhysicalLightingModel#constructor/sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    zh: 表面是否像天鹅绒那样带有柔和的边缘绒光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9c5fc4e

  PhysicalLightingModel#constructor/transmission:
    en: Whether light passes through. The material needs a `transmission` too.
    zh: 光是否透过。材质还需要设置 `transmission`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb6a1840

  PhysicalLightingModel#diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    zh: 漫反射的明暗是否像黏土那样变平。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r71904cc

  PhysicalLightingModel#dispersion:
    en: Whether the light that passes through is split into colors.
    zh: 透过的光是否分解为不同颜色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9c311b6

  PhysicalLightingModel#finish:
    en: Lays the sheen and the clear coat over `builder.context.outgoingLight`.
    zh: 将绒光和清漆层叠加到 `builder.context.outgoingLight` 上。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rae4ba7f

  PhysicalLightingModel#iridescence:
    en: Whether a thin film colors the reflections.
    zh: 是否有薄膜为反射染上颜色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd433c98

  PhysicalLightingModel#retroreflection:
    en: Whether part of each highlight goes back toward its light.
    zh: 每处高光是否有一部分返回其光源。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re6f5160

  PhysicalLightingModel#sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    zh: 表面是否像天鹅绒那样带有柔和的边缘绒光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9c5fc4e

  PhysicalLightingModel#transmission:
    en: Whether light passes through the surface.
    zh: 光是否透过表面。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcc7eb9f

  PointsMaterial:
    en: Draws each vertex of a {@link Points} as a square that faces the camera.
    zh: 将 {@link Points} 的每个顶点绘制为朝向相机的正方形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe43ccb

  PointsMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  PointsMaterial#color:
    en: The base color.
    zh: 基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9260c96

  PointsMaterial#isPointsMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  PointsMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  PointsMaterial#setupPositionView:
    en: Gives the view-space position of the point's middle.
    zh: 返回点的中心在观察空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0aa4d36

  PointsMaterial#setupVertexSprite:
    en: Stands in for {@link NodeMaterial#setupVertex} on a {@link Sprite}, and gives the corner of a square of `size`.
    zh: 在 {@link Sprite} 上代替 {@link NodeMaterial#setupVertex}，返回边长为 `size` 的正方形的角点。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb60eaa6

  PointsMaterial#setupVertexSprite/@returns:
    en: The position in clip space.
    zh: 裁剪空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc7a2701

  PointsMaterial#setupVertexSprite/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  PointsMaterial#size:
    en: The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of view.
    zh: 正方形的边长，单位为 CSS 像素；开启 `sizeAttenuation` 时，为 90° 视场角下的世界单位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3700e60

  PointsMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    zh: 使其在透视相机下随距离缩小。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6da7bbd

  PointsMaterial#sizeNode:
    en: Replaces `size`.
    zh: 代替 `size`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61580f9

  PointsMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  PointsNodeMaterial:
    en: "{@link PointsMaterial} under its node material name. On `Points` it draws single pixels until `size` or `sizeNode` is changed."
    zh: "{@link PointsMaterial} 作为节点材质的名称。用于 `Points` 时，在修改 `size` 或 `sizeNode` 之前只绘制单个像素。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb12b0fb

  PointsNodeMaterial#isPointsNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  PointsNodeMaterial#rotationNode:
    en: Turns each point, in radians.
    zh: 旋转每个点，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7ff558

  PointsNodeMaterial#scaleNode:
    en: Multiplies each point's width and height.
    zh: 与每个点的宽和高相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r32924d4

  PointsNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  RawShaderMaterial:
    en: A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and attributes are still set if you declare them.
    zh: 除 `defines` 外不自动声明任何内容的 {@link ShaderMaterial}。只要自行声明，常用的矩阵和属性仍会被赋值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86285cf

  RawShaderMaterial#isRawShaderMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ReflectedLight:
    en: The variables in which a lighting model sums what a surface sends to the viewer. Each starts at zero, and all four are added up at the end.
    zh: 光照模型用来累加表面送往观察者的光的变量。每个变量都从零开始，最后四者相加。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r22d66bf

  ReflectedLight#directDiffuse:
    en: What the surface scatters of directional, point and spot lights.
    zh: 表面对平行光、点光源和聚光灯的漫反射。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r591734e

  ReflectedLight#directSpecular:
    en: The highlights of those lights.
    zh: 这些光源的高光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re0f93e6

  ReflectedLight#indirectDiffuse:
    en: What the surface scatters of the light from all sides.
    zh: 表面对来自四面八方的光的漫反射。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r91d2210

  ReflectedLight#indirectSpecular:
    en: What the surface mirrors of its environment.
    zh: 表面对其环境的镜面反射。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re81b5fb

  ReflectiveMaterial#combine:
    en: How `envMap` joins the surface color.
    zh: "`envMap` 与表面颜色的结合方式。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec03dca

  ReflectiveMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    zh: 要反射的周围环境，为立方体纹理或等距柱状投影纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9b7a99

  ReflectiveMaterial#envMapIntensity:
    en: Multiplies the light from a prefiltered `envMap` under `WebGLRenderer`. Mirror reflections ignore it.
    zh: 在 `WebGLRenderer` 下，与来自预过滤 `envMap` 的光照相乘。镜面反射不受它影响。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r003ea1a

  ReflectiveMaterial#envMapRotation:
    en: Turns `envMap`.
    zh: 旋转 `envMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7c4a40

  ReflectiveMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    zh: "`envMap` 的显现程度，范围为 0 到 1。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec9069b

  ReflectiveMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    zh: 外部折射率与内部折射率之比，用于采用折射映射的 `envMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd40943

  ReflectiveMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    zh: 其红色通道与高光和反射相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5dd1791

  ShaderChunk:
    en: "The pieces of GLSL that `#include <name>` puts into a shader. You can add your own, and replace ours: a built-in material that includes a replaced chunk is then drawn with it. A material that has been drawn takes a change after `needsUpdate`."
    zh: 由 `#include <name>` 插入着色器的 GLSL 代码块。你可以添加自己的代码块，也可以替换内置的：包含被替换代码块的内置材质随后会用它来绘制。已经绘制过的材质要在设置 `needsUpdate` 之后才会采用改动。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r0324f04

  ShaderChunks:
    en: "The type of {@link ShaderChunk}: the engine's chunks by name, and any that you add."
    zh: "{@link ShaderChunk} 的类型：按名称列出的引擎代码块，以及你添加的代码块。"
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r467b46f

  ShaderLib:
    en: The GLSL and the uniforms of each built-in material, as {@link Material#onBeforeCompile} gets them. Start a {@link ShaderMaterial} from one, with a clone of its uniforms. Replacing a text changes the materials of that kind; `physical` serves the standard material too.
    zh: 每种内置材质的 GLSL 和 uniform，与 {@link Material#onBeforeCompile} 收到的相同。可以其中一项为基础，配上其 uniform 的克隆来创建 {@link ShaderMaterial}。替换某段文本会改变该类材质；`physical` 也用于标准材质。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r6bda399

  ShaderLibrary:
    en: "The type of {@link ShaderLib}: the engine's programs by name, and any that you add."
    zh: "{@link ShaderLib} 的类型：按名称列出的引擎程序，以及你添加的程序。"
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r285f85f

  ShaderLibShader:
    en: A built-in program, ready to be spread into the parameters of a {@link ShaderMaterial}.
    zh: 一个内置程序，可直接展开到 {@link ShaderMaterial} 的参数中。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r26748fe

  ShaderLibShader#fragmentShader:
    en: The GLSL of the fragment stage, with its `#include` lines.
    zh: 片元阶段的 GLSL，含其 `#include` 行。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: re8db8e0

  ShaderLibShader#uniforms:
    en: The uniforms that it reads, with their first values.
    zh: 它读取的 uniform 及其初始值。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rd18c36c

  ShaderLibShader#vertexShader:
    en: The GLSL of the vertex stage, with its `#include` lines.
    zh: 顶点阶段的 GLSL，含其 `#include` 行。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r9a309a5

  ShaderMaterial:
    en: Draws with your own GLSL, under every renderer. The usual matrices and attributes are declared for you, and `#include <name>` brings in a piece of {@link ShaderChunk}.
    zh: 用自己编写的 GLSL 绘制，适用于所有渲染器。常用的矩阵和属性会自动声明，`#include <name>` 可引入 {@link ShaderChunk} 中的代码块。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: re31db1c

  ShaderMaterial#clipping:
    en: Defines `NUM_CLIPPING_PLANES`, and sets the `vec4` array `clippingPlanes`, in view space.
    zh: 定义 `NUM_CLIPPING_PLANES`，并设置观察空间中的 `vec4` 数组 `clippingPlanes`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdace3aa

  ShaderMaterial#defaultAttributeValues:
    en: What an attribute reads when the geometry lacks it.
    zh: 几何体缺少某个属性时，该属性读到的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r25b92c5

  ShaderMaterial#defines:
    en: Macros for both shaders. One whose value is `false` is left undefined.
    zh: 两个着色器共用的宏。值为 `false` 的宏不会被定义。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea0f914

  ShaderMaterial#extensions:
    en: Which WebGL extensions the vertex shader needs.
    zh: 顶点着色器需要哪些 WebGL 扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8aa6e94

  ShaderMaterial#fog:
    en: Defines `USE_FOG` in a scene with fog, and sets `fogColor`, `fogNear`, `fogFar` and `fogDensity`.
    zh: 在有雾的场景中定义 `USE_FOG`，并设置 `fogColor`、`fogNear`、`fogFar` 和 `fogDensity`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88d7c72

  ShaderMaterial#fragmentShader:
    en: GLSL that sets the color. `linearToOutputTexel()` converts one to the output color space.
    zh: 设置颜色的 GLSL。`linearToOutputTexel()` 可将颜色转换到输出色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0510996

  ShaderMaterial#glslVersion:
    en: With `GLSL3` you declare the fragment outputs yourself.
    zh: 使用 `GLSL3` 时，需自行声明片元输出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d8f9d0

  ShaderMaterial#index0AttributeName:
    en: The attribute to put at location 0.
    zh: 要放在位置 0 的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0357b25

  ShaderMaterial#isShaderMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ShaderMaterial#lights:
    en: Sets the uniforms of the scene's lights and shadows, which the lighting chunks read.
    zh: 设置场景中光源和阴影的 uniform，供光照代码块读取。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rf4ba86f

  ShaderMaterial#linewidth:
    en: Saved with the material, but lines are always one pixel wide.
    zh: 随材质保存，但线宽始终为一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0a5966

  ShaderMaterial#uniforms:
    en: Read at every draw. A struct is a plain object, and an array is an array.
    zh: 每次绘制时读取。结构体用普通对象表示，数组用数组表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re83a813

  ShaderMaterial#uniformsGroups:
    en: The values of the shaders' uniform blocks, each found by its `name`.
    zh: 着色器中各 uniform 块的值，每个都按其 `name` 查找。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r2a1a309

  ShaderMaterial#uniformsNeedUpdate:
    en: Never needed, since uniforms are compared at every draw.
    zh: 无需使用，因为每次绘制时都会比较 uniform。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ec233d

  ShaderMaterial#vertexShader:
    en: GLSL that sets `gl_Position`.
    zh: 设置 `gl_Position` 的 GLSL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rda2d7ae

  ShaderMaterial#wireframe:
    en: Draws the edges of triangles as lines.
    zh: 将三角形的边绘制为线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6be7e69

  ShaderMaterial#wireframeLinewidth:
    en: Saved with the material, but lines are always one pixel wide.
    zh: 随材质保存，但线宽始终为一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0a5966

  ShaderMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  ShaderParameters:
    en: What {@link Material#onBeforeCompile} gets. Besides the GLSL it holds the facts that become macros, such as `instancing`, `map` and `numDirLights`, which a hook may read and change.
    zh: "{@link Material#onBeforeCompile} 收到的内容。除 GLSL 外，还包含会转为宏的各项信息，例如 `instancing`、`map` 和 `numDirLights`，钩子可以读取和修改它们。"
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r3f49ad0

  ShaderSource:
    en: The GLSL that a material is about to be built from, which a hook changes in place.
    zh: 即将用来构建材质的 GLSL，由钩子原地修改。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r52a334a

  ShaderSource#defines:
    en: "Macros for both stages: the material's `defines`."
    zh: 两个阶段共用的宏：即材质的 `defines`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: re86ada7

  ShaderSource#fragmentShader:
    en: The fragment stage, with its `#include` lines still in it.
    zh: 片元阶段，其中仍保留着 `#include` 行。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rbaba6f4

  ShaderSource#glslVersion:
    en: With `GLSL3`, the fragment stage declares its own outputs.
    zh: 为 `GLSL3` 时，片元阶段自行声明其输出。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r463a2a8

  ShaderSource#shaderID:
    en: The entry of {@link ShaderLib} that the text comes from, if any.
    zh: 文本所来自的 {@link ShaderLib} 条目（如果有）。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r3a36383

  ShaderSource#shaderName:
    en: The material's `name`.
    zh: 材质的 `name`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r809905b

  ShaderSource#shaderType:
    en: The material's `type`.
    zh: 材质的 `type`。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r3acbd8f

  ShaderSource#uniforms:
    en: Add your own here, and keep them to change their values later.
    zh: 在此添加自己的 uniform，并保留其引用，以便之后修改它们的值。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r9594d04

  ShaderSource#vertexShader:
    en: The vertex stage, with its `#include` lines still in it.
    zh: 顶点阶段，其中仍保留着 `#include` 行。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rc646614

  ShaderUniforms:
    en: The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
    zh: "{@link ShaderMaterial} 各 uniform 的值，按其在 GLSL 中的名称索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r478d8f4

  ShadowMaterial:
    en: A surface that is invisible except for the shadows it receives.
    zh: 除接收到的阴影外不可见的表面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7fd2c5a

  ShadowMaterial#color:
    en: The color of the shadows.
    zh: 阴影的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e435ae

  ShadowMaterial#isShadowMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ShadowMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  ShadowNodeMaterial:
    en: "{@link ShadowMaterial} under its node material name."
    zh: "{@link ShadowMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5213c5

  ShadowNodeMaterial#isShadowNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ShadowNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  SpriteMaterial:
    en: The picture on a {@link Sprite}. It is transparent by default.
    zh: "{@link Sprite} 上的图片。默认开启透明。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r092f32b

  SpriteMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    zh: 其绿色通道与不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e386a2

  SpriteMaterial#color:
    en: The base color.
    zh: 基础色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9260c96

  SpriteMaterial#isSpriteMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SpriteMaterial#map:
    en: Multiplies the base color and the opacity.
    zh: 与基础色和不透明度相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c104b

  SpriteMaterial#rotation:
    en: Turns the picture, in radians counterclockwise.
    zh: 逆时针旋转图片，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35a9265

  SpriteMaterial#rotationNode:
    en: Replaces `rotation`.
    zh: 代替 `rotation`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1199eef

  SpriteMaterial#scaleNode:
    en: Multiplies the sprite's width and height.
    zh: 与精灵的宽和高相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfa7be5

  SpriteMaterial#setupPositionView:
    en: Gives the view-space position of this corner, on a quad that faces the camera.
    zh: 返回此角点在观察空间中的位置，该角点位于朝向相机的四边形上。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8d35ce1

  SpriteMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    zh: 使其在透视相机下随距离缩小。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6da7bbd

  SpriteMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  SpriteNodeMaterial:
    en: "{@link SpriteMaterial} under its node material name."
    zh: "{@link SpriteMaterial} 作为节点材质的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e9fb8c

  SpriteNodeMaterial#isSpriteNodeMaterial:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SpriteNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    zh: 此材质的构造函数接受的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r529db02

  StandardLightingModel#indirect:
    en: Calls `indirectDiffuse()`, `indirectSpecular()` and `ambientOcclusion()`, in that order.
    zh: 依次调用 `indirectDiffuse()`、`indirectSpecular()` 和 `ambientOcclusion()`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r20126b9

  StandardLightingModel#indirectDiffuse:
    en: "Adds what the surface scatters of `builder.context.irradiance`: the light from ambient and hemisphere lights and the light map."
    zh: 加上表面对 `builder.context.irradiance` 的漫反射；后者是来自环境光、半球光和光照贴图的光。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2eb50e5

  StandardLightingModel#indirectDiffuse/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  StandardLightingModel#indirectSpecular:
    en: "Adds all light from the environment: what the surface mirrors of it, and also what it scatters."
    zh: 加上来自环境的全部光：既有表面镜面反射的部分，也有漫反射的部分。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0bb57eb

  StandardLightingModel#indirectSpecular/builder:
    en: The builder of the shader.
    zh: 着色器的构建器。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9f4baa9

  SurfaceMaterial#bumpMap:
    en: Its red channel is a height that tilts the normal. `normalMap` takes precedence.
    zh: 其红色通道表示高度，用于偏转法线。`normalMap` 优先。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra9a542f

  SurfaceMaterial#bumpScale:
    en: The strength of `bumpMap`.
    zh: "`bumpMap` 的强度。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15ff0d0

  SurfaceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    zh: 加到每个位移量上的值，以局部单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra321fac

  SurfaceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    zh: 其红色通道使顶点沿法线移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r39daead

  SurfaceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    zh: "`displacementMap` 中的白色使顶点移动的距离，以局部单位计。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7c77b7

  SurfaceMaterial#flatShading:
    en: Shades each triangle by its own plane, ignoring vertex normals.
    zh: 按每个三角形自身所在的平面着色，忽略顶点法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4522365

  SurfaceMaterial#normalMap:
    en: Gives the normal at each pixel. A `tangent` attribute is used if there is one.
    zh: 给出每个像素的法线。如果有 `tangent` 属性，则会使用它。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19dcc92

  SurfaceMaterial#normalMapType:
    en: The space that `normalMap` is in.
    zh: "`normalMap` 所在的空间。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3ae63d

  SurfaceMaterial#normalScale:
    en: Multiplies the x and y of a tangent-space `normalMap`.
    zh: 与切线空间 `normalMap` 的 x 和 y 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb6f1ce9

  SurfaceMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    zh: 绘制三角形的边，而不填充。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1fc3c3d

  SurfaceMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    zh: 用于矢量渲染器。GPU 绘制的线宽为一个像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0891d8e

  UniformsLib:
    en: The uniforms that groups of chunks read, such as `fog` and `lights`. Give copies of them to a {@link ShaderMaterial} with `UniformsUtils.merge()`.
    zh: 各组代码块读取的 uniform，例如 `fog` 和 `lights`。请用 `UniformsUtils.merge()` 把它们的副本交给 {@link ShaderMaterial}。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r2aff677

  UniformsLibrary:
    en: "The type of {@link UniformsLib}: the engine's groups of uniforms by name, and any that you add."
    zh: "{@link UniformsLib} 的类型：按名称列出的引擎 uniform 组，以及你添加的组。"
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r0fd7083

  UniformsUtils:
    en: Copies the uniforms of a {@link ShaderMaterial}.
    zh: 复制 {@link ShaderMaterial} 的 uniform。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37cf6ca

  UniformsUtils.clone:
    en: Copies uniforms with their arrays, vectors and textures. A render target's texture is shared.
    zh: 复制 uniform 及其中的数组、向量和纹理。渲染目标的纹理则共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re35a2a1

  UniformsUtils.merge:
    en: Copies several sets of uniforms into one. Of equal names, the last wins.
    zh: 将多组 uniform 复制合并为一组。同名时以最后一个为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra50f7dc

  WebGLProgramParametersWithUniforms:
    en: The name that three.js's types have for {@link ShaderParameters}.
    zh: "{@link ShaderParameters} 在 three.js 类型中的名称。"
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r792837c
