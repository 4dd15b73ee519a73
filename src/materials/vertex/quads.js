import { geometryOf, uv } from '../../nodes/accessors/attributes.js';
import {
  cameraProjectionMatrix,
  relativeToView,
  viewToRelative,
  isPerspective,
} from '../../nodes/accessors/camera.js';
import { drawsPoints } from '../../nodes/accessors/instance.js';
import { parameter, rareSlot, slot } from '../../nodes/accessors/materialInputs.js';
import { modelScale } from '../../nodes/accessors/model.js';
import {
  finalView,
  positionGeometry,
  positionView,
  positionRelative,
} from '../../nodes/accessors/position.js';
import { modelRelativeMatrix, nativeVertexIndex } from '../../nodes/inputs/builtins.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, uint, vec2, vec4 } from '../../nodes/language/constructors.js';
import { shared } from '../../nodes/language/context.js';
import { cos, max, sin } from '../../nodes/language/math.js';
import { select } from '../../nodes/language/operators.js';
import { varying } from '../../nodes/language/variables.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node, NodeValue } from '../../nodes/core/Node.js' */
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
 * @type {Node}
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
 * @param {Node} center
 * @param {NodeValue} pixels The side of the square.
 * @param {Node} [corner] From -0.5 to 0.5.
 * @returns {Node}
 */
export function spreadPoint(center, pixels, corner = pointCorner.sub(0.5)) {
  return vec4(center.xy.add(corner.mul(pixels).mul(2).div(viewport.zw).mul(center.w)), center.zw);
}

/** @param {Sprite} object */
const readSprite = (object) => object.isSprite === true;

/** @param {AnyMaterial} material */
const readAttenuation = (material) => material.sizeAttenuation;

/** @param {AnyMaterial & { isPointsNodeMaterial?: boolean }} material */
const readUnsized = (material) => material.isPointsNodeMaterial && material.size === 1;

/**
 * @param {Node} offset
 * @param {Node} angle
 * @returns {Node}
 */
const turn = (offset, angle) =>
  offset.mul(cos(angle)).add(vec2(offset.y.negate(), offset.x).mul(sin(angle)));

/**
 * Where a quad that faces the camera has its middle: `positionNode`, or else the object's origin.
 *
 * @param {NodeBuilder} builder
 * @returns {Node}
 */
const quadCenter = (builder) =>
  slot(builder, 'positionNode')
    ? finalView
    : relativeToView.mul(vec4(modelRelativeMatrix.element(3).xyz, 1));

/**
 * The clip-space position for a points material: on `Points`, or on each instance of a `Sprite`.
 *
 * @param {NodeBuilder} builder
 * @param {Node} [clip] From `vertexNode`.
 * @returns {Node}
 */
export function placePoint(builder, clip) {
  const onPoints = drawsPoints(builder);
  if (!onPoints && !builder.watch('object', readSprite))
    return clip ?? cameraProjectionMatrix.mul(finalView);
  const center = (
    clip ?? cameraProjectionMatrix.mul(onPoints ? finalView : quadCenter(builder))
  ).toVar();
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
 * @type {Node}
 */
const spriteCorner = /* @__PURE__ */ shared((builder) => {
  const center = quadCenter(builder);
  let offset = builder.watch('object', readSprite)
    ? positionGeometry.xy.sub(spriteCenter).add(0.5)
    : positionGeometry.xy;
  offset = offset.mul(modelScale.xy).mul(vec2(rareSlot(builder, 'scaleNode') ?? 1));
  if (!builder.watch('material', readAttenuation))
    offset = offset.mul(select(isPerspective, center.z.negate(), float(1)));
  const angle = float(rareSlot(builder, 'rotationNode') ?? parameter('rotation'));
  return vec4(center.xy.add(turn(offset, angle)), center.zw);
});

/** @returns {Node} */
export const placeSprite = () => cameraProjectionMatrix.mul(spriteCorner);

/**
 * Makes fog and clipping see a sprite where it is drawn, not where its geometry lies.
 *
 * @param {NodeBuilder} builder
 */
export function useSpritePositions(builder) {
  /**
   * @param {Node} accessor
   * @param {string} name
   * @param {Node} value
   */
  const inFragments = (accessor, name, value) =>
    builder.override(
      accessor,
      shared(({ shaderStage }) => (shaderStage === 'vertex' ? accessor : varying(value.xyz, name))),
    );
  inFragments(positionView, 'spriteView', spriteCorner);
  inFragments(positionRelative, 'spriteRelative', viewToRelative.mul(spriteCorner));
}
