import { sceneOf } from '../../materials/lighting/environment.js';
import { prepareBackground } from './background.js';
import { updatePrefiltered } from './prefilter.js';

/** @import { LightHost } from '../../lights/gather/SceneLights.js' */
/** @import { Material } from '../../materials/Material.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Renderer } from '../Renderer.js' */

export { updatePrefiltered };

/**
 * Readies the scene's environment, and gives the mesh to draw before all others, or null.
 *
 * @param {NodeFrame} frame
 * @param {LightHost} host
 */
export function prepareScene(frame, host) {
  const { environment } = sceneOf(frame);
  if (environment) updatePrefiltered(frame.renderer, environment);
  return prepareBackground(frame, host);
}

/**
 * Readies a material's own environment. Those without an intensity for it only mirror it.
 *
 * @param {Renderer} renderer
 * @param {Material & { envMap?: Texture | null }} material
 */
export function prepareMaterial(renderer, material) {
  if (material.envMap && 'envMapIntensity' in material)
    updatePrefiltered(renderer, material.envMap);
}
