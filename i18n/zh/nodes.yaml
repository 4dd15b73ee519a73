# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  abs:
    en: Drops the sign.
    zh: 取绝对值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90ed3b7

  acos:
    en: The inverse cosine, in radians.
    zh: 反余弦，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a9333f

  acosh:
    en: The inverse hyperbolic cosine.
    zh: 反双曲余弦。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r823648c

  add:
    en: Adds the operands, component by component.
    zh: 将各操作数逐分量相加。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8b87011

  all:
    en: True if every component is true.
    zh: 所有分量都为 true 时为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a3946f

  alphaT:
    en: The squared roughness along `anisotropyT`.
    zh: 沿 `anisotropyT` 方向的粗糙度的平方。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc0209d7

  ambientOcclusion:
    en: The share of indirect light that `aoNode` or `aoMap` lets through, or 1 without them.
    zh: "`aoNode` 或 `aoMap` 允许通过的间接光比例；两者都没有时为 1。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra5914ef

  and:
    en: True where all operands are true.
    zh: 所有操作数都为 true 之处为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ba8f5c

  anisotropy:
    en: How strongly highlights are stretched, from 0 to 1.
    zh: 高光被拉伸的程度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r30ce4cf

  anisotropyB:
    en: The view-space direction in the surface that runs across `anisotropyT`.
    zh: 表面内与 `anisotropyT` 垂直的方向，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc69e568

  anisotropyT:
    en: The view-space direction along which highlights are stretched.
    zh: 高光被拉伸的方向，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0096f75

  any:
    en: True if some component is true.
    zh: 任一分量为 true 时为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8bce1d8

  array:
    en: Makes an array from its elements, or a zeroed one from a type and a length.
    zh: 用给定元素创建数组，或按类型和长度创建全零数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra542ec9

  asin:
    en: The inverse sine, in radians.
    zh: 反正弦，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d7e51c

  asinh:
    en: The inverse hyperbolic sine.
    zh: 反双曲正弦。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r371548d

  atan:
    en: The inverse tangent in radians; with two operands, the angle of the point `(x, y)` given as `y, x`.
    zh: 反正切，单位为弧度；有两个操作数时，为点 `(x, y)` 的角度，参数按 `y, x` 的顺序给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ae3919

  atanh:
    en: The inverse hyperbolic tangent.
    zh: 反双曲正切。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5f9994b

  atomicAdd:
    en: Adds to an atomic integer, and gives its value from before.
    zh: 对原子整数做加法，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc4f10ee

  atomicAnd:
    en: Clears bits of an atomic integer, and gives its value from before.
    zh: 清除原子整数的某些位，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r704e550

  AtomicFunction:
    en: Reads and changes an atomic integer in one step, and gives its value from before.
    zh: 在一步之内读取并修改原子整数，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50e82a7

  atomicLoad:
    en: Reads an atomic integer.
    zh: 读取原子整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35c07ff

  atomicMax:
    en: Keeps the larger value in an atomic integer, and gives its value from before.
    zh: 在原子整数中保留较大的值，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08e9794

  atomicMin:
    en: Keeps the smaller value in an atomic integer, and gives its value from before.
    zh: 在原子整数中保留较小的值，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r114e3b5

  atomicOr:
    en: Sets bits of an atomic integer, and gives its value from before.
    zh: 将原子整数的某些位置为 1，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r382e90d

  atomicStore:
    en: Writes an atomic integer.
    zh: 写入原子整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rce1c37b

  atomicSub:
    en: Subtracts from an atomic integer, and gives its value from before.
    zh: 对原子整数做减法，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d87d1c

  atomicXor:
    en: Flips bits of an atomic integer, and gives its value from before.
    zh: 翻转原子整数的某些位，并返回其原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d820f3

  attenuationColor:
    en: The color that white light takes on after `attenuationDistance` inside the object.
    zh: 白光在物体内部经过 `attenuationDistance` 后呈现的颜色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8908deb

  attenuationDistance:
    en: The world-space distance after which transmitted white light has become `attenuationColor`.
    zh: 透射的白光变为 `attenuationColor` 所经过的距离，以世界空间计。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd0ede35

  attribute:
    en: Reads an attribute of the geometry by name.
    zh: 按名称读取几何体的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r336e1d6

  attributeArray:
    en: Makes a storage buffer with one element for each vertex.
    zh: 创建每个顶点对应一个元素的存储缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea57137

  attributeArray/contents:
    en: The number of elements, or their values.
    zh: 元素的数量，或它们的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re33fe45

  AttributeNode:
    en: An attribute of the geometry. One that is missing reads as zero, with a warning.
    zh: 几何体的属性。缺失的属性读作零，并给出警告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fc925f

  AttributeNode#attributeName:
    en: The key in the geometry's `attributes`.
    zh: 在几何体的 `attributes` 中的键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd4a6e79

  AttributeNode#constructor/nodeType:
    en: By default that of the geometry's attribute.
    zh: 默认为几何体中该属性的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6f2060

  bitAnd:
    en: Keeps the bits that are set in both integers.
    zh: 保留在两个整数中都为 1 的位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85a73fd

  bitangentView:
    en: The unit bitangent in view space.
    zh: 观察空间中的单位副切线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17a8398

  bitangentWorld:
    en: The unit bitangent in world space.
    zh: 世界空间中的单位副切线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r355d528

  bitcast:
    en: Reads the bits of each component as another scalar type.
    zh: 将每个分量的二进制位按另一种标量类型读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r190dd80

  bitNot:
    en: Flips every bit of an integer.
    zh: 翻转整数的每一位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc3d776

  bitOr:
    en: Keeps the bits that are set in either integer.
    zh: 保留在任一整数中为 1 的位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc2c857

  bitXor:
    en: Keeps the bits in which two integers differ.
    zh: 保留两个整数中不同的位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a5031f

  bool:
    en: Makes or converts to a boolean; all but zero is true.
    zh: 创建或转换为布尔值；非零值均为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7cdeca1

  Break:
    en: Leaves the innermost loop.
    zh: 跳出最内层的循环。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb748f1

  BufferAttributeNode:
    en: An attribute that belongs to the graph rather than to the geometry.
    zh: 属于节点图而非几何体的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d62b8c

  BufferAttributeNode#instanced:
    en: Whether it advances once per instance, whatever the attribute's class.
    zh: 是否每个实例前进一项，而不论属性属于哪个类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe22d9c

  BufferAttributeNode#setUsage:
    en: Sets the `usage` of the buffer.
    zh: 设置缓冲区的 `usage`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r67b5df6

  BufferAttributeNode#value:
    en: May be swapped for another of the same layout.
    zh: 可替换为布局相同的另一个属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb98ff8e

  bumpMap:
    en: Turns a height into a view-space normal, for `normalNode`.
    zh: 将高度转换为观察空间的法线，供 `normalNode` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec2e76e

  bumpMap/height:
    en: Its first component is used.
    zh: 使用其第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8c28794

  bumpMap/normal:
    en: The view-space normal to tilt, such as the result of {@link normalMap}. By default it is the surface's own.
    zh: 要倾斜的观察空间法线，例如 {@link normalMap} 的结果。默认为表面自身的法线。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r34aa24d

  bvec2:
    en: Makes a vector of two booleans.
    zh: 创建由两个布尔值组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0b79a36

  bvec3:
    en: Makes a vector of three booleans.
    zh: 创建由三个布尔值组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1bb5b33

  bvec4:
    en: Makes a vector of four booleans.
    zh: 创建由四个布尔值组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b63b04

  cameraFar:
    en: The distance to the camera's far plane.
    zh: 到相机远平面的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r25c0b81

  cameraNear:
    en: The distance to the camera's near plane.
    zh: 到相机近平面的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r52b0f74

  cameraPosition:
    en: Where the camera is, in world space.
    zh: 相机在世界空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc26fd91

  cameraProjectionMatrix:
    en: Maps view space to clip space.
    zh: 从观察空间映射到裁剪空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2234348

  cameraProjectionMatrixInverse:
    en: Maps clip space to view space.
    zh: 从裁剪空间映射到观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c1908c

  cameraViewMatrix:
    en: Maps world space to view space.
    zh: 从世界空间映射到观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r341399e

  cameraWorldMatrix:
    en: Maps view space to world space.
    zh: 从观察空间映射到世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20244ba

  cbrt:
    en: The cube root, also of negative values.
    zh: 立方根，也适用于负值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8e222b

  ceil:
    en: Rounds up.
    zh: 向上取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2cf0558

  checker:
    en: Gives 0 and 1 in a pattern of two by two squares to each unit.
    zh: 按棋盘格图案返回 0 和 1，每个单位含 2×2 个方格。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r272c5aa

  checker/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  clamp:
    en: Keeps a value between two bounds, by default 0 and 1.
    zh: 将值限制在两个边界之间，默认为 0 和 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd2882d1

  clearcoat:
    en: The strength of the clear coat, from 0 to 1.
    zh: 清漆层的强度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r85c79b4

  clearcoatNormalView:
    en: The unit normal of a physical material's clear coat, in view space. On any other material it is the geometry's normal.
    zh: 物理材质清漆层的单位法线，位于观察空间。在其他任何材质上，它是几何体的法线。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r735b225

  clearcoatRoughness:
    en: The roughness of the clear coat, raised a little where the surface curves sharply.
    zh: 清漆层的粗糙度，在表面急剧弯曲处略有提高。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4a95c13

  CodeMethods#addFlowCode:
    en: Adds code to the block that is being written.
    zh: 向正在写入的代码块添加代码。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r285dfc0

  CodeMethods#addLineFlowCode:
    en: Adds a statement to the block that is being written.
    zh: 向正在编写的代码块添加一条语句。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf78b83b

  CodeMethods#format:
    en: Converts code from one type to another.
    zh: 将代码从一种类型转换为另一种类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r351d1f0

  CodeMethods#getComponentType:
    en: Gives the type of one component.
    zh: 返回单个分量的类型。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4906970

  CodeMethods#getShaderStage:
    en: The stage that is being built.
    zh: 正在构建的阶段。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r170ffc5

  CodeMethods#getTypeFromLength:
    en: Gives the type with that many components.
    zh: 返回具有相应分量数的类型。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r614ffb2

  CodeMethods#getTypeLength:
    en: Counts the components of a type.
    zh: 计算某个类型的分量数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: racb6659

  CodeMethods#isAvailable:
    en: Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
    zh: 判断设备是否具有某项特性，如 `shader-f16` 或 `float32Filterable`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37becfb

  CodeMethods#isMatrix:
    en: Tells whether a type is a matrix.
    zh: 判断某个类型是否为矩阵。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r29a251c

  CodeMethods#isVector:
    en: Tells whether a type is a vector.
    zh: 判断某个类型是否为向量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5756075

  CodeMethods#shaderStage:
    en: The stage that is being built.
    zh: 正在构建的阶段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r170ffc5

  color:
    en: Makes a `vec3` in the working color space from what {@link Color} takes, or from nodes.
    zh: 用 {@link Color} 接受的参数或节点，创建工作色彩空间中的 `vec3`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69d0560

  colorSpaceToWorking:
    en: Converts a color to the working color space.
    zh: 将颜色转换到工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde5e54c

  compute:
    en: Makes a compute shader of a function's call.
    zh: 用函数调用创建计算着色器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc505894

  compute/count:
    en: Invocations.
    zh: 调用的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf242161

  compute/workgroupSize:
    en: By default 64 in x.
    zh: 默认在 x 方向上为 64。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb821e7

  ComputeNode:
    en: A compute shader, run by `renderer.compute()`. Inside a material it runs before each render.
    zh: 计算着色器，由 `renderer.compute()` 运行。位于材质中时，会在每次渲染前运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a6042e

  ComputeNode#computeNode:
    en: What each invocation does.
    zh: 每个调用执行的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ceddc9

  ComputeNode#constructor/count:
    en: Invocations, or a `dispatchSize`.
    zh: 调用的数量，或 `dispatchSize`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb6a5ed

  ComputeNode#count:
    en: The number of invocations. A shader with a barrier runs its last workgroup in full.
    zh: 调用的数量。含有屏障的着色器会完整运行最后一个工作组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc25c14

  ComputeNode#dispatchSize:
    en: Workgroups in x, y and z, or a buffer that holds them; used if there is no `count`.
    zh: x、y、z 方向上的工作组数，或保存它们的缓冲区；在没有 `count` 时使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3062454

  ComputeNode#isComputeNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ComputeNode#onInit:
    en: Sets {@link ComputeNode#onInitFunction}.
    zh: 设置 {@link ComputeNode#onInitFunction}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1212e94

  ComputeNode#onInitFunction:
    en: Called before the first run on a renderer.
    zh: 在某个渲染器上首次运行之前调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf14561f

  ComputeNode#workgroupSize:
    en: Invocations in a workgroup, in x, y and z.
    zh: 一个工作组在 x、y、z 方向上的调用数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb88baf

  Const:
    en: Computes a value at this point and keeps it, read-only.
    zh: 在此处计算一个值，并以只读方式保存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf03f51f

  ConstNode:
    en: A value that is written into the shader's code.
    zh: 直接写入着色器代码的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd7679ac

  ConstNode#constructor/nodeType:
    en: Without it, a number takes the type of what it is used with.
    zh: 未提供时，数字采用与之一起运算的值的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4800d46

  ConstNode#isConstNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ConstNode#value:
    en: A change shows only after `needsUpdate` is set.
    zh: 修改后需设置 `needsUpdate` 才会生效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r22c6910

  Continue:
    en: Goes on with the next round of the innermost loop.
    zh: 进入最内层循环的下一轮。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6176256

  cos:
    en: The cosine of an angle in radians.
    zh: 角的余弦，角以弧度表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: refacd89

  cosh:
    en: The hyperbolic cosine.
    zh: 双曲余弦。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ba45ce

  cross:
    en: The cross product.
    zh: 叉积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r326637d

  cubeTexture:
    en: Samples a cube texture.
    zh: 对立方体纹理采样。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8f764e0

  cubeTexture/direction:
    en: In world space; by default the reflected or refracted line of sight.
    zh: 位于世界空间；默认为反射或折射后的视线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r63f4d93

  degrees:
    en: Converts radians to degrees.
    zh: 将弧度转换为度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra623da3

  deltaTime:
    en: Seconds since the frame before.
    zh: 距上一帧的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f679fd

  densityFogFactor:
    en: Rises from 0 toward 1 with the square of depth times density.
    zh: 随深度与密度之积的平方，从 0 向 1 增长。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8582024

  determinant:
    en: The determinant of a matrix.
    zh: 矩阵的行列式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra400aed

  dFdx:
    en: How much a value changes from this pixel to the one on its right.
    zh: 值从当前像素到右侧像素的变化量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c14e4b

  dFdy:
    en: How much a value changes from this pixel to the one above.
    zh: 值从当前像素到上方像素的变化量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e5330b

  difference:
    en: The absolute difference, component by component.
    zh: 逐分量的差的绝对值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rce34d64

  diffuseColor:
    en: The color and alpha of the surface before it is lit. `setupDiffuseColor()` assigns it.
    zh: 表面受光之前的颜色和 alpha。由 `setupDiffuseColor()` 赋值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf81bd71

  diffuseContribution:
    en: "The color that a physically based surface scatters: `diffuseColor` without its metallic share."
    zh: 基于物理的表面漫反射的颜色：即去掉金属部分的 `diffuseColor`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r28538c2

  diffuseRoughness:
    en: How much diffuse shading is flattened, from 0 to 1.
    zh: 漫反射的明暗变平的程度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6494b49

  Discard:
    en: Drops the fragment, or does so only where a condition holds.
    zh: 丢弃片元，或仅在条件成立时丢弃。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1251dc

  dispersion:
    en: "How far transmitted light is split into colors: 20 divided by the Abbe number."
    zh: 透射光分解为不同颜色的程度：取值为 20 除以阿贝数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2e55983

  distance:
    en: The distance between two points.
    zh: 两点之间的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18f62c1

  div:
    en: Divides the first operand by the others; integers truncate.
    zh: 用第一个操作数除以其余操作数；整数的结果会被截断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r200b1e5

  dot:
    en: The dot product.
    zh: 点积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3052728

  drawIndex:
    en: The index of the draw within a multi-draw. Where `geometry.indirectOffset` is a list, it is the position in that list. In any other draw it is 0.
    zh: 多重绘制中的绘制索引。当 `geometry.indirectOffset` 是列表时，它是在该列表中的位置。在其他任何绘制中为 0。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd67a9e9

  emissive:
    en: The light that the surface gives off. `setupLighting()` assigns it.
    zh: 表面自身发出的光。由 `setupLighting()` 赋值。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8da90b7

  EPSILON:
    en: One millionth, to keep divisors from zero.
    zh: 百万分之一，用于避免除数为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18c49ea

  equal:
    en: Tests `a == b` for each component.
    zh: 对每个分量判断 `a == b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95aff46

  equirectUV:
    en: Gives the UV of a direction in an equirectangular panorama.
    zh: 返回某个方向在等距柱状投影全景图中的 UV。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5e5479

  equirectUV/direction:
    en: A unit vector; `positionWorldDirection` by default.
    zh: 单位向量；默认为 `positionWorldDirection`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b193b4

  exp:
    en: Raises e to a power.
    zh: 求 e 的幂。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1307ad

  exp2:
    en: Raises 2 to a power.
    zh: 求 2 的幂。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae9f786

  faceDirection:
    en: -1 on the back faces of a double-sided material, otherwise 1.
    zh: 在双面材质的背面为 -1，否则为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a6b939

  faceForward:
    en: Gives the first vector if the other two point against each other, otherwise its opposite.
    zh: 如果后两个向量方向相对，则返回第一个向量，否则返回其反向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae04504

  float:
    en: Makes or converts to a 32-bit float.
    zh: 创建或转换为 32 位浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re8709f4

  floatBitsToInt:
    en: Reads the bits of floats as signed integers.
    zh: 将浮点数的二进制位按有符号整数读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71983b8

  floatBitsToUint:
    en: Reads the bits of floats as unsigned integers.
    zh: 将浮点数的二进制位按无符号整数读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r32a61d5

  floor:
    en: Rounds down.
    zh: 向下取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b8ca58

  Fn:
    en: Defines a shader function. Its body runs when a shader is built, and is inlined at each call unless a layout gives the types of its parameters and result.
    zh: 定义着色器函数。函数体在构建着色器时运行，并在每个调用处内联，除非用布局给出了参数和结果的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r733a60a

  fog:
    en: Blends a material's output toward a color; meant for `scene.fogNode`.
    zh: 将材质的输出向某个颜色混合；用于 `scene.fogNode`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc040293

  fract:
    en: The fractional part, `x - floor(x)`.
    zh: 小数部分，即 `x - floor(x)`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r197adb8

  frameId:
    en: Counts the frames.
    zh: 帧计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a7f2f9

  frontFacing:
    en: Whether the pixel is on the front of its triangle; true outside the fragment stage.
    zh: 像素是否位于三角形的正面；在片元阶段之外为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1049fdb

  fwidth:
    en: The sum of the absolute changes to the next pixel in x and y.
    zh: 在 x 和 y 方向上到相邻像素的变化量的绝对值之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r821fe04

  globalId:
    en: The coordinates of the invocation in the dispatch.
    zh: 当前调用在整次调度中的坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0757160

  glslFn:
    en: Defines a function in GLSL ES 3.00, for WebGL2.
    zh: 用 GLSL ES 3.00 定义函数，用于 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb2ce7de

  glslFn/includes:
    en: The functions and structs that it uses.
    zh: 它用到的函数和结构体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c4e5b7

  GLSLNodeBuilder:
    en: Builds shaders in GLSL ES 3.00, for WebGL2.
    zh: 构建 GLSL ES 3.00 着色器，用于 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r55781d3

  GLSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    zh: 组装每个阶段的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r542cad2

  GLSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    zh: 提供设备的特性。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9cc4163

  GLSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language.
    zh: 启用语言的某个扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdde37a8

  GLSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend. Throws if the device cannot.
    zh: 将片元阶段的两个颜色作为同一次混合的两个源。设备不支持时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2ce27d2

  GLSLNodeBuilder#enableHardwareClipping:
    en: Allows `getClipDistance()`, and throws if the device lacks it.
    zh: 允许使用 `getClipDistance()`；设备不支持时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58c931f

  GLSLNodeBuilder#enableHardwareClipping/planeCount:
    en: How many distances the vertex stage writes.
    zh: 顶点阶段写入的距离个数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ref1aefa

  GLSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    zh: 返回数组类型的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5789a06

  GLSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    zh: 返回获取某个 mipmap 层级尺寸（以纹素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41003dc

  GLSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    zh: 读取一个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd086f2b

  GLSLNodeBuilder#getAttributes:
    en: Declares the attributes of the vertex stage.
    zh: 声明顶点阶段的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97b0e6f

  GLSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    zh: 返回将二进制位按另一种类型读取的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3643b2

  GLSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    zh: 返回用于接收顶点到各裁剪平面距离的数组的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8743278

  GLSLNodeBuilder#getDirectives:
    en: Lists the extensions of a stage.
    zh: 列出某个阶段的扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7e5d0e

  GLSLNodeBuilder#getDrawIndex:
    en: Gives the shader code for the index of the draw within a multi-draw, in the vertex stage.
    zh: 返回顶点阶段中表示多重绘制的绘制索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r1b93ed7

  GLSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    zh: 返回将两个浮点数打包为一个整数的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r547d154

  GLSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    zh: "`snorm`、`unorm` 或 `float16`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r037f8ce

  GLSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    zh: 返回从一个整数解包出两个浮点数的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb35423c

  GLSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    zh: "`snorm`、`unorm` 或 `float16`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r037f8ce

  GLSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels, from the top left.
    zh: 返回片元位置的着色器代码，位置以像素计，从左上角量起。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91a99c1

  GLSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    zh: 返回用于接收片元深度的输出的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9184ed0

  GLSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    zh: 返回判断是否为正面的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2307fdd

  GLSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    zh: 如果需要用函数代替运算符，则返回该函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r947e913

  GLSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    zh: 操作数的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c289aa

  GLSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index.
    zh: 返回实例索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd00fb4b

  GLSLNodeBuilder#getMethod:
    en: Names a built-in function.
    zh: 返回内置函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9303cb

  GLSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    zh: 列出结构体的成员。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re663855

  GLSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    zh: 声明所有阶段共用的结构体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb163de6

  GLSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    zh: 返回在两个值之间选择的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r21fed78

  GLSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    zh: 返回类型的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20b5256

  GLSLNodeBuilder#getUniforms:
    en: Declares the uniforms and textures of a stage.
    zh: 声明某个阶段的 uniform 和纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc57e310

  GLSLNodeBuilder#getVar:
    en: Declares a variable.
    zh: 声明变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r124d956

  GLSLNodeBuilder#getVar/count:
    en: Makes it an array.
    zh: 使其成为数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69ad8b2

  GLSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    zh: 声明某个阶段的所有函数共用的变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rce4b0ae

  GLSLNodeBuilder#getVaryings:
    en: Declares the varyings.
    zh: 声明各个 varying。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf303d6

  GLSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    zh: 返回顶点索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6c36bb

  GLSLNodeBuilder#isFlipY:
    en: Tells whether pixels may be counted from the bottom, as they are in GLSL.
    zh: 判断像素是否可能像 GLSL 中那样从底部开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7f0bdf

  grayscale:
    en: The gray that is as bright as a color.
    zh: 与某个颜色亮度相同的灰色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75abb9a

  grayscale/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    zh: 红、绿、蓝对亮度的贡献，与 {@link luminance} 中相同。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8460709

  greaterThan:
    en: Tests `a > b` for each component.
    zh: 对每个分量判断 `a > b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r599e590

  greaterThanEqual:
    en: Tests `a >= b` for each component.
    zh: 对每个分量判断 `a >= b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d0e8ae

  HALF_PI:
    en: A quarter turn, in radians.
    zh: 四分之一圈对应的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5bf4aa6

  hash:
    en: Gives a random number from 0 to 1 for the integer part of a seed. It is the PCG hash of Jarzynski and Olano, "Hash Functions for GPU Rendering" (2020).
    zh: 根据种子的整数部分返回 0 到 1 之间的随机数。采用 Jarzynski 和 Olano 在《Hash Functions for GPU Rendering》（2020）中给出的 PCG 哈希。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2965a7d

  hue:
    en: Turns a color about the axis of the grays, by Rodrigues' formula.
    zh: 用罗德里格斯公式将颜色绕灰度轴旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd489328

  hue/angle:
    en: In radians; by default 1.
    zh: 单位为弧度；默认为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08717e0

  If:
    en: Runs statements only where a condition holds.
    zh: 仅在条件成立时执行语句。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ae3f85

  IfChain:
    en: The branches that may follow an `If`.
    zh: 可以跟在 `If` 之后的分支。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r81848a8

  IfChain#Else:
    en: Runs if no branch before it did.
    zh: 在之前的分支都未执行时执行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb610218

  IfChain#ElseIf:
    en: Runs if no branch before it did and its condition holds.
    zh: 在之前的分支都未执行且自身条件成立时执行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1387d4

  instancedArray:
    en: Makes a storage buffer with one element for each instance.
    zh: 创建每个实例对应一个元素的存储缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree84794

  instancedArray/contents:
    en: The number of elements, or their values.
    zh: 元素的数量，或它们的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re33fe45

  instancedBufferAttribute:
    en: Reads one value for each instance from a buffer of its own.
    zh: 从独立的缓冲区中为每个实例读取一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcb8d698

  instancedBufferAttribute/offset:
    en: Numbers before the first value.
    zh: 第一个值之前的数字个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d17559

  instancedBufferAttribute/stride:
    en: Numbers from one value to the next.
    zh: 从一个值到下一个值相隔的数字个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r701e2b3

  instancedBufferAttribute/type:
    en: Needed unless the source is an attribute.
    zh: 除非数据源是属性，否则必须提供。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb2e3f91

  instanceIndex:
    en: The index of the instance being drawn, or of the invocation in a compute shader.
    zh: 正在绘制的实例的索引；在计算着色器中则为当前调用的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08bea7b

  int:
    en: Makes or converts to a signed 32-bit integer, dropping any fraction.
    zh: 创建或转换为有符号 32 位整数，舍去小数部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raead69d

  intBitsToFloat:
    en: Reads the bits of signed integers as floats.
    zh: 将有符号整数的二进制位按浮点数读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra784710

  inverse:
    en: The inverse of a matrix.
    zh: 矩阵的逆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf4fa3f

  inverseSqrt:
    en: One divided by the square root.
    zh: 平方根的倒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d5c7a5

  invocationLocalIndex:
    en: The index of the invocation in its workgroup.
    zh: 当前调用在其工作组中的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd5c6e20

  invocationSubgroupIndex:
    en: The index of the invocation in its subgroup. Needs the feature `subgroups`.
    zh: 当前调用在其子组中的索引。需要 `subgroups` 特性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ae9fd9

  ior:
    en: The index of refraction of a physical material.
    zh: 物理材质的折射率。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r972957d

  iridescence:
    en: The strength of thin-film colors, from 0 to 1.
    zh: 薄膜虹彩的强度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra83048c

  iridescenceIOR:
    en: The index of refraction of the thin film.
    zh: 薄膜的折射率。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb7946a6

  iridescenceThickness:
    en: The thickness of the thin film, in nanometers.
    zh: 薄膜的厚度，单位为纳米。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5433d0e

  ivec2:
    en: Makes a vector of two signed integers.
    zh: 创建由两个有符号整数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd65cc57

  ivec3:
    en: Makes a vector of three signed integers.
    zh: 创建由三个有符号整数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdf1f281

  ivec4:
    en: Makes a vector of four signed integers.
    zh: 创建由四个有符号整数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd2cf5d

  length:
    en: The length of a vector.
    zh: 向量的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4bc4bfd

  lengthSq:
    en: The squared length of a vector.
    zh: 向量长度的平方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66b43e9

  lessThan:
    en: Tests `a < b` for each component.
    zh: 对每个分量判断 `a < b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd1b93b9

  lessThanEqual:
    en: Tests `a <= b` for each component.
    zh: 对每个分量判断 `a <= b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a538d3

  localId:
    en: The coordinates of the invocation in its workgroup.
    zh: 当前调用在其工作组中的坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r81e55e6

  log:
    en: The natural logarithm.
    zh: 自然对数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9bcfb1

  log2:
    en: The logarithm to base 2.
    zh: 以 2 为底的对数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf294251

  Loop:
    en: "Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges nest, with the counters `i`, `j` and `k`. Write it inside `Fn`. Outside, it warns, and runs only in a shader that uses what it returns, which is a node whose value is zero."
    zh: 重复执行语句：按次数、按范围，或在布尔值成立期间执行。多个范围会嵌套，计数器依次为 `i`、`j` 和 `k`。请写在 `Fn` 内部。写在外部时会给出警告，且只在用到其返回值的着色器中运行；该返回值是一个值为零的节点。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rf8e1d68

  luminance:
    en: How bright a linear color looks.
    zh: 线性颜色看起来的亮度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c642ad

  luminance/weights:
    en: By default those of the working color space.
    zh: 默认为工作色彩空间的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9f22426

  mat2:
    en: "Makes a 2×2 matrix: plain numbers go row by row, nodes column by column."
    zh: 创建 2×2 矩阵：普通数字按行排列，节点按列排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04d40df

  mat3:
    en: "Makes a 3×3 matrix: plain numbers go row by row, nodes column by column."
    zh: 创建 3×3 矩阵：普通数字按行排列，节点按列排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9705794

  mat4:
    en: "Makes a 4×4 matrix: plain numbers go row by row, nodes column by column."
    zh: 创建 4×4 矩阵：普通数字按行排列，节点按列排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4feb23

  matcapUV:
    en: Where to sample a picture of a lit sphere for this pixel's normal.
    zh: 当前像素的法线在受光球体图片上对应的采样位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd06d65a

  materialColor:
    en: The material's `color` times its `map`, with the map's alpha.
    zh: 材质的 `color` 乘以其 `map`，带有贴图的 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cc401d

  materialEmissive:
    en: The material's `emissive` times its intensity and its map.
    zh: 材质的 `emissive` 乘以其强度和贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbaacbc6

  materialMetalness:
    en: The material's `metalness` times its map.
    zh: 材质的 `metalness` 乘以其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d9086f

  materialNormal:
    en: The view-space normal that the material's normal map or bump map gives.
    zh: 由材质的法线贴图或凹凸贴图得到的观察空间法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c51bf9

  materialOpacity:
    en: The material's `opacity` times its `alphaMap`.
    zh: 材质的 `opacity` 乘以其 `alphaMap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ef37fe

  materialRoughness:
    en: The material's `roughness` times its map.
    zh: 材质的 `roughness` 乘以其贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafe4bfc

  MathNode:
    en: A call of a built-in function.
    zh: 对内置函数的调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r089ea4b

  MathNode#constructor/method:
    en: Such as `sin` or `mix`.
    zh: 如 `sin` 或 `mix`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88e55f9

  max:
    en: The largest operand, component by component.
    zh: 逐分量取各操作数中的最大值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8061a8

  MemberType:
    en: "The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct."
    zh: 结构体成员的类型：`vec3`、`float[4]` 之类的名称，或另一个结构体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb886791

  metalness:
    en: How metallic the surface is, from 0 to 1. The colors derived from it do not follow a later change.
    zh: 表面的金属程度，范围为 0 到 1。之后再修改它，由它得出的颜色不会随之变化。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ref23e7f

  min:
    en: The smallest operand, component by component.
    zh: 逐分量取各操作数中的最小值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1649d46

  mix:
    en: Blends linearly from the first operand to the second, by the third.
    zh: 按第三个操作数，在第一个和第二个操作数之间线性混合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd56b24b

  mod:
    en: "Gives the remainder: truncated for integers, floored for floats."
    zh: 返回余数：整数的商向零截断，浮点数的商向下取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfbbab0

  modelNormalMatrix:
    en: Maps the object's normals to world space.
    zh: 将对象的法线映射到世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r665b2b6

  modelPosition:
    en: Where the object's origin is, in world space.
    zh: 对象的原点在世界空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde2de4e

  modelScale:
    en: The object's scale in world space, without sign.
    zh: 对象在世界空间中的缩放，不带符号。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d9176b

  modelViewMatrix:
    en: Maps the object's local space to view space.
    zh: 从对象的局部空间映射到观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5415f4e

  modelViewProjection:
    en: The position in clip space.
    zh: 裁剪空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7a2701

  modelWorldMatrix:
    en: Maps the object's local space to world space.
    zh: 从对象的局部空间映射到世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf87390d

  mul:
    en: Multiplies components, or matrices as in linear algebra.
    zh: 逐分量相乘；矩阵则按线性代数的规则相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3217ebb

  mx_fractal_noise_float:
    en: A sum of ever finer and weaker noise, in three dimensions.
    zh: 逐层变细、变弱的三维噪声之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf2a6ada

  mx_fractal_noise_float/amplitude:
    en: Multiplies the result.
    zh: 与结果相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd89705

  mx_fractal_noise_float/diminish:
    en: Multiplies the strength from one octave to the next; by default 0.5.
    zh: 每升一个倍频，强度所乘的系数；默认为 0.5。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6504607

  mx_fractal_noise_float/lacunarity:
    en: Multiplies the frequency from one octave to the next; by default 2.
    zh: 每升一个倍频，频率所乘的系数；默认为 2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5617ce8

  mx_fractal_noise_float/octaves:
    en: By default 3.
    zh: 默认为 3。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d484e2

  mx_fractal_noise_float/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  mx_noise_float:
    en: Smooth noise from about -1 to 1, in two or three dimensions.
    zh: 二维或三维的平滑噪声，范围约为 -1 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e64e8f

  mx_noise_float/amplitude:
    en: Multiplies the result.
    zh: 与结果相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd89705

  mx_noise_float/pivot:
    en: Added to the result.
    zh: 加到结果上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafc27ab

  mx_noise_float/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  mx_noise_vec3:
    en: Three unrelated channels of {@link mx_noise_float}.
    zh: 三个互不相关的 {@link mx_noise_float} 通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3fef68

  mx_noise_vec3/amplitude:
    en: Multiplies the result.
    zh: 与结果相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd89705

  mx_noise_vec3/pivot:
    en: Added to the result.
    zh: 加到结果上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafc27ab

  mx_noise_vec3/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  negate:
    en: Flips the sign.
    zh: 取相反数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a5429a

  Node:
    en: One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader code in `generate()`.
    zh: 着色器中的一个步骤。子类在 `setup()` 中用其他节点描述自身，或在 `generate()` 中编写着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9486f2d

  Node#analyze:
    en: "The second stage: counts the uses of the children, to find which values to keep in variables."
    zh: 第二阶段：统计子节点的使用次数，以确定哪些值要保存在变量中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623e6a8

  Node#analyze/output:
    en: The node that first used this one.
    zh: 最先使用此节点的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6864ca8

  Node#build:
    en: Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
    zh: 对此节点运行构建器的当前阶段。准备阶段返回节点，分析阶段返回 null，生成阶段返回代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8475a41

  Node#build/output:
    en: The type to convert the code to.
    zh: 代码要转换成的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56a9fc1

  Node#customCacheKey:
    en: Override it to give a number for the state that shapes the code; a change rebuilds the shader.
    zh: 重写此方法，用一个数字表示影响代码的状态；该数字改变时会重建着色器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a6a221

  Node#deserialize:
    en: Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
    zh: 读回 `serialize()` 写出的内容，子节点取自 `json.meta.nodes`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65b044e

  Node#dispose:
    en: Sends the `dispose` event, on which renderers free what they hold for the node.
    zh: 发送 `dispose` 事件，渲染器收到后会释放为此节点保留的资源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6cb4472

  Node#generate:
    en: "The third stage: returns the shader code of the result."
    zh: 第三阶段：返回结果的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a35785

  Node#generate/output:
    en: The type of the result.
    zh: 结果的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3986397

  Node#generateNodeType:
    en: Determines the type of the result.
    zh: 确定结果的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8db86ae

  Node#getArrayCount:
    en: Gives the length of an array, and null for other types.
    zh: 返回数组的长度；其他类型返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r169be3f

  Node#getCacheKey:
    en: Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
    zh: 返回一个数字，当图中有节点被替换、更新或改变了自定义键时，它会随之改变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3e0b8d

  Node#getCacheKey/force:
    en: Recomputes it, even if no node had `needsUpdate` set.
    zh: 即使没有节点设置过 `needsUpdate`，也重新计算。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb964f69

  Node#getCacheKey/ignores:
    en: Nodes to leave out.
    zh: 要排除的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3b4ea5

  Node#getChildren:
    en: Yields the nodes in the public properties, also those inside arrays and plain objects.
    zh: 逐个产出公开属性中的节点，包括数组和普通对象中的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8034dcc

  Node#getElementType:
    en: Gives the type of one component, column or array element.
    zh: 返回单个分量、列或数组元素的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf259cec

  Node#getHash:
    en: Nodes with equal hashes are built as one. By default it is the uuid.
    zh: 哈希相同的节点会作为同一个节点构建。默认为 uuid。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdccf8f9

  Node#getMemberType:
    en: Gives the type of a struct's member, or `void` if there is none.
    zh: 返回结构体成员的类型；没有该成员时返回 `void`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8eff1dc

  Node#getNodeType:
    en: Determines the type of the result.
    zh: 确定结果的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8db86ae

  Node#getScope:
    en: Gives the node that an assignment to this one changes.
    zh: 返回对此节点赋值时实际改变的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r664d942

  Node#getSerializeChildren:
    en: Lists the children, each with the property that holds it.
    zh: 列出子节点及各自所在的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a1df9f

  Node#getShared:
    en: Gives the first node of the build that has this node's hash.
    zh: 返回本次构建中第一个与此节点哈希相同的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd7cfa00

  Node#getUpdateAfterType:
    en: Tells how often `updateAfter()` runs.
    zh: 返回 `updateAfter()` 的运行频率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: redfd31d

  Node#getUpdateBeforeType:
    en: Tells how often `updateBefore()` runs.
    zh: 返回 `updateBefore()` 的运行频率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r719e7cc

  Node#getUpdateType:
    en: Tells how often `update()` runs.
    zh: 返回 `update()` 的运行频率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e15355

  Node#global:
    en: Whether the node is built once for a whole shader function, whatever context uses it.
    zh: 节点是否在整个着色器函数中只构建一次，而不论在哪个上下文中使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r627aa26

  Node#id:
    en: An integer that increases with each new node.
    zh: 每创建一个新节点就递增的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15a8b8c

  Node#isGlobal:
    en: Tells whether the node is {@link Node#global} in this build.
    zh: 判断节点在本次构建中是否为 {@link Node#global}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c434b8

  Node#isNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Node#name:
    en: Names the value in the generated shader.
    zh: 该值在生成的着色器中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d07949

  Node#needsUpdate:
    en: Set it to true to rebuild the shaders that hold the node.
    zh: 设为 true 可重建包含此节点的着色器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re524ee6

  Node#nodeType:
    en: The type of the result, such as `vec3`; null if it follows from other nodes.
    zh: 结果的类型，如 `vec3`；由其他节点推导时为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5c5b02

  Node#onFrameUpdate:
    en: Calls back once a frame.
    zh: 每帧回调一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r390d269

  Node#onObjectUpdate:
    en: Calls back for each object that is drawn.
    zh: 对绘制的每个对象回调。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r02bf041

  Node#onReference:
    en: Makes a callback the node's `updateReference()`.
    zh: 将回调设为节点的 `updateReference()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4464a3

  Node#onRenderUpdate:
    en: Calls back once a render.
    zh: 每次渲染回调一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r953b061

  Node#onUpdate:
    en: Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
    zh: 将回调设为节点的 `update()`。uniform 会以回调的返回值作为自己的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref373ef

  Node#parents:
    en: Whether a build lists the node's users in `builder.getNodeProperties(node).parents`.
    zh: 构建时是否在 `builder.getNodeProperties(node).parents` 中列出使用此节点的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r241bab2

  Node#serialize:
    en: Writes the node's state into `json`, with its children as uuids.
    zh: 将节点的状态写入 `json`，子节点以 uuid 表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c87aaf

  Node#setName:
    en: Sets {@link Node#name}.
    zh: 设置 {@link Node#name}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref36f76

  Node#setup:
    en: The first stage of a build. Return the node that stands in for this one, if there is any.
    zh: 构建的第一阶段。如果有代替此节点的节点，请将其返回。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7068aa

  Node#toJSON:
    en: Writes the graph as data that {@link NodeLoader} reads.
    zh: 将节点图写为 {@link NodeLoader} 可读取的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe5f063

  Node#toJSON/meta:
    en: Collects nodes and textures; without it the result holds them.
    zh: 收集节点和纹理；未提供时，它们包含在结果中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra3bb032

  Node#traverse:
    en: Visits this node and each node below it once, parents first.
    zh: 访问此节点及其下的每个节点各一次，父节点在先。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r691d8eb

  Node#type:
    en: The `type` of the node's class.
    zh: 节点所属类的 `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1243e9

  Node#update:
    en: Runs before the uniforms are read. Return false to be asked again.
    zh: 在读取 uniform 之前运行。返回 false 则会被再次调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae46002

  Node#updateAfter:
    en: Runs after the draw. Return false to be asked again.
    zh: 在绘制之后运行。返回 false 则会被再次调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2302825

  Node#updateAfterType:
    en: How often `updateAfter()` runs.
    zh: "`updateAfter()` 的运行频率。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c7c8ee

  Node#updateBefore:
    en: Runs before the draw is prepared, and may render. Return false to be asked again.
    zh: 在准备绘制之前运行，其中可以进行渲染。返回 false 则会被再次调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2df36eb

  Node#updateBeforeType:
    en: How often `updateBefore()` runs.
    zh: "`updateBefore()` 的运行频率。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r48010a6

  Node#updateReference:
    en: Gives the object that the node currently refers to. Updates are tracked for each such object.
    zh: 返回节点当前引用的对象。更新会按每个这样的对象分别跟踪。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f85e82

  Node#updateType:
    en: How often `update()` runs.
    zh: "`update()` 的运行频率。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1aae52d

  Node#uuid:
    en: Identifies the node, also in JSON.
    zh: 节点的标识，也用于 JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9618d72

  Node#version:
    en: Counts how often `needsUpdate` was set.
    zh: "`needsUpdate` 被设置的次数。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb6d3bd4

  Node.type:
    en: The name under which the class is saved and loaded.
    zh: 保存和加载该类时使用的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r410c273

  NodeAccess:
    en: What a shader may do with a storage buffer or storage texture.
    zh: 着色器对存储缓冲区或存储纹理的访问权限。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3bbacf

  NodeAccess.READ_ONLY:
    en: Allows only reading.
    zh: 只允许读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc9259f6

  NodeAccess.READ_WRITE:
    en: Allows reading and writing.
    zh: 允许读写。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7ead63d

  NodeAccess.WRITE_ONLY:
    en: Allows only writing.
    zh: 只允许写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38e48a3

  NodeBuilder:
    en: |-
      Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.

      Your nodes may read the builder's `material`, `geometry`, `object`, `scene`, `camera` and `renderer`. A renderer then runs your code twice, first with stand-ins that note what it reads. It uses the shader wherever those values are the same, and builds another when one of them changes.
    zh: |-
      将节点图转换为着色器，语言由子类决定。每个构建器只用于一次构建。

      你的节点可以读取构建器的 `material`、`geometry`、`object`、`scene`、`camera` 和 `renderer`。此时渲染器会运行你的代码两次，第一次使用替身对象来记录代码读取了什么。只要这些值相同，渲染器就使用该着色器；其中某个值变化时，则另外构建一个。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9fcccaf

  NodeBuilder#addNode:
    en: Registers a node for updates, even if it adds no code.
    zh: 注册节点以接收更新，即使它不生成代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8bd4c78

  NodeBuilder#build:
    en: Builds the material's shaders.
    zh: 构建材质的着色器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0452d09

  NodeBuilder#buildCompute:
    en: Builds a compute shader.
    zh: 构建计算着色器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92e166

  NodeBuilder#buildFunctionCode:
    en: Gives the source of a function that has a layout.
    zh: 返回带布局的函数的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b32900

  NodeBuilder#buildFunctionCode/shaderNode:
    en: The `shaderNode` of what `Fn()` returns.
    zh: "`Fn()` 返回值的 `shaderNode`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1333cc8

  NodeBuilder#buildStage:
    en: The step that the build is in.
    zh: 构建当前所处的步骤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcb522c7

  NodeBuilder#camera:
    en: The camera in use.
    zh: 正在使用的相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r94fe863

  NodeBuilder#computeShader:
    en: The source of the compute stage, once built.
    zh: 构建完成后，计算阶段的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7412b1

  NodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    zh: 提供设备的特性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9cc4163

  NodeBuilder#context:
    en: Data that your nodes share during a build. It starts with the `material`, and a {@link LightingModel} finds its variables here.
    zh: 你的节点在一次构建期间共享的数据。起初含有 `material`，{@link LightingModel} 也在这里找到它的变量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r4c37111

  NodeBuilder#directives:
    en: For each stage, the directives or extensions that it turns on.
    zh: 每个阶段启用的指令或扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0626cef

  NodeBuilder#fragmentShader:
    en: The source of the fragment stage, once built.
    zh: 构建完成后，片元阶段的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c30aca

  NodeBuilder#generateConst:
    en: Gives the code of a constant; zero by default.
    zh: 返回常量的代码；默认为零。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r717804d

  NodeBuilder#geometry:
    en: The geometry that feeds the shader.
    zh: 为着色器提供数据的几何体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb7f151

  NodeBuilder#getDataFromNode:
    en: Gives an object in which a node may keep what it likes, for one stage of this build.
    zh: 返回一个对象，供节点在本次构建的某个阶段中保存任意数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95b7e63

  NodeBuilder#getNodeProperties:
    en: Gives the object that carries a node's values from `setup()` to `generate()`.
    zh: 返回用于将节点的值从 `setup()` 传到 `generate()` 的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0694a86

  NodeBuilder#getPropertyName:
    en: Gives the code that names a uniform, a varying or a variable.
    zh: 返回指代某个 uniform、varying 或变量的代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8e1275a

  NodeBuilder#getUniformBufferLimit:
    en: Gives the most bytes that a block of uniforms may take.
    zh: 返回一个 uniform 块最多可占用的字节数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r262cdde

  NodeBuilder#getUniformFromNode:
    en: Assigns a uniform its slot, which is the same in all stages.
    zh: 为 uniform 分配槽位，该槽位在所有阶段中相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r48ba0fd

  NodeBuilder#getUniformFromNode/type:
    en: For an array, the type of one element.
    zh: 对于数组，为单个元素的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r673b68f

  NodeBuilder#getVarFromNode:
    en: Gives a node's own variable, which `getPropertyName()` names.
    zh: 返回节点自己的变量，其名称由 `getPropertyName()` 给出。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r39d12ee

  NodeBuilder#hasGeometryAttribute:
    en: Tells whether the geometry has an attribute.
    zh: 判断几何体是否具有某个属性。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: raee6f59

  NodeBuilder#isWGSL:
    en: Whether the language is WGSL rather than GLSL.
    zh: 语言是否为 WGSL 而非 GLSL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7676c04

  NodeBuilder#material:
    en: The material to build.
    zh: 要构建的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ab6427

  NodeBuilder#object:
    en: The object to build for; null for a compute shader.
    zh: 构建所针对的对象；计算着色器为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b81405

  NodeBuilder#renderer:
    en: The renderer that will run the shader.
    zh: 将运行该着色器的渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6ed1fa

  NodeBuilder#scene:
    en: The scene being drawn.
    zh: 正在绘制的场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc526aab

  NodeBuilder#uniformGroups:
    en: For each stage, the blocks of uniforms that it reads, by how often they change.
    zh: 每个阶段读取的 uniform 块，按变化频率划分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec17e81

  NodeBuilder#vertexShader:
    en: The source of the vertex stage, once built.
    zh: 构建完成后，顶点阶段的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r393ab83

  NodeFrame:
    en: What is being drawn, as the update methods of nodes see it.
    zh: 节点的更新方法所见的当前绘制内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4eb388f

  NodeFrame#camera:
    en: The camera in use; null in a compute pass.
    zh: 正在使用的相机；在计算通道中为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f5354c

  NodeFrame#deltaTime:
    en: Seconds since the frame before.
    zh: 距上一帧的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f679fd

  NodeFrame#frameId:
    en: Counts the frames.
    zh: 帧计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a7f2f9

  NodeFrame#geometry:
    en: The geometry being drawn; null in a compute pass.
    zh: 正在绘制的几何体；在计算通道中为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd14499f

  NodeFrame#material:
    en: The material being drawn; null in a compute pass.
    zh: 正在绘制的材质；在计算通道中为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80a4a67

  NodeFrame#object:
    en: The object being drawn; null in a compute pass.
    zh: 正在绘制的对象；在计算通道中为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re94d593

  NodeFrame#renderer:
    en: The renderer at work.
    zh: 正在工作的渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb3be0c4

  NodeFrame#renderId:
    en: Differs for each render.
    zh: 每次渲染都不同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf229411

  NodeFrame#scene:
    en: The scene being drawn; null in a compute pass.
    zh: 正在绘制的场景；在计算通道中为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14e7aad

  NodeFrame#time:
    en: Seconds since the first frame.
    zh: 自第一帧以来的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ea3125

  NodeFrame#update:
    en: "Starts a frame: advances `frameId`, `time` and `deltaTime`."
    zh: 开始新的一帧：推进 `frameId`、`time` 和 `deltaTime`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b1e447

  NodeFrame#updateAfterNode:
    en: Calls the node's `updateAfter()` if it is due.
    zh: 到了更新时机则调用节点的 `updateAfter()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75f57d7

  NodeFrame#updateBeforeNode:
    en: Calls the node's `updateBefore()` if it is due.
    zh: 到了更新时机则调用节点的 `updateBefore()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0115fa6

  NodeFrame#updateNode:
    en: Calls the node's `update()` if it is due.
    zh: 到了更新时机则调用节点的 `update()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0d6615

  NodeJSON:
    en: A node as plain data. A subclass adds entries of its own.
    zh: 纯数据形式的节点。子类会添加自己的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ea2808

  NodeMeta:
    en: What has been written so far, or read so far, by uuid.
    zh: 目前已写入或已读取的内容，按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r419c20e

  NodeMeta#images:
    en: The JSON of the textures' images.
    zh: 各纹理图像的 JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c27228

  NodeMeta#nodes:
    en: JSON while writing, nodes while reading.
    zh: 写入时为 JSON，读取时为节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd5cf547

  NodeMeta#textures:
    en: JSON while writing, textures while reading.
    zh: 写入时为 JSON，读取时为纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd852c8

  nodeObject:
    en: Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
    zh: 将数字、布尔值、向量、颜色或矩阵转换为常量节点，其他值保持原样。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30e2649

  NodeUpdateType:
    en: "How often a node's update method runs: never, or once a frame, a render or an object."
    zh: 节点更新方法的运行频率：从不运行，或每帧、每次渲染、每个对象运行一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d8da5f

  NodeUpdateType.FRAME:
    en: Runs once per frame.
    zh: 每帧运行一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r59b9a11

  NodeUpdateType.NONE:
    en: Never runs.
    zh: 从不运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2be3afe

  NodeUpdateType.OBJECT:
    en: Runs for each object that is drawn.
    zh: 对绘制的每个对象运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re521f1c

  NodeUpdateType.RENDER:
    en: Runs once per render.
    zh: 每次渲染运行一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r654fbbd

  NodeValue:
    en: A node, or a JavaScript value that stands for a constant.
    zh: 节点，或表示常量的 JavaScript 值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14ccefd

  normalGeometry:
    en: The geometry's `normal` attribute, unchanged.
    zh: 几何体未经改动的 `normal` 属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0342938

  normalize:
    en: Scales a vector to length 1.
    zh: 将向量缩放到长度为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r584d7cc

  normalLocal:
    en: The vertex normal in the object's space, after morphing, skinning and instancing.
    zh: 对象空间中的顶点法线，已经过变形、蒙皮和实例化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf17dfc5

  normalMap:
    en: Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
    zh: 将切线空间法线贴图的采样值转换为观察空间的法线，供 `normalNode` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rab067a7

  normalMap/scale:
    en: Multiplies x and y.
    zh: 与 x 和 y 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd290ccf

  normalView:
    en: The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
    zh: 观察空间中的单位着色法线。在 `normalNode` 内部则为几何体的法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8207a0d

  normalWorld:
    en: The unit shading normal in world space.
    zh: 世界空间中的单位着色法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3fc108a

  not:
    en: True where the operand is false.
    zh: 操作数为 false 之处为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb47ba6d

  notEqual:
    en: Tests `a != b` for each component.
    zh: 对每个分量判断 `a != b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a7865b

  numWorkgroups:
    en: The number of workgroups in the dispatch.
    zh: 本次调度中的工作组数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rba05b53

  oneMinus:
    en: Subtracts a value from 1.
    zh: 用 1 减去某个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r053e7d0

  OperationNode:
    en: An operator, built-in function or statement, applied to its arguments.
    zh: 作用于参数的运算符、内置函数或语句。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a82601

  OperationNode#isMathNode:
    en: Whether it calls a built-in function.
    zh: 是否调用内置函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5ff15fc

  OperationNode#isOperationNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  OperationNode#isOperatorNode:
    en: Whether it is an operator, such as `+`.
    zh: 是否为 `+` 之类的运算符。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d5f478

  OperationNode#isVarNode:
    en: Whether it declares a variable.
    zh: 是否声明变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r48b9197

  OperationNode#isVaryingNode:
    en: Whether it is a varying.
    zh: 是否为 varying。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a979a4

  OperationNode#op:
    en: The name of the operation, such as `add`.
    zh: 运算的名称，如 `add`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r73ff774

  OperationNode#setInterpolation:
    en: Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
    zh: 选择 varying 的插值方式。WebGL2 不支持 `linear` 和 `sample`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5c0404

  OperatorNode:
    en: An operation that is written as a symbol.
    zh: 用符号书写的运算。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1cf1d07

  OperatorNode#constructor/op:
    en: Such as `+` or `<=`.
    zh: 如 `+` 或 `<=`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r22799dc

  or:
    en: True where any operand is true.
    zh: 任一操作数为 true 之处为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f173ca

  oscSine:
    en: Swings from 0 to 1 and back, with a period of 1.
    zh: 在 0 和 1 之间往复摆动，周期为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c6cad1

  oscSine/phase:
    en: By default `time`.
    zh: 默认为 `time`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde6d60b

  output:
    en: The material's shaded color, for `outputNode` and `fogNode` to work on.
    zh: 材质着色后的颜色，供 `outputNode` 和 `fogNode` 处理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1af2bed

  packHalf2x16:
    en: Stores two 16-bit floats in one integer, x in the low bits.
    zh: 将两个 16 位浮点数存入一个整数，x 位于低位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f45498

  packSnorm2x16:
    en: Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
    zh: 将两个 -1 到 1 之间的 16 位小数存入一个整数，x 位于低位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7262e4

  packUnorm2x16:
    en: Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
    zh: 将两个 0 到 1 之间的 16 位小数存入一个整数，x 位于低位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc53db0c

  PI:
    en: Half a turn, in radians.
    zh: 半圈对应的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe1243c

  PMREMNode:
    en: Reads an environment as a surface of some roughness reflects it.
    zh: 按具有一定粗糙度的表面所反射的样子读取环境。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f19445

  PMREMNode#levelNode:
    en: The roughness; null leaves it to the material or background.
    zh: 粗糙度；为 null 时由材质或背景决定。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a3c30b

  PMREMNode#uvNode:
    en: The world-space direction; null leaves it to the material or background.
    zh: 世界空间中的方向；为 null 时由材质或背景决定。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60be940

  PMREMNode#value:
    en: A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time.
    zh: 全景图、立方体纹理或 {@link PMREMGenerator} 的结果；可随时替换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb67d94

  pmremTexture:
    en: Reads an environment texture, blurred as by a surface of the given roughness.
    zh: 读取环境纹理，并按给定粗糙度的表面进行模糊。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7626bcf

  pmremTexture/direction:
    en: In world space.
    zh: 位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r552604c

  positionGeometry:
    en: The geometry's `position` attribute, unchanged.
    zh: 几何体未经改动的 `position` 属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2bfb976

  positionLocal:
    en: The position in the object's space, after morphing, skinning and instancing.
    zh: 对象空间中的位置，已经过变形、蒙皮和实例化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f97cfe

  positionView:
    en: The position in view space, where the camera looks along -Z.
    zh: 观察空间中的位置；在该空间中相机沿 -Z 观察。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r170183b

  positionViewDirection:
    en: The unit vector from the surface toward the viewer, in view space.
    zh: 从表面指向观察者的单位向量，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r79ccfdf

  positionWorld:
    en: The position in world space.
    zh: 世界空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a433b3

  positionWorldDirection:
    en: The unit direction from the object's origin to the position, in world space.
    zh: 从对象原点指向当前位置的单位方向，位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2f7aeb1

  pow:
    en: Raises a base, which must not be negative, to a power.
    zh: 求幂，底数不能为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71d2af1

  pow2:
    en: The second power.
    zh: 二次方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34155a3

  pow3:
    en: The third power.
    zh: 三次方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb869936

  pow4:
    en: The fourth power.
    zh: 四次方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34e0b01

  property:
    en: Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
    zh: 返回初始值为零的变量，由同一阶段的所有函数按名称共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd93ee9b

  radians:
    en: Converts degrees to radians.
    zh: 将度转换为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8689ce4

  rangeFogFactor:
    en: Rises smoothly from 0 at the depth `near` to 1 at `far`.
    zh: 从深度 `near` 处的 0 平滑升到 `far` 处的 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rda91fa0

  reciprocal:
    en: One divided by the value.
    zh: 该值的倒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7837099

  reference:
    en: Follows a property of an object, by default of the one that is drawn.
    zh: 跟踪某个对象的属性，默认为正在绘制的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rff6c26f

  reference/property:
    en: A path, such as `userData.speed`.
    zh: 路径，如 `userData.speed`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4dc8c9f

  reference/type:
    en: Or `texture`.
    zh: 也可以是 `texture`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58490b3

  ReferenceNode:
    en: A property of a JavaScript object, as a uniform or a texture.
    zh: 将 JavaScript 对象的属性用作 uniform 或纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd340420

  ReferenceNode#object:
    en: What holds the property; null for the object that is drawn.
    zh: 持有该属性的对象；null 表示正在绘制的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c30934

  ReferenceNode#property:
    en: A path, such as `userData.speed`.
    zh: 路径，如 `userData.speed`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4dc8c9f

  ReferenceNode#uniformType:
    en: The type of the value, or `texture`.
    zh: 值的类型，或 `texture`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e72c21

  reflect:
    en: Mirrors an incoming direction at a unit normal.
    zh: 按单位法线反射入射方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbf27a63

  reflectVector:
    en: The line of sight after the surface has mirrored it, in world space.
    zh: 经表面反射后的视线，位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb915990

  refract:
    en: Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
    zh: 按单位法线和折射率之比折射单位入射方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3165900

  refractVector:
    en: The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
    zh: 经表面按材质的 `refractionRatio` 折射后的视线，位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42c9f7e

  remap:
    en: Maps a value from one range to another, which is 0 to 1 by default.
    zh: 将值从一个范围映射到另一个范围，后者默认为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r47f0ce4

  remapClamp:
    en: Like {@link remap}, but stays inside the new range.
    zh: 同 {@link remap}，但结果不会超出新范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6929573

  renderOutput:
    en: Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
    zh: 对预乘颜色进行色调映射和编码以供屏幕显示，默认采用渲染器的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd2a872a

  retroreflectivity:
    en: The share of highlights that is sent back toward the light, from 0 to 1.
    zh: 高光中被反射回光源的比例，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r3e2f11e

  Return:
    en: Leaves a compute shader, or a function that has a layout.
    zh: 退出计算着色器或带布局的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c914b2

  rotate:
    en: Turns a `vec2` by an angle, or a `vec3` by Euler angles. All angles are in radians.
    zh: 将 `vec2` 按一个角度旋转，或将 `vec3` 按欧拉角旋转。所有角度的单位均为弧度。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r661ce02

  rotate/angle:
    en: One angle for a `vec2`; for a `vec3`, the angles about x, y and z.
    zh: 对于 `vec2` 是一个角度；对于 `vec3` 是绕 x、y、z 的角度。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r222077c

  rotate/order:
    en: As in {@link Euler}; `XYZ` by default. A `vec2` needs none.
    zh: 与 {@link Euler} 中相同；默认为 `XYZ`。`vec2` 不需要此参数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re7c440c

  rotate/point:
    en: The position or direction to turn about the origin.
    zh: 要绕原点旋转的位置或方向。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r053a2e3

  rotateUV:
    en: Turns texture coordinates about a center.
    zh: 绕某个中心旋转纹理坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re772e82

  rotateUV/angle:
    en: In radians.
    zh: 单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91ba23a

  rotateUV/center:
    en: By default the middle.
    zh: 默认为正中心。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41739d8

  roughness:
    en: The roughness that lighting uses, raised a little where the surface curves sharply.
    zh: 光照所用的粗糙度，在表面急剧弯曲处略有提高。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r0b26bdb

  round:
    en: Rounds to the nearest integer, and halves to the even one.
    zh: 舍入到最接近的整数，恰好居中时取偶数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ef41e8

  saturate:
    en: Keeps a value between 0 and 1.
    zh: 将值限制在 0 和 1 之间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7593cd

  saturation:
    en: Scales a color's distance from gray.
    zh: 缩放颜色与灰色之间的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a7d501

  saturation/amount:
    en: 1, the default, changes nothing.
    zh: 默认为 1，即不做改变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d70017

  saturation/weights:
    en: What red, green and blue add to brightness, as in {@link luminance}.
    zh: 红、绿、蓝对亮度的贡献，与 {@link luminance} 中相同。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8460709

  screenCoordinate:
    en: The pixel's center, in pixels from the top left.
    zh: 像素的中心，以像素计，从左上角量起。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07248dc

  screenSize:
    en: The size of the canvas or render target, in pixels.
    zh: 画布或渲染目标的尺寸，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdabf2f4

  screenUV:
    en: The pixel's position on the canvas or render target, from 0 at the top left to 1.
    zh: 像素在画布或渲染目标上的位置，从左上角的 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7e1530

  select:
    en: Chooses `a` where the condition holds and `b` elsewhere.
    zh: 条件成立时选择 `a`，否则选择 `b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65b5f42

  sheen:
    en: The color of the sheen times its strength.
    zh: 绒光的颜色乘以其强度。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8936702

  sheenRoughness:
    en: How far the sheen spreads from the rim, from 0 to 1.
    zh: 绒光从边缘向内扩散的程度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: ra2c7b0b

  shiftLeft:
    en: Moves bits up, by a count taken modulo 32.
    zh: 按位左移，位数对 32 取模。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a34985

  shiftRight:
    en: Moves bits down, by a count taken modulo 32; signed integers keep their sign.
    zh: 按位右移，位数对 32 取模；有符号整数保留符号。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4049a39

  shininess:
    en: The exponent of a Phong highlight. Higher values make it smaller.
    zh: Phong 高光的指数。值越大，高光越小。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8dde12e

  sign:
    en: Gives -1, 0 or 1.
    zh: 返回 -1、0 或 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ea2c21

  sin:
    en: The sine of an angle in radians.
    zh: 角的正弦，角以弧度表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc902ef4

  sinh:
    en: The hyperbolic sine.
    zh: 双曲正弦。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd6cbdc9

  smoothstep:
    en: Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
    zh: 当第三个操作数从第一个操作数变到第二个时，从 0 平滑升到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07a1997

  specularColor:
    en: What the surface reflects when seen head-on. On a physically based one, this is its non-metallic part.
    zh: 正视时表面反射的颜色。对于基于物理的表面，这是其非金属部分。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rff2f8e7

  specularColorBlended:
    en: "`specularColor` mixed with the base color by `metalness`. It colors the highlights of lights."
    zh: 按 `metalness` 与基础颜色混合后的 `specularColor`。它决定光源高光的颜色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rea4432e

  specularF90:
    en: The share of light that a physically based surface reflects at a grazing angle.
    zh: 基于物理的表面在掠射角下反射的光的比例。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r1afabdc

  sqrt:
    en: The square root.
    zh: 平方根。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra296c87

  step:
    en: Gives 0 where the second operand is below the first, and 1 elsewhere.
    zh: 第二个操作数小于第一个时返回 0，否则返回 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b35e05

  storage:
    en: Lets shaders index an attribute's buffer.
    zh: 让着色器能按索引访问属性的缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ac5ef0

  storage/type:
    en: The type of one element; by default that of the attribute.
    zh: 单个元素的类型；默认为属性的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r701a36b

  storageBarrier:
    en: Waits until all invocations of the workgroup have written their storage buffers.
    zh: 等待工作组的所有调用都写完存储缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c15029

  StorageBufferNode:
    en: An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on WebGL2 too.
    zh: GPU 上的数组，用 `element()` 读取。计算着色器可以写入；材质可以读取，在 WebGL2 上也可以。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec5da3c

  StorageBufferNode#access:
    en: What compute shaders may do with it.
    zh: 计算着色器对它的访问权限。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c0764b

  StorageBufferNode#bufferCount:
    en: The number of elements.
    zh: 元素的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra988f49

  StorageBufferNode#bufferType:
    en: The type of an element.
    zh: 元素的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7592217

  StorageBufferNode#constructor/bufferType:
    en: By default that of the attribute.
    zh: 默认为属性的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7253625

  StorageBufferNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    zh: 其中的整数是否通过原子函数访问。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r413a508

  StorageBufferNode#isStorageBufferNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageBufferNode#setAccess:
    en: Sets {@link StorageBufferNode#access}.
    zh: 设置 {@link StorageBufferNode#access}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1358e8f

  StorageBufferNode#setAtomic:
    en: Sets {@link StorageBufferNode#isAtomic}.
    zh: 设置 {@link StorageBufferNode#isAtomic}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7eb3022

  StorageBufferNode#structTypeNode:
    en: The declaration of the elements, if they are structs.
    zh: 元素为结构体时，该结构体的声明。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29330c5

  StorageBufferNode#toAtomic:
    en: Makes its integers atomic.
    zh: 将其中的整数设为原子整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb1f1afa

  StorageBufferNode#toAttribute:
    en: "Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced."
    zh: 将缓冲区作为属性读取：每个顶点一个元素；如果是实例化的，则每个实例一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e0c9ce

  StorageBufferNode#toReadOnly:
    en: Forbids writing.
    zh: 禁止写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref4feab

  StorageBufferNode#value:
    en: Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped.
    zh: 保存初始内容，也是 `getArrayBufferAsync()` 接受的参数。可以替换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5d0aac9

  storageTexture:
    en: Binds a texture for `textureStore()` and `textureLoad()`.
    zh: 绑定纹理，供 `textureStore()` 和 `textureLoad()` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74d55a4

  storageTexture/texel:
    en: Reads that texel, or writes it if there is a value.
    zh: 读取该纹素；如果给出了值，则写入该纹素。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rfcc4cd9

  storageTexture/value:
    en: Is written where the node is used as a statement, as by `toStack()`.
    zh: 在节点被用作语句之处写入，例如通过 `toStack()`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r396c9a9

  StorageTextureNode:
    en: A texture that shaders write, or read, a texel at a time. It needs WebGPU.
    zh: 由着色器逐纹素写入或读取的纹理。需要 WebGPU。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71ef852

  StorageTextureNode#access:
    en: A shader that both reads and writes the texture needs `readWrite`.
    zh: 对纹理既读又写的着色器需要 `readWrite`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8440ffd

  StorageTextureNode#isStorageTextureNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageTextureNode#setAccess:
    en: Sets {@link StorageTextureNode#access}.
    zh: 设置 {@link StorageTextureNode#access}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ef5ada

  StorageTextureNode#store:
    en: Writes one texel of a storage texture.
    zh: 写入存储纹理的一个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5297a13

  StorageTextureNode#storeNode:
    en: What is written; null to read.
    zh: 要写入的内容；为 null 表示读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r569c36c

  StorageTextureNode#toReadOnly:
    en: Allows only reading.
    zh: 只允许读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc9259f6

  StorageTextureNode#toReadWrite:
    en: Allows reading and writing, which few formats support.
    zh: 允许读写，只有少数格式支持。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2500c43

  StorageTextureNode#toWriteOnly:
    en: Allows only writing.
    zh: 只允许写入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38e48a3

  Struct:
    en: Makes a value of a struct, from its members in order or by name. Those left out are zero.
    zh: 按顺序或按名称给出成员，创建结构体的值。省略的成员为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc33e65

  struct:
    en: Declares a struct, whose members are read and assigned with `get()`.
    zh: 声明结构体，其成员通过 `get()` 读取和赋值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a73b73

  StructTypeNode:
    en: The declaration of a struct.
    zh: 结构体的声明。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5f7f87c

  StructTypeNode#getLength:
    en: Gives the 4-byte words that one value takes in a storage buffer, padding included.
    zh: 返回一个值在存储缓冲区中占用多少个 4 字节的字，包含填充。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3bfb50

  StructTypeNode#getNodeType:
    en: Declares the struct in a build, and gives its type there.
    zh: 在构建中声明结构体，并返回它在其中的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc30e320

  StructTypeNode#isStructTypeNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StructTypeNode#membersLayout:
    en: The members, in order.
    zh: 按顺序排列的成员。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a2c8d7

  sub:
    en: Subtracts the other operands from the first.
    zh: 从第一个操作数中减去其余操作数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57738f9

  subgroupAdd:
    en: Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
    zh: 对子组中所有活动调用的某个值求和。需要 `subgroups` 特性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4aa3042

  subgroupIndex:
    en: The index of the subgroup in its workgroup. Needs the feature `subgroups`.
    zh: 子组在其工作组中的索引。需要 `subgroups` 特性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd94fbdb

  subgroupSize:
    en: The number of invocations in a subgroup. Needs the feature `subgroups`.
    zh: 一个子组中的调用数。需要 `subgroups` 特性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r573f8fa

  Switch:
    en: Runs the first case that equals a value.
    zh: 执行第一个与给定值相等的分支。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r70ea599

  SwitchChain:
    en: The cases of a `Switch`.
    zh: "`Switch` 的各个分支。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra46f3a5

  SwitchChain#Case:
    en: Runs if one of the values matches; it never falls through.
    zh: 在任一值匹配时执行；不会继续执行下一个分支。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r63593c1

  SwitchChain#Default:
    en: Runs if no case matched.
    zh: 在没有分支匹配时执行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0bb31e2

  tan:
    en: The tangent of an angle in radians.
    zh: 角的正切，角以弧度表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4fc9309

  tangentLocal:
    en: The vertex tangent in the object's space, after skinning and instancing.
    zh: 对象空间中的顶点切线，已经过蒙皮和实例化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe3abf5

  tangentView:
    en: The unit tangent in view space, from the `tangent` attribute or else from `uv`.
    zh: 观察空间中的单位切线，取自 `tangent` 属性，没有时由 `uv` 求得。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2027cdf

  tangentWorld:
    en: The unit tangent in world space.
    zh: 世界空间中的单位切线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5f10cf9

  tanh:
    en: The hyperbolic tangent.
    zh: 双曲正切。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65f5818

  TempNode:
    en: A node whose generated code is kept in a variable when it is used more than once.
    zh: 被多次使用时，会将所生成代码的结果保存在变量中的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68154a9

  TempNode#constructor/nodeType:
    en: The type of the result, such as `vec3`.
    zh: 结果的类型，例如 `vec3`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r147cc57

  TempNode#isTempNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  texture:
    en: Samples a texture. A depth texture gives a float, and one of integers gives integers.
    zh: 对纹理采样。深度纹理返回浮点数，整数纹理返回整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33ca593

  texture/uv:
    en: By default the texture's UV channel, through its transform.
    zh: 默认为纹理的 UV 通道，并经过纹理的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf5c180

  texture3D:
    en: Samples a volume.
    zh: 对三维纹理采样。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd2defd

  texture3D/point:
    en: From 0 to 1 on each axis; by default the center.
    zh: 每条轴的范围为 0 到 1；默认为中心。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72fa5ea

  textureLoad:
    en: Reads one texel, without filtering.
    zh: 读取一个纹素，不进行过滤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24f6aca

  TextureMethods#generateFilteredTexture:
    en: Blends the texels around a point, wrapping and filtering in code.
    zh: 混合某一点周围的纹素，环绕和过滤都在代码中完成。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb4371f7

  TextureMethods#generateTexture:
    en: Samples a texture; outside the fragment stage, at level 0.
    zh: 对纹理采样；在片元阶段之外，在层级 0 采样。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r5dfdf0f

  TextureMethods#generateTextureBias:
    en: Samples a texture with a bias added to the mip level.
    zh: 对纹理采样，并给 mipmap 层级加上一个偏移。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8ab7de8

  TextureMethods#generateTextureCompare:
    en: Gives the share of a depth texture's samples that pass the comparison with a reference.
    zh: 返回深度纹理的采样中，通过与参考值比较的比例。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r34a023b

  TextureMethods#generateTextureGrad:
    en: Samples a texture with given gradients; an unfilterable one at level 0.
    zh: 用给定的梯度对纹理采样；不可过滤的纹理则在层级 0 采样。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc5482c3

  TextureMethods#generateTextureLevel:
    en: Samples a texture at a mip level.
    zh: 在某个 mipmap 层级对纹理采样。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r73db4f0

  TextureMethods#generateTextureLod:
    en: Reads the texel nearest to a point, wrapping in code.
    zh: 读取离某一点最近的纹素，环绕在代码中完成。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r1a230d5

  TextureMethods#generateWrapFunction:
    en: Declares a function that wraps a texel's position as the texture says, and gives its name.
    zh: 声明一个按纹理的设置对纹素位置做环绕的函数，并返回其名称。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r210e3af

  TextureMethods#isSampleCompare:
    en: Tells whether a texture holds depths and has a function to compare them with.
    zh: 判断纹理是否存储深度，并带有用于比较深度的函数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rb2db0c4

  TextureMethods#isUnfilterable:
    en: Tells whether the device cannot filter a texture's format.
    zh: 判断设备是否无法过滤某个纹理的格式。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r26c8cd3

  TextureNode:
    en: A sample of a texture. Its methods give new nodes that follow this node's `value`.
    zh: 对纹理的一次采样。其方法返回的新节点会跟随此节点的 `value`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c447f1

  TextureNode#bias:
    en: Adds to the mip level that the GPU chooses.
    zh: 给 GPU 选择的 mipmap 层级加上偏移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r315c40e

  TextureNode#biasNode:
    en: Added to the mip level that the GPU chooses.
    zh: 加到 GPU 选择的 mipmap 层级上的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r626a6be

  TextureNode#clone:
    en: Gives a node that samples in the same way.
    zh: 返回以相同方式采样的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5205aba

  TextureNode#compare:
    en: Compares a depth with a depth texture, giving a float from 0 to 1.
    zh: 将某个深度与深度纹理比较，返回 0 到 1 之间的浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r906b05c

  TextureNode#compareNode:
    en: The depth to compare with.
    zh: 用于比较的深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdee8816

  TextureNode#depth:
    en: Chooses the layer of an array texture.
    zh: 选择数组纹理的层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0f4c1a

  TextureNode#depthNode:
    en: The layer of an array texture.
    zh: 数组纹理的层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra91686f

  TextureNode#grad:
    en: Chooses the mip level by how the coordinates change from pixel to pixel.
    zh: 根据坐标在相邻像素间的变化选择 mipmap 层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc9d5701

  TextureNode#gradNode:
    en: How the coordinates change in x and in y.
    zh: 坐标在 x 和 y 方向上的变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca49e08

  TextureNode#isTextureNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  TextureNode#level:
    en: Samples at a mip level.
    zh: 在指定的 mipmap 层级采样。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65ad2bc

  TextureNode#levelNode:
    en: The mip level.
    zh: mipmap 层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56de38f

  TextureNode#load:
    en: Reads one texel, without filtering.
    zh: 读取一个纹素，不进行过滤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24f6aca

  TextureNode#offset:
    en: Shifts the sample by whole texels.
    zh: 将采样位置偏移整数个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d16d4f

  TextureNode#offsetNode:
    en: A shift in texels.
    zh: 以纹素计的偏移量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rda02572

  TextureNode#referenceNode:
    en: The node that holds the texture, if another does.
    zh: 如果纹理由另一个节点持有，则为该节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b93fff

  TextureNode#sample:
    en: Samples at other coordinates.
    zh: 在其他坐标处采样。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1739f0a

  TextureNode#sampler:
    en: False reads one texel, at integer coordinates.
    zh: 为 false 时按整数坐标读取单个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9dddafa

  TextureNode#setUpdateMatrix:
    en: Sets `updateMatrix`.
    zh: 设置 `updateMatrix`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5be7f61

  TextureNode#size:
    en: Gives the shader code for the size of a mip level, in texels.
    zh: 返回获取某个 mipmap 层级尺寸（以纹素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41003dc

  TextureNode#updateMatrix:
    en: Whether the texture's transform applies; by default, if the node was made without coordinates.
    zh: 是否应用纹理的变换；默认在创建节点时未给出坐标的情况下应用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r23970c6

  TextureNode#uvNode:
    en: Where to sample; by default the texture's UV channel, through its transform.
    zh: 采样位置；默认为纹理的 UV 通道，并经过纹理的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra651cb9

  TextureNode#value:
    en: The texture, which may be swapped at any time.
    zh: 纹理，可随时替换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4eef4eb

  textureSize:
    en: Gives the shader code for the size of a mip level, in texels.
    zh: 返回获取某个 mipmap 层级尺寸（以纹素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41003dc

  textureStore:
    en: Writes one texel of a storage texture.
    zh: 写入存储纹理的一个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5297a13

  thickness:
    en: How far transmitted light travels inside the object, in local units.
    zh: 透射光在物体内部行进的距离，采用局部单位。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rfcba5f2

  time:
    en: Seconds since the first frame.
    zh: 自第一帧以来的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ea3125

  toneMapping:
    en: Fits a linear color into the display's range, and keeps its alpha.
    zh: 将线性颜色适配到显示器的范围，并保留其 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6ea6bd

  toneMapping/exposure:
    en: The renderer's when null.
    zh: 为 null 时使用渲染器的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r09080ec

  toneMappingExposure:
    en: The renderer's `toneMappingExposure`.
    zh: 渲染器的 `toneMappingExposure`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re12a445

  transformDirection:
    en: Turns a direction by a matrix, without translation, and normalizes it.
    zh: 用矩阵变换方向（不含平移），并将其归一化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88e1a2c

  transformNormalToView:
    en: Transforms a normal from the object's local space to view space, at unit length.
    zh: 将法线从对象的局部空间变换到观察空间，并归一化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r78acaf4

  transmission:
    en: The share of light that passes through the surface, from 0 to 1.
    zh: 透过表面的光的比例，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r092007b

  transpose:
    en: Swaps the rows and columns of a matrix.
    zh: 交换矩阵的行和列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfeea052

  triplanarTexture:
    en: Projects textures along the three axes and blends them by the normal.
    zh: 沿三条轴投影纹理，并按法线混合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r384e5bf

  triplanarTexture/alongY:
    en: By default the first texture.
    zh: 默认为第一个纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3be716a

  triplanarTexture/alongZ:
    en: By default the first texture.
    zh: 默认为第一个纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3be716a

  trunc:
    en: Rounds toward zero.
    zh: 向零取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc830eeb

  TWO_PI:
    en: A whole turn, in radians.
    zh: 一整圈对应的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r728af09

  uint:
    en: Makes or converts to an unsigned 32-bit integer, dropping any fraction.
    zh: 创建或转换为无符号 32 位整数，舍去小数部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fa5110

  uintBitsToFloat:
    en: Reads the bits of unsigned integers as floats.
    zh: 将无符号整数的二进制位按浮点数读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re806b99

  uniform:
    en: Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
    zh: 创建可由 JavaScript 通过 `.value` 修改的值。只给出类型时，初始值为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra884f81

  uniformArray:
    en: Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
    zh: 创建 uniform 数组，用 `element()` 读取。其中的值可以改变，长度不能改变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5d8e0aa

  UniformNode:
    en: A value that JavaScript may change between draws, without a new shader.
    zh: 可由 JavaScript 在两次绘制之间修改的值，无需新的着色器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r10a6208

  UniformNode#array:
    en: The `value` of a `uniformArray()`.
    zh: "`uniformArray()` 的 `value`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d325b1

  UniformNode#constructor/nodeType:
    en: By default that of the value.
    zh: 默认为值的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r516bacb

  UniformNode#isUniformNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  UniformNode#value:
    en: Read before each draw.
    zh: 在每次绘制前读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf8e6333

  unpackHalf2x16:
    en: Undoes {@link packHalf2x16}.
    zh: "{@link packHalf2x16} 的逆运算。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d98b3f

  unpackSnorm2x16:
    en: Undoes {@link packSnorm2x16}.
    zh: "{@link packSnorm2x16} 的逆运算。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f1ca35

  unpackUnorm2x16:
    en: Undoes {@link packUnorm2x16}.
    zh: "{@link packUnorm2x16} 的逆运算。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa72b99

  uv:
    en: The geometry's texture coordinates.
    zh: 几何体的纹理坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra845475

  uv/index:
    en: 0 reads `uv`, 1 reads `uv1`, and so on.
    zh: 0 读取 `uv`，1 读取 `uv1`，依此类推。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r55b8027

  uvec2:
    en: Makes a vector of two unsigned integers.
    zh: 创建由两个无符号整数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0454758

  uvec3:
    en: Makes a vector of three unsigned integers.
    zh: 创建由三个无符号整数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r021cbd9

  uvec4:
    en: Makes a vector of four unsigned integers.
    zh: 创建由四个无符号整数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r426082e

  Var:
    en: Declares a variable with a first value.
    zh: 声明带初始值的变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17b04bb

  VarNode:
    en: A variable of the shader.
    zh: 着色器中的变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5bf868

  VarNode#constructor/node:
    en: Its first value.
    zh: 它的初始值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfce13b3

  varying:
    en: Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
    zh: 逐顶点计算一个值，并逐片元插值。整数不会被插值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85e6b71

  VaryingNode:
    en: A value that is computed for each vertex and interpolated for each fragment.
    zh: 逐顶点计算、逐片元插值的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04f191d

  varyingProperty:
    en: Gives a varying, shared by name, that the vertex stage assigns.
    zh: 返回按名称共用的 varying，由顶点阶段赋值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3128bd

  vec2:
    en: Makes a vector of two floats.
    zh: 创建由两个浮点数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r119cf9b

  vec3:
    en: Makes a vector of three floats.
    zh: 创建由三个浮点数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra6a743e

  vec4:
    en: Makes a vector of four floats.
    zh: 创建由四个浮点数组成的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r59cc5db

  vertexColor:
    en: One of the geometry's sets of colors with alpha, or white if it lacks that set.
    zh: 几何体的某一组颜色，带 alpha；没有该组时为白色。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r58bdefa

  vertexColor/index:
    en: 0 reads `color`, 1 reads `color1`, and so on.
    zh: 0 读取 `color`，1 读取 `color1`，依此类推。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: re78415b

  vertexIndex:
    en: The index of the vertex.
    zh: 顶点的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46b8fb0

  wgslFn:
    en: Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
    zh: 用 WGSL 定义函数。纹理参数及其采样器参数都可以传入纹理节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7ec19a

  wgslFn/includes:
    en: The functions and structs that it uses.
    zh: 它用到的函数和结构体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c4e5b7

  WGSLNodeBuilder:
    en: Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring pixels branch apart they are undefined, as in GLSL.
    zh: 构建 WGSL 着色器。任何分支中都允许求导和采样；与 GLSL 一样，相邻像素进入不同分支时结果未定义。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re979018

  WGSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    zh: 组装每个阶段的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r542cad2

  WGSLNodeBuilder#builtins:
    en: The built-in values in use, by where they are declared and by name.
    zh: 正在使用的内置值，按声明位置和名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a056aa

  WGSLNodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    zh: 提供设备的特性。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9cc4163

  WGSLNodeBuilder#enableClipDistances:
    en: Allows clip distances in the vertex stage.
    zh: 允许在顶点阶段使用裁剪距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6dffcda

  WGSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language, and throws if the device lacks it.
    zh: 启用语言的某个扩展；设备不支持时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80b05d0

  WGSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend.
    zh: 将片元阶段的两个颜色作为同一次混合的两个源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1ac08f

  WGSLNodeBuilder#enableHardwareClipping:
    en: Declares the array of `getClipDistance()`.
    zh: 声明 `getClipDistance()` 所指的数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r102a75b

  WGSLNodeBuilder#enableShaderF16:
    en: Allows 16-bit floats.
    zh: 允许使用 16 位浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b62612

  WGSLNodeBuilder#enableSubGroups:
    en: Allows subgroup operations.
    zh: 允许子组操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2491655

  WGSLNodeBuilder#enableSubgroupsF16:
    en: Allows subgroup operations on 16-bit floats.
    zh: 允许对 16 位浮点数进行子组操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r464387d

  WGSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    zh: 返回数组类型的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5789a06

  WGSLNodeBuilder#generateArrayDeclaration/count:
    en: Zero if a buffer decides it.
    zh: 由缓冲区决定时为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c7b3a9

  WGSLNodeBuilder#generateStorageTextureLoad:
    en: Reads one texel of a storage texture, which has only the level that is bound.
    zh: 读取存储纹理的一个纹素；这种纹理只有被绑定的那个层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r416903f

  WGSLNodeBuilder#generateTextureDimension:
    en: Gives the shader code for the size of a mip level, in texels.
    zh: 返回获取某个 mipmap 层级尺寸（以纹素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41003dc

  WGSLNodeBuilder#generateTextureLoad:
    en: Reads one texel.
    zh: 读取一个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd086f2b

  WGSLNodeBuilder#generateTextureStore:
    en: Writes one texel of a storage texture.
    zh: 写入存储纹理的一个纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5297a13

  WGSLNodeBuilder#getAttributes:
    en: Lists the attributes, as parameters of the vertex stage.
    zh: 以顶点阶段参数的形式列出各属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8466c02

  WGSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    zh: 返回将二进制位按另一种类型读取的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3643b2

  WGSLNodeBuilder#getBuiltin:
    en: Declares a built-in value, and gives the name that it has in the main function.
    zh: 声明内置值，并返回它在主函数中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a4620d

  WGSLNodeBuilder#getBuiltin/name:
    en: Its name in WGSL.
    zh: 它在 WGSL 中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80d099d

  WGSLNodeBuilder#getBuiltin/property:
    en: The name to give it, unless it has one.
    zh: 要赋予它的名称，除非它已有名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0286ab5

  WGSLNodeBuilder#getBuiltins:
    en: Lists the declarations of the built-in values.
    zh: 列出内置值的声明。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raaceb62

  WGSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    zh: 返回用于接收顶点到各裁剪平面距离的数组的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8743278

  WGSLNodeBuilder#getDirectives:
    en: Lists the directives of a stage.
    zh: 列出某个阶段的指令。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4309c6

  WGSLNodeBuilder#getDrawIndex:
    en: Gives null, because WGSL has no built-in index of the draw within a multi-draw. `drawIndex` then reads the renderer's own count. Override it to give other code.
    zh: 返回 null，因为 WGSL 没有内置的多重绘制中的绘制索引。此时 `drawIndex` 读取渲染器自己的计数。重写它可返回其他代码。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rcec9cb3

  WGSLNodeBuilder#getFloatPackingMethod:
    en: Names the function that packs two floats into an integer.
    zh: 返回将两个浮点数打包为一个整数的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r547d154

  WGSLNodeBuilder#getFloatPackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    zh: "`snorm`、`unorm` 或 `float16`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r037f8ce

  WGSLNodeBuilder#getFloatUnpackingMethod:
    en: Names the function that unpacks two floats from an integer.
    zh: 返回从一个整数解包出两个浮点数的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb35423c

  WGSLNodeBuilder#getFloatUnpackingMethod/encoding:
    en: "`snorm`, `unorm` or `float16`."
    zh: "`snorm`、`unorm` 或 `float16`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r037f8ce

  WGSLNodeBuilder#getFragCoord:
    en: Gives the shader code for the fragment's position in pixels.
    zh: 返回片元位置（以像素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r952ab11

  WGSLNodeBuilder#getFragDepth:
    en: Names the output that receives the fragment's depth.
    zh: 返回用于接收片元深度的输出的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9184ed0

  WGSLNodeBuilder#getFrontFacing:
    en: Gives the shader code that tests for a front face.
    zh: 返回判断是否为正面的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2307fdd

  WGSLNodeBuilder#getFunctionOperator:
    en: Names the function that replaces an operator, if one is needed.
    zh: 如果需要用函数代替运算符，则返回该函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r947e913

  WGSLNodeBuilder#getFunctionOperator/type:
    en: The type of the operands.
    zh: 操作数的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c289aa

  WGSLNodeBuilder#getInstanceIndex:
    en: Gives the shader code for the instance index, or for a compute invocation's index in its dispatch.
    zh: 返回实例索引的着色器代码，或计算调用在其调度中的索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r710360a

  WGSLNodeBuilder#getInvocationLocalIndex:
    en: Gives the shader code for an invocation's index in its workgroup.
    zh: 返回获取调用在其工作组中的索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf6ba65b

  WGSLNodeBuilder#getInvocationSubgroupIndex:
    en: Gives the shader code for an invocation's index in its subgroup.
    zh: 返回获取调用在其子组中的索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rba3a8b1

  WGSLNodeBuilder#getMethod:
    en: Names a built-in function, and declares it if the language lacks it.
    zh: 返回内置函数的名称；语言中没有该函数时会声明它。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1186c57

  WGSLNodeBuilder#getMethod/type:
    en: The type of the first operand.
    zh: 第一个操作数的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r92e8052

  WGSLNodeBuilder#getNodeAccess:
    en: Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage textures in the fragment stage.
    zh: 返回某个阶段对存储的访问权限。绘制时只能读取，片元阶段的原子操作和存储纹理除外。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2186c86

  WGSLNodeBuilder#getOutputStructName:
    en: Names the struct that the fragment stage returns.
    zh: 返回片元阶段所返回的结构体的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd893f7

  WGSLNodeBuilder#getScopedArray:
    en: Declares an array outside the functions, and gives its name.
    zh: 在函数之外声明数组，并返回其名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3aa671e

  WGSLNodeBuilder#getScopedArray/scope:
    en: "`workgroup` or `private`."
    zh: "`workgroup` 或 `private`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r054641b

  WGSLNodeBuilder#getScopedArrays:
    en: Lists the arrays of `getScopedArray()`, which only the compute stage has.
    zh: 列出 `getScopedArray()` 声明的数组，只有计算阶段才有这些数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b2c342

  WGSLNodeBuilder#getStorageAccess:
    en: Gives the WGSL for the result of `getNodeAccess()`.
    zh: 返回 `getNodeAccess()` 的结果对应的 WGSL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc80b87c

  WGSLNodeBuilder#getStructMembers:
    en: Lists the members of a struct.
    zh: 列出结构体的成员。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re663855

  WGSLNodeBuilder#getStructs:
    en: Declares the structs, which all stages share.
    zh: 声明所有阶段共用的结构体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb163de6

  WGSLNodeBuilder#getSubgroupIndex:
    en: Gives the shader code for a subgroup's index in its workgroup.
    zh: 返回获取子组在其工作组中的索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5bda737

  WGSLNodeBuilder#getSubgroupSize:
    en: Gives the shader code for the size of a subgroup.
    zh: 返回子组大小的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r240db3c

  WGSLNodeBuilder#getTernary:
    en: Gives the shader code that chooses between two values.
    zh: 返回在两个值之间选择的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r21fed78

  WGSLNodeBuilder#getType:
    en: Gives the shader code for a type.
    zh: 返回类型的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20b5256

  WGSLNodeBuilder#getUniforms:
    en: Declares the uniforms, textures and buffers of a stage.
    zh: 声明某个阶段的 uniform、纹理和缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a16ce4

  WGSLNodeBuilder#getVar:
    en: Declares a variable.
    zh: 声明变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r124d956

  WGSLNodeBuilder#getVar/count:
    en: Makes it an array.
    zh: 使其成为数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69ad8b2

  WGSLNodeBuilder#getVars:
    en: Declares the variables that all functions of a stage share.
    zh: 声明某个阶段的所有函数共用的变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rce4b0ae

  WGSLNodeBuilder#getVaryings:
    en: Lists the varyings, as members or parameters.
    zh: 以成员或参数的形式列出各个 varying。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r39ad426

  WGSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    zh: 返回顶点索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6c36bb

  WGSLNodeBuilder#hasBuiltin:
    en: Tells whether a built-in value is declared.
    zh: 判断某个内置值是否已声明。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8929fa

  WGSLNodeBuilder#isFlipY:
    en: Tells whether pixels are counted from the bottom, which they never are in WGSL.
    zh: 判断像素是否从底部开始计数；在 WGSL 中从不如此。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49d68dd

  WGSLNodeBuilder#scopedArrays:
    en: The arrays that a workgroup or an invocation holds, by name.
    zh: 工作组或单个调用持有的数组，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2cd2311

  WGSLNodeBuilder#uniformGroupsBindings:
    en: Where each block of uniforms is bound, in all stages.
    zh: 每个 uniform 块在所有阶段中的绑定位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf8d1af4

  workgroupArray:
    en: Makes an array that the invocations of a workgroup share.
    zh: 创建由工作组内各调用共用的数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf681600

  workgroupBarrier:
    en: Waits until all invocations of the workgroup have written their workgroup arrays.
    zh: 等待工作组的所有调用都写完工作组数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc13001f

  workgroupId:
    en: The coordinates of the workgroup in the dispatch.
    zh: 工作组在整次调度中的坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc078b21

  WorkgroupInfoNode:
    en: An array that the invocations of a workgroup share. It starts zeroed.
    zh: 由工作组内各调用共用的数组。初始全为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e25d33

  WorkgroupInfoNode#bufferCount:
    en: The number of elements.
    zh: 元素的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra988f49

  WorkgroupInfoNode#bufferType:
    en: The type of an element.
    zh: 元素的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7592217

  WorkgroupInfoNode#constructor/scope:
    en: "`Workgroup`, or `Private` for an array of each invocation's own."
    zh: "`Workgroup`；或 `Private`，表示每个调用各有一个数组。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40cf8f0

  WorkgroupInfoNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    zh: 其中的整数是否通过原子函数访问。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r413a508

  WorkgroupInfoNode#isWorkgroupInfoNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WorkgroupInfoNode#scope:
    en: Which invocations share the array.
    zh: 哪些调用共用该数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3583d42

  WorkgroupInfoNode#toAtomic:
    en: Makes its integers atomic.
    zh: 将其中的整数设为原子整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb1f1afa

  workingToColorSpace:
    en: Converts a color from the working color space to another.
    zh: 将颜色从工作色彩空间转换到另一个色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37d600a

  xor:
    en: True where the two operands differ.
    zh: 两个操作数不同之处为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re84e87e
