import { AnimationClip } from '../animation/AnimationClip.js';
import { createError } from '../utils/errors.js';
import { Loader } from './Loader.js';
import { Entry } from './json/Entry.js';
import { loadJSON } from './text.js';

/**
 * Reads a JSON list of animation clips.
 *
 * @extends {Loader<AnimationClip[]>}
 */
export class AnimationLoader extends Loader {
  /**
   * @param {string} url
   * @param {(data: AnimationClip[]) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    loadJSON(this, url, (json) => this.parse(json), onLoad, onProgress, onError);
  }

  /**
   * Builds clips from parsed JSON.
   *
   * @param {unknown} json
   * @returns {AnimationClip[]}
   */
  parse(json) {
    if (!Array.isArray(json)) throw createError('JSON_VALUE', '/: needs a list of clips.');
    return json.map((data, i) => new Entry(data, `/${i}`).guard(() => AnimationClip.parse(data)));
  }
}
