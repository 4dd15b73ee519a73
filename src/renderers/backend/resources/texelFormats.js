// One description of how texels are stored, from which each backend takes its API's names.

import {
  AlphaFormat,
  ByteType,
  DepthFormat,
  DepthStencilFormat,
  FloatType,
  HalfFloatType,
  IntType,
  RedFormat,
  RedIntegerFormat,
  RGBA_ASTC_12x12_Format,
  RGBA_ASTC_4x4_Format,
  RGBA_BPTC_Format,
  RGBA_ETC2_EAC_Format,
  RGBA_S3TC_DXT1_Format,
  RGBA_S3TC_DXT3_Format,
  RGBA_S3TC_DXT5_Format,
  RGBAFormat,
  RGBAIntegerFormat,
  RGBFormat,
  RGBIntegerFormat,
  RGB_BPTC_SIGNED_Format,
  RGB_BPTC_UNSIGNED_Format,
  RGB_ETC1_Format,
  RGB_ETC2_Format,
  RGB_S3TC_DXT1_Format,
  RGFormat,
  RGIntegerFormat,
  RED_RGTC1_Format,
  SIGNED_RED_RGTC1_Format,
  RED_GREEN_RGTC2_Format,
  SIGNED_RED_GREEN_RGTC2_Format,
  R11_EAC_Format,
  SIGNED_R11_EAC_Format,
  RG11_EAC_Format,
  SIGNED_RG11_EAC_Format,
  RGB_PVRTC_4BPPV1_Format,
  RGBA_PVRTC_2BPPV1_Format,
  ShortType,
  SRGBTransfer,
  UnsignedByteType,
  UnsignedInt101111Type,
  UnsignedInt5999Type,
  UnsignedIntType,
  UnsignedShortType,
} from '../../../constants.js';
import { ColorManagement } from '../../../math/ColorManagement.js';

/**
 * @import { ArrayType } from './BufferCache.js'
 * @import { NumberKind } from './vertexViews.js'
 */

/**
 * @typedef {object} TexelFormat
 * @property {string} name WebGPU's name for it.
 * @property {NumberKind | 'depth'} kind
 * @property {ArrayType} Type
 * @property {number} channels Elements of `Type` in a texel, as stored.
 * @property {number} given The same, as users supply them. Fewer are widened to RGBA.
 * @property {number} bytes In a texel, or in a block when compressed.
 * @property {number} blockWidth 1 unless compressed.
 * @property {number} blockHeight
 * @property {boolean} srgb
 * @property {boolean} stencil
 * @property {string} feature What the device must have for it, if anything.
 */

/**
 * @param {number} format
 * @returns {string | undefined} WebGPU's name for a compressed format.
 */
function compressedName(format) {
  if (format >= RGBA_ASTC_4x4_Format && format <= RGBA_ASTC_12x12_Format) {
    const blocks = '4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12';
    return `astc-${blocks.split(' ')[format - RGBA_ASTC_4x4_Format]}-unorm`;
  }
  if (format >= RGB_PVRTC_4BPPV1_Format && format <= RGBA_PVRTC_2BPPV1_Format) {
    return format % 2 ? 'pvrtc-8x4' : 'pvrtc-4x4';
  }
  return {
    [RGB_S3TC_DXT1_Format]: 'bc1-rgba-unorm',
    [RGBA_S3TC_DXT1_Format]: 'bc1-rgba-unorm',
    [RGBA_S3TC_DXT3_Format]: 'bc2-rgba-unorm',
    [RGBA_S3TC_DXT5_Format]: 'bc3-rgba-unorm',
    [RED_RGTC1_Format]: 'bc4-r-unorm',
    [SIGNED_RED_RGTC1_Format]: 'bc4-r-snorm',
    [RED_GREEN_RGTC2_Format]: 'bc5-rg-unorm',
    [SIGNED_RED_GREEN_RGTC2_Format]: 'bc5-rg-snorm',
    [RGB_BPTC_SIGNED_Format]: 'bc6h-rgb-float',
    [RGB_BPTC_UNSIGNED_Format]: 'bc6h-rgb-ufloat',
    [RGBA_BPTC_Format]: 'bc7-rgba-unorm',
    [RGB_ETC1_Format]: 'etc2-rgb8unorm',
    [RGB_ETC2_Format]: 'etc2-rgb8unorm',
    [RGBA_ETC2_EAC_Format]: 'etc2-rgba8unorm',
    [R11_EAC_Format]: 'eac-r11unorm',
    [SIGNED_R11_EAC_Format]: 'eac-r11snorm',
    [RG11_EAC_Format]: 'eac-rg11unorm',
    [SIGNED_RG11_EAC_Format]: 'eac-rg11snorm',
  }[format];
}

