// Every operation on every type that it takes, with the result that JavaScript gives.
import * as THREE from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';

const clamp = (x, low = 0, high = 1) => Math.min(Math.max(x, low), high);
const SAME =
  'abs acos asin asinh atan atanh cbrt ceil cos cosh exp floor sign sin sinh tan tanh trunc';
const COMPARISONS = {
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
  lessThan: (a, b) => a < b,
  lessThanEqual: (a, b) => a <= b,
  greaterThan: (a, b) => a > b,
  greaterThanEqual: (a, b) => a >= b,
};
const NUMBERS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  difference: (a, b) => Math.abs(a - b),
  negate: (a) => -a,
  oneMinus: (a) => 1 - a,
  pow2: (a) => a ** 2,
  pow3: (a) => a ** 3,
  pow4: (a) => a ** 4,
  saturate: (a) => clamp(a),
};
const FLOATS = {
  ...NUMBERS,
  ...Object.fromEntries(SAME.split(' ').map((name) => [name, (a) => Math[name](a)])),
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a - b * Math.floor(a / b),
  degrees: (a) => (a * 180) / Math.PI,
  radians: (a) => (a * Math.PI) / 180,
  exp2: (a) => 2 ** a,
  fract: (a) => a - Math.floor(a),
  round: (a) => Math.round(a),
  reciprocal: (a) => 1 / a,
  step: (edge, x) => x >= edge,
  mix: (a, b, t) => a + (b - a) * t,
  remap: (x, from, to) => (x - from) / (to - from),
  remapClamp: (x, from, to) => clamp((x - from) / (to - from)),
};
const POSITIVE = {
  acosh: (a) => Math.acosh(a),
  log: (a) => Math.log(a),
  log2: (a) => Math.log2(a),
  sqrt: (a) => Math.sqrt(a),
  inverseSqrt: (a) => a ** -0.5,
  pow: (a, b) => a ** b,
  atan: (y, x) => Math.atan2(y, x),
  clamp: (x, low, high) => clamp(x, low, high),
  smoothstep: (low, high, x) => ((t) => t * t * (3 - 2 * t))(clamp((x - low) / (high - low))),
};
const INTEGERS = {
  ...NUMBERS,
  mul: (a, b) => Math.imul(a, b),
  div: (a, b) => Math.trunc(a / b),
  mod: (a, b) => a % b,
  abs: (a) => Math.abs(a),
  sign: (a) => Math.sign(a),
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
  bitNot: (a) => ~a,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
};
const BOOLEANS = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  xor: (a, b) => a !== b,
  not: (a) => !a,
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
};

function typeName(scalar, size) {
  return size === 1 ? scalar : `${scalar === 'float' ? '' : scalar[0]}vec${size}`;
}

/** Operands are uniforms at odd sizes and constants at even ones, which compilers treat apart. */
function operand(scalar, values) {
  const constant = TSL[typeName(scalar, values.length)](...values);
  return values.length % 2 ? TSL.uniform(constant) : constant;
}

function componentwise() {
  const fractions = [
    [-0.7, 0.3, 0.9, -0.2],
    [0.4, -0.8, 0.9, 0.6],
    [0.1, 0.5, 0.25, 2],
  ];
  const signed = [
    [-7, 9, 5, -12],
    [3, -4, 5, -5],
  ];
  const unsigned = [
    [7, 9, 5, 12],
    [3, 34, 5, 20],
  ];
  const groups = [
    ['float', { ...FLOATS, ...COMPARISONS }, fractions, Number],
    [
      'float',
      POSITIVE,
      [
        [1.5, 1.1, 1.2, 2],
        [2, 2.5, 3, 2.5],
        [2.2, 2.6, 4, 2.7],
      ],
      Number,
    ],
    ['int', { ...INTEGERS, ...COMPARISONS }, signed, (x) => x | 0],
    ['uint', { ...INTEGERS, ...COMPARISONS }, unsigned, (x) => x >>> 0],
    [
      'bool',
      BOOLEANS,
      [
        [1, 0, 1, 0],
        [0, 0, 1, 1],
      ],
      Number,
    ],
  ];
  return groups.flatMap(([scalar, table, rows, wrap]) =>
    [1, 2, 3, 4].flatMap((size) => {
      const operands = rows.map((row) => operand(scalar, row.slice(0, size)));
      return Object.entries(table).map(([name, reference]) => [
        `${name} of ${typeName(scalar, size)}`,
        TSL[name](...operands.slice(0, reference.length)),
        rows[0].slice(0, size).map((_, c) => wrap(reference(...rows.map((row) => row[c])))),
      ]);
    }),
  );
}

