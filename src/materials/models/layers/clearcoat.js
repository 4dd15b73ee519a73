// KHR_materials_clearcoat: a colorless GGX layer with an index of refraction of 1.5.
import { clearcoatNormalView } from '../../../nodes/accessors/normal.js';
import { clearcoat, clearcoatRoughness, emissive } from '../../../nodes/accessors/shading.js';
import { vec3 } from '../../../nodes/language/constructors.js';
import { dot, normalize, saturate } from '../../../nodes/language/math.js';
import { mirrored } from '../../lighting/environment.js';
import { addTo, createSum, dim, hold, peek, read } from '../../steps/variables.js';
import { ggxAlbedo, ggxLobe, schlick, singleBounce } from '../microfacets.js';

/** @import { Environment } from '../../lighting/environment.js' */
/** @import { Node } from '../../../nodes/core/Node.js' */
/** @import { ShadingPoint } from '../shadingPoint.js' */

/**
 * @typedef {object} Clearcoat
 * @property {Node<'vec3'>} reflection The sum of what it reflects of the environment.
 * @property {(environment: Environment) => void} mirror Looks into an environment.
 * @property {() => void} reflectEnvironment Adds to `reflection` from what `mirror` saw.
 * @property {(beneath: Node<'vec3'>) => Node<'vec3'>} cover Lays the varnish over the lit surface.
 */

/**
 * @param {ShadingPoint} surface
 * @returns {Clearcoat}
 */
export function addClearcoat(surface) {
  const { toViewer } = surface;
  const roughness = hold(clearcoatRoughness);
  const normal = clearcoatNormalView.toVar('coatNormal');
  const cosine = saturate(dot(normal, toViewer));
  const f0 = vec3(0.04);
  const highlights = vec3(0).toVar('coatHighlights');
  const radiance = createSum(vec3(0), 'coatRadiance');
  const reflection = createSum(vec3(0), 'coatReflection');

  surface.coats.push((toLight, light) => {
    const reflectance = schlick(f0, 1, dot(toViewer, normalize(toViewer.add(toLight))));
    const lobe = ggxLobe(normal, toViewer, toLight, roughness.mul(roughness));
    highlights.addAssign(light.mul(reflectance).mul(lobe.mul(saturate(dot(normal, toLight)))));
    return light;
  });

  return {
    reflection,
    mirror: (environment) => addTo(radiance, mirrored(environment, toViewer, normal, roughness)),
    reflectEnvironment() {
      const image = peek(radiance);
      if (image) addTo(reflection, image.mul(singleBounce(ggxAlbedo(cosine, roughness), f0, 1)));
    },
    cover(beneath) {
      const strength = saturate(read(clearcoat));
      const passing = schlick(f0, 1, cosine).mul(strength).oneMinus();
      // The extension puts the emitted light under the coat as well.
      dim(emissive, passing);
      return beneath
        .mul(passing)
        .add((peek(reflection)?.add(highlights) ?? highlights).mul(strength));
    },
  };
}
