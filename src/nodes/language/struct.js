import { createError } from '../../utils/errors.js';
import { spellZero } from '../builder/conversion.js';
import { allocateName } from '../builder/names.js';
import { Node, operation } from '../core/Node.js';
import { arrayParts, plainType, shapeOf } from '../core/typeNames.js';
import { callArguments } from './engineFn.js';
/** @import { NodeBuilder, NodeStruct } from '../builder/NodeBuilder.js' */
/** @import { Rule } from '../builder/NodeData.js' */
/** @import { NodeJSON, NodeValue } from '../core/Node.js' */

/**
 * Makes a value of a struct, from its members in order or by name. Those left out are zero.
 *
 * @typedef {((...members: NodeValue[] | [Record<string, NodeValue>]) => Node<any>)
 *   & { layout: StructTypeNode, isStruct: true }} Struct
 */

/**
 * The type of a struct's member: a name such as `vec3` or `float[4]`, or another struct.
 *
 * @typedef {string | Struct | { type: string | Struct, atomic?: boolean }} MemberType
 */

/**
 * Gives the size and alignment in a storage buffer, in 4-byte words, as WGSL lays types out.
 *
 * @param {string | StructTypeNode} type
 * @returns {{ size: number, alignment: number }}
 */
export function storageLayout(type) {
  /** @type {(value: number, step: number) => number} */
  const roundUp = (value, step) => Math.ceil(value / step) * step;
  if (typeof type !== 'string') {
    let [size, alignment] = [0, 1];
    for (const { name, type: inner } of type.membersLayout) {
      const member = storageLayout(type.structs[name] ?? inner);
      size = roundUp(size, member.alignment) + member.size;
      alignment = Math.max(alignment, member.alignment);
    }
    return { size: roundUp(size, alignment), alignment };
  }
  const array = arrayParts(type);
  if (array) {
    const { size, alignment } = storageLayout(array.element);
    return { size: roundUp(size, alignment) * array.count, alignment };
  }
  const shape = shapeOf(plainType(type));
  if (!shape || shape.scalar === 'bool')
    throw createError('NODE_TYPE', `A buffer cannot hold a ${type}.`);
  const alignment = shape.size === 3 ? 4 : shape.size;
  return { size: shape.isMatrix ? alignment * shape.size : shape.size, alignment };
}

/**
 * The latest struct of each name, for members that give their type by name.
 *
 * @type {Map<string, StructTypeNode>}
 */
const named = /* @__PURE__ */ new Map();

/** The declaration of a struct. */
export class StructTypeNode extends Node {
  static get type() {
    return 'StructTypeNode';
  }

  /**
   * @param {Record<string, MemberType>} [members]
   * @param {string | null} [name]
   */
  constructor(members = {}, name = null) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isStructTypeNode = true;
    this.name = name ?? '';
    /**
     * @internal The members that are structs themselves.
     *
     * @type {Record<string, StructTypeNode>}
     */
    this.structs = {};
    /** The members, in order. */
    this.membersLayout = Object.entries(members).map(([key, given]) => {
      const { type, atomic = false } = typeof given === 'object' ? given : { type: given };
      const inner = typeof type === 'string' ? named.get(type) : type.layout;
      if (inner) this.structs[key] = inner;
      return { name: key, type: inner ? 'struct' : plainType(`${type}`), atomic };
    });
    if (name && !shapeOf(plainType(name))) named.set(name, this);
  }

  /** Gives the 4-byte words that one value takes in a storage buffer, padding included. */
  getLength() {
    return storageLayout(this).size;
  }

  /**
   * Declares the struct in a build, and gives its type there.
   *
   * @param {NodeBuilder} builder
   * @returns {string}
   */
  getNodeType(builder) {
    builder._scopes.dependOnBuild();
    return (builder.getDataFromNode(this, 'vertex').type ??= this.#declare(builder));
  }

  /** @param {NodeBuilder} builder */
  #declare(builder) {
    /** @type {NodeStruct['members']} */
    const members = new Map();
    const names = new Set();
    for (const { name: key, type: given, atomic } of this.membersLayout) {
      const type = Object.hasOwn(this.structs, key)
        ? this.structs[key].getNodeType(builder)
        : given;
      const element = arrayParts(type)?.element ?? type;
      if (!shapeOf(element) && !builder._declarations.structs.has(element)) {
        throw createError('NODE_TYPE', `The member "${key}" has the unknown type "${type}".`);
      }
      const name = allocateName(
        key,
        (other) => names.has(other),
        new Map(),
        builder._names.reserved,
      );
      names.add(name);
      members.set(key, { name, type, isAtomic: atomic });
    }
    if (members.size === 0) throw createError('NODE_TYPE', 'A struct needs at least one member.');
    const name = builder._names.global(this.name || 'Struct');
    const type =
      /^\w+$/.test(this.name) &&
      !shapeOf(this.name) &&
      !builder._declarations.structs.has(this.name)
        ? this.name
        : name;
    builder._declarations.structs.set(type, { name, members });
    return type;
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    json.members = this.membersLayout.map((member) => ({ ...member }));
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    this.membersLayout = json.members;
  }
}

/**
 * The operands are the type and then the members; a type again stands for one that was left out.
 *
 * @type {Rule}
 */
export const STRUCT = {
  resolve(data, builder) {
    const [{ type }, ...given] = data.inputs;
    const members = builder._declarations.membersOf(type);
    data.operands = members.map((member, i) =>
      given[i].node === data.node.args[0] ? member.type : '',
    );
    data.inputs = given.filter((input, i) => !data.operands[i]);
    data.wants = members.filter((member, i) => !data.operands[i]).map((member) => member.type);
    return type;
  },
  code(args, { operands, type }, builder) {
    let at = 0;
    const parts = operands.map((zeroed) => (zeroed ? spellZero(builder, `${zeroed}`) : args[at++]));
    return `${builder.getType(type)}(${parts.join(', ')})`;
  },
};

/**
 * Declares a struct, whose members are read and assigned with `get()`.
 *
 * @example
 * import { struct, vec3 } from 'trefoil3d/tsl';
 *
 * const Sphere = struct({ center: 'vec3', radius: 'float' });
 * const radius = Sphere(vec3(0), 2).get('radius');
 * @param {Record<string, MemberType>} members
 * @param {string | null} [name]
 * @returns {Struct}
 */
export function struct(members, name) {
  const layout = new StructTypeNode(members, name);
  const keys = Object.keys(members);
  /** @param {unknown[]} args */
  const create = (...args) => {
    const given = callArguments(args);
    const stray = Array.isArray(given)
      ? given.length > keys.length && 'more'
      : Object.keys(given).find((key) => !keys.includes(key));
    if (stray)
      throw createError('NODE_TYPE', `The struct has (${keys.join(', ')}), but got ${stray}.`);
    const values = keys.map((key, i) => (Array.isArray(given) ? given[i] : given[key]) ?? layout);
    return operation('struct', [layout, ...values], '', STRUCT);
  };
  return Object.assign(create, { layout, isStruct: /** @type {const} */ (true) });
}
