// The depth and distance materials with which GLSL reaches a shadow.
import { BasicDepthPacking } from '../../constants.js';
import { Material } from '../Material.js';
import { hasGlobalHook, hasHook, usesNodes } from './materialState.js';

/**
 * @import { RenderStore } from '../../renderers/RenderStore.js'
 * @import { Sources } from './Sources.js'
 */

const OUTLINE = [
  'map',
  'alphaMap',
  'alphaTest',
  'displacementMap',
  'displacementScale',
  'displacementBias',
  'clipShadows',
  'clippingPlanes',
  'clipIntersection',
  'wireframe',
];

/** @type {WeakMap<Material, { depth?: Material, distance?: Material }>} */
const standIns = /* @__PURE__ */ new WeakMap();

/**
 * Its `type` chooses its text. The real classes would bring their nodes into every program's start.
 *
 * @param {'depth' | 'distance'} kind
 */
const createStandIn = (kind) =>
  Object.assign(new Material(), Object.fromEntries(OUTLINE.map((name) => [name, null])), {
    type: kind === 'depth' ? 'MeshDepthMaterial' : 'MeshDistanceMaterial',
    isShaderMaterial: true,
    depthPacking: BasicDepthPacking,
  });

/**
 * What changes all depth or distance materials changes all shadows: a replaced chunk, or a hook on
 * `Material.prototype`. Each material then casts by one of those.
 *
 * @param {Material} material
 * @param {'depth' | 'distance'} kind
 * @param {Sources} sources
 */
function standInFor(material, kind, sources) {
  if (!(hasGlobalHook() || sources.shapesShadows(kind)) || usesNodes(material)) return undefined;
  // Those two draw neither a sprite's corners nor a point's size.
  if ('isSpriteMaterial' in material || 'isPointsMaterial' in material) return undefined;
  const pair = standIns.get(material) ?? {};
  standIns.set(material, pair);
  const caster = (pair[kind] ??= createStandIn(kind));
  caster.version = material.version;
  return caster;
}

/**
 * Finds what casts a material's shadow, and gives it what shapes the material. Patches rely on that,
 * as three.js does it: one that sways leaves does not set their map again.
 *
 * @param {Material} material
 * @param {Material | undefined} custom The object's own depth or distance material.
 * @param {boolean} measuresDistance
 * @param {RenderStore} store
 * @param {Sources} sources
 * @returns {Material | undefined} Nothing if the material casts by itself.
 */
export function casterOf(material, custom, measuresDistance, store, sources) {
  const kind = measuresDistance ? 'distance' : 'depth';
  if (custom && !hasHook(custom) && !sources.shapesShadows(kind)) return custom;
  const caster = custom ?? standInFor(material, kind, sources);
  if (!caster) return undefined;
  for (const name of OUTLINE) {
    const value = Reflect.get(material, name);
    if (value === undefined || value === Reflect.get(caster, name) || !(name in caster)) continue;
    // Objects may share the caster, and earlier draws have not read it yet.
    store.flush();
    Reflect.set(caster, name, value);
    store.stamp++;
  }
  return caster;
}

/** @param {Material} material */
export function disposeCasters(material) {
  for (const caster of Object.values(standIns.get(material) ?? {})) caster.dispose();
}
