// WGSL's expressions have no side effects and no `?:`, so those become statements ahead of the rest.
import { isOutput } from '../check/calls.js';
import { bindCall } from '../link/samplers.js';
import { printBuiltIn } from './builtIns.js';
import { printBinary, printConstructor, printUnary } from './operators.js';
import { letters, load, placeOf, store } from './places.js';
import { printLookup, printSamplerIndices } from './textures.js';
import { isUniformPart, printUniform } from './uniforms.js';

/** @import { Expression, Variable } from '../tree.js' */
/** @import { Field } from '../types.js' */
/** @import { Place } from './places.js' */
/** @import { Printer } from './Printer.js' */

/**
 * Does the work of `Printer#value` for all but constants.
 *
 * @param {Printer} printer
 * @param {Expression} node
 * @returns {string}
 */
export function printExpression(printer, node) {
  if (isUniformPart(node)) return printUniform(printer, node);
  const { args } = node;
  switch (node.op) {
    case 'field':
      return `${printer.value(args[0])}.g_${/** @type {Field} */ (node.detail).name}`;
    case 'swizzle':
      return `${printer.value(args[0])}.${letters(/** @type {number[]} */ (node.detail))}`;
    case 'index': {
      const [base, index] = printer.values(args);
      return `${base}[${index}]`;
    }
    case 'unary':
      return printUnary(printer, node);
    case 'binary':
      return printBinary(printer, node.text, args, printer.values(args));
    case 'logical':
      return printLogical(printer, node);
    case 'choice':
      return printChoice(printer, node);
    case 'assign':
    case 'postfix':
      return printAssignment(printer, node, true);
    case 'sequence':
      for (const arg of args.slice(0, -1)) printEffects(printer, arg);
      return printer.save(printer.value(args[args.length - 1]));
    case 'construct':
      return printConstructor(printer, node);
    case 'call':
      return printCall(printer, node, true);
    case 'builtIn':
      return printBuiltIn(printer, node);
    case 'lookup':
      return printLookup(printer, node);
    default:
      return printer.nameOf(/** @type {Variable} */ (node.variable));
  }
}

/**
 * Prints an expression whose value is not needed.
 *
 * @param {Printer} printer
 * @param {Expression} node
 */
export function printEffects(printer, node) {
  const { op } = node;
  if (!node.effects) return;
  if (op === 'assign' || op === 'postfix') printAssignment(printer, node, false);
  else if (op === 'call') printCall(printer, node, false);
  else if (op === 'logical' || op === 'choice' || op === 'builtIn') printer.value(node);
  else for (const arg of node.args) printEffects(printer, arg);
}

/**
 * Whether an operand must not run when GLSL skips it.
 *
 * @param {Expression} node
 */
const needsBranch = ({ effects, isCostly }) => effects || isCostly;

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
function printLogical(printer, { args: [left, right], text: operator }) {
  // WGSL would find `false && x` constant, and might then refuse what is computed from it.
  const a = left.value ? printer.save(printer.value(left)) : printer.value(left);
  if (!needsBranch(right)) return `(${a} ${operator} ${printer.value(right)})`;
  const start = printer.lines.length;
  const result = printer.save(a, 'var');
  printer.open(`if ${operator === '||' ? '!' : ''}${result}`);
  const b = printer.value(right);
  const hasStatements = printer.lines.length > start + 2;
  printer.emit(`${result} = ${b};`);
  printer.close();
  if (hasStatements) return result;
  printer.lines.length = start;
  return `(${a} ${operator} ${b})`;
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
function printChoice(printer, { args: [test, yes, no], type }) {
  const condition = printer.value(test);
  if (type.columns === 1 && !needsBranch(yes) && !needsBranch(no)) {
    return `select(${printer.value(no)}, ${printer.value(yes)}, ${condition})`;
  }
  const result = printer.save(`${printer.type(type)}()`, 'var');
  printer.open(`if ${condition}`);
  printer.emit(`${result} = ${printer.value(yes)};`);
  printer.reopen('else');
  printer.emit(`${result} = ${printer.value(no)};`);
  printer.close();
  return result;
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 * @param {boolean} isRead Whether its value is needed.
 */
function printAssignment(printer, { op, text: operator, args }, isRead) {
  const place = placeOf(printer, args[0]);
  const givesOld = isRead && op === 'postfix';
  let old = load(place);
  if (operator && (givesOld || args[1].effects)) old = printer.save(old);
  let value = printer.value(args[1]);
  if (operator) value = printBinary(printer, operator, args, [old, value]);
  if (isRead && !givesOld) value = printer.save(value);
  store(printer, place, value);
  return givesOld ? old : value;
}

/**
 * An `out` or `inout` argument is copied to a variable of its own and back, as GLSL defines it. So
 * swizzles work, and no two pointers are aliases, which WGSL refuses.
 *
 * @param {Printer} printer
 * @param {Expression} node
 * @param {boolean} isRead
 */
function printCall(printer, node, isRead) {
  const copy = bindCall(node, printer.bindings);
  const last = node.args.findLastIndex((arg) => arg.effects);
  /** @type {[Place, string][]} */
  const outputs = [];
  /** @type {string[]} */
  const texts = [];
  node.args.forEach((arg, i) => {
    if (isOutput(copy.func.parameters[i])) {
      const place = placeOf(printer, arg);
      const name = printer.save(load(place), 'var');
      outputs.push([place, name]);
      texts.push(`&${name}`);
      return;
    }
    if (arg.type.samplers > 0) texts.push(...printSamplerIndices(printer, arg));
    if (arg.type.components === 0) return;
    const text = printer.value(arg);
    texts.push(i < last && !arg.value ? printer.save(text) : text);
  });
  let text = `${printer.request(copy)}(${texts.join(', ')})`;
  if (!isRead) printer.emit(`${text};`);
  else if (node.effects) text = printer.save(text);
  for (const [place, name] of outputs) store(printer, place, name);
  return text;
}
