// Bundlers make a file of each of these, which a program without GLSL never fetches. The bundles in
// `build/` hold both from the start, and so never call these.

export const loadLibrary = () => import('../../lazy/glslLibrary.js');

export const loadTranslator = () => import('../../lazy/glslTranslator.js');
