import { hasHook } from './materialState.js';

/**
 * @import { RenderStore } from '../../renderers/RenderStore.js'
 * @import { Material } from '../Material.js'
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
];

/**
 * Gives a patched depth or distance material what shapes the object's own. Patches rely on that, as
 * three.js does it: one that sways leaves does not set their map again.
 *
 * @param {Material} caster
 * @param {Material} material
 * @param {RenderStore} store
 */
export function lendCutout(caster, material, store) {
  if (!hasHook(caster)) return;
  for (const name of OUTLINE) {
    const value = Reflect.get(material, name);
    if (value === undefined || value === Reflect.get(caster, name) || !(name in caster)) continue;
    // Objects may share the caster, and earlier draws have not read it yet.
    store.flush();
    Reflect.set(caster, name, value);
    store.stamp++;
  }
}
