# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  Camera:
    en: A viewpoint that looks along its -Z axis. Its subclasses supply the projection.
    ja: ""
    enUpdated: 2026-12-21

  Camera#coordinateSystem:
    en: Decides the depth range of clip space; renderers set it.
    ja: ""
    enUpdated: 2026-12-21

  Camera#isCamera:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Camera#matrixWorldInverse:
    en: Maps world space to view space. The camera's scale is left out.
    ja: ""
    enUpdated: 2026-12-21

  Camera#projectionMatrix:
    en: Maps view space to clip space.
    ja: ""
    enUpdated: 2026-12-21

  Camera#projectionMatrixInverse:
    en: Maps clip space to view space.
    ja: ""
    enUpdated: 2026-12-21

  Camera#reversedDepth:
    en: Whether depth runs from 1 at the near plane to 0 at the far one.
    ja: ""
    enUpdated: 2026-12-21

  CameraView:
    en: The part of a larger picture that a camera shows, in any one unit.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#enabled:
    en: False shows the whole picture.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#fullHeight:
    en: The size of the whole picture.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#fullWidth:
    en: The size of the whole picture.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#height:
    en: The size of the part.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#offsetX:
    en: The part's distance from the left.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#offsetY:
    en: The part's distance from the top.
    ja: ""
    enUpdated: 2026-12-21

  CameraView#width:
    en: The size of the part.
    ja: ""
    enUpdated: 2026-12-21

  CubeCamera:
    en: Draws its surroundings into a cube render target, for reflections.
    ja: ""
    enUpdated: 2026-12-21

  CubeCamera#activeMipmapLevel:
    en: The mipmap level that is drawn into.
    ja: ""
    enUpdated: 2026-12-21

  CubeCamera#coordinateSystem:
    en: The convention that the six cameras are turned for; null before the first update.
    ja: ""
    enUpdated: 2026-12-21

  CubeCamera#renderTarget:
    en: The cube that is drawn into.
    ja: ""
    enUpdated: 2026-12-21

  CubeCamera#update:
    en: Draws all six faces, and then restores the renderer's target.
    ja: ""
    enUpdated: 2026-12-21

  CubeCamera#updateCoordinateSystem:
    en: Turns the six cameras for `coordinateSystem`.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera:
    en: A camera in which size does not depend on distance.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#bottom:
    en: The bottom edge, in view space.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#clearViewOffset:
    en: Shows the whole picture again.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#far:
    en: The distance to the far clipping plane.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#isOrthographicCamera:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#left:
    en: The left edge, in view space.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#near:
    en: The distance to the near clipping plane.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#right:
    en: The right edge, in view space.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#setViewOffset:
    en: Shows only a rectangle of a larger picture, measured from the top left.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#top:
    en: The top edge, in view space.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#updateProjectionMatrix:
    en: Rebuilds the projection; call it after changing the camera's settings.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#view:
    en: The part of a larger picture that it shows.
    ja: ""
    enUpdated: 2026-12-21

  OrthographicCamera#zoom:
    en: Magnifies the picture.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera:
    en: A camera in which distant things look smaller.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#aspect:
    en: Width divided by height.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#clearViewOffset:
    en: Shows the whole picture again.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#far:
    en: The distance to the far clipping plane.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#filmGauge:
    en: The film's longer side, in millimeters.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#filmOffset:
    en: Shifts the film sideways, in millimeters.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#focus:
    en: The distance in focus, for stereo and depth-of-field effects.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#fov:
    en: The vertical field of view, in degrees.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#getEffectiveFOV:
    en: Gives the vertical field of view after zoom, in degrees.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#getFilmHeight:
    en: Gives the picture's height on the film, in millimeters.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#getFilmWidth:
    en: Gives the picture's width on the film, in millimeters.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#getFocalLength:
    en: Gives the focal length in millimeters.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#getViewBounds:
    en: Writes the corners of what is visible at a distance, in view space.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#getViewSize:
    en: Writes the width and height of what is visible at a distance to `target`.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#isPerspectiveCamera:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#near:
    en: The distance to the near clipping plane; above zero.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#setFocalLength:
    en: Sets the field of view from a focal length in millimeters.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#setViewOffset:
    en: Shows only a rectangle of a larger picture, measured from the top left.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#updateProjectionMatrix:
    en: Rebuilds the projection; call it after changing the camera's settings.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#view:
    en: The part of a larger picture that it shows.
    ja: ""
    enUpdated: 2026-12-21

  PerspectiveCamera#zoom:
    en: Magnifies the picture.
    ja: ""
    enUpdated: 2026-12-21

  StereoCamera:
    en: Turns one perspective camera into a pair of eyes, for side-by-side or anaglyph pictures. The eyes look the same way, and their pictures are shifted so that they agree at the camera's `focus` distance. Nearer things seem to stand before the screen, and farther ones behind it.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#aspect:
    en: Multiplies the camera's aspect ratio. Use 0.5 when each eye gets half of the canvas's width.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#cameraL:
    en: The left eye. It sees layers 0 and 1, so put what only it should see on layer 1.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#cameraR:
    en: The right eye. It sees layers 0 and 2, so put what only it should see on layer 2.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#eyeSep:
    en: The distance between the eyes, in the camera's own units. The default suits meters.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#type:
    en: The name of its class.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#update:
    en: Gives both eyes their place and their lens. Call it before each frame is rendered.
    ja: ""
    enUpdated: 2026-12-24

  StereoCamera#update/camera:
    en: The point between the eyes. It is not changed, and its `matrixWorld` must be up to date.
    ja: ""
    enUpdated: 2026-12-24