/**
 * @param {{ format: number, type: number, colorSpace?: string, normalized?: boolean }} texture
 * @returns {TexelFormat | null} Null for a format that is not one of the constants.
 */
export function describeFormat({ format, type, colorSpace, normalized }) {
  const encoded = !!colorSpace && ColorManagement.getTransfer(colorSpace) === SRGBTransfer;
  /** @type {TexelFormat} */
  const result = {
    name: '',
    kind: 'float',
    Type: Uint32Array,
    channels: 1,
    given: 1,
    bytes: 4,
    blockWidth: 1,
    blockHeight: 1,
    srgb: false,
    stencil: format === DepthStencilFormat,
    feature: '',
  };
  const compressed = compressedName(format);
  if (compressed) {
    const [, width = 4, height = 4] = /(\d+)x(\d+)/.exec(compressed) ?? [];
    result.name = compressed;
    result.Type = Uint8Array;
    result.blockWidth = Number(width);
    result.blockHeight = Number(height);
    result.bytes = /bc[14]|rgb8|r11|pvr/.test(compressed) ? 8 : 16;
    result.srgb = encoded && /rgba|etc|astc/.test(compressed);
    result.feature = `texture-compression-${/^(bc|astc|pvrtc)/.exec(compressed)?.[0] ?? 'etc2'}`;
  } else if (format === DepthFormat || result.stencil) {
    const short = type === UnsignedShortType && !result.stencil;
    result.kind = 'depth';
    result.name = type === FloatType ? 'depth32float' : short ? 'depth16unorm' : 'depth24plus';
    if (result.stencil) result.name += '-stencil8';
  } else if (type === UnsignedInt5999Type) result.name = 'rgb9e5ufloat';
  else if (type === UnsignedInt101111Type) result.name = 'rg11b10ufloat';
  else {
    const plain = [RedFormat, RGFormat, RGBFormat, RGBAFormat].indexOf(format);
    const integer = [
      RedIntegerFormat,
      RGIntegerFormat,
      RGBIntegerFormat,
      RGBAIntegerFormat,
    ].indexOf(format);
    const given = format === AlphaFormat ? 1 : Math.max(plain, integer) + 1;
    if (given === 0) return null;
    /** @type {ArrayType | undefined} The types that pack a texel into 16 bits are unpacked. */
    const Given = {
      [UnsignedByteType]: Uint8Array,
      [ByteType]: Int8Array,
      [UnsignedShortType]: Uint16Array,
      [ShortType]: Int16Array,
      [UnsignedIntType]: Uint32Array,
      [IntType]: Int32Array,
      [HalfFloatType]: Uint16Array,
      [FloatType]: Float32Array,
    }[type];
    const Type = Given ?? Uint8Array;
    const bits = Type.BYTES_PER_ELEMENT * 8;
    const fraction = integer < 0 && (bits === 8 || (bits === 16 && normalized));
    if (type === FloatType || type === HalfFloatType) result.kind = 'float';
    else if (Type.name[0] === 'U') result.kind = fraction ? 'unorm' : 'uint';
    else result.kind = fraction ? 'snorm' : 'sint';
    result.Type = Type;
    result.given = Given ? given : 1;
    result.channels = given === 3 || format === AlphaFormat ? 4 : given;
    result.bytes = (result.channels * bits) / 8;
    result.name = 'rgba'.slice(0, result.channels) + bits + result.kind;
    result.srgb = encoded && result.name === 'rgba8unorm';
    if (/16.norm/.test(result.name)) result.feature = 'texture-formats-tier1';
  }
  if (result.srgb) result.name += '-srgb';
  return result;
}
