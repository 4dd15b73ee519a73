import { LINE_LOOP, LINE_SEGMENTS, MESH, POINTS, SPRITE } from '../scene/flags.js';
import { gatherPoints, loopIndex, wireframeIndex } from './derivedAttributes.js';
import { bufferOf } from './GeometryRecord.js';

/**
 * @import { BufferAttribute } from '../../core/BufferAttribute.js'
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Attribute, VertexInput } from '../backend/Backend.js'
 * @import { GeometryRecord } from './GeometryRecord.js'
 * @import { SceneObject } from '../scene/records.js'
 * @import { DrawLease } from '../leases.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { Shader } from '../shaders/Shader.js'
 * @typedef {{ version: number, count: number, meshPerAttribute?: number }} Buffer
 */

// Topologies are numbered as the kinds MESH, LINE_SEGMENTS, LINE and POINTS are.
const LINE_STRIP = 2;

const AS_THEY_ARE = 0;
const AS_WIREFRAME = 1;
const AS_LOOP = 2;
const AS_POINTS = 3;

/** @type {never[]} */
const NONE = [];

/** The buffers that feed a draw, and how much of them it draws. */
export class VertexSlot {
  /** @type {VertexInput | null} */
  input = null;
  topology = MESH;
  first = 0;
  count = 0;
  firstInstance = 0;
  instanceCount = 1;
  /** Whether the instance index is taken, so that objects cannot merge. */
  isInstanced = false;
  isPoints = false;

  /** @type {Attribute[]} */
  #attributes = NONE;
  /** @type {number[]} Of each attribute's array when it was uploaded. */
  #versions = NONE;
  #indexVersion = -1;
  /** @type {BufferAttribute | null} */
  #index = null;
  /** @type {BufferAttribute[]} */
  #derived = NONE;
  /** How the buffers are drawn: as they are, or through derived ones. */
  #way = AS_THEY_ARE;
  /** @type {number[]} The first vertex, count and instances that those were made for. */
  #shape = NONE;
  #epoch = -1;
  #lease;

  /** @param {DrawLease} lease */
  constructor(lease) {
    this.#lease = lease;
  }

  /**
   * Works the counts out afresh from the attributes in use, uploads what changed and binds it.
   *
   * @param {Shader} shader
   * @param {SceneObject} object
   * @param {BufferGeometry} geometry
   * @param {GeometryRecord} record
   * @param {{ start: number, count: number } | null} group
   * @param {number} kind
   * @param {boolean} wireframe
   * @param {RenderStore} store
   * @returns {boolean} Whether there is anything to draw.
   */
  bind(shader, object, geometry, record, group, kind, wireframe, store) {
    const slots = shader.build.attributes;
    if (this.#attributes.length !== slots.length) {
      // Made at their size, since thousands of these are read in each frame.
      this.#attributes = new Array(slots.length).fill(null);
      this.#versions = new Array(slots.length).fill(-1);
    }
    const attributes = this.#attributes;
    const { index, drawRange } = geometry;
    let isSwapped = index !== this.#index;
    let isEdited = false;
    let vertices = Infinity;
    let instances = Infinity;
    for (let i = 0; i < slots.length; i++) {
      const attribute = slots[i].get(object, geometry);
      if (attribute !== attributes[i]) {
        isSwapped = true;
        attributes[i] = attribute;
      }
      const { version, count, meshPerAttribute } = /** @type {Buffer} */ (bufferOf(attribute));
      if (version !== this.#versions[i]) isEdited = true;
      if (meshPerAttribute) instances = Math.min(instances, count * meshPerAttribute);
      else if (slots[i].instanced && kind !== POINTS) instances = Math.min(instances, count);
      else vertices = Math.min(vertices, count);
    }
    const isReindexed = index !== null && index.version !== this.#indexVersion;
    this.#index = index;
    if (isSwapped) this.release(store, true);

    if (index) vertices = index.count;
    else if (vertices === Infinity) vertices = geometry.attributes.position?.count ?? Infinity;
    let first = Math.max(0, drawRange.start);
    let end = Math.min(vertices, drawRange.start + drawRange.count);
    if (group) {
      first = Math.max(first, group.start);
      end = Math.min(end, group.start + group.count);
    }
    const count = Math.floor(end - (first = Math.floor(first)));
    this.isInstanced = instances !== Infinity;
    instances = countInstances(object, geometry, instances);
    this.isInstanced ||= instances !== 1 || Boolean(geometry.indirect);
    if (!(count > 0 && count < Infinity && instances > 0)) return false;

    this.topology = kind === SPRITE ? MESH : kind;
    this.isPoints = kind === POINTS;
    this.first = first;
    this.count = count;
    this.firstInstance = 0;
    this.instanceCount = instances;
    let isReshaped;
    if (wireframe && this.topology === MESH) {
      this.topology = LINE_SEGMENTS;
      this.first *= 2;
      this.count = Math.floor(count / 3) * 6;
      isReshaped = this.#reshape(AS_WIREFRAME, 0, vertices < Infinity ? vertices : end, 0);
    } else if (kind === LINE_LOOP) {
      this.topology = LINE_STRIP;
      this.first = 0;
      this.count++;
      isReshaped = this.#reshape(AS_LOOP, first, count, 0);
    } else if (kind === POINTS && !shader.hasLooseUniforms) {
      // WebGPU has no point size, so each point is an instance of a quad.
      const isGathered = index !== null || this.isInstanced || shader.build.gathersPoints;
      this.topology = MESH;
      this.first = 0;
      this.count = 6;
      this.firstInstance = isGathered ? 0 : first;
      this.instanceCount *= count;
      this.isInstanced = true;
      isReshaped = isGathered
        ? this.#reshape(AS_POINTS, first, count, instances)
        : this.#reshape(AS_THEY_ARE, 0, 0, 0);
    } else {
      isReshaped = this.#reshape(AS_THEY_ARE, 0, 0, 0);
    }

    const way = this.#way;
    const isOutdated = (way !== AS_THEY_ARE && isReindexed) || (way === AS_POINTS && isEdited);
    if (isReshaped || isOutdated) this.release(store, true);
    if (isEdited || isReindexed || this.input === null) this.#upload(store);
    if (this.#epoch !== store.backend.epoch && this.input?.isCurrent() === false) {
      this.release(store, true);
    }
    if (this.input === null) {
      record.sync(geometry, store);
      this.input = this.#lease.input = this.#createInput(shader, store);
    }
    this.#epoch = store.backend.epoch;
    return true;
  }

  /** Brings its lists into the cache. */
  peek() {
    return this.#versions.length && this.#attributes[0] ? this.#versions[0] : 0;
  }

  /**
   * @param {number} way
   * @param {number} first
   * @param {number} count
   * @param {number} instances
   * @returns {boolean} Whether they differ from the last time.
   */
  #reshape(way, first, count, instances) {
    const shape = this.#shape;
    const isSame =
      way === this.#way &&
      (way === AS_THEY_ARE || (shape[0] === first && shape[1] === count && shape[2] === instances));
    if (isSame) return false;
    this.#way = way;
    this.#shape = [first, count, instances];
    return true;
  }

