// Clipping planes: the GPU cuts triangles where it can, and the fragment stage drops pixels otherwise.
import { viewToRelative } from '../../nodes/accessors/camera.js';
import { materialOf } from '../../nodes/accessors/materialInputs.js';
import {
  finalRelative,
  finalView,
  meshView,
  positionRelative,
} from '../../nodes/accessors/position.js';
import { diffuseColor } from '../../nodes/accessors/shading.js';
import { stepResult } from '../../nodes/accessors/steps.js';
import { withdraw } from '../../nodes/core/stack.js';
import { input } from '../../nodes/inputs/uniform.js';
import { vec4 } from '../../nodes/language/constructors.js';
import { shared } from '../../nodes/language/context.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { Discard } from '../../nodes/language/flow.js';
import { dot, fwidth, max, min, smoothstep } from '../../nodes/language/math.js';
import { varying } from '../../nodes/language/variables.js';
import { stateOf } from './StepState.js';
import { exposeVariables } from './variables.js';

/** @import { Plane } from '../../math/Plane.js' */
/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */

/** As many clip distances as every device with the feature has. */
const HARDWARE_PLANES = 8;

/** @param {NodeFrame} frame */
const readScenePlanes = (frame) =>
  frame.pass.kind === 'shadow' ? 0 : frame.pass.clippingPlanes.length;

/** @param {NodeFrame} frame */
const readLocalClipping = (frame) => frame.pass.localClipping;

/** @param {AnyMaterial} material */
const readOwnPlanes = (material) =>
  (material.clippingPlanes?.length ?? 0) * 4 +
  (material.clipIntersection ? 2 : 0) +
  (material.clipShadows ? 1 : 0);

/**
 * @param {'render' | 'material'} scope
 * @param {number} count
 * @param {(frame: NodeFrame) => ReadonlyArray<Plane> | null} planesOf
 * @returns {Node<'vec4'>[]} The planes' equations in relative space.
 */
function planeInputs(scope, count, planesOf) {
  if (count === 0) return [];
  const values = new Float32Array(count * 4);
  /** @type {Node<'vec4[]'>} */
  const planes = input(
    scope,
    'vec4',
    (frame) => {
      const list = /** @type {Plane[]} */ (planesOf(frame));
      for (let i = 0; i < count; i++) {
        list[i].normal.toArray(values, i * 4);
        values[i * 4 + 3] = list[i].distanceToPoint(frame.pass.origin);
      }
      return values;
    },
    `${scope}Planes`,
    count,
  );
  return Array.from({ length: count }, (_, i) => planes.element(i));
}

/**
 * The planes that apply. A point stays if it is in front of all of `each` and, unless there are
 * none, of one of `some`.
 *
 * @param {NodeBuilder} builder
 */
function planesOf(builder) {
  const material = materialOf(builder);
  const sceneCount = builder.watch('render', readScenePlanes);
  const each = planeInputs('render', sceneCount, (frame) => frame.pass.clippingPlanes);
  if (!material.clippingPlanes || !builder.watch('render', readLocalClipping))
    return { each, some: [] };
  const count = builder.watch('material', readOwnPlanes) >> 2;
  const own = planeInputs(
    'material',
    material.clipShadows || !stateOf(builder).isShadow ? count : 0,
    (frame) => /** @type {AnyMaterial} */ (frame.material).clippingPlanes,
  );
  return material.clipIntersection ? { each, some: own } : { each: [...each, ...own], some: [] };
}

/**
 * Where the surface is drawn, in relative space. A sprite or a program's step moves it in view space.
 *
 * @type {Node<'vec4'>}
 */
const drawnPoint = /* @__PURE__ */ shared((builder) => {
  const isVertex = builder.shaderStage === 'vertex';
  if (!materialOf(builder).vertexNode && stepResult(builder, 'setupPositionView') === meshView)
    return vec4(isVertex ? finalRelative.xyz : positionRelative, 1);
  const point = viewToRelative.mul(finalView).xyz;
  return vec4(isVertex ? point : varying(point, 'drawnPoint'), 1);
});

/**
 * Whether cut edges fade over a pixel, which the GPU's own clipping cannot do.
 *
 * @param {NodeBuilder} builder
 */
const isSoft = (builder) => materialOf(builder).alphaToCoverage && !stateOf(builder).isShadow;

/** @param {NodeBuilder} builder */
export function clipVertices(builder) {
  const { each } = planesOf(builder);
  if (each.length === 0 || each.length > HARDWARE_PLANES || isSoft(builder)) return;
  if (builder.isAvailable('clip-distances'))
    stateOf(builder).clipDistances = each.map((plane) => dot(plane, drawnPoint));
}

/**
 * How far a pixel lies inside the planes that the GPU does not clip by, or null if there are none.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'float'> | null}
 */
function pixelDistance(builder) {
  const { each, some } = planesOf(builder);
  /** @param {Node<'vec4'>} plane */
  const distanceFrom = (plane) => dot(plane, drawnPoint);
  const distances = stateOf(builder).clipDistances.length > 0 ? [] : each.map(distanceFrom);
  if (some.length > 0) distances.push(some.map(distanceFrom).reduce((a, b) => max(a, b)));
  return distances.length > 0 ? distances.reduce((a, b) => min(a, b)) : null;
}

/**
 * Whether any plane is left to the fragment stage.
 *
 * @param {NodeBuilder} builder
 */
export const clipsPixels = (builder) => pixelDistance(builder) !== null;

/**
 * @param {NodeBuilder} builder
 * @returns {Node<'void'> | null} What softens the edge, to run once the alpha is known.
 */
export function clipPixels(builder) {
  const distance = pixelDistance(builder);
  if (!distance) return null;
  if (!isSoft(builder)) {
    Discard(distance.lessThan(0));
    return null;
  }
  exposeVariables();
  const soften = engineFn(() => {
    diffuseColor.a.mulAssign(smoothstep(-0.5, 0.5, distance.div(max(fwidth(distance), 1e-12))));
    Discard(diffuseColor.a.lessThanEqual(0));
  });
  return withdraw(soften());
}
