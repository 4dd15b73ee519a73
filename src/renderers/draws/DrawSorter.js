import { NoBlending } from '../../constants.js';
import { OPAQUE, TRANSPARENT, forget } from './DrawList.js';
import { blendingOf } from './RenderStates.js';

/**
 * @import { Material } from '../../materials/Material.js'
 * @import { Renderer, RenderItem, RenderItemOrder } from '../Renderer.js'
 * @import { Batch } from './Batch.js'
 * @import { DrawList } from './DrawList.js'
 * @import { ObjectRecord } from '../scene/records.js'
 */

/**
 * Whether the picture depends on when an opaque material is drawn among its neighbors.
 *
 * @param {Material} material
 */
const isOrderSensitive = (material) =>
  !material.depthTest ||
  !material.depthWrite ||
  !material.colorWrite ||
  material.stencilWrite ||
  blendingOf(material) !== NoBlending;

/**
 * Reorders a draw list where order shows in the picture. Elsewhere it leaves batches together, so
 * that they merge.
 */
export class DrawSorter {
  /** The sort value of each item. */
  #values = new Float64Array(0);
  /** An item's place in the low half, and its value as ordered bits in the high half. */
  #keys = new BigUint64Array(0);
  #halves = new Uint32Array(0);
  #floats = new Float32Array(0);
  /** @type {ObjectRecord[]} */
  #records = [];
  /** @type {Batch[]} */
  #batches = [];

  /**
   * @param {DrawList} list
   * @param {Float32Array} spheres
   * @param {Renderer} renderer
   * @param {boolean} byMaterial Whether opaque materials are drawn one after another.
   */
  sort(list, spheres, renderer, byMaterial) {
    const { starts, batches, records } = list;
    this.#reserve(starts[3]);
    for (let queue = OPAQUE; queue <= TRANSPARENT; queue++) {
      const start = starts[queue];
      const end = starts[queue + 1];
      const custom = queue === OPAQUE ? renderer._opaqueSort : renderer._transparentSort;
      if (!renderer.sortObjects) {
        for (let i = start; i < end; i++) this.#values[i] = records[i].order;
        this.#arrange(list, start, end);
      } else if (custom) {
        this.#sortByUser(list, spheres, start, end, custom);
      } else {
        for (let from = start, to = start; from < end; from = to) {
          const { groupOrder, renderOrder, material } = batches[from];
          let isSensitive = queue !== OPAQUE;
          for (let last = null; to < end; last = batches[to++]) {
            const batch = batches[to];
            if (batch === last) continue;
            if (batch.groupOrder !== groupOrder || batch.renderOrder !== renderOrder) break;
            if (queue !== OPAQUE) continue;
            if (byMaterial && batch.material !== material) break;
            batch.isOrderSensitive = isOrderSensitive(batch.material);
            isSensitive ||= batch.isOrderSensitive;
          }
          if (!isSensitive || to - from < 2) continue;
          this.#measure(list, spheres, from, to, queue === OPAQUE ? 1 : -1);
          this.#arrange(list, from, to);
          if (queue === OPAQUE) this.#regroup(list, from, to);
        }
      }
    }
  }

  /** @param {number} count */
  #reserve(count) {
    if (count <= this.#values.length) return;
    this.#values = new Float64Array(count * 2);
    this.#keys = new BigUint64Array(count * 2);
    this.#halves = new Uint32Array(this.#keys.buffer);
    this.#floats = new Float32Array(this.#keys.buffer);
  }

