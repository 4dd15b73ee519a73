# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  abs:
    en: Drops the sign.
    ar: ""
    enUpdated: 2026-12-21

  acos:
    en: The inverse cosine, in radians.
    ar: ""
    enUpdated: 2026-12-21

  acosh:
    en: The inverse hyperbolic cosine.
    ar: ""
    enUpdated: 2026-12-21

  add:
    en: Adds the operands, component by component.
    ar: ""
    enUpdated: 2026-12-21

  all:
    en: True if every component is true.
    ar: ""
    enUpdated: 2026-12-21

  alphaT:
    en: The squared roughness along `anisotropyT`.
    ar: ""
    enUpdated: 2026-12-24

  ambientOcclusion:
    en: The share of indirect light that `aoNode` or `aoMap` lets through, or 1 without them.
    ar: ""
    enUpdated: 2026-12-24

  and:
    en: True where all operands are true.
    ar: ""
    enUpdated: 2026-12-21

  anisotropy:
    en: How strongly highlights are stretched, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  anisotropyB:
    en: The view-space direction in the surface that runs across `anisotropyT`.
    ar: ""
    enUpdated: 2026-12-24

  anisotropyT:
    en: The view-space direction along which highlights are stretched.
    ar: ""
    enUpdated: 2026-12-24

  any:
    en: True if some component is true.
    ar: ""
    enUpdated: 2026-12-21

  array:
    en: Makes an array from its elements, or a zeroed one from a type and a length.
    ar: ""
    enUpdated: 2026-12-21

  asin:
    en: The inverse sine, in radians.
    ar: ""
    enUpdated: 2026-12-21

  asinh:
    en: The inverse hyperbolic sine.
    ar: ""
    enUpdated: 2026-12-21

  atan:
    en: The inverse tangent in radians; with two operands, the angle of the point `(x, y)` given as `y, x`.
    ar: ""
    enUpdated: 2026-12-21

  atanh:
    en: The inverse hyperbolic tangent.
    ar: ""
    enUpdated: 2026-12-21

  atomicAdd:
    en: Adds to an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  atomicAnd:
    en: Clears bits of an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  AtomicFunction:
    en: Reads and changes an atomic integer in one step, and gives its value from before.
    ar: تقرأ عددًا صحيحًا ذريًا وتغيّره في خطوة واحدة، وتعطي قيمته السابقة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf76b833

  atomicLoad:
    en: Reads an atomic integer.
    ar: ""
    enUpdated: 2026-12-21

  atomicMax:
    en: Keeps the larger value in an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  atomicMin:
    en: Keeps the smaller value in an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  atomicOr:
    en: Sets bits of an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  atomicStore:
    en: Writes an atomic integer.
    ar: ""
    enUpdated: 2026-12-21

  atomicSub:
    en: Subtracts from an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  atomicXor:
    en: Flips bits of an atomic integer, and gives its value from before.
    ar: ""
    enUpdated: 2026-12-21

  attenuationColor:
    en: The color that white light takes on after `attenuationDistance` inside the object.
    ar: ""
    enUpdated: 2026-12-24

  attenuationDistance:
    en: The world-space distance after which transmitted white light has become `attenuationColor`.
    ar: ""
    enUpdated: 2026-12-24

  attribute:
    en: Reads an attribute of the geometry by name.
    ar: ""
    enUpdated: 2026-12-21

  attributeArray:
    en: Makes a storage buffer with one element for each vertex.
    ar: ""
    enUpdated: 2026-12-21

  attributeArray/contents:
    en: The number of elements, or their values.
    ar: ""
    enUpdated: 2026-12-21

  AttributeNode:
    en: An attribute of the geometry. One that is missing reads as zero, with a warning.
    ar: سمة من سمات الشكل الهندسي. السمة المفقودة تُقرأ صفرًا، مع تحذير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra2d3684

  AttributeNode#attributeName:
    en: The key in the geometry's `attributes`.
    ar: المفتاح في `attributes` للشكل الهندسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9db457c

  AttributeNode#constructor/nodeType:
    en: By default that of the geometry's attribute.
    ar: افتراضيًا، نوع سمة الشكل الهندسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfd86619

  bitAnd:
    en: Keeps the bits that are set in both integers.
    ar: ""
    enUpdated: 2026-12-21

  bitangentView:
    en: The unit bitangent in view space.
    ar: ""
    enUpdated: 2026-12-21

  bitangentWorld:
    en: The unit bitangent in world space.
    ar: ""
    enUpdated: 2026-12-21

  bitcast:
    en: Reads the bits of each component as another scalar type.
    ar: ""
    enUpdated: 2026-12-21

  bitNot:
    en: Flips every bit of an integer.
    ar: ""
    enUpdated: 2026-12-21

  bitOr:
    en: Keeps the bits that are set in either integer.
    ar: ""
    enUpdated: 2026-12-21

  bitXor:
    en: Keeps the bits in which two integers differ.
    ar: ""
    enUpdated: 2026-12-21

  bool:
    en: Makes or converts to a boolean; all but zero is true.
    ar: ""
    enUpdated: 2026-12-21

  Break:
    en: Leaves the innermost loop.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttributeNode:
    en: An attribute that belongs to the graph rather than to the geometry.
    ar: سمة تتبع المخطط لا الشكل الهندسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a6d7a0

  BufferAttributeNode#instanced:
    en: Whether it advances once per instance, whatever the attribute's class.
    ar: ما إذا كانت تتقدم مرة لكل مثيل، أيًّا كان صنف السمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb20721d

  BufferAttributeNode#setUsage:
    en: Sets the `usage` of the buffer.
    ar: يضبط `usage` للمخزن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6292c51

  BufferAttributeNode#value:
    en: May be swapped for another of the same layout.
    ar: يمكن تبديلها بأخرى لها التخطيط نفسه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r13f2622

  bumpMap:
    en: Turns a height into a view-space normal, for `normalNode`.
    ar: ""
    enUpdated: 2026-12-21

  bumpMap/height:
    en: Its first component is used.
    ar: ""
    enUpdated: 2026-12-21

  bumpMap/normal:
    en: The view-space normal to tilt, such as the result of {@link normalMap}. By default it is the surface's own.
    ar: ""
    enUpdated: 2026-12-24

  bvec2:
    en: Makes a vector of two booleans.
    ar: ""
    enUpdated: 2026-12-21

  bvec3:
    en: Makes a vector of three booleans.
    ar: ""
    enUpdated: 2026-12-21

  bvec4:
    en: Makes a vector of four booleans.
    ar: ""
    enUpdated: 2026-12-21

  cameraFar:
    en: The distance to the camera's far plane.
    ar: ""
    enUpdated: 2026-12-21

  cameraNear:
    en: The distance to the camera's near plane.
    ar: ""
    enUpdated: 2026-12-21

  cameraPosition:
    en: Where the camera is, in world space.
    ar: ""
    enUpdated: 2026-12-21

  cameraProjectionMatrix:
    en: Maps view space to clip space.
    ar: ""
    enUpdated: 2026-12-21

  cameraProjectionMatrixInverse:
    en: Maps clip space to view space.
    ar: ""
    enUpdated: 2026-12-21

  cameraViewMatrix:
    en: Maps world space to view space.
    ar: ""
    enUpdated: 2026-12-21

  cameraWorldMatrix:
    en: Maps view space to world space.
    ar: ""
    enUpdated: 2026-12-21

  cbrt:
    en: The cube root, also of negative values.
    ar: ""
    enUpdated: 2026-12-21

  ceil:
    en: Rounds up.
    ar: ""
    enUpdated: 2026-12-21

  checker:
    en: Gives 0 and 1 in a pattern of two by two squares to each unit.
    ar: ""
    enUpdated: 2026-12-21

  checker/point:
    en: By default `uv()`.
    ar: ""
    enUpdated: 2026-12-21

  clamp:
    en: Keeps a value between two bounds, by default 0 and 1.
    ar: ""
    enUpdated: 2026-12-21

  clearcoat:
    en: The strength of the clear coat, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  clearcoatNormalView:
    en: The unit normal of a physical material's clear coat, in view space. On any other material it is the geometry's normal.
    ar: ""
    enUpdated: 2026-12-24

  clearcoatRoughness:
    en: The roughness of the clear coat, raised a little where the surface curves sharply.
    ar: ""
    enUpdated: 2026-12-24

  CodeMethods#addFlowCode:
    en: Adds code to the block that is being written.
    ar: يضيف شيفرة إلى الكتلة الجاري كتابتها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r09f0bfd

  CodeMethods#addLineFlowCode:
    en: Adds a statement to the block that is being written.
    ar: يضيف تعليمة إلى الكتلة الجاري كتابتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r35a7abc

  CodeMethods#format:
    en: Converts code from one type to another.
    ar: يحوّل الشيفرة من نوع إلى آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re5c5ffe

  CodeMethods#getComponentType:
    en: Gives the type of one component.
    ar: يعطي نوع مركّبة واحدة.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rcfcb488

  CodeMethods#getShaderStage:
    en: The stage that is being built.
    ar: المرحلة الجاري بناؤها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rb9d8063

  CodeMethods#getTypeFromLength:
    en: Gives the type with that many components.
    ar: يعطي النوع الذي له ذلك العدد من المركّبات.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r3efa6c9

  CodeMethods#getTypeLength:
    en: Counts the components of a type.
    ar: يعدّ مركّبات نوع.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r25ad590

  CodeMethods#isAvailable:
    en: Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
    ar: يبيّن ما إذا كان الجهاز يدعم ميزة، مثل `shader-f16` أو `float32Filterable`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfd81b52

  CodeMethods#isMatrix:
    en: Tells whether a type is a matrix.
    ar: يبيّن هل النوع مصفوفة تحويل.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r6e13a9c

  CodeMethods#isVector:
    en: Tells whether a type is a vector.
    ar: يبيّن هل النوع متجه.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r05541f8

  CodeMethods#shaderStage:
    en: The stage that is being built.
    ar: المرحلة الجاري بناؤها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb9d8063

  color:
    en: Makes a `vec3` in the working color space from what {@link Color} takes, or from nodes.
    ar: ""
    enUpdated: 2026-12-21

  colorSpaceToWorking:
    en: Converts a color to the working color space.
    ar: ""
    enUpdated: 2026-12-21

  compute:
    en: Makes a compute shader of a function's call.
    ar: ""
    enUpdated: 2026-12-21

  compute/count:
    en: Invocations.
    ar: ""
    enUpdated: 2026-12-21

  compute/workgroupSize:
    en: By default 64 in x.
    ar: ""
    enUpdated: 2026-12-21

  ComputeNode:
    en: A compute shader, run by `renderer.compute()`. Inside a material it runs before each render.
    ar: مظلِّل حوسبة تشغّله `renderer.compute()`. وداخل الخامة يُنفَّذ قبل كل تصيير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r07f7ef4

  ComputeNode#computeNode:
    en: What each invocation does.
    ar: ما تفعله كل تنفيذة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re431ce7

  ComputeNode#constructor/count:
    en: Invocations, or a `dispatchSize`.
    ar: عدد التنفيذات، أو `dispatchSize`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree152f1

  ComputeNode#count:
    en: The number of invocations. A shader with a barrier runs its last workgroup in full.
    ar: عدد التنفيذات. المظلِّل الذي فيه حاجز مزامنة ينفّذ مجموعة العمل الأخيرة كاملة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re600e8f

  ComputeNode#dispatchSize:
    en: Workgroups in x, y and z, or a buffer that holds them; used if there is no `count`.
    ar: عدد مجموعات العمل على x وy وz، أو مخزن يحتويه؛ يُستخدم عند غياب `count`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0e8ff46

  ComputeNode#isComputeNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  ComputeNode#onInit:
    en: Sets {@link ComputeNode#onInitFunction}.
    ar: يضبط {@link ComputeNode#onInitFunction}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r85ed013

  ComputeNode#onInitFunction:
    en: Called before the first run on a renderer.
    ar: تُستدعى قبل أول تشغيل على مصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd939c48

  ComputeNode#workgroupSize:
    en: Invocations in a workgroup, in x, y and z.
    ar: عدد التنفيذات في مجموعة العمل، على x وy وz.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r16f6a61

  Const:
    en: Computes a value at this point and keeps it, read-only.
    ar: ""
    enUpdated: 2026-12-21

  ConstNode:
    en: A value that is written into the shader's code.
    ar: قيمة تُكتب في شيفرة المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8297871

  ConstNode#constructor/nodeType:
    en: Without it, a number takes the type of what it is used with.
    ar: إن أُغفل، أخذ العدد نوع ما يُستخدم معه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r816b714

  ConstNode#isConstNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  ConstNode#value:
    en: A change shows only after `needsUpdate` is set.
    ar: لا يظهر التغيير إلا بعد ضبط `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r803b921

  Continue:
    en: Goes on with the next round of the innermost loop.
    ar: ""
    enUpdated: 2026-12-21

  cos:
    en: The cosine of an angle in radians.
    ar: ""
    enUpdated: 2026-12-21

  cosh:
    en: The hyperbolic cosine.
    ar: ""
    enUpdated: 2026-12-21

  cross:
    en: The cross product.
    ar: ""
    enUpdated: 2026-12-21

  cubeTexture:
    en: Samples a cube texture.
    ar: ""
    enUpdated: 2026-12-21

  cubeTexture/direction:
    en: In world space; by default the reflected or refracted line of sight.
    ar: ""
    enUpdated: 2026-12-21

  degrees:
    en: Converts radians to degrees.
    ar: ""
    enUpdated: 2026-12-21

  deltaTime:
    en: Seconds since the frame before.
    ar: ""
    enUpdated: 2026-12-21

  densityFogFactor:
    en: Rises from 0 toward 1 with the square of depth times density.
    ar: ""
    enUpdated: 2026-12-21

  determinant:
    en: The determinant of a matrix.
    ar: ""
    enUpdated: 2026-12-21

  dFdx:
    en: How much a value changes from this pixel to the one on its right.
    ar: ""
    enUpdated: 2026-12-21

  dFdy:
    en: How much a value changes from this pixel to the one above.
    ar: ""
    enUpdated: 2026-12-21

  difference:
    en: The absolute difference, component by component.
    ar: ""
    enUpdated: 2026-12-21

  diffuseColor:
    en: The color and alpha of the surface before it is lit. `setupDiffuseColor()` assigns it.
    ar: ""
    enUpdated: 2026-12-24

  diffuseContribution:
    en: "The color that a physically based surface scatters: `diffuseColor` without its metallic share."
    ar: ""
    enUpdated: 2026-12-24

  diffuseRoughness:
    en: How much diffuse shading is flattened, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  Discard:
    en: Drops the fragment, or does so only where a condition holds.
    ar: ""
    enUpdated: 2026-12-21

  dispersion:
    en: "How far transmitted light is split into colors: 20 divided by the Abbe number."
    ar: ""
    enUpdated: 2026-12-24

  distance:
    en: The distance between two points.
    ar: ""
    enUpdated: 2026-12-21

  div:
    en: Divides the first operand by the others; integers truncate.
    ar: ""
    enUpdated: 2026-12-21

  dot:
    en: The dot product.
    ar: ""
    enUpdated: 2026-12-21

  drawIndex:
    en: The index of the draw within a multi-draw. Where `geometry.indirectOffset` is a list, it is the position in that list. In any other draw it is 0.
    ar: ""
    enUpdated: 2026-12-24

  emissive:
    en: The light that the surface gives off. `setupLighting()` assigns it.
    ar: ""
    enUpdated: 2026-12-24

  EPSILON:
    en: One millionth, to keep divisors from zero.
    ar: ""
    enUpdated: 2026-12-21

  equal:
    en: Tests `a == b` for each component.
    ar: ""
    enUpdated: 2026-12-21

  equirectUV:
    en: Gives the UV of a direction in an equirectangular panorama.
    ar: ""
    enUpdated: 2026-12-21

  equirectUV/direction:
    en: A unit vector; `positionWorldDirection` by default.
    ar: ""
    enUpdated: 2026-12-21

  exp:
    en: Raises e to a power.
    ar: ""
    enUpdated: 2026-12-21

  exp2:
    en: Raises 2 to a power.
    ar: ""
    enUpdated: 2026-12-21

  faceDirection:
    en: -1 on the back faces of a double-sided material, otherwise 1.
    ar: ""
    enUpdated: 2026-12-21

  faceForward:
    en: Gives the first vector if the other two point against each other, otherwise its opposite.
    ar: ""
    enUpdated: 2026-12-21

  float:
    en: Makes or converts to a 32-bit float.
    ar: ""
    enUpdated: 2026-12-21

  floatBitsToInt:
    en: Reads the bits of floats as signed integers.
    ar: ""
    enUpdated: 2026-12-21

  floatBitsToUint:
    en: Reads the bits of floats as unsigned integers.
    ar: ""
    enUpdated: 2026-12-21

  floor:
    en: Rounds down.
    ar: ""
    enUpdated: 2026-12-21

  Fn:
    en: Defines a shader function. Its body runs when a shader is built, and is inlined at each call unless a layout gives the types of its parameters and result.
    ar: ""
    enUpdated: 2026-12-21

  fog:
    en: Blends a material's output toward a color; meant for `scene.fogNode`.
    ar: ""
    enUpdated: 2026-12-21

  fract:
    en: The fractional part, `x - floor(x)`.
    ar: ""
    enUpdated: 2026-12-21

  frameId:
    en: Counts the frames.
    ar: ""
    enUpdated: 2026-12-21

  frontFacing:
    en: Whether the pixel is on the front of its triangle; true outside the fragment stage.
    ar: ""
    enUpdated: 2026-12-21

  fwidth:
    en: The sum of the absolute changes to the next pixel in x and y.
    ar: ""
    enUpdated: 2026-12-21

  globalId:
    en: The coordinates of the invocation in the dispatch.
    ar: ""
    enUpdated: 2026-12-21

  glslFn:
    en: Defines a function in GLSL ES 3.00, for WebGL2.
    ar: ""
    enUpdated: 2026-12-21

  glslFn/includes:
    en: The functions and structs that it uses.
    ar: ""
    enUpdated: 2026-12-21

  GLSLNodeBuilder:
    en: Builds shaders in GLSL ES 3.00, for WebGL2.
    ar: يبني المظلِّلات بلغة GLSL ES 3.00، لأجل WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r461fb9d

  GLSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    ar: يجمّع الشيفرة المصدرية لكل مرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8bbdf42

  GLSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    ar: يوفّر ميزات الجهاز.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r1f8c615

  GLSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language.
    ar: يفعّل امتدادًا للغة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc30ccad

  GLSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend. Throws if the device cannot.
    ar: يجعل لونين من مرحلة الشظايا مصدرَي عملية مزج واحدة. يطلق خطأ إذا لم يدعم الجهاز ذلك.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: ra26da78

  GLSLNodeBuilder#enableHardwareClipping:
    en: Allows `getClipDistance()`, and throws if the device lacks it.
    ar: يتيح `getClipDistance()`، ويطلق خطأ إن لم يدعمها الجهاز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0c0b898

  GLSLNodeBuilder#enableHardwareClipping/planeCount:
    en: How many distances the vertex stage writes.
    ar: عدد المسافات التي تكتبها مرحلة الرؤوس.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r7abbb16

  GLSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    ar: يعطي شيفرة المظلِّل لنوع مصفوفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3eb619d

  GLSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    ar: يعطي شيفرة المظلِّل لحجم مستوى mip، بالتكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0766551

  GLSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    ar: يقرأ تكسلًا واحدًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf292beb

  GLSLNodeBuilder#getAttributes:
    en: Declares the attributes of the vertex stage.
    ar: يصرّح بسمات مرحلة الرؤوس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r807646c

  GLSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    ar: يعطي اسم الدالة التي تقرأ البتات على أنها من نوع آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r211d594

  GLSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    ar: يعطي اسم المصفوفة التي تتلقى مسافات الرأس عن مستويات القص.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4f9b993

  GLSLNodeBuilder#getDirectives:
    en: Lists the extensions of a stage.
    ar: يسرد امتدادات مرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0ffd48b

  GLSLNodeBuilder#getDrawIndex:
    en: Gives the shader code for the index of the draw within a multi-draw, in the vertex stage.
    ar: يعطي شيفرة المظلِّل لفهرس عملية الرسم ضمن الرسم المتعدد، في مرحلة الرؤوس.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r54342ed

  GLSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    ar: يعطي اسم الدالة التي تحزم عددين عشريين في عدد صحيح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2958350

  GLSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ar: "`snorm` أو `unorm` أو `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2cc60c

  GLSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    ar: يعطي اسم الدالة التي تستخرج عددين عشريين من عدد صحيح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re0180c2

  GLSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ar: "`snorm` أو `unorm` أو `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2cc60c

  GLSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels, from the top left.
    ar: يعطي شيفرة المظلِّل لموضع الشظية بالبكسل، بدءًا من أعلى اليسار.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3263e71

  GLSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    ar: يعطي اسم المُخرَج الذي يتلقى عمق الشظية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r43f351b

  GLSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    ar: يعطي شيفرة المظلِّل التي تختبر كون الوجه أماميًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r524c5e0

  GLSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    ar: يعطي اسم الدالة التي تحل محل مؤثر، إن لزمت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r49b081e

  GLSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    ar: نوع أطراف العملية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5b4d1a2

  GLSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index.
    ar: يعطي شيفرة المظلِّل لفهرس المثيل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7063f46

  GLSLNodeBuilder#getMethod:
    en: Names a built-in function.
    ar: يعطي اسم دالة مدمجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6ef6c7a

  GLSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    ar: يسرد أعضاء بنية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3eb60db

  GLSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    ar: يصرّح بالبنى، وهي مشتركة بين كل المراحل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r693bc72

  GLSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    ar: يعطي شيفرة المظلِّل التي تختار بين قيمتين.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r81e880e

  GLSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    ar: يعطي شيفرة المظلِّل لنوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbe2cb10

  GLSLNodeBuilder#getUniforms:
    en: Declares the uniforms and textures of a stage.
    ar: يصرّح بالمتغيرات الموحّدة والأنسجة لمرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5dda98f

  GLSLNodeBuilder#getVar:
    en: Declares a variable.
    ar: يصرّح بمتغير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r640dedc

  GLSLNodeBuilder#getVar/count:
    en: Makes it an array.
    ar: يجعله مصفوفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9d6384b

  GLSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    ar: يصرّح بالمتغيرات التي تتشاركها كل دوال المرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8f263d1

  GLSLNodeBuilder#getVaryings:
    en: Declares the varyings.
    ar: يصرّح بالمتغيرات المستوفاة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re00c39f

  GLSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    ar: يعطي شيفرة المظلِّل لفهرس الرأس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r71541c0

  GLSLNodeBuilder#isFlipY:
    en: Tells whether pixels may be counted from the bottom, as they are in GLSL.
    ar: يبيّن ما إذا كانت البكسلات قد تُعدّ من الأسفل، كما في GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4dc2bf4

  grayscale:
    en: The gray that is as bright as a color.
    ar: ""
    enUpdated: 2026-12-21

  grayscale/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    ar: ""
    enUpdated: 2026-12-24

  greaterThan:
    en: Tests `a > b` for each component.
    ar: ""
    enUpdated: 2026-12-21

  greaterThanEqual:
    en: Tests `a >= b` for each component.
    ar: ""
    enUpdated: 2026-12-21

  HALF_PI:
    en: A quarter turn, in radians.
    ar: ""
    enUpdated: 2026-12-21

  hash:
    en: Gives a random number from 0 to 1 for the integer part of a seed. It is the PCG hash of Jarzynski and Olano, "Hash Functions for GPU Rendering" (2020).
    ar: ""
    enUpdated: 2026-12-21

  hue:
    en: Turns a color about the axis of the grays, by Rodrigues' formula.
    ar: ""
    enUpdated: 2026-12-21

  hue/angle:
    en: In radians; by default 1.
    ar: ""
    enUpdated: 2026-12-21

  If:
    en: Runs statements only where a condition holds.
    ar: ""
    enUpdated: 2026-12-21

  IfChain:
    en: The branches that may follow an `If`.
    ar: الفروع التي يمكن أن تلي `If`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5504fba

  IfChain#Else:
    en: Runs if no branch before it did.
    ar: يُنفَّذ إن لم يُنفَّذ أي فرع قبله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2e9ace

  IfChain#ElseIf:
    en: Runs if no branch before it did and its condition holds.
    ar: يُنفَّذ إن لم يُنفَّذ أي فرع قبله وتحقق شرطه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc75c7c9

  instancedArray:
    en: Makes a storage buffer with one element for each instance.
    ar: ""
    enUpdated: 2026-12-21

  instancedArray/contents:
    en: The number of elements, or their values.
    ar: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute:
    en: Reads one value for each instance from a buffer of its own.
    ar: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute/offset:
    en: Numbers before the first value.
    ar: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute/stride:
    en: Numbers from one value to the next.
    ar: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute/type:
    en: Needed unless the source is an attribute.
    ar: ""
    enUpdated: 2026-12-21

  instanceIndex:
    en: The index of the instance being drawn, or of the invocation in a compute shader.
    ar: ""
    enUpdated: 2026-12-21

  int:
    en: Makes or converts to a signed 32-bit integer, dropping any fraction.
    ar: ""
    enUpdated: 2026-12-21

  intBitsToFloat:
    en: Reads the bits of signed integers as floats.
    ar: ""
    enUpdated: 2026-12-21

  inverse:
    en: The inverse of a matrix.
    ar: ""
    enUpdated: 2026-12-21

  inverseSqrt:
    en: One divided by the square root.
    ar: ""
    enUpdated: 2026-12-21

  invocationLocalIndex:
    en: The index of the invocation in its workgroup.
    ar: ""
    enUpdated: 2026-12-21

  invocationSubgroupIndex:
    en: The index of the invocation in its subgroup. Needs the feature `subgroups`.
    ar: ""
    enUpdated: 2026-12-21

  ior:
    en: The index of refraction of a physical material.
    ar: ""
    enUpdated: 2026-12-24

  iridescence:
    en: The strength of thin-film colors, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  iridescenceIOR:
    en: The index of refraction of the thin film.
    ar: ""
    enUpdated: 2026-12-24

  iridescenceThickness:
    en: The thickness of the thin film, in nanometers.
    ar: ""
    enUpdated: 2026-12-24

  ivec2:
    en: Makes a vector of two signed integers.
    ar: ""
    enUpdated: 2026-12-21

  ivec3:
    en: Makes a vector of three signed integers.
    ar: ""
    enUpdated: 2026-12-21

  ivec4:
    en: Makes a vector of four signed integers.
    ar: ""
    enUpdated: 2026-12-21

  length:
    en: The length of a vector.
    ar: ""
    enUpdated: 2026-12-21

  lengthSq:
    en: The squared length of a vector.
    ar: ""
    enUpdated: 2026-12-21

  lessThan:
    en: Tests `a < b` for each component.
    ar: ""
    enUpdated: 2026-12-21

  lessThanEqual:
    en: Tests `a <= b` for each component.
    ar: ""
    enUpdated: 2026-12-21

  localId:
    en: The coordinates of the invocation in its workgroup.
    ar: ""
    enUpdated: 2026-12-21

  log:
    en: The natural logarithm.
    ar: ""
    enUpdated: 2026-12-21

  log2:
    en: The logarithm to base 2.
    ar: ""
    enUpdated: 2026-12-21

  Loop:
    en: "Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges nest, with the counters `i`, `j` and `k`. Write it inside `Fn`. Outside, it warns, and runs only in a shader that uses what it returns, which is a node whose value is zero."
    ar: ""
    enUpdated: 2026-12-25

  luminance:
    en: How bright a linear color looks.
    ar: ""
    enUpdated: 2026-12-21

  luminance/weights:
    en: By default those of the working color space.
    ar: ""
    enUpdated: 2026-12-21

  mat2:
    en: "Makes a 2×2 matrix: plain numbers go row by row, nodes column by column."
    ar: ""
    enUpdated: 2026-12-21

  mat3:
    en: "Makes a 3×3 matrix: plain numbers go row by row, nodes column by column."
    ar: ""
    enUpdated: 2026-12-21

  mat4:
    en: "Makes a 4×4 matrix: plain numbers go row by row, nodes column by column."
    ar: ""
    enUpdated: 2026-12-21

  matcapUV:
    en: Where to sample a picture of a lit sphere for this pixel's normal.
    ar: ""
    enUpdated: 2026-12-21

  materialColor:
    en: The material's `color` times its `map`, with the map's alpha.
    ar: ""
    enUpdated: 2026-12-21

  materialEmissive:
    en: The material's `emissive` times its intensity and its map.
    ar: ""
    enUpdated: 2026-12-21

  materialMetalness:
    en: The material's `metalness` times its map.
    ar: ""
    enUpdated: 2026-12-21

  materialNormal:
    en: The view-space normal that the material's normal map or bump map gives.
    ar: ""
    enUpdated: 2026-12-21

  materialOpacity:
    en: The material's `opacity` times its `alphaMap`.
    ar: ""
    enUpdated: 2026-12-21

  materialRoughness:
    en: The material's `roughness` times its map.
    ar: ""
    enUpdated: 2026-12-21

  MathNode:
    en: A call of a built-in function.
    ar: استدعاء لدالة مدمجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3330188

  MathNode#constructor/method:
    en: Such as `sin` or `mix`.
    ar: مثل `sin` أو `mix`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8ba278f

  max:
    en: The largest operand, component by component.
    ar: ""
    enUpdated: 2026-12-21

  MemberType:
    en: "The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct."
    ar: "نوع عضو في بنية: اسم مثل `vec3` أو `float[4]`، أو بنية أخرى."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r61128a8

  metalness:
    en: How metallic the surface is, from 0 to 1. The colors derived from it do not follow a later change.
    ar: ""
    enUpdated: 2026-12-24

  min:
    en: The smallest operand, component by component.
    ar: ""
    enUpdated: 2026-12-21

  mix:
    en: Blends linearly from the first operand to the second, by the third.
    ar: ""
    enUpdated: 2026-12-21

  mod:
    en: "Gives the remainder: truncated for integers, floored for floats."
    ar: ""
    enUpdated: 2026-12-21

  modelNormalMatrix:
    en: Maps the object's normals to world space.
    ar: ""
    enUpdated: 2026-12-21

  modelPosition:
    en: Where the object's origin is, in world space.
    ar: ""
    enUpdated: 2026-12-21

  modelScale:
    en: The object's scale in world space, without sign.
    ar: ""
    enUpdated: 2026-12-21

  modelViewMatrix:
    en: Maps the object's local space to view space.
    ar: ""
    enUpdated: 2026-12-21

  modelViewProjection:
    en: The position in clip space.
    ar: ""
    enUpdated: 2026-12-21

  modelWorldMatrix:
    en: Maps the object's local space to world space.
    ar: ""
    enUpdated: 2026-12-21

  mul:
    en: Multiplies components, or matrices as in linear algebra.
    ar: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float:
    en: A sum of ever finer and weaker noise, in three dimensions.
    ar: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/amplitude:
    en: Multiplies the result.
    ar: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/diminish:
    en: Multiplies the strength from one octave to the next; by default 0.5.
    ar: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/lacunarity:
    en: Multiplies the frequency from one octave to the next; by default 2.
    ar: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/octaves:
    en: By default 3.
    ar: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/point:
    en: By default `uv()`.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_float:
    en: Smooth noise from about -1 to 1, in two or three dimensions.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_float/amplitude:
    en: Multiplies the result.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_float/pivot:
    en: Added to the result.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_float/point:
    en: By default `uv()`.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_vec3:
    en: Three unrelated channels of {@link mx_noise_float}.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/amplitude:
    en: Multiplies the result.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/pivot:
    en: Added to the result.
    ar: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/point:
    en: By default `uv()`.
    ar: ""
    enUpdated: 2026-12-21

  negate:
    en: Flips the sign.
    ar: ""
    enUpdated: 2026-12-21

  Node:
    en: One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader code in `generate()`.
    ar: خطوة واحدة من مظلِّل. يصف الصنف الفرعي نفسه بعقد أخرى في `setup()`، أو يكتب شيفرة المظلِّل في `generate()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re2f3b7b

  Node#analyze:
    en: "The second stage: counts the uses of the children, to find which values to keep in variables."
    ar: "المرحلة الثانية: تحصي استخدامات الأبناء، لمعرفة القيم التي تُحفظ في متغيرات."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r459e36a

  Node#analyze/output:
    en: The node that first used this one.
    ar: أول عقدة استخدمت هذه العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r46aa8aa

  Node#build:
    en: Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
    ar: ينفّذ مرحلة الباني الحالية على هذه العقدة. يعطي الإعدادُ عقدة، والتحليلُ null، والتوليدُ شيفرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbc17bff

  Node#build/output:
    en: The type to convert the code to.
    ar: النوع الذي تُحوَّل إليه الشيفرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2b1335e

  Node#customCacheKey:
    en: Override it to give a number for the state that shapes the code; a change rebuilds the shader.
    ar: أعد تعريفه ليعطي رقمًا يمثّل الحالة المؤثرة في الشيفرة؛ وإذا تغيّر أُعيد بناء المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf797bcb

  Node#deserialize:
    en: Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
    ar: يقرأ ما كتبته `serialize()`، آخذًا الأبناء من `json.meta.nodes`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r64a6c02

  Node#dispose:
    en: Sends the `dispose` event, on which renderers free what they hold for the node.
    ar: يرسل الحدث `dispose`، فتحرّر المصيِّرات ما تحتفظ به للعقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5eef8c1

  Node#generate:
    en: "The third stage: returns the shader code of the result."
    ar: "المرحلة الثالثة: تعيد شيفرة المظلِّل للنتيجة."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdd977ad

  Node#generate/output:
    en: The type of the result.
    ar: نوع النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r976aca8

  Node#generateNodeType:
    en: Determines the type of the result.
    ar: يحدد نوع النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r44b6e75

  Node#getArrayCount:
    en: Gives the length of an array, and null for other types.
    ar: يعطي طول المصفوفة، وnull للأنواع الأخرى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9d41aa0

  Node#getCacheKey:
    en: Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
    ar: يعطي رقمًا يتغير حين تُستبدل إحدى عقد المخطط أو تُحدَّث أو يتغير مفتاحها المخصص.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6e76b2d

  Node#getCacheKey/force:
    en: Recomputes it, even if no node had `needsUpdate` set.
    ar: يعيد حسابه، وإن لم يُضبط `needsUpdate` في أي عقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1f7da5b

  Node#getCacheKey/ignores:
    en: Nodes to leave out.
    ar: العقد المراد استبعادها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra4cf277

  Node#getChildren:
    en: Yields the nodes in the public properties, also those inside arrays and plain objects.
    ar: يُنتج تباعًا العقد الموجودة في الخصائص العامة، ومنها ما في المصفوفات والكائنات البسيطة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3ee2df4

  Node#getElementType:
    en: Gives the type of one component, column or array element.
    ar: يعطي نوع مركّبة واحدة أو عمود أو عنصر مصفوفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r638b2bb

  Node#getHash:
    en: Nodes with equal hashes are built as one. By default it is the uuid.
    ar: العقد المتساوية في قيمة التجزئة تُبنى عقدةً واحدة. والقيمة الافتراضية هي uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r512a81d

  Node#getMemberType:
    en: Gives the type of a struct's member, or `void` if there is none.
    ar: يعطي نوع عضو في بنية، أو `void` إن لم يوجد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd2897c4

  Node#getNodeType:
    en: Determines the type of the result.
    ar: يحدد نوع النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r44b6e75

  Node#getScope:
    en: Gives the node that an assignment to this one changes.
    ar: يعطي العقدة التي تتغير عند الإسناد إلى هذه العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3340867

  Node#getSerializeChildren:
    en: Lists the children, each with the property that holds it.
    ar: يسرد الأبناء، كلًّا مع الخاصية التي تحمله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfc60093

  Node#getShared:
    en: Gives the first node of the build that has this node's hash.
    ar: يعطي أول عقدة في عملية البناء لها قيمة تجزئة هذه العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf55ec37

  Node#getUpdateAfterType:
    en: Tells how often `updateAfter()` runs.
    ar: يبيّن وتيرة تنفيذ `updateAfter()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r669a64f

  Node#getUpdateBeforeType:
    en: Tells how often `updateBefore()` runs.
    ar: يبيّن وتيرة تنفيذ `updateBefore()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra9952bc

  Node#getUpdateType:
    en: Tells how often `update()` runs.
    ar: يبيّن وتيرة تنفيذ `update()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r14691fb

  Node#global:
    en: Whether the node is built once for a whole shader function, whatever context uses it.
    ar: ما إذا كانت العقدة تُبنى مرة واحدة لدالة المظلِّل كلها، أيًّا كان السياق الذي يستخدمها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r69949e3

  Node#id:
    en: An integer that increases with each new node.
    ar: عدد صحيح يزداد مع كل عقدة جديدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27cbe2d

  Node#isGlobal:
    en: Tells whether the node is {@link Node#global} in this build.
    ar: يبيّن ما إذا كانت العقدة {@link Node#global} في عملية البناء هذه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r76bfce0

  Node#isNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  Node#name:
    en: Names the value in the generated shader.
    ar: اسم القيمة في المظلِّل المولَّد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0061915

  Node#needsUpdate:
    en: Set it to true to rebuild the shaders that hold the node.
    ar: اضبطه على true لإعادة بناء المظلِّلات التي تضم العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r243a1d7

  Node#nodeType:
    en: The type of the result, such as `vec3`; null if it follows from other nodes.
    ar: نوع النتيجة، مثل `vec3`؛ أو null إن كان يُستنتج من عقد أخرى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdb5590a

  Node#onFrameUpdate:
    en: Calls back once a frame.
    ar: يستدعي دالة رد النداء مرة في كل إطار.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7f00f4e

  Node#onObjectUpdate:
    en: Calls back for each object that is drawn.
    ar: يستدعي دالة رد النداء لكل كائن يُرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra053246

  Node#onReference:
    en: Makes a callback the node's `updateReference()`.
    ar: يجعل دالة رد النداء هي `updateReference()` للعقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb042721

  Node#onRenderUpdate:
    en: Calls back once a render.
    ar: يستدعي دالة رد النداء مرة في كل تصيير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf6e58ff

  Node#onUpdate:
    en: Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
    ar: يجعل دالة رد النداء هي `update()` للعقدة. ويتخذ المتغير الموحّد ما تعيده قيمةً له.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r87afc31

  Node#parents:
    en: Whether a build lists the node's users in `builder.getNodeProperties(node).parents`.
    ar: ما إذا كانت عملية البناء تسرد العقد التي تستخدم هذه العقدة في `builder.getNodeProperties(node).parents`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd01a9b7

  Node#serialize:
    en: Writes the node's state into `json`, with its children as uuids.
    ar: يكتب حالة العقدة في `json`، ممثِّلًا أبناءها بمعرّفات uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8cb3704

  Node#setName:
    en: Sets {@link Node#name}.
    ar: يضبط {@link Node#name}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3e8fa4e

  Node#setup:
    en: The first stage of a build. Return the node that stands in for this one, if there is any.
    ar: المرحلة الأولى من البناء. أعِد العقدة التي تنوب عن هذه العقدة، إن وُجدت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b8467e

  Node#toJSON:
    en: Writes the graph as data that {@link NodeLoader} reads.
    ar: يكتب المخطط على هيئة بيانات يقرؤها {@link NodeLoader}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r672441b

  Node#toJSON/meta:
    en: Collects nodes and textures; without it the result holds them.
    ar: يجمع العقد والأنسجة؛ وإن أُغفل، ضُمِّنت في النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1bc0182

  Node#traverse:
    en: Visits this node and each node below it once, parents first.
    ar: يزور هذه العقدة وكل عقدة تحتها مرة واحدة، بدءًا بالآباء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5f27233

  Node#type:
    en: The `type` of the node's class.
    ar: قيمة `type` لصنف العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9b87f97

  Node#update:
    en: Runs before the uniforms are read. Return false to be asked again.
    ar: يُنفَّذ قبل قراءة المتغيرات الموحّدة. أعِد false ليُستدعى مجددًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6267544

  Node#updateAfter:
    en: Runs after the draw. Return false to be asked again.
    ar: يُنفَّذ بعد الرسم. أعِد false ليُستدعى مجددًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3f05c83

  Node#updateAfterType:
    en: How often `updateAfter()` runs.
    ar: وتيرة تنفيذ `updateAfter()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc1c1a6d

  Node#updateBefore:
    en: Runs before the draw is prepared, and may render. Return false to be asked again.
    ar: يُنفَّذ قبل تحضير الرسم، ويمكنه إجراء تصيير. أعِد false ليُستدعى مجددًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r51fcf9a

  Node#updateBeforeType:
    en: How often `updateBefore()` runs.
    ar: وتيرة تنفيذ `updateBefore()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9a45401

  Node#updateReference:
    en: Gives the object that the node currently refers to. Updates are tracked for each such object.
    ar: يعطي الكائن الذي تشير إليه العقدة حاليًا. تُتتبَّع التحديثات لكل كائن من هذه الكائنات على حدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra07bf4f

  Node#updateType:
    en: How often `update()` runs.
    ar: وتيرة تنفيذ `update()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r51563cd

  Node#uuid:
    en: Identifies the node, also in JSON.
    ar: معرّف العقدة، في JSON أيضًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5f3adb0

  Node#version:
    en: Counts how often `needsUpdate` was set.
    ar: يحصي مرات ضبط `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1db91e1

  Node.type:
    en: The name under which the class is saved and loaded.
    ar: الاسم الذي يُحفظ به الصنف ويُحمَّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b67f00

  NodeAccess:
    en: What a shader may do with a storage buffer or storage texture.
    ar: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_ONLY:
    en: Allows only reading.
    ar: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_WRITE:
    en: Allows reading and writing.
    ar: ""
    enUpdated: 2026-12-21

  NodeAccess.WRITE_ONLY:
    en: Allows only writing.
    ar: ""
    enUpdated: 2026-12-21

  NodeBuilder:
    en: |-
      Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.

      Your nodes may read the builder's `material`, `geometry`, `object`, `scene`, `camera` and `renderer`. A renderer then runs your code twice, first with stand-ins that note what it reads. It uses the shader wherever those values are the same, and builds another when one of them changes.
    ar: |-
      يحوّل مخططات العقد إلى مظلِّلات، بلغة الصنف الفرعي. استخدم كل بانٍ لعملية بناء واحدة.

      يجوز لعقدك أن تقرأ من الباني `material` و`geometry` و`object` و`scene` و`camera` و`renderer`. عندئذ ينفّذ المصيِّر شيفرتك مرتين، الأولى ببدائل تسجّل ما تقرؤه. ويستخدم المظلِّل حيثما تطابقت تلك القيم، ويبني غيره حين تتغير إحداها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: re8427c7

  NodeBuilder#addNode:
    en: Registers a node for updates, even if it adds no code.
    ar: يسجّل عقدة لتتلقى التحديثات، وإن لم تضف أي شيفرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9e87606

  NodeBuilder#build:
    en: Builds the material's shaders.
    ar: يبني مظلِّلات الخامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc139f27

  NodeBuilder#buildCompute:
    en: Builds a compute shader.
    ar: يبني مظلِّل حوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc13ea65

  NodeBuilder#buildFunctionCode:
    en: Gives the source of a function that has a layout.
    ar: يعطي الشيفرة المصدرية لدالة لها تخطيط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r02df09b

  NodeBuilder#buildFunctionCode/shaderNode:
    en: The `shaderNode` of what `Fn()` returns.
    ar: الخاصية `shaderNode` لما تعيده `Fn()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8edade8

  NodeBuilder#buildStage:
    en: The step that the build is in.
    ar: الخطوة التي بلغها البناء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r891f7db

  NodeBuilder#camera:
    en: The camera in use.
    ar: الكاميرا المستخدمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdce469d

  NodeBuilder#computeShader:
    en: The source of the compute stage, once built.
    ar: الشيفرة المصدرية لمرحلة الحوسبة، بعد بنائها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0b83cc3

  NodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    ar: يوفّر ميزات الجهاز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1f8c615

  NodeBuilder#context:
    en: Data that your nodes share during a build. It starts with the `material`, and a {@link LightingModel} finds its variables here.
    ar: بيانات تتشاركها عقدك أثناء البناء. تحوي في البداية `material`، وفيها يجد {@link LightingModel} متغيراته.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: re92a387

  NodeBuilder#directives:
    en: For each stage, the directives or extensions that it turns on.
    ar: التوجيهات أو الامتدادات التي تفعّلها كل مرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r93900bf

  NodeBuilder#fragmentShader:
    en: The source of the fragment stage, once built.
    ar: الشيفرة المصدرية لمرحلة الشظايا، بعد بنائها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5b1a55e

  NodeBuilder#generateConst:
    en: Gives the code of a constant; zero by default.
    ar: يعطي شيفرة ثابت؛ وقيمته الافتراضية صفر.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r376b10b

  NodeBuilder#geometry:
    en: The geometry that feeds the shader.
    ar: الشكل الهندسي الذي يغذّي المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1f98c39

  NodeBuilder#getDataFromNode:
    en: Gives an object in which a node may keep what it likes, for one stage of this build.
    ar: يعطي كائنًا تحفظ فيه العقدة ما تشاء، لمرحلة واحدة من عملية البناء هذه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: radab023

  NodeBuilder#getNodeProperties:
    en: Gives the object that carries a node's values from `setup()` to `generate()`.
    ar: يعطي الكائن الذي ينقل قيم العقدة من `setup()` إلى `generate()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r031804b

  NodeBuilder#getPropertyName:
    en: Gives the code that names a uniform, a varying or a variable.
    ar: يعطي الشيفرة التي تسمّي متغيرًا موحّدًا أو مستوفى أو عاديًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1591da8

  NodeBuilder#getUniformBufferLimit:
    en: Gives the most bytes that a block of uniforms may take.
    ar: يعطي أقصى عدد من البايتات يمكن أن تشغله كتلة متغيرات موحّدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4c4bc29

  NodeBuilder#getUniformFromNode:
    en: Assigns a uniform its slot, which is the same in all stages.
    ar: يخصص للمتغير الموحّد خانته، وهي نفسها في كل المراحل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re9e19fc

  NodeBuilder#getUniformFromNode/type:
    en: For an array, the type of one element.
    ar: في حالة المصفوفة، نوع عنصر واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r34540cc

  NodeBuilder#getVarFromNode:
    en: Gives a node's own variable, which `getPropertyName()` names.
    ar: يعطي المتغير الخاص بعقدة، الذي يعطي `getPropertyName()` اسمه.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: ra4849dc

  NodeBuilder#hasGeometryAttribute:
    en: Tells whether the geometry has an attribute.
    ar: يبيّن هل للشكل الهندسي سمة معيّنة.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: raf41fca

  NodeBuilder#isWGSL:
    en: Whether the language is WGSL rather than GLSL.
    ar: ما إذا كانت اللغة WGSL لا GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2a10e4c

  NodeBuilder#material:
    en: The material to build.
    ar: الخامة المراد بناؤها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r278d078

  NodeBuilder#object:
    en: The object to build for; null for a compute shader.
    ar: الكائن الذي يجري البناء لأجله؛ وnull لمظلِّل الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r50d4f00

  NodeBuilder#renderer:
    en: The renderer that will run the shader.
    ar: المصيِّر الذي سيشغّل المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r18697d3

  NodeBuilder#scene:
    en: The scene being drawn.
    ar: المشهد الجاري رسمه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf76fa9e

  NodeBuilder#uniformGroups:
    en: For each stage, the blocks of uniforms that it reads, by how often they change.
    ar: كتل المتغيرات الموحّدة التي تقرؤها كل مرحلة، بحسب وتيرة تغيّرها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re69fbb7

  NodeBuilder#vertexShader:
    en: The source of the vertex stage, once built.
    ar: الشيفرة المصدرية لمرحلة الرؤوس، بعد بنائها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r766652d

  NodeFrame:
    en: What is being drawn, as the update methods of nodes see it.
    ar: ما يجري رسمه، كما تراه دوال التحديث في العقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r55ac15c

  NodeFrame#camera:
    en: The camera in use; null in a compute pass.
    ar: الكاميرا المستخدمة؛ وnull في تمريرة الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbffdb12

  NodeFrame#deltaTime:
    en: Seconds since the frame before.
    ar: الثواني المنقضية منذ الإطار السابق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r11ed2e1

  NodeFrame#frameId:
    en: Counts the frames.
    ar: يحصي الإطارات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc478f29

  NodeFrame#geometry:
    en: The geometry being drawn; null in a compute pass.
    ar: الشكل الهندسي الجاري رسمه؛ وnull في تمريرة الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re5af522

  NodeFrame#material:
    en: The material being drawn; null in a compute pass.
    ar: الخامة الجاري رسمها؛ وnull في تمريرة الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb7ad8ef

  NodeFrame#object:
    en: The object being drawn; null in a compute pass.
    ar: الكائن الجاري رسمه؛ وnull في تمريرة الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8f828fc

  NodeFrame#renderer:
    en: The renderer at work.
    ar: المصيِّر القائم بالعمل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8559f20

  NodeFrame#renderId:
    en: Differs for each render.
    ar: يختلف في كل تصيير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r45c447f

  NodeFrame#scene:
    en: The scene being drawn; null in a compute pass.
    ar: المشهد الجاري رسمه؛ وnull في تمريرة الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfe206c6

  NodeFrame#time:
    en: Seconds since the first frame.
    ar: الثواني المنقضية منذ الإطار الأول.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9ee49ff

  NodeFrame#update:
    en: "Starts a frame: advances `frameId`, `time` and `deltaTime`."
    ar: "يبدأ إطارًا: يقدّم `frameId` و`time` و`deltaTime`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd2fb5a

  NodeFrame#updateAfterNode:
    en: Calls the node's `updateAfter()` if it is due.
    ar: يستدعي `updateAfter()` للعقدة إن حان وقتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r405f226

  NodeFrame#updateBeforeNode:
    en: Calls the node's `updateBefore()` if it is due.
    ar: يستدعي `updateBefore()` للعقدة إن حان وقتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc6fe59c

  NodeFrame#updateNode:
    en: Calls the node's `update()` if it is due.
    ar: يستدعي `update()` للعقدة إن حان وقتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rea0e3f8

  NodeJSON:
    en: A node as plain data. A subclass adds entries of its own.
    ar: عقدة على هيئة بيانات بسيطة. يضيف الصنف الفرعي عناصر خاصة به.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r553521b

  NodeMeta:
    en: What has been written so far, or read so far, by uuid.
    ar: ما كُتب أو قُرئ حتى الآن، بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1994efa

  NodeMeta#images:
    en: The JSON of the textures' images.
    ar: بيانات JSON لصور الأنسجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd47bfee

  NodeMeta#nodes:
    en: JSON while writing, nodes while reading.
    ar: بيانات JSON عند الكتابة، وعقد عند القراءة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2dbfa4c

  NodeMeta#textures:
    en: JSON while writing, textures while reading.
    ar: بيانات JSON عند الكتابة، وأنسجة عند القراءة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reff611c

  nodeObject:
    en: Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
    ar: ""
    enUpdated: 2026-12-21

  NodeUpdateType:
    en: "How often a node's update method runs: never, or once a frame, a render or an object."
    ar: ""
    enUpdated: 2026-12-21

  NodeUpdateType.FRAME:
    en: Runs once per frame.
    ar: ""
    enUpdated: 2026-12-21

  NodeUpdateType.NONE:
    en: Never runs.
    ar: ""
    enUpdated: 2026-12-21

  NodeUpdateType.OBJECT:
    en: Runs for each object that is drawn.
    ar: ""
    enUpdated: 2026-12-21

  NodeUpdateType.RENDER:
    en: Runs once per render.
    ar: ""
    enUpdated: 2026-12-21

  NodeValue:
    en: A node, or a JavaScript value that stands for a constant.
    ar: عقدة، أو قيمة JavaScript تمثّل ثابتًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6866047

  normalGeometry:
    en: The geometry's `normal` attribute, unchanged.
    ar: ""
    enUpdated: 2026-12-21

  normalize:
    en: Scales a vector to length 1.
    ar: ""
    enUpdated: 2026-12-21

  normalLocal:
    en: The vertex normal in the object's space, after morphing, skinning and instancing.
    ar: ""
    enUpdated: 2026-12-21

  normalMap:
    en: Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
    ar: ""
    enUpdated: 2026-12-21

  normalMap/scale:
    en: Multiplies x and y.
    ar: ""
    enUpdated: 2026-12-21

  normalView:
    en: The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
    ar: ""
    enUpdated: 2026-12-21

  normalWorld:
    en: The unit shading normal in world space.
    ar: ""
    enUpdated: 2026-12-21

  not:
    en: True where the operand is false.
    ar: ""
    enUpdated: 2026-12-21

  notEqual:
    en: Tests `a != b` for each component.
    ar: ""
    enUpdated: 2026-12-21

  numWorkgroups:
    en: The number of workgroups in the dispatch.
    ar: ""
    enUpdated: 2026-12-21

  oneMinus:
    en: Subtracts a value from 1.
    ar: ""
    enUpdated: 2026-12-21

  OperationNode:
    en: An operator, built-in function or statement, applied to its arguments.
    ar: مؤثر أو دالة مدمجة أو تعليمة، مطبَّقة على وسائطها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9f0d377

  OperationNode#isMathNode:
    en: Whether it calls a built-in function.
    ar: ما إذا كانت تستدعي دالة مدمجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r51e79d4

  OperationNode#isOperationNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  OperationNode#isOperatorNode:
    en: Whether it is an operator, such as `+`.
    ar: ما إذا كانت مؤثرًا، مثل `+`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4da5513

  OperationNode#isVarNode:
    en: Whether it declares a variable.
    ar: ما إذا كانت تصرّح بمتغير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r18d022f

  OperationNode#isVaryingNode:
    en: Whether it is a varying.
    ar: ما إذا كانت متغيرًا مستوفى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27857b5

  OperationNode#op:
    en: The name of the operation, such as `add`.
    ar: اسم العملية، مثل `add`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rab55e2a

  OperationNode#setInterpolation:
    en: Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
    ar: يختار طريقة استيفاء المتغير المستوفى. لا يدعم WebGL2 أيًّا من `linear` و`sample`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra10d615

  OperatorNode:
    en: An operation that is written as a symbol.
    ar: عملية تُكتب برمز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re1afc91

  OperatorNode#constructor/op:
    en: Such as `+` or `<=`.
    ar: مثل `+` أو `<=`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8605c7e

  or:
    en: True where any operand is true.
    ar: ""
    enUpdated: 2026-12-21

  oscSine:
    en: Swings from 0 to 1 and back, with a period of 1.
    ar: ""
    enUpdated: 2026-12-21

  oscSine/phase:
    en: By default `time`.
    ar: ""
    enUpdated: 2026-12-21

  output:
    en: The material's shaded color, for `outputNode` and `fogNode` to work on.
    ar: ""
    enUpdated: 2026-12-21

  packHalf2x16:
    en: Stores two 16-bit floats in one integer, x in the low bits.
    ar: ""
    enUpdated: 2026-12-21

  packSnorm2x16:
    en: Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
    ar: ""
    enUpdated: 2026-12-21

  packUnorm2x16:
    en: Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
    ar: ""
    enUpdated: 2026-12-21

  PI:
    en: Half a turn, in radians.
    ar: ""
    enUpdated: 2026-12-21

  PMREMNode:
    en: Reads an environment as a surface of some roughness reflects it.
    ar: تقرأ البيئة كما يعكسها سطح ذو خشونة معينة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r426147e

  PMREMNode#levelNode:
    en: The roughness; null leaves it to the material or background.
    ar: الخشونة؛ والقيمة null تترك تحديدها للخامة أو الخلفية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf9702e5

  PMREMNode#uvNode:
    en: The world-space direction; null leaves it to the material or background.
    ar: الاتجاه في فضاء العالم؛ والقيمة null تترك تحديده للخامة أو الخلفية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf2f3546

  PMREMNode#value:
    en: A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time.
    ar: بانوراما أو مكعب أو ناتج من {@link PMREMGenerator}؛ يمكن تبديله في أي وقت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8ee51e8

  pmremTexture:
    en: Reads an environment texture, blurred as by a surface of the given roughness.
    ar: ""
    enUpdated: 2026-12-21

  pmremTexture/direction:
    en: In world space.
    ar: ""
    enUpdated: 2026-12-21

  positionGeometry:
    en: The geometry's `position` attribute, unchanged.
    ar: ""
    enUpdated: 2026-12-21

  positionLocal:
    en: The position in the object's space, after morphing, skinning and instancing.
    ar: ""
    enUpdated: 2026-12-21

  positionView:
    en: The position in view space, where the camera looks along -Z.
    ar: ""
    enUpdated: 2026-12-21

  positionViewDirection:
    en: The unit vector from the surface toward the viewer, in view space.
    ar: ""
    enUpdated: 2026-12-21

  positionWorld:
    en: The position in world space.
    ar: ""
    enUpdated: 2026-12-21

  positionWorldDirection:
    en: The unit direction from the object's origin to the position, in world space.
    ar: ""
    enUpdated: 2026-12-21

  pow:
    en: Raises a base, which must not be negative, to a power.
    ar: ""
    enUpdated: 2026-12-21

  pow2:
    en: The second power.
    ar: ""
    enUpdated: 2026-12-21

  pow3:
    en: The third power.
    ar: ""
    enUpdated: 2026-12-21

  pow4:
    en: The fourth power.
    ar: ""
    enUpdated: 2026-12-21

  property:
    en: Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
    ar: ""
    enUpdated: 2026-12-21

  radians:
    en: Converts degrees to radians.
    ar: ""
    enUpdated: 2026-12-21

  rangeFogFactor:
    en: Rises smoothly from 0 at the depth `near` to 1 at `far`.
    ar: ""
    enUpdated: 2026-12-21

  reciprocal:
    en: One divided by the value.
    ar: ""
    enUpdated: 2026-12-21

  reference:
    en: Follows a property of an object, by default of the one that is drawn.
    ar: ""
    enUpdated: 2026-12-21

  reference/property:
    en: A path, such as `userData.speed`.
    ar: ""
    enUpdated: 2026-12-21

  reference/type:
    en: Or `texture`.
    ar: ""
    enUpdated: 2026-12-21

  ReferenceNode:
    en: A property of a JavaScript object, as a uniform or a texture.
    ar: خاصية من كائن JavaScript، على هيئة متغير موحّد أو نسيج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4d0c817

  ReferenceNode#object:
    en: What holds the property; null for the object that is drawn.
    ar: الكائن الذي يحمل الخاصية؛ وتعني null الكائن المرسوم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd3ff27a

  ReferenceNode#property:
    en: A path, such as `userData.speed`.
    ar: مسار، مثل `userData.speed`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfdc7225

  ReferenceNode#uniformType:
    en: The type of the value, or `texture`.
    ar: نوع القيمة، أو `texture`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r857e5fc

  reflect:
    en: Mirrors an incoming direction at a unit normal.
    ar: ""
    enUpdated: 2026-12-21

  reflectVector:
    en: The line of sight after the surface has mirrored it, in world space.
    ar: ""
    enUpdated: 2026-12-21

  refract:
    en: Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
    ar: ""
    enUpdated: 2026-12-21

  refractVector:
    en: The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
    ar: ""
    enUpdated: 2026-12-21

  remap:
    en: Maps a value from one range to another, which is 0 to 1 by default.
    ar: ""
    enUpdated: 2026-12-21

  remapClamp:
    en: Like {@link remap}, but stays inside the new range.
    ar: ""
    enUpdated: 2026-12-21

  renderOutput:
    en: Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
    ar: ""
    enUpdated: 2026-12-21

  retroreflectivity:
    en: The share of highlights that is sent back toward the light, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  Return:
    en: Leaves a compute shader, or a function that has a layout.
    ar: ""
    enUpdated: 2026-12-21

  rotate:
    en: Turns a `vec2` by an angle, or a `vec3` by Euler angles. All angles are in radians.
    ar: ""
    enUpdated: 2026-12-24

  rotate/angle:
    en: One angle for a `vec2`; for a `vec3`, the angles about x, y and z.
    ar: ""
    enUpdated: 2026-12-24

  rotate/order:
    en: As in {@link Euler}; `XYZ` by default. A `vec2` needs none.
    ar: ""
    enUpdated: 2026-12-24

  rotate/point:
    en: The position or direction to turn about the origin.
    ar: ""
    enUpdated: 2026-12-24

  rotateUV:
    en: Turns texture coordinates about a center.
    ar: ""
    enUpdated: 2026-12-21

  rotateUV/angle:
    en: In radians.
    ar: ""
    enUpdated: 2026-12-21

  rotateUV/center:
    en: By default the middle.
    ar: ""
    enUpdated: 2026-12-21

  roughness:
    en: The roughness that lighting uses, raised a little where the surface curves sharply.
    ar: ""
    enUpdated: 2026-12-24

  round:
    en: Rounds to the nearest integer, and halves to the even one.
    ar: ""
    enUpdated: 2026-12-21

  saturate:
    en: Keeps a value between 0 and 1.
    ar: ""
    enUpdated: 2026-12-21

  saturation:
    en: Scales a color's distance from gray.
    ar: ""
    enUpdated: 2026-12-21

  saturation/amount:
    en: 1, the default, changes nothing.
    ar: ""
    enUpdated: 2026-12-21

  saturation/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    ar: ""
    enUpdated: 2026-12-24

  screenCoordinate:
    en: The pixel's center, in pixels from the top left.
    ar: ""
    enUpdated: 2026-12-21

  screenSize:
    en: The size of the canvas or render target, in pixels.
    ar: ""
    enUpdated: 2026-12-21

  screenUV:
    en: The pixel's position on the canvas or render target, from 0 at the top left to 1.
    ar: ""
    enUpdated: 2026-12-21

  select:
    en: Chooses `a` where the condition holds and `b` elsewhere.
    ar: ""
    enUpdated: 2026-12-21

  sheen:
    en: The color of the sheen times its strength.
    ar: ""
    enUpdated: 2026-12-24

  sheenRoughness:
    en: How far the sheen spreads from the rim, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  shiftLeft:
    en: Moves bits up, by a count taken modulo 32.
    ar: ""
    enUpdated: 2026-12-21

  shiftRight:
    en: Moves bits down, by a count taken modulo 32; signed integers keep their sign.
    ar: ""
    enUpdated: 2026-12-21

  shininess:
    en: The exponent of a Phong highlight. Higher values make it smaller.
    ar: ""
    enUpdated: 2026-12-24

  sign:
    en: Gives -1, 0 or 1.
    ar: ""
    enUpdated: 2026-12-21

  sin:
    en: The sine of an angle in radians.
    ar: ""
    enUpdated: 2026-12-21

  sinh:
    en: The hyperbolic sine.
    ar: ""
    enUpdated: 2026-12-21

  smoothstep:
    en: Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
    ar: ""
    enUpdated: 2026-12-21

  specularColor:
    en: What the surface reflects when seen head-on. On a physically based one, this is its non-metallic part.
    ar: ""
    enUpdated: 2026-12-24

  specularColorBlended:
    en: "`specularColor` mixed with the base color by `metalness`. It colors the highlights of lights."
    ar: ""
    enUpdated: 2026-12-24

  specularF90:
    en: The share of light that a physically based surface reflects at a grazing angle.
    ar: ""
    enUpdated: 2026-12-24

  sqrt:
    en: The square root.
    ar: ""
    enUpdated: 2026-12-21

  step:
    en: Gives 0 where the second operand is below the first, and 1 elsewhere.
    ar: ""
    enUpdated: 2026-12-21

  storage:
    en: Lets shaders index an attribute's buffer.
    ar: ""
    enUpdated: 2026-12-21

  storage/type:
    en: The type of one element; by default that of the attribute.
    ar: ""
    enUpdated: 2026-12-21

  storageBarrier:
    en: Waits until all invocations of the workgroup have written their storage buffers.
    ar: ""
    enUpdated: 2026-12-21

  StorageBufferNode:
    en: An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on WebGL2 too.
    ar: مصفوفة في معالج الرسوميات، تُقرأ عبر `element()`. يمكن لمظلِّلات الحوسبة الكتابة فيها؛ وتقرؤها الخامات، حتى مع WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r46f7a19

  StorageBufferNode#access:
    en: What compute shaders may do with it.
    ar: ما يُسمح لمظلِّلات الحوسبة بفعله بها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra16da44

  StorageBufferNode#bufferCount:
    en: The number of elements.
    ar: عدد العناصر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfe7897d

  StorageBufferNode#bufferType:
    en: The type of an element.
    ar: نوع العنصر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re561aa9

  StorageBufferNode#constructor/bufferType:
    en: By default that of the attribute.
    ar: افتراضيًا، نوع السمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc0ab7dc

  StorageBufferNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    ar: ما إذا كان الوصول إلى أعدادها الصحيحة يجري عبر الدوال الذرية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rff30be4

  StorageBufferNode#isStorageBufferNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  StorageBufferNode#setAccess:
    en: Sets {@link StorageBufferNode#access}.
    ar: يضبط {@link StorageBufferNode#access}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2655b1a

  StorageBufferNode#setAtomic:
    en: Sets {@link StorageBufferNode#isAtomic}.
    ar: يضبط {@link StorageBufferNode#isAtomic}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r527e7e4

  StorageBufferNode#structTypeNode:
    en: The declaration of the elements, if they are structs.
    ar: التصريح بالعناصر، إن كانت بنى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3a2a70d

  StorageBufferNode#toAtomic:
    en: Makes its integers atomic.
    ar: يجعل أعدادها الصحيحة ذرية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re357899

  StorageBufferNode#toAttribute:
    en: "Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced."
    ar: "يقرأ المخزن على هيئة سمة: عنصر لكل رأس، أو لكل مثيل إن كان مخصصًا للمثيلات."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7e2bad5

  StorageBufferNode#toReadOnly:
    en: Forbids writing.
    ar: يمنع الكتابة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r659b2f1

  StorageBufferNode#value:
    en: Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped.
    ar: تحمل المحتوى الأولي، وهي ما يُمرَّر إلى `getArrayBufferAsync()`. يمكن تبديلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb75706b

  storageTexture:
    en: Binds a texture for `textureStore()` and `textureLoad()`.
    ar: ""
    enUpdated: 2026-12-21

  storageTexture/texel:
    en: Reads that texel, or writes it if there is a value.
    ar: ""
    enUpdated: 2026-12-24

  storageTexture/value:
    en: Is written where the node is used as a statement, as by `toStack()`.
    ar: ""
    enUpdated: 2026-12-24

  StorageTextureNode:
    en: A texture that shaders write, or read, a texel at a time. It needs WebGPU.
    ar: نسيج تكتبه المظلِّلات أو تقرؤه تكسلًا بعد تكسل. يتطلب WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r477e25e

  StorageTextureNode#access:
    en: A shader that both reads and writes the texture needs `readWrite`.
    ar: المظلِّل الذي يقرأ النسيج ويكتب فيه معًا يحتاج إلى `readWrite`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5a73116

  StorageTextureNode#isStorageTextureNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  StorageTextureNode#setAccess:
    en: Sets {@link StorageTextureNode#access}.
    ar: يضبط {@link StorageTextureNode#access}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0fd2a6c

  StorageTextureNode#store:
    en: Writes one texel of a storage texture.
    ar: يكتب تكسلًا واحدًا في نسيج تخزين.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r54b0dd0

  StorageTextureNode#storeNode:
    en: What is written; null to read.
    ar: ما يُكتب؛ أو null للقراءة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5f344e8

  StorageTextureNode#toReadOnly:
    en: Allows only reading.
    ar: يسمح بالقراءة فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r81de079

  StorageTextureNode#toReadWrite:
    en: Allows reading and writing, which few formats support.
    ar: يسمح بالقراءة والكتابة، ولا تدعم ذلك إلا صيغ قليلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re766f43

  StorageTextureNode#toWriteOnly:
    en: Allows only writing.
    ar: يسمح بالكتابة فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1cf0ccd

  Struct:
    en: Makes a value of a struct, from its members in order or by name. Those left out are zero.
    ar: ينشئ قيمة من بنية، بإعطاء أعضائها بالترتيب أو بالاسم. وما أُغفل منها يكون صفرًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r52cb87e

  struct:
    en: Declares a struct, whose members are read and assigned with `get()`.
    ar: ""
    enUpdated: 2026-12-21

  StructTypeNode:
    en: The declaration of a struct.
    ar: التصريح ببنية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd44bed0

  StructTypeNode#getLength:
    en: Gives the 4-byte words that one value takes in a storage buffer, padding included.
    ar: يعطي عدد الكلمات ذات 4 بايتات التي تشغلها قيمة واحدة في مخزن تخزين، بما فيها الحشو.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r14d0110

  StructTypeNode#getNodeType:
    en: Declares the struct in a build, and gives its type there.
    ar: يصرّح بالبنية في عملية بناء، ويعطي نوعها فيها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re34dc6f

  StructTypeNode#isStructTypeNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  StructTypeNode#membersLayout:
    en: The members, in order.
    ar: الأعضاء، بالترتيب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra98122c

  sub:
    en: Subtracts the other operands from the first.
    ar: ""
    enUpdated: 2026-12-21

  subgroupAdd:
    en: Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
    ar: ""
    enUpdated: 2026-12-21

  subgroupIndex:
    en: The index of the subgroup in its workgroup. Needs the feature `subgroups`.
    ar: ""
    enUpdated: 2026-12-21

  subgroupSize:
    en: The number of invocations in a subgroup. Needs the feature `subgroups`.
    ar: ""
    enUpdated: 2026-12-21

  Switch:
    en: Runs the first case that equals a value.
    ar: ""
    enUpdated: 2026-12-21

  SwitchChain:
    en: The cases of a `Switch`.
    ar: حالات `Switch`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8e45a0b

  SwitchChain#Case:
    en: Runs if one of the values matches; it never falls through.
    ar: يُنفَّذ إن طابقت إحدى القيم؛ ولا ينتقل أبدًا إلى الحالة التالية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1a79a5e

  SwitchChain#Default:
    en: Runs if no case matched.
    ar: يُنفَّذ إن لم تطابق أي حالة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5d6b98b

  tan:
    en: The tangent of an angle in radians.
    ar: ""
    enUpdated: 2026-12-21

  tangentLocal:
    en: The vertex tangent in the object's space, after skinning and instancing.
    ar: ""
    enUpdated: 2026-12-21

  tangentView:
    en: The unit tangent in view space, from the `tangent` attribute or else from `uv`.
    ar: ""
    enUpdated: 2026-12-21

  tangentWorld:
    en: The unit tangent in world space.
    ar: ""
    enUpdated: 2026-12-21

  tanh:
    en: The hyperbolic tangent.
    ar: ""
    enUpdated: 2026-12-21

  TempNode:
    en: A node whose generated code is kept in a variable when it is used more than once.
    ar: عقدة يُحفظ ناتج شيفرتها المولَّدة في متغير حين تُستخدم أكثر من مرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r97e1da9

  TempNode#constructor/nodeType:
    en: The type of the result, such as `vec3`.
    ar: نوع النتيجة، مثل `vec3`.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r1cf8979

  TempNode#isTempNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  texture:
    en: Samples a texture. A depth texture gives a float, and one of integers gives integers.
    ar: ""
    enUpdated: 2026-12-21

  texture/uv:
    en: By default the texture's UV channel, through its transform.
    ar: ""
    enUpdated: 2026-12-21

  texture3D:
    en: Samples a volume.
    ar: ""
    enUpdated: 2026-12-21

  texture3D/point:
    en: From 0 to 1 on each axis; by default the center.
    ar: ""
    enUpdated: 2026-12-21

  textureLoad:
    en: Reads one texel, without filtering.
    ar: ""
    enUpdated: 2026-12-21

  TextureMethods#generateFilteredTexture:
    en: Blends the texels around a point, wrapping and filtering in code.
    ar: يمزج التكسلات المحيطة بنقطة، مع إجراء الالتفاف والترشيح في الشيفرة.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r6dd5689

  TextureMethods#generateTexture:
    en: Samples a texture; outside the fragment stage, at level 0.
    ar: يأخذ عينة من نسيج؛ وخارج مرحلة الشظايا يأخذها من المستوى 0.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: ra7ff078

  TextureMethods#generateTextureBias:
    en: Samples a texture with a bias added to the mip level.
    ar: يأخذ عينة من نسيج مع إضافة انحياز إلى مستوى mip.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rd5465bc

  TextureMethods#generateTextureCompare:
    en: Gives the share of a depth texture's samples that pass the comparison with a reference.
    ar: يعطي نسبة عينات نسيج العمق التي تجتاز المقارنة بقيمة مرجعية.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r75bf802

  TextureMethods#generateTextureGrad:
    en: Samples a texture with given gradients; an unfilterable one at level 0.
    ar: يأخذ عينة من نسيج بتدرجات معطاة؛ ومن المستوى 0 إن كان لا يقبل الترشيح.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: red97bce

  TextureMethods#generateTextureLevel:
    en: Samples a texture at a mip level.
    ar: يأخذ عينة من نسيج عند مستوى mip معيّن.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r2399db4

  TextureMethods#generateTextureLod:
    en: Reads the texel nearest to a point, wrapping in code.
    ar: يقرأ أقرب تكسل إلى نقطة، مع إجراء الالتفاف في الشيفرة.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rb362a46

  TextureMethods#generateWrapFunction:
    en: Declares a function that wraps a texel's position as the texture says, and gives its name.
    ar: يصرّح بدالة تطبّق الالتفاف على موضع تكسل وفق إعداد النسيج، ويعطي اسمها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r067aa22

  TextureMethods#isSampleCompare:
    en: Tells whether a texture holds depths and has a function to compare them with.
    ar: يبيّن هل يحوي النسيج قيم عمق وله دالة لمقارنتها.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: rb1cee86

  TextureMethods#isUnfilterable:
    en: Tells whether the device cannot filter a texture's format.
    ar: يبيّن هل يعجز الجهاز عن ترشيح تنسيق النسيج.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r2fdf424

  TextureNode:
    en: A sample of a texture. Its methods give new nodes that follow this node's `value`.
    ar: عينة من نسيج. تعطي دوالها عقدًا جديدة تتبع `value` في هذه العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r74cf00c

  TextureNode#bias:
    en: Adds to the mip level that the GPU chooses.
    ar: يضيف إلى مستوى mip الذي يختاره معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd3c6bad

  TextureNode#biasNode:
    en: Added to the mip level that the GPU chooses.
    ar: تُضاف إلى مستوى mip الذي يختاره معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r20b4382

  TextureNode#clone:
    en: Gives a node that samples in the same way.
    ar: يعطي عقدة تأخذ العينات بالطريقة نفسها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r19d96ba

  TextureNode#compare:
    en: Compares a depth with a depth texture, giving a float from 0 to 1.
    ar: يقارن عمقًا بنسيج عمق، فيعطي عددًا عشريًا من 0 إلى 1.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r908617c

  TextureNode#compareNode:
    en: The depth to compare with.
    ar: العمق الذي تجري المقارنة به.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6977cf8

  TextureNode#depth:
    en: Chooses the layer of an array texture.
    ar: يختار الطبقة من نسيج مصفوفي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7731e45

  TextureNode#depthNode:
    en: The layer of an array texture.
    ar: الطبقة في نسيج مصفوفي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r687c7b3

  TextureNode#grad:
    en: Chooses the mip level by how the coordinates change from pixel to pixel.
    ar: يختار مستوى mip بحسب تغيّر الإحداثيات من بكسل إلى آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8f9800e

  TextureNode#gradNode:
    en: How the coordinates change in x and in y.
    ar: مقدار تغيّر الإحداثيات في اتجاهي x وy.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r738a6c5

  TextureNode#isTextureNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  TextureNode#level:
    en: Samples at a mip level.
    ar: يأخذ العينة من مستوى mip محدد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2b8ddf0

  TextureNode#levelNode:
    en: The mip level.
    ar: مستوى mip.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r39f268f

  TextureNode#load:
    en: Reads one texel, without filtering.
    ar: يقرأ تكسلًا واحدًا، دون ترشيح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3f17237

  TextureNode#offset:
    en: Shifts the sample by whole texels.
    ar: يزيح العينة بعدد صحيح من التكسلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0dbb160

  TextureNode#offsetNode:
    en: A shift in texels.
    ar: إزاحة بالتكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb601ea1

  TextureNode#referenceNode:
    en: The node that holds the texture, if another does.
    ar: العقدة التي تحمل النسيج، إن كانت عقدة أخرى تحمله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5c2c226

  TextureNode#sample:
    en: Samples at other coordinates.
    ar: يأخذ العينة عند إحداثيات أخرى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb936902

  TextureNode#sampler:
    en: False reads one texel, at integer coordinates.
    ar: القيمة false تقرأ تكسلًا واحدًا، عند إحداثيات صحيحة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r05d331c

  TextureNode#setUpdateMatrix:
    en: Sets `updateMatrix`.
    ar: يضبط `updateMatrix`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r08a39b6

  TextureNode#size:
    en: Gives the shader code for the size of a mip level, in texels.
    ar: يعطي شيفرة المظلِّل لحجم مستوى mip، بالتكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0766551

  TextureNode#updateMatrix:
    en: Whether the texture's transform applies; by default, if the node was made without coordinates.
    ar: ما إذا كان تحويل النسيج يُطبَّق؛ ويُطبَّق افتراضيًا إذا أُنشئت العقدة بلا إحداثيات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rffbaf27

  TextureNode#uvNode:
    en: Where to sample; by default the texture's UV channel, through its transform.
    ar: موضع أخذ العينة؛ وهو افتراضيًا قناة UV للنسيج بعد تطبيق تحويله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc0aa1b0

  TextureNode#value:
    en: The texture, which may be swapped at any time.
    ar: النسيج، ويمكن تبديله في أي وقت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb82f3e7

  textureSize:
    en: Gives the shader code for the size of a mip level, in texels.
    ar: ""
    enUpdated: 2026-12-21

  textureStore:
    en: Writes one texel of a storage texture.
    ar: ""
    enUpdated: 2026-12-21

  thickness:
    en: How far transmitted light travels inside the object, in local units.
    ar: ""
    enUpdated: 2026-12-24

  time:
    en: Seconds since the first frame.
    ar: ""
    enUpdated: 2026-12-21

  toneMapping:
    en: Fits a linear color into the display's range, and keeps its alpha.
    ar: ""
    enUpdated: 2026-12-21

  toneMapping/exposure:
    en: The renderer's when null.
    ar: ""
    enUpdated: 2026-12-21

  toneMappingExposure:
    en: The renderer's `toneMappingExposure`.
    ar: ""
    enUpdated: 2026-12-21

  transformDirection:
    en: Turns a direction by a matrix, without translation, and normalizes it.
    ar: ""
    enUpdated: 2026-12-21

  transformNormalToView:
    en: Transforms a normal from the object's local space to view space, at unit length.
    ar: ""
    enUpdated: 2026-12-21

  transmission:
    en: The share of light that passes through the surface, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-24

  transpose:
    en: Swaps the rows and columns of a matrix.
    ar: ""
    enUpdated: 2026-12-21

  triplanarTexture:
    en: Projects textures along the three axes and blends them by the normal.
    ar: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongY:
    en: By default the first texture.
    ar: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongZ:
    en: By default the first texture.
    ar: ""
    enUpdated: 2026-12-21

  trunc:
    en: Rounds toward zero.
    ar: ""
    enUpdated: 2026-12-21

  TWO_PI:
    en: A whole turn, in radians.
    ar: ""
    enUpdated: 2026-12-21

  uint:
    en: Makes or converts to an unsigned 32-bit integer, dropping any fraction.
    ar: ""
    enUpdated: 2026-12-21

  uintBitsToFloat:
    en: Reads the bits of unsigned integers as floats.
    ar: ""
    enUpdated: 2026-12-21

  uniform:
    en: Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
    ar: ""
    enUpdated: 2026-12-21

  uniformArray:
    en: Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
    ar: ""
    enUpdated: 2026-12-21

  UniformNode:
    en: A value that JavaScript may change between draws, without a new shader.
    ar: قيمة يمكن أن تغيّرها JavaScript بين عمليات الرسم، دون مظلِّل جديد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdf4a238

  UniformNode#array:
    en: The `value` of a `uniformArray()`.
    ar: الخاصية `value` لعقدة `uniformArray()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7b6c2a2

  UniformNode#constructor/nodeType:
    en: By default that of the value.
    ar: افتراضيًا، نوع القيمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r50fb030

  UniformNode#isUniformNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  UniformNode#value:
    en: Read before each draw.
    ar: تُقرأ قبل كل رسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4ad921c

  unpackHalf2x16:
    en: Undoes {@link packHalf2x16}.
    ar: ""
    enUpdated: 2026-12-21

  unpackSnorm2x16:
    en: Undoes {@link packSnorm2x16}.
    ar: ""
    enUpdated: 2026-12-21

  unpackUnorm2x16:
    en: Undoes {@link packUnorm2x16}.
    ar: ""
    enUpdated: 2026-12-21

  uv:
    en: The geometry's texture coordinates.
    ar: ""
    enUpdated: 2026-12-21

  uv/index:
    en: 0 reads `uv`, 1 reads `uv1`, and so on.
    ar: ""
    enUpdated: 2026-12-21

  uvec2:
    en: Makes a vector of two unsigned integers.
    ar: ""
    enUpdated: 2026-12-21

  uvec3:
    en: Makes a vector of three unsigned integers.
    ar: ""
    enUpdated: 2026-12-21

  uvec4:
    en: Makes a vector of four unsigned integers.
    ar: ""
    enUpdated: 2026-12-21

  Var:
    en: Declares a variable with a first value.
    ar: ""
    enUpdated: 2026-12-21

  VarNode:
    en: A variable of the shader.
    ar: متغير في المظلِّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r86b7d00

  VarNode#constructor/node:
    en: Its first value.
    ar: قيمته الأولى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfe8ecfc

  varying:
    en: Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
    ar: ""
    enUpdated: 2026-12-21

  VaryingNode:
    en: A value that is computed for each vertex and interpolated for each fragment.
    ar: قيمة تُحسب لكل رأس وتُستوفى لكل شظية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r91bb7cb

  varyingProperty:
    en: Gives a varying, shared by name, that the vertex stage assigns.
    ar: ""
    enUpdated: 2026-12-21

  vec2:
    en: Makes a vector of two floats.
    ar: ""
    enUpdated: 2026-12-21

  vec3:
    en: Makes a vector of three floats.
    ar: ""
    enUpdated: 2026-12-21

  vec4:
    en: Makes a vector of four floats.
    ar: ""
    enUpdated: 2026-12-21

  vertexColor:
    en: One of the geometry's sets of colors with alpha, or white if it lacks that set.
    ar: ""
    enUpdated: 2026-12-24

  vertexColor/index:
    en: 0 reads `color`, 1 reads `color1`, and so on.
    ar: ""
    enUpdated: 2026-12-24

  vertexIndex:
    en: The index of the vertex.
    ar: ""
    enUpdated: 2026-12-21

  wgslFn:
    en: Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
    ar: ""
    enUpdated: 2026-12-21

  wgslFn/includes:
    en: The functions and structs that it uses.
    ar: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder:
    en: Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring pixels branch apart they are undefined, as in GLSL.
    ar: يبني المظلِّلات بلغة WGSL. يُسمح بالمشتقات وأخذ العينات في أي فرع؛ وحيث تسلك البكسلات المتجاورة فروعًا مختلفة تكون نتائجها غير معرَّفة، كما في GLSL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8d76126

  WGSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    ar: يجمّع الشيفرة المصدرية لكل مرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8bbdf42

  WGSLNodeBuilder#builtins:
    en: The built-in values in use, by where they are declared and by name.
    ar: القيم المدمجة المستخدمة، بحسب موضع التصريح بها وبحسب الاسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r221347c

  WGSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    ar: يوفّر ميزات الجهاز.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r1f8c615

  WGSLNodeBuilder#enableClipDistances:
    en: Allows clip distances in the vertex stage.
    ar: يتيح مسافات القص في مرحلة الرؤوس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra546079

  WGSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language, and throws if the device lacks it.
    ar: يفعّل امتدادًا للغة، ويطلق خطأ إن لم يدعمه الجهاز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r886a5a8

  WGSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend.
    ar: يجعل لونين من مرحلة الشظايا مصدرَي عملية مزج واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9f1843a

  WGSLNodeBuilder#enableHardwareClipping:
    en: Declares the array of `getClipDistance()`.
    ar: يصرّح بمصفوفة `getClipDistance()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r60a1d1f

  WGSLNodeBuilder#enableShaderF16:
    en: Allows 16-bit floats.
    ar: يتيح الأعداد العشرية ذات 16 بت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r08575c1

  WGSLNodeBuilder#enableSubGroups:
    en: Allows subgroup operations.
    ar: يتيح عمليات المجموعات الفرعية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r94947bd

  WGSLNodeBuilder#enableSubgroupsF16:
    en: Allows subgroup operations on 16-bit floats.
    ar: يتيح عمليات المجموعات الفرعية على الأعداد العشرية ذات 16 بت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re63fdae

  WGSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    ar: يعطي شيفرة المظلِّل لنوع مصفوفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3eb619d

  WGSLNodeBuilder#generateArrayDeclaration/count:
    en: Zero if a buffer decides it.
    ar: صفر إن كان المخزن هو ما يحدده.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcc9a675

  WGSLNodeBuilder#generateStorageTextureLoad:
    en: Reads one texel of a storage texture, which has only the level that is bound.
    ar: يقرأ تكسلًا واحدًا من نسيج تخزين، وليس لهذا النسيج إلا المستوى المربوط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r62c0853

  WGSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    ar: يعطي شيفرة المظلِّل لحجم مستوى mip، بالتكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0766551

  WGSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    ar: يقرأ تكسلًا واحدًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf292beb

  WGSLNodeBuilder#generateTextureStore:
    en: Writes one texel of a storage texture.
    ar: يكتب تكسلًا واحدًا في نسيج تخزين.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r54b0dd0

  WGSLNodeBuilder#getAttributes:
    en: Lists the attributes, as parameters of the vertex stage.
    ar: يسرد السمات، على هيئة معاملات لمرحلة الرؤوس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: racf8000

  WGSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    ar: يعطي اسم الدالة التي تقرأ البتات على أنها من نوع آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r211d594

  WGSLNodeBuilder#getBuiltin:
    en: Declares a built-in value, and gives the name that it has in the main function.
    ar: يصرّح بقيمة مدمجة، ويعطي اسمها في الدالة الرئيسية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4202eb1

  WGSLNodeBuilder#getBuiltin/name:
    en: Its name in WGSL.
    ar: اسمها في WGSL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb42f29c

  WGSLNodeBuilder#getBuiltin/property:
    en: The name to give it, unless it has one.
    ar: الاسم الذي يُعطى لها، ما لم يكن لها اسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3ae67bf

  WGSLNodeBuilder#getBuiltins:
    en: Lists the declarations of the built-in values.
    ar: يسرد تصريحات القيم المدمجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r65b4b3d

  WGSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    ar: يعطي اسم المصفوفة التي تتلقى مسافات الرأس عن مستويات القص.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4f9b993

  WGSLNodeBuilder#getDirectives:
    en: Lists the directives of a stage.
    ar: يسرد توجيهات مرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b7abf1

  WGSLNodeBuilder#getDrawIndex:
    en: Gives null, because WGSL has no built-in index of the draw within a multi-draw. `drawIndex` then reads the renderer's own count. Override it to give other code.
    ar: يعطي null، إذ ليس في WGSL فهرس مدمج لعملية الرسم ضمن الرسم المتعدد. عندئذ يقرأ `drawIndex` عدّاد المصيِّر نفسه. أعد تعريفه ليعطي شيفرة أخرى.
    origin: model-translated
    enUpdated: 2026-12-24
    arUpdated: 2026-12-24
    revision: r5bbb864

  WGSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    ar: يعطي اسم الدالة التي تحزم عددين عشريين في عدد صحيح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2958350

  WGSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ar: "`snorm` أو `unorm` أو `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2cc60c

  WGSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    ar: يعطي اسم الدالة التي تستخرج عددين عشريين من عدد صحيح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re0180c2

  WGSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ar: "`snorm` أو `unorm` أو `float16`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2cc60c

  WGSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels.
    ar: يعطي شيفرة المظلِّل لموضع الشظية بالبكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree04bb0

  WGSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    ar: يعطي اسم المُخرَج الذي يتلقى عمق الشظية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r43f351b

  WGSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    ar: يعطي شيفرة المظلِّل التي تختبر كون الوجه أماميًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r524c5e0

  WGSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    ar: يعطي اسم الدالة التي تحل محل مؤثر، إن لزمت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r49b081e

  WGSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    ar: نوع أطراف العملية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5b4d1a2

  WGSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index, or for a compute invocation's index in its dispatch.
    ar: يعطي شيفرة المظلِّل لفهرس المثيل، أو لفهرس تنفيذة الحوسبة ضمن دفعتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7bc0095

  WGSLNodeBuilder#getInvocationLocalIndex:
    en: Gives the shader code for an invocation's index in its workgroup.
    ar: يعطي شيفرة المظلِّل لفهرس التنفيذة في مجموعة عملها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r49cc99c

  WGSLNodeBuilder#getInvocationSubgroupIndex:
    en: Gives the shader code for an invocation's index in its subgroup.
    ar: يعطي شيفرة المظلِّل لفهرس التنفيذة في مجموعتها الفرعية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3c5e449

  WGSLNodeBuilder#getMethod:
    en: Names a built-in function, and declares it if the language lacks it.
    ar: يعطي اسم دالة مدمجة، ويصرّح بها إن خلت منها اللغة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbbd79e0

  WGSLNodeBuilder#getMethod/type:
    en: The type of the first operand.
    ar: نوع الطرف الأول.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9d023a6

  WGSLNodeBuilder#getNodeAccess:
    en: Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage textures in the fragment stage.
    ar: يبيّن ما يُسمح للمرحلة بفعله بموارد التخزين. يقتصر الرسم على قراءتها، باستثناء العمليات الذرية وأنسجة التخزين في مرحلة الشظايا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d0737d

  WGSLNodeBuilder#getOutputStructName:
    en: Names the struct that the fragment stage returns.
    ar: يعطي اسم البنية التي تعيدها مرحلة الشظايا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r322966a

  WGSLNodeBuilder#getScopedArray:
    en: Declares an array outside the functions, and gives its name.
    ar: يصرّح بمصفوفة خارج الدوال، ويعطي اسمها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r942ecbd

  WGSLNodeBuilder#getScopedArray/scope:
    en: "`workgroup` or `private`."
    ar: "`workgroup` أو `private`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9411c42

  WGSLNodeBuilder#getScopedArrays:
    en: Lists the arrays of `getScopedArray()`, which only the compute stage has.
    ar: يسرد مصفوفات `getScopedArray()`، وهي لا توجد إلا في مرحلة الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf01ecfc

  WGSLNodeBuilder#getStorageAccess:
    en: Gives the WGSL for the result of `getNodeAccess()`.
    ar: يعطي شيفرة WGSL لنتيجة `getNodeAccess()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra40ecc5

  WGSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    ar: يسرد أعضاء بنية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3eb60db

  WGSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    ar: يصرّح بالبنى، وهي مشتركة بين كل المراحل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r693bc72

  WGSLNodeBuilder#getSubgroupIndex:
    en: Gives the shader code for a subgroup's index in its workgroup.
    ar: يعطي شيفرة المظلِّل لفهرس المجموعة الفرعية في مجموعة عملها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r234711b

  WGSLNodeBuilder#getSubgroupSize:
    en: Gives the shader code for the size of a subgroup.
    ar: يعطي شيفرة المظلِّل لحجم المجموعة الفرعية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rba329f0

  WGSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    ar: يعطي شيفرة المظلِّل التي تختار بين قيمتين.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r81e880e

  WGSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    ar: يعطي شيفرة المظلِّل لنوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbe2cb10

  WGSLNodeBuilder#getUniforms:
    en: Declares the uniforms, textures and buffers of a stage.
    ar: يصرّح بالمتغيرات الموحّدة والأنسجة والمخازن لمرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2b86cdd

  WGSLNodeBuilder#getVar:
    en: Declares a variable.
    ar: يصرّح بمتغير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r640dedc

  WGSLNodeBuilder#getVar/count:
    en: Makes it an array.
    ar: يجعله مصفوفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9d6384b

  WGSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    ar: يصرّح بالمتغيرات التي تتشاركها كل دوال المرحلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8f263d1

  WGSLNodeBuilder#getVaryings:
    en: Lists the varyings, as members or parameters.
    ar: يسرد المتغيرات المستوفاة، على هيئة أعضاء أو معاملات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdbd6e63

  WGSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    ar: يعطي شيفرة المظلِّل لفهرس الرأس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r71541c0

  WGSLNodeBuilder#hasBuiltin:
    en: Tells whether a built-in value is declared.
    ar: يبيّن ما إذا كان قد صُرِّح بقيمة مدمجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r047b5c2

  WGSLNodeBuilder#isFlipY:
    en: Tells whether pixels are counted from the bottom, which they never are in WGSL.
    ar: يبيّن ما إذا كانت البكسلات تُعدّ من الأسفل، وهذا لا يحدث أبدًا في WGSL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfe5badd

  WGSLNodeBuilder#scopedArrays:
    en: The arrays that a workgroup or an invocation holds, by name.
    ar: المصفوفات التي تملكها مجموعة عمل أو تنفيذة، بحسب الاسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r041e3f5

  WGSLNodeBuilder#uniformGroupsBindings:
    en: Where each block of uniforms is bound, in all stages.
    ar: موضع ربط كل كتلة من المتغيرات الموحّدة، في كل المراحل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r20007df

  workgroupArray:
    en: Makes an array that the invocations of a workgroup share.
    ar: ""
    enUpdated: 2026-12-21

  workgroupBarrier:
    en: Waits until all invocations of the workgroup have written their workgroup arrays.
    ar: ""
    enUpdated: 2026-12-21

  workgroupId:
    en: The coordinates of the workgroup in the dispatch.
    ar: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode:
    en: An array that the invocations of a workgroup share. It starts zeroed.
    ar: مصفوفة تتشاركها تنفيذات مجموعة العمل. تبدأ مملوءة بالأصفار.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r386e053

  WorkgroupInfoNode#bufferCount:
    en: The number of elements.
    ar: عدد العناصر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfe7897d

  WorkgroupInfoNode#bufferType:
    en: The type of an element.
    ar: نوع العنصر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re561aa9

  WorkgroupInfoNode#constructor/scope:
    en: "`Workgroup`, or `Private` for an array of each invocation's own."
    ar: "`Workgroup`، أو `Private` لمصفوفة خاصة بكل تنفيذة."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r41ce00a

  WorkgroupInfoNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    ar: ما إذا كان الوصول إلى أعدادها الصحيحة يجري عبر الدوال الذرية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rff30be4

  WorkgroupInfoNode#isWorkgroupInfoNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  WorkgroupInfoNode#scope:
    en: Which invocations share the array.
    ar: التنفيذات التي تتشارك المصفوفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r700de53

  WorkgroupInfoNode#toAtomic:
    en: Makes its integers atomic.
    ar: يجعل أعدادها الصحيحة ذرية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re357899

  workingToColorSpace:
    en: Converts a color from the working color space to another.
    ar: ""
    enUpdated: 2026-12-21

  xor:
    en: True where the two operands differ.
    ar: ""
    enUpdated: 2026-12-21
