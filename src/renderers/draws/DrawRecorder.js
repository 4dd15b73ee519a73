import { BackSide, DoubleSide, FrontSide } from '../../constants.js';
import { Material } from '../../materials/Material.js';
import { prepareMaterial } from '../environment/prepareScene.js';
import { HAS_CALLBACKS, KIND_MASK, MIRRORED } from './Batch.js';
import { mirroredRuns } from './mirroredRuns.js';
import { prefetch } from './prefetch.js';
import { LINE, LINE_SEGMENTS, MESH, POINTS } from '../scene/records.js';
import { storeWorld } from '../scene/worldMatrices.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { Side } from '../../constants.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Scene } from '../../scenes/Scene.js'
 * @import { Bindings } from '../backend/Backend.js'
 * @import { Batch } from './Batch.js'
 * @import { Draw } from './Draw.js'
 * @import { DrawList } from './DrawList.js'
 * @import { Variant } from '../shaders/MaterialRecord.js'
 * @import { ObjectRecord } from '../scene/records.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 * @import { Shader } from '../shaders/Shader.js'
 * @import { View } from '../passes/View.js'
 * @typedef {Material & { wireframe?: boolean, envMap?: Texture | null }} AnyMaterial
 */

// The passes of a view. Each keeps its own draws, for the front and the back.
export const COLOR_PASS = 0;
export const TRANSMISSION_PASS = 2;
export const SHADOW_PASS = 4;
const SLOTS = 6;
/** How many items are fetched ahead. Few enough to stay in the cache. */
const RUN = 32;

