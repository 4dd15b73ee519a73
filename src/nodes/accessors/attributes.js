import { attribute } from '../inputs/attribute.js';
import { vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { varying } from '../language/variables.js';

/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

/** @type {Node<'vec2'>[]} */
const uvSets = [];

/**
 * The geometry's texture coordinates.
 *
 * @param {number} [index] 0 reads `uv`, 1 reads `uv1`, and so on.
 * @returns {Node<'vec2'>}
 */
export function uv(index = 0) {
  return (uvSets[index] ??= attribute(index > 0 ? `uv${index}` : 'uv', 'vec2'));
}

/** @param {BufferGeometry} geometry */
const readAttributes = ({ attributes, morphAttributes }) =>
  (attributes.normal ? 1 : 0) |
  (attributes.tangent ? 2 : 0) |
  (attributes.color ? 4 : 0) |
  (attributes.uv ? 8 : 0) |
  (attributes.skinIndex && attributes.skinWeight ? 16 : 0) |
  (morphAttributes.position?.length ? 32 : 0) |
  (morphAttributes.normal?.length ? 64 : 0) |
  (morphAttributes.color?.length ? 128 : 0) |
  (attributes.position ? 256 : 0);

/**
 * The geometry, with the presence of its standard attributes and morph targets watched.
 *
 * @param {NodeBuilder} builder
 * @returns {BufferGeometry}
 */
export function geometryOf(builder) {
  builder.watch('geometry', readAttributes);
  return builder.subject('geometry');
}

/**
 * The vertex color, which morph targets assign to.
 *
 * @type {Node<'vec4'>}
 */
export const colorLocal = /* @__PURE__ */ varying(
  /* @__PURE__ */ shared((builder) =>
    geometryOf(builder).attributes.color ? attribute('color', 'vec4') : vec4(1),
  ),
  'vertexColor',
);

/**
 * One of the geometry's sets of colors with alpha, or white if it lacks that set.
 *
 * @param {number} [index] 0 reads `color`, 1 reads `color1`, and so on.
 * @returns {Node<'vec4'>}
 */
export function vertexColor(index = 0) {
  // A saved graph holds only nodes, so there the index is a constant.
  const set = /** @type {{ value?: number }} */ (Object(index)).value ?? index;
  if (!(set > 0)) return colorLocal;
  const name = `color${set}`;
  return shared(
    (builder) => (builder.hasGeometryAttribute(name) ? attribute(name, 'vec4') : vec4(1)),
    'vertexColor',
    [set],
  );
}
