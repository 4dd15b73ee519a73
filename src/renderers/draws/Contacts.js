import { SortKeys } from './SortKeys.js';

/**
 * @import { Material } from '../../materials/Material.js'
 * @import { ObjectTable } from '../tables/ObjectTable.js'
 * @import { DrawList } from './DrawList.js'
 * @typedef {Material & { wireframe?: boolean, isShaderMaterial?: boolean, vertexNode?: unknown,
 *   positionNode?: unknown }} AnyMaterial
 */

/** Past so many pairs for each item, sorting them all is cheaper than keeping to the pairs. */
const MAX_PAIRS_EACH = 16;

/** @param {DrawList['batches'][number]} batch */
export const isThin = ({ isFlat, material }) =>
  isFlat || /** @type {AnyMaterial} */ (material).wireframe === true;

/**
 * Finds the opaque draws whose surfaces may coincide. Of two pixels at the same depth the later one
 * shows, so such draws must come in three.js's order; all others may come in any, and so can merge.
 */
export class Contacts {
  /** The places of the items that are looked at. */
  #places = new Int32Array(0);
  /** For each of them, the least and the greatest x, y and z. */
  #boxes = new Float32Array(0);
  /** For each, the distance that counts as none. */
  #slack = new Float32Array(0);
  #keys = new SortKeys();
  /** A hash table of depths: for each, the first item that has it, and whether another batch does. */
  #firsts = new Int32Array(0);
  #isShared = new Uint8Array(0);
  /** @type {number[]} Places, two by two: what must be drawn first, and what after it. */
  #pairs = [];

  /**
   * Gives each item of a range a layer, such that a stable sort by layers puts all contacts in order.
   *
   * @param {DrawList} list
   * @param {ObjectTable} table
   * @param {number} from
   * @param {number} to
   * @param {Float64Array} values Each item's depth; takes its layer.
   * @param {boolean} isThorough Whether to look at all items, or only at flat ones of equal depth.
   * @param {(a: number, b: number) => number} compare three.js's order of two places.
   * @returns {'ordered' | 'layered' | 'tangled'} Only with `layered` have the values changed.
   */
  layer(list, table, from, to, values, isThorough, compare) {
    this.#reserve(to - from);
    const places = this.#places;
    let count = 0;
    for (let i = from; i < to; i++) if (isThorough || isThin(list.batches[i])) places[count++] = i;
    if (!isThorough) count = this.#keepTies(list, count, values);
    if (count < 2) return 'ordered';
    for (let i = 0; i < count; i++) this.#measure(list, table, i);
    const end = this.#findPairs(count, compare);
    if (end < 0) return 'tangled';

    const pairs = this.#pairs;
    let isOrdered = true;
    for (let i = 0; i < end; i += 2) isOrdered &&= pairs[i] < pairs[i + 1];
    if (isOrdered) return 'ordered';
    // In this order each item's layer is final before it is handed on.
    const starts = Array.from({ length: end / 2 }, (_, i) => i * 2);
    starts.sort((a, b) => compare(pairs[a], pairs[b]));
    values.fill(0, from, to);
    for (const at of starts) {
      const first = pairs[at];
      const second = pairs[at + 1];
      values[second] = Math.max(values[second], values[first] + (first > second ? 1 : 0));
    }
    return 'layered';
  }

  /** @param {number} count */
  #reserve(count) {
    if (count <= this.#places.length) return;
    this.#places = new Int32Array(count * 2);
    this.#boxes = new Float32Array(count * 12);
    this.#slack = new Float32Array(count * 2);
    this.#firsts = new Int32Array(count * 8);
    this.#isShared = new Uint8Array(count * 8);
    this.#keys.reserve(count * 2);
  }

