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

  and:
    en: True where all operands are true.
    zh: 所有操作数都为 true 之处为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ba8f5c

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

  Discard:
    en: Drops the fragment, or does so only where a condition holds.
    zh: 丢弃片元，或仅在条件成立时丢弃。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1251dc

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

  GLSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language.
    zh: 启用语言的某个扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdde37a8

  GLSLNodeBuilder#enableHardwareClipping:
    en: Allows `getClipDistance()`, and throws if the device lacks it.
    zh: 允许使用 `getClipDistance()`；设备不支持时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58c931f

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
    zh: ""
    enUpdated: 2026-12-21

  instanceIndex:
    en: The index of the instance being drawn, or of the invocation in a compute shader.
    zh: ""
    enUpdated: 2026-12-21

  int:
    en: Makes or converts to a signed 32-bit integer, dropping any fraction.
    zh: ""
    enUpdated: 2026-12-21

  intBitsToFloat:
    en: Reads the bits of signed integers as floats.
    zh: ""
    enUpdated: 2026-12-21

  inverse:
    en: The inverse of a matrix.
    zh: ""
    enUpdated: 2026-12-21

  inverseSqrt:
    en: One divided by the square root.
    zh: ""
    enUpdated: 2026-12-21

  invocationLocalIndex:
    en: The index of the invocation in its workgroup.
    zh: ""
    enUpdated: 2026-12-21

  invocationSubgroupIndex:
    en: The index of the invocation in its subgroup. Needs the feature `subgroups`.
    zh: ""
    enUpdated: 2026-12-21

  ivec2:
    en: Makes a vector of two signed integers.
    zh: ""
    enUpdated: 2026-12-21

  ivec3:
    en: Makes a vector of three signed integers.
    zh: ""
    enUpdated: 2026-12-21

  ivec4:
    en: Makes a vector of four signed integers.
    zh: ""
    enUpdated: 2026-12-21

  length:
    en: The length of a vector.
    zh: ""
    enUpdated: 2026-12-21

  lengthSq:
    en: The squared length of a vector.
    zh: ""
    enUpdated: 2026-12-21

  lessThan:
    en: Tests `a < b` for each component.
    zh: ""
    enUpdated: 2026-12-21

  lessThanEqual:
    en: Tests `a <= b` for each component.
    zh: ""
    enUpdated: 2026-12-21

  localId:
    en: The coordinates of the invocation in its workgroup.
    zh: ""
    enUpdated: 2026-12-21

  log:
    en: The natural logarithm.
    zh: ""
    enUpdated: 2026-12-21

  log2:
    en: The logarithm to base 2.
    zh: ""
    enUpdated: 2026-12-21

  Loop:
    en: "Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges nest, with the counters `i`, `j` and `k`."
    zh: ""
    enUpdated: 2026-12-21

  luminance:
    en: How bright a linear color looks.
    zh: ""
    enUpdated: 2026-12-21

  luminance/weights:
    en: By default those of the working color space.
    zh: ""
    enUpdated: 2026-12-21

  mat2:
    en: "Makes a 2×2 matrix: plain numbers go row by row, nodes column by column."
    zh: ""
    enUpdated: 2026-12-21

  mat3:
    en: "Makes a 3×3 matrix: plain numbers go row by row, nodes column by column."
    zh: ""
    enUpdated: 2026-12-21

  mat4:
    en: "Makes a 4×4 matrix: plain numbers go row by row, nodes column by column."
    zh: ""
    enUpdated: 2026-12-21

  matcapUV:
    en: Where to sample a picture of a lit sphere for this pixel's normal.
    zh: ""
    enUpdated: 2026-12-21

  materialColor:
    en: The material's `color` times its `map`, with the map's alpha.
    zh: ""
    enUpdated: 2026-12-21

  materialEmissive:
    en: The material's `emissive` times its intensity and its map.
    zh: ""
    enUpdated: 2026-12-21

  materialMetalness:
    en: The material's `metalness` times its map.
    zh: ""
    enUpdated: 2026-12-21

  materialNormal:
    en: The view-space normal that the material's normal map or bump map gives.
    zh: ""
    enUpdated: 2026-12-21

  materialOpacity:
    en: The material's `opacity` times its `alphaMap`.
    zh: ""
    enUpdated: 2026-12-21

  materialRoughness:
    en: The material's `roughness` times its map.
    zh: ""
    enUpdated: 2026-12-21

  MathNode:
    en: A call of a built-in function.
    zh: ""
    enUpdated: 2026-12-21

  MathNode#constructor/method:
    en: Such as `sin` or `mix`.
    zh: ""
    enUpdated: 2026-12-21

  max:
    en: The largest operand, component by component.
    zh: ""
    enUpdated: 2026-12-21

  MemberType:
    en: "The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct."
    zh: ""
    enUpdated: 2026-12-21

  min:
    en: The smallest operand, component by component.
    zh: ""
    enUpdated: 2026-12-21

  mix:
    en: Blends linearly from the first operand to the second, by the third.
    zh: ""
    enUpdated: 2026-12-21

  mod:
    en: "Gives the remainder: truncated for integers, floored for floats."
    zh: ""
    enUpdated: 2026-12-21

  modelNormalMatrix:
    en: Maps the object's normals to world space.
    zh: ""
    enUpdated: 2026-12-21

  modelPosition:
    en: Where the object's origin is, in world space.
    zh: ""
    enUpdated: 2026-12-21

  modelScale:
    en: The object's scale in world space, without sign.
    zh: ""
    enUpdated: 2026-12-21

  modelViewMatrix:
    en: Maps the object's local space to view space.
    zh: ""
    enUpdated: 2026-12-21

  modelViewProjection:
    en: The position in clip space.
    zh: ""
    enUpdated: 2026-12-21

  modelWorldMatrix:
    en: Maps the object's local space to world space.
    zh: ""
    enUpdated: 2026-12-21

  mul:
    en: Multiplies components, or matrices as in linear algebra.
    zh: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float:
    en: A sum of ever finer and weaker noise, in three dimensions.
    zh: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/amplitude:
    en: Multiplies the result.
    zh: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/diminish:
    en: Multiplies the strength from one octave to the next; by default 0.5.
    zh: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/lacunarity:
    en: Multiplies the frequency from one octave to the next; by default 2.
    zh: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/octaves:
    en: By default 3.
    zh: ""
    enUpdated: 2026-12-21

  mx_fractal_noise_float/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  mx_noise_float:
    en: Smooth noise from about -1 to 1, in two or three dimensions.
    zh: ""
    enUpdated: 2026-12-21

  mx_noise_float/amplitude:
    en: Multiplies the result.
    zh: ""
    enUpdated: 2026-12-21

  mx_noise_float/pivot:
    en: Added to the result.
    zh: ""
    enUpdated: 2026-12-21

  mx_noise_float/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  mx_noise_vec3:
    en: Three unrelated channels of {@link mx_noise_float}.
    zh: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/amplitude:
    en: Multiplies the result.
    zh: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/pivot:
    en: Added to the result.
    zh: ""
    enUpdated: 2026-12-21

  mx_noise_vec3/point:
    en: By default `uv()`.
    zh: 默认为 `uv()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r729cc67

  negate:
    en: Flips the sign.
    zh: ""
    enUpdated: 2026-12-21

  Node:
    en: One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader code in `generate()`.
    zh: ""
    enUpdated: 2026-12-21

  Node#analyze:
    en: "The second stage: counts the uses of the children, to find which values to keep in variables."
    zh: ""
    enUpdated: 2026-12-21

  Node#analyze/output:
    en: The node that first used this one.
    zh: ""
    enUpdated: 2026-12-21

  Node#build:
    en: Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
    zh: ""
    enUpdated: 2026-12-21

  Node#build/output:
    en: The type to convert the code to.
    zh: ""
    enUpdated: 2026-12-21

  Node#customCacheKey:
    en: Override it to give a number for the state that shapes the code; a change rebuilds the shader.
    zh: ""
    enUpdated: 2026-12-21

  Node#deserialize:
    en: Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
    zh: ""
    enUpdated: 2026-12-21

  Node#dispose:
    en: Sends the `dispose` event, on which renderers free what they hold for the node.
    zh: ""
    enUpdated: 2026-12-21

  Node#generate:
    en: "The third stage: returns the shader code of the result."
    zh: ""
    enUpdated: 2026-12-21

  Node#generate/output:
    en: The type of the result.
    zh: ""
    enUpdated: 2026-12-21

  Node#getArrayCount:
    en: Gives the length of an array, and null for other types.
    zh: ""
    enUpdated: 2026-12-21

  Node#getCacheKey:
    en: Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
    zh: ""
    enUpdated: 2026-12-21

  Node#getCacheKey/force:
    en: Recomputes it, even if no node had `needsUpdate` set.
    zh: ""
    enUpdated: 2026-12-21

  Node#getCacheKey/ignores:
    en: Nodes to leave out.
    zh: ""
    enUpdated: 2026-12-21

  Node#getChildren:
    en: Yields the nodes in the public properties, also those inside arrays and plain objects.
    zh: ""
    enUpdated: 2026-12-21

  Node#getElementType:
    en: Gives the type of one component, column or array element.
    zh: ""
    enUpdated: 2026-12-21

  Node#getHash:
    en: Nodes with equal hashes are built as one. By default it is the uuid.
    zh: ""
    enUpdated: 2026-12-21

  Node#getMemberType:
    en: Gives the type of a struct's member, or `void` if there is none.
    zh: ""
    enUpdated: 2026-12-21

  Node#getNodeType:
    en: Determines the type of the result.
    zh: ""
    enUpdated: 2026-12-21

  Node#getScope:
    en: Gives the node that an assignment to this one changes.
    zh: ""
    enUpdated: 2026-12-21

  Node#getSerializeChildren:
    en: Lists the children, each with the property that holds it.
    zh: ""
    enUpdated: 2026-12-21

  Node#getShared:
    en: Gives the first node of the build that has this node's hash.
    zh: ""
    enUpdated: 2026-12-21

  Node#getUpdateAfterType:
    en: Tells how often `updateAfter()` runs.
    zh: ""
    enUpdated: 2026-12-21

  Node#getUpdateBeforeType:
    en: Tells how often `updateBefore()` runs.
    zh: ""
    enUpdated: 2026-12-21

  Node#getUpdateType:
    en: Tells how often `update()` runs.
    zh: ""
    enUpdated: 2026-12-21

  Node#global:
    en: Whether the node is built once for a whole shader function, whatever context uses it.
    zh: ""
    enUpdated: 2026-12-21

  Node#id:
    en: An integer that increases with each new node.
    zh: ""
    enUpdated: 2026-12-21

  Node#isGlobal:
    en: Tells whether the node is {@link Node#global} in this build.
    zh: ""
    enUpdated: 2026-12-21

  Node#isNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Node#name:
    en: Names the value in the generated shader.
    zh: ""
    enUpdated: 2026-12-21

  Node#needsUpdate:
    en: Set it to true to rebuild the shaders that hold the node.
    zh: ""
    enUpdated: 2026-12-21

  Node#nodeType:
    en: The type of the result, such as `vec3`; null if it follows from other nodes.
    zh: ""
    enUpdated: 2026-12-21

  Node#onFrameUpdate:
    en: Calls back once a frame.
    zh: ""
    enUpdated: 2026-12-21

  Node#onObjectUpdate:
    en: Calls back for each object that is drawn.
    zh: ""
    enUpdated: 2026-12-21

  Node#onReference:
    en: Makes a callback the node's `updateReference()`.
    zh: ""
    enUpdated: 2026-12-21

  Node#onRenderUpdate:
    en: Calls back once a render.
    zh: ""
    enUpdated: 2026-12-21

  Node#onUpdate:
    en: Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
    zh: ""
    enUpdated: 2026-12-21

  Node#parents:
    en: Whether a build lists the node's users in `builder.getNodeProperties(node).parents`.
    zh: ""
    enUpdated: 2026-12-21

  Node#serialize:
    en: Writes the node's state into `json`, with its children as uuids.
    zh: ""
    enUpdated: 2026-12-21

  Node#setName:
    en: Sets {@link Node#name}.
    zh: ""
    enUpdated: 2026-12-21

  Node#setup:
    en: The first stage of a build. Return the node that stands in for this one, if there is any.
    zh: ""
    enUpdated: 2026-12-21

  Node#toJSON:
    en: Writes the graph as data that {@link NodeLoader} reads.
    zh: ""
    enUpdated: 2026-12-21

  Node#toJSON/meta:
    en: Collects nodes and textures; without it the result holds them.
    zh: ""
    enUpdated: 2026-12-21

  Node#traverse:
    en: Visits this node and each node below it once, parents first.
    zh: ""
    enUpdated: 2026-12-21

  Node#type:
    en: The `type` of the node's class.
    zh: ""
    enUpdated: 2026-12-21

  Node#update:
    en: Runs before the uniforms are read. Return false to be asked again.
    zh: ""
    enUpdated: 2026-12-21

  Node#updateAfter:
    en: Runs after the draw. Return false to be asked again.
    zh: ""
    enUpdated: 2026-12-21

  Node#updateAfterType:
    en: How often `updateAfter()` runs.
    zh: ""
    enUpdated: 2026-12-21

  Node#updateBefore:
    en: Runs before the draw is prepared, and may render. Return false to be asked again.
    zh: ""
    enUpdated: 2026-12-21

  Node#updateBeforeType:
    en: How often `updateBefore()` runs.
    zh: ""
    enUpdated: 2026-12-21

  Node#updateReference:
    en: Gives the object that the node currently refers to. Updates are tracked for each such object.
    zh: ""
    enUpdated: 2026-12-21

  Node#updateType:
    en: How often `update()` runs.
    zh: ""
    enUpdated: 2026-12-21

  Node#uuid:
    en: Identifies the node, also in JSON.
    zh: ""
    enUpdated: 2026-12-21

  Node#version:
    en: Counts how often `needsUpdate` was set.
    zh: ""
    enUpdated: 2026-12-21

  Node.type:
    en: The name under which the class is saved and loaded.
    zh: ""
    enUpdated: 2026-12-21

  NodeAccess:
    en: What a shader may do with a storage buffer or storage texture.
    zh: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_ONLY:
    en: Allows only reading.
    zh: ""
    enUpdated: 2026-12-21

  NodeAccess.READ_WRITE:
    en: Allows reading and writing.
    zh: ""
    enUpdated: 2026-12-21

  NodeAccess.WRITE_ONLY:
    en: Allows only writing.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder:
    en: Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#addLineFlowCode:
    en: Adds a statement to the block that is being written.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#addNode:
    en: Registers a node for updates, even if it adds no code.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#build:
    en: Builds the material's shaders.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildCompute:
    en: Builds a compute shader.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildFunctionCode:
    en: Gives the source of a function that has a layout.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildFunctionCode/shaderNode:
    en: The `shaderNode` of what `Fn()` returns.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#buildStage:
    en: The step that the build is in.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#camera:
    en: The camera in use.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#computeShader:
    en: The source of the compute stage, once built.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#constructor/renderer:
    en: Supplies the device's features.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#directives:
    en: For each stage, the directives or extensions that it turns on.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#format:
    en: Converts code from one type to another.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#fragmentShader:
    en: The source of the fragment stage, once built.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#geometry:
    en: The geometry that feeds the shader.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#getDataFromNode:
    en: Gives an object in which a node may keep what it likes, for one stage of this build.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#getNodeProperties:
    en: Gives the object that carries a node's values from `setup()` to `generate()`.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#getPropertyName:
    en: Gives the code that names a uniform, a varying or a variable.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#getUniformBufferLimit:
    en: Gives the most bytes that a block of uniforms may take.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#getUniformFromNode:
    en: Assigns a uniform its slot, which is the same in all stages.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#getUniformFromNode/type:
    en: For an array, the type of one element.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#isAvailable:
    en: Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#isWGSL:
    en: Whether the language is WGSL rather than GLSL.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#material:
    en: The material to build.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#object:
    en: The object to build for; null for a compute shader.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#renderer:
    en: The renderer that will run the shader.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#scene:
    en: The scene being drawn.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#shaderStage:
    en: The stage that is being built.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#uniformGroups:
    en: For each stage, the blocks of uniforms that it reads, by how often they change.
    zh: ""
    enUpdated: 2026-12-21

  NodeBuilder#vertexShader:
    en: The source of the vertex stage, once built.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame:
    en: What is being drawn, as the update methods of nodes see it.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#camera:
    en: The camera in use; null in a compute pass.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#material:
    en: The material being drawn; null in a compute pass.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#object:
    en: The object being drawn; null in a compute pass.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#renderer:
    en: The renderer at work.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#renderId:
    en: Differs for each render.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#scene:
    en: The scene being drawn; null in a compute pass.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#time:
    en: Seconds since the first frame.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#update:
    en: "Starts a frame: advances `frameId`, `time` and `deltaTime`."
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#updateAfterNode:
    en: Calls the node's `updateAfter()` if it is due.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#updateBeforeNode:
    en: Calls the node's `updateBefore()` if it is due.
    zh: ""
    enUpdated: 2026-12-21

  NodeFrame#updateNode:
    en: Calls the node's `update()` if it is due.
    zh: ""
    enUpdated: 2026-12-21

  NodeJSON:
    en: A node as plain data. A subclass adds entries of its own.
    zh: ""
    enUpdated: 2026-12-21

  NodeMeta:
    en: What has been written so far, or read so far, by uuid.
    zh: ""
    enUpdated: 2026-12-21

  NodeMeta#images:
    en: The JSON of the textures' images.
    zh: ""
    enUpdated: 2026-12-21

  NodeMeta#nodes:
    en: JSON while writing, nodes while reading.
    zh: ""
    enUpdated: 2026-12-21

  NodeMeta#textures:
    en: JSON while writing, textures while reading.
    zh: ""
    enUpdated: 2026-12-21

  nodeObject:
    en: Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
    zh: ""
    enUpdated: 2026-12-21

  NodeUpdateType:
    en: "How often a node's update method runs: never, or once a frame, a render or an object."
    zh: ""
    enUpdated: 2026-12-21

  NodeUpdateType.FRAME:
    en: Runs once per frame.
    zh: ""
    enUpdated: 2026-12-21

  NodeUpdateType.NONE:
    en: Never runs.
    zh: ""
    enUpdated: 2026-12-21

  NodeUpdateType.OBJECT:
    en: Runs for each object that is drawn.
    zh: ""
    enUpdated: 2026-12-21

  NodeUpdateType.RENDER:
    en: Runs once per render.
    zh: ""
    enUpdated: 2026-12-21

  NodeValue:
    en: A node, or a JavaScript value that stands for a constant.
    zh: ""
    enUpdated: 2026-12-21

  normalGeometry:
    en: The geometry's `normal` attribute, unchanged.
    zh: ""
    enUpdated: 2026-12-21

  normalize:
    en: Scales a vector to length 1.
    zh: ""
    enUpdated: 2026-12-21

  normalLocal:
    en: The vertex normal in the object's space, after morphing, skinning and instancing.
    zh: ""
    enUpdated: 2026-12-21

  normalMap:
    en: Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
    zh: ""
    enUpdated: 2026-12-21

  normalMap/scale:
    en: Multiplies x and y.
    zh: ""
    enUpdated: 2026-12-21

  normalView:
    en: The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
    zh: ""
    enUpdated: 2026-12-21

  normalWorld:
    en: The unit shading normal in world space.
    zh: ""
    enUpdated: 2026-12-21

  not:
    en: True where the operand is false.
    zh: ""
    enUpdated: 2026-12-21

  notEqual:
    en: Tests `a != b` for each component.
    zh: ""
    enUpdated: 2026-12-21

  numWorkgroups:
    en: The number of workgroups in the dispatch.
    zh: ""
    enUpdated: 2026-12-21

  oneMinus:
    en: Subtracts a value from 1.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode:
    en: An operator, built-in function or statement, applied to its arguments.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode#isMathNode:
    en: Whether it calls a built-in function.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode#isOperationNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  OperationNode#isOperatorNode:
    en: Whether it is an operator, such as `+`.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode#isVarNode:
    en: Whether it declares a variable.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode#isVaryingNode:
    en: Whether it is a varying.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode#op:
    en: The name of the operation, such as `add`.
    zh: ""
    enUpdated: 2026-12-21

  OperationNode#setInterpolation:
    en: Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
    zh: ""
    enUpdated: 2026-12-21

  OperatorNode:
    en: An operation that is written as a symbol.
    zh: ""
    enUpdated: 2026-12-21

  OperatorNode#constructor/op:
    en: Such as `+` or `<=`.
    zh: ""
    enUpdated: 2026-12-21

  or:
    en: True where any operand is true.
    zh: ""
    enUpdated: 2026-12-21

  oscSine:
    en: Swings from 0 to 1 and back, with a period of 1.
    zh: ""
    enUpdated: 2026-12-21

  oscSine/phase:
    en: By default `time`.
    zh: ""
    enUpdated: 2026-12-21

  output:
    en: The material's shaded color, for `outputNode` and `fogNode` to work on.
    zh: ""
    enUpdated: 2026-12-21

  packHalf2x16:
    en: Stores two 16-bit floats in one integer, x in the low bits.
    zh: ""
    enUpdated: 2026-12-21

  packSnorm2x16:
    en: Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
    zh: ""
    enUpdated: 2026-12-21

  packUnorm2x16:
    en: Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
    zh: ""
    enUpdated: 2026-12-21

  PI:
    en: Half a turn, in radians.
    zh: ""
    enUpdated: 2026-12-21

  PMREMNode:
    en: Reads an environment as a surface of some roughness reflects it.
    zh: ""
    enUpdated: 2026-12-21

  PMREMNode#levelNode:
    en: The roughness; null leaves it to the material or background.
    zh: ""
    enUpdated: 2026-12-21

  PMREMNode#uvNode:
    en: The world-space direction; null leaves it to the material or background.
    zh: ""
    enUpdated: 2026-12-21

  PMREMNode#value:
    en: A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time.
    zh: ""
    enUpdated: 2026-12-21

  pmremTexture:
    en: Reads an environment texture, blurred as by a surface of the given roughness.
    zh: ""
    enUpdated: 2026-12-21

  pmremTexture/direction:
    en: In world space.
    zh: 位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r552604c

  positionGeometry:
    en: The geometry's `position` attribute, unchanged.
    zh: ""
    enUpdated: 2026-12-21

  positionLocal:
    en: The position in the object's space, after morphing, skinning and instancing.
    zh: ""
    enUpdated: 2026-12-21

  positionView:
    en: The position in view space, where the camera looks along -Z.
    zh: ""
    enUpdated: 2026-12-21

  positionViewDirection:
    en: The unit vector from the surface toward the viewer, in view space.
    zh: ""
    enUpdated: 2026-12-21

  positionWorld:
    en: The position in world space.
    zh: ""
    enUpdated: 2026-12-21

  positionWorldDirection:
    en: The unit direction from the object's origin to the position, in world space.
    zh: ""
    enUpdated: 2026-12-21

  pow:
    en: Raises a base, which must not be negative, to a power.
    zh: ""
    enUpdated: 2026-12-21

  pow2:
    en: The square.
    zh: 正方形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b4acca

  pow3:
    en: The third power.
    zh: ""
    enUpdated: 2026-12-21

  pow4:
    en: The fourth power.
    zh: ""
    enUpdated: 2026-12-21

  property:
    en: Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
    zh: ""
    enUpdated: 2026-12-21

  radians:
    en: Converts degrees to radians.
    zh: 将度转换为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8689ce4

  rangeFogFactor:
    en: Rises smoothly from 0 at the depth `near` to 1 at `far`.
    zh: ""
    enUpdated: 2026-12-21

  reciprocal:
    en: One divided by the value.
    zh: ""
    enUpdated: 2026-12-21

  reference:
    en: Follows a property of an object, by default of the one that is drawn.
    zh: ""
    enUpdated: 2026-12-21

  reference/property:
    en: A path, such as `userData.speed`.
    zh: ""
    enUpdated: 2026-12-21

  reference/type:
    en: Or `texture`.
    zh: ""
    enUpdated: 2026-12-21

  ReferenceNode:
    en: A property of a JavaScript object, as a uniform or a texture.
    zh: ""
    enUpdated: 2026-12-21

  ReferenceNode#object:
    en: What holds the property; null for the object that is drawn.
    zh: ""
    enUpdated: 2026-12-21

  ReferenceNode#property:
    en: A path, such as `userData.speed`.
    zh: ""
    enUpdated: 2026-12-21

  ReferenceNode#uniformType:
    en: The type of the value, or `texture`.
    zh: ""
    enUpdated: 2026-12-21

  reflect:
    en: Mirrors an incoming direction at a unit normal.
    zh: ""
    enUpdated: 2026-12-21

  reflectVector:
    en: The line of sight after the surface has mirrored it, in world space.
    zh: ""
    enUpdated: 2026-12-21

  refract:
    en: Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
    zh: ""
    enUpdated: 2026-12-21

  refractVector:
    en: The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
    zh: ""
    enUpdated: 2026-12-21

  remap:
    en: Maps a value from one range to another, which is 0 to 1 by default.
    zh: ""
    enUpdated: 2026-12-21

  remapClamp:
    en: Like {@link remap}, but stays inside the new range.
    zh: ""
    enUpdated: 2026-12-21

  renderOutput:
    en: Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
    zh: ""
    enUpdated: 2026-12-21

  Return:
    en: Leaves a compute shader, or a function that has a layout.
    zh: ""
    enUpdated: 2026-12-21

  rotate:
    en: Turns a `vec2` by an angle, or a `vec3` by Euler angles in XYZ order, in radians.
    zh: ""
    enUpdated: 2026-12-21

  rotateUV:
    en: Turns texture coordinates about a center.
    zh: ""
    enUpdated: 2026-12-21

  rotateUV/angle:
    en: In radians.
    zh: 单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91ba23a

  rotateUV/center:
    en: By default the middle.
    zh: ""
    enUpdated: 2026-12-21

  round:
    en: Rounds to the nearest integer, and halves to the even one.
    zh: ""
    enUpdated: 2026-12-21

  saturate:
    en: Keeps a value between 0 and 1.
    zh: ""
    enUpdated: 2026-12-21

  saturation:
    en: Scales a color's distance from gray.
    zh: ""
    enUpdated: 2026-12-21

  saturation/amount:
    en: 1, the default, changes nothing.
    zh: ""
    enUpdated: 2026-12-21

  screenCoordinate:
    en: The pixel's center, in pixels from the top left.
    zh: ""
    enUpdated: 2026-12-21

  screenSize:
    en: The size of the canvas or render target, in pixels.
    zh: ""
    enUpdated: 2026-12-21

  screenUV:
    en: The pixel's position on the canvas or render target, from 0 at the top left to 1.
    zh: ""
    enUpdated: 2026-12-21

  select:
    en: Chooses `a` where the condition holds and `b` elsewhere.
    zh: ""
    enUpdated: 2026-12-21

  shiftLeft:
    en: Moves bits up, by a count taken modulo 32.
    zh: ""
    enUpdated: 2026-12-21

  shiftRight:
    en: Moves bits down, by a count taken modulo 32; signed integers keep their sign.
    zh: ""
    enUpdated: 2026-12-21

  sign:
    en: Gives -1, 0 or 1.
    zh: ""
    enUpdated: 2026-12-21

  sin:
    en: The sine of an angle in radians.
    zh: ""
    enUpdated: 2026-12-21

  sinh:
    en: The hyperbolic sine.
    zh: ""
    enUpdated: 2026-12-21

  smoothstep:
    en: Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
    zh: ""
    enUpdated: 2026-12-21

  sqrt:
    en: The square root.
    zh: ""
    enUpdated: 2026-12-21

  step:
    en: Gives 0 where the second operand is below the first, and 1 elsewhere.
    zh: ""
    enUpdated: 2026-12-21

  storage:
    en: Lets shaders index an attribute's buffer.
    zh: ""
    enUpdated: 2026-12-21

  storage/type:
    en: The type of one element; by default that of the attribute.
    zh: ""
    enUpdated: 2026-12-21

  storageBarrier:
    en: Waits until all invocations of the workgroup have written their storage buffers.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode:
    en: An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on WebGL2 too.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#access:
    en: What compute shaders may do with it.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#bufferCount:
    en: The number of elements.
    zh: 元素的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra988f49

  StorageBufferNode#bufferType:
    en: The type of an element.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#constructor/bufferType:
    en: By default that of the attribute.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#isStorageBufferNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageBufferNode#setAccess:
    en: Sets {@link StorageBufferNode#access}.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#setAtomic:
    en: Sets {@link StorageBufferNode#isAtomic}.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#structTypeNode:
    en: The declaration of the elements, if they are structs.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#toAtomic:
    en: Makes its integers atomic.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#toAttribute:
    en: "Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced."
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#toReadOnly:
    en: Forbids writing.
    zh: ""
    enUpdated: 2026-12-21

  StorageBufferNode#value:
    en: Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped.
    zh: ""
    enUpdated: 2026-12-21

  storageTexture:
    en: Binds a texture for `textureStore()` and `textureLoad()`.
    zh: ""
    enUpdated: 2026-12-21

  storageTexture/texel:
    en: Reads that texel.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode:
    en: A texture that shaders write, or read, a texel at a time. It needs WebGPU.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode#access:
    en: A shader that both reads and writes the texture needs `readWrite`.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode#isStorageTextureNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageTextureNode#setAccess:
    en: Sets {@link StorageTextureNode#access}.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode#storeNode:
    en: What is written; null to read.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode#toReadOnly:
    en: Allows only reading.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode#toReadWrite:
    en: Allows reading and writing, which few formats support.
    zh: ""
    enUpdated: 2026-12-21

  StorageTextureNode#toWriteOnly:
    en: Allows only writing.
    zh: ""
    enUpdated: 2026-12-21

  Struct:
    en: Makes a value of a struct, from its members in order or by name. Those left out are zero.
    zh: ""
    enUpdated: 2026-12-21

  struct:
    en: Declares a struct, whose members are read and assigned with `get()`.
    zh: ""
    enUpdated: 2026-12-21

  StructTypeNode:
    en: The declaration of a struct.
    zh: ""
    enUpdated: 2026-12-21

  StructTypeNode#getLength:
    en: Gives the 4-byte words that one value takes in a storage buffer, padding included.
    zh: ""
    enUpdated: 2026-12-21

  StructTypeNode#getNodeType:
    en: Declares the struct in a build, and gives its type there.
    zh: ""
    enUpdated: 2026-12-21

  StructTypeNode#isStructTypeNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StructTypeNode#membersLayout:
    en: The members, in order.
    zh: ""
    enUpdated: 2026-12-21

  sub:
    en: Subtracts the other operands from the first.
    zh: ""
    enUpdated: 2026-12-21

  subgroupAdd:
    en: Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
    zh: ""
    enUpdated: 2026-12-21

  subgroupIndex:
    en: The index of the subgroup in its workgroup. Needs the feature `subgroups`.
    zh: ""
    enUpdated: 2026-12-21

  subgroupSize:
    en: The number of invocations in a subgroup. Needs the feature `subgroups`.
    zh: ""
    enUpdated: 2026-12-21

  Switch:
    en: Runs the first case that equals a value.
    zh: ""
    enUpdated: 2026-12-21

  SwitchChain:
    en: The cases of a `Switch`.
    zh: ""
    enUpdated: 2026-12-21

  SwitchChain#Case:
    en: Runs if one of the values matches; it never falls through.
    zh: ""
    enUpdated: 2026-12-21

  SwitchChain#Default:
    en: Runs if no case matched.
    zh: ""
    enUpdated: 2026-12-21

  tan:
    en: The tangent of an angle in radians.
    zh: ""
    enUpdated: 2026-12-21

  tangentLocal:
    en: The vertex tangent in the object's space, after skinning and instancing.
    zh: ""
    enUpdated: 2026-12-21

  tangentView:
    en: The unit tangent in view space, from the `tangent` attribute or else from `uv`.
    zh: ""
    enUpdated: 2026-12-21

  tangentWorld:
    en: The unit tangent in world space.
    zh: ""
    enUpdated: 2026-12-21

  tanh:
    en: The hyperbolic tangent.
    zh: ""
    enUpdated: 2026-12-21

  TempNode:
    en: A node whose generated code is kept in a variable when it is used more than once.
    zh: ""
    enUpdated: 2026-12-21

  TempNode#isTempNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  texture:
    en: Samples a texture. A depth texture gives a float, and one of integers gives integers.
    zh: ""
    enUpdated: 2026-12-21

  texture/uv:
    en: By default the texture's UV channel, through its transform.
    zh: ""
    enUpdated: 2026-12-21

  texture3D:
    en: Samples a volume.
    zh: ""
    enUpdated: 2026-12-21

  texture3D/point:
    en: From 0 to 1 on each axis; by default the center.
    zh: ""
    enUpdated: 2026-12-21

  textureLoad:
    en: Reads one texel, without filtering.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode:
    en: A sample of a texture. Its methods give new nodes that follow this node's `value`.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#bias:
    en: Adds to the mip level that the GPU chooses.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#biasNode:
    en: Added to the mip level that the GPU chooses.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#clone:
    en: Gives a node that samples in the same way.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#compare:
    en: Compares a depth with a depth texture, giving a float from 0 to 1.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#compareNode:
    en: The depth to compare with.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#depth:
    en: Chooses the layer of an array texture.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#depthNode:
    en: The layer of an array texture.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#grad:
    en: Chooses the mip level by how the coordinates change from pixel to pixel.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#gradNode:
    en: How the coordinates change in x and in y.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#isTextureNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  TextureNode#level:
    en: Samples at a mip level.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#levelNode:
    en: The mip level.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#load:
    en: Reads one texel, without filtering.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#offset:
    en: Shifts the sample by whole texels.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#offsetNode:
    en: A shift in texels.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#referenceNode:
    en: The node that holds the texture, if another does.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#sample:
    en: Samples at other coordinates.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#sampler:
    en: False reads one texel, at integer coordinates.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#size:
    en: Gives the shader code for the size of a mip level, in texels.
    zh: 返回获取某个 mipmap 层级尺寸（以纹素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41003dc

  TextureNode#uvNode:
    en: Where to sample; by default the texture's UV channel, through its transform.
    zh: ""
    enUpdated: 2026-12-21

  TextureNode#value:
    en: The texture, which may be swapped at any time.
    zh: ""
    enUpdated: 2026-12-21

  textureSize:
    en: Gives the shader code for the size of a mip level, in texels.
    zh: 返回获取某个 mipmap 层级尺寸（以纹素计）的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41003dc

  textureStore:
    en: Writes one texel of a storage texture.
    zh: ""
    enUpdated: 2026-12-21

  time:
    en: Seconds since the first frame.
    zh: ""
    enUpdated: 2026-12-21

  toneMapping:
    en: Fits a linear color into the display's range, and keeps its alpha.
    zh: ""
    enUpdated: 2026-12-21

  toneMapping/exposure:
    en: The renderer's when null.
    zh: ""
    enUpdated: 2026-12-21

  toneMappingExposure:
    en: The renderer's `toneMappingExposure`.
    zh: ""
    enUpdated: 2026-12-21

  transformDirection:
    en: Turns a direction by a matrix, without translation, and normalizes it.
    zh: ""
    enUpdated: 2026-12-21

  transformNormalToView:
    en: Transforms a normal from the object's local space to view space, at unit length.
    zh: ""
    enUpdated: 2026-12-21

  transpose:
    en: Swaps the rows and columns of a matrix.
    zh: ""
    enUpdated: 2026-12-21

  triplanarTexture:
    en: Projects textures along the three axes and blends them by the normal.
    zh: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongY:
    en: By default the first texture.
    zh: ""
    enUpdated: 2026-12-21

  triplanarTexture/alongZ:
    en: By default the first texture.
    zh: ""
    enUpdated: 2026-12-21

  trunc:
    en: Rounds toward zero.
    zh: ""
    enUpdated: 2026-12-21

  TWO_PI:
    en: A whole turn, in radians.
    zh: ""
    enUpdated: 2026-12-21

  uint:
    en: Makes or converts to an unsigned 32-bit integer, dropping any fraction.
    zh: ""
    enUpdated: 2026-12-21

  uintBitsToFloat:
    en: Reads the bits of unsigned integers as floats.
    zh: ""
    enUpdated: 2026-12-21

  uniform:
    en: Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
    zh: ""
    enUpdated: 2026-12-21

  uniformArray:
    en: Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
    zh: ""
    enUpdated: 2026-12-21

  UniformNode:
    en: A value that JavaScript may change between draws, without a new shader.
    zh: ""
    enUpdated: 2026-12-21

  UniformNode#array:
    en: The `value` of a `uniformArray()`.
    zh: ""
    enUpdated: 2026-12-21

  UniformNode#constructor/nodeType:
    en: By default that of the value.
    zh: ""
    enUpdated: 2026-12-21

  UniformNode#isUniformNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  UniformNode#value:
    en: Read before each draw.
    zh: ""
    enUpdated: 2026-12-21

  unpackHalf2x16:
    en: Undoes {@link packHalf2x16}.
    zh: ""
    enUpdated: 2026-12-21

  unpackSnorm2x16:
    en: Undoes {@link packSnorm2x16}.
    zh: ""
    enUpdated: 2026-12-21

  unpackUnorm2x16:
    en: Undoes {@link packUnorm2x16}.
    zh: ""
    enUpdated: 2026-12-21

  uv:
    en: The geometry's texture coordinates.
    zh: ""
    enUpdated: 2026-12-21

  uv/index:
    en: 0 reads `uv`, 1 reads `uv1`, and so on.
    zh: ""
    enUpdated: 2026-12-21

  uvec2:
    en: Makes a vector of two unsigned integers.
    zh: ""
    enUpdated: 2026-12-21

  uvec3:
    en: Makes a vector of three unsigned integers.
    zh: ""
    enUpdated: 2026-12-21

  uvec4:
    en: Makes a vector of four unsigned integers.
    zh: ""
    enUpdated: 2026-12-21

  Var:
    en: Declares a variable with a first value.
    zh: ""
    enUpdated: 2026-12-21

  VarNode:
    en: A variable of the shader.
    zh: ""
    enUpdated: 2026-12-21

  VarNode#constructor/node:
    en: Its first value.
    zh: ""
    enUpdated: 2026-12-21

  varying:
    en: Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
    zh: ""
    enUpdated: 2026-12-21

  VaryingNode:
    en: A value that is computed for each vertex and interpolated for each fragment.
    zh: ""
    enUpdated: 2026-12-21

  varyingProperty:
    en: Gives a varying, shared by name, that the vertex stage assigns.
    zh: ""
    enUpdated: 2026-12-21

  vec2:
    en: Makes a vector of two floats.
    zh: ""
    enUpdated: 2026-12-21

  vec3:
    en: Makes a vector of three floats.
    zh: ""
    enUpdated: 2026-12-21

  vec4:
    en: Makes a vector of four floats.
    zh: ""
    enUpdated: 2026-12-21

  vertexColor:
    en: The geometry's `color` attribute with alpha, or white if it has none.
    zh: ""
    enUpdated: 2026-12-21

  vertexIndex:
    en: The index of the vertex.
    zh: ""
    enUpdated: 2026-12-21

  wgslFn:
    en: Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
    zh: ""
    enUpdated: 2026-12-21

  wgslFn/includes:
    en: The functions and structs that it uses.
    zh: 它用到的函数和结构体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c4e5b7

  WGSLNodeBuilder:
    en: Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring pixels branch apart they are undefined, as in GLSL.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#buildCode:
    en: Puts together the source of each stage.
    zh: 组装每个阶段的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r542cad2

  WGSLNodeBuilder#builtins:
    en: The built-in values in use, by where they are declared and by name.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableClipDistances:
    en: Allows clip distances in the vertex stage.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableDirective:
    en: Turns on an extension of the language, and throws if the device lacks it.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableDualSourceBlending:
    en: Makes two colors of the fragment stage the two sources of one blend.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableHardwareClipping:
    en: Declares the array of `getClipDistance()`.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableShaderF16:
    en: Allows 16-bit floats.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableSubGroups:
    en: Allows subgroup operations.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#enableSubgroupsF16:
    en: Allows subgroup operations on 16-bit floats.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#generateArrayDeclaration:
    en: Gives the shader code for an array type.
    zh: 返回数组类型的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5789a06

  WGSLNodeBuilder#generateArrayDeclaration/count:
    en: Zero if a buffer decides it.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#generateStorageTextureLoad:
    en: Reads one texel of a storage texture, which has only the level that is bound.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getAttributes:
    en: Lists the attributes, as parameters of the vertex stage.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBitcastMethod:
    en: Names the function that reads bits as another type.
    zh: 返回将二进制位按另一种类型读取的函数的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3643b2

  WGSLNodeBuilder#getBuiltin:
    en: Declares a built-in value, and gives the name that it has in the main function.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBuiltin/name:
    en: Its name in WGSL.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBuiltin/property:
    en: The name to give it, unless it has one.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getBuiltins:
    en: Lists the declarations of the built-in values.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getClipDistance:
    en: Names the array that receives a vertex's distances from the clipping planes.
    zh: 返回用于接收顶点到各裁剪平面距离的数组的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8743278

  WGSLNodeBuilder#getDirectives:
    en: Lists the directives of a stage.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getDrawIndex:
    en: "Gives null: WebGPU has no index of the draw within a multi-draw."
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getInvocationLocalIndex:
    en: Gives the shader code for an invocation's index in its workgroup.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getInvocationSubgroupIndex:
    en: Gives the shader code for an invocation's index in its subgroup.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getMethod:
    en: Names a built-in function, and declares it if the language lacks it.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getMethod/type:
    en: The type of the first operand.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getNodeAccess:
    en: Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage textures in the fragment stage.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getOutputStructName:
    en: Names the struct that the fragment stage returns.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getScopedArray:
    en: Declares an array outside the functions, and gives its name.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getScopedArray/scope:
    en: "`workgroup` or `private`."
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getScopedArrays:
    en: Lists the arrays of `getScopedArray()`, which only the compute stage has.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getStorageAccess:
    en: Gives the WGSL for the result of `getNodeAccess()`.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getSubgroupSize:
    en: Gives the shader code for the size of a subgroup.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#getVertexIndex:
    en: Gives the shader code for the vertex index.
    zh: 返回顶点索引的着色器代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re6c36bb

  WGSLNodeBuilder#hasBuiltin:
    en: Tells whether a built-in value is declared.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#isFlipY:
    en: Tells whether pixels are counted from the bottom, which they never are in WGSL.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#scopedArrays:
    en: The arrays that a workgroup or an invocation holds, by name.
    zh: ""
    enUpdated: 2026-12-21

  WGSLNodeBuilder#uniformGroupsBindings:
    en: Where each block of uniforms is bound, in all stages.
    zh: ""
    enUpdated: 2026-12-21

  workgroupArray:
    en: Makes an array that the invocations of a workgroup share.
    zh: ""
    enUpdated: 2026-12-21

  workgroupBarrier:
    en: Waits until all invocations of the workgroup have written their workgroup arrays.
    zh: ""
    enUpdated: 2026-12-21

  workgroupId:
    en: The coordinates of the workgroup in the dispatch.
    zh: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode:
    en: An array that the invocations of a workgroup share. It starts zeroed.
    zh: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#bufferCount:
    en: The number of elements.
    zh: 元素的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra988f49

  WorkgroupInfoNode#bufferType:
    en: The type of an element.
    zh: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#constructor/scope:
    en: "`Workgroup`, or `Private` for an array of each invocation's own."
    zh: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#isAtomic:
    en: Whether its integers are reached through the atomic functions.
    zh: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#isWorkgroupInfoNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WorkgroupInfoNode#scope:
    en: Which invocations share the array.
    zh: ""
    enUpdated: 2026-12-21

  WorkgroupInfoNode#toAtomic:
    en: Makes its integers atomic.
    zh: ""
    enUpdated: 2026-12-21

  workingToColorSpace:
    en: Converts a color from the working color space to another.
    zh: ""
    enUpdated: 2026-12-21

  xor:
    en: True where the two operands differ.
    zh: ""
    enUpdated: 2026-12-21