function geometry() {
  const { uniform, vec2, vec3, vec4 } = TSL;
  const [a, b] = [new THREE.Vector3(1, -2, 2), new THREE.Vector3(0, 0.6, 0.8)];
  const [u, v] = [uniform(a), uniform(b)];
  const m4 = new THREE.Matrix4().set(2, 1, 0, 3, 0, 3, 1, 1, 1, 0, 2, 2, 0.5, 1, 0, 1);
  const m3 = new THREE.Matrix3().setFromMatrix4(m4);
  const [n2, n3, n4] = [uniform(new THREE.Matrix2(1, 2, 3, 4)), uniform(m3), uniform(m4)];
  const point = new THREE.Vector4(1, -2, 2, 1);
  return [
    ['length', u.length(), 3],
    ['lengthSq', u.lengthSq(), 9],
    ['distance', u.distance(v), a.distanceTo(b)],
    ['dot', u.dot(v), 0.4],
    ['cross', u.cross(v), [...a.clone().cross(b)]],
    ['normalize', u.normalize(), [1 / 3, -2 / 3, 2 / 3]],
    ['reflect', u.reflect(v), [...a.clone().reflect(b)]],
    ['refract', TSL.refract(vec2(0.6, -0.8), vec2(0, 1), 0.5), [0.3, -Math.sqrt(0.91)]],
    ['faceForward', TSL.faceForward(u, v, v), [-1, 2, -2]],
    ['all and any', vec2(u.greaterThan(0).all(), u.greaterThan(0).any()), [0, 1]],
    ['select by component', TSL.select(u.greaterThan(0), u, v), [1, 0.6, 2]],
    ['select of matrices', TSL.select(u.x.lessThan(0), n3, n3.mul(2)).element(0), [4, 0, 2]],
    ['round of halves', vec3(0.5, 1.5, 2.5).mul(u.x).round(), [0, 2, 2]],
    ['mat2 times vector', n2.mul(vec2(1, 1)), [3, 7]],
    ['vector times mat2', vec2(1, 1).mul(n2), [4, 6]],
    ['mat3 times vector', n3.mul(u), [...a.clone().applyMatrix3(m3)]],
    ['mat4 times vec3', n4.mul(u), [...point.clone().applyMatrix4(m4)]],
    ['matrix sums', n2.add(n2).sub(n2.div(2)).negate().element(1), [-3, -6]],
    ['transpose', n3.transpose().element(0), [2, 1, 0]],
    [
      'determinant',
      vec3(n2.determinant(), n3.determinant(), n4.determinant()),
      [-2, m3.determinant(), m4.determinant()],
    ],
    ['inverse of mat2', n2.inverse().mul(vec2(3, 7)), [1, 1]],
    ['inverse of mat3', n3.inverse().mul(n3).mul(u), [...a]],
    ['inverse of mat4', n4.inverse().mul(n4).mul(u), [...point]],
    ['mat3 to mat4', TSL.mat4(n3).mul(vec4(0, 1, 0, 5)), [1, 3, 0, 5]],
    ['transformDirection', u.transformDirection(n3), [...a.clone().applyMatrix3(m3).normalize()]],
    [
      'derivatives',
      vec3(
        TSL.dFdx(TSL.screenCoordinate.x),
        TSL.dFdy(TSL.screenCoordinate.y),
        TSL.fwidth(TSL.screenCoordinate.y),
      ),
      [1, -1, 1],
    ],
  ];
}

