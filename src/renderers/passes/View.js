import { DoubleSide, NoToneMapping, VSMShadowMap } from '../../constants.js';
import { Object3D } from '../../core/Object3D.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { Vector4 } from '../../math/Vector4.js';
import { prepareScene } from '../environment/prepareScene.js';
import {
  CASTERS,
  CASTERS_AND_RECEIVERS,
  DrawList,
  EVERYTHING,
  forget,
  OPAQUE,
  TRANSMISSIVE,
  TRANSPARENT,
} from '../draws/DrawList.js';
import { COLOR_PASS, DrawRecorder, SHADOW_PASS, TRANSMISSION_PASS } from '../draws/DrawRecorder.js';
import { DrawSorter } from '../draws/DrawSorter.js';
import { PassEncoder } from './PassEncoder.js';
import { TransmissionBuffer } from './TransmissionBuffer.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { ColorSpace } from '../../constants.js'
 * @import { Light } from '../../lights/Light.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Skeleton } from '../../objects/Skeleton.js'
 * @import { Scene } from '../../scenes/Scene.js'
 * @import { RenderTarget } from '../../textures/RenderTarget.js'
 * @import { Renderer } from '../Renderer.js'
 * @import { Destination } from './Destination.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 */

/**
 * The frame algorithm: walk the scene, prepare lights and shadows, cull, sort, record and submit.
 * A renderer has one view for each depth of nested `render()` calls.
 */
export class View {
  /** @type {Array<Light & { _prepare?: (frame: NodeFrame, host: View) => void }>} */
  lights = [];
  /** @type {Set<Skeleton>} */
  skeletons = new Set();
  /** @type {Camera | null} */
  camera = null;
  /** @type {Map<unknown, any>} What lights and backgrounds keep from one render to the next. */
  state = new Map();
  #lightCount = 0;
  #list = new DrawList();
  #casters = new DrawList();
  #sorter = new DrawSorter();
  #transmission = [new TransmissionBuffer(), new TransmissionBuffer()];
  /** @type {SceneIndex | null} */
  #index = null;
  /** @type {View | null} Draws the background, which is a scene of its own. */
  #backdrop = null;
  #wholeTarget = new Vector4();

  /**
   * @param {Renderer} renderer
   * @param {RenderStore} store
   * @param {number} depth
   */
  constructor(renderer, store, depth) {
    this.renderer = renderer;
    this.store = store;
    this.depth = depth;
    this.frame = renderer._frame;
    this.encoder = new PassEncoder(store);
    /** @type {DrawRecorder} */
    this.recorder = new DrawRecorder(this);
  }

