// The functions that WGSL lacks.

import { helper } from '../builder/generate.js';
/** @import { WGSLNodeBuilder } from './WGSLNodeBuilder.js' */

/** Each is the adjugate over the determinant. That of 4×4 follows Lengyel, "Foundations of Game Engine Development" 1. */
const INVERSES = {
  mat2: 'return mat2x2f(m[1].y, -m[0].y, -m[1].x, m[0].x) * (1.0 / determinant(m));',
  mat3: 'return transpose(mat3x3f(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]))) * (1.0 / determinant(m));',
  mat4: `let s = cross(m[0].xyz, m[1].xyz);
  let t = cross(m[2].xyz, m[3].xyz);
  let u = m[0].xyz * m[1].w - m[1].xyz * m[0].w;
  let v = m[2].xyz * m[3].w - m[3].xyz * m[2].w;
  return transpose(mat4x4f(
    vec4f(cross(m[1].xyz, v) + t * m[1].w, -dot(m[1].xyz, t)),
    vec4f(cross(v, m[0].xyz) - t * m[0].w, dot(m[0].xyz, t)),
    vec4f(cross(m[3].xyz, u) + s * m[3].w, -dot(m[3].xyz, s)),
    vec4f(cross(u, m[2].xyz) - s * m[2].w, dot(m[2].xyz, s)))) * (1.0 / (dot(s, v) + dot(t, u)));`,
};

/**
 * @param {WGSLNodeBuilder} builder
 * @param {string} type
 */
export function inverseFunction(builder, type) {
  const body = INVERSES[/** @type {keyof typeof INVERSES} */ (type)];
  return helper(builder, `tf_inverse_${type}`, type, { m: type }, body);
}

/**
 * @param {WGSLNodeBuilder} builder
 * @param {string} type
 */
export function flooredModulo(builder, type) {
  return helper(
    builder,
    `tf_mod_${type}`,
    type,
    { a: type, b: type },
    'return a - b * floor(a / b);',
  );
}
