import { LinearFilter, RGBAFormat } from '../constants.js';
import { EventDispatcher } from '../core/EventDispatcher.js';
import { assignKeys } from '../core/serialize.js';
import { Vector4 } from '../math/Vector4.js';
import { warnOnce } from '../utils/errors.js';
import { notOffered } from '../utils/notOffered.js';
import { Texture } from './Texture.js';
import { TextureSource } from './TextureSource.js';
/** @import { DisposableEventMap } from '../../types/events.js' */
/** @import { DepthTexture } from './DepthTexture.js' */
/** @import { ImageSize, TextureParameters } from './textureTypes.js' */

/**
 * The settings of a render target and of its color textures. `count` is the number of those; 0 keeps only depth.
 *
 * @typedef {TextureParameters & Partial<Pick<RenderTarget, 'depth' | 'depthBuffer' | 'stencilBuffer' | 'depthTexture' | 'samples' | 'resolveColorBuffer' | 'resolveDepthBuffer' | 'resolveStencilBuffer' | 'storeMultisampledColorBuffer' | 'storeMultisampledDepthBuffer' | 'storeMultisampledStencilBuffer' | 'multiview' | 'useArrayDepthTexture'>> & { count?: number }} RenderTargetOptions
 */

const BUFFER_KEYS = /** @type {const} */ ([
  'depthBuffer',
  'stencilBuffer',
  'samples',
  'resolveColorBuffer',
  'resolveDepthBuffer',
  'resolveStencilBuffer',
  'storeMultisampledColorBuffer',
  'storeMultisampledDepthBuffer',
  'storeMultisampledStencilBuffer',
  'useArrayDepthTexture',
]);

const OWN_KEYS = /* @__PURE__ */ ['count', 'depth', 'depthTexture', 'multiview'].concat(
  BUFFER_KEYS,
);

/**
 * Textures to draw into instead of the canvas.
 *
 * @example
 * import { HalfFloatType, MeshBasicMaterial, RenderTarget } from 'trefoil3d';
 *
 * const target = new RenderTarget(512, 512, { type: HalfFloatType, samples: 4 });
 * const screen = new MeshBasicMaterial({ map: target.texture });
 *
 * @template {Texture} [TTexture=Texture]
 * @extends {EventDispatcher<DisposableEventMap>}
 */
export class RenderTarget extends EventDispatcher {
  /**
   * @param {number} [width]
   * @param {number} [height]
   * @param {RenderTargetOptions} [options]
   */
  constructor(width = 1, height = 1, options = {}) {
    super();
    /** @internal Whether it holds the canvas's picture until that is tone-mapped. */
    this._isCanvas = false;
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isRenderTarget = true;
    /** Whether drawing is limited to `scissor`. */
    this.scissorTest = false;
    /** Whether it has a depth buffer. */
    this.depthBuffer = true;
    /** Whether it has a stencil buffer. */
    this.stencilBuffer = false;
    /** Samples per pixel, for smooth edges; 0 turns multisampling off. */
    this.samples = 0;
    /** False hints that multisampled color need not reach the textures. */
    this.resolveColorBuffer = true;
    /** False hints that multisampled depth need not reach `depthTexture`. */
    this.resolveDepthBuffer = true;
    /** False hints that multisampled stencil values need not reach `depthTexture`. */
    this.resolveStencilBuffer = true;
    /** False hints that color samples need not outlive a pass. */
    this.storeMultisampledColorBuffer = true;
    /** False hints that depth samples need not outlive a pass. */
    this.storeMultisampledDepthBuffer = true;
    /** False hints that stencil samples need not outlive a pass. */
    this.storeMultisampledStencilBuffer = true;
    /** Always false, since XR is not offered. */
    this.multiview = false;
    /** Whether each layer has a depth buffer of its own. If not, the layers share one. */
    this.useArrayDepthTexture = false;
    /**
     * @internal Behind `depthTexture`.
     * @type {DepthTexture | null}
     */
    this._depthTexture = null;
    if (options.multiview) throw notOffered('A multiview render target', 'XR');
    /** In pixels; change it with {@link RenderTarget#setSize}. */
    this.width = width;
    /** In pixels; change it with {@link RenderTarget#setSize}. */
    this.height = height;
    /**
     * The number of layers.
     *
     * @type {number}
     */
    this.depth = options.depth ?? 1;
    /** The rectangle that the picture fills, in pixels. */
    this.viewport = new Vector4(0, 0, width, height);
    /** The rectangle that drawing may change, in pixels. */
    this.scissor = this.viewport.clone();
    /**
     * The color attachments.
     *
     * @type {TTexture[]}
     */
    this.textures = Array.from({ length: options.count ?? 1 }, () => {
      const texture = this._createTexture();
      const settings = Object.entries(options).filter(([key]) => Object.hasOwn(texture, key));
      texture.setValues({
        minFilter: LinearFilter,
        generateMipmaps: false,
        flipY: false,
        ...Object.fromEntries(settings.filter(([, value]) => value !== undefined)),
      });
      texture.isRenderTargetTexture = true;
      texture.renderTarget = this;
      return /** @type {TTexture} */ (texture);
    });
    assignKeys(
      this,
      options,
      BUFFER_KEYS.filter((key) => options[key] !== undefined),
    );
    this.depthTexture = options.depthTexture ?? null;
    // A target without color textures has none to tell their settings by.
    noteDroppedOptions(options, this.texture ?? this._createTexture());
  }

