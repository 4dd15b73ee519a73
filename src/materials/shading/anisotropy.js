// KHR_materials_anisotropy.
import { materialOf, parameter, sampleMap, slot } from '../../nodes/accessors/materialInputs.js';
import { mapFrame } from '../../nodes/accessors/normalMap.js';
import { defaultFrame } from '../../nodes/accessors/tangent.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { float, mat3, vec2, vec3 } from '../../nodes/language/constructors.js';
import {
  cos,
  cross,
  dot,
  length,
  max,
  mix,
  normalize,
  pow,
  saturate,
  sin,
} from '../../nodes/language/math.js';
import { select } from '../../nodes/language/operators.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShadingPoint } from './standard.js' */

/**
 * The GGX lobe with one width along the tangent and another across it. Directions are in the frame
 * of the surface.
 */
const stretchedLobe = /* @__PURE__ */ engineFn(
  function stretchedLobe([view, light, halfway, alpha]) {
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

/**
 * The direction of the stretch in tangent space, as long as it is strong.
 *
 * @param {NodeBuilder} builder
 * @returns {Node}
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

/**
 * @param {NodeBuilder} builder
 * @param {ShadingPoint} surface
 */
export function addAnisotropy(builder, surface) {
  const { normal, toViewer, roughness } = surface;
  const vector = stretchVector(builder);
  const strength = saturate(length(vector));
  const { x, y } = select(strength.greaterThan(0), normalize(vector), vec2(1, 0));
  const frame = materialOf(builder).normalMap ? mapFrame(builder, 'normalMap') : defaultFrame;
  const along = frame.mul(vec3(x, y, 0)).toVar();
  const across = frame.mul(vec3(y.negate(), x, 0)).toVar();
  const narrow = roughness.mul(roughness);
  const alpha = vec2(mix(narrow, 1, strength.mul(strength)), narrow).toVar();

  const axes = mat3(along, across, normal);
  surface.lobe = (view, toLight) =>
    stretchedLobe(view.mul(axes), toLight.mul(axes), normalize(view.add(toLight)).mul(axes), alpha);
  // The environment is mirrored as in a cylinder that runs across the stretch.
  const onCylinder = normalize(cross(cross(across, toViewer), across).add(normal.mul(1e-9)));
  surface.reflectionNormal = normalize(
    mix(onCylinder, normal, pow(strength.mul(roughness.oneMinus()).oneMinus(), 4)),
  );
}