  /** @param {RenderStore} store */
  #upload(store) {
    const attributes = this.#attributes;
    for (let i = 0; i < attributes.length; i++) {
      if (this.#way !== AS_POINTS) store.upload(attributes[i]);
      this.#versions[i] = bufferOf(attributes[i]).version;
    }
    if (!this.#index) return;
    if (this.#way === AS_THEY_ARE) store.upload(this.#index, true);
    this.#indexVersion = this.#index.version;
  }

  /**
   * @param {Shader} shader
   * @param {RenderStore} store
   */
  #createInput({ program }, { backend }) {
    const way = this.#way;
    const [first, count, instances] = this.#shape;
    const index = this.#index;
    const attributes = this.#attributes.slice();
    if (way === AS_THEY_ARE) return backend.getVertexInput(program, attributes, index);
    if (way === AS_POINTS) {
      this.#derived = attributes.map((attribute) =>
        gatherPoints(
          attribute,
          /** @type {Buffer} */ (bufferOf(attribute)).meshPerAttribute ?? 0,
          index,
          first,
          count,
          instances,
        ),
      );
      return backend.getVertexInput(program, this.#derived, null);
    }
    this.#derived = [
      way === AS_WIREFRAME ? wireframeIndex(index, count) : loopIndex(index, first, count),
    ];
    return backend.getVertexInput(program, attributes, this.#derived[0]);
  }

  /**
   * @param {RenderStore} store
   * @param {boolean} [keepsAttributes]
   */
  release(store, keepsAttributes) {
    if (this.input) store.retiredInputs.push(this.input);
    if (this.#derived.length > 0) store.retiredAttributes.push(...this.#derived.splice(0));
    this.input = this.#lease.input = null;
    if (keepsAttributes) return;
    this.#attributes = this.#versions = NONE;
    this.#index = null;
  }
}

/**
 * @param {SceneObject} object
 * @param {BufferGeometry & { instanceCount?: number }} geometry
 * @param {number} limit How many the attributes in use can feed.
 */
function countInstances(object, geometry, limit) {
  const { count = 1 } = object;
  const wanted = object.isInstancedMesh || count !== 1 ? count : (geometry.instanceCount ?? 1);
  if (Math.min(wanted, limit) < Infinity) return Math.floor(Math.min(wanted, limit));
  // Nothing that the shader reads sets a count, as in a shadow pass. The others still do.
  for (const attribute of Object.values(geometry.attributes)) {
    const { count, meshPerAttribute } = /** @type {Buffer} */ (bufferOf(attribute));
    if (meshPerAttribute) limit = Math.min(limit, count * meshPerAttribute);
  }
  return limit < Infinity ? limit : 1;
}
