import { Box3 } from '../math/Box3.js';
import { generateUUID } from '../math/MathUtils.js';
import { Matrix3 } from '../math/Matrix3.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Sphere } from '../math/Sphere.js';
import { Vector3 } from '../math/Vector3.js';
import { warnOnce } from '../utils/errors.js';
import { BufferAttribute } from './BufferAttribute.js';
import { EventDispatcher } from './EventDispatcher.js';
import { fitBox, fitSphere } from './geometryBounds.js';
import { copyAttributes, expandAttribute, geometryToJSON } from './geometryData.js';
import { computeNormals, computeTangents } from './geometryShading.js';
import { nextId } from './ids.js';
import {
  Float32BufferAttribute,
  Uint16BufferAttribute,
  Uint32BufferAttribute,
} from './typedAttributes.js';
/** @import { DisposableEventMap } from '../../types/events.js' */
/** @import { BufferGeometryJSON } from '../../types/json.js' */
/** @import { Quaternion } from '../math/Quaternion.js' */
/** @import { IndirectStorageBufferAttribute } from './IndirectStorageBufferAttribute.js' */
/** @import { InterleavedBufferAttribute } from './InterleavedBufferAttribute.js' */

/**
 * An attribute of either layout.
 *
 * @typedef {BufferAttribute | InterleavedBufferAttribute} GeometryAttribute
 */

/**
 * A range of a geometry that is drawn with one material.
 *
 * @typedef {object} GeometryGroup
 * @property {number} start The first index, or vertex if there is no index.
 * @property {number} count The number of indices or vertices.
 * @property {number} [materialIndex] An index into the mesh's array of materials.
 */

const transform = /* @__PURE__ */ new Matrix4();
const normalTransform = /* @__PURE__ */ new Matrix3();
const point = /* @__PURE__ */ new Vector3();

/**
 * The vertices of a mesh, line or point cloud, as named attributes and an optional index.
 *
 * @example
 * import { BufferGeometry, Float32BufferAttribute } from 'trefoil3d';
 *
 * const triangle = new BufferGeometry();
 * triangle.setAttribute('position', new Float32BufferAttribute([0, 0, 0, 1, 0, 0, 0, 1, 0], 3));
 * triangle.computeVertexNormals();
 *
 * @extends {EventDispatcher<DisposableEventMap>}
 */
