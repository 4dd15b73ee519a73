// Finds out whether the graphs in a material's slots could use the shading variables.
import { isNode } from '../../nodes/core/graph.js';
import { Node } from '../../nodes/core/Node.js';
import { AttributeNode } from '../../nodes/inputs/attribute.js';
import { UniformNode } from '../../nodes/inputs/UniformNode.js';
import { CallNode } from '../../nodes/language/CallNode.js';
import { AccessorNode } from '../../nodes/language/context.js';
import { TextureNode } from '../../nodes/textures/TextureNode.js';

/** @import { OperationNode } from '../../nodes/core/Node.js' */
/** @import { NodeMaterial } from '../NodeMaterial.js' */

/**
 * Whether a node is no variable, and is made of nothing but its children and the engine's inputs.
 * A function's body or a program's own node class might do anything.
 *
 * @param {Node} node
 */
function isPlain(node) {
  if (/** @type {OperationNode} */ (node).op === 'property') return false;
  if (node._redefines('generate') || node._redefines('build')) return false;
  // The engine's shader functions, unlike an `Fn`, work on their arguments alone.
  if (node.constructor === CallNode)
    return Boolean(/** @type {CallNode} */ (node)._definition.layout);
  // An accessor with a name lists the nodes that it was made from, so that it can be saved.
  if (node.setup === AccessorNode.prototype.setup) return node.name !== '';
  return [Node, UniformNode, AttributeNode, TextureNode].some(
    ({ prototype }) => node.setup === prototype.setup,
  );
}

/**
 * The nodes in a material's slots, also in those that a subclass has made accessors.
 *
 * @param {NodeMaterial} material
 * @returns {Node[]}
 */
export function graphsOf(material) {
  const graphs = Object.values(material).filter(isNode);
  let owner = Object.getPrototypeOf(material);
  // The engine's own classes have no such accessors.
  for (
    ;
    owner && !Object.hasOwn(owner.constructor, '_stock');
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const value = name.endsWith('Node') && Reflect.get(material, name);
      if (isNode(value)) graphs.push(value);
    }
  }
  return graphs;
}

/**
 * Whether a graph may read or assign a shading variable.
 *
 * @param {Node} graph
 */
export function mayObserve(graph) {
  let isFound = false;
  graph.traverse((node) => {
    isFound ||= !isPlain(node);
  });
  return isFound;
}
