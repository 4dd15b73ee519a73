import { Box3 } from '../math/Box3.js';
import { Vector3 } from '../math/Vector3.js';
import { warnOnce } from '../utils/errors.js';
/** @import { Sphere } from '../math/Sphere.js' */
/** @import { BufferGeometry } from './BufferGeometry.js' */

const part = /* @__PURE__ */ new Box3();
const whole = /* @__PURE__ */ new Box3();
const vertex = /* @__PURE__ */ new Vector3();
const base = /* @__PURE__ */ new Vector3();

/**
 * @param {BufferGeometry} geometry
 * @param {Box3} box
 */
export function fitBox(geometry, box) {
  const { position } = geometry.attributes;
  if (!position) {
    box.makeEmpty();
    return;
  }
  box.setFromBufferAttribute(position);
  for (const target of geometry.morphAttributes.position ?? []) {
    part.setFromBufferAttribute(target);
    // Offsets of several targets add up, so each one widens what the others have reached.
    if (geometry.morphTargetsRelative) {
      part.min.add(box.min);
      part.max.add(box.max);
    }
    box.union(part);
  }
  if (box.min.toArray().some(Number.isNaN)) {
    warnOnce(
      `${geometry.type} "${geometry.name}" has NaN among its positions, so it has no bounds.`,
    );
  }
}

/**
 * Centers a sphere on the bounding box, and lets it reach the farthest vertex.
 *
 * @param {BufferGeometry} geometry
 * @param {Sphere} sphere
 */
export function fitSphere(geometry, sphere) {
  const { position } = geometry.attributes;
  if (!position) return;
  fitBox(geometry, whole);
  const center = whole.getCenter(sphere.center);
  let reach = 0;
  for (const source of [position, ...(geometry.morphAttributes.position ?? [])]) {
    const isOffset = geometry.morphTargetsRelative && source !== position;
    for (let i = 0; i < source.count; i++) {
      vertex.fromBufferAttribute(source, i);
      if (isOffset) vertex.add(base.fromBufferAttribute(position, i));
      reach = Math.max(reach, vertex.distanceToSquared(center));
    }
  }
  sphere.radius = Math.sqrt(reach);
}
