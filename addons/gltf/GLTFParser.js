import { ImageBitmapLoader, MeshStandardMaterial, PropertyBinding } from 'trefoil3d';
import { fileError, locate } from './errors.js';
import { createFileLoader } from './files.js';
import { fields, floatsOf, lookUp } from './format.js';
import { isPending, memo, quiet } from './maybe.js';
import { readAccessor } from './reader/accessors.js';
import { createNodeTracks, readAnimation } from './reader/animations.js';
import { readBuffer, readBufferView } from './reader/buffers.js';
import { readCamera } from './reader/cameras.js';
import { list } from './reader/checks.js';
import { useCubicSpline } from './reader/CubicSplineInterpolant.js';
import { DependencyCache } from './reader/DependencyCache.js';
import { readGeometry } from './reader/geometries.js';
import { readImage } from './reader/images.js';
import { fitMaterial, readMaterial } from './reader/materials.js';
import { readMesh } from './reader/meshes.js';
import { readBareNode, readNode, readNodeMesh, readSkin } from './reader/nodes.js';
import { ReaderState } from './reader/ReaderState.js';
import { cloneTracked, readScene } from './reader/scenes.js';
import { readTexture, readTextureImage, readTextureInfo } from './reader/textures.js';

/** @import { AnimationClip, BufferAttribute, BufferGeometry, Camera, ColorSpace, Group, InterleavedBufferAttribute, KeyframeTrack, Line, Material, Mesh, Object3D, Points, Skeleton, Texture } from 'trefoil3d' */
/** @import { GLTFDependencies, GLTFDocument, GLTFMaterialDef, GLTFPrimitiveDef, GLTFTextureInfoDef } from '../../types/gltf.js' */
/** @import { GLTFImageLoader, GLTFLoaderPlugin, GLTFParserOptions, GLTFReference } from './loaderTypes.js' */

/**
 * For each core type: its list in the JSON, its hook and its reader.
 *
 * @type {Record<string, [string, string, (parser: GLTFParser, index: number) => unknown]>}
 */
const TYPES = {
  accessor: ['accessors', 'loadAccessor', readAccessor],
  animation: ['animations', 'loadAnimation', readAnimation],
  buffer: ['buffers', 'loadBuffer', readBuffer],
  bufferView: ['bufferViews', 'loadBufferView', readBufferView],
  camera: ['cameras', 'loadCamera', readCamera],
  material: ['materials', 'loadMaterial', readMaterial],
  mesh: ['meshes', 'loadMesh', readMesh],
  node: ['nodes', 'loadNode', readNode],
  scene: ['scenes', 'loadScene', readScene],
  skin: ['skins', 'loadSkin', readSkin],
  texture: ['textures', 'loadTexture', readTexture],
};

/**
 * Builds the parts of one glTF file on demand, for the loader and its plugins. The `load…` methods
 * do the built-in work afresh, so that a hook can wrap them; {@link GLTFParser#getDependency} asks
 * plugins first, and caches.
 */
export class GLTFParser {
  /** @type {Map<string, GLTFLoaderPlugin[]>} */
  #hooks = new Map();

  /**
   * @param {GLTFDocument} json
   * @param {GLTFParserOptions} options
   */
  constructor(json, options) {
    /**
     * The plugins of this load, by name.
     *
     * @type {Record<string, GLTFLoaderPlugin>}
     */
    this.plugins = Object.create(null);
    /**
     * Has an entry for each extension that can be read.
     *
     * @type {Record<string, any>}
     */
    this.extensions = Object.create(null);
    /**
     * Where in the file each object, material and texture came from.
     *
     * @type {Map<Object3D | Material | Texture, GLTFReference>}
     */
    this.associations = new Map();
    /** @internal The reader's own memory. */
    this._state = new ReaderState();
    /**
     * @internal How many nodes use each mesh, for three.js plugins.
     * @type {{ refs: Record<number, number>, uses: Record<number, number> }}
     */
    this.meshCache = { refs: {}, uses: {} };
    /**
     * @internal The same for cameras.
     * @type {{ refs: Record<number, number>, uses: Record<number, number> }}
     */
    this.cameraCache = { refs: {}, uses: {} };
    /** @internal The dependencies, which three.js plugins also reach. */
    this.cache = new DependencyCache();
    /** The file's JSON. */
    this.json = json;
    /** The settings of this load; `path` is the base of relative URIs. */
    this.options = options;
    /** Loads bytes with the loader's manager, headers and credentials. */
    this.fileLoader = createFileLoader(options);
    const { crossOrigin, requestHeader } = options;
    /**
     * Loads images. A plugin may replace it.
     *
     * @type {GLTFImageLoader}
     */
    this.textureLoader = Object.assign(new ImageBitmapLoader(options.manager), {
      crossOrigin,
      requestHeader,
    });
    this._state.imageLoader = this.textureLoader;
  }

