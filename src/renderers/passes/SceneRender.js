import { SceneLights } from '../../lights/gather/SceneLights.js';
import { DrawList, EVERYTHING, OPAQUE, TRANSMISSIVE } from '../draws/DrawList.js';
import { DrawRecorder } from '../draws/DrawRecorder.js';
import { DrawSorter } from '../draws/DrawSorter.js';
import { Background } from '../environment/Background.js';
import { updatePrefiltered } from '../environment/prefilter.js';
import { chooseOrigin } from '../scene/origin.js';
import { STOCK } from '../scene/overrides.js';
import { Pass } from './Pass.js';
import { ShadowPasses } from './ShadowPasses.js';
import { TransmissionPasses } from './TransmissionPasses.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { PassState } from '../../nodes/core/PassState.js'
 * @import { Scene } from '../../scenes/Scene.js'
 * @import { Renderer } from '../Renderer.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 */

/** Each of a render's three passes keeps a draw of its own for a batch's front and for its back. */
export const SLOTS = 6;

/**
 * The frame algorithm: walks the scene, lists what the camera sees, and draws the shadow passes, the
 * transmission passes and the main one. A renderer has one for each depth of nested renders.
 */
export class SceneRender {
  list = new DrawList();
  #sorter;
  #lighting = new SceneLights();
  #background = new Background();
  #backgroundList = new DrawList();
  /** @type {Object3D | null} */
  #backgroundMesh = null;
  /** @type {SceneIndex | null} Held while there are lists of it. */
  #index = null;
  #shadows;
  #transmission;
  /** @type {PassState} What was being drawn when this render began. */
  #outerPass;
  /** @type {RenderStore['encoder']} */
  #outerEncoder = null;

  /**
   * @param {Renderer} renderer
   * @param {RenderStore} store
   * @param {number} depth How many renders it is nested in.
   */
  constructor(renderer, store, depth) {
    const [main, transmission, shadow] = [0, 2, 4].map(
      (slot) => new Pass(renderer._conventions, depth * SLOTS + slot),
    );
    this.renderer = renderer;
    this.store = store;
    this.pass = main;
    /** @type {DrawRecorder} */
    this.recorder = new DrawRecorder(renderer, store);
    this.#sorter = new DrawSorter(renderer._conventions);
    this.#shadows = new ShadowPasses(shadow, this.recorder, this.#sorter);
    this.#transmission = new TransmissionPasses(transmission);
    this.#outerPass = renderer._frame.pass;
  }

  /**
   * Submits what an outer render has recorded, and makes the main pass the current one.
   *
   * @param {Pass['kind']} kind
   */
  open(kind) {
    const { store, pass } = this;
    const frame = this.renderer._frame;
    store.flush();
    this.#outerEncoder = store.encoder;
    this.#outerPass = frame.pass;
    store.encoder = null;
    pass.kind = kind;
    // A computation that a draw asks for may read that draw's camera and object.
    if (kind === 'compute') pass.shareDraw(frame.pass);
    frame.pass = pass;
  }

  /** Lets go of the scene, whether the render finished or threw, and returns to the outer pass. */
  close() {
    const { store } = this;
    this.recorder.release();
    this.pass.release();
    this.list.clear();
    this.#backgroundList.clear();
    this.#shadows.release();
    this.#transmission.pass.release();
    this.#lighting.release();
    if (this.#index) this.#index.holders--;
    this.#index = this.#backgroundMesh = null;
    this.renderer._frame.pass = this.#outerPass;
    store.encoder = this.#outerEncoder;
    store.stamp++;
  }

  /**
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {Object3D | null} compileFor Draws nothing, but builds what `root` needs in this scene.
   */
  render(root, camera, compileFor) {
    const { store, renderer, recorder, pass, list } = this;
    const scene = /** @type {Scene} */ (compileFor ?? root);
    const index = store.getIndex(root);
    const setting = scene === root ? null : store.getIndex(scene);
    pass.scene = scene;
    pass.camera = pass.viewCamera = camera;
    pass.isDry = compileFor !== null;
    renderer._describePlace(pass);
    this.#fitCamera(camera);
    setting?.update(scene, camera);
    index.update(root, camera);
    if (scene.isScene && !pass.isDry && scene.onBeforeRender !== STOCK.onBeforeRender) {
      index.restoreAll();
      /** @type {Function} */ (scene.onBeforeRender)(renderer, scene, camera, pass.renderTarget);
      index.look(root, camera);
      if (pass.conventions.hasLiveState) renderer._describePlace(pass);
    }
    renderer._describeScene(pass);

    // From here on callbacks may run, but what the main pass draws is decided.
    chooseOrigin(camera, index.mirror.drawables[0]?.object, pass.origin);
    index.setOrigin(pass.origin);
    (this.#index = index).holders++;
    list.collect(index, pass, camera.layers.mask, EVERYTHING, !pass.isDry);
    this.#sorter.sort(list, index, renderer);

    this.light(index, setting);

    renderer._frame.pass = pass;
    if (scene.isScene) {
      if (scene.environment) updatePrefiltered(renderer, scene.environment);
      this.#backgroundMesh = this.#background.prepare(renderer._frame);
    }
    pass.transmissionTexture = this.#transmission.draw(this, list);
    this.drawOpaque(pass);
    if (renderer.transparent || pass.kind === 'output') {
      recorder.record(list, list.starts[TRANSMISSIVE], list.starts[3]);
    }
    recorder.end();
  }

  /**
   * Gathers the lights of the main pass, and draws the shadow maps that they ask for.
   *
   * @param {SceneIndex} index
   * @param {SceneIndex | null} setting Another scene, whose lights come first.
   */
  light(index, setting) {
    const { pass } = this;
    const lighting = this.#lighting.begin(pass, this.renderer);
    if (setting) lighting.gather(setting.lights);
    lighting.gather(index.lights);
    pass.lighting = lighting.isDark ? null : lighting;
    for (let i = 0; i < lighting.requests.length; i++) {
      this.#shadows.draw(lighting.requests[i], pass, index);
    }
    lighting.readMaps();
  }

  /**
   * Begins a pass, and records the background and the opaque objects.
   *
   * @param {Pass} pass
   */
  drawOpaque(pass) {
    const { recorder, list } = this;
    recorder.begin(pass, /** @type {SceneIndex} */ (this.#index));
    const mesh = this.#backgroundMesh;
    if (mesh) {
      // The background is a scene of its own.
      const index = this.store.getIndex(mesh);
      index.look(mesh, pass.camera);
      this.#backgroundList.collect(index, pass, -1, EVERYTHING, false);
      recorder.record(this.#backgroundList, 0, this.#backgroundList.starts[3]);
    }
    if (this.renderer.opaque || pass.kind === 'output') {
      recorder.record(list, list.starts[OPAQUE], list.starts[TRANSMISSIVE]);
    }
  }

  /** Clears what the main pass describes, and draws nothing. */
  clear() {
    const { encoder } = this.recorder;
    encoder.begin(this.pass);
    encoder.flush();
  }

  dispose() {
    this.#lighting.dispose();
    this.#transmission.dispose();
  }

  /** @param {Camera & { updateProjectionMatrix?: () => void }} camera */
  #fitCamera(camera) {
    const { coordinateSystem } = this.store.backend;
    if (camera.coordinateSystem === coordinateSystem) return;
    camera.coordinateSystem = coordinateSystem;
    camera.updateProjectionMatrix?.();
  }
}
