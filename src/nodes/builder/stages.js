// Builds the main function of each stage, and gathers what the renderer needs.

import { createError } from '../../utils/errors.js';
import { isNode, isUpdated } from '../core/graph.js';
import { getRealm } from '../core/stack.js';
import { SHAPES, vectorType } from '../core/typeNames.js';
import { analyze } from './analyze.js';
import { addLine, generate } from './generate.js';
import { watchOwnSteps } from './keys/keyedBuild.js';
import { setUp } from './setup.js';
/** @import { Material } from '../../materials/Material.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { ShaderBuild, ShaderOutputs } from '../core/ShaderBuild.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { NodeData } from './NodeData.js' */

/**
 * @typedef {Material & { setupShader?: (builder: NodeBuilder) => ShaderOutputs }} ShadedMaterial
 */

/** @type {WeakMap<Material, { version: number, key: string }>} */
const graphKeys = /* @__PURE__ */ new WeakMap();

/**
 * Changes when a material's `needsUpdate` follows an edit inside one of its graphs.
 *
 * @param {Material} material
 */
function readGraphKey(material) {
  const { version } = material;
  if (version === 0) return '';
  let known = graphKeys.get(material);
  if (known?.version !== version) {
    const keys = Object.values(material).map((value) =>
      isNode(value) ? value.getCacheKey(true) : '',
    );
    graphKeys.set(material, (known = { version, key: keys.join('') }));
  }
  return known.key;
}

/**
 * @param {NodeBuilder} builder
 * @param {[target: string | (() => string), value: NodeData, type: string][]} outputs
 */
function writeOutputs(builder, outputs) {
  analyze(
    builder,
    outputs.map(([, data]) => data),
  );
  for (const [target, data, type] of outputs) {
    const code = generate(builder, data, type);
    addLine(
      builder._scopes.unit.block,
      `${typeof target === 'string' ? target : target()} = ${code};`,
    );
  }
}

/**
 * @param {NodeBuilder} builder
 * @returns {ShaderBuild | void} Something only if the material makes its shader by itself.
 */
export function buildMaterial(builder) {
  const material = /** @type {ShadedMaterial} */ (builder.subject('material'));
  const own = material.createShaderBuild(builder);
  if (own) return own;
  if (!material.setupShader) {
    throw createError(
      'MATERIAL_UNSUPPORTED',
      `${material.type} has no shading. Use one of this library's materials, or extend NodeMaterial.`,
    );
  }
  watchOwnSteps(builder);
  const { vertex, fragment, depth, clipDistances = [] } = material.setupShader(builder);
  if (Object.values(material).some(isNode)) builder.watch('material', readGraphKey);
  const position = setUp(builder, vertex);
  const distances = clipDistances.map((node) => setUp(builder, node));

  // The fragment stage is written first, since it decides which varyings there are.
  if (fragment || depth) {
    builder._declarations.stages.push('fragment');
    builder.inStage('fragment', () => {
      const colors = [fragment ?? []].flat().map((node) => setUp(builder, node));
      builder._declarations.outputs = colors.map(({ type }) => {
        const shape = SHAPES.get(type);
        return vectorType(shape?.size === 4 && shape.scalar !== 'bool' ? shape.scalar : 'float', 4);
      });
      /** @type {Parameters<typeof writeOutputs>[1]} */
      const outputs = colors.map((data, i) => [
        builder._dialect.colorOutput(i),
        data,
        builder._declarations.outputs[i],
      ]);
      if (depth) outputs.push([builder.getFragDepth(), setUp(builder, depth), 'float']);
      writeOutputs(builder, outputs);
    });
  }
  /** @type {Parameters<typeof writeOutputs>[1]} */
  const outputs = [[builder._dialect.positionOutput(), position, 'vec4']];
  for (const varying of builder._declarations.varyings.values()) {
    outputs.push([builder.getPropertyName(varying), varying.source, varying.type]);
  }
  // Each goes after all that a user's nodes have taken by the time it is written.
  const nextDistance = () => {
    const index = builder._declarations.clipDistanceCount;
    builder.enableHardwareClipping(index + 1);
    return `${builder.getClipDistance()}[${index}]`;
  };
  for (const data of distances) outputs.push([nextDistance, data, 'float']);
  writeOutputs(builder, outputs);
}

/**
 * Adds the material and the slot to an error of the graph.
 *
 * @param {NodeBuilder} builder
 * @param {unknown} error
 * @param {string} name
 */
function locate(builder, error, name) {
  const { code, message } = /** @type {Error & { code?: string }} */ (error ?? {});
  if (!/^(NODE_|WEBGPU_ONLY)/.test(`${code}`)) return error;
  const path = builder._graph.path.map(({ node }) => /** @type {unknown} */ (node));
  const slots = Object.entries(builder._key.material ?? {}).filter(([, value]) => isNode(value));
  const depths = slots.map(([, value]) => path.indexOf(value));
  const slot = slots[depths.indexOf(Math.max(0, ...depths))]?.[0];
  return createError(`${code}`, `${name}${slot ? `, ${slot}` : ''}: ${message}`, error);
}

/**
 * @param {Node[]} nodes
 * @returns {() => boolean}
 */
function watchVersions(nodes) {
  const realm = getRealm();
  // A node may close over the first material, which a shared shader must not keep alive.
  const counters = nodes.map((node) => (node._updates ??= { count: 0 }));
  const counts = counters.map(({ count }) => count);
  let { changes } = realm;
  return () => {
    if (changes === realm.changes) return true;
    if (counters.some(({ count }, i) => count !== counts[i])) return false;
    changes = realm.changes;
    return true;
  };
}

/**
 * @param {NodeBuilder} builder
 * @param {string} name
 * @returns {ShaderBuild}
 */
function finishBuild(builder, name) {
  builder.buildCode();
  const nodes = [...builder._graph.nodes];
  const updated = nodes.filter(isUpdated);
  const { attributes, blocks, resources } = builder._bindings;
  for (const block of Object.values(blocks)) block.size = Math.ceil(block.size / 4) * 4;
  // What a node reads is brought up to date before the node itself.
  const inner = updated.slice().reverse();
  const { outputs, blendsTwoSources, clipDistanceCount } = builder._declarations;
  return {
    name,
    vertexShader: builder.vertexShader,
    fragmentShader: builder.fragmentShader,
    computeShader: builder.computeShader,
    outputCount: blendsTwoSources ? 1 : outputs.length,
    blendsTwoSources,
    clipDistanceCount,
    watches: builder._key.finish(),
    isCurrent: watchVersions(nodes),
    attributes,
    blocks,
    resources: resources.map((resource) => ({ ...resource, node: null })),
    updateBeforeNodes: inner.filter((node) => node.getUpdateBeforeType() !== 'none'),
    updateNodes: updated.filter((node) => node.getUpdateType() !== 'none'),
    updateAfterNodes: inner.filter((node) => node.getUpdateAfterType() !== 'none'),
  };
}

/**
 * Runs a build, apart from any function that is being written.
 *
 * @param {NodeBuilder} builder
 * @param {string} name
 * @param {(builder: NodeBuilder) => ShaderBuild | void} work
 * @returns {ShaderBuild}
 */
export function runBuild(builder, name, work) {
  const realm = getRealm();
  const { stack } = realm;
  realm.stack = null;
  try {
    return work(builder) ?? finishBuild(builder, name);
  } catch (error) {
    throw locate(builder, error, name);
  } finally {
    realm.stack = stack;
  }
}
