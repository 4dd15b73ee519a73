import { copyRectangles } from '../DrawingArea.js';
import { keepingTarget } from '../environment/keepingTarget.js';
import { flagsOf, hasOwnCallback } from '../scene/overrides.js';
import { HAS_CALLBACKS } from '../scene/flags.js';

/**
 * @import { Material } from '../../materials/Material.js'
 * @import { RenderTarget } from '../../textures/RenderTarget.js'
 * @import { Pass } from '../passes/Pass.js'
 * @import { PassEncoder } from '../passes/PassEncoder.js'
 * @import { Renderer } from '../Renderer.js'
 * @import { ObjectRecord } from '../scene/records.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 * @import { Batch } from './Batch.js'
 */

/**
 * Runs users' code in the midst of a render, and deals with what it may have done.
 *
 * The walk's records are true only until the first callback. After it the render is disturbed: it
 * keeps to the objects and materials that it listed, but looks at each object again before it draws
 * it. A render without callbacks never gets here.
 */
export class Callbacks {
  isDisturbed = false;

  /**
   * @param {Renderer} renderer
   * @param {PassEncoder} encoder
   */
  constructor(renderer, encoder) {
    this.renderer = renderer;
    this.encoder = encoder;
  }

  /**
   * Whether a draw has any to call.
   *
   * @param {Pass} pass
   * @param {Batch} batch
   * @param {Material} material
   */
  areDue(pass, batch, material) {
    if (pass.isDry) return false;
    return (
      (batch.flags & HAS_CALLBACKS) !== 0 || (pass.kind !== 'shadow' && hasOwnCallback(material))
    );
  }

  /**
   * From now on, the objects' own matrices are what they are drawn with.
   *
   * @param {SceneIndex} index
   */
  disturb(index) {
    index.restoreAll();
    this.isDisturbed = true;
  }

  /**
   * Calls those that come before an object's draw, or after it.
   *
   * @param {Pass} pass
   * @param {SceneIndex} index
   * @param {ObjectRecord} record
   * @param {Batch} batch
   * @param {Material} material
   * @param {boolean} isBefore
   */
  call(pass, index, { object }, { geometry, group }, material, isBefore) {
    const { renderer, encoder } = this;
    const { scene, camera, viewCamera, conventions } = pass;
    const isShadow = pass.kind === 'shadow';
    const isRender = !isShadow || conventions.shadowsAreRenders;
    const renders = renderer._renderCount;
    // What a callback does to the context, or to a ShaderMaterial, must not reach earlier draws.
    if (conventions.hasLiveState || encoder.readsLate) encoder.pause();
    this.disturb(index);

    const run = () => {
      if (isBefore) {
        if (isShadow) {
          object._updateViewMatrices(camera);
          object.onBeforeShadow(renderer, object, viewCamera, camera, geometry, material, group);
        }
        if (isRender) object.onBeforeRender(renderer, scene, camera, geometry, material, group);
        object._updateViewMatrices(camera);
        if (!isShadow) material.onBeforeRender(renderer, scene, camera, geometry, object, group);
      } else {
        if (isRender) object.onAfterRender(renderer, scene, camera, geometry, material, group);
        if (isShadow)
          object.onAfterShadow(renderer, object, viewCamera, camera, geometry, material, group);
      }
      const isOwnPlace = renderer.getRenderTarget() === pass.renderTarget;
      if (conventions.hasLiveState && isOwnPlace) renderer._describeRectangles(pass);
    };
    if (isShadow || pass.kind === 'transmission') inTarget(renderer, pass, run);
    else run();
    this.resume(pass, index, renders);
  }

  /**
   * Goes on with a pass after users' code, which may have rendered the same scene from elsewhere.
   *
   * @param {Pass} pass
   * @param {SceneIndex} index
   * @param {number} renders The renderer's count of passes before that code ran.
   */
  resume(pass, index, renders) {
    this.encoder.store.interrupt();
    if (renders === this.renderer._renderCount) return;
    index.setOrigin(pass.origin);
    pass.lighting?.readMaps();
  }

  /**
   * Looks at an object again, and gives the batch that now describes it.
   *
   * @param {Pass} pass
   * @param {SceneIndex} index
   * @param {ObjectRecord} record
   * @param {Batch} batch
   */
  review(pass, index, record, batch) {
    this.follow(index, record);
    const flags = flagsOf(record);
    const { swapsAtDraw } = pass.conventions;
    if (swapsAtDraw) record.object.skeleton?.update();
    const geometry = (swapsAtDraw && record.object.geometry) || batch.geometry;
    if (flags === batch.flags && geometry === batch.geometry) return batch;
    return index.batches.lend(record, batch, geometry, flags);
  }

  /**
   * Brings an object's row to where its world matrix is now.
   *
   * @param {SceneIndex} index
   * @param {ObjectRecord} record
   */
  follow({ matrices }, record) {
    if (matrices.holds(record)) return;
    // An object with several materials may be drawn in part already, in its old place.
    if (record.hasHadParts) this.encoder.pause();
    matrices.read(record);
  }
}

/**
 * Runs a task with the target of one of the engine's own passes as the current one.
 *
 * @param {Renderer} renderer
 * @param {Pass} pass
 * @param {() => void} task
 */
function inTarget(renderer, pass, task) {
  const target = /** @type {RenderTarget} */ (pass.renderTarget);
  copyRectangles(target, pass);
  keepingTarget(renderer, task, target);
}
