import { mirrors, PLACE } from '../tables/ObjectTable.js';
import { SPRITE } from './flags.js';

/**
 * @import { Matrix4 } from '../../math/Matrix4.js'
 * @import { Quaternion } from '../../math/Quaternion.js'
 * @import { Vector3 } from '../../math/Vector3.js'
 * @import { ObjectTable } from '../tables/ObjectTable.js'
 * @import { Branch, ObjectRecord } from './records.js'
 */

/**
 * Brings the world matrices of one scene up to date by comparison, in the objects and in the table:
 * a still object costs no product and no upload.
 */
export class WorldMatrices {
  /** What the scene's rows are measured from. */
  origin = new Float64Array(3);

  /** @param {ObjectTable} table */
  constructor(table) {
    this.table = table;
  }

  /**
   * Updates an object as `updateMatrixWorld()` would, without its children.
   *
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {boolean} isForced Whether to compute it even if nothing seems to have changed.
   * @returns {boolean} False if the world matrix is known to be as it was.
   */
  update(record, parent, isForced) {
    const { object, branch } = record;
    const { matrix, matrixWorld } = object;
    if (object.matrixAutoUpdate && object.matrixWorldAutoUpdate && object.pivot === null) {
      // Other objects are placed by those that are not drawn, so scribbles on these are looked for.
      const isIntact = branch
        ? branch.matrix.equals(matrixWorld)
        : record.kind <= SPRITE || this.holds(record);
      return this.pose(record, parent, isForced || !isIntact || !record.isPosed);
    }
    if (object.matrixAutoUpdate) object.updateMatrix();
    if (object.matrixWorldAutoUpdate && (parent.isForced || object.matrixWorldNeedsUpdate)) {
      place(parent, matrix, matrixWorld);
      object._worldVersion++;
    }
    object.matrixWorldNeedsUpdate = false;
    this.read(record);
    return true;
  }

  /**
   * Updates an object whose matrices follow from its position, rotation and scale.
   *
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {boolean} isForced
   * @returns {boolean} Whether they were computed.
   */
  pose(record, parent, isForced) {
    const { object } = record;
    const { position, quaternion, scale } = object;
    const isMoved = watchPose(this.table.snapshots, record.row * 16, position, quaternion, scale);
    const isTouched = record.worldVersion !== object._worldVersion || object.matrixWorldNeedsUpdate;
    if (!(isMoved || isTouched || isForced || parent.hasMoved)) return false;
    this.#compute(record, parent, isMoved);
    return true;
  }

