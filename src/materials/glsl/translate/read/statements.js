// Parses statements (GLSL ES 3.00, chapter 6). Each function appends to the list `out`.
import { checkCondition, reference } from '../check/expressions.js';
import { numbersOf } from '../check/fold.js';
import { storageOf } from '../check/storage.js';
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { aType, INT, UINT, VOID } from '../types.js';
import { readExpression } from './expressions.js';
import { readPrecision, readQualifiers, readType, slotOf } from './specifiers.js';
import { readVariable, readVariables } from './variables.js';

/** @import { Branch, Clause, Expression, Func, Statement } from '../tree.js' */
/** @import { Reader } from './Reader.js' */

/**
 * Reads statements up to and with the closing brace.
 *
 * @param {Reader} reader
 * @param {Statement[]} out
 */
export function readUntilBrace(reader, out) {
  while (!reader.accept('}')) {
    if (reader.token.kind === 'end') reader.expect('}');
    readStatement(reader, out);
  }
  return out;
}

/** @param {Reader} reader */
function enterBlock(reader) {
  if (++reader.blocks > LIMITS.blocks) failLimit(reader.token.line, LIMITS.blocks, 'nested blocks');
}

/**
 * Reads a block, or one statement in its place.
 *
 * @param {Reader} reader
 * @param {Statement[]} out
 * @param {boolean} [hasScope] The body of `for` and `while` shares the scope of their head.
 */
function readBody(reader, out, hasScope = true) {
  enterBlock(reader);
  if (hasScope) reader.openScope();
  if (reader.accept('{')) readUntilBrace(reader, out);
  else readStatement(reader, out);
  if (hasScope) reader.closeScope();
  reader.blocks--;
  return out;
}

/**
 * @param {Reader} reader
 * @param {Statement[]} out
 */
function readStatement(reader, out) {
  const { text, line } = reader.token;
  switch (text) {
    case '{':
      return void readBody(reader, out);
    case 'if':
      return readIf(reader, out);
    case 'for':
    case 'while':
    case 'do':
      return readLoop(reader, out);
    case 'switch':
      return readSwitch(reader, out);
    case 'return':
      return readReturn(reader, out);
    case 'precision':
      reader.next();
      return readPrecision(reader);
    case 'break':
    case 'continue':
    case 'discard':
      if (text === 'discard') {
        if (reader.stage === 'vertex') fail(line, 'a vertex shader cannot discard.');
        const func = /** @type {Func} */ (reader.func);
        func.effects = func.discards = true;
      } else if (reader.loops === 0 && (text === 'continue' || reader.switches === 0)) {
        fail(line, `this "${text}" is not in a loop.`);
      }
      reader.next();
      reader.expect(';');
      return void out.push({ op: text, line });
    default:
      return readSimple(reader, out);
  }
}

/** @param {Reader} reader */
function startsDeclaration(reader) {
  const { kind, text } = reader.token;
  if (kind !== 'name') return false;
  const after = reader.peek(1);
  // Two names in a row are a declaration, even if the first is an unknown type.
  if (after.kind === 'name' || text === 'struct' || slotOf(reader, text)) return true;
  if (!reader.typeNamed(text)) return false;
  let ahead = 1;
  if (after.text === '[') {
    for (let open = 0; ahead === 1 || open > 0; ahead++) {
      const token = reader.peek(ahead);
      if (token.kind === 'end') break;
      open += token.text === '[' ? 1 : token.text === ']' ? -1 : 0;
    }
  }
  return reader.peek(ahead).text !== '(';
}

/**
 * Reads a declaration or an expression, and the semicolon.
 *
 * @param {Reader} reader
 * @param {Statement[]} out
 */
function readSimple(reader, out) {
  if (reader.accept(';')) return;
  const { line } = reader.token;
  if (startsDeclaration(reader)) {
    const qualifiers = readQualifiers(reader);
    const type = readType(reader, qualifiers, true);
    if (reader.peek(1).text === '(') fail(line, 'a function cannot be declared in a function.');
    readVariables(reader, qualifiers, type, out);
  } else {
    out.push({ op: 'evaluate', line, value: readExpression(reader) });
    reader.expect(';');
  }
}

/** @param {Reader} reader */
function readBracketed(reader) {
  reader.expect('(');
  const value = readExpression(reader);
  reader.expect(')');
  return value;
}

/**
 * A chain of `else if` is one statement, so that its length is no depth.
 *
 * @param {Reader} reader
 * @param {Statement[]} out
 */
