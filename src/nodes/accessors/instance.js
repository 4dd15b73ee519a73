import { attributeInput } from '../inputs/attribute.js';
import { varying } from '../language/variables.js';

/** @import { InstancedMesh } from '../../objects/InstancedMesh.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

const POINTS = 1;
const INSTANCED = 2;
const INSTANCE_COLORS = 4;

/** @param {InstancedMesh & { isPoints?: boolean }} object */
const readKind = (object) =>
  object.isPoints
    ? POINTS
    : object.isInstancedMesh
      ? INSTANCED | (object.instanceColor ? INSTANCE_COLORS : 0)
      : 0;

/**
 * Whether the object is a `Points`, whose vertices are drawn as instances of a quad.
 *
 * @param {NodeBuilder} builder
 */
export const drawsPoints = (builder) => builder.watch('object', readKind) === POINTS;

const matrices = /* @__PURE__ */ attributeInput(
  'mat4',
  (object) => /** @type {InstancedMesh} */ (object).instanceMatrix,
  'instanceMatrix',
  true,
);
const colors = /* @__PURE__ */ attributeInput(
  'vec3',
  (object) =>
    /** @type {NonNullable<InstancedMesh['instanceColor']>} */ (
      /** @type {InstancedMesh} */ (object).instanceColor
    ),
  'instanceColor',
  true,
);

/**
 * The matrix of the instance being drawn, or null if there is none.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'mat4'> | null}
 */
export const instanceMatrix = (builder) =>
  builder.watch('object', readKind) & INSTANCED ? matrices : null;

/**
 * The color of the instance being drawn, or null if there is none.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'vec3'> | null}
 */
export const instanceColor = (builder) =>
  builder.watch('object', readKind) & INSTANCE_COLORS ? varying(colors, 'instanceTint') : null;
