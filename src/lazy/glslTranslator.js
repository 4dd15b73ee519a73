export { buildWgsl } from '../materials/glsl/webgpu/buildWgsl.js';
export { translateCurve } from '../materials/glsl/webgpu/translateCurve.js';
export { ONE_CHUNK } from './oneChunk.js';
