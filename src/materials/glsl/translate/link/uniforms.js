// Matches the uniforms of the two stages, and lays them out.
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { aType } from '../types.js';
import { leavesOf, strideOf } from './layout.js';

/** @import { UniformRoot } from '../interface.js' */
/** @import { Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */
/** @import { Reached } from './reach.js' */

/** @type {WeakMap<Type, Type>} */
const twins = /* @__PURE__ */ new WeakMap();

/**
 * Whether a type of the vertex stage is a type of the fragment stage.
 *
 * @param {Type} a
 * @param {Type} b
 * @returns {boolean}
 */
function isSameType(a, b) {
  if (a === b || twins.get(a) === b) return true;
  if (a.name !== b.name || a.kind !== b.kind || a.fields.size !== b.fields.size) return false;
  if (a.kind === 'array') return isSameType(a.element, b.element);
  for (const { name, type, index, rowMajor } of a.fields.values()) {
    const other = b.fields.get(name);
    if (other?.index !== index || other.rowMajor !== rowMajor) return false;
    if (!isSameType(type, other.type)) return false;
  }
  twins.set(a, b);
  return true;
}

/**
 * @param {Variable} first In the vertex stage.
 * @param {Variable} second
 */
export function checkSameType(first, { name, type, line }) {
  if (isSameType(first.type, type)) return;
  const other = first.type.name === type.name ? 'has other fields' : `is ${aType(first.type)}`;
  fail(line, `"${name}" is ${aType(type)} here, but ${other} in the vertex shader.`);
}

/**
 * Names a uniform, or an element of an array of blocks, in `Uniforms#roots`.
 *
 * @param {Variable} variable
 * @param {number} [index]
 */
export function rootKey({ name, type }, index) {
  const { element } = type;
  if (!element.isBlock) return name;
  return index === undefined ? `block ${element.name}` : `block ${element.name}[${index}]`;
}

export class Uniforms {
  constructor() {
    /** @type {Map<string, Variable>} */
    this.declared = new Map();
    /** @type {Map<string, UniformRoot>} */
    this.roots = new Map();
    this.leaves = 0;
  }

  /** @param {Reached} unit */
  add({ globals, used, stage }) {
    for (const variable of globals) {
      if (variable.storage !== 'uniform') continue;
      const earlier = this.declared.get(rootKey(variable));
      if (earlier) checkSameType(earlier, variable);
      else this.declared.set(rootKey(variable), variable);

      const { element, length, components } = variable.type;
      if (!used.has(variable) || components === 0) continue;
      const indices = element.isBlock && length ? Array(length).keys() : [undefined];
      for (const index of indices) this.rootOf(variable, index).stages.push(stage);
    }
  }

  /**
   * @param {Variable} variable
   * @param {number} [index]
   */
  rootOf(variable, index) {
    const key = rootKey(variable, index);
    let root = this.roots.get(key);
    if (root) return root;
    const { element } = variable.type;
    const { isBlock } = element;
    const type = isBlock ? element : variable.type;
    // A block without an instance name is a variable with the block's own name.
    const prefix = !isBlock ? variable.name : variable.name === element.name ? '' : element.name;
    const leaves = leavesOf(prefix, type);
    if ((this.leaves += leaves.length) > LIMITS.uniformLeaves) {
      failLimit(variable.line, LIMITS.uniformLeaves, 'uniforms');
    }
    const name = key.replace('block ', '');
    root = { name, isBlock, rows: strideOf(type, false) / 4, stages: [], leaves };
    this.roots.set(key, root);
    return root;
  }
}
