import { Loader } from './Loader.js';
import { openDocument } from './json/Entry.js';
import { finishGeometry, readBuffers } from './json/buffers.js';
import { loadJSON } from './text.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */

/**
 * Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
 *
 * @extends {Loader<BufferGeometry>}
 */
export class BufferGeometryLoader extends Loader {
  /**
   * @param {string} url
   * @param {(data: BufferGeometry) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    loadJSON(this, url, (json) => this.parse(json), onLoad, onProgress, onError);
  }

  /**
   * Builds a geometry from parsed JSON.
   *
   * @param {unknown} json
   * @returns {BufferGeometry}
   */
  parse(json) {
    const root = openDocument(json, 'BufferGeometry');
    if (!root.has('data') && root.has('type')) {
      const text = `this ${root.data.type} has no vertex data. Build it with its class's fromJSON().`;
      throw root.refuse('JSON_KIND', 'data', text);
    }
    return finishGeometry(root, readBuffers(root));
  }
}
