import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { normalWorld } from '../../nodes/accessors/normal.js';
import { positionRelative } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, int, vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { If } from '../../nodes/language/flow.js';
import { repeat } from '../../nodes/language/statements.js';
import { select } from '../../nodes/language/operators.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { PICTURE, SHADOW, SIX_VIEWS } from './lightTable.js';

/** @import { Matrix4 } from '../../math/Matrix4.js' */
/** @import { Vector4 } from '../../math/Vector4.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Texture } from '../../textures/Texture.js' */

/**
 * A light's shadow map, its picture, or both.
 *
 * @typedef {object} Projection
 * @property {Matrix4[]} matrices From the pass's relative space to each view of the map.
 * @property {Vector4} settings Bias, normal bias, intensity, and a gain that widens the dark core.
 * @property {Vector4} filter A view's width and height, the radius (-1 for hard edges), and the
 *   number of taps.
 * @property {Texture | null} depth
 * @property {Texture | null} map
 */

const GOLDEN_ANGLE = 2.39996323;

/** @param {NodeFrame} frame */
const readKey = (frame) => frame.pass.lighting?.projectionKey ?? 0;
/** @param {{ receiveShadow: boolean }} object */
const readReceives = (object) => object.receiveShadow;

/**
 * Lists what each projection needs in this shader.
 *
 * @param {NodeBuilder} builder
 */
function kindsOf(builder) {
  const key = builder.watch('render', readKey);
  if (!key) return [];
  const mask = builder.watch('object', readReceives) ? 7 : PICTURE;
  return [...key.toString(8)].map((digit) => Number(digit) & mask);
}

/**
 * @template {keyof Projection} K
 * @param {number} slot
 * @param {K} part
 * @returns {(frame: NodeFrame) => Projection[K] | undefined}
 */
const reader = (slot, part) => (frame) => frame.pass.lighting?.projections[slot]?.[part];

/**
 * @param {Node<'mat4'>} matrix
 * @param {Node<'vec3'>} point
 */
function project(matrix, point) {
  const clip = matrix.mul(vec4(point, 1));
  const place = clip.xyz.div(clip.w).toVar();
  const reach = place.sub(0.5).abs();
  return { place, isInside: reach.x.max(reach.y).max(reach.z).lessThanEqual(0.5001) };
}

/**
 * Picks the view of a point light that holds a point: the one in which it lies deepest.
 *
 * @param {Node<'mat4[]'>} matrices
 * @param {Node<'vec3'>} point
 */
function viewOf(matrices, point) {
  const offset = vec3(...[0, 2, 4].map((view) => matrices.element(view).mul(vec4(point, 1)).w));
  const size = offset.abs();
  /** @type {(depth: Node<'float'>, view: number) => Node<'float'>} */
  const along = (depth, view) => select(depth.greaterThan(0), float(view), float(view + 1));
  const rest = select(size.y.greaterThanEqual(size.z), along(offset.y, 2), along(offset.z, 4));
  return select(size.x.greaterThanEqual(size.y.max(size.z)), along(offset.x, 0), rest).toVar();
}

/**
 * Percentage-closer filtering (Reeves, Salesin and Cook, 1987), with taps on Vogel's spiral (1979).
 *
 * @param {NodeBuilder} builder
 * @param {number} slot
 * @param {number} kind
 * @returns {Node<'float'>} 1 where the light arrives in full.
 */
function visibility(builder, slot, kind) {
  const isCube = (kind & SIX_VIEWS) > 0;
  const depth = textureInput('render', reader(slot, 'depth'), 'shadowMap');
  const matrices = input('render', 'mat4', reader(slot, 'matrices'), 'shadowViews', isCube ? 6 : 1);
  const settings = input('render', 'vec4', reader(slot, 'settings'), 'shadowSettings');
  const filter = input('render', 'vec4', reader(slot, 'filter'), 'shadowFilter');
  const { rowsRise } = conventionsOf(builder);

  const point = positionRelative.add(normalWorld.mul(settings.y)).toVar();
  const view = isCube ? viewOf(matrices, point) : null;
  const { place, isInside } = project(matrices.element(view ? int(view) : 0), point);
  const shaded = float(0).toVar();
  If(isInside, () => {
    const size = filter.xy;
    const exact = vec2(place.x, rowsRise ? place.y : place.y.oneMinus()).mul(size);
    const centre = select(filter.z.lessThan(0), exact.floor().add(0.5), exact).toVar();
    repeat(int(filter.w), (i) => {
      const angle = float(i).mul(GOLDEN_ANGLE);
      const reach = float(i).add(0.5).div(filter.w).sqrt().mul(filter.z.max(0));
      const texel = centre.add(vec2(angle.cos(), angle.sin()).mul(reach));
      let uv = texel.clamp(vec2(0.5), size.sub(0.5)).div(size);
      if (view) {
        const row = view.step(2.5);
        uv = uv.add(vec2(view.sub(row.mul(3)), row)).div(vec2(3, 2));
      }
      shaded.addAssign(depth.sample(uv).compare(place.z.add(settings.x)).oneMinus());
    });
  });
  return shaded.div(filter.w).mul(settings.w).min(1).mul(settings.z).oneMinus();
}

/**
 * Gives, for each projection, the color that filters its light here, or null if nothing does.
 *
 * @param {NodeBuilder} builder
 * @returns {(Node<'vec3'> | null)[]}
 */
export function projectedLight(builder) {
  return kindsOf(builder).map((kind, slot) => {
    if (!kind) return null;
    const filter = vec3(kind & SHADOW ? visibility(builder, slot, kind) : 1).toVar();
    if (kind & PICTURE) {
      const matrices = input('render', 'mat4', reader(slot, 'matrices'), 'slideView', 1);
      const { place, isInside } = project(matrices.element(0), positionRelative);
      const slide = textureInput('render', reader(slot, 'map'), 'slide').sample(place.xy);
      filter.mulAssign(select(isInside, slide.rgb, vec3(1)));
    }
    return filter;
  });
}

/**
 * Multiplies all shadows: 1 where none falls.
 *
 * @param {NodeBuilder} builder
 * @param {import('./lights.js').LightList | null} list The lights that count, if not all do.
 * @returns {Node<'float'>}
 */
export function shadowMask(builder, list) {
  const mask = float(1).toVar();
  kindsOf(builder).forEach((kind, slot) => {
    if (!(kind & SHADOW)) return;
    const share = visibility(builder, slot, kind);
    if (!list) return void mask.mulAssign(share);
    for (let row = 0; row < list.count; row++)
      mask.mulAssign(select(list.texel(row, 1).w.equal(float(slot)), share, float(1)));
  });
  return mask;
}
