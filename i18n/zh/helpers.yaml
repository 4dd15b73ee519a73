# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  ArrowHelper:
    en: An arrow that shows a direction.
    zh: 指示方向的箭头。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r254e2af

  ArrowHelper#cone:
    en: The head.
    zh: 箭头的头部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc43e525

  ArrowHelper#constructor/direction:
    en: A unit vector.
    zh: 单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb0c3237

  ArrowHelper#dispose:
    en: Frees its geometries and materials.
    zh: 释放它的各个几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92ef69

  ArrowHelper#line:
    en: The shaft.
    zh: 箭杆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rda4e88e

  ArrowHelper#setColor:
    en: Colors shaft and head.
    zh: 设置箭杆和头部的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3d7c86f

  ArrowHelper#setDirection:
    en: Points it along a unit vector in the parent's space.
    zh: 使其指向父级空间中某个单位向量的方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r543c827

  ArrowHelper#setLength:
    en: Sizes the arrow. By default the head is a fifth of its length, and five times as long as wide.
    zh: 设置箭头的大小。默认情况下，头部占全长的五分之一，其长度是宽度的五倍。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcce10ae

  AxesHelper:
    en: Shows the X, Y and Z axes in red, green and blue.
    zh: 分别用红、绿、蓝显示 X、Y、Z 轴。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a0afb5

  AxesHelper#setColors:
    en: Gives each axis one color.
    zh: 为每条轴指定一种颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34c37ef

  Box3Helper:
    en: Outlines a {@link Box3}, and follows its changes.
    zh: 绘制 {@link Box3} 的轮廓，并跟随其变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd4f09f8

  Box3Helper#box:
    en: What is shown.
    zh: 要显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24ce01f

  BoxHelper:
    en: Outlines the box around an object and its descendants, along the world's axes.
    zh: 绘制对象及其后代的包围盒轮廓，与世界坐标轴对齐。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0239f3

  BoxHelper#object:
    en: What is measured.
    zh: 被测量的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r947d408

  BoxHelper#setFromObject:
    en: Measures another object from now on.
    zh: 此后改为测量另一个对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7351ba

  BoxHelper#update:
    en: Measures the object again.
    zh: 重新测量对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re73fb10

  CameraHelper:
    en: Outlines what a camera sees. Add it to the scene itself.
    zh: 绘制相机可见范围的轮廓。请直接添加到场景中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r59aae9f

  CameraHelper#camera:
    en: What is shown.
    zh: 要显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24ce01f

  CameraHelper#pointMap:
    en: The vertices at each named point of the outline.
    zh: 轮廓上每个具名点对应的顶点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r516f331

  CameraHelper#setColors:
    en: Colors its parts.
    zh: 设置各部分的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5d127fa

  CameraHelper#setColors/cone:
    en: From the eye to the near plane.
    zh: 从视点到近平面的部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r123ff84

  CameraHelper#setColors/target:
    en: The line of sight.
    zh: 视线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37c2e5c

  CameraHelper#update:
    en: Updates it to match the camera's projection.
    zh: 更新以匹配相机的投影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra93ecb1

  DirectionalLightHelper:
    en: Shows a directional light as a square, with a line to its target.
    zh: 用正方形表示平行光，并画一条线指向其目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfac7c7c

  DirectionalLightHelper#constructor/size:
    en: Half the square's side.
    zh: 正方形边长的一半。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb86a2e2

  DirectionalLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: 释放它的各个几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92ef69

  DirectionalLightHelper#lightPlane:
    en: The square drawn at the light.
    zh: 绘制在光源处的正方形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2f734f6

  DirectionalLightHelper#targetLine:
    en: The line to the target.
    zh: 指向目标的线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra19dcc2

  GridHelper:
    en: A square grid in the XZ plane.
    zh: XZ 平面上的方格网。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9bc382

  GridHelper#constructor/color1:
    en: The color of the two center lines.
    zh: 两条中心线的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4856e2d

  GridHelper#constructor/color2:
    en: The color of the other lines.
    zh: 其他线的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ca6284

  HelperLines#constructor/color:
    en: If omitted, vertex colors are used.
    zh: 省略时使用顶点颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11df644

  HelperLines#dispose:
    en: Frees its geometry and material.
    zh: 释放它的几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc993b78

  HemisphereLightHelper:
    en: Shows a hemisphere light as an octahedron in its two colors.
    zh: 用带有半球光两种颜色的八面体表示该光源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc344eed

  HemisphereLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: 释放它的各个几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92ef69

  HemisphereLightHelper#material:
    en: The octahedron's material.
    zh: 八面体的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re8bbebf

  LightHelper#color:
    en: Replaces the light's color, from the next update on.
    zh: 代替光源的颜色，从下次更新起生效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0608f7

  LightHelper#light:
    en: What is shown.
    zh: 要显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24ce01f

  LightHelper#update:
    en: Updates it to match the light.
    zh: 更新以匹配光源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde740bd

  PlaneHelper:
    en: Shows a square of a {@link Plane}, and follows its changes.
    zh: 显示 {@link Plane} 上的一块正方形，并跟随其变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r801c4c4

  PlaneHelper#dispose:
    en: Frees its geometries and materials.
    zh: 释放它的各个几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92ef69

  PlaneHelper#plane:
    en: What is shown.
    zh: 要显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24ce01f

  PlaneHelper#size:
    en: The side of the square.
    zh: 正方形的边长。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5f6b50b

  PointLightHelper:
    en: Shows a point light as a small wireframe shape. Add it to the scene itself.
    zh: 用小线框表示点光源。请直接添加到场景中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re34b7b1

  PointLightHelper#color:
    en: Replaces the light's color, from the next update on.
    zh: 代替光源的颜色，从下次更新起生效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0608f7

  PointLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: 释放它的各个几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92ef69

  PointLightHelper#light:
    en: What is shown.
    zh: 要显示的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24ce01f

  PointLightHelper#update:
    en: Updates it to match the light.
    zh: 更新以匹配光源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rde740bd

  PolarGridHelper:
    en: Rings and spokes in the XZ plane.
    zh: XZ 平面上的同心圆和辐条。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa8f16c

  PolarGridHelper#constructor/color1:
    en: The color of every second line.
    zh: 每隔一条线所用的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r13ab54e

  PolarGridHelper#constructor/color2:
    en: The color of the other lines.
    zh: 其他线的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ca6284

  PolarGridHelper#constructor/divisions:
    en: The straight pieces of each ring.
    zh: 每个圆的直线段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2631ec3

  SkeletonHelper:
    en: Draws a line from each bone to its parent bone, in front of everything.
    zh: 从每根骨骼向其父骨骼画线，显示在所有物体之前。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r781680b

  SkeletonHelper#bones:
    en: The bones that were found, parents first.
    zh: 找到的骨骼，父骨骼在先。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb724e10

  SkeletonHelper#constructor/object:
    en: Holds the bones, at any depth.
    zh: 包含骨骼的对象，层级深度不限。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb25f1cb

  SkeletonHelper#isSkeletonHelper:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SkeletonHelper#root:
    en: What holds the bones.
    zh: 包含骨骼的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7a4161

  SkeletonHelper#setColors:
    en: Colors the two ends of each line.
    zh: 设置每条线两端的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raae9cc3

  SkeletonHelper#setColors/color1:
    en: The color at the bone.
    zh: 骨骼一端的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0090c72

  SkeletonHelper#setColors/color2:
    en: The color at its parent.
    zh: 父骨骼一端的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8726729

  SpotLightHelper:
    en: Shows the cone of a spot light.
    zh: 显示聚光灯的光锥。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2a3c1a

  SpotLightHelper#cone:
    en: The lines of the cone.
    zh: 光锥的线条。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb9ab59c

  SpotLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: 释放它的各个几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd92ef69
