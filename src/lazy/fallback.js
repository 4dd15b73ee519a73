export { FallbackBackend } from '../renderers/backend/webgl/FallbackBackend.js';
export { ONE_CHUNK } from './oneChunk.js';
