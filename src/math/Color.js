import { SRGBColorSpace } from '../constants.js';
import { warnOnce } from '../utils/errors.js';
import { ColorManagement, LinearToSRGB, mixChannels, SRGBToLinear } from './ColorManagement.js';
import { unpackColorNames } from './colorNames.js';
import { clamp, euclideanModulo, lerp } from './MathUtils.js';

/** @import { Matrix3 } from './Matrix3.js' */
/** @import { Vector3Like } from './Vector3.js' */
/** @import { AttributeReader, NumberArray } from './types.js' */

/**
 * A color, a number such as `0xff8800`, or a CSS color.
 *
 * @typedef {Color | number | string} ColorRepresentation
 */

/**
 * Hue, saturation and lightness, each from 0 to 1.
 *
 * @typedef {{ h: number, s: number, l: number }} HSL
 */

/**
 * Red, green and blue, where 1 is full strength.
 *
 * @typedef {{ r: number, g: number, b: number }} RGB
 */

const rgb = { r: 0, g: 0, b: 0 };
const hsl = { h: 0, s: 0, l: 0 };

/**
 * A color, kept in the linear working space. Hexadecimal numbers and CSS strings are taken as
 * sRGB.
 *
 * @example
 * import { Color } from 'trefoil3d';
 *
 * const sunset = new Color('tomato').lerp(new Color(0x2040ff), 0.25);
 * console.log(sunset.getStyle());
 */
export class Color {
  /** The CSS color names with their hexadecimal values. */
  static NAMES = /* @__PURE__ */ unpackColorNames();

