# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  abs:
    en: Drops the sign.
    ja: ""
    enUpdated: 2026-12-21

  acos:
    en: The inverse cosine, in radians.
    ja: ""
    enUpdated: 2026-12-21

  acosh:
    en: The inverse hyperbolic cosine.
    ja: ""
    enUpdated: 2026-12-21

  add:
    en: Adds the operands, component by component.
    ja: ""
    enUpdated: 2026-12-21

  all:
    en: True if every component is true.
    ja: ""
    enUpdated: 2026-12-21

  alphaT:
    en: The squared roughness along `anisotropyT`.
    ja: ""
    enUpdated: 2026-12-24

  ambientOcclusion:
    en: The share of indirect light that `aoNode` or `aoMap` lets through, or 1 without them.
    ja: ""
    enUpdated: 2026-12-24

  and:
    en: True where all operands are true.
    ja: ""
    enUpdated: 2026-12-21

  anisotropy:
    en: How strongly highlights are stretched, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  anisotropyB:
    en: The view-space direction in the surface that runs across `anisotropyT`.
    ja: ""
    enUpdated: 2026-12-24

  anisotropyT:
    en: The view-space direction along which highlights are stretched.
    ja: ""
    enUpdated: 2026-12-24

  any:
    en: True if some component is true.
    ja: ""
    enUpdated: 2026-12-21

  array:
    en: Makes an array from its elements, or a zeroed one from a type and a length.
    ja: ""
    enUpdated: 2026-12-21

  asin:
    en: The inverse sine, in radians.
    ja: ""
    enUpdated: 2026-12-21

  asinh:
    en: The inverse hyperbolic sine.
    ja: ""
    enUpdated: 2026-12-21

  atan:
    en: The inverse tangent in radians; with two operands, the angle of the point `(x, y)` given as `y, x`.
    ja: ""
    enUpdated: 2026-12-21

  atanh:
    en: The inverse hyperbolic tangent.
    ja: ""
    enUpdated: 2026-12-21

  atomicAdd:
    en: Adds to an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  atomicAnd:
    en: Clears bits of an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  AtomicFunction:
    en: Reads and changes an atomic integer in one step, and gives its value from before.
    ja: アトミックな整数の読み取りと変更を 1 つの操作で行い、変更前の値を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6e0d469

  atomicLoad:
    en: Reads an atomic integer.
    ja: ""
    enUpdated: 2026-12-21

  atomicMax:
    en: Keeps the larger value in an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  atomicMin:
    en: Keeps the smaller value in an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  atomicOr:
    en: Sets bits of an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  atomicStore:
    en: Writes an atomic integer.
    ja: ""
    enUpdated: 2026-12-21

  atomicSub:
    en: Subtracts from an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  atomicXor:
    en: Flips bits of an atomic integer, and gives its value from before.
    ja: ""
    enUpdated: 2026-12-21

  attenuationColor:
    en: The color that white light takes on after `attenuationDistance` inside the object.
    ja: ""
    enUpdated: 2026-12-24

  attenuationDistance:
    en: The world-space distance after which transmitted white light has become `attenuationColor`.
    ja: ""
    enUpdated: 2026-12-24

  attribute:
    en: Reads an attribute of the geometry by name.
    ja: ""
    enUpdated: 2026-12-21

  attributeArray:
    en: Makes a storage buffer with one element for each vertex.
    ja: ""
    enUpdated: 2026-12-21

  attributeArray/contents:
    en: The number of elements, or their values.
    ja: ""
    enUpdated: 2026-12-21

  AttributeNode:
    en: An attribute of the geometry. One that is missing reads as zero, with a warning.
    ja: ジオメトリの属性。存在しない属性はゼロとして読み取られ、警告が出ます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r377d902

  AttributeNode#attributeName:
    en: The key in the geometry's `attributes`.
    ja: ジオメトリの `attributes` でのキー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r20a6a61

  AttributeNode#constructor/nodeType:
    en: By default that of the geometry's attribute.
    ja: デフォルトはジオメトリの属性の型です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r58997a6

  bitAnd:
    en: Keeps the bits that are set in both integers.
    ja: ""
    enUpdated: 2026-12-21

  bitangentView:
    en: The unit bitangent in view space.
    ja: ""
    enUpdated: 2026-12-21

  bitangentWorld:
    en: The unit bitangent in world space.
    ja: ""
    enUpdated: 2026-12-21

  bitcast:
    en: Reads the bits of each component as another scalar type.
    ja: ""
    enUpdated: 2026-12-21

  bitNot:
    en: Flips every bit of an integer.
    ja: ""
    enUpdated: 2026-12-21

  bitOr:
    en: Keeps the bits that are set in either integer.
    ja: ""
    enUpdated: 2026-12-21

  bitXor:
    en: Keeps the bits in which two integers differ.
    ja: ""
    enUpdated: 2026-12-21

  bool:
    en: Makes or converts to a boolean; all but zero is true.
    ja: ""
    enUpdated: 2026-12-21

  Break:
    en: Leaves the innermost loop.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttributeNode:
    en: An attribute that belongs to the graph rather than to the geometry.
    ja: ジオメトリではなくグラフに属する属性。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0d0fe31

  BufferAttributeNode#instanced:
    en: Whether it advances once per instance, whatever the attribute's class.
    ja: 属性のクラスにかかわらず、インスタンスごとに次の要素へ進むかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r06a8067

  BufferAttributeNode#setUsage:
    en: Sets the `usage` of the buffer.
    ja: バッファーの `usage` を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8c99e64

  BufferAttributeNode#value:
    en: May be swapped for another of the same layout.
    ja: 同じレイアウトの別のものに差し替えられます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r318ed83

  bumpMap:
    en: Turns a height into a view-space normal, for `normalNode`.
    ja: ""
    enUpdated: 2026-12-21

  bumpMap/height:
    en: Its first component is used.
    ja: ""
    enUpdated: 2026-12-21

  bumpMap/normal:
    en: The view-space normal to tilt, such as the result of {@link normalMap}. By default it is the surface's own.
    ja: ""
    enUpdated: 2026-12-24

  bvec2:
    en: Makes a vector of two booleans.
    ja: ""
    enUpdated: 2026-12-21

  bvec3:
    en: Makes a vector of three booleans.
    ja: ""
    enUpdated: 2026-12-21

  bvec4:
    en: Makes a vector of four booleans.
    ja: ""
    enUpdated: 2026-12-21

  cameraFar:
    en: The distance to the camera's far plane.
    ja: ""
    enUpdated: 2026-12-21

  cameraNear:
    en: The distance to the camera's near plane.
    ja: ""
    enUpdated: 2026-12-21

  cameraPosition:
    en: Where the camera is, in world space.
    ja: ""
    enUpdated: 2026-12-21

  cameraProjectionMatrix:
    en: Maps view space to clip space.
    ja: ""
    enUpdated: 2026-12-21

  cameraProjectionMatrixInverse:
    en: Maps clip space to view space.
    ja: ""
    enUpdated: 2026-12-21

  cameraViewMatrix:
    en: Maps world space to view space.
    ja: ""
    enUpdated: 2026-12-21

  cameraWorldMatrix:
    en: Maps view space to world space.
    ja: ""
    enUpdated: 2026-12-21

  cbrt:
    en: The cube root, also of negative values.
    ja: ""
    enUpdated: 2026-12-21

  ceil:
    en: Rounds up.
    ja: ""
    enUpdated: 2026-12-21

  checker:
    en: Gives 0 and 1 in a pattern of two by two squares to each unit.
    ja: ""
    enUpdated: 2026-12-21

  checker/point:
    en: By default `uv()`.
    ja: ""
    enUpdated: 2026-12-21

  clamp:
    en: Keeps a value between two bounds, by default 0 and 1.
    ja: ""
    enUpdated: 2026-12-21

  clearcoat:
    en: The strength of the clear coat, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  clearcoatNormalView:
    en: The unit normal of a physical material's clear coat, in view space. On any other material it is the geometry's normal.
    ja: ""
    enUpdated: 2026-12-24

  clearcoatRoughness:
    en: The roughness of the clear coat, raised a little where the surface curves sharply.
    ja: ""
    enUpdated: 2026-12-24

  CodeMethods#addFlowCode:
    en: Adds code to the block that is being written.
    ja: 書き出し中のブロックにコードを追加します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: ra7326f9

  CodeMethods#addLineFlowCode:
    en: Adds a statement to the block that is being written.
    ja: 記述中のブロックに文を追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8a1c06b

  CodeMethods#format:
    en: Converts code from one type to another.
    ja: コードをある型から別の型に変換します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra0e2bf3

  CodeMethods#getComponentType:
    en: Gives the type of one component.
    ja: 1 つの成分の型を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r2665bc0

  CodeMethods#getShaderStage:
    en: The stage that is being built.
    ja: ビルド中のステージ。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r841ae8d

  CodeMethods#getTypeFromLength:
    en: Gives the type with that many components.
    ja: 指定した数の成分を持つ型を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: reb6725c

  CodeMethods#getTypeLength:
    en: Counts the components of a type.
    ja: 型の成分の数を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r5e65e64

  CodeMethods#isAvailable:
    en: Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
    ja: "`shader-f16` や `float32Filterable` などの機能にデバイスが対応しているかどうかを返します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60577bd

  CodeMethods#isMatrix:
    en: Tells whether a type is a matrix.
    ja: 型が行列かどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r955e419

  CodeMethods#isVector:
    en: Tells whether a type is a vector.
    ja: 型がベクトルかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rdf0726a

  CodeMethods#shaderStage:
    en: The stage that is being built.
    ja: ビルド中のステージ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r841ae8d

  color:
    en: Makes a `vec3` in the working color space from what {@link Color} takes, or from nodes.
    ja: ""
    enUpdated: 2026-12-21

  colorSpaceToWorking:
    en: Converts a color to the working color space.
    ja: ""
    enUpdated: 2026-12-21

  compute:
    en: Makes a compute shader of a function's call.
    ja: ""
    enUpdated: 2026-12-21

  compute/count:
    en: Invocations.
    ja: ""
    enUpdated: 2026-12-21

  compute/workgroupSize:
    en: By default 64 in x.
    ja: ""
    enUpdated: 2026-12-21

  ComputeNode:
    en: A compute shader, run by `renderer.compute()`. Inside a material it runs before each render.
    ja: "`renderer.compute()` で実行するコンピュートシェーダー。マテリアル内では、毎回のレンダリングの前に実行されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0afe4e6

  ComputeNode#computeNode:
    en: What each invocation does.
    ja: 各インボケーションが行う処理。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r55b5e88

  ComputeNode#constructor/count:
    en: Invocations, or a `dispatchSize`.
    ja: インボケーションの数、または `dispatchSize`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2a7c3e5

  ComputeNode#count:
    en: The number of invocations. A shader with a barrier runs its last workgroup in full.
    ja: インボケーションの数。バリアを含むシェーダーは、最後のワークグループも全体を実行します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r873a6e4

  ComputeNode#dispatchSize:
    en: Workgroups in x, y and z, or a buffer that holds them; used if there is no `count`.
    ja: x、y、z 方向のワークグループ数、またはそれを格納したバッファー。`count` がない場合に使われます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4518840

  ComputeNode#isComputeNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  ComputeNode#onInit:
    en: Sets {@link ComputeNode#onInitFunction}.
    ja: "{@link ComputeNode#onInitFunction} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5e4805d

  ComputeNode#onInitFunction:
    en: Called before the first run on a renderer.
    ja: 各レンダラーでの初回実行の前に呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5cbfa27

  ComputeNode#workgroupSize:
    en: Invocations in a workgroup, in x, y and z.
    ja: 1 つのワークグループに含まれる、x、y、z 方向のインボケーション数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf126eaa

  Const:
    en: Computes a value at this point and keeps it, read-only.
    ja: ""
    enUpdated: 2026-12-21

  ConstNode:
    en: A value that is written into the shader's code.
    ja: シェーダーのコードに直接書き込まれる値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7e11835

  ConstNode#constructor/nodeType:
    en: Without it, a number takes the type of what it is used with.
    ja: 省略すると、数値は一緒に使われる値の型になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6e77bed

  ConstNode#isConstNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  ConstNode#value:
    en: A change shows only after `needsUpdate` is set.
    ja: 変更は、`needsUpdate` を設定するまで反映されません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb299361

  Continue:
    en: Goes on with the next round of the innermost loop.
    ja: ""
    enUpdated: 2026-12-21

  cos:
    en: The cosine of an angle in radians.
    ja: ""
    enUpdated: 2026-12-21

  cosh:
    en: The hyperbolic cosine.
    ja: ""
    enUpdated: 2026-12-21

  cross:
    en: The cross product.
    ja: ""
    enUpdated: 2026-12-21

  cubeTexture:
    en: Samples a cube texture.
    ja: ""
    enUpdated: 2026-12-21

  cubeTexture/direction:
    en: In world space; by default the reflected or refracted line of sight.
    ja: ""
    enUpdated: 2026-12-21

  degrees:
    en: Converts radians to degrees.
    ja: ""
    enUpdated: 2026-12-21

  deltaTime:
    en: Seconds since the frame before.
    ja: ""
    enUpdated: 2026-12-21

  densityFogFactor:
    en: Rises from 0 toward 1 with the square of depth times density.
    ja: ""
    enUpdated: 2026-12-21

  determinant:
    en: The determinant of a matrix.
    ja: ""
    enUpdated: 2026-12-21

  dFdx:
    en: How much a value changes from this pixel to the one on its right.
    ja: ""
    enUpdated: 2026-12-21

  dFdy:
    en: How much a value changes from this pixel to the one above.
    ja: ""
    enUpdated: 2026-12-21

  difference:
    en: The absolute difference, component by component.
    ja: ""
    enUpdated: 2026-12-21

  diffuseColor:
    en: The color and alpha of the surface before it is lit. `setupDiffuseColor()` assigns it.
    ja: ""
    enUpdated: 2026-12-24

  diffuseContribution:
    en: "The color that a physically based surface scatters: `diffuseColor` without its metallic share."
    ja: ""
    enUpdated: 2026-12-24

  diffuseRoughness:
    en: How much diffuse shading is flattened, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  Discard:
    en: Drops the fragment, or does so only where a condition holds.
    ja: ""
    enUpdated: 2026-12-21

  dispersion:
    en: "How far transmitted light is split into colors: 20 divided by the Abbe number."
    ja: ""
    enUpdated: 2026-12-24

  distance:
    en: The distance between two points.
    ja: ""
    enUpdated: 2026-12-21

  div:
    en: Divides the first operand by the others; integers truncate.
    ja: ""
    enUpdated: 2026-12-21

  dot:
    en: The dot product.
    ja: ""
    enUpdated: 2026-12-21

  drawIndex:
    en: The index of the draw within a multi-draw. Where `geometry.indirectOffset` is a list, it is the position in that list. In any other draw it is 0.
    ja: ""
    enUpdated: 2026-12-24

  emissive:
    en: The light that the surface gives off. `setupLighting()` assigns it.
    ja: ""
    enUpdated: 2026-12-24

  EPSILON:
    en: One millionth, to keep divisors from zero.
    ja: ""
    enUpdated: 2026-12-21

  equal:
    en: Tests `a == b` for each component.
    ja: ""
    enUpdated: 2026-12-21

  equirectUV:
    en: Gives the UV of a direction in an equirectangular panorama.
    ja: ""
    enUpdated: 2026-12-21

  equirectUV/direction:
    en: A unit vector; `positionWorldDirection` by default.
    ja: ""
    enUpdated: 2026-12-21

  exp:
    en: Raises e to a power.
    ja: ""
    enUpdated: 2026-12-21

  exp2:
    en: Raises 2 to a power.
    ja: ""
    enUpdated: 2026-12-21

  faceDirection:
    en: -1 on the back faces of a double-sided material, otherwise 1.
    ja: ""
    enUpdated: 2026-12-21

  faceForward:
    en: Gives the first vector if the other two point against each other, otherwise its opposite.
    ja: ""
    enUpdated: 2026-12-21

  float:
    en: Makes or converts to a 32-bit float.
    ja: ""
    enUpdated: 2026-12-21

  floatBitsToInt:
    en: Reads the bits of floats as signed integers.
    ja: ""
    enUpdated: 2026-12-21

  floatBitsToUint:
    en: Reads the bits of floats as unsigned integers.
    ja: ""
    enUpdated: 2026-12-21

  floor:
    en: Rounds down.
    ja: ""
    enUpdated: 2026-12-21

  Fn:
    en: Defines a shader function. Its body runs when a shader is built, and is inlined at each call unless a layout gives the types of its parameters and result.
    ja: ""
    enUpdated: 2026-12-21

  fog:
    en: Blends a material's output toward a color; meant for `scene.fogNode`.
    ja: ""
    enUpdated: 2026-12-21

  fract:
    en: The fractional part, `x - floor(x)`.
    ja: ""
    enUpdated: 2026-12-21

  frameId:
    en: Counts the frames.
    ja: ""
    enUpdated: 2026-12-21

  frontFacing:
    en: Whether the pixel is on the front of its triangle; true outside the fragment stage.
    ja: ""
    enUpdated: 2026-12-21

  fwidth:
    en: The sum of the absolute changes to the next pixel in x and y.
    ja: ""
    enUpdated: 2026-12-21

  globalId:
    en: The coordinates of the invocation in the dispatch.
    ja: ""
    enUpdated: 2026-12-21

  glslFn:
    en: Defines a function in GLSL ES 3.00, for WebGL2.
    ja: ""
    enUpdated: 2026-12-21

  glslFn/includes:
    en: The functions and structs that it uses.
    ja: ""
    enUpdated: 2026-12-21

  GLSLNodeBuilder:
    en: Builds shaders in GLSL ES 3.00, for WebGL2.
    ja: WebGL2 向けに、GLSL ES 3.00 のシェーダーをビルドします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r78e931f

  GLSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    ja: 各ステージのソースを組み立てます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdadf02b

  GLSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    ja: デバイスの機能の取得元。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: ra4ad71e

  GLSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language.
    ja: 言語の拡張機能を有効にします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb86e5c1

  GLSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend. Throws if the device cannot.
    ja: フラグメントステージの 2 つの色を、1 回のブレンドの 2 つのソースにします。デバイスが対応していなければ例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r67ba373

  GLSLNodeBuilder#enableHardwareClipping:
    en: Allows `getClipDistance()`, and throws if the device lacks it.
    ja: "`getClipDistance()` を使えるようにします。デバイスが対応していない場合は例外をスローします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0334daf

  GLSLNodeBuilder#enableHardwareClipping/planeCount:
    en: How many distances the vertex stage writes.
    ja: 頂点ステージが書き込む距離の数。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r9dff0a8

  GLSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    ja: 配列型のシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcdb549e

  GLSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    ja: ミップレベルのサイズ（テクセル単位）を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7d1d18

  GLSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    ja: テクセルを 1 つ読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2480288

  GLSLNodeBuilder#getAttributes:
    en: Declares the attributes of the vertex stage.
    ja: 頂点ステージの属性を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raf46a4c

  GLSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    ja: ビット列を別の型として解釈する関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd3bf1aa

  GLSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    ja: 頂点と各クリッピング平面との距離を受け取る配列の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r64fe5f9

  GLSLNodeBuilder#getDirectives:
    en: Lists the extensions of a stage.
    ja: ステージの拡張機能を列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdd09f08

  GLSLNodeBuilder#getDrawIndex:
    en: Gives the shader code for the index of the draw within a multi-draw, in the vertex stage.
    ja: 頂点ステージで、マルチドロー内の描画を示すインデックスのシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r63fb954

  GLSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    ja: 2 つの浮動小数点数を 1 つの整数にパックする関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3c3b054

  GLSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ja: "`snorm`、`unorm`、`float16` のいずれか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68a7960

  GLSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    ja: 1 つの整数から 2 つの浮動小数点数をアンパックする関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r31ced37

  GLSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ja: "`snorm`、`unorm`、`float16` のいずれか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68a7960

  GLSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels, from the top left.
    ja: 左上を原点とするフラグメントの位置（ピクセル単位）を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc11e11a

  GLSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    ja: フラグメントの深度を受け取る出力の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbf68c57

  GLSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    ja: 前面かどうかを判定するシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08e7a09

  GLSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    ja: 演算子の代わりに関数が必要な場合、その名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r639dce3

  GLSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    ja: オペランドの型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r26a579f

  GLSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index.
    ja: インスタンスのインデックスを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re024172

  GLSLNodeBuilder#getMethod:
    en: Names a built-in function.
    ja: 組み込み関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f2088a

  GLSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    ja: 構造体のメンバーを列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8c53a06

  GLSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    ja: すべてのステージで共有される構造体を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r17388a4

  GLSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    ja: 2 つの値の一方を選ぶシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9a8a299

  GLSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    ja: 型を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb15ce25

  GLSLNodeBuilder#getUniforms:
    en: Declares the uniforms and textures of a stage.
    ja: ステージのユニフォームとテクスチャを宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6b930b7

  GLSLNodeBuilder#getVar:
    en: Declares a variable.
    ja: 変数を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf23d935

  GLSLNodeBuilder#getVar/count:
    en: Makes it an array.
    ja: 指定すると配列になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbd04754

  GLSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    ja: ステージ内のすべての関数で共有される変数を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf4fa3b5

  GLSLNodeBuilder#getVaryings:
    en: Declares the varyings.
    ja: varying 変数を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcd355cb

  GLSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    ja: 頂点のインデックスを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r98df567

  GLSLNodeBuilder#isFlipY:
    en: Tells whether pixels may be counted from the bottom, as they are in GLSL.
    ja: GLSL のように、ピクセルを下から数える場合があるかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r677aa0c

  grayscale:
    en: The gray that is as bright as a color.
    ja: ""
    enUpdated: 2026-12-21

  grayscale/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    ja: ""
    enUpdated: 2026-12-24

  greaterThan:
    en: Tests `a > b` for each component.
    ja: ""
    enUpdated: 2026-12-21

  greaterThanEqual:
    en: Tests `a >= b` for each component.
    ja: ""
    enUpdated: 2026-12-21

  HALF_PI:
    en: A quarter turn, in radians.
    ja: ""
    enUpdated: 2026-12-21

  hash:
    en: Gives a random number from 0 to 1 for the integer part of a seed. It is the PCG hash of Jarzynski and Olano, "Hash Functions for GPU Rendering" (2020).
    ja: ""
    enUpdated: 2026-12-21

  hue:
    en: Turns a color about the axis of the grays, by Rodrigues' formula.
    ja: ""
    enUpdated: 2026-12-21

  hue/angle:
    en: In radians; by default 1.
    ja: ""
    enUpdated: 2026-12-21

  If:
    en: Runs statements only where a condition holds.
    ja: ""
    enUpdated: 2026-12-21

  IfChain:
    en: The branches that may follow an `If`.
    ja: "`If` の後に続けられる分岐。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r96881e2

  IfChain#Else:
    en: Runs if no branch before it did.
    ja: 先行するどの分岐も実行されなかった場合に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb25c4c9

  IfChain#ElseIf:
    en: Runs if no branch before it did and its condition holds.
    ja: 先行するどの分岐も実行されず、かつ条件が成り立つ場合に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60fc7d8

  instancedArray:
    en: Makes a storage buffer with one element for each instance.
    ja: ""
    enUpdated: 2026-12-21

  instancedArray/contents:
    en: The number of elements, or their values.
    ja: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute:
    en: Reads one value for each instance from a buffer of its own.
    ja: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute/offset:
    en: Numbers before the first value.
    ja: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute/stride:
    en: Numbers from one value to the next.
    ja: ""
    enUpdated: 2026-12-21

  instancedBufferAttribute/type:
    en: Needed unless the source is an attribute.
    ja: ""
    enUpdated: 2026-12-21

  instanceIndex:
    en: The index of the instance being drawn, or of the invocation in a compute shader.
    ja: ""
    enUpdated: 2026-12-21

  int:
    en: Makes or converts to a signed 32-bit integer, dropping any fraction.
    ja: ""
    enUpdated: 2026-12-21

  intBitsToFloat:
    en: Reads the bits of signed integers as floats.
    ja: ""
    enUpdated: 2026-12-21

  inverse:
    en: The inverse of a matrix.
    ja: ""
    enUpdated: 2026-12-21

  inverseSqrt:
    en: One divided by the square root.
    ja: ""
    enUpdated: 2026-12-21

  invocationLocalIndex:
    en: The index of the invocation in its workgroup.
    ja: ""
    enUpdated: 2026-12-21

  invocationSubgroupIndex:
    en: The index of the invocation in its subgroup. Needs the feature `subgroups`.
    ja: ""
    enUpdated: 2026-12-21

  ior:
    en: The index of refraction of a physical material.
    ja: ""
    enUpdated: 2026-12-24

  iridescence:
    en: The strength of thin-film colors, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  iridescenceIOR:
    en: The index of refraction of the thin film.
    ja: ""
    enUpdated: 2026-12-24

  iridescenceThickness:
    en: The thickness of the thin film, in nanometers.
    ja: ""
    enUpdated: 2026-12-24

  ivec2:
    en: Makes a vector of two signed integers.
    ja: ""
    enUpdated: 2026-12-21

  ivec3:
    en: Makes a vector of three signed integers.
    ja: ""
    enUpdated: 2026-12-21

  ivec4:
    en: Makes a vector of four signed integers.
    ja: ""
    enUpdated: 2026-12-21

  length:
    en: The length of a vector.
    ja: ""
    enUpdated: 2026-12-21

  lengthSq:
    en: The squared length of a vector.
    ja: ""
    enUpdated: 2026-12-21

  lessThan:
    en: Tests `a < b` for each component.
    ja: ""
    enUpdated: 2026-12-21

  lessThanEqual:
    en: Tests `a <= b` for each component.
    ja: ""
    enUpdated: 2026-12-21

  localId:
    en: The coordinates of the invocation in its workgroup.
    ja: ""
    enUpdated: 2026-12-21

  log:
    en: The natural logarithm.
    ja: ""
    enUpdated: 2026-12-21

  log2:
    en: The logarithm to base 2.
    ja: ""
    enUpdated: 2026-12-21

  Loop:
    en: "Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges nest, with the counters `i`, `j` and `k`. Write it inside `Fn`. Outside, it warns, and runs only in a shader that uses what it returns, which is a node whose value is zero."
    ja: ""
    enUpdated: 2026-12-25

  luminance:
    en: How bright a linear color looks.
    ja: ""
    enUpdated: 2026-12-21

  luminance/weights:
    en: By default those of the working color space.
    ja: ""
    enUpdated: 2026-12-21

  mat2:
    en: "Makes a 2×2 matrix: plain numbers go row by row, nodes column by column."
    ja: ""
    enUpdated: 2026-12-21

  mat3:
    en: "Makes a 3×3 matrix: plain numbers go row by row, nodes column by column."
    ja: ""
    enUpdated: 2026-12-21

  mat4:
    en: "Makes a 4×4 matrix: plain numbers go row by row, nodes column by column."
    ja: ""
    enUpdated: 2026-12-21

  matcapUV:
    en: Where to sample a picture of a lit sphere for this pixel's normal.
    ja: ""
    enUpdated: 2026-12-21

  materialColor:
    en: The material's `color` times its `map`, with the map's alpha.
    ja: ""
    enUpdated: 2026-12-21

  materialEmissive:
    en: The material's `emissive` times its intensity and its map.
    ja: ""
    enUpdated: 2026-12-21

  materialMetalness:
    en: The material's `metalness` times its map.
    ja: ""
    enUpdated: 2026-12-21

  materialNormal:
    en: The view-space normal that the material's normal map or bump map gives.
    ja: ""
    enUpdated: 2026-12-21

  materialOpacity:
    en: The material's `opacity` times its `alphaMap`.
    ja: ""
    enUpdated: 2026-12-21

  materialRoughness:
    en: The material's `roughness` times its map.
    ja: ""
    enUpdated: 2026-12-21

  MathNode:
    en: A call of a built-in function.
    ja: 組み込み関数の呼び出し。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reeef101

  MathNode#constructor/method:
    en: Such as `sin` or `mix`.
    ja: "`sin` や `mix` など。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3e132e2

  max:
    en: The largest operand, component by component.
    ja: ""
    enUpdated: 2026-12-21

  MemberType:
    en: "The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct."
    ja: 構造体のメンバーの型。`vec3` や `float[4]` などの名前、または別の構造体です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r77c623e

  metalness:
    en: How metallic the surface is, from 0 to 1. The colors derived from it do not follow a later change.
    ja: ""
    enUpdated: 2026-12-24

  min:
    en: The smallest operand, component by component.
    ja: ""
    enUpdated: 2026-12-21

  mix:
    en: Blends linearly from the first operand to the second, by the third.
    ja: ""
    enUpdated: 2026-12-21

  mod:
    en: "Gives the remainder: truncated for integers, floored for floats."
    ja: ""
    enUpdated: 2026-12-21

  modelNormalMatrix:
    en: Maps the object's normals to world space.
    ja: ""
    enUpdated: 2026-12-21

  modelPosition:
    en: Where the object's origin is, in world space.
    ja: ""
    enUpdated: 2026-12-21

  modelScale:
    en: The object's scale in world space, without sign.
    ja: ""
    enUpdated: 2026-12-21

  modelViewMatrix:
    en: Maps the object's local space to view space.
    ja: ""
    enUpdated: 2026-12-21

  modelViewProjection:
    en: The position in clip space.
    ja: ""
    enUpdated: 2026-12-21

  modelWorldMatrix:
    en: Maps the object's local space to world space.
    ja: ""
    enUpdated: 2026-12-21

  mul:
    en: Multiplies components, or matrices as in linear algebra.
    ja: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float:
    en: A sum of ever finer and weaker noise, in three dimensions.
    ja: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/amplitude:
    en: Multiplies the result.
    ja: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/diminish:
    en: Multiplies the strength from one octave to the next; by default 0.5.
    ja: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/lacunarity:
    en: Multiplies the frequency from one octave to the next; by default 2.
    ja: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/octaves:
    en: By default 3.
    ja: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/point:
    en: By default `uv()`.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_float:
    en: Smooth noise from about -1 to 1, in two or three dimensions.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_float/amplitude:
    en: Multiplies the result.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_float/pivot:
    en: Added to the result.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_float/point:
    en: By default `uv()`.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_vec3:
    en: Three unrelated channels of {@link mx_noise_float}.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/amplitude:
    en: Multiplies the result.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/pivot:
    en: Added to the result.
    ja: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/point:
    en: By default `uv()`.
    ja: ""
    enUpdated: 2026-12-21

  negate:
    en: Flips the sign.
    ja: ""
    enUpdated: 2026-12-21

  Node:
    en: One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader code in `generate()`.
    ja: シェーダーの 1 ステップ。サブクラスは、`setup()` でほかのノードを使って自身を記述するか、`generate()` でシェーダーコードを書きます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r17e83fe

  Node#analyze:
    en: "The second stage: counts the uses of the children, to find which values to keep in variables."
    ja: 第 2 段階です。子の使用回数を数え、どの値を変数に保持するかを判断します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3c0ab0e

  Node#analyze/output:
    en: The node that first used this one.
    ja: このノードを最初に使ったノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1cf56b9

  Node#build:
    en: Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
    ja: ビルダーの現在の段階をこのノードで実行します。セットアップではノード、解析では null、生成ではコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08c921c

  Node#build/output:
    en: The type to convert the code to.
    ja: コードの変換先の型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3955f7d

  Node#customCacheKey:
    en: Override it to give a number for the state that shapes the code; a change rebuilds the shader.
    ja: コードを左右する状態を数値で返すには、これをオーバーライドします。値が変わるとシェーダーが再ビルドされます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdcb9057

  Node#deserialize:
    en: Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
    ja: "`serialize()` が書き出した内容を読み戻します。子は `json.meta.nodes` から取得します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0983d08

  Node#dispose:
    en: Sends the `dispose` event, on which renderers free what they hold for the node.
    ja: "`dispose` イベントを送出します。レンダラーはこれを受けて、ノード用に保持しているものを解放します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r425bdc8

  Node#generate:
    en: "The third stage: returns the shader code of the result."
    ja: 第 3 段階です。結果のシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf9b3766

  Node#generate/output:
    en: The type of the result.
    ja: 結果の型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8d36a61

  Node#generateNodeType:
    en: Determines the type of the result.
    ja: 結果の型を決定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd59b4e5

  Node#getArrayCount:
    en: Gives the length of an array, and null for other types.
    ja: 配列の長さを返します。それ以外の型では null を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rab8f82f

  Node#getCacheKey:
    en: Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
    ja: グラフ内のノードの置き換え、更新、カスタムキーの変更があると変化する数値を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r18b0b3d

  Node#getCacheKey/force:
    en: Recomputes it, even if no node had `needsUpdate` set.
    ja: どのノードにも `needsUpdate` が設定されていなくても再計算します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r66cdc00

  Node#getCacheKey/ignores:
    en: Nodes to leave out.
    ja: 除外するノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd6092c5

  Node#getChildren:
    en: Yields the nodes in the public properties, also those inside arrays and plain objects.
    ja: 公開プロパティにあるノードを順に返します。配列やプレーンなオブジェクトの中のものも含みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r537c30c

  Node#getElementType:
    en: Gives the type of one component, column or array element.
    ja: 1 つの成分、列、または配列要素の型を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2d226ae

  Node#getHash:
    en: Nodes with equal hashes are built as one. By default it is the uuid.
    ja: ハッシュが等しいノードは 1 つとしてビルドされます。デフォルトは uuid です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1f224c7

  Node#getMemberType:
    en: Gives the type of a struct's member, or `void` if there is none.
    ja: 構造体のメンバーの型を返します。該当するメンバーがなければ `void` を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r935f554

  Node#getNodeType:
    en: Determines the type of the result.
    ja: 結果の型を決定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd59b4e5

  Node#getScope:
    en: Gives the node that an assignment to this one changes.
    ja: このノードへの代入で変更されるノードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1e7f166

  Node#getSerializeChildren:
    en: Lists the children, each with the property that holds it.
    ja: 子を、それぞれを保持するプロパティとともに列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1645a7a

  Node#getShared:
    en: Gives the first node of the build that has this node's hash.
    ja: ビルドの中で、このノードと同じハッシュを持つ最初のノードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd74bbba

  Node#getUpdateAfterType:
    en: Tells how often `updateAfter()` runs.
    ja: "`updateAfter()` の実行頻度を返します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raa3020c

  Node#getUpdateBeforeType:
    en: Tells how often `updateBefore()` runs.
    ja: "`updateBefore()` の実行頻度を返します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd96426f

  Node#getUpdateType:
    en: Tells how often `update()` runs.
    ja: "`update()` の実行頻度を返します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r69dfdbe

  Node#global:
    en: Whether the node is built once for a whole shader function, whatever context uses it.
    ja: 使われるコンテキストにかかわらず、シェーダー関数全体で 1 回だけビルドされるかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reb53397

  Node#id:
    en: An integer that increases with each new node.
    ja: ノードが作成されるたびに増える整数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5a2778d

  Node#isGlobal:
    en: Tells whether the node is {@link Node#global} in this build.
    ja: このビルドでノードが {@link Node#global} かどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0bfea09

  Node#isNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  Node#name:
    en: Names the value in the generated shader.
    ja: 生成されるシェーダー内での値の名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6b47178

  Node#needsUpdate:
    en: Set it to true to rebuild the shaders that hold the node.
    ja: true にすると、このノードを含むシェーダーが再ビルドされます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r89c349c

  Node#nodeType:
    en: The type of the result, such as `vec3`; null if it follows from other nodes.
    ja: "`vec3` など、結果の型。ほかのノードから決まる場合は null です。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0dfaa84

  Node#onFrameUpdate:
    en: Calls back once a frame.
    ja: フレームごとに 1 回コールバックを呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r47f4294

  Node#onObjectUpdate:
    en: Calls back for each object that is drawn.
    ja: 描画されるオブジェクトごとにコールバックを呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb1676ef

  Node#onReference:
    en: Makes a callback the node's `updateReference()`.
    ja: コールバックをノードの `updateReference()` として設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2296da3

  Node#onRenderUpdate:
    en: Calls back once a render.
    ja: レンダリングごとに 1 回コールバックを呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r92c2ab6

  Node#onUpdate:
    en: Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
    ja: コールバックをノードの `update()` として設定します。ユニフォームでは、コールバックの戻り値がその値になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r92e637c

  Node#parents:
    en: Whether a build lists the node's users in `builder.getNodeProperties(node).parents`.
    ja: ビルド時に、このノードの使用元を `builder.getNodeProperties(node).parents` に列挙するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r34fcb13

  Node#serialize:
    en: Writes the node's state into `json`, with its children as uuids.
    ja: ノードの状態を `json` に書き込みます。子は uuid で表します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5082ed1

  Node#setName:
    en: Sets {@link Node#name}.
    ja: "{@link Node#name} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2023358

  Node#setup:
    en: The first stage of a build. Return the node that stands in for this one, if there is any.
    ja: ビルドの第 1 段階です。このノードの代わりとなるノードがあれば、それを返してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r40a93d8

  Node#toJSON:
    en: Writes the graph as data that {@link NodeLoader} reads.
    ja: グラフを、{@link NodeLoader} で読み取れるデータとして書き出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r646aeaf

  Node#toJSON/meta:
    en: Collects nodes and textures; without it the result holds them.
    ja: ノードとテクスチャを集めます。省略すると、それらは結果に含まれます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5fe3f33

  Node#traverse:
    en: Visits this node and each node below it once, parents first.
    ja: このノードと配下の各ノードを、親から順に 1 回ずつ走査します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rde2510f

  Node#type:
    en: The `type` of the node's class.
    ja: ノードのクラスの `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3de5276

  Node#update:
    en: Runs before the uniforms are read. Return false to be asked again.
    ja: ユニフォームが読み取られる前に実行されます。false を返すと再度呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6f5669f

  Node#updateAfter:
    en: Runs after the draw. Return false to be asked again.
    ja: 描画の後に実行されます。false を返すと再度呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r37e19b7

  Node#updateAfterType:
    en: How often `updateAfter()` runs.
    ja: "`updateAfter()` の実行頻度。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfcc41c6

  Node#updateBefore:
    en: Runs before the draw is prepared, and may render. Return false to be asked again.
    ja: 描画の準備の前に実行され、この中でレンダリングもできます。false を返すと再度呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re495627

  Node#updateBeforeType:
    en: How often `updateBefore()` runs.
    ja: "`updateBefore()` の実行頻度。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re359d6d

  Node#updateReference:
    en: Gives the object that the node currently refers to. Updates are tracked for each such object.
    ja: ノードが現在参照しているオブジェクトを返します。更新はこのオブジェクトごとに追跡されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rba78c0b

  Node#updateType:
    en: How often `update()` runs.
    ja: "`update()` の実行頻度。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1153fab

  Node#uuid:
    en: Identifies the node, also in JSON.
    ja: ノードを識別します。JSON 内でも使われます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r44712d8

  Node#version:
    en: Counts how often `needsUpdate` was set.
    ja: "`needsUpdate` が設定された回数。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0af9743

  Node.type:
    en: The name under which the class is saved and loaded.
    ja: クラスの保存と読み込みに使われる名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r090514d

  NodeAccess:
    en: What a shader may do with a storage buffer or storage texture.
    ja: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_ONLY:
    en: Allows only reading.
    ja: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_WRITE:
    en: Allows reading and writing.
    ja: ""
    enUpdated: 2026-12-21

  NodeAccess.WRITE_ONLY:
    en: Allows only writing.
    ja: ""
    enUpdated: 2026-12-21

  NodeBuilder:
    en: |-
      Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.

      Your nodes may read the builder's `material`, `geometry`, `object`, `scene`, `camera` and `renderer`. A renderer then runs your code twice, first with stand-ins that note what it reads. It uses the shader wherever those values are the same, and builds another when one of them changes.
    ja: |-
      ノードグラフを、サブクラスが扱う言語のシェーダーに変換します。1 つのビルダーは 1 回のビルドにのみ使ってください。

      独自のノードからは、ビルダーの `material`、`geometry`、`object`、`scene`、`camera`、`renderer` を読み取れます。その場合、レンダラーはコードを 2 回実行し、1 回目は何が読み取られたかを記録する代役を使います。それらの値が同じであればそのシェーダーを使い、いずれかが変わると別のシェーダーをビルドします。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r5e428d1

  NodeBuilder#addNode:
    en: Registers a node for updates, even if it adds no code.
    ja: コードを追加しないノードであっても、更新の対象として登録します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc05e601

  NodeBuilder#build:
    en: Builds the material's shaders.
    ja: マテリアルのシェーダーをビルドします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb02ad98

  NodeBuilder#buildCompute:
    en: Builds a compute shader.
    ja: コンピュートシェーダーをビルドします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: refc119f

  NodeBuilder#buildFunctionCode:
    en: Gives the source of a function that has a layout.
    ja: レイアウトを持つ関数のソースを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rea879ce

  NodeBuilder#buildFunctionCode/shaderNode:
    en: The `shaderNode` of what `Fn()` returns.
    ja: "`Fn()` の戻り値の `shaderNode`。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rda84865

  NodeBuilder#buildStage:
    en: The step that the build is in.
    ja: ビルドの現在の段階。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0bbe921

  NodeBuilder#camera:
    en: The camera in use.
    ja: 使用中のカメラ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd109141

  NodeBuilder#computeShader:
    en: The source of the compute stage, once built.
    ja: ビルド後に得られる、コンピュートステージのソース。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6ec9075

  NodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    ja: デバイスの対応機能を提供します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2cb6dd6

  NodeBuilder#context:
    en: Data that your nodes share during a build. It starts with the `material`, and a {@link LightingModel} finds its variables here.
    ja: ビルド中に独自のノードが共有するデータ。最初は `material` が入っており、{@link LightingModel} はここから変数を取得します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rad6c5be

  NodeBuilder#directives:
    en: For each stage, the directives or extensions that it turns on.
    ja: 各ステージで有効にするディレクティブまたは拡張機能。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8a25ea7

  NodeBuilder#fragmentShader:
    en: The source of the fragment stage, once built.
    ja: ビルド後に得られる、フラグメントステージのソース。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rba84fa2

  NodeBuilder#generateConst:
    en: Gives the code of a constant; zero by default.
    ja: 定数のコードを返します。デフォルトはゼロです。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r55a8eae

  NodeBuilder#geometry:
    en: The geometry that feeds the shader.
    ja: シェーダーの入力となるジオメトリ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1de82f4

  NodeBuilder#getDataFromNode:
    en: Gives an object in which a node may keep what it likes, for one stage of this build.
    ja: このビルドの 1 つのステージについて、ノードが任意のデータを保持できるオブジェクトを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbb11980

  NodeBuilder#getNodeProperties:
    en: Gives the object that carries a node's values from `setup()` to `generate()`.
    ja: ノードの値を `setup()` から `generate()` へ引き継ぐオブジェクトを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rac62c08

  NodeBuilder#getPropertyName:
    en: Gives the code that names a uniform, a varying or a variable.
    ja: ユニフォーム、varying 変数、または変数を指すコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r021b2f8

  NodeBuilder#getUniformBufferLimit:
    en: Gives the most bytes that a block of uniforms may take.
    ja: ユニフォームブロック 1 つの最大バイト数を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7c83def

  NodeBuilder#getUniformFromNode:
    en: Assigns a uniform its slot, which is the same in all stages.
    ja: ユニフォームにスロットを割り当てます。スロットはすべてのステージで共通です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4ad9cea

  NodeBuilder#getUniformFromNode/type:
    en: For an array, the type of one element.
    ja: 配列の場合は、要素 1 つの型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r509ddb5

  NodeBuilder#getVarFromNode:
    en: Gives a node's own variable, which `getPropertyName()` names.
    ja: ノード専用の変数を返します。その名前は `getPropertyName()` で得られます。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r8d90c30

  NodeBuilder#hasGeometryAttribute:
    en: Tells whether the geometry has an attribute.
    ja: ジオメトリに属性があるかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re61df8d

  NodeBuilder#isWGSL:
    en: Whether the language is WGSL rather than GLSL.
    ja: 言語が GLSL ではなく WGSL かどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra095387

  NodeBuilder#material:
    en: The material to build.
    ja: ビルドするマテリアル。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2a465f2

  NodeBuilder#object:
    en: The object to build for; null for a compute shader.
    ja: ビルドの対象となるオブジェクト。コンピュートシェーダーでは null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf1d8985

  NodeBuilder#renderer:
    en: The renderer that will run the shader.
    ja: シェーダーを実行するレンダラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rda5206f

  NodeBuilder#scene:
    en: The scene being drawn.
    ja: 描画中のシーン。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2a777f6

  NodeBuilder#uniformGroups:
    en: For each stage, the blocks of uniforms that it reads, by how often they change.
    ja: 各ステージが読み取るユニフォームブロック。変更の頻度別に分かれています。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf5c8a1e

  NodeBuilder#vertexShader:
    en: The source of the vertex stage, once built.
    ja: ビルド後に得られる、頂点ステージのソース。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r73d1376

  NodeFrame:
    en: What is being drawn, as the update methods of nodes see it.
    ja: ノードの更新メソッドから見た、現在の描画内容。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r576bcba

  NodeFrame#camera:
    en: The camera in use; null in a compute pass.
    ja: 使用中のカメラ。コンピュートパスでは null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb656400

  NodeFrame#deltaTime:
    en: Seconds since the frame before.
    ja: 前のフレームからの経過秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc5844c1

  NodeFrame#frameId:
    en: Counts the frames.
    ja: フレームの通し番号。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbbe646e

  NodeFrame#geometry:
    en: The geometry being drawn; null in a compute pass.
    ja: 描画中のジオメトリ。コンピュートパスでは null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r664f3e9

  NodeFrame#material:
    en: The material being drawn; null in a compute pass.
    ja: 描画中のマテリアル。コンピュートパスでは null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r72e4ca2

  NodeFrame#object:
    en: The object being drawn; null in a compute pass.
    ja: 描画中のオブジェクト。コンピュートパスでは null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r409b09d

  NodeFrame#renderer:
    en: The renderer at work.
    ja: 動作中のレンダラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: red1bcd7

  NodeFrame#renderId:
    en: Differs for each render.
    ja: レンダリングごとに異なる値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r20ecb43

  NodeFrame#scene:
    en: The scene being drawn; null in a compute pass.
    ja: 描画中のシーン。コンピュートパスでは null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r667287c

  NodeFrame#time:
    en: Seconds since the first frame.
    ja: 最初のフレームからの経過秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r51d2f09

  NodeFrame#update:
    en: "Starts a frame: advances `frameId`, `time` and `deltaTime`."
    ja: フレームを開始し、`frameId`、`time`、`deltaTime` を進めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9a59781

  NodeFrame#updateAfterNode:
    en: Calls the node's `updateAfter()` if it is due.
    ja: 実行すべきタイミングであれば、ノードの `updateAfter()` を呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re1b09ee

  NodeFrame#updateBeforeNode:
    en: Calls the node's `updateBefore()` if it is due.
    ja: 実行すべきタイミングであれば、ノードの `updateBefore()` を呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68c202e

  NodeFrame#updateNode:
    en: Calls the node's `update()` if it is due.
    ja: 実行すべきタイミングであれば、ノードの `update()` を呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60937cf

  NodeJSON:
    en: A node as plain data. A subclass adds entries of its own.
    ja: プレーンなデータで表したノード。サブクラスは独自の項目を追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r10216aa

  NodeMeta:
    en: What has been written so far, or read so far, by uuid.
    ja: これまでに書き出した、または読み取ったもの。uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r917ca92

  NodeMeta#images:
    en: The JSON of the textures' images.
    ja: テクスチャの画像の JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0ddd81b

  NodeMeta#nodes:
    en: JSON while writing, nodes while reading.
    ja: 書き出し中は JSON、読み取り中はノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7652e1

  NodeMeta#textures:
    en: JSON while writing, textures while reading.
    ja: 書き出し中は JSON、読み取り中はテクスチャ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5de7706

  nodeObject:
    en: Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
    ja: ""
    enUpdated: 2026-12-21

  NodeUpdateType:
    en: "How often a node's update method runs: never, or once a frame, a render or an object."
    ja: ""
    enUpdated: 2026-12-21

  NodeUpdateType.FRAME:
    en: Runs once per frame.
    ja: ""
    enUpdated: 2026-12-21

  NodeUpdateType.NONE:
    en: Never runs.
    ja: ""
    enUpdated: 2026-12-21

  NodeUpdateType.OBJECT:
    en: Runs for each object that is drawn.
    ja: ""
    enUpdated: 2026-12-21

  NodeUpdateType.RENDER:
    en: Runs once per render.
    ja: ""
    enUpdated: 2026-12-21

  NodeValue:
    en: A node, or a JavaScript value that stands for a constant.
    ja: ノード、または定数を表す JavaScript の値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r57fd74e

  normalGeometry:
    en: The geometry's `normal` attribute, unchanged.
    ja: ""
    enUpdated: 2026-12-21

  normalize:
    en: Scales a vector to length 1.
    ja: ""
    enUpdated: 2026-12-21

  normalLocal:
    en: The vertex normal in the object's space, after morphing, skinning and instancing.
    ja: ""
    enUpdated: 2026-12-21

  normalMap:
    en: Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
    ja: ""
    enUpdated: 2026-12-21

  normalMap/scale:
    en: Multiplies x and y.
    ja: ""
    enUpdated: 2026-12-21

  normalView:
    en: The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
    ja: ""
    enUpdated: 2026-12-21

  normalWorld:
    en: The unit shading normal in world space.
    ja: ""
    enUpdated: 2026-12-21

  not:
    en: True where the operand is false.
    ja: ""
    enUpdated: 2026-12-21

  notEqual:
    en: Tests `a != b` for each component.
    ja: ""
    enUpdated: 2026-12-21

  numWorkgroups:
    en: The number of workgroups in the dispatch.
    ja: ""
    enUpdated: 2026-12-21

  oneMinus:
    en: Subtracts a value from 1.
    ja: ""
    enUpdated: 2026-12-21

  OperationNode:
    en: An operator, built-in function or statement, applied to its arguments.
    ja: 引数に適用された演算子、組み込み関数、または文。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4c50af2

  OperationNode#isMathNode:
    en: Whether it calls a built-in function.
    ja: 組み込み関数を呼び出すかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7565a7a

  OperationNode#isOperationNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  OperationNode#isOperatorNode:
    en: Whether it is an operator, such as `+`.
    ja: "`+` などの演算子かどうか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5369bbe

  OperationNode#isVarNode:
    en: Whether it declares a variable.
    ja: 変数を宣言するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8cb5958

  OperationNode#isVaryingNode:
    en: Whether it is a varying.
    ja: varying 変数かどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r55b4299

  OperationNode#op:
    en: The name of the operation, such as `add`.
    ja: "`add` など、演算の名前。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2d2ff9f

  OperationNode#setInterpolation:
    en: Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
    ja: varying 変数の補間方法を選びます。WebGL2 には `linear` も `sample` もありません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab54d3

  OperatorNode:
    en: An operation that is written as a symbol.
    ja: 記号で表記される演算。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r216379d

  OperatorNode#constructor/op:
    en: Such as `+` or `<=`.
    ja: "`+` や `<=` など。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd79ec6b

  or:
    en: True where any operand is true.
    ja: ""
    enUpdated: 2026-12-21

  oscSine:
    en: Swings from 0 to 1 and back, with a period of 1.
    ja: ""
    enUpdated: 2026-12-21

  oscSine/phase:
    en: By default `time`.
    ja: ""
    enUpdated: 2026-12-21

  output:
    en: The material's shaded color, for `outputNode` and `fogNode` to work on.
    ja: ""
    enUpdated: 2026-12-21

  packHalf2x16:
    en: Stores two 16-bit floats in one integer, x in the low bits.
    ja: ""
    enUpdated: 2026-12-21

  packSnorm2x16:
    en: Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
    ja: ""
    enUpdated: 2026-12-21

  packUnorm2x16:
    en: Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
    ja: ""
    enUpdated: 2026-12-21

  PI:
    en: Half a turn, in radians.
    ja: ""
    enUpdated: 2026-12-21

  PMREMNode:
    en: Reads an environment as a surface of some roughness reflects it.
    ja: ある粗さの表面に映り込む見え方で、環境を読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra6c28c1

  PMREMNode#levelNode:
    en: The roughness; null leaves it to the material or background.
    ja: 粗さ。null の場合は、マテリアルまたは背景が決めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r86d0d08

  PMREMNode#uvNode:
    en: The world-space direction; null leaves it to the material or background.
    ja: ワールド空間での方向。null の場合は、マテリアルまたは背景が決めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0a9fcdd

  PMREMNode#value:
    en: A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time.
    ja: パノラマ、キューブ、または {@link PMREMGenerator} の結果。いつでも差し替えられます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r15db347

  pmremTexture:
    en: Reads an environment texture, blurred as by a surface of the given roughness.
    ja: ""
    enUpdated: 2026-12-21

  pmremTexture/direction:
    en: In world space.
    ja: ""
    enUpdated: 2026-12-21

  positionGeometry:
    en: The geometry's `position` attribute, unchanged.
    ja: ""
    enUpdated: 2026-12-21

  positionLocal:
    en: The position in the object's space, after morphing, skinning and instancing.
    ja: ""
    enUpdated: 2026-12-21

  positionView:
    en: The position in view space, where the camera looks along -Z.
    ja: ""
    enUpdated: 2026-12-21

  positionViewDirection:
    en: The unit vector from the surface toward the viewer, in view space.
    ja: ""
    enUpdated: 2026-12-21

  positionWorld:
    en: The position in world space.
    ja: ""
    enUpdated: 2026-12-21

  positionWorldDirection:
    en: The unit direction from the object's origin to the position, in world space.
    ja: ""
    enUpdated: 2026-12-21

  pow:
    en: Raises a base, which must not be negative, to a power.
    ja: ""
    enUpdated: 2026-12-21

  pow2:
    en: The second power.
    ja: ""
    enUpdated: 2026-12-21

  pow3:
    en: The third power.
    ja: ""
    enUpdated: 2026-12-21

  pow4:
    en: The fourth power.
    ja: ""
    enUpdated: 2026-12-21

  property:
    en: Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
    ja: ""
    enUpdated: 2026-12-21

  radians:
    en: Converts degrees to radians.
    ja: ""
    enUpdated: 2026-12-21

  rangeFogFactor:
    en: Rises smoothly from 0 at the depth `near` to 1 at `far`.
    ja: ""
    enUpdated: 2026-12-21

  reciprocal:
    en: One divided by the value.
    ja: ""
    enUpdated: 2026-12-21

  reference:
    en: Follows a property of an object, by default of the one that is drawn.
    ja: ""
    enUpdated: 2026-12-21

  reference/property:
    en: A path, such as `userData.speed`.
    ja: ""
    enUpdated: 2026-12-21

  reference/type:
    en: Or `texture`.
    ja: ""
    enUpdated: 2026-12-21

  ReferenceNode:
    en: A property of a JavaScript object, as a uniform or a texture.
    ja: JavaScript オブジェクトのプロパティを、ユニフォームまたはテクスチャとして扱います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad72c0f

  ReferenceNode#object:
    en: What holds the property; null for the object that is drawn.
    ja: プロパティを持つオブジェクト。null の場合は描画対象のオブジェクトです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9f6af46

  ReferenceNode#property:
    en: A path, such as `userData.speed`.
    ja: "`userData.speed` などのパス。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf2fc1ee

  ReferenceNode#uniformType:
    en: The type of the value, or `texture`.
    ja: 値の型、または `texture`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r66453f5

  reflect:
    en: Mirrors an incoming direction at a unit normal.
    ja: ""
    enUpdated: 2026-12-21

  reflectVector:
    en: The line of sight after the surface has mirrored it, in world space.
    ja: ""
    enUpdated: 2026-12-21

  refract:
    en: Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
    ja: ""
    enUpdated: 2026-12-21

  refractVector:
    en: The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
    ja: ""
    enUpdated: 2026-12-21

  remap:
    en: Maps a value from one range to another, which is 0 to 1 by default.
    ja: ""
    enUpdated: 2026-12-21

  remapClamp:
    en: Like {@link remap}, but stays inside the new range.
    ja: ""
    enUpdated: 2026-12-21

  renderOutput:
    en: Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
    ja: ""
    enUpdated: 2026-12-21

  retroreflectivity:
    en: The share of highlights that is sent back toward the light, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  Return:
    en: Leaves a compute shader, or a function that has a layout.
    ja: ""
    enUpdated: 2026-12-21

  rotate:
    en: Turns a `vec2` by an angle, or a `vec3` by Euler angles. All angles are in radians.
    ja: ""
    enUpdated: 2026-12-24

  rotate/angle:
    en: One angle for a `vec2`; for a `vec3`, the angles about x, y and z.
    ja: ""
    enUpdated: 2026-12-24

  rotate/order:
    en: As in {@link Euler}; `XYZ` by default. A `vec2` needs none.
    ja: ""
    enUpdated: 2026-12-24

  rotate/point:
    en: The position or direction to turn about the origin.
    ja: ""
    enUpdated: 2026-12-24

  rotateUV:
    en: Turns texture coordinates about a center.
    ja: ""
    enUpdated: 2026-12-21

  rotateUV/angle:
    en: In radians.
    ja: ""
    enUpdated: 2026-12-21

  rotateUV/center:
    en: By default the middle.
    ja: ""
    enUpdated: 2026-12-21

  roughness:
    en: The roughness that lighting uses, raised a little where the surface curves sharply.
    ja: ""
    enUpdated: 2026-12-24

  round:
    en: Rounds to the nearest integer, and halves to the even one.
    ja: ""
    enUpdated: 2026-12-21

  saturate:
    en: Keeps a value between 0 and 1.
    ja: ""
    enUpdated: 2026-12-21

  saturation:
    en: Scales a color's distance from gray.
    ja: ""
    enUpdated: 2026-12-21

  saturation/amount:
    en: 1, the default, changes nothing.
    ja: ""
    enUpdated: 2026-12-21

  saturation/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    ja: ""
    enUpdated: 2026-12-24

  screenCoordinate:
    en: The pixel's center, in pixels from the top left.
    ja: ""
    enUpdated: 2026-12-21

  screenSize:
    en: The size of the canvas or render target, in pixels.
    ja: ""
    enUpdated: 2026-12-21

  screenUV:
    en: The pixel's position on the canvas or render target, from 0 at the top left to 1.
    ja: ""
    enUpdated: 2026-12-21

  select:
    en: Chooses `a` where the condition holds and `b` elsewhere.
    ja: ""
    enUpdated: 2026-12-21

  sheen:
    en: The color of the sheen times its strength.
    ja: ""
    enUpdated: 2026-12-24

  sheenRoughness:
    en: How far the sheen spreads from the rim, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  shiftLeft:
    en: Moves bits up, by a count taken modulo 32.
    ja: ""
    enUpdated: 2026-12-21

  shiftRight:
    en: Moves bits down, by a count taken modulo 32; signed integers keep their sign.
    ja: ""
    enUpdated: 2026-12-21

  shininess:
    en: The exponent of a Phong highlight. Higher values make it smaller.
    ja: ""
    enUpdated: 2026-12-24

  sign:
    en: Gives -1, 0 or 1.
    ja: ""
    enUpdated: 2026-12-21

  sin:
    en: The sine of an angle in radians.
    ja: ""
    enUpdated: 2026-12-21

  sinh:
    en: The hyperbolic sine.
    ja: ""
    enUpdated: 2026-12-21

  smoothstep:
    en: Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
    ja: ""
    enUpdated: 2026-12-21

  specularColor:
    en: What the surface reflects when seen head-on. On a physically based one, this is its non-metallic part.
    ja: ""
    enUpdated: 2026-12-24

  specularColorBlended:
    en: "`specularColor` mixed with the base color by `metalness`. It colors the highlights of lights."
    ja: ""
    enUpdated: 2026-12-24

  specularF90:
    en: The share of light that a physically based surface reflects at a grazing angle.
    ja: ""
    enUpdated: 2026-12-24

  sqrt:
    en: The square root.
    ja: ""
    enUpdated: 2026-12-21

  step:
    en: Gives 0 where the second operand is below the first, and 1 elsewhere.
    ja: ""
    enUpdated: 2026-12-21

  storage:
    en: Lets shaders index an attribute's buffer.
    ja: ""
    enUpdated: 2026-12-21

  storage/type:
    en: The type of one element; by default that of the attribute.
    ja: ""
    enUpdated: 2026-12-21

  storageBarrier:
    en: Waits until all invocations of the workgroup have written their storage buffers.
    ja: ""
    enUpdated: 2026-12-21

  StorageBufferNode:
    en: An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on WebGL2 too.
    ja: "`element()` で読み取る GPU 上の配列。コンピュートシェーダーは書き込みもできます。マテリアルからの読み取りは WebGL2 でも可能です。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4807735

  StorageBufferNode#access:
    en: What compute shaders may do with it.
    ja: コンピュートシェーダーに許可する操作。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raa5ed13

  StorageBufferNode#bufferCount:
    en: The number of elements.
    ja: 要素の数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r38907ee

  StorageBufferNode#bufferType:
    en: The type of an element.
    ja: 要素の型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rae83475

  StorageBufferNode#constructor/bufferType:
    en: By default that of the attribute.
    ja: デフォルトは属性の型です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re0166a6

  StorageBufferNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    ja: 整数にアトミック関数を通してアクセスするかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r118107f

  StorageBufferNode#isStorageBufferNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  StorageBufferNode#setAccess:
    en: Sets {@link StorageBufferNode#access}.
    ja: "{@link StorageBufferNode#access} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60fde95

  StorageBufferNode#setAtomic:
    en: Sets {@link StorageBufferNode#isAtomic}.
    ja: "{@link StorageBufferNode#isAtomic} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r88280ab

  StorageBufferNode#structTypeNode:
    en: The declaration of the elements, if they are structs.
    ja: 要素が構造体の場合の、その宣言。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf0d3b6c

  StorageBufferNode#toAtomic:
    en: Makes its integers atomic.
    ja: 整数をアトミックにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd9cc2b0

  StorageBufferNode#toAttribute:
    en: "Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced."
    ja: バッファーを属性として読み取ります。頂点ごとに 1 要素、インスタンス用のバッファーではインスタンスごとに 1 要素です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5997a2d

  StorageBufferNode#toReadOnly:
    en: Forbids writing.
    ja: 書き込みを禁止します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd87ecb5

  StorageBufferNode#value:
    en: Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped.
    ja: 初期内容を保持します。`getArrayBufferAsync()` にはこれを渡します。差し替えも可能です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r36f396e

  storageTexture:
    en: Binds a texture for `textureStore()` and `textureLoad()`.
    ja: ""
    enUpdated: 2026-12-21

  storageTexture/texel:
    en: Reads that texel, or writes it if there is a value.
    ja: ""
    enUpdated: 2026-12-24

  storageTexture/value:
    en: Is written where the node is used as a statement, as by `toStack()`.
    ja: ""
    enUpdated: 2026-12-24

  StorageTextureNode:
    en: A texture that shaders write, or read, a texel at a time. It needs WebGPU.
    ja: シェーダーがテクセル単位で書き込む、または読み取るテクスチャ。WebGPU が必要です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r82ec081

  StorageTextureNode#access:
    en: A shader that both reads and writes the texture needs `readWrite`.
    ja: テクスチャの読み取りと書き込みの両方を行うシェーダーには `readWrite` が必要です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0124e83

  StorageTextureNode#isStorageTextureNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  StorageTextureNode#setAccess:
    en: Sets {@link StorageTextureNode#access}.
    ja: "{@link StorageTextureNode#access} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re2a75ed

  StorageTextureNode#store:
    en: Writes one texel of a storage texture.
    ja: ストレージテクスチャにテクセルを 1 つ書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r42f4015

  StorageTextureNode#storeNode:
    en: What is written; null to read.
    ja: 書き込む値。読み取る場合は null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd82c833

  StorageTextureNode#toReadOnly:
    en: Allows only reading.
    ja: 読み取りだけを許可します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra2b9429

  StorageTextureNode#toReadWrite:
    en: Allows reading and writing, which few formats support.
    ja: 読み取りと書き込みを許可します。対応する形式はごく一部です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re43e2f2

  StorageTextureNode#toWriteOnly:
    en: Allows only writing.
    ja: 書き込みだけを許可します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0dfaea1

  Struct:
    en: Makes a value of a struct, from its members in order or by name. Those left out are zero.
    ja: メンバーを順番または名前で指定して、構造体の値を作成します。省略したメンバーはゼロになります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd8b70e2

  struct:
    en: Declares a struct, whose members are read and assigned with `get()`.
    ja: ""
    enUpdated: 2026-12-21

  StructTypeNode:
    en: The declaration of a struct.
    ja: 構造体の宣言。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8143227

  StructTypeNode#getLength:
    en: Gives the 4-byte words that one value takes in a storage buffer, padding included.
    ja: 1 つの値がストレージバッファーで占める 4 バイトワードの数を、パディング込みで返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcf79681

  StructTypeNode#getNodeType:
    en: Declares the struct in a build, and gives its type there.
    ja: ビルド内で構造体を宣言し、そこでの型を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcd0c53e

  StructTypeNode#isStructTypeNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  StructTypeNode#membersLayout:
    en: The members, in order.
    ja: 順に並んだメンバー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd5ebf45

  sub:
    en: Subtracts the other operands from the first.
    ja: ""
    enUpdated: 2026-12-21

  subgroupAdd:
    en: Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
    ja: ""
    enUpdated: 2026-12-21

  subgroupIndex:
    en: The index of the subgroup in its workgroup. Needs the feature `subgroups`.
    ja: ""
    enUpdated: 2026-12-21

  subgroupSize:
    en: The number of invocations in a subgroup. Needs the feature `subgroups`.
    ja: ""
    enUpdated: 2026-12-21

  Switch:
    en: Runs the first case that equals a value.
    ja: ""
    enUpdated: 2026-12-21

  SwitchChain:
    en: The cases of a `Switch`.
    ja: "`Switch` の各ケース。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4b9dc41

  SwitchChain#Case:
    en: Runs if one of the values matches; it never falls through.
    ja: いずれかの値が一致した場合に実行されます。フォールスルーはしません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3fbc124

  SwitchChain#Default:
    en: Runs if no case matched.
    ja: どのケースにも一致しなかった場合に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc9787d1

  tan:
    en: The tangent of an angle in radians.
    ja: ""
    enUpdated: 2026-12-21

  tangentLocal:
    en: The vertex tangent in the object's space, after skinning and instancing.
    ja: ""
    enUpdated: 2026-12-21

  tangentView:
    en: The unit tangent in view space, from the `tangent` attribute or else from `uv`.
    ja: ""
    enUpdated: 2026-12-21

  tangentWorld:
    en: The unit tangent in world space.
    ja: ""
    enUpdated: 2026-12-21

  tanh:
    en: The hyperbolic tangent.
    ja: ""
    enUpdated: 2026-12-21

  TempNode:
    en: A node whose generated code is kept in a variable when it is used more than once.
    ja: 複数回使われる場合に、生成したコードの結果を変数に保持するノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2b6af63

  TempNode#constructor/nodeType:
    en: The type of the result, such as `vec3`.
    ja: "`vec3` など、結果の型。"
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r2b174fe

  TempNode#isTempNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  texture:
    en: Samples a texture. A depth texture gives a float, and one of integers gives integers.
    ja: ""
    enUpdated: 2026-12-21

  texture/uv:
    en: By default the texture's UV channel, through its transform.
    ja: ""
    enUpdated: 2026-12-21

  texture3D:
    en: Samples a volume.
    ja: ""
    enUpdated: 2026-12-21

  texture3D/point:
    en: From 0 to 1 on each axis; by default the center.
    ja: ""
    enUpdated: 2026-12-21

  textureLoad:
    en: Reads one texel, without filtering.
    ja: ""
    enUpdated: 2026-12-21

  TextureMethods#generateFilteredTexture:
    en: Blends the texels around a point, wrapping and filtering in code.
    ja: 点の周囲のテクセルをブレンドします。ラップとフィルタリングはコードで行います。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r24a65b6

  TextureMethods#generateTexture:
    en: Samples a texture; outside the fragment stage, at level 0.
    ja: テクスチャをサンプリングします。フラグメントステージ以外では、レベル 0 を使います。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: re763bbf

  TextureMethods#generateTextureBias:
    en: Samples a texture with a bias added to the mip level.
    ja: ミップレベルにバイアスを加えて、テクスチャをサンプリングします。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: raab1146

  TextureMethods#generateTextureCompare:
    en: Gives the share of a depth texture's samples that pass the comparison with a reference.
    ja: 深度テクスチャのサンプルのうち、参照値との比較に合格したものの割合を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rcc1be7e

  TextureMethods#generateTextureGrad:
    en: Samples a texture with given gradients; an unfilterable one at level 0.
    ja: 指定した勾配でテクスチャをサンプリングします。フィルタリングできないテクスチャでは、レベル 0 を使います。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r7ef55e4

  TextureMethods#generateTextureLevel:
    en: Samples a texture at a mip level.
    ja: 指定したミップレベルでテクスチャをサンプリングします。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rc8a4ccc

  TextureMethods#generateTextureLod:
    en: Reads the texel nearest to a point, wrapping in code.
    ja: 点に最も近いテクセルを読み取ります。ラップはコードで行います。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r6a40e98

  TextureMethods#generateWrapFunction:
    en: Declares a function that wraps a texel's position as the texture says, and gives its name.
    ja: テクスチャの設定に従ってテクセルの位置をラップする関数を宣言し、その名前を返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: racd3a33

  TextureMethods#isSampleCompare:
    en: Tells whether a texture holds depths and has a function to compare them with.
    ja: テクスチャが深度を保持し、その比較関数を持つかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rb62ff25

  TextureMethods#isUnfilterable:
    en: Tells whether the device cannot filter a texture's format.
    ja: デバイスがテクスチャのフォーマットをフィルタリングできないかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: rb167671

  TextureNode:
    en: A sample of a texture. Its methods give new nodes that follow this node's `value`.
    ja: テクスチャのサンプル。各メソッドは、このノードの `value` に追従する新しいノードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r74d4aae

  TextureNode#bias:
    en: Adds to the mip level that the GPU chooses.
    ja: GPU が選ぶミップレベルに値を加算します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1c1f848

  TextureNode#biasNode:
    en: Added to the mip level that the GPU chooses.
    ja: GPU が選ぶミップレベルに加算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r395ca89

  TextureNode#clone:
    en: Gives a node that samples in the same way.
    ja: 同じ方法でサンプリングするノードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra026f7f

  TextureNode#compare:
    en: Compares a depth with a depth texture, giving a float from 0 to 1.
    ja: 深度を深度テクスチャと比較し、0～1 の浮動小数点数を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8fd4a0e

  TextureNode#compareNode:
    en: The depth to compare with.
    ja: 比較する深度。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8c096cc

  TextureNode#depth:
    en: Chooses the layer of an array texture.
    ja: 配列テクスチャのレイヤーを選びます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r37a424b

  TextureNode#depthNode:
    en: The layer of an array texture.
    ja: 配列テクスチャのレイヤー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r38fc149

  TextureNode#grad:
    en: Chooses the mip level by how the coordinates change from pixel to pixel.
    ja: ピクセル間の座標の変化量からミップレベルを選びます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdcc35d7

  TextureNode#gradNode:
    en: How the coordinates change in x and in y.
    ja: x 方向と y 方向の座標の変化量。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r28439c4

  TextureNode#isTextureNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  TextureNode#level:
    en: Samples at a mip level.
    ja: 指定したミップレベルでサンプリングします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb39478b

  TextureNode#levelNode:
    en: The mip level.
    ja: ミップレベル。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc0978c4

  TextureNode#load:
    en: Reads one texel, without filtering.
    ja: フィルタリングせずにテクセルを 1 つ読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r810a874

  TextureNode#offset:
    en: Shifts the sample by whole texels.
    ja: サンプリング位置を整数テクセル分ずらします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2b1d648

  TextureNode#offsetNode:
    en: A shift in texels.
    ja: テクセル単位のずらし量。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1c8e364

  TextureNode#referenceNode:
    en: The node that holds the texture, if another does.
    ja: 別のノードがテクスチャを保持している場合の、そのノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re8eb4d8

  TextureNode#sample:
    en: Samples at other coordinates.
    ja: 別の座標でサンプリングします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r74e88a8

  TextureNode#sampler:
    en: False reads one texel, at integer coordinates.
    ja: false の場合は、整数座標でテクセルを 1 つ読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re9916ba

  TextureNode#setUpdateMatrix:
    en: Sets `updateMatrix`.
    ja: "`updateMatrix` を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd3eb81f

  TextureNode#size:
    en: Gives the shader code for the size of a mip level, in texels.
    ja: ミップレベルのサイズ（テクセル単位）を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7d1d18

  TextureNode#updateMatrix:
    en: Whether the texture's transform applies; by default, if the node was made without coordinates.
    ja: テクスチャの変換を適用するかどうか。既定では、座標を指定せずにノードを作成した場合に適用されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r07af9ff

  TextureNode#uvNode:
    en: Where to sample; by default the texture's UV channel, through its transform.
    ja: サンプリングする位置。デフォルトは、テクスチャの UV チャンネルにその変換を適用したものです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3e8f46d

  TextureNode#value:
    en: The texture, which may be swapped at any time.
    ja: テクスチャ。いつでも差し替えられます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re72e573

  textureSize:
    en: Gives the shader code for the size of a mip level, in texels.
    ja: ""
    enUpdated: 2026-12-21

  textureStore:
    en: Writes one texel of a storage texture.
    ja: ""
    enUpdated: 2026-12-21

  thickness:
    en: How far transmitted light travels inside the object, in local units.
    ja: ""
    enUpdated: 2026-12-24

  time:
    en: Seconds since the first frame.
    ja: ""
    enUpdated: 2026-12-21

  toneMapping:
    en: Fits a linear color into the display's range, and keeps its alpha.
    ja: ""
    enUpdated: 2026-12-21

  toneMapping/exposure:
    en: The renderer's when null.
    ja: ""
    enUpdated: 2026-12-21

  toneMappingExposure:
    en: The renderer's `toneMappingExposure`.
    ja: ""
    enUpdated: 2026-12-21

  transformDirection:
    en: Turns a direction by a matrix, without translation, and normalizes it.
    ja: ""
    enUpdated: 2026-12-21

  transformNormalToView:
    en: Transforms a normal from the object's local space to view space, at unit length.
    ja: ""
    enUpdated: 2026-12-21

  transmission:
    en: The share of light that passes through the surface, from 0 to 1.
    ja: ""
    enUpdated: 2026-12-24

  transpose:
    en: Swaps the rows and columns of a matrix.
    ja: ""
    enUpdated: 2026-12-21

  triplanarTexture:
    en: Projects textures along the three axes and blends them by the normal.
    ja: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongY:
    en: By default the first texture.
    ja: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongZ:
    en: By default the first texture.
    ja: ""
    enUpdated: 2026-12-21

  trunc:
    en: Rounds toward zero.
    ja: ""
    enUpdated: 2026-12-21

  TWO_PI:
    en: A whole turn, in radians.
    ja: ""
    enUpdated: 2026-12-21

  uint:
    en: Makes or converts to an unsigned 32-bit integer, dropping any fraction.
    ja: ""
    enUpdated: 2026-12-21

  uintBitsToFloat:
    en: Reads the bits of unsigned integers as floats.
    ja: ""
    enUpdated: 2026-12-21

  uniform:
    en: Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
    ja: ""
    enUpdated: 2026-12-21

  uniformArray:
    en: Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
    ja: ""
    enUpdated: 2026-12-21

  UniformNode:
    en: A value that JavaScript may change between draws, without a new shader.
    ja: シェーダーを作り直さずに、描画の合間に JavaScript から変更できる値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4904c79

  UniformNode#array:
    en: The `value` of a `uniformArray()`.
    ja: "`uniformArray()` の `value`。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r35cfc3c

  UniformNode#constructor/nodeType:
    en: By default that of the value.
    ja: デフォルトは値の型です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re6d6129

  UniformNode#isUniformNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  UniformNode#value:
    en: Read before each draw.
    ja: 毎回の描画の前に読み取られます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r02d8772

  unpackHalf2x16:
    en: Undoes {@link packHalf2x16}.
    ja: ""
    enUpdated: 2026-12-21

  unpackSnorm2x16:
    en: Undoes {@link packSnorm2x16}.
    ja: ""
    enUpdated: 2026-12-21

  unpackUnorm2x16:
    en: Undoes {@link packUnorm2x16}.
    ja: ""
    enUpdated: 2026-12-21

  uv:
    en: The geometry's texture coordinates.
    ja: ""
    enUpdated: 2026-12-21

  uv/index:
    en: 0 reads `uv`, 1 reads `uv1`, and so on.
    ja: ""
    enUpdated: 2026-12-21

  uvec2:
    en: Makes a vector of two unsigned integers.
    ja: ""
    enUpdated: 2026-12-21

  uvec3:
    en: Makes a vector of three unsigned integers.
    ja: ""
    enUpdated: 2026-12-21

  uvec4:
    en: Makes a vector of four unsigned integers.
    ja: ""
    enUpdated: 2026-12-21

  Var:
    en: Declares a variable with a first value.
    ja: ""
    enUpdated: 2026-12-21

  VarNode:
    en: A variable of the shader.
    ja: シェーダーの変数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reec1353

  VarNode#constructor/node:
    en: Its first value.
    ja: 初期値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rba94108

  varying:
    en: Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
    ja: ""
    enUpdated: 2026-12-21

  VaryingNode:
    en: A value that is computed for each vertex and interpolated for each fragment.
    ja: 頂点ごとに計算され、フラグメントごとに補間される値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rce195c6

  varyingProperty:
    en: Gives a varying, shared by name, that the vertex stage assigns.
    ja: ""
    enUpdated: 2026-12-21

  vec2:
    en: Makes a vector of two floats.
    ja: ""
    enUpdated: 2026-12-21

  vec3:
    en: Makes a vector of three floats.
    ja: ""
    enUpdated: 2026-12-21

  vec4:
    en: Makes a vector of four floats.
    ja: ""
    enUpdated: 2026-12-21

  vertexColor:
    en: One of the geometry's sets of colors with alpha, or white if it lacks that set.
    ja: ""
    enUpdated: 2026-12-24

  vertexColor/index:
    en: 0 reads `color`, 1 reads `color1`, and so on.
    ja: ""
    enUpdated: 2026-12-24

  vertexIndex:
    en: The index of the vertex.
    ja: ""
    enUpdated: 2026-12-21

  wgslFn:
    en: Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
    ja: ""
    enUpdated: 2026-12-21

  wgslFn/includes:
    en: The functions and structs that it uses.
    ja: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder:
    en: Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring pixels branch apart they are undefined, as in GLSL.
    ja: WGSL のシェーダーをビルドします。微分とサンプリングはどの分岐内でも使えますが、隣接するピクセルが別の分岐に進む箇所では、GLSL と同様に結果は未定義です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc7c056f

  WGSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    ja: 各ステージのソースを組み立てます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdadf02b

  WGSLNodeBuilder#builtins:
    en: The built-in values in use, by where they are declared and by name.
    ja: 使用中の組み込み値。宣言する場所と名前をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbcaccaf

  WGSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    ja: デバイスの機能の取得元。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: ra4ad71e

  WGSLNodeBuilder#enableClipDistances:
    en: Allows clip distances in the vertex stage.
    ja: 頂点ステージでクリップ距離を使えるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r84a1fde

  WGSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language, and throws if the device lacks it.
    ja: 言語の拡張機能を有効にします。デバイスが対応していない場合は例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6085780

  WGSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend.
    ja: フラグメントステージの 2 つの色を、1 回のブレンドの 2 つのソースにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1c80037

  WGSLNodeBuilder#enableHardwareClipping:
    en: Declares the array of `getClipDistance()`.
    ja: "`getClipDistance()` の配列を宣言します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r312adc6

  WGSLNodeBuilder#enableShaderF16:
    en: Allows 16-bit floats.
    ja: 16 ビット浮動小数点数を使えるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4a604b7

  WGSLNodeBuilder#enableSubGroups:
    en: Allows subgroup operations.
    ja: サブグループ演算を使えるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe69540

  WGSLNodeBuilder#enableSubgroupsF16:
    en: Allows subgroup operations on 16-bit floats.
    ja: 16 ビット浮動小数点数でサブグループ演算を使えるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raa85a7b

  WGSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    ja: 配列型のシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcdb549e

  WGSLNodeBuilder#generateArrayDeclaration/count:
    en: Zero if a buffer decides it.
    ja: バッファーによって決まる場合はゼロ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4c78d63

  WGSLNodeBuilder#generateStorageTextureLoad:
    en: Reads one texel of a storage texture, which has only the level that is bound.
    ja: ストレージテクスチャのテクセルを 1 つ読み取ります。使えるのはバインドされたレベルだけです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcf498f9

  WGSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    ja: ミップレベルのサイズ（テクセル単位）を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7d1d18

  WGSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    ja: テクセルを 1 つ読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2480288

  WGSLNodeBuilder#generateTextureStore:
    en: Writes one texel of a storage texture.
    ja: ストレージテクスチャにテクセルを 1 つ書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r42f4015

  WGSLNodeBuilder#getAttributes:
    en: Lists the attributes, as parameters of the vertex stage.
    ja: 属性を、頂点ステージのパラメーターとして列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r74e306b

  WGSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    ja: ビット列を別の型として解釈する関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd3bf1aa

  WGSLNodeBuilder#getBuiltin:
    en: Declares a built-in value, and gives the name that it has in the main function.
    ja: 組み込み値を宣言し、メイン関数内でのその名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r74dcb77

  WGSLNodeBuilder#getBuiltin/name:
    en: Its name in WGSL.
    ja: WGSL での名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r53c00c0

  WGSLNodeBuilder#getBuiltin/property:
    en: The name to give it, unless it has one.
    ja: まだ名前がない場合に付ける名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3a8357e

  WGSLNodeBuilder#getBuiltins:
    en: Lists the declarations of the built-in values.
    ja: 組み込み値の宣言を列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r78433e7

  WGSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    ja: 頂点と各クリッピング平面との距離を受け取る配列の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r64fe5f9

  WGSLNodeBuilder#getDirectives:
    en: Lists the directives of a stage.
    ja: ステージのディレクティブを列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r284f027

  WGSLNodeBuilder#getDrawIndex:
    en: Gives null, because WGSL has no built-in index of the draw within a multi-draw. `drawIndex` then reads the renderer's own count. Override it to give other code.
    ja: WGSL にはマルチドロー内の描画を示す組み込みのインデックスがないため、null を返します。その場合、`drawIndex` はレンダラー自身のカウントを読み取ります。別のコードを返すにはオーバーライドします。
    origin: model-translated
    enUpdated: 2026-12-24
    jaUpdated: 2026-12-24
    revision: r0f1c87a

  WGSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    ja: 2 つの浮動小数点数を 1 つの整数にパックする関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3c3b054

  WGSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ja: "`snorm`、`unorm`、`float16` のいずれか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68a7960

  WGSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    ja: 1 つの整数から 2 つの浮動小数点数をアンパックする関数の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r31ced37

  WGSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    ja: "`snorm`、`unorm`、`float16` のいずれか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68a7960

  WGSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels.
    ja: フラグメントの位置（ピクセル単位）を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc11eee9

  WGSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    ja: フラグメントの深度を受け取る出力の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbf68c57

  WGSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    ja: 前面かどうかを判定するシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08e7a09

  WGSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    ja: 演算子の代わりに関数が必要な場合、その名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r639dce3

  WGSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    ja: オペランドの型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r26a579f

  WGSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index, or for a compute invocation's index in its dispatch.
    ja: インスタンスのインデックスを表すシェーダーコードを返します。コンピュートでは、ディスパッチ内でのインボケーションのインデックスになります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb6f30b8

  WGSLNodeBuilder#getInvocationLocalIndex:
    en: Gives the shader code for an invocation's index in its workgroup.
    ja: ワークグループ内でのインボケーションのインデックスを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4139d40

  WGSLNodeBuilder#getInvocationSubgroupIndex:
    en: Gives the shader code for an invocation's index in its subgroup.
    ja: サブグループ内でのインボケーションのインデックスを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rafccc10

  WGSLNodeBuilder#getMethod:
    en: Names a built-in function, and declares it if the language lacks it.
    ja: 組み込み関数の名前を返します。言語にない関数であれば、その宣言も行います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r37d5db8

  WGSLNodeBuilder#getMethod/type:
    en: The type of the first operand.
    ja: 最初のオペランドの型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf6a8b8b

  WGSLNodeBuilder#getNodeAccess:
    en: Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage textures in the fragment stage.
    ja: ステージがストレージに対して行える操作を返します。描画では、フラグメントステージのアトミックとストレージテクスチャを除き、読み取り専用です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6a8b540

  WGSLNodeBuilder#getOutputStructName:
    en: Names the struct that the fragment stage returns.
    ja: フラグメントステージが返す構造体の名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4683fee

  WGSLNodeBuilder#getScopedArray:
    en: Declares an array outside the functions, and gives its name.
    ja: 関数の外で配列を宣言し、その名前を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r76e2740

  WGSLNodeBuilder#getScopedArray/scope:
    en: "`workgroup` or `private`."
    ja: "`workgroup` または `private`。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r599200d

  WGSLNodeBuilder#getScopedArrays:
    en: Lists the arrays of `getScopedArray()`, which only the compute stage has.
    ja: "`getScopedArray()` の配列を列挙します。これらはコンピュートステージにのみ存在します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raccac09

  WGSLNodeBuilder#getStorageAccess:
    en: Gives the WGSL for the result of `getNodeAccess()`.
    ja: "`getNodeAccess()` の結果に対応する WGSL を返します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r573ff6c

  WGSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    ja: 構造体のメンバーを列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8c53a06

  WGSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    ja: すべてのステージで共有される構造体を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r17388a4

  WGSLNodeBuilder#getSubgroupIndex:
    en: Gives the shader code for a subgroup's index in its workgroup.
    ja: ワークグループ内でのサブグループのインデックスを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r53e7b8b

  WGSLNodeBuilder#getSubgroupSize:
    en: Gives the shader code for the size of a subgroup.
    ja: サブグループのサイズを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra2c4b2d

  WGSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    ja: 2 つの値の一方を選ぶシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9a8a299

  WGSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    ja: 型を表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb15ce25

  WGSLNodeBuilder#getUniforms:
    en: Declares the uniforms, textures and buffers of a stage.
    ja: ステージのユニフォーム、テクスチャ、バッファーを宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5e78578

  WGSLNodeBuilder#getVar:
    en: Declares a variable.
    ja: 変数を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf23d935

  WGSLNodeBuilder#getVar/count:
    en: Makes it an array.
    ja: 指定すると配列になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbd04754

  WGSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    ja: ステージ内のすべての関数で共有される変数を宣言します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf4fa3b5

  WGSLNodeBuilder#getVaryings:
    en: Lists the varyings, as members or parameters.
    ja: varying 変数を、メンバーまたはパラメーターとして列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6f5fa23

  WGSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    ja: 頂点のインデックスを表すシェーダーコードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r98df567

  WGSLNodeBuilder#hasBuiltin:
    en: Tells whether a built-in value is declared.
    ja: 組み込み値が宣言されているかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb243216

  WGSLNodeBuilder#isFlipY:
    en: Tells whether pixels are counted from the bottom, which they never are in WGSL.
    ja: ピクセルを下から数えるかどうかを返します。WGSL では下から数えることはありません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r29bc609

  WGSLNodeBuilder#scopedArrays:
    en: The arrays that a workgroup or an invocation holds, by name.
    ja: 名前をキーとする、ワークグループまたはインボケーションが保持する配列。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rffa6556

  WGSLNodeBuilder#uniformGroupsBindings:
    en: Where each block of uniforms is bound, in all stages.
    ja: すべてのステージを通じた、各ユニフォームブロックのバインド先。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r31167da

  workgroupArray:
    en: Makes an array that the invocations of a workgroup share.
    ja: ""
    enUpdated: 2026-12-21

  workgroupBarrier:
    en: Waits until all invocations of the workgroup have written their workgroup arrays.
    ja: ""
    enUpdated: 2026-12-21

  workgroupId:
    en: The coordinates of the workgroup in the dispatch.
    ja: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode:
    en: An array that the invocations of a workgroup share. It starts zeroed.
    ja: ワークグループ内のインボケーションが共有する配列。初期値はゼロです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3af63aa

  WorkgroupInfoNode#bufferCount:
    en: The number of elements.
    ja: 要素の数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r38907ee

  WorkgroupInfoNode#bufferType:
    en: The type of an element.
    ja: 要素の型。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rae83475

  WorkgroupInfoNode#constructor/scope:
    en: "`Workgroup`, or `Private` for an array of each invocation's own."
    ja: "`Workgroup`。インボケーションごとに専用の配列にする場合は `Private`。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcc9968c

  WorkgroupInfoNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    ja: 整数にアトミック関数を通してアクセスするかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r118107f

  WorkgroupInfoNode#isWorkgroupInfoNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  WorkgroupInfoNode#scope:
    en: Which invocations share the array.
    ja: 配列を共有するインボケーションの範囲。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08e90ee

  WorkgroupInfoNode#toAtomic:
    en: Makes its integers atomic.
    ja: 整数をアトミックにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd9cc2b0

  workingToColorSpace:
    en: Converts a color from the working color space to another.
    ja: ""
    enUpdated: 2026-12-21

  xor:
    en: True where the two operands differ.
    ja: ""
    enUpdated: 2026-12-21
