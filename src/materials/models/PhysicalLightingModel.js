import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { mix } from '../../nodes/language/math.js';
import { mirrored } from '../lighting/environment.js';
import { stockOf } from '../steps/stock.js';
import { addTo, baseAlpha, dim, peek, read, write, writeDiffuse } from '../steps/variables.js';
import { addAnisotropy } from './layers/anisotropy.js';
import { addClearcoat } from './layers/clearcoat.js';
import { addIridescence } from './layers/iridescence.js';
import { addRetroreflection } from './layers/retroreflection.js';
import { addRoughDiffuse } from './layers/roughDiffuse.js';
import { addSheen } from './layers/sheen.js';
import { transmit } from './layers/transmission.js';
import { StandardLightingModel } from './StandardLightingModel.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { Environment } from '../lighting/environment.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */
/** @import { ShadingPoint } from './shadingPoint.js' */

/** @param {new () => StandardLightingModel} Model */
const offer = (Model) => (StandardLightingModel._fullest = Model);

/**
 * The lighting of {@link MeshStandardMaterial} and {@link MeshPhysicalMaterial}. It reads the shading
 * variables that their `setupVariants()` assigns, such as `roughness` and `clearcoat`. A layer is
 * drawn only if its argument is true, so pass on the material's `useClearcoat` and its kin.
 *
 * @example
 * import { MeshPhysicalNodeMaterial, PhysicalLightingModel } from 'trefoil3d';
 *
 * class Bare extends MeshPhysicalNodeMaterial {
 *   setupLightingModel() {
 *     return new PhysicalLightingModel(false, this.useSheen); // Never a clear coat.
 *   }
 * }
 */
export class PhysicalLightingModel extends StandardLightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal See StandardLightingModel.
   * @type {new () => StandardLightingModel}
   */
  static _fullest = /* @__PURE__ */ offer(this);

  /**
   * @param {boolean} [clearcoat] Whether a clear coat covers the surface.
   * @param {boolean} [sheen] Whether the surface has a soft rim of light, as velvet has.
   * @param {boolean} [iridescence] Whether a thin film colors the reflections.
   * @param {boolean} [anisotropy] Whether highlights are stretched in one direction.
   * @param {boolean} [transmission] Whether light passes through. The material needs a `transmission` too.
   * @param {boolean} [dispersion] Whether the light that passes through is split into colors.
   * @param {boolean} [retroreflection] Whether part of each highlight goes back toward its light.
   * @param {boolean} [diffuseRoughness] Whether diffuse shading is flattened, as on clay.
   */
  constructor(
    clearcoat = false,
    sheen = false,
    iridescence = false,
    anisotropy = false,
    transmission = false,
    dispersion = false,
    retroreflection = false,
    diffuseRoughness = false,
  ) {
    super();
    /** Whether a clear coat covers the surface. */
    this.clearcoat = clearcoat;
    /** Whether the surface has a soft rim of light, as velvet has. */
    this.sheen = sheen;
    /** Whether a thin film colors the reflections. */
    this.iridescence = iridescence;
    /** Whether highlights are stretched in one direction. */
    this.anisotropy = anisotropy;
    /** Whether light passes through the surface. */
    this.transmission = transmission;
    /** Whether the light that passes through is split into colors. */
    this.dispersion = dispersion;
    /** Whether part of each highlight goes back toward its light. */
    this.retroreflection = retroreflection;
    /** Whether diffuse shading is flattened, as on clay. */
    this.diffuseRoughness = diffuseRoughness;
    /**
     * @internal The layers that gather light of their own, or mirror the environment elsewhere.
     * @type {{ coat?: ReturnType<typeof addClearcoat>, fibers?: ReturnType<typeof addSheen>, retro?: ReturnType<typeof addRetroreflection> }}
     */
    this._layers = {};
  }

  /** @param {NodeBuilder} builder */
  indirectDiffuse(builder) {
    super.indirectDiffuse(builder);
    const { fibers } = this._layers;
    if (fibers) addTo(fibers.irradiance, read(builder.context.irradiance));
  }

  /** @param {NodeBuilder} builder */
  indirectSpecular(builder) {
    super.indirectSpecular(builder);
    const { coat, fibers } = this._layers;
    const surroundings = peek(builder.context.iblIrradiance);
    if (fibers && surroundings) addTo(fibers.irradiance, surroundings);
    coat?.reflectEnvironment();
  }

  /** @param {NodeBuilder} builder */
  ambientOcclusion(builder) {
    super.ambientOcclusion(builder);
    const { coat, fibers } = this._layers;
    const occlusion = peek(builder.context.ambientOcclusion);
    if (occlusion && coat) dim(coat.reflection, occlusion);
    if (occlusion && fibers) dim(fibers.irradiance, occlusion);
  }

  /**
   * Lays the sheen and the clear coat over `builder.context.outgoingLight`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  finish(builder) {
    const { outgoingLight } = builder.context;
    const { coat, fibers } = this._layers;
    if (fibers) addTo(outgoingLight, fibers.reflected());
    if (coat) write(outgoingLight, coat.cover(read(outgoingLight)));
  }

  /** @internal See StandardLightingModel. */
  _hasLayers() {
    return (
      this.clearcoat ||
      this.sheen ||
      this.iridescence ||
      this.anisotropy ||
      this.transmission ||
      this.retroreflection ||
      this.diffuseRoughness
    );
  }

  /**
   * @internal See StandardLightingModel.
   * @param {NodeBuilder} builder
   * @param {ShadingPoint} surface
   */
  _addLayers(builder, surface) {
    if (this.diffuseRoughness) addRoughDiffuse(surface);
    if (this.anisotropy) addAnisotropy(surface);
    if (this.iridescence) addIridescence(surface);
    this._layers = {
      retro: this.retroreflection ? addRetroreflection(surface) : undefined,
      coat: this.clearcoat ? addClearcoat(surface) : undefined,
      fibers: this.sheen ? addSheen(surface) : undefined,
    };
  }

  /**
   * @internal See LightingModel.
   * @param {Environment} environment
   * @returns {Node<'vec3'> | null}
   */
  _mirror(environment) {
    if (!this._hasLayers()) return null;
    const { toViewer, normal, reflectionNormal, roughness } = this._started().surface;
    const { coat, retro } = this._layers;
    coat?.mirror(environment);
    const image = mirrored(environment, toViewer, reflectionNormal, roughness);
    if (!retro) return image;
    return mix(image, mirrored(environment, retro.opposite, normal, roughness), retro.share);
  }

  /**
   * @internal See LightingModel.
   * @param {NodeBuilder} builder
   * @param {Node<'vec3'>} diffuse
   * @returns {Node<'vec3'>}
   */
  _letThrough(builder, diffuse) {
    if (!this.transmission) return diffuse;
    const through = transmit(builder, this._started().surface, diffuse, this.dispersion);
    if (conventionsOf(builder).glassPassesAlpha) writeDiffuse(null, baseAlpha().mul(through.a));
    return through.rgb;
  }
}
