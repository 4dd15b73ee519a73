import { MaterialLease, VariantLease } from '../leases.js';
import { UniformBlock } from '../tables/UniformPool.js';

/**
 * @import { Material } from '../../materials/Material.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { MaterialState } from '../draws/RenderStates.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { Shader } from './Shader.js'
 */

/** Unused shaders that a material keeps, so that switching a feature on and off compiles once. */
const SPARE_VARIANTS = 8;

/** A material under one shader, and the place of its uniforms. */
export class Variant extends UniformBlock {
  checkedAt = -1;
  packedAt = -1;

  /**
   * @param {MaterialRecord} owner
   * @param {Shader} shader
   * @param {MaterialState} state
   */
  constructor(owner, shader, state) {
    super();
    this.owner = owner;
    this.shader = shader;
    this.state = state;
    this.lease = new VariantLease(shader.lease);
  }

  /**
   * @param {NodeFrame} frame
   * @param {Material} material
   * @param {number} stamp
   */
  suits(frame, material, stamp) {
    const { shader } = this;
    if (!shader.suits(frame, stamp)) return false;
    if (this.checkedAt !== stamp) {
      if (!shader.materialConditions.holdFor(material)) return false;
      this.checkedAt = stamp;
    }
    return (
      shader.geometryConditions.holdFor(frame.geometry) &&
      shader.objectConditions.holdFor(frame.object)
    );
  }

  /**
   * Brings the shader's and the material's uniforms up to date, once for each stamp.
   *
   * @param {NodeFrame} frame
   * @param {Material} material
   * @param {RenderStore} store
   */
  pack(frame, material, store) {
    const { stamp, uniforms } = store;
    if (this.packedAt === stamp) return;
    this.packedAt = stamp;
    const { shader } = this;
    if (shader.packedAt !== stamp) shader.packRenderBlock(frame, uniforms);
    shader.packedAt = stamp;
    if (shader.materialPacker.size > 0) {
      shader.materialPacker.pack(frame);
      const { offset } = this;
      uniforms.store(this, shader.materialPacker);
      // The block is kept here as well as in the lease, which spares each draw a step through memory.
      if (this.offset !== offset) {
        this.lease.offset = this.offset;
        this.lease.units = this.units;
      }
    }
    if (!this.state.describes(material)) this.state = store.states.get(material);
  }
}

/** What a renderer holds for a material. It has no link to the objects that use the material. */
export class MaterialRecord {
  /** @type {Variant[]} */
  variants = [];
  lease = new MaterialLease();

  /**
   * @param {NodeFrame} frame
   * @param {Material} material
   * @param {RenderStore} store
   */
  getVariant(frame, material, store) {
    let variant = this.variants.find((known) => known.suits(frame, material, store.stamp));
    if (variant) return variant;
    const shader = store.shaders.get(frame);
    variant = this.variants.find((known) => known.shader === shader);
    if (variant) return variant;
    variant = new Variant(this, shader, store.states.get(material));
    this.lease.variants.add(variant.lease);
    const spare = this.variants.filter(({ lease }) => lease.draws.size === 0);
    const dropped = spare.length >= SPARE_VARIANTS ? spare[0] : null;
    if (dropped) {
      store.flush();
      dropped.lease.release(store);
      this.lease.variants.delete(dropped.lease);
    }
    this.variants = [...this.variants.filter((known) => known !== dropped), variant];
    return variant;
  }

  /** @param {RenderStore} store */
  release(store) {
    this.variants = [];
    this.lease.release(store);
  }
}
