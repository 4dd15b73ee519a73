import { codedError } from '../errors.js';
import { COMPONENT_ARRAYS, lookUp } from '../format.js';
import { memo } from '../maybe.js';
import { addView, floatItems, storedItems, writeAccessor } from './accessors.js';
import { writeCamera } from './cameras.js';
import { writeMesh } from './geometry/meshes.js';
import { reserveImage } from './images/images.js';
import { writeSampler, writeTexture, writeTextureInfo } from './images/textures.js';
import { writeMaterial } from './materials.js';
import { describe } from './messages.js';
import { writeNode } from './nodes.js';
import { writeUserData } from './userData.js';
import { WriterState } from './WriterState.js';

/** @import { BufferAttribute, BufferGeometry, Camera, InterleavedBufferAttribute, Line, Material, Mesh, Object3D, Points, Texture } from 'trefoil3d' */
/** @import { GLTFDef, GLTFDocument, GLTFTextureInfoDef } from '../../../types/gltf.js' */
/** @import { GLTFExporterOptions, GLTFExporterPlugin, GLTFExportWarning, GLTFTextureUtils } from './writerTypes.js' */

/** @param {GLTFExportWarning} warning */
const logWarning = ({ message }) => console.warn(`GLTFExporter: ${message}`);

/**
 * One export in progress, as its plugins see it. Each `process` method adds to `json` and gives the
 * new index, or `null` if there was nothing to write.
 */
export class GLTFWriter {
  /**
   * @param {GLTFExporterOptions} [options]
   * @param {GLTFTextureUtils | null} [textureUtils]
   */
  constructor(options, textureUtils = null) {
    /**
     * The file so far.
     *
     * @type {GLTFDocument}
     */
    this.json = { asset: { version: '2.0', generator: 'Trefoil3D GLTFExporter' } };
    /**
     * The plugins, in the order in which they run.
     *
     * @type {GLTFExporterPlugin[]}
     */
    this.plugins = [];
    /**
     * Work that must end before the file is put together.
     *
     * @type {Promise<unknown>[]}
     */
    this.pending = [];
    /**
     * The node index of each object written so far.
     *
     * @type {Map<Object3D, number>}
     */
    this.nodeMap = new Map();
    /**
     * The extensions that the file uses, by name.
     *
     * @type {Record<string, boolean>}
     */
    this.extensionsUsed = Object.create(null);
    /**
     * The extensions without which the file cannot be read, by name.
     *
     * @type {Record<string, boolean>}
     */
    this.extensionsRequired = Object.create(null);
    /** @internal What the export remembers. */
    this._state = new WriterState();
    const animations = options?.animations ?? [];
    const maxTextureSize = options?.maxTextureSize ?? Infinity;
    if (!(maxTextureSize >= 1)) {
      throw codedError(
        'GLTF_INVALID',
        `GLTFExporter: maxTextureSize is ${maxTextureSize}, but must be at least 1.`,
      );
    }
    /**
     * The export's options, with defaults filled in.
     *
     * @type {Required<GLTFExporterOptions>}
     */
    this.options = {
      ...options,
      animations,
      maxTextureSize,
      binary: options?.binary ?? false,
      trs: Boolean(options?.trs) || animations.length > 0,
      onlyVisible: options?.onlyVisible ?? true,
      truncateDrawRange: options?.truncateDrawRange ?? true,
      includeCustomExtensions: options?.includeCustomExtensions ?? false,
      copyright: options?.copyright ?? null,
      onWarning: options?.onWarning ?? logWarning,
    };
    /** The exporter's reader of textures that only the GPU holds. */
    this.textureUtils = textureUtils;
  }

  /**
   * Reports, once, something that the file will not hold.
   *
   * @param {object} object
   * @param {string} message The text that follows the object's name.
   * @param {string} [code]
   */
  warn(object, message, code = 'GLTF_UNSUPPORTED') {
    this._state.once(`warning ${this.getUID(object)} ${message}`, () =>
      this.options.onWarning({ code, object, message: `${describe(object)} ${message}` }),
    );
  }

  /**
   * Puts an extension's data on a definition, and lists the extension as used.
   *
   * @template T
   * @param {GLTFDef} def
   * @param {string} name
   * @param {T} data
   * @returns {T}
   */
  addExtension(def, name, data) {
    def.extensions = { ...def.extensions, [name]: data };
    this.extensionsUsed[name] = true;
    return data;
  }

  /**
   * Appends bytes to the file's buffer, and gives the index of their view.
   *
   * @param {ArrayBufferView} data Read when the export ends.
   * @returns {number}
   */
  addBufferView({ buffer, byteOffset, byteLength }) {
    const state = this._state;
    const offset = this.byteOffset;
    state.chunks.push({ bytes: new Uint8Array(buffer, byteOffset, byteLength), offset });
    state.byteLength = offset + byteLength;
    return (this.json.bufferViews ??= []).push({ buffer: 0, byteOffset: offset, byteLength }) - 1;
  }

  /**
   * Whether an exported clip drives an object, material or texture.
   *
   * @param {object} owner
   * @param {string} [property] Any property, if omitted.
   * @returns {boolean}
   */
  isAnimated(owner, property) {
    const properties = this._state.animated.get(owner);
    return properties !== undefined && (property === undefined || properties.has(property));
  }

