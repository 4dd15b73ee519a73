/** @import { Mesh, Object3D } from 'trefoil3d' */
/** @import { GLTFParser } from '../../GLTFParser.js' */
/** @import { Tools } from './tools.js' */

/** Finds the objects that show a part of the file, since a track can bind only through an object. */
export class Users {
  #parser;
  #tools;

  /** @type {Map<string, { node: number, scene: number }[]> | undefined} */
  #nodes;

  /** @type {Map<string, Promise<Object3D[]>>} */
  #objects = new Map();

  /**
   * @param {GLTFParser} parser
   * @param {Tools} tools
   */
  constructor(parser, tools) {
    this.#tools = tools;
    this.#parser = parser;
  }

  /**
   * @param {string} kind The list in the file.
   * @param {number} index
   * @param {string} from
   */
  find(kind, index, from) {
    const { lightDefinition, memo } = this.#tools;
    if (kind.includes('/')) {
      lightDefinition(this.#parser, index, from);
      kind = 'lights';
    } else this.#parser.definition(/** @type {'nodes'} */ (kind), index, from);
    return memo(this.#objects, `${kind} ${index}`, () => this.#load(kind, index));
  }

  /**
   * @param {string} kind
   * @param {number} index
   */
  async #load(kind, index) {
    const parser = this.#parser;
    const { memo, ownParts } = this.#tools;
    const uses = (this.#nodes ??= this.#survey()).get(`${kind} ${index}`) ?? [];
    const nodes = await Promise.all(uses.map(({ node }) => parser.getDependency('node', node)));
    if (kind === 'nodes' || kind === 'meshes') return nodes;
    if (kind !== 'materials') {
      const isOwn = (/** @type {Object3D} */ child) =>
        parser.associations.get(child)?.nodes === undefined;
      return nodes
        .flatMap((node) => [node, ...node.children.filter(isOwn)])
        .filter((object) => (kind === 'cameras' ? 'isCamera' : 'isLight') in object);
    }
    // One object is enough for each form of the material in each scene.
    /** @type {Map<string, Object3D>} */
    const objects = new Map();
    for (const [i, { scene }] of uses.entries()) {
      for (const part of ownParts(parser, nodes[i])) {
        for (const material of [/** @type {Mesh} */ (part).material].flat()) {
          if (parser.associations.get(material)?.materials === index)
            memo(objects, `${scene} ${material.uuid}`, () => part);
        }
      }
    }
    return [...new Set(objects.values())];
  }

  #survey() {
    const parser = this.#parser;
    const { hierarchyOf, list, memo, nodesBelow } = this.#tools;
    const { json, _state: state } = parser;
    /** @type {Map<string, { node: number, scene: number }[]>} */
    const users = new Map();
    const { parents } = hierarchyOf(parser);
    // A node that several scenes list is cloned for all but the one that owns it.
    for (const [root, scene] of state.rootOwners) {
      if (parents[root] !== -1 || state.sceneNodes?.has(root) === false) continue;
      for (const node of nodesBelow(parser, [root])) {
        const { mesh = -1, camera, weights, extensions } = parser.definition('nodes', node);
        const keys = new Set([
          `nodes ${node}`,
          `cameras ${camera}`,
          `lights ${extensions?.KHR_lights_punctual?.light}`,
        ]);
        if (!weights) keys.add(`meshes ${mesh}`);
        for (const primitive of list(
          parser,
          json.meshes?.[mesh]?.primitives,
          `/meshes/${mesh}/primitives`,
        ))
          keys.add(`materials ${primitive?.material}`);
        for (const key of keys) memo(users, key, () => []).push({ node, scene });
      }
    }
    return users;
  }
}
