# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeReader:
    en: An attribute whose items can be read by index.
    zh: 可按索引读取数据项的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85c9374

  Box2:
    en: A rectangle whose edges follow the axes. It starts empty.
    zh: 各边与坐标轴平行的矩形。初始为空。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf4047af

  Box2#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    zh: 返回位于内部或边界上的最近点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2491cc2

  Box2#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Box2#containsBox:
    en: Tests whether a box lies wholly inside.
    zh: 判断某个包围盒是否完全位于内部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5800816

  Box2#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    zh: 判断某点是否位于内部或边界上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33b602d

  Box2#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Box2#distanceToPoint:
    en: Gives the distance to a point, which is 0 inside.
    zh: 返回到某点的距离；点在内部时为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04d5fd6

  Box2#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Box2#expandByPoint:
    en: Grows to contain a point.
    zh: 扩大以包含某点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f35947

  Box2#expandByScalar:
    en: Moves every side outward.
    zh: 将每一侧向外移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r67264de

  Box2#expandByVector:
    en: Moves each side outward by the margin for its axis.
    zh: 将每一侧按所在轴的边距向外移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60d9f53

  Box2#getCenter:
    en: Gives the middle, or zero if empty.
    zh: 返回中心；为空时返回零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd7045f

  Box2#getParameter:
    en: Gives a point's place in the box, from 0 at `min` to 1 at `max`.
    zh: 返回某点在盒中的相对位置，`min` 处为 0，`max` 处为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r389d3e4

  Box2#getSize:
    en: Gives the lengths of the edges, or zero if empty.
    zh: 返回各边的长度；为空时返回零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66313ee

  Box2#intersect:
    en: Shrinks to the part shared with another box.
    zh: 缩小为与另一个包围盒的公共部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0915a28

  Box2#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Box2#isBox2:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Box2#isEmpty:
    en: Tests whether it contains no point.
    zh: 判断是否不含任何点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11df66b

  Box2#makeEmpty:
    en: Makes it empty, so that it contains no point.
    zh: 置为空，使其不含任何点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8669173

  Box2#max:
    en: The corner with the highest coordinates.
    zh: 坐标最大的角点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a7c82b

  Box2#min:
    en: The corner with the lowest coordinates.
    zh: 坐标最小的角点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40cd12c

  Box2#set:
    en: Copies the two corners.
    zh: 复制两个角点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cabe99

  Box2#setFromCenterAndSize:
    en: Sets it from a center and the lengths of the edges.
    zh: 根据中心和各边的长度设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r778f846

  Box2#setFromPoints:
    en: Fits tightly around points.
    zh: 紧密包围一组点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a2cc64

  Box2#translate:
    en: Moves by an offset.
    zh: 按偏移量平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18c3099

  Box2#union:
    en: Grows to contain another of its kind.
    zh: 扩大以包含另一个同类对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc91a63

  Box3:
    en: A box whose edges follow the axes. It starts empty.
    zh: 各边与坐标轴平行的长方体。初始为空。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0b87218

  Box3#applyMatrix4:
    en: Transforms its corners, and fits around the result.
    zh: 变换各角点，并包围变换的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde34cb1

  Box3#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    zh: 返回位于内部或边界上的最近点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2491cc2

  Box3#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Box3#containsBox:
    en: Tests whether a box lies wholly inside.
    zh: 判断某个包围盒是否完全位于内部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5800816

  Box3#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    zh: 判断某点是否位于内部或边界上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33b602d

  Box3#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Box3#distanceToPoint:
    en: Gives the distance to a point, which is 0 inside.
    zh: 返回到某点的距离；点在内部时为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04d5fd6

  Box3#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Box3#expandByObject:
    en: Grows to contain an object and its descendants, in world space.
    zh: 在世界空间中扩大以包含某个对象及其后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc1561f

  Box3#expandByObject/precise:
    en: Measures every vertex, for a tighter but slower fit.
    zh: 测量每个顶点，结果更紧密，但速度更慢。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra49f04f

  Box3#expandByPoint:
    en: Grows to contain a point.
    zh: 扩大以包含某点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f35947

  Box3#expandByScalar:
    en: Moves every side outward.
    zh: 将每一侧向外移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r67264de

  Box3#expandByVector:
    en: Moves each side outward by the margin for its axis.
    zh: 将每一侧按所在轴的边距向外移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60d9f53

  Box3#fromJSON:
    en: Reads what `toJSON` gave.
    zh: 读取 `toJSON` 生成的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea7cc21

  Box3#getBoundingSphere:
    en: Gives the sphere through the corners.
    zh: 返回经过各角点的球。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r096f2bc

  Box3#getCenter:
    en: Gives the middle, or zero if empty.
    zh: 返回中心；为空时返回零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd7045f

  Box3#getParameter:
    en: Gives a point's place in the box, from 0 at `min` to 1 at `max`.
    zh: 返回某点在盒中的相对位置，`min` 处为 0，`max` 处为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r389d3e4

  Box3#getSize:
    en: Gives the lengths of the edges, or zero if empty.
    zh: 返回各边的长度；为空时返回零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66313ee

  Box3#intersect:
    en: Shrinks to the part shared with another box.
    zh: 缩小为与另一个包围盒的公共部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0915a28

  Box3#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Box3#intersectsPlane:
    en: Tests whether it touches a plane.
    zh: 判断是否与平面相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f4dc7e

  Box3#intersectsSphere:
    en: Tests whether it touches a sphere.
    zh: 判断是否与球相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ff9e4

  Box3#intersectsTriangle:
    en: Tests whether it touches a triangle.
    zh: 判断是否与三角形相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5993dc2

  Box3#isBox3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Box3#isEmpty:
    en: Tests whether it contains no point.
    zh: 判断是否不含任何点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11df66b

  Box3#makeEmpty:
    en: Makes it empty, so that it contains no point.
    zh: 置为空，使其不含任何点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8669173

  Box3#max:
    en: The corner with the highest coordinates.
    zh: 坐标最大的角点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a7c82b

  Box3#min:
    en: The corner with the lowest coordinates.
    zh: 坐标最小的角点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40cd12c

  Box3#set:
    en: Copies the two corners.
    zh: 复制两个角点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cabe99

  Box3#setFromArray:
    en: Fits tightly around points stored as x, y, z, x, y, z…
    zh: 紧密包围按 x、y、z、x、y、z……存储的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5a2756

  Box3#setFromBufferAttribute:
    en: Fits tightly around the points of an attribute.
    zh: 紧密包围属性中的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: redac587

  Box3#setFromCenterAndSize:
    en: Sets it from a center and the lengths of the edges.
    zh: 根据中心和各边的长度设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r778f846

  Box3#setFromObject:
    en: Fits around an object and its descendants, in world space.
    zh: 在世界空间中包围某个对象及其后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd97d13b

  Box3#setFromObject/precise:
    en: Measures every vertex, for a tighter but slower fit.
    zh: 测量每个顶点，结果更紧密，但速度更慢。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra49f04f

  Box3#setFromPoints:
    en: Fits tightly around points.
    zh: 紧密包围一组点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a2cc64

  Box3#toJSON:
    en: Gives the values as plain data.
    zh: 以纯数据形式返回各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r82d1ebe

  Box3#translate:
    en: Moves by an offset.
    zh: 按偏移量平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18c3099

  Box3#union:
    en: Grows to contain another of its kind.
    zh: 扩大以包含另一个同类对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc91a63

  Color:
    en: A color, kept in the linear working space. Hexadecimal numbers and CSS strings are taken as sRGB.
    zh: 颜色，保存在线性的工作色彩空间中。十六进制数和 CSS 字符串按 sRGB 处理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r835f44a

  Color#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    zh: 按 `toArray()` 的顺序逐个产出其值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623d558

  Color#add:
    en: Adds a color.
    zh: 加上一个颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1431c86

  Color#addColors:
    en: Becomes `a + b`.
    zh: 设为 `a + b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r602010e

  Color#addScalar:
    en: Adds a number to every component.
    zh: 给每个分量加上一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfaf0025

  Color#applyMatrix3:
    en: Multiplies by a matrix.
    zh: 乘以矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51462c3

  Color#b:
    en: The blue channel.
    zh: 蓝色通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bb8e4d

  Color#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Color#constructor:
    en: Takes what {@link Color#set} takes, or nothing for white.
    zh: 参数与 {@link Color#set} 相同；不传参数则为白色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f04559

  Color#convertLinearToSRGB:
    en: Applies the sRGB curve to the channels.
    zh: 对各通道应用 sRGB 曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a1ad42

  Color#convertSRGBToLinear:
    en: Removes the sRGB curve from the channels.
    zh: 从各通道去除 sRGB 曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c9ca75

  Color#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Color#copyLinearToSRGB:
    en: Becomes the sRGB form of a linear color.
    zh: 设为某个线性颜色的 sRGB 形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17932d0

  Color#copySRGBToLinear:
    en: Becomes the linear form of an sRGB color.
    zh: 设为某个 sRGB 颜色的线性形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re46ab07

  Color#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Color#fromArray:
    en: Reads the values from an array.
    zh: 从数组读取各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd13ccde

  Color#fromBufferAttribute:
    en: Reads one item of an attribute.
    zh: 读取属性的一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0f79f1

  Color#g:
    en: The green channel.
    zh: 绿色通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9f9f58b

  Color#getHex:
    en: Gives a number such as `0xff8800`, in sRGB by default.
    zh: 返回形如 `0xff8800` 的数，默认使用 sRGB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raeb6652

  Color#getHexString:
    en: Gives six hexadecimal digits, in sRGB by default.
    zh: 返回六位十六进制数字，默认使用 sRGB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r36ae3fa

  Color#getHSL:
    en: Gives hue, saturation and lightness, in the working space by default.
    zh: 返回色相、饱和度和亮度，默认使用工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8c01ede

  Color#getRGB:
    en: Gives the channels, in the working space by default.
    zh: 返回各通道的值，默认使用工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e7547b

  Color#getStyle:
    en: Gives a CSS color, in sRGB by default.
    zh: 返回 CSS 颜色，默认使用 sRGB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r76716f4

  Color#isColor:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Color#lerp:
    en: Moves the fraction `t` of the way to another value.
    zh: 按比例 `t` 向另一个值靠近。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r599640f

  Color#lerpColors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    zh: 设为从 `a` 到 `b` 按比例 `t` 插值的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5d46d4

  Color#lerpHSL:
    en: Like {@link Color#lerp}, but passes through the hues in between.
    zh: 同 {@link Color#lerp}，但会经过中间的各个色相。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14afcc3

  Color#multiply:
    en: Multiplies component by component.
    zh: 逐分量相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4825f85

  Color#multiplyScalar:
    en: Multiplies every component by a number.
    zh: 将每个分量乘以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r134c68e

  Color#offsetHSL:
    en: Adds to the hue, saturation and lightness.
    zh: 给色相、饱和度和亮度加上偏移量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8fdb07d

  Color#r:
    en: The red channel.
    zh: 红色通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68b5f36

  Color#set:
    en: Takes one color in any form, or three channels in the working space.
    zh: 接受任意形式的一个颜色，或工作色彩空间中的三个通道值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra687115

  Color#setColorName:
    en: Takes a CSS color name. An unknown one gives a warning and changes nothing.
    zh: 接受 CSS 颜色名称。未知的名称只引发警告，不做任何改变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2d90d76

  Color#setFromVector3:
    en: Copies a vector's components into the channels.
    zh: 将向量的分量复制到各通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0c2e5e

  Color#setHex:
    en: Takes a number such as `0xff8800`, in sRGB by default.
    zh: 接受形如 `0xff8800` 的数，默认使用 sRGB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rff3f0a3

  Color#setHSL:
    en: Takes hue, saturation and lightness from 0 to 1, in the working space by default.
    zh: 接受 0 到 1 之间的色相、饱和度和亮度，默认使用工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r96849f8

  Color#setRGB:
    en: Sets the channels, given in the working space by default.
    zh: 设置各通道，默认按工作色彩空间解释。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b8ca9d

  Color#setScalar:
    en: Sets all three channels to one value.
    zh: 将三个通道设为同一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0196d3

  Color#setStyle:
    en: Takes a CSS name, `#hex`, `rgb()`, `hsl()` or `color()`, without its alpha. Other text gives a warning and changes nothing.
    zh: 接受 CSS 名称、`#hex`、`rgb()`、`hsl()` 或 `color()`，忽略其中的 alpha。其他文本只引发警告，不做任何改变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r92f8586

  Color#sub:
    en: Subtracts a color, stopping at zero.
    zh: 减去一个颜色，最小为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbcf8e85

  Color#toArray:
    en: Writes the values into an array, a new one by default.
    zh: 将各个值写入数组，默认新建数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c33c72

  Color#toJSON:
    en: Gives the sRGB hexadecimal number.
    zh: 返回 sRGB 十六进制数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0dc0b78

  Color.NAMES:
    en: The CSS color names with their hexadecimal values.
    zh: CSS 颜色名称及其十六进制值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ef7494

  ColorManagement:
    en: Converts colors between the spaces they are given in and the one that lighting works in.
    zh: 在颜色给出时所用的色彩空间与光照计算所用的色彩空间之间转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57dba1a

  ColorManagement.colorSpaceToWorking:
    en: Converts a color in place into the working space.
    zh: 原地将颜色转换到工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f74ea5

  ColorManagement.convert:
    en: Converts a color in place from one space to another.
    zh: 原地将颜色从一个色彩空间转换到另一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r038919e

  ColorManagement.define:
    en: Adds color spaces by name.
    zh: 按名称添加色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5f1ece

  ColorManagement.enabled:
    en: Whether colors are converted at all.
    zh: 是否进行颜色转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7e9d06d

  ColorManagement.getLuminanceCoefficients:
    en: Gives the weight of each channel in luminance, in the working space by default.
    zh: 返回各通道在亮度中的权重，默认使用工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4e0c8b3

  ColorManagement.getPrimaries:
    en: Gives the xy chromaticities of a space's red, green and blue.
    zh: 返回色彩空间中红、绿、蓝的 xy 色度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re56ee4d

  ColorManagement.getTransfer:
    en: Tells how a space's values relate to light.
    zh: 返回色彩空间的数值与光强的关系。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc48c0c6

  ColorManagement.spaces:
    en: The known color spaces by name.
    zh: 已知的色彩空间，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebb2e94

  ColorManagement.workingColorSpace:
    en: The space in which every {@link Color} keeps its values.
    zh: 所有 {@link Color} 保存数值所用的色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radd023a

  ColorManagement.workingToColorSpace:
    en: Converts a color in place out of the working space.
    zh: 原地将颜色从工作色彩空间转换出去。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r975946c

  ColorRepresentation:
    en: A color, a number such as `0xff8800`, or a CSS color.
    zh: 颜色对象、形如 `0xff8800` 的数，或 CSS 颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r262e53f

  ColorSpaceDefinition:
    en: What defines a color space.
    zh: 色彩空间的定义。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc30a12e

  ColorSpaceDefinition#fromXYZ:
    en: From CIE XYZ to linear RGB.
    zh: 从 CIE XYZ 转换到线性 RGB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72651aa

  ColorSpaceDefinition#luminanceCoefficients:
    en: The weight of each channel in luminance.
    zh: 各通道在亮度中的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33a02b3

  ColorSpaceDefinition#primaries:
    en: The xy chromaticities of red, green and blue.
    zh: 红、绿、蓝的 xy 色度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb281a6d

  ColorSpaceDefinition#toXYZ:
    en: From linear RGB to CIE XYZ.
    zh: 从线性 RGB 转换到 CIE XYZ。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c2b426

  ColorSpaceDefinition#transfer:
    en: How stored values relate to light.
    zh: 存储的值与光强的关系。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5d38e62

  ColorSpaceDefinition#whitePoint:
    en: The xy chromaticity of white.
    zh: 白点的 xy 色度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r25f6344

  Cylindrical:
    en: A point given by its distance from the Y axis, an angle and a height.
    zh: 用到 Y 轴的距离、角度和高度表示的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b8c609

  Cylindrical#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Cylindrical#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Cylindrical#radius:
    en: The distance from the Y axis.
    zh: 到 Y 轴的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c74529

  Cylindrical#set:
    en: Sets the components.
    zh: 设置各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra185569

  Cylindrical#setFromCartesianCoords:
    en: Converts from Cartesian coordinates.
    zh: 从直角坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a058a8

  Cylindrical#setFromVector3:
    en: Converts from Cartesian coordinates.
    zh: 从直角坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a058a8

  Cylindrical#theta:
    en: Radians about +Y, from +Z.
    zh: 从 +Z 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb588551

  Cylindrical#y:
    en: The height above the origin.
    zh: 相对于原点的高度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r77647f5

  DataUtils:
    en: Converts between numbers and 16-bit floats.
    zh: 在数字和 16 位浮点数之间转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: recc1aaa

  DataUtils.fromHalfFloat:
    en: Decodes the bits of a 16-bit float.
    zh: 解码 16 位浮点数的二进制位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra38314b

  DataUtils.toHalfFloat:
    en: Encodes a number as the bits of a 16-bit float, rounding toward zero and clamping to ±65504.
    zh: 将数字编码为 16 位浮点数的二进制位，向零舍入，并限制在 ±65504 以内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5ff1eb4

  Euler:
    en: A rotation as three turns about the axes, in radians.
    zh: 用绕坐标轴的三次转动表示的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd70028

  Euler#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    zh: 按 `toArray()` 的顺序逐个产出其值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623d558

  Euler#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Euler#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Euler#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Euler#fromArray:
    en: Reads the values from an array.
    zh: 从数组读取各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd13ccde

  Euler#isEuler:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Euler#order:
    en: The order of the turns; see {@link Euler#reorder} to change it and keep the rotation.
    zh: 转动的顺序；要改变顺序并保持旋转不变，请参见 {@link Euler#reorder}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1056c28

  Euler#reorder:
    en: Expresses the same rotation in another order, dropping whole turns.
    zh: 用另一种顺序表示同一旋转，整圈的转动会被舍去。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75ef4be

  Euler#set:
    en: Sets the angles and, if given, the order.
    zh: 设置各角度，以及顺序（如果给出）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2be4e7d

  Euler#setFromQuaternion:
    en: Sets it to the rotation of a unit quaternion.
    zh: 设为单位四元数表示的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bc7821

  Euler#setFromQuaternion/update:
    en: Whether its object's other form of the rotation is updated too.
    zh: 是否同时更新所属对象的另一种旋转表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0325608

  Euler#setFromRotationMatrix:
    en: Sets it to the rotation of a matrix that has no scale.
    zh: 设为不含缩放的矩阵表示的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd66c6b9

  Euler#setFromRotationMatrix/update:
    en: Whether its object's other form of the rotation is updated too.
    zh: 是否同时更新所属对象的另一种旋转表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0325608

  Euler#setFromVector3:
    en: Copies a vector's components into the angles.
    zh: 将向量的分量复制到各角度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc9e485

  Euler#toArray:
    en: Writes the values into an array, a new one by default.
    zh: 将各个值写入数组，默认新建数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c33c72

  Euler#x:
    en: The angle about the X axis.
    zh: 绕 X 轴的角度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r279e34e

  Euler#y:
    en: The angle about the Y axis.
    zh: 绕 Y 轴的角度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r628bc96

  Euler#z:
    en: The angle about the Z axis.
    zh: 绕 Z 轴的角度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1346943

  Euler.DEFAULT_ORDER:
    en: The order that new instances get.
    zh: 新实例使用的顺序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08f2062

  EulerOrder:
    en: The order of three turns, each about the axes as the turns before it left them.
    zh: 三次转动的顺序，每次都绕经过之前转动后的轴进行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae747fb

  EulerTuple:
    en: The angles and order of an {@link Euler} as an array.
    zh: 以数组表示的 {@link Euler} 的角度和顺序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3d2a1d8

  Frustum:
    en: The space that a camera sees. Its tests may accept a shape just outside a corner, but never reject one inside.
    zh: 相机可见的空间。其测试可能把紧挨角落外侧的形状判为可见，但绝不会漏掉内部的形状。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r574d8a8

  Frustum#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Frustum#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    zh: 判断某点是否位于内部或边界上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33b602d

  Frustum#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Frustum#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Frustum#intersectsObject:
    en: Tests the bounding sphere of an object that has a geometry, in world space.
    zh: 在世界空间中测试带几何体的对象的包围球。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2fa221a

  Frustum#intersectsSphere:
    en: Tests whether it touches a sphere.
    zh: 判断是否与球相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ff9e4

  Frustum#intersectsSprite:
    en: Tests the bounding sphere of a sprite, in world space.
    zh: 在世界空间中测试精灵的包围球。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra62e9b2

  Frustum#planes:
    en: Right, left, bottom, top, far and near, all facing inward.
    zh: 依次为右、左、下、上、远、近平面，均朝向内侧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r262fc59

  Frustum#set:
    en: Copies six planes.
    zh: 复制六个平面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r890ac76

  Frustum#setFromProjectionMatrix:
    en: Sets the planes from a projection or view-projection matrix.
    zh: 根据投影矩阵或观察投影矩阵设置各平面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5748ef2

  Frustum#setFromProjectionMatrix/reversedDepth:
    en: Maps near to 1 and far to 0.
    zh: 将近平面映射为 1，远平面映射为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra171ef5

  HSL:
    en: Hue, saturation and lightness, each from 0 to 1.
    zh: 色相、饱和度和亮度，范围均为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcedb526

  Line3:
    en: A straight segment between two points.
    zh: 两点之间的线段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f0799e

  Line3#applyMatrix4:
    en: Transforms by a matrix.
    zh: 用矩阵变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f2b311

  Line3#at:
    en: Gives the point at the fraction `t` of the way along.
    zh: 返回线段上比例为 `t` 处的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20ffec0

  Line3#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Line3#closestPointToPoint:
    en: Gives its closest point to a given point.
    zh: 返回其上距给定点最近的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radce544

  Line3#closestPointToPoint/clampToLine:
    en: If false, the line goes on past its ends.
    zh: 为 false 时，线段向两端无限延伸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f538ee

  Line3#closestPointToPointParameter:
    en: Gives the fraction of the way along at which a point is nearest.
    zh: 返回距某点最近之处在线段上的比例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd23581

  Line3#closestPointToPointParameter/clampToLine:
    en: If false, the line goes on past its ends.
    zh: 为 false 时，线段向两端无限延伸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f538ee

  Line3#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Line3#delta:
    en: Gives the vector from start to end.
    zh: 返回从起点到终点的向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a7a3b3

  Line3#distance:
    en: Gives the Euclidean length.
    zh: 返回欧几里得长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a1055

  Line3#distanceSq:
    en: Gives the squared length, which is quicker to find.
    zh: 返回长度的平方，计算更快。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c69b3e

  Line3#distanceSqToLine3:
    en: Gives the squared distance to a segment, and the nearest point on each.
    zh: 返回到另一条线段的距离的平方，以及两者上各自的最近点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc2b471

  Line3#end:
    en: The last point.
    zh: 终点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r639d947

  Line3#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Line3#getCenter:
    en: Gives the point halfway along.
    zh: 返回中点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8196659

  Line3#set:
    en: Copies the two ends.
    zh: 复制两个端点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9480bbf

  Line3#start:
    en: The first point.
    zh: 起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4735054

  MathUtils:
    en: Small functions on numbers.
    zh: 处理数字的小函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r101105f

  MathUtils.ceilPowerOfTwo:
    en: Rounds up to a power of two.
    zh: 向上取到 2 的幂。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1d7e1e

  MathUtils.clamp:
    en: Keeps a value within a range.
    zh: 将值限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a53ece

  MathUtils.damp:
    en: Eases a value toward a target, equally fast at any frame rate.
    zh: 使值平缓地趋近目标，速度与帧率无关。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r427788c

  MathUtils.DEG2RAD:
    en: Radians in one degree.
    zh: 一度对应的弧度数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1bb7348

  MathUtils.degToRad:
    en: Converts degrees to radians.
    zh: 将度转换为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8689ce4

  MathUtils.denormalize:
    en: Converts a value of a typed array to the fraction that it stands for.
    zh: 将类型化数组中的值转换为它所表示的小数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5420fa4

  MathUtils.euclideanModulo:
    en: Gives the remainder with the sign of the divisor.
    zh: 返回与除数同号的余数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa32b52

  MathUtils.floorPowerOfTwo:
    en: Rounds down to a power of two.
    zh: 向下取到 2 的幂。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r528fa53

  MathUtils.generateUUID:
    en: Makes a random version 4 UUID, not fit for secrets.
    zh: 生成随机的第 4 版 UUID，不适合用于保密用途。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf10edf5

  MathUtils.inverseLerp:
    en: Gives the fraction of the way from `a` to `b` at which a value lies, or 0 if they are equal.
    zh: 返回某个值在 `a` 到 `b` 之间所处的比例；两者相等时返回 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r053bbf6

  MathUtils.isPowerOfTwo:
    en: Tests whether a value is 1, 2, 4, 8 and so on.
    zh: 判断某个值是否为 1、2、4、8 等 2 的幂。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3eb07f7

  MathUtils.lerp:
    en: Gives the value at the fraction `t` of the way from `a` to `b`.
    zh: 返回从 `a` 到 `b` 按比例 `t` 插值的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e5f549

  MathUtils.mapLinear:
    en: Maps a value from one range to another, without clamping.
    zh: 将值从一个范围映射到另一个范围，不限制结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01c8920

  MathUtils.normalize:
    en: Converts a fraction to the value that stands for it in a typed array.
    zh: 将小数转换为类型化数组中表示它的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r778ede4

  MathUtils.pingpong:
    en: Bounces a growing value between 0 and `length`.
    zh: 使不断增大的值在 0 和 `length` 之间往返。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb8f643c

  MathUtils.RAD2DEG:
    en: Degrees in one radian.
    zh: 一弧度对应的度数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95863d7

  MathUtils.radToDeg:
    en: Converts radians to degrees.
    zh: 将弧度转换为度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra623da3

  MathUtils.randFloat:
    en: Picks a random number in a range.
    zh: 在某个范围内取随机数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r511ca66

  MathUtils.randFloatSpread:
    en: Picks a random number in a range centered on zero.
    zh: 在以零为中心的范围内取随机数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r27a6dc6

  MathUtils.randInt:
    en: Picks a random integer, both ends included.
    zh: 取随机整数，包含两端。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc275d98

  MathUtils.seededRandom:
    en: Gives the next number from 0 up to 1 of a repeatable sequence, which a seed restarts.
    zh: 返回可重复序列中的下一个数，范围为 0 到 1（不含 1）；传入种子可重新开始序列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9639fb2

  MathUtils.setQuaternionFromProperEuler:
    en: Sets a quaternion from three turns in radians, the first and last about the same axis.
    zh: 根据三次转动（弧度）设置四元数，其中第一次和最后一次绕同一条轴。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re64fa90

  MathUtils.smootherstep:
    en: Like `smoothstep`, with no curvature at the ends either.
    zh: 同 `smoothstep`，但两端的曲率也为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra181c89

  MathUtils.smoothstep:
    en: Rises from 0 at `min` to 1 at `max`, with level ends.
    zh: 从 `min` 处的 0 升到 `max` 处的 1，两端平缓。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8928800

  Matrix2:
    en: A 2×2 matrix.
    zh: 2×2 矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r745ef5a

  Matrix2#constructor:
    en: Takes the elements row by row, or none for the identity.
    zh: 按行接受各元素；不传参数则为单位矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44c6a86

  Matrix2#elements:
    en: The elements, column by column.
    zh: 按列排列的元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8012e2

  Matrix2#fromArray:
    en: Reads the elements from an array, column by column.
    zh: 从数组按列读取元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08a63df

  Matrix2#identity:
    en: Resets it to the identity matrix.
    zh: 重置为单位矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8933148

  Matrix2#isMatrix2:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Matrix2#set:
    en: Sets the elements, given row by row.
    zh: 设置各元素，按行给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3dfe2dd

  Matrix3:
    en: A 3×3 matrix, for transforms of normals and of the plane.
    zh: 3×3 矩阵，用于法线变换和平面变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8347ea

  Matrix3#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Matrix3#constructor:
    en: Takes the elements row by row, or none for the identity.
    zh: 按行接受各元素；不传参数则为单位矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44c6a86

  Matrix3#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Matrix3#determinant:
    en: Gives the determinant, which is negative for a mirroring transform.
    zh: 返回行列式；镜像变换的行列式为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72bbd41

  Matrix3#elements:
    en: The elements, column by column.
    zh: 按列排列的元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8012e2

  Matrix3#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Matrix3#extractBasis:
    en: Copies the three axes into vectors.
    zh: 将三条轴复制到向量中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18f6d29

  Matrix3#fromArray:
    en: Reads the elements from an array, column by column.
    zh: 从数组按列读取元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08a63df

  Matrix3#getNormalMatrix:
    en: Becomes the matrix that transforms normals as `m` transforms surfaces.
    zh: 设为与 `m` 对表面的变换相对应的法线变换矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r563bdd4

  Matrix3#identity:
    en: Resets it to the identity matrix.
    zh: 重置为单位矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8933148

  Matrix3#invert:
    en: Becomes its inverse, or all zeros if it has none.
    zh: 设为自身的逆矩阵；不可逆时全部置零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11a9f32

  Matrix3#isMatrix3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Matrix3#makeRotation:
    en: Becomes a counterclockwise rotation, in radians.
    zh: 设为逆时针旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r006dc53

  Matrix3#makeScale:
    en: Becomes a scaling along the axes.
    zh: 设为沿各轴的缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r888a028

  Matrix3#makeTranslation:
    en: Becomes a translation, given as numbers or as one vector.
    zh: 设为平移，以多个数字或一个向量给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcdba337

  Matrix3#multiply:
    en: Becomes `this × m`, so that `m` acts first.
    zh: 设为 `this × m`，即 `m` 最先作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcbb68a8

  Matrix3#multiplyMatrices:
    en: Becomes `a × b`.
    zh: 设为 `a × b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r656b2d0

  Matrix3#multiplyScalar:
    en: Multiplies every element by a number.
    zh: 将每个元素乘以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a4231a

  Matrix3#premultiply:
    en: Becomes `m × this`, so that `m` acts last.
    zh: 设为 `m × this`，即 `m` 最后作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc814182

  Matrix3#rotate:
    en: Adds a clockwise rotation that acts last, in radians.
    zh: 添加一个最后作用的顺时针旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f74300

  Matrix3#scale:
    en: Adds a scaling that acts last.
    zh: 添加一个最后作用的缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd6c50e

  Matrix3#set:
    en: Sets the elements, given row by row.
    zh: 设置各元素，按行给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3dfe2dd

  Matrix3#setFromMatrix4:
    en: Copies the upper left 3×3 of a 4×4 matrix.
    zh: 复制 4×4 矩阵左上角的 3×3 部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca85db0

  Matrix3#setUvTransform:
    en: "Becomes a texture's transform: scale and rotation in radians about a center, then an offset."
    zh: 设为纹理变换：先绕中心缩放和旋转（弧度），再偏移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30e1fee

  Matrix3#toArray:
    en: Writes the elements into an array, column by column.
    zh: 将元素按列写入数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r566c374

  Matrix3#translate:
    en: Adds a translation that acts last.
    zh: 添加一个最后作用的平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5bf549

  Matrix3#transpose:
    en: Swaps rows and columns.
    zh: 交换行和列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca12fc6

  Matrix3#transposeIntoArray:
    en: Writes the elements into an array, row by row.
    zh: 将元素按行写入数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r830f4d1

  Matrix4:
    en: A 4×4 matrix, for transforms of space and for projections.
    zh: 4×4 矩阵，用于空间变换和投影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb8746f8

  Matrix4#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Matrix4#compose:
    en: Becomes the transform that scales, then rotates, then translates.
    zh: 设为先缩放、再旋转、最后平移的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf6c5bfb

  Matrix4#constructor:
    en: Takes the elements row by row, or none for the identity.
    zh: 按行接受各元素；不传参数则为单位矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44c6a86

  Matrix4#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Matrix4#copyPosition:
    en: Copies only the translation of another matrix.
    zh: 只复制另一个矩阵的平移部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf516d2

  Matrix4#decompose:
    en: Splits into position, rotation and scale. A mirror becomes a negative X scale; a singular matrix gives no rotation and a scale of 1.
    zh: 分解为位置、旋转和缩放。镜像表示为负的 X 缩放；奇异矩阵的结果为无旋转且缩放为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r091f916

  Matrix4#determinant:
    en: Gives the determinant, which is negative for a mirroring transform.
    zh: 返回行列式；镜像变换的行列式为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72bbd41

  Matrix4#determinantAffine:
    en: Gives the determinant more quickly, for a matrix without perspective.
    zh: 以更快的方式返回行列式，适用于不含透视的矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6670aa7

  Matrix4#elements:
    en: The elements, column by column.
    zh: 按列排列的元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8012e2

  Matrix4#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Matrix4#extractBasis:
    en: Copies the three axes into vectors; a singular matrix gives the unit axes.
    zh: 将三条轴复制到向量中；奇异矩阵得到单位坐标轴。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19dd815

  Matrix4#extractRotation:
    en: Sets it to the rotation of a matrix, without its scale and translation.
    zh: 设为某个矩阵的旋转部分，不含其缩放和平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e8ff2f

  Matrix4#fromArray:
    en: Reads the elements from an array, column by column.
    zh: 从数组按列读取元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08a63df

  Matrix4#getMaxScaleOnAxis:
    en: Gives the length of the longest of the three axes.
    zh: 返回三条轴中最长一条的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r21a0696

  Matrix4#identity:
    en: Resets it to the identity matrix.
    zh: 重置为单位矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8933148

  Matrix4#invert:
    en: Becomes its inverse, or all zeros if it has none.
    zh: 设为自身的逆矩阵；不可逆时全部置零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11a9f32

  Matrix4#isMatrix4:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Matrix4#lookAt:
    en: Sets only the rotation, so that -Z points from `eye` to `target`.
    zh: 只设置旋转，使 -Z 从 `eye` 指向 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf34c6a5

  Matrix4#makeBasis:
    en: Becomes the transform with these three axes.
    zh: 设为以这三条轴为基的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a0106a

  Matrix4#makeOrthographic:
    en: Becomes an orthographic projection.
    zh: 设为正交投影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref49a4c

  Matrix4#makeOrthographic/reversedDepth:
    en: Maps near to 1 and far to 0.
    zh: 将近平面映射为 1，远平面映射为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra171ef5

  Matrix4#makePerspective:
    en: Becomes a perspective projection; the sides are measured on the near plane.
    zh: 设为透视投影；各边在近平面上度量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra2fd216

  Matrix4#makePerspective/reversedDepth:
    en: Maps near to 1 and far to 0.
    zh: 将近平面映射为 1，远平面映射为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra171ef5

  Matrix4#makeRotationAxis:
    en: Becomes a rotation about a unit axis, in radians.
    zh: 设为绕单位轴的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c2e375

  Matrix4#makeRotationFromEuler:
    en: Becomes the rotation of Euler angles.
    zh: 设为欧拉角表示的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d83a58

  Matrix4#makeRotationFromQuaternion:
    en: Becomes the rotation of a unit quaternion.
    zh: 设为单位四元数表示的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bc7821

  Matrix4#makeRotationX:
    en: Becomes a rotation about the X axis, in radians.
    zh: 设为绕 X 轴的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd25bfae

  Matrix4#makeRotationY:
    en: Becomes a rotation about the Y axis, in radians.
    zh: 设为绕 Y 轴的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01cffd0

  Matrix4#makeRotationZ:
    en: Becomes a rotation about the Z axis, in radians.
    zh: 设为绕 Z 轴的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85bf4c2

  Matrix4#makeScale:
    en: Becomes a scaling along the axes.
    zh: 设为沿各轴的缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r888a028

  Matrix4#makeShear:
    en: Becomes a shear, where `xy` is how far Y moves for each unit of X.
    zh: 设为错切，其中 `xy` 是 X 每增加一个单位时 Y 的移动量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r67dc342

  Matrix4#makeTranslation:
    en: Becomes a translation, given as numbers or as one vector.
    zh: 设为平移，以多个数字或一个向量给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcdba337

  Matrix4#multiply:
    en: Becomes `this × m`, so that `m` acts first.
    zh: 设为 `this × m`，即 `m` 最先作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcbb68a8

  Matrix4#multiplyMatrices:
    en: Becomes `a × b`.
    zh: 设为 `a × b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r656b2d0

  Matrix4#multiplyScalar:
    en: Multiplies every element by a number.
    zh: 将每个元素乘以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a4231a

  Matrix4#premultiply:
    en: Becomes `m × this`, so that `m` acts last.
    zh: 设为 `m × this`，即 `m` 最后作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc814182

  Matrix4#scale:
    en: Adds a scaling that acts first.
    zh: 添加一个最先作用的缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8180876

  Matrix4#set:
    en: Sets the elements, given row by row.
    zh: 设置各元素，按行给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3dfe2dd

  Matrix4#setFromMatrix3:
    en: Becomes the transform of a 3×3 matrix, with no translation.
    zh: 设为 3×3 矩阵表示的变换，不含平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a37ce1

  Matrix4#setPosition:
    en: Sets only the translation, given as numbers or as one vector.
    zh: 只设置平移，以多个数字或一个向量给出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a216a1

  Matrix4#toArray:
    en: Writes the elements into an array, column by column.
    zh: 将元素按列写入数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r566c374

  Matrix4#transpose:
    en: Swaps rows and columns.
    zh: 交换行和列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca12fc6

  NumberArray:
    en: A plain or typed array of numbers that can be written to.
    zh: 可写入的普通数字数组或类型化数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6fa014d

  Plane:
    en: "An infinite plane: the points where `normal · point + constant` is zero."
    zh: 无限大的平面：由满足 `normal · point + constant` 为零的点组成。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6371e21

  Plane#applyMatrix4:
    en: Transforms by a matrix.
    zh: 用矩阵变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f2b311

  Plane#applyMatrix4/normalMatrix:
    en: Saves work if already known.
    zh: 如果已知，传入它可省去计算。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3aa5091

  Plane#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Plane#constant:
    en: The signed distance from the plane to the origin.
    zh: 从平面到原点的有符号距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5b41aa6

  Plane#coplanarPoint:
    en: Gives the plane's point nearest to the origin.
    zh: 返回平面上距原点最近的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra30c639

  Plane#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Plane#distanceToPoint:
    en: Gives the distance to a point, which is negative behind the plane.
    zh: 返回到某点的距离；点在平面背面时为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r429f887

  Plane#distanceToSphere:
    en: Gives the signed distance to a sphere's center, less its radius.
    zh: 返回到球心的有符号距离减去球半径的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd003b90

  Plane#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Plane#fromJSON:
    en: Reads what `toJSON` gave.
    zh: 读取 `toJSON` 生成的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea7cc21

  Plane#intersectLine:
    en: Finds where a segment meets the plane.
    zh: 求线段与平面的交点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb3f9c3b

  Plane#intersectLine/clampToLine:
    en: If false, the line goes on past its ends.
    zh: 为 false 时，线段向两端无限延伸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f538ee

  Plane#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Plane#intersectsLine:
    en: Tests whether a segment's ends lie on opposite sides.
    zh: 判断线段的两端是否分处平面两侧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r347d95b

  Plane#intersectsSphere:
    en: Tests whether it touches a sphere.
    zh: 判断是否与球相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ff9e4

  Plane#isPlane:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Plane#negate:
    en: Swaps the front and back sides.
    zh: 交换正面和背面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9fe340

  Plane#normal:
    en: The unit vector that points to the front side.
    zh: 指向正面一侧的单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r223682c

  Plane#normalize:
    en: Scales the normal to length 1 without moving the plane.
    zh: 将法线归一化，而不移动平面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc43f491

  Plane#projectPoint:
    en: Gives its closest point to a given point.
    zh: 返回其上距给定点最近的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radce544

  Plane#set:
    en: Copies the normal and sets the constant.
    zh: 复制法线并设置常数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb9ca9cd

  Plane#setComponents:
    en: Sets the normal's components and the constant.
    zh: 设置法线的各分量和常数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9f747ca

  Plane#setFromCoplanarPoints:
    en: Passes through three points, which run counterclockwise seen from the front.
    zh: 使平面经过三个点；从正面看，这三点按逆时针排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re0baa28

  Plane#setFromNormalAndCoplanarPoint:
    en: Passes through a point, facing along a unit normal.
    zh: 使平面经过某点，并朝向单位法线的方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64988da

  Plane#toJSON:
    en: Gives the values as plain data.
    zh: 以纯数据形式返回各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r82d1ebe

  Plane#translate:
    en: Moves by an offset.
    zh: 按偏移量平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18c3099

  Quaternion:
    en: A rotation, stored as four numbers of unit length.
    zh: 旋转，以四个数存储，整体长度为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra684a15

  Quaternion#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    zh: 按 `toArray()` 的顺序逐个产出其值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623d558

  Quaternion#angleTo:
    en: Gives the angle to another rotation, in radians.
    zh: 返回与另一个旋转的夹角，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6219358

  Quaternion#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Quaternion#conjugate:
    en: Negates `x`, `y` and `z`.
    zh: 将 `x`、`y` 和 `z` 取反。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a0d97e

  Quaternion#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Quaternion#dot:
    en: Gives the dot product.
    zh: 返回点积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2104b9d

  Quaternion#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Quaternion#fromArray:
    en: Reads the values from an array.
    zh: 从数组读取各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd13ccde

  Quaternion#fromBufferAttribute:
    en: Reads one item of an attribute.
    zh: 读取属性的一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0f79f1

  Quaternion#identity:
    en: Resets it to no rotation.
    zh: 重置为无旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rff203ed

  Quaternion#invert:
    en: Becomes the opposite rotation; the length must be 1.
    zh: 设为相反的旋转；长度必须为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r081916d

  Quaternion#isQuaternion:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Quaternion#length:
    en: Gives the Euclidean length.
    zh: 返回欧几里得长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a1055

  Quaternion#lengthSq:
    en: Gives the squared length, which is quicker to find.
    zh: 返回长度的平方，计算更快。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c69b3e

  Quaternion#multiply:
    en: Becomes `this × q`, so that `q` acts first.
    zh: 设为 `this × q`，即 `q` 最先作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4467abb

  Quaternion#multiplyQuaternions:
    en: Becomes `a × b`.
    zh: 设为 `a × b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r656b2d0

  Quaternion#normalize:
    en: Scales to length 1; zero becomes the identity.
    zh: 缩放到长度为 1；零四元数变为恒等旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r470639f

  Quaternion#premultiply:
    en: Becomes `q × this`, so that `q` acts last.
    zh: 设为 `q × this`，即 `q` 最后作用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a5e519

  Quaternion#random:
    en: Becomes a random rotation, with all equally likely.
    zh: 设为均匀分布的随机旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33ac186

  Quaternion#rotateTowards:
    en: Turns toward another rotation by at most `step` radians.
    zh: 朝另一个旋转转动，最多转 `step` 弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50716a8

  Quaternion#set:
    en: Sets the components.
    zh: 设置各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra185569

  Quaternion#setFromAxisAngle:
    en: Becomes a rotation about a unit axis, in radians.
    zh: 设为绕单位轴的旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c2e375

  Quaternion#setFromEuler:
    en: Sets it to the rotation of Euler angles.
    zh: 设为欧拉角表示的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d83a58

  Quaternion#setFromEuler/update:
    en: Whether its object's other form of the rotation is updated too.
    zh: 是否同时更新所属对象的另一种旋转表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0325608

  Quaternion#setFromRotationMatrix:
    en: Sets it to the rotation of a matrix that has no scale.
    zh: 设为不含缩放的矩阵表示的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd66c6b9

  Quaternion#setFromUnitVectors:
    en: Becomes the shortest rotation from one unit vector to another.
    zh: 设为从一个单位向量到另一个单位向量的最短旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8f7236f

  Quaternion#slerp:
    en: Turns the fraction `t` of the shortest way to another rotation.
    zh: 沿最短路径按比例 `t` 转向另一个旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbda080c

  Quaternion#slerpQuaternions:
    en: Becomes the rotation at the fraction `t` of the shortest way from `a` to `b`.
    zh: 设为从 `a` 到 `b` 的最短路径上比例为 `t` 处的旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e7fe1f

  Quaternion#toArray:
    en: Writes the values into an array, a new one by default.
    zh: 将各个值写入数组，默认新建数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c33c72

  Quaternion#toJSON:
    en: Gives the values as plain data.
    zh: 以纯数据形式返回各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r82d1ebe

  Quaternion#w:
    en: The cosine of half the angle.
    zh: 半角的余弦。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r58002fd

  Quaternion#x:
    en: The first component.
    zh: 第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0733a3

  Quaternion#y:
    en: The second component.
    zh: 第二个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28f53d8

  Quaternion#z:
    en: The third component.
    zh: 第三个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree26a53

  Quaternion.multiplyQuaternionsFlat:
    en: Multiplies two quaternions that are stored in arrays.
    zh: 将存于数组中的两个四元数相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc6b8d88

  Quaternion.slerpFlat:
    en: Interpolates two quaternions that are stored in arrays.
    zh: 对存于数组中的两个四元数插值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c135b3

  QuaternionLike:
    en: Any object with the components of a {@link Quaternion}.
    zh: 具有 {@link Quaternion} 各分量的任意对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re29c1e4

  QuaternionTuple:
    en: The components of a {@link Quaternion} as an array.
    zh: 以数组表示的 {@link Quaternion} 的分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6575fed

  Ray:
    en: A line that starts at a point and goes on forever in one direction.
    zh: 从一点出发、朝一个方向无限延伸的射线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc24e82

  Ray#applyMatrix4:
    en: Transforms by a matrix.
    zh: 用矩阵变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f2b311

  Ray#at:
    en: Gives the point at a distance along the ray.
    zh: 返回射线上指定距离处的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r09b0415

  Ray#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Ray#closestPointToPoint:
    en: Gives its closest point to a given point.
    zh: 返回其上距给定点最近的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radce544

  Ray#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Ray#direction:
    en: Where it points, as a unit vector.
    zh: 射线的方向，为单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1de4b73

  Ray#distanceSqToPoint:
    en: Gives the squared distance to a point.
    zh: 返回到某点的距离的平方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb64e915

  Ray#distanceSqToSegment:
    en: Gives the squared distance to a segment, and the nearest point on each.
    zh: 返回到另一条线段的距离的平方，以及两者上各自的最近点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc2b471

  Ray#distanceToPlane:
    en: Gives the distance along the ray to a plane, or null if it misses.
    zh: 返回沿射线到平面的距离；不相交时返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r566187f

  Ray#distanceToPoint:
    en: Gives the distance to a point.
    zh: 返回到某点的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbed9b13

  Ray#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Ray#intersectBox:
    en: Gives the first point hit, or null.
    zh: 返回第一个交点，或 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbcc9183

  Ray#intersectPlane:
    en: Gives the first point hit, or null.
    zh: 返回第一个交点，或 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbcc9183

  Ray#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Ray#intersectSphere:
    en: Gives the first point hit, or null.
    zh: 返回第一个交点，或 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbcc9183

  Ray#intersectsPlane:
    en: Tests whether it touches a plane.
    zh: 判断是否与平面相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f4dc7e

  Ray#intersectsSphere:
    en: Tests whether it touches a sphere.
    zh: 判断是否与球相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ff9e4

  Ray#intersectTriangle:
    en: Gives the point hit, or null. No ray slips between triangles that share an edge.
    zh: 返回交点，或 null。射线不会从共用一条边的三角形之间漏过。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb923b3

  Ray#intersectTriangle/backfaceCulling:
    en: Ignores a triangle that is seen clockwise.
    zh: 忽略顶点看起来呈顺时针排列的三角形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0609e67

  Ray#lookAt:
    en: Turns to point at a position.
    zh: 转向某个位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf942b93

  Ray#origin:
    en: Where the ray starts.
    zh: 射线的起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd62233a

  Ray#recast:
    en: Moves the origin along the ray.
    zh: 沿射线移动起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91ace68

  Ray#set:
    en: Copies the origin and the unit direction.
    zh: 复制起点和单位方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8696afd

  RGB:
    en: Red, green and blue, where 1 is full strength.
    zh: 红、绿、蓝，1 表示最大强度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdbe0ffc

  Sphere:
    en: A sphere, mostly used as a bounding volume. It starts empty.
    zh: 球，主要用作包围体。初始为空。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r45b5d92

  Sphere#applyMatrix4:
    en: Transforms the center, and scales the radius by the longest axis.
    zh: 变换球心，并按最长的轴缩放半径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72e1b6a

  Sphere#center:
    en: The middle point.
    zh: 中心点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r02d8d05

  Sphere#clampPoint:
    en: Gives the nearest point that is inside or on the boundary.
    zh: 返回位于内部或边界上的最近点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2491cc2

  Sphere#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Sphere#containsPoint:
    en: Tests whether a point is inside or on the boundary.
    zh: 判断某点是否位于内部或边界上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r33b602d

  Sphere#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Sphere#distanceToPoint:
    en: Gives the distance from the surface to a point, which is negative inside.
    zh: 返回从球面到某点的距离；点在内部时为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raad4927

  Sphere#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Sphere#expandByPoint:
    en: Grows to contain a point.
    zh: 扩大以包含某点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f35947

  Sphere#fromJSON:
    en: Reads what `toJSON` gave.
    zh: 读取 `toJSON` 生成的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea7cc21

  Sphere#getBoundingBox:
    en: Gives the smallest box around it.
    zh: 返回包围它的最小包围盒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r714b634

  Sphere#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Sphere#intersectsPlane:
    en: Tests whether it touches a plane.
    zh: 判断是否与平面相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f4dc7e

  Sphere#intersectsSphere:
    en: Tests whether it touches a sphere.
    zh: 判断是否与球相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ff9e4

  Sphere#isEmpty:
    en: Tests whether it contains no point.
    zh: 判断是否不含任何点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11df66b

  Sphere#isSphere:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Sphere#makeEmpty:
    en: Makes it empty, so that it contains no point.
    zh: 置为空，使其不含任何点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8669173

  Sphere#radius:
    en: Negative while the sphere is empty.
    zh: 球为空时为负值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rac340b3

  Sphere#set:
    en: Copies the center and sets the radius.
    zh: 复制球心并设置半径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1425bae

  Sphere#setFromPoints:
    en: Fits around points, centered on their bounding box by default.
    zh: 包围一组点，默认以其包围盒的中心为球心。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51e6c2f

  Sphere#toJSON:
    en: Gives the values as plain data.
    zh: 以纯数据形式返回各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r82d1ebe

  Sphere#translate:
    en: Moves by an offset.
    zh: 按偏移量平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18c3099

  Sphere#union:
    en: Grows to contain another of its kind.
    zh: 扩大以包含另一个同类对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc91a63

  Spherical:
    en: A point given by its distance from the origin and two angles.
    zh: 用到原点的距离和两个角度表示的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b204b6

  Spherical#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Spherical#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Spherical#makeSafe:
    en: Keeps `phi` just off the poles, where `theta` has no meaning.
    zh: 使 `phi` 略微偏离两极，因为 `theta` 在两极没有意义。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc512db3

  Spherical#phi:
    en: Radians down from +Y.
    zh: 从 +Y 向下量起的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5eb3850

  Spherical#radius:
    en: The distance from the origin.
    zh: 到原点的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea2d86b

  Spherical#set:
    en: Sets the components.
    zh: 设置各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra185569

  Spherical#setFromCartesianCoords:
    en: Converts from Cartesian coordinates.
    zh: 从直角坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a058a8

  Spherical#setFromVector3:
    en: Converts from Cartesian coordinates.
    zh: 从直角坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a058a8

  Spherical#theta:
    en: Radians about +Y, from +Z.
    zh: 从 +Z 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb588551

  Triangle:
    en: Three points in space. Seen from the front, they run counterclockwise.
    zh: 空间中的三个点。从正面看，它们按逆时针排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd1010a0

  Triangle#a:
    en: The first corner.
    zh: 第一个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8369fd4

  Triangle#b:
    en: The second corner.
    zh: 第二个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb19896d

  Triangle#c:
    en: The third corner.
    zh: 第三个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r397ddb1

  Triangle#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Triangle#closestPointToPoint:
    en: Gives its closest point to a given point.
    zh: 返回其上距给定点最近的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radce544

  Triangle#containsPoint:
    en: Tests whether a point's projection falls within the triangle.
    zh: 判断某点的投影是否落在三角形内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28d5573

  Triangle#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Triangle#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Triangle#getArea:
    en: Gives the surface area.
    zh: 返回面积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf703253

  Triangle#getBarycoord:
    en: Gives the corners' weights at a point's projection, or null for a triangle without area.
    zh: 返回某点的投影处各顶点的权重；三角形面积为零时返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4a5b7f

  Triangle#getInterpolation:
    en: Blends the corners' values at a point, or gives null for a triangle without area.
    zh: 在某点处对各顶点的值插值；三角形面积为零时返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1aa6e93

  Triangle#getMidpoint:
    en: Gives the average of the corners.
    zh: 返回各顶点的平均位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd26038b

  Triangle#getNormal:
    en: Gives the unit normal, or zero for a triangle without area.
    zh: 返回单位法线；三角形面积为零时返回零向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: redaa89c

  Triangle#getPlane:
    en: Gives the plane that it lies in.
    zh: 返回它所在的平面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8f83c9f

  Triangle#intersectsBox:
    en: Tests whether it touches a box.
    zh: 判断是否与包围盒相交。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a10e24

  Triangle#isFrontFacing:
    en: Tests whether the front is seen when looking in a direction.
    zh: 判断沿某个方向看去时，看到的是否为正面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra040a95

  Triangle#set:
    en: Copies the three corners.
    zh: 复制三个顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc436e8

  Triangle#setFromAttributeAndIndices:
    en: Copies the corners from an attribute, by index.
    zh: 按索引从属性中复制顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb0b91f

  Triangle#setFromPointsAndIndices:
    en: Copies the corners from a list, by index.
    zh: 按索引从列表中复制顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe445c2

  Triangle.containsPoint:
    en: Tests whether a point's projection falls within the triangle.
    zh: 判断某点的投影是否落在三角形内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28d5573

  Triangle.getBarycoord:
    en: Gives the corners' weights at a point's projection, or null for a triangle without area.
    zh: 返回某点的投影处各顶点的权重；三角形面积为零时返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4a5b7f

  Triangle.getInterpolatedAttribute:
    en: Blends three items of an attribute by their weights.
    zh: 按权重混合属性的三个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r52de3d2

  Triangle.getInterpolation:
    en: Blends the corners' values at a point, or gives null for a triangle without area.
    zh: 在某点处对各顶点的值插值；三角形面积为零时返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1aa6e93

  Triangle.getNormal:
    en: Gives the unit normal, or zero for a triangle without area.
    zh: 返回单位法线；三角形面积为零时返回零向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: redaa89c

  Triangle.isFrontFacing:
    en: Tests whether the front is seen when looking in a direction.
    zh: 判断沿某个方向看去时，看到的是否为正面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra040a95

  Vector2:
    en: A point or direction in the plane. Methods change the vector in place and return it.
    zh: 平面上的点或方向。各方法会原地修改向量并将其返回。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra142eb9

  Vector2#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    zh: 按 `toArray()` 的顺序逐个产出其值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623d558

  Vector2#add:
    en: Adds a vector.
    zh: 加上一个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ec515c

  Vector2#addScalar:
    en: Adds a number to every component.
    zh: 给每个分量加上一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfaf0025

  Vector2#addScaledVector:
    en: Adds `v * factor`.
    zh: 加上 `v * factor`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8cf480

  Vector2#addVectors:
    en: Becomes `a + b`.
    zh: 设为 `a + b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r602010e

  Vector2#angle:
    en: Gives the angle from the +X axis, from 0 to 2π.
    zh: 返回从 +X 轴量起的角度，范围为 0 到 2π。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb02e5e2

  Vector2#angleTo:
    en: Gives the angle to a vector in radians, or π/2 if either is zero.
    zh: 返回与另一个向量的夹角（弧度）；任一向量为零时返回 π/2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1447335

  Vector2#applyMatrix3:
    en: Transforms as a point.
    zh: 作为点进行变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r399afc3

  Vector2#ceil:
    en: Rounds each component up.
    zh: 将每个分量向上取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c51cde

  Vector2#clamp:
    en: Keeps each component between those of two vectors.
    zh: 将每个分量限制在两个向量的对应分量之间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2fdeed

  Vector2#clampLength:
    en: Keeps the length within a range.
    zh: 将长度限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r743961e

  Vector2#clampScalar:
    en: Keeps every component within a range.
    zh: 将每个分量限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28535ac

  Vector2#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Vector2#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Vector2#cross:
    en: Gives the z component of the cross product.
    zh: 返回叉积的 z 分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b48726

  Vector2#distanceTo:
    en: Gives the distance to a point.
    zh: 返回到某点的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbed9b13

  Vector2#distanceToSquared:
    en: Gives the squared distance to a point.
    zh: 返回到某点的距离的平方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb64e915

  Vector2#divide:
    en: Divides component by component.
    zh: 逐分量相除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ae7044

  Vector2#divideScalar:
    en: Divides every component by a number.
    zh: 将每个分量除以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7a4f9

  Vector2#dot:
    en: Gives the dot product.
    zh: 返回点积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2104b9d

  Vector2#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Vector2#floor:
    en: Rounds each component down.
    zh: 将每个分量向下取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7649c7d

  Vector2#fromArray:
    en: Reads the values from an array.
    zh: 从数组读取各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd13ccde

  Vector2#fromBufferAttribute:
    en: Reads one item of an attribute.
    zh: 读取属性的一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0f79f1

  Vector2#getComponent:
    en: Reads a component by its position, counting from 0.
    zh: 按序号读取分量，从 0 开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ff9695

  Vector2#height:
    en: Another name for `y`.
    zh: "`y` 的别名。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r99fd029

  Vector2#isVector2:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Vector2#length:
    en: Gives the Euclidean length.
    zh: 返回欧几里得长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a1055

  Vector2#lengthSq:
    en: Gives the squared length, which is quicker to find.
    zh: 返回长度的平方，计算更快。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c69b3e

  Vector2#lerp:
    en: Moves the fraction `t` of the way to another value.
    zh: 按比例 `t` 向另一个值靠近。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r599640f

  Vector2#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    zh: 设为从 `a` 到 `b` 按比例 `t` 插值的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5d46d4

  Vector2#manhattanDistanceTo:
    en: Sums the distances to a point along each axis.
    zh: 求沿各轴到某点的距离之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r874776f

  Vector2#manhattanLength:
    en: Sums the absolute values of the components.
    zh: 求各分量的绝对值之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a0fc8e

  Vector2#max:
    en: Keeps the greater of each pair of components.
    zh: 每对分量取较大者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd255de

  Vector2#min:
    en: Keeps the lesser of each pair of components.
    zh: 每对分量取较小者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0a759f

  Vector2#multiply:
    en: Multiplies component by component.
    zh: 逐分量相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4825f85

  Vector2#multiplyScalar:
    en: Multiplies every component by a number.
    zh: 将每个分量乘以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r134c68e

  Vector2#negate:
    en: Reverses the direction.
    zh: 反转方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r219a80d

  Vector2#normalize:
    en: Scales to length 1; a zero vector stays zero.
    zh: 缩放到长度为 1；零向量保持为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4db321a

  Vector2#random:
    en: Gives each component a random value from 0 up to 1.
    zh: 将每个分量设为 0 到 1（不含 1）之间的随机值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6962993

  Vector2#rotateAround:
    en: Turns counterclockwise about a point, in radians.
    zh: 绕某点逆时针旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf936cbe

  Vector2#round:
    en: Rounds each component to the nearest integer.
    zh: 将每个分量舍入到最接近的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9321a22

  Vector2#roundToZero:
    en: Rounds each component toward zero.
    zh: 将每个分量向零取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bb70f0

  Vector2#set:
    en: Sets the components.
    zh: 设置各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra185569

  Vector2#setComponent:
    en: Sets a component by its position, counting from 0.
    zh: 按序号设置分量，从 0 开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re8f56b1

  Vector2#setLength:
    en: Scales to a length; a zero vector stays zero.
    zh: 缩放到指定长度；零向量保持为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb86fe0

  Vector2#setScalar:
    en: Gives every component the same value.
    zh: 将所有分量设为同一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a644

  Vector2#setX:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector2#setY:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector2#sub:
    en: Subtracts a vector.
    zh: 减去一个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf4e03b0

  Vector2#subScalar:
    en: Subtracts a number from every component.
    zh: 从每个分量减去一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41ebf01

  Vector2#subVectors:
    en: Becomes `a - b`.
    zh: 设为 `a - b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r89977ec

  Vector2#toArray:
    en: Writes the values into an array, a new one by default.
    zh: 将各个值写入数组，默认新建数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c33c72

  Vector2#width:
    en: Another name for `x`.
    zh: "`x` 的别名。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ff9762

  Vector2#x:
    en: The first component.
    zh: 第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0733a3

  Vector2#y:
    en: The second component.
    zh: 第二个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28f53d8

  Vector2Like:
    en: Any object with the components of a {@link Vector2}.
    zh: 具有 {@link Vector2} 各分量的任意对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b3ddd9

  Vector2Tuple:
    en: The components of a {@link Vector2} as an array.
    zh: 以数组表示的 {@link Vector2} 的分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f62ea3

  Vector3:
    en: A point or direction in space. Methods change the vector in place and return it.
    zh: 空间中的点或方向。各方法会原地修改向量并将其返回。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2dbf987

  Vector3#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    zh: 按 `toArray()` 的顺序逐个产出其值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623d558

  Vector3#add:
    en: Adds a vector.
    zh: 加上一个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ec515c

  Vector3#addScalar:
    en: Adds a number to every component.
    zh: 给每个分量加上一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfaf0025

  Vector3#addScaledVector:
    en: Adds `v * factor`.
    zh: 加上 `v * factor`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8cf480

  Vector3#addVectors:
    en: Becomes `a + b`.
    zh: 设为 `a + b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r602010e

  Vector3#angleTo:
    en: Gives the angle to a vector in radians, or π/2 if either is zero.
    zh: 返回与另一个向量的夹角（弧度）；任一向量为零时返回 π/2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1447335

  Vector3#applyAxisAngle:
    en: Rotates about a unit axis, in radians.
    zh: 绕单位轴旋转，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra31762a

  Vector3#applyEuler:
    en: Rotates by Euler angles.
    zh: 按欧拉角旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra339185

  Vector3#applyMatrix3:
    en: Multiplies by a matrix.
    zh: 乘以矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51462c3

  Vector3#applyMatrix4:
    en: Transforms as a point, dividing by the resulting `w`.
    zh: 作为点进行变换，并除以所得的 `w`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf41a7ec

  Vector3#applyNormalMatrix:
    en: Multiplies by a normal matrix, then normalizes.
    zh: 乘以法线矩阵，然后归一化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8a0a387

  Vector3#applyQuaternion:
    en: Rotates by a unit quaternion.
    zh: 按单位四元数旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c006bb

  Vector3#ceil:
    en: Rounds each component up.
    zh: 将每个分量向上取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c51cde

  Vector3#clamp:
    en: Keeps each component between those of two vectors.
    zh: 将每个分量限制在两个向量的对应分量之间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2fdeed

  Vector3#clampLength:
    en: Keeps the length within a range.
    zh: 将长度限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r743961e

  Vector3#clampScalar:
    en: Keeps every component within a range.
    zh: 将每个分量限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28535ac

  Vector3#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Vector3#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Vector3#cross:
    en: Becomes its cross product with a vector.
    zh: 设为自身与另一个向量的叉积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfff858

  Vector3#crossVectors:
    en: Becomes the cross product `a × b`.
    zh: 设为叉积 `a × b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r543e9ce

  Vector3#distanceTo:
    en: Gives the distance to a point.
    zh: 返回到某点的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbed9b13

  Vector3#distanceToSquared:
    en: Gives the squared distance to a point.
    zh: 返回到某点的距离的平方。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb64e915

  Vector3#divide:
    en: Divides component by component.
    zh: 逐分量相除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ae7044

  Vector3#divideScalar:
    en: Divides every component by a number.
    zh: 将每个分量除以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7a4f9

  Vector3#dot:
    en: Gives the dot product.
    zh: 返回点积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2104b9d

  Vector3#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Vector3#floor:
    en: Rounds each component down.
    zh: 将每个分量向下取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7649c7d

  Vector3#fromArray:
    en: Reads the values from an array.
    zh: 从数组读取各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd13ccde

  Vector3#fromBufferAttribute:
    en: Reads one item of an attribute.
    zh: 读取属性的一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0f79f1

  Vector3#getComponent:
    en: Reads a component by its position, counting from 0.
    zh: 按序号读取分量，从 0 开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ff9695

  Vector3#isVector3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Vector3#length:
    en: Gives the Euclidean length.
    zh: 返回欧几里得长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a1055

  Vector3#lengthSq:
    en: Gives the squared length, which is quicker to find.
    zh: 返回长度的平方，计算更快。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c69b3e

  Vector3#lerp:
    en: Moves the fraction `t` of the way to another value.
    zh: 按比例 `t` 向另一个值靠近。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r599640f

  Vector3#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    zh: 设为从 `a` 到 `b` 按比例 `t` 插值的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5d46d4

  Vector3#manhattanDistanceTo:
    en: Sums the distances to a point along each axis.
    zh: 求沿各轴到某点的距离之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r874776f

  Vector3#manhattanLength:
    en: Sums the absolute values of the components.
    zh: 求各分量的绝对值之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a0fc8e

  Vector3#max:
    en: Keeps the greater of each pair of components.
    zh: 每对分量取较大者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd255de

  Vector3#min:
    en: Keeps the lesser of each pair of components.
    zh: 每对分量取较小者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0a759f

  Vector3#multiply:
    en: Multiplies component by component.
    zh: 逐分量相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4825f85

  Vector3#multiplyScalar:
    en: Multiplies every component by a number.
    zh: 将每个分量乘以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r134c68e

  Vector3#multiplyVectors:
    en: Becomes the product of two vectors, component by component.
    zh: 设为两个向量逐分量的乘积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a82d04

  Vector3#negate:
    en: Reverses the direction.
    zh: 反转方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r219a80d

  Vector3#normalize:
    en: Scales to length 1; a zero vector stays zero.
    zh: 缩放到长度为 1；零向量保持为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4db321a

  Vector3#project:
    en: Maps from world space to a camera's normalized device coordinates.
    zh: 从世界空间映射到相机的归一化设备坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38bfc67

  Vector3#projectOnPlane:
    en: Removes the part along a normal.
    zh: 去除沿法线方向的部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e033c9

  Vector3#projectOnVector:
    en: Keeps only the part along a vector.
    zh: 只保留沿某个向量方向的部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d10b39

  Vector3#random:
    en: Gives each component a random value from 0 up to 1.
    zh: 将每个分量设为 0 到 1（不含 1）之间的随机值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6962993

  Vector3#randomDirection:
    en: Becomes a unit vector, with every direction equally likely.
    zh: 设为方向均匀分布的随机单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r26dfdf8

  Vector3#reflect:
    en: Reflects it off a plane with the given unit normal.
    zh: 在具有给定单位法线的平面上反射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1eea3a9

  Vector3#round:
    en: Rounds each component to the nearest integer.
    zh: 将每个分量舍入到最接近的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9321a22

  Vector3#roundToZero:
    en: Rounds each component toward zero.
    zh: 将每个分量向零取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bb70f0

  Vector3#set:
    en: Sets the components; an omitted `z` keeps its value.
    zh: 设置各分量；省略 `z` 时其值不变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5033e65

  Vector3#setComponent:
    en: Sets a component by its position, counting from 0.
    zh: 按序号设置分量，从 0 开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re8f56b1

  Vector3#setFromColor:
    en: Copies red, green and blue into its components.
    zh: 将红、绿、蓝复制到各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r873f509

  Vector3#setFromCylindrical:
    en: Converts from cylindrical coordinates.
    zh: 从柱坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69dcfd4

  Vector3#setFromCylindricalCoords:
    en: Converts from cylindrical coordinates.
    zh: 从柱坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r69dcfd4

  Vector3#setFromCylindricalCoords/theta:
    en: Radians about +Y, from +Z.
    zh: 从 +Z 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb588551

  Vector3#setFromEuler:
    en: Copies the three angles into its components.
    zh: 将三个角度复制到各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: redc5327

  Vector3#setFromMatrix3Column:
    en: Copies a column of a matrix.
    zh: 复制矩阵的一列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0019719

  Vector3#setFromMatrixColumn:
    en: Copies a column of a matrix.
    zh: 复制矩阵的一列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0019719

  Vector3#setFromMatrixPosition:
    en: Copies a matrix's translation.
    zh: 复制矩阵的平移部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4776c35

  Vector3#setFromMatrixScale:
    en: Copies a matrix's scale, without sign.
    zh: 复制矩阵的缩放，不带符号。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r31fe774

  Vector3#setFromSpherical:
    en: Converts from spherical coordinates.
    zh: 从球坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9fd4301

  Vector3#setFromSphericalCoords:
    en: Converts from spherical coordinates.
    zh: 从球坐标转换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9fd4301

  Vector3#setFromSphericalCoords/phi:
    en: Radians down from +Y.
    zh: 从 +Y 向下量起的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5eb3850

  Vector3#setFromSphericalCoords/theta:
    en: Radians about +Y, from +Z.
    zh: 从 +Z 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb588551

  Vector3#setLength:
    en: Scales to a length; a zero vector stays zero.
    zh: 缩放到指定长度；零向量保持为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb86fe0

  Vector3#setScalar:
    en: Gives every component the same value.
    zh: 将所有分量设为同一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a644

  Vector3#setX:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector3#setY:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector3#setZ:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector3#sub:
    en: Subtracts a vector.
    zh: 减去一个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf4e03b0

  Vector3#subScalar:
    en: Subtracts a number from every component.
    zh: 从每个分量减去一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41ebf01

  Vector3#subVectors:
    en: Becomes `a - b`.
    zh: 设为 `a - b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r89977ec

  Vector3#toArray:
    en: Writes the values into an array, a new one by default.
    zh: 将各个值写入数组，默认新建数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c33c72

  Vector3#transformDirection:
    en: Transforms as a direction, without translation, then normalizes.
    zh: 作为方向进行变换（不含平移），然后归一化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5841d3e

  Vector3#unproject:
    en: Maps from a camera's normalized device coordinates to world space.
    zh: 从相机的归一化设备坐标映射到世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e41a46

  Vector3#x:
    en: The first component.
    zh: 第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0733a3

  Vector3#y:
    en: The second component.
    zh: 第二个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28f53d8

  Vector3#z:
    en: The third component.
    zh: 第三个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree26a53

  Vector3Like:
    en: Any object with the components of a {@link Vector3}.
    zh: 具有 {@link Vector3} 各分量的任意对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28d38d6

  Vector3Tuple:
    en: The components of a {@link Vector3} as an array.
    zh: 以数组表示的 {@link Vector3} 的分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd541c7a

  Vector4:
    en: Four numbers, such as a homogeneous point or a rectangle. Methods change the vector in place and return it.
    zh: 四个数，例如齐次坐标点或矩形。各方法会原地修改向量并将其返回。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra31f78e

  Vector4#[Symbol.iterator]:
    en: Yields its values, in the order of `toArray()`.
    zh: 按 `toArray()` 的顺序逐个产出其值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r623d558

  Vector4#add:
    en: Adds a vector.
    zh: 加上一个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ec515c

  Vector4#addScalar:
    en: Adds a number to every component.
    zh: 给每个分量加上一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfaf0025

  Vector4#addScaledVector:
    en: Adds `v * factor`.
    zh: 加上 `v * factor`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8cf480

  Vector4#addVectors:
    en: Becomes `a + b`.
    zh: 设为 `a + b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r602010e

  Vector4#applyMatrix4:
    en: Multiplies by a matrix.
    zh: 乘以矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51462c3

  Vector4#ceil:
    en: Rounds each component up.
    zh: 将每个分量向上取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c51cde

  Vector4#clamp:
    en: Keeps each component between those of two vectors.
    zh: 将每个分量限制在两个向量的对应分量之间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2fdeed

  Vector4#clampLength:
    en: Keeps the length within a range.
    zh: 将长度限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r743961e

  Vector4#clampScalar:
    en: Keeps every component within a range.
    zh: 将每个分量限制在某个范围内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28535ac

  Vector4#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Vector4#copy:
    en: Copies the values of another instance.
    zh: 复制另一个实例的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb09e896

  Vector4#copy/v:
    en: A missing `w` counts as 1.
    zh: 缺少 `w` 时按 1 处理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r00ce92f

  Vector4#divide:
    en: Divides component by component.
    zh: 逐分量相除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ae7044

  Vector4#divideScalar:
    en: Divides every component by a number.
    zh: 将每个分量除以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7a4f9

  Vector4#dot:
    en: Gives the dot product.
    zh: 返回点积。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2104b9d

  Vector4#equals:
    en: Tests for exactly equal values.
    zh: 判断值是否完全相等。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a3af

  Vector4#floor:
    en: Rounds each component down.
    zh: 将每个分量向下取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7649c7d

  Vector4#fromArray:
    en: Reads the values from an array.
    zh: 从数组读取各个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd13ccde

  Vector4#fromBufferAttribute:
    en: Reads one item of an attribute.
    zh: 读取属性的一个数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0f79f1

  Vector4#getComponent:
    en: Reads a component by its position, counting from 0.
    zh: 按序号读取分量，从 0 开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ff9695

  Vector4#height:
    en: Another name for `w`.
    zh: "`w` 的别名。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: refba474

  Vector4#isVector4:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Vector4#length:
    en: Gives the Euclidean length.
    zh: 返回欧几里得长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a1055

  Vector4#lengthSq:
    en: Gives the squared length, which is quicker to find.
    zh: 返回长度的平方，计算更快。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c69b3e

  Vector4#lerp:
    en: Moves the fraction `t` of the way to another value.
    zh: 按比例 `t` 向另一个值靠近。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r599640f

  Vector4#lerpVectors:
    en: Becomes the value at the fraction `t` of the way from `a` to `b`.
    zh: 设为从 `a` 到 `b` 按比例 `t` 插值的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5d46d4

  Vector4#manhattanLength:
    en: Sums the absolute values of the components.
    zh: 求各分量的绝对值之和。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a0fc8e

  Vector4#max:
    en: Keeps the greater of each pair of components.
    zh: 每对分量取较大者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd255de

  Vector4#min:
    en: Keeps the lesser of each pair of components.
    zh: 每对分量取较小者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0a759f

  Vector4#multiply:
    en: Multiplies component by component.
    zh: 逐分量相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4825f85

  Vector4#multiplyScalar:
    en: Multiplies every component by a number.
    zh: 将每个分量乘以一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r134c68e

  Vector4#negate:
    en: Reverses the direction.
    zh: 反转方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r219a80d

  Vector4#normalize:
    en: Scales to length 1; a zero vector stays zero.
    zh: 缩放到长度为 1；零向量保持为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4db321a

  Vector4#random:
    en: Gives each component a random value from 0 up to 1.
    zh: 将每个分量设为 0 到 1（不含 1）之间的随机值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6962993

  Vector4#round:
    en: Rounds each component to the nearest integer.
    zh: 将每个分量舍入到最接近的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9321a22

  Vector4#roundToZero:
    en: Rounds each component toward zero.
    zh: 将每个分量向零取整。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bb70f0

  Vector4#set:
    en: Sets the components.
    zh: 设置各分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra185569

  Vector4#setAxisAngleFromQuaternion:
    en: Stores a unit quaternion's axis in `xyz` and its angle in `w`.
    zh: 将单位四元数的旋转轴存入 `xyz`，旋转角存入 `w`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r54abf52

  Vector4#setAxisAngleFromRotationMatrix:
    en: Stores an unscaled rotation's axis in `xyz` and its angle in `w`.
    zh: 将不含缩放的旋转的轴存入 `xyz`，角度存入 `w`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f4d4e2

  Vector4#setComponent:
    en: Sets a component by its position, counting from 0.
    zh: 按序号设置分量，从 0 开始计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re8f56b1

  Vector4#setFromMatrixPosition:
    en: Copies a matrix's translation.
    zh: 复制矩阵的平移部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4776c35

  Vector4#setLength:
    en: Scales to a length; a zero vector stays zero.
    zh: 缩放到指定长度；零向量保持为零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb86fe0

  Vector4#setScalar:
    en: Gives every component the same value.
    zh: 将所有分量设为同一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3a644

  Vector4#setW:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector4#setX:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector4#setY:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector4#setZ:
    en: Sets one component.
    zh: 设置一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r118d2fb

  Vector4#sub:
    en: Subtracts a vector.
    zh: 减去一个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf4e03b0

  Vector4#subScalar:
    en: Subtracts a number from every component.
    zh: 从每个分量减去一个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41ebf01

  Vector4#subVectors:
    en: Becomes `a - b`.
    zh: 设为 `a - b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r89977ec

  Vector4#toArray:
    en: Writes the values into an array, a new one by default.
    zh: 将各个值写入数组，默认新建数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c33c72

  Vector4#w:
    en: The fourth component.
    zh: 第四个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa2d0be

  Vector4#width:
    en: Another name for `z`.
    zh: "`z` 的别名。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8bcb3ae

  Vector4#x:
    en: The first component.
    zh: 第一个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0733a3

  Vector4#y:
    en: The second component.
    zh: 第二个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r28f53d8

  Vector4#z:
    en: The third component.
    zh: 第三个分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree26a53

  Vector4Like:
    en: Any object with the components of a {@link Vector4}.
    zh: 具有 {@link Vector4} 各分量的任意对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra80dc3e

  Vector4Tuple:
    en: The components of a {@link Vector4} as an array.
    zh: 以数组表示的 {@link Vector4} 的分量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9597e06
