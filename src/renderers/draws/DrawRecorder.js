import { BackSide, DoubleSide, FrontSide } from '../../constants.js';
import { glsl } from '../../materials/base/glslLoading.js';
import { Material } from '../../materials/Material.js';
import { updatePrefiltered } from '../environment/prefilter.js';
import { PassEncoder } from '../passes/PassEncoder.js';
import { KIND_MASK, LINE, LINE_SEGMENTS, MESH, MIRRORED, POINTS } from '../scene/flags.js';
import { Callbacks } from './Callbacks.js';
import { mirroredRuns } from './mirroredRuns.js';
import { prefetch } from './prefetch.js';

/**
 * @import { Side } from '../../constants.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Bindings } from '../backend/Backend.js'
 * @import { Batch } from './Batch.js'
 * @import { Draw } from './Draw.js'
 * @import { DrawList } from './DrawList.js'
 * @import { Variant } from '../shaders/MaterialRecord.js'
 * @import { ObjectRecord } from '../scene/records.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 * @import { Shader } from '../shaders/Shader.js'
 * @import { Pass } from '../passes/Pass.js'
 * @import { Renderer } from '../Renderer.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @typedef {Material & { wireframe?: boolean, envMap?: Texture | null }} AnyMaterial
 */

/** How many items are fetched ahead. Few enough to stay in the cache. */
const RUN = 32;

/** Turns the items of draw lists into the commands of a pass, merging neighbors of one batch. */
export class DrawRecorder {
  // Both are set by `begin`.
  #pass = /** @type {Pass} */ (/** @type {unknown} */ (null));
  #index = /** @type {SceneIndex} */ (/** @type {unknown} */ (null));
  #format = 0;
  #callbacks;
  /** What shadow callbacks get as the depth material, so that they do not change the object's own. */
  #caster = new Material();

  /**
   * @param {Renderer} renderer
   * @param {RenderStore} store
   */
  constructor(renderer, store) {
    this.renderer = renderer;
    this.store = store;
    this.frame = renderer._frame;
    this.info = renderer.info;
    this.encoder = new PassEncoder(store);
    this.#callbacks = new Callbacks(renderer, this.encoder);
  }

  /** Whether users' code may have changed the scene since it was walked. */
  get isDisturbed() {
    return this.#callbacks.isDisturbed;
  }

  /**
   * Makes a pass the current one.
   *
   * @param {Pass} pass
   * @param {SceneIndex} index Of the scene that it draws.
   */
  begin(pass, index) {
    const { store, encoder } = this;
    pass.id = ++this.renderer._renderCount;
    this.frame.pass = this.#pass = pass;
    this.#index = index;
    this.#format = store.backend.getFormatKey(pass.renderTarget);
    store.encoder = encoder;
    store.stamp++;
    encoder.begin(pass);
  }

  /** Submits the pass, and makes the mipmaps of its target. */
  end() {
    const { renderTarget, mipLevel, isDry } = this.#pass;
    this.encoder.flush();
    if (!renderTarget || mipLevel > 0 || isDry) return;
    for (const texture of renderTarget.textures) {
      if (texture.generateMipmaps && texture.mipmapsAutoUpdate) {
        this.store.backend.generateMipmaps(texture);
      }
    }
  }

  /** Lets go of the scene, at the end of a render. */
  release() {
    this.encoder.release();
    this.#index = /** @type {never} */ (null);
    this.#callbacks.isDisturbed = false;
  }

