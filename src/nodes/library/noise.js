// The gradient noise of the MaterialX standard library: Perlin's "Improving Noise" (2002), on a
// lattice hashed by the last step of Bob Jenkins's lookup3 (2006).

import { uv } from '../accessors/attributes.js';
import { float, int, ivec3, uint, uvec3, vec2, vec3 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { Loop } from '../language/flow.js';
import { Fn } from '../language/Fn.js';
import { mix } from '../language/math.js';
import { select } from '../language/operators.js';
/** @import { Node, NodeValue } from '../core/Node.js' */

const latticeHash = /* @__PURE__ */ Fn(
  function latticeHash(/** @type {[Node<'ivec3'>, Node<'uint'>]} */ [cell, axes]) {
    const words = uvec3(cell).add(axes.mul(4).add(0xdeadbeef + 13));
    const state = [words.x, words.y, words.z];
    [14, 11, 25, 16, 4, 14, 24].forEach((bits, round) => {
      const [source, target] = [state[(round + 1) % 3], (round + 2) % 3];
      const rotated = source.shiftLeft(bits).bitOr(source.shiftRight(32 - bits));
      state[target] = state[target].bitXor(source).sub(rotated);
    });
    return state[2];
  },
  { cell: 'ivec3', axes: 'uint', return: 'uint' },
);

/** The slope that a hash chooses for a corner, times the way from that corner. */
const latticeSlope = /* @__PURE__ */ Fn(
  function latticeSlope(
    /** @type {[Node<'uint'>, Node<'vec3'>, Node<'uint'>]} */ [code, offset, axes],
  ) {
    const { x, y, z } = offset;
    const isFlat = axes.equal(2);
    const h = code.bitAnd(select(isFlat, uint(7), uint(15)));
    const first = select(h.lessThan(select(isFlat, uint(4), uint(8))), x, y);
    const rest = select(isFlat.or(h.equal(12), h.equal(14)), x, z);
    const second = select(h.lessThan(4), y, rest).mul(select(isFlat, 2, 1));
    /** @type {(bit: number) => Node<'float'>} */
    const signOf = (bit) => select(h.bitAnd(bit).equal(0), 1, -1);
    return signOf(1).mul(first).add(signOf(2).mul(second));
  },
  { code: 'uint', offset: 'vec3', axes: 'uint', return: 'float' },
);

/** @type {Map<string, (point: Node<'vec3'>) => Node<'float' | 'vec3'>>} */
const noises = /* @__PURE__ */ new Map();

/**
 * @param {2 | 3} axes
 * @param {'float' | 'vec3'} type Each of three components takes its own byte of the hash.
 */
function perlin(axes, type) {
  const name = `perlin${axes}_${type}`;
  /** @param {[Node<'vec3'>]} inputs */
  const body = ([point]) => {
    const cell = ivec3(point.floor());
    const inside = point.sub(point.floor());
    const weights = inside.pow3().mul(inside.mul(inside.mul(6).sub(15)).add(10));
    /** @type {(corner: number[]) => Node<'float' | 'vec3'>} */
    const blend = (corner) => {
      if (corner.length < axes) {
        return mix(blend([...corner, 0]), blend([...corner, 1]), weights.element(corner.length));
      }
      const code = latticeHash(cell.add(ivec3(...corner)), axes);
      const offset = inside.sub(vec3(...corner));
      if (type === 'float') return latticeSlope(code, offset, axes);
      return vec3(...[0, 8, 16].map((bits) => latticeSlope(code.shiftRight(bits), offset, axes)));
    };
    // Brings the result to about -1 to 1.
    return blend([]).mul(axes === 2 ? 0.6616 : 0.982);
  };
  let noise = noises.get(name);
  if (!noise)
    noises.set(
      name,
      (noise = /** @type {never} */ (
        Fn(body, { name, type, inputs: [{ name: 'point', type: 'vec3' }] })
      )),
    );
  return /** @type {NonNullable<typeof noise>} */ (noise);
}

/**
 * @param {'float' | 'vec3'} type
 * @param {NodeValue[]} args
 */
function scaledNoise(type, args) {
  const [point, amplitude, pivot] = /** @type {Node<'float' | 'vec3'>[]} */ (args);
  return shared(
    (builder) => {
      const isFlat = !/[34]$/.test(builder.typeOf(point));
      return perlin(
        isFlat ? 2 : 3,
        type,
      )(isFlat ? vec3(vec2(point), 0) : vec3(point))
        .mul(amplitude)
        .add(pivot);
    },
    `mx_noise_${type}`,
    args,
  );
}

/**
 * Smooth noise from about -1 to 1, in two or three dimensions.
 *
 * @param {NodeValue} [point] By default `uv()`.
 * @param {NodeValue} [amplitude] Multiplies the result.
 * @param {NodeValue} [pivot] Added to the result.
 * @returns {Node<'float'>}
 */
export function mx_noise_float(point = uv(), amplitude = 1, pivot = 0) {
  return scaledNoise('float', [point, amplitude, pivot]);
}

/**
 * Three unrelated channels of {@link mx_noise_float}.
 *
 * @param {NodeValue} [point] By default `uv()`.
 * @param {NodeValue} [amplitude] Multiplies the result.
 * @param {NodeValue} [pivot] Added to the result.
 * @returns {Node<'vec3'>}
 */
export function mx_noise_vec3(point = uv(), amplitude = 1, pivot = 0) {
  return scaledNoise('vec3', [point, amplitude, pivot]);
}

/**
 * A sum of ever finer and weaker noise, in three dimensions.
 *
 * @param {NodeValue} [point] By default `uv()`.
 * @param {NodeValue} [octaves] By default 3.
 * @param {NodeValue} [lacunarity] Multiplies the frequency from one octave to the next; by default
 *   2.
 * @param {NodeValue} [diminish] Multiplies the strength from one octave to the next; by default
 *   0.5.
 * @param {NodeValue} [amplitude] Multiplies the result.
 * @returns {Node<'float'>}
 */
export function mx_fractal_noise_float(
  point = uv(),
  octaves = 3,
  lacunarity = 2,
  diminish = 0.5,
  amplitude = 1,
) {
  const describe = () => {
    const [place, strength, sum] = [
      vec3(point).toVar(),
      float(amplitude).toVar(),
      float(0).toVar(),
    ];
    Loop(int(octaves), () => {
      sum.addAssign(strength.mul(float(perlin(3, 'float')(place))));
      strength.mulAssign(float(diminish));
      place.mulAssign(float(lacunarity));
    });
    return sum;
  };
  return shared(describe, 'mx_fractal_noise_float', [
    point,
    octaves,
    lacunarity,
    diminish,
    amplitude,
  ]);
}
