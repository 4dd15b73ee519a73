// Finds out which textures each lookup can read. WGSL has no textures in structs or arrays, so a
// function that takes samplers is printed once for each set of uniforms that it is given.
import { failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { spellPath } from './layout.js';

/** @import { Sampler } from '../interface.js' */
/** @import { Expression, Func, Lookup, Unit, Variable } from '../tree.js' */
/** @import { Field, SamplerType } from '../types.js' */

/**
 * The part of a uniform that an expression with samplers stands for. A step `{ length }` is an index
 * that is known only at run time.
 *
 * @typedef {{ root: Variable, steps: (string | number | { length: number })[] }} Source
 */

/** @typedef {Map<Variable, Source>} Bindings What the parameters of a function stand for. */

/**
 * @param {Expression} node
 * @param {Bindings} bindings
 * @returns {Source}
 */
export function sourceOf(node, bindings) {
  const variable = /** @type {Variable} */ (node.variable);
  if (node.op === 'variable') return bindings.get(variable) ?? { root: variable, steps: [] };
  const [base, index] = node.args;
  const { root, steps } = sourceOf(base, bindings);
  if (!index) return { root, steps: [...steps, /** @type {Field} */ (node.detail).name] };
  const step = index.value ? Number(index.value[0]) : { length: base.type.length };
  return { root, steps: [...steps, step] };
}

/** @param {Source} source */
export function spellSource({ root, steps }) {
  return spellPath(
    root.name,
    steps.map((step) => (typeof step === 'object' ? '*' : step)),
  );
}

/**
 * The lengths of the arrays that are indexed at run time.
 *
 * @param {Source} source
 */
export function openLengths({ steps }) {
  return steps.flatMap((step) => (typeof step === 'object' ? [step.length] : []));
}

/**
 * All paths that a source can turn out to be, with the last index changing fastest.
 *
 * @param {Source} source
 */
export function pathsOf({ steps }) {
  /** @type {(string | number)[][]} */
  let paths = [[]];
  for (const step of steps) {
    const choices = typeof step === 'object' ? [...Array(step.length).keys()] : [step];
    paths = paths.flatMap((path) => choices.map((choice) => [...path, choice]));
  }
  return paths;
}

/**
 * What a call binds, and a key that is equal for calls that can share a copy of the function.
 *
 * @param {Expression} call
 * @param {Bindings} outer
 */
export function bindCall({ args, detail }, outer) {
  const func = /** @type {Func} */ (detail);
  /** @type {Bindings} */
  const bindings = new Map();
  let key = '';
  args.forEach((arg, i) => {
    if (arg.type.samplers === 0) return;
    const source = sourceOf(arg, outer);
    bindings.set(func.parameters[i], source);
    key += `${spellSource(source)},`;
  });
  return { func, bindings, key };
}

/**
 * Adds the samplers that a stage uses.
 *
 * @param {Unit} unit
 * @param {Map<string, Sampler>} samplers
 */
export function collectSamplers({ main, stage }, samplers) {
  /** @type {Map<Func, Set<string>>} */
  const copies = new Map();
  /** @type {{ func: Func, bindings: Bindings }[]} */
  const queue = [{ func: main, bindings: new Map() }];
  const noted = new Set();
  let [further, tokens] = [0, 0];
  for (const { func, bindings } of queue) {
    for (const { args, detail, line } of func.lookups) {
      const source = sourceOf(args[0], bindings);
      const { use } = /** @type {Lookup} */ (detail);
      if (noted.size === noted.add(`${use} ${spellSource(source)}`).size) continue;
      for (const path of pathsOf(source)) {
        const root = source.root.name;
        const name = spellPath(root, path);
        const { name: type, sampler: shape } = args[0].type;
        const sampler = samplers.get(name) ?? {
          ...{ name, root, path, type },
          .../** @type {SamplerType} */ (shape),
          ...{ stages: [], sampled: false, fetched: false },
        };
        if (samplers.set(name, sampler).size > LIMITS.textures)
          failLimit(line, LIMITS.textures, 'textures');
        if (!sampler.stages.includes(stage)) sampler.stages.push(stage);
        if (use !== 'size') sampler[use] = true;
      }
    }
    for (const call of func.calls) {
      const copy = bindCall(call, bindings);
      const keys = copies.get(copy.func) ?? new Set();
      if (keys.has(copy.key)) continue;
      copies.set(copy.func, keys.add(copy.key));
      queue.push(copy);
      if (keys.size === 1) continue;
      if (++further > LIMITS.specializations) {
        failLimit(call.line, LIMITS.specializations, 'copies of functions for other samplers');
      }
      if ((tokens += copy.func.tokens) > LIMITS.specializedTokens) {
        failLimit(call.line, LIMITS.specializedTokens, 'tokens in copies of functions');
      }
    }
  }
}
