import { EventDispatcher } from '../core/EventDispatcher.js';
import { Color } from '../math/Color.js';
import { Vector4 } from '../math/Vector4.js';
import { isAssignable } from '../utils/isAssignable.js';

/**
 * @import { ColorRepresentation } from '../math/Color.js'
 * @import { Vector2 } from '../math/Vector2.js'
 * @import { Conventions } from '../nodes/core/conventions.js'
 * @import { RenderTarget } from '../textures/RenderTarget.js'
 * @import { Pass } from './passes/Pass.js'
 */

/**
 * The part of a renderer that says where it draws: the canvas or a target, its size, and the
 * color that clears it.
 *
 * @template {object} TEventMap
 * @extends {EventDispatcher<TEventMap>}
 */
export class DrawingArea extends EventDispatcher {
  #width;
  #height;
  #pixelRatio = 1;
  #viewport;
  #scissor;
  #scissorTest = false;
  #clearColor = new Color(0x000000);
  #clearAlpha;
  #clearDepth = 1;
  #clearStencil = 0;
  /** @type {RenderTarget | null} */
  #target = null;
  #layer = 0;
  #mipLevel = 0;

  /**
   * @internal Only `Renderer` extends this class.
   * @param {HTMLCanvasElement | OffscreenCanvas} canvas
   * @param {boolean} alpha
   * @param {Conventions} conventions
   */
  constructor(canvas, alpha, conventions) {
    super();
    if (isAssignable(this, 'domElement')) {
      /**
       * The canvas that it draws on.
       *
       * @readonly
       * @type {HTMLCanvasElement}
       */
      this.domElement = /** @type {HTMLCanvasElement} */ (canvas);
    }
    this.#width = canvas.width;
    this.#height = canvas.height;
    this.#viewport = new Vector4(0, 0, canvas.width, canvas.height);
    this.#scissor = this.#viewport.clone();
    this.#clearAlpha = alpha ? 0 : 1;
    /** @internal Which of three.js's renderers this one follows. */
    this._conventions = conventions;
    /**
     * @internal The rectangles in use under WebGLRenderer, in device pixels. They start as those of
     * the target or the canvas, and can be overridden until the next target is set.
     */
    this._live = {
      viewport: this.#viewport.clone(),
      scissor: this.#viewport.clone(),
      scissorTest: false,
    };
  }

