export { sources } from '../materials/glsl/library.js';
export { ONE_CHUNK } from './oneChunk.js';
