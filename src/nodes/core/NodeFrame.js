import { LinearSRGBColorSpace, NoToneMapping, FrontSide } from '../../constants.js';
import { Vector4 } from '../../math/Vector4.js';
/** @import { Camera } from '../../cameras/Camera.js' */
/** @import { ColorSpace, Side, ToneMapping } from '../../constants.js' */
/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Light } from '../../lights/Light.js' */
/** @import { Material } from '../../materials/Material.js' */
/** @import { Plane } from '../../math/Plane.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */
/** @import { Scene } from '../../scenes/Scene.js' */
/** @import { RenderTarget } from '../../textures/RenderTarget.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeUpdateType } from './constants.js' */
/** @import { Node } from './Node.js' */

/** @typedef {'updateBefore' | 'update' | 'updateAfter'} UpdateMethod */

// The renderer sets these before any node can see them.
const unset = /** @type {never} */ (null);

/** What is being drawn, as the update methods of nodes see it. */
export class NodeFrame {
  /** Seconds since the first frame. */
  time = 0;
  /** Seconds since the frame before. */
  deltaTime = 0;
  /** Counts the frames. */
  frameId = 0;
  /** Differs for each render. */
  renderId = 0;
  /**
   * The renderer at work.
   *
   * @type {Renderer}
   */
  renderer = unset;
  /**
   * The scene being drawn; null in a compute pass.
   *
   * @type {Scene}
   */
  scene = unset;
  /**
   * The camera in use; null in a compute pass.
   *
   * @type {Camera}
   */
  camera = unset;
  /**
   * The object being drawn; null in a compute pass.
   *
   * @type {Object3D}
   */
  object = unset;
  /**
   * The geometry being drawn; null in a compute pass.
   *
   * @type {BufferGeometry}
   */
  geometry = unset;
  /**
   * The material being drawn; null in a compute pass.
   *
   * @type {Material}
   */
  material = unset;
  /**
   * @internal Whether colors or a shadow map are drawn.
   * @type {'color' | 'shadow'}
   */
  pass = 'color';
  /**
   * @internal Null for the canvas.
   * @type {RenderTarget | null}
   */
  renderTarget = null;
  /** @internal Of what is drawn into, in pixels. */
  width = 1;
  /** @internal Of what is drawn into, in pixels. */
  height = 1;
  /** @internal In pixels. */
  viewport = new Vector4();
  /** @internal Pixels for each CSS pixel. */
  pixelRatio = 1;
  /** @internal Of what is drawn into. */
  samples = 0;
  /**
   * @internal The visible lights, in scene order.
   * @type {Light[]}
   */
  lights = [];
  /**
   * @internal The renderer's own.
   * @type {Plane[]}
   */
  clippingPlanes = [];
  /** @internal Whether the planes of materials count. */
  localClipping = false;
  /**
   * @internal What the material's shader must apply itself.
   * @type {ToneMapping}
   */
  toneMapping = NoToneMapping;
  /**
   * @internal What the material's shader must convert to.
   * @type {ColorSpace}
   */
  outputColorSpace = LinearSRGBColorSpace;
  /** @internal True under WebGLRenderer. */
  classic = false;
  /**
   * @internal The opaque scene, with mipmaps.
   * @type {Texture | null}
   */
  transmissionTexture = null;
  /**
   * @internal The side being drawn.
   * @type {Side}
   */
  side = FrontSide;
  /**
   * @internal What the lights have gathered for this render.
   * @type {any}
   */
  lighting = null;
  /**
   * @internal For each method, node and reference: the frame or render of the last update.
   * @type {Record<UpdateMethod, WeakMap<Node, WeakMap<object, number>>>}
   */
  _stamps = { updateBefore: new WeakMap(), update: new WeakMap(), updateAfter: new WeakMap() };
  /** @internal When the last frame began, in milliseconds. */
  _lastTime = -1;

  /** Starts a frame: advances `frameId`, `time` and `deltaTime`. */
  update() {
    const now = performance.now();
    this.frameId++;
    this.deltaTime = this._lastTime < 0 ? 0 : (now - this._lastTime) / 1000;
    this.time += this.deltaTime;
    this._lastTime = now;
  }

  /**
   * Calls the node's `updateBefore()` if it is due.
   *
   * @param {Node} node
   */
  updateBeforeNode(node) {
    this.#run(node, 'updateBefore', node.getUpdateBeforeType());
  }

  /**
   * Calls the node's `update()` if it is due.
   *
   * @param {Node} node
   */
  updateNode(node) {
    this.#run(node, 'update', node.getUpdateType());
  }

  /**
   * Calls the node's `updateAfter()` if it is due.
   *
   * @param {Node} node
   */
  updateAfterNode(node) {
    this.#run(node, 'updateAfter', node.getUpdateAfterType());
  }

  /**
   * @param {Node} node
   * @param {UpdateMethod} method
   * @param {NodeUpdateType} type
   */
  #run(node, method, type) {
    if (type === 'none') return;
    const reference = node.updateReference(this);
    if (type === 'object') return void node[method](this);
    const key = reference && typeof reference === 'object' ? reference : node;
    let stamps = this._stamps[method].get(node);
    if (!stamps) this._stamps[method].set(node, (stamps = new WeakMap()));
    const now = type === 'frame' ? this.frameId : this.renderId;
    if (stamps.get(key) === now) return;
    // Stamped first, since the method may render a scene that holds this very node.
    stamps.set(key, now);
    if (node[method](this) === false) stamps.delete(key);
  }
}
