import { list } from './checks.js';

/** @import { GLTFParser } from '../GLTFParser.js' */

/** What a copy of a mesh or node counts as against the limit on decoded bytes. */
export const OBJECT_BYTES = 1024;

/**
 * What must be known of the whole node graph before any one node is built.
 *
 * @typedef {object} Hierarchy
 * @property {Int32Array} parents -1 for a root.
 * @property {Int32Array} depths 1 for a root.
 * @property {Set<number>} joints
 * @property {Set<number>} skinnedMeshes
 */

/**
 * Surveys the nodes once, refusing cycles, second parents and excessive depth.
 *
 * @param {GLTFParser} parser
 * @returns {Hierarchy}
 */
export function hierarchyOf(parser) {
  if (parser._state.hierarchy) return parser._state.hierarchy;
  const { json } = parser;
  const { length } = list(parser, json.nodes, '/nodes');
  const parents = new Int32Array(length).fill(-1);
  const depths = new Int32Array(length);
  const skinnedMeshes = new Set();
  parser.meshCache.refs = {};
  parser.cameraCache.refs = {};

  for (let i = 0; i < length; i++) {
    const { children, mesh, camera, skin } = parser.definition('nodes', i);
    parser._addNodeRef(parser.meshCache, mesh);
    parser._addNodeRef(parser.cameraCache, camera);
    if (skin !== undefined) skinnedMeshes.add(mesh);
    if (children === undefined) continue;
    list(parser, children, `/nodes/${i}/children`).forEach((child, place) => {
      const parent = Number.isInteger(child) ? parents[child] : undefined;
      if (parent !== -1 && parent !== i) {
        const pointer = `/nodes/${i}/children/${place}`;
        parser.definition('nodes', child, pointer);
        throw parser.error(
          pointer,
          `gives /nodes/${child} a second parent, or closes a cycle.`,
          'GLTF_CYCLE',
        );
      }
      parents[child] = i;
    });
  }

  // A small file can ask for many copies of a mesh with many primitives.
  for (const [mesh, uses] of Object.entries(parser.meshCache.refs)) {
    const primitives = json.meshes?.[Number(mesh)]?.primitives;
    if (Array.isArray(primitives))
      parser.reserveBytes((uses - 1) * primitives.length * OBJECT_BYTES, `/meshes/${mesh}`);
  }

  const { maxDepth } = parser.options;
  const way = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    // Climb to a node of known depth, marking the way, then number the way back down.
    let steps = 0;
    let node = i;
    for (; node >= 0 && depths[node] === 0; node = parents[node]) {
      depths[node] = -1;
      way[steps++] = node;
    }
    let depth = node < 0 ? 0 : depths[node];
    if (depth < 0)
      throw parser.error(
        `/nodes/${node}`,
        'is its own ancestor: the nodes form a cycle.',
        'GLTF_CYCLE',
      );
    while (steps--) depths[way[steps]] = ++depth;
    if (depth > maxDepth) {
      throw parser.error(
        `/nodes/${i}`,
        `lies deeper than ${maxDepth} levels. Raise the option maxDepth to allow it.`,
        'GLTF_LIMIT',
      );
    }
  }
  const joints = new Set(list(parser, json.skins, '/skins').flatMap((skin) => skin?.joints));
  return (parser._state.hierarchy = { parents, depths, joints, skinnedMeshes });
}

/**
 * Some nodes and all their descendants.
 *
 * @param {GLTFParser} parser
 * @param {number[]} roots
 * @param {string} [from]
 */
export function nodesBelow(parser, roots, from) {
  hierarchyOf(parser);
  const nodes = new Set(roots);
  for (const node of nodes) {
    for (const child of parser.definition('nodes', node, from).children ?? []) nodes.add(child);
  }
  return nodes;
}
