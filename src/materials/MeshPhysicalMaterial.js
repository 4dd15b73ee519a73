import { Color } from '../math/Color.js';
import { Vector2 } from '../math/Vector2.js';
import { MeshStandardMaterial } from './MeshStandardMaterial.js';
import { PhysicalLightingModel } from './models/PhysicalLightingModel.js';
import { assignLayers, assignSpecular, coatNormal } from './steps/layers.js';
import { activeBuilder } from './steps/StepState.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, MeshPhysicalMaterialParameters, MaterialJSON, MaterialMeta } from './parameters.js' */

/**
 * The standard material with further layers, for glass, clear coats, cloth and brushed metal. A
 * layer costs nothing while its strength is 0.
 *
 * @example
 * import { MeshPhysicalMaterial } from 'trefoil3d';
 *
 * const material = new MeshPhysicalMaterial({ transmission: 1, roughness: 0.1, thickness: 0.5 });
 */
export class MeshPhysicalMaterial extends MeshStandardMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {MeshPhysicalMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshPhysicalMaterial = true;
    /** Turns the direction of `anisotropy` from the tangent, in radians counterclockwise. */
    this.anisotropyRotation = 0;
    /**
     * Red and green give the direction of `anisotropy`; blue multiplies its strength.
     *
     * @type {Texture | null}
     */
    this.anisotropyMap = null;
    /**
     * Its red channel multiplies `clearcoat`.
     *
     * @type {Texture | null}
     */
    this.clearcoatMap = null;
    /** The roughness of the clear coat, from 0 to 1. */
    this.clearcoatRoughness = 0;
    /**
     * Its green channel multiplies `clearcoatRoughness`.
     *
     * @type {Texture | null}
     */
    this.clearcoatRoughnessMap = null;
    /**
     * A tangent-space normal map for the clear coat alone.
     *
     * @type {Texture | null}
     */
    this.clearcoatNormalMap = null;
    /** Multiplies the x and y of `clearcoatNormalMap`. */
    this.clearcoatNormalScale = new Vector2(1, 1);
    /**
     * Its red channel multiplies `diffuseRoughness`.
     *
     * @type {Texture | null}
     */
    this.diffuseRoughnessMap = null;
    /** The index of refraction of the non-metallic part. */
    this.ior = 1.5;
    /**
     * Its red channel multiplies `iridescence`.
     *
     * @type {Texture | null}
     */
    this.iridescenceMap = null;
    /** The index of refraction of the thin film. */
    this.iridescenceIOR = 1.3;
    /** The film's thickness where its map is black, in nanometers. */
    this.iridescenceThicknessMinimum = 100;
    /** The film's thickness where its map is white or absent, in nanometers. */
    this.iridescenceThicknessMaximum = 400;
    /**
     * Its green channel picks the film's thickness between the minimum and the maximum.
     *
     * @type {Texture | null}
     */
    this.iridescenceThicknessMap = null;
    /** The color of `sheen`, which does not show while this is black. */
    this.sheenColor = new Color(0, 0, 0);
    /**
     * Multiplies `sheenColor`.
     *
     * @type {Texture | null}
     */
    this.sheenColorMap = null;
    /** How widely `sheen` spreads, from 0 to 1. */
    this.sheenRoughness = 1;
    /**
     * Its alpha channel multiplies `sheenRoughness`.
     *
     * @type {Texture | null}
     */
    this.sheenRoughnessMap = null;
    /**
     * Its red channel multiplies `transmission`.
     *
     * @type {Texture | null}
     */
    this.transmissionMap = null;
    /**
     * The depth of the volume under the surface, in local units. 0 is a thin wall, which does not
     * refract.
     */
    this.thickness = 0;
    /**
     * Its green channel multiplies `thickness`.
     *
     * @type {Texture | null}
     */
    this.thicknessMap = null;
    /**
     * How far white light travels in the volume before it becomes `attenuationColor`, in world
     * units.
     */
    this.attenuationDistance = Infinity;
    /** The tint that the volume gives to light passing through. */
    this.attenuationColor = new Color(1, 1, 1);
    /** Multiplies the reflection of the non-metallic part. */
    this.specularIntensity = 1;
    /**
     * Its alpha channel multiplies `specularIntensity`.
     *
     * @type {Texture | null}
     */
    this.specularIntensityMap = null;
    /** Tints the head-on reflection of the non-metallic part. */
    this.specularColor = new Color(1, 1, 1);
    /**
     * Multiplies `specularColor`.
     *
     * @type {Texture | null}
     */
    this.specularColorMap = null;
    /**
     * Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
     *
     * @type {AnyNode | null}
     */
    this.anisotropyNode = null;
    /**
     * Replaces `clearcoat` and its map.
     *
     * @type {AnyNode | null}
     */
    this.clearcoatNode = null;
    /**
     * Replaces `clearcoatRoughness` and its map.
     *
     * @type {AnyNode | null}
     */
    this.clearcoatRoughnessNode = null;
    /**
     * Replaces the normal of the clear coat, in view space.
     *
     * @type {AnyNode | null}
     */
    this.clearcoatNormalNode = null;
    /**
     * Replaces `diffuseRoughness` and its map.
     *
     * @type {AnyNode | null}
     */
    this.diffuseRoughnessNode = null;
    /**
     * Replaces `dispersion`.
     *
     * @type {AnyNode | null}
     */
    this.dispersionNode = null;
    /**
     * Replaces `ior`.
     *
     * @type {AnyNode | null}
     */
    this.iorNode = null;
    /**
     * Replaces `iridescence` and its map.
     *
     * @type {AnyNode | null}
     */
    this.iridescenceNode = null;
    /**
     * Replaces `iridescenceIOR`.
     *
     * @type {AnyNode | null}
     */
    this.iridescenceIORNode = null;
    /**
     * Replaces the film's thickness, in nanometers.
     *
     * @type {AnyNode | null}
     */
    this.iridescenceThicknessNode = null;
    /**
     * Replaces `retroreflectivity`.
     *
     * @type {AnyNode | null}
     */
    this.retroreflectivityNode = null;
    /**
     * Replaces the product of `sheen`, `sheenColor` and its map.
     *
     * @type {AnyNode | null}
     */
    this.sheenNode = null;
    /**
     * Replaces `sheenRoughness` and its map.
     *
     * @type {AnyNode | null}
     */
    this.sheenRoughnessNode = null;
    /**
     * Replaces `specularIntensity` and its map.
     *
     * @type {AnyNode | null}
     */
    this.specularIntensityNode = null;
    /**
     * Replaces `specularColor` and its map.
     *
     * @type {AnyNode | null}
     */
    this.specularColorNode = null;
    /**
     * Replaces `transmission` and its map.
     *
     * @type {AnyNode | null}
     */
    this.transmissionNode = null;
    /**
     * Replaces `thickness` and its map.
     *
     * @type {AnyNode | null}
     */
    this.thicknessNode = null;
    /**
     * Replaces `attenuationDistance`.
     *
     * @type {AnyNode | null}
     */
    this.attenuationDistanceNode = null;
    /**
     * Replaces `attenuationColor`.
     *
     * @type {AnyNode | null}
     */
    this.attenuationColorNode = null;
    /** @internal Stands behind the accessor. */
    this._anisotropy = 0;
    /** @internal Stands behind the accessor. */
    this._clearcoat = 0;
    /** @internal Stands behind the accessor. */
    this._diffuseRoughness = 0;
    /** @internal Stands behind the accessor. */
    this._dispersion = 0;
    /** @internal Stands behind the accessor. */
    this._iridescence = 0;
    /** @internal Stands behind the accessor. */
    this._retroreflectivity = 0;
    /** @internal Stands behind the accessor. */
    this._sheen = 0;
    /** @internal Stands behind the accessor. */
    this._transmission = 0;
    this.type = 'MeshPhysicalMaterial';
    this.defines.PHYSICAL = '';
    this.setValues(parameters);
  }

  /**
   * Stretches highlights along the tangent, as on brushed metal. From 0 to 1.
   *
   * @type {number}
   */
  get anisotropy() {
    return this._anisotropy;
  }

  set anisotropy(value) {
    if (this._anisotropy > 0 !== value > 0) this.version++;
    this._anisotropy = value;
  }

  /**
   * The strength of a clear coat over the surface, from 0 to 1.
   *
   * @type {number}
   */
  get clearcoat() {
    return this._clearcoat;
  }

  set clearcoat(value) {
    if (this._clearcoat > 0 !== value > 0) this.version++;
    this._clearcoat = value;
  }

  /**
   * Flattens diffuse shading, as on clay or dust. From 0 to 1.
   *
   * @type {number}
   */
  get diffuseRoughness() {
    return this._diffuseRoughness;
  }

  set diffuseRoughness(value) {
    if (this._diffuseRoughness > 0 !== value > 0) this.version++;
    this._diffuseRoughness = value;
  }

  /**
   * Splits transmitted light into colors: 20 divided by the Abbe number.
   *
   * @type {number}
   */
  get dispersion() {
    return this._dispersion;
  }

  set dispersion(value) {
    if (this._dispersion > 0 !== value > 0) this.version++;
    this._dispersion = value;
  }

  /**
   * The strength of thin-film colors, as on a soap bubble. From 0 to 1.
   *
   * @type {number}
   */
  get iridescence() {
    return this._iridescence;
  }

  set iridescence(value) {
    if (this._iridescence > 0 !== value > 0) this.version++;
    this._iridescence = value;
  }

  /**
   * The fraction of highlights sent back toward the light, as on a road sign. From 0 to 1.
   *
   * @type {number}
   */
  get retroreflectivity() {
    return this._retroreflectivity;
  }

  set retroreflectivity(value) {
    if (this._retroreflectivity > 0 !== value > 0) this.version++;
    this._retroreflectivity = value;
  }

  /**
   * The strength of a soft rim of light, as on velvet. From 0 to 1.
   *
   * @type {number}
   */
  get sheen() {
    return this._sheen;
  }

  set sheen(value) {
    if (this._sheen > 0 !== value > 0) this.version++;
    this._sheen = value;
  }

  /**
   * The fraction of light that passes through, as in glass. Only opaque objects show behind it.
   *
   * @type {number}
   */
  get transmission() {
    return this._transmission;
  }

  set transmission(value) {
    if (this._transmission > 0 !== value > 0) this.version++;
    this._transmission = value;
  }

  /**
   * Another way to read and set `ior`: 0.5 is an index of 1.5.
   *
   * @type {number}
   */
  get reflectivity() {
    return Math.min(Math.max((2.5 * (this.ior - 1)) / (this.ior + 1), 0), 1);
  }

  set reflectivity(value) {
    this.ior = (1 + 0.4 * value) / (1 - 0.4 * value);
  }

  /**
   * The film's minimum and maximum thickness as a pair.
   *
   * @type {number[]}
   */
  get iridescenceThicknessRange() {
    return new Proxy([this.iridescenceThicknessMinimum, this.iridescenceThicknessMaximum], {
      set: (range, index, value) => {
        Reflect.set(range, index, value);
        this.iridescenceThicknessRange = range;
        return true;
      },
    });
  }

  set iridescenceThicknessRange(range) {
    [this.iridescenceThicknessMinimum, this.iridescenceThicknessMaximum] = range;
  }

  /**
   * @param {MaterialMeta | string} [meta]
   * @returns {MaterialJSON}
   */
  toJSON(meta) {
    const json = super.toJSON(meta);
    const reflectivity = (json.reflectivity = this.reflectivity);
    // The format stores reflectivity, which cannot express every index.
    if (Math.abs((1 + 0.4 * reflectivity) / (1 - 0.4 * reflectivity) - this.ior) < 1e-12)
      delete json.ior;
    return json;
  }

  /**
   * Whether the clear coat is drawn: `clearcoat` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useClearcoat() {
    return this.clearcoat > 0 || Boolean(this.clearcoatNode);
  }

  /**
   * Whether the sheen is drawn: `sheen` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useSheen() {
    return this.sheen > 0 || Boolean(this.sheenNode);
  }

  /**
   * Whether the thin film is drawn: `iridescence` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useIridescence() {
    return this.iridescence > 0 || Boolean(this.iridescenceNode);
  }

  /**
   * Whether the stretch of highlights is drawn: `anisotropy` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useAnisotropy() {
    return this.anisotropy > 0 || Boolean(this.anisotropyNode);
  }

  /**
   * Whether transmitted light is drawn: `transmission` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useTransmission() {
    return this.transmission > 0 || Boolean(this.transmissionNode);
  }

  /**
   * Whether the split of transmitted light into colors is drawn: `dispersion` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useDispersion() {
    return this.dispersion > 0 || Boolean(this.dispersionNode);
  }

  /**
   * Whether retroreflection is drawn: `retroreflectivity` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useRetroreflection() {
    return this.retroreflectivity > 0 || Boolean(this.retroreflectivityNode);
  }

  /**
   * Whether rough diffuse shading is drawn: `diffuseRoughness` is above 0, or its node is set.
   *
   * @type {boolean}
   */
  get useDiffuseRoughness() {
    return this.diffuseRoughness > 0 || Boolean(this.diffuseRoughnessNode);
  }

  /**
   * Also assigns the shading variables of each layer that is in use, such as `clearcoat` and `sheen`.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder = activeBuilder()) {
    super.setupVariants(builder);
    assignLayers(builder);
  }

  /** Assigns the shading variables `ior`, `specularColor`, `specularColorBlended` and `specularF90`. */
  setupSpecular() {
    assignSpecular(activeBuilder());
  }

  /**
   * Gives the normal of the clear coat, which graphs read as `clearcoatNormalView`.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec3'>} A unit vector in view space.
   */
  setupClearcoatNormal(builder = activeBuilder()) {
    return coatNormal(builder);
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return new PhysicalLightingModel(
      this.useClearcoat,
      this.useSheen,
      this.useIridescence,
      this.useAnisotropy,
      this.useTransmission,
      this.useDispersion,
      this.useRetroreflection,
      this.useDiffuseRoughness,
    );
  }
}
