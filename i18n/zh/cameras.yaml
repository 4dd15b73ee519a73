# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  Camera:
    en: A viewpoint that looks along its -Z axis. Its subclasses supply the projection.
    zh: 沿自身 -Z 轴观察的视点。投影由子类提供。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf472347

  Camera#coordinateSystem:
    en: Decides the depth range of clip space; renderers set it.
    zh: 决定裁剪空间的深度范围；由渲染器设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1383f1

  Camera#isCamera:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Camera#matrixWorldInverse:
    en: Maps world space to view space. The camera's scale is left out.
    zh: 从世界空间映射到观察空间。不包含相机的缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rabfdcbb

  Camera#projectionMatrix:
    en: Maps view space to clip space.
    zh: 从观察空间映射到裁剪空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2234348

  Camera#projectionMatrixInverse:
    en: Maps clip space to view space.
    zh: 从裁剪空间映射到观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c1908c

  Camera#reversedDepth:
    en: Whether depth runs from 1 at the near plane to 0 at the far one.
    zh: 深度是否从近平面的 1 变到远平面的 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c4df3e

  CameraView:
    en: The part of a larger picture that a camera shows, in any one unit.
    zh: 相机所显示的更大画面中的一部分，单位任意，统一即可。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3c54ec

  CameraView#enabled:
    en: False shows the whole picture.
    zh: 为 false 时显示整个画面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb7b2849

  CameraView#fullHeight:
    en: The size of the whole picture.
    zh: 整个画面的尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r494819b

  CameraView#fullWidth:
    en: The size of the whole picture.
    zh: 整个画面的尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r494819b

  CameraView#height:
    en: The size of the part.
    zh: 该部分的尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r422364a

  CameraView#offsetX:
    en: The part's distance from the left.
    zh: 该部分到左边缘的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a6aac2

  CameraView#offsetY:
    en: The part's distance from the top.
    zh: 该部分到上边缘的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71865e9

  CameraView#width:
    en: The size of the part.
    zh: 该部分的尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r422364a

  CubeCamera:
    en: Draws its surroundings into a cube render target, for reflections.
    zh: 将周围环境绘制到立方体渲染目标中，用于反射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c424b9

  CubeCamera#activeMipmapLevel:
    en: The mipmap level that is drawn into.
    zh: 要绘制到的 mipmap 层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a88eb0

  CubeCamera#coordinateSystem:
    en: The convention that the six cameras are turned for; null before the first update.
    zh: 六个相机的朝向所遵循的约定；首次更新前为 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5bd5e34

  CubeCamera#renderTarget:
    en: The cube that is drawn into.
    zh: 要绘制到的立方体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8689c9b

  CubeCamera#update:
    en: Draws all six faces, and then restores the renderer's target.
    zh: 绘制全部六个面，然后恢复渲染器的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3f3d08

  CubeCamera#updateCoordinateSystem:
    en: Turns the six cameras for `coordinateSystem`.
    zh: 按 `coordinateSystem` 调整六个相机的朝向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r926fcb6

  OrthographicCamera:
    en: A camera in which size does not depend on distance.
    zh: 物体大小不随距离变化的相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r59e60bf

  OrthographicCamera#bottom:
    en: The bottom edge, in view space.
    zh: 下边缘，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd2ff261

  OrthographicCamera#clearViewOffset:
    en: Shows the whole picture again.
    zh: 恢复显示整个画面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97f4212

  OrthographicCamera#far:
    en: The distance to the far clipping plane.
    zh: 到远裁剪平面的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30f75f3

  OrthographicCamera#isOrthographicCamera:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  OrthographicCamera#left:
    en: The left edge, in view space.
    zh: 左边缘，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf954ae6

  OrthographicCamera#near:
    en: The distance to the near clipping plane.
    zh: 到近裁剪平面的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re03d101

  OrthographicCamera#right:
    en: The right edge, in view space.
    zh: 右边缘，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc8171f

  OrthographicCamera#setViewOffset:
    en: Shows only a rectangle of a larger picture, measured from the top left.
    zh: 只显示更大画面中的一个矩形区域，从左上角量起。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r237a109

  OrthographicCamera#top:
    en: The top edge, in view space.
    zh: 上边缘，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r422818b

  OrthographicCamera#updateProjectionMatrix:
    en: Rebuilds the projection; call it after changing the camera's settings.
    zh: 重建投影；修改相机设置后需调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5293063

  OrthographicCamera#view:
    en: The part of a larger picture that it shows.
    zh: 所显示的更大画面中的一部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1deaa2c

  OrthographicCamera#zoom:
    en: Magnifies the picture.
    zh: 画面的放大倍数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9e117d

  PerspectiveCamera:
    en: A camera in which distant things look smaller.
    zh: 呈现近大远小效果的相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r783f019

  PerspectiveCamera#aspect:
    en: Width divided by height.
    zh: 宽度与高度之比。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd8b3edc

  PerspectiveCamera#clearViewOffset:
    en: Shows the whole picture again.
    zh: 恢复显示整个画面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97f4212

  PerspectiveCamera#far:
    en: The distance to the far clipping plane.
    zh: 到远裁剪平面的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30f75f3

  PerspectiveCamera#filmGauge:
    en: The film's longer side, in millimeters.
    zh: 胶片长边的尺寸，单位为毫米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1267b5d

  PerspectiveCamera#filmOffset:
    en: Shifts the film sideways, in millimeters.
    zh: 胶片的横向偏移，单位为毫米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf5b847f

  PerspectiveCamera#focus:
    en: The distance in focus, for stereo and depth-of-field effects.
    zh: 对焦距离，用于立体和景深效果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15e44ee

  PerspectiveCamera#fov:
    en: The vertical field of view, in degrees.
    zh: 垂直视场角，单位为度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf25af5b

  PerspectiveCamera#getEffectiveFOV:
    en: Gives the vertical field of view after zoom, in degrees.
    zh: 返回缩放后的垂直视场角，单位为度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2f9476

  PerspectiveCamera#getFilmHeight:
    en: Gives the picture's height on the film, in millimeters.
    zh: 返回画面在胶片上的高度，单位为毫米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4431d07

  PerspectiveCamera#getFilmWidth:
    en: Gives the picture's width on the film, in millimeters.
    zh: 返回画面在胶片上的宽度，单位为毫米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06e8301

  PerspectiveCamera#getFocalLength:
    en: Gives the focal length in millimeters.
    zh: 返回焦距，单位为毫米。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3d4ded4

  PerspectiveCamera#getViewBounds:
    en: Writes the corners of what is visible at a distance, in view space.
    zh: 写入指定距离处可见区域的角点，位于观察空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d00213

  PerspectiveCamera#getViewSize:
    en: Writes the width and height of what is visible at a distance to `target`.
    zh: 将指定距离处可见区域的宽和高写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1154272

  PerspectiveCamera#isPerspectiveCamera:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  PerspectiveCamera#near:
    en: The distance to the near clipping plane; above zero.
    zh: 到近裁剪平面的距离；须大于零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c9fe7e

  PerspectiveCamera#setFocalLength:
    en: Sets the field of view from a focal length in millimeters.
    zh: 根据以毫米为单位的焦距设置视场角。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06a302c

  PerspectiveCamera#setViewOffset:
    en: Shows only a rectangle of a larger picture, measured from the top left.
    zh: 只显示更大画面中的一个矩形区域，从左上角量起。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r237a109

  PerspectiveCamera#updateProjectionMatrix:
    en: Rebuilds the projection; call it after changing the camera's settings.
    zh: 重建投影；修改相机设置后需调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5293063

  PerspectiveCamera#view:
    en: The part of a larger picture that it shows.
    zh: 所显示的更大画面中的一部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1deaa2c

  PerspectiveCamera#zoom:
    en: Magnifies the picture.
    zh: 画面的放大倍数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9e117d

  StereoCamera:
    en: Turns one perspective camera into a pair of eyes, for side-by-side or anaglyph pictures. The eyes look the same way, and their pictures are shifted so that they agree at the camera's `focus` distance. Nearer things seem to stand before the screen, and farther ones behind it.
    zh: 将一个透视相机变成一双眼睛，用于左右并排或分色立体画面。两眼朝向相同，各自的画面经过偏移，在相机的 `focus` 距离处重合。更近的物体看起来在屏幕之前，更远的则在屏幕之后。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r6b1b7cc

  StereoCamera#aspect:
    en: Multiplies the camera's aspect ratio. Use 0.5 when each eye gets half of the canvas's width.
    zh: 与相机的宽高比相乘。每只眼睛各占画布一半宽度时，请使用 0.5。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r03bee68

  StereoCamera#cameraL:
    en: The left eye. It sees layers 0 and 1, so put what only it should see on layer 1.
    zh: 左眼。它能看到图层 0 和 1，因此请把只给它看的内容放在图层 1。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r671245c

  StereoCamera#cameraR:
    en: The right eye. It sees layers 0 and 2, so put what only it should see on layer 2.
    zh: 右眼。它能看到图层 0 和 2，因此请把只给它看的内容放在图层 2。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2bdf5d9

  StereoCamera#eyeSep:
    en: The distance between the eyes, in the camera's own units. The default suits meters.
    zh: 两眼之间的距离，采用相机自身的单位。默认值适合以米为单位的场景。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r3dd9965

  StereoCamera#type:
    en: The name of its class.
    zh: 其类的名称。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd0b714b

  StereoCamera#update:
    en: Gives both eyes their place and their lens. Call it before each frame is rendered.
    zh: 设置两只眼睛的位置和镜头。请在渲染每一帧之前调用。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r00d5955

  StereoCamera#update/camera:
    en: The point between the eyes. It is not changed, and its `matrixWorld` must be up to date.
    zh: 两眼之间的中点。它不会被修改，其 `matrixWorld` 必须是最新的。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r984aabe
