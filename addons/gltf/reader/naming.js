import { list } from './checks.js';
import { hierarchyOf } from './hierarchy.js';

/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * The unique name of a node or a scene, which the first call claims.
 *
 * @param {GLTFParser} parser
 * @param {'nodes' | 'scenes'} kind
 * @param {number} index
 * @param {string} [from]
 */
export function claimName(parser, kind, index, from) {
  const { name } = parser.definition(kind, index, from);
  return name ? (parser._state.claimedNames[kind][index] ??= parser.createUniqueName(name)) : '';
}

/**
 * Gives scenes and nodes, top-down, the first claim to their names, so that a mesh never takes one.
 *
 * @param {GLTFParser} parser
 * @param {number[]} scenes
 */
export function claimNames(parser, scenes) {
  const seen = new Uint8Array(hierarchyOf(parser).parents.length);
  for (const scene of scenes) {
    claimName(parser, 'scenes', scene);
    const pointer = `/scenes/${scene}/nodes`;
    list(parser, parser.definition('scenes', scene).nodes, pointer).forEach((root, i) => {
      const from = `${pointer}/${i}`;
      for (let stack = [root], node; (node = stack.pop()) !== undefined;) {
        claimName(parser, 'nodes', node, from);
        if (seen[node]) continue;
        seen[node] = 1;
        const children = parser.definition('nodes', node).children ?? [];
        for (let c = children.length; c--;) stack.push(children[c]);
      }
    });
  }
}
