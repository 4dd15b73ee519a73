export { colorSpaceToWorking, renderOutput, workingToColorSpace } from './display/colorSpace.js';
export { densityFogFactor, fog, rangeFogFactor } from './display/fog.js';
export { pmremTexture } from './display/PMREMNode.js';
export { equirectUV } from './display/surroundings.js';
export { toneMapping, toneMappingExposure } from './display/toneMapping.js';
export { attribute } from './inputs/attribute.js';
export {
  frontFacing,
  instanceIndex,
  modelWorldMatrix,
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
