import { list } from './checks.js';
import { hierarchyOf } from './hierarchy.js';

/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * The unique name of a node or a scene, which the first call claims.
 *
 * @param {GLTFParser} parser
 * @param {'nodes' | 'scenes'} kind
 * @param {number} index
 */
export function claimName(parser, kind, index) {
  const { name } = parser.definition(kind, index);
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
    /** @type {number[]} */
    const stack = [];
    list(parser, parser.definition('scenes', scene).nodes, pointer).forEach((root, i) => {
      if (!Number.isInteger(root) || seen[root] === undefined)
        parser.definition('nodes', root, `${pointer}/${i}`);
      for (
        let node = /** @type {number | undefined} */ (root);
        node !== undefined;
        node = stack.pop()
      ) {
        if (seen[node]) continue;
        seen[node] = 1;
        claimName(parser, 'nodes', node);
        const { children } = parser.definition('nodes', node);
        for (let c = children?.length ?? 0; children && c--;) stack.push(children[c]);
      }
    });
  }
}
