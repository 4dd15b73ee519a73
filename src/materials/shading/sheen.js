// KHR_materials_sheen: the "Charlie" distribution of Estevez and Kulla (2017) with the visibility
// term of Neubelt and Pettineo (2013).
import { parameter, slot, timesMap } from '../../nodes/accessors/materialInputs.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { float, vec3 } from '../../nodes/language/constructors.js';
import { clamp, dot, max, mix, normalize, pow, saturate } from '../../nodes/language/math.js';
import { layerValue } from './layerInputs.js';
import { bicubic } from './microfacets.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShadingPoint } from './standard.js' */

const sheenLobe = /* @__PURE__ */ engineFn(
  function sheenLobe([normal, toViewer, toLight, roughness]) {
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
const sheenAlbedo = /* @__PURE__ */ engineFn(
  function sheenAlbedo([cosine, roughness]) {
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
 * @param {NodeBuilder} builder
 * @param {ShadingPoint} surface
 * @returns {{ passing: Node, reflected: (irradiance: Node) => Node }} The fraction of indirect
 *   light that reaches the surface beneath, and all that the fibers send to the viewer.
 */
export function addSheen(builder, surface) {
  const { normal, toViewer } = surface;
  const tint = vec3(
    slot(builder, 'sheenNode') ??
      timesMap(
        builder,
        parameter('sheenColor', 'vec3').mul(parameter('sheen')),
        'sheenColorMap',
        'rgb',
      ),
  ).toVar('sheenColor');
  const roughness = clamp(layerValue(builder, 'sheenRoughness', 'a'), 0.07, 1).toVar(
    'sheenRoughness',
  );
  const brightest = max(tint.r, max(tint.g, tint.b));
  const albedo = sheenAlbedo(surface.cosine, roughness).toVar('sheenAlbedo');
  const highlights = vec3(0).toVar('sheenHighlights');

  surface.coats.push((toLight, light) => {
    const lit = saturate(dot(normal, toLight));
    highlights.addAssign(light.mul(sheenLobe(normal, toViewer, toLight, roughness).mul(lit)));
    return light.mul(max(albedo, sheenAlbedo(lit, roughness)).mul(brightest).oneMinus());
  });

  return {
    passing: albedo.mul(brightest).oneMinus(),
    reflected: (irradiance) => irradiance.mul(albedo.div(Math.PI)).add(highlights).mul(tint),
  };
}
