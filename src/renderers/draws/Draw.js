import { DrawLease } from '../leases.js';
import { ResourceSlot } from './ResourceSlot.js';
import { VertexSlot } from './VertexSlot.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Pipeline, RenderState, VertexInput } from '../backend/Backend.js'
 * @import { GeometryRecord } from './GeometryRecord.js'
 * @import { MaterialRecord, Variant } from '../shaders/MaterialRecord.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/**
 * The backend's handles for one way of drawing a batch, kept between frames. Materials and
 * geometries list its lease in order to release it, and keep neither it nor each other alive.
 */
export class Draw {
  /** @type {Variant | null} */
  variant = null;
  /** @type {GeometryRecord | null} */
  #geometryRecord = null;
  /** The store's stamp and the backend's epoch when its shader and vertices were last checked. */
  checkedAt = -1;
  epoch = -1;
  /** @type {DrawLease} */
  #lease = new DrawLease(this);
  #isWatched = false;
  vertices = new VertexSlot(this.#lease);
  resources = new ResourceSlot(this.#lease);
  /** @type {Pipeline | null} */
  #pipeline = null;
  /** @type {RenderState | null} */
  #state = null;
  /** @type {VertexInput | null} */
  #input = null;
  #format = -1;

  /**
   * Keeps the shader in use if it still suits, or finds the one that does.
   *
   * @param {NodeFrame} frame
   * @param {Material} material
   * @param {MaterialRecord} record
   * @param {RenderStore} store
   */
  resolve(frame, material, record, store) {
    const known = this.variant;
    if (known?.owner === record && known.suits(frame, material, store.stamp)) return known;
    const variant = record.getVariant(frame, material, store);
    if (variant !== this.variant) this.release(store);
    if (!this.#isWatched) store.whenCollected(this, this.#lease);
    this.#isWatched = true;
    this.#lease.ofVariant = variant.lease.draws.add(this.#lease);
    return (this.variant = variant);
  }

  /**
   * @param {BufferGeometry} geometry
   * @param {RenderStore} store
   */
  attach(geometry, store) {
    if (this.#geometryRecord) return this.#geometryRecord;
    this.#geometryRecord = store.getGeometry(geometry);
    this.#lease.ofGeometry = this.#geometryRecord.draws.add(this.#lease);
    return this.#geometryRecord;
  }

  /**
   * @param {Variant} variant
   * @param {RenderState} state
   * @param {VertexInput} input
   * @param {number} format
   * @param {NodeFrame} frame
   * @param {RenderStore} store
   */
  getPipeline({ shader }, state, input, format, frame, store) {
    const isSame = state === this.#state && input === this.#input && format === this.#format;
    if (isSame && this.#pipeline) return this.#pipeline;
    this.#pipeline = store.backend.getPipeline(
      shader.program,
      state,
      input,
      frame.pass.renderTarget,
    );
    this.#state = state;
    this.#input = input;
    this.#format = format;
    return this.#pipeline;
  }

  /** @param {RenderStore} store */
  release(store) {
    this.checkedAt = -1;
    this.vertices.release(store);
    this.resources.release(store);
    this.#lease.release(store);
    this.variant = this.#geometryRecord = this.#pipeline = this.#input = null;
  }
}
