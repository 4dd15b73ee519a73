import { OutputStructNode } from '../../materials/OutputStructNode.js';
import { ConstNode } from '../../nodes/core/ConstNode.js';
import { isNode } from '../../nodes/core/graph.js';
import { Node, OperationNode } from '../../nodes/core/Node.js';
import { TempNode } from '../../nodes/core/TempNode.js';
import { PMREMNode } from '../../nodes/display/PMREMNode.js';
import { AttributeNode } from '../../nodes/inputs/attribute.js';
import { ReferenceNode } from '../../nodes/inputs/reference.js';
import { UniformNode } from '../../nodes/inputs/UniformNode.js';
import { BITCAST, PACK, UNPACK } from '../../nodes/language/bits.js';
import { STRUCT, StructTypeNode } from '../../nodes/language/struct.js';
import { CubeTextureNode } from '../../nodes/textures/cubeTexture.js';
import { TEXTURE_SIZE, TextureNode } from '../../nodes/textures/TextureNode.js';
import { createError } from '../../utils/errors.js';
import { openDocument } from '../json/Entry.js';
import { readTextures } from '../json/textures.js';
import { Loader } from '../Loader.js';
import { LoaderUtils } from '../LoaderUtils.js';
import { loadJSON } from '../text.js';
import { BUILT_INS } from './builtIns.js';

/** @import { NodeJSON } from '../../nodes/core/Node.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { LoadingManager } from '../LoadingManager.js' */

/**
 * One node of a stored graph.
 *
 * @typedef {{ uuid: string, type: string, [key: string]: any }} StoredNode
 */

/** @param {string} name */
function builtIn(name) {
  return Object.hasOwn(BUILT_INS, name) ? BUILT_INS[name] : undefined;
}

/**
 * @param {StoredNode} json
 * @returns {string[]}
 */
function inputsOf({ inputNodes }) {
  return Object.values(inputNodes ?? {})
    .flatMap((input) => (typeof input === 'object' ? Object.values(input ?? {}) : input))
    .filter((uuid) => uuid !== null);
}

/**
 * Reads what {@link Node#toJSON} wrote.
 *
 * @extends {Loader<Node<any>>}
 */
