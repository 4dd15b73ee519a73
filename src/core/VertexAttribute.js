import { Vector3 } from '../math/Vector3.js';
import { EventDispatcher } from './EventDispatcher.js';
/** @import { DisposableEventMap } from '../../types/events.js' */
/** @import { Matrix3 } from '../math/Matrix3.js' */
/** @import { Matrix4 } from '../math/Matrix4.js' */

const item = /* @__PURE__ */ new Vector3();

/**
 * @template M
 * @param {VertexAttribute} attribute
 * @param {(this: Vector3, matrix: M) => unknown} method
 * @param {M} matrix
 */
function transformItems(attribute, method, matrix) {
  const { count, itemSize } = /** @type {VertexAttribute & { count: number }} */ (attribute);
  for (let i = 0; i < count; i++) {
    // An item of two components is a point in the plane, in homogeneous form.
    item.set(attribute.getX(i), attribute.getY(i), itemSize > 2 ? attribute.getZ(i) : 1);
    method.call(item, matrix);
    attribute.setXY(i, item.x, item.y);
    if (itemSize > 2) attribute.setZ(i, item.z);
  }
}

/**
 * Access by item, common to plain and interleaved attributes. Values are decoded on reading and encoded on writing.
 *
 * @abstract
 * @extends {EventDispatcher<DisposableEventMap>}
 */
export class VertexAttribute extends EventDispatcher {
  /**
   * @param {number} itemSize
   * @param {boolean} normalized
   */
  constructor(itemSize, normalized) {
    super();
    /** A label for your own use. */
    this.name = '';
    /** Components per item, such as 3 for a position. */
    this.itemSize = itemSize;
    /** Whether integers stand for 0 to 1, or -1 to 1 if signed. */
    this.normalized = normalized;
  }

  /**
   * Reads one component of an item.
   *
   * @abstract
   * @param {number} index
   * @param {number} component
   * @returns {number}
   */
  getComponent(index, component) {
    throw new TypeError('An attribute class must implement getComponent().');
  }

  /**
   * Writes one component of an item.
   *
   * @abstract
   * @param {number} index
   * @param {number} component
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, component, value) {
    throw new TypeError('An attribute class must implement setComponent().');
  }

  /**
   * Reads an item's first component.
   *
   * @param {number} index
   * @returns {number}
   */
  getX(index) {
    return this.getComponent(index, 0);
  }

  /**
   * Writes an item's first component.
   *
   * @param {number} index
   * @param {number} x
   * @returns {this}
   */
  setX(index, x) {
    return this.setComponent(index, 0, x);
  }

  /**
   * Reads an item's second component.
   *
   * @param {number} index
   * @returns {number}
   */
  getY(index) {
    return this.getComponent(index, 1);
  }

  /**
   * Writes an item's second component.
   *
   * @param {number} index
   * @param {number} y
   * @returns {this}
   */
  setY(index, y) {
    return this.setComponent(index, 1, y);
  }

  /**
   * Reads an item's third component.
   *
   * @param {number} index
   * @returns {number}
   */
  getZ(index) {
    return this.getComponent(index, 2);
  }

  /**
   * Writes an item's third component.
   *
   * @param {number} index
   * @param {number} z
   * @returns {this}
   */
  setZ(index, z) {
    return this.setComponent(index, 2, z);
  }

  /**
   * Reads an item's fourth component.
   *
   * @param {number} index
   * @returns {number}
   */
  getW(index) {
    return this.getComponent(index, 3);
  }

  /**
   * Writes an item's fourth component.
   *
   * @param {number} index
   * @param {number} w
   * @returns {this}
   */
  setW(index, w) {
    return this.setComponent(index, 3, w);
  }

  /**
   * Writes an item's first two components.
   *
   * @param {number} index
   * @param {number} x
   * @param {number} y
   * @returns {this}
   */
  setXY(index, x, y) {
    return this.setComponent(index, 0, x).setComponent(index, 1, y);
  }

  /**
   * Writes an item's first three components.
   *
   * @param {number} index
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {this}
   */
  setXYZ(index, x, y, z) {
    return this.setXY(index, x, y).setComponent(index, 2, z);
  }

  /**
   * Writes an item's four components.
   *
   * @param {number} index
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @param {number} w
   * @returns {this}
   */
  setXYZW(index, x, y, z, w) {
    return this.setXYZ(index, x, y, z).setComponent(index, 3, w);
  }

  /**
   * Transforms every item; those of two components count as 2D points.
   *
   * @param {Matrix3} matrix
   * @returns {this}
   */
  applyMatrix3(matrix) {
    transformItems(this, item.applyMatrix3, matrix);
    return this;
  }

  /**
   * Transforms every item as a 3D point.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  applyMatrix4(matrix) {
    transformItems(this, item.applyMatrix4, matrix);
    return this;
  }

  /**
   * Transforms every item as a normal, to unit length.
   *
   * @param {Matrix3} matrix
   * @returns {this}
   */
  applyNormalMatrix(matrix) {
    transformItems(this, item.applyNormalMatrix, matrix);
    return this;
  }

  /**
   * Transforms every item as a direction, to unit length.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  transformDirection(matrix) {
    transformItems(this, item.transformDirection, matrix);
    return this;
  }
}
