import { Matrix4 } from '../math/Matrix4.js';
import { listenWeakly } from './backend/resources/OwnedRecords.js';
import { bufferOf, GeometryRecord } from './draws/GeometryRecord.js';
import { COUNTED_GEOMETRY, DrawLease, RowsLease } from './leases.js';
import { MaterialRecord } from './shaders/MaterialRecord.js';
import { ObjectTable } from './tables/ObjectTable.js';
import { RenderStates } from './draws/RenderStates.js';
import { ResourceSlot } from './draws/ResourceSlot.js';
import { SceneIndex } from './scene/SceneIndex.js';
import { ShaderCache } from './shaders/ShaderCache.js';
import { Table } from './tables/Table.js';
import { UniformPool } from './tables/UniformPool.js';

/**
 * @import { BufferGeometry } from '../core/BufferGeometry.js'
 * @import { Object3D } from '../core/Object3D.js'
 * @import { Material } from '../materials/Material.js'
 * @import { Texture } from '../textures/Texture.js'
 * @import { Attribute, Backend, Bindings, VertexInput } from './backend/Backend.js'
 * @import { PassEncoder } from './passes/PassEncoder.js'
 * @import { SceneObject } from './scene/records.js'
 * @import { Disposing } from './backend/resources/OwnedRecords.js'
 * @import { Releasable } from './leases.js'
 */

/**
 * All that a renderer keeps between frames. It is keyed weakly and by identity, and it can be made
 * again from the scene, which is what happens after the device is lost.
 */
export class RenderStore {
  objects = new ObjectTable();
  uniforms = new UniformPool();
  entries = new Table('entries');
  /** The next free row of `entries`. */
  entryCount = 0;
  states = new RenderStates();
  /** @type {ShaderCache} */
  shaders = new ShaderCache(this);
  identity = new Matrix4();
  geometryCount = 0;
  /** Rises whenever users' code may have changed a value: what was checked before it, is stale. */
  stamp = 0;
  /** @type {PassEncoder | null} The pass that is being recorded. */
  encoder = null;
  /** @type {Promise<unknown> | null} Set when a draw is left out until this code has loaded. */
  loading = null;
  /** Whether users' code ran after a draw that still waits for submission. */
  #isInterrupted = false;

  // Handles that unsubmitted draws may still use.
  /** @type {Bindings[]} */
  retiredBindings = [];
  /** @type {VertexInput[]} */
  retiredInputs = [];
  /** @type {Attribute[]} */
  retiredAttributes = [];

  /** @type {WeakMap<object, SceneIndex>} */
  #indexes = new WeakMap();
  #indexCount = 0;
  /** @type {WeakMap<object, MaterialRecord>} */
  #materials = new WeakMap();
  /** @type {WeakMap<object, GeometryRecord>} */
  #geometries = new WeakMap();
  /** @type {WeakMap<object, number>} */
  #uploaded = new WeakMap();
  /** @type {WeakMap<object, () => void>} */
  #cleanups = new WeakMap();
  #onDispose = listenWeakly(new WeakRef(this));
  #isOpen = true;
  /** @type {FinalizationRegistry<Releasable>} Frees what users drop without disposing of it. */
  #collected = new FinalizationRegistry((lease) => this.#run(() => lease.release(this)));

  /** @param {Backend} backend */
  constructor(backend) {
    this.backend = backend;
  }

  /** @param {Object3D} root */
  getIndex(root) {
    let index = this.#indexes.get(root);
    if (!index) {
      this.#indexes.set(root, (index = new SceneIndex(this, ++this.#indexCount)));
      this.whenCollected(root, new RowsLease(index.id));
    }
    return index;
  }

  /** @param {Material} material */
  getMaterial(material) {
    let record = this.#materials.get(material);
    if (!record) {
      this.#materials.set(material, (record = new MaterialRecord()));
      this.whenDisposed(material, record.release.bind(record, this));
      this.whenCollected(material, record.lease);
    }
    return record;
  }

