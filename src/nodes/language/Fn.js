import { ComputableCall } from '../compute/ComputableCall.js';
import { defineFunction } from './engineFn.js';
/** @import { FnFunction, FunctionLayout } from '../../../types/nodeFunctions.js' */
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
export const Fn = (/** @type {unknown} */ callback, /** @type {unknown} */ layout = null) =>
  defineFunction(ComputableCall, callback, layout);
