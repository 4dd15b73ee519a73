/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Attribute, Bindings, Resource } from '../backend/Backend.js'
 * @import { DrawLease } from '../leases.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { Shader } from '../shaders/Shader.js'
 */

/** The textures and storage buffers that a draw or a computation was last bound to. */
export class ResourceSlot {
  /** @type {Resource[]} */
  #resources = [];
  /** @type {Bindings | null} */
  #bindings = null;
  #epoch = -1;
  #lease;

  /** @param {DrawLease} lease */
  constructor(lease) {
    this.#lease = lease;
  }

  /**
   * Uploads what changed, and binds anew if a resource was swapped or replaced.
   *
   * @param {Shader} shader
   * @param {NodeFrame} frame
   * @param {RenderStore} store
   */
  bind(shader, frame, store) {
    const { backend } = store;
    const isChecked = shader.boundAt === store.stamp && this.#epoch === backend.epoch;
    if (isChecked && this.#bindings && this.#bindings === shader.bindings) return this.#bindings;

    const { build, program } = shader;
    const slots = build.resources;
    const resources = this.#resources;
    let isSame = true;
    for (let i = 0; i < slots.length; i++) {
      const resource = slots[i].get(frame);
      if (resource !== resources[i]) isSame = false;
      resources[i] = resource;
      if (resource === null) continue;
      if (slots[i].kind === 'storageBuffer') store.upload(/** @type {Attribute} */ (resource));
      else store.uploadTexture(/** @type {Texture} */ (resource));
    }
    let bindings = this.#bindings;
    if (!bindings || !isSame || (this.#epoch !== backend.epoch && !bindings.isCurrent())) {
      const fresh = backend.getBindings(program, resources.slice());
      if (bindings) store.retiredBindings.push(bindings);
      bindings = this.#bindings = this.#lease.bindings = fresh;
    }
    this.#epoch = backend.epoch;
    if (shader.sharesResources) {
      shader.boundAt = store.stamp;
      shader.bindings = bindings;
    }
    return bindings;
  }

  /** @param {RenderStore} store */
  release(store) {
    if (this.#bindings) store.retiredBindings.push(this.#bindings);
    this.#bindings = this.#lease.bindings = null;
    this.#resources = [];
  }
}
