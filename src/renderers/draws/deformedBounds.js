// An object's bounds are those of its first pose. Before one that bones or morph targets move is
// culled, it gets a second test here, which errs only toward drawing.
import { Matrix4 } from '../../math/Matrix4.js';
import { Sphere } from '../../math/Sphere.js';
import { Vector3 } from '../../math/Vector3.js';
import { bufferOf } from './GeometryRecord.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Attribute } from '../backend/Backend.js'
 * @import { SceneObject } from '../scene/records.js'
 */

const local = /* @__PURE__ */ new Sphere();
const moved = /* @__PURE__ */ new Sphere();
const toWorld = /* @__PURE__ */ new Matrix4();
const matrix = /* @__PURE__ */ new Matrix4();
const offset = /* @__PURE__ */ new Vector3();
const base = /* @__PURE__ */ new Vector3();

/** @type {WeakMap<Attribute, { version: number, from: Attribute | null, reach: number }>} */
const reaches = /* @__PURE__ */ new WeakMap();

/**
 * How far a morph target at full weight moves a vertex, at most.
 *
 * @param {BufferGeometry} geometry
 * @param {Attribute} target
 */
function reachOf({ attributes, morphTargetsRelative }, target) {
  const from = morphTargetsRelative ? null : attributes.position;
  const version = bufferOf(target).version + (from ? bufferOf(from).version : 0);
  const known = reaches.get(target);
  if (known?.version === version && known.from === from) return known.reach;
  let most = 0;
  for (let i = 0; i < target.count; i++) {
    offset.fromBufferAttribute(target, i);
    if (from) offset.sub(base.fromBufferAttribute(from, i));
    most = Math.max(most, offset.lengthSq() || 0);
  }
  reaches.set(target, { version, from, reach: Math.sqrt(most) });
  return Math.sqrt(most);
}

/**
 * A bit for each plane that `local` lies wholly outside of, under a transform.
 *
 * @param {Matrix4} transform To world space.
 * @param {Float64Array} planes
 * @param {Vector3} origin What the planes are measured from.
 */
function planesOutside(transform, planes, origin) {
  const { center, radius } = moved.copy(local).applyMatrix4(transform);
  const { x, y, z } = center.sub(origin);
  let outside = 0;
  for (let p = 0; p < 24; p += 4) {
    const distance = planes[p] * x + planes[p + 1] * y + planes[p + 2] * z + planes[p + 3];
    if (distance < -radius) outside |= 1 << (p / 4);
  }
  return outside;
}

/**
 * Whether bones or morph targets may have carried a part of an object into a frustum.
 *
 * @param {SceneObject} object
 * @param {Float64Array} planes
 * @param {Vector3} origin What the planes are measured from.
 */
export function mayReachInto(object, planes, origin) {
  const {
    geometry,
    morphTargetInfluences: weights,
    skeleton,
    bindMatrix,
    bindMatrixInverse,
  } = object;
  const targets = geometry.morphAttributes.position ?? [];
  let growth = 0;
  for (let i = 0; i < targets.length; i++) {
    if (weights?.[i]) growth += Math.abs(weights[i]) * reachOf(geometry, targets[i]);
  }
  // Each instance has a scale, and may have weights, of its own.
  if (object.isInstancedMesh)
    return growth > 0 || (targets.length > 0 && Boolean(object.morphTexture));
  if (growth === 0 && !skeleton) return false;
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  if (!geometry.boundingSphere) return true;
  local.copy(geometry.boundingSphere).radius += growth;
  if (!skeleton || !bindMatrix || !bindMatrixInverse) {
    return planesOutside(object.matrixWorld, planes, origin) === 0;
  }

  // A vertex is a mean of where its bones would each take it, so it is outside any plane that they all are.
  toWorld.multiplyMatrices(object.matrixWorld, bindMatrixInverse);
  local.applyMatrix4(bindMatrix);
  const { bones, boneInverses } = skeleton;
  let outside = 63;
  for (let i = 0; i < bones.length && outside !== 0; i++) {
    matrix.copy(toWorld);
    if (bones[i]) matrix.multiply(bones[i].matrixWorld);
    outside &= planesOutside(matrix.multiply(boneInverses[i]), planes, origin);
  }
  return outside === 0;
}
