import { AnimationClip } from '../animation/AnimationClip.js';
import { Shape } from '../curves/Shape.js';
import { Loader } from './Loader.js';
import { LoaderUtils } from './LoaderUtils.js';
import { MaterialLoader } from './MaterialLoader.js';
import { openDocument } from './json/Entry.js';
import { readGeometry, userGeometries } from './json/geometries.js';
import { userClasses } from './json/objectClasses.js';
import { readTree } from './json/objects.js';
import { readTextures } from './json/textures.js';
import { loadJSON } from './text.js';

/** @import { ResourceJSON } from '../../types/json.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Texture } from '../textures/Texture.js' */

/**
 * What has been built from a stored scene, by uuid.
 *
 * @typedef {object} SceneResources
 * @property {Record<string, Object3D>} objects The whole tree.
 * @property {Record<string, BufferGeometry>} geometries Shared by the objects.
 * @property {Record<string, Material>} materials Shared by the objects.
 * @property {Record<string, Texture>} textures Their images may still be loading.
 * @property {Record<string, AnimationClip>} animations The clips.
 */

/**
 * A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments.
 *
 * @typedef {(new () => BufferGeometry) & { fromJSON?: (data: never, shapes: Record<string, Shape>) => BufferGeometry }} GeometryClass
 */

/**
 * Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
 *
 * @example
 * import { Mesh, ObjectLoader, Scene } from 'trefoil3d';
 *
 * const saved = JSON.stringify(new Scene().add(new Mesh()));
 * const scene = await new ObjectLoader().parseAsync(JSON.parse(saved));
 *
 * @extends {Loader<Object3D>}
 */
export class ObjectLoader extends Loader {
  /**
   * Lets all loaders read an object class of your own. It is made without arguments, its children
   * are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
   *
   * @param {string} type The `type` of its instances.
   * @param {new () => Object3D} objectClass
   */
  static registerObject(type, objectClass) {
    userClasses.set(type, objectClass);
  }

  /**
   * Lets all loaders read a geometry class of your own.
   *
   * @param {string} type The `type` of its instances.
   * @param {GeometryClass} geometryClass
   */
  static registerGeometry(type, geometryClass) {
    userGeometries.set(type, geometryClass);
  }

  /**
   * @param {string} url
   * @param {(data: Object3D) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    const base = this.resourcePath || LoaderUtils.extractUrlBase(this.path + url);
    loadJSON(this, url, (json) => this.#readWhole(json, base), onLoad, onProgress, onError);
  }

  /**
   * Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
   *
   * @param {unknown} json
   * @param {(object: Object3D) => void} [onLoad] Runs when the images have arrived or failed.
   * @returns {Object3D}
   */
  parse(json, onLoad) {
    const { object, loading } = this.#read(json, this.resourcePath);
    if (loading) loading.catch(console.error).then(() => onLoad?.(object));
    else onLoad?.(object);
    return object;
  }

  /**
   * Builds the scene and waits for its images. Rejects if one fails.
   *
   * @param {unknown} json
   * @returns {Promise<Object3D>}
   */
  parseAsync(json) {
    return this.#readWhole(json, this.resourcePath);
  }

  /**
   * Makes the loader that reads one document's materials.
   *
   * @protected
   * @param {Record<string, Texture>} textures By uuid.
   * @param {ResourceJSON[]} nodes The document's stored nodes.
   * @returns {MaterialLoader}
   */
  createMaterialLoader(textures, nodes) {
    return new MaterialLoader(this.manager);
  }

  /**
   * @param {unknown} json
   * @param {string} base
   */
  async #readWhole(json, base) {
    const { object, loading } = this.#read(json, base);
    await loading;
    return object;
  }

  /**
   * @param {unknown} json
   * @param {string} base
   */
  #read(json, base) {
    const root = openDocument(json, 'Object');
    const { textures, loadImages } = readTextures(root, this, base);
    const nodes = /** @type {ResourceJSON[]} */ (root.list('nodes'));
    const materialLoader = this.createMaterialLoader(textures, nodes).setTextures(textures);
    /**
     * @template T
     * @param {string} key
     * @param {(data: never) => T} build
     */
    const readAll = (key, build) =>
      root.library(key, (entry) => entry.guard(() => build(/** @type {never} */ (entry.data))));
    const shapes = readAll('shapes', (data) => new Shape().fromJSON(data));
    const object = readTree(root, {
      objects: Object.create(null),
      geometries: root.library('geometries', (entry) => readGeometry(entry, shapes)),
      materials: readAll('materials', (data) => materialLoader.parse(data)),
      textures,
      animations: readAll('animations', (data) => AnimationClip.parse(data)),
    });
    return { object, loading: loadImages() };
  }
}