  /**
   * Loads a part of the file once, with everything that it needs.
   *
   * @template {keyof GLTFDependencies | (string & {})} T
   * @param {T} type A core type such as `'material'`, or one that a plugin serves.
   * @param {number} index
   * @returns {Promise<T extends keyof GLTFDependencies ? GLTFDependencies[T] : unknown>}
   */
  getDependency(type, index) {
    let promise;
    try {
      promise = Promise.resolve(this.#resolve(type, index));
      this.cache.of(type).set(index, promise);
    } catch (error) {
      promise = Promise.reject(error);
    }
    return /** @type {never} */ (quiet(promise));
  }

  /**
   * Loads every part of one core type.
   *
   * @template {keyof GLTFDependencies} T
   * @param {T} type
   * @returns {Promise<GLTFDependencies[T][]>}
   */
  async getDependencies(type) {
    const name = lookUp(TYPES, type)?.[0] ?? `${type}s`;
    const defs = list(this, /** @type {unknown[]} */ (fields(this.json)[name]), `/${name}`);
    return /** @type {never} */ (
      Promise.all(defs.map((_, index) => this.getDependency(type, index)))
    );
  }

  /**
   * An entry of one of the file's lists. Throws if there is none.
   *
   * @template {'accessors' | 'animations' | 'buffers' | 'bufferViews' | 'cameras' | 'images' | 'materials' | 'meshes' | 'nodes' | 'samplers' | 'scenes' | 'skins' | 'textures'} K
   * @param {K} name
   * @param {number} index
   * @param {string} [from] The JSON pointer of the reference, for the error.
   * @returns {NonNullable<GLTFDocument[K]>[number]}
   */
  definition(name, index, from) {
    const defs = this.json[name];
    const def = Number.isInteger(index) ? defs?.[index] : undefined;
    if (typeof def === 'object' && def !== null) return def;
    if (def !== undefined) throw this.error(`/${name}/${index}`, 'must be an object.');
    const wanted = `/${name}/${typeof index === 'number' ? index : JSON.stringify(index)}`;
    throw this.error(
      from || wanted,
      `${wanted} is out of range: /${name} has ${defs?.length ?? 0} entries.`,
      'GLTF_INDEX',
    );
  }

  /**
   * Makes an error that names this file and a place in it.
   *
   * @param {string} pointer
   * @param {string} message
   * @param {string} [code]
   * @param {unknown} [cause]
   * @returns {Error & { code: string, pointer: string }}
   */
  error(pointer, message, code = 'GLTF_INVALID', cause) {
    return fileError(code, this.options.file, pointer, message, cause);
  }

  /**
   * Adds a warning to the result. In strict mode it throws.
   *
   * @param {string} pointer
   * @param {string} message
   * @param {string} [code]
   */
  warn(pointer, message, code) {
    this._report(this.error(pointer, message, code));
  }

  /**
   * Counts memory that is about to be allocated, and throws past `maxDecodedBytes`.
   *
   * @param {number} bytes
   * @param {string} pointer
   */
  reserveBytes(bytes, pointer) {
    const total = this._state.decodedBytes + bytes;
    const limit = this.options.maxDecodedBytes;
    if (total > limit) {
      throw this.error(
        pointer,
        `brings the decoded data to ${total} bytes, past the limit of ${limit}. Raise the option maxDecodedBytes to allow it.`,
        'GLTF_LIMIT',
      );
    }
    this._state.decodedBytes = total;
  }

  /**
   * A form of the name that animation tracks can use and that no other object of this file has.
   *
   * @param {string} name
   */
  createUniqueName(name) {
    const { names } = this._state;
    const base = PropertyBinding.sanitizeNodeName(String(name ?? ''));
    if (!names.has(base)) return (names.set(base, 0), base);
    let unique = base;
    let suffix = names.get(base) ?? 0;
    while (names.has(unique)) unique = `${base}_${++suffix}`;
    names.set(unique, 0).set(base, suffix);
    return unique;
  }

  /**
   * Loads a texture into a material's parameters. If its image fails, nothing is assigned.
   *
   * @param {Record<string, any>} parameters
   * @param {string} name
   * @param {GLTFTextureInfoDef} info
   * @param {ColorSpace} [colorSpace]
   * @param {string} [pointer] The place of `info`, for errors.
   * @returns {Promise<Texture | null>}
   */
  assignTexture(parameters, name, info, colorSpace, pointer = '') {
    return quiet(
      readTextureInfo(this, info, colorSpace, pointer).then(
        (texture) => texture && (parameters[name] = texture),
      ),
    );
  }

  /**
   * Swaps an object's material for a cached form that suits its geometry's colors, normals and tangents.
   *
   * @param {Mesh | Line | Points} object
   */
  assignFinalMaterial(object) {
    const { material } = object;
    object.material = Array.isArray(material)
      ? material.map((each) => fitMaterial(this, each, object))
      : fitMaterial(this, material, object);
  }

  /**
   * The class of a material that no plugin claims.
   *
   * @param {number} [index]
   * @returns {new (parameters: never) => Material}
   */
  getMaterialType(index) {
    return MeshStandardMaterial;
  }

  /**
   * Reads a whole buffer.
   *
   * @param {number} index
   * @returns {Promise<ArrayBuffer>}
   */
  async loadBuffer(index) {
    return readBuffer(this, index);
  }

  /**
   * Copies a buffer view's bytes.
   *
   * @param {number} index
   * @returns {Promise<ArrayBuffer>}
   */
  async loadBufferView(index) {
    return readBufferView(this, index);
  }

  /**
   * Reads an accessor as an attribute.
   *
   * @param {number} index
   * @returns {Promise<BufferAttribute | InterleavedBufferAttribute>}
   */
  async loadAccessor(index) {
    return readAccessor(this, index);
  }

  /**
   * Makes a texture, or `null` if its image fails.
   *
   * @param {number} index
   * @returns {Promise<Texture | null>}
   */
  async loadTexture(index) {
    return readTexture(this, index);
  }

  /**
   * Makes a texture from another image or with another loader than its own.
   *
   * @param {number} textureIndex
   * @param {number} imageIndex
   * @param {GLTFImageLoader} [loader]
   * @returns {Promise<Texture | null>}
   */
  async loadTextureImage(textureIndex, imageIndex, loader = this.textureLoader) {
    return readTextureImage(this, textureIndex, imageIndex, loader);
  }

  /**
   * Makes a texture without sampler settings. The image is loaded once.
   *
   * @param {number} imageIndex
   * @param {GLTFImageLoader} [loader]
   * @returns {Promise<Texture>}
   */
  async loadImageSource(imageIndex, loader = this.textureLoader) {
    return (
      await memo(this._state.images, imageIndex, () => readImage(this, imageIndex, loader))
    ).clone();
  }

  /**
   * Makes a material.
   *
   * @param {number} index
   * @param {GLTFMaterialDef} [definition] Read in place of the file's.
   * @returns {Promise<Material>}
   */
  async loadMaterial(index, definition) {
    return readMaterial(this, index, definition);
  }

  /**
   * Makes a geometry for each primitive.
   *
   * @param {GLTFPrimitiveDef[]} primitives
   * @returns {Promise<BufferGeometry[]>}
   */
  async loadGeometries(primitives) {
    return Promise.all(primitives.map((def, i) => readGeometry(this, def, `/primitives/${i}`)));
  }

  /**
   * Makes a mesh, or a group if it has several primitives.
   *
   * @param {number} index
   * @returns {Promise<Object3D>}
   */
  async loadMesh(index) {
    return readMesh(this, index);
  }

  /**
   * Makes a node's own copy of its mesh, if it has one.
   *
   * @param {number} nodeIndex
   * @returns {Promise<Object3D> | null}
   */
  createNodeMesh(nodeIndex) {
    const mesh = readNodeMesh(this, nodeIndex);
    return mesh && Promise.resolve(mesh);
  }

  /**
   * Makes a camera.
   *
   * @param {number} index
   * @returns {Promise<Camera>}
   */
  async loadCamera(index) {
    return readCamera(this, index);
  }

  /**
   * Makes a skin's skeleton.
   *
   * @param {number} index
   * @returns {Promise<Skeleton>}
   */
  async loadSkin(index) {
    return readSkin(this, index);
  }

  /**
   * Makes an animation's clip.
   *
   * @param {number} index
   * @returns {Promise<AnimationClip>}
   */
  async loadAnimation(index) {
    return readAnimation(this, index);
  }

  /**
   * Makes a node with its children.
   *
   * @param {number} index
   * @returns {Promise<Object3D>}
   */
  async loadNode(index) {
    return readNode(this, index);
  }

  /**
   * Makes a scene's group.
   *
   * @param {number} index
   * @returns {Promise<Group>}
   */
  async loadScene(index) {
    return readScene(this, index);
  }

  /**
   * @param {string} type
   * @param {number} index
   * @param {string} [from]
   * @returns {unknown}
   */
  #resolve(type, index, from) {
    const core = lookUp(TYPES, type);
    if (core) this.definition(/** @type {'nodes'} */ (core[0]), index, from);
    const cache = this.cache.of(type);
    let value = cache.get(index);
    if (value !== undefined) return value;
    try {
      if (core) {
        const hook = /** @type {'loadNode'} */ (core[1]);
        value =
          this._ask(hook, index) ??
          (this._isOverridden(hook) ? this[hook](index) : core[2](this, index));
      } else {
        value = this._ask('getDependency', type, index);
        if (!value) throw new Error(`no plugin serves the dependency type "${type}".`);
      }
    } catch (error) {
      throw this.#locate(error, type, index, from);
    }
    // Nodes are many, and what they wait for names its own place.
    if (isPending(value))
      value = quiet(type === 'node' ? value : this.#guard(value, type, index, from));
    cache.set(index, value);
    return value;
  }

  /**
   * @param {unknown} error
   * @param {string} type
   * @param {number} index
   * @param {string} [from]
   */
  #locate(error, type, index, from = '') {
    const core = lookUp(TYPES, type);
    return locate(error, this.options.file, core ? `/${core[0]}/${index}` : from);
  }

