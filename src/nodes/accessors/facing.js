import { BackSide } from '../../constants.js';
import { frontFacing } from '../inputs/builtins.js';
import { float } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { select } from '../language/operators.js';

/** @import { Node } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

/**
 * -1 on the back faces of a double-sided material, otherwise 1.
 *
 * @type {Node<'float'>}
 */
export const faceDirection = /* @__PURE__ */ shared(
  () => select(frontFacing, float(1), float(-1)),
  'faceDirection',
);

/** @param {NodeFrame} frame */
const readBackSide = (frame) => frame.pass.side === BackSide;

/**
 * 1 where the viewer sees the side that the normals point out of, else -1.
 *
 * @type {Node<'float'>}
 */
export const outwardSign = /* @__PURE__ */ shared((builder) => {
  if (builder.shaderStage !== 'fragment') return float(1);
  return builder.watch('render', readBackSide) ? faceDirection.negate() : faceDirection;
}, 'outwardSign');