function readIf(reader, out) {
  const { line } = reader.next();
  /** @type {Branch[]} */
  const branches = [];
  let hasElse;
  do {
    branches.push({ test: checkCondition(readBracketed(reader)), body: readBody(reader, []) });
    hasElse = reader.accept('else');
  } while (hasElse && reader.accept('if'));
  out.push({ op: 'if', line, branches, otherwise: hasElse ? readBody(reader, []) : [] });
}

/**
 * Reads the condition of a loop, which may declare a variable.
 *
 * @param {Reader} reader
 * @param {Statement[]} before
 */
function readTest(reader, before) {
  if (!startsDeclaration(reader)) return checkCondition(readExpression(reader));
  const { line } = reader.token;
  const qualifiers = readQualifiers(reader);
  const type = readType(reader, qualifiers);
  if (reader.peek(1).text !== '=') fail(line, 'a variable in a condition needs a value.');
  const variable = readVariable(
    reader,
    qualifiers,
    storageOf(reader, qualifiers, line),
    type,
    before,
  );
  return checkCondition(reference(reader, variable, line));
}

/**
 * @param {Reader} reader
 * @param {Statement[]} out
 */
function readLoop(reader, out) {
  const { text, line } = reader.next();
  /** @type {Statement[]} */
  const before = [];
  /** @type {Expression | null} */
  let test = null;
  let step = null;
  reader.openScope();
  if (text !== 'do') {
    reader.expect('(');
    if (text === 'for') readSimple(reader, out);
    if (text === 'while' || reader.token.text !== ';') test = readTest(reader, before);
    if (text === 'for') {
      reader.expect(';');
      if (reader.token.text !== ')') step = readExpression(reader);
    }
    reader.expect(')');
  }
  reader.loops++;
  const body = readBody(reader, [], text === 'do');
  reader.loops--;
  reader.closeScope();
  if (text === 'do') {
    reader.expect('while');
    test = checkCondition(readBracketed(reader));
    reader.expect(';');
  }
  out.push({ op: 'loop', line, before, test, testsLast: text === 'do', step, body });
}

/**
 * @param {Reader} reader
 * @param {Statement[]} out
 */
function readSwitch(reader, out) {
  reader.needs300('"switch"');
  const { line } = reader.next();
  const value = readBracketed(reader);
  if (value.type !== INT && value.type !== UINT) {
    fail(line, `a switch needs an integer, not ${aType(value.type)}.`);
  }
  reader.expect('{');
  enterBlock(reader);
  reader.openScope();
  reader.switches++;
  /** @type {Clause[]} */
  const clauses = [];
  const seen = new Set();
  let isAfterLabel = false;
  while (!reader.accept('}')) {
    const { text, line } = reader.token;
    if (text === 'case' || text === 'default') {
      const given = reader.next().text === 'case' ? readExpression(reader) : null;
      if (given && (!given.value || given.type !== value.type)) {
        fail(line, `this case must be a constant ${value.type.name}.`);
      }
      const label = given && numbersOf(given)[0];
      if (seen.has(label)) fail(line, `the switch already has this ${text}.`);
      if (seen.add(label).size > LIMITS.cases) failLimit(line, LIMITS.cases, 'cases in a switch');
      reader.expect(':');
      if (!isAfterLabel) clauses.push({ labels: [], body: [] });
      clauses[clauses.length - 1].labels.push(label);
      isAfterLabel = true;
    } else {
      if (clauses.length === 0) reader.unexpected('"case" or "default"');
      readStatement(reader, clauses[clauses.length - 1].body);
      isAfterLabel = false;
    }
  }
  if (isAfterLabel) fail(reader.peek(-1).line, 'the last case of a switch needs a statement.');
  reader.switches--;
  reader.closeScope();
  reader.blocks--;
  out.push({ op: 'switch', line, value, clauses });
}

/**
 * @param {Reader} reader
 * @param {Statement[]} out
 */
function readReturn(reader, out) {
  const { line } = reader.next();
  const { name, type } = /** @type {Func} */ (reader.func);
  const value = reader.token.text === ';' ? null : readExpression(reader);
  if (value && type === VOID) fail(line, `"${name}" is void, so it cannot return a value.`);
  if ((value?.type ?? VOID).key !== type.key) {
    fail(
      line,
      `"${name}" must return ${aType(type)}, not ${value ? aType(value.type) : 'nothing'}.`,
    );
  }
  reader.expect(';');
  reader.hasReturned = true;
  out.push({ op: 'return', line, value });
}
