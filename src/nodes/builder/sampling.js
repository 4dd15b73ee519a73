// Which kind a texture is, and sampling by hand for the kinds that a device cannot filter.

import {
  ByteType,
  FloatType,
  IntType,
  LinearFilter,
  MirroredRepeatWrapping,
  RedIntegerFormat,
  RepeatWrapping,
  RGBAIntegerFormat,
  RGBIntegerFormat,
  RGIntegerFormat,
  ShortType,
  UnsignedIntType,
  UnsignedShortType,
} from '../../constants.js';
import { helper, keep } from './generate.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { TextureMethods } from './TextureMethods.js' */

/**
 * @typedef {Texture & { isDepthTexture?: boolean, isCubeTexture?: boolean, isData3DTexture?: boolean,
 *   isDataArrayTexture?: boolean, isCompressedArrayTexture?: boolean, is3DTexture?: boolean, wrapR?: number,
 *   compareFunction?: number | null }} AnyTexture
 */

export const FLOAT = 0;
export const FLOAT32 = 1;
export const DEPTH = 2;
export const SIGNED = 3;
export const UNSIGNED = 4;

/** @param {AnyTexture} texture */
export function texelKind({ type, format, normalized, isDepthTexture }) {
  if (isDepthTexture) return DEPTH;
  if (type === FloatType) return FLOAT32;
  const isInteger =
    type === IntType ||
    type === UnsignedIntType ||
    (!normalized && (type === ShortType || type === UnsignedShortType)) ||
    format === RGBAIntegerFormat ||
    format === RGBIntegerFormat ||
    format === RGIntegerFormat ||
    format === RedIntegerFormat;
  if (!isInteger) return FLOAT;
  return type === IntType || type === ShortType || type === ByteType ? SIGNED : UNSIGNED;
}

export const DIMENSIONS = /** @type {const} */ (['2d', 'cube', '3d', '2d-array']);

/** @param {AnyTexture} texture */
export function dimensionIndex(texture) {
  if (texture.isCubeTexture) return 1;
  if (texture.isData3DTexture || texture.is3DTexture) return 2;
  return texture.isArrayTexture || texture.isDataArrayTexture || texture.isCompressedArrayTexture
    ? 3
    : 0;
}

/**
 * All about a texture that shapes the code, as one number.
 *
 * @param {AnyTexture | null | undefined} texture
 */
export function textureKey(texture) {
  if (!texture) return 0;
  const kind = texelKind(texture);
  const key = kind * 4 + dimensionIndex(texture);
  if (kind === FLOAT) return key;
  const wraps = (texture.wrapS % 4) * 16 + (texture.wrapT % 4) * 4 + ((texture.wrapR ?? 0) % 4);
  return key + 32 * (wraps * 2 + Number(isLinear(texture)));
}

/** @param {Texture} texture */
export function isLinear(texture) {
  return texture.magFilter >= LinearFilter && texelKind(texture) < SIGNED;
}

/**
 * Whether sampling goes through loads; the faces of a cube cannot be loaded.
 *
 * @param {TextureMethods} builder
 * @param {Texture | null} texture
 * @returns {texture is Texture}
 */
export function samplesByHand(builder, texture) {
  return texture !== null && builder.isUnfilterable(texture) && dimensionIndex(texture) !== 1;
}

/** @param {Texture} texture */
const axesOf = (texture) => (dimensionIndex(texture) === 2 ? 3 : 2);

/**
 * Declares a function that brings the whole-numbered position of a texel into the picture.
 *
 * @param {TextureMethods} builder
 * @param {AnyTexture} texture
 */
export function wrapFunction(builder, texture) {
  const axes = axesOf(texture);
  const modes = [texture.wrapS, texture.wrapT, texture.wrapR]
    .slice(0, axes)
    .map((mode) =>
      mode === RepeatWrapping ? 'repeat' : mode === MirroredRepeatWrapping ? 'mirror' : 'clamp',
    );
  const parts = modes.map((mode, axis) => {
    const [at, size] = [`texel.${'xyz'[axis]}`, `size.${'xyz'[axis]}`];
    if (mode === 'clamp') return `clamp(${at}, 0.0, ${size} - 1.0)`;
    if (mode === 'repeat') return `fract((${at} + 0.5) / ${size}) * ${size}`;
    return `(1.0 - abs(fract((${at} + 0.5) / (2.0 * ${size})) * 2.0 - 1.0)) * ${size}`;
  });
  const type = `vec${axes}`;
  return helper(
    builder,
    `tf_${modes.join('_')}`,
    `i${type}`,
    { texel: type, size: type },
    `return ${builder.getType(`i${type}`)}(${builder.getType(type)}(${parts.join(', ')}));`,
  );
}

/**
 * Reads the nearest texel, or blends those around a point.
 *
 * @param {TextureMethods} builder
 * @param {Texture} texture
 * @param {string} name
 * @param {{ uv: string, level: string, layer?: string | null, offset?: string | null }} where
 * @param {boolean} blends
 */
export function sampleByHand(builder, texture, name, { uv, level, layer, offset }, blends) {
  const axes = axesOf(texture);
  const type = `vec${axes}`;
  const vector = builder.getType(type);
  const wrap = builder.generateWrapFunction(texture);
  const mip = keep(builder, 'int', `${builder.getType('int')}(${level})`);
  const size = keep(
    builder,
    type,
    `${vector}(${builder.generateTextureDimension(texture, name, mip)})`,
  );
  const shift = (offset ? ` + ${vector}(${offset})` : '') + (blends ? ' - 0.5' : '');
  const point = keep(builder, type, `(${uv}) * ${size}${shift}`);
  /** @type {(steps: string[]) => string} */
  const read = (steps) => {
    if (blends && steps.length < axes) {
      const [low, high] = ['0.0', '1.0'].map((step) => read([...steps, step]));
      return keep(builder, 'vec4', `mix(${low}, ${high}, fract(${point}.${'xyz'[steps.length]}))`);
    }
    const texel = `floor(${point})${blends ? ` + ${vector}(${steps.join(', ')})` : ''}`;
    return builder.generateTextureLoad(texture, name, `${wrap}(${texel}, ${size})`, mip, layer);
  };
  return read([]);
}
