export { buildWgsl } from '../materials/glsl/webgpu/buildWgsl.js';
export { ONE_CHUNK } from './oneChunk.js';
