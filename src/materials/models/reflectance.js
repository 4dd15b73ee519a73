// The formulas of the built-in lighting, for a program's own lighting models.
import { normalView } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { float, vec3 } from '../../nodes/language/constructors.js';
import { dot, normalize } from '../../nodes/language/math.js';
import { createError } from '../../utils/errors.js';
import { ggxLobe, schlick } from './microfacets.js';

/** @import { Node, NodeValue } from '../../nodes/core/Node.js' */

/**
 * @param {string} name
 * @param {object} inputs
 * @param {string[]} needed
 * @param {string[]} [optional]
 */
function check(name, inputs, needed, optional = []) {
  const missing = needed.find((key) => Reflect.get(Object(inputs), key) === undefined);
  const unknown = Object.keys(Object(inputs)).find(
    (key) => !needed.includes(key) && !optional.includes(key),
  );
  if (!missing && !unknown) return;
  const fault = missing ? `"${missing}" is missing` : `it does not know "${unknown}"`;
  throw createError('NODE_TYPE', `${name}() takes { ${needed.join(', ')} }, but ${fault}.`);
}

/**
 * Gives how a matte surface reflects light: its color divided by π. Multiply the result by a light's
 * color, and by the cosine between the normal and the light.
 *
 * @param {{ diffuseColor: NodeValue }} inputs The linear color of the surface, without alpha.
 * @returns {Node<'vec3'>}
 */
export function BRDF_Lambert(inputs) {
  check('BRDF_Lambert', inputs, ['diffuseColor']);
  return vec3(inputs.diffuseColor).div(Math.PI);
}

/**
 * Gives the share of light that a smooth surface mirrors, by Schlick's approximation (1994). It rises
 * from `f0` when seen head-on to `f90` at a grazing angle.
 *
 * @param {{ f0: NodeValue, f90: NodeValue, dotVH: NodeValue }} inputs The color `f0`, the number
 *   `f90`, and `dotVH`, the cosine between the viewer and the normal of the mirroring facets.
 * @returns {Node<'vec3'>}
 */
export function F_Schlick(inputs) {
  check('F_Schlick', inputs, ['f0', 'f90', 'dotVH']);
  return schlick(vec3(inputs.f0), float(inputs.f90), float(inputs.dotVH));
}

/**
 * Gives the highlight of a rough surface, as the standard material draws it. Multiply the result by a
 * light's color, and by the cosine between the normal and the light.
 *
 * @param {{ lightDirection: NodeValue, f0: NodeValue, f90: NodeValue, roughness: NodeValue, normalView?: NodeValue }} inputs
 *   The unit vector to the light in view space, the reflectances of {@link F_Schlick}, and a roughness
 *   above 0 and up to 1. Give `normalView` to use another normal than the material's.
 * @returns {Node<'vec3'>}
 */
export function BRDF_GGX(inputs) {
  check('BRDF_GGX', inputs, ['lightDirection', 'f0', 'f90', 'roughness'], ['normalView']);
  const toLight = vec3(inputs.lightDirection);
  const normal = vec3(inputs.normalView ?? normalView);
  const dotVH = dot(positionViewDirection, normalize(positionViewDirection.add(toLight)));
  return F_Schlick({ f0: inputs.f0, f90: inputs.f90, dotVH }).mul(
    ggxLobe(normal, positionViewDirection, toLight, float(inputs.roughness).pow2()),
  );
}
