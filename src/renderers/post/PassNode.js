import { HalfFloatType } from '../../constants.js';
import { Vector2 } from '../../math/Vector2.js';
import { NodeUpdateType } from '../../nodes/core/constants.js';
import { Node } from '../../nodes/core/Node.js';
import { input } from '../../nodes/inputs/uniform.js';
import { mix } from '../../nodes/language/math.js';
import { DepthTexture } from '../../textures/DepthTexture.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { createError } from '../../utils/errors.js';
import { notOffered } from '../../utils/notOffered.js';
import { keepingTarget } from '../environment/keepingTarget.js';
import { PassTextureNode } from './PassTextureNode.js';

/** @import { Camera } from '../../cameras/Camera.js' */
/** @import { PerspectiveCamera } from '../../cameras/PerspectiveCamera.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Layers } from '../../core/Layers.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { TextureNode } from '../../nodes/textures/TextureNode.js' */
/** @import { Texture } from '../../textures/Texture.js' */

/**
 * The settings of a pass's render target.
 *
 * @typedef {ConstructorParameters<typeof RenderTarget>[2]} PassOptions
 */

const size = /* @__PURE__ */ new Vector2();

/** Renders a scene into a linear texture whenever a graph that reads it is drawn. */
export class PassNode extends Node {
  /** The scope of a pass whose value is its color. */
  static COLOR = /** @type {const} */ ('color');

  /** The scope of a pass whose value is its linear depth. */
  static DEPTH = /** @type {const} */ ('depth');

  static get type() {
    return 'PassNode';
  }

  #resolutionScale = 1;

  /** @type {Layers | null} */
  #layers = null;

  /** @type {Map<string, TextureNode>} */
  #textureNodes = new Map();

  /**
   * @param {'color' | 'depth'} scope
   * @param {Object3D} scene
   * @param {Camera} camera
   * @param {PassOptions} [options] For its render target; `samples` is the renderer's by default.
   */
  constructor(scope, scene, camera, options = {}) {
    super(scope === 'depth' ? 'float' : 'vec4');
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPassNode = true;
    /** Whether the node's own value is the color or the linear depth. */
    this.scope = scope;
    /** What is rendered. */
    this.scene = scene;
    /** What it is seen through. */
    this.camera = camera;
    /** The options that it was made with. */
    this.options = options;
    /** Holds the result, and follows the size of the renderer's drawing buffer. */
    this.renderTarget = new RenderTarget(1, 1, { type: HalfFloatType, ...options });
    this.renderTarget.texture.name = 'output';
    this.updateBeforeType = NodeUpdateType.RENDER;
  }

  /**
   * Renders at this fraction of the drawing buffer's width and height.
   *
   * @param {number} scale
   * @returns {this}
   */
  setResolutionScale(scale) {
    this.#resolutionScale = scale;
    return this;
  }

  /** Gives the fraction of the drawing buffer's size at which it renders. */
  getResolutionScale() {
    return this.#resolutionScale;
  }

  /**
   * Renders these layers instead of the camera's.
   *
   * @param {Layers | null} layers
   * @returns {this}
   */
  setLayers(layers) {
    this.#layers = layers;
    return this;
  }

  /** Gives the layers that replace the camera's, if any. */
  getLayers() {
    return this.#layers;
  }

  /**
   * Throws: several outputs from one pass are not offered.
   *
   * @returns {never}
   */
  setMRT() {
    throw notOffered('PassNode.setMRT()', 'passes with several outputs');
  }

  /**
   * Gives the texture called `output` or `depth`, or throws.
   *
   * @param {string} name
   * @returns {Texture}
   */
  getTexture(name) {
    const target = this.renderTarget;
    if (name === 'depth')
      return (target.depthTexture ??= new DepthTexture(target.width, target.height));
    const texture = target.textures.find((candidate) => candidate.name === name);
    if (texture) return texture;
    throw createError(
      'PASS_TEXTURE',
      `A pass has no texture "${name}". Ask for "output" or "depth".`,
    );
  }

  /**
   * Gives a node that samples one of the pass's textures.
   *
   * @param {string} [name] `output`, the default, or `depth`.
   * @returns {TextureNode}
   */
  getTextureNode(name = 'output') {
    const node = this.#textureNodes.get(name) ?? new PassTextureNode(this, this.getTexture(name));
    this.#textureNodes.set(name, node);
    return node;
  }

  /**
   * Gives each pixel's view-space z, which is negative in front of the camera.
   *
   * @returns {Node<'float'>}
   */
  getViewZNode() {
    const [near, far] = this.#range();
    const depth = this.getTextureNode('depth').x;
    if (!('isPerspectiveCamera' in this.camera)) return mix(near, far, depth).negate();
    return near
      .mul(far)
      .div(mix(far, near, depth))
      .negate();
  }

  /**
   * Gives each pixel's depth, from 0 at the near plane evenly to 1 at the far one.
   *
   * @returns {Node<'float'>}
   */
  getLinearDepthNode() {
    const [near, far] = this.#range();
    return this.getViewZNode().add(near).div(near.sub(far));
  }

  #range() {
    return /** @type {const} */ (['near', 'far']).map((plane) =>
      input('render', 'float', () => /** @type {PerspectiveCamera} */ (this.camera)[plane], plane),
    );
  }

  setup() {
    return this.scope === 'depth' ? this.getLinearDepthNode() : this.getTextureNode();
  }

  /** @param {NodeFrame} frame */
  updateBefore({ renderer }) {
    const { renderTarget, camera } = this;
    renderer.getDrawingBufferSize(size).multiplyScalar(this.#resolutionScale).floor();
    renderTarget.setSize(Math.max(size.x, 1), Math.max(size.y, 1));
    renderTarget.samples =
      this.options?.samples ?? ('samples' in renderer ? Number(renderer.samples) : 0);

    const { mask } = camera.layers;
    camera.layers.mask = this.#layers?.mask ?? mask;
    try {
      keepingTarget(renderer, () => {
        renderer.setRenderTarget(renderTarget);
        renderer.render(this.scene, camera);
      });
    } finally {
      camera.layers.mask = mask;
    }
  }

  serialize() {
    throw createError('NODE_SERIALIZE', 'A pass cannot be saved, as it refers to a live scene.');
  }

  dispose() {
    super.dispose();
    this.renderTarget.dispose();
  }
}

/**
 * Renders a scene for a {@link RenderPipeline} or a material to read.
 *
 * @param {Object3D} scene
 * @param {Camera} camera
 * @param {PassOptions} [options] For its render target.
 * @returns {PassNode & Node<'vec4'>}
 */
export function pass(scene, camera, options) {
  return /** @type {PassNode & Node<'vec4'>} */ (new PassNode('color', scene, camera, options));
}
