import { WebGLCoordinateSystem } from '../constants.js';
import { Object3D } from '../core/Object3D.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Vector3 } from '../math/Vector3.js';
/** @import { CoordinateSystem } from '../constants.js' */

const scale = /* @__PURE__ */ new Vector3();

/** A viewpoint that looks along its -Z axis. Its subclasses supply the projection. */
export class Camera extends Object3D {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCamera = true;
    this.type = 'Camera';
    /** Maps world space to view space. The camera's scale is left out. */
    this.matrixWorldInverse = new Matrix4();
    /** Maps view space to clip space. */
    this.projectionMatrix = new Matrix4();
    /** Maps clip space to view space. */
    this.projectionMatrixInverse = new Matrix4();
    /**
     * Decides the depth range of clip space; renderers set it.
     *
     * @type {CoordinateSystem}
     */
    this.coordinateSystem = WebGLCoordinateSystem;
    /** @internal Behind `reversedDepth`. */
    this._reversedDepth = false;
  }

  /**
   * Whether depth runs from 1 at the near plane to 0 at the far one.
   *
   * @returns {boolean}
   */
  get reversedDepth() {
    return this._reversedDepth;
  }

  /**
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getWorldDirection(target) {
    return super.getWorldDirection(target).negate();
  }

  /** @param {boolean} [force] */
  updateMatrixWorld(force) {
    super.updateMatrixWorld(force);
    updateView(this);
  }

  /**
   * @param {boolean} updateParents
   * @param {boolean} updateDescendants
   * @param {boolean} [force]
   */
  updateWorldMatrix(updateParents, updateDescendants, force) {
    super.updateWorldMatrix(updateParents, updateDescendants, force);
    updateView(this);
  }

  /**
   * @param {Camera} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    this.coordinateSystem = source.coordinateSystem;
    this.projectionMatrixInverse.copy(source.projectionMatrixInverse);
    this.projectionMatrix.copy(source.projectionMatrix);
    this.matrixWorldInverse.copy(source.matrixWorldInverse);
    return super.copy(source, recursive);
  }
}

/** @param {Camera} camera */
function updateView({ matrixWorld, matrixWorldInverse }) {
  const { x, y, z } = scale.setFromMatrixScale(matrixWorld);
  const handedness = matrixWorld.determinant() < 0 ? -1 : 1;
  matrixWorldInverse
    .copy(matrixWorld)
    .scale(scale.set(handedness / (x || 1), 1 / (y || 1), 1 / (z || 1)))
    .invert();
}
