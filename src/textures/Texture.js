import {
  ClampToEdgeWrapping,
  LinearFilter,
  LinearMipmapLinearFilter,
  MirroredRepeatWrapping,
  NoColorSpace,
  RGBAFormat,
  RepeatWrapping,
  UVMapping,
  UnsignedByteType,
} from '../constants.js';
import { EventDispatcher } from '../core/EventDispatcher.js';
import { nextId } from '../core/ids.js';
import { assignKeys, cloneUserData, hasKeys, metadata } from '../core/serialize.js';
import { generateUUID } from '../math/MathUtils.js';
import { Matrix3 } from '../math/Matrix3.js';
import { Vector2 } from '../math/Vector2.js';
import { warnOnce } from '../utils/errors.js';
import { TextureSource } from './TextureSource.js';
import { measure } from './images.js';
/** @import { DisposableEventMap } from '../../types/events.js' */
/** @import { JSONMeta, ResourceJSON } from '../../types/json.js' */
/** @import { AnyMapping, AnyPixelFormat, ColorSpace, MagnificationTextureFilter, MinificationTextureFilter, TextureDataType, Wrapping } from '../constants.js' */
/** @import { UpdateRange } from '../core/typedArrays.js' */
/** @import { RenderTarget } from './RenderTarget.js' */
/** @import { RawImage, TextureParameters } from './textureTypes.js' */

/** The plain values that are copied, and stored under their own names. */
export const TEXTURE_KEYS = /** @type {const} */ ([
  'name',
  'mapping',
  'channel',
  'rotation',
  'format',
  'internalFormat',
  'type',
  'normalized',
  'colorSpace',
  'minFilter',
  'magFilter',
  'anisotropy',
  'flipY',
  'generateMipmaps',
  'mipmapsAutoUpdate',
  'premultiplyAlpha',
  'unpackAlignment',
]);

/** The vectors of the uv transform. */
export const TEXTURE_VECTORS = /** @type {const} */ (['repeat', 'offset', 'center']);

/**
 * @param {number} value
 * @param {Wrapping} mode
 * @returns {number}
 */
function wrap(value, mode) {
  if (value >= 0 && value <= 1) return value;
  const tile = Math.floor(value);
  if (mode === MirroredRepeatWrapping && tile % 2 !== 0) return Math.ceil(value) - value;
  if (mode === MirroredRepeatWrapping || mode === RepeatWrapping) return value - tile;
  return Math.min(Math.max(value, 0), 1);
}

/**
 * An image with the settings for sampling it.
 *
 * @example
 * import { RepeatWrapping, SRGBColorSpace, TextureLoader } from 'trefoil3d';
 *
 * const bricks = await new TextureLoader().loadAsync('bricks.jpg');
 * bricks.colorSpace = SRGBColorSpace;
 * bricks.wrapS = bricks.wrapT = RepeatWrapping;
 * bricks.repeat.set(4, 2);
 *
 * @template [TImage=unknown]
 * @extends {EventDispatcher<DisposableEventMap>}
 */
export class Texture extends EventDispatcher {
  /**
   * The image of new textures.
   *
   * @type {unknown}
   */
  static DEFAULT_IMAGE = null;

  /**
   * The mapping of new textures.
   *
   * @type {AnyMapping}
   */
  static DEFAULT_MAPPING = UVMapping;

  /** The anisotropy of new textures. */
  static DEFAULT_ANISOTROPY = 1;

