// Checks constructors and calls (GLSL ES 3.00, sections 5.4 and 6.1).
import { fail } from '../faults.js';
import { arrayType, aType, VOID } from '../types.js';
import { builtInResult, hasBuiltIn, isBuiltInAnywhere, isDerivative } from './builtIns.js';
import { checkWritable, constant, node } from './expressions.js';
import { foldConstructor } from './fold.js';
import { foldBuiltIn } from './foldBuiltIns.js';
import { hasLookup, isLookupAnywhere, matchLookup } from './lookups.js';

/** @import { Reader } from '../read/Reader.js' */
/** @import { Expression, Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */

/**
 * Tells the overloads of a function apart.
 *
 * @param {{ type: Type }[]} list Parameters or arguments.
 */
export function signatureOf(list) {
  let text = '';
  for (const { type } of list) text += `${type.key},`;
  return text;
}

/** @param {Variable} parameter */
export const isOutput = ({ direction }) => direction === 'out' || direction === 'inout';

/** @param {Expression[]} args */
function listTypes(args) {
  const names = args.slice(0, 16).map(({ type }) => type.name);
  return `(${names.join(', ')}${args.length > 16 ? ', …' : ''})`;
}

/**
 * @param {Type} type
 * @param {Expression[]} args
 */
function canConstruct(type, args) {
  if (type === VOID || type.samplers > 0 || args.length === 0) return false;
  if (type.kind === 'array') {
    return args.length === type.length && args.every((arg) => arg.type.key === type.element.key);
  }
  if (type.kind === 'struct') return signatureOf(args) === signatureOf([...type.fields.values()]);
  let given = 0;
  for (const { type: part } of args) {
    if (part.size === 0 || given >= type.components) return false;
    if (part.columns > 1 && type.columns > 1) return args.length === 1;
    given += part.components;
  }
  return given === 1 || given >= type.components;
}

/**
 * @param {Type} type
 * @param {Expression[]} args
 * @param {number} line
 */
export function construct(type, args, line) {
  if (type.kind === 'array' && !type.length) type = arrayType(type.element, args.length, line);
  if (!canConstruct(type, args))
    fail(line, `${aType(type)} cannot be made from ${listTypes(args)}.`);
  if (args.every(({ value }) => value)) return constant(type, foldConstructor(type, args), line);
  return node('construct', type, line, args);
}

/**
 * @param {Reader} reader
 * @param {string} name
 * @param {Expression[]} args
 * @param {number} line
 */
export function call(reader, name, args, line) {
  const meaning = reader.find(name);
  if (meaning && meaning.is !== 'functions') fail(line, `"${name}" is not a function.`);
  const caller = reader.func;
  const func = meaning?.overloads.get(signatureOf(args));
  if (func) {
    if (!caller) fail(line, `"${name}" cannot be called outside a function.`);
    const made = node('call', func.type, line, args, name, func);
    // A function whose body is still to come may do anything.
    if (func.effects || !func.body) made.effects = caller.effects = true;
    func.parameters.forEach((parameter, i) => {
      if (!isOutput(parameter)) return;
      checkWritable(reader, args[i]);
      made.effects = true;
    });
    caller.calls.push(made);
    return made;
  }

  if (hasBuiltIn(reader, name)) {
    const type = builtInResult(
      name,
      args.map((arg) => arg.type),
      reader.version,
    );
    if (type && name === 'modf') checkWritable(reader, args[1]);
    if (type && !isDerivative(name) && args.every(({ value }) => value)) {
      return constant(type, foldBuiltIn(name, args, type), line);
    }
    if (type) {
      const made = node('builtIn', type, line, args, name);
      made.effects ||= name === 'modf';
      return made;
    }
  } else if (hasLookup(reader, name)) {
    const found = matchLookup(reader, name, args);
    if (found) {
      if (!caller) fail(line, `"${name}" cannot be called outside a function.`);
      const made = node('lookup', found.type, line, found.args, name, found.lookup);
      caller.lookups.push(made);
      return made;
    }
  } else if (!meaning) {
    if (!isBuiltInAnywhere(name) && !isLookupAnywhere(name))
      fail(line, `"${name}" is not declared.`);
    const where = `a ${reader.stage} shader of version ${reader.version}`;
    fail(line, `"${name}" is not available in ${where} with these extensions.`);
  }
  fail(line, `no function "${name}" takes ${listTypes(args)}.`);
}
