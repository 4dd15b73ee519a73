import { LinearSRGBColorSpace, NoToneMapping } from '../../constants.js';
import { Color } from '../../math/Color.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { Vector4 } from '../../math/Vector4.js';

/**
 * @import { ColorSpace, ToneMapping } from '../../constants.js'
 * @import { Plane } from '../../math/Plane.js'
 * @import { RenderTarget } from '../../textures/RenderTarget.js'
 * @import { PassEncoder } from './PassEncoder.js'
 */

/** Where a render goes, what is cleared first, and how colors are stored there. */
export class Destination {
  /** @type {RenderTarget | null} */
  target = null;
  layer = 0;
  mipLevel = 0;
  width = 0;
  height = 0;
  pixelRatio = 1;
  samples = 0;
  viewport = new Vector4();
  scissor = new Vector4();
  scissorTest = false;
  /** @type {Plane[]} */
  clippingPlanes = [];
  /** @type {ToneMapping} */
  toneMapping = NoToneMapping;
  /** @type {ColorSpace} */
  colorSpace = LinearSRGBColorSpace;

  clearsColor = false;
  /** In the working color space. */
  clearColor = new Color();
  clearAlpha = 1;
  premultiplies = true;
  /** @type {number | null} */
  clearDepth = null;
  /** @type {number | null} */
  clearStencil = null;

  /**
   * Aims at the whole of a target's level.
   *
   * @param {RenderTarget} target
   * @param {number} layer
   * @param {number} mipLevel
   */
  setTarget(target, layer, mipLevel) {
    this.target = target;
    this.layer = layer;
    this.mipLevel = mipLevel;
    this.width = Math.max(1, target.width >> mipLevel);
    this.height = Math.max(1, target.height >> mipLevel);
    this.samples = target.samples;
    this.toneMapping = NoToneMapping;
    this.colorSpace = /** @type {ColorSpace} */ (ColorManagement.workingColorSpace);
  }

  /** @param {PassEncoder} encoder */
  applyTo({ pass, viewport, scissor, clearColor }) {
    pass.renderTarget = this.target;
    pass.layer = this.layer;
    pass.mipLevel = this.mipLevel;
    viewport.copy(this.viewport);
    pass.scissor = this.scissorTest ? scissor.copy(this.scissor) : null;
    pass.clearDepth = this.clearDepth;
    pass.clearStencil = this.clearStencil;
    pass.clearColor = this.clearsColor ? clearColor : null;
    if (!this.clearsColor) return;
    const factor = this.premultiplies ? this.clearAlpha : 1;
    this.clearColor.getRGB(clearColor, this.colorSpace);
    clearColor.r *= factor;
    clearColor.g *= factor;
    clearColor.b *= factor;
    clearColor.a = this.clearAlpha;
  }
}
