import { BasicShadowMap, LessEqualCompare, LinearFilter, VSMShadowMap } from '../../constants.js';
import { PICTURE, SHADOW, SIX_VIEWS } from '../../materials/lighting/lightTable.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Vector4 } from '../../math/Vector4.js';
import { DepthTexture } from '../../textures/DepthTexture.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { warnOnce } from '../../utils/errors.js';
import { SceneLights } from './SceneLights.js';

/** @import { Projection } from '../../materials/lighting/projections.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Light } from '../Light.js' */
/** @import { LightShadow } from '../LightShadow.js' */
/** @import { LightHost } from './SceneLights.js' */

// GPUs promise 16 textures to a shader; the light table takes one, and a material needs some.
const MAX_PROJECTIONS = 14;
// The widest texture that every WebGPU device has.
const MAX_MAP_WIDTH = 8192;

/**
 * `drawn` holds, for each renderer, the generation of its device on which the map was drawn.
 *
 * @type {WeakMap<LightShadow, Projection & { drawn: WeakMap<object, number> }>}
 */
const projections = /* @__PURE__ */ new WeakMap();
const tile = /* @__PURE__ */ new Vector4();

/**
 * Adds a light to the frame's table, and draws its shadow map when that is due.
 *
 * @param {Light & { shadow: LightShadow, map?: Texture | null }} light
 * @param {NodeFrame} frame
 * @param {LightHost} host
 */
export function prepareDirectLight(light, frame, host) {
  const lights = SceneLights.of(frame, host);
  const { renderer } = frame;
  const { shadow, map = null } = light;
  const casts = light.castShadow && renderer.shadowMap.enabled;
  if (!casts && !map) return lights.addDirect(light, -1);
  if (lights.projectionCount === MAX_PROJECTIONS) {
    warnOnce(`Only the first ${MAX_PROJECTIONS} lights with a shadow or a map get them.`);
    return lights.addDirect(light, -1);
  }

  const views = shadow.getViewportCount();
  let projection = projections.get(shadow);
  if (!projection) {
    const matrices = Array.from({ length: views }, () => new Matrix4());
    projection = {
      matrices,
      settings: new Vector4(),
      filter: new Vector4(),
      depth: null,
      map,
      drawn: new WeakMap(),
    };
    projections.set(shadow, projection);
  }
  projection.map = map;

  let redraws = false;
  if (casts) {
    const { shadowMap } = renderer;
    lights.drawsShadows ??= shadowMap.autoUpdate !== false || !!shadowMap.needsUpdate;
    shadowMap.needsUpdate = false;
    if (fitMap(shadow, projection, views)) projection.drawn = new WeakMap();
    redraws =
      projection.drawn.get(renderer) !== renderer._generation ||
      (lights.drawsShadows && (shadow.autoUpdate || shadow.needsUpdate));
    chooseFilter(shadow, projection, shadowMap.type, views);
  }

  for (let view = 0; view < views && (redraws || !casts); view++) {
    const { camera, map: target } = shadow;
    if (camera.coordinateSystem !== renderer.coordinateSystem || !projection.drawn.has(renderer)) {
      camera.coordinateSystem = renderer.coordinateSystem;
      camera.updateProjectionMatrix();
    }
    shadow.updateMatrices(light, view);
    projection.matrices[view].copy(shadow.matrix);
    if (!redraws || !target) continue;
    const { x: width, y: height } = projection.filter;
    tile.set((view % 3) * width, Math.floor(view / 3) * height, width, height);
    host.renderShadow(camera, target, 0, views > 1 ? tile : null, view === 0);
  }
  if (redraws) {
    shadow.needsUpdate = false;
    projection.drawn.set(renderer, renderer._generation);
  }

  lights.projectionKey *= 8;
  lights.projectionKey += (casts ? SHADOW : 0) | (map ? PICTURE : 0) | (views > 1 ? SIX_VIEWS : 0);
  lights.projections[lights.projectionCount] = projection;
  lights.addDirect(light, lights.projectionCount++);
}

/**
 * Makes the map, or makes it anew in another size. Six views lie in it as three by two.
 *
 * @param {LightShadow} shadow
 * @param {Projection} projection
 * @param {number} views
 * @returns {boolean} Whether the map is new.
 */
function fitMap(shadow, projection, views) {
  const across = Math.min(views, 3);
  const down = views / across;
  const width = (projection.filter.x = texels(shadow.mapSize.x, across));
  const height = (projection.filter.y = texels(shadow.mapSize.y, down));
  const { map } = shadow;
  if (
    map?.width === width * across &&
    map.height === height * down &&
    map.depthTexture === projection.depth
  ) {
    return false;
  }
  shadow.dispose();
  const depthTexture = (projection.depth = new DepthTexture(width * across, height * down));
  depthTexture.compareFunction = LessEqualCompare;
  depthTexture.minFilter = depthTexture.magFilter = LinearFilter;
  shadow.map = new RenderTarget(width * across, height * down, { depthTexture, count: 0 });
  // Users may also dispose the target itself, which loses what was drawn.
  shadow.map.addEventListener('dispose', () => (projection.depth = null));
  return true;
}

/** @type {(wanted: number, tiles: number) => number} */
const texels = (wanted, tiles) => Math.floor(Math.max(1, Math.min(wanted, MAX_MAP_WIDTH / tiles)));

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
