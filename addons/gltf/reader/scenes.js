import { Group, Skeleton } from 'trefoil3d';
import { after, all } from '../maybe.js';
import { list } from './checks.js';
import { hierarchyOf, OBJECT_BYTES } from './hierarchy.js';
import { claimName } from './naming.js';
import { isSkinned } from './nodes.js';
import { assignName, assignUserData } from './userData.js';

/** @import { Bone, Object3D } from 'trefoil3d' */
/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * Clones an object with its associations.
 *
 * @template {Object3D} T
 * @param {GLTFParser} parser
 * @param {T} object
 * @param {Map<Object3D, Object3D>} [clones] Filled with the clone of each descendant.
 */
export function cloneTracked(parser, object, clones) {
  const clone = object.clone();
  /** @type {Object3D[]} */
  const pairs = [object, clone];
  for (let at = 0; at < pairs.length; at += 2) {
    const source = pairs[at];
    const copy = pairs[at + 1];
    const origin = parser.associations.get(source);
    if (origin) parser.associations.set(copy, { ...origin });
    clones?.set(source, copy);
    const { target } = /** @type {{ target?: Object3D }} */ (source);
    source.children.forEach((child, i) => {
      pairs.push(child, copy.children[i]);
      // A light aims at its own child.
      if (child === target) Object.assign(copy, { target: copy.children[i] });
    });
  }
  return clone;
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export function readScene(parser, index) {
  const def = parser.definition('scenes', index);
  const pointer = `/scenes/${index}/nodes`;
  const { parents } = hierarchyOf(parser);
  const { rootOwners } = parser._state;
  const scene = new Group();
  assignName(parser, scene, def.name, claimName(parser, 'scenes', index));
  assignUserData(parser, scene, def);
  const roots = [...new Set(list(parser, def.nodes, pointer))];
  const requests = roots.map((node, i) => {
    if (!rootOwners.has(node)) rootOwners.set(node, index);
    const isKnown = Number.isInteger(node) && node in parents;
    return parser._need('node', node, isKnown ? pointer : `${pointer}/${i}`);
  });
  return after(all(requests), (objects) => {
    // An object has one parent, so a node that belongs elsewhere is cloned, skeleton and all.
    /** @type {Map<Object3D, Object3D>} */
    const clones = new Map();
    objects.forEach((object, i) => {
      const isOurs = rootOwners.get(roots[i]) === index;
      if (!isOurs) object?.traverse(() => parser.reserveBytes(OBJECT_BYTES, pointer));
      if (parents[roots[i]] >= 0)
        parser.warn(
          `${pointer}/${i}`,
          `/nodes/${roots[i]} is not a root, and is left to its parent.`,
        );
      else if (object) scene.add(isOurs ? object : cloneTracked(parser, object, clones));
    });
    for (const clone of clones.values()) {
      if (!isSkinned(clone) || !clone.skeleton) continue;
      const { bones, boneInverses } = clone.skeleton;
      const own = bones.map((bone) => /** @type {Bone} */ (clones.get(bone) ?? bone));
      clone.bind(new Skeleton(own, boneInverses), clone.bindMatrix);
    }
    return scene;
  });
}
