// What the physical material's steps assign for the layers of the glTF material extensions.
import { surfaceNormal } from '../../nodes/accessors/geometryNormal.js';
import {
  materialOf,
  parameter,
  sampleMap,
  slot,
  timesMap,
} from '../../nodes/accessors/materialInputs.js';
import { mapFrame, mappedNormal } from '../../nodes/accessors/normalMap.js';
import {
  alphaT,
  anisotropy,
  anisotropyB,
  anisotropyT,
  attenuationColor,
  attenuationDistance,
  clearcoat,
  clearcoatRoughness,
  diffuseRoughness,
  dispersion,
  ior,
  iridescence,
  iridescenceIOR,
  iridescenceThickness,
  retroreflectivity,
  roughness,
  sheen,
  sheenRoughness,
  thickness,
  transmission,
} from '../../nodes/accessors/shading.js';
import { defaultFrame } from '../../nodes/accessors/tangent.js';
import { input } from '../../nodes/inputs/uniform.js';
import { vec2, vec3 } from '../../nodes/language/constructors.js';
import { cos, length, min, mix, normalize, saturate, sin } from '../../nodes/language/math.js';
import { select } from '../../nodes/language/operators.js';
import { read, write } from './variables.js';
import { antialiased, assignReflectance } from './variants.js';

/** @import { AnyMaterial, MapName } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** @typedef {'clearcoat' | 'clearcoatRoughness' | 'diffuseRoughness' | 'dispersion' | 'ior' | 'iridescence' | 'iridescenceIOR' | 'retroreflectivity' | 'sheenRoughness' | 'specularIntensity' | 'transmission' | 'thickness'} LayerValue */

/** @param {AnyMaterial} m */
const readLayers = (m) =>
  (m.useAnisotropy ? 1 : 0) |
  (m.useClearcoat ? 1 << 1 : 0) |
  (m.useDiffuseRoughness ? 1 << 2 : 0) |
  (m.useDispersion ? 1 << 3 : 0) |
  (m.useIridescence ? 1 << 4 : 0) |
  (m.useRetroreflection ? 1 << 5 : 0) |
  (m.useSheen ? 1 << 6 : 0) |
  (m.useTransmission ? 1 << 7 : 0) |
  (m.anisotropyMap ? 1 << 8 : 0) |
  (m.clearcoatMap ? 1 << 9 : 0) |
  (m.clearcoatRoughnessMap ? 1 << 10 : 0) |
  (m.clearcoatNormalMap ? 1 << 11 : 0) |
  (m.diffuseRoughnessMap ? 1 << 12 : 0) |
  (m.iridescenceMap ? 1 << 13 : 0) |
  (m.iridescenceThicknessMap ? 1 << 14 : 0) |
  (m.sheenColorMap ? 1 << 15 : 0) |
  (m.sheenRoughnessMap ? 1 << 16 : 0) |
  (m.transmissionMap ? 1 << 17 : 0) |
  (m.thicknessMap ? 1 << 18 : 0) |
  (m.specularIntensityMap ? 1 << 19 : 0) |
  (m.specularColorMap ? 1 << 20 : 0);

/** @param {AnyMaterial} m */
const readLayerSlots = (m) =>
  (m.anisotropyNode ? 1 : 0) |
  (m.clearcoatNode ? 1 << 1 : 0) |
  (m.clearcoatRoughnessNode ? 1 << 2 : 0) |
  (m.clearcoatNormalNode ? 1 << 3 : 0) |
  (m.diffuseRoughnessNode ? 1 << 4 : 0) |
  (m.dispersionNode ? 1 << 5 : 0) |
  (m.iorNode ? 1 << 6 : 0) |
  (m.iridescenceNode ? 1 << 7 : 0) |
  (m.iridescenceIORNode ? 1 << 8 : 0) |
  (m.iridescenceThicknessNode ? 1 << 9 : 0) |
  (m.retroreflectivityNode ? 1 << 10 : 0) |
  (m.sheenNode ? 1 << 11 : 0) |
  (m.sheenRoughnessNode ? 1 << 12 : 0) |
  (m.specularIntensityNode ? 1 << 13 : 0) |
  (m.specularColorNode ? 1 << 14 : 0) |
  (m.transmissionNode ? 1 << 15 : 0) |
  (m.thicknessNode ? 1 << 16 : 0) |
  (m.attenuationDistanceNode ? 1 << 17 : 0) |
  (m.attenuationColorNode ? 1 << 18 : 0);

/**
 * The material, with its layers and their maps and slots watched.
 *
 * @param {NodeBuilder} builder
 */
function layeredMaterialOf(builder) {
  builder.watch('material', readLayers);
  builder.watch('material', readLayerSlots);
  return materialOf(builder);
}

/**
 * A shader cannot be relied on to handle infinity.
 *
 * @type {Node<'float'>}
 */
const finiteDistance = /* @__PURE__ */ input(
  'material',
  'float',
  (frame) => {
    const distance = /** @type {AnyMaterial} */ (frame.material).attenuationDistance || Infinity;
    return Math.min(Math.max(distance, 1e-9), 1e30);
  },
  'attenuationDistance',
);

