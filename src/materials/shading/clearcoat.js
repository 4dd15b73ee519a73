// KHR_materials_clearcoat: a colorless GGX layer with an index of refraction of 1.5.
import { surfaceNormal } from '../../nodes/accessors/geometryNormal.js';
import { materialOf, slot } from '../../nodes/accessors/materialInputs.js';
import { mappedNormal } from '../../nodes/accessors/normalMap.js';
import { vec3 } from '../../nodes/language/constructors.js';
import { dot, normalize, saturate } from '../../nodes/language/math.js';
import { layerValue } from './layerInputs.js';
import { ggxAlbedo, ggxLobe, schlick, singleBounce } from './microfacets.js';
import { antialiased, mirrored } from './standard.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShadingPoint } from './standard.js' */

/**
 * @param {NodeBuilder} builder
 * @param {ShadingPoint} surface
 * @returns {(beneath: Node, environment: import('./standard.js').Environment, occlusion: Node | null) => Node} Lays the varnish over the lit surface.
 */
export function addClearcoat(builder, surface) {
  const { toViewer } = surface;
  const strength = saturate(layerValue(builder, 'clearcoat', 'r'));
  const roughness = antialiased(layerValue(builder, 'clearcoatRoughness', 'g')).toVar(
    'coatRoughness',
  );
  const custom = slot(builder, 'clearcoatNormalNode');
  const mapped = materialOf(builder).clearcoatNormalMap
    ? mappedNormal(builder, 'clearcoatNormal')
    : surfaceNormal;
  const normal = (custom ? normalize(vec3(custom)) : mapped).toVar('coatNormal');
  const f0 = vec3(0.04);
  const highlights = vec3(0).toVar('coatHighlights');

  surface.coats.push((toLight, light) => {
    const reflectance = schlick(f0, 1, dot(toViewer, normalize(toViewer.add(toLight))));
    highlights.addAssign(
      light
        .mul(reflectance)
        .mul(
          ggxLobe(normal, toViewer, toLight, roughness.mul(roughness)).mul(
            saturate(dot(normal, toLight)),
          ),
        ),
    );
    return light;
  });

  return (beneath, environment, occlusion) => {
    const cosine = saturate(dot(normal, toViewer));
    const image =
      environment &&
      mirrored(environment, toViewer, normal, roughness).mul(
        singleBounce(ggxAlbedo(cosine, roughness), f0, 1),
      );
    const reflected = image?.mul(occlusion ?? 1).add(highlights) ?? highlights;
    return beneath
      .mul(schlick(f0, 1, cosine).mul(strength).oneMinus())
      .add(reflected.mul(strength));
  };
}
