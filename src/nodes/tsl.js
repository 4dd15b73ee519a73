export { colorSpaceToWorking, renderOutput, workingToColorSpace } from './display/colorSpace.js';
export { densityFogFactor, fog, rangeFogFactor } from './display/fog.js';
export { pmremTexture } from './display/PMREMNode.js';
export { equirectUV } from './display/surroundings.js';
export { toneMapping, toneMappingExposure } from './display/toneMapping.js';
export { attribute } from './inputs/attribute.js';
export {
  drawIndex,
  frontFacing,
  instanceIndex,
  screenCoordinate,
  vertexIndex,
} from './inputs/builtins.js';
export { uniform, uniformArray } from './inputs/uniform.js';
export * from './language/constructors.js';
export * from './language/flow.js';
export { Fn } from './language/Fn.js';
export * from './language/math.js';
export * from './language/operators.js';
export * from './language/variables.js';
export { texture, texture3D, textureLoad, textureSize } from './textures/texture.js';
export * from './inputs/screen.js';
export * from './compute/atomics.js';
export * from './compute/buffers.js';
export { storageTexture, textureStore } from './compute/StorageTextureNode.js';
export {
  compute,
  globalId,
  invocationLocalIndex,
  invocationSubgroupIndex,
  localId,
  numWorkgroups,
  storageBarrier,
  subgroupAdd,
  subgroupIndex,
  subgroupSize,
  workgroupArray,
  workgroupBarrier,
  workgroupId,
} from './compute/workgroups.js';
export { instancedBufferAttribute } from './inputs/bufferAttribute.js';
export { reference } from './inputs/reference.js';
export {
  bitcast,
  floatBitsToInt,
  floatBitsToUint,
  intBitsToFloat,
  packHalf2x16,
  packSnorm2x16,
  packUnorm2x16,
  uintBitsToFloat,
  unpackHalf2x16,
  unpackSnorm2x16,
  unpackUnorm2x16,
} from './language/bits.js';
export { glslFn, wgslFn } from './language/native.js';
export { struct } from './language/struct.js';
export * from './library/colors.js';
export * from './library/noise.js';
export * from './library/patterns.js';
export { cubeTexture, reflectVector, refractVector } from './textures/cubeTexture.js';
export { triplanarTexture } from './textures/triplanar.js';
