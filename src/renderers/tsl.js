export { pass } from './post/PassNode.js';