export class BufferGeometry extends EventDispatcher {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isBufferGeometry = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /** A label for your own use. */
    this.name = '';
    /** Names the class in JSON. */
    this.type = 'BufferGeometry';
    /**
     * The vertices to draw, in order; null draws each once.
     *
     * @type {BufferAttribute | null}
     */
    this.index = null;
    /**
     * Draw arguments that live on the GPU. WebGPU only.
     *
     * @type {IndirectStorageBufferAttribute | null}
     */
    this.indirect = null;
    /**
     * Where the arguments start in `indirect`, in bytes.
     *
     * @type {number | number[]}
     */
    this.indirectOffset = 0;
    /**
     * Vertex data by name, such as `position`, `normal`, `uv` and `color`.
     *
     * @type {Record<string, GeometryAttribute>}
     */
    this.attributes = {};
    /**
     * The morph targets of `position`, `normal` and `color`.
     *
     * @type {Record<string, GeometryAttribute[]>}
     */
    this.morphAttributes = {};
    /** Whether morph targets hold offsets instead of final values. */
    this.morphTargetsRelative = false;
    /**
     * The ranges that the materials of an array apply to.
     *
     * @type {GeometryGroup[]}
     */
    this.groups = [];
    /**
     * The box around it in local space; null until computed.
     *
     * @type {Box3 | null}
     */
    this.boundingBox = null;
    /**
     * The sphere around it in local space; null until computed.
     *
     * @type {Sphere | null}
     */
    this.boundingSphere = null;
    /** The range of indices, or vertices, to draw. */
    this.drawRange = { start: 0, count: Infinity };
    /**
     * Your own data; stored as JSON.
     *
     * @type {Record<string, any>}
     */
    this.userData = {};
    /** @internal Whether the constructor's parameters no longer give these vertices. */
    this._transformed = false;
  }

  /**
   * Gives the index, if any.
   *
   * @returns {BufferAttribute | null}
   */
  getIndex() {
    return this.index;
  }

  /**
   * Sets the index. A plain array is stored in 16 bits if it fits.
   *
   * @param {BufferAttribute | number[] | null} index
   * @returns {this}
   */
  setIndex(index) {
    if (Array.isArray(index)) {
      // 65535 is the restart value of a 16-bit index.
      const wide = index.some((vertex) => vertex >= 65535);
      this.index = new (wide ? Uint32BufferAttribute : Uint16BufferAttribute)(index, 1);
    } else this.index = index;
    return this;
  }

  /**
   * Gives the GPU's draw arguments, if any.
   *
   * @returns {IndirectStorageBufferAttribute | null}
   */
  getIndirect() {
    return this.indirect;
  }

  /**
   * Reads draw arguments from a GPU buffer.
   *
   * @param {IndirectStorageBufferAttribute | null} indirect
   * @param {number | number[]} [offset] In bytes.
   * @returns {this}
   */
  setIndirect(indirect, offset = 0) {
    this.indirect = indirect;
    this.indirectOffset = offset;
    return this;
  }

  /**
   * Gives an attribute by name; check with {@link BufferGeometry#hasAttribute} if it may be absent.
   *
   * @param {string} name
   * @returns {GeometryAttribute}
   */
  getAttribute(name) {
    return this.attributes[name];
  }

  /**
   * Adds or replaces an attribute.
   *
   * @param {string} name
   * @param {GeometryAttribute} attribute
   * @returns {this}
   */
  setAttribute(name, attribute) {
    this.attributes[name] = attribute;
    return this;
  }

  /**
   * Tells whether an attribute is set.
   *
   * @param {string} name
   * @returns {boolean}
   */
  hasAttribute(name) {
    return Object.hasOwn(this.attributes, name) && this.attributes[name] !== undefined;
  }

  /**
   * Removes an attribute.
   *
   * @param {string} name
   * @returns {this}
   */
  deleteAttribute(name) {
    delete this.attributes[name];
    return this;
  }

  /**
   * Assigns a range of indices, or vertices, to a material.
   *
   * @param {number} start
   * @param {number} count
   * @param {number} [materialIndex]
   */
  addGroup(start, count, materialIndex = 0) {
    this.groups.push({ start, count, materialIndex });
  }

  /** Removes all groups. */
  clearGroups() {
    this.groups = [];
  }

  /**
   * Draws only a range of indices, or vertices.
   *
   * @param {number} start
   * @param {number} count
   */
  setDrawRange(start, count) {
    this.drawRange.start = start;
    this.drawRange.count = count;
  }

  /**
   * Transforms positions, normals, tangents and bounds. Morph targets stay as they are.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  applyMatrix4(matrix) {
    const { position, normal, tangent } = this.attributes;
    const changed = [
      position?.applyMatrix4(matrix),
      normal?.applyNormalMatrix(normalTransform.getNormalMatrix(matrix)),
      tangent?.transformDirection(matrix),
    ];
    for (const attribute of changed) if (attribute) attribute.needsUpdate = true;
    if (this.boundingBox) this.computeBoundingBox();
    if (this.boundingSphere) this.computeBoundingSphere();
    this._transformed = true;
    return this;
  }

  /**
   * Turns the vertices about the origin.
   *
   * @param {Quaternion} quaternion
   * @returns {this}
   */
  applyQuaternion(quaternion) {
    return this.applyMatrix4(transform.makeRotationFromQuaternion(quaternion));
  }

  /**
   * Turns the vertices about the X axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotateX(angle) {
    return this.applyMatrix4(transform.makeRotationX(angle));
  }

  /**
   * Turns the vertices about the Y axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotateY(angle) {
    return this.applyMatrix4(transform.makeRotationY(angle));
  }

  /**
   * Turns the vertices about the Z axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotateZ(angle) {
    return this.applyMatrix4(transform.makeRotationZ(angle));
  }

  /**
   * Moves the vertices.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {this}
   */
  translate(x, y, z) {
    return this.applyMatrix4(transform.makeTranslation(x, y, z));
  }

  /**
   * Scales the vertices about the origin.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {this}
   */
  scale(x, y, z) {
    return this.applyMatrix4(transform.makeScale(x, y, z));
  }

  /**
   * Turns the vertices so that +Z faces a point.
   *
   * @param {Vector3} target
   * @returns {this}
   */
  lookAt(target) {
    return this.applyMatrix4(
      transform.identity().lookAt(target, point.set(0, 0, 0), new Vector3(0, 1, 0)),
    );
  }

  /**
   * Moves the vertices so that the middle of their box is the origin.
   *
   * @returns {this}
   */
  center() {
    this.computeBoundingBox();
    const { x, y, z } = /** @type {Box3} */ (this.boundingBox).getCenter(point);
    return this.translate(-x, -y, -z);
  }

  /**
   * Sets positions from 2D or 3D points. An existing attribute is overwritten and keeps its length.
   *
   * @param {readonly { x: number, y: number, z?: number }[]} points
   * @returns {this}
   */
  setFromPoints(points) {
    let { position } = this.attributes;
    if (position) position.needsUpdate = true;
    else
      this.setAttribute('position', (position = new Float32BufferAttribute(points.length * 3, 3)));
    if (points.length > position.count) {
      warnOnce(
        'setFromPoints() got more points than the geometry holds. Make a new geometry for them.',
      );
    }
    points.slice(0, position.count).forEach(({ x, y, z }, i) => position.setXYZ(i, x, y, z ?? 0));
    return this;
  }

  /** Updates `boundingBox`, morph targets included. */
  computeBoundingBox() {
    fitBox(this, (this.boundingBox ??= new Box3()));
  }

  /** Updates `boundingSphere`, morph targets included. */
  computeBoundingSphere() {
    fitSphere(this, (this.boundingSphere ??= new Sphere()));
  }

  /** Sets normals from the triangles: smooth where an index shares vertices, flat elsewhere. */
  computeVertexNormals() {
    const { position, normal } = this.attributes;
    if (!position) return;
    if (normal?.count !== position.count) {
      this.setAttribute('normal', new BufferAttribute(new Float32Array(position.count * 3), 3));
    }
    computeNormals(this);
  }

  /** Sets tangents from positions, normals and uvs. Baked normal maps usually want MikkTSpace tangents instead. */
  computeTangents() {
    const { position, normal, uv, tangent } = this.attributes;
    if (!position || !normal || !uv) {
      console.error('Trefoil3D: computeTangents() needs the attributes position, normal and uv.');
      return;
    }
    if (tangent?.count !== position.count) {
      this.setAttribute('tangent', new BufferAttribute(new Float32Array(position.count * 4), 4));
    }
    computeTangents(this);
    this._transformed = true;
  }

  /** Scales every normal to unit length. */
  normalizeNormals() {
    this.attributes.normal.applyNormalMatrix(normalTransform.identity());
  }

  /**
   * Makes a geometry with a vertex for each index. Returns itself if it has no index.
   *
   * @returns {BufferGeometry}
   */
  toNonIndexed() {
    const { index } = this;
    if (!index) return this;
    const result = new BufferGeometry();
    copyAttributes(result, this, (attribute) => expandAttribute(attribute, index));
    return result;
  }

  /**
   * Copies another geometry's data, and shares its `userData`.
   *
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    const buffers = {};
    copyAttributes(this, source, (attribute) => attribute.clone(buffers));
    this.index = source.index?.clone() ?? null;
    this.boundingBox = source.boundingBox?.clone() ?? null;
    this.boundingSphere = source.boundingSphere?.clone() ?? null;
    this.setDrawRange(source.drawRange.start, source.drawRange.count);
    this.name = source.name;
    this.userData = source.userData;
    this._transformed = source._transformed;
    return this;
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /**
   * Describes it as plain data: by its `parameters` if it has them and was not transformed.
   *
   * @returns {BufferGeometryJSON}
   */
  toJSON() {
    return geometryToJSON(this);
  }

  /** Tells renderers to free its GPU memory. */
  dispose() {
    this.dispatchEvent({ type: 'dispose' });
  }
}
