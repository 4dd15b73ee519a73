// The third stage: writes the code, again without recursion.
//
// A value that is used several times is computed at its first use and kept. It is declared in the
// block that covers all its uses, unless it reads a variable that changes: then it stays where it
// is, and a use outside that block computes it anew.

import { convert, spellNumber } from './conversion.js';
/** @import { CodeMethods } from './CodeMethods.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { Block, NodeData } from './NodeData.js' */

/** Longer code goes into a variable, which also keeps expressions within what compilers nest. */
const MAX_LENGTH = 90;

/**
 * @param {Block} block
 * @param {string} text
 */
export function addLine(block, text) {
  block.lines.push('  '.repeat(block.depth) + text);
}

/**
 * @param {Block} a
 * @param {Block} b
 */
export function deeper(a, b) {
  return a.depth > b.depth ? a : b;
}

/**
 * The open block that covers all uses of a value.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 */
export function homeOf(builder, { scope }) {
  return scope?.block?.isOpen ? scope.block : builder._scopes.unit.block;
}

/**
 * Keeps a value under a name.
 *
 * @param {CodeMethods} builder
 * @param {string} type
 * @param {string} code
 */
export function keep(builder, type, code, block = builder._scopes.unit.block, label = '') {
  const name = builder._names.local(label);
  addLine(block, `${builder._dialect.constant(type, name)} = ${code};`);
  return name;
}

/**
 * Declares a function of the engine's own, and gives its name.
 *
 * @param {CodeMethods} builder
 * @param {string} name Starts with `tf_`.
 * @param {string} type
 * @param {Record<string, string>} parameters
 * @param {string} body
 */
export function helper(builder, name, type, parameters, body) {
  const inputs = Object.entries(parameters).map(([label, kind]) => [kind, label]);
  const head = builder._dialect.signature(name, type, inputs);
  builder._scopes.unit.needs.set(name, `${head} {\n  ${body}\n}`);
  return name;
}

/**
 * Turns a constant argument into one that the compiler does not work out.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @param {number} index
 */
export function unfold(builder, data, index) {
  data.floor = deeper(homeOf(builder, data), data.floor);
  data.args[index] = keep(builder, data.wants[index], data.args[index], data.floor);
  data.isConstant = false;
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @param {Block} root
 */
function enter(builder, data, root) {
  data.args = new Array(data.inputs.length);
  data.cursor = 0;
  data.floor = data.rule.isPinned ? builder._scopes.unit.block : root;
  data.isHeld = data.isVariable = false;
  data.isSimple = data.isConstant = true;
  data.rule.enter?.(data, builder);
}

/**
 * Decides whether finished code is kept in a variable.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @param {string} code
 * @param {boolean} isShared Whether further uses must not compute it again.
 */
function finish(builder, data, code, isShared) {
  if (data.type === 'void') {
    if (code && !data.rule.isStatement) {
      addLine(builder._scopes.unit.block, `${code};`);
      data.floor = builder._scopes.unit.block;
      data.isHeld = true;
      code = '';
    }
  } else if (!data.isVariable) {
    const isLong = code.length > MAX_LENGTH && !(data.isView && data.isWritten);
    if (isLong || (isShared && !data.isSimple)) {
      data.floor = deeper(homeOf(builder, data), data.floor);
      code = keep(builder, data.type, code, data.floor, data.node?.name);
      data.isHeld = data.isSimple = true;
      data.isLoose = data.isConstant = false;
    }
  }
  data.code = code;
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data All of its arguments are written.
 */
function leave(builder, data) {
  const { rule, args, inputs, isView } = data;
  if (rule.folds && data.isConstant) unfold(builder, data, 0);
  if (!inputs.length && rule.isName) data.isConstant = false;
  const isSimple = isView ? data.isSimple : Boolean(rule.isName);
  data.isLoose = Boolean(rule.isInfix);
  const code = rule.code ? rule.code(args, data, builder) : '';
  data.isSimple = isSimple || data.isConstant || data.isVariable;
  if (isView && inputs.length === 1 && inputs[0].isHeld && !inputs[0].isWritten) data.isHeld = true;
  return code;
}

/**
 * Runs a node's own `build()` or `generate()`.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 */
function runCustom(builder, data) {
  const { context } = builder._scopes;
  builder._scopes.context = data.context;
  const code = `${data.node[data.plain ? 'build' : 'generate'](builder, data.type) ?? ''}`;
  builder._scopes.context = context;
  data.floor = builder._scopes.unit.block;
  data.isSimple = /^[\w.]*$/.test(code);
  data.isLoose = !data.isSimple;
  data.isHeld = data.isConstant = data.isVariable = false;
  finish(builder, data, code, data.uses > 1 && 'isTempNode' in data.node);
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} input
 * @param {string} type
 * @param {boolean} [isTight]
 */
function codeAs(builder, input, type, isTight) {
  if (input.value !== undefined && !input.isWritten) return spellNumber(builder, input.value, type);
  if (type !== input.type) return convert(builder, input.code, input.type, type, input.isLoose);
  return isTight && input.isLoose ? `(${input.code})` : input.code;
}

/** @param {NodeData} data */
function isReady(data) {
  return data.isHeld ? data.floor.isOpen : data.value !== undefined && !data.isWritten;
}

/**
 * Writes what a node's rule says, leaving the result to the caller.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} root
 */
export function generateByRule(builder, root) {
  const unit = builder._scopes.unit;
  let top = unit.block;
  while (top.parent) top = top.parent;
  const path = [root];
  /** @type {NodeData | null} */
  let done = null;
  enter(builder, root, top);
  for (;;) {
    const data = path[path.length - 1];
    const { args, inputs, cursor } = data;
    if (cursor === inputs.length) {
      const code = leave(builder, data);
      if (data === root) return code;
      finish(builder, data, code, isShared(data));
      done = /** @type {NodeData} */ (path.pop());
      continue;
    }
    const input = inputs[cursor];
    if (input !== done && !isReady(input)) {
      if (input.children) runCustom(builder, input);
      else {
        enter(builder, input, top);
        path.push(input);
        continue;
      }
    }
    done = null;
    const type = cursor < data.wants.length ? data.wants[cursor] : input.type;
    args[data.cursor++] = codeAs(builder, input, type, data.rule.isTight);
    if (input.value !== undefined && !input.isWritten) continue;
    const changes = input.isVariable && input.isWritten;
    data.floor = changes ? unit.block : deeper(input.floor, data.floor);
    data.isSimple &&= input.isSimple;
    data.isConstant &&= input.isConstant;
  }
}

/** @param {NodeData} data */
function isShared({ rule, uses, isView, isPromoted }) {
  return Boolean(rule.hasEffect || rule.isScope) || (uses > 1 && !isView && !isPromoted);
}

/**
 * Writes the lines that a value needs, and gives its code.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 */
export function generate(builder, data, type = data.type, isTight = false) {
  if (!isReady(data)) {
    if (data.children) runCustom(builder, data);
    else finish(builder, data, generateByRule(builder, data), isShared(data));
  }
  return type === 'void' ? '' : codeAs(builder, data, type, isTight);
}
