import { assignKeys } from '../core/serialize.js';
import { Vector3 } from '../math/Vector3.js';
import { Camera } from './Camera.js';
import { crop } from './view.js';
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { CameraView } from './view.js' */

/** The plain values that are copied, and stored under their own names. */
export const PERSPECTIVE_KEYS = /** @type {const} */ ([
  'fov',
  'zoom',
  'near',
  'far',
  'focus',
  'aspect',
  'filmGauge',
  'filmOffset',
]);

const corner = /* @__PURE__ */ new Vector3();

/** @type {(fov: number) => number} */
const halfSlope = (fov) => Math.tan((fov * Math.PI) / 360);

/** @type {(slope: number) => number} */
const fovOf = (slope) => (Math.atan(slope) * 360) / Math.PI;

/**
 * @param {PerspectiveCamera} camera
 * @param {number} side -1 for the bottom left corner, 1 for the top right.
 * @param {number} distance
 * @returns {Vector3} A scratch vector.
 */
function viewCorner(camera, side, distance) {
  corner.set(side, side, 0.5).applyMatrix4(camera.projectionMatrixInverse);
  return corner.multiplyScalar(-distance / corner.z);
}

/**
 * A camera in which distant things look smaller.
 *
 * @example
 * import { PerspectiveCamera } from 'trefoil3d';
 *
 * const camera = new PerspectiveCamera(50, 16 / 9, 0.1, 100);
 * camera.position.set(0, 2, 5);
 * camera.lookAt(0, 0, 0);
 */
export class PerspectiveCamera extends Camera {
  /**
   * @param {number} [fov]
   * @param {number} [aspect]
   * @param {number} [near]
   * @param {number} [far]
   */
  constructor(fov = 50, aspect = 1, near = 0.1, far = 2000) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPerspectiveCamera = true;
    this.type = 'PerspectiveCamera';
    /** Magnifies the picture. */
    this.zoom = 1;
    /**
     * The part of a larger picture that it shows.
     *
     * @type {CameraView | null}
     */
    this.view = null;
    /** The distance in focus, for stereo and depth-of-field effects. */
    this.focus = 10;
    /** The film's longer side, in millimeters. */
    this.filmGauge = 35;
    /** Shifts the film sideways, in millimeters. */
    this.filmOffset = 0;
    /** The vertical field of view, in degrees. */
    this.fov = fov;
    /** Width divided by height. */
    this.aspect = aspect;
    /** The distance to the near clipping plane; above zero. */
    this.near = near;
    /** The distance to the far clipping plane. */
    this.far = far;
    this.updateProjectionMatrix();
  }

  /** Rebuilds the projection; call it after changing the camera's settings. */
  updateProjectionMatrix() {
    const { near, filmOffset, projectionMatrix } = this;
    const height = (2 * near * halfSlope(this.fov)) / this.zoom;
    const shift = filmOffset && (near * filmOffset) / this.getFilmWidth();
    const { left, right, top, bottom } = crop(this.view, shift, 0, height * this.aspect, height);
    projectionMatrix.makePerspective(
      left,
      right,
      top,
      bottom,
      near,
      this.far,
      this.coordinateSystem,
      this.reversedDepth,
    );
    this.projectionMatrixInverse.copy(projectionMatrix).invert();
  }

  /**
   * Sets the field of view from a focal length in millimeters.
   *
   * @param {number} focalLength
   */
  setFocalLength(focalLength) {
    this.fov = fovOf(this.getFilmHeight() / 2 / focalLength);
    this.updateProjectionMatrix();
  }

  /**
   * Gives the focal length in millimeters.
   *
   * @returns {number}
   */
  getFocalLength() {
    return this.getFilmHeight() / 2 / halfSlope(this.fov);
  }

  /**
   * Gives the vertical field of view after zoom, in degrees.
   *
   * @returns {number}
   */
  getEffectiveFOV() {
    return fovOf(halfSlope(this.fov) / this.zoom);
  }

  /**
   * Gives the picture's width on the film, in millimeters.
   *
   * @returns {number}
   */
  getFilmWidth() {
    return this.aspect < 1 ? this.filmGauge * this.aspect : this.filmGauge;
  }

  /**
   * Gives the picture's height on the film, in millimeters.
   *
   * @returns {number}
   */
  getFilmHeight() {
    return this.aspect > 1 ? this.filmGauge / this.aspect : this.filmGauge;
  }

  /**
   * Writes the corners of what is visible at a distance, in view space.
   *
   * @param {number} distance
   * @param {Vector2} minTarget
   * @param {Vector2} maxTarget
   */
  getViewBounds(distance, minTarget, maxTarget) {
    minTarget.copy(viewCorner(this, -1, distance));
    maxTarget.copy(viewCorner(this, 1, distance));
  }

  /**
   * Writes the width and height of what is visible at a distance to `target`.
   *
   * @param {number} distance
   * @param {Vector2} target
   * @returns {Vector2}
   */
  getViewSize(distance, target) {
    return target.copy(viewCorner(this, 1, distance)).sub(viewCorner(this, -1, distance));
  }

  /**
   * Shows only a rectangle of a larger picture, measured from the top left.
   *
   * @param {number} fullWidth
   * @param {number} fullHeight
   * @param {number} offsetX
   * @param {number} offsetY
   * @param {number} width
   * @param {number} height
   */
  setViewOffset(fullWidth, fullHeight, offsetX, offsetY, width, height) {
    this.view = { enabled: true, fullWidth, fullHeight, offsetX, offsetY, width, height };
    this.aspect = fullWidth / fullHeight;
    this.updateProjectionMatrix();
  }

  /** Shows the whole picture again. */
  clearViewOffset() {
    if (this.view) this.view.enabled = false;
    this.updateProjectionMatrix();
  }

  /**
   * @param {PerspectiveCamera} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    assignKeys(this, source, PERSPECTIVE_KEYS);
    this.view = source.view && { ...source.view };
    return super.copy(source, recursive);
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    assignKeys(data, this, PERSPECTIVE_KEYS);
    if (this.view) data.view = { ...this.view };
  }
}