/** Turns the items of a draw list into commands, merging neighbors of one batch. */
export class DrawRecorder {
  /** @type {SceneIndex | null} */
  index = null;
  pass = COLOR_PASS;
  format = 0;
  /** @type {Material | null} */
  override = null;
  /** Point lights draw their casters with `customDistanceMaterial`. */
  isPointShadow = false;
  /** Builds shaders and pipelines, but draws nothing and calls no callback. */
  isDry = false;

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.store = view.store;
    this.frame = view.frame;
    this.encoder = view.encoder;
    this.info = view.renderer.info;
  }

  /**
   * @param {DrawList} list
   * @param {number} from
   * @param {number} to
   * @param {boolean} [backsOnly] Draws only the back faces of double-sided materials.
   */
  record({ records, batches }, from, to, backsOnly = false) {
    const slot = this.view.depth * SLOTS + this.pass;
    for (let end = from, fetched = from; from < to; from = end) {
      if (from >= fetched) prefetch(batches, from, (fetched = Math.min(to, from + RUN)), slot);
      const batch = batches[from];
      while (end < to && batches[end] === batch) end++;
      // A callback may have removed it and rendered again.
      if (batch.users === 0) continue;
      const material = this.#materialOf(batch, records[from]);
      const isTwoSided = material.side === DoubleSide;
      if (backsOnly) {
        if (isTwoSided) this.#recordSide(batch, material, BackSide, 1, records, from, end);
        continue;
      }
      const isShadow = this.pass === SHADOW_PASS;
      const isSplit = isTwoSided && material.transparent && !material.forceSinglePass && !isShadow;
      const hasCallbacks =
        !this.isDry &&
        ((batch.flags & HAS_CALLBACKS) !== 0 ||
          (!isShadow && material.onBeforeRender !== Material.prototype.onBeforeRender));
      if (!isSplit && !hasCallbacks) {
        this.#recordSide(batch, material, this.#sideOf(batch, material), 0, records, from, end);
        continue;
      }
      for (let i = from; i < end; i++) {
        if (hasCallbacks) this.#callBack(records[i], batch, material, true);
        if (isSplit) this.#recordSide(batch, material, BackSide, 1, records, i, i + 1);
        const side = isSplit ? FrontSide : this.#sideOf(batch, material);
        this.#recordSide(batch, material, side, 0, records, i, i + 1);
        if (hasCallbacks) this.#callBack(records[i], batch, material, false);
      }
    }
  }

  /**
   * @param {Batch} batch
   * @param {ObjectRecord} record
   * @returns {AnyMaterial}
   */
  #materialOf({ material }, { object }) {
    if (this.pass !== SHADOW_PASS) return (material.allowOverride && this.override) || material;
    return (
      (this.isPointShadow ? object.customDistanceMaterial : object.customDepthMaterial) ?? material
    );
  }

  /**
   * Shadows are cast by back faces unless the material says otherwise, which keeps acne away.
   *
   * @param {Batch} batch
   * @param {Material} material
   * @returns {Side}
   */
  #sideOf(batch, material) {
    if (this.pass !== SHADOW_PASS) return material.side;
    const { shadowSide, side } = batch.material;
    return shadowSide ?? (side === DoubleSide ? side : side === FrontSide ? BackSide : FrontSide);
  }

  /**
   * @param {ObjectRecord} record
   * @param {Batch} batch
   * @param {Material} material
   * @param {boolean} isBefore
   */
  #callBack(record, { geometry, groupIndex }, material, isBefore) {
    const { store, encoder, view } = this;
    const { renderer } = view;
    const { object } = record;
    const scene = /** @type {Scene} */ (this.frame.scene);
    const camera = /** @type {Camera} */ (this.frame.camera);
    const group = geometry.groups[groupIndex] ?? null;
    if (encoder.readsLate) encoder.flush();
    if (this.pass === SHADOW_PASS) {
      const main = /** @type {Camera} */ (view.camera);
      const name = isBefore ? 'onBeforeShadow' : 'onAfterShadow';
      object[name](renderer, object, main, camera, geometry, material, group);
    } else if (isBefore) {
      object.onBeforeRender(renderer, scene, camera, geometry, material, group);
      material.onBeforeRender(renderer, scene, camera, geometry, object, group);
    } else {
      object.onAfterRender(renderer, scene, camera, geometry, material, group);
    }
    store.interrupt();
    if (!isBefore) return;
    // The callback may have placed the object for this camera.
    storeWorld(store.objects, record, object.matrixWorld);
    record.mode = 0;
  }

  /**
   * @param {Batch} batch
   * @param {AnyMaterial} material
   * @param {Side} side
   * @param {number} slot
   * @param {ObjectRecord[]} records
   * @param {number} from
   * @param {number} to
   */
  #recordSide(batch, material, side, slot, records, from, to) {
    const { store, frame, view } = this;
    const { geometry } = batch;
    const { draws } = /** @type {SceneIndex} */ (this.index).batches;
    const draw = batch.getDraw(view.depth * SLOTS + this.pass + slot, draws);
    if (material.envMap && this.pass !== SHADOW_PASS) prepareMaterial(view.renderer, material);
    frame.geometry = geometry;
    frame.material = material;
    frame.pass.side = side;

    while (from < to) {
      const { object } = records[from];
      frame.object = object;
      // Sorted by depth, a batch comes up many times in a pass. It is checked only the first time.
      const isChecked = draw.checkedAt === store.stamp && draw.epoch === store.backend.epoch;
      const variant = (isChecked && draw.variant) || this.#prepare(draw, batch, material, object);
      if (!variant) return;
      const { shader } = variant;
      const { vertices } = draw;
      const merges = shader.canMerge && !vertices.isInstanced;
      const count = merges ? to - from : 1;
      const entry = this.#writeEntries(shader, records, from, count);
      const bindings = draw.resources.bind(shader, frame, store);
      variant.pack(frame, material, store);
      const isFlipped = ((batch.flags & MIRRORED) !== 0) !== (side === BackSide);
      const { firstInstance, instanceCount } = vertices;
      if (merges) {
        this.#emit(draw, variant, bindings, material, isFlipped, entry, shader.stride, 0, count);
      } else {
        const edges = object.instanceMatrix ? mirroredRuns(object.instanceMatrix) : null;
        const end = firstInstance + instanceCount;
        for (let run = 0, first = firstInstance; first < end; run++) {
          const last = edges && run < edges.length ? Math.min(end, edges[run]) : end;
          const flips = isFlipped !== (run % 2 === 1);
          this.#emit(draw, variant, bindings, material, flips, entry, 0, first, last - first);
          first = last;
        }
      }
      if (shader.build.updateAfterNodes.length > 0 && !this.isDry) shader.runUpdatesAfter(frame);
      from += count;
    }
  }

  /**
   * Finds a draw's shader, runs its updates and binds its vertices.
   *
   * @param {Draw} draw
   * @param {Batch} batch
   * @param {AnyMaterial} material
   * @param {ObjectRecord['object']} object
   * @returns {Variant | null} Null if there is nothing to draw.
   */
  #prepare(draw, batch, material, object) {
    const { store, frame } = this;
    const { geometry } = batch;
    const owner = material === batch.material ? batch.materialRecord : store.getMaterial(material);
    let variant = draw.resolve(frame, material, owner, store);
    if (variant.shader.hasUpdates && this.#runUpdates(variant.shader)) {
      variant = draw.resolve(frame, material, owner, store);
    }
    const { shader } = variant;
    const group = batch.groupIndex < 0 ? null : geometry.groups[batch.groupIndex];
    const kind = batch.flags & KIND_MASK;
    const wireframe = material.wireframe === true;
    const record = draw.attach(geometry, store);
    if (!draw.vertices.bind(shader, object, geometry, record, group, kind, wireframe, store)) {
      return null;
    }
    draw.checkedAt = shader.canMerge ? store.stamp : -1;
    draw.epoch = store.backend.epoch;
    return variant;
  }

  /**
   * @param {Shader} shader
   * @returns {boolean} Whether any ran.
   */
  #runUpdates(shader) {
    const { frame, store } = this;
    if (!shader.updatesEachObject && shader.updatedAt === frame.renderId) return false;
    shader.updatedAt = frame.renderId;
    shader.runUpdates(frame);
    store.interrupt();
    return true;
  }

  /**
   * Lists the objects of a draw in the entries table, each with its own uniforms.
   *
   * @param {Shader} shader
   * @param {ObjectRecord[]} records
   * @param {number} from
   * @param {number} count
   * @returns {number} The first entry.
   */
  #writeEntries(shader, records, from, count) {
    const { store, frame } = this;
    const { entries } = store;
    const { stride, objectPacker } = shader;
    const first = Math.ceil(store.entryCount / stride) * stride;
    store.entryCount = first + count * stride;
    entries.reserve(store.entryCount * 4);
    const { words } = entries;
    const hasUniforms = stride > 1 || shader.objectUniforms.length > 0;
    for (let i = 0, at = first * 4; i < count; i++, at += stride * 4) {
      const record = records[from + i];
      if (words[at] !== record.row) {
        words[at] = record.row;
        entries.touch(at, 1);
      }
      if (!hasUniforms) continue;
      frame.object = record.object;
      shader.runObjectUpdates(frame);
      objectPacker.pack(frame);
      const { words: values, size } = objectPacker;
      if (!entries.holds(at + 4, values, size)) entries.write(at + 4, values, size);
    }
    return first;
  }

  /**
   * @param {Draw} draw
   * @param {Variant} variant
   * @param {Bindings} bindings
   * @param {Material} material
   * @param {boolean} isFlipped
   * @param {number} entry
   * @param {number} stride
   * @param {number} firstInstance
   * @param {number} instanceCount
   */
  #emit(draw, variant, bindings, material, isFlipped, entry, stride, firstInstance, instanceCount) {
    const { store, frame, encoder } = this;
    const { input, topology, first, count } = draw.vertices;
    if (input === null || instanceCount === 0) return;
    const { shader } = variant;
    const isSurface = topology === MESH && !draw.vertices.isPoints;
    const settings = this.pass === SHADOW_PASS ? store.states.depthOnly : variant.state;
    const state = settings.complete(
      topology,
      isSurface && frame.pass.side !== DoubleSide,
      isFlipped,
    );
    const pipeline = draw.getPipeline(variant, state, input, this.format, frame, store);
    if (this.isDry) return;

    const command = encoder.add(pipeline, input, bindings);
    command.renderOffset = store.uniforms.use(shader.block);
    command.materialOffset = store.uniforms.use(variant);
    command.entry = entry;
    command.stride = stride;
    command.first = first;
    command.count = count;
    command.firstInstance = firstInstance;
    command.instanceCount = instanceCount;
    command.indirect = null;
    if (stride === 0 && frame.geometry?.indirect) {
      store.backend.getAttribute((command.indirect = frame.geometry.indirect));
      command.indirectOffset = frame.geometry.indirectOffset;
    }
    if (settings.hasDetails) {
      command.stencilRef = material.stencilRef;
      command.blendColor = material.blendColor;
      command.blendAlpha = material.blendAlpha;
    }
    if (shader.hasLooseUniforms) {
      command.material = material;
      command.object = frame.object;
      command.frame = frame;
      encoder.readsLate = true;
    }

    const { render } = this.info;
    this.info._countDraw();
    if (draw.vertices.isPoints) render.points += instanceCount * (topology === POINTS ? count : 1);
    else if (topology === LINE) render.lines += instanceCount * (count - 1);
    else if (topology === LINE_SEGMENTS) render.lines += instanceCount * (count >> 1);
    else render.triangles += instanceCount * Math.floor(count / 3);
  }
}