export class NodeLoader extends Loader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * The textures that nodes may refer to, by uuid.
     *
     * @type {Record<string, Texture>}
     */
    this.textures = {};
    /**
     * Your own node classes, by their static `type`.
     *
     * @type {Record<string, new () => Node>}
     */
    this.nodes = {};
  }

  /**
   * Sets {@link NodeLoader#textures}.
   *
   * @param {Record<string, Texture>} textures
   */
  setTextures(textures) {
    this.textures = textures;
    return this;
  }

  /**
   * Sets {@link NodeLoader#nodes}.
   *
   * @param {Record<string, new () => Node>} classes
   */
  setNodes(classes) {
    this.nodes = classes;
    return this;
  }

  /**
   * Makes an empty node of a built-in or given type. Throws for any other.
   *
   * @param {string} type
   * @returns {Node}
   */
  createNodeFromType(type) {
    const classes = [
      Node,
      OperationNode,
      TempNode,
      ConstNode,
      UniformNode,
      AttributeNode,
      ReferenceNode,
      TextureNode,
      CubeTextureNode,
      StructTypeNode,
      OutputStructNode,
      PMREMNode,
    ];
    const Class = Object.hasOwn(this.nodes, type)
      ? this.nodes[type]
      : classes.find((known) => known.type === type);
    if (Class) return new /** @type {new () => Node} */ (Class)();
    throw createError(
      'NODE_JSON',
      `the type "${type}" is unknown. Name its class with setNodes().`,
    );
  }

  /**
   * @param {string} url
   * @param {(node: Node<any>) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    const base = this.resourcePath || LoaderUtils.extractUrlBase(this.path + url);
    const build = async (/** @type {unknown} */ json) => {
      const { node, loadImages } = this.#read(json, base);
      await loadImages();
      return node;
    };
    loadJSON(this, url, build, onLoad, onProgress, onError);
  }

  /**
   * Builds a graph. Textures stored inside it are built too, unless `textures` has them.
   *
   * @param {unknown} json
   * @returns {Node<any>}
   */
  parse(json) {
    const { node, loadImages } = this.#read(json, this.resourcePath);
    loadImages()?.catch(console.error);
    return node;
  }

  /**
   * Builds a list of stored nodes, in any order, and gives them by uuid.
   *
   * @param {StoredNode[]} [list]
   * @param {Record<string, Texture>} [textures]
   * @returns {Record<string, Node<any>>}
   */
  parseNodes(list = [], textures = this.textures) {
    const stored = new Map(list.map((json) => [json?.uuid, json]));
    /** @type {Record<string, Node<any>>} */
    const nodes = Object.create(null);
    const entered = new Set();
    const pending = [...stored.keys()].reverse();
    while (pending.length) {
      const uuid = pending[pending.length - 1];
      const json = /** @type {StoredNode} */ (stored.get(uuid));
      try {
        if (typeof uuid !== 'string') throw new Error('it has no uuid.');
        const missing = nodes[uuid] ? [] : inputsOf(json).filter((input) => !nodes[input]);
        for (const input of missing) {
          if (!stored.has(input)) throw new Error(`its input ${input} is missing.`);
          if (entered.has(input) || input === uuid) throw new Error('it depends on itself.');
          pending.push(input);
        }
        entered.add(uuid);
        if (missing.length) continue;
        nodes[uuid] ??= this.#build({ ...json, meta: { nodes, textures } });
        pending.pop();
      } catch (error) {
        throw createError(
          'NODE_JSON',
          `Node ${uuid}: ${/** @type {Error} */ (error).message}`,
          error,
        );
      }
    }
    return nodes;
  }

  /**
   * @param {NodeJSON} json
   * @returns {Node<any>}
   */
  #build(json) {
    if (json.type === 'AccessorNode') {
      const found = builtIn(json.name);
      const args = json.inputNodes?.inputs ?? [];
      const node =
        typeof found === 'function'
          ? found(...args.map((/** @type {string} */ uuid) => json.meta.nodes[uuid]))
          : found;
      if (isNode(node)) return /** @type {Node<any>} */ (node);
      throw new Error(`there is no built-in node "${json.name}".`);
    }
    // Skinning and morphing assign to the engine's own varyings, so a copy would not do.
    const own = json.op === 'varying' && json.name && builtIn(json.name);
    const source = json.meta.nodes[json.inputNodes?.args?.[0]];
    if (
      own instanceof Object &&
      'isVaryingNode' in own &&
      /** @type {OperationNode} */ (own).args[0] === source
    )
      return /** @type {Node<any>} */ (own);

    const node = this.createNodeFromType(json.type);
    node.deserialize(json);
    node._uuid = json.uuid;
    if (json.type === 'OperationNode') {
      const rules = {
        bitcast: BITCAST,
        pack: PACK,
        unpack: UNPACK,
        struct: STRUCT,
        textureSize: TEXTURE_SIZE,
      };
      if (Object.hasOwn(rules, json.op))
        /** @type {OperationNode} */ (node)._rule =
          rules[/** @type {keyof typeof rules} */ (json.op)];
    }
    return /** @type {Node<any>} */ (node);
  }

  /**
   * @param {unknown} json
   * @param {string} base
   */
  #read(json, base) {
    const root = openDocument(json, 'Node');
    const { textures, loadImages } = readTextures(root, this, base);
    const list = /** @type {StoredNode[]} */ ([...root.list('nodes'), root.data]);
    return {
      node: this.parseNodes(list, { ...textures, ...this.textures })[root.text('uuid')],
      loadImages,
    };
  }
}
