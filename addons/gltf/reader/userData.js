import { PropertyBinding } from 'trefoil3d';

/** @import { GLTFDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * Copies a definition's extras, and the extensions that no plugin consumes, into `userData`.
 *
 * @param {GLTFParser} parser
 * @param {{ userData: Record<string, unknown> }} target
 * @param {GLTFDef} def
 */
export function assignUserData(parser, target, { extras, extensions }) {
  // Spreading defines properties, so a key named `__proto__` stays data.
  if (extras !== undefined) {
    const isRecord = extras !== null && typeof extras === 'object' && !Array.isArray(extras);
    target.userData = { ...target.userData, ...(isRecord ? extras : { gltfExtras: extras }) };
  }
  if (!extensions) return;
  const kept = Object.entries(extensions).filter(
    ([name]) => !parser.plugins[name] || parser.plugins[name].addExtensionsToUserData,
  );
  if (kept.length > 0) {
    const earlier = Object(target.userData.gltfExtensions);
    target.userData.gltfExtensions = { ...earlier, ...Object.fromEntries(kept) };
  }
}

/**
 * Gives an object a name that tracks can bind to, and keeps the file's spelling if that differs.
 *
 * @param {GLTFParser} parser
 * @param {{ name: string, userData: Record<string, unknown> }} object
 * @param {string | undefined} name
 * @param {string} [unique] If it is claimed already.
 */
export function assignName(parser, object, name, unique) {
  if (!name) return;
  object.name = unique ?? parser.createUniqueName(name);
  if (PropertyBinding.sanitizeNodeName(String(name)) !== name) object.userData.name = name;
}
