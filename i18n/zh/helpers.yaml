# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  ArrowHelper:
    en: An arrow that shows a direction.
    zh: ""
    enUpdated: 2026-12-21

  ArrowHelper#cone:
    en: The head.
    zh: ""
    enUpdated: 2026-12-21

  ArrowHelper#constructor/direction:
    en: A unit vector.
    zh: 单位向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb0c3237

  ArrowHelper#dispose:
    en: Frees its geometries and materials.
    zh: ""
    enUpdated: 2026-12-21

  ArrowHelper#line:
    en: The shaft.
    zh: ""
    enUpdated: 2026-12-21

  ArrowHelper#setColor:
    en: Colors shaft and head.
    zh: ""
    enUpdated: 2026-12-21

  ArrowHelper#setDirection:
    en: Points it along a unit vector in the parent's space.
    zh: ""
    enUpdated: 2026-12-21

  ArrowHelper#setLength:
    en: Sizes it. The head is a fifth of the length, and a fifth as wide, unless given.
    zh: ""
    enUpdated: 2026-12-21

  AxesHelper:
    en: Shows the X, Y and Z axes in red, green and blue.
    zh: ""
    enUpdated: 2026-12-21

  AxesHelper#setColors:
    en: Gives each axis one color.
    zh: ""
    enUpdated: 2026-12-21

  Box3Helper:
    en: Outlines a {@link Box3}, and follows its changes.
    zh: ""
    enUpdated: 2026-12-21

  Box3Helper#box:
    en: What is shown.
    zh: ""
    enUpdated: 2026-12-21

  BoxHelper:
    en: Outlines the box around an object and its descendants, along the world's axes.
    zh: ""
    enUpdated: 2026-12-21

  BoxHelper#object:
    en: What is measured.
    zh: ""
    enUpdated: 2026-12-21

  BoxHelper#setFromObject:
    en: Measures another object from now on.
    zh: ""
    enUpdated: 2026-12-21

  BoxHelper#update:
    en: Measures the object again.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper:
    en: Outlines what a camera sees. Add it to the scene itself.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper#camera:
    en: What is shown.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper#pointMap:
    en: The vertices at each named point of the outline.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper#setColors:
    en: Colors its parts.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper#setColors/cone:
    en: From the eye to the near plane.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper#setColors/target:
    en: The line of sight.
    zh: ""
    enUpdated: 2026-12-21

  CameraHelper#update:
    en: Updates it to match the camera's projection.
    zh: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper:
    en: Shows a directional light as a square, with a line to its target.
    zh: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#constructor/size:
    en: Half the square's side.
    zh: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#lightPlane:
    en: The square.
    zh: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#targetLine:
    en: The line to the target.
    zh: ""
    enUpdated: 2026-12-21

  GridHelper:
    en: A square grid in the XZ plane.
    zh: ""
    enUpdated: 2026-12-21

  GridHelper#constructor/color1:
    en: The color of the two center lines.
    zh: ""
    enUpdated: 2026-12-21

  GridHelper#constructor/color2:
    en: The color of the other lines.
    zh: ""
    enUpdated: 2026-12-21

  HelperLines#constructor/color:
    en: If omitted, vertex colors are used.
    zh: ""
    enUpdated: 2026-12-21

  HelperLines#dispose:
    en: Frees its geometry and material.
    zh: ""
    enUpdated: 2026-12-21

  HemisphereLightHelper:
    en: Shows a hemisphere light as an octahedron in its two colors.
    zh: ""
    enUpdated: 2026-12-21

  HemisphereLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: ""
    enUpdated: 2026-12-21

  HemisphereLightHelper#material:
    en: The octahedron's material.
    zh: ""
    enUpdated: 2026-12-21

  LightHelper#color:
    en: Replaces the light's color, from the next update on.
    zh: ""
    enUpdated: 2026-12-21

  LightHelper#light:
    en: What is shown.
    zh: ""
    enUpdated: 2026-12-21

  LightHelper#update:
    en: Updates it to match the light.
    zh: ""
    enUpdated: 2026-12-21

  PlaneHelper:
    en: Shows a square of a {@link Plane}, and follows its changes.
    zh: ""
    enUpdated: 2026-12-21

  PlaneHelper#dispose:
    en: Frees its geometries and materials.
    zh: ""
    enUpdated: 2026-12-21

  PlaneHelper#plane:
    en: What is shown.
    zh: ""
    enUpdated: 2026-12-21

  PlaneHelper#size:
    en: The side of the square.
    zh: ""
    enUpdated: 2026-12-21

  PointLightHelper:
    en: Shows a point light as a small wireframe shape. Add it to the scene itself.
    zh: ""
    enUpdated: 2026-12-21

  PointLightHelper#color:
    en: Replaces the light's color, from the next update on.
    zh: ""
    enUpdated: 2026-12-21

  PointLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: ""
    enUpdated: 2026-12-21

  PointLightHelper#light:
    en: What is shown.
    zh: ""
    enUpdated: 2026-12-21

  PointLightHelper#update:
    en: Updates it to match the light.
    zh: ""
    enUpdated: 2026-12-21

  PolarGridHelper:
    en: Rings and spokes in the XZ plane.
    zh: ""
    enUpdated: 2026-12-21

  PolarGridHelper#constructor/color1:
    en: The color of every second line.
    zh: ""
    enUpdated: 2026-12-21

  PolarGridHelper#constructor/color2:
    en: The color of the other lines.
    zh: ""
    enUpdated: 2026-12-21

  PolarGridHelper#constructor/divisions:
    en: The straight pieces of each ring.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper:
    en: Draws a line from each bone to its parent bone, in front of everything.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper#bones:
    en: The bones that were found, parents first.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper#constructor/object:
    en: Holds the bones, at any depth.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper#isSkeletonHelper:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SkeletonHelper#root:
    en: What holds the bones.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper#setColors:
    en: Colors the two ends of each line.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper#setColors/color1:
    en: The color at the bone.
    zh: ""
    enUpdated: 2026-12-21

  SkeletonHelper#setColors/color2:
    en: The color at its parent.
    zh: ""
    enUpdated: 2026-12-21

  SpotLightHelper:
    en: Shows the cone of a spot light.
    zh: ""
    enUpdated: 2026-12-21

  SpotLightHelper#cone:
    en: The lines of the cone.
    zh: ""
    enUpdated: 2026-12-21

  SpotLightHelper#dispose:
    en: Frees its geometries and materials.
    zh: ""
    enUpdated: 2026-12-21