  /**
   * Takes what {@link Color#set} takes, or nothing for white.
   *
   * @param {ColorRepresentation} [r]
   * @param {number} [g]
   * @param {number} [b]
   */
  constructor(r, g, b) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isColor = true;
    /** The red channel. */
    this.r = 1;
    /** The green channel. */
    this.g = 1;
    /** The blue channel. */
    this.b = 1;
    this.set(r, g, b);
  }

  /**
   * Takes one color in any form, or three channels in the working space.
   *
   * @param {ColorRepresentation} [r]
   * @param {number} [g]
   * @param {number} [b]
   * @returns {this}
   */
  set(r, g, b) {
    if (g !== undefined || b !== undefined) return this.setRGB(Number(r), Number(g), Number(b));
    if (typeof r === 'number') return this.setHex(r);
    if (typeof r === 'string') return this.setStyle(r);
    if (r?.isColor) return this.copy(r);
    if (r != null) {
      warnOnce('A color must be a Color, a number or a CSS string, so another value was left out.');
    }
    return this;
  }

  /**
   * Sets the channels, given in the working space by default.
   *
   * @param {number} r
   * @param {number} g
   * @param {number} b
   * @param {string} [colorSpace]
   * @returns {this}
   */
  setRGB(r, g, b, colorSpace) {
    this.r = r;
    this.g = g;
    this.b = b;
    return colorSpace ? ColorManagement.colorSpaceToWorking(this, colorSpace) : this;
  }

  /**
   * Sets all three channels to one value.
   *
   * @param {number} value
   * @returns {this}
   */
  setScalar(value) {
    return this.setRGB(value, value, value);
  }

  /**
   * Takes a number such as `0xff8800`, in sRGB by default.
   *
   * @param {number} hex
   * @param {string} [colorSpace]
   * @returns {this}
   */
  setHex(hex, colorSpace = SRGBColorSpace) {
    const bits = Math.floor(hex);
    return this.setRGB(
      ((bits >> 16) & 255) / 255,
      ((bits >> 8) & 255) / 255,
      (bits & 255) / 255,
      colorSpace,
    );
  }

  /**
   * Takes hue, saturation and lightness from 0 to 1, in the working space by default.
   *
   * @param {number} h
   * @param {number} s
   * @param {number} l
   * @param {string} [colorSpace]
   * @returns {this}
   */
  setHSL(h, s, l, colorSpace) {
    // The conversion of CSS Color Module Level 4, section 7.1.
    const hour = 12 * euclideanModulo(h, 1);
    const middle = clamp(l, 0, 1);
    const swing = clamp(s, 0, 1) * Math.min(middle, 1 - middle);
    return this.setRGB(
      middle - swing * hueWave(hour),
      middle - swing * hueWave(hour + 8),
      middle - swing * hueWave(hour + 4),
      colorSpace,
    );
  }

  /**
   * Takes a CSS name, `#hex`, `rgb()`, `hsl()` or `color()`, without its alpha. Other text
   * gives a warning and changes nothing.
   *
   * @param {string} style
   * @param {string} [colorSpace]
   * @returns {this}
   */
  setStyle(style, colorSpace = SRGBColorSpace) {
    const text = style.trim().toLowerCase();
    if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
      const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
      if (parseInt(digits.slice(6), 16) < 255) warnOfAlpha(style);
      return this.setHex(parseInt(digits.slice(0, 6), 16), colorSpace);
    }
    const [, model, list = ''] = /^(rgb|hsl|color)a?\(([^)]*)\)/.exec(text) ?? [];
    const words = list.match(/[^\s,/]+/g) ?? /** @type {string[]} */ ([]);
    const space = model === 'color' ? words.shift() : colorSpace;
    const isValid =
      words.length >= 3 && words.length <= 4 && words.every((word) => CSS_NUMBER.test(word));
    if (!isValid || (model === 'color' && !Object.hasOwn(ColorManagement.spaces, String(space)))) {
      return text === '' ? this : this.setColorName(style.trim(), colorSpace);
    }

    /**
     * @param {number} i
     * @param {number} full What a number without a percent sign is divided by.
     */
    const read = (i, full) => parseFloat(words[i]) / (words[i].endsWith('%') ? 100 : full);
    if (words.length === 4 && read(3, 1) < 1) warnOfAlpha(style);
    if (model === 'hsl') return this.setHSL(read(0, 360), read(1, 100), read(2, 100), space);
    const [r, g, b] = [0, 1, 2].map((i) =>
      model === 'rgb' ? clamp(read(i, 255), 0, 1) : read(i, 1),
    );
    return this.setRGB(r, g, b, space);
  }

  /**
   * Takes a CSS color name. An unknown one gives a warning and changes nothing.
   *
   * @param {string} name
   * @param {string} [colorSpace]
   * @returns {this}
   */
  setColorName(name, colorSpace) {
    const hex = Color.NAMES[name.toLowerCase()];
    if (typeof hex === 'number') return this.setHex(hex, colorSpace);
    warnOnce(`Unknown color "${name}".`);
    return this;
  }

  /**
   * Copies a vector's components into the channels.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  setFromVector3(v) {
    return this.setRGB(v.x, v.y, v.z);
  }

  /**
   * Copies the values of another instance.
   *
   * @param {RGB} color
   * @returns {this}
   */
  copy(color) {
    return this.setRGB(color.r, color.g, color.b);
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new (...args: unknown[]) => this} */ (this.constructor)(
      this.r,
      this.g,
      this.b,
    );
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {RGB} color
   * @returns {boolean}
   */
  equals(color) {
    return this.r === color.r && this.g === color.g && this.b === color.b;
  }

  /**
   * Gives the channels, in the working space by default.
   *
   * @template {RGB} T
   * @param {T} target
   * @param {string} [colorSpace]
   * @returns {T}
   */
  getRGB(target, colorSpace) {
    target.r = this.r;
    target.g = this.g;
    target.b = this.b;
    return colorSpace ? ColorManagement.workingToColorSpace(target, colorSpace) : target;
  }

  /**
   * Gives a number such as `0xff8800`, in sRGB by default.
   *
   * @param {string} [colorSpace]
   * @returns {number}
   */
  getHex(colorSpace = SRGBColorSpace) {
    const { r, g, b } = this.getRGB(rgb, colorSpace);
    return toByte(r) * 0x10000 + toByte(g) * 0x100 + toByte(b);
  }

  /**
   * Gives six hexadecimal digits, in sRGB by default.
   *
   * @param {string} [colorSpace]
   * @returns {string}
   */
  getHexString(colorSpace) {
    return this.getHex(colorSpace).toString(16).padStart(6, '0');
  }

  /**
   * Gives a CSS color, in sRGB by default.
   *
   * @param {string} [colorSpace]
   * @returns {string}
   */
  getStyle(colorSpace = SRGBColorSpace) {
    const channels = Object.values(this.getRGB(rgb, colorSpace));
    return colorSpace === SRGBColorSpace
      ? `rgb(${channels.map((value) => Math.round(value * 255))})`
      : `color(${colorSpace} ${channels.map((value) => value.toFixed(3)).join(' ')})`;
  }

  /**
   * Gives hue, saturation and lightness, in the working space by default.
   *
   * @param {HSL} target
   * @param {string} [colorSpace]
   * @returns {HSL}
   */
  getHSL(target, colorSpace) {
    const { r, g, b } = this.getRGB(rgb, colorSpace);
    const high = Math.max(r, g, b),
      low = Math.min(r, g, b);
    const chroma = high - low,
      sum = high + low;
    target.h = target.s = 0;
    target.l = sum / 2;
    if (chroma !== 0) {
      const sixths =
        high === r ? (g - b) / chroma : high === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
      target.h = (sixths < 0 ? sixths + 6 : sixths) / 6;
      target.s = chroma / (sum <= 1 ? sum : 2 - sum);
    }
    return target;
  }

  /**
   * Adds to the hue, saturation and lightness.
   *
   * @param {number} h
   * @param {number} s
   * @param {number} l
   * @returns {this}
   */
  offsetHSL(h, s, l) {
    this.getHSL(hsl);
    return this.setHSL(hsl.h + h, hsl.s + s, hsl.l + l);
  }

  /**
   * Becomes the linear form of an sRGB color.
   *
   * @param {RGB} color
   * @returns {this}
   */
  copySRGBToLinear(color) {
    return this.setRGB(SRGBToLinear(color.r), SRGBToLinear(color.g), SRGBToLinear(color.b));
  }

  /**
   * Becomes the sRGB form of a linear color.
   *
   * @param {RGB} color
   * @returns {this}
   */
  copyLinearToSRGB(color) {
    return this.setRGB(LinearToSRGB(color.r), LinearToSRGB(color.g), LinearToSRGB(color.b));
  }

  /**
   * Removes the sRGB curve from the channels.
   *
   * @returns {this}
   */
  convertSRGBToLinear() {
    return this.copySRGBToLinear(this);
  }

  /**
   * Applies the sRGB curve to the channels.
   *
   * @returns {this}
   */
  convertLinearToSRGB() {
    return this.copyLinearToSRGB(this);
  }

  /**
   * Adds a color.
   *
   * @param {RGB} color
   * @returns {this}
   */
  add(color) {
    return this.addColors(this, color);
  }

  /**
   * Becomes `a + b`.
   *
   * @param {RGB} a
   * @param {RGB} b
   * @returns {this}
   */
  addColors(a, b) {
    return this.setRGB(a.r + b.r, a.g + b.g, a.b + b.b);
  }

  /**
   * Adds a number to every component.
   *
   * @param {number} amount
   * @returns {this}
   */
  addScalar(amount) {
    return this.setRGB(this.r + amount, this.g + amount, this.b + amount);
  }

  /**
   * Subtracts a color, stopping at zero.
   *
   * @param {RGB} color
   * @returns {this}
   */
  sub(color) {
    return this.setRGB(
      Math.max(this.r - color.r, 0),
      Math.max(this.g - color.g, 0),
      Math.max(this.b - color.b, 0),
    );
  }

  /**
   * Multiplies component by component.
   *
   * @param {RGB} color
   * @returns {this}
   */
  multiply(color) {
    return this.setRGB(this.r * color.r, this.g * color.g, this.b * color.b);
  }

  /**
   * Multiplies every component by a number.
   *
   * @param {number} factor
   * @returns {this}
   */
  multiplyScalar(factor) {
    return this.setRGB(this.r * factor, this.g * factor, this.b * factor);
  }

  /**
   * Multiplies by a matrix.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  applyMatrix3(m) {
    mixChannels(this, m);
    return this;
  }

  /**
   * Moves the fraction `t` of the way to another value.
   *
   * @param {RGB} color
   * @param {number} t
   * @returns {this}
   */
  lerp(color, t) {
    return this.lerpColors(this, color, t);
  }

  /**
   * Becomes the value at the fraction `t` of the way from `a` to `b`.
   *
   * @param {RGB} a
   * @param {RGB} b
   * @param {number} t
   * @returns {this}
   */
  lerpColors(a, b, t) {
    return this.setRGB(a.r + (b.r - a.r) * t, a.g + (b.g - a.g) * t, a.b + (b.b - a.b) * t);
  }

  /**
   * Like {@link Color#lerp}, but passes through the hues in between.
   *
   * @param {Color} color
   * @param {number} t
   * @returns {this}
   */
  lerpHSL(color, t) {
    const { h, s, l } = this.getHSL(hsl);
    color.getHSL(hsl);
    return this.setHSL(lerp(h, hsl.h, t), lerp(s, hsl.s, t), lerp(l, hsl.l, t));
  }

  /**
   * Reads the values from an array.
   *
   * @param {ArrayLike<number>} array
   * @param {number} [offset]
   * @returns {this}
   */
  fromArray(array, offset = 0) {
    return this.setRGB(array[offset], array[offset + 1], array[offset + 2]);
  }

  /**
   * Reads one item of an attribute.
   *
   * @param {AttributeReader} attribute
   * @param {number} index
   * @returns {this}
   */
  fromBufferAttribute(attribute, index) {
    return this.setRGB(attribute.getX(index), attribute.getY(index), attribute.getZ(index));
  }

  /**
   * Writes the values into an array, a new one by default.
   *
   * @template {NumberArray} [T=[r: number, g: number, b: number]]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    array[offset] = this.r;
    array[offset + 1] = this.g;
    array[offset + 2] = this.b;
    return array;
  }

  /**
   * Gives the sRGB hexadecimal number.
   *
   * @returns {number}
   */
  toJSON() {
    return this.getHex();
  }

  /**
   * Yields its values, in the order of `toArray()`.
   *
   * @returns {Generator<number, void>}
   */
  *[Symbol.iterator]() {
    yield* [this.r, this.g, this.b];
  }
}

const CSS_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?(%|deg)?$/;

/** @param {number} hour A place on the hue circle, in twelfths. */
function hueWave(hour) {
  return clamp(3 - Math.abs((hour % 12) - 6), -1, 1);
}

/** @param {number} value */
function toByte(value) {
  return Math.round(clamp(value * 255, 0, 255));
}

/** @param {string} style */
function warnOfAlpha(style) {
  warnOnce(`A Color has no alpha, so that of "${style}" is left out.`);
}
