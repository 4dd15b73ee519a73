import {
  LinearSRGBColorSpace,
  LinearTransfer,
  NoColorSpace,
  SRGBColorSpace,
  SRGBTransfer,
} from '../constants.js';
import { createError } from '../utils/errors.js';
import { Matrix3 } from './Matrix3.js';

/** @import { ColorSpaceTransfer } from '../constants.js' */
/** @import { Vector3 } from './Vector3.js' */

/**
 * What defines a color space.
 *
 * @typedef {object} ColorSpaceDefinition
 * @property {number[]} primaries The xy chromaticities of red, green and blue.
 * @property {number[]} whitePoint The xy chromaticity of white.
 * @property {ColorSpaceTransfer} transfer How stored values relate to light.
 * @property {Matrix3} toXYZ From linear RGB to CIE XYZ.
 * @property {Matrix3} fromXYZ From CIE XYZ to linear RGB.
 * @property {number[]} luminanceCoefficients The weight of each channel in luminance.
 */

/**
 * Decodes one sRGB channel, with the rounded constants that three.js's results imply.
 *
 * @param {number} value
 * @returns {number}
 */
export function SRGBToLinear(value) {
  return value < 0.04045 ? 0.0773993808 * value : (0.9478672986 * value + 0.0521327014) ** 2.4;
}

/**
 * Encodes one sRGB channel.
 *
 * @param {number} value
 * @returns {number}
 */
export function LinearToSRGB(value) {
  return value < 0.0031308 ? 12.92 * value : 1.055 * value ** 0.41666 - 0.055;
}

/**
 * The ITU-R BT.709 gamut, with and without the sRGB curve.
 *
 * @returns {Record<string, ColorSpaceDefinition>}
 */
function builtInSpaces() {
  const gamut = {
    primaries: [0.64, 0.33, 0.3, 0.6, 0.15, 0.06],
    whitePoint: [0.3127, 0.329],
    luminanceCoefficients: [0.2126, 0.7152, 0.0722],
    toXYZ: new Matrix3().fromArray([
      0.4123908, 0.212639, 0.0193308, 0.3575843, 0.7151687, 0.1191948, 0.1804808, 0.0721923,
      0.9505322,
    ]),
    fromXYZ: new Matrix3().fromArray([
      3.2409699, -0.9692436, 0.0556301, -1.5373832, 1.8759675, -0.203977, -0.4986108, 0.0415551,
      1.0569715,
    ]),
  };
  return {
    [LinearSRGBColorSpace]: { ...gamut, transfer: LinearTransfer },
    [SRGBColorSpace]: { ...gamut, transfer: SRGBTransfer },
  };
}

/**
 * @param {string} name
 * @returns {ColorSpaceDefinition}
 */
function spaceNamed(name) {
  const space = ColorManagement.spaces[name];
  if (space?.primaries) return space;
  throw createError(
    'COLOR_SPACE_UNKNOWN',
    `Unknown color space "${name}". Add it with ColorManagement.define().`,
  );
}

/**
 * @param {{ r: number, g: number, b: number }} color
 * @param {(value: number) => number} curve
 */
function applyCurve(color, curve) {
  color.r = curve(color.r);
  color.g = curve(color.g);
  color.b = curve(color.b);
}

/**
 * @param {{ r: number, g: number, b: number }} color
 * @param {Matrix3} matrix
 */
export function mixChannels(color, { elements: e }) {
  const { r, g, b } = color;
  color.r = e[0] * r + e[3] * g + e[6] * b;
  color.g = e[1] * r + e[4] * g + e[7] * b;
  color.b = e[2] * r + e[5] * g + e[8] * b;
}

/**
 * Converts colors between the spaces they are given in and the one that lighting works in.
 *
 * @namespace
 */
export const ColorManagement = {
  /** Whether colors are converted at all. */
  enabled: true,

  /**
   * The space in which every {@link Color} keeps its values.
   *
   * @type {string}
   */
  workingColorSpace: LinearSRGBColorSpace,

  /** The known color spaces by name. */
  spaces: /* @__PURE__ */ builtInSpaces(),

  /**
   * Adds color spaces by name.
   *
   * @param {Record<string, ColorSpaceDefinition>} spaces
   */
  define(spaces) {
    Object.assign(ColorManagement.spaces, spaces);
  },

  /**
   * Converts a color in place from one space to another.
   *
   * @template {{ r: number, g: number, b: number }} T
   * @param {T} color
   * @param {string} from
   * @param {string} to
   * @returns {T}
   */
  convert(color, from, to) {
    if (!ColorManagement.enabled || !from || !to || from === to) return color;
    const source = spaceNamed(from),
      target = spaceNamed(to);
    if (source.transfer === SRGBTransfer) applyCurve(color, SRGBToLinear);
    if (source.primaries !== target.primaries) {
      mixChannels(color, source.toXYZ);
      mixChannels(color, target.fromXYZ);
    }
    if (target.transfer === SRGBTransfer) applyCurve(color, LinearToSRGB);
    return color;
  },

  /**
   * Converts a color in place into the working space.
   *
   * @template {{ r: number, g: number, b: number }} T
   * @param {T} color
   * @param {string} from
   * @returns {T}
   */
  colorSpaceToWorking(color, from) {
    return ColorManagement.convert(color, from, ColorManagement.workingColorSpace);
  },

  /**
   * Converts a color in place out of the working space.
   *
   * @template {{ r: number, g: number, b: number }} T
   * @param {T} color
   * @param {string} to
   * @returns {T}
   */
  workingToColorSpace(color, to) {
    return ColorManagement.convert(color, ColorManagement.workingColorSpace, to);
  },

  /**
   * Gives the xy chromaticities of a space's red, green and blue.
   *
   * @param {string} colorSpace
   * @returns {number[]}
   */
  getPrimaries(colorSpace) {
    return spaceNamed(colorSpace).primaries;
  },

  /**
   * Tells how a space's values relate to light.
   *
   * @param {string} colorSpace
   * @returns {ColorSpaceTransfer}
   */
  getTransfer(colorSpace) {
    return colorSpace === NoColorSpace ? LinearTransfer : spaceNamed(colorSpace).transfer;
  },

  /**
   * Gives the weight of each channel in luminance, in the working space by default.
   *
   * @param {Vector3} target
   * @param {string} [colorSpace]
   * @returns {Vector3}
   */
  getLuminanceCoefficients(target, colorSpace) {
    return target.fromArray(
      spaceNamed(colorSpace ?? ColorManagement.workingColorSpace).luminanceCoefficients,
    );
  },
};
