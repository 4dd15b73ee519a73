// Bundlers make a file of its own of what this imports, which a browser with WebGPU never fetches.
// The bundles in `build/` have a plain import in this module's place, so that they stay whole.

export const loadFallback = () => import('../../lazy/fallback.js');
