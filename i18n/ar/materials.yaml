# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  AnyNode:
    en: A node of any shader type.
    ar: ""
    enUpdated: 2026-12-21

  AONode:
    en: Dims a material's indirect light, as an ambient occlusion map does. Add one to the list that {@link NodeMaterial#setupMaterialLightings} returns.
    ar: ""
    enUpdated: 2026-12-24

  AONode#aoNode:
    en: The share of indirect light that arrives.
    ar: ""
    enUpdated: 2026-12-24

  AONode#constructor/aoNode:
    en: The share of indirect light that arrives, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  BasicLightingModel#finish:
    en: Joins the mirror image of the material's `envMap` to the outgoing light, as its `combine` says.
    ar: ""
    enUpdated: 2026-12-24

  BRDF_GGX:
    en: Gives the highlight of a rough surface, as the standard material draws it. Multiply the result by a light's color, and by the cosine between the normal and the light.
    ar: ""
    enUpdated: 2026-12-24

  BRDF_GGX/inputs:
    en: The unit vector to the light in view space, the reflectances of {@link F_Schlick}, and a roughness above 0 and up to 1. Give `normalView` to use another normal than the material's.
    ar: ""
    enUpdated: 2026-12-24

  BRDF_Lambert:
    en: "Gives how a matte surface reflects light: its color divided by π. Multiply the result by a light's color, and by the cosine between the normal and the light."
    ar: ""
    enUpdated: 2026-12-24

  BRDF_Lambert/inputs:
    en: The linear color of the surface, without alpha.
    ar: ""
    enUpdated: 2026-12-24

  EnvironmentNode:
    en: Lights a material from its surroundings, which it reflects as blurred as its `roughness` asks. Return one from {@link NodeMaterial#setupEnvironment}.
    ar: ""
    enUpdated: 2026-12-24

  EnvironmentNode#constructor/envNode:
    en: A texture node, a {@link pmremTexture} or a color. Without it, the material's own environment is used, or else the scene's.
    ar: ""
    enUpdated: 2026-12-24

  EnvironmentNode#envNode:
    en: The surroundings, or `null` for those of the material or the scene.
    ar: ""
    enUpdated: 2026-12-24

  F_Schlick:
    en: Gives the share of light that a smooth surface mirrors, by Schlick's approximation (1994). It rises from `f0` when seen head-on to `f90` at a grazing angle.
    ar: ""
    enUpdated: 2026-12-24

  F_Schlick/inputs:
    en: The color `f0`, the number `f90`, and `dotVH`, the cosine between the viewer and the normal of the mirroring facets.
    ar: ""
    enUpdated: 2026-12-24

  IrradianceNode:
    en: Adds light that reaches a material from all sides, as a light map does. Return one from {@link NodeMaterial#setupLightMap}.
    ar: ""
    enUpdated: 2026-12-24

  IrradianceNode#constructor/node:
    en: The irradiance. At π, a matte surface shows its own color.
    ar: ""
    enUpdated: 2026-12-24

  IrradianceNode#node:
    en: The irradiance that is added.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext:
    en: What `builder.context` holds while a lighting model runs. Outside of one, these members are missing.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#ambientOcclusion:
    en: The share of indirect light that arrives, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#environment:
    en: What a basic, Lambert or Phong material's `envMap` shows in this pixel.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#iblIrradiance:
    en: The light that the environment sheds on the surface.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#irradiance:
    en: The light from ambient and hemisphere lights and the light map.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#irradianceLightMap:
    en: The factor that a basic material's light map puts on its color.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#lightingModel:
    en: The model that is running.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#materialLightings:
    en: What {@link NodeMaterial#setupMaterialLightings} returned.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#outgoingLight:
    en: The total of `reflectedLight`, which {@link LightingModel#finish} may change.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#radiance:
    en: The environment as the surface mirrors it, blurred by its roughness.
    ar: ""
    enUpdated: 2026-12-24

  LightingContext#reflectedLight:
    en: The sums that the model adds to.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel:
    en: Decides how a surface answers light. Extend it, and return an instance from a material's {@link NodeMaterial#setupLightingModel}. Its methods run when a shader is built, and write statements as the body of an `Fn` does. This base class reflects nothing.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#ambientOcclusion:
    en: Dims the indirect light by `builder.context.ambientOcclusion`. It runs only if a model's {@link LightingModel#indirect} calls it, as that of {@link PhysicalLightingModel} does.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#ambientOcclusion/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#direct:
    en: Adds what the surface reflects of one directional, point or spot light to `reflectedLight`. It is called for each of them, so the shader grows with their number, and is built again when that changes.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#direct/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#direct/input:
    en: The light, and the sums to add to.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#directRectArea:
    en: The counterpart of {@link LightingModel#direct} for rectangular lights. The engine has no such light, so a model may define this method, but it is never called.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#directRectArea/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#directRectArea/input:
    en: The light, and the sums to add to.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#finish:
    en: Runs last, and may change `builder.context.outgoingLight`. The emitted light is added afterward.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#finish/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#indirect:
    en: Adds what the surface reflects of the light from all sides to `builder.context.reflectedLight`. That light is in the context's `irradiance`, `iblIrradiance` and `radiance`.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#indirect/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#start:
    en: "Lights the surface: calls {@link LightingModel#direct} for the lights, fills the variables in `builder.context`, and calls {@link LightingModel#indirect}. An override prepares what those share, and then calls `super.start(builder)`."
    ar: ""
    enUpdated: 2026-12-24

  LightingModel#start/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput:
    en: One light as it reaches a pixel, for {@link LightingModel#direct}.
    ar: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput#lightColor:
    en: The light's color times its intensity, after distance, cone and shadow.
    ar: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput#lightDirection:
    en: The unit vector from the surface to the light, in view space.
    ar: ""
    enUpdated: 2026-12-24

  LightingModelDirectInput#reflectedLight:
    en: The sums to add to.
    ar: ""
    enUpdated: 2026-12-24

  LightingNode:
    en: A source of indirect light that belongs to a material, as returned by {@link NodeMaterial#setupEnvironment} or {@link NodeMaterial#setupLightMap}. A subclass writes a `setup()` that adds to the variables in `builder.context`, such as `irradiance`.
    ar: ""
    enUpdated: 2026-12-24

  LightingNode#isLightingNode:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-24

  LineBasicMaterial:
    en: A solid line that ignores lights.
    ar: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#color:
    en: The base color.
    ar: اللون الأساسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2004bd6

  LineBasicMaterial#isLineBasicMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  LineBasicMaterial#linecap:
    en: The shape of line ends, for vector renderers only.
    ar: شكل نهايات الخطوط، لمصيِّرات الرسوم المتجهية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra1483d2

  LineBasicMaterial#linejoin:
    en: The shape of line corners, for vector renderers only.
    ar: شكل زوايا الخطوط، لمصيِّرات الرسوم المتجهية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree21e7a

  LineBasicMaterial#linewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ar: لمصيِّرات الرسوم المتجهية. أما معالجات الرسوميات فترسم الخطوط بعرض بكسل واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf408943

  LineBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: تُضرب في اللون الأساسي والعتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e0bea6

  LineBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  LineBasicNodeMaterial:
    en: "{@link LineBasicMaterial} under its node material name."
    ar: الخامة {@link LineBasicMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r12ca5f8

  LineBasicNodeMaterial#isLineBasicNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  LineBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  LineDashedMaterial:
    en: A dashed line. Call {@link Line#computeLineDistances} first.
    ar: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#dashOffset:
    en: Slides the pattern along the line.
    ar: يزيح النمط على امتداد الخط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc5968b8

  LineDashedMaterial#dashScaleNode:
    en: Replaces `scale`.
    ar: تحل محل `scale`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2c2d35f

  LineDashedMaterial#dashSize:
    en: The length of a dash.
    ar: طول الشَّرطة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r62e4b15

  LineDashedMaterial#dashSizeNode:
    en: Replaces `dashSize`.
    ar: تحل محل `dashSize`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcda4b73

  LineDashedMaterial#gapSize:
    en: The length of a gap.
    ar: طول الفراغ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf1c318d

  LineDashedMaterial#gapSizeNode:
    en: Replaces `gapSize`.
    ar: تحل محل `gapSize`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9c7a0a4

  LineDashedMaterial#isLineDashedMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  LineDashedMaterial#offsetNode:
    en: Replaces `dashOffset`.
    ar: تحل محل `dashOffset`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re6f2bd7

  LineDashedMaterial#scale:
    en: "Multiplies distances along the line: higher values give shorter dashes."
    ar: "يُضرب في المسافات على امتداد الخط: كلما زادت القيمة قصرت الشَّرطات."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd7962be

  LineDashedMaterial#setupVariants:
    en: Drops the pixels in the gaps between dashes.
    ar: يستبعد البكسلات الواقعة في الفجوات بين الشرطات.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r55a1e24

  LineDashedMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  LineDashedNodeMaterial:
    en: "{@link LineDashedMaterial} under its node material name."
    ar: الخامة {@link LineDashedMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra99b119

  LineDashedNodeMaterial#isLineDashedNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  LineDashedNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  LitMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: تُضرب قناتها الخضراء في العتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf16e799

  LitMaterial#aoMap:
    en: Its red channel dims indirect light.
    ar: تخفّف قناتها الحمراء الضوء غير المباشر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r92ed422

  LitMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    ar: شدة `aoMap`، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbeeb18e

  LitMaterial#color:
    en: The base color.
    ar: اللون الأساسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2004bd6

  LitMaterial#emissive:
    en: Light that the surface gives off. It does not light other objects.
    ar: الضوء المنبعث من السطح. لا يضيء الكائنات الأخرى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdafa842

  LitMaterial#emissiveIntensity:
    en: Multiplies `emissive`.
    ar: يُضرب في `emissive`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: racf0e64

  LitMaterial#emissiveMap:
    en: Multiplies `emissive`, which must not be left black.
    ar: تُضرب في `emissive`، الذي يجب ألا يُترك أسود.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r95e82bb

  LitMaterial#lightMap:
    en: Baked light, added to the indirect light.
    ar: إضاءة محسوبة مسبقًا، تُضاف إلى الضوء غير المباشر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf735df1

  LitMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    ar: يُضرب في `lightMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda0a901

  LitMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: تُضرب في اللون الأساسي والعتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e0bea6

  LitMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    ar: شكل نهايات الخطوط، لمصيِّرات الرسوم المتجهية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra1483d2

  LitMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    ar: شكل زوايا الخطوط، لمصيِّرات الرسوم المتجهية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree21e7a

  Material:
    en: "The base of all materials: how what is drawn is tested and blended into the picture. Changes to a material show in the next frame."
    ar: ""
    enUpdated: 2026-12-21

  Material#allowOverride:
    en: Lets the scene's `overrideMaterial` replace this one.
    ar: يسمح لخامة المشهد `overrideMaterial` بأن تحل محل هذه الخامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5439df5

  Material#alphaHash:
    en: Imitates transparency by dropping pixels at random, which needs no sorting.
    ar: يحاكي الشفافية بإهمال بكسلات عشوائيًا، فلا يحتاج إلى فرز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4224994

  Material#alphaTest:
    en: Pixels whose alpha is below this are dropped. 0 turns the test off.
    ar: تُهمل البكسلات التي تقل قيمة ألفا فيها عن هذا الحد. القيمة 0 تعطّل الاختبار.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9fb088f

  Material#alphaToCoverage:
    en: Turns alpha into sample coverage, which smooths cut-out edges under antialiasing.
    ar: يحوّل ألفا إلى تغطية للعينات، فتنعم الحواف المقصوصة عند تفعيل منع التسنن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r641e4eb

  Material#blendAlpha:
    en: The alpha of the constant blend factors.
    ar: قيمة ألفا لمعاملات المزج الثابتة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5c2795e

  Material#blendColor:
    en: The color of the constant blend factors.
    ar: لون معاملات المزج الثابتة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0c193cd

  Material#blendDst:
    en: The old color's factor under `CustomBlending`.
    ar: معامل اللون القديم مع `CustomBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0bad136

  Material#blendDstAlpha:
    en: Replaces `blendDst` for alpha.
    ar: يحل محل `blendDst` لقناة ألفا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8ad4e72

  Material#blendEquation:
    en: How the two colors combine under `CustomBlending`.
    ar: كيفية دمج اللونين مع `CustomBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8390283

  Material#blendEquationAlpha:
    en: Replaces `blendEquation` for alpha.
    ar: يحل محل `blendEquation` لقناة ألفا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a7ba10

  Material#blending:
    en: How the color combines with what is behind it. `NormalBlending` needs `transparent`.
    ar: كيفية دمج اللون بما خلفه. يتطلب `NormalBlending` تفعيل `transparent`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf1a5baa

  Material#blendSrc:
    en: The new color's factor under `CustomBlending`.
    ar: معامل اللون الجديد مع `CustomBlending`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r097ac04

  Material#blendSrcAlpha:
    en: Replaces `blendSrc` for alpha.
    ar: يحل محل `blendSrc` لقناة ألفا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r495d6a8

  Material#clipIntersection:
    en: Cuts away only what lies behind all of `clippingPlanes`.
    ar: لا يقص إلا ما يقع خلف مستويات `clippingPlanes` كلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec9ff80

  Material#clippingPlanes:
    en: World-space planes that cut away what lies behind them. Needs the renderer's `localClippingEnabled`.
    ar: مستويات في فضاء العالم تقص ما يقع خلفها. تتطلب تفعيل `localClippingEnabled` في المصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6bc2b87

  Material#clipShadows:
    en: Applies `clippingPlanes` to cast shadows too.
    ar: يطبّق `clippingPlanes` على الظلال الملقاة أيضًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf5c2ba4

  Material#clone:
    en: Makes a material of the same class and values, sharing textures and nodes.
    ar: ينشئ خامة من الصنف نفسه وبالقيم نفسها، تشارك الأصل أنسجته وعقده.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r72d28c7

  Material#colorWrite:
    en: Turn off to draw only depth and stencil.
    ar: عطّله لرسم العمق والاستنسل فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8ea40bf

  Material#copy:
    en: Copies all properties that both materials have, sharing textures and nodes.
    ar: ينسخ كل الخصائص الموجودة في كلتا الخامتين، مع تشارك الأنسجة والعقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rff29ade

  Material#customProgramCacheKey:
    en: Override it to name what your patch, steps or graphs depend on, such as a setting outside the material. The shader is built again whenever the result changes, without `needsUpdate`.
    ar: أعد تعريفه لتسمّي ما تعتمد عليه رقعتك أو خطواتك أو مخططاتك، كإعداد خارج الخامة. يُعاد بناء المظلِّل كلما تغيّرت النتيجة، دون حاجة إلى `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r6121deb

  Material#customProgramCacheKey/@returns:
    en: Unless overridden, the source text of a patch, or else empty.
    ar: ما لم يُعَد تعريفه، فهو النص المصدري للرقعة، أو فارغ إن لم توجد.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rffc7e88

  Material#depthFunc:
    en: The comparison that a pixel's depth must pass.
    ar: المقارنة التي يجب أن يجتازها عمق البكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd28e9b7

  Material#depthTest:
    en: Hides pixels that fail `depthFunc`.
    ar: يخفي البكسلات التي لا تجتاز `depthFunc`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5c2e64f

  Material#depthWrite:
    en: Records the depth of drawn pixels.
    ar: يسجّل عمق البكسلات المرسومة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r83ed945

  Material#dispose:
    en: Frees the material's shaders, but not its textures. It can still be drawn afterward.
    ar: يحرّر مظلِّلات الخامة دون أنسجتها. ويبقى الرسم بها ممكنًا بعد ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra673b79

  Material#dithering:
    en: Adds faint noise that hides color banding.
    ar: يضيف تشويشًا خفيفًا يخفي الأشرطة في التدرجات اللونية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r763b4df

  Material#forceSinglePass:
    en: Draws a transparent double-sided object once, instead of back faces and then front faces.
    ar: يرسم الكائن الشفاف ذا الجانبين مرة واحدة، بدل رسم الأوجه الخلفية ثم الأمامية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rce1234a

  Material#fromJSON:
    en: Reads the values that {@link Material#toJSON} wrote. Throws if a texture is missing.
    ar: يقرأ القيم التي كتبتها {@link Material#toJSON}. يطلق خطأ إن كان أحد الأنسجة مفقودًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re53f371

  Material#fromJSON/textures:
    en: By uuid.
    ar: بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27f3e52

  Material#id:
    en: An integer that is unique in the page or worker.
    ar: عدد صحيح فريد ضمن الصفحة أو الخيط العامل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7377180

  Material#isMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  Material#name:
    en: A label for your own use, also shown in shader errors.
    ar: تسمية لاستخدامك الخاص، تظهر أيضًا في أخطاء المظلِّلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdf51896

  Material#needsUpdate:
    en: Set it to true to increase `version`. A material needs it only to take a replaced chunk.
    ar: اضبطه على true لزيادة `version`. لا تحتاج إليه الخامة إلا لاعتماد قطعة شيفرة استُبدلت.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rad614a1

  Material#onBeforeCompile:
    en: Patches the material's GLSL. Assign a function or override the method; it is called before each of the material's shaders is built, under every renderer. The patch does not reach shadows, for which an object has `customDepthMaterial`.
    ar: يرقّع شيفرة GLSL للخامة. أسند دالة أو أعد تعريف هذه الدالة؛ تُستدعى قبل بناء كل مظلِّل من مظلِّلات الخامة، في كل المصيِّرات. لا تصل الرقعة إلى الظلال، فلها في الكائن `customDepthMaterial`.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r501a326

  Material#onBeforeCompile/renderer:
    en: The renderer that builds the shader.
    ar: المصيِّر الذي يبني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r6c43477

  Material#onBeforeCompile/shader:
    en: The GLSL and the uniforms, to change in place.
    ar: شيفرة GLSL والمتغيرات الموحّدة، لتعديلها في مكانها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r28a799b

  Material#onBeforeRender:
    en: Called just before each object is drawn with this material.
    ar: يُستدعى قبل رسم كل كائن بهذه الخامة مباشرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2f05203

  Material#opacity:
    en: From 0 to 1. It shows only with `transparent`, an alpha test, `alphaHash` or `alphaToCoverage`.
    ar: من 0 إلى 1. لا يظهر أثرها إلا مع `transparent` أو اختبار ألفا أو `alphaHash` أو `alphaToCoverage`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra249dbf

  Material#polygonOffset:
    en: Shifts the depth of triangles, so that coplanar ones do not flicker.
    ar: يزيح عمق المثلثات، كي لا تومض المثلثات الواقعة في مستوى واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rca978a0

  Material#polygonOffsetFactor:
    en: The part of the depth shift that grows with a triangle's slope.
    ar: الجزء الذي يزداد مع ميل المثلث من إزاحة العمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9ffebd2

  Material#polygonOffsetUnits:
    en: The constant part of the depth shift, in steps of the depth buffer.
    ar: الجزء الثابت من إزاحة العمق، مقيسًا بخطوات مخزن العمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbca2e2e

  Material#precision:
    en: The minimum float precision needed. Shaders always run at `highp`.
    ar: أدنى دقة لازمة للأعداد العشرية. تعمل المظلِّلات دائمًا بدقة `highp`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra301fec

  Material#premultipliedAlpha:
    en: Multiplies the color by alpha in the shader, and blends to match.
    ar: يضرب اللون في ألفا داخل المظلِّل، ويمزج بما يوافق ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbd30f9e

  Material#setValues:
    en: Sets several properties. Colors and vectors are copied; an unknown name gives a warning.
    ar: يضبط عدة خصائص. تُنسخ الألوان والمتجهات؛ ويصدر تحذير عند ورود اسم غير معروف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r88887cc

  Material#shadowSide:
    en: Which faces cast shadows. With `null`, a one-sided material casts with its other side.
    ar: الأوجه التي تلقي الظلال. مع `null`، تلقي الخامة أحادية الجانب ظلها بجانبها الآخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r59c9928

  Material#side:
    en: Which faces of a triangle are drawn.
    ar: أي وجهي المثلث يُرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r075f517

  Material#stencilFail:
    en: What happens where the stencil test fails.
    ar: ما يحدث حيث يفشل اختبار الاستنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcb060eb

  Material#stencilFunc:
    en: How `stencilRef` is compared with the stencil buffer.
    ar: كيفية مقارنة `stencilRef` بمخزن الاستنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3cb03f8

  Material#stencilFuncMask:
    en: The stencil bits that are compared.
    ar: بتات الاستنسل التي تدخل في المقارنة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0336d53

  Material#stencilRef:
    en: The value that stencil operations compare with and write.
    ar: القيمة التي تقارن بها عمليات الاستنسل وتكتبها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: radc6a6b

  Material#stencilWrite:
    en: Turns on stencil testing and writing.
    ar: يفعّل اختبار الاستنسل والكتابة فيه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r69e2819

  Material#stencilWriteMask:
    en: The stencil bits that may change.
    ar: بتات الاستنسل التي يُسمح بتغييرها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2aac236

  Material#stencilZFail:
    en: What happens where the stencil test passes and the depth test fails.
    ar: ما يحدث حيث ينجح اختبار الاستنسل ويفشل اختبار العمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7d6008c

  Material#stencilZPass:
    en: What happens where both the stencil and depth tests pass.
    ar: ما يحدث حيث ينجح اختبارا الاستنسل والعمق معًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf309469

  Material#toJSON:
    en: Describes the material in the JSON scene format.
    ar: يصف الخامة بصيغة JSON الخاصة بالمشاهد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r67663cd

  Material#toJSON/meta:
    en: Collects shared textures. Without it, the result holds them.
    ar: يجمع الأنسجة المشتركة. إن أُغفل، ضُمِّنت في النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r17b0592

  Material#toneMapped:
    en: Applies tone mapping under `WebGLRenderer`. `WebGPURenderer` always maps the whole picture.
    ar: يطبّق مواءمة الدرجات اللونية مع `WebGLRenderer`. أما `WebGPURenderer` فيوائم الصورة كلها دائمًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reba1908

  Material#transparent:
    en: Blends the object in after opaque ones, from far to near.
    ar: يمزج الكائن بعد الكائنات المعتمة، من الأبعد إلى الأقرب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3c44f7a

  Material#type:
    en: The class name written to JSON.
    ar: اسم الصنف الذي يُكتب في JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra255241

  Material#userData:
    en: Your own data, copied and saved as JSON.
    ar: بياناتك الخاصة، تُنسخ وتُحفظ بصيغة JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8d1c3b1

  Material#uuid:
    en: Identifies the material in JSON.
    ar: معرّف الخامة في JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8d84ed4

  Material#version:
    en: Increases each time `needsUpdate` is set.
    ar: يزداد كلما ضُبط `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r00a6740

  Material#vertexColors:
    en: Multiplies the color by the geometry's `color` attribute.
    ar: يضرب اللون في سمة `color` للشكل الهندسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra06b627

  Material#visible:
    en: Turn off to skip everything drawn with this material.
    ar: عطّله لتخطي كل ما يُرسم بهذه الخامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0d06992

  MaterialJSON:
    en: "A material in the JSON scene format: its properties by name, with textures and nodes as uuids."
    ar: ""
    enUpdated: 2026-12-21

  MaterialMeta:
    en: The JSON of the textures, images and nodes that materials share, by uuid.
    ar: ""
    enUpdated: 2026-12-21

  MaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial:
    en: A surface that ignores lights.
    ar: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: تُضرب قناتها الخضراء في العتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf16e799

  MeshBasicMaterial#aoMap:
    en: Its red channel dims indirect light.
    ar: تخفّف قناتها الحمراء الضوء غير المباشر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r92ed422

  MeshBasicMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    ar: شدة `aoMap`، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbeeb18e

  MeshBasicMaterial#color:
    en: The base color.
    ar: اللون الأساسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2004bd6

  MeshBasicMaterial#combine:
    en: How `envMap` joins the surface color.
    ar: كيفية دمج `envMap` بلون السطح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd88c901

  MeshBasicMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    ar: المحيط المراد عكسه، على هيئة نسيج مكعب أو نسيج بإسقاط متساوي المستطيلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re2745ff

  MeshBasicMaterial#envMapRotation:
    en: Turns `envMap`.
    ar: يدير `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r02c67a0

  MeshBasicMaterial#isMeshBasicMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshBasicMaterial#lightMap:
    en: Baked light, added to the indirect light.
    ar: إضاءة محسوبة مسبقًا، تُضاف إلى الضوء غير المباشر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf735df1

  MeshBasicMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    ar: يُضرب في `lightMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda0a901

  MeshBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: تُضرب في اللون الأساسي والعتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e0bea6

  MeshBasicMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    ar: مقدار ظهور `envMap`، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd096ba2

  MeshBasicMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    ar: معامل الانكسار الخارجي مقسومًا على الداخلي، لخريطة `envMap` ذات إسقاط انكساري.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r76481ab

  MeshBasicMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    ar: تُضرب قناتها الحمراء في البريق والانعكاسات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re5518b5

  MeshBasicMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    ar: يرسم أضلاع المثلثات بدل ملئها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1568630

  MeshBasicMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    ar: شكل نهايات الخطوط، لمصيِّرات الرسوم المتجهية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra1483d2

  MeshBasicMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    ar: شكل زوايا الخطوط، لمصيِّرات الرسوم المتجهية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree21e7a

  MeshBasicMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ar: لمصيِّرات الرسوم المتجهية. أما معالجات الرسوميات فترسم الخطوط بعرض بكسل واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf408943

  MeshBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshBasicNodeMaterial:
    en: "{@link MeshBasicMaterial} under its node material name."
    ar: الخامة {@link MeshBasicMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf32a611

  MeshBasicNodeMaterial#isMeshBasicNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial:
    en: "Shows depth: white at the near plane, black at the far one."
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#depthPacking:
    en: How depth is spread over the color channels.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementBias:
    en: Added to every displacement, in local units.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#isMeshDepthMaterial:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#setupVariants:
    en: Replaces `diffuseColor` by the pixel's depth, as `depthPacking` says.
    ar: ""
    enUpdated: 2026-12-24

  MeshDepthMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ar: ""
    enUpdated: 2026-12-21

  MeshDepthMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial:
    en: Cuts out or displaces an object's point-light shadows, as its `customDistanceMaterial`.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#isMeshDistanceMaterial:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#setupVariants:
    en: Replaces `diffuseColor` by the distance from the camera, in red.
    ar: ""
    enUpdated: 2026-12-24

  MeshDistanceMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshLambertMaterial:
    en: A matte surface without highlights, cheap to draw.
    ar: ""
    enUpdated: 2026-12-21

  MeshLambertMaterial#isMeshLambertMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshLambertMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshLambertNodeMaterial:
    en: "{@link MeshLambertMaterial} under its node material name."
    ar: الخامة {@link MeshLambertMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1317ec6

  MeshLambertNodeMaterial#isMeshLambertNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshLambertNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial:
    en: A surface that takes its shading from a picture of a lit sphere, and ignores lights.
    ar: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: تُضرب قناتها الخضراء في العتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf16e799

  MeshMatcapMaterial#color:
    en: The base color.
    ar: اللون الأساسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2004bd6

  MeshMatcapMaterial#isMeshMatcapMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshMatcapMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: تُضرب في اللون الأساسي والعتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e0bea6

  MeshMatcapMaterial#matcap:
    en: The picture of the sphere.
    ar: صورة الكرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r87f8ae2

  MeshMatcapMaterial#setupVariants:
    en: Multiplies `diffuseColor` by the picture of the sphere.
    ar: يضرب `diffuseColor` في صورة الكرة.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r354d62f

  MeshMatcapMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshMatcapNodeMaterial:
    en: "{@link MeshMatcapMaterial} under its node material name."
    ar: الخامة {@link MeshMatcapMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra698e80

  MeshMatcapNodeMaterial#isMeshMatcapNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshMatcapNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshNormalMaterial:
    en: Shows view-space normals as colors.
    ar: ""
    enUpdated: 2026-12-21

  MeshNormalMaterial#isMeshNormalMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshNormalMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshNormalNodeMaterial:
    en: "{@link MeshNormalMaterial} under its node material name."
    ar: الخامة {@link MeshNormalMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9bd48bc

  MeshNormalNodeMaterial#isMeshNormalNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshNormalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial:
    en: A shiny surface with Blinn-Phong highlights.
    ar: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial#isMeshPhongMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshPhongMaterial#setupVariants:
    en: Assigns the shading variables `shininess` and `specularColor`.
    ar: يعيّن متغيرَي التظليل `shininess` و`specularColor`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r05a3a1d

  MeshPhongMaterial#shininess:
    en: Higher values make highlights smaller and sharper.
    ar: كلما زادت القيمة صار البريق أصغر وأكثر حدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5094cec

  MeshPhongMaterial#shininessNode:
    en: Replaces `shininess`.
    ar: تحل محل `shininess`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6e56fc1

  MeshPhongMaterial#specular:
    en: The color of highlights.
    ar: لون البريق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r68c106f

  MeshPhongMaterial#specularNode:
    en: Replaces `specular`.
    ar: تحل محل `specular`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raf732c5

  MeshPhongMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshPhongNodeMaterial:
    en: "{@link MeshPhongMaterial} under its node material name."
    ar: الخامة {@link MeshPhongMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdd1bfa0

  MeshPhongNodeMaterial#isMeshPhongNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshPhongNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial:
    en: The standard material with further layers, for glass, clear coats, cloth and brushed metal. A layer costs nothing while its strength is 0.
    ar: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#anisotropy:
    en: Stretches highlights along the tangent, as on brushed metal. From 0 to 1.
    ar: يمدّ البريق في اتجاه المماس، كما في المعدن المصقول بالفرشاة. من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r37fd24d

  MeshPhysicalMaterial#anisotropyMap:
    en: Red and green give the direction of `anisotropy`; blue multiplies its strength.
    ar: يحدد الأحمر والأخضر اتجاه `anisotropy`؛ ويُضرب الأزرق في شدته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0d8ab4a

  MeshPhysicalMaterial#anisotropyNode:
    en: Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
    ar: "تحل محل `anisotropy`: متجه `vec2` في فضاء المماس، طوله هو الشدة."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r224c947

  MeshPhysicalMaterial#anisotropyRotation:
    en: Turns the direction of `anisotropy` from the tangent, in radians counterclockwise.
    ar: يدير اتجاه `anisotropy` بدءًا من المماس، بالراديان عكس عقارب الساعة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r45d0b20

  MeshPhysicalMaterial#attenuationColor:
    en: The tint that the volume gives to light passing through.
    ar: الصبغة التي يضفيها الحجم على الضوء المار خلاله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8ff03f3

  MeshPhysicalMaterial#attenuationColorNode:
    en: Replaces `attenuationColor`.
    ar: تحل محل `attenuationColor`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3843649

  MeshPhysicalMaterial#attenuationDistance:
    en: How far white light travels in the volume before it becomes `attenuationColor`, in world units.
    ar: المسافة التي يقطعها الضوء الأبيض داخل الحجم حتى يصير بلون `attenuationColor`، بوحدات العالم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r20fce26

  MeshPhysicalMaterial#attenuationDistanceNode:
    en: Replaces `attenuationDistance`.
    ar: تحل محل `attenuationDistance`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1ed2763

  MeshPhysicalMaterial#clearcoat:
    en: The strength of a clear coat over the surface, from 0 to 1.
    ar: شدة طبقة طلاء شفاف فوق السطح، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r07b251a

  MeshPhysicalMaterial#clearcoatMap:
    en: Its red channel multiplies `clearcoat`.
    ar: تُضرب قناتها الحمراء في `clearcoat`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra257fd0

  MeshPhysicalMaterial#clearcoatNode:
    en: Replaces `clearcoat` and its map.
    ar: تحل محل `clearcoat` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5381779

  MeshPhysicalMaterial#clearcoatNormalMap:
    en: A tangent-space normal map for the clear coat alone.
    ar: خريطة نواظم في فضاء المماس للطلاء الشفاف وحده.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3425f36

  MeshPhysicalMaterial#clearcoatNormalNode:
    en: Replaces the normal of the clear coat, in view space.
    ar: تحل محل ناظم الطلاء الشفاف، في فضاء الرؤية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r44139f4

  MeshPhysicalMaterial#clearcoatNormalScale:
    en: Multiplies the x and y of `clearcoatNormalMap`.
    ar: يُضرب في المركّبتين x وy من `clearcoatNormalMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r683c142

  MeshPhysicalMaterial#clearcoatRoughness:
    en: The roughness of the clear coat, from 0 to 1.
    ar: خشونة الطلاء الشفاف، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf973187

  MeshPhysicalMaterial#clearcoatRoughnessMap:
    en: Its green channel multiplies `clearcoatRoughness`.
    ar: تُضرب قناتها الخضراء في `clearcoatRoughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd5ccd4f

  MeshPhysicalMaterial#clearcoatRoughnessNode:
    en: Replaces `clearcoatRoughness` and its map.
    ar: تحل محل `clearcoatRoughness` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3fd89a9

  MeshPhysicalMaterial#diffuseRoughness:
    en: Flattens diffuse shading, as on clay or dust. From 0 to 1.
    ar: يجعل التظليل المنتشر أكثر تسطحًا، كما في الطين أو الغبار. من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf4febc

  MeshPhysicalMaterial#diffuseRoughnessMap:
    en: Its red channel multiplies `diffuseRoughness`.
    ar: تُضرب قناتها الحمراء في `diffuseRoughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3725ed1

  MeshPhysicalMaterial#diffuseRoughnessNode:
    en: Replaces `diffuseRoughness` and its map.
    ar: تحل محل `diffuseRoughness` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfec24fd

  MeshPhysicalMaterial#dispersion:
    en: "Splits transmitted light into colors: 20 divided by the Abbe number."
    ar: "يحلّل الضوء النافذ إلى ألوان: قيمته 20 مقسومة على عدد آبي."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7ac5293

  MeshPhysicalMaterial#dispersionNode:
    en: Replaces `dispersion`.
    ar: تحل محل `dispersion`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5046d35

  MeshPhysicalMaterial#ior:
    en: The index of refraction of the non-metallic part.
    ar: معامل انكسار الجزء غير المعدني.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1b01aca

  MeshPhysicalMaterial#iorNode:
    en: Replaces `ior`.
    ar: تحل محل `ior`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4fac49b

  MeshPhysicalMaterial#iridescence:
    en: The strength of thin-film colors, as on a soap bubble. From 0 to 1.
    ar: شدة ألوان الغشاء الرقيق، كما في فقاعة الصابون. من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra0cb0b8

  MeshPhysicalMaterial#iridescenceIOR:
    en: The index of refraction of the thin film.
    ar: معامل انكسار الغشاء الرقيق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra169a1b

  MeshPhysicalMaterial#iridescenceIORNode:
    en: Replaces `iridescenceIOR`.
    ar: تحل محل `iridescenceIOR`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf9897d

  MeshPhysicalMaterial#iridescenceMap:
    en: Its red channel multiplies `iridescence`.
    ar: تُضرب قناتها الحمراء في `iridescence`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reeeb54a

  MeshPhysicalMaterial#iridescenceNode:
    en: Replaces `iridescence` and its map.
    ar: تحل محل `iridescence` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r060a37e

  MeshPhysicalMaterial#iridescenceThicknessMap:
    en: Its green channel picks the film's thickness between the minimum and the maximum.
    ar: تحدد قناتها الخضراء سُمك الغشاء بين الحدين الأدنى والأقصى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r94d85b6

  MeshPhysicalMaterial#iridescenceThicknessMaximum:
    en: The film's thickness where its map is white or absent, in nanometers.
    ar: سُمك الغشاء حيث تكون خريطته بيضاء أو عند غيابها، بالنانومتر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec5a07a

  MeshPhysicalMaterial#iridescenceThicknessMinimum:
    en: The film's thickness where its map is black, in nanometers.
    ar: سُمك الغشاء حيث تكون خريطته سوداء، بالنانومتر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r73ddc75

  MeshPhysicalMaterial#iridescenceThicknessNode:
    en: Replaces the film's thickness, in nanometers.
    ar: تحل محل سُمك الغشاء، بالنانومتر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8f5a6ec

  MeshPhysicalMaterial#iridescenceThicknessRange:
    en: The film's minimum and maximum thickness as a pair.
    ar: الحدان الأدنى والأقصى لسُمك الغشاء، على هيئة زوج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8aa4889

  MeshPhysicalMaterial#isMeshPhysicalMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshPhysicalMaterial#reflectivity:
    en: "Another way to read and set `ior`: 0.5 is an index of 1.5."
    ar: "طريقة أخرى لقراءة `ior` وضبطه: القيمة 0.5 تقابل معامل انكسار 1.5."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r85b5348

  MeshPhysicalMaterial#retroreflectivity:
    en: The fraction of highlights sent back toward the light, as on a road sign. From 0 to 1.
    ar: نسبة البريق المرتد نحو مصدر الضوء، كما في لافتات الطرق. من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfbc8510

  MeshPhysicalMaterial#retroreflectivityNode:
    en: Replaces `retroreflectivity`.
    ar: تحل محل `retroreflectivity`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r46717f6

  MeshPhysicalMaterial#setupClearcoatNormal:
    en: Gives the normal of the clear coat, which graphs read as `clearcoatNormalView`.
    ar: يعطي ناظم الطلاء الشفاف، الذي تقرؤه المخططات باسم `clearcoatNormalView`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rfe9de69

  MeshPhysicalMaterial#setupClearcoatNormal/@returns:
    en: A unit vector in view space.
    ar: متجه وحدة في فضاء الرؤية.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r8bf0ce0

  MeshPhysicalMaterial#setupClearcoatNormal/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  MeshPhysicalMaterial#setupSpecular:
    en: Assigns the shading variables `ior`, `specularColor`, `specularColorBlended` and `specularF90`.
    ar: يعيّن متغيرات التظليل `ior` و`specularColor` و`specularColorBlended` و`specularF90`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rc7dd37b

  MeshPhysicalMaterial#setupVariants:
    en: Also assigns the shading variables of each layer that is in use, such as `clearcoat` and `sheen`.
    ar: يعيّن أيضًا متغيرات التظليل لكل طبقة مستخدمة، مثل `clearcoat` و`sheen`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r7f8e868

  MeshPhysicalMaterial#sheen:
    en: The strength of a soft rim of light, as on velvet. From 0 to 1.
    ar: شدة لمعة ناعمة عند الحواف، كما في المخمل. من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6e3fe9b

  MeshPhysicalMaterial#sheenColor:
    en: The color of `sheen`, which does not show while this is black.
    ar: لون `sheen`، الذي لا يظهر ما دام هذا اللون أسود.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e6a107

  MeshPhysicalMaterial#sheenColorMap:
    en: Multiplies `sheenColor`.
    ar: تُضرب في `sheenColor`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re9031d9

  MeshPhysicalMaterial#sheenNode:
    en: Replaces the product of `sheen`, `sheenColor` and its map.
    ar: تحل محل حاصل ضرب `sheen` و`sheenColor` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc32a440

  MeshPhysicalMaterial#sheenRoughness:
    en: How widely `sheen` spreads, from 0 to 1.
    ar: مدى انتشار `sheen`، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdbf128f

  MeshPhysicalMaterial#sheenRoughnessMap:
    en: Its alpha channel multiplies `sheenRoughness`.
    ar: تُضرب قناة ألفا منها في `sheenRoughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4b28476

  MeshPhysicalMaterial#sheenRoughnessNode:
    en: Replaces `sheenRoughness` and its map.
    ar: تحل محل `sheenRoughness` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4164bac

  MeshPhysicalMaterial#specularColor:
    en: Tints the head-on reflection of the non-metallic part.
    ar: يلوّن انعكاس الجزء غير المعدني عند النظر إليه عموديًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r95bdf8f

  MeshPhysicalMaterial#specularColorMap:
    en: Multiplies `specularColor`.
    ar: تُضرب في `specularColor`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2e1ebfd

  MeshPhysicalMaterial#specularColorNode:
    en: Replaces `specularColor` and its map.
    ar: تحل محل `specularColor` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e8c77d

  MeshPhysicalMaterial#specularIntensity:
    en: Multiplies the reflection of the non-metallic part.
    ar: يُضرب في انعكاس الجزء غير المعدني.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5bd9c38

  MeshPhysicalMaterial#specularIntensityMap:
    en: Its alpha channel multiplies `specularIntensity`.
    ar: تُضرب قناة ألفا منها في `specularIntensity`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r15b78ab

  MeshPhysicalMaterial#specularIntensityNode:
    en: Replaces `specularIntensity` and its map.
    ar: تحل محل `specularIntensity` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdffad48

  MeshPhysicalMaterial#thickness:
    en: The depth of the volume under the surface, in local units. 0 is a thin wall, which does not refract.
    ar: عمق الحجم تحت السطح، بالوحدات المحلية. القيمة 0 تعني جدارًا رقيقًا لا يكسر الضوء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d1ea22

  MeshPhysicalMaterial#thicknessMap:
    en: Its green channel multiplies `thickness`.
    ar: تُضرب قناتها الخضراء في `thickness`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd710d6e

  MeshPhysicalMaterial#thicknessNode:
    en: Replaces `thickness` and its map.
    ar: تحل محل `thickness` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7cffac7

  MeshPhysicalMaterial#transmission:
    en: The fraction of light that passes through, as in glass. Only opaque objects show behind it.
    ar: نسبة الضوء النافذ، كما في الزجاج. لا تظهر من خلفه إلا الكائنات المعتمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfb4e9bb

  MeshPhysicalMaterial#transmissionMap:
    en: Its red channel multiplies `transmission`.
    ar: تُضرب قناتها الحمراء في `transmission`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfdbc3cd

  MeshPhysicalMaterial#transmissionNode:
    en: Replaces `transmission` and its map.
    ar: تحل محل `transmission` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r34502a9

  MeshPhysicalMaterial#useAnisotropy:
    en: "Whether the stretch of highlights is drawn: `anisotropy` is above 0, or its node is set."
    ar: "هل تُرسم استطالة البريق: أي أن `anisotropy` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r6cf948a

  MeshPhysicalMaterial#useClearcoat:
    en: "Whether the clear coat is drawn: `clearcoat` is above 0, or its node is set."
    ar: "هل يُرسم الطلاء الشفاف: أي أن `clearcoat` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r2592b00

  MeshPhysicalMaterial#useDiffuseRoughness:
    en: "Whether rough diffuse shading is drawn: `diffuseRoughness` is above 0, or its node is set."
    ar: "هل يُرسم التظليل المنتشر الخشن: أي أن `diffuseRoughness` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r6a5ec85

  MeshPhysicalMaterial#useDispersion:
    en: "Whether the split of transmitted light into colors is drawn: `dispersion` is above 0, or its node is set."
    ar: "هل يُرسم تحلّل الضوء النافذ إلى ألوان: أي أن `dispersion` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r78f2ece

  MeshPhysicalMaterial#useIridescence:
    en: "Whether the thin film is drawn: `iridescence` is above 0, or its node is set."
    ar: "هل يُرسم الغشاء الرقيق: أي أن `iridescence` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r8f38ddd

  MeshPhysicalMaterial#useRetroreflection:
    en: "Whether retroreflection is drawn: `retroreflectivity` is above 0, or its node is set."
    ar: "هل يُرسم الانعكاس الارتدادي: أي أن `retroreflectivity` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r82139b7

  MeshPhysicalMaterial#useSheen:
    en: "Whether the sheen is drawn: `sheen` is above 0, or its node is set."
    ar: "هل تُرسم اللمعة المخملية: أي أن `sheen` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r42499ad

  MeshPhysicalMaterial#useTransmission:
    en: "Whether transmitted light is drawn: `transmission` is above 0, or its node is set."
    ar: "هل يُرسم الضوء النافذ: أي أن `transmission` أكبر من 0، أو أن عقدتها مضبوطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r8512042

  MeshPhysicalMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshPhysicalNodeMaterial:
    en: "{@link MeshPhysicalMaterial} under its node material name."
    ar: الخامة {@link MeshPhysicalMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d68a22

  MeshPhysicalNodeMaterial#isMeshPhysicalNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshPhysicalNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshPhysicalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial:
    en: A physically based surface, in glTF's metallic-roughness model. It looks best with an environment.
    ar: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#envMap:
    en: Lights the surface in place of the scene's `environment`.
    ar: تضيء السطح بدل `environment` الخاصة بالمشهد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3799997

  MeshStandardMaterial#envMapIntensity:
    en: Multiplies `envMap`.
    ar: يُضرب في `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re8e42bd

  MeshStandardMaterial#envMapRotation:
    en: Turns `envMap`.
    ar: يدير `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r02c67a0

  MeshStandardMaterial#isMeshStandardMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshStandardMaterial#metalness:
    en: 1 for bare metal, 0 for everything else.
    ar: القيمة 1 للمعدن المكشوف، و0 لكل ما عداه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r11be6ad

  MeshStandardMaterial#metalnessMap:
    en: Its blue channel multiplies `metalness`.
    ar: تُضرب قناتها الزرقاء في `metalness`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdc3db1c

  MeshStandardMaterial#metalnessNode:
    en: Replaces `metalness` and its map.
    ar: تحل محل `metalness` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdc7be7f

  MeshStandardMaterial#roughness:
    en: From 0, a mirror, to 1, fully matte.
    ar: من 0 للمرآة إلى 1 للسطح المطفأ تمامًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0a2604c

  MeshStandardMaterial#roughnessMap:
    en: Its green channel multiplies `roughness`.
    ar: تُضرب قناتها الخضراء في `roughness`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9e0deb7

  MeshStandardMaterial#roughnessNode:
    en: Replaces `roughness` and its map.
    ar: تحل محل `roughness` وخريطته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r83eb727

  MeshStandardMaterial#setupSpecular:
    en: Assigns the shading variables `specularColor`, `specularColorBlended` and `specularF90`.
    ar: يعيّن متغيرات التظليل `specularColor` و`specularColorBlended` و`specularF90`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rd2eb62f

  MeshStandardMaterial#setupVariants:
    en: Assigns the shading variables `metalness` and `roughness`, calls {@link MeshStandardMaterial#setupSpecular}, and assigns `diffuseContribution`.
    ar: يعيّن متغيرَي التظليل `metalness` و`roughness`، ويستدعي {@link MeshStandardMaterial#setupSpecular}، ثم يعيّن `diffuseContribution`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: ra7f3b1e

  MeshStandardMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshStandardNodeMaterial:
    en: "{@link MeshStandardMaterial} under its node material name."
    ar: الخامة {@link MeshStandardMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra1c56d9

  MeshStandardNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshStandardNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshToonMaterial:
    en: A surface lit in flat bands, like a cartoon.
    ar: ""
    enUpdated: 2026-12-21

  MeshToonMaterial#gradientMap:
    en: Its red channel gives the brightness, from facing away from a light (left) to facing it (right).
    ar: تحدد قناتها الحمراء السطوع، من السطح المعاكس للضوء (يسارًا) إلى المواجه له (يمينًا).
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d61d5b

  MeshToonMaterial#isMeshToonMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshToonMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  MeshToonNodeMaterial:
    en: "{@link MeshToonMaterial} under its node material name."
    ar: الخامة {@link MeshToonMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raeaafdf

  MeshToonNodeMaterial#isMeshToonNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  MeshToonNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  NodeMaterial:
    en: "A material shaded by node graphs. Every built-in material extends it, so all of them have these slots. To change more than a slot can, override one of the `setup…()` methods: they are the steps that write the shader. After replacing one on a material that was already drawn, set `needsUpdate`."
    ar: خامة تُظلَّل بمخططات العقد. ترث منها كل الخامات المدمجة، فلها جميعًا هذه الخانات. لتغيير أكثر مما تتيحه الخانة، أعد تعريف إحدى دوال `setup…()`، فهي الخطوات التي تكتب المظلِّل. بعد استبدال إحداها في خامة سبق رسمها، اضبط `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r628a4a8

  NodeMaterial#alphaTestNode:
    en: Replaces `alphaTest`.
    ar: تحل محل `alphaTest`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rab16bbf

  NodeMaterial#aoNode:
    en: "Replaces the ambient occlusion: 0 blocks all indirect light."
    ar: "تحل محل حجب الإضاءة المحيطة: القيمة 0 تحجب كل الضوء غير المباشر."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rac78d19

  NodeMaterial#build:
    en: Starts the build of a shader, and calls {@link NodeMaterial#setup}. An override must call `super.build(builder)`.
    ar: يبدأ بناء مظلِّل، ويستدعي {@link NodeMaterial#setup}. عند إعادة تعريفه يجب استدعاء `super.build(builder)`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r9011d8c

  NodeMaterial#build/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#colorNode:
    en: Replaces `color` and `map`. A fourth component multiplies the opacity.
    ar: تحل محل `color` و`map`. إن وُجدت مركّبة رابعة ضُربت في العتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4daca03

  NodeMaterial#depthNode:
    en: Replaces the pixel's depth, from 0 to 1.
    ar: تحل محل عمق البكسل، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r688666e

  NodeMaterial#emissiveNode:
    en: Replaces the emitted light.
    ar: تحل محل الضوء المنبعث.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra1b7f7e

  NodeMaterial#envNode:
    en: Replaces `envMap`.
    ar: تحل محل `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2a7ef7c

  NodeMaterial#fog:
    en: Lets the scene's fog tint the material.
    ar: يسمح لضباب المشهد بتلوين الخامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r216d328

  NodeMaterial#fragmentNode:
    en: Replaces all shading with this color.
    ar: لون يحل محل التظليل كله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5278aa6

  NodeMaterial#isNodeMaterial:
    en: False on the classes without `Node` in their name, as in three.js.
    ar: قيمته false في الأصناف التي يخلو اسمها من `Node`، كما في three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc8613fb

  NodeMaterial#lights:
    en: Turn off to show a lit material's plain color.
    ar: عطّله لإظهار اللون المجرد لخامة تتأثر بالإضاءة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d4ce51

  NodeMaterial#lightsNode:
    en: Replaces the scene's lights by those given to {@link lights}, and lights the material even with `lights` off.
    ar: تستعيض عن أضواء المشهد بالأضواء الممرَّرة إلى {@link lights}، وتضيء الخامة حتى مع تعطيل `lights`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r4b43699

  NodeMaterial#maskNode:
    en: Pixels where this is false are dropped, from shadows too.
    ar: تُهمل البكسلات التي تكون قيمتها عندها false، ومن الظلال أيضًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb4f64c8

  NodeMaterial#normalNode:
    en: "Replaces the shading normal: a unit vector in view space."
    ar: "تحل محل ناظم التظليل: متجه وحدة في فضاء الرؤية."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd52e5b1

  NodeMaterial#opacityNode:
    en: Replaces `opacity` and `alphaMap`.
    ar: تحل محل `opacity` و`alphaMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc309115

  NodeMaterial#outputNode:
    en: Replaces the final color, which it can read as `output`.
    ar: تحل محل اللون النهائي، ويمكنها قراءته عبر `output`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4b0721f

  NodeMaterial#positionNode:
    en: Replaces the local position, after morphing, skinning and instancing.
    ar: تحل محل الموضع المحلي، بعد تطبيق التشكّل والربط بالهيكل وتحويل المثيل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27cd257

  NodeMaterial#setDefaultValues:
    en: Gives the material each property of another that it lacks, with a copy of its value. A subclass calls it in its constructor to take on the parameters of a built-in material.
    ar: يمنح الخامة كل خاصية تنقصها من خصائص خامة أخرى، مع نسخة من قيمتها. يستدعيه الصنف الفرعي في مُنشئه ليكتسب معاملات خامة مدمجة.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r3965827

  NodeMaterial#setDefaultValues/material:
    en: The material whose properties and values are taken.
    ar: الخامة التي تؤخذ خصائصها وقيمها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r30d06a6

  NodeMaterial#setup:
    en: Runs all other steps, once for each shader that is built. An override may set slots first, and must call `super.setup(builder)`. For a shadow, only the steps up to {@link NodeMaterial#setupDiffuseColor} run.
    ar: ينفّذ كل الخطوات الأخرى، مرة لكل مظلِّل يُبنى. عند إعادة تعريفه يجوز ضبط الخانات أولًا، ويجب استدعاء `super.setup(builder)`. في حالة الظل، لا تُنفَّذ إلا الخطوات حتى {@link NodeMaterial#setupDiffuseColor}.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rb92557d

  NodeMaterial#setup/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupAmbientOcclusion:
    en: Assigns the shading variable `ambientOcclusion` from `aoNode` or `aoMap`. To dim indirect light by a node of your own, put it in `builder.context.ambientOcclusion`.
    ar: يعيّن متغير التظليل `ambientOcclusion` من `aoNode` أو `aoMap`. لتخفيف الضوء غير المباشر بعقدة من عندك، ضعها في `builder.context.ambientOcclusion`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r550b665

  NodeMaterial#setupAmbientOcclusion/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupClipping:
    en: Drops the pixels behind those clipping planes that the GPU does not apply by itself.
    ar: يستبعد البكسلات الواقعة خلف مستويات القص التي لا يطبّقها معالج الرسوميات بنفسه.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rc82820d

  NodeMaterial#setupClipping/@returns:
    en: With `alphaToCoverage`, a node that fades the cut edge. It runs after {@link NodeMaterial#setupDiffuseColor}.
    ar: مع `alphaToCoverage`، عقدة تجعل حافة القص تتلاشى. تُنفَّذ بعد {@link NodeMaterial#setupDiffuseColor}.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r2154ae0

  NodeMaterial#setupClipping/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupDepth:
    en: Makes `depthNode`, if there is one, the pixel's depth.
    ar: يجعل `depthNode`، إن وُجدت، عمقَ البكسل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rcbad6c8

  NodeMaterial#setupDepth/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupDiffuseColor:
    en: Assigns the shading variable `diffuseColor`, and drops the pixels that the mask and the alpha tests cut out. It also runs for shadows, so a `Discard()` here cuts the shadow too.
    ar: يعيّن متغير التظليل `diffuseColor`، ويستبعد البكسلات التي يقتطعها القناع واختبارات ألفا. يُنفَّذ للظلال أيضًا، لذا فإن `Discard()` هنا يقتطع من الظل كذلك.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r7570a81

  NodeMaterial#setupDiffuseColor/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupEnvironment:
    en: Gives the light from the surroundings, or `null` for none. Only a {@link LightingNode} adds light, so wrap what this base class returns, its `envNode` or `envMap`, in an {@link EnvironmentNode}.
    ar: يعطي الضوء الآتي من المحيط، أو `null` إن لم يوجد. لا يضيف الضوءَ إلا {@link LightingNode}، لذا غلّف ما يعيده هذا الصنف الأساسي، أي `envNode` أو `envMap`، في {@link EnvironmentNode}.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r98f41c2

  NodeMaterial#setupEnvironment/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupFog:
    en: Adds the scene's fog. Under `WebGLRenderer` it only asks for fog, which is added after tone mapping.
    ar: يضيف ضباب المشهد. مع `WebGLRenderer` يكتفي بطلب الضباب، فيُضاف بعد مواءمة الدرجات اللونية.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r27556c3

  NodeMaterial#setupFog/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupFog/outputNode:
    en: The linear color and its alpha.
    ar: اللون الخطي وقيمة ألفا الخاصة به.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rc4a7ab7

  NodeMaterial#setupHardwareClipping:
    en: Lets the GPU cut triangles at the clipping planes, if it has the feature `clip-distances`, there are at most 8 planes, and `alphaToCoverage` is off. {@link NodeMaterial#setupClipping} does the rest.
    ar: يجعل معالج الرسوميات يقص المثلثات عند مستويات القص، إذا كانت لديه الميزة `clip-distances`، ولم تزد المستويات على 8، وكان `alphaToCoverage` معطّلًا. يتولى {@link NodeMaterial#setupClipping} الباقي.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: re1372c6

  NodeMaterial#setupHardwareClipping/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupLighting:
    en: Lights the surface with the model from {@link NodeMaterial#setupLightingModel}, and adds the shading variable `emissive`.
    ar: يضيء السطح بالنموذج الذي يعطيه {@link NodeMaterial#setupLightingModel}، ويضيف إليه متغير التظليل `emissive`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r270d39b

  NodeMaterial#setupLighting/@returns:
    en: The linear light that leaves the surface.
    ar: الضوء الخطي الذي يغادر السطح.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r4fa001a

  NodeMaterial#setupLighting/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupLightingModel:
    en: Gives the model that lights the surface. This base class has none. It is asked only while `lights` is on.
    ar: يعطي النموذج الذي يضيء السطح. ليس لهذا الصنف الأساسي نموذج. لا يُستدعى إلا حين يكون `lights` مفعّلًا.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rfd0a2df

  NodeMaterial#setupLightingModel/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupLightMap:
    en: Gives the baked light from `lightMap`, or `null` for none.
    ar: يعطي الإضاءة المحسوبة مسبقًا من `lightMap`، أو `null` إن لم توجد.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r052aedc

  NodeMaterial#setupLightMap/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupMaterialLightings:
    en: "Lists the material's own sources of indirect light: its environment, its light map, and last its ambient occlusion."
    ar: "يسرد مصادر الضوء غير المباشر الخاصة بالخامة: بيئتها، وخريطة إضاءتها، وأخيرًا حجب الإضاءة المحيطة."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r99888a8

  NodeMaterial#setupMaterialLightings/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupModelViewProjection:
    en: Projects `positionView` to clip space. Graphs read the result as `modelViewProjection`.
    ar: يُسقط `positionView` إلى فضاء القص. تقرأ المخططات النتيجة باسم `modelViewProjection`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r8afd4fa

  NodeMaterial#setupModelViewProjection/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupNormal:
    en: Gives the shading normal, which graphs read as `normalView`. Inside this step, `normalView` is the geometry's normal.
    ar: يعطي ناظم التظليل، الذي تقرؤه المخططات باسم `normalView`. داخل هذه الخطوة، يكون `normalView` ناظم الشكل الهندسي.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r765f143

  NodeMaterial#setupNormal/@returns:
    en: A unit vector in view space.
    ar: متجه وحدة في فضاء الرؤية.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r8bf0ce0

  NodeMaterial#setupNormal/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupOutgoingLight:
    en: "Gives the color that shows where no lighting model runs: with `lights` off, or in a scene without any light."
    ar: "يعطي اللون الذي يظهر حين لا يعمل أي نموذج إضاءة: عند تعطيل `lights`، أو في مشهد بلا أي ضوء."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r730b6d1

  NodeMaterial#setupOutgoingLight/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupOutput:
    en: "Turns the lit color into the material's result: calls {@link NodeMaterial#setupFog} if `fog` is on, and then {@link NodeMaterial#setupPremultipliedAlpha} if `premultipliedAlpha` is."
    ar: "يحوّل اللون المُضاء إلى ناتج الخامة: يستدعي {@link NodeMaterial#setupFog} إذا كان `fog` مفعّلًا، ثم {@link NodeMaterial#setupPremultipliedAlpha} إذا كان `premultipliedAlpha` مفعّلًا."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r6f661a2

  NodeMaterial#setupOutput/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupOutput/outputNode:
    en: The linear color and its alpha.
    ar: اللون الخطي وقيمة ألفا الخاصة به.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rc4a7ab7

  NodeMaterial#setupPosition:
    en: "Applies morphing, skinning, displacement, instancing and `positionNode` to `positionLocal`. To move the vertex further, assign to that variable: returning another node has no effect."
    ar: يطبّق التشكّل والربط بالهيكل والإزاحة ورسم المثيلات و`positionNode` على `positionLocal`. لتحريك الرأس أكثر، عيّن قيمة لذلك المتغير، فإعادة عقدة أخرى لا أثر لها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rae1e2bf

  NodeMaterial#setupPosition/@returns:
    en: The variable `positionLocal`.
    ar: المتغير `positionLocal`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rf128d73

  NodeMaterial#setupPosition/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupPositionView:
    en: Gives the vertex's position in view space, which graphs read as `positionView`.
    ar: يعطي موضع الرأس في فضاء الرؤية، الذي تقرؤه المخططات باسم `positionView`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r5777d28

  NodeMaterial#setupPositionView/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupPremultipliedAlpha:
    en: Multiplies the color by its alpha. Under `WebGLRenderer` it only asks for that, which is done after tone mapping.
    ar: يضرب اللون في قيمة ألفا الخاصة به. مع `WebGLRenderer` يكتفي بطلب ذلك، فيجري بعد مواءمة الدرجات اللونية.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r8564b50

  NodeMaterial#setupPremultipliedAlpha/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupPremultipliedAlpha/outputNode:
    en: The linear color and its alpha.
    ar: اللون الخطي وقيمة ألفا الخاصة به.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rc4a7ab7

  NodeMaterial#setupVariants:
    en: Assigns the shading variables that a kind of material adds, such as `roughness`. Here there are none.
    ar: يعيّن متغيرات التظليل التي يضيفها نوع من الخامات، مثل `roughness`. لا يوجد منها شيء هنا.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r2c8027b

  NodeMaterial#setupVariants/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#setupVertex:
    en: "Places the vertex: calls {@link NodeMaterial#setupPosition}, and gives the result of {@link NodeMaterial#setupModelViewProjection}. A `vertexNode` replaces what it returns."
    ar: "يحدد موضع الرأس: يستدعي {@link NodeMaterial#setupPosition}، ويعطي نتيجة {@link NodeMaterial#setupModelViewProjection}. إن وُجدت `vertexNode` حلّت محل ما يعيده."
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r6e9d6a0

  NodeMaterial#setupVertex/@returns:
    en: The position in clip space.
    ar: الموضع في فضاء القص.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r1e15f58

  NodeMaterial#setupVertex/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  NodeMaterial#vertexNode:
    en: Replaces the clip-space position.
    ar: تحل محل الموضع في فضاء القص.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r837e4ab

  NodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  outputStruct:
    en: Writes several textures of a render target at once, as a material's `fragmentNode` or `outputNode`.
    ar: ""
    enUpdated: 2026-12-21

  outputStruct/members:
    en: One color for each texture.
    ar: ""
    enUpdated: 2026-12-21

  OutputStructNode:
    en: One color for each texture of a render target.
    ar: لون واحد لكل نسيج في هدف التصيير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a9083b

  OutputStructNode#isOutputStructNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  OutputStructNode#members:
    en: The colors, in the order of the textures.
    ar: الألوان، بترتيب الأنسجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfb22611

  ParametersOf:
    en: The properties of a material class that its constructor takes. Colors may be given in any form.
    ar: ""
    enUpdated: 2026-12-21

  PhongLightingModel:
    en: "The lighting of {@link MeshPhongMaterial}: a matte surface with Blinn-Phong highlights. It reads the shading variables `diffuseColor`, `specularColor` and `shininess`."
    ar: ""
    enUpdated: 2026-12-24

  PhongLightingModel#constructor/specular:
    en: Whether lights leave highlights. Without them, it lights as {@link MeshLambertMaterial} does.
    ar: ""
    enUpdated: 2026-12-24

  PhongLightingModel#specular:
    en: Whether lights leave highlights.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel:
    en: The lighting of {@link MeshStandardMaterial} and {@link MeshPhysicalMaterial}. It reads the shading variables that their `setupVariants()` assigns, such as `roughness` and `clearcoat`. A layer is drawn only if its argument is true, so pass on the material's `useClearcoat` and its kin.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#anisotropy:
    en: Whether highlights are stretched in one direction.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#clearcoat:
    en: Whether a clear coat covers the surface.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/anisotropy:
    en: Whether highlights are stretched in one direction.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/clearcoat:
    en: Whether a clear coat covers the surface.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/dispersion:
    en: Whether the light that passes through is split into colors.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/iridescence:
    en: Whether a thin film colors the reflections.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/retroreflection:
    en: Whether part of each highlight goes back toward its light.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#constructor/transmission:
    en: Whether light passes through. The material needs a `transmission` too.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#diffuseRoughness:
    en: Whether diffuse shading is flattened, as on clay.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#dispersion:
    en: Whether the light that passes through is split into colors.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#finish:
    en: Lays the sheen and the clear coat over `builder.context.outgoingLight`.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#iridescence:
    en: Whether a thin film colors the reflections.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#retroreflection:
    en: Whether part of each highlight goes back toward its light.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#sheen:
    en: Whether the surface has a soft rim of light, as velvet has.
    ar: ""
    enUpdated: 2026-12-24

  PhysicalLightingModel#transmission:
    en: Whether light passes through the surface.
    ar: ""
    enUpdated: 2026-12-24

  PointsMaterial:
    en: Draws each vertex of a {@link Points} as a square that faces the camera.
    ar: ""
    enUpdated: 2026-12-21

  PointsMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: تُضرب قناتها الخضراء في العتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf16e799

  PointsMaterial#color:
    en: The base color.
    ar: اللون الأساسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2004bd6

  PointsMaterial#isPointsMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  PointsMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: تُضرب في اللون الأساسي والعتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e0bea6

  PointsMaterial#setupPositionView:
    en: Gives the view-space position of the point's middle.
    ar: يعطي موضع مركز النقطة في فضاء الرؤية.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r7594a95

  PointsMaterial#setupVertexSprite:
    en: Stands in for {@link NodeMaterial#setupVertex} on a {@link Sprite}, and gives the corner of a square of `size`.
    ar: ينوب عن {@link NodeMaterial#setupVertex} في {@link Sprite}، ويعطي ركن مربع طول ضلعه `size`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rbe22b8d

  PointsMaterial#setupVertexSprite/@returns:
    en: The position in clip space.
    ar: الموضع في فضاء القص.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r1e15f58

  PointsMaterial#setupVertexSprite/builder:
    en: The builder of the shader.
    ar: باني المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r901fc72

  PointsMaterial#size:
    en: The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of view.
    ar: طول ضلع المربع ببكسلات CSS؛ ومع `sizeAttenuation`، بوحدات العالم عند مجال رؤية قدره 90 درجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1847357

  PointsMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    ar: يجعله يصغر مع البعد عند استخدام كاميرا منظورية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r401fd97

  PointsMaterial#sizeNode:
    en: Replaces `size`.
    ar: تحل محل `size`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5904b4b

  PointsMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  PointsNodeMaterial:
    en: "{@link PointsMaterial} under its node material name. On `Points` it draws single pixels until `size` or `sizeNode` is changed."
    ar: الخامة {@link PointsMaterial} باسمها ضمن خامات العقد. مع `Points` ترسم بكسلات مفردة إلى أن يتغير `size` أو `sizeNode`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r96d4b19

  PointsNodeMaterial#isPointsNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  PointsNodeMaterial#rotationNode:
    en: Turns each point, in radians.
    ar: تدير كل نقطة، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5359c25

  PointsNodeMaterial#scaleNode:
    en: Multiplies each point's width and height.
    ar: تُضرب في عرض كل نقطة وارتفاعها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r74e9bc0

  PointsNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  RawShaderMaterial:
    en: A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and attributes are still set if you declare them.
    ar: ""
    enUpdated: 2026-12-21

  RawShaderMaterial#isRawShaderMaterial:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  ReflectedLight:
    en: The variables in which a lighting model sums what a surface sends to the viewer. Each starts at zero, and all four are added up at the end.
    ar: ""
    enUpdated: 2026-12-24

  ReflectedLight#directDiffuse:
    en: What the surface scatters of directional, point and spot lights.
    ar: ""
    enUpdated: 2026-12-24

  ReflectedLight#directSpecular:
    en: The highlights of those lights.
    ar: ""
    enUpdated: 2026-12-24

  ReflectedLight#indirectDiffuse:
    en: What the surface scatters of the light from all sides.
    ar: ""
    enUpdated: 2026-12-24

  ReflectedLight#indirectSpecular:
    en: What the surface mirrors of its environment.
    ar: ""
    enUpdated: 2026-12-24

  ReflectiveMaterial#combine:
    en: How `envMap` joins the surface color.
    ar: كيفية دمج `envMap` بلون السطح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd88c901

  ReflectiveMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    ar: المحيط المراد عكسه، على هيئة نسيج مكعب أو نسيج بإسقاط متساوي المستطيلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re2745ff

  ReflectiveMaterial#envMapIntensity:
    en: Multiplies the light from a prefiltered `envMap` under `WebGLRenderer`. Mirror reflections ignore it.
    ar: يُضرب في الضوء القادم من `envMap` مرشَّحة مسبقًا عند استخدام `WebGLRenderer`. لا يؤثر في الانعكاسات المرآتية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r65ba75c

  ReflectiveMaterial#envMapRotation:
    en: Turns `envMap`.
    ar: يدير `envMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r02c67a0

  ReflectiveMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    ar: مقدار ظهور `envMap`، من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd096ba2

  ReflectiveMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    ar: معامل الانكسار الخارجي مقسومًا على الداخلي، لخريطة `envMap` ذات إسقاط انكساري.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r76481ab

  ReflectiveMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    ar: تُضرب قناتها الحمراء في البريق والانعكاسات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re5518b5

  ShaderChunk:
    en: "The pieces of GLSL that `#include <name>` puts into a shader. You can add your own, and replace ours: a built-in material that includes a replaced chunk is then drawn with it. A material that has been drawn takes a change after `needsUpdate`."
    ar: ""
    enUpdated: 2026-12-25

  ShaderChunks:
    en: "The type of {@link ShaderChunk}: the engine's chunks by name, and any that you add."
    ar: ""
    enUpdated: 2026-12-25

  ShaderLib:
    en: The GLSL and the uniforms of each built-in material, as {@link Material#onBeforeCompile} gets them. Start a {@link ShaderMaterial} from one, with a clone of its uniforms. Replacing a text changes the materials of that kind; `physical` serves the standard material too.
    ar: ""
    enUpdated: 2026-12-25

  ShaderLibrary:
    en: "The type of {@link ShaderLib}: the engine's programs by name, and any that you add."
    ar: ""
    enUpdated: 2026-12-25

  ShaderLibShader:
    en: A built-in program, ready to be spread into the parameters of a {@link ShaderMaterial}.
    ar: ""
    enUpdated: 2026-12-25

  ShaderLibShader#fragmentShader:
    en: The GLSL of the fragment stage, with its `#include` lines.
    ar: ""
    enUpdated: 2026-12-25

  ShaderLibShader#uniforms:
    en: The uniforms that it reads, with their first values.
    ar: ""
    enUpdated: 2026-12-25

  ShaderLibShader#vertexShader:
    en: The GLSL of the vertex stage, with its `#include` lines.
    ar: ""
    enUpdated: 2026-12-25

  ShaderMaterial:
    en: Draws with your own GLSL, under every renderer. The usual matrices and attributes are declared for you, and `#include <name>` brings in a piece of {@link ShaderChunk}.
    ar: ""
    enUpdated: 2026-12-25

  ShaderMaterial#clipping:
    en: Defines `NUM_CLIPPING_PLANES`, and sets the `vec4` array `clippingPlanes`, in view space.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#defaultAttributeValues:
    en: What an attribute reads when the geometry lacks it.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#defines:
    en: Macros for both shaders. One whose value is `false` is left undefined.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#extensions:
    en: Which WebGL extensions the vertex shader needs.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#fog:
    en: Defines `USE_FOG` in a scene with fog, and sets `fogColor`, `fogNear`, `fogFar` and `fogDensity`.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#fragmentShader:
    en: GLSL that sets the color. `linearToOutputTexel()` converts one to the output color space.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#glslVersion:
    en: With `GLSL3` you declare the fragment outputs yourself.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#index0AttributeName:
    en: The attribute to put at location 0.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#isShaderMaterial:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#lights:
    en: Sets the uniforms of the scene's lights and shadows, which the lighting chunks read.
    ar: ""
    enUpdated: 2026-12-25

  ShaderMaterial#linewidth:
    en: Saved with the material, but lines are always one pixel wide.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniforms:
    en: Read at every draw. A struct is a plain object, and an array is an array.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniformsGroups:
    en: The values of the shaders' uniform blocks, each found by its `name`.
    ar: ""
    enUpdated: 2026-12-25

  ShaderMaterial#uniformsNeedUpdate:
    en: Never needed, since uniforms are compared at every draw.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#vertexShader:
    en: GLSL that sets `gl_Position`.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#wireframe:
    en: Draws the edges of triangles as lines.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterial#wireframeLinewidth:
    en: Saved with the material, but lines are always one pixel wide.
    ar: ""
    enUpdated: 2026-12-21

  ShaderMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  ShaderParameters:
    en: What {@link Material#onBeforeCompile} gets. Besides the GLSL it holds the facts that become macros, such as `instancing`, `map` and `numDirLights`, which a hook may read and change.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource:
    en: The GLSL that a material is about to be built from, which a hook changes in place.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#defines:
    en: "Macros for both stages: the material's `defines`."
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#fragmentShader:
    en: The fragment stage, with its `#include` lines still in it.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#glslVersion:
    en: With `GLSL3`, the fragment stage declares its own outputs.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#shaderID:
    en: The entry of {@link ShaderLib} that the text comes from, if any.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#shaderName:
    en: The material's `name`.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#shaderType:
    en: The material's `type`.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#uniforms:
    en: Add your own here, and keep them to change their values later.
    ar: ""
    enUpdated: 2026-12-25

  ShaderSource#vertexShader:
    en: The vertex stage, with its `#include` lines still in it.
    ar: ""
    enUpdated: 2026-12-25

  ShaderUniforms:
    en: The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
    ar: ""
    enUpdated: 2026-12-21

  ShadowMaterial:
    en: A surface that is invisible except for the shadows it receives.
    ar: ""
    enUpdated: 2026-12-21

  ShadowMaterial#color:
    en: The color of the shadows.
    ar: لون الظلال.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6cf300c

  ShadowMaterial#isShadowMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  ShadowMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  ShadowNodeMaterial:
    en: "{@link ShadowMaterial} under its node material name."
    ar: الخامة {@link ShadowMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7b76651

  ShadowNodeMaterial#isShadowNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  ShadowNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  SpriteMaterial:
    en: The picture on a {@link Sprite}. It is transparent by default.
    ar: ""
    enUpdated: 2026-12-21

  SpriteMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    ar: تُضرب قناتها الخضراء في العتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf16e799

  SpriteMaterial#color:
    en: The base color.
    ar: اللون الأساسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2004bd6

  SpriteMaterial#isSpriteMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  SpriteMaterial#map:
    en: Multiplies the base color and the opacity.
    ar: تُضرب في اللون الأساسي والعتامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5e0bea6

  SpriteMaterial#rotation:
    en: Turns the picture, in radians counterclockwise.
    ar: يدير الصورة، بالراديان عكس عقارب الساعة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r46da980

  SpriteMaterial#rotationNode:
    en: Replaces `rotation`.
    ar: تحل محل `rotation`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re1cf60c

  SpriteMaterial#scaleNode:
    en: Multiplies the sprite's width and height.
    ar: تُضرب في عرض الصورة المواجهة للكاميرا وارتفاعها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb4f59cb

  SpriteMaterial#setupPositionView:
    en: Gives the view-space position of this corner, on a quad that faces the camera.
    ar: يعطي موضع هذا الركن في فضاء الرؤية، على رباعي يواجه الكاميرا.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r82d38b6

  SpriteMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    ar: يجعله يصغر مع البعد عند استخدام كاميرا منظورية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r401fd97

  SpriteMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  SpriteNodeMaterial:
    en: "{@link SpriteMaterial} under its node material name."
    ar: الخامة {@link SpriteMaterial} باسمها ضمن خامات العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r646c5cb

  SpriteNodeMaterial#isSpriteNodeMaterial:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  SpriteNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    ar: ""
    enUpdated: 2026-12-21

  StandardLightingModel#indirect:
    en: Calls `indirectDiffuse()`, `indirectSpecular()` and `ambientOcclusion()`, in that order.
    ar: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectDiffuse:
    en: "Adds what the surface scatters of `builder.context.irradiance`: the light from ambient and hemisphere lights and the light map."
    ar: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectDiffuse/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectSpecular:
    en: "Adds all light from the environment: what the surface mirrors of it, and also what it scatters."
    ar: ""
    enUpdated: 2026-12-24

  StandardLightingModel#indirectSpecular/builder:
    en: The builder of the shader.
    ar: ""
    enUpdated: 2026-12-24

  SurfaceMaterial#bumpMap:
    en: Its red channel is a height that tilts the normal. `normalMap` takes precedence.
    ar: قناتها الحمراء ارتفاع يُميل الناظم. الأولوية للخريطة `normalMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b9120c

  SurfaceMaterial#bumpScale:
    en: The strength of `bumpMap`.
    ar: شدة `bumpMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4731558

  SurfaceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    ar: يُضاف إلى كل إزاحة، بالوحدات المحلية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4e5f4df

  SurfaceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    ar: تحرّك قناتها الحمراء الرؤوس على امتداد نواظمها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra80ac61

  SurfaceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    ar: المسافة التي يحرّك بها اللون الأبيض في `displacementMap` الرأس، بالوحدات المحلية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r10a4d8d

  SurfaceMaterial#flatShading:
    en: Shades each triangle by its own plane, ignoring vertex normals.
    ar: يظلّل كل مثلث بحسب مستواه، متجاهلًا نواظم الرؤوس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd630344

  SurfaceMaterial#normalMap:
    en: Gives the normal at each pixel. A `tangent` attribute is used if there is one.
    ar: تعطي الناظم عند كل بكسل. تُستخدم سمة `tangent` إن وُجدت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r533b85e

  SurfaceMaterial#normalMapType:
    en: The space that `normalMap` is in.
    ar: الفضاء الذي عُرِّفت فيه `normalMap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4eb4ed8

  SurfaceMaterial#normalScale:
    en: Multiplies the x and y of a tangent-space `normalMap`.
    ar: يُضرب في المركّبتين x وy من `normalMap` المعرَّفة في فضاء المماس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r049824a

  SurfaceMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    ar: يرسم أضلاع المثلثات بدل ملئها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1568630

  SurfaceMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    ar: لمصيِّرات الرسوم المتجهية. أما معالجات الرسوميات فترسم الخطوط بعرض بكسل واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf408943

  UniformsLib:
    en: The uniforms that groups of chunks read, such as `fog` and `lights`. Give copies of them to a {@link ShaderMaterial} with `UniformsUtils.merge()`.
    ar: ""
    enUpdated: 2026-12-25

  UniformsLibrary:
    en: "The type of {@link UniformsLib}: the engine's groups of uniforms by name, and any that you add."
    ar: ""
    enUpdated: 2026-12-25

  UniformsUtils:
    en: Copies the uniforms of a {@link ShaderMaterial}.
    ar: ""
    enUpdated: 2026-12-21

  UniformsUtils.clone:
    en: Copies uniforms with their arrays, vectors and textures. A render target's texture is shared.
    ar: ""
    enUpdated: 2026-12-21

  UniformsUtils.merge:
    en: Copies several sets of uniforms into one. Of equal names, the last wins.
    ar: ""
    enUpdated: 2026-12-21

  WebGLProgramParametersWithUniforms:
    en: The name that three.js's types have for {@link ShaderParameters}.
    ar: ""
    enUpdated: 2026-12-25
