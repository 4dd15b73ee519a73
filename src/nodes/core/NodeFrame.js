import { PassState } from './PassState.js';
/** @import { Camera } from '../../cameras/Camera.js' */
/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Material } from '../../materials/Material.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */
/** @import { Scene } from '../../scenes/Scene.js' */
/** @import { NodeUpdateType } from './constants.js' */
/** @import { Node } from './Node.js' */

/** @typedef {'updateBefore' | 'update' | 'updateAfter'} UpdateMethod */

/** What is being drawn, as the update methods of nodes see it. */
export class NodeFrame {
  constructor() {
    /** Seconds since the first frame. */
    this.time = 0;
    /** Seconds since the frame before. */
    this.deltaTime = 0;
    /** Counts the frames. */
    this.frameId = 0;
    /**
     * The renderer at work.
     *
     * @type {Renderer}
     */
    this.renderer = /** @type {never} */ (null);
    /** @internal The pass that is being drawn. A nested render puts its own here, and then this one back. */
    this.pass = new PassState();
    /**
     * @internal For each method, node and reference: the frame or render of the last update.
     * @type {Record<UpdateMethod, WeakMap<Node, WeakMap<object, number>>>}
     */
    this._stamps = {
      updateBefore: new WeakMap(),
      update: new WeakMap(),
      updateAfter: new WeakMap(),
    };
    /** @internal When the last frame began, in milliseconds. */
    this._lastTime = -1;
  }

  /**
   * Differs for each render.
   *
   * @returns {number}
   */
  get renderId() {
    return this.pass.id;
  }

  set renderId(value) {
    this.pass.id = value;
  }

  /**
   * The scene being drawn; null in a compute pass.
   *
   * @returns {Scene}
   */
  get scene() {
    return this.pass.scene;
  }

  set scene(value) {
    this.pass.scene = value;
  }

  /**
   * The camera in use; null in a compute pass.
   *
   * @returns {Camera}
   */
  get camera() {
    return this.pass.camera;
  }

  set camera(value) {
    this.pass.camera = value;
  }

  /**
   * The object being drawn; null in a compute pass.
   *
   * @returns {Object3D}
   */
  get object() {
    return this.pass.object;
  }

  set object(value) {
    this.pass.object = value;
  }

  /**
   * The geometry being drawn; null in a compute pass.
   *
   * @returns {BufferGeometry}
   */
  get geometry() {
    return this.pass.geometry;
  }

  set geometry(value) {
    this.pass.geometry = value;
  }

  /**
   * The material being drawn; null in a compute pass.
   *
   * @returns {Material}
   */
  get material() {
    return this.pass.material;
  }

  set material(value) {
    this.pass.material = value;
  }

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
