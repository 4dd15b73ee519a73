import { TextureSource } from './TextureSource.js';

/**
 * The older name of {@link TextureSource}.
 *
 * @template [TData=unknown]
 * @extends {TextureSource<TData>}
 */
export class Source extends TextureSource {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isSource = true;
}
