import { isNode } from '../core/graph.js';
import { CallNode } from './CallNode.js';
import { nodeObject } from './constructors.js';
/** @import { FnFunction, FunctionLayout, ShortLayout } from '../../../types/nodeFunctions.js' */
/** @import { ShaderFunction } from './Fn.js' */

/**
 * @param {typeof CallNode} Call
 * @param {unknown} callback
 * @param {unknown} layout
 */
export function defineFunction(Call, callback, layout) {
  /** @type {ShaderFunction} */
  const definition = {
    callback: /** @type {ShaderFunction['callback']} */ (callback),
    layout: null,
    type: typeof layout === 'string' ? layout : '',
    built: new Map(),
  };
  /** @param {unknown[]} args */
  const call = (...args) => new Call(definition, callArguments(args));
  call.shaderNode = definition;
  /** @param {FunctionLayout | ShortLayout} given */
  const setLayout = (given) => {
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
  // V8 allocates a function that is written straight into a property as long-lived. This one would
  // then carry each build that defines a function through the next collections.
  call.setLayout = setLayout;
  if (layout && typeof layout === 'object') setLayout(/** @type {ShortLayout} */ (layout));
  return /** @type {never} */ (call);
}

/**
 * `Fn` for the engine's own shading. Its calls have no `compute()`, so a program that only draws
 * leaves compute shaders out of its bundle.
 *
 * @type {FnFunction}
 */
export const engineFn = (/** @type {unknown} */ callback, /** @type {unknown} */ layout = null) =>
  defineFunction(CallNode, callback, layout);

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
