// Functions with a layout. One whose code holds nothing of its build is written once and reused.

import { createError } from '../../utils/errors.js';
import { Node, operation } from '../core/Node.js';
import { getRealm } from '../core/stack.js';
import { SHAPES, plainType } from '../core/typeNames.js';
import { destructurable, withoutInputs } from '../core/values.js';
import { PARAMETER, fixedRule } from '../rules/values.js';
import { analyze } from './analyze.js';
import { canConvert, spellZero } from './conversion.js';
import { addLine, generate } from './generate.js';
import { Unit } from './NodeData.js';
import { find, inUnit, setUp } from './setup.js';
/** @import { FunctionLayout } from '../../../types/nodeFunctions.js' */
/** @import { ShaderFunction } from '../language/Fn.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { Claim, Rule } from './NodeData.js' */

/**
 * @typedef {object} BuiltFunction
 * @property {string} name
 * @property {Map<string, string>} needs Its own code, after that of the functions that it calls.
 * @property {Node[]} captures
 * @property {boolean} isClosed
 * @property {Claim[] | null} claims
 * @property {number} changes The realm's count when it was built.
 * @property {Rule} rule Of a call.
 */

/**
 * @param {string} name
 * @param {Map<string, string>} needs
 * @returns {Rule['code']}
 */
const writeCall = (name, needs) => (args, data, builder) => {
  builder._scopes.need(needs);
  return `${name}(${args.join(', ')})`;
};

/**
 * @param {NodeBuilder} builder
 * @param {ShaderFunction} definition
 * @returns {BuiltFunction}
 */
export function buildFunction(builder, definition) {
  const layout = /** @type {FunctionLayout} */ (definition.layout);
  /** @type {(type: string | { layout: Node }) => string} */
  const typeName = (type) =>
    typeof type === 'function'
      ? /** @type {{ layout: Node }} */ (type).layout.getNodeType(builder)
      : plainType(`${type}`);
  const type = typeName(layout.type ?? 'void');
  const unit = new Unit(builder.shaderStage, type);
  if ('isFixed' in definition) unit.claims = [];
  const name = builder._names.global(layout.name);
  builder._scopes.open(unit);
  return inUnit(builder, unit, () => {
    const parameters = layout.inputs.map((input) => {
      if (/out/.test(Reflect.get(input, 'qualifier'))) {
        const advice = 'Return the value, or leave the layout out.';
        throw createError(
          'NODE_TYPE',
          `${layout.name}() cannot write to its caller's "${input.name}". ${advice}`,
        );
      }
      const data = find(builder, operation('parameter', []), unit.context);
      data.rule = PARAMETER;
      data.type = typeName(input.type);
      data.label = builder._names.local(input.name);
      return data;
    });
    const named = Object.fromEntries(
      layout.inputs.map(({ name }, i) => [name, parameters[i].node]),
    );
    // A callback that asks for the builder may depend on it.
    const { callback } = definition;
    unit.isClosed =
      callback.length < (parameters.length ? 2 : 1) &&
      parameters.every((data) => SHAPES.has(data.type));
    const inputs = parameters.length ? destructurable(named) : withoutInputs(builder);
    const setup = () => callback(inputs, builder);
    const body = setUp(builder, Object.assign(new Node(), { setup, isCallNode: true }));
    const returns = type !== 'void' && body.type !== 'void';
    if (returns && !canConvert(body.type, type)) {
      throw createError('NODE_TYPE', `${layout.name}() must return ${type}, not ${body.type}.`);
    }
    analyze(builder, [body]);
    const result = generate(builder, body, returns ? type : 'void');
    if (type !== 'void') addLine(unit.block, `return ${result || spellZero(builder, type)};`);

    parameters.push(...unit.captures);
    const head = builder._dialect.signature(
      name,
      type,
      parameters.map(({ type, label }) => [type, label]),
    );
    const code = `${head} {\n${unit.block.lines.join('\n')}\n}`;
    builder._scopes.close();
    unit.needs.set(name, code);
    builder._names.define(name, code);
    const wants = parameters.map((parameter) => parameter.type);
    return {
      name,
      needs: unit.needs,
      captures: unit.captures.map(({ node }) => node),
      isClosed: unit.isClosed,
      claims: unit.claims,
      changes: getRealm().changes,
      rule: fixedRule(type, wants, writeCall(name, unit.needs), {
        hasEffect: body.oldestWrite < 0,
        isPinned: !unit.isClosed,
      }),
    };
  });
}

/**
 * Takes over a function from an earlier build, if its names are free in this one.
 *
 * @param {NodeBuilder} builder
 * @param {BuiltFunction | undefined} built
 */
function adopt(builder, built) {
  if (built?.changes !== getRealm().changes) return undefined;
  for (const [name, code] of built.needs) {
    if (!builder._names.admits(name, code)) return undefined;
  }
  if (built.claims?.some((claim) => !claim(builder))) return undefined;
  for (const [name, code] of built.needs) builder._names.define(name, code);
  return built;
}

/**
 * @param {NodeBuilder} builder
 * @param {ShaderFunction} definition
 */
export function builtFunction(builder, definition) {
  const functions = builder._declarations.functions[builder.shaderStage];
  let built = functions.get(definition);
  if (built === null) {
    throw createError(
      'NODE_CYCLE',
      `${definition.layout?.name}() calls itself, which shaders do not allow.`,
    );
  }
  if (!built) {
    const key = `${builder._dialect.abilities[0]} ${builder.shaderStage}`;
    built = adopt(builder, definition.built.get(key));
    if (built) functions.set(definition, built);
    else {
      functions.set(definition, null);
      builder.buildFunctionCode(definition);
      built = /** @type {BuiltFunction} */ (functions.get(definition));
      if (built.isClosed || built.claims) definition.built.set(key, built);
    }
  }
  builder._scopes.unit.isClosed &&= built.isClosed;
  return built;
}

/**
 * @param {NodeBuilder} builder
 * @param {ShaderFunction} definition
 * @param {unknown[]} args
 */
export function callFunction(builder, definition, args) {
  const { name, inputs } = /** @type {FunctionLayout} */ (definition.layout);
  // A struct that the layout gives by name is declared by the argument.
  inputs.forEach(({ type }, i) => SHAPES.has(type) || setUp(builder, args[i]));
  const { captures, rule } = builtFunction(builder, definition);
  return operation(name, [...args, ...captures], '', rule);
}
