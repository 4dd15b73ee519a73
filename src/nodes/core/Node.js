// Node and OperationNode share a file because each needs the other: the methods of every node make
// operations, and an operation is a node.

import { generateUUID } from '../../math/MathUtils.js';
import { FUNCTIONS, OPERATORS, chainable } from './chaining.js';
import { findChildren, isNode, walk } from './graph.js';
import { getRealm } from './stack.js';
import { elementType } from './typeNames.js';
import { valueFromJSON, valueToJSON } from './values.js';
/** @import { NodeConstructor, NodeType, Operand, TypedNode, PlainValue } from '../../../types/nodes.js' */
/** @import { Rule } from '../builder/NodeData.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeUpdateType } from './constants.js' */
/** @import { NodeFrame } from './NodeFrame.js' */
/** @import { ValueJSON } from './values.js' */

/**
 * A node, or a JavaScript value that stands for a constant.
 *
 * @typedef {Operand} NodeValue
 */

/**
 * What has been written so far, or read so far, by uuid.
 *
 * @typedef {object} NodeMeta
 * @property {Record<string, any>} nodes JSON while writing, nodes while reading.
 * @property {Record<string, any>} textures JSON while writing, textures while reading.
 * @property {Record<string, any>} [images] The JSON of the textures' images.
 */

/**
 * A node as plain data. A subclass adds entries of its own.
 *
 * @typedef {{ uuid: string, type: string, meta: NodeMeta, [key: string]: any }} NodeJSON
 */

const Chainable = /* @__PURE__ */ chainable(
  (op, args, detail) => new OperationNode(op, args, detail),
);

/**
 * One step of a shader. A subclass describes itself with other nodes in `setup()`, or writes shader
 * code in `generate()`.
 *
 * @example
 * import { MeshBasicNodeMaterial, Node } from 'trefoil3d';
 * import { uv, vec3 } from 'trefoil3d/tsl';
 *
 * class Rings extends Node {
 *   setup() {
 *     return vec3(uv().sub(0.5).length().mul(5).fract());
 *   }
 * }
 * const material = new MeshBasicNodeMaterial({ colorNode: new Rings().mul(0.5) });
 * @alias Node
 */
export class NodeBase extends Chainable {
  /** The name under which the class is saved and loaded. */
  static get type() {
    return 'Node';
  }

