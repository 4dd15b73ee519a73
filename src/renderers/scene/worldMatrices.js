// Brings world matrices up to date by comparison: a still object costs no product and no upload.
import { mirrors } from '../tables/ObjectTable.js';

/**
 * @import { Matrix4 } from '../../math/Matrix4.js'
 * @import { Quaternion } from '../../math/Quaternion.js'
 * @import { Vector3 } from '../../math/Vector3.js'
 * @import { ObjectTable } from '../tables/ObjectTable.js'
 * @import { Branch, ObjectRecord } from './records.js'
 */

// What a row's snapshot holds.
export const FROM_POSE = 1;
export const FROM_MATRIX = 2;
export const FROM_WORLD = 3;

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
export function watchPose(last, at, position, rotation, scale) {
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
 * Sets `world` to the parent's matrix times `local`, and stores it.
 *
 * @param {ObjectTable} table
 * @param {ObjectRecord} record
 * @param {Branch} parent
 * @param {Matrix4} local
 * @param {Matrix4} world
 */
export function placeInParent(table, record, parent, local, world) {
  if (parent.isIdentity) world.copy(local);
  else world.multiplyMatrices(parent.matrix, local);
  storeWorld(table, record, world);
}

/**
 * Composes both matrices of an object whose parent is at rest in the origin, and stores them. It
 * does what `compose` and `placeInParent` would, but reads nothing back.
 *
 * @param {ObjectTable} table
 * @param {ObjectRecord} record With its pose in the snapshot.
 * @param {number[]} local
 * @param {number[]} world
 */
export function poseInWorld(table, record, local, world) {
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
  row[at + 12] = world[12] = local[12] = pose[at];
  row[at + 13] = world[13] = local[13] = pose[at + 1];
  row[at + 14] = world[14] = local[14] = pose[at + 2];
  row[at + 3] = row[at + 7] = row[at + 11] = 0;
  world[3] = world[7] = world[11] = local[3] = local[7] = local[11] = 0;
  row[at + 15] = world[15] = local[15] = 1;
  table.touch(at, 16);
  record.isMirrored = mirrors(world, 0);
  record.boundsVersion = -1;
}

/**
 * @param {ObjectTable} table
 * @param {ObjectRecord} record
 * @param {Matrix4} world
 */
export function storeWorld(table, record, world) {
  record.isMirrored = table.setMatrix(record.row, world.elements);
  record.boundsVersion = -1;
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