  /** @param {BufferGeometry} geometry */
  getGeometry(geometry) {
    let record = this.#geometries.get(geometry);
    if (!record) {
      this.#geometries.set(geometry, (record = new GeometryRecord()));
      this.geometryCount++;
      this.whenDisposed(geometry, this.#releaseGeometry.bind(this, record, geometry));
      // Its draws and attributes are collected by themselves.
      this.#collected.register(geometry, COUNTED_GEOMETRY, record);
    }
    return record;
  }

  /**
   * @param {GeometryRecord} record
   * @param {BufferGeometry} geometry
   */
  #releaseGeometry(record, geometry) {
    this.#geometries.delete(geometry);
    this.#cleanups.delete(geometry);
    this.#collected.unregister(record);
    this.geometryCount--;
    record.release(this, geometry);
  }

  /** @param {Object3D} mesh An instanced mesh, whose buffers go when it is disposed. */
  watchInstances(mesh) {
    this.whenDisposed(mesh, () => {
      const { instanceMatrix, instanceColor } = /** @type {SceneObject} */ (mesh);
      if (instanceMatrix) this.backend.destroyAttribute(instanceMatrix);
      if (instanceColor) this.backend.destroyAttribute(instanceColor);
    });
  }

  /**
   * Makes what binds the resources of a shader that is no draw's.
   *
   * @param {Releasable} holder
   */
  createResourceSlot(holder) {
    const lease = new DrawLease(holder);
    return { lease, resources: new ResourceSlot(lease) };
  }

  /**
   * @param {object} owner
   * @param {Releasable} lease Must link to nothing of the user's: see `leases.js`.
   */
  whenCollected(owner, lease) {
    this.#collected.register(owner, lease);
  }

  /**
   * @param {object} owner
   * @param {() => void} cleanup Runs each time that `owner` is disposed.
   */
  whenDisposed(owner, cleanup) {
    this.#cleanups.set(owner, cleanup);
    /** @type {Disposing} */ (owner).addEventListener?.('dispose', this.#onDispose);
  }

  /** @param {object} owner */
  handleDispose(owner) {
    const cleanup = this.#cleanups.get(owner);
    if (cleanup) this.#run(cleanup);
  }

  /** @param {() => void} cleanup */
  #run(cleanup) {
    if (!this.#isOpen) return;
    this.flush();
    cleanup();
    this.releaseRetired();
  }

  /**
   * @param {Attribute} attribute
   * @param {boolean} [isIndex]
   */
  upload(attribute, isIndex) {
    const buffer = bufferOf(attribute);
    this.#beforeUpload(buffer, buffer.version);
    this.backend.getAttribute(attribute, isIndex);
  }

  /** @param {Texture} texture */
  uploadTexture(texture) {
    if (this.#isInterrupted) this.#beforeUpload(texture, texture.version);
    this.backend.getTexture(texture);
  }

  /**
   * Uploads act at once, so draws that were recorded before a callback made an edit go first.
   *
   * @param {object} source
   * @param {number} version
   */
  #beforeUpload(source, version) {
    if (!this.#isInterrupted || this.#uploaded.get(source) === version) return;
    this.#uploaded.set(source, version);
    this.flush();
  }

  /** Notes that users' code ran. */
  interrupt() {
    this.stamp++;
    if (this.encoder?.pass.count) this.#isInterrupted = true;
  }

  /** Submits the draws recorded so far. */
  flush() {
    this.encoder?.flush();
  }

  uploadTables() {
    this.objects.upload(this.backend);
    this.uniforms.upload(this.backend);
    this.entries.upload(this.backend);
  }

  /** Call it when no draw waits for submission. */
  releaseRetired() {
    const { backend, retiredBindings, retiredInputs, retiredAttributes } = this;
    for (let item; (item = retiredBindings.pop());) backend.releaseBindings(item);
    for (let item; (item = retiredInputs.pop());) backend.releaseVertexInput(item);
    for (let item; (item = retiredAttributes.pop());) backend.destroyAttribute(item);
    this.uniforms.endSubmission();
    this.#isInterrupted = false;
  }

  /** Stops following disposals. The backend frees the handles itself. */
  close() {
    this.#isOpen = false;
  }
}
