// KHR_materials_anisotropy.
import { alphaT, anisotropy, anisotropyB, anisotropyT } from '../../../nodes/accessors/shading.js';
import { engineFn } from '../../../nodes/language/engineFn.js';
import { float, mat3, vec2, vec3 } from '../../../nodes/language/constructors.js';
import {
  cross,
  dot,
  length,
  max,
  mix,
  normalize,
  pow,
  saturate,
} from '../../../nodes/language/math.js';
import { hold, read } from '../../steps/variables.js';

/** @import { ShadingPoint } from '../shadingPoint.js' */

/**
 * The GGX lobe with one width along the tangent and another across it. Directions are in the frame
 * of the surface.
 */
const stretchedLobe = /* @__PURE__ */ engineFn(
  function stretchedLobe({ view, light, halfway, alpha }) {
    const stretch = vec3(alpha, 1);
    const facet = halfway.div(stretch);
    const spread = dot(facet, facet);
    const masking = saturate(light.z)
      .mul(length(view.mul(stretch)))
      .add(saturate(view.z).mul(length(light.mul(stretch))));
    return float(0.5 / Math.PI).div(
      alpha.x.mul(alpha.y).mul(spread).mul(spread).mul(max(masking, 1e-6)),
    );
  },
  { view: 'vec3', light: 'vec3', halfway: 'vec3', alpha: 'vec2', return: 'float' },
);

/** @param {ShadingPoint} surface */
export function addAnisotropy(surface) {
  const { normal, toViewer, roughness } = surface;
  const strength = read(anisotropy);
  const along = hold(anisotropyT);
  const across = hold(anisotropyB);
  const alpha = vec2(read(alphaT), roughness.mul(roughness)).toVar();

  const axes = mat3(along, across, normal);
  surface.lobe = (view, toLight) =>
    stretchedLobe(view.mul(axes), toLight.mul(axes), normalize(view.add(toLight)).mul(axes), alpha);
  // The environment is mirrored as in a cylinder that runs across the stretch.
  const onCylinder = normalize(cross(cross(across, toViewer), across).add(normal.mul(1e-9)));
  surface.reflectionNormal = normalize(
    mix(onCylinder, normal, pow(strength.mul(roughness.oneMinus()).oneMinus(), 4)),
  );
}
