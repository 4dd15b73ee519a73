import { TextureSource } from './TextureSource.js';

/**
 * The older name of {@link TextureSource}.
 *
 * @template [TData=unknown]
 * @extends {TextureSource<TData>}
 */
export class Source extends TextureSource {
  /** @param {TData} [data] */
  constructor(data) {
    super(data);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSource = true;
  }
}
