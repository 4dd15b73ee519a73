import { Texture } from './Texture.js';
/** @import { AnyMapping, AnyPixelFormat, MagnificationTextureFilter, MinificationTextureFilter, TextureDataType, Wrapping } from '../constants.js' */

/**
 * A texture from a canvas. Set `needsUpdate` after each change to the drawing.
 *
 * @template [TCanvas=HTMLCanvasElement]
 * @extends {Texture<TCanvas>}
 *
 * @example
 * import { CanvasTexture, SRGBColorSpace } from 'trefoil3d';
 *
 * const canvas = document.createElement('canvas');
 * canvas.getContext('2d')?.fillText('Hello', 10, 20);
 * const label = new CanvasTexture(canvas);
 * label.colorSpace = SRGBColorSpace;
 */
export class CanvasTexture extends Texture {
  /**
   * @param {TCanvas} [canvas]
   * @param {AnyMapping} [mapping]
   * @param {Wrapping} [wrapS]
   * @param {Wrapping} [wrapT]
   * @param {MagnificationTextureFilter} [magFilter]
   * @param {MinificationTextureFilter} [minFilter]
   * @param {AnyPixelFormat} [format]
   * @param {TextureDataType} [type]
   * @param {number} [anisotropy]
   */
  constructor(canvas, mapping, wrapS, wrapT, magFilter, minFilter, format, type, anisotropy) {
    super(canvas, mapping, wrapS, wrapT, magFilter, minFilter, format, type, anisotropy);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCanvasTexture = true;
    this.needsUpdate = true;
  }
}
