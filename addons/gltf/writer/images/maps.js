// Maps that glTF stores otherwise than the engine does. Each keeps its image wherever it can.
import { Matrix3, RGFormat } from 'trefoil3d';
import { writeTextureInfo } from './textures.js';

/** @import { Texture, Vector2 } from 'trefoil3d' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { AnyMaterial } from '../materials.js' */
/** @import { Edit } from './images.js' */

/**
 * The transform that a texture is drawn with, without updating the texture.
 *
 * @param {Texture} texture
 */
export function uvMatrixOf(texture) {
  if (!texture.matrixAutoUpdate) return texture.matrix;
  const matrix = new Matrix3();
  texture.updateMatrix.call(Object.create(texture, { matrix: { value: matrix } }));
  return matrix;
}

/**
 * @param {Texture} a
 * @param {Texture} b
 */
const liesAlike = (a, b) =>
  a.channel === b.channel &&
  a.wrapS === b.wrapS &&
  a.wrapT === b.wrapT &&
  uvMatrixOf(a).equals(uvMatrixOf(b));

/**
 * @param {string} name
 * @param {Texture | undefined} other
 * @param {(pixels: Uint8Array, at: number, other: Uint8Array) => void} change
 * @returns {Edit}
 */
const eachPixel = (name, other, change) => ({
  name,
  other,
  apply(pixels, second) {
    for (let at = 0; at < pixels.length; at += 4) change(pixels, at, second);
  },
});

/**
 * An alpha map's green goes into the base color's alpha.
 *
 * @param {GLTFWriter} writer
 * @param {AnyMaterial} material
 */
export function writeBaseColorMap(writer, material) {
  const { map, alphaMap, transparent, alphaTest, alphaHash } = material;
  if (!alphaMap || !(transparent || alphaHash || alphaTest > 0))
    return map && writeTextureInfo(writer, map, { isColor: true });
  if (!map) {
    const edit = eachPixel('alpha alone', undefined, (pixels, at) => {
      pixels[at + 3] = pixels[at + 1];
      pixels.fill(255, at, at + 3);
    });
    return writeTextureInfo(writer, alphaMap, { isColor: false, edit });
  }
  if (!liesAlike(map, alphaMap))
    writer.warn(material, 'has its alphaMap laid like its map: glTF joins the two.');
  const edit = eachPixel('alpha', alphaMap, (pixels, at, alpha) => {
    pixels[at + 3] = Math.round((pixels[at + 3] * alpha[at + 1]) / 255);
  });
  return writeTextureInfo(writer, map, { isColor: true, edit });
}

/**
 * Roughness in green and metalness in blue.
 *
 * @param {GLTFWriter} writer
 * @param {AnyMaterial} material
 */
export function writeMetallicRoughnessMap(writer, material) {
  const { roughnessMap, metalnessMap } = material;
  const texture = roughnessMap ?? metalnessMap;
  if (!texture) return undefined;
  let edit;
  if (roughnessMap && metalnessMap) {
    if (!liesAlike(roughnessMap, metalnessMap)) {
      writer.warn(material, 'has its metalnessMap laid like its roughnessMap: glTF joins the two.');
    }
    const isOneImage = ['image', 'flipY', 'colorSpace'].every(
      (key) => Reflect.get(roughnessMap, key) === Reflect.get(metalnessMap, key),
    );
    if (!isOneImage)
      edit = eachPixel('metalness', metalnessMap, (pixels, at, metal) => {
        pixels[at + 2] = metal[at + 2];
        pixels[at + 3] = 255;
      });
  } else {
    // The channel without a map must be white, unless a factor of zero hides it.
    const [property, channel] = roughnessMap
      ? /** @type {const} */ (['metalness', 2])
      : /** @type {const} */ (['roughness', 1]);
    if (material[property] !== 0 || writer.isAnimated(material, property)) {
      edit = eachPixel(
        `no ${property}`,
        undefined,
        (pixels, at) => void (pixels[at + channel] = 255),
      );
    }
  }
  return writeTextureInfo(writer, texture, { isColor: false, edit });
}

/**
 * glTF has one scale for both axes, and where there are no tangents its Y runs against the
 * engine's. What one number cannot say goes into the pixels.
 *
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {Vector2} normalScale
 * @param {boolean} hasTangents
 */
export async function writeNormalMap(writer, texture, normalScale, hasTangents) {
  const { x } = normalScale;
  const y = hasTangents ? normalScale.y : -normalScale.y;
  const scale = x === y ? x : Math.max(Math.abs(x), Math.abs(y));
  const gains = x === y ? [1, 1] : [x / scale, y / scale];
  const lacksZ = texture.format === RGFormat;
  const edit = eachPixel(`normal ${gains} ${lacksZ}`, undefined, (pixels, at) => {
    const [u, v] = [pixels[at] - 127.5, pixels[at + 1] - 127.5];
    if (lacksZ)
      pixels[at + 2] = Math.round(127.5 + Math.sqrt(Math.max(127.5 ** 2 - u * u - v * v, 0)));
    pixels[at] = Math.round(127.5 + u * gains[0]);
    pixels[at + 1] = Math.round(127.5 + v * gains[1]);
  });
  const info = await writeTextureInfo(writer, texture, {
    isColor: false,
    edit: x !== y || lacksZ ? edit : undefined,
  });
  if (info && scale !== 1) info.scale = scale;
  return info;
}
