import { createError } from '../../utils/errors.js';
import { isNode } from '../core/graph.js';
import { overriding } from '../language/context.js';
import { engineFn } from '../language/engineFn.js';

/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { AnyMaterial } from './materialInputs.js' */

/**
 * The steps that run only when an accessor asks for their result, and the type of that result.
 *
 * @typedef {object} StepResults
 * @property {Node<'vec3'>} setupPositionView
 * @property {Node<'vec4'>} setupModelViewProjection
 * @property {Node<'vec3'>} setupNormal
 * @property {Node<'vec3'>} setupClearcoatNormal
 */

/**
 * Checks what a step gave, since an override easily forgets its `return`.
 *
 * @template {Node} T
 * @param {{ type: string }} material
 * @param {string} step
 * @param {T} result
 */
export function resultOf(material, step, result) {
  if (isNode(result)) return result;
  throw createError('MATERIAL_STEP', `${material.type}.${step}() must return a node.`);
}

/**
 * What a step of the material gives, or undefined if the material has no such step.
 *
 * A program's own code runs in a context of its own. There it shares no value that was computed
 * before the position was final, and the accessor that asked may stand for something else.
 *
 * @template {keyof StepResults} K
 * @param {NodeBuilder} builder
 * @param {K} name
 * @param {() => [Node, Node][]} [standIns] Accessors, and what each means inside the step.
 * @param {boolean} [hasGraph] Whether the engine's step gives a graph that the program wrote.
 * @returns {StepResults[K] | undefined}
 */
export function stepResult(builder, name, standIns, hasGraph = false) {
  const material = /** @type {AnyMaterial | null} */ (builder.subject('material'));
  if (!material?.[name]) return undefined;
  const step = () =>
    /** @type {StepResults[K]} */ (resultOf(material, name, material[name](builder)));
  if (!hasGraph && !material._hasOwnSteps()) return step();
  const type = name === 'setupModelViewProjection' ? 'vec4' : 'vec3';
  /** @type {Node} */
  const result = overriding(engineFn(step, type)(), standIns?.() ?? []);
  return /** @type {StepResults[K]} */ (result);
}
