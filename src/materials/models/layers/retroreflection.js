// Sends part of each highlight back toward its light, by mirroring the viewer in the normal
// (Portsmouth and others, "The Minimal Retroreflective Microfacet Model").
import { retroreflectivity } from '../../../nodes/accessors/shading.js';
import { mix, reflect, saturate } from '../../../nodes/language/math.js';
import { read } from '../../steps/variables.js';
import { highlight } from '../shadingPoint.js';

/** @import { Node } from '../../../nodes/core/Node.js' */
/** @import { ShadingPoint } from '../shadingPoint.js' */

/**
 * @param {ShadingPoint} surface
 * @returns {{ share: Node<'float'>, opposite: Node<'vec3'> }} How much goes back, and the mirrored viewer.
 */
export function addRetroreflection(surface) {
  const share = saturate(read(retroreflectivity)).toVar();
  const { specular, toViewer, normal } = surface;
  const opposite = reflect(toViewer.negate(), normal).toVar();
  surface.specular = (toLight) =>
    mix(specular(toLight), highlight(surface, opposite, toLight), share);
  return { share, opposite };
}
