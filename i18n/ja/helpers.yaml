# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  ArrowHelper:
    en: An arrow that shows a direction.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#cone:
    en: The head.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#constructor/direction:
    en: A unit vector.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#dispose:
    en: Frees its geometries and materials.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#line:
    en: The shaft.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#setColor:
    en: Colors shaft and head.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#setDirection:
    en: Points it along a unit vector in the parent's space.
    ja: ""
    enUpdated: 2026-12-21

  ArrowHelper#setLength:
    en: Sizes the arrow. By default the head is a fifth of its length, and five times as long as wide.
    ja: ""
    enUpdated: 2026-12-21

  AxesHelper:
    en: Shows the X, Y and Z axes in red, green and blue.
    ja: ""
    enUpdated: 2026-12-21

  AxesHelper#setColors:
    en: Gives each axis one color.
    ja: ""
    enUpdated: 2026-12-21

  Box3Helper:
    en: Outlines a {@link Box3}, and follows its changes.
    ja: ""
    enUpdated: 2026-12-21

  Box3Helper#box:
    en: What is shown.
    ja: ""
    enUpdated: 2026-12-21

  BoxHelper:
    en: Outlines the box around an object and its descendants, along the world's axes.
    ja: ""
    enUpdated: 2026-12-21

  BoxHelper#object:
    en: What is measured.
    ja: ""
    enUpdated: 2026-12-21

  BoxHelper#setFromObject:
    en: Measures another object from now on.
    ja: ""
    enUpdated: 2026-12-21

  BoxHelper#update:
    en: Measures the object again.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper:
    en: Outlines what a camera sees. Add it to the scene itself.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper#camera:
    en: What is shown.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper#pointMap:
    en: The vertices at each named point of the outline.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper#setColors:
    en: Colors its parts.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper#setColors/cone:
    en: From the eye to the near plane.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper#setColors/target:
    en: The line of sight.
    ja: ""
    enUpdated: 2026-12-21

  CameraHelper#update:
    en: Updates it to match the camera's projection.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper:
    en: Shows a directional light as a square, with a line to its target.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#constructor/size:
    en: Half the square's side.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#dispose:
    en: Frees its geometries and materials.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#lightPlane:
    en: The square drawn at the light.
    ja: ""
    enUpdated: 2026-12-21

  DirectionalLightHelper#targetLine:
    en: The line to the target.
    ja: ""
    enUpdated: 2026-12-21

  GridHelper:
    en: A square grid in the XZ plane.
    ja: ""
    enUpdated: 2026-12-21

  GridHelper#constructor/color1:
    en: The color of the two center lines.
    ja: ""
    enUpdated: 2026-12-21

  GridHelper#constructor/color2:
    en: The color of the other lines.
    ja: ""
    enUpdated: 2026-12-21

  HelperLines#constructor/color:
    en: If omitted, vertex colors are used.
    ja: ""
    enUpdated: 2026-12-21

  HelperLines#dispose:
    en: Frees its geometry and material.
    ja: ""
    enUpdated: 2026-12-21

  HemisphereLightHelper:
    en: Shows a hemisphere light as an octahedron in its two colors.
    ja: ""
    enUpdated: 2026-12-21

  HemisphereLightHelper#dispose:
    en: Frees its geometries and materials.
    ja: ""
    enUpdated: 2026-12-21

  HemisphereLightHelper#material:
    en: The octahedron's material.
    ja: ""
    enUpdated: 2026-12-21

  LightHelper#color:
    en: Replaces the light's color, from the next update on.
    ja: ""
    enUpdated: 2026-12-21

  LightHelper#light:
    en: What is shown.
    ja: ""
    enUpdated: 2026-12-21

  LightHelper#update:
    en: Updates it to match the light.
    ja: ""
    enUpdated: 2026-12-21

  PlaneHelper:
    en: Shows a square of a {@link Plane}, and follows its changes.
    ja: ""
    enUpdated: 2026-12-21

  PlaneHelper#dispose:
    en: Frees its geometries and materials.
    ja: ""
    enUpdated: 2026-12-21

  PlaneHelper#plane:
    en: What is shown.
    ja: ""
    enUpdated: 2026-12-21

  PlaneHelper#size:
    en: The side of the square.
    ja: ""
    enUpdated: 2026-12-21

  PointLightHelper:
    en: Shows a point light as a small wireframe shape. Add it to the scene itself.
    ja: ""
    enUpdated: 2026-12-21

  PointLightHelper#color:
    en: Replaces the light's color, from the next update on.
    ja: ""
    enUpdated: 2026-12-21

  PointLightHelper#dispose:
    en: Frees its geometries and materials.
    ja: ""
    enUpdated: 2026-12-21

  PointLightHelper#light:
    en: What is shown.
    ja: ""
    enUpdated: 2026-12-21

  PointLightHelper#update:
    en: Updates it to match the light.
    ja: ""
    enUpdated: 2026-12-21

  PolarGridHelper:
    en: Rings and spokes in the XZ plane.
    ja: ""
    enUpdated: 2026-12-21

  PolarGridHelper#constructor/color1:
    en: The color of every second line.
    ja: ""
    enUpdated: 2026-12-21

  PolarGridHelper#constructor/color2:
    en: The color of the other lines.
    ja: ""
    enUpdated: 2026-12-21

  PolarGridHelper#constructor/divisions:
    en: The straight pieces of each ring.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper:
    en: Draws a line from each bone to its parent bone, in front of everything.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#bones:
    en: The bones that were found, parents first.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#constructor/object:
    en: Holds the bones, at any depth.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#isSkeletonHelper:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#root:
    en: What holds the bones.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#setColors:
    en: Colors the two ends of each line.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#setColors/color1:
    en: The color at the bone.
    ja: ""
    enUpdated: 2026-12-21

  SkeletonHelper#setColors/color2:
    en: The color at its parent.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightHelper:
    en: Shows the cone of a spot light.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightHelper#cone:
    en: The lines of the cone.
    ja: ""
    enUpdated: 2026-12-21

  SpotLightHelper#dispose:
    en: Frees its geometries and materials.
    ja: ""
    enUpdated: 2026-12-21
