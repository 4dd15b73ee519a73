import {
  LinearFilter,
  NearestFilter,
  NearestMipmapLinearFilter,
  NearestMipmapNearestFilter,
  UVMapping,
} from 'trefoil3d';
import { FILTERS, keyOf, WRAPPINGS } from '../../format.js';
import { writeImage } from './images.js';

/** @import { Texture } from 'trefoil3d' */
/** @import { GLTFTextureDef, GLTFTextureInfoDef } from '../../../../types/gltf.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { Use } from './images.js' */

/**
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 */
export function writeSampler(writer, { magFilter, minFilter, wrapS, wrapT }) {
  const isSharp = [NearestFilter, NearestMipmapNearestFilter, NearestMipmapLinearFilter].includes(
    magFilter,
  );
  const def = {
    magFilter: Number(keyOf(FILTERS, isSharp ? NearestFilter : LinearFilter)),
    minFilter: Number(keyOf(FILTERS, minFilter)),
    wrapS: Number(keyOf(WRAPPINGS, wrapS)),
    wrapT: Number(keyOf(WRAPPINGS, wrapT)),
  };
  return writer._state.once(
    `sampler ${Object.values(def)}`,
    () => (writer.json.samplers ??= []).push(def) - 1,
  );
}

/**
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {Use} use
 * @returns {Promise<number | null>}
 */
export async function writeTexture(writer, texture, use) {
  const source = await writeImage(writer, texture, use);
  if (source === null) return null;
  return writer._state.once(`texture ${writer.getUID(texture)} ${source}`, async () => {
    /** @type {GLTFTextureDef} */
    const def = { sampler: writer.processSampler(texture), source };
    if (texture.name) def.name = texture.name;
    if (texture.mapping !== UVMapping)
      writer.warn(texture, 'loses its mapping: glTF uses texture coordinates.');
    if (texture.premultiplyAlpha) writer.warn(texture, 'loses premultiplyAlpha.');
    writer.serializeUserData(texture, def);
    await writer._invokeAllAsync((plugin) => plugin.writeTexture?.(texture, def));
    // Clones that differ only in their transform or channel are one texture in glTF.
    return writer._state.once(
      `texture ${JSON.stringify(def)}`,
      () => (writer.json.textures ??= []).push(def) - 1,
    );
  });
}

/**
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {Use} use
 */
export async function writeTextureInfo(writer, texture, use) {
  const index = await writeTexture(writer, texture, use);
  if (index === null) return undefined;
  /** @type {GLTFTextureInfoDef} */
  const info = { index, texCoord: texture.channel };
  writer.applyTextureTransform(info, texture);
  return info;
}
