import { assignKeys } from '../core/serialize.js';
import { Camera } from './Camera.js';
import { crop } from './view.js';
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { CameraView } from './view.js' */

/** The plain values that are copied, and stored under their own names. */
export const ORTHOGRAPHIC_KEYS = /** @type {const} */ ([
  'zoom',
  'left',
  'right',
  'top',
  'bottom',
  'near',
  'far',
]);

/**
 * A camera in which size does not depend on distance.
 *
 * @example
 * import { OrthographicCamera } from 'trefoil3d';
 *
 * const aspect = 16 / 9;
 * const camera = new OrthographicCamera(-5 * aspect, 5 * aspect, 5, -5, 0.1, 100);
 * camera.position.set(10, 10, 10);
 * camera.lookAt(0, 0, 0);
 */
export class OrthographicCamera extends Camera {
  /**
   * @param {number} [left]
   * @param {number} [right]
   * @param {number} [top]
   * @param {number} [bottom]
   * @param {number} [near]
   * @param {number} [far]
   */
  constructor(left = -1, right = 1, top = 1, bottom = -1, near = 0.1, far = 2000) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isOrthographicCamera = true;
    this.type = 'OrthographicCamera';
    /** Magnifies the picture. */
    this.zoom = 1;
    /**
     * The part of a larger picture that it shows.
     *
     * @type {CameraView | null}
     */
    this.view = null;
    /** The left edge, in view space. */
    this.left = left;
    /** The right edge, in view space. */
    this.right = right;
    /** The top edge, in view space. */
    this.top = top;
    /** The bottom edge, in view space. */
    this.bottom = bottom;
    /** The distance to the near clipping plane. */
    this.near = near;
    /** The distance to the far clipping plane. */
    this.far = far;
    this.updateProjectionMatrix();
  }

  /** Rebuilds the projection; call it after changing the camera's settings. */
  updateProjectionMatrix() {
    const { left, right, top, bottom, zoom, projectionMatrix } = this;
    const edge = crop(
      this.view,
      (left + right) / 2,
      (top + bottom) / 2,
      (right - left) / zoom,
      (top - bottom) / zoom,
    );
    projectionMatrix.makeOrthographic(
      edge.left,
      edge.right,
      edge.top,
      edge.bottom,
      this.near,
      this.far,
      this.coordinateSystem,
      this.reversedDepth,
    );
    this.projectionMatrixInverse.copy(projectionMatrix).invert();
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
    this.updateProjectionMatrix();
  }

  /** Shows the whole picture again. */
  clearViewOffset() {
    if (this.view) this.view.enabled = false;
    this.updateProjectionMatrix();
  }

  /**
   * @param {OrthographicCamera} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    assignKeys(this, source, ORTHOGRAPHIC_KEYS);
    this.view = source.view && { ...source.view };
    return super.copy(source, recursive);
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    assignKeys(data, this, ORTHOGRAPHIC_KEYS);
    if (this.view) data.view = { ...this.view };
  }
}
