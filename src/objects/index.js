export { Bone } from './Bone.js';
export { Group } from './Group.js';
export { InstancedMesh } from './InstancedMesh.js';
export { LOD } from './LOD.js';
export { Line } from './Line.js';
export { LineLoop } from './LineLoop.js';
export { LineSegments } from './LineSegments.js';
export { Mesh } from './Mesh.js';
export { Points } from './Points.js';
export { Skeleton } from './Skeleton.js';
export { SkinnedMesh } from './SkinnedMesh.js';
export { Sprite } from './Sprite.js';

/** @typedef {import('./LOD.js').LODLevel} LODLevel */
