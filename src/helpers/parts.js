import { BufferGeometry } from '../core/BufferGeometry.js';
import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { Color } from '../math/Color.js';

/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Material } from '../materials/Material.js' */

const color = /* @__PURE__ */ new Color();

/**
 * @param {number[] | number} positions Coordinates, or how many.
 * @returns {BufferGeometry}
 */
export function outline(positions) {
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
}

/**
 * The twelve edges of the cube from -1 to 1.
 *
 * @returns {BufferGeometry}
 */
export function cubeOutline() {
  const ring = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ];
  const around = (/** @type {number} */ first) =>
    ring.flatMap((_, i) => [first + i, first + ((i + 1) % 4)]);
  return outline([1, -1].flatMap((z) => ring.flatMap(([x, y]) => [x, y, z]))).setIndex([
    ...around(0),
    ...around(4),
    ...ring.flatMap((_, i) => [i, i + 4]),
  ]);
}

/**
 * Sets the color of every vertex.
 *
 * @param {BufferGeometry} geometry
 * @param {(vertex: number) => ColorRepresentation} colorOf
 * @returns {BufferGeometry}
 */
export function paint(geometry, colorOf) {
  const { attributes } = geometry;
  const { count } = attributes.position;
  attributes.color ??= new Float32BufferAttribute(count * 3, 3);
  for (let i = 0; i < count; i++) {
    const { r, g, b } = color.set(colorOf(i));
    attributes.color.setXYZ(i, r, g, b);
  }
  attributes.color.needsUpdate = true;
  return geometry;
}

/**
 * Frees the geometries and materials that a helper has made.
 *
 * @param {...{ geometry: BufferGeometry, material: Material }} parts
 */
export function disposeParts(...parts) {
  for (const { geometry, material } of parts) {
    geometry.dispose();
    material.dispose();
  }
}

/**
 * Makes a helper stand wherever another object does.
 *
 * @param {Object3D} helper
 * @param {Object3D} leader
 */
export function follow(helper, leader) {
  helper.matrix = leader.matrixWorld;
  helper.matrixAutoUpdate = false;
  helper.matrixWorldNeedsUpdate = true;
}

/**
 * Clones a helper whose constructor needs arguments and makes the children.
 *
 * @template {Object3D} T
 * @param {T} helper
 * @param {boolean | undefined} recursive False leaves out the children that were added later.
 * @param {unknown[]} args
 * @returns {T}
 */
export function remake(helper, recursive, ...args) {
  /** @type {T} */
  const copy = Reflect.construct(helper.constructor, args).copy(helper, false);
  if (recursive === false) return copy;
  for (const child of helper.children.slice(copy.children.length)) copy.add(child.clone());
  return copy;
}
