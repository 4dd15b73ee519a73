import { createError } from '../../utils/errors.js';
import { isNode } from '../core/graph.js';
import { SHAPES, componentCount, plainType } from '../core/typeNames.js';
import { createValue, requireValueType } from '../core/values.js';
import { UniformNode } from './UniformNode.js';
/** @import { Signatures } from '../../../types/nodeFunctions.js' */
/** @import { ArrayType, NamedType, TypeName } from '../../../types/nodes.js' */
/** @import { ConstNode } from '../core/ConstNode.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */
/** @import { InputScope } from '../core/ShaderBuild.js' */

/**
 * A uniform that is read from what is being drawn, so that one shader serves many materials.
 *
 * @template {TypeName} N
 * @template {number} [Count=0]
 * @param {InputScope} scope How often it may change.
 * @param {N} type
 * @param {(frame: NodeFrame) => unknown} get
 * @param {string} [name]
 * @param {Count} [count] Makes it an array.
 * @returns {Node<Count extends 0 ? NamedType<N> : ArrayType<N>>}
 */
export function input(scope, type, get, name = '', count) {
  const node = new UniformNode(null, type);
  node.name = name;
  node._scope = scope;
  node._get = get;
  node._count = count ?? 0;
  return /** @type {never} */ (node);
}

/**
 * Makes a value that JavaScript may change through `.value`. A type alone starts it at zero.
 *
 * @example
 * import { positionLocal, uniform } from 'trefoil3d/tsl';
 *
 * const size = uniform(1);
 * const scaled = positionLocal.mul(size);
 * size.value = 2;
 * @type {Signatures['uniform']}
 */
export const uniform = (/** @type {unknown} */ value, /** @type {string | null} */ type = null) => {
  if (typeof value === 'string' && SHAPES.has(plainType(value))) {
    type = value;
    value = createValue(type, Array(componentCount(plainType(type))).fill(0));
  } else if (isNode(value) && 'isConstNode' in value) {
    type ??= value.nodeType;
    value = /** @type {ConstNode} */ (value).value;
  }
  return /** @type {never} */ (
    new UniformNode(value, type ?? requireValueType(value, 'uniform()'))
  );
};

/**
 * Makes an array of uniforms, read with `element()`. Its values may change, but not its length.
 *
 * @type {Signatures['uniformArray']}
 */
export const uniformArray = (
  /** @type {ArrayLike<unknown>} */ values,
  /** @type {string | null} */ type = null,
) => {
  if (!values?.length) throw createError('NODE_TYPE', 'uniformArray() needs at least one value.');
  const node = new UniformNode(values, type ?? requireValueType(values[0], 'uniformArray()'));
  node._count =
    typeof values[0] === 'object'
      ? values.length
      : values.length / componentCount(plainType(node.nodeType));
  return /** @type {never} */ (node);
};
