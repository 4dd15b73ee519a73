import { noteUnknownOptions } from '../gltf/unknownOptions.js';
import { builtInWriters } from '../gltf/writer/extensions/writers.js';
import { GLTFWriter } from '../gltf/writer/GLTFWriter.js';
import { writeRoot } from '../gltf/writer/root.js';

export { GLTFWriter };

/** @import { Object3D } from 'trefoil3d' */
/** @import { GLTFDocument } from '../../types/gltf.js' */

/** @typedef {import('../gltf/writer/writerTypes.js').GLTFChannel} GLTFChannel */
/** @typedef {import('../gltf/writer/writerTypes.js').GLTFExporterOptions} GLTFExporterOptions */
/** @typedef {import('../gltf/writer/writerTypes.js').GLTFExporterPlugin} GLTFExporterPlugin */
/** @typedef {import('../gltf/writer/writerTypes.js').GLTFExportWarning} GLTFExportWarning */
/** @typedef {import('../gltf/writer/writerTypes.js').GLTFTextureUtils} GLTFTextureUtils */

/**
 * Writes scenes as glTF 2.0 (`.gltf` or `.glb`) in browsers, workers and Node.js, without changing
 * them.
 *
 * @example
 * import { BoxGeometry, Mesh, MeshStandardMaterial } from 'trefoil3d';
 * import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
 *
 * const box = new Mesh(new BoxGeometry(), new MeshStandardMaterial());
 * const glb: ArrayBuffer = await new GLTFExporter().parseAsync(box, { binary: true });
 */
export class GLTFExporter {
  #builtIn = builtInWriters();

  constructor() {
    /**
     * Reads the textures whose pixels only the GPU can give.
     *
     * @type {GLTFTextureUtils | null}
     */
    this.textureUtils = null;
    /**
     * The functions that make each export's plugins, built-in ones first.
     *
     * @type {((writer: GLTFWriter) => GLTFExporterPlugin)[]}
     */
    this.pluginCallbacks = [...this.#builtIn];
  }

  /**
   * Adds a function that makes a plugin for each export.
   *
   * @param {(writer: GLTFWriter) => GLTFExporterPlugin} callback
   */
  register(callback) {
    this.pluginCallbacks = [...new Set(this.pluginCallbacks).add(callback)];
    return this;
  }

  /**
   * Removes a registered function.
   *
   * @param {(writer: GLTFWriter) => GLTFExporterPlugin} callback
   */
  unregister(callback) {
    this.pluginCallbacks = this.pluginCallbacks.filter((known) => known !== callback);
    return this;
  }

  /**
   * Sets {@link GLTFExporter#textureUtils}.
   *
   * @param {GLTFTextureUtils | null} textureUtils
   */
  setTextureUtils(textureUtils) {
    this.textureUtils = textureUtils;
    return this;
  }

  /**
   * Like {@link GLTFExporter#parseAsync}, with callbacks.
   *
   * @param {Object3D | Object3D[]} input
   * @param {(result: ArrayBuffer | GLTFDocument) => void} onDone
   * @param {((error: unknown) => void) | null} [onError]
   * @param {GLTFExporterOptions} [options]
   */
  parse(input, onDone, onError, options) {
    if (onError && typeof onError !== 'function') {
      throw new TypeError('GLTFExporter.parse() takes onError third, and the options fourth.');
    }
    this.parseAsync(input, options)
      .then(onDone)
      .catch(onError ?? console.error);
  }

  /**
   * Exports scenes and objects; objects that are not scenes go into one new scene.
   *
   * @template {boolean | undefined} [Binary=false]
   * @param {Object3D | Object3D[]} input
   * @param {GLTFExporterOptions & { binary?: Binary }} [options]
   * @returns {Promise<Binary extends true ? ArrayBuffer : GLTFDocument>} A `.glb` file's bytes, or
   *   a `.gltf` file's JSON.
   */
  async parseAsync(input, options) {
    const writer = new GLTFWriter(options, this.textureUtils);
    if (this.pluginCallbacks.every((callback) => this.#builtIn.includes(callback))) {
      const known = Object.keys(new GLTFWriter().options);
      // Older programs ask for `embedImages`, which is always done.
      if (Reflect.get(writer.options, 'embedImages')) known.push('embedImages');
      noteUnknownOptions('GLTFExporter', options, known);
    }
    writer.plugins = this.pluginCallbacks.map((callback) => callback(writer));
    const result = await writeRoot(writer, [input].flat());
    return /** @type {Binary extends true ? ArrayBuffer : GLTFDocument} */ (result);
  }
}
