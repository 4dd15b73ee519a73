import { Table } from './Table.js';

/** Where a row's snapshot keeps the translation of the world matrix. */
export const PLACE = 13;

/**
 * One row for each object that a renderer has met:
 *
 *     floats     16 a row   the world matrix, measured from its scene's origin, as shaders read it
 *     snapshots  16 a row   position, rotation and scale, to tell a still object from a moved one;
 *                           and from `PLACE` on the exact translation, for when the origin moves
 *     spheres     4 a row   the center and radius of its bounds, measured from the same origin
 *     owners      1 a row   the scene index that holds the row, or 0
 */
export class ObjectTable extends Table {
  /** @type {number[]} */
  #freeRows = [];
  #rowCount = 0;

  constructor() {
    super('transforms');
    this.snapshots = new Float64Array(this.floats.length);
    this.spheres = new Float32Array(this.floats.length / 4);
    this.owners = new Int32Array(this.floats.length / 16);
  }

  /** @param {number} owner */
  allocate(owner) {
    const row = this.#freeRows.pop() ?? this.#rowCount++;
    if (row >= this.owners.length) {
      this.reserve(row * 16 + 16);
      const { length } = this.floats;
      this.snapshots = copyInto(new Float64Array(length), this.snapshots);
      this.spheres = copyInto(new Float32Array(length / 4), this.spheres);
      this.owners = copyInto(new Int32Array(length / 16), this.owners);
    }
    this.owners[row] = owner;
    return row;
  }

  /** @param {number} row */
  free(row) {
    this.owners[row] = 0;
    this.#freeRows.push(row);
  }

  /** @param {number} owner */
  freeAll(owner) {
    for (let row = this.#rowCount - 1; row >= 0; row--) {
      if (this.owners[row] === owner) this.free(row);
    }
  }

  /**
   * Moves a sphere by the row's matrix, and keeps it as the row's bounds.
   *
   * @param {number} row
   * @param {Float64Array} local Center and radius.
   */
  setSphere(row, local) {
    const { floats: m, spheres } = this;
    const at = row * 16;
    const x = local[0];
    const y = local[1];
    const z = local[2];
    spheres[row * 4] = m[at] * x + m[at + 4] * y + m[at + 8] * z + m[at + 12];
    spheres[row * 4 + 1] = m[at + 1] * x + m[at + 5] * y + m[at + 9] * z + m[at + 13];
    spheres[row * 4 + 2] = m[at + 2] * x + m[at + 6] * y + m[at + 10] * z + m[at + 14];
    const scale = Math.max(lengthSq(m, at), lengthSq(m, at + 4), lengthSq(m, at + 8));
    spheres[row * 4 + 3] = local[3] * Math.sqrt(scale);
    // A geometry without positions is placed by its shader, and so is never culled.
    if (!(local[3] >= 0)) spheres[row * 4 + 3] = Infinity;
  }
}

/** @type {(m: Float32Array, at: number) => number} */
const lengthSq = (m, at) => m[at] * m[at] + m[at + 1] * m[at + 1] + m[at + 2] * m[at + 2];

/**
 * Whether the 4×4 matrix that starts at `at` turns right-handed into left-handed.
 *
 * @param {ArrayLike<number>} m
 * @param {number} at
 */
export function mirrors(m, at) {
  const x = m[at + 5] * m[at + 10] - m[at + 6] * m[at + 9];
  const y = m[at + 6] * m[at + 8] - m[at + 4] * m[at + 10];
  const z = m[at + 4] * m[at + 9] - m[at + 5] * m[at + 8];
  return m[at] * x + m[at + 1] * y + m[at + 2] * z < 0;
}

/**
 * @template {Float64Array | Float32Array | Int32Array} T
 * @param {T} target
 * @param {T} source
 */
function copyInto(target, source) {
  target.set(source);
  return target;
}
