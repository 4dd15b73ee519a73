import { BufferCache } from './BufferCache.js';
import { copyTexture } from './copyTexture.js';
import { HandleCache } from './HandleCache.js';
import { TargetCache } from './TargetCache.js';
import { TextureCache } from './TextureCache.js';

/**
 * @import { BufferAttribute } from '../../../core/BufferAttribute.js'
 * @import { RenderTarget } from '../../../textures/RenderTarget.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Attribute, BackendMemory, BackendParameters, Bindings, LossInfo, Point, Program, Region, VertexInput } from '../Backend.js'
 * @import { RendererDebug } from '../../Renderer.js'
 * @import { BufferDriver } from './BufferCache.js'
 * @import { Handle } from './Handle.js'
 * @import { TargetDriver } from './TargetCache.js'
 * @import { TextureDriver } from './TextureCache.js'
 */

/**
 * The half of a backend that does not depend on the API: who holds what, and when it is stale.
 *
 * @template B A buffer.
 * @template T A texture.
 * @template S Something to draw into.
 * @template {Handle & { pipelineCount: number }} P A program.
 * @template {Handle} V A vertex input.
 * @template {Handle} G A set of bindings.
 */
export class BaseBackend {
  epoch = 0;
  isLost = false;
  /** @type {BackendMemory} */
  memory = {
    attributes: 0,
    textures: 0,
    programs: 0,
    pipelines: 0,
    renderTargets: 0,
    vertexInputs: 0,
    bindings: 0,
  };
  /** @type {P[]} */
  programs = [];
  /** @type {RendererDebug | null} */
  debug = null;
  /** @type {(info: LossInfo) => void} */
  onLost = () => {};
  /** @type {() => void} */
  onRestored = () => {};
  /** @type {() => void} Lets the renderer submit the draws that may use what is about to be freed. */
  beforeDispose = () => {};
  /** @type {Caches<B, T, S, P, V, G> | null} */
  #caches = null;
  #isAbandoning = false;

  /** @param {BackendParameters} parameters */
  constructor(parameters) {
    this.parameters = parameters;
  }

  /** Valid from `init` on. */
  get caches() {
    return /** @type {Caches<B, T, S, P, V, G>} */ (this.#caches);
  }

  /**
   * Starts with empty caches, on a new device or context.
   *
   * @param {BufferDriver<B>} bufferDriver
   * @param {TextureDriver<T>} textureDriver
   * @param {TargetDriver<T, S>} targetDriver
   * @param {(program: P) => void} [destroyProgram]
   * @param {(input: V) => void} [destroyInput]
   */
  open(bufferDriver, textureDriver, targetDriver, destroyProgram, destroyInput) {
    this.close();
    /** @type {<X>(destroy?: (item: X) => void) => (item: X) => void} */
    const guard = (destroy) => (item) => this.#isAbandoning || destroy?.(item);
    const textures = new TextureCache(this, {
      ...textureDriver,
      destroy: guard(textureDriver.destroy),
    });
    this.#caches = {
      buffers: new BufferCache(this, { ...bufferDriver, destroy: guard(bufferDriver.destroy) }),
      textures,
      targets: new TargetCache(this, textures, {
        ...targetDriver,
        destroy: guard(targetDriver.destroy),
      }),
      programs: new HandleCache(
        this,
        'programs',
        (/** @type {P} */ program) => {
          this.memory.pipelines -= program.pipelineCount;
          guard(destroyProgram)(program);
        },
        this.programs,
      ),
      inputs: new HandleCache(this, 'vertexInputs', guard(destroyInput)),
      bindings: new HandleCache(this, 'bindings'),
    };
    this.isLost = false;
  }

  /** Lets go of everything, and of the listeners on users' objects. */
  close() {
    if (!this.#caches) return;
    const { buffers, targets, textures, programs, inputs, bindings } = this.#caches;
    for (const cache of [inputs, bindings, programs, targets, textures, buffers]) cache.clear();
    this.epoch++;
  }

  /** Closes without deleting anything: to a restored context, the old one's objects are strangers. */
  abandon() {
    this.#isAbandoning = true;
    this.close();
    this.#isAbandoning = false;
  }

  /**
   * @param {LossInfo['api']} api
   * @param {string} message
   * @param {string | null} reason
   */
  reportLoss(api, message, reason) {
    const { targets, textures, buffers } = this.caches;
    const lost = [
      ...targets.list(),
      ...textures.listWritten(),
      .../** @type {BufferAttribute[]} */ (buffers.listStorage()),
    ];
    this.isLost = true;
    this.onLost({ api, message, reason, lost });
  }

  /** @param {Attribute} attribute */
  getAttribute(attribute) {
    return this.caches.buffers.get(attribute);
  }

  /** @param {Attribute} attribute */
  destroyAttribute(attribute) {
    this.caches.buffers.destroy(attribute);
  }

  /** @param {Texture} texture */
  getTexture(texture) {
    return this.caches.textures.get(texture);
  }

  /** @param {RenderTarget} renderTarget */
  getRenderTarget(renderTarget) {
    return this.caches.targets.get(renderTarget);
  }

  /** @param {RenderTarget | null} renderTarget */
  getFormatKey(renderTarget) {
    return renderTarget ? this.caches.targets.get(renderTarget).formatKey : 0;
  }

  /** @param {Program} program */
  releaseProgram(program) {
    this.caches.programs.release(/** @type {P & Program} */ (program));
  }

  /** @param {VertexInput} input */
  releaseVertexInput(input) {
    this.caches.inputs.release(/** @type {V & VertexInput} */ (input));
  }

  /** @param {Bindings} bindings */
  releaseBindings(bindings) {
    this.caches.bindings.release(/** @type {G} */ (bindings));
  }

  /**
   * @param {RenderTarget} renderTarget
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {number} [textureIndex]
   * @param {number} [face]
   */
  async readPixels(renderTarget, x, y, width, height, textureIndex = 0, face = 0) {
    const { targets, textures } = this.caches;
    const image = targets.getReadable(renderTarget, x, y, width, height, textureIndex, face);
    return textures.driver.read(image, x, y, width, height, face);
  }

  /** @param {Texture} texture */
  generateMipmaps(texture) {
    this.caches.textures.generateMipmaps(texture);
  }

  /**
   * @param {Texture} source
   * @param {Texture} target
   * @param {Region | null} [region]
   * @param {Point | null} [position]
   * @param {number} [sourceLevel]
   * @param {number} [targetLevel]
   */
  copyTextureToTexture(source, target, region, position, sourceLevel = 0, targetLevel = 0) {
    const { flipY } = this.parameters.conventions.flipsAsWebGL ? target : source;
    if (this.isLost) return;
    copyTexture(
      this.caches.textures,
      source,
      target,
      region,
      position,
      sourceLevel,
      targetLevel,
      flipY,
    );
  }
}

/**
 * @template B, T, S
 * @template {Handle} P
 * @template {Handle} V
 * @template {Handle} G
 * @typedef {object} Caches
 * @property {BufferCache<B>} buffers
 * @property {TextureCache<T>} textures
 * @property {TargetCache<T, S>} targets
 * @property {HandleCache<P>} programs
 * @property {HandleCache<V>} inputs
 * @property {HandleCache<G>} bindings
 */