  /**
   * @param {Promise<unknown>} promise
   * @param {string} type
   * @param {number} index
   * @param {string} [from]
   */
  #guard(promise, type, index, from) {
    return promise.catch((error) => Promise.reject(this.#locate(error, type, index, from)));
  }

  /**
   * @internal Like `getDependency`, but a promise only if there is something to wait for.
   * @template {keyof GLTFDependencies} T
   * @param {T} type
   * @param {number} index
   * @param {string} [from]
   * @returns {GLTFDependencies[T] | Promise<GLTFDependencies[T]>}
   */
  _need(type, index, from) {
    const isWrapped = this._isOverridden('getDependency');
    return /** @type {never} */ (
      isWrapped ? this.getDependency(type, index) : this.#resolve(type, index, from)
    );
  }

  /**
   * @internal Some plugins replace a method of the parser rather than use a hook.
   * @param {string} method
   */
  _isOverridden(method) {
    return Object.hasOwn(this, method);
  }

  /**
   * @internal The plugins that have a hook.
   * @template {keyof GLTFLoaderPlugin | '_markDefs'} K
   * @param {K} hook
   * @returns {Required<GLTFLoaderPlugin & { _markDefs(): void }>[]}
   */
  _with(hook) {
    let plugins = this.#hooks.get(hook);
    if (!plugins)
      this.#hooks.set(
        hook,
        (plugins = Object.values(this.plugins).filter((plugin) => fields(plugin)[hook])),
      );
    return /** @type {never} */ (plugins);
  }

