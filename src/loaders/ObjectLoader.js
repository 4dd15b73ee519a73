import { AnimationClip } from '../animation/AnimationClip.js';
import { Shape } from '../curves/Shape.js';
import { Loader } from './Loader.js';
import { LoaderUtils } from './LoaderUtils.js';
import { MaterialLoader } from './MaterialLoader.js';
import { Entry, openDocument } from './json/Entry.js';
import { readGeometry, userGeometries } from './json/geometries.js';
import { userClasses } from './json/objectClasses.js';
import { bindSkeletons, bindTargets, readSkeletons, readTree } from './json/objects.js';
import { loadImages, readImage, readTexture } from './json/textures.js';
import { loadJSON } from './text.js';

/** @import { Object3DJSONObject, ResourceJSON } from '../../types/json.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Skeleton } from '../objects/Skeleton.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { TextureSource } from '../textures/TextureSource.js' */
/** @import { Context, Tree } from './json/objects.js' */

/** @returns {Tree} */
const createTree = () => ({ objects: Object.create(null), seen: new Set(), endings: [] });

/**
 * @template T
 * @param {string} key
 * @param {unknown} list
 * @param {(data: never) => T} build
 */
const readAll = (key, list, build) =>
  new Entry({ [key]: list }).library(key, (entry) =>
    entry.guard(() => build(/** @type {never} */ (entry.data))),
  );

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
  /** @type {Context} */
  #context = {};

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
    const root = openDocument(json, 'Object');
    // The images may arrive before the scene stands, or after.
    let steps = 2;
    const step = () => --steps === 0 && onLoad?.(object);
    /** @type {(() => void)[]} */
    const requests = [];
    const images = this.#within({ requests }, () => this.parseImages(root.data.images, step));
    const object = this.#read(root, images);
    for (const request of requests) request();
    step();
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
   * The step that makes images, by uuid. A subclass may override any step.
   *
   * @param {unknown} json
   * @param {() => void} [onLoad] Runs when the images have arrived or failed.
   * @returns {Record<string, TextureSource>}
   */
  parseImages(json, onLoad) {
    const { requests } = this.#context;
    const images = this.#readImages(json, this.resourcePath);
    const request = () => {
      const loading = loadImages(images, this, Boolean(requests));
      if (loading) loading.catch(console.error).then(() => onLoad?.());
      else onLoad?.();
    };
    // A document that is refused requests nothing.
    if (requests) requests.push(request);
    else request();
    return images;
  }

  /**
   * The step that makes images and waits for them.
   *
   * @param {unknown} json
   * @returns {Promise<Record<string, TextureSource>>}
   */
  async parseImagesAsync(json) {
    const images = this.#readImages(json, this.#context.base ?? this.resourcePath);
    await loadImages(images, this, false);
    return images;
  }

  /**
   * The step that makes textures, by uuid.
   *
   * @param {unknown} json
   * @param {Record<string, TextureSource>} [images]
   * @returns {Record<string, Texture>}
   */
  parseTextures(json, images = {}) {
    return new Entry({ textures: json }).library('textures', (entry) => readTexture(entry, images));
  }

  /**
   * The step that makes materials, by uuid.
   *
   * @param {unknown} json
   * @param {Record<string, Texture>} [textures]
   * @returns {Record<string, Material>}
   */
  parseMaterials(json, textures = {}) {
    const nodes = /** @type {ResourceJSON[]} */ (this.#context.nodes ?? []);
    const loader = this.createMaterialLoader(textures, nodes).setTextures(textures);
    return readAll('materials', json, (data) => loader.parse(data));
  }

  /**
   * The step that makes shapes, by uuid.
   *
   * @param {unknown} json
   * @returns {Record<string, Shape>}
   */
  parseShapes(json) {
    return readAll('shapes', json, (data) => new Shape().fromJSON(data));
  }

  /**
   * The step that makes geometries, by uuid.
   *
   * @param {unknown} json
   * @param {Record<string, Shape>} [shapes]
   * @returns {Record<string, BufferGeometry>}
   */
  parseGeometries(json, shapes = {}) {
    const root = new Entry({ geometries: json });
    return root.library('geometries', (entry) => readGeometry(entry, shapes));
  }

  /**
   * The step that makes clips, by uuid.
   *
   * @param {unknown} json
   * @returns {Record<string, AnimationClip>}
   */
  parseAnimations(json) {
    return readAll('animations', json, (data) => AnimationClip.parse(data));
  }

  /**
   * The step that makes an object and its children. An override is called for each of them.
   *
   * @param {Object3DJSONObject} data
   * @param {Record<string, BufferGeometry>} [geometries]
   * @param {Record<string, Material>} [materials]
   * @param {Record<string, Texture>} [textures]
   * @param {Record<string, AnimationClip>} [animations]
   * @returns {Object3D}
   */
  parseObject(data, geometries = {}, materials = {}, textures = {}, animations = {}) {
    const { tree: outer, pointer = '/object' } = this.#context;
    const tree = outer ?? createTree();
    const readChild = (/** @type {Entry} */ child) =>
      this.#within({ tree, pointer: child.pointer }, () => {
        const stored = /** @type {Object3DJSONObject} */ (child.data);
        return this.parseObject(stored, geometries, materials, textures, animations);
      });
    const object = readTree(
      new Entry(data, pointer),
      { objects: tree.objects, geometries, materials, textures, animations },
      tree,
      this.parseObject === ObjectLoader.prototype.parseObject ? undefined : readChild,
    );
    if (!outer) for (const end of tree.endings) end();
    return object;
  }

  /**
   * The step that makes skeletons of an object's bones, by uuid.
   *
   * @param {unknown} json
   * @param {Object3D} object
   * @returns {Record<string, Skeleton>}
   */
  parseSkeletons(json, object) {
    return readSkeletons(new Entry({ skeletons: json }), object);
  }

  /**
   * The step that gives skinned meshes their skeletons.
   *
   * @param {Object3D} object
   * @param {Record<string, Skeleton>} skeletons
   */
  bindSkeletons(object, skeletons) {
    bindSkeletons(object, skeletons);
  }

  /**
   * The step that gives lights their targets.
   *
   * @param {Object3D} object
   */
  bindLightTargets(object) {
    bindTargets(object);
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
    const root = openDocument(json, 'Object');
    if (this.parseImagesAsync !== ObjectLoader.prototype.parseImagesAsync) {
      const loading = this.#within({ base }, () => this.parseImagesAsync(root.data.images));
      return this.#read(root, await loading);
    }
    const images = this.#readImages(root.data.images, base);
    const object = this.#read(root, images);
    await loadImages(images, this, true);
    return object;
  }

  /**
   * @param {unknown} json
   * @param {string} base
   */
  #readImages(json, base) {
    return new Entry({ images: json }).library('images', (entry) => readImage(entry, base));
  }

  /**
   * @param {Entry} root
   * @param {Record<string, TextureSource>} images
   */
  #read(root, images) {
    const json = root.data;
    const tree = createTree();
    const textures = this.parseTextures(json.textures, images);
    const geometries = this.parseGeometries(json.geometries, this.parseShapes(json.shapes));
    const materials = this.#within({ nodes: root.list('nodes') }, () =>
      this.parseMaterials(json.materials, textures),
    );
    const animations = this.parseAnimations(json.animations);
    const object = this.#within({ tree }, () =>
      this.parseObject(json.object, geometries, materials, textures, animations),
    );
    this.bindSkeletons(object, this.parseSkeletons(json.skeletons, object));
    this.bindLightTargets(object);
    for (const end of tree.endings) end();
    return object;
  }

  /**
   * @template T
   * @param {Context} context
   * @param {() => T} step
   */
  #within(context, step) {
    const outer = this.#context;
    this.#context = context;
    try {
      return step();
    } finally {
      this.#context = outer;
    }
  }
}
