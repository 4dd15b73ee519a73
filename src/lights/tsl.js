export {};
export { lights } from './LightsNode.js';
