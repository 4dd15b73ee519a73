import { extentAt, layersAt } from './extents.js';
import { nextId } from './Handle.js';
import { OwnedRecords } from './OwnedRecords.js';
import { samplerKey } from './samplers.js';
import { describeFormat } from './texelFormats.js';
import { prepareTexels, textureError } from './texels.js';
import {
  dimensionOf,
  firstPicture,
  identify,
  heightOf,
  isGpuOnly,
  listPictures,
  shrink,
  widthOf,
} from './textureImages.js';

/**
 * @import { NumberArray } from '../Backend.js'
 * @import { Ledger } from './Handle.js'
 * @import { TexelFormat } from './texelFormats.js'
 * @import { Texels } from './texels.js'
 * @import { AnyTexture, Dimension, Picture } from './textureImages.js'
 */

/**
 * @typedef {object} ImageLayout
 * @property {Dimension} dimension
 * @property {number} width
 * @property {number} height
 * @property {number} layers Or faces, or depth.
 * @property {number} levels
 * @property {TexelFormat} format
 */

/**
 * Texels on the GPU, shared by the textures that have one source and store it alike. `key` says
 * how it is stored, and `content` which of the texture's own mipmaps it holds. `written` is set once
 * it holds what no source has, and `isStale` while a shader has written it since its mipmaps were made.
 *
 * @template T
 * @typedef {ImageLayout & {
 *   native: T,
 *   key: string,
 *   content: string,
 *   users: number,
 *   version: number,
 *   written: boolean,
 *   isStale?: boolean,
 *   siblings: Map<string, GpuImage<T>>,
 * }} GpuImage
 */

/**
 * @template T
 * @typedef {object} TextureEntry
 * @property {number} version
 * @property {number} generation
 * @property {number} sampler See `samplerKey`.
 * @property {GpuImage<T> | null} image
 * @property {number} time Of the video frame that it holds.
 */

/**
 * @typedef {{ x: number, y: number, z: number, level: number }} Corner
 * @typedef {{ width: number, height: number, layers: number }} Extent
 */

/**
 * @template T
 * @typedef {object} TextureDriver
 * @property {(name: string) => boolean} hasFeature
 * @property {(dimension: Dimension) => [side: number, layers: number]} getLimits
 * @property {(format: TexelFormat) => boolean} canMipmap
 * @property {(layout: ImageLayout, texture: AnyTexture) => T} create
 * @property {(texels: Texels, from: Corner, image: GpuImage<T>, to: Corner, extent: Extent) => void} write
 * @property {(source: GpuImage<T>, from: Corner, image: GpuImage<T>, to: Corner, extent: Extent) => void} copy
 * @property {(image: GpuImage<T>, x: number, y: number, width: number, height: number, layer: number) => Promise<NumberArray>} read
 * @property {(image: GpuImage<T>) => void} generateMipmaps
 * @property {(native: T) => void} destroy
 */

/**
 * Keeps GPU textures in step with textures' images and settings.
 *
 * @template T
 */
export class TextureCache {
  /** @type {OwnedRecords<AnyTexture, TextureEntry<T>>} */
  records = new OwnedRecords((record) => {
    record.version = -1;
    this.#setImage(record, null);
  });
  /** @type {WeakMap<object, Map<string, GpuImage<T>>>} By source, then by layout. */
  #images = new WeakMap();
  #ledger;

  /**
   * @param {Ledger} ledger
   * @param {TextureDriver<T>} driver
   */
  constructor(ledger, driver) {
    this.#ledger = this.records.ledger = ledger;
    this.driver = driver;
  }

  /**
   * @param {AnyTexture} texture
   * @param {boolean} [force] Makes the image even if `needsUpdate` was never set.
   */
  get(texture, force) {
    let record = this.records.get(texture);
    const sampler = samplerKey(texture);
    if (!record) {
      record = { version: -1, generation: nextId(), sampler, image: null, time: -1 };
      this.records.set(texture, record);
    } else if (record.sampler !== sampler) {
      record.sampler = sampler;
      this.#renew(record);
    }
    if (texture.isVideoTexture) followVideo(texture, record);
    if (isGpuOnly(texture)) this.#allocate(texture, record);
    else if (record.version !== texture.version && (texture.version > 0 || force)) {
      this.#upload(texture, record);
    }
    return record;
  }

  /**
   * The image of a texture that is about to be written to.
   *
   * @param {AnyTexture} texture
   */
  getWritable(texture) {
    const { image } = this.get(texture, true);
    if (!image)
      throw textureError(
        texture,
        'TEXTURE_NO_IMAGE',
        'it has no size yet, so nothing can be written to it.',
      );
    image.written = true;
    return image;
  }

