import { LinearFilter } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { AnyMapping, AnyPixelFormat, MagnificationTextureFilter, MinificationTextureFilter, TextureDataType, Wrapping } from '../constants.js' */

/**
 * A texture that follows a playing video.
 *
 * @extends {Texture<HTMLVideoElement>}
 */
export class VideoTexture extends Texture {
  /**
   * @param {HTMLVideoElement} [video]
   * @param {AnyMapping} [mapping]
   * @param {Wrapping} [wrapS]
   * @param {Wrapping} [wrapT]
   * @param {MagnificationTextureFilter} [magFilter]
   * @param {MinificationTextureFilter} [minFilter]
   * @param {AnyPixelFormat} [format]
   * @param {TextureDataType} [type]
   * @param {number} [anisotropy]
   */
  constructor(
    video,
    mapping,
    wrapS,
    wrapT,
    magFilter,
    minFilter = LinearFilter,
    format,
    type,
    anisotropy,
  ) {
    super(video, mapping, wrapS, wrapT, magFilter, minFilter, format, type, anisotropy);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isVideoTexture = true;
    /**
     * @internal The pending request for the next frame, where browsers announce frames.
     * @type {number | undefined}
     */
    this._frameRequest = undefined;
    this.generateMipmaps = false;
    const watch = () => {
      this._frameRequest = video?.requestVideoFrameCallback?.(() => {
        this.needsUpdate = true;
        watch();
      });
    };
    watch();
  }

  /** Marks the current frame for upload if the video does not announce it. Renderers call it. */
  update() {
    const isAnnounced = this._frameRequest !== undefined && this.version > 0;
    // From state 2 on, a video has a frame to show.
    if (!isAnnounced && this.image?.readyState >= 2) this.needsUpdate = true;
  }

  /** @returns {this} */
  clone() {
    return new /** @type {new (video: HTMLVideoElement) => this} */ (this.constructor)(
      this.image,
    ).copy(this);
  }

  dispose() {
    if (this._frameRequest !== undefined) this.image.cancelVideoFrameCallback(this._frameRequest);
    this._frameRequest = undefined;
    super.dispose();
  }
}
