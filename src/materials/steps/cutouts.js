// The mask and the alpha tests, which drop pixels.
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { materialOf, parameter, slot } from '../../nodes/accessors/materialInputs.js';
import { positionLocal } from '../../nodes/accessors/position.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { bool, float, vec3 } from '../../nodes/language/constructors.js';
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
  smoothstep,
  step,
} from '../../nodes/language/math.js';
import { stateOf } from './StepState.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

export const cellNoise = /* @__PURE__ */ engineFn(
  function cellNoise({ cell }) {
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
export const hashedThreshold = /* @__PURE__ */ engineFn(
  function hashedThreshold({ place, pixelSize }) {
    const level = log2(max(pixelSize, 1e-12));
    /** @param {Node<'float'>} size */
    const noiseAt = (size) => cellNoise(floor(place.mul(exp2(size.negate()))).add(size.mul(17)));
    const moment = fract(noiseAt(floor(level).add(1)).mul(61));
    return max(noiseAt(floor(level).add(step(moment, fract(level)))), 1e-6);
  },
  { place: 'vec3', pixelSize: 'float', return: 'float' },
);

/**
 * Drops the pixels that the mask and the alpha tests remove.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'float'>} alpha
 * @returns {Node<'float'>} The alpha, with edges softened for alpha-to-coverage.
 */
export function cutOut(builder, alpha) {
  const { isShadow } = stateOf(builder);
  const material = materialOf(builder);
  const soft = material.alphaToCoverage && !isShadow;
  const threshold =
    slot(builder, 'alphaTestNode') ?? (material.alphaTest > 0 ? parameter('alphaTest') : null);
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
