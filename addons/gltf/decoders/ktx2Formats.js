// The formats of KTX 2.0 (https://registry.khronos.org/KTX/specs/2.0/ktxspec.v2.html) as the engine's.
import {
  FloatType,
  HalfFloatType,
  R11_EAC_Format,
  RED_GREEN_RGTC2_Format,
  RED_RGTC1_Format,
  RedFormat,
  RG11_EAC_Format,
  RGB_BPTC_SIGNED_Format,
  RGB_BPTC_UNSIGNED_Format,
  RGB_ETC2_Format,
  RGB_S3TC_DXT1_Format,
  RGBA_ASTC_4x4_Format,
  RGBA_BPTC_Format,
  RGBA_ETC2_EAC_Format,
  RGBA_S3TC_DXT1_Format,
  RGBA_S3TC_DXT3_Format,
  RGBA_S3TC_DXT5_Format,
  RGBAFormat,
  RGBFormat,
  RGFormat,
  SIGNED_R11_EAC_Format,
  SIGNED_RED_GREEN_RGTC2_Format,
  SIGNED_RED_RGTC1_Format,
  SIGNED_RG11_EAC_Format,
  UnsignedByteType,
  UnsignedInt101111Type,
  UnsignedInt5999Type,
} from 'trefoil3d';

/**
 * @typedef {object} Layout
 * @property {number} format
 * @property {number} type
 * @property {number} bytes Of one block.
 * @property {number[]} block Its width and height in texels.
 */

/** @type {(format: number, bytes: number, type?: number) => Layout} */
const plain = (format, bytes, type = UnsignedByteType) => ({ format, type, bytes, block: [1, 1] });

/** @type {(format: number, bytes: number, block?: number[]) => Layout} */
const blocks = (format, bytes, block = [4, 4]) => ({
  format,
  type: UnsignedByteType,
  bytes,
  block,
});

const ASTC_BLOCKS = '4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12';

/**
 * @param {number} vkFormat
 * @returns {Layout | undefined}
 */
export function layoutOfVulkan(vkFormat) {
  // Both lists have the block sizes in one order, and Vulkan's has each as linear and as sRGB.
  const astc = (vkFormat - 157) >> 1;
  const block = ASTC_BLOCKS.split(' ')[astc]?.split('x').map(Number);
  if (block) return blocks(RGBA_ASTC_4x4_Format + astc, 16, block);
  /** @type {[Layout, ...number[]][]} */
  const rows = [
    [plain(RedFormat, 1), 9, 15],
    [plain(RGFormat, 2), 16, 22],
    [plain(RGBAFormat, 4), 37, 43],
    [plain(RedFormat, 2, HalfFloatType), 76],
    [plain(RGFormat, 4, HalfFloatType), 83],
    [plain(RGBAFormat, 8, HalfFloatType), 97],
    [plain(RedFormat, 4, FloatType), 100],
    [plain(RGFormat, 8, FloatType), 103],
    [plain(RGBAFormat, 16, FloatType), 109],
    [plain(RGBFormat, 4, UnsignedInt101111Type), 122],
    [plain(RGBFormat, 4, UnsignedInt5999Type), 123],
    [blocks(RGB_S3TC_DXT1_Format, 8), 131, 132],
    [blocks(RGBA_S3TC_DXT1_Format, 8), 133, 134],
    [blocks(RGBA_S3TC_DXT3_Format, 16), 135, 136],
    [blocks(RGBA_S3TC_DXT5_Format, 16), 137, 138],
    [blocks(RED_RGTC1_Format, 8), 139],
    [blocks(SIGNED_RED_RGTC1_Format, 8), 140],
    [blocks(RED_GREEN_RGTC2_Format, 16), 141],
    [blocks(SIGNED_RED_GREEN_RGTC2_Format, 16), 142],
    [blocks(RGB_BPTC_UNSIGNED_Format, 16), 143],
    [blocks(RGB_BPTC_SIGNED_Format, 16), 144],
    [blocks(RGBA_BPTC_Format, 16), 145, 146],
    [blocks(RGB_ETC2_Format, 8), 147, 148],
    [blocks(RGBA_ETC2_EAC_Format, 16), 151, 152],
    [blocks(R11_EAC_Format, 8), 153],
    [blocks(SIGNED_R11_EAC_Format, 8), 154],
    [blocks(RG11_EAC_Format, 16), 155],
    [blocks(SIGNED_RG11_EAC_Format, 16), 156],
  ];
  return rows.find(([, ...numbers]) => numbers.includes(vkFormat))?.[0];
}

/**
 * What Basis data is best transcoded to. UASTC is a subset of ASTC and ETC1S of ETC, so those
 * lose nothing.
 *
 * @param {'etc1s' | 'uastc' | 'hdr'} kind
 * @param {boolean} hasAlpha
 * @param {Set<string>} families What the device can sample.
 * @returns {{ target: string, layout: Layout }}
 */
export function chooseTarget(kind, hasAlpha, families) {
  /** @type {Record<string, [string, Layout]>} */
  const targets = {
    astc: ['ASTC_4x4_RGBA', blocks(RGBA_ASTC_4x4_Format, 16)],
    bptc:
      kind === 'hdr'
        ? ['BC6H', blocks(RGB_BPTC_UNSIGNED_Format, 16)]
        : ['BC7_RGBA', blocks(RGBA_BPTC_Format, 16)],
    etc2: hasAlpha
      ? ['ETC2_RGBA', blocks(RGBA_ETC2_EAC_Format, 16)]
      : ['ETC1_RGB', blocks(RGB_ETC2_Format, 8)],
    s3tc: hasAlpha
      ? ['BC3_RGBA', blocks(RGBA_S3TC_DXT5_Format, 16)]
      : ['BC1_RGB', blocks(RGB_S3TC_DXT1_Format, 8)],
    none:
      kind === 'hdr'
        ? ['RGBA_HALF', plain(RGBAFormat, 8, HalfFloatType)]
        : ['RGBA32', plain(RGBAFormat, 4)],
  };
  const order = {
    etc1s: ['etc2', 'bptc', 's3tc', 'astc'],
    uastc: ['astc', 'bptc', 'etc2', 's3tc'],
    hdr: ['bptc'],
  }[kind];
  const [target, layout] = targets[order.find((family) => families.has(family)) ?? 'none'];
  return { target: `cTF${target}`, layout };
}
