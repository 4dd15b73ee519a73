// WebGL's names for a texel format.

import { RGB_ETC1_Format, RGB_ETC2_Format, RGB_S3TC_DXT1_Format } from '../../../constants.js';
import { numberType } from './buffers.js';

/** @import { TexelFormat } from '../resources/texelFormats.js' */

/** @type {Record<string, string>} The formats whose name follows no rule. */
const IRREGULAR = {
  'rgba8unorm-srgb': 'SRGB8_ALPHA8',
  rgb9e5ufloat: 'RGB9_E5',
  rg11b10ufloat: 'R11F_G11F_B10F',
  depth16unorm: 'DEPTH_COMPONENT16',
  depth24plus: 'DEPTH_COMPONENT24',
  depth32float: 'DEPTH_COMPONENT32F',
  'depth24plus-stencil8': 'DEPTH24_STENCIL8',
  'depth32float-stencil8': 'DEPTH32F_STENCIL8',
};

/** @type {Record<string, number>} The values of `EXT_texture_norm16`, which the context lacks. */
const NORM16 = {
  R16: 33322,
  RG16: 33324,
  RGBA16: 32859,
  R16_SNORM: 36760,
  RG16_SNORM: 36761,
  RGBA16_SNORM: 36763,
};

/**
 * @param {WebGL2RenderingContext} gl
 * @param {string} name
 * @returns {number | undefined}
 */
export function constantOf(gl, name) {
  return NORM16[name] ?? gl[/** @type {'RGBA8'} */ (name)];
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {TexelFormat} format Not compressed.
 */
export function internalFormatOf(gl, { name, kind, channels, Type }) {
  const suffix = { unorm: '', snorm: '_SNORM', uint: 'UI', sint: 'I', float: 'F', depth: '' }[kind];
  const regular = 'RGBA'.slice(0, channels) + Type.BYTES_PER_ELEMENT * 8 + suffix;
  return /** @type {number} */ (constantOf(gl, IRREGULAR[name] ?? regular));
}

/**
 * The engine's constants for compressed formats are WebGL's own, but for the sRGB variants.
 *
 * @param {number} constant
 * @param {TexelFormat} format
 */
export function compressedFormatOf(constant, { name, srgb }) {
  const linear = constant === RGB_ETC1_Format ? RGB_ETC2_Format : constant;
  if (!srgb) return linear;
  if (/bc[123]/.test(name)) return 35916 + linear - RGB_S3TC_DXT1_Format;
  return linear + (name.startsWith('astc') ? 32 : 1);
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {TexelFormat} format
 * @returns {[format: number, type: number]} How texels are laid out on their way in and out.
 */
export function transferFormatOf(gl, { name, kind, channels, Type }) {
  if (name === 'rgb9e5ufloat') return [gl.RGB, gl.UNSIGNED_INT_5_9_9_9_REV];
  if (name === 'rg11b10ufloat') return [gl.RGB, gl.UNSIGNED_INT_10F_11F_11F_REV];
  const layout =
    (channels === 1 ? 'RED' : 'RGBA'.slice(0, channels)) + (kind.endsWith('int') ? '_INTEGER' : '');
  return [gl[/** @type {'RGBA'} */ (layout)], numberType(gl, kind, Type.BYTES_PER_ELEMENT)];
}
