import { LinearFilter, LinearMipmapLinearFilter, NearestFilter, RepeatWrapping } from 'trefoil3d';
import { locate } from '../errors.js';
import { FILTERS, lookUp, WRAPPINGS } from '../format.js';
import { memo } from '../maybe.js';
import { wholeNumber } from './checks.js';
import { assignUserData } from './userData.js';

/** @import { ColorSpace, Texture } from 'trefoil3d' */
/** @import { GLTFTextureInfoDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFImageLoader } from '../loaderTypes.js' */

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {number | undefined} [source] In place of the texture's own.
 */
export function readTexture(parser, index, source = parser.definition('textures', index).source) {
  if (source === undefined) {
    parser.warn(`/textures/${index}`, 'has no image that can be read.', 'GLTF_IMAGE');
    return null;
  }
  const { uri } = parser.definition('images', source, `/textures/${index}/source`);
  const handler = uri && parser.options.manager.getHandler(uri);
  return parser.loadTextureImage(index, source, handler || parser.textureLoader);
}

/**
 * Pairs an image with a texture's sampler. An image that fails gives a warning and no texture.
 *
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {number} source
 * @param {GLTFImageLoader} loader
 */
export function readTextureImage(parser, index, source, loader) {
  const def = parser.definition('textures', index);
  const { name, uri } = parser.definition('images', source, `/textures/${index}`);
  const sampler =
    def.sampler === undefined
      ? {}
      : parser.definition('samplers', def.sampler, `/textures/${index}/sampler`);
  const key = `${source} ${def.sampler} ${def.extras === undefined ? '' : index}`;
  return memo(parser._state.textures, key, async () => {
    let texture;
    try {
      texture = await parser.loadImageSource(source, loader);
    } catch (cause) {
      const error = locate(cause, parser.options.file, `/images/${source}`, 'GLTF_IMAGE');
      // Faults in the file's structure, limits and missing decoders end the load.
      if (!error.pointer.startsWith(`/images/${source}`) || /INDEX|DECODER|LIMIT/.test(error.code))
        throw error;
      parser._report(error);
      return null;
    }
    const minFilter = lookUp(FILTERS, sampler.minFilter) ?? LinearMipmapLinearFilter;
    Object.assign(texture, {
      name: def.name || name || (uri && !/^data:/i.test(uri) ? uri : ''),
      flipY: false,
      minFilter,
      magFilter:
        lookUp(FILTERS, sampler.magFilter) === NearestFilter ? NearestFilter : LinearFilter,
      wrapS: lookUp(WRAPPINGS, sampler.wrapS) ?? RepeatWrapping,
      wrapT: lookUp(WRAPPINGS, sampler.wrapT) ?? RepeatWrapping,
      generateMipmaps:
        !('isCompressedTexture' in texture) &&
        minFilter !== NearestFilter &&
        minFilter !== LinearFilter,
    });
    assignUserData(parser, texture, def);
    parser.associations.set(texture, { textures: index });
    return texture;
  });
}

/**
 * The texture for one slot of a material: the shared one, or a clone where the slot needs its own
 * settings. Clones share the image.
 *
 * @param {GLTFParser} parser
 * @param {GLTFTextureInfoDef} info
 * @param {ColorSpace | undefined} colorSpace
 * @param {string} pointer
 */
export async function readTextureInfo(parser, info, colorSpace, pointer) {
  const shared = await parser._need('texture', info?.index, pointer && `${pointer}/index`);
  if (!shared) return null;
  const channel = wholeNumber(parser, info.texCoord ?? 0, `${pointer}/texCoord`);
  const { own, uses } = memo(parser._state.textureUses, shared, () => ({
    own: shared.colorSpace,
    uses: new Map(),
  }));
  const space = colorSpace ?? own;
  const make = (/** @type {boolean} */ isClone) => {
    const texture = isClone ? shared.clone() : shared;
    if (isClone) parser.associations.set(texture, { ...parser.associations.get(shared) });
    if (channel > 0) texture.channel = channel;
    texture.colorSpace = space;
    return texture;
  };
  /** @type {Texture} */
  const texture =
    info.extensions || channel > 0 ? make(true) : memo(uses, space, () => make(uses.size > 0));
  if (info.extensions) {
    for (const plugin of parser._with('extendTexture'))
      plugin.extendTexture(texture, info, pointer);
  }
  return texture;
}
