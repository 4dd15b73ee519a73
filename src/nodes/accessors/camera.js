import { Matrix4 } from '../../math/Matrix4.js';
import { input } from '../inputs/uniform.js';
import { vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { normalize } from '../language/math.js';

/** @import { PerspectiveCamera } from '../../cameras/PerspectiveCamera.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

/** @param {NodeFrame} frame */
const cameraOf = (frame) => /** @type {PerspectiveCamera} */ (frame.camera);

/**
 * Maps world space to view space.
 *
 * @type {Node<'mat4'>}
 */
export const cameraViewMatrix = /* @__PURE__ */ input(
  'render',
  'mat4',
  (frame) => cameraOf(frame).matrixWorldInverse,
  'cameraViewMatrix',
);

/**
 * Maps view space to world space.
 *
 * @type {Node<'mat4'>}
 */
export const cameraWorldMatrix = /* @__PURE__ */ input(
  'render',
  'mat4',
  (frame) => cameraOf(frame).matrixWorld,
  'cameraWorldMatrix',
);

const scratch = /* @__PURE__ */ new Matrix4();

/**
 * Maps relative space, which is world space measured from the pass's origin, to view space.
 *
 * @type {Node<'mat4'>}
 */
export const relativeToView = /* @__PURE__ */ input(
  'render',
  'mat4',
  ({ pass }) => scratch.makeTranslation(pass.origin).premultiply(pass.camera.matrixWorldInverse),
  'relativeToView',
);

/**
 * Maps view space to relative space.
 *
 * @type {Node<'mat4'>}
 */
export const viewToRelative = /* @__PURE__ */ input(
  'render',
  'mat4',
  ({ pass: { camera, origin } }) => {
    const { elements } = scratch.copy(camera.matrixWorld);
    return scratch.setPosition(
      elements[12] - origin.x,
      elements[13] - origin.y,
      elements[14] - origin.z,
    );
  },
  'viewToRelative',
);

/**
 * Maps view space to clip space.
 *
 * @type {Node<'mat4'>}
 */
export const cameraProjectionMatrix = /* @__PURE__ */ input(
  'render',
  'mat4',
  (frame) => cameraOf(frame).projectionMatrix,
  'cameraProjectionMatrix',
);

/**
 * Maps clip space to view space.
 *
 * @type {Node<'mat4'>}
 */
export const cameraProjectionMatrixInverse = /* @__PURE__ */ input(
  'render',
  'mat4',
  (frame) => cameraOf(frame).projectionMatrixInverse,
  'cameraProjectionMatrixInverse',
);

/**
 * Where the camera is, in world space.
 *
 * @type {Node<'vec3'>}
 */
export const cameraPosition = /* @__PURE__ */ shared(
  () => cameraWorldMatrix.element(3).xyz,
  'cameraPosition',
);

/**
 * The distance to the camera's near plane.
 *
 * @type {Node<'float'>}
 */
export const cameraNear = /* @__PURE__ */ input(
  'render',
  'float',
  (frame) => cameraOf(frame).near ?? 0,
  'cameraNear',
);

/**
 * The distance to the camera's far plane.
 *
 * @type {Node<'float'>}
 */
export const cameraFar = /* @__PURE__ */ input(
  'render',
  'float',
  (frame) => cameraOf(frame).far ?? 1,
  'cameraFar',
);

/** @type {Node<'bool'>} */
export const isPerspective = /* @__PURE__ */ shared(() =>
  cameraProjectionMatrix.element(2).w.notEqual(0),
);

/**
 * @param {Node<'vec3'>} direction
 * @returns {Node<'vec3'>}
 */
export const viewToWorld = (direction) => normalize(vec4(direction, 0).mul(relativeToView).xyz);
