// The values that the GPU and the renderer give to every shader.

import { operation } from '../core/Node.js';
import { shared } from '../language/context.js';
import { fixedRule } from '../rules/values.js';
import { builtin, objectEntry } from './builtin.js';
/** @import { Node } from '../core/Node.js' */

/** The index that the GPU counts, also where `vertexIndex` is replaced. */
export const nativeVertexIndex = /* @__PURE__ */ builtin(
  'vertexIndex',
  'uint',
  'vertex',
  (builder) => builder.getVertexIndex(),
);

/**
 * The index of the vertex.
 *
 * @type {Node<'uint'>}
 */
export const vertexIndex = /* @__PURE__ */ shared(() => nativeVertexIndex, 'vertexIndex');

/**
 * The index of the instance being drawn, or of the invocation in a compute shader.
 *
 * @type {Node<'uint'>}
 */
export const instanceIndex = /* @__PURE__ */ builtin(
  'instanceIndex',
  'uint',
  'vertex compute',
  (builder) => builder.getInstanceIndex(),
);

/**
 * The index of the draw within a multi-draw. Where `geometry.indirectOffset` is a list, it is the
 * position in that list. In any other draw it is 0.
 *
 * @type {Node<'uint'>}
 */
export const drawIndex = /* @__PURE__ */ builtin(
  'drawIndex',
  'uint',
  'vertex',
  (builder) => builder.getDrawIndex() ?? builder._dialect.drawCount(),
);

const isFront = /* @__PURE__ */ builtin('isFront', 'bool', 'fragment', (builder) =>
  builder.getFrontFacing(),
);

/**
 * Whether the pixel is on the front of its triangle; true outside the fragment stage.
 *
 * @type {Node<'bool'>}
 */
export const frontFacing = /* @__PURE__ */ shared(
  ({ shaderStage }) => shaderStage !== 'fragment' || isFront,
  'frontFacing',
);

/** The pixel's position, depth and inverse w. */
export const fragCoord = /* @__PURE__ */ builtin('fragCoord', 'vec4', 'fragment', (builder) =>
  builder._dialect.fragCoord(),
);

/**
 * The pixel's center, in pixels from the top left.
 *
 * @type {Node<'vec2'>}
 */
export const screenCoordinate = /* @__PURE__ */ builtin(
  'screenCoordinate',
  'vec2',
  'fragment',
  (builder) => builder.getFragCoord(),
);

/**
 * Maps the object's local space to relative space; see `passOrigin`.
 *
 * @type {Node<'mat4'>}
 */
export const modelRelativeMatrix = /* @__PURE__ */ shared(() => {
  const rule = fixedRule('mat4', [], ([entry], data, builder) =>
    builder._dialect.readTransform(entry),
  );
  return operation('transform', [objectEntry], '', rule).setName('modelMatrix');
});
