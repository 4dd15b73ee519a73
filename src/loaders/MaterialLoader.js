import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { LineDashedMaterial } from '../materials/LineDashedMaterial.js';
import { Material } from '../materials/Material.js';
import { MeshBasicMaterial } from '../materials/MeshBasicMaterial.js';
import { MeshDepthMaterial } from '../materials/MeshDepthMaterial.js';
import { MeshDistanceMaterial } from '../materials/MeshDistanceMaterial.js';
import { MeshLambertMaterial } from '../materials/MeshLambertMaterial.js';
import { MeshMatcapMaterial } from '../materials/MeshMatcapMaterial.js';
import { MeshNormalMaterial } from '../materials/MeshNormalMaterial.js';
import { MeshPhongMaterial } from '../materials/MeshPhongMaterial.js';
import { MeshPhysicalMaterial } from '../materials/MeshPhysicalMaterial.js';
import { MeshStandardMaterial } from '../materials/MeshStandardMaterial.js';
import { MeshToonMaterial } from '../materials/MeshToonMaterial.js';
import { PointsMaterial } from '../materials/PointsMaterial.js';
import { RawShaderMaterial } from '../materials/RawShaderMaterial.js';
import { ShaderMaterial } from '../materials/ShaderMaterial.js';
import { ShadowMaterial } from '../materials/ShadowMaterial.js';
import { SpriteMaterial } from '../materials/SpriteMaterial.js';
import { createError } from '../utils/errors.js';
import { Loader } from './Loader.js';
import { LoaderUtils } from './LoaderUtils.js';
import { openDocument } from './json/Entry.js';
import { readTextures } from './json/textures.js';
import { loadJSON } from './text.js';

/** @import { MaterialJSON } from '../materials/parameters.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { LoadingManager } from './LoadingManager.js' */

/** @type {Record<string, new () => Material>} */
const classes = {
  LineBasicMaterial,
  LineDashedMaterial,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshLambertMaterial,
  MeshMatcapMaterial,
  MeshNormalMaterial,
  MeshPhongMaterial,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  MeshToonMaterial,
  PointsMaterial,
  RawShaderMaterial,
  ShaderMaterial,
  ShadowMaterial,
  SpriteMaterial,
  Material,
};

/**
 * Reads what {@link Material#toJSON} wrote.
 *
 * @extends {Loader<Material>}
 */
export class MaterialLoader extends Loader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * The textures that materials may refer to, by uuid.
     *
     * @type {Record<string, Texture>}
     */
    this.textures = {};
  }

  /**
   * Lets this loader and {@link ObjectLoader} read a material class of your own.
   *
   * @param {string} type The `type` of its instances.
   * @param {new () => Material} materialClass
   */
  static registerMaterial(type, materialClass) {
    classes[type] = materialClass;
  }

  /**
   * Makes a material of a built-in or registered type. Throws for any other.
   *
   * @param {string} type
   * @returns {Material}
   */
  static createMaterialFromType(type) {
    if (Object.hasOwn(classes, type)) return new classes[type]();
    const advice = /NodeMaterial$/.test(type)
      ? 'Use NodeObjectLoader or NodeMaterialLoader'
      : 'Name its class with MaterialLoader.registerMaterial()';
    throw createError('JSON_TYPE', `the material type "${type}" is unknown. ${advice}.`);
  }

  /**
   * Makes the material that `parse()` fills. Override it to add types to one loader.
   *
   * @param {string} type
   * @returns {Material}
   */
  createMaterialFromType(type) {
    return MaterialLoader.createMaterialFromType(type);
  }

  /**
   * Sets {@link MaterialLoader#textures}.
   *
   * @param {Record<string, Texture>} textures
   * @returns {this}
   */
  setTextures(textures) {
    this.textures = textures;
    return this;
  }

  /**
   * @param {string} url
   * @param {(data: Material) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    const base = this.resourcePath || LoaderUtils.extractUrlBase(this.path + url);
    const build = async (/** @type {unknown} */ json) => {
      const { material, loadImages } = this._read(json, base);
      await loadImages();
      return material;
    };
    loadJSON(this, url, build, onLoad, onProgress, onError);
  }

  /**
   * Builds a material. Textures stored inside it are built too, unless `textures` has them.
   *
   * @param {unknown} json
   * @returns {Material}
   */
  parse(json) {
    const { material, loadImages } = this._read(json, this.resourcePath);
    loadImages()?.catch(console.error);
    return material;
  }

  /**
   * Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
   *
   * @protected
   * @param {Material} material
   * @param {MaterialJSON} json
   * @param {Record<string, Texture>} textures By uuid.
   */
  readNodes(material, json, textures) {
    throw createError(
      'JSON_TYPE',
      `this ${material.type} has nodes. Use NodeObjectLoader or NodeMaterialLoader.`,
    );
  }

  /**
   * @internal Builds a material, and leaves its own images to the caller.
   * @param {unknown} json
   * @param {string} base
   */
  _read(json, base) {
    const root = openDocument(json, 'Material');
    const { textures: own, loadImages } = readTextures(root, this, base);
    const textures = root.has('textures') ? { ...own, ...this.textures } : this.textures;
    const material = this.createMaterialFromType(root.text('type')).fromJSON(root.data, textures);
    if (Object.keys(root.data.inputNodes ?? {}).length > 0)
      this.readNodes(material, root.data, textures);
    return { material, loadImages };
  }
}
