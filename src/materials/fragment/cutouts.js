// Everything that drops pixels. The shadow pass shares it, so shadows have the visible outline.
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { materialOf, parameter, slot } from '../../nodes/accessors/materialInputs.js';
import { positionLocal, positionRelative } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { bool, float, vec3, vec4 } from '../../nodes/language/constructors.js';
import { Discard } from '../../nodes/language/flow.js';
import {
  dFdx,
  dFdy,
  dot,
  exp2,
  floor,
  fract,
  fwidth,
  length,
  log2,
  max,
  min,
  smoothstep,
  step,
} from '../../nodes/language/math.js';

/** @import { Plane } from '../../math/Plane.js' */
/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */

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
 * This pixel's signed distances from some planes.
 *
 * @param {'render' | 'material'} scope
 * @param {number} count
 * @param {(frame: NodeFrame) => ReadonlyArray<Plane> | null} planesOf
 * @returns {Node[]}
 */
function planeDistances(scope, count, planesOf) {
  const values = new Float32Array(count * 4);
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
  return Array.from({ length: count }, (_, i) => dot(planes.element(i), vec4(positionRelative, 1)));
}

/**
 * How far inside all clipping planes this pixel lies, or null if none applies.
 *
 * @param {NodeBuilder} builder
 * @param {boolean} isShadow
 * @returns {Node | null}
 */
export function clipDistance(builder, isShadow) {
  const material = materialOf(builder);
  const sceneCount = builder.watch('render', readScenePlanes);
  const distances =
    sceneCount > 0
      ? planeDistances('render', sceneCount, (frame) => frame.pass.clippingPlanes)
      : [];
  if (material.clippingPlanes && builder.watch('render', readLocalClipping)) {
    const count = builder.watch('material', readOwnPlanes) >> 2;
    if (count > 0 && (material.clipShadows || !isShadow)) {
      const own = planeDistances(
        'material',
        count,
        (frame) => /** @type {AnyMaterial} */ (frame.material).clippingPlanes,
      );
      distances.push(...(material.clipIntersection ? [own.reduce((a, b) => max(a, b))] : own));
    }
  }
  return distances.length > 0 ? distances.reduce((a, b) => min(a, b)) : null;
}

const cellNoise = /* @__PURE__ */ engineFn(
  function cellNoise([cell]) {
    const seed = fract(cell.mul(vec3(0.3183, 0.3679, 0.2718)).add(0.137)).mul(23);
    return fract(
      seed.x
        .mul(seed.y)
        .mul(seed.z)
        .mul(dot(seed, vec3(0.31, 0.17, 0.23)))
        .add(seed.y),
    );
  },
  { cell: 'vec3', return: 'float' },
);

/**
 * A uniform random threshold that sticks to the surface at about the size of a pixel (Wyman and
 * McGuire, "Hashed Alpha Testing", 2017). Each cell switches to the next size at its own moment,
 * which keeps the distribution uniform in between.
 */
const hashedThreshold = /* @__PURE__ */ engineFn(
  function hashedThreshold([place, pixelSize]) {
    const level = log2(max(pixelSize, 1e-12));
    /** @param {Node} size */
    const noiseAt = (size) => cellNoise(floor(place.mul(exp2(size.negate()))).add(size.mul(17)));
    const moment = fract(noiseAt(floor(level).add(1)).mul(61));
    return max(noiseAt(floor(level).add(step(moment, fract(level)))), 1e-6);
  },
  { place: 'vec3', pixelSize: 'float', return: 'float' },
);

/**
 * Drops the pixels that clipping, the mask and the alpha tests remove.
 *
 * @param {NodeBuilder} builder
 * @param {Node} alpha
 * @param {boolean} isShadow
 * @returns {Node} The alpha, with edges softened for alpha-to-coverage.
 */
export function cutOut(builder, alpha, isShadow) {
  const material = materialOf(builder);
  const soft = material.alphaToCoverage && !isShadow;
  const threshold =
    slot(builder, 'alphaTestNode') ?? (material.alphaTest > 0 ? parameter('alphaTest') : null);
  const distance = clipDistance(builder, isShadow);
  const mask = slot(builder, 'maskNode');

  if (threshold && soft)
    alpha = smoothstep(0, 1, alpha.sub(float(threshold)).div(max(fwidth(alpha), 1e-6)));
  else if (threshold)
    Discard(
      conventionsOf(builder).alphaTestKeepsEqual
        ? alpha.lessThan(float(threshold))
        : alpha.lessThanEqual(float(threshold)),
    );
  else if (material.alphaToCoverage && isShadow) Discard(alpha.lessThan(0.5));

  if (distance && soft)
    alpha = alpha.mul(smoothstep(-0.5, 0.5, distance.div(max(fwidth(distance), 1e-12))));
  else if (distance) Discard(distance.lessThan(0));

  if (soft) Discard(alpha.lessThanEqual(0));
  if (material.alphaHash) {
    Discard(
      alpha.lessThan(
        hashedThreshold(
          positionLocal,
          max(length(dFdx(positionLocal)), length(dFdy(positionLocal))),
        ),
      ),
    );
  }
  if (mask) Discard(bool(mask).not());

  return alpha;
}
