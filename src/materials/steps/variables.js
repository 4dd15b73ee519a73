// How the engine's steps use the shading variables and the sums of light.
//
// A program's steps, graphs and lighting models read and assign these as variables of the shader.
// Where no such code takes part, nobody can tell, so the engine keeps each value in JavaScript and
// hands it on as an expression. The shader then has no line for a variable that it does not need.
import { diffuseColor } from '../../nodes/accessors/shading.js';
import { VarNode } from '../../nodes/core/VarNode.js';
import { vec4 } from '../../nodes/language/constructors.js';
import { stateOf } from './StepState.js';

/** @import { NodeType } from '../../../types/nodes.js' */
/** @import { Node, OperationNode } from '../../nodes/core/Node.js' */
/** @import { StepState } from './StepState.js' */

/** @param {Node} node */
const isProperty = (node) => /** @type {OperationNode} */ (node).op === 'property';

/**
 * @param {StepState} state
 * @param {Node} variable
 */
const isLeftOut = (state, variable) =>
  state.values.has(variable) || (!state.isObserved && isProperty(variable));

/**
 * What a variable holds now, or null if it is known to have its first value still.
 *
 * @template {Node} T
 * @param {T} variable
 * @returns {T | null}
 */
export function peek(variable) {
  const state = stateOf();
  if (!isLeftOut(state, variable)) return variable;
  return /** @type {T | undefined} */ (state.values.get(variable)) ?? null;
}

/**
 * What a variable holds now.
 *
 * @template {Node} T
 * @param {T} variable
 * @returns {T}
 */
export const read = (variable) => peek(variable) ?? variable;

/**
 * @template {Node} T
 * @param {T} variable
 * @param {NoInfer<T>} value
 */
export function write(variable, value) {
  const state = stateOf();
  if (isLeftOut(state, variable)) state.values.set(variable, value);
  else /** @type {Node} */ (variable).assign(value);
}

/**
 * @param {Node<'vec3'>} sum
 * @param {Node<'vec3'>} light
 */
export function addTo(sum, light) {
  write(sum, peek(sum)?.add(light) ?? light);
}

/**
 * @param {Node<'vec3'>} sum
 * @param {Node<'float'> | Node<'vec3'>} factor
 */
export function dim(sum, factor) {
  const light = peek(sum);
  if (light) write(sum, light.mul(factor));
}

/**
 * Computes a variable's or an accessor's value here, ahead of the loop over lights that reads it.
 *
 * @template {Node} T
 * @param {T} node
 * @returns {T}
 */
export function hold(node) {
  const state = stateOf();
  if (state.isObserved && isProperty(node)) return node;
  const held = /** @type {T} */ (read(node).toVar());
  state.values.set(node, held);
  return held;
}

/**
 * Makes a variable in which lighting gathers a value.
 *
 * @template {NodeType} T
 * @param {Node<T>} first
 * @param {string} name
 * @returns {Node<T>}
 */
export function createSum(first, name) {
  const state = stateOf();
  const start = /** @type {Node} */ (first);
  const sum = state.hasStockLighting ? new VarNode(start, name) : start.toVar(name);
  if (state.hasStockLighting) state.values.set(sum, null);
  return /** @type {Node<T>} */ (/** @type {unknown} */ (sum));
}

/**
 * Gives a sum its place in the shader, so that a loop can add to it.
 *
 * @param {Node<'vec3'>} sum
 */
export function declare(sum) {
  const { values } = stateOf();
  const value = values.get(sum);
  values.delete(sum);
  if (value) sum.assign(value);
}

/** @returns {Node<'vec3'>} The color of `diffuseColor`. */
export const baseColor = () => stateOf().diffuse?.rgb ?? diffuseColor.rgb;

/** @returns {Node<'float'>} The alpha of `diffuseColor`. */
export const baseAlpha = () => stateOf().diffuse?.alpha ?? diffuseColor.a;

/**
 * Assigns `diffuseColor`.
 *
 * @param {Node<'vec3'> | null} rgb Null keeps the color.
 * @param {Node<'float'>} [alpha]
 */
export function writeDiffuse(rgb, alpha = baseAlpha()) {
  const state = stateOf();
  if (!state.isObserved) state.diffuse = { rgb: rgb ?? baseColor(), alpha };
  else if (rgb) diffuseColor.assign(vec4(rgb, alpha));
  else diffuseColor.a.assign(alpha);
}

/** Assigns the shading variables in the shader from here on, since a program's code is to follow. */
export function exposeVariables() {
  const state = stateOf();
  const { values, diffuse } = state;
  state.isObserved = true;
  state.diffuse = null;
  if (diffuse) writeDiffuse(diffuse.rgb, diffuse.alpha);
  for (const [variable, value] of values) {
    if (!value || !isProperty(variable)) continue;
    values.delete(variable);
    variable.assign(value);
  }
}
