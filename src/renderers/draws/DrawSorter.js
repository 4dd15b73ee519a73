import { LessDepth, LessEqualDepth, NoBlending } from '../../constants.js';
import { hasOwnCallback } from '../scene/overrides.js';
import { HAS_CALLBACKS } from '../scene/flags.js';
import { Contacts, isThin } from './Contacts.js';
import { OPAQUE, TRANSPARENT, forget } from './DrawList.js';
import { fitBox } from './localBox.js';
import { blendingOf } from './RenderStates.js';
import { SortKeys } from './SortKeys.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Conventions } from '../../nodes/core/conventions.js'
 * @import { Renderer, RenderItem, RenderItemOrder } from '../Renderer.js'
 * @import { ObjectRecord } from '../scene/records.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 * @import { ObjectTable } from '../tables/ObjectTable.js'
 * @import { Batch } from './Batch.js'
 * @import { DrawList } from './DrawList.js'
 */

/** Up to so many opaque draws, all are searched for surfaces that coincide; past it, only flat ones. */
const MAX_THOROUGH = 500;

/** Of the item that is being measured. */
const center = /* @__PURE__ */ new Float32Array(3);

/**
 * Whether the picture depends on when an opaque batch is drawn among all others.
 *
 * @param {Batch} batch
 */
const isOrderSensitive = ({ material, flags }) =>
  !material.depthTest ||
  !material.depthWrite ||
  !material.colorWrite ||
  material.stencilWrite ||
  (material.depthFunc !== LessEqualDepth && material.depthFunc !== LessDepth) ||
  blendingOf(material) !== NoBlending ||
  (flags & HAS_CALLBACKS) !== 0 ||
  hasOwnCallback(material);

/**
 * Gives a draw list three.js's order where order shows in the picture. Elsewhere it leaves batches
 * together, so that they merge.
 */
export class DrawSorter {
  /** The sort value of each item. */
  #values = new Float64Array(0);
  #keys = new SortKeys();
  #contacts = new Contacts();
  /** The list that is being sorted. */
  #list = /** @type {DrawList} */ (/** @type {unknown} */ (null));
  /** @type {ObjectRecord[]} */
  #records = [];
  /** @type {Batch[]} */
  #batches = [];

