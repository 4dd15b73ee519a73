import { nextId } from '../core/ids.js';
import { generateUUID } from '../math/MathUtils.js';
import { imageToJSON, measure } from './images.js';
/** @import { JSONMeta, ResourceJSON } from '../../types/json.js' */
/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */

/**
 * The pixels behind a texture. Textures that share a source share its GPU memory.
 *
 * @template [TData=unknown]
 */
export class TextureSource {
  /** @param {TData} [data] */
  constructor(data = /** @type {TData} */ (null)) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isTextureSource = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /** False reserves GPU memory without uploading. */
    this.dataReady = true;
    /** Increases each time `needsUpdate` is set. */
    this.version = 0;
    /** An image, a canvas, a video, or a size with raw values. */
    this.data = data;
  }

  /**
   * Set it to true after changing values, to upload them.
   *
   * @param {boolean} value
   */
  set needsUpdate(value) {
    if (value) this.version++;
  }

  /**
   * Writes the size in pixels to `target`.
   *
   * @template {Vector2 | Vector3} T
   * @param {T} target
   * @returns {T}
   */
  getSize(target) {
    target.set(
      measure(this.data, 'width'),
      measure(this.data, 'height'),
      measure(this.data, 'depth'),
    );
    return target;
  }

  /**
   * Describes it as plain data; pictures become data URLs.
   *
   * @param {JSONMeta | string} [meta] Given when it is part of a larger document.
   * @returns {ResourceJSON}
   */
  toJSON(meta) {
    const { uuid, data } = this;
    const images = typeof meta === 'object' ? meta.images : {};
    images[uuid] ??= { uuid, url: Array.isArray(data) ? data.map(imageToJSON) : imageToJSON(data) };
    return /** @type {ResourceJSON} */ (images[uuid]);
  }
}
