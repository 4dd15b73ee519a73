export {
  deepCloneAttribute,
  deinterleaveAttribute,
  deinterleaveGeometry,
  estimateBytesUsed,
  interleaveAttributes,
} from './geometry/layout.js';
export { mergeAttributes, mergeGeometries, mergeGroups } from './geometry/merge.js';
export { computeMorphedAttributes } from './geometry/morphed.js';
export { computeMikkTSpaceTangents } from './geometry/tangents.js';
export { toTrianglesDrawMode } from './geometry/triangles.js';
export { mergeVertices, toCreasedNormals } from './geometry/weld.js';