  /**
   * @param {DrawList} list
   * @param {number} from
   * @param {number} to
   * @param {boolean} [backsOnly] Draws only the back faces of double-sided materials.
   */
  record({ records, batches, index }, from, to, backsOnly = false) {
    const pass = this.#pass;
    const callbacks = this.#callbacks;
    const isScene = index === this.#index;
    const isShadow = pass.kind === 'shadow';
    let override = pass.scene.overrideMaterial;
    for (let end, fetched = from; from < to; from = end) {
      if (from >= fetched) prefetch(batches, from, (fetched = Math.min(to, from + RUN)), pass.slot);
      const record = records[from];
      const listed = batches[from];
      const reviews = callbacks.isDisturbed && isScene;
      let batch = reviews ? this.#review(record, listed) : listed;
      end = from + 1;
      if (batch === null) continue;
      if (reviews && pass.conventions.swapsAtDraw) override = pass.scene.overrideMaterial;
      let material = this.#materialOf(batch, record, override);
      const hasCallbacks = isScene && !backsOnly && callbacks.areDue(pass, batch, material);
      const caster = hasCallbacks && isShadow && material === batch.material ? this.#caster : null;
      if (caster) Object.assign(caster, { side: this.#sideOf(batch, material), depthWrite: true });
      if (hasCallbacks) {
        callbacks.call(pass, this.#index, record, batch, caster ?? material, true);
        batch = callbacks.review(pass, this.#index, record, batch);
        if (pass.conventions.swapsAtDraw) override = pass.scene.overrideMaterial;
        material = this.#materialOf(batch, record, override);
      }

      const isTwoSided = material.side === DoubleSide;
      const isSplit = isTwoSided && material.transparent && !material.forceSinglePass && !isShadow;
      if (!hasCallbacks && (backsOnly || !isSplit)) {
        if (!reviews) while (end < to && batches[end] === listed) end++;
        else
          while (
            end < to &&
            batches[end] === listed &&
            this.#review(records[end], listed) === batch
          )
            end++;
      }
      if (backsOnly ? isTwoSided : isSplit)
        this.#recordSide(batch, material, BackSide, 1, records, from, end);
      if (backsOnly) continue;
      const side = isSplit ? FrontSide : (caster?.side ?? this.#sideOf(batch, material));
      if (caster?.depthWrite !== false)
        this.#recordSide(batch, material, side, 0, records, from, end);
      if (hasCallbacks) callbacks.call(pass, this.#index, record, batch, caster ?? material, false);
    }
  }

  /**
   * @param {ObjectRecord} record
   * @param {Batch} listed
   * @returns {Batch | null} Null if the object is not to be drawn after all.
   */
  #review(record, listed) {
    const pass = this.#pass;
    const testsLayers = pass.conventions.testsLayersAtDraw && pass.kind !== 'shadow';
    if (testsLayers && !record.object.layers.test(pass.camera.layers)) return null;
    return this.#callbacks.review(pass, this.#index, record, listed);
  }

  /**
   * @param {Batch} batch
   * @param {ObjectRecord} record
   * @param {Material | null | undefined} override
   * @returns {AnyMaterial}
   */
  #materialOf({ material }, record, override) {
    const { kind, measuresDistance } = this.#pass;
    if (kind !== 'shadow') return (override && material.allowOverride && override) || material;
    const { object } = record;
    const custom = measuresDistance ? object.customDistanceMaterial : object.customDepthMaterial;
    return (
      glsl.library?.casterOf(material, custom, measuresDistance, this.store) ?? custom ?? material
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
    if (this.#pass.kind !== 'shadow') return material.side;
    const { shadowSide, side } = batch.material;
    return shadowSide ?? (side === DoubleSide ? side : side === FrontSide ? BackSide : FrontSide);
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
    const { store, frame } = this;
    const pass = this.#pass;
    const first = batch.getDraw(pass.slot + slot);
    // Materials without an intensity for their environment only mirror it.
    if (material.envMap && pass.kind !== 'shadow' && 'envMapIntensity' in material) {
      updatePrefiltered(this.renderer, material.envMap);
    }
    pass.geometry = batch.geometry;
    pass.material = material;
    pass.side = side;
    pass.isCustomCaster = pass.kind === 'shadow' && material !== batch.material;

    while (from < to) {
      const { object } = records[from];
      pass.object = object;
      const varies = first.variant?.shader.build.variesByObject;
      const draw = varies ? this.#drawFor(first, batch, material) : first;
      // Sorted by depth, a batch comes up many times in a pass. It is checked only the first time.
      const isChecked = draw.checkedAt === store.stamp && draw.epoch === store.backend.epoch;
      const variant = (isChecked && draw.variant) || this.#prepare(draw, batch, material, object);
      if (!variant && !draw.variant?.shader.build.variesByObject) return;
      if (!variant) {
        from++;
        continue;
      }
      const { shader } = variant;
      const { vertices } = draw;
      const merges = shader.canMerge && !vertices.isInstanced;
      const count = merges ? countAlike(shader, records, from, to) : 1;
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
        for (let run = 0, start = firstInstance; start < end; run++) {
          const last = edges && run < edges.length ? Math.min(end, edges[run]) : end;
          const flips = isFlipped !== (run % 2 === 1);
          this.#emit(draw, variant, bindings, material, flips, entry, 0, start, last - start);
          start = last;
        }
      }
      if (shader.build.updateAfterNodes.length > 0 && !pass.isDry) this.#runUpdates(shader, true);
      from += count;
    }
  }

  /**
   * The draw for the current object, where a graph builds another shader for some objects of a batch.
   *
   * @param {Draw} first
   * @param {Batch} batch
   * @param {Material} material
   */
  #drawFor(first, batch, material) {
    const { frame, store } = this;
    if (first.variant?.shader.objectConditions.holdFor(frame.object)) return first;
    return batch.getOtherDraw(store.getMaterial(material).getVariant(frame, material, store));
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
    const { geometry, group } = batch;
    const owner = material === batch.material ? batch.materialRecord : store.getMaterial(material);
    let variant = draw.resolve(frame, material, owner, store);
    const { hasUpdates, updatesEachObject, updatedAt } = variant.shader;
    if (hasUpdates && (updatesEachObject || updatedAt !== frame.renderId)) {
      variant.shader.updatedAt = frame.renderId;
      this.#runUpdates(variant.shader, false);
      variant = draw.resolve(frame, material, owner, store);
    }
    const { shader } = variant;
    if (!shader.build.vertexShader) {
      store.loading = shader.build.loading ?? store.loading;
      return null;
    }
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
   * Runs the updates of a shader's nodes, which may render.
   *
   * @param {Shader} shader
   * @param {boolean} isAfter
   */
  #runUpdates(shader, isAfter) {
    const index = this.#index;
    const { walks } = index;
    const renders = this.renderer._renderCount;
    if (shader.updatesEachObject) this.#callbacks.disturb(index);
    if (isAfter) shader.runUpdatesAfter(this.frame);
    else shader.runUpdates(this.frame);
    this.#callbacks.resume(this.#pass, index, renders);
    if (index.walks !== walks) this.#callbacks.disturb(index);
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
    // The shader's own nodes may have moved the objects since they were last looked at.
    const follows = shader.hasUpdates && this.#callbacks.isDisturbed;
    const isPlain = !(follows || hasUniforms || shader.hasLooseUniforms);
    for (let i = 0, at = first * 4; i < count; i++, at += stride * 4) {
      const record = records[from + i];
      if (words[at] !== record.row) {
        words[at] = record.row;
        entries.touch(at, 1);
      }
      if (isPlain) continue;
      if (follows) this.#callbacks.follow(this.#index, record);
      // These read the object itself, where other shaders read its row.
      if (hasUniforms || shader.hasLooseUniforms) this.#index.restore(record);
      if (shader.hasLooseUniforms) record.object._updateViewMatrices(frame.camera);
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
    const pass = this.#pass;
    const { input, topology, first, count } = draw.vertices;
    if (input === null || instanceCount === 0) return;
    const { shader } = variant;
    const isSurface = topology === MESH && !draw.vertices.isPoints;
    const settings = pass.kind === 'shadow' ? store.states.depthOnly : variant.state;
    const state = settings.complete(topology, isSurface && pass.side !== DoubleSide, isFlipped);
    const pipeline = draw.getPipeline(variant, state, input, this.#format, frame, store);
    if (pass.isDry) return;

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

/**
 * How many objects, from the first on, a shader that suits the first can draw.
 *
 * @param {Shader} shader
 * @param {ObjectRecord[]} records
 * @param {number} from
 * @param {number} to
 */
function countAlike({ build, objectConditions }, records, from, to) {
  if (!build.variesByObject) return to - from;
  let end = from + 1;
  while (end < to && objectConditions.holdFor(records[end].object)) end++;
  return end - from;
}
