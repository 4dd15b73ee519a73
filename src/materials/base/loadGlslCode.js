// Bundlers make a file of each of these, which a program without GLSL never fetches. The bundles in
// `build/` hold both from the start, and so never call these.

export const loadLibrary = () => import('../glsl/library.js');

export const loadTranslator = () => import('../glsl/webgpu/buildWgsl.js');
