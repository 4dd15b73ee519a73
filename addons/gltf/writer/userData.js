import { messageOf } from '../errors.js';
import { originalName } from '../names.js';

/** @import { GLTFDef } from '../../../types/gltf.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/**
 * Writes `userData` as extras, less what the loader keeps there for itself.
 *
 * @param {GLTFWriter} writer
 * @param {{ userData: Record<string, unknown>, name?: string, isTexture?: boolean }} object
 * @param {GLTFDef} def
 */
export function writeUserData(writer, object, def) {
  const { userData, name = '' } = object;
  if (!userData || Object.keys(userData).length === 0) return;
  // Rest properties are defined and not assigned, so a key named `__proto__` stays data.
  const { gltfVariants, gltfExtensions, gltfExtras, gltfName, ...own } = userData;
  if (own.name === originalName({ name, userData })) delete own.name;
  if (object.isTexture) delete own.mimeType;

  /** @param {Record<string, unknown>} record */
  const copies = (record) =>
    Object.entries(record).flatMap(([key, value]) => {
      try {
        const text = JSON.stringify(value);
        return text === undefined ? [] : [[key, JSON.parse(text)]];
      } catch (error) {
        writer.warn(
          object,
          `loses userData.${key}, which is no JSON: ${messageOf(error).split('\n')[0]}`,
        );
        return [];
      }
    });

  // What a plugin writes is out of date here: its indices are those of the loaded file.
  const custom = copies(Object(gltfExtensions)).filter(
    ([key]) => !writer.plugins.some((plugin) => plugin.name === key),
  );
  if (writer.options.includeCustomExtensions)
    for (const [key, data] of custom) writer.addExtension(def, key, data);
  else if (custom.length > 0) own.gltfExtensions = Object.fromEntries(custom);

  const entries = copies(own);
  const bare = copies({ gltfExtras });
  if (entries.length > 0) def.extras = Object.fromEntries([...entries, ...bare]);
  else if (bare.length > 0) def.extras = bare[0][1];
}
