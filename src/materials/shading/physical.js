import { parameter, slot, timesMap } from '../../nodes/accessors/materialInputs.js';
import { float, vec3, vec4 } from '../../nodes/language/constructors.js';
import { min, mix, reflect, saturate } from '../../nodes/language/math.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { forEachLight } from '../lighting/lights.js';
import { addAnisotropy } from './anisotropy.js';
import { addClearcoat } from './clearcoat.js';
import { emittedLight } from './indirect.js';
import { addIridescence } from './iridescence.js';
import { hasLayer, layerValue } from './layerInputs.js';
import { addRoughDiffuse } from './roughDiffuse.js';
import { addSheen } from './sheen.js';
import {
  createSurface,
  highlight,
  indirectLight,
  lampResponse,
  mirrored,
  reflectedLight,
  scatteredLight,
  surfaceInputs,
} from './standard.js';
import { transmit } from './transmission.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShadingPoint } from './standard.js' */

/** @param {AnyMaterial} m */
const readLayers = (m) =>
  (m.anisotropy > 0 ? 1 : 0) |
  (m.clearcoat > 0 ? 1 << 1 : 0) |
  (m.diffuseRoughness > 0 ? 1 << 2 : 0) |
  (m.dispersion > 0 ? 1 << 3 : 0) |
  (m.iridescence > 0 ? 1 << 4 : 0) |
  (m.retroreflectivity > 0 ? 1 << 5 : 0) |
  (m.sheen > 0 ? 1 << 6 : 0) |
  (m.transmission > 0 ? 1 << 7 : 0) |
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
 * Sends part of each highlight back toward its light, by mirroring the viewer in the normal
 * (Portsmouth and others, "The Minimal Retroreflective Microfacet Model").
 *
 * @param {NodeBuilder} builder
 * @param {ShadingPoint} surface
 * @returns {{ share: Node, opposite: Node }} How much goes back, and the mirrored viewer.
 */
function addRetroreflection(builder, surface) {
  const share = saturate(layerValue(builder, 'retroreflectivity')).toVar();
  const { specular, toViewer, normal } = surface;
  const opposite = reflect(toViewer.negate(), normal).toVar();
  surface.specular = (toLight) =>
    mix(specular(toLight), highlight(surface, opposite, toLight), share);
  return { share, opposite };
}

/**
 * Sums the light from the lamps.
 *
 * @param {NodeBuilder} builder
 * @param {ShadingPoint} surface
 * @returns {{ diffuse: Node, specular: Node }}
 */
function directLight(builder, surface) {
  const diffuse = vec3(0).toVar('directDiffuse');
  const specular = vec3(0).toVar('directSpecular');
  forEachLight(builder, ({ direction, color }) => {
    const arriving = surface.coats.reduce((light, coat) => coat(direction, light), color);
    const response = lampResponse(surface, direction);
    diffuse.addAssign(response.diffuse.mul(arriving));
    specular.addAssign(response.specular.mul(arriving));
  });
  return { diffuse, specular };
}

/**
 * The standard surface under the layers of the glTF material extensions.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @param {Node} alpha
 * @returns {Node} With alpha.
 */
export function shadePhysical(builder, color, alpha) {
  builder.watch('material', readLayers);
  builder.watch('material', readLayerSlots);

  // KHR_materials_ior and KHR_materials_specular.
  const ior = layerValue(builder, 'ior').toVar('ior');
  const f90 = layerValue(builder, 'specularIntensity', 'a').toVar('f90');
  const tint = vec3(
    slot(builder, 'specularColorNode') ??
      timesMap(builder, parameter('specularColor', 'vec3'), 'specularColorMap', 'rgb'),
  );
  const amplitude = ior.sub(1).div(ior.add(1));
  const surface = createSurface(
    surfaceInputs(builder, color),
    min(tint.mul(amplitude.mul(amplitude)), 1)
      .mul(f90)
      .toVar('f0'),
    f90,
  );

  if (hasLayer(builder, 'diffuseRoughness')) addRoughDiffuse(builder, surface);
  if (hasLayer(builder, 'anisotropy')) addAnisotropy(builder, surface);
  if (hasLayer(builder, 'iridescence')) addIridescence(builder, surface);
  const retro = hasLayer(builder, 'retroreflectivity')
    ? addRetroreflection(builder, surface)
    : null;
  const clearcoat = hasLayer(builder, 'clearcoat') ? addClearcoat(builder, surface) : null;
  const sheen = hasLayer(builder, 'sheen') ? addSheen(builder, surface) : null;

  const { environment, surroundings, irradiance, occlusion } = indirectLight(
    builder,
    surface.normal,
  );
  const direct = directLight(builder, surface);
  /** @param {Node} light */
  const underSheen = (light) => sheen?.passing.mul(light) ?? light;

  let diffuse = direct.diffuse.add(underSheen(scatteredLight(surface, irradiance)));
  if (hasLayer(builder, 'transmission')) {
    const through = transmit(builder, surface, ior, diffuse);
    diffuse = through.rgb;
    if (conventionsOf(builder).glassPassesAlpha) alpha = alpha.mul(through.a);
  }
  let total = diffuse.add(direct.specular).add(emittedLight(builder));
  if (environment && surroundings) {
    const { toViewer, normal, reflectionNormal, roughness } = surface;
    let image = mirrored(environment, toViewer, reflectionNormal, roughness);
    if (retro)
      image = mix(image, mirrored(environment, retro.opposite, normal, roughness), retro.share);
    total = total.add(
      underSheen(reflectedLight(surface, image, surroundings, occlusion ?? float(1))),
    );
  }
  if (sheen) total = total.add(sheen.reflected(irradiance));
  return vec4(clearcoat?.(total, environment, occlusion) ?? total, alpha);
}