  /**
   * Takes each item's depth in clip space as its value.
   *
   * @param {DrawList} list
   * @param {Float32Array} spheres
   * @param {number} from
   * @param {number} to
   * @param {number} sign
   */
  #measure({ records, viewProjection: { elements: m } }, spheres, from, to, sign) {
    for (let i = from; i < to; i++) {
      const at = records[i].row * 4;
      const depth = m[2] * spheres[at] + m[6] * spheres[at + 1] + m[10] * spheres[at + 2] + m[14];
      this.#values[i] = sign * depth || 0;
    }
  }

  /**
   * Brings batches together again between the items whose place matters.
   *
   * @param {DrawList} list
   * @param {number} from
   * @param {number} to
   */
  #regroup(list, from, to) {
    const { batches } = list;
    for (let start = from, i = from; i <= to; i++) {
      if (i < to && !batches[i].isOrderSensitive) {
        this.#values[i] = batches[i].rank;
      } else {
        this.#arrange(list, start, i, false);
        start = i + 1;
      }
    }
  }

  /**
   * Sorts a range by value, as integers.
   *
   * @param {DrawList} list
   * @param {number} from
   * @param {number} to
   * @param {boolean} [breaksTies] Whether equal values go by age, as in three.js.
   */
  #arrange(list, from, to, breaksTies = true) {
    const count = to - from;
    if (count < 2) return;
    const halves = this.#halves;
    for (let i = 0; i < count; i++) {
      this.#floats[i * 2 + 1] = this.#values[from + i];
      const bits = halves[i * 2 + 1];
      halves[i * 2 + 1] = bits >>> 31 ? ~bits : bits | 0x80000000;
      halves[i * 2] = from + i;
    }
    this.#keys.subarray(0, count).sort();
    for (let start = 0, i = 1; breaksTies && i <= count; i++) {
      if (i < count && halves[i * 2 + 1] === halves[start * 2 + 1]) continue;
      if (i - start > 1) this.#breakTie(list, start, i);
      start = i;
    }
    this.#permute(list, from, count);
  }

  /**
   * @param {DrawList} list
   * @param {number} start
   * @param {number} end
   */
  #breakTie(list, start, end) {
    const halves = this.#halves;
    let i = start + 1;
    while (i < end && this.#compare(list, halves[i * 2 - 2], halves[i * 2]) <= 0) i++;
    if (i === end) return;
    const places = [];
    for (i = start; i < end; i++) places.push(halves[i * 2]);
    places.sort(this.#compare.bind(this, list));
    for (i = start; i < end; i++) halves[i * 2] = places[i - start];
  }

  /**
   * @param {DrawList} list
   * @param {number} a
   * @param {number} b
   */
  #compare({ records, batches }, a, b) {
    return (
      this.#values[a] - this.#values[b] ||
      records[a].object.id - records[b].object.id ||
      batches[a].groupIndex - batches[b].groupIndex
    );
  }

  /**
   * Puts the items in the order that the low halves of the keys give.
   *
   * @param {DrawList} list
   * @param {number} from
   * @param {number} count
   */
  #permute({ records, batches }, from, count) {
    for (let i = 0; i < count; i++) {
      this.#records[i] = records[this.#halves[i * 2]];
      this.#batches[i] = batches[this.#halves[i * 2]];
    }
    for (let i = 0; i < count; i++) {
      records[from + i] = this.#records[i];
      batches[from + i] = this.#batches[i];
    }
    forget(this.#records, count);
    forget(this.#batches, count);
  }

  /**
   * @param {DrawList} list
   * @param {Float32Array} spheres
   * @param {number} from
   * @param {number} to
   * @param {RenderItemOrder} compare
   */
  #sortByUser(list, spheres, from, to, compare) {
    this.#measure(list, spheres, from, to, 1);
    /** @type {Array<RenderItem & { place: number }>} */
    const items = [];
    for (let place = from; place < to; place++) {
      const { object } = list.records[place];
      const { geometry, material, groupOrder, renderOrder, groupIndex } = list.batches[place];
      const group = geometry.groups[groupIndex] ?? null;
      const { id } = object;
      const z = this.#values[place];
      items.push({ id, object, geometry, material, groupOrder, renderOrder, z, group, place });
    }
    items.sort(
      (a, b) => compare(a, b) || list.records[a.place].order - list.records[b.place].order,
    );
    items.forEach(({ place }, i) => (this.#halves[i * 2] = place));
    this.#permute(list, from, items.length);
  }
}
