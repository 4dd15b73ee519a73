import { mirrors } from '../tables/ObjectTable.js';

/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */

/** @type {WeakMap<BufferAttribute, { version: number, edges: number[] }>} */
const known = /* @__PURE__ */ new WeakMap();

/**
 * The instances at which handedness changes, starting from right-handed. Winding is fixed for a
 * draw call, so each run between two of them is drawn apart.
 *
 * @param {BufferAttribute} matrices
 */
export function mirroredRuns(matrices) {
  let runs = known.get(matrices);
  if (!runs) known.set(matrices, (runs = { version: -1, edges: [] }));
  const { array, count, version } = matrices;
  const { edges } = runs;
  if (runs.version === version || !array) return edges;
  runs.version = version;
  edges.length = 0;
  for (let i = 0; i < count; i++) {
    if (mirrors(array, i * 16) !== (edges.length % 2 === 1)) edges.push(i);
  }
  return edges;
}
