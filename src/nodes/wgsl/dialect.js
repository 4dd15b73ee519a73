// The spellings of WGSL that only the engine needs.

import { shapeOf } from '../core/typeNames.js';
/** @import { Dialect } from '../builder/Spelling.js' */
/** @import { WGSLNodeBuilder } from './WGSLNodeBuilder.js' */

/** The renderer's tables in group 0. */
const TABLES = {
  tf_draw: '@group(0) @binding(2) var<uniform> tf_draw: vec4u;',
  tf_transforms: '@group(0) @binding(3) var<storage> tf_transforms: array<mat4x4f>;',
  tf_entries: '@group(0) @binding(4) var<storage> tf_entries: array<vec4u>;',
};

/** @param {(string | null | undefined)[]} args */
export const list = (...args) => args.filter(Boolean).join(', ');

/**
 * Declares one of the renderer's tables along with the current function, and gives its name.
 *
 * @param {WGSLNodeBuilder} builder
 * @param {keyof typeof TABLES} name
 */
export function table(builder, name) {
  builder._scopes.unit.needs.set(name, TABLES[name]);
  return name;
}

/**
 * The GPU's own count of instances.
 *
 * @param {WGSLNodeBuilder} builder
 */
export const instanceCounter = (builder) =>
  builder.getBuiltin('instance_index', 'tf_instance', 'uint');

/**
 * @param {WGSLNodeBuilder} builder
 * @returns {Dialect}
 */
export function createDialect(builder) {
  /** @param {string} index */
  const readEntry = (index) => `${table(builder, 'tf_entries')}[${index}]`;
  return {
    abilities: ['wgsl', 'storageBuffer'],
    constant: (type, name) => `let ${name}`,
    signature(name, type, parameters) {
      const inputs = parameters.map(([kind, label]) => `${label}: ${builder.getType(kind)}`);
      return `fn ${name}(${inputs.join(', ')})${type === 'void' ? '' : ` -> ${builder.getType(type)}`}`;
    },
    zero: (type) => `${builder.getType(type)}()`,
    attribute(name, type) {
      const { isMatrix, size } = shapeOf(type);
      if (!isMatrix) return name;
      const columns = Array.from({ length: size }, (_, i) => `tf_${name}${i}`);
      return `${builder.getType(type)}(${columns.join(', ')})`;
    },
    varying: (name, stage) => (stage === 'vertex' ? `varyings.${name}` : name),
    sampler: (resource) => builder._bindings.samplerOf(resource),
    sample(way, name, uv, extras, layer, offset) {
      const resource = builder._bindings.resourceNamed(name);
      const sampler = resource ? builder._bindings.samplerOf(resource) : `${name}_sampler`;
      const method = `textureSample${way === 'Compare' ? 'CompareLevel' : way}`;
      return `${method}(${list(name, sampler, uv, layer, ...extras, offset)})`;
    },
    upward: (slope) => `(-${slope})`,
    fragCoord: () => builder.getBuiltin('position', 'tf_fragCoord', 'vec4'),
    drawCount: () => `${table(builder, 'tf_draw')}.w`,
    entryIndex() {
      const draw = table(builder, 'tf_draw');
      return `(${draw}.x + ${instanceCounter(builder)} * ${draw}.y)`;
    },
    readEntry,
    readTransform: (entry) => `${table(builder, 'tf_transforms')}[${readEntry(entry)}.x]`,
    positionOutput: () => 'varyings.tf_position',
    colorOutput: (index) => `output.color${index}`,
  };
}