  /**
   * Apart from `pose`, which is then short enough to be inlined in the walk.
   *
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {boolean} isMoved Whether its own position, rotation or scale has changed.
   */
  #compute(record, parent, isMoved) {
    const { object } = record;
    const { position, quaternion, scale, matrix, matrixWorld } = object;
    if (isMoved && parent.isIdentity) {
      this.#poseInWorld(record, matrix.elements, matrixWorld.elements);
    } else {
      place(parent, matrix.compose(position, quaternion, scale), matrixWorld);
      if (!this.holds(record)) this.#store(record);
    }
    // Tells other renderers. Answering their signal with one of ours would never end.
    if (isMoved || parent.hasMoved) object._worldVersion++;
    record.worldVersion = object._worldVersion;
    record.isPosed = true;
    object.matrixWorldNeedsUpdate = false;
  }

  /**
   * Takes an object's world matrix as it stands.
   *
   * @param {ObjectRecord} record
   */
  read(record) {
    record.isPosed = false;
    if (!this.holds(record)) this.#store(record);
  }

  /**
   * Whether an object's row agrees with its world matrix.
   *
   * @param {ObjectRecord} record
   */
  holds({ object, row, isStored }) {
    const { floats, snapshots } = this.table;
    const m = object.matrixWorld.elements;
    const at = row * 16;
    for (let i = 0; i < 12; i++) if (floats[at + i] !== Math.fround(m[i])) return false;
    for (let i = 0; i < 3; i++) if (snapshots[at + PLACE + i] !== m[12 + i]) return false;
    return isStored && floats[at + 15] === Math.fround(m[15]);
  }

  /**
   * Measures the rows from another point.
   *
   * @param {Vector3} point
   * @param {Map<unknown, ObjectRecord>} records
   */
  setOrigin(point, records) {
    const { origin, table } = this;
    if (origin[0] === point.x && origin[1] === point.y && origin[2] === point.z) return;
    point.toArray(origin);
    const { floats, snapshots } = table;
    for (const record of records.values()) {
      const at = record.row * 16;
      record.boundsVersion = -1;
      if (floats[at + 3] || floats[at + 7] || floats[at + 11] || floats[at + 15] !== 1) {
        this.#store(record);
        continue;
      }
      for (let i = 0; i < 3; i++) floats[at + 12 + i] = snapshots[at + PLACE + i] - origin[i];
      table.touch(at, 16);
    }
  }

  /** @param {ObjectRecord} record */
  #store(record) {
    const { origin, table } = this;
    const { floats, snapshots } = table;
    const m = record.object.matrixWorld.elements;
    const at = record.row * 16;
    for (let column = 0; column < 16; column += 4) {
      const w = (floats[at + column + 3] = m[column + 3]);
      for (let i = 0; i < 3; i++) floats[at + column + i] = m[column + i] - origin[i] * w;
    }
    for (let i = 0; i < 3; i++) snapshots[at + PLACE + i] = m[12 + i];
    table.touch(at, 16);
    record.isMirrored = mirrors(m, 0);
    record.isStored = true;
    record.boundsVersion = -1;
  }

  /**
   * Composes both matrices of an object whose parent is at rest in the world's origin, and stores
   * them. It does what `compose`, `place` and `#store` would, but reads nothing back.
   *
   * @param {ObjectRecord} record With its pose in the snapshot.
   * @param {number[]} local
   * @param {number[]} world
   */
  #poseInWorld(record, local, world) {
    const { origin, table } = this;
    const { snapshots: pose, floats: row } = table;
    const at = record.row * 16;
    const x = pose[at + 3];
    const y = pose[at + 4];
    const z = pose[at + 5];
    const w = pose[at + 6];
    const width = pose[at + 7];
    const height = pose[at + 8];
    const depth = pose[at + 9];
    row[at] = world[0] = local[0] = (1 - 2 * (y * y + z * z)) * width;
    row[at + 1] = world[1] = local[1] = 2 * (x * y + w * z) * width;
    row[at + 2] = world[2] = local[2] = 2 * (x * z - w * y) * width;
    row[at + 4] = world[4] = local[4] = 2 * (x * y - w * z) * height;
    row[at + 5] = world[5] = local[5] = (1 - 2 * (x * x + z * z)) * height;
    row[at + 6] = world[6] = local[6] = 2 * (y * z + w * x) * height;
    row[at + 8] = world[8] = local[8] = 2 * (x * z + w * y) * depth;
    row[at + 9] = world[9] = local[9] = 2 * (y * z - w * x) * depth;
    row[at + 10] = world[10] = local[10] = (1 - 2 * (x * x + y * y)) * depth;
    row[at + 12] = (pose[at + PLACE] = world[12] = local[12] = pose[at]) - origin[0];
    row[at + 13] = (pose[at + PLACE + 1] = world[13] = local[13] = pose[at + 1]) - origin[1];
    row[at + 14] = (pose[at + PLACE + 2] = world[14] = local[14] = pose[at + 2]) - origin[2];
    row[at + 3] = row[at + 7] = row[at + 11] = 0;
    world[3] = world[7] = world[11] = local[3] = local[7] = local[11] = 0;
    row[at + 15] = world[15] = local[15] = 1;
    table.touch(at, 16);
    record.isMirrored = width * height * depth < 0;
    record.isStored = true;
    record.boundsVersion = -1;
  }
}

/**
 * Takes a snapshot of a position, rotation and scale.
 *
 * @param {Float64Array} last
 * @param {number} at
 * @param {Vector3} position
 * @param {Quaternion} rotation
 * @param {Vector3} scale
 * @returns {boolean} Whether it differs from the last one.
 */
function watchPose(last, at, position, rotation, scale) {
  const { x, y, z } = position;
  const { _x, _y, _z, _w } = rotation;
  const { x: width, y: height, z: depth } = scale;
  const isPlaced = last[at] === x && last[at + 1] === y && last[at + 2] === z;
  const isTurned =
    last[at + 3] === _x && last[at + 4] === _y && last[at + 5] === _z && last[at + 6] === _w;
  const isSized = last[at + 7] === width && last[at + 8] === height && last[at + 9] === depth;
  if (isPlaced && isTurned && isSized) return false;
  last[at] = x;
  last[at + 1] = y;
  last[at + 2] = z;
  last[at + 3] = _x;
  last[at + 4] = _y;
  last[at + 5] = _z;
  last[at + 6] = _w;
  last[at + 7] = width;
  last[at + 8] = height;
  last[at + 9] = depth;
  return true;
}

/**
 * Sets `world` to the parent's matrix times `local`.
 *
 * @param {Branch} parent
 * @param {Matrix4} local
 * @param {Matrix4} world
 */
function place(parent, local, world) {
  if (parent.isIdentity) world.copy(local);
  else world.multiplyMatrices(parent.matrix, local);
}

/**
 * Gives a branch the matrix that its children are placed by.
 *
 * @param {Branch} branch
 * @param {Matrix4} world
 */
export function handDown(branch, world) {
  branch.hasMoved = !branch.matrix.equals(world);
  if (!branch.hasMoved) return;
  const { elements } = branch.matrix.copy(world);
  let i = 0;
  while (i < 16 && elements[i] === (i % 5 === 0 ? 1 : 0)) i++;
  branch.isIdentity = i === 16;
}
