export { Fog } from './Fog.js';
export { FogExp2 } from './FogExp2.js';
export { Scene } from './Scene.js';
