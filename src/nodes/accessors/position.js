import { attribute } from '../inputs/attribute.js';
import { modelRelativeMatrix } from '../inputs/builtins.js';
import { vec3, vec4 } from '../language/constructors.js';
import { overriding, shared } from '../language/context.js';
import { normalize } from '../language/math.js';
import { select } from '../language/operators.js';
import { varying } from '../language/variables.js';
import { cameraProjectionMatrix, relativeToView, isPerspective } from './camera.js';
import { passOrigin } from './model.js';
import { stepResult } from './steps.js';

/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * An accessor worked out for each vertex. The fragment stage gets an expression of its own, so
 * that it sees the final position even if `positionNode` read the accessor earlier.
 *
 * @template {'vec3' | 'vec4'} T
 * @param {string} name
 * @param {(builder: NodeBuilder) => Node<T>} make
 * @param {(builder: NodeBuilder) => Node<T>} [makeFinal] The same value from parts that are at hand.
 * @returns {Node<T>}
 */
export function interpolated(name, make, makeFinal = make) {
  return shared(
    (builder) =>
      builder.shaderStage === 'vertex' ? make(builder) : varying(makeFinal(builder), name),
    name,
  );
}

/**
 * The geometry's `position` attribute, unchanged.
 *
 * @type {Node<'vec3'>}
 */
export const positionGeometry = /* @__PURE__ */ shared(
  () => attribute('position', 'vec3'),
  'positionGeometry',
);

/**
 * The position in the object's space, after morphing, skinning and instancing.
 *
 * @type {Node<'vec3'>}
 */
export const positionLocal = /* @__PURE__ */ varying(positionGeometry, 'positionLocal');

const localToRelative = () => modelRelativeMatrix.mul(vec4(positionLocal, 1));

/** @returns {Node<'vec4'>} The local position, as it is now, in view space. */
export const localToView = () => relativeToView.mul(localToRelative());

/**
 * The position in relative space, for use only once the local one is final.
 *
 * @type {Node<'vec4'>}
 */
export const finalRelative = /* @__PURE__ */ shared(localToRelative);

/**
 * What `setupPositionView()` gives unless a class replaces it.
 *
 * @type {Node<'vec3'>}
 */
export const meshView = /* @__PURE__ */ shared(() => localToView().xyz);

/** @param {NodeBuilder} builder */
const materialView = (builder) => stepResult(builder, 'setupPositionView') ?? meshView;

/**
 * The view-space position, for use only once the local one is final.
 *
 * @type {Node<'vec4'>}
 */
export const finalView = /* @__PURE__ */ shared((builder) => {
  const view = materialView(builder);
  return view === meshView ? relativeToView.mul(finalRelative) : vec4(view, 1);
});

/**
 * The position in relative space, which is world space measured from the pass's origin.
 *
 * @type {Node<'vec3'>}
 */
export const positionRelative = /* @__PURE__ */ interpolated(
  'positionRelative',
  () => localToRelative().xyz,
  () => finalRelative.xyz,
);

/**
 * The position in world space.
 *
 * @type {Node<'vec3'>}
 */
export const positionWorld = /* @__PURE__ */ shared(
  () => positionRelative.add(passOrigin),
  'positionWorld',
);

/**
 * The position in view space, where the camera looks along -Z.
 *
 * @type {Node<'vec3'>}
 */
export const positionView = /* @__PURE__ */ interpolated(
  'positionView',
  materialView,
  () => finalView.xyz,
);

/**
 * The unit vector from a point toward the camera, both in view space.
 *
 * @param {Node<'vec3'>} position
 * @returns {Node<'vec3'>}
 */
export const directionToViewer = (position) =>
  select(isPerspective, normalize(position.negate()), vec3(0, 0, 1));

/**
 * The unit vector from the surface toward the viewer, in view space.
 *
 * @type {Node<'vec3'>}
 */
export const positionViewDirection = /* @__PURE__ */ shared(
  () => directionToViewer(positionView),
  'positionViewDirection',
);

/**
 * What `setupModelViewProjection()` gives unless a class replaces it.
 *
 * @type {Node<'vec4'>}
 */
export const meshClip = /* @__PURE__ */ shared(() =>
  cameraProjectionMatrix.mul(vec4(positionView, 1)),
);

/**
 * The clip-space position, for use only once the local one is final.
 *
 * @type {Node<'vec4'>}
 */
export const finalClip = /* @__PURE__ */ shared((builder) => {
  const clip = stepResult(builder, 'setupModelViewProjection', () => [
    [positionView, finalView.xyz],
  ]);
  return clip && clip !== meshClip ? clip : cameraProjectionMatrix.mul(finalView);
});

/** @type {Node<'vec4'>} */
const materialClip = /* @__PURE__ */ shared(
  (builder) => stepResult(builder, 'setupModelViewProjection') ?? meshClip,
);

/**
 * The position in clip space.
 *
 * @type {Node<'vec4'>}
 */
export const modelViewProjection = /* @__PURE__ */ interpolated(
  'modelViewProjection',
  () => materialClip,
  () => vec4(overriding(materialClip, [])),
);

/**
 * The unit direction from the object's origin to the position, in world space.
 *
 * @type {Node<'vec3'>}
 */
export const positionWorldDirection = /* @__PURE__ */ shared(
  () => normalize(modelRelativeMatrix.mul(vec4(positionLocal, 0)).xyz),
  'positionWorldDirection',
);
