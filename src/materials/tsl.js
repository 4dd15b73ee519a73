export { uv, vertexColor } from '../nodes/accessors/attributes.js';
export {
  cameraFar,
  cameraNear,
  cameraPosition,
  cameraProjectionMatrix,
  cameraProjectionMatrixInverse,
  cameraViewMatrix,
  cameraWorldMatrix,
} from '../nodes/accessors/camera.js';
export { faceDirection } from '../nodes/accessors/facing.js';
export { normalGeometry, normalLocal } from '../nodes/accessors/geometryNormal.js';
export {
  materialColor,
  materialEmissive,
  materialMetalness,
  materialOpacity,
  materialRoughness,
} from '../nodes/accessors/material.js';
export {
  modelNormalMatrix,
  modelPosition,
  modelScale,
  modelViewMatrix,
  modelWorldMatrix,
  transformNormalToView,
} from '../nodes/accessors/model.js';
export {
  clearcoatNormalView,
  matcapUV,
  normalView,
  normalWorld,
} from '../nodes/accessors/normal.js';
export { bumpMap, materialNormal, normalMap } from '../nodes/accessors/normalMap.js';
export {
  modelViewProjection,
  positionGeometry,
  positionLocal,
  positionView,
  positionViewDirection,
  positionWorld,
  positionWorldDirection,
} from '../nodes/accessors/position.js';
export * from '../nodes/accessors/shading.js';
export {
  bitangentView,
  bitangentWorld,
  tangentLocal,
  tangentView,
  tangentWorld,
} from '../nodes/accessors/tangent.js';
export { output } from '../nodes/display/output.js';
export { outputStruct } from './OutputStructNode.js';
export { BRDF_GGX, BRDF_Lambert, F_Schlick } from './models/reflectance.js';
