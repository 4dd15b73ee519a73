// Makes all that a user's code reads from the builder's material, geometry, object, scene, camera and
// renderer part of the shader's key.
//
// A first build lends stand-ins for them, which note each read. If no code asks for one, that build is
// the result. Otherwise a second build gets the real objects and is the result, with the first one's
// reads among its watches. Where reads may not tell the whole story, the key also holds the identity
// of the subject, and the shader serves no other.

import { isUpdated } from '../../core/graph.js';
import { componentsOf, typeOfValue } from '../../core/values.js';
import { Question, STEPS, answerFor, identityOf } from './Question.js';
import { keepReal, watchOf } from './Recording.js';
/** @import { PlainValue } from '../../../../types/nodes.js' */
/** @import { Material } from '../../../materials/Material.js' */
/** @import { Node } from '../../core/Node.js' */
/** @import { ShaderBuild, WatchScope } from '../../core/ShaderBuild.js' */
/** @import { NodeBuilder } from '../NodeBuilder.js' */

/** @typedef {Material & { _hasOwnSteps?: () => boolean, customProgramCacheKey?: () => unknown }} SteppedMaterial */

/** @param {SteppedMaterial} material */
const readOwner = (material) => (material._hasOwnSteps?.() ? identityOf(material) : null);

/** @param {Material} material */
const readVersion = (material) => material.version;

/** @param {SteppedMaterial} material */
const readCustomKey = (material) => answerFor(material.customProgramCacheKey?.(), false);

/**
 * Steps of a user's own may read and change anything of `this`, so such a material shares no shader.
 *
 * @param {NodeBuilder} builder
 */
export function watchOwnSteps(builder) {
  if (!builder.watch('material', readOwner)) return;
  builder._key.isMaterialMoving = true;
  builder.watch('material', readVersion);
  builder.watch('material', readCustomKey);
}

/**
 * The nodes of a build that may hold an object of the user's.
 *
 * @param {NodeBuilder} builder
 * @returns {(Node & { value?: unknown, object?: unknown })[]}
 */
function holdersOf({ _graph: graph, _bindings: bindings }) {
  const nodes = new Set([...graph.nodes, ...bindings.resources.map(({ node }) => node)]);
  return [...nodes].filter((node) => !('isConstNode' in node || 'isOperationNode' in node));
}

/**
 * What a build's uniforms, textures and buffers come from, in a form that is equal for two builds if
 * either may serve for the other.
 *
 * @param {NodeBuilder} builder
 * @param {number} firstId Nodes from this id on were made anew for each of the two.
 */
function sourcesOf(builder, firstId) {
  return holdersOf(builder).flatMap((node) => {
    const source = node.value ?? node.object ?? null;
    if (source === null) return [];
    if (node.id < firstId) return [node];
    return [typeOfValue(source) ? `${componentsOf(/** @type {PlainValue} */ (source))}` : source];
  });
}

/**
 * Whether a shader may depend on its subjects in a way that the stand-ins did not see.
 *
 * @param {NodeBuilder} trial
 * @param {NodeBuilder} real
 */
function hidesReads(trial, real) {
  const { firstId } = trial._graph;
  const [tried, used] = [trial, real].map((builder) => sourcesOf(builder, firstId));
  return (
    trial.vertexShader !== real.vertexShader ||
    trial.fragmentShader !== real.fragmentShader ||
    tried.length !== used.length ||
    tried.some((source, i) => source !== used[i]) ||
    // A callback that was made during the build may hold a subject, and read it at any later time.
    [...real._graph.nodes].some((node) => node.id >= firstId && callsBack(node))
  );
}

/** @param {Node} node */
const callsBack = (node) => isUpdated(node) || node._redefines('customCacheKey');

/**
 * @param {NodeBuilder} trial
 * @param {(builder: NodeBuilder) => ShaderBuild} run
 * @returns {ShaderBuild}
 */
export function keyedBuild(trial, run) {
  const key = trial._key;
  const { object, material, geometry, renderer, frame } = key;
  const recording = key.record();
  let hasFailed = false;
  try {
    const build = run(trial);
    if (!key.lent.size) return build;
  } catch (error) {
    // If the stand-ins are not at fault, the second build throws it again.
    if (!key.lent.size) throw error;
    hasFailed = true;
  } finally {
    recording.close();
    key.recording = null;
  }
  for (const node of holdersOf(trial)) {
    for (const [name, value] of Object.entries(node)) {
      if (keepReal(value) !== value) Reflect.set(node, name, keepReal(value));
    }
  }

  const Builder = /** @type {typeof NodeBuilder} */ (trial.constructor);
  const real = new Builder(object, renderer);
  Object.assign(real._key, { material, geometry, frame });
  const build = run(real);
  // The build's functions may keep its builder alive.
  Object.assign(real._key, { object: null, material: null, geometry: null });

  /** @param {WatchScope} scope */
  const subjectOf = (scope) => key.subject(scope);
  const watches = recording.toWatches(subjectOf);
  const isDoubtful = hasFailed || hidesReads(trial, real);
  for (const name of new Set([...key.lent, ...real._key.lent])) {
    const subject = new Question(name);
    if (isDoubtful || !key.lent.has(name) || recording.distrusted.has(name))
      watches.push(watchOf(subject, true, subjectOf));
    if (name === 'material')
      watches.push(watchOf(new Question(name, subject, STEPS.get, 'version'), true, subjectOf));
  }
  build.watches.push(...watches);
  build.variesByObject = watches.some(({ scope }) => scope === 'object');
  return build;
}
