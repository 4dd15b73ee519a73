// A shadow map holds only depth. Viewers show `shadow.map.texture`, which is drawn from that depth,
// but not before a program has read the property.

import { Camera } from '../../cameras/Camera.js';
import { vec3, vec4 } from '../../nodes/language/constructors.js';
import { select } from '../../nodes/language/operators.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { keepingTarget } from '../environment/keepingTarget.js';
import { createScreenMesh, ScreenMaterial } from '../post/ScreenMaterial.js';

/**
 * @import { ShadowMap } from '../../lights/gather/ShadowMap.js'
 * @import { Renderer } from '../Renderer.js'
 */

/**
 * @typedef {object} ShadowPicture
 * @property {WeakRef<Renderer>} renderer The one that drew the map last. A light keeps none alive.
 * @property {RenderTarget} [target] Made at the first read.
 * @property {(renderer: Renderer) => void} [draw]
 */

/** @type {WeakMap<RenderTarget, ShadowPicture>} By the target of the map. */
const pictures = /* @__PURE__ */ new WeakMap();

/**
 * @param {RenderTarget} source
 * @param {ShadowPicture} picture
 */
function createPicture(source, picture) {
  const target = new RenderTarget(source.width, source.height, { depthBuffer: false });
  const camera = new Camera();
  const mesh = createScreenMesh(
    new ScreenMaterial((builder, point) => {
      const map = textureInput('render', () => source.depthTexture, 'shadowMap');
      const depth = map.sample(point.mul(0.5).add(0.5)).x;
      return vec4(vec3(select(depth.lessThan(1), depth.oneMinus(), 1)), 1);
    }),
  );
  source.addEventListener('dispose', () => {
    for (const part of [target, mesh.geometry, mesh.material]) part.dispose();
  });
  picture.draw = (renderer) =>
    keepingTarget(renderer, () => renderer._draw(mesh, camera, 'output', null), target);
  const renderer = picture.renderer.deref();
  if (renderer?._store) picture.draw(renderer);
  return target;
}

/**
 * Gives the target of a map that has just been drawn its `texture`, or brings that up to date.
 *
 * @param {Renderer} renderer
 * @param {ShadowMap} map
 */
export function offerShadowPicture(renderer, map) {
  const source = /** @type {RenderTarget} */ (map.target);
  const known = pictures.get(source);
  if (known) {
    if (known.renderer.deref() !== renderer) known.renderer = new WeakRef(renderer);
    return known.draw?.(renderer);
  }
  offerTexture(source, { renderer: new WeakRef(renderer) });
}

/**
 * @param {RenderTarget} source
 * @param {ShadowPicture} picture
 */
function offerTexture(source, picture) {
  pictures.set(source, picture);
  Object.defineProperty(source, 'texture', {
    get: () => (picture.target ??= createPicture(source, picture)).texture,
  });
}