  /** @param {string | null} [nodeType] */
  constructor(nodeType = null) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isNode = true;
    /** An integer that increases with each new node. */
    this.id = getRealm().nextId++;
    /** The type of the result, such as `vec3`; null if it follows from other nodes. */
    this.nodeType = nodeType;
    /** Names the value in the generated shader. */
    this.name = '';
    /** Whether the node is built once for a whole shader function, whatever context uses it. */
    this.global = false;
    /** Whether a build lists the node's users in `builder.getNodeProperties(node).parents`. */
    this.parents = false;
    /** Counts how often `needsUpdate` was set. */
    this.version = 0;
    /**
     * How often `update()` runs.
     *
     * @type {NodeUpdateType}
     */
    this.updateType = 'none';
    /**
     * How often `updateBefore()` runs.
     *
     * @type {NodeUpdateType}
     */
    this.updateBeforeType = 'none';
    /**
     * How often `updateAfter()` runs.
     *
     * @type {NodeUpdateType}
     */
    this.updateAfterType = 'none';
    /** @internal Made on first use. */
    this._uuid = '';
    /**
     * @internal Lets a build see `needsUpdate` without holding the node. The first build makes it.
     * @type {{ count: number } | null}
     */
    this._updates = null;
  }

  /**
   * @internal Tells whether the node has its own version of a method, whichever copy of the library made it.
   * @param {'setup' | 'generate' | 'build' | 'customCacheKey' | 'getElementType' | 'getArrayCount'} method
   */
  _redefines(method) {
    return this[method] !== NodeBase.prototype[method];
  }

  /** @internal Whether it redefines no stage of a build. Most nodes do not, and are asked no more. */
  _isStock() {
    const base = NodeBase.prototype;
    return (
      this.setup === base.setup &&
      this.build === base.build &&
      this.analyze === base.analyze &&
      this.generate === base.generate
    );
  }

  /** Identifies the node, also in JSON. */
  get uuid() {
    return (this._uuid ||= generateUUID());
  }

  /**
   * The `type` of the node's class.
   *
   * @returns {string}
   */
  get type() {
    return /** @type {typeof NodeBase} */ (this.constructor).type;
  }

  /** Set it to true to rebuild the shaders that hold the node. */
  get needsUpdate() {
    return false;
  }

  set needsUpdate(value) {
    if (!value) return;
    this.version++;
    if (this._updates) this._updates.count++;
    getRealm().changes++;
  }

  /**
   * Sets {@link Node#name}.
   *
   * @param {string} name
   */
  setName(name) {
    this.name = name;
    return this;
  }

  /**
   * Makes a callback the node's `update()`. A uniform takes what the callback returns as its value.
   *
   * @param {(frame: NodeFrame, node: any) => unknown} callback
   * @param {NodeUpdateType} updateType
   */
  onUpdate(callback, updateType) {
    this.updateType = updateType;
    this.update = (/** @type {NodeFrame} */ frame) => callback.call(this, frame, this) !== false;
    return this;
  }

  /**
   * Calls back once a frame.
   *
   * @param {(frame: NodeFrame, node: any) => unknown} callback
   */
  onFrameUpdate(callback) {
    return this.onUpdate(callback, 'frame');
  }

  /**
   * Calls back once a render.
   *
   * @param {(frame: NodeFrame, node: any) => unknown} callback
   */
  onRenderUpdate(callback) {
    return this.onUpdate(callback, 'render');
  }

  /**
   * Calls back for each object that is drawn.
   *
   * @param {(frame: NodeFrame, node: any) => unknown} callback
   */
  onObjectUpdate(callback) {
    return this.onUpdate(callback, 'object');
  }

  /**
   * Makes a callback the node's `updateReference()`.
   *
   * @param {(state: NodeFrame | NodeBuilder) => unknown} callback
   */
  onReference(callback) {
    this.updateReference = callback.bind(this);
    return this;
  }

  /**
   * Gives the object that the node currently refers to. Updates are tracked for each such object.
   *
   * @param {NodeFrame | NodeBuilder} state
   * @returns {unknown}
   */
  updateReference(state) {
    return this;
  }

  /**
   * Runs before the draw is prepared, and may render. Return false to be asked again.
   *
   * @param {NodeFrame} frame
   * @returns {boolean | void}
   */
  updateBefore(frame) {}

  /**
   * Runs before the uniforms are read. Return false to be asked again.
   *
   * @param {NodeFrame} frame
   * @returns {boolean | void}
   */
  update(frame) {}

  /**
   * Runs after the draw. Return false to be asked again.
   *
   * @param {NodeFrame} frame
   * @returns {boolean | void}
   */
  updateAfter(frame) {}

  /** Tells how often `update()` runs. */
  getUpdateType() {
    return this.updateType;
  }

  /** Tells how often `updateBefore()` runs. */
  getUpdateBeforeType() {
    return this.updateBeforeType;
  }

  /** Tells how often `updateAfter()` runs. */
  getUpdateAfterType() {
    return this.updateAfterType;
  }

  /**
   * Yields the nodes in the public properties, also those inside arrays and plain objects.
   *
   * @returns {Generator<Node>}
   */
  *getChildren() {
    for (const { childNode } of findChildren(this)) yield childNode;
  }

  /**
   * Lists the children, each with the property that holds it.
   *
   * @returns {{ property: string, index?: number | string, childNode: Node }[]}
   */
  getSerializeChildren() {
    return findChildren(this);
  }

  /**
   * Visits this node and each node below it once, parents first.
   *
   * @param {(node: Node) => void} callback
   */
  traverse(callback) {
    walk(asNode(this), (node) => void callback(node));
  }

  /**
   * Gives a number that changes when a node of the graph is replaced, updated or changes its custom key.
   *
   * @param {boolean} [force] Recomputes it, even if no node had `needsUpdate` set.
   * @param {Set<Node> | null} [ignores] Nodes to leave out.
   * @returns {number}
   */
  getCacheKey(force, ignores) {
    const { changes } = getRealm();
    if (!force && !ignores && this._cache?.changes === changes) return this._cache.key;
    let key = 0x811c9dc5;
    for (const node of walk(asNode(this), (child) => !ignores?.has(child))) {
      for (const char of `${node.id} ${node.version} ${node.customCacheKey()},`) {
        key = Math.imul(key ^ char.charCodeAt(0), 0x01000193) >>> 0; // FNV-1a
      }
    }
    /**
     * @internal The last key, and when it was made.
     * @type {{ key: number, changes: number } | undefined}
     */
    this._cache = ignores ? undefined : { key, changes };
    return key;
  }

  /**
   * Override it to give a number for the state that shapes the code; a change rebuilds the shader.
   *
   * @returns {number}
   */
  customCacheKey() {
    return 0;
  }

  /**
   * Nodes with equal hashes are built as one. By default it is the uuid.
   *
   * @param {NodeBuilder} builder
   * @returns {string}
   */
  getHash(builder) {
    return this.uuid;
  }

  /**
   * Gives the first node of the build that has this node's hash.
   *
   * @param {NodeBuilder} builder
   * @returns {Node}
   */
  getShared(builder) {
    const node = asNode(this);
    if (this.getHash === NodeBase.prototype.getHash) return node;
    return builder._graph.share(this.getHash(builder), node);
  }

  /**
   * Tells whether the node is {@link Node#global} in this build.
   *
   * @param {NodeBuilder} builder
   */
  isGlobal(builder) {
    return this.global;
  }

  /**
   * Gives the node that an assignment to this one changes.
   *
   * @returns {Node}
   */
  getScope() {
    return asNode(this);
  }

  /**
   * Determines the type of the result.
   *
   * @param {NodeBuilder} builder
   * @returns {string}
   */
  getNodeType(builder) {
    return this.generateNodeType(builder);
  }

  /**
   * Determines the type of the result.
   *
   * @param {NodeBuilder} builder
   * @returns {string}
   */
  generateNodeType(builder) {
    return builder.typeOf(asNode(this));
  }

  /**
   * Gives the type of one component, column or array element.
   *
   * @param {NodeBuilder} builder
   * @returns {string}
   */
  getElementType(builder) {
    return elementType(builder.typeOf(asNode(this))) ?? 'void';
  }

  /**
   * Gives the type of a struct's member, or `void` if there is none.
   *
   * @param {NodeBuilder} builder
   * @param {string} name
   * @returns {string}
   */
  getMemberType(builder, name) {
    return builder._declarations.member(builder.typeOf(asNode(this)), name)?.type ?? 'void';
  }

  /**
   * Gives the length of an array, and null for other types.
   *
   * @param {NodeBuilder} builder
   * @returns {number | null}
   */
  getArrayCount(builder) {
    return Number(/(\d+)\]$/.exec(builder.typeOf(asNode(this)))?.[1]) || null;
  }

  /**
   * The first stage of a build. Return the node that stands in for this one, if there is any.
   *
   * @param {NodeBuilder} builder
   * @returns {NodeValue | null | void}
   */
  setup(builder) {
    return null;
  }

  /**
   * The second stage: counts the uses of the children, to find which values to keep in variables.
   *
   * @param {NodeBuilder} builder
   * @param {Node | null} [output] The node that first used this one.
   */
  analyze(builder, output) {
    builder._graph.useInputs();
  }

  /**
   * The third stage: returns the shader code of the result.
   *
   * @param {NodeBuilder} builder
   * @param {string | null} [output] The type of the result.
   * @returns {string | null | void}
   */
  generate(builder, output) {
    return builder._graph.generate(asNode(this));
  }

  /**
   * Runs the builder's current stage on this node. Setup gives a node, analysis null, generation code.
   *
   * @param {NodeBuilder} builder
   * @param {string | Node | null} [output] The type to convert the code to.
   * @returns {Node | string | null}
   */
  build(builder, output) {
    return builder._graph.build(asNode(this), typeof output === 'string' ? output : undefined);
  }

  /**
   * Writes the node's state into `json`, with its children as uuids.
   *
   * @param {NodeJSON} json
   */
  serialize(json) {
    if (this.name) json.name = this.name;
    if (this.nodeType) json.nodeType = this.nodeType;
    for (const { property, index, childNode } of this.getSerializeChildren()) {
      const inputs = (json.inputNodes ??= {});
      if (index === undefined) inputs[property] = childNode.uuid;
      else (inputs[property] ??= typeof index === 'number' ? [] : {})[index] = childNode.uuid;
    }
  }

  /**
   * Reads back what `serialize()` wrote, taking the children from `json.meta.nodes`.
   *
   * @param {NodeJSON} json
   */
  deserialize(json) {
    this.name = json.name ?? this.name;
    this.nodeType = json.nodeType ?? this.nodeType;
    /** @param {string | null} uuid */
    const find = (uuid) => uuid && json.meta.nodes[uuid];
    for (const [property, input] of Object.entries(json.inputNodes ?? {})) {
      let value;
      if (typeof input === 'string') value = find(input);
      else if (Array.isArray(input)) value = Array.from(input, find);
      else value = Object.fromEntries(Object.entries(input).map(([key, id]) => [key, find(id)]));
      if (property !== '__proto__') Reflect.set(this, property, value);
    }
  }

  /**
   * Writes the graph as data that {@link NodeLoader} reads.
   *
   * @param {NodeMeta | string} [meta] Collects nodes and textures; without it the result holds them.
   * @returns {{ uuid: string, type: string, [key: string]: any }}
   */
  toJSON(meta) {
    const isRoot = typeof meta !== 'object';
    const tables = isRoot ? { nodes: {}, textures: {}, images: {} } : meta;
    const nodes = (tables.nodes ??= {});
    for (const node of walk(asNode(this), ({ uuid }) => !nodes[uuid])) {
      const json = { uuid: node.uuid, type: node.type, meta: tables };
      node.serialize(json);
      const { meta, ...data } = json;
      nodes[node.uuid] = data;
    }
    if (!isRoot) return nodes[this.uuid];
    const result = { ...nodes[this.uuid], metadata: { version: 4.7, type: 'Node' } };
    delete nodes[this.uuid];
    for (const [key, table] of Object.entries(tables)) {
      if (Object.keys(table).length) result[key] = Object.values(table);
    }
    return result;
  }

  /** Sends the `dispose` event, on which renderers free what they hold for the node. */
  dispose() {
    this.dispatchEvent({ type: 'dispose' });
  }
}

