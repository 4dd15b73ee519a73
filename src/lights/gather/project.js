import { BasicShadowMap, VSMShadowMap } from '../../constants.js';
import { PICTURE, SHADOW, SIX_VIEWS } from '../../materials/lighting/lightTable.js';
import { warnOnce } from '../../utils/errors.js';
import { ShadowMap } from './ShadowMap.js';

/**
 * @import { Projection } from '../../materials/lighting/projections.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Light } from '../Light.js'
 * @import { LightShadow } from '../LightShadow.js'
 * @import { SceneLights } from './SceneLights.js'
 */

// GPUs promise 16 textures to a shader; the light table takes one, and a material needs some.
const MAX_PROJECTIONS = 14;

/**
 * Adds a directional, point or spot light to a render's lights, with its shadow and its picture.
 *
 * @param {Light & { shadow: LightShadow, map?: Texture | null }} light
 * @param {SceneLights} lights
 * @returns {ShadowMap | null} Its shadow map, if that is due to be drawn.
 */
export function gatherDirectLight(light, lights) {
  const { renderer } = lights;
  const { shadow, map: picture = null } = light;
  const casts = light.castShadow && renderer.shadowMap.enabled;
  const hasRoom = lights.projectionCount < MAX_PROJECTIONS;
  if (!casts && !picture) lights.addDirect(light, -1);
  else if (!hasRoom) {
    warnOnce(`Only the first ${MAX_PROJECTIONS} lights with a shadow or a map get them.`);
    lights.addDirect(light, -1);
  }
  if (!hasRoom || (!casts && !picture)) return null;

  const { shadowMap } = renderer;
  if (casts) {
    lights.drawsShadows ??= shadowMap.autoUpdate !== false || !!shadowMap.needsUpdate;
    shadowMap.needsUpdate = false;
  }
  let map = ShadowMap.of(light, renderer);
  // A render that one of the casters has started leaves the map to the pass that draws them.
  const mayDraw = casts && !map.isBeingDrawn;
  const isWanted = mayDraw && lights.drawsShadows && (shadow.autoUpdate || shadow.needsUpdate);
  if (isWanted && lights.pass.conventions.shadowsAreRenders) map = map.free();
  const parts =
    (casts ? SHADOW : 0) | (picture ? PICTURE : 0) | (map.viewCount > 1 ? SIX_VIEWS : 0);
  lights.addDirect(light, lights.projectionCount);
  const projection = lights.addProjection(map, parts);
  projection.map = picture;
  if (!casts) {
    map.aim(0);
    return null;
  }

  chooseFilter(shadow, projection, shadowMap.type, map.viewCount);
  if (!mayDraw || map.isBeingDrawn) return null;
  map.fit();
  return isWanted || !map.isDrawnBy(renderer) ? map : null;
}

/**
 * The kinds of shadow differ only in these numbers, so changing the kind builds no shader.
 *
 * @param {LightShadow} shadow
 * @param {Projection} projection
 * @param {number} type
 * @param {number} views
 */
function chooseFilter(shadow, { settings, filter }, type, views) {
  const isHard = type === BasicShadowMap;
  const isVariance = type === VSMShadowMap && views === 1;
  // These widths give edges as soft as those of three.js, which filters each kind in its own way.
  const radius = shadow.radius * (isVariance ? 1.3 : views > 1 ? 0.65 : 1);
  const taps = isVariance ? shadow.blurSamples * 2 : Math.min(radius * 3 + 2, 16);
  settings.set(shadow.bias, shadow.normalBias, shadow.intensity, isVariance ? 1 / 0.7 : 1);
  filter.z = isHard ? -1 : radius;
  filter.w = isHard ? 1 : Math.max(1, Math.round(taps));
}
