// Operators and constructors. Every operation is printed in brackets, so WGSL's stricter rules of
// precedence and its templates never come into play.
import { arrange, convert, isProduct, numbersOf } from '../check/fold.js';
import { BOOL, numeric } from '../types.js';
import { vectorName } from './Module.js';

/** @import { Expression } from '../tree.js' */
/** @import { Type } from '../types.js' */
/** @import { Printer } from './Printer.js' */

/**
 * @param {number} count
 * @param {(index: number) => string} write
 * @param {string} [separator]
 */
export function repeat(count, write, separator = ', ') {
  return Array.from({ length: count }, (unused, i) => write(i)).join(separator);
}

/**
 * Makes a scalar a vector.
 *
 * @param {string} text
 * @param {Type} type
 * @param {number} size
 */
export function widen(text, type, size) {
  return type.size < size ? `${vectorName(type.kind, size)}(${text})` : text;
}

/**
 * Applies an operator to each column of a matrix and of another matrix or a scalar.
 *
 * @param {Printer} printer
 * @param {string} operator
 * @param {Type[]} types
 * @param {string[]} args
 */
export function byColumns(printer, operator, types, args) {
  const result = types[0].columns > 1 ? types[0] : types[1];
  const label = ['add', 'subtract', 'multiply', 'divide']['+-*/'.indexOf(operator)];
  return printer.callHelper(label, result, types, args, () => {
    /** @param {number} i */
    const column = (i) =>
      types.map(({ columns }, k) => 'ab'[k] + (columns > 1 ? `[${i}]` : '')).join(` ${operator} `);
    return `return ${printer.type(result)}(${repeat(result.columns, column)});`;
  });
}

/**
 * @param {Printer} printer
 * @param {Type} type
 * @param {string} a
 * @param {string} b
 * @returns {string}
 */
function printEqual(printer, type, a, b) {
  if (type.columns === 1) return `${type.size > 1 ? 'all' : ''}(${a} == ${b})`;
  return printer.callHelper('equal', BOOL, [type, type], [a, b], () => {
    /** @type {(part: Type, step: string) => string} */
    const check = (part, step) =>
      `if !${printEqual(printer, part, `a${step}`, `b${step}`)} { return false; }`;
    if (type.kind === 'struct') {
      const checks = [...type.fields.values()].map((field) =>
        check(field.type, `.g_${field.name}`),
      );
      return `${checks.join(' ')} return true;`;
    }
    const part = type.length ? type.element : numeric('f32', type.size);
    const count = type.length || type.columns;
    return `for (var i = 0; i < ${count}; i++) { ${check(part, '[i]')} } return true;`;
  });
}

/**
 * @param {Printer} printer
 * @param {string} operator
 * @param {Expression[]} operands
 * @param {string[]} texts What they were printed as.
 */
export function printBinary(printer, operator, [{ type: left }, operand], [a, b]) {
  const right = operand.type;
  switch (operator) {
    case '==':
      return printEqual(printer, left, a, b);
    case '!=':
      return left.size === 1 ? `(${a} != ${b})` : `(!${printEqual(printer, left, a, b)})`;
    case '^^':
      return `(${a} != ${b})`;
    case '<<':
    case '>>': {
      const count = numeric('u32', right.size);
      // WGSL refuses a constant count of 32 or more, and masks one of run time.
      if (operand.value)
        b = printer.literal(
          count,
          numbersOf(operand).map((x) => x & 31),
        );
      else if (right !== count) b = `${printer.type(count)}(${b})`;
      return `(${a} ${operator} ${widen(b, count, left.size)})`;
    }
    case '&':
    case '|':
    case '^':
      return `(${widen(a, left, right.size)} ${operator} ${widen(b, right, left.size)})`;
  }
  const hasMatrix = left.columns > 1 || right.columns > 1;
  if (hasMatrix && operator !== '*' && (operator === '/' || !isProduct(left, right))) {
    return byColumns(printer, operator, [left, right], [a, b]);
  }
  const divides = operator === '/' || operator === '%';
  if (divides && right.kind !== 'f32' && operand.value?.includes(0)) b = printer.save(b);
  return `(${a} ${operator} ${b})`;
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
export function printUnary(printer, { text: operator, type, args }) {
  const a = printer.value(args[0]);
  if (operator === '+') return a;
  if (type.columns > 1) return `(${a} * -1f)`;
  return operator === '-' && type.kind === 'u32' ? `(0u - ${a})` : `(${operator}${a})`;
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
export function printConstructor(printer, { type, args }) {
  const { kind, size, columns, components } = type;
  const name = printer.type(type);
  const texts = printer.values(args);
  const first = args[0].type;
  if (first === type && size > 0) return texts[0];
  const isByColumns = columns > 1 && args.every((arg) => arg.type === numeric(kind, size));
  if (size === 0 || isByColumns) return `${name}(${texts.join(', ')})`;

  /** @type {string[]} */
  const parts = [];
  let missing = components;
  args.forEach((arg, i) => {
    const from = arg.type;
    const isWhole = columns > 1 && from.columns > 1;
    const count = isWhole ? from.components : Math.min(missing, from.components);
    missing -= count;
    /** @type {(text: string, width: number) => string} */
    const cast = (text, width) =>
      from.kind === kind ? text : `${vectorName(kind, width)}(${text})`;
    if (arg.value) {
      for (const x of numbersOf(arg).slice(0, count))
        parts.push(printer.scalar(kind, convert(x, kind)));
    } else if (from.size === 1) parts.push(cast(texts[i], 1));
    else if (columns === 1 && from.columns === 1) {
      parts.push(
        cast(count < from.size ? `${texts[i]}.${'xyz'.slice(0, count)}` : texts[i], count),
      );
    } else {
      const whole = printer.share(texts[i]);
      for (let k = 0; k < count; k++) {
        const column = from.columns > 1 ? `[${Math.floor(k / from.size)}]` : '';
        parts.push(cast(`${whole}${column}.${'xyzw'[k % from.size]}`, 1));
      }
    }
  });
  if (columns === 1) {
    return parts.length === 1 && first.components >= size && first.columns === 1
      ? parts[0]
      : `${name}(${parts.join(', ')})`;
  }
  if (parts.length === 1) parts[0] = printer.share(parts[0]);
  return `${name}(${arrange(type, first, parts, '0f', '1f').join(', ')})`;
}
