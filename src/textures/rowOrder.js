// How a texture differs under WebGPURenderer from what GLSL expects, which is WebGLRenderer's way.

/** @import { Texture } from './Texture.js' */

export const AS_IN_GL = 0;
/** It was drawn, so each layer or face starts with its top row. */
export const TOP_FIRST = 1;
/**
 * The engine drew this cube's faces, and laid them out for a world that is mirrored in x. Whatever
 * does so marks the texture with `_holdsSurroundings`.
 */
export const MIRRORED = 2;

/** @param {Texture} texture */
export function orderOf(texture) {
  if ('_holdsSurroundings' in texture) return MIRRORED;
  const isDrawn =
    texture.renderTarget || 'isDepthTexture' in texture || 'isFramebufferTexture' in texture;
  return isDrawn ? TOP_FIRST : AS_IN_GL;
}
