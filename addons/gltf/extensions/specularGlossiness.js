// Converts to metallic-roughness without touching colors: a non-metal with an infinite index of
// refraction reflects exactly its specular color. Only glossiness has to move, from the alpha of
// one texture to the green of another.
import { MeshPhysicalMaterial, NoColorSpace, SRGBColorSpace, TextureSource } from 'trefoil3d';
import { encodedImageOf } from '../encodedImages.js';
import { fields } from '../format.js';
import { memo } from '../maybe.js';
import { number } from '../reader/checks.js';
import { readColor } from '../reader/materials.js';
import { MIRROR_IOR } from './materials/ior.js';
import { isUnlit } from './unlit.js';

/** @import { Texture } from 'trefoil3d' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'KHR_materials_pbrSpecularGlossiness';

/**
 * @param {Texture} texture
 * @param {number} glossiness
 */
async function roughnessSource({ image }, glossiness) {
  const convert = (/** @type {Uint8Array | Uint8ClampedArray} */ rgba) => {
    for (let i = 0; i < rgba.length; i += 4) {
      rgba.fill(Math.round(255 - glossiness * rgba[i + 3]), i, i + 3);
      rgba[i + 3] = 255;
    }
  };
  const bitmap = /** @type {ImageBitmap} */ (image);
  if ('bytes' in bitmap) return new TextureSource({ .../** @type {object} */ (bitmap), convert });
  // A canvas spoils color under low alpha, but keeps alpha itself exact.
  const { width, height } = bitmap;
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(width, height).getContext('2d')
  );
  context.drawImage(bitmap, 0, 0);
  const pixels = context.getImageData(0, 0, width, height);
  convert(pixels.data);
  return new TextureSource(await createImageBitmap(pixels, { colorSpaceConversion: 'none' }));
}

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export function specularGlossiness(parser) {
  /** @type {Map<string, ReturnType<typeof roughnessSource>>} */
  const sources = new Map();
  const defOf = (/** @type {number} */ index) =>
    isUnlit(parser, index) ? undefined : parser.definition('materials', index).extensions?.[name];
  return {
    name,
    getMaterialType: (index) => defOf(index) && MeshPhysicalMaterial,
    loadMaterial(index) {
      const def = defOf(index);
      // The metallic-roughness fallback is replaced, so its textures are never requested.
      return (
        def &&
        parser.loadMaterial(index, {
          ...parser.definition('materials', index),
          pbrMetallicRoughness: {
            baseColorFactor: def.diffuseFactor,
            baseColorTexture: def.diffuseTexture,
            metallicFactor: 0,
          },
        })
      );
    },
    extendMaterialParams(index, params) {
      const def = defOf(index);
      if (!def) return null;
      const pointer = `/materials/${index}/extensions/${name}`;
      const glossiness = number(parser, def.glossinessFactor ?? 1, `${pointer}/glossinessFactor`);
      params.specularColor = readColor(
        parser,
        def.specularFactor ?? [1, 1, 1],
        `${pointer}/specularFactor`,
      );
      params.ior = MIRROR_IOR;
      params.roughness = 1 - glossiness;
      const info = def.specularGlossinessTexture;
      const at = `${pointer}/specularGlossinessTexture`;
      return (
        info &&
        parser
          .assignTexture(params, 'specularColorMap', info, SRGBColorSpace, at)
          .then(async (texture) => {
            const mimeType = encodedImageOf(texture?.image)?.mimeType;
            if (!texture || mimeType === 'image/jpeg') return;
            if (mimeType === 'image/ktx2' || fields(texture).isCompressedTexture) {
              return parser.warn(
                at,
                'is compressed, so the glossiness in its alpha is left out.',
                'GLTF_UNSUPPORTED',
              );
            }
            const map = texture.clone();
            map.source = await memo(sources, `${texture.source.uuid} ${glossiness}`, () =>
              roughnessSource(texture, glossiness),
            );
            map.colorSpace = NoColorSpace;
            map.needsUpdate = true;
            delete map.userData.mimeType;
            params.roughnessMap = map;
            params.roughness = 1;
          })
      );
    },
  };
}
