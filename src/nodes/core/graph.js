// Walks over nodes and their children, without recursion, since a graph may be of any depth.

import { createError } from '../../utils/errors.js';
/** @import { Node } from './Node.js' */

/** @typedef {{ property: string, index?: number | string, childNode: Node }} NodeChild */

/**
 * @param {unknown} value
 * @returns {value is Node}
 */
export function isNode(value) {
  return /** @type {Node | null} */ (value)?.isNode === true;
}

/**
 * Whether a node has an update method that runs.
 *
 * @param {Node} node
 */
export const isUpdated = (node) =>
  node.getUpdateType() !== 'none' ||
  node.getUpdateBeforeType() !== 'none' ||
  node.getUpdateAfterType() !== 'none';

/**
 * Finds the nodes in an object's public properties, and in the arrays and plain objects there.
 *
 * @param {object} owner
 */
export function findChildren(owner) {
  /** @type {NodeChild[]} */
  const children = [];
  for (const [property, value] of Object.entries(owner)) {
    if (typeof value !== 'object' || value === null || property[0] === '_') continue;
    if (isNode(value)) children.push({ property, childNode: value });
    else if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) {
      for (const [key, childNode] of Object.entries(value)) {
        const index = Array.isArray(value) ? Number(key) : key;
        if (isNode(childNode)) children.push({ property, index, childNode });
      }
    }
  }
  return children;
}

/** @param {Node} node */
export function cycleError(node) {
  const name = node.name ? ` "${node.name}"` : '';
  return createError(
    'NODE_CYCLE',
    `The graph has a cycle: a ${node.type}${name} depends on itself.`,
  );
}

/**
 * Lists each node under `root` once, children before their parents.
 *
 * @param {Node} root
 * @param {(node: Node) => boolean | void} enter Called parents first; false leaves a node out.
 */
export function walk(root, enter) {
  /** @type {Node[]} */
  const order = [];
  /** @type {Map<Node, boolean>} */
  const finished = new Map();
  /** @type {[Node, Iterator<Node>][]} */
  const path = [];
  /** @param {Node} node */
  const visit = (node) => {
    if (finished.get(node) === false) throw cycleError(node);
    if (finished.has(node) || enter(node) === false) return;
    finished.set(node, false);
    path.push([node, node.getChildren()]);
  };
  visit(root);
  while (path.length) {
    const [node, children] = path[path.length - 1];
    const next = children.next();
    if (!next.done) visit(next.value);
    else {
      path.pop();
      finished.set(node, true);
      order.push(node);
    }
  }
  return order;
}
