import { assignKeys } from '../core/serialize.js';
import { PerspectiveCamera } from './PerspectiveCamera.js';

/** What the eyes take from the camera as it is. */
const LENS_KEYS = /** @type {const} */ (['fov', 'zoom', 'near', 'far', 'focus', 'filmGauge']);

/**
 * Turns one perspective camera into a pair of eyes, for side-by-side or anaglyph pictures. The eyes
 * look the same way, and their pictures are shifted so that they agree at the camera's `focus`
 * distance. Nearer things seem to stand before the screen, and farther ones behind it.
 *
 * @example
 * import { PerspectiveCamera, Scene, StereoCamera, WebGLRenderer } from 'trefoil3d';
 *
 * const [renderer, scene, camera] = [new WebGLRenderer(), new Scene(), new PerspectiveCamera()];
 * const stereo = new StereoCamera();
 * camera.updateMatrixWorld();
 * stereo.update(camera);
 * renderer.render(scene, stereo.cameraL);
 */
export class StereoCamera {
  constructor() {
    /** The name of its class. */
    this.type = 'StereoCamera';
    /** Multiplies the camera's aspect ratio. Use 0.5 when each eye gets half of the canvas's width. */
    this.aspect = 1;
    /** The distance between the eyes, in the camera's own units. The default suits meters. */
    this.eyeSep = 0.064;
    /** The left eye. It sees layers 0 and 1, so put what only it should see on layer 1. */
    this.cameraL = createEye(1);
    /** The right eye. It sees layers 0 and 2, so put what only it should see on layer 2. */
    this.cameraR = createEye(2);
  }

  /**
   * Gives both eyes their place and their lens. Call it before each frame is rendered.
   *
   * @param {PerspectiveCamera} camera The point between the eyes. It is not changed, and its
   *   `matrixWorld` must be up to date.
   */
  update(camera) {
    placeEye(this.cameraL, camera, -this.eyeSep / 2, this.aspect);
    placeEye(this.cameraR, camera, this.eyeSep / 2, this.aspect);
  }
}

/** @param {number} layer */
function createEye(layer) {
  const eye = new PerspectiveCamera();
  eye.matrixAutoUpdate = false;
  eye.layers.enable(layer);
  return eye;
}

/**
 * The shift is made with the eye's own lens values, so that it survives when a renderer rebuilds
 * the projection for its depth range.
 *
 * @param {PerspectiveCamera} eye
 * @param {PerspectiveCamera} camera
 * @param {number} offset How far the eye lies to the right of the camera.
 * @param {number} widthShare
 */
function placeEye(eye, camera, offset, widthShare) {
  assignKeys(eye, camera, LENS_KEYS);
  eye.view = camera.view && { ...camera.view };
  eye.aspect = camera.aspect * widthShare;
  // The view's middle must cross the camera's own at the distance of the focus.
  const slope = camera.filmOffset / camera.getFilmWidth() - offset / camera.focus;
  eye.filmOffset = slope * eye.getFilmWidth();
  eye.updateProjectionMatrix();

  const { elements } = eye.matrix.copy(camera.matrixWorld);
  for (let axis = 0; axis < 3; axis++) elements[12 + axis] += offset * elements[axis];
  eye.matrixWorldNeedsUpdate = true;
}