  /**
   * @internal The first answer to a hook.
   * @template {Exclude<keyof GLTFLoaderPlugin, 'name' | 'addExtensionsToUserData'>} K
   * @param {K} hook
   * @param {Parameters<Required<GLTFLoaderPlugin>[K]>} args
   * @returns {ReturnType<Required<GLTFLoaderPlugin>[K]> | undefined}
   */
  _ask(hook, ...args) {
    for (const plugin of this._with(hook)) {
      const answer = Reflect.apply(plugin[hook], plugin, args);
      if (answer)
        return typeof answer.then === 'function'
          ? /** @type {never} */ (quiet(Promise.resolve(answer)))
          : answer;
    }
    return undefined;
  }

  /**
   * @internal Turns a survivable error into a warning.
   * @param {Error & { code: string, pointer: string }} error
   */
  _report(error) {
    const { strict, onWarning } = this.options;
    if (strict || this._state.signal?.aborted) throw error;
    const warning = { code: error.code, pointer: error.pointer, message: error.message };
    this._state.warnings.push(warning);
    if (onWarning) onWarning(warning);
    else console.warn(warning.message);
  }

  // What follows is unofficial in three.js, but plugins written for it call these by name.

  /**
   * @internal Counts one more node that uses a shared object.
   * @param {GLTFParser['meshCache']} cache
   * @param {number | undefined} index
   */
  _addNodeRef(cache, index) {
    if (typeof index === 'number') cache.refs[index] = (cache.refs[index] ?? 0) + 1;
  }