/** The base class of all nodes. */
export const Node = /** @type {NodeConstructor} */ (/** @type {unknown} */ (NodeBase));

/**
 * A node whose result has the shader type `T`. Without `T` it may have any type.
 *
 * @template {NodeType} [T='unknown']
 * @typedef {TypedNode<T>} Node
 */

/** @param {NodeBase} node */
function asNode(node) {
  return /** @type {Node} */ (node);
}

/** An operator, built-in function or statement, applied to its arguments. */
export class OperationNode extends Node {
  static get type() {
    return 'OperationNode';
  }

  /**
   * @param {string} [op]
   * @param {unknown[]} [args]
   * @param {string} [detail]
   * @param {Rule} [rule]
   */
  constructor(op = '', args = [], detail = '', rule) {
    super();
    /** The name of the operation, such as `add`. */
    this.op = op;
    /** @internal The operands: nodes, or values that stand for constants. */
    this.args = args;
    /** @internal What else the operation needs, such as the letters of a swizzle. */
    this.detail = detail;
    /** @internal Rare operations bring their rule, so that other bundles can leave it out. */
    this._rule = rule;
  }

  /** Always `true`, for type checks. */
  get isOperationNode() {
    return true;
  }

  /** Whether it is an operator, such as `+`. */
  get isOperatorNode() {
    return Object.hasOwn(OPERATORS, this.op);
  }