  /** @param {AnyTexture} texture */
  isWritten(texture) {
    return this.records.get(texture)?.image?.written === true;
  }

  /** The textures that hold what no source has. */
  listWritten() {
    return this.records.list(({ image }) => image?.written === true);
  }

  /** @param {AnyTexture} texture */
  generateMipmaps(texture) {
    const { image } = this.get(texture);
    if (image && image.levels > 1 && this.driver.canMipmap(image.format))
      this.driver.generateMipmaps(image);
  }

  /** @param {AnyTexture} texture */
  destroy(texture) {
    this.records.delete(texture);
  }

  clear() {
    this.records.clear();
  }

  /** @param {TextureEntry<T>} record */
  #renew(record) {
    record.generation = nextId();
    this.#ledger.epoch++;
  }

  /**
   * @param {TextureEntry<T>} record
   * @param {GpuImage<T> | null} image
   */
  #setImage(record, image) {
    const old = record.image;
    if (image) image.users++;
    if (old && --old.users === 0) {
      old.siblings.delete(old.key + old.content);
      this.driver.destroy(old.native);
      this.#ledger.memory.textures--;
    }
    record.image = image;
    this.#renew(record);
  }

  /**
   * Gives the record an image of the right layout.
   *
   * @param {AnyTexture} texture
   * @param {TextureEntry<T>} record
   * @param {object} owner What the image is shared by.
   * @param {number} width
   * @param {number} height
   * @param {number} supplied How many mip levels the user gives.
   * @param {string} [content] Names the levels that come from the texture and not from its source.
   */
  #fit(texture, record, owner, width, height, supplied, content = '') {
    const driver = this.driver;
    const format = describeFormat(texture);
    if (!format || (format.feature && !driver.hasFeature(format.feature))) {
      throw textureError(
        texture,
        'TEXTURE_FORMAT',
        format
          ? `its format needs "${format.feature}", which this device lacks.`
          : `${texture.format} is not a format.`,
      );
    }
    const dimension = dimensionOf(texture);
    const layers = dimension === 'cube' ? 6 : layersAt(texture, 0);
    const [side, deepest] = driver.getLimits(dimension);
    if (Math.max(width, height) > side || layers > deepest) {
      throw textureError(
        texture,
        'TEXTURE_TOO_LARGE',
        `it is ${width} x ${height} x ${layers}, and this device allows ${side} x ${side} x ${deepest}.`,
      );
    }
    if (dimension === 'cube' && width !== height) {
      throw textureError(
        texture,
        'TEXTURE_CUBE_SHAPE',
        `a cube's faces must be square, not ${width} x ${height}.`,
      );
    }
    const full = 32 - Math.clz32(Math.max(width, height, dimension === '3d' ? layers : 1));
    const generated = texture.generateMipmaps && driver.canMipmap(format);
    const levels = supplied > 0 ? Math.min(supplied, full) : generated ? full : 1;
    const unpacking =
      owner === texture
        ? ''
        : [
            texture.format,
            texture.type,
            texture.flipY,
            texture.premultiplyAlpha,
            texture.unpackAlignment,
          ];
    const key = [
      dimension,
      width,
      height,
      layers,
      levels,
      format.name,
      texture.internalFormat,
      unpacking,
    ].join();

    let siblings = this.#images.get(owner);
    if (!siblings) this.#images.set(owner, (siblings = new Map()));
    let image = siblings.get(key + content);
    const own = record.image;
    if (!image && own?.users === 1 && own.key === key && own.siblings === siblings) {
      // A texture that is given new mipmaps again and again keeps its place on the GPU.
      siblings.delete(key + own.content);
      siblings.set(key + content, (image = Object.assign(own, { content, version: -1 })));
    }
    if (!image) {
      const layout = { dimension, width, height, layers, levels, format };
      const native = driver.create(layout, texture);
      image = { ...layout, native, key, content, users: 0, version: -1, written: false, siblings };
      siblings.set(key + content, image);
      this.#ledger.memory.textures++;
    }
    if (image !== record.image) this.#setImage(record, image);
    record.version = texture.version;
    return image;
  }

  /**
   * @param {AnyTexture} texture
   * @param {TextureEntry<T>} record
   */
  #allocate(texture, record) {
    const size = texture.renderTarget ?? firstPicture(texture);
    const width = Math.max(Math.floor(size?.width ?? 1), 1);
    const height = Math.max(Math.floor(size?.height ?? 1), 1);
    const { image } = record;
    if (
      image?.width !== width ||
      image.height !== height ||
      record.version !== texture.version ||
      (image.dimension !== 'cube' && image.layers !== layersAt(texture, 0))
    ) {
      this.#fit(texture, record, texture, width, height, texture.mipmaps.length);
    }
  }

  /**
   * @param {AnyTexture} texture
   * @param {TextureEntry<T>} record
   */
  #upload(texture, record) {
    let levels = listPictures(texture);
    if (!levels) return;
    const [side] = this.driver.getLimits(dimensionOf(texture));
    if (levels.length === 1) levels = [levels[0].map((picture) => shrink(picture, side))];
    const [[first]] = levels;
    const supplied = levels.length > 1 || texture.mipmaps?.length > 0 ? levels.length : 0;
    const image = this.#fit(
      texture,
      record,
      texture.source,
      widthOf(first),
      heightOf(first),
      supplied,
      texture.mipmaps?.length > 0 ? identify(levels) : '',
    );
    if (image.version === texture.source.version || texture.source.dataReady === false) return;

    record.version = -1; // Stays so if the data is refused.
    const partial = image.version !== -1;
    levels.slice(0, image.levels).forEach((faces, level) => {
      faces.forEach((picture, face) => {
        if (picture.data !== null) this.#write(texture, image, picture, level, face, partial);
      });
    });
    record.version = texture.version;
    image.version = texture.source.version;
    texture.updateRanges.length = 0;
    texture.layerUpdates?.clear();
    if (image.levels > levels.length) this.driver.generateMipmaps(image);
    texture.onUpdate?.(texture);
  }

  /**
   * @param {AnyTexture} texture
   * @param {GpuImage<T>} image
   * @param {Picture} picture
   * @param {number} level
   * @param {number} face
   * @param {boolean} partial Whether update ranges and layer updates count.
   */
  #write(texture, image, picture, level, face, partial) {
    const extent = extentAt(image, level);
    const { width, height } = extent;
    const layers = image.dimension === 'cube' ? 1 : extent.layers;
    const { format } = image;
    // Writers round the last levels of a compressed texture up to a block, or not.
    if (format.blockWidth === 1 && (widthOf(picture) !== width || heightOf(picture) !== height)) {
      throw textureError(
        texture,
        'TEXTURE_LEVEL_SIZE',
        `level ${level}, face ${face} is ${widthOf(picture)} x ${heightOf(picture)}, but must be ${width} x ${height}.`,
      );
    }
    const texels = prepareTexels(texture, format, picture, layers, texture.flipY);
    /** @type {(x: number, y: number, z: number, extent: Extent) => void} */
    const write = (x, y, z, part) =>
      this.driver.write(texels, { x, y, z, level }, image, { x, y, z: z + face, level }, part);

    if (partial && texture.layerUpdates?.size) {
      for (const layer of texture.layerUpdates)
        if (layer < layers) write(0, 0, layer, { width, height, layers: 1 });
    } else if (
      partial &&
      texture.updateRanges.length > 0 &&
      texels.data &&
      level === 0 &&
      format.blockWidth === 1
    ) {
      for (const { start, count } of texture.updateRanges) {
        const end = Math.min(Math.ceil((start + count) / format.given), width * height * layers);
        for (let texel = Math.floor(start / format.given); texel < end;) {
          const x = texel % width;
          const row = Math.floor(texel / width);
          const y = row % height;
          const run = Math.min(width - x, end - texel);
          write(x, texture.flipY ? height - 1 - y : y, Math.floor(row / height), {
            width: run,
            height: 1,
            layers: 1,
          });
          texel += run;
        }
      }
    } else {
      try {
        // WebGL would take a plain object for an offset.
        if (!texels.data && picture.constructor === Object) throw new TypeError('It has no data.');
        write(0, 0, 0, { width, height, layers });
      } catch (cause) {
        // One image from another origin should not cost the rest of the picture.
        console.error(
          textureError(texture, 'TEXTURE_UPLOAD', `its image cannot be uploaded. ${cause}`),
        );
      }
    }
  }
}

/**
 * Lets a video texture look for a new frame, but not again for each draw that shows it.
 *
 * @param {AnyTexture} texture
 * @param {{ time: number }} record
 */
function followVideo(texture, record) {
  const { version } = texture;
  const time = firstPicture(texture)?.currentTime ?? NaN;
  if (time !== record.time) texture.update?.();
  if (texture.version !== version) record.time = time;
}
