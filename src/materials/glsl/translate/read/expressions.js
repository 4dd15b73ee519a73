// Parses expressions (GLSL ES 3.00, chapter 9). Each is checked as soon as it is read.
import { call, construct } from '../check/calls.js';
import * as make from '../check/expressions.js';
import { numbersOf } from '../check/fold.js';
import { fail } from '../faults.js';
import { precedenceOf } from '../operators.js';
import { arrayType, aType, BOOL, FLOAT, INT, UINT, VOID } from '../types.js';
import { integerValue } from './tokens.js';

/** @import { Expression } from '../tree.js' */
/** @import { Type } from '../types.js' */
/** @import { Reader } from './Reader.js' */
/** @import { Token } from './tokens.js' */

const FLOAT_LITERAL = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)(f?)$/i;

/**
 * Reads an expression that may hold commas.
 *
 * @param {Reader} reader
 * @returns {Expression}
 */
export function readExpression(reader) {
  const first = readAssignment(reader);
  if (reader.token.text !== ',') return first;
  const parts = [first];
  while (reader.accept(',')) parts.push(readAssignment(reader));
  return make.sequence(reader, parts, first.line);
}

/**
 * Reads an expression up to a comma.
 *
 * @param {Reader} reader
 * @returns {Expression}
 */
export function readAssignment(reader) {
  reader.enterBracket();
  let result = readOperation(reader, 1);
  const { text, line } = reader.token;
  if (text === '?') {
    reader.next();
    const yes = readExpression(reader);
    reader.expect(':');
    result = make.choice(result, yes, readAssignment(reader), line);
  } else if (text[text.length - 1] === '=') {
    // Comparisons are already read, so this is an assignment.
    reader.next();
    result = make.assignment(reader, text.slice(0, -1), result, readAssignment(reader), line);
  }
  reader.brackets--;
  return result;
}

/**
 * @param {Reader} reader
 * @param {number} lowest
 * @returns {Expression}
 */
function readOperation(reader, lowest) {
  let left = readUnary(reader);
  for (let precedence; (precedence = precedenceOf(reader.token.text)) >= lowest;) {
    const { text, line } = reader.next();
    left = make.binary(reader, text, left, readOperation(reader, precedence + 1), line);
  }
  return left;
}

/**
 * @param {Reader} reader
 * @returns {Expression}
 */
function readUnary(reader) {
  const { kind, text, line } = reader.token;
  if (kind !== 'mark' || text === '(' || !/^([-+!~]|\+\+|--)$/.test(text)) {
    return readSuffixes(reader, readPrimary(reader));
  }
  reader.next();
  reader.enterBracket();
  const operand = readUnary(reader);
  reader.brackets--;
  if (text.length === 1) return make.unary(reader, text, operand, line);
  return make.increment(reader, 'assign', text, operand, line);
}

/**
 * @param {Reader} reader
 * @param {Expression} base
 */
function readSuffixes(reader, base) {
  for (;;) {
    const { text, line } = reader.token;
    if (text === '.') {
      reader.next();
      if (reader.token.kind !== 'name') reader.unexpected('the name of a field');
      const name = reader.next().text;
      const isLength = name === 'length' && reader.accept('(');
      base = isLength ? readLength(reader, base, line) : make.member(base, name, line);
    } else if (text === '[') {
      reader.next();
      base = make.element(reader, base, readExpression(reader), line);
      reader.expect(']');
    } else if (text === '++' || text === '--') {
      base = make.increment(reader, 'postfix', reader.next().text, base, line);
    } else return base;
  }
}

/**
 * @param {Reader} reader
 * @param {Expression} base
 * @param {number} line
 */
function readLength(reader, base, line) {
  reader.needs300('length()', line);
  reader.expect(')');
  if (base.type.kind !== 'array') fail(line, `${aType(base.type)} has no length().`);
  const length = make.constant(INT, base.type.length, line);
  return base.effects ? make.node('sequence', INT, line, [base, length]) : length;
}

/**
 * @param {Reader} reader
 * @returns {Expression}
 */
function readPrimary(reader) {
  const { kind, text, line } = reader.token;
  if (kind === 'number') return readNumber(reader, reader.next());
  if (reader.accept('(')) {
    const inner = readExpression(reader);
    reader.expect(')');
    return inner;
  }
  if (text === 'true' || text === 'false') {
    return make.constant(BOOL, Number(reader.next().text === 'true'), line);
  }
  if (kind !== 'name' || reader.isKeyword(text)) reader.unexpected('a value');
  reader.next();

  const meaning = reader.find(text);
  const named = meaning?.is === 'struct' ? meaning.type : !meaning && reader.basicType(text);
  if (named) {
    const type = readArraySuffix(reader, named);
    if (type !== named) reader.needs300('an array constructor', line);
    reader.expect('(');
    return construct(type, readArguments(reader), line);
  }
  if (reader.accept('(')) return call(reader, text, readArguments(reader), line);
  if (meaning?.is === 'variable') return make.reference(reader, meaning, line);
  if (meaning?.is === 'member') {
    return make.member(make.reference(reader, meaning.block, line), text, line);
  }
  fail(line, `"${text}" is not ${meaning ? 'a variable' : 'declared'}.`);
}

/** @param {Reader} reader */
function readArguments(reader) {
  /** @type {Expression[]} */
  const args = [];
  if (reader.peek(1).text === ')') reader.accept('void');
  if (reader.accept(')')) return args;
  do args.push(readAssignment(reader));
  while (reader.accept(','));
  reader.expect(')');
  return args;
}

/**
 * @param {Reader} reader
 * @param {Token} token
 */
function readNumber(reader, { text, line }) {
  const float = FLOAT_LITERAL.exec(text);
  if (float) {
    if (float[2]) reader.needs300('the suffix "f"', line);
    return make.constant(FLOAT, Math.fround(Number(float[1])), line);
  }
  const isUnsigned = /u$/i.test(text);
  const value = integerValue(isUnsigned ? text.slice(0, -1) : text);
  if (Number.isNaN(value)) fail(line, `"${text}" is not a number.`);
  if (value > 0xffffffff) fail(line, `${text} does not fit in 32 bits.`);
  if (isUnsigned) reader.needs300('the suffix "u"', line);
  return make.constant(isUnsigned ? UINT : INT, isUnsigned ? value : value | 0, line);
}

/**
 * Reads an integer that must be known when the shader is compiled.
 *
 * @param {Reader} reader
 * @param {string} what
 */
export function readInteger(reader, what) {
  const value = readAssignment(reader);
  if (!value.value || (value.type !== INT && value.type !== UINT)) {
    fail(value.line, `${what} must be a constant integer.`);
  }
  return numbersOf(value)[0];
}

/**
 * Reads `[size]` or `[]`, if that comes next.
 *
 * @param {Reader} reader
 * @param {Type} type
 */
export function readArraySuffix(reader, type) {
  while (reader.accept('[')) {
    const { line } = reader.peek(-1);
    if (type.kind === 'array') fail(line, 'GLSL ES has no arrays of arrays.');
    if (type === VOID) fail(line, 'there is no array of void.');
    let length = 0;
    if (reader.token.text !== ']') {
      length = readInteger(reader, 'the size of an array');
      if (length < 1) fail(line, 'the size of an array must be at least 1.');
    }
    reader.expect(']');
    type = arrayType(type, length, line);
  }
  return type;
}
