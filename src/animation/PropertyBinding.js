import { warnOnce } from '../utils/errors.js';
import { parsePath, splitPath, walk } from './propertyPath.js';

/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Holder, ParsedTrackName } from './propertyPath.js' */

/**
 * @typedef {{ [index: number]: unknown, readonly length: number }} Values
 * @typedef {{ fromArray(values: Values, offset: number): unknown,
 *   toArray(values: Values, offset: number): unknown }} Packable
 */

const UNBOUND = 0;
const MISSING = 1;
const SINGLE = 2;
const LIST = 3;
const PACKED = 4;

const LENS = /^(fov|aspect|near|far|zoom|left|right|top|bottom|film(Gauge|Offset))$/;

/**
 * Reads and writes the property that a track names. A path is a node's name or uuid (or nothing, for
 * the root) and any number of steps, as in `Lamp.material[1].map.offset.x`. It never reaches a
 * prototype or a function.
 */
export class PropertyBinding {
  #kind = UNBOUND;
  /** @type {Holder} */
  #holder = {};
  #key = '';
  /** @type {unknown} */
  #value;
  /** @type {Holder | undefined} */
  #object;
  /** @type {Holder | undefined} */
  #material;
  /** @type {{ updateProjectionMatrix?: () => void } | undefined} */
  #camera;

  /**
   * @param {object} rootNode
   * @param {string} path
   * @param {ParsedTrackName} [parsedPath]
   */
  constructor(rootNode, path, parsedPath = parsePath(path)) {
    /** The track's name. */
    this.path = path;
    /** The track's name in parts. */
    this.parsedPath = parsedPath;
    /** Where the search for the node starts. */
    this.rootNode = rootNode;
    /** The node that the path starts from, if found. */
    this.node = PropertyBinding.findNode(rootNode, parsedPath.nodeName);
  }

  /**
   * Makes a binding.
   *
   * @param {object} root
   * @param {string} path
   * @param {ParsedTrackName} [parsedPath]
   * @returns {PropertyBinding}
   */
  static create(root, path, parsedPath) {
    return new PropertyBinding(root, path, parsedPath);
  }

  /**
   * Makes a name fit for a path: spaces become underscores, and `[ ] . : /` go.
   *
   * @param {string} name
   */
  static sanitizeNodeName(name) {
    return name.replace(/[\s./:[\]]/g, (character) => (character.trim() ? '' : '_'));
  }

  /**
   * Splits a track's name into its parts, and throws if it is not a valid path.
   *
   * @param {string} trackName
   * @returns {ParsedTrackName}
   */
  static parseTrackName(trackName) {
    return parsePath(trackName);
  }

  /**
   * Finds a node by name or uuid: the root, one of its bones, or a descendant.
   *
   * @template {object} T
   * @param {T} root
   * @param {string} [nodeName] Without one, the root is meant.
   * @returns {T | Object3D | null}
   */
  static findNode(root, nodeName) {
    const top = /** @type {Object3D & { skeleton?: { bones: Object3D[] } }} */ (root);
    if (!nodeName || nodeName === '.' || top.name === nodeName || top.uuid === nodeName)
      return root;
    const bone = top.skeleton?.bones.find((bone) => bone.name === nodeName);
    if (bone) return bone;
    // Depth first, with the place reached in each open list of children.
    const lists = [top.children ?? []];
    const places = [0];
    while (lists.length > 0) {
      const node = lists[lists.length - 1][places[places.length - 1]++];
      if (!node) {
        lists.pop();
        places.pop();
      } else if (node.name === nodeName || node.uuid === nodeName) return node;
      else if (node.children?.length) {
        lists.push(node.children);
        places.push(0);
      }
    }
    return null;
  }

  /** Looks the property up, and warns if it is not there. The first read or write does this too. */
  bind() {
    const { head, steps } = splitPath(this.path);
    // A name may hold dots, so the longest that belongs to a node wins.
    const longest = this.parsedPath.nodeName ?? '';
    const names = [head];
    for (const step of steps) {
      const name = names[names.length - 1] + step;
      if (step[0] === '[' || name.length > longest.length) break;
      names.push(name);
    }
    let node = null;
    while (!node && names.length > 0) node = PropertyBinding.findNode(this.rootNode, names.pop());
    this.node = node;

    const { chain, keys, missing } = walk(node, steps.slice(names.length));
    const value = /** @type {Partial<Packable> | null} */ (chain.pop());
    this.#kind = MISSING;
    if (missing) {
      const cause = node
        ? `"${missing}" is not a property that can be animated`
        : `no node is named "${longest}"`;
      return warnOnce(`The track "${this.path}" is skipped: ${cause}.`);
    }
    if (value?.fromArray && value.toArray) this.#kind = PACKED;
    else this.#kind = Array.isArray(value) || ArrayBuffer.isView(value) ? LIST : SINGLE;

    const holders = /** @type {Holder[]} */ (chain.reverse());
    this.#value = value;
    this.#holder = holders[0];
    this.#key = keys[keys.length - 1];
    this.#object = holders.find((holder) => holder.isObject3D || holder.isMaterial);
    if (this.#object?.isMaterial) this.#object = undefined;
    // Renderers see changed numbers by themselves; a switch may need another shader.
    this.#material = holders[0].isMaterial && typeof value === 'boolean' ? holders[0] : undefined;
    this.#camera = holders[0].isCamera && LENS.test(this.#key) ? holders[0] : undefined;
  }

  /** Forgets the property, so that the next use looks it up again. */
  unbind() {
    this.#kind = UNBOUND;
    this.node = null;
  }

  /**
   * Copies the property's value into an array.
   *
   * @param {{ [index: number]: unknown, readonly length: number }} buffer
   * @param {number} offset
   */
  getValue(buffer, offset) {
    if (this.#kind === UNBOUND) this.bind();
    if (this.#kind === PACKED) /** @type {Packable} */ (this.#value).toArray(buffer, offset);
    else if (this.#kind === SINGLE) buffer[offset] = this.#holder[this.#key];
    else if (this.#kind === LIST) {
      const list = /** @type {Values} */ (this.#value);
      for (let k = 0; k < list.length; k++) buffer[offset + k] = list[k];
    }
  }

  /**
   * Sets the property from an array. A camera's projection is updated if needed.
   *
   * @param {{ [index: number]: unknown, readonly length: number }} buffer
   * @param {number} offset
   */
  setValue(buffer, offset) {
    if (this.#kind === UNBOUND) this.bind();
    if (this.#kind === MISSING) return;
    if (this.#kind === PACKED) /** @type {Packable} */ (this.#value).fromArray(buffer, offset);
    else if (this.#kind === SINGLE) this.#holder[this.#key] = buffer[offset];
    else {
      const list = /** @type {Values} */ (this.#value);
      const count = Math.min(list.length, buffer.length - offset);
      for (let k = 0; k < count; k++) list[k] = buffer[offset + k];
    }
    if (this.#object) this.#object.matrixWorldNeedsUpdate = true;
    if (this.#material) this.#material.needsUpdate = true;
    this.#camera?.updateProjectionMatrix?.();
  }
}