  /** Whether it calls a built-in function. */
  get isMathNode() {
    return FUNCTIONS.split(' ').includes(this.op);
  }

  /** Whether it declares a variable. */
  get isVarNode() {
    return this.op === 'var' || this.op === 'const';
  }

  /** Whether it is a varying. */
  get isVaryingNode() {
    return this.op === 'varying';
  }

  /**
   * Chooses how a varying is interpolated. WebGL2 has neither `linear` nor `sample`.
   *
   * @param {'perspective' | 'linear' | 'flat'} type
   * @param {'center' | 'centroid' | 'sample' | 'first' | 'either' | null} [sampling]
   */
  setInterpolation(type, sampling) {
    this.detail = sampling ? `${type}, ${sampling}` : type;
    return this;
  }

  /**
   * @param {NodeBuilder} builder
   * @returns {Node}
   */
  getShared(builder) {
    // A property has no operands: its name is all that tells it from another.
    if (!this.global || this.args.length || !this.name) return this;
    return builder._graph.share(`${this.op} ${this.name}`, this);
  }

  /** @returns {Node} */
  getScope() {
    const [owner] = this.args;
    return /^(swizzle|element|member)$/.test(this.op) && isNode(owner) ? owner.getScope() : this;
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    json.op = this.op;
    if (this.detail) json.detail = this.detail;
    if (this.args.every(isNode)) return;
    json.constants = this.args.map((arg) =>
      isNode(arg) ? null : valueToJSON(/** @type {PlainValue} */ (arg)),
    );
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    this.args = [];
    super.deserialize(json);
    this.op = json.op;
    this.detail = json.detail ?? '';
    // A property has no operands, and is shared by name.
    this.global = /^(property|varying)$/.test(this.op) && !json.inputNodes && !json.constants;
    /** @type {(ValueJSON | null)[]} */ (json.constants)?.forEach((constant, i) => {
      if (constant !== null) this.args[i] = valueFromJSON(constant);
    });
  }
}

/**
 * @param {string} op
 * @param {unknown[]} args
 * @param {string} [detail]
 * @param {Rule} [rule]
 * @returns {Node<any>}
 */
export function operation(op, args, detail, rule) {
  return new OperationNode(op, args, detail, rule);
}
