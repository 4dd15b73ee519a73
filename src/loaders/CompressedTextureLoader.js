import { CubeReflectionMapping, LinearFilter, UVMapping } from '../constants.js';
import { CompressedTexture } from '../textures/CompressedTexture.js';
import { createError } from '../utils/errors.js';
import { loadFaces } from './cubeFaces.js';
import { Loader } from './Loader.js';
import { fetchDecoded, runLoad } from './request.js';
/** @import { AnyPixelFormat } from '../constants.js' */
/** @import { RawImage } from '../textures/textureTypes.js' */

/**
 * What a subclass of {@link CompressedTextureLoader} finds in a file.
 *
 * @typedef {object} CompressedTextureData
 * @property {number} width Of the largest level, in pixels.
 * @property {number} height Of the largest level, in pixels.
 * @property {AnyPixelFormat} format How the pixels are stored, such as `RGBA_S3TC_DXT5_Format`.
 * @property {RawImage[]} mipmaps The levels, largest first. A cube map lists all the levels of one
 *   face before those of the next.
 * @property {number} [mipmapCount] How many levels each face has.
 * @property {boolean} [isCubemap] Whether the file holds six faces, in the order +X, -X, +Y, -Y,
 *   +Z, -Z.
 */

/**
 * The base of loaders for files whose pixels stay compressed on the GPU, such as DDS and PVR. It
 * fetches the files and builds the texture; a subclass supplies `parse()` for its format. The
 * device must support the compression, since nothing is decoded.
 *
 * @abstract
 * @extends {Loader<CompressedTexture, string | readonly string[]>}
 */
export class CompressedTextureLoader extends Loader {
  /**
   * Gives an empty texture at once, and fills it when its files have arrived. The `image` of a cube
   * map is a list of six faces, each with its own `mipmaps`.
   *
   * @param {string | readonly string[]} url One file, or the six faces of a cube map in the order
   *   +X, -X, +Y, -Y, +Z, -Z. A list of another length throws `TEXTURE_FACES`.
   * @param {(texture: CompressedTexture) => void} [onLoad] Runs when the texture is filled.
   * @param {(event: ProgressEvent) => void} [onProgress] Runs as the bytes of each file arrive.
   * @param {(error: unknown) => void} [onError] Runs once if a file cannot be fetched or parsed.
   * @returns {CompressedTexture}
   */
  load(url, onLoad, onProgress, onError) {
    const texture = new CompressedTexture();
    const isOneFile = typeof url === 'string';
    /** @type {(url: string, signal: AbortSignal) => Promise<Face[]>} */
    const read = (resolved, signal) =>
      fetchDecoded(this, resolved, signal, onProgress, (buffer) =>
        splitFaces(this.parse(buffer, true), isOneFile),
      );
    /** @param {Face[]} faces */
    const finish = (faces) => {
      fill(texture, faces);
      onLoad?.(texture);
    };
    if (isOneFile) runLoad(this, url, read, finish, onError);
    else loadFaces(this, url, read, (files) => finish(files.flat()), onError);
    return texture;
  }

  /**
   * Finds the levels in a file's bytes.
   *
   * @abstract
   * @param {ArrayBuffer} buffer The whole file.
   * @param {boolean} [loadMipmaps] Whether the smaller levels are wanted too. `load()` passes true.
   * @returns {CompressedTextureData}
   */
  parse(buffer, loadMipmaps) {
    return /** @type {CompressedTextureData} */ (super.parse());
  }
}

/**
 * @internal One picture with its levels.
 * @typedef {Pick<CompressedTextureData, 'width' | 'height' | 'format' | 'mipmaps'>} Face
 */

/**
 * @param {CompressedTextureData} data
 * @param {boolean} mayBeCube
 * @returns {Face[]}
 */
function splitFaces({ width, height, format, mipmaps, mipmapCount, isCubemap }, mayBeCube) {
  // Parsers for three.js log what is wrong with a file, and then give no levels.
  if (!mipmaps?.length) {
    throw createError('TEXTURE_NO_IMAGE', 'no pixels were found. Is the file of another format?');
  }
  if (!isCubemap) return [{ width, height, format, mipmaps }];
  if (!mayBeCube) throw createError('TEXTURE_FACES', 'it holds a whole cube map, not one face.');
  const levels = mipmapCount ?? Math.ceil(mipmaps.length / 6);
  if (mipmaps.length !== 6 * levels) {
    throw createError(
      'TEXTURE_FACES',
      `six faces of ${levels} levels need ${6 * levels} pictures, but it holds ${mipmaps.length}.`,
    );
  }
  return Array.from({ length: 6 }, (_, face) => ({
    width,
    height,
    format,
    mipmaps: mipmaps.slice(face * levels, (face + 1) * levels),
  }));
}

/**
 * @param {CompressedTexture} texture
 * @param {Face[]} faces
 */
function fill(texture, faces) {
  const [{ width, height, format, mipmaps }] = faces;
  /** @param {Face} face */
  const describe = (face) =>
    `${face.width} x ${face.height} in format ${face.format} with ${face.mipmaps.length} levels`;
  const odd = faces.findIndex((face) => describe(face) !== describe(faces[0]));
  if (odd > 0) {
    throw createError(
      'TEXTURE_FACES',
      `The faces of a cube map must be alike, but file ${odd + 1} is ${describe(faces[odd])}, and the first is ${describe(faces[0])}.`,
    );
  }
  if (faces.length === 1) Object.assign(texture, { image: { width, height }, mipmaps });
  else {
    // As in three.js, which mirrors a CubeTexture along x but reads these faces as they are.
    Object.assign(texture, { image: faces, isCubeTexture: true, _isUnmirrored: true });
    if (texture.mapping === UVMapping) texture.mapping = CubeReflectionMapping;
  }
  texture.format = format;
  if (mipmaps.length === 1) texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
}
