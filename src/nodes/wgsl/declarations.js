// The text around a stage's main function, in WGSL.

import { arrayParts, shapeOf } from '../core/typeNames.js';
/** @import { NodeResource } from '../builder/bindings.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { StorageNode, WGSLNodeBuilder } from './WGSLNodeBuilder.js' */

/** @param {string[]} members */
export const listMembers = (members) =>
  members
    .filter(Boolean)
    .map((member) => `  ${member},`)
    .join('\n');

/**
 * @param {WGSLNodeBuilder} builder
 * @param {string} type
 * @param {boolean} [isAtomic]
 * @returns {string}
 */
export function storedType(builder, type, isAtomic) {
  const array = arrayParts(type);
  const element = builder.getType(array?.element ?? type);
  if (!isAtomic) return builder.getType(type);
  return array
    ? `array<atomic<${element}>${array.count ? `, ${array.count}` : ''}>`
    : `atomic<${element}>`;
}

/**
 * @param {WGSLNodeBuilder} builder
 * @param {NodeResource} resource
 * @param {ShaderStage} stage
 */
function declareResource(builder, resource, stage) {
  const { name, kind, binding, sampleType, samplerBinding } = resource;
  const start = `@group(1) @binding(${binding}) var`;
  const dimension = resource.dimension.replace('-', '_');
  if (kind !== 'texture') {
    const access = builder.getStorageAccess(/** @type {StorageNode} */ (resource.node), stage);
    return kind === 'storageBuffer'
      ? `${start}<storage, ${access}> ${name}: ${storedType(builder, resource.type, resource.isAtomic)};`
      : `${start} ${name}: texture_storage_${dimension}<${resource.format}, ${access}>;`;
  }
  const scalar = sampleType === 'sint' ? 'i32' : sampleType === 'uint' ? 'u32' : 'f32';
  const isDepth = sampleType === 'depth';
  const texture = `${start} ${name}: texture_${isDepth ? `depth_${dimension}` : `${dimension}<${scalar}>`};`;
  if (samplerBinding < 0) return texture;
  return `${texture}\n@group(1) @binding(${samplerBinding}) var ${resource.sampler}: sampler${isDepth ? '_comparison' : ''};`;
}

/**
 * @param {WGSLNodeBuilder} builder
 * @param {ShaderStage} stage
 */
export function declareUniforms(builder, stage) {
  const parts = [];
  for (const scope of /** @type {const} */ (['render', 'material'])) {
    const block = builder.uniformGroups[stage][scope];
    if (!block) continue;
    const { group, binding } = builder.uniformGroupsBindings[scope];
    const type = scope === 'render' ? 'RenderBlock' : 'MaterialBlock';
    const members = block.uniforms.map(
      ({ name, storedType }) => `${name}: ${builder.getType(storedType)}`,
    );
    parts.push(
      `struct ${type} {\n${listMembers(members)}\n}`,
      `@group(${group}) @binding(${binding}) var<uniform> ${scope}: ${type};`,
    );
  }
  for (const resource of builder._bindings.resourcesOf(stage))
    parts.push(declareResource(builder, resource, stage));
  return parts.join('\n');
}

/**
 * A matrix comes in as one parameter a column.
 *
 * @param {WGSLNodeBuilder} builder
 */
export function declareAttributes(builder) {
  return builder._bindings.attributes.flatMap(({ name, type, location }) => {
    const { isMatrix, size } = shapeOf(type);
    if (!isMatrix) return `@location(${location}) ${name}: ${builder.getType(type)}`;
    return Array.from(
      { length: size },
      (_, i) => `@location(${location + i}) tf_${name}${i}: vec${size}f`,
    );
  });
}

/**
 * @param {WGSLNodeBuilder} builder
 * @returns {string[]} The members of the fragment stage's result.
 */
function declareOutputs(builder) {
  const blends = builder._declarations.blendsTwoSources;
  return builder._declarations.outputs.map(
    (type, i) =>
      `@location(${blends ? `0) @blend_src(${i}` : i}) color${i}: ${builder.getType(type)}`,
  );
}

/**
 * @param {WGSLNodeBuilder} builder
 * @param {ShaderStage} stage
 */
export function assemble(builder, stage) {
  const { block, needs } = builder._scopes.main(stage);
  const lines = [...block.lines];
  const inputs = [builder.getBuiltins(stage)];
  let result = '';
  let head = `@${stage}`;
  let tail = '';
  if (stage === 'compute')
    head += ` @workgroup_size(${builder._declarations.workgroupSize?.join(', ')})`;
  else {
    const isVertex = stage === 'vertex';
    const [name, type] = isVertex
      ? ['varyings', 'Varyings']
      : ['output', builder.getOutputStructName()];
    inputs.push(isVertex ? builder.getAttributes(stage) : builder.getVaryings(stage));
    const members = isVertex
      ? ['  @builtin(position) tf_position: vec4f,', builder.getVaryings(stage)]
      : [listMembers(declareOutputs(builder))];
    members.push(builder.getBuiltins(isVertex ? 'vertexOutput' : 'output'));
    result = `struct ${type} {\n${members.filter(Boolean).join('\n')}\n}\nvar<private> ${name}: ${type};`;
    tail = ` -> ${type}`;
    lines.push(`  return ${name};`);
  }
  const parameters = inputs.filter(Boolean).join('\n');
  const main = `${head}\nfn main(${parameters && `\n${parameters}\n`})${tail} {\n${lines.join('\n')}\n}\n`;
  return [
    builder.getDirectives(stage),
    builder.getStructs(stage),
    builder.getUniforms(stage),
    builder.getScopedArrays(stage),
    builder.getVars(stage),
    result,
    ...needs.values(),
    main,
  ]
    .filter(Boolean)
    .join('\n\n');
}
