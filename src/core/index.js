export * from '../../types/events.js';
export * from '../../types/json.js';
export * from '../utils/standIns.js';
export { BufferAttribute } from './BufferAttribute.js';
export * from './BufferGeometry.js';
export { Clock } from './Clock.js';
export { Controls } from './Controls.js';
export { EventDispatcher } from './EventDispatcher.js';
export { IndirectStorageBufferAttribute } from './IndirectStorageBufferAttribute.js';
export { InstancedBufferAttribute } from './InstancedBufferAttribute.js';
export { InstancedBufferGeometry } from './InstancedBufferGeometry.js';
export { InstancedInterleavedBuffer } from './InstancedInterleavedBuffer.js';
export { InterleavedBuffer } from './InterleavedBuffer.js';
export { InterleavedBufferAttribute } from './InterleavedBufferAttribute.js';
export { Layers } from './Layers.js';
export { Object3D } from './Object3D.js';
export * from './Raycaster.js';
export { StorageBufferAttribute } from './StorageBufferAttribute.js';
export { StorageInstancedBufferAttribute } from './StorageInstancedBufferAttribute.js';
export { Timer } from './Timer.js';
export * from './typedAttributes.js';
export { Uniform } from './Uniform.js';
export { UniformsGroup } from './UniformsGroup.js';

/** @typedef {import('./typedArrays.js').TypedArray} TypedArray */
/** @typedef {import('./typedArrays.js').UpdateRange} UpdateRange */
