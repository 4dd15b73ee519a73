/** @import { TypedArray } from '../core/typedArrays.js' */
/** @import { Texture } from './Texture.js' */

/**
 * Pixels as raw values, row after row.
 *
 * @typedef {object} RawImage
 * @property {TypedArray | null} data The channels of each pixel in turn.
 * @property {number} width In pixels.
 * @property {number} height In pixels.
 */

/**
 * Raw pixels in several layers.
 *
 * @typedef {RawImage & { depth: number }} RawVolume
 */

/**
 * The size of an image whose pixels live elsewhere.
 *
 * @typedef {object} ImageSize
 * @property {number} width In pixels.
 * @property {number} height In pixels.
 * @property {number} [depth] The number of layers.
 */

/**
 * The settings of a texture that can be given at once.
 *
 * @typedef {Partial<Pick<Texture, 'name' | 'mapping' | 'channel' | 'wrapS' | 'wrapT' | 'magFilter' | 'minFilter' | 'anisotropy' | 'format' | 'internalFormat' | 'type' | 'colorSpace' | 'offset' | 'repeat' | 'center' | 'rotation' | 'generateMipmaps' | 'premultiplyAlpha' | 'flipY' | 'unpackAlignment'>> & { wrapR?: Texture['wrapS'] }} TextureParameters
 */

export {};