  /**
   * Resizes the canvas, in CSS pixels, and sets the viewport to all of it.
   *
   * @param {number} width
   * @param {number} height
   * @param {boolean} [updateStyle] Whether to set the canvas's CSS size too.
   */
  setSize(width, height, updateStyle = true) {
    this.setDrawingBufferSize(width, height, this.#pixelRatio);
    const { style } = this.domElement;
    if (!updateStyle || !style) return;
    style.width = `${width}px`;
    style.height = `${height}px`;
  }

  /**
   * Copies the size in CSS pixels into `target`.
   *
   * @param {Vector2} target
   */
  getSize(target) {
    return target.set(this.#width, this.#height);
  }

  /**
   * Sets how many device pixels span one CSS pixel, usually `devicePixelRatio`.
   *
   * @param {number} [value]
   */
  setPixelRatio(value) {
    if (value !== undefined) this.setDrawingBufferSize(this.#width, this.#height, value);
  }

  /** How many device pixels span one CSS pixel. */
  getPixelRatio() {
    return this.#pixelRatio;
  }

  /**
   * Sets the size in CSS pixels and the pixel ratio at once, leaving the canvas's style alone.
   *
   * @param {number} width
   * @param {number} height
   * @param {number} pixelRatio
   */
  setDrawingBufferSize(width, height, pixelRatio) {
    this.#width = width;
    this.#height = height;
    this.#pixelRatio = pixelRatio;
    this.domElement.width = Math.floor(width * pixelRatio);
    this.domElement.height = Math.floor(height * pixelRatio);
    this.#viewport.set(0, 0, width, height);
    if (!this.#target) this.#readRectangles(this._live);
  }

  /**
   * Copies the size in device pixels into `target`.
   *
   * @param {Vector2} target
   */
  getDrawingBufferSize(target) {
    return this.getSize(target).multiplyScalar(this.#pixelRatio).floor();
  }

  /**
   * Sets the part of the canvas that the camera's view fills, in CSS pixels. `y` counts from the
   * top, but from the bottom under `WebGLRenderer`.
   *
   * @param {number | Vector4} x
   * @param {number} [y]
   * @param {number} [width]
   * @param {number} [height]
   */
  setViewport(x, y, width, height) {
    setRectangle(this.#viewport, x, y, width, height);
    this.#toPixels(this._live.viewport, this.#viewport);
  }

  /**
   * Copies the viewport into `target`.
   *
   * @param {Vector4} target
   */
  getViewport(target) {
    return target.copy(this.#viewport);
  }

  /**
   * Copies into `target` the viewport of the canvas or target in use, in device pixels.
   *
   * @param {Vector4} target
   */
  getCurrentViewport(target) {
    if (this._conventions.hasLiveState) return target.copy(this._live.viewport);
    if (!this.#target) return this.#toPixels(target, this.#viewport);
    target
      .copy(this.#target.viewport)
      .divideScalar(2 ** this.#mipLevel)
      .floor();
    return target.set(target.x, target.y, Math.max(1, target.z), Math.max(1, target.w));
  }

  /**
   * Sets the part of the canvas that drawing may change, measured as the viewport is.
   *
   * @param {number | Vector4} x
   * @param {number} [y]
   * @param {number} [width]
   * @param {number} [height]
   */
  setScissor(x, y, width, height) {
    setRectangle(this.#scissor, x, y, width, height);
    this.#toPixels(this._live.scissor, this.#scissor);
  }

  /**
   * Copies the scissor rectangle into `target`.
   *
   * @param {Vector4} target
   */
  getScissor(target) {
    return target.copy(this.#scissor);
  }

  /**
   * Turns the scissor rectangle on or off.
   *
   * @param {boolean} enabled
   */
  setScissorTest(enabled) {
    this.#scissorTest = this._live.scissorTest = enabled;
  }

  /** Whether the scissor rectangle is on. */
  getScissorTest() {
    return this.#scissorTest;
  }

  /**
   * Sets the color that shows where the scene has no background.
   *
   * @param {ColorRepresentation} color
   * @param {number} [alpha]
   */
  setClearColor(color, alpha = 1) {
    this.#clearColor.set(color);
    this.#clearAlpha = alpha;
  }

  /**
   * Copies the clear color into `target`.
   *
   * @param {Color} target
   */
  getClearColor(target) {
    return target.copy(this.#clearColor);
  }

  /**
   * Sets the opacity of the clear color.
   *
   * @param {number} alpha
   */
  setClearAlpha(alpha) {
    this.#clearAlpha = alpha;
  }

  /** The opacity of the clear color. */
  getClearAlpha() {
    return this.#clearAlpha;
  }

  /**
   * Sets the value that clears the depth buffer.
   *
   * @param {number} depth
   */
  setClearDepth(depth) {
    this.#clearDepth = depth;
  }

  /** The value that clears the depth buffer. */
  getClearDepth() {
    return this.#clearDepth;
  }

  /**
   * Sets the value that clears the stencil buffer.
   *
   * @param {number} stencil
   */
  setClearStencil(stencil) {
    this.#clearStencil = stencil;
  }

  /** The value that clears the stencil buffer. */
  getClearStencil() {
    return this.#clearStencil;
  }

  /**
   * Sends later drawing to a target, or to the canvas if it is `null`.
   *
   * @param {RenderTarget | null} renderTarget
   * @param {number} [activeCubeFace] The cube face, or the layer of an array or 3D target.
   * @param {number} [activeMipmapLevel]
   */
  setRenderTarget(renderTarget, activeCubeFace = 0, activeMipmapLevel = 0) {
    this.#target = renderTarget ?? null;
    this.#layer = activeCubeFace;
    this.#mipLevel = activeMipmapLevel;
    if (renderTarget) copyRectangles(this._live, renderTarget);
    else this.#readRectangles(this._live);
  }

  /** The target being drawn to, or `null` for the canvas. */
  getRenderTarget() {
    return this.#target;
  }

  /** The face or layer of the target being drawn to. */
  getActiveCubeFace() {
    return this.#layer;
  }

  /** The mipmap level of the target being drawn to. */
  getActiveMipmapLevel() {
    return this.#mipLevel;
  }

  /**
   * @internal Says where a pass draws.
   * @param {Pass} pass
   */
  _describePlace(pass) {
    this._describeRectangles(pass);
    pass.pixelRatio = this.#target ? 1 : this.#pixelRatio;
    if (this.#target) return pass.setTarget(this.#target, this.#layer, this.#mipLevel);
    pass.renderTarget = null;
    pass.layer = pass.mipLevel = pass.samples = 0;
    pass.width = this.domElement.width;
    pass.height = this.domElement.height;
  }

  /**
   * @internal Gives a pass the viewport and the scissor rectangle of the canvas or target in use.
   * @param {Pass} pass
   */
  _describeRectangles(pass) {
    const target = this.#target;
    if (this._conventions.hasLiveState) copyRectangles(pass, this._live);
    else if (!target) this.#readRectangles(pass);
    else {
      this.getCurrentViewport(pass.viewport);
      pass.scissor
        .copy(target.scissor)
        .divideScalar(2 ** this.#mipLevel)
        .floor();
      pass.scissorTest = target.scissorTest;
    }
  }

  /**
   * @internal Gives a pass the clear values.
   * @param {Pass} pass
   * @param {boolean} color Whether to clear each buffer.
   * @param {boolean} depth
   * @param {boolean} stencil
   */
  _describeClear(pass, color, depth, stencil) {
    pass.clearColor.copy(this.#clearColor);
    pass.clearAlpha = this.#clearAlpha;
    pass.clearsColor = color;
    pass.clearDepth = depth ? this.#clearDepth : null;
    pass.clearStencil = stencil ? this.#clearStencil : null;
  }

  /** @param {Rectangles} target Takes those of the canvas, in device pixels. */
  #readRectangles(target) {
    this.#toPixels(target.viewport, this.#viewport);
    this.#toPixels(target.scissor, this.#scissor);
    target.scissorTest = this.#scissorTest;
  }

  /**
   * @param {Vector4} target
   * @param {Vector4} rectangle In CSS pixels.
   */
  #toPixels(target, rectangle) {
    target.copy(rectangle).multiplyScalar(this.#pixelRatio);
    return this._conventions.hasLiveState ? target.round() : target.floor();
  }
}

/** @typedef {{ viewport: Vector4, scissor: Vector4, scissorTest: boolean }} Rectangles */

/**
 * @param {Rectangles} target
 * @param {Rectangles} source
 */
export function copyRectangles(target, source) {
  target.viewport.copy(source.viewport);
  target.scissor.copy(source.scissor);
  target.scissorTest = source.scissorTest;
}

/**
 * @param {Vector4} rectangle
 * @param {number | Vector4} x
 * @param {number} [y]
 * @param {number} [width]
 * @param {number} [height]
 */
function setRectangle(rectangle, x, y = 0, width = 0, height = 0) {
  if (typeof x === 'number') rectangle.set(x, y, width, height);
  else rectangle.copy(x);
}