  /**
   * A number that stands for an object during this export.
   *
   * @param {unknown} object
   * @returns {number}
   */
  getUID(object) {
    const { ids } = this._state;
    return memo(ids, object, () => ids.size);
  }

  /**
   * Copies `userData` to a definition's extras.
   *
   * @param {{ userData: Record<string, unknown> }} object
   * @param {GLTFDef} def
   */
  serializeUserData(object, def) {
    writeUserData(this, object, def);
  }

  /**
   * Adds a texture's offset, repeat and rotation to one use of it.
   *
   * @param {GLTFTextureInfoDef} def
   * @param {Texture} texture
   */
  applyTextureTransform(def, texture) {
    for (const plugin of this.plugins) plugin.writeTextureInfo?.(texture, def);
  }

  /**
   * Writes an attribute's items.
   *
   * @param {BufferAttribute | InterleavedBufferAttribute} attribute
   * @param {BufferGeometry} [geometry] Given for its vertices or indices only.
   * @param {number} [start]
   * @param {number} [count]
   * @returns {number | null}
   */
  processAccessor(attribute, geometry, start = 0, count = Infinity) {
    return writeAccessor(
      this,
      attribute,
      geometry,
      start,
      Math.min(count, attribute.count - start),
    );
  }

  /**
   * Writes a file as a buffer view.
   *
   * @param {Blob} blob
   * @returns {Promise<number>}
   */
  async processBufferViewImage(blob) {
    return this.addBufferView(new Uint8Array(await blob.arrayBuffer()));
  }

  /**
   * Writes a texture's filters and wrapping.
   *
   * @param {Texture} texture
   * @returns {number}
   */
  processSampler(texture) {
    return writeSampler(this, texture);
  }

  /**
   * Writes a texture and its image, once.
   *
   * @param {Texture} texture
   * @returns {Promise<number | null>}
   */
  processTextureAsync(texture) {
    return writeTexture(this, texture, {});
  }

  /**
   * Writes a texture, and gives a reference to it with its channel and transform.
   *
   * @param {Texture} texture
   * @returns {Promise<GLTFTextureInfoDef | undefined>}
   */
  processTextureInfoAsync(texture) {
    return writeTextureInfo(this, texture, {});
  }

  /**
   * Writes a material, once.
   *
   * @param {Material} material
   * @param {BufferGeometry} [geometry] Its tangents decide how normal maps are written.
   * @returns {Promise<number | null>}
   */
  processMaterialAsync(material, geometry) {
    return writeMaterial(this, material, geometry);
  }

  /**
   * Writes an object's geometry and materials, once.
   *
   * @param {Mesh | Line | Points} mesh
   * @returns {Promise<number | null>}
   */
  processMeshAsync(mesh) {
    return writeMesh(this, mesh);
  }

  /**
   * Writes a camera's projection.
   *
   * @param {Camera} camera
   * @returns {number | null}
   */
  processCamera(camera) {
    return writeCamera(this, camera);
  }

  /**
   * Writes an object and its descendants.
   *
   * @param {Object3D} object
   * @returns {Promise<number>}
   */
  processNodeAsync(object) {
    return writeNode(this, object);
  }

  // What follows is unofficial in three.js, but plugins written for it call these by name.

  /** @internal Where the next bytes go. A plugin moves it past what `processBuffer` took. */
  get byteOffset() {
    return Math.ceil(this._state.byteLength / 4) * 4;
  }

  set byteOffset(offset) {
    this._state.byteLength = Math.max(this._state.byteLength, offset);
  }

  /**
   * @internal Puts bytes at `byteOffset`, and gives the buffer's index.
   * @param {ArrayBuffer | ArrayBufferView} data
   */
  processBuffer(data) {
    const bytes = ArrayBuffer.isView(data)
      ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
      : new Uint8Array(data);
    this._state.chunks.push({ bytes, offset: this.byteOffset });
    return 0;
  }

  /**
   * @internal Writes items as a buffer view, in a component type of glTF.
   * @param {BufferAttribute | InterleavedBufferAttribute} attribute
   * @param {number} componentType
   * @param {number} start
   * @param {number} count
   * @param {number} [target]
   */
  processBufferView(attribute, componentType, start, count, target) {
    const Type = lookUp(COMPONENT_ARRAYS, componentType);
    if (!Type)
      throw codedError('GLTF_INVALID', `GLTFExporter: ${componentType} is no component type.`);
    const items =
      Type === Float32Array
        ? floatItems(attribute, start, count)
        : storedItems(attribute, Type, start, count);
    const id = addView(this, items, target);
    return { id, byteLength: this.json.bufferViews?.[id].byteLength };
  }

  /**
   * @internal Gives an image's index at once; its file follows.
   * @param {unknown} image
   * @param {Texture['format']} format
   * @param {boolean} flipY
   * @param {string} [mimeType]
   */
  processImage(image, format, flipY, mimeType) {
    return reserveImage(this, image, { format, flipY, userData: { mimeType } });
  }

  /**
   * @internal Runs a hook on every plugin in turn.
   * @param {(plugin: GLTFExporterPlugin) => unknown} call
   */
  async _invokeAllAsync(call) {
    for (const plugin of this.plugins) {
      const result = call(plugin);
      if (result) await result;
    }
  }
}
