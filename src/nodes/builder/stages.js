// Builds the main function of each stage, and gathers what the renderer needs.

import { createError } from '../../utils/errors.js';
import { isNode } from '../core/graph.js';
import { getRealm } from '../core/stack.js';
import { SHAPES, vectorType } from '../core/typeNames.js';
import { analyze } from './analyze.js';
import { addLine, generate } from './generate.js';
import { inUnit, setUp } from './setup.js';
/** @import { Material } from '../../materials/Material.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { ShaderBuild, ShaderOutputs } from '../core/ShaderBuild.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { NodeData } from './NodeData.js' */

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
 * @param {[target: string, value: NodeData, type: string][]} outputs
 */
function writeOutputs(builder, outputs) {
  analyze(
    builder,
    outputs.map(([, data]) => data),
  );
  for (const [target, data, type] of outputs) {
    const code = generate(builder, data, type);
    addLine(builder._unit.block, `${target} = ${code};`);
  }
}

/**
 * @param {NodeBuilder} builder
 * @param {Material & { setupShader(builder: NodeBuilder): ShaderOutputs }} material
 */
export function buildDraw(builder, material) {
  if (!material.setupShader) {
    throw createError(
      'MATERIAL_UNSUPPORTED',
      `${material.type} has no shading. Use one of this library's materials, or extend NodeMaterial.`,
    );
  }
  const { vertex, fragment, depth, clipDistances = [] } = material.setupShader(builder);
  if (Object.values(material).some(isNode)) builder.watch('material', readGraphKey);
  const position = setUp(builder, vertex);
  const distances = clipDistances.map((node) => setUp(builder, node));

  // The fragment stage is written first, since it decides which varyings there are.
  if (fragment || depth) {
    inUnit(builder, builder._main('fragment'), () => {
      const colors = [fragment ?? []].flat().map((node) => setUp(builder, node));
      builder._outputs = colors.map(({ type }) => {
        const shape = SHAPES.get(type);
        return vectorType(shape?.size === 4 && shape.scalar !== 'bool' ? shape.scalar : 'float', 4);
      });
      /** @type {Parameters<typeof writeOutputs>[1]} */
      const outputs = colors.map((data, i) => [builder._colorOutput(i), data, builder._outputs[i]]);
      if (depth) outputs.push([builder.getFragDepth(), setUp(builder, depth), 'float']);
      writeOutputs(builder, outputs);
    });
  }
  /** @type {Parameters<typeof writeOutputs>[1]} */
  const outputs = [[builder._positionOutput(), position, 'vec4']];
  if (distances.length) builder.enableHardwareClipping(distances.length);
  distances.forEach((data, i) =>
    outputs.push([`${builder.getClipDistance()}[${i}]`, data, 'float']),
  );
  for (const varying of builder._varyings.values()) {
    outputs.push([builder.getPropertyName(varying), varying.source, varying.type]);
  }
  writeOutputs(builder, outputs);
}

/**
 * Adds the material and the slot to an error of the graph.
 *
 * @param {NodeBuilder} builder
 * @param {unknown} error
 * @param {string} name
 */
export function locate(builder, error, name) {
  const { code, message } = /** @type {Error & { code?: string }} */ (error ?? {});
  if (!/^(NODE_|WEBGPU_ONLY)/.test(`${code}`)) return error;
  const path = builder._path.map(({ node }) => /** @type {unknown} */ (node));
  const slots = Object.entries(builder.material ?? {}).filter(([, value]) => isNode(value));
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
  const versions = nodes.map((node) => node.version);
  let { changes } = realm;
  return () => {
    if (changes === realm.changes) return true;
    if (nodes.some((node, i) => node.version !== versions[i])) return false;
    changes = realm.changes;
    return true;
  };
}

/**
 * @param {NodeBuilder} builder
 * @param {string} name
 * @returns {ShaderBuild}
 */
export function finishBuild(builder, name) {
  builder.buildCode();
  const nodes = [...builder._nodes];
  const blocks = builder._blocks;
  for (const block of Object.values(blocks)) block.size = Math.ceil(block.size / 4) * 4;
  // What a node reads is brought up to date before the node itself.
  const inner = nodes.slice().reverse();
  const blendsTwoSources = builder._wantsTwoSources && builder._outputs.length === 2;
  return {
    name,
    vertexShader: builder.vertexShader,
    fragmentShader: builder.fragmentShader,
    computeShader: builder.computeShader,
    outputCount: blendsTwoSources ? 1 : builder._outputs.length,
    blendsTwoSources,
    clipDistanceCount: builder._clipDistanceCount,
    watches: [...builder._watches.values()],
    isCurrent: watchVersions(nodes),
    attributes: builder._attributes,
    blocks,
    resources: builder._resources.map(({ node, ...resource }) => resource),
    updateBeforeNodes: inner.filter((node) => node.getUpdateBeforeType() !== 'none'),
    updateNodes: nodes.filter((node) => node.getUpdateType() !== 'none'),
    updateAfterNodes: inner.filter((node) => node.getUpdateAfterType() !== 'none'),
  };
}
