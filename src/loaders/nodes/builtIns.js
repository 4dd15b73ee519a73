// The nodes, and the functions that make them, which saved graphs refer to by name.

import { vertexColor } from '../../nodes/accessors/attributes.js';
import {
  cameraFar,
  cameraNear,
  cameraPosition,
  cameraProjectionMatrix,
  cameraProjectionMatrixInverse,
  cameraViewMatrix,
  cameraWorldMatrix,
} from '../../nodes/accessors/camera.js';
import { faceDirection } from '../../nodes/accessors/facing.js';
import { normalGeometry, normalLocal } from '../../nodes/accessors/geometryNormal.js';
import {
  materialColor,
  materialEmissive,
  materialMetalness,
  materialOpacity,
  materialRoughness,
} from '../../nodes/accessors/material.js';
import {
  modelNormalMatrix,
  modelPosition,
  modelScale,
  modelViewMatrix,
  modelWorldMatrix,
} from '../../nodes/accessors/model.js';
import {
  clearcoatNormalView,
  matcapUV,
  normalView,
  normalWorld,
} from '../../nodes/accessors/normal.js';
import { materialNormal } from '../../nodes/accessors/normalMap.js';
import {
  modelViewProjection,
  positionGeometry,
  positionLocal,
  positionView,
  positionViewDirection,
  positionWorld,
  positionWorldDirection,
} from '../../nodes/accessors/position.js';
import {
  bitangentView,
  bitangentWorld,
  tangentLocal,
  tangentView,
  tangentWorld,
} from '../../nodes/accessors/tangent.js';
import {
  globalId,
  invocationLocalIndex,
  invocationSubgroupIndex,
  localId,
  numWorkgroups,
  subgroupIndex,
  subgroupSize,
  workgroupId,
} from '../../nodes/compute/workgroups.js';
import { toneMappingExposure } from '../../nodes/display/toneMapping.js';
import {
  drawIndex,
  frontFacing,
  instanceIndex,
  screenCoordinate,
  vertexIndex,
} from '../../nodes/inputs/builtins.js';
import { deltaTime, frameId, screenSize, screenUV, time } from '../../nodes/inputs/screen.js';
import {
  mx_fractal_noise_float,
  mx_noise_float,
  mx_noise_vec3,
} from '../../nodes/library/noise.js';
import { rotate } from '../../nodes/library/patterns.js';
import { reflectVector, refractVector } from '../../nodes/textures/cubeTexture.js';

/** @type {Record<string, unknown>} */
export const BUILT_INS = {
  bitangentView,
  bitangentWorld,
  cameraFar,
  cameraNear,
  cameraPosition,
  cameraProjectionMatrix,
  cameraProjectionMatrixInverse,
  cameraViewMatrix,
  cameraWorldMatrix,
  clearcoatNormalView,
  deltaTime,
  drawIndex,
  faceDirection,
  frameId,
  frontFacing,
  globalId,
  instanceIndex,
  invocationLocalIndex,
  invocationSubgroupIndex,
  localId,
  matcapUV,
  materialColor,
  materialEmissive,
  materialMetalness,
  materialNormal,
  materialOpacity,
  materialRoughness,
  modelNormalMatrix,
  modelPosition,
  modelScale,
  modelViewMatrix,
  modelViewProjection,
  modelWorldMatrix,
  mx_fractal_noise_float,
  mx_noise_float,
  mx_noise_vec3,
  normalGeometry,
  normalLocal,
  normalView,
  normalWorld,
  numWorkgroups,
  positionGeometry,
  positionLocal,
  positionView,
  positionViewDirection,
  positionWorld,
  positionWorldDirection,
  reflectVector,
  refractVector,
  rotate,
  screenCoordinate,
  screenSize,
  screenUV,
  subgroupIndex,
  subgroupSize,
  tangentLocal,
  tangentView,
  tangentWorld,
  time,
  toneMappingExposure,
  vertexColor,
  vertexIndex,
  workgroupId,
};
