// Makes a node of a value that the GPU or the renderer gives. `builtins.js` has the public ones.

import { createError } from '../../utils/errors.js';
import { operation } from '../core/Node.js';
import { shared } from '../language/context.js';
import { fixedRule } from '../rules/values.js';
/** @import { NodeType } from '../../../types/nodes.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * A value of some stages. The fragment stage gets one of the vertex stage through a varying.
 *
 * @template {NodeType} T
 * @param {string} name
 * @param {T} type
 * @param {string} stages
 * @param {(builder: NodeBuilder) => string} spell
 * @returns {Node<T>}
 */
export function builtin(name, type, stages, spell) {
  const rule = fixedRule(type, [], (args, data, builder) => spell(builder), { isInput: true });
  const node = operation('builtin', [], '', rule).setName(name);
  return shared(({ shaderStage }) => {
    if (stages.includes(shaderStage)) return node;
    if (shaderStage === 'fragment' && stages.includes('vertex')) return node.toVarying(name);
    throw createError('NODE_STAGE', `${name} does not exist in the ${shaderStage} stage.`);
  }, name);
}

/** The object's first row in the table of entries. */
export const objectEntry = /* @__PURE__ */ builtin('entry', 'uint', 'vertex', (builder) =>
  builder._dialect.entryIndex(),
);
