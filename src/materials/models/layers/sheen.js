// KHR_materials_sheen: the "Charlie" distribution of Estevez and Kulla (2017) with the visibility
// term of Neubelt and Pettineo (2013).
import { sheen, sheenRoughness } from '../../../nodes/accessors/shading.js';
import { engineFn } from '../../../nodes/language/engineFn.js';
import { float, vec3 } from '../../../nodes/language/constructors.js';
import { clamp, dot, max, mix, normalize, pow, saturate } from '../../../nodes/language/math.js';
import { createSum, hold, read } from '../../steps/variables.js';
import { bicubic } from '../microfacets.js';

/** @import { Node } from '../../../nodes/core/Node.js' */
/** @import { ShadingPoint } from '../shadingPoint.js' */

export const sheenLobe = /* @__PURE__ */ engineFn(
  function sheenLobe({ normal, toViewer, toLight, roughness }) {
    const [view, light, facet] = [toViewer, toLight, normalize(toViewer.add(toLight))].map(
      (direction) => saturate(dot(normal, direction)),
    );
    const exponent = float(0.5).div(roughness.mul(roughness));
    const fibers = pow(max(facet.mul(facet).oneMinus(), 1e-4), exponent).mul(exponent.add(1));
    return fibers.div(max(mix(view, 1, light), 0.25).mul(4 * Math.PI));
  },
  { normal: 'vec3', toViewer: 'vec3', toLight: 'vec3', roughness: 'float', return: 'float' },
);

/**
 * The fraction of uniform light that the fibers reflect: a least-squares fit, within 0.013, to what
 * three.js draws for white sheen under an ambient light.
 */
export const sheenAlbedo = /* @__PURE__ */ engineFn(
  function sheenAlbedo({ cosine, roughness }) {
    const rest = cosine.oneMinus();
    return saturate(
      bicubic(
        rest.mul(rest),
        roughness,
        [
          -0.001, -0.008, -0.203, 0.403, 0.003, 0.412, 2.294, -1.455, 0.153, 1.426, -5.937, 2.972,
          0.023, -1.244, 3.329, -1.615,
        ],
      ),
    );
  },
  { cosine: 'float', roughness: 'float', return: 'float' },
);

/**
 * @param {ShadingPoint} surface
 * @returns {{ irradiance: Node<'vec3'>, reflected: () => Node<'vec3'> }} The sum of the indirect light
 *   on the fibers, and all that they send to the viewer.
 */
export function addSheen(surface) {
  const { normal, toViewer } = surface;
  const tint = hold(sheen);
  const roughness = clamp(read(sheenRoughness), 0.07, 1).toVar('fiberRoughness');
  const brightest = max(tint.r, max(tint.g, tint.b));
  const albedo = sheenAlbedo(surface.cosine, roughness).toVar('sheenAlbedo');
  const highlights = vec3(0).toVar('sheenHighlights');

  surface.coats.push((toLight, light) => {
    const lit = saturate(dot(normal, toLight));
    highlights.addAssign(light.mul(sheenLobe(normal, toViewer, toLight, roughness).mul(lit)));
    return light.mul(max(albedo, sheenAlbedo(lit, roughness)).mul(brightest).oneMinus());
  });

  surface.exposure = albedo.mul(brightest).oneMinus();

  const irradiance = createSum(vec3(0), 'sheenIrradiance');
  return {
    irradiance,
    reflected: () => read(irradiance).mul(albedo.div(Math.PI)).add(highlights).mul(tint),
  };
}
