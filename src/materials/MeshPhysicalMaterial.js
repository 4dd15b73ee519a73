import { Color } from '../math/Color.js';
import { Vector2 } from '../math/Vector2.js';
import { MeshStandardMaterial } from './MeshStandardMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadePhysical } from './shading/physical.js';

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
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshPhysicalMaterial = true;

  /** Turns the direction of `anisotropy` from the tangent, in radians counterclockwise. */
  anisotropyRotation = 0;

  /**
   * Red and green give the direction of `anisotropy`; blue multiplies its strength.
   *
   * @type {Texture | null}
   */
  anisotropyMap = null;

  /**
   * Its red channel multiplies `clearcoat`.
   *
   * @type {Texture | null}
   */
  clearcoatMap = null;

  /** The roughness of the clear coat, from 0 to 1. */
  clearcoatRoughness = 0;

  /**
   * Its green channel multiplies `clearcoatRoughness`.
   *
   * @type {Texture | null}
   */
  clearcoatRoughnessMap = null;

  /**
   * A tangent-space normal map for the clear coat alone.
   *
   * @type {Texture | null}
   */
  clearcoatNormalMap = null;

  /** Multiplies the x and y of `clearcoatNormalMap`. */
  clearcoatNormalScale = new Vector2(1, 1);

  /**
   * Its red channel multiplies `diffuseRoughness`.
   *
   * @type {Texture | null}
   */
  diffuseRoughnessMap = null;

  /** The index of refraction of the non-metallic part. */
  ior = 1.5;

  /**
   * Its red channel multiplies `iridescence`.
   *
   * @type {Texture | null}
   */
  iridescenceMap = null;

  /** The index of refraction of the thin film. */
  iridescenceIOR = 1.3;

  /** The film's thickness where its map is black, in nanometers. */
  iridescenceThicknessMinimum = 100;

  /** The film's thickness where its map is white or absent, in nanometers. */
  iridescenceThicknessMaximum = 400;

  /**
   * Its green channel picks the film's thickness between the minimum and the maximum.
   *
   * @type {Texture | null}
   */
  iridescenceThicknessMap = null;

  /** The color of `sheen`, which does not show while this is black. */
  sheenColor = new Color(0, 0, 0);

  /**
   * Multiplies `sheenColor`.
   *
   * @type {Texture | null}
   */
  sheenColorMap = null;

  /** How widely `sheen` spreads, from 0 to 1. */
  sheenRoughness = 1;

  /**
   * Its alpha channel multiplies `sheenRoughness`.
   *
   * @type {Texture | null}
   */
  sheenRoughnessMap = null;

  /**
   * Its red channel multiplies `transmission`.
   *
   * @type {Texture | null}
   */
  transmissionMap = null;

  /**
   * The depth of the volume under the surface, in local units. 0 is a thin wall, which does not
   * refract.
   */
  thickness = 0;

  /**
   * Its green channel multiplies `thickness`.
   *
   * @type {Texture | null}
   */
  thicknessMap = null;

  /**
   * How far white light travels in the volume before it becomes `attenuationColor`, in world
   * units.
   */
  attenuationDistance = Infinity;

  /** The tint that the volume gives to light passing through. */
  attenuationColor = new Color(1, 1, 1);

  /** Multiplies the reflection of the non-metallic part. */
  specularIntensity = 1;

  /**
   * Its alpha channel multiplies `specularIntensity`.
   *
   * @type {Texture | null}
   */
  specularIntensityMap = null;

  /** Tints the head-on reflection of the non-metallic part. */
  specularColor = new Color(1, 1, 1);

  /**
   * Multiplies `specularColor`.
   *
   * @type {Texture | null}
   */
  specularColorMap = null;

  /**
   * Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
   *
   * @type {AnyNode | null}
   */
  anisotropyNode = null;

  /**
   * Replaces `clearcoat` and its map.
   *
   * @type {AnyNode | null}
   */
  clearcoatNode = null;

  /**
   * Replaces `clearcoatRoughness` and its map.
   *
   * @type {AnyNode | null}
   */
  clearcoatRoughnessNode = null;

  /**
   * Replaces the normal of the clear coat, in view space.
   *
   * @type {AnyNode | null}
   */
  clearcoatNormalNode = null;

  /**
   * Replaces `diffuseRoughness` and its map.
   *
   * @type {AnyNode | null}
   */
  diffuseRoughnessNode = null;

  /**
   * Replaces `dispersion`.
   *
   * @type {AnyNode | null}
   */
  dispersionNode = null;

  /**
   * Replaces `ior`.
   *
   * @type {AnyNode | null}
   */
  iorNode = null;

  /**
   * Replaces `iridescence` and its map.
   *
   * @type {AnyNode | null}
   */
  iridescenceNode = null;

  /**
   * Replaces `iridescenceIOR`.
   *
   * @type {AnyNode | null}
   */
  iridescenceIORNode = null;

  /**
   * Replaces the film's thickness, in nanometers.
   *
   * @type {AnyNode | null}
   */
  iridescenceThicknessNode = null;

  /**
   * Replaces `retroreflectivity`.
   *
   * @type {AnyNode | null}
   */
  retroreflectivityNode = null;

  /**
   * Replaces the product of `sheen`, `sheenColor` and its map.
   *
   * @type {AnyNode | null}
   */
  sheenNode = null;

  /**
   * Replaces `sheenRoughness` and its map.
   *
   * @type {AnyNode | null}
   */
  sheenRoughnessNode = null;

  /**
   * Replaces `specularIntensity` and its map.
   *
   * @type {AnyNode | null}
   */
  specularIntensityNode = null;

  /**
   * Replaces `specularColor` and its map.
   *
   * @type {AnyNode | null}
   */
  specularColorNode = null;

  /**
   * Replaces `transmission` and its map.
   *
   * @type {AnyNode | null}
   */
  transmissionNode = null;

  /**
   * Replaces `thickness` and its map.
   *
   * @type {AnyNode | null}
   */
  thicknessNode = null;

  /**
   * Replaces `attenuationDistance`.
   *
   * @type {AnyNode | null}
   */
  attenuationDistanceNode = null;

  /**
   * Replaces `attenuationColor`.
   *
   * @type {AnyNode | null}
   */
  attenuationColorNode = null;

  /** @param {MeshPhysicalMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshPhysicalMaterial';
    this.defines.PHYSICAL = '';
    this.setValues(parameters);
  }

  /** @internal Stands behind the accessor. */
  _anisotropy = 0;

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

  /** @internal Stands behind the accessor. */
  _clearcoat = 0;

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

  /** @internal Stands behind the accessor. */
  _diffuseRoughness = 0;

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

  /** @internal Stands behind the accessor. */
  _dispersion = 0;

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

  /** @internal Stands behind the accessor. */
  _iridescence = 0;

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

  /** @internal Stands behind the accessor. */
  _retroreflectivity = 0;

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

  /** @internal Stands behind the accessor. */
  _sheen = 0;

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

  /** @internal Stands behind the accessor. */
  _transmission = 0;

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
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return this.lights ? shadePhysical(builder, color, alpha) : vec4(color, alpha);
  }
}
