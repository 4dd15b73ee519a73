// A surface without layers under the engine's own methods needs no separate sums. So its lighting is
// a few shader functions, which are built once and then serve every shader.
import { directionToViewer } from '../../nodes/accessors/position.js';
import { builtOnce, engineFn } from '../../nodes/language/engineFn.js';
import { dot, saturate } from '../../nodes/language/math.js';
import { ambientIrradiance, loopOverLights } from '../lighting/lights.js';
import { ggxAlbedo, specularOcclusion } from './microfacets.js';
import {
  bounces,
  createShadingPoint,
  lampResponse,
  reflection,
  scattering,
} from './shadingPoint.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShadingInputs } from './shadingPoint.js' */

/** @typedef {Omit<ShadingInputs, 'toViewer' | 'weights'>} Finish What does not depend on the viewer. */

/**
 * @typedef {object} Surroundings
 * @property {Node<'vec3'>} point The position in view space.
 * @property {Node<'vec3'>} irradiance The light from all sides, but for that of the scene's lights.
 * @property {Node<'float'>} occlusion
 */

/**
 * @param {Finish} finish
 * @param {Node<'vec3'>} toViewer
 * @returns {ShadingInputs}
 */
export function seenAlong({ matte, f0, blendedF0, f90, roughness, normal }, toViewer) {
  const weights = ggxAlbedo(saturate(dot(normal, toViewer)), roughness);
  return { matte, f0, blendedF0, f90, roughness, normal, toViewer, weights };
}

const plainLamp = /* @__PURE__ */ engineFn(
  function lampLight(inputs) {
    const { diffuse, specular } = lampResponse(createShadingPoint(inputs), inputs.toLight);
    return diffuse.add(specular);
  },
  {
    matte: 'vec3',
    f0: 'vec3',
    blendedF0: 'vec3',
    f90: 'float',
    roughness: 'float',
    normal: 'vec3',
    toViewer: 'vec3',
    weights: 'vec2',
    toLight: 'vec3',
    return: 'vec3',
  },
);

/** What the surface mirrors of its environment. */
export const plainReflection = /* @__PURE__ */ engineFn(
  function reflectedLight(inputs) {
    const { color, metalness, f0, f90, roughness, normal, toViewer } = inputs;
    const finish = { matte: color, f0, blendedF0: f0, f90, roughness, normal };
    const surface = createShadingPoint(seenAlong(finish, toViewer));
    const [plastic, metal] = [bounces(surface), bounces(surface, color)];
    return reflection(plastic, metal, metalness, inputs.image, inputs.irradiance).mul(
      specularOcclusion(inputs.occlusion, surface.cosine, roughness),
    );
  },
  {
    color: 'vec3',
    metalness: 'float',
    f0: 'vec3',
    f90: 'float',
    roughness: 'float',
    normal: 'vec3',
    toViewer: 'vec3',
    image: 'vec3',
    irradiance: 'vec3',
    occlusion: 'float',
    return: 'vec3',
  },
);

/**
 * All light that leaves the surface, but for what it emits or mirrors.
 *
 * @param {Finish & Surroundings} values
 * @param {(Node<'vec3'> | null)[]} filters What the shadows and pictures leave of their lights.
 * @returns {Node<'vec3'>}
 */
export function plainLight(values, filters) {
  const { normal, point, irradiance, occlusion } = values;
  const inputs = seenAlong(values, directionToViewer(point));
  const surface = createShadingPoint(inputs);
  const arriving = ambientIrradiance(normal).add(irradiance).mul(occlusion);
  const total = scattering(surface, bounces(surface)).mul(arriving).toVar('outgoing');
  loopOverLights(point, filters, ({ direction, color }) => {
    total.addAssign(plainLamp({ ...inputs, toLight: direction }).mul(color));
  });
  return total;
}

/** {@link plainLight} where no light has a shadow or a picture. */
export const unshadowedLight = /* @__PURE__ */ builtOnce(
  /* @__PURE__ */ engineFn(
    function unshadowedLight(values) {
      return plainLight(values, []);
    },
    {
      matte: 'vec3',
      f0: 'vec3',
      blendedF0: 'vec3',
      f90: 'float',
      roughness: 'float',
      normal: 'vec3',
      point: 'vec3',
      irradiance: 'vec3',
      occlusion: 'float',
      return: 'vec3',
    },
  ),
);