  /** @param {Object3D} light */
  addLight(light) {
    this.lights[this.#lightCount++] = /** @type {Light} */ (light);
  }

  /**
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {Destination} destination
   * @param {Object3D | null} compileFor Draws nothing, but builds what `root` needs in this scene.
   */
  render(root, camera, destination, compileFor) {
    const { frame, store, renderer, recorder } = this;
    const scene = /** @type {Scene} */ (compileFor ?? root);
    this.#fitCamera(camera);
    if (camera.parent === null && camera.matrixWorldAutoUpdate) camera.updateMatrixWorld();
    this.camera = camera;
    if (scene !== root) this.#walk(scene, camera);
    this.#walk(root, camera);
    if (
      scene.isScene &&
      !compileFor &&
      scene.onBeforeRender !== Object3D.prototype.onBeforeRender
    ) {
      /** @type {Function} */ (scene.onBeforeRender)(renderer, scene, camera, destination.target);
      // The callback sees fresh matrices, and what it edits is drawn.
      this.#lightCount = 0;
      this.#walk(root, camera);
    }

    this.#describe(scene, camera, destination);
    frame.pass.lighting = null;
    for (let i = 0; i < this.lights.length; i++) this.lights[i]._prepare?.(frame, this);
    const background = scene.isScene ? prepareScene(frame, this) : null;

    const list = this.#list;
    const index = /** @type {SceneIndex} */ (this.#index);
    list.collect(index, camera, camera.layers.mask, EVERYTHING, !compileFor);
    if (!renderer.sortObjects || renderer._opaqueSort || renderer._transparentSort) index.number();
    this.#sorter.sort(
      list,
      store.objects.spheres,
      renderer,
      frame.pass.conventions.sortsByMaterial,
    );
    recorder.isDry = compileFor !== null;
    if (list.starts[TRANSMISSIVE] < list.starts[TRANSPARENT]) {
      const behind = this.#drawBehindGlass(scene, camera, destination, background);
      this.#describe(scene, camera, destination);
      frame.pass.transmissionTexture = behind;
    }
    this.#drawOpaque(destination, COLOR_PASS, background);
    if (renderer.transparent) recorder.record(list, list.starts[TRANSMISSIVE], list.starts[3]);
    this.#end(destination.target);
  }

  /**
   * Draws the scene's shadow casters. Lights call it while they prepare.
   *
   * @param {Camera} camera
   * @param {RenderTarget} target
   * @param {number} layer
   * @param {Vector4 | null} viewport
   * @param {boolean} clears
   */
  renderShadow(camera, target, layer, viewport, clears) {
    const { frame, encoder, recorder, renderer } = this;
    const { pass } = encoder;
    const casters = this.#casters;
    const { renderTarget, width, height, samples, toneMapping, outputColorSpace } = frame.pass;
    const { viewport: outerViewport, camera: outerCamera, id: renderId } = frame.pass;
    // As in three.js, receivers cast too under variance shadow maps.
    const choice = renderer.shadowMap.type === VSMShadowMap ? CASTERS_AND_RECEIVERS : CASTERS;
    const { mask } = /** @type {Camera} */ (this.camera).layers;
    casters.collect(/** @type {SceneIndex} */ (this.#index), camera, mask, choice, true);

    pass.renderTarget = frame.pass.renderTarget = target;
    pass.layer = layer;
    pass.mipLevel = 0;
    pass.scissor = null;
    pass.clearDepth = clears ? 1 : null;
    encoder.viewport.copy(viewport ?? this.#wholeTarget.set(0, 0, target.width, target.height));
    frame.pass.kind = 'shadow';
    frame.camera = camera;
    frame.pass.viewport = encoder.viewport;
    frame.pass.width = target.width;
    frame.pass.height = target.height;
    frame.pass.samples = 0;
    frame.pass.toneMapping = NoToneMapping;
    frame.pass.outputColorSpace = /** @type {ColorSpace} */ (ColorManagement.workingColorSpace);
    frame.renderId = ++renderer._renderCount;
    recorder.isDry = false;
    recorder.isPointShadow = viewport !== null;
    this.#begin(SHADOW_PASS);
    recorder.record(casters, 0, casters.starts[3]);
    this.#end(null);
    casters.clear();

    frame.pass.kind = 'color';
    frame.camera = outerCamera;
    frame.pass.viewport = outerViewport;
    frame.pass.renderTarget = renderTarget;
    frame.pass.width = width;
    frame.pass.height = height;
    frame.pass.samples = samples;
    frame.pass.toneMapping = toneMapping;
    frame.pass.outputColorSpace = outputColorSpace;
    frame.renderId = renderId;
  }

  /**
   * Clears without drawing.
   *
   * @param {Destination} destination
   */
  clear(destination) {
    destination.applyTo(this.encoder);
    this.encoder.flush();
  }

  /** Lets go of the scene, whether the render finished or threw. */
  reset() {
    this.encoder.discard();
    this.encoder.pass.renderTarget = null;
    forget(this.lights, this.#lightCount);
    this.#lightCount = 0;
    this.#list.clear();
    this.#casters.clear();
    this.#backdrop?.reset();
    this.camera = this.#index = this.recorder.index = this.recorder.override = null;
  }

  dispose() {
    for (const value of this.state.values()) value?.dispose?.();
    for (const buffer of this.#transmission) buffer.dispose();
  }

  /** @param {Camera & { updateProjectionMatrix?: () => void }} camera */
  #fitCamera(camera) {
    const { coordinateSystem } = this.store.backend;
    if (camera.coordinateSystem === coordinateSystem) return;
    camera.coordinateSystem = coordinateSystem;
    camera.updateProjectionMatrix?.();
  }

  /**
   * @param {Object3D} root
   * @param {Camera} camera
   */
  #walk(root, camera) {
    const { skeletons } = this;
    this.#index = this.store.getIndex(root);
    this.#index.update(root, camera, this);
    this.lights.length = this.#lightCount;
    if (skeletons.size === 0) return;
    for (const skeleton of skeletons) skeleton.update();
    skeletons.clear();
  }

  /**
   * Tells shaders and their inputs what is being drawn.
   *
   * @param {Scene} scene
   * @param {Camera} camera
   * @param {Destination} destination
   */
  #describe(scene, camera, destination) {
    const { frame, renderer } = this;
    frame.renderId = ++renderer._renderCount;
    frame.scene = scene;
    frame.camera = camera;
    frame.pass.kind = 'color';
    frame.pass.renderTarget = destination.target;
    frame.pass.width = destination.width;
    frame.pass.height = destination.height;
    frame.pass.viewport = destination.viewport;
    frame.pass.pixelRatio = destination.pixelRatio;
    frame.pass.samples = destination.samples;
    frame.pass.toneMapping = destination.toneMapping;
    frame.pass.outputColorSpace = destination.colorSpace;
    frame.pass.clippingPlanes = destination.clippingPlanes;
    frame.pass.localClipping = renderer.localClippingEnabled;
    frame.pass.transmissionTexture = null;
    this.recorder.override = scene.overrideMaterial ?? null;
  }

  /** @param {number} pass */
  #begin(pass) {
    const { store, recorder, encoder } = this;
    store.encoder = encoder;
    store.stamp++;
    recorder.index = this.#index;
    recorder.pass = pass;
    recorder.format = store.backend.getFormatKey(encoder.pass.renderTarget);
  }

  /**
   * @param {Destination} destination
   * @param {number} pass
   * @param {Object3D | null} background
   */
  #drawOpaque(destination, pass, background) {
    const { recorder, encoder } = this;
    const list = this.#list;
    destination.applyTo(encoder);
    this.#begin(pass);
    if (background) this.#drawBackground(background);
    if (this.renderer.opaque) recorder.record(list, list.starts[OPAQUE], list.starts[TRANSMISSIVE]);
  }

  /**
   * Draws what is seen through transmissive objects. Their own back faces are part of that and look
   * through to the rest, so a double-sided one takes a second round.
   *
   * @param {Scene} scene
   * @param {Camera} camera
   * @param {Destination} destination
   * @param {Object3D | null} background
   */
  #drawBehindGlass(scene, camera, destination, background) {
    const list = this.#list;
    const from = list.starts[TRANSMISSIVE];
    const to = list.starts[TRANSPARENT];
    let rounds = 1;
    for (let i = from; i < to; i++) if (list.batches[i].material.side === DoubleSide) rounds = 2;
    let texture = null;
    for (let round = 0; round < rounds; round++) {
      const behind = this.#transmission[round].fit(destination, this.renderer);
      this.#describe(scene, camera, behind);
      this.frame.pass.transmissionTexture = texture;
      this.#drawOpaque(behind, TRANSMISSION_PASS, background);
      if (round > 0) this.recorder.record(list, from, to, true);
      this.#end(behind.target);
      texture = behind.target?.texture ?? null;
    }
    return texture;
  }

  /** @param {Object3D} mesh */
  #drawBackground(mesh) {
    const { recorder, store } = this;
    const { override } = recorder;
    const camera = /** @type {Camera} */ (this.camera);
    const backdrop = (this.#backdrop ??= new View(this.renderer, store, this.depth));
    mesh.layers.mask = camera.layers.mask;
    backdrop.#walk(mesh, camera);
    const index = /** @type {SceneIndex} */ (backdrop.#index);
    backdrop.#list.collect(index, camera, camera.layers.mask, EVERYTHING, false);
    recorder.index = index;
    recorder.override = null;
    recorder.record(backdrop.#list, 0, backdrop.#list.starts[3]);
    recorder.index = this.#index;
    recorder.override = override;
  }

  /** @param {RenderTarget | null} target */
  #end(target) {
    const { encoder, store } = this;
    const isTopLevel = encoder.pass.mipLevel === 0;
    encoder.flush();
    if (!target || !isTopLevel || this.recorder.isDry) return;
    for (const texture of target.textures) {
      if (texture.generateMipmaps && texture.mipmapsAutoUpdate)
        store.backend.generateMipmaps(texture);
    }
  }
}
