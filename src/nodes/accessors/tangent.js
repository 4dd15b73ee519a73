import { attribute } from '../inputs/attribute.js';
import { modelRelativeMatrix } from '../inputs/builtins.js';
import { engineFn } from '../language/engineFn.js';
import { mat3, vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import {
  cross,
  dFdx,
  dFdy,
  determinant,
  dot,
  inverseSqrt,
  max,
  normalize,
  sign,
} from '../language/math.js';
import { varying } from '../language/variables.js';
import { geometryOf, uv } from './attributes.js';
import { relativeToView, viewToWorld } from './camera.js';
import { outwardSign } from './facing.js';
import { isFlatShaded, surfaceNormal } from './geometryNormal.js';
import { instanceMatrix } from './instance.js';
import { interpolated, positionView } from './position.js';

/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

const tangentGeometry = /* @__PURE__ */ shared(() => attribute('tangent', 'vec4'));

/**
 * The vertex tangent in the object's space, after skinning and instancing.
 *
 * @type {Node<'vec3'>}
 */
export const tangentLocal = /* @__PURE__ */ varying(
  /* @__PURE__ */ shared(() => tangentGeometry.xyz),
  'tangentLocal',
);

// A mirroring transform turns the bitangent round, like mirrored texture coordinates.
const vertexTangent = /* @__PURE__ */ interpolated('vertexTangent', (builder) => {
  const instance = instanceMatrix(builder);
  const handedness = determinant(mat3(modelRelativeMatrix)).mul(
    instance ? determinant(mat3(instance)) : 1,
  );
  const direction = relativeToView.mul(modelRelativeMatrix.mul(vec4(tangentLocal, 0))).xyz;
  return vec4(normalize(direction), tangentGeometry.w.mul(sign(handedness)));
});

/**
 * The directions in which u and v grow fastest, from screen-space derivatives, scaled together so
 * that the longer is a unit vector (Schüler, "Normal Mapping Without Precomputed Tangents", 2006).
 */
export const gradientFrame = /* @__PURE__ */ engineFn(
  function gradientFrame({ normal, alongX, alongY, uvX, uvY, side }) {
    const perX = cross(alongY, normal);
    const perY = cross(normal, alongX);
    const [u, v] = [0, 1].map((axis) =>
      perX.mul(uvX.element(axis)).add(perY.mul(uvY.element(axis))),
    );
    const scale = side.mul(inverseSqrt(max(max(dot(u, u), dot(v, v)), 1e-36)));
    return mat3(u.mul(scale), v.mul(scale), normal);
  },
  {
    normal: 'vec3',
    alongX: 'vec3',
    alongY: 'vec3',
    uvX: 'vec2',
    uvY: 'vec2',
    side: 'float',
    return: 'mat3',
  },
);

/**
 * Tangent, bitangent and normal in view space, as columns. All three turn round on a back face.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'vec2'>} coordinates Used where the geometry has no tangents.
 * @returns {Node<'mat3'>}
 */
export function tangentFrame(builder, coordinates) {
  if (
    builder.shaderStage === 'fragment' &&
    (isFlatShaded(builder) || !geometryOf(builder).attributes.tangent)
  ) {
    return gradientFrame(
      surfaceNormal,
      dFdx(positionView),
      dFdy(positionView),
      dFdx(coordinates),
      dFdy(coordinates),
      outwardSign,
    );
  }
  const tangent = normalize(vertexTangent.xyz);
  const bitangent = normalize(cross(surfaceNormal, tangent)).mul(vertexTangent.w);
  return mat3(tangent.mul(outwardSign), bitangent, surfaceNormal);
}

/** @type {Node<'mat3'>} */
export const defaultFrame = /* @__PURE__ */ shared(
  (builder) => tangentFrame(builder, uv()),
  'tangentFrame',
);

/**
 * The unit tangent in view space, from the `tangent` attribute or else from `uv`.
 *
 * @type {Node<'vec3'>}
 */
export const tangentView = /* @__PURE__ */ shared(
  () => normalize(defaultFrame.element(0)),
  'tangentView',
);

/**
 * The unit bitangent in view space.
 *
 * @type {Node<'vec3'>}
 */
export const bitangentView = /* @__PURE__ */ shared(
  () => normalize(defaultFrame.element(1)),
  'bitangentView',
);

/**
 * The unit tangent in world space.
 *
 * @type {Node<'vec3'>}
 */
export const tangentWorld = /* @__PURE__ */ shared(() => viewToWorld(tangentView), 'tangentWorld');

/**
 * The unit bitangent in world space.
 *
 * @type {Node<'vec3'>}
 */
export const bitangentWorld = /* @__PURE__ */ shared(
  () => viewToWorld(bitangentView),
  'bitangentWorld',
);
