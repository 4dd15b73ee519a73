// Parses and checks a whole stage: its global declarations and its functions.
import { builtInResult, hasBuiltIn } from '../check/builtIns.js';
import { declareBuiltInVariables } from '../check/builtInVariables.js';
import { isOutput, signatureOf } from '../check/calls.js';
import { hasLookup } from '../check/lookups.js';
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { aType, VOID } from '../types.js';
import { readArraySuffix } from './expressions.js';
import { preprocess } from './preprocess.js';
import { Reader } from './Reader.js';
import {
  allowOnly,
  checkComplete,
  declareDefaultPrecisions,
  readPrecision,
  readQualifiers,
  readType,
} from './specifiers.js';
import { readUntilBrace } from './statements.js';
import { readBlock, readVariables } from './variables.js';

/** @import { Stage } from '../interface.js' */
/** @import { Func, Unit, Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */

/**
 * @param {Stage} stage
 * @param {string} source
 * @returns {Unit}
 */
export function parse(stage, source) {
  const reader = new Reader(stage, preprocess(source));
  declareBuiltInVariables(reader);
  declareDefaultPrecisions(reader);
  while (reader.token.kind !== 'end') readGlobal(reader);
  const { version, globals, functions, isInvariant, fragData } = reader;
  const main = functions.find(({ name, body }) => name === 'main' && body);
  if (!main) fail(reader.token.line, 'the shader has no function "main".');
  return { stage, version, globals, functions, main, isInvariant, fragData };
}

/** @param {Reader} reader */
function readGlobal(reader) {
  if (reader.accept('precision')) return readPrecision(reader);
  const { text, line } = reader.token;
  if (text === 'invariant' && /^[,;]$/.test(reader.peek(2).text)) return readInvariant(reader);
  const qualifiers = readQualifiers(reader);
  if (qualifiers.storage === 'uniform') {
    if (reader.token.text !== 'struct' && reader.peek(1).text === '{') {
      return readBlock(reader, qualifiers);
    }
    if (reader.version === 300 && reader.accept(';')) {
      allowOnly(qualifiers, ['storage', 'packing', 'order'], 'uniform blocks', line);
      if (qualifiers.order) reader.rowMajor = qualifiers.order === 'row_major';
      return;
    }
  }
  const type = readType(reader, qualifiers, true);
  if (reader.peek(1).text !== '(') return readVariables(reader, qualifiers, type, []);
  allowOnly(qualifiers, ['precision'], 'a function', line);
  readFunction(reader, type);
}

/**
 * WGSL can make only the position invariant, and that is the one that shows.
 *
 * @param {Reader} reader
 */
function readInvariant(reader) {
  reader.next();
  do {
    const { text, line } = reader.next();
    const meaning = reader.find(text);
    const storage = meaning?.is === 'variable' && meaning.storage;
    const isOldInput = storage === 'in' && reader.version === 100 && reader.stage === 'fragment';
    if (storage !== 'out' && !isOldInput)
      fail(line, `"${text}" is no output, so it cannot be invariant.`);
    reader.isInvariant ||= text === 'gl_Position';
  } while (reader.accept(','));
  reader.expect(';');
}

/** @param {Reader} reader */
function readParameters(reader) {
  /** @type {Variable[]} */
  const parameters = [];
  reader.expect('(');
  if (reader.peek(1).text === ')') reader.accept('void');
  if (reader.accept(')')) return parameters;
  do {
    const { line } = reader.token;
    const qualifiers = readQualifiers(reader);
    const word = qualifiers.storage ?? 'in';
    if (word !== 'in' && (qualifiers.const || (word !== 'out' && word !== 'inout'))) {
      fail(line, `"${word}" cannot be used on this parameter.`);
    }
    allowOnly(qualifiers, ['const', 'storage', 'precision'], 'a parameter', line);
    const base = readType(reader, qualifiers);
    const name = reader.token.kind === 'name' ? reader.newName() : '';
    const type = readArraySuffix(reader, base);
    checkComplete(type, name || 'parameter', line);
    const direction = qualifiers.const ? 'const' : /** @type {'in'} */ (word);
    /** @type {Variable} */
    const parameter = { is: 'variable', name, type, storage: 'parameter', line, direction };
    if (type.samplers > 0 && isOutput(parameter)) fail(line, `a sampler cannot be "${word}".`);
    if (parameters.push(parameter) > LIMITS.parameters)
      failLimit(line, LIMITS.parameters, 'parameters');
  } while (reader.accept(','));
  reader.expect(')');
  return parameters;
}

/**
 * @param {Reader} reader
 * @param {Type} type
 */
function readFunction(reader, type) {
  const { line } = reader.token;
  const name = reader.newName();
  if (type !== VOID) checkComplete(type, name, line);
  if (type.samplers > 0) fail(line, 'a function cannot return a sampler.');
  if (type.hasArray) reader.needs300('returning an array', line);
  const parameters = readParameters(reader);
  const func = declareFunction(reader, name, type, parameters, line);
  if (reader.accept(';')) return;
  if (func.body) fail(line, `"${name}" is already defined with these parameters.`);

  const start = reader.at;
  reader.expect('{');
  reader.func = func;
  reader.uses = func.uses;
  reader.hasReturned = false;
  reader.openScope();
  for (const one of parameters) if (one.name) reader.declare(one.name, one, one.line);
  func.parameters = parameters;
  func.line = line;
  func.body = readUntilBrace(reader, []);
  func.tokens = reader.at - start;
  reader.closeScope();
  reader.func = null;
  if (type !== VOID && !reader.hasReturned) fail(line, `"${name}" must return ${aType(type)}.`);
}

/**
 * Finds the function that an earlier prototype declared, or adds it.
 *
 * @param {Reader} reader
 * @param {string} name
 * @param {Type} type
 * @param {Variable[]} parameters
 * @param {number} line
 */
function declareFunction(reader, name, type, parameters, line) {
  if (name === 'main' && (type !== VOID || parameters.length > 0)) {
    fail(line, '"main" must be void and have no parameters.');
  }
  const isTaken =
    reader.version === 300
      ? hasBuiltIn(reader, name) || hasLookup(reader, name)
      : hasBuiltIn(reader, name) &&
        builtInResult(
          name,
          parameters.map((one) => one.type),
          100,
        );
  if (isTaken) fail(line, `"${name}" is a built-in function, so it cannot be declared again.`);

  let meaning = reader.scopes[1].get(name);
  if (meaning?.is !== 'functions') {
    meaning = { is: 'functions', overloads: new Map() };
    reader.declare(name, meaning, line);
  }
  const signature = signatureOf(parameters);
  const earlier = meaning.overloads.get(signature);
  if (earlier) {
    const differs = earlier.parameters.some((one, i) => one.direction !== parameters[i].direction);
    if (differs || earlier.type.key !== type.key) {
      fail(line, `"${name}" was declared with another result or other qualifiers.`);
    }
    return earlier;
  }
  /** @type {Func} */
  const func = {
    name,
    type,
    parameters,
    body: null,
    line,
    tokens: 0,
    effects: false,
    discards: false,
    uses: new Set(),
    calls: [],
    lookups: [],
  };
  meaning.overloads.set(signature, func);
  reader.functions.push(func);
  return func;
}
