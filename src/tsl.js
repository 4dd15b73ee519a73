export * from './nodes/tsl.js';
export * from './materials/tsl.js';
export * from './lights/tsl.js';
export * from './renderers/tsl.js';