  /** Equal values go by age, as in three.js. */
  #compare = (/** @type {number} */ a, /** @type {number} */ b) => {
    const { records, batches } = this.#list;
    return (
      this.#values[a] - this.#values[b] ||
      records[a].id - records[b].id ||
      batches[a].groupIndex - batches[b].groupIndex
    );
  };

  /** @param {Conventions} conventions */
  constructor(conventions) {
    this.conventions = conventions;
  }

  /**
   * @param {DrawList} list
   * @param {SceneIndex} index
   * @param {Renderer} renderer
   */
  sort(list, index, renderer) {
    const { starts } = list;
    const { sortObjects, _opaqueSort, _transparentSort } = renderer;
    this.#take(list);
    if (!sortObjects || _opaqueSort || _transparentSort) index.number();
    for (let queue = OPAQUE; queue <= TRANSPARENT; queue++) {
      const from = starts[queue];
      const to = starts[queue + 1];
      const custom = queue === OPAQUE ? _opaqueSort : _transparentSort;
      if (!sortObjects) this.#sortByScene(from, to);
      else if (custom) this.#sortByUser(index.table, from, to, custom);
      else if (queue === OPAQUE) this.#sortOpaque(index.table, to);
      else this.#sortBlended(index.table, from, to);
    }
  }

  /**
   * Puts a whole list in the order of the scene.
   *
   * @param {DrawList} list
   * @param {SceneIndex} index
   */
  sortByScene(list, index) {
    this.#take(list);
    index.number();
    this.#sortByScene(0, list.starts[3]);
  }

  /** @param {DrawList} list */
  #take(list) {
    const count = list.starts[3];
    this.#list = list;
    this.#keys.reserve(count);
    if (count > this.#values.length) this.#values = new Float64Array(count * 2);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  #sortByScene(from, to) {
    for (let i = from; i < to; i++) this.#values[i] = this.#list.records[i].order;
    this.#arrange(from, to, true);
  }

  /**
   * @param {ObjectTable} table
   * @param {number} start
   * @param {number} end
   */
  #sortBlended(table, start, end) {
    const { batches } = this.#list;
    for (let from = start, to = start; from < end; from = to) {
      while (to < end && isSameRank(batches[from], batches[to])) to++;
      this.#measure(table, from, to, -1);
      this.#arrange(from, to, true);
    }
  }

  /**
   * @param {ObjectTable} table
   * @param {number} end
   */
  #sortOpaque(table, end) {
    const byMaterial = this.conventions.sortsByMaterial;
    const { batches } = this.#list;
    const isThorough = end <= MAX_THOROUGH;
    for (let from = 0, to = 0; from < end; from = to) {
      const first = batches[from];
      to += first.size;
      while (to < end && isSameRank(first, batches[to])) {
        const { material, variety, size } = batches[to];
        if (byMaterial && (material !== first.material || variety !== first.variety)) break;
        to += size;
      }
      if (to - from < 2) continue;

      let isSensitive = false;
      let thinBatches = 0;
      for (let i = from; i < to; i += batches[i].size) {
        const batch = batches[i];
        if (batch.boxVersion !== batch.boundsVersion) fitBox(batch);
        if (isThin(batch)) thinBatches++;
        if ((batch.isOrderSensitive = isOrderSensitive(batch))) isSensitive = true;
      }
      const hasContacts = isThorough || thinBatches > 1;
      if (!isSensitive) {
        if (hasContacts) this.#orderContacts(table, from, to, isThorough);
        continue;
      }

      // Batches come together again between the items whose place matters.
      this.#measure(table, from, to, 1);
      this.#arrange(from, to, true);
      for (let start = from, i = from; i <= to; i++) {
        if (i < to && !batches[i].isOrderSensitive) {
          this.#values[i] = batches[i].rank;
          continue;
        }
        this.#arrange(start, i, false);
        if (hasContacts && i - start > 1) this.#orderContacts(table, start, i, isThorough);
        start = i + 1;
      }
    }
  }

  /**
   * @param {ObjectTable} table
   * @param {number} from
   * @param {number} to
   * @param {boolean} isThorough
   */
  #orderContacts(table, from, to, isThorough) {
    const list = this.#list;
    this.#measure(table, from, to, 1);
    const state = this.#contacts.layer(
      list,
      table,
      from,
      to,
      this.#values,
      isThorough,
      this.#compare,
    );
    if (state !== 'ordered') this.#arrange(from, to, state === 'tangled');
  }

  /**
   * Takes each item's depth in clip space as its value.
   *
   * @param {ObjectTable} table
   * @param {number} from
   * @param {number} to
   * @param {number} sign
   */
  #measure({ spheres, floats }, from, to, sign) {
    const { records, batches, viewProjection } = this.#list;
    const m = viewProjection.elements;
    for (let i = from; i < to; i++) {
      const { row, hasOwnBounds } = records[i];
      if (hasOwnBounds && !this.conventions.sortsByOwnBounds)
        placeCenter(batches[i].geometry, floats, row);
      else for (let axis = 0; axis < 3; axis++) center[axis] = spheres[row * 4 + axis];
      const depth = m[2] * center[0] + m[6] * center[1] + m[10] * center[2] + m[14];
      this.#values[i] = sign * depth || 0;
    }
  }

  /**
   * Sorts a range by value.
   *
   * @param {number} from
   * @param {number} to
   * @param {boolean} breaksTies Whether equal values go by age. Otherwise they stay as they are.
   */
  #arrange(from, to, breaksTies) {
    const count = to - from;
    if (count < 2) return;
    const keys = this.#keys;
    const { halves } = keys;
    for (let i = 0; i < count; i++) keys.set(i, from + i, this.#values[from + i]);
    keys.sort(count);
    for (let start = 0, i = 1; breaksTies && i <= count; i++) {
      if (i < count && halves[i * 2 + 1] === halves[start * 2 + 1]) continue;
      if (i - start > 1) this.#breakTie(start, i);
      start = i;
    }
    this.#permute(from, count);
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #breakTie(start, end) {
    const { halves } = this.#keys;
    let i = start + 1;
    while (i < end && this.#compare(halves[i * 2 - 2], halves[i * 2]) <= 0) i++;
    if (i === end) return;
    const places = [];
    for (i = start; i < end; i++) places.push(halves[i * 2]);
    places.sort(this.#compare);
    for (i = start; i < end; i++) halves[i * 2] = places[i - start];
  }

  /**
   * Puts the items in the order that the low halves of the keys give.
   *
   * @param {number} from
   * @param {number} count
   */
  #permute(from, count) {
    const { records, batches } = this.#list;
    const { halves } = this.#keys;
    for (let i = 0; i < count; i++) {
      this.#records[i] = records[halves[i * 2]];
      this.#batches[i] = batches[halves[i * 2]];
    }
    for (let i = 0; i < count; i++) {
      records[from + i] = this.#records[i];
      batches[from + i] = this.#batches[i];
    }
    forget(this.#records, count);
    forget(this.#batches, count);
  }

  /**
   * @param {ObjectTable} table
   * @param {number} from
   * @param {number} to
   * @param {RenderItemOrder} compare
   */
  #sortByUser(table, from, to, compare) {
    const { records, batches } = this.#list;
    this.#measure(table, from, to, 1);
    /** @type {Array<RenderItem & { place: number }>} */
    const items = [];
    for (let place = from; place < to; place++) {
      const { object, id } = records[place];
      const { geometry, material, groupOrder, renderOrder, group } = batches[place];
      const z = this.#values[place];
      items.push({ id, object, geometry, material, groupOrder, renderOrder, z, group, place });
    }
    items.sort((a, b) => compare(a, b) || records[a.place].order - records[b.place].order);
    items.forEach(({ place }, i) => (this.#keys.halves[i * 2] = place));
    this.#permute(from, items.length);
  }
}

/** @type {(a: Batch, b: Batch) => boolean} */
const isSameRank = (a, b) => a.groupOrder === b.groupOrder && a.renderOrder === b.renderOrder;

/**
 * Sets `center` to that of a geometry, under the matrix of a row.
 *
 * @param {BufferGeometry} geometry
 * @param {Float32Array} m
 * @param {number} row
 */
function placeCenter(geometry, m, row) {
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  const { x = 0, y = 0, z = 0 } = geometry.boundingSphere?.center ?? {};
  for (let axis = 0, at = row * 16; axis < 3; axis++, at++) {
    center[axis] = m[at] * x + m[at + 4] * y + m[at + 8] * z + m[at + 12];
  }
}
