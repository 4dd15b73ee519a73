// What follows from a triangle's three corners. Meshes need this much of `Triangle`, and no more.
import { Vector3 } from './Vector3.js';

/** @import { Vector3Like } from './Vector3.js' */
/** @import { AttributeReader } from './types.js' */

const toB = /* @__PURE__ */ new Vector3();
const toC = /* @__PURE__ */ new Vector3();
const toPoint = /* @__PURE__ */ new Vector3();
const normal = /* @__PURE__ */ new Vector3();
const blended = [0, 0, 0, 0];
const READERS = /** @type {const} */ (['getX', 'getY', 'getZ', 'getW']);

/**
 * The cross product of two edges, in a vector that the next call overwrites.
 *
 * @param {Vector3Like} a
 * @param {Vector3Like} b
 * @param {Vector3Like} c
 */
export function span(a, b, c) {
  return normal.crossVectors(toB.subVectors(b, a), toC.subVectors(c, a));
}

/**
 * @param {Vector3Like} a
 * @param {Vector3Like} b
 * @param {Vector3Like} c
 * @param {Vector3} target
 */
export function normalOf(a, b, c, target) {
  const lengthSq = span(a, b, c).lengthSq();
  return lengthSq > 0 ? target.copy(normal).normalize() : target.setScalar(0);
}

/**
 * @param {Vector3Like} point
 * @param {Vector3Like} a
 * @param {Vector3Like} b
 * @param {Vector3Like} c
 * @param {Vector3} target
 */
export function weightsAt(point, a, b, c, target) {
  const areaSq = span(a, b, c).lengthSq();
  if (areaSq === 0) {
    target.setScalar(0);
    return null;
  }
  // In this order the products are exact at the corners.
  toPoint.subVectors(point, a);
  const ofB = target.crossVectors(toPoint, toC).dot(normal) / areaSq;
  const ofC = target.crossVectors(toB, toPoint).dot(normal) / areaSq;
  return target.set(1 - ofB - ofC, ofB, ofC);
}

/**
 * @template {{ fromArray(array: number[]): unknown }} T
 * @param {AttributeReader} attribute
 * @param {number} indexA
 * @param {number} indexB
 * @param {number} indexC
 * @param {Vector3Like} weights
 * @param {T} target
 */
export function blendItems(attribute, indexA, indexB, indexC, { x, y, z }, target) {
  for (let i = 0; i < 4; i++) {
    const read = READERS[i];
    blended[i] =
      attribute[read](indexA) * x + attribute[read](indexB) * y + attribute[read](indexC) * z;
  }
  target.fromArray(blended);
  return target;
}
