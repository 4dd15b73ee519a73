// Brings world matrices up to date by comparison: a still object costs no product and no upload.

/**
 * @import { Matrix4 } from '../../math/Matrix4.js'
 * @import { Quaternion } from '../../math/Quaternion.js'
 * @import { Vector3 } from '../../math/Vector3.js'
 * @import { ObjectTable } from './ObjectTable.js'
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