  /**
   * @internal The object itself if one node uses it, and otherwise a clone.
   * @template {Object3D} T
   * @param {GLTFParser['meshCache']} cache
   * @param {number} index
   * @param {T} object
   * @returns {T}
   */
  _getNodeRef(cache, index, object) {
    if (cache.refs[index] <= 1) return object;
    const use = cache.uses[index] ?? 0;
    cache.uses[index] = use + 1;
    const clone = cloneTracked(this, object);
    // An unnamed object is bound by its uuid, and parts need names apart from other copies' parts.
    clone.traverse((part) => {
      if (
        part === clone ? part.name : 'morphTargetInfluences' in part && part.morphTargetInfluences
      )
        part.name += `_instance_${use}`;
    });
    return clone;
  }

  /**
   * @internal Calls back for each plugin, then the parser, until one answers.
   * @param {(plugin: object) => unknown} callback
   */
  _invokeOne(callback) {
    for (const plugin of [...Object.values(this.plugins), this]) {
      const answer = callback(plugin);
      if (answer) return answer;
    }
    return null;
  }

  /**
   * @internal Collects the answers of the parser and every plugin.
   * @param {(plugin: object) => unknown} callback
   */
  _invokeAll(callback) {
    return [this, ...Object.values(this.plugins)].map((plugin) => callback(plugin)).filter(Boolean);
  }

  /**
   * @internal A node without children or skin.
   * @param {number} index
   */
  async _loadNodeShallow(index) {
    return readBareNode(this, index);
  }

  /**
   * @internal An accessor's values as floats.
   * @param {BufferAttribute} accessor
   */
  _getArrayFromAccessor(accessor) {
    return floatsOf(accessor);
  }

  /**
   * @internal Makes a track read its keys as glTF's spline.
   * @param {KeyframeTrack} track
   */
  _createCubicSplineTrackInterpolant(track) {
    useCubicSpline(track);
  }

  /**
   * @internal The tracks of a channel whose accessors are loaded.
   * @param {Object3D} node
   * @param {BufferAttribute} input
   * @param {BufferAttribute} output
   * @param {{ interpolation?: string }} sampler
   * @param {{ path: string }} target
   */
  _createAnimationTracks(node, input, output, { interpolation = 'LINEAR' }, { path }) {
    const values = floatsOf(output);
    const size = values.length / input.count / (interpolation === 'CUBICSPLINE' ? 3 : 1);
    return createNodeTracks(this, node, path, {
      times: floatsOf(input),
      values,
      interpolation,
      size,
      pointer: '/animations',
    });
  }

  /** @internal Keeps Vue from wrapping it in a proxy, through which private members fail. */
  get [Symbol.toStringTag]() {
    return 'GLTFParser';
  }
}