  /**
   * @internal Makes one color attachment.
   * @returns {Texture}
   */
  _createTexture() {
    const { width, height, depth } = this;
    return new Texture({ width, height, depth });
  }

  /**
   * The first color attachment.
   *
   * @returns {TTexture}
   */
  get texture() {
    return this.textures[0];
  }

  set texture(texture) {
    this.textures[0] = texture;
    texture.renderTarget = this;
  }

  /**
   * Receives the depth, and takes the target's size.
   *
   * @returns {DepthTexture | null}
   */
  get depthTexture() {
    return this._depthTexture;
  }

  set depthTexture(texture) {
    if (this._depthTexture?.renderTarget === this) this._depthTexture.renderTarget = null;
    this._depthTexture = texture;
    if (!texture) return;
    texture.renderTarget = this;
    fit(texture, this);
  }

  /**
   * Resizes it and resets viewport and scissor. A new size drops the contents.
   *
   * @param {number} width
   * @param {number} height
   * @param {number} [depth]
   */
  setSize(width, height, depth = this.depth) {
    this.scissor.copy(this.viewport.set(0, 0, width, height));
    if (width === this.width && height === this.height && depth === this.depth) return;
    Object.assign(this, { width, height, depth });
    for (const texture of this.textures) {
      fit(texture, this);
      if (!('wrapR' in texture)) texture.isArrayTexture = depth > 1;
    }
    if (this.depthTexture) fit(this.depthTexture, this);
    this.dispose();
  }

  /**
   * Copies another target's settings, with textures of its own. The pixels are not copied.
   *
   * @param {RenderTarget<TTexture>} source
   * @returns {this}
   */
  copy(source) {
    assignKeys(this, source, [...BUFFER_KEYS, 'width', 'height', 'depth', 'scissorTest']);
    this.viewport.copy(source.viewport);
    this.scissor.copy(source.scissor);
    this.textures = source.textures.map((texture) =>
      Object.assign(texture.clone(), {
        source: new TextureSource(structuredClone(texture.image)),
        renderTarget: this,
      }),
    );
    this.depthTexture = source.depthTexture?.clone() ?? null;
    return this;
  }

  /**
   * Makes a target with the same settings.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /** Tells renderers to free its GPU memory. */
  dispose() {
    this.dispatchEvent({ type: 'dispose' });
  }
}

/**
 * @param {RenderTargetOptions} options
 * @param {Texture} texture One of the target's own.
 */
function noteDroppedOptions(options, texture) {
  for (const [key, value] of Object.entries(options)) {
    const isKnown = Object.hasOwn(texture, key) || OWN_KEYS.some((known) => known === key);
    // A renderer's `alpha` option is often given to a target too, where the format grants it.
    const isGranted = key === 'alpha' && value === true && texture.format === RGBAFormat;
    if (isKnown || isGranted || value === undefined) continue;
    warnOnce(`A render target has no option "${key}".`);
  }
}

/**
 * @param {Texture} attachment
 * @param {ImageSize} size
 */
function fit(attachment, { width, height, depth = 1 }) {
  // A depth texture keeps layers that were asked of it, and a cube has an image for each face.
  const keepsLayers = 'isDepthTexture' in attachment && depth === 1;
  for (const image of [attachment.image].flat()) {
    Object.assign(/** @type {ImageSize} */ (image), { width, height }, !keepsLayers && { depth });
  }
}
