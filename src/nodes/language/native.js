// Functions that the user writes in WGSL or GLSL.

import { createError } from '../../utils/errors.js';
import { requireWebGPU } from '../builder/features.js';
import { builtFunction } from '../builder/functions.js';
import { operation } from '../core/Node.js';
import { SHAPES } from '../core/typeNames.js';
import { fixedRule } from '../rules/values.js';
import { placeOf } from '../rules/variables.js';
import { textureHandle } from '../textures/access.js';
import { ComputableCall } from '../compute/ComputableCall.js';
import { orderArguments } from './CallNode.js';
import { callArguments } from './engineFn.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { TextureNode } from '../textures/TextureNode.js' */
/** @import { ComputeNode } from '../compute/ComputeNode.js' */
/** @import { ShaderFunction } from './Fn.js' */
/** @import { Struct } from './struct.js' */

/**
 * Calls a function in shader code, with its arguments in order or by name.
 *
 * @typedef {(...args: NodeValue[] | [Record<string, NodeValue>]) => Node<any>
 *   & { compute(count: number, workgroupSize?: number[]): ComputeNode }} NativeFunction
 */

/**
 * @typedef {object} NativeSource
 * @property {'wgsl' | 'glsl'} language
 * @property {string} code
 * @property {string} name
 * @property {string} type
 * @property {{ name: string, type: string, isPointer: boolean }[]} inputs
 * @property {{ source?: NativeSource, shaderNode?: ShaderFunction, layout?: Struct['layout'] }[]} includes
 */

/**
 * @param {string} spelled
 * @returns {string} Our name for a type of either language, where there is one.
 */
function typeOf(spelled) {
  const text = spelled.replace(/\s/g, '');
  const array = /^array<(.+),(\d+)u?>$/.exec(text);
  if (array) return `${typeOf(array[1])}[${array[2]}]`;
  const [, size, kind] = /^vec(\d)<?([fiub])/.exec(text) ?? [];
  if (size) return `${kind === 'f' ? '' : kind}vec${size}`;
  return (
    { f32: 'float', i32: 'int', u32: 'uint' }[text] ??
    text.replace(/^(mat(\d))x\2(f|<f32>)?$/, '$1')
  );
}

/**
 * Splits at the commas outside angle brackets.
 *
 * @param {string} list
 */