  /**
   * Keeps the items that have the same depth as one of another batch.
   *
   * @param {DrawList} list
   * @param {number} count
   * @param {Float64Array} depths
   */
  #keepTies({ batches }, count, depths) {
    const places = this.#places;
    const firsts = this.#firsts;
    const isShared = this.#isShared;
    const { halves } = this.#keys;
    if (count < 2 || batches[places[0]] === batches[places[count - 1]]) return 0;
    const bits = 33 - Math.clz32(count);
    const mask = (1 << bits) - 1;
    firsts.fill(-1, 0, mask + 1);
    isShared.fill(0, 0, mask + 1);
    for (let i = 0; i < count; i++) {
      const place = places[i];
      this.#keys.set(i, 0, depths[place]);
      const key = halves[i * 2 + 1];
      let slot = Math.imul(key, 0x9e3779b1) >>> (32 - bits);
      while (firsts[slot] >= 0 && halves[firsts[slot] * 2 + 1] !== key) slot = (slot + 1) & mask;
      if (firsts[slot] < 0) firsts[slot] = i;
      else if (batches[places[firsts[slot]]] !== batches[place]) isShared[slot] = 1;
      halves[i * 2] = slot;
    }
    let kept = 0;
    for (let i = 0; i < count; i++) if (isShared[halves[i * 2]]) places[kept++] = places[i];
    return kept;
  }

  /**
   * @param {DrawList} list
   * @param {ObjectTable} table
   * @param {number} i
   */
  #measure({ records, batches }, { floats: m, spheres }, i) {
    const { row, isCulled } = records[this.#places[i]];
    const batch = batches[this.#places[i]];
    const material = /** @type {AnyMaterial} */ (batch.material);
    const isAnywhere =
      !isCulled &&
      ('_glsl' in material ||
        material.isShaderMaterial ||
        material.vertexNode ||
        material.positionNode);
    let scale = 0;
    for (let axis = 0; axis < 3; axis++) {
      let center = spheres[row * 4 + axis];
      let reach = isAnywhere ? Infinity : spheres[row * 4 + 3];
      if (batch.box && !isAnywhere) {
        const { min, max } = batch.box.box;
        const at = row * 16 + axis;
        const [x, y, z] = [m[at], m[at + 4], m[at + 8]];
        center = m[at + 12] + (x * (max.x + min.x) + y * (max.y + min.y) + z * (max.z + min.z)) / 2;
        reach = Math.abs(x) * (max.x - min.x) + Math.abs(y) * (max.y - min.y);
        reach = (reach + Math.abs(z) * (max.z - min.z)) / 2;
      }
      this.#boxes[i * 6 + axis] = center - reach;
      this.#boxes[i * 6 + axis + 3] = center + reach;
      scale = Math.max(scale, Math.abs(center) + (reach < Infinity ? reach : 0));
    }
    this.#slack[i] = scale * 1e-6 + 1e-30;
  }

  /**
   * Sweeps along the axis on which the items are spread widest.
   *
   * @param {number} count
   * @param {(a: number, b: number) => number} compare
   * @returns {number} How much of `#pairs` is filled, or -1 if there are too many.
   */
  #findPairs(count, compare) {
    const boxes = this.#boxes;
    const places = this.#places;
    const pairs = this.#pairs;
    const keys = this.#keys;
    const axis = this.#widestAxis(count);
    for (let i = 0; i < count; i++) keys.set(i, i, boxes[i * 6 + axis]);
    keys.sort(count);
    const { halves } = keys;
    let end = 0;
    for (let i = 0; i < count; i++) {
      const a = halves[i * 2];
      const limit = boxes[a * 6 + axis + 3] + this.#slack[a];
      for (let j = i + 1; j < count && boxes[halves[j * 2] * 6 + axis] <= limit; j++) {
        const b = halves[j * 2];
        if (!this.#mayCoincide(a, b)) continue;
        if (end > count * MAX_PAIRS_EACH * 2) return -1;
        const isFirst = compare(places[a], places[b]) < 0;
        pairs[end++] = places[isFirst ? a : b];
        pairs[end++] = places[isFirst ? b : a];
      }
    }
    return end;
  }

  /** @param {number} count */
  #widestAxis(count) {
    const boxes = this.#boxes;
    let widest = 0;
    for (let axis = 0, most = 0; axis < 3; axis++) {
      let spread = 0;
      for (let i = 0, other = count >> 1; i < count; i++, other = (other * 7 + 1) % count) {
        const distance = Math.abs(boxes[i * 6 + axis] - boxes[other * 6 + axis]);
        if (distance < Infinity) spread += distance;
      }
      if (spread > most) [most, widest] = [spread, axis];
    }
    return widest;
  }

  /**
   * Whether two boxes overlap. Neighbors that only touch, as tiles do, have no pixel in common.
   *
   * @param {number} a
   * @param {number} b
   */
  #mayCoincide(a, b) {
    const boxes = this.#boxes;
    const slack = Math.max(this.#slack[a], this.#slack[b]);
    for (let i = a * 6, j = b * 6; i < a * 6 + 3; i++, j++) {
      const overlap = Math.min(boxes[i + 3], boxes[j + 3]) - Math.max(boxes[i], boxes[j]);
      if (!(overlap >= -slack)) return false;
      const thickness = Math.min(boxes[i + 3] - boxes[i], boxes[j + 3] - boxes[j]);
      if (overlap <= slack && thickness > slack) return false;
    }
    return true;
  }
}