function bitsAndContainers() {
  const { Fn, uniform, uniformArray, vec2, vec3 } = TSL;
  const one = uniform(1, 'int');
  const Inner = TSL.struct({ turn: 'mat3', list: 'float[2]' });
  const Outer = TSL.struct({ default: 'int', inner: Inner });
  const nested = Fn(() => {
    const value = Outer({ default: 4 }).toVar();
    value.get('inner').get('list').element(1).assign(7);
    value
      .get('inner')
      .get('turn')
      .assign(TSL.mat3(1, 2, 3, 4, 5, 6, 7, 8, 9));
    return vec3(
      value.get('default'),
      value.get('inner').get('list').element(one),
      value.get('inner').get('turn').element(2).x,
    );
  });
  const own = (value, type) => uniform(value, type).onObjectUpdate(() => value);
  const matrices = [new THREE.Matrix2(), new THREE.Matrix2(1, 2, 3, 4)];
  return [
    ['floatBitsToUint', TSL.floatBitsToUint(vec2(1, -2)), [0x3f800000, 0xc0000000]],
    ['floatBitsToInt', TSL.floatBitsToInt(-2), 0xc0000000 | 0],
    ['intBitsToFloat', TSL.intBitsToFloat(TSL.ivec2(0x3f800000, 0x40000000)), [1, 2]],
    ['uintBitsToFloat', TSL.uintBitsToFloat(0xc0000000), -2],
    ['bitcast of integers', TSL.bitcast(one.negate(), 'uint'), 0xffffffff],
    ['packHalf2x16', TSL.packHalf2x16(vec2(1, -2)), 0xc0003c00],
    ['packSnorm2x16', TSL.packSnorm2x16(vec2(1, -1)), 0x80017fff],
    ['packUnorm2x16', TSL.packUnorm2x16(vec2(0, 1)), 0xffff0000],
    ['unpackHalf2x16', TSL.unpackHalf2x16(0xc0003c00), [1, -2]],
    ['unpackSnorm2x16', TSL.unpackSnorm2x16(0x80017fff), [1, -1]],
    ['unpackUnorm2x16', TSL.unpackUnorm2x16(0xffff0000), [0, 1]],
    ['a large uint uniform', uniform(0xfedcba98, 'uint'), 0xfedcba98],
    ['an array of floats', uniformArray([5, 6, 7]).element(one), 6],
    ['an array of ints', uniformArray([5, -6], 'int').element(one), -6],
    [
      'an array of vec2',
      uniformArray([new THREE.Vector2(), new THREE.Vector2(3, 4)]).element(one),
      [3, 4],
    ],
    ['an array of mat2', uniformArray(matrices).element(one).element(1), [2, 4]],
    ['a copy of an array', uniformArray([5, 6, 7]).toVar().element(2), 7],
    ['an array of nodes', TSL.array([vec2(1), vec2(2, 3)]).element(one), [2, 3]],
    [
      'a buffer',
      TSL.instancedArray(new Float32Array([1, 2, 3, 4, 5, 6]), 'vec3').element(one),
      [4, 5, 6],
    ],
    [
      "an object's uniforms",
      TSL.vec4(own(2), own(-3, 'int'), own(new THREE.Vector2(4, 5))),
      [2, -3, 4, 5],
    ],
    ["an object's matrix", own(matrices[1]).element(0), [1, 3]],
    ['a reference', TSL.reference('a.b', 'float', { a: { b: 8 } }), 8],
    ['nested structs', nested(), [4, 7, 3]],
  ];
}

export const listOperations = () => [...componentwise(), ...geometry(), ...bitsAndContainers()];
