export { AnimationLoader } from './AnimationLoader.js';
export { BufferGeometryLoader } from './BufferGeometryLoader.js';
export { Cache } from './Cache.js';
export { CompressedTextureLoader } from './CompressedTextureLoader.js';
export { CubeTextureLoader } from './CubeTextureLoader.js';
export * from './DataTextureLoader.js';
export * from './FileLoader.js';
export { ImageBitmapLoader } from './ImageBitmapLoader.js';
export { ImageLoader } from './ImageLoader.js';
export { Loader } from './Loader.js';
export { LoaderUtils } from './LoaderUtils.js';
export * from './LoadingManager.js';
export { MaterialLoader } from './MaterialLoader.js';
export * from './ObjectLoader.js';
export { TextureLoader } from './TextureLoader.js';
export { NodeLoader } from './nodes/NodeLoader.js';
export { NodeMaterialLoader } from './nodes/NodeMaterialLoader.js';
export { NodeObjectLoader } from './nodes/NodeObjectLoader.js';

/** @typedef {import('./CompressedTextureLoader.js').CompressedTextureData} CompressedTextureData */