/**
 * A number of the physical material: its node, or else its property times its map.
 *
 * @param {NodeBuilder} builder
 * @param {LayerValue} name
 * @param {'r' | 'g' | 'a'} [channel] Of the map, if there can be one.
 * @returns {Node<'float'>}
 */
function layerValue(builder, name, channel) {
  const custom = slot(builder, `${name}Node`);
  if (custom) return custom.toFloat();
  const map = /** @type {MapName} */ (`${name}Map`);
  return channel ? timesMap(builder, parameter(name), map, channel) : parameter(name);
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node<'float'>} In nanometers.
 */
function filmThickness(builder) {
  const custom = slot(builder, 'iridescenceThicknessNode');
  if (custom) return custom.toFloat();
  const thickest = parameter('iridescenceThicknessMaximum');
  if (!materialOf(builder).iridescenceThicknessMap) return thickest;
  return mix(
    parameter('iridescenceThicknessMinimum'),
    thickest,
    sampleMap(builder, 'iridescenceThicknessMap').g,
  );
}

/**
 * The direction of the anisotropy in tangent space, as long as it is strong.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'vec2'>}
 */
function stretchVector(builder) {
  const custom = slot(builder, 'anisotropyNode');
  if (custom) return vec2(custom);
  const angle = parameter('anisotropyRotation');
  const turned = vec2(cos(angle), sin(angle)).mul(parameter('anisotropy'));
  if (!materialOf(builder).anisotropyMap) return turned;
  const texel = sampleMap(builder, 'anisotropyMap');
  const painted = normalize(texel.xy.mul(2).sub(1).add(vec2(1e-6, 0))).mul(texel.z);
  return turned.mul(painted.x).add(vec2(turned.y.negate(), turned.x).mul(painted.y));
}

/** @param {NodeBuilder} builder */
function assignAnisotropy(builder) {
  const vector = stretchVector(builder);
  const strength = saturate(length(vector));
  const { x, y } = select(strength.greaterThan(0), normalize(vector), vec2(1, 0));
  const frame = materialOf(builder).normalMap ? mapFrame(builder, 'normalMap') : defaultFrame;
  write(anisotropy, strength);
  write(anisotropyT, frame.mul(vec3(x, y, 0)));
  write(anisotropyB, frame.mul(vec3(y.negate(), x, 0)));
  write(alphaT, mix(read(roughness).mul(read(roughness)), 1, strength.mul(strength)));
}

/**
 * KHR_materials_ior and KHR_materials_specular.
 *
 * @param {NodeBuilder} builder
 */
export function assignSpecular(builder) {
  layeredMaterialOf(builder);
  write(ior, layerValue(builder, 'ior'));
  const strength = layerValue(builder, 'specularIntensity', 'a');
  const tint =
    slot(builder, 'specularColorNode')?.toVec3() ??
    timesMap(builder, parameter('specularColor', 'vec3'), 'specularColorMap', 'rgb');
  const amplitude = read(ior).sub(1).div(read(ior).add(1));
  assignReflectance(min(tint.mul(amplitude.mul(amplitude)), 1).mul(strength), strength);
}

/** @param {NodeBuilder} builder */
export function assignLayers(builder) {
  const material = layeredMaterialOf(builder);
  if (material.useDiffuseRoughness)
    write(diffuseRoughness, layerValue(builder, 'diffuseRoughness', 'r'));
  if (material.useRetroreflection)
    write(retroreflectivity, layerValue(builder, 'retroreflectivity'));
  if (material.useAnisotropy) assignAnisotropy(builder);
  if (material.useClearcoat) {
    write(clearcoat, layerValue(builder, 'clearcoat', 'r'));
    write(clearcoatRoughness, antialiased(layerValue(builder, 'clearcoatRoughness', 'g')));
  }
  if (material.useSheen) {
    const tint = parameter('sheenColor', 'vec3').mul(parameter('sheen'));
    write(
      sheen,
      slot(builder, 'sheenNode')?.toVec3() ?? timesMap(builder, tint, 'sheenColorMap', 'rgb'),
    );
    write(sheenRoughness, layerValue(builder, 'sheenRoughness', 'a'));
  }
  if (material.useIridescence) {
    write(iridescence, layerValue(builder, 'iridescence', 'r'));
    write(iridescenceIOR, layerValue(builder, 'iridescenceIOR'));
    write(iridescenceThickness, filmThickness(builder));
  }
  if (material.useTransmission) {
    write(transmission, layerValue(builder, 'transmission', 'r'));
    write(thickness, layerValue(builder, 'thickness', 'g'));
    write(
      attenuationDistance,
      slot(builder, 'attenuationDistanceNode')?.toFloat() ?? finiteDistance,
    );
    write(
      attenuationColor,
      slot(builder, 'attenuationColorNode')?.toVec3() ?? parameter('attenuationColor', 'vec3'),
    );
    if (material.useDispersion) write(dispersion, layerValue(builder, 'dispersion'));
  }
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node<'vec3'>} In view space.
 */
export function coatNormal(builder) {
  const { clearcoatNormalMap } = layeredMaterialOf(builder);
  const custom = slot(builder, 'clearcoatNormalNode');
  if (custom) return normalize(vec3(custom));
  return clearcoatNormalMap ? mappedNormal(builder, 'clearcoatNormal') : surfaceNormal;
}
