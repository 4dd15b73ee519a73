// KHR_materials_iridescence, after Belcour and Barla, "A Practical Extension to Microfacet Theory
// for the Modeling of Varying Iridescence", 2017.
import {
  iridescence,
  iridescenceIOR,
  iridescenceThickness,
  metalness,
} from '../../../nodes/accessors/shading.js';
import { engineFn } from '../../../nodes/language/engineFn.js';
import { float, vec3, vec4 } from '../../../nodes/language/constructors.js';
import {
  clamp,
  cos,
  dot,
  exp,
  max,
  min,
  mix,
  pow,
  saturate,
  smoothstep,
  sqrt,
  step,
} from '../../../nodes/language/math.js';
import { select } from '../../../nodes/language/operators.js';
import { baseColor, read } from '../../steps/variables.js';
import { schlick } from '../microfacets.js';

/** @import { Node } from '../../../nodes/core/Node.js' */
/** @import { ShadingPoint } from '../shadingPoint.js' */

/**
 * The eye's response to one order of interference, in linear sRGB. The CIE curves are taken as
 * four Gaussians over wavenumber (X has two), whose Fourier transforms are known; lengths are in
 * micrometers.
 */
export const interferenceColor = /* @__PURE__ */ engineFn(
  function interferenceColor({ path, shift }) {
    const phase = path.mul(2 * Math.PI);
    const area = vec4(0.8466, 1.0003, 1.0012, 0.1539);
    const middle = vec4(1.681, 1.7953, 2.2084, 2.2399);
    const variance = vec4(0.0043278, 0.0093046, 0.0066121, 0.0045282);
    const lobes = area
      .mul(cos(middle.mul(phase).add(shift.xyzx)))
      .mul(exp(variance.mul(phase.mul(phase)).negate()));
    const xyz = vec3(lobes.x.add(lobes.w), lobes.yz);
    return vec3(
      dot(xyz, vec3(3.2405, -1.5371, -0.4985)),
      dot(xyz, vec3(-0.9693, 1.876, 0.0416)),
      dot(xyz, vec3(0.0556, -0.204, 1.0572)),
    );
  },
  { path: 'float', shift: 'vec3', return: 'vec3' },
);

/** The reflectance of a film, `thickness` nanometers thick, over a base that reflects `f0`. */
export const filmReflectance = /* @__PURE__ */ engineFn(
  function filmReflectance({ f0, filmIor, thickness, cosine }) {
    // A film that thins to nothing turns into air.
    const ior = mix(1, filmIor, smoothstep(0, 0.03, thickness));
    const inside = sqrt(max(cosine.mul(cosine).oneMinus().div(ior.mul(ior)).oneMinus(), 0));
    const root = sqrt(clamp(f0, 0, 0.9999));
    const baseIor = root.add(1).div(root.oneMinus());
    /**
     * @param {Node<'float'>} from
     * @param {Node<'vec3'>} to
     * @param {Node<'float'>} angle
     */
    const boundary = (from, to, angle) => {
      const amplitude = to.sub(from).div(to.add(from));
      return schlick(amplitude.mul(amplitude), 1, angle);
    };
    const top = boundary(float(1), vec3(ior), cosine);
    const bottom = boundary(ior, baseIor, inside);

    // Reflection off a denser medium turns the wave by half a period.
    const shift = step(vec3(ior), baseIor).oneMinus().add(step(1, ior)).mul(Math.PI);
    const path = ior.mul(thickness).mul(inside).mul(0.002);
    const roundTrip = clamp(top.mul(bottom), 1e-5, 0.9999);
    const entering = top.oneMinus();
    const returning = entering.mul(entering).mul(bottom).div(roundTrip.oneMinus());
    const fringes = interferenceColor(path, shift)
      .mul(sqrt(roundTrip))
      .add(interferenceColor(path.mul(2), shift.mul(2)).mul(roundTrip));
    return max(top.add(returning).add(returning.sub(entering).mul(fringes).mul(2)), 0);
  },
  { f0: 'vec3', filmIor: 'float', thickness: 'float', cosine: 'float', return: 'vec3' },
);

/** @param {ShadingPoint} surface */
export function addIridescence(surface) {
  const { fresnel, cosine } = surface;
  const thickness = read(iridescenceThickness);
  const strength = select(thickness.greaterThan(0), saturate(read(iridescence)), float(0)).toVar();
  const ior = read(iridescenceIOR);
  const [onPlastic, onMetal] = [surface.f0, baseColor()].map((f0) =>
    filmReflectance(f0, ior, thickness, cosine).toVar(),
  );

  surface.fresnel = (angle) =>
    mix(fresnel(angle), mix(onPlastic, onMetal, read(metalness)), strength);
  // The head-on value from which Schlick's curve reaches the film's reflectance at this angle.
  const grazing = min(pow(cosine.oneMinus(), 5), 0.9999);
  surface.environmentF0 = (f0, isMetal) =>
    mix(f0, (isMetal ? onMetal : onPlastic).sub(grazing).div(grazing.oneMinus()), strength);
}
