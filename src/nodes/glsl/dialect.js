// The spellings of GLSL that only the engine needs.

import { helper } from '../builder/generate.js';
/** @import { Dialect } from '../builder/Spelling.js' */
/** @import { GLSLNodeBuilder } from './GLSLNodeBuilder.js' */

/**
 * @param {GLSLNodeBuilder} builder
 * @returns {Dialect}
 */
export function createDialect(builder) {
  /** @param {string} index */
  const readEntry = (index) => {
    // The tables are textures with rows of 1,024 texels.
    const body = 'return texelFetch(tf_entries, ivec2(at & 1023u, at >> 10), 0);';
    return `${helper(builder, 'tf_entry', 'uvec4', { at: 'uint' }, body)}(${index})`;
  };
  return {
    abilities: ['glsl', 'swizzleAssign'],
    constant: (type, name) => builder.getVar(type, name),
    signature(name, type, parameters) {
      const inputs = parameters.map(([kind, label]) => builder.getVar(kind, label));
      return `${builder.getType(type)} ${name}(${inputs.join(', ')})`;
    },
    zero: () => null,
    attribute: (name) => name,
    varying: (name) => name,
    sampler: ({ name }) => name,
    sample(way, name, uv, extras, layer, offset) {
      const isCube = builder._bindings.resourceNamed(name)?.dimension === 'cube';
      let place = layer ? `vec3(${uv}, ${layer})` : uv;
      let method = way === 'Level' ? 'Lod' : way === 'Grad' ? way : '';
      if (way === 'Compare') {
        // Gradients of zero choose level 0 for every kind of depth texture.
        place = `vec${layer || isCube ? 4 : 3}(${place}, ${extras[0]})`;
        method = layer || isCube ? 'Grad' : 'Lod';
        extras = method === 'Lod' ? ['0.0'] : Array(2).fill(`vec${isCube ? 3 : 2}(0.0)`);
      }
      const rest = way === 'Bias' ? [offset, ...extras] : [...extras, offset];
      return `texture${method}${offset ? 'Offset' : ''}(${[name, place, ...rest].filter(Boolean).join(', ')})`;
    },
    upward: (slope) => (builder.isFlipY() ? `(${slope} * tf_view.x)` : `(-${slope})`),
    fragCoord: () => `vec4(${builder.getFragCoord()}, gl_FragCoord.zw)`,
    drawCount: () => 'tf_draw.w',
    entryIndex: () => '(tf_draw.x + uint(gl_InstanceID) * tf_draw.y)',
    readEntry,
    readTransform(entry) {
      const row = `${readEntry(entry)}.x`;
      const columns = [0, 1, 2, 3].map(
        (i) => `\n    texelFetch(tf_transforms, at + ivec2(${i}, 0), 0)`,
      );
      const body = `ivec2 at = ivec2((row & 255u) * 4u, row >> 8);\n  return mat4(${columns});`;
      return `${helper(builder, 'tf_transform', 'mat4', { row: 'uint' }, body)}(${row})`;
    },
    positionOutput: () => 'gl_Position',
    colorOutput: (index) => `tf_color${index}`,
  };
}
