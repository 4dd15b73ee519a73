import { NoToneMapping } from '../../constants.js';
import { Color } from '../../math/Color.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { Vector4 } from '../../math/Vector4.js';
import { PassState } from '../../nodes/core/PassState.js';

/**
 * @import { ColorSpace } from '../../constants.js'
 * @import { Conventions } from '../../nodes/core/conventions.js'
 * @import { RenderTarget } from '../../textures/RenderTarget.js'
 */

/** @type {readonly never[]} */
export const NO_PLANES = [];

/**
 * One drawing of a scene: by which camera, into what, under which lights, and what is cleared first.
 * A shadow map, the picture behind glass, the output and a nested render each have a pass of their
 * own, so none of them has anything of another's to save or to put back.
 *
 * The objects are used again by later renders, so that a steady frame allocates none.
 */
export class Pass extends PassState {
  /** The cube face, array layer or depth slice. */
  layer = 0;
  mipLevel = 0;
  scissor = new Vector4();
  scissorTest = false;

  clearsColor = false;
  /** In the working color space. */
  clearColor = new Color();
  clearAlpha = 1;
  premultiplies = true;
  /** @type {number | null} */
  clearDepth = null;
  /** @type {number | null} */
  clearStencil = null;

  /** Builds shaders and pipelines, but draws nothing and calls no callback. */
  isDry = false;
  /** A point light's shadow pass takes `customDistanceMaterial` for `customDepthMaterial`. */
  measuresDistance = false;
  /** The camera of the render that the pass serves. Only a shadow pass has another. */
  viewCamera = this.camera;

  /**
   * @param {Conventions} conventions
   * @param {number} slot Which of a batch's draws it uses; the next one is for back faces.
   */
  constructor(conventions, slot) {
    super(conventions);
    this.slot = slot;
  }

  /**
   * Aims at the whole of a target's level, in linear light.
   *
   * @param {RenderTarget} target
   * @param {number} layer
   * @param {number} mipLevel
   */
  setTarget(target, layer, mipLevel) {
    this.renderTarget = target;
    this.layer = layer;
    this.mipLevel = mipLevel;
    this.width = Math.max(1, target.width >> mipLevel);
    this.height = Math.max(1, target.height >> mipLevel);
    this.samples = target.samples;
    this.toneMapping = NoToneMapping;
    this.outputColorSpace = /** @type {ColorSpace} */ (ColorManagement.workingColorSpace);
  }

  /**
   * Takes over what another pass looks at, and how.
   *
   * @param {PassState} other
   */
  shareView(other) {
    this.scene = other.scene;
    this.camera = this.viewCamera = other.camera;
    this.origin.copy(other.origin);
    this.pixelRatio = other.pixelRatio;
    this.lighting = other.lighting;
    this.clippingPlanes = other.clippingPlanes;
    this.localClipping = other.localClipping;
  }

  /**
   * Takes over another pass's view, its size and the draw that it is at.
   *
   * @param {PassState} other
   */
  shareDraw(other) {
    this.shareView(other);
    this.width = other.width;
    this.height = other.height;
    this.object = other.object;
    this.geometry = other.geometry;
    this.material = other.material;
  }

  /** Lets go of the scene and the target. */
  release() {
    const nothing = /** @type {never} */ (null);
    this.scene = this.camera = this.viewCamera = nothing;
    this.object = this.geometry = this.material = nothing;
    this.renderTarget = this.lighting = this.transmissionTexture = null;
    this.clippingPlanes = NO_PLANES;
    this.isDry = this.scissorTest = false;
  }
}
