import { modelWorldMatrix } from '../inputs/builtins.js';
import { engineFn } from '../language/engineFn.js';
import { float, mat3, vec3, vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { abs, cross, determinant, dot, length, normalize } from '../language/math.js';
import { select } from '../language/operators.js';
import { cameraViewMatrix } from './camera.js';

/** @import { Node } from '../core/Node.js' */

/** The inverse transpose up to a positive factor, which stays finite when a scale is zero. */
export const normalMatrixOf = /* @__PURE__ */ engineFn(
  function normalMatrixOf([matrix]) {
    const [x, y, z] = [0, 1, 2].map((column) => matrix.element(column));
    const first = cross(y, z);
    return mat3(first, cross(z, x), cross(x, y)).mul(
      select(dot(x, first).lessThan(0), float(-1), float(1)),
    );
  },
  { matrix: 'mat3', return: 'mat3' },
);

const normalToView = /* @__PURE__ */ engineFn(
  function normalToView([normal, model, view]) {
    return normalize(view.mul(vec4(normalMatrixOf(mat3(model)).mul(normal), 0)).xyz);
  },
  { normal: 'vec3', model: 'mat4', view: 'mat4', return: 'vec3' },
);

/**
 * Maps the object's local space to view space.
 *
 * @type {Node<'mat4'>}
 */
export const modelViewMatrix = /* @__PURE__ */ shared(
  () => cameraViewMatrix.mul(modelWorldMatrix),
  'modelViewMatrix',
);

/**
 * Maps the object's normals to world space.
 *
 * @type {Node<'mat3'>}
 */
export const modelNormalMatrix = /* @__PURE__ */ shared(() => {
  const matrix = mat3(modelWorldMatrix);
  return normalMatrixOf(matrix).mul(float(1).div(abs(determinant(matrix))));
}, 'modelNormalMatrix');

/**
 * Where the object's origin is, in world space.
 *
 * @type {Node<'vec3'>}
 */
export const modelPosition = /* @__PURE__ */ shared(
  () => modelWorldMatrix.element(3).xyz,
  'modelPosition',
);

/**
 * The object's scale in world space, without sign.
 *
 * @type {Node<'vec3'>}
 */
export const modelScale = /* @__PURE__ */ shared(() => {
  const [x, y, z] = [0, 1, 2].map((column) => length(modelWorldMatrix.element(column).xyz));
  return vec3(x, y, z);
}, 'modelScale');

/**
 * Transforms a normal from the object's local space to view space, at unit length.
 *
 * @param {Node} normal
 * @returns {Node<'vec3'>}
 */
export function transformNormalToView(normal) {
  return normalToView(normal, modelWorldMatrix, cameraViewMatrix);
}
