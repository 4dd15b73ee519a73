import { geometryOf, uv } from '../../nodes/accessors/attributes.js';
import { relativeToView, viewToRelative, isPerspective } from '../../nodes/accessors/camera.js';
import { drawsPoints } from '../../nodes/accessors/instance.js';
import { parameter, rareSlot, slot } from '../../nodes/accessors/materialInputs.js';
import { modelScale } from '../../nodes/accessors/model.js';
import {
  finalView,
  positionGeometry,
  localToView,
  positionRelative,
} from '../../nodes/accessors/position.js';
import { modelRelativeMatrix, nativeVertexIndex } from '../../nodes/inputs/builtins.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, uint, vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { shared } from '../../nodes/language/context.js';
import { cos, max, sin } from '../../nodes/language/math.js';
import { select } from '../../nodes/language/operators.js';
import { varying } from '../../nodes/language/variables.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { Sprite } from '../../objects/Sprite.js' */

const viewport = /* @__PURE__ */ input(
  'render',
  'vec4',
  (frame) => frame.pass.viewport,
  'viewport',
);
const pixelRatio = /* @__PURE__ */ input(
  'render',
  'float',
  (frame) => frame.pass.pixelRatio,
  'pixelRatio',
);

/**
 * The corner of a point's quad, from (0, 0) to (1, 1). The two masks hold x and y of six vertices.
 *
 * @type {Node<'vec2'>}
 */
const pointCorner = /* @__PURE__ */ shared(() => {
  const [x, y] = [0b110010, 0b101100].map((mask) =>
    float(uint(mask).shiftRight(nativeVertexIndex).bitAnd(uint(1))),
  );
  return vec2(x, y);
});

/**
 * Spreads a clip-space position into a square.
 *
 * @param {Node<'vec4'>} center
 * @param {number | Node<'vec2'>} pixels The side of the square.
 * @param {Node<'vec2'>} [corner] From -0.5 to 0.5.
 * @returns {Node<'vec4'>}
 */
export function spreadPoint(center, pixels, corner = pointCorner.sub(0.5)) {
  return vec4(center.xy.add(corner.mul(pixels).mul(2).div(viewport.zw).mul(center.w)), center.zw);
}

/** @param {Sprite} object */
const readSprite = (object) => object.isSprite === true;

/** @param {NodeBuilder} builder */
export const drawsSprite = (builder) => builder.watch('object', readSprite);

/** @param {AnyMaterial} material */
const readAttenuation = (material) => material.sizeAttenuation;

/** @param {AnyMaterial & { isPointsNodeMaterial?: boolean }} material */
const readUnsized = (material) => material.isPointsNodeMaterial && material.size === 1;

/**
 * @param {Node<'vec2'>} offset
 * @param {Node<'float'>} angle
 * @returns {Node<'vec2'>}
 */
const turn = (offset, angle) =>
  offset.mul(cos(angle)).add(vec2(offset.y.negate(), offset.x).mul(sin(angle)));

/**
 * Where a quad that faces the camera has its middle: `positionNode`, or else the object's origin.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'vec4'>} In view space.
 */
export const quadCenter = (builder) =>
  slot(builder, 'positionNode')
    ? localToView()
    : relativeToView.mul(vec4(modelRelativeMatrix.element(3).xyz, 1));

/**
 * Gives a point its material's size: on `Points`, or on each instance of a `Sprite`.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} clip Its middle, in clip space.
 * @returns {Node<'vec4'>}
 */
export function sizePoint(builder, clip) {
  const onPoints = drawsPoints(builder);
  const center = clip.toVar();
  const size = rareSlot(builder, 'sizeNode');
  if (onPoints && !size && builder.watch('material', readUnsized)) return spreadPoint(center, 1);
  const scale = builder.watch('material', readAttenuation)
    ? select(isPerspective, viewport.w.mul(0.5).div(center.w), pixelRatio)
    : pixelRatio;
  const pixels = vec2(size ?? parameter('size'))
    .mul(scale)
    .mul(vec2(rareSlot(builder, 'scaleNode') ?? 1));
  const corner = onPoints ? pointCorner.sub(0.5) : positionGeometry.xy;
  const angle = rareSlot(builder, 'rotationNode');
  return spreadPoint(center, max(pixels, 1), angle ? turn(corner, float(angle)) : corner);
}

/**
 * Lets maps and `uv()` span each point, unless the geometry gives each point coordinates.
 *
 * @param {NodeBuilder} builder
 */
export function usePointCoordinates(builder) {
  if (drawsPoints(builder) && !geometryOf(builder).attributes.uv)
    builder.override(uv(), varying(pointCorner, 'pointCoordinates'));
}

const spriteCenter = /* @__PURE__ */ input(
  'object',
  'vec2',
  (frame) => /** @type {Sprite} */ (frame.object).center,
  'spriteCenter',
);

/**
 * The view-space position of a sprite's corner.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'vec3'>}
 */
export function spriteCorner(builder) {
  const center = quadCenter(builder);
  let offset = drawsSprite(builder)
    ? positionGeometry.xy.sub(spriteCenter).add(0.5)
    : positionGeometry.xy;
  offset = offset.mul(modelScale.xy).mul(vec2(rareSlot(builder, 'scaleNode') ?? 1));
  if (!builder.watch('material', readAttenuation))
    offset = offset.mul(select(isPerspective, center.z.negate(), float(1)));
  const angle = float(rareSlot(builder, 'rotationNode') ?? parameter('rotation'));
  return vec3(center.xy.add(turn(offset, angle)), center.z);
}

/**
 * Makes a sprite's pixels read their position where they are drawn, not where the geometry lies.
 *
 * @param {NodeBuilder} builder
 */
export function useSpritePositions(builder) {
  const drawn = varying(viewToRelative.mul(finalView).xyz, 'spriteRelative');
  builder.override(
    positionRelative,
    shared(({ shaderStage }) => (shaderStage === 'vertex' ? positionRelative : drawn)),
  );
}