function splitParameters(list) {
  const parts = [''];
  let depth = 0;
  for (const char of list) {
    depth += char === '<' ? 1 : char === '>' ? -1 : 0;
    if (char === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim()).filter((part) => part && part !== 'void');
}

/**
 * Reads the signature of the first function, or in GLSL of the one after `#pragma main`.
 *
 * @param {string} code
 * @param {NativeSource['language']} language
 */
function parse(code, language) {
  const plain = `${code}`.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, ' ');
  const fail = () =>
    createError(
      'NODE_SOURCE',
      `${language}Fn() found no function in: ${plain.trim().slice(0, 60)}`,
    );
  const match =
    language === 'wgsl'
      ? /\bfn\s+(?<name>\w+)\s*\((?<list>[^)]*)\)\s*(?:->(?<type>[^{]+))?\{/.exec(plain)
      : /\b(?<type>\w+(?:\[\d+\])?)\s+(?<name>\w+)\s*\((?<list>[^)]*)\)\s*\{/.exec(
          plain.slice(Math.max(0, plain.indexOf('#pragma main'))),
        );
  if (!match?.groups) throw fail();
  const { name, list, type = 'void' } = match.groups;
  const inputs = splitParameters(list).map((part) => {
    const found = (
      language === 'wgsl'
        ? /^(?<name>\w+)\s*:(?<type>[^]+)/
        : /\b(?<type>\w+(?:\[\d+\])?)\s+(?<name>\w+)\s*(?<count>\[\d+\])?$/
    ).exec(part);
    if (!found?.groups) throw fail();
    const { name, type, count = '' } = found.groups;
    return { name, type: typeOf(type) + count, isPointer: /:\s*ptr\b|\b(in)?out\s/.test(part) };
  });
  return { name, type: typeOf(type), inputs };
}

/**
 * Adds a function and what it includes to a build, under another name if its own is taken.
 *
 * @param {NodeBuilder} builder
 * @param {NativeSource} source
 * @returns {{ name: string, needs: Map<string, string> }}
 */
function declare(builder, source) {
  if (source.language === 'wgsl') requireWebGPU(builder, `The WGSL function ${source.name}()`);
  else if (!builder.isAvailable('glsl')) {
    throw createError(
      'NODE_SOURCE',
      `${source.name}() is GLSL, which WebGPU cannot run. Use wgslFn(), or forceWebGL.`,
    );
  }
  const data = builder.getDataFromNode(source);
  if (data.declared) return data.declared;
  /** @type {Map<string, string>} */
  const needs = new Map();
  // WGSL has no `void`, but three.js's functions are written with it.
  let code = source.code.trim().replace(/\s*->\s*void\b/g, '');
  /** @type {(from: string, to: string) => void} */
  const rename = (from, to) => {
    if (from !== to && /^\w+$/.test(from))
      code = code.replace(new RegExp(`\\b${from}(?=\\s*\\()`, 'g'), to);
  };
  for (const { source: inner, shaderNode, layout } of source.includes) {
    layout?.getNodeType(builder);
    const built = inner
      ? declare(builder, inner)
      : shaderNode?.layout && builtFunction(builder, shaderNode);
    if (!built) continue;
    for (const [name, text] of built.needs) needs.set(name, text);
    rename(inner?.name ?? shaderNode?.layout?.name ?? '', built.name);
  }
  const name = builder._names.global(source.name);
  rename(source.name, name);
  needs.set(name, code);
  if (source.language === 'wgsl') {
    const plain = code.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, ' ');
    if (/\b(f16|(vec\d|mat\dx\d)h|\d[\d.]*h)\b/.test(plain)) builder.enableDirective('f16');
    if (/\b(subgroup|quad)[A-Z]\w*\s*\(/.test(plain)) builder.enableDirective('subgroups');
    builder._declarations.isCollective ||= /Barrier\s*\(|workgroupUniformLoad/.test(plain);
  }
  return (data.declared = { name, needs });
}

/**
 * @param {NodeBuilder} builder
 * @param {NativeSource} source
 * @param {unknown[]} args
 */
function describeCall(builder, source, args) {
  const { name, needs } = declare(builder, source);
  const { inputs, type } = source;
  builder._scopes.dependOnBuild();
  const operands = args.map((arg, i) => {
    const { type: wanted } = inputs[i];
    if (!/^(texture|[iu]?sampler)/.test(wanted)) return arg;
    if (/** @type {Partial<TextureNode>} */ (arg).isTextureNode) {
      return textureHandle(builder, /** @type {TextureNode} */ (arg), wanted);
    }
    throw createError('NODE_TYPE', `${name}() takes a texture node as "${inputs[i].name}".`);
  });
  const wants = operands.map((arg, i) =>
    SHAPES.has(inputs[i].type) ? inputs[i].type : builder.typeOf(/** @type {NodeValue} */ (arg)),
  );
  const rule = fixedRule(
    type,
    wants,
    (codes, data, writer) => {
      writer._scopes.need(needs);
      const list = codes.map((code, i) =>
        source.language === 'wgsl' && inputs[i].isPointer ? `&${code}` : code,
      );
      return `${name}(${list.join(', ')})`;
    },
    { isPinned: true, hasEffect: type === 'void' || inputs.some(({ isPointer }) => isPointer) },
  );
  return operation(name, operands, '', {
    ...rule,
    resolve(data) {
      data.inputs.forEach((input, i) => {
        if (inputs[i].isPointer && !placeOf(input, true).rule.isPlace) {
          throw createError('NODE_TYPE', `${name}() changes "${inputs[i].name}": pass a variable.`);
        }
      });
      return rule.resolve(data, builder);
    },
  });
}

/**
 * @param {string} code
 * @param {object[]} includes
 * @param {NativeSource['language']} language
 * @returns {NativeFunction}
 */
function nativeFunction(code, includes, language) {
  /** @type {NativeSource} */
  const source = { ...parse(code, language), code, includes, language };
  /** @param {unknown[]} given */
  const call = (...given) => {
    const args = orderArguments(source.name, source.inputs, callArguments(given));
    /** @type {ShaderFunction['callback']} */
    const callback = (inputs, builder) => describeCall(builder, source, args);
    return new ComputableCall({ callback, layout: null, type: '', built: new Map() }, args);
  };
  return /** @type {never} */ (Object.assign(call, { source }));
}

/**
 * Defines a function in WGSL. A texture node may be passed for a texture and for its sampler.
 *
 * @example
 * import { uv, wgslFn } from 'trefoil3d/tsl';
 *
 * const wave = wgslFn('fn wave(x: f32) -> f32 { return sin(x * 9.0); }');
 * const shade = wave({ x: uv().x });
 * @param {string} code
 * @param {object[]} [includes] The functions and structs that it uses.
 */
export function wgslFn(code, includes = []) {
  return nativeFunction(code, includes, 'wgsl');
}

/**
 * Defines a function in GLSL ES 3.00, for WebGL2.
 *
 * @param {string} code
 * @param {object[]} [includes] The functions and structs that it uses.
 */
export function glslFn(code, includes = []) {
  return nativeFunction(code, includes, 'glsl');
}
