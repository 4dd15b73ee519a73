// WebGL gives each of 16 attributes a buffer, and WebGPU has 8. Past that, attributes share copies.
import { InstancedInterleavedBuffer } from '../../../core/InstancedInterleavedBuffer.js';
import { InterleavedBuffer } from '../../../core/InterleavedBuffer.js';
import { InterleavedBufferAttribute } from '../../../core/InterleavedBufferAttribute.js';

/**
 * @import { BufferGeometry } from '../../../core/BufferGeometry.js'
 * @import { Object3D } from '../../../core/Object3D.js'
 * @import { BuildAttribute } from '../../../nodes/core/ShaderBuild.js'
 * @typedef {ReturnType<BuildAttribute['get']>} Attribute
 */

/** @type {(attribute: Attribute) => { version: number, meshPerAttribute?: number }} */
const bufferOf = (attribute) => ('data' in attribute ? attribute.data : attribute);

/** @param {string} type */
const arrayFor = (type) =>
  type[0] === 'u' ? Uint32Array : type[0] === 'i' ? Int32Array : Float32Array;

/** The attributes of one geometry, as few buffers as need be. */
class Interleaving {
  /** @type {Attribute[]} What feeds each slot: its source, or a part of a copy. */
  fed;
  /** @type {number[]} Of each source when it was copied. */
  #versions;
  /** @type {number[]} */
  #counts;

  /**
   * @param {BuildAttribute[]} slots
   * @param {(Attribute | undefined)[]} sources Nothing for those that are the object's.
   * @param {number} limit
   */
  constructor(slots, sources, limit) {
    this.sources = sources;
    this.fed = /** @type {Attribute[]} */ (sources.slice());
    this.#versions = sources.map(() => -1);
    this.#counts = sources.map((source) => source?.count ?? 0);
    /** @type {Map<string, number[]>} Slots that can share a buffer. */
    const groups = new Map();
    // The first ones, such as the position, change most often, so they are the last to be copied.
    for (let i = slots.length, buffers = i; i-- > 0 && buffers > limit;) {
      const source = sources[i];
      if (!source) continue;
      const key = `${arrayFor(slots[i].type).name} ${bufferOf(source).meshPerAttribute}`;
      if (groups.has(key)) buffers--;
      groups.set(key, [i, ...(groups.get(key) ?? [])]);
    }
    for (const group of groups.values()) if (group.length > 1) this.#join(group, slots[group[0]]);
  }

  /**
   * @param {number[]} group
   * @param {BuildAttribute} slot
   */
  #join(group, { type }) {
    const members = group.map((i) => this.fed[i]);
    const stride = members.reduce((sum, { itemSize }) => sum + itemSize, 0);
    const array = new (arrayFor(type))(stride * Math.min(...members.map(({ count }) => count)));
    const { meshPerAttribute } = bufferOf(members[0]);
    const buffer = meshPerAttribute
      ? new InstancedInterleavedBuffer(array, stride, meshPerAttribute)
      : new InterleavedBuffer(array, stride);
    let offset = 0;
    members.forEach(({ itemSize }, i) => {
      this.fed[group[i]] = new InterleavedBufferAttribute(buffer, itemSize, offset);
      offset += itemSize;
    });
  }

  /**
   * Tells whether it was made for this source.
   *
   * @param {number} i
   * @param {Attribute | undefined} source
   */
  suits(i, source) {
    return source === this.sources[i] && (source?.count ?? 0) === this.#counts[i];
  }

  /** Copies the sources that have changed. */
  update() {
    const { sources, fed } = this;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      const copy = fed[i];
      if (!source || copy === source || this.#versions[i] === bufferOf(source).version) continue;
      this.#versions[i] = bufferOf(source).version;
      for (let item = 0; item < copy.count; item++) {
        for (let c = 0; c < copy.itemSize; c++)
          copy.setComponent(item, c, source.getComponent(item, c));
      }
      copy.needsUpdate = true;
    }
  }
}

/**
 * Feeds attributes from no more than `limit` buffers, if their steps and types allow it.
 *
 * @param {BuildAttribute[]} slots
 * @param {number} limit
 * @returns {BuildAttribute[]}
 */
export function interleave(slots, limit) {
  if (slots.length <= limit) return slots;
  /** @type {WeakMap<BufferGeometry, Interleaving>} */
  const known = new WeakMap();
  /** @type {(slot: BuildAttribute, object: Object3D, geometry: BufferGeometry) => Attribute | undefined} */
  const sourceOf = ({ name, get }, object, geometry) =>
    get(object, geometry) === geometry.attributes[name] ? geometry.attributes[name] : undefined;
  /** @type {(object: Object3D, geometry: BufferGeometry) => void} */
  const update = (object, geometry) => {
    let found = known.get(geometry);
    for (let i = 0; found && i < slots.length; i++) {
      if (!found.suits(i, sourceOf(slots[i], object, geometry))) found = undefined;
    }
    if (!found) {
      const sources = slots.map((slot) => sourceOf(slot, object, geometry));
      known.set(geometry, (found = new Interleaving(slots, sources, limit)));
    }
    found.update();
  };
  return slots.map((slot, i) => ({
    ...slot,
    get(object, geometry) {
      // A draw asks for its attributes in order.
      if (i === 0) update(object, geometry);
      return known.get(geometry)?.fed[i] ?? slot.get(object, geometry);
    },
  }));
}
