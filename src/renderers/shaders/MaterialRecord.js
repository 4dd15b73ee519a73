import { UniformBlock } from '../tables/UniformPool.js';

/**
 * @import { Material } from '../../materials/Material.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Draw } from '../draws/Draw.js'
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
  /** @type {Set<Draw>} */
  draws = new Set();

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
    shader.users++;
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
      uniforms.store(this, shader.materialPacker);
    }
    if (!this.state.describes(material)) this.state = store.states.get(material);
  }

  /** @param {RenderStore} store */
  release(store) {
    for (const draw of this.draws) draw.release(store);
    store.uniforms.release(this);
    store.shaders.release(this.shader);
  }
}

/** What a renderer holds for a material. It has no link to the material or to what uses it. */
export class MaterialRecord {
  /** @type {Variant[]} */
  variants = [];

  /**
   * @param {NodeFrame} frame
   * @param {Material} material
   * @param {RenderStore} store
   */
  getVariant(frame, material, store) {
    const shader = store.shaders.get(frame);
    let variant = this.variants.find((known) => known.shader === shader);
    if (variant) return variant;
    variant = new Variant(this, shader, store.states.get(material));
    const spare = this.variants.filter(({ draws }) => draws.size === 0);
    const dropped = spare.length >= SPARE_VARIANTS ? spare[0] : null;
    if (dropped) {
      store.flush();
      dropped.release(store);
    }
    this.variants = [...this.variants.filter((known) => known !== dropped), variant];
    return variant;
  }

  /** @param {RenderStore} store */
  release(store) {
    for (const variant of this.variants.splice(0)) variant.release(store);
  }
}
