import { attribute } from '../inputs/attribute.js';
import { vec3 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { cross, dFdx, dFdy, normalize } from '../language/math.js';
import { varying } from '../language/variables.js';
import { geometryOf } from './attributes.js';
import { outwardSign } from './facing.js';
import { materialOf } from './materialInputs.js';
import { transformNormalToView } from './model.js';
import { interpolated, positionView } from './position.js';

/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * The geometry's `normal` attribute, unchanged.
 *
 * @type {Node<'vec3'>}
 */
export const normalGeometry = /* @__PURE__ */ shared(
  (builder) =>
    geometryOf(builder).attributes.normal ? attribute('normal', 'vec3') : vec3(0, 1, 0),
  'normalGeometry',
);

/**
 * The vertex normal in the object's space, after morphing, skinning and instancing.
 *
 * @type {Node<'vec3'>}
 */
export const normalLocal = /* @__PURE__ */ varying(normalGeometry, 'normalLocal');

const vertexNormalView = /* @__PURE__ */ interpolated('vertexNormalView', () =>
  transformNormalToView(normalLocal),
);

/**
 * Whether normals come from the triangles' planes, by choice or for want of an attribute.
 *
 * @param {NodeBuilder} builder
 */
export function isFlatShaded(builder) {
  const { flatShading, wireframe } = materialOf(builder);
  return (
    builder.shaderStage === 'fragment' &&
    !wireframe &&
    (flatShading || !geometryOf(builder).attributes.normal)
  );
}

/**
 * The view-space normal of the visible side, before any map tilts it.
 *
 * @type {Node<'vec3'>}
 */
export const surfaceNormal = /* @__PURE__ */ shared((builder) => {
  if (isFlatShaded(builder)) return normalize(cross(dFdx(positionView), dFdy(positionView)));
  return normalize(vertexNormalView).mul(outwardSign);
}, 'surfaceNormal');
