/**
 * The points on which three.js's two renderers disagree. Ours follow the renderer of the same name.
 * Each lists only those that are true of it.
 *
 * @typedef {object} Conventions
 * @property {boolean} [rowsRise] Row 0 of a target is its bottom, and rectangles count from there.
 * @property {boolean} [sortsByMaterial] Opaque draws go material by material, and only then by depth.
 * @property {boolean} [sortsByOwnBounds] An instanced or skinned mesh is sorted by the center of its
 *   own bounds. Otherwise it is by that of its geometry's.
 * @property {boolean} [encodesInMaterial] Each material's shader tone-maps and encodes for the canvas.
 *   Otherwise an output pass does.
 * @property {boolean} [hasLiveState] The viewport and the scissor act as a WebGL context's do: a
 *   change holds at once, also in a target and in the midst of a render.
 * @property {boolean} [testsLayersAtDraw] An object is skipped if a callback has taken it off the
 *   camera's layers since it was listed.
 * @property {boolean} [swapsAtDraw] An object's geometry, its bones and the scene's
 *   `overrideMaterial` are read for each draw, so that a callback can change them.
 * @property {boolean} [shadowsAreRenders] A shadow pass sorts its casters, and calls their
 *   `onBeforeRender` and `onAfterRender` too, and a nested render has shadows of its own. Otherwise
 *   it takes them in scene order, and a nested render draws over the outer one's maps.
 * @property {boolean} [countsDrawsAsCalls] `info.render.calls` counts draws rather than renders, and
 *   starts again at each render.
 * @property {boolean} [flipsAsWebGL] `flipY` is WebGL's upload switch: bitmaps ignore it, and a copy
 *   takes it from the texture that is written.
 * @property {boolean} [backgroundFillsViewport] A flat background spans the viewport, not the target.
 * @property {boolean} [alphaTestKeepsEqual] A pixel whose alpha equals `alphaTest` is drawn.
 * @property {boolean} [environmentLightsMatte] A prefiltered environment lights Lambert and Phong
 *   materials, and a mirror image covers the light that they emit.
 * @property {boolean} [tangentsFollowMap] A normal map's tangents turn with its texture's transform.
 * @property {boolean} [glassPassesAlpha] A transmissive surface is as see-through as what is behind it.
 */

/** @type {Readonly<Conventions>} */
export const WEBGPU_RENDERER = { swapsAtDraw: true, shadowsAreRenders: true };

/** @type {Readonly<Conventions>} */
export const WEBGL_RENDERER = {
  rowsRise: true,
  sortsByMaterial: true,
  sortsByOwnBounds: true,
  encodesInMaterial: true,
  hasLiveState: true,
  testsLayersAtDraw: true,
  countsDrawsAsCalls: true,
  flipsAsWebGL: true,
  backgroundFillsViewport: true,
  alphaTestKeepsEqual: true,
  environmentLightsMatte: true,
  tangentsFollowMap: true,
  glassPassesAlpha: true,
};
