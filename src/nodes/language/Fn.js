import { isNode } from '../core/graph.js';
import { CallNode } from './CallNode.js';
import { nodeObject } from './constructors.js';
/** @import { FnFunction, FunctionLayout, ShortLayout } from '../../../types/nodeFunctions.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeValue } from '../core/Node.js' */

/**
 * The definition behind an `Fn`. Pass it on without reading or changing it.
 *
 * @typedef {object} ShaderFunction
 * @property {(inputs: unknown, builder: NodeBuilder) => NodeValue | void} callback Its body.
 * @property {FunctionLayout | null} layout Its signature, or null if it is inlined.
 * @property {string} type What an inlined call gives, if that was stated.
 * @property {Map<string, import('../builder/functions.js').BuiltFunction>} built Code that holds
 *   for every build, by language and stage.
 */

/**
 * Defines a shader function. Its body runs when a shader is built, and is inlined at each call
 * unless a layout gives the types of its parameters and result.
 *
 * @example
 * import { Fn, uv } from 'trefoil3d/tsl';
 *
 * const ring = Fn(([point, radius]) => point.length().sub(radius).abs(), {
 *   point: 'vec2',
 *   radius: 'float',
 *   return: 'float',
 * });
 * const shade = ring(uv().sub(0.5), 0.3);
 * @type {FnFunction}
 */
export const Fn = (/** @type {unknown} */ callback, /** @type {unknown} */ layout = null) => {
  /** @type {ShaderFunction} */
  const definition = {
    callback: /** @type {ShaderFunction['callback']} */ (callback),
    layout: null,
    type: typeof layout === 'string' ? layout : '',
    built: new Map(),
  };
  /** @param {unknown[]} args */
  const call = (...args) => new CallNode(definition, callArguments(args));
  call.shaderNode = definition;
  /** @param {FunctionLayout | ShortLayout} given */
  call.setLayout = (given) => {
    const { return: type = 'void', ...inputs } = /** @type {ShortLayout} */ (given);
    definition.layout = Array.isArray(given.inputs)
      ? /** @type {FunctionLayout} */ (given)
      : {
          name: definition.callback.name || 'fn',
          type,
          inputs: Object.entries(inputs).map(([name, type]) => ({ name, type })),
        };
    definition.built.clear();
    return call;
  };
  if (layout && typeof layout === 'object') call.setLayout(/** @type {ShortLayout} */ (layout));
  return /** @type {never} */ (call);
};

/**
 * Lets a function with a layout be built once for all shaders although it reads inputs. Its body
 * may read uniforms of the render or material, and load from textures whose kind never changes;
 * it may not depend on anything else of a build.
 *
 * @template {{ shaderNode: ShaderFunction }} F
 * @param {F} fn
 * @returns {F}
 */
export function builtOnce(fn) {
  Object.assign(fn.shaderNode, { isFixed: true });
  return fn;
}

/**
 * @param {unknown[]} args A list of values, or one object of named values.
 * @returns {unknown[] | Record<string, unknown>}
 */
export function callArguments(args) {
  const [first] = args;
  const isNamed =
    args.length === 1 &&
    first &&
    !isNode(first) &&
    Object.getPrototypeOf(first) === Object.prototype;
  if (!isNamed) return args.map((arg) => nodeObject(arg));
  return Object.fromEntries(Object.entries(first).map(([name, arg]) => [name, nodeObject(arg)]));
}
