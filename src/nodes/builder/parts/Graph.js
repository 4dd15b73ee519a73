import { cycleError } from '../../core/graph.js';
import { getRealm } from '../../core/stack.js';
import { plainType } from '../../core/typeNames.js';
import { displayRule } from '../../rules/display.js';
import { use, useInputs } from '../analyze.js';
import { callFunction } from '../functions.js';
import { generate, generateByRule } from '../generate.js';
import { perStage } from '../NodeData.js';
import { find, setUp } from '../setup.js';
/** @import { Node, NodeValue } from '../../core/Node.js' */
/** @import { ShaderStage } from '../../core/ShaderBuild.js' */
/** @import { ShaderFunction } from '../../language/Fn.js' */
/** @import { NodeBuilder } from '../NodeBuilder.js' */
/** @import { NodeData } from '../NodeData.js' */

/**
 * The nodes of a build, and the walk over them. Nodes and rules cannot import the three stages, which
 * import them, so they reach the stages through the methods here.
 */
export class Graph {
  #builder;
  /** @type {Map<string, Node>} */
  #shared = new Map();
  /** @type {Record<ShaderStage, Map<object, Record<string, any>>>} */
  #data = perStage(() => new Map());
  /** Nodes from this id on were made during the build. */
  firstId = getRealm().nextId;
  /** @type {Set<Node>} Those that may be updated or changed. */
  nodes = new Set();
  /** @type {Map<Node, Node>} See `NodeBuilder#override`. */
  overrides = new Map();
  /** @type {NodeData[]} The nodes being set up, from the root down. */
  path = [];
  /** @type {NodeData | null} The node being analyzed. */
  current = null;

  /** @param {NodeBuilder} builder */
  constructor(builder) {
    this.#builder = builder;
  }

  /**
   * @param {object} node
   * @param {ShaderStage} stage
   */
  dataOf(node, stage) {
    let data = this.#data[stage].get(node);
    if (!data) this.#data[stage].set(node, (data = {}));
    return data;
  }

  /**
   * Whether a node may be in use elsewhere, so that an assignment must change only a copy.
   *
   * @param {NodeData} data
   */
  isBorrowed({ node }) {
    return node.id < this.firstId || node.global;
  }

  /**
   * See `Node#getShared`.
   *
   * @param {string} hash
   * @param {Node} node
   */
  share(hash, node) {
    if (!this.#shared.has(hash)) this.#shared.set(hash, node);
    return /** @type {Node} */ (this.#shared.get(hash));
  }

  /**
   * Sets a node up, if that has not begun, and gives the type of its result.
   *
   * @param {NodeValue} node
   * @returns {string}
   */
  typeOf(node) {
    const builder = this.#builder;
    const top = this.path.at(-1);
    let data = top && top.node === node ? top : find(builder, node, builder._scopes.context);
    if (data.isOpen) data = data.plain ?? data;
    if (!data.isOpen) return setUp(builder, data).type;
    if (data.node.nodeType) return plainType(data.node.nodeType);
    const type = data.hasResult ? data.inputs.at(-1)?.type : 'void';
    if (!type) throw cycleError(data.node);
    return type;
  }

  /**
   * @param {Node} node
   * @returns {NodeData}
   */
  inVertexStage(node) {
    const builder = this.#builder;
    return builder.inStage('vertex', () => setUp(builder, node));
  }

  /** See `Node#analyze`. */
  useInputs() {
    if (this.current) useInputs(this.#builder, this.current);
  }

  /**
   * See `Node#generate`.
   *
   * @param {Node} node
   */
  generate(node) {
    const data = setUp(this.#builder, node);
    return generateByRule(this.#builder, data.plain ?? data);
  }

  /**
   * See `Node#build`. A node's own `build()` has been called by now, so this goes past it.
   *
   * @param {Node} node
   * @param {string} [type]
   */
  build(node, type) {
    const builder = this.#builder;
    const found = find(builder, node, builder._scopes.context);
    const data = setUp(builder, (found.node === node && found.plain) || found);
    if (builder.buildStage === 'generate')
      return generate(builder, data, plainType(type ?? data.type), true);
    if (builder.buildStage === 'setup') return data.node;
    if (this.current) use(data, this.current);
    return null;
  }

  /**
   * A call of a function that has a layout.
   *
   * @param {ShaderFunction} definition
   * @param {unknown[]} args
   * @returns {Node}
   */
  call(definition, args) {
    return callFunction(this.#builder, definition, args);
  }

  /**
   * These rules are written in the language, so the table of rules cannot import them.
   *
   * @param {string} op
   */
  displayRule(op) {
    return displayRule(op);
  }
}