  /**
   * @param {TImage} [image]
   * @param {AnyMapping} [mapping]
   * @param {Wrapping} [wrapS]
   * @param {Wrapping} [wrapT]
   * @param {MagnificationTextureFilter} [magFilter]
   * @param {MinificationTextureFilter} [minFilter]
   * @param {AnyPixelFormat} [format]
   * @param {TextureDataType} [type]
   * @param {number} [anisotropy]
   * @param {ColorSpace} [colorSpace]
   */
  constructor(
    image = /** @type {TImage} */ (Texture.DEFAULT_IMAGE),
    mapping = Texture.DEFAULT_MAPPING,
    wrapS = ClampToEdgeWrapping,
    wrapT = ClampToEdgeWrapping,
    magFilter = LinearFilter,
    minFilter = LinearMipmapLinearFilter,
    format = RGBAFormat,
    type = UnsignedByteType,
    anisotropy = Texture.DEFAULT_ANISOTROPY,
    colorSpace = NoColorSpace,
  ) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isTexture = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /** A label for your own use. */
    this.name = '';
    /**
     * Holds the image; clones share it.
     *
     * @type {TextureSource<TImage>}
     */
    this.source = new TextureSource(image);
    /**
     * Precomputed mip levels, largest first.
     *
     * @type {(RawImage | TexImageSource | Texture)[]}
     */
    this.mipmaps = [];
    /** Whether it is read by uv, or by direction as an environment. */
    this.mapping = mapping;
    /** The uv attribute to read: 0 for `uv`, 1 for `uv1`, up to 3. */
    this.channel = 0;
    /** How it wraps horizontally, along U. */
    this.wrapS = wrapS;
    /** How it wraps vertically, along V. */
    this.wrapT = wrapT;
    /** The filter for when a texel covers several pixels. */
    this.magFilter = magFilter;
    /** The filter for when a pixel covers several texels. */
    this.minFilter = minFilter;
    /** Higher values keep it sharp at grazing angles. */
    this.anisotropy = anisotropy;
    /** The channels that it holds, or their compression. */
    this.format = format;
    /**
     * A GPU format by name, to use instead of the derived one.
     *
     * @type {string | null}
     */
    this.internalFormat = null;
    /** How each channel is stored. */
    this.type = type;
    /** Whether 16-bit integers are read as fractions. */
    this.normalized = false;
    /** Use `SRGBColorSpace` for colors, and leave it for data such as normals. */
    this.colorSpace = colorSpace;
    /** Shifts the uvs. */
    this.offset = new Vector2();
    /** Scales the uvs. */
    this.repeat = new Vector2(1, 1);
    /** The uv that rotation and repeat keep still. */
    this.center = new Vector2();
    /** Turns the uvs, in radians. */
    this.rotation = 0;
    /** Whether `matrix` follows offset, repeat, center and rotation. */
    this.matrixAutoUpdate = true;
    /** The transform of the uvs. */
    this.matrix = new Matrix3();
    /** Whether mip levels are generated on the GPU. */
    this.generateMipmaps = true;
    /** Whether mip levels are regenerated after the GPU writes to it. */
    this.mipmapsAutoUpdate = true;
    /** Whether uploading multiplies color by alpha. */
    this.premultiplyAlpha = false;
    /** Whether uploading puts the image's last row at v = 0. */
    this.flipY = true;
    /** Rows of raw data start at multiples of this many bytes. */
    this.unpackAlignment = 4;
    /**
     * Your own data; copied and stored as JSON.
     *
     * @type {Record<string, any>}
     */
    this.userData = {};
    /**
     * The parts to upload next; empty means all.
     *
     * @type {UpdateRange[]}
     */
    this.updateRanges = [];
    /** Increases each time `needsUpdate` is set. */
    this.version = 0;
    /** Increases each time `needsPMREMUpdate` is set. */
    this.pmremVersion = 0;
    /**
     * Runs after each upload.
     *
     * @type {((texture: Texture) => void) | null}
     */
    this.onUpdate = null;
    /**
     * The target that it is attached to.
     *
     * @type {RenderTarget | null}
     */
    this.renderTarget = null;
    /** Whether it gets its pixels by being drawn into. */
    this.isRenderTargetTexture = false;
    /** Whether it is a stack of 2D layers. */
    this.isArrayTexture = measure(image, 'depth') > 1;
    /** Whether it is an environment that is already prefiltered. */
    this.isPMREMTexture = false;
  }

  /**
   * The image, canvas, video or raw pixels; the same as `source.data`.
   *
   * @returns {TImage}
   */
  get image() {
    return this.source.data;
  }

  set image(value) {
    this.source.data = value;
  }

  /**
   * The image's width in pixels.
   *
   * @returns {number}
   */
  get width() {
    return measure(this.image, 'width');
  }

  /**
   * The image's height in pixels.
   *
   * @returns {number}
   */
  get height() {
    return measure(this.image, 'height');
  }

  /**
   * The image's number of layers; 0 if it states none.
   *
   * @returns {number}
   */
  get depth() {
    return measure(this.image, 'depth');
  }

  /**
   * Set it to true after changing the image or how it is sampled.
   *
   * @param {boolean} value
   */
  set needsUpdate(value) {
    if (value) this.version++;
    this.source.needsUpdate = value;
  }

  /**
   * Set it to true to have it prefiltered again as an environment.
   *
   * @param {boolean} value
   */
  set needsPMREMUpdate(value) {
    if (value) this.pmremVersion++;
  }

  /** Rebuilds `matrix` from offset, repeat, center and rotation. */
  updateMatrix() {
    const { offset, repeat, center } = this;
    this.matrix.setUvTransform(
      offset.x,
      offset.y,
      repeat.x,
      repeat.y,
      this.rotation,
      center.x,
      center.y,
    );
  }

  /**
   * Applies `matrix`, wrapping and `flipY` to a uv, in place.
   *
   * @param {Vector2} uv
   * @returns {Vector2}
   */
  transformUv(uv) {
    if (this.mapping !== UVMapping) return uv;
    uv.applyMatrix3(this.matrix);
    const v = wrap(uv.y, this.wrapT);
    return uv.set(wrap(uv.x, this.wrapS), this.flipY ? 1 - v : v);
  }

  /**
   * Limits the next upload to a range of array elements. Ranges add up.
   *
   * @param {number} start
   * @param {number} count
   */
  addUpdateRange(start, count) {
    this.updateRanges.push({ start, count });
  }

  /** Removes the update ranges, so that the whole array is uploaded. */
  clearUpdateRanges() {
    this.updateRanges.length = 0;
  }

  /**
   * Sets several properties, and warns of those that it lacks.
   *
   * @param {TextureParameters} values
   */
  setValues(values) {
    for (const [key, value] of Object.entries(values)) {
      const current = Reflect.get(/** @type {object} */ (this), key);
      if (current === undefined || key in Object.prototype)
        warnOnce(`Texture has no property "${key}".`);
      else if (current?.isVector2 || current?.isMatrix3) current.copy(value);
      else if (value !== undefined) Reflect.set(this, key, value);
    }
  }

  /**
   * Copies another texture's settings, and shares its source.
   *
   * @param {Texture<TImage>} source
   * @returns {this}
   */
  copy(source) {
    assignKeys(this, source, [
      ...TEXTURE_KEYS,
      'source',
      'wrapS',
      'wrapT',
      'matrixAutoUpdate',
      'renderTarget',
      'isRenderTargetTexture',
      'isArrayTexture',
      'isPMREMTexture',
    ]);
    for (const key of TEXTURE_VECTORS) this[key].copy(source[key]);
    if ('wrapR' in this && 'wrapR' in source) Object.assign(this, { wrapR: source.wrapR });
    this.matrix.copy(source.matrix);
    this.mipmaps = [...source.mipmaps];
    this.userData = cloneUserData(source.userData);
    this.needsUpdate = true;
    return this;
  }

  /**
   * Makes a copy, which shares the source.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /**
   * Describes it as plain data.
   *
   * @param {JSONMeta | string} [meta] Given when it is part of a larger document.
   * @returns {ResourceJSON}
   */
  toJSON(meta) {
    const { uuid, source, userData } = this;
    /** @type {ResourceJSON} */
    const json = {
      metadata: metadata('Texture'),
      uuid,
      image: source.uuid,
      wrap: [this.wrapS, this.wrapT],
    };
    assignKeys(json, this, TEXTURE_KEYS);
    for (const key of TEXTURE_VECTORS) json[key] = this[key].toArray();
    if (!this.matrixAutoUpdate) json.matrix = this.matrix.toArray();
    if (hasKeys(userData)) json.userData = userData;
    if (typeof meta !== 'object') return json;
    source.toJSON(meta);
    return /** @type {ResourceJSON} */ (meta.textures[uuid] ??= json);
  }

  /** Tells renderers to free its GPU memory. */
  dispose() {
    this.dispatchEvent({ type: 'dispose' });
  }
}
