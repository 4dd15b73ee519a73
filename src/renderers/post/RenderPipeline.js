import { renderOutput } from '../../nodes/display/colorSpace.js';
import { vec4 } from '../../nodes/language/constructors.js';
import { QuadMesh } from './QuadMesh.js';
import { ScreenMaterial } from './ScreenMaterial.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { Renderer } from '../Renderer.js' */

/**
 * Fills the screen from a node graph, for effects that work on whole pictures.
 *
 * @example
 * import { PerspectiveCamera, RenderPipeline, Scene, WebGPURenderer } from 'trefoil3d';
 * import { pass, screenUV } from 'trefoil3d/tsl';
 *
 * const pipeline = new RenderPipeline(await new WebGPURenderer().init());
 * const picture = pass(new Scene(), new PerspectiveCamera()).getTextureNode();
 * pipeline.outputNode = picture.rgb.mul(screenUV.distance(0.5).oneMinus());
 * pipeline.render();
 */
export class RenderPipeline {
  #material = new ScreenMaterial(() => this.outputNode);

  #quad = new QuadMesh(this.#material);

  /** @type {Node | null} */
  #builtNode = null;

  #builtTransform = true;

  /**
   * @param {Renderer} renderer
   * @param {Node} [outputNode]
   */
  constructor(renderer, outputNode = vec4(0, 0, 1, 1)) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isRenderPipeline = true;
    /** Whether the renderer's tone mapping and color space follow; if not, use `renderOutput`. */
    this.outputColorTransform = true;
    /** Set it after changing the inside of the graph; a new `outputNode` is noticed without it. */
    this.needsUpdate = true;
    /** The renderer that draws it. */
    this.renderer = renderer;
    /** The color of each pixel. */
    this.outputNode = outputNode;
  }

  /** Draws the passes that the graph reads, then the graph; call it instead of the renderer's `render`. */
  render() {
    const { outputNode, outputColorTransform } = this;
    if (
      this.needsUpdate ||
      outputNode !== this.#builtNode ||
      outputColorTransform !== this.#builtTransform
    ) {
      this.#material.shader = () =>
        outputColorTransform ? renderOutput(outputNode) : vec4(outputNode);
      this.#builtNode = outputNode;
      this.#builtTransform = outputColorTransform;
      this.needsUpdate = false;
    }
    this.renderer._renderDirect(this.#quad, this.#quad.camera);
  }

  /** Frees its shader; passes are disposed on their own. */
  dispose() {
    this.#material.dispose();
  }
}
