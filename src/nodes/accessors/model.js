import { modelRelativeMatrix } from '../inputs/builtins.js';
import { input } from '../inputs/uniform.js';
import { engineFn } from '../language/engineFn.js';
import { float, mat3, mat4, vec3, vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { abs, cross, determinant, dot, length, normalize } from '../language/math.js';
import { select } from '../language/operators.js';
import { relativeToView } from './camera.js';

/** @import { Node } from '../core/Node.js' */

/**
 * The pass's origin. Relative space is world space moved so that this point is its zero: the engine
 * works there, since 32-bit floats are too coarse far from the world's own origin.
 *
 * @type {Node<'vec3'>}
 */
export const passOrigin = /* @__PURE__ */ input(
  'render',
  'vec3',
  ({ pass }) => pass.origin,
  'origin',
);

/**
 * Maps the object's local space to world space.
 *
 * @type {Node<'mat4'>}
 */
export const modelWorldMatrix = /* @__PURE__ */ shared(() => {
  const [x, y, z, w] = [0, 1, 2, 3].map((index) => {
    const column = modelRelativeMatrix.element(index);
    return vec4(column.xyz.add(passOrigin.mul(column.w)), column.w);
  });
  return mat4(x, y, z, w);
}, 'modelWorldMatrix');

/** The inverse transpose up to a positive factor, which stays finite when a scale is zero. */
export const normalMatrixOf = /* @__PURE__ */ engineFn(
  function normalMatrixOf({ matrix }) {
    const [x, y, z] = [0, 1, 2].map((column) => matrix.element(column));
    const first = cross(y, z);
    return mat3(first, cross(z, x), cross(x, y)).mul(
      select(dot(x, first).lessThan(0), float(-1), float(1)),
    );
  },
  { matrix: 'mat3', return: 'mat3' },
);

const normalToView = /* @__PURE__ */ engineFn(
  function normalToView({ normal, model, view }) {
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
  () => relativeToView.mul(modelRelativeMatrix),
  'modelViewMatrix',
);

/**
 * Maps the object's normals to world space.
 *
 * @type {Node<'mat3'>}
 */
export const modelNormalMatrix = /* @__PURE__ */ shared(() => {
  const matrix = mat3(modelRelativeMatrix);
  return normalMatrixOf(matrix).mul(float(1).div(abs(determinant(matrix))));
}, 'modelNormalMatrix');

/**
 * Where the object's origin is, in world space.
 *
 * @type {Node<'vec3'>}
 */
export const modelPosition = /* @__PURE__ */ shared(
  () => modelRelativeMatrix.element(3).xyz.add(passOrigin),
  'modelPosition',
);

/**
 * The object's scale in world space, without sign.
 *
 * @type {Node<'vec3'>}
 */
export const modelScale = /* @__PURE__ */ shared(() => {
  const [x, y, z] = [0, 1, 2].map((column) => length(modelRelativeMatrix.element(column).xyz));
  return vec3(x, y, z);
}, 'modelScale');

/**
 * Transforms a normal from the object's local space to view space, at unit length.
 *
 * @param {Node} normal
 * @returns {Node<'vec3'>}
 */
export function transformNormalToView(normal) {
  return normalToView(normal, modelRelativeMatrix, relativeToView);
}
