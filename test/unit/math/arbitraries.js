import fc from 'fast-check';
import {
  filled,
  fraction,
  int,
  list,
  make,
  number,
  numbers,
  oneOf,
  positive,
  real,
  chain,
} from './oracle.js';

const v2 = filled('Vector2', 2);
const v3 = filled('Vector3', 3);
const loose = make('Vector3', real, real, real);
const axis = oneOf([1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]);
const unit = fc.oneof(
  chain(loose, 'normalize'),
  axis.map((args) => ({ make: 'Vector3', args })),
);
const order = oneOf('XYZ', 'YXZ', 'ZXY', 'ZYX', 'YZX', 'XZY');
const angle = fc.oneof(real, real, oneOf(0, Math.PI / 2, -Math.PI / 2));
const quat = chain(filled('Quaternion', 4), 'normalize');
const scale = make('Vector3', real, positive, positive);
const pose = chain(make('Matrix4'), 'compose', v3, quat, scale);
const camera = chain(make('PerspectiveCamera', int(20, 90), positive), 'translateX', real);
const lens = chain(
  make('Matrix4'),
  'makePerspective',
  oneOf(-1, -2),
  positive,
  positive,
  oneOf(-1),
  oneOf(1.3, 0.7),
  int(3, 9),
);
const mesh = make('Mesh', make('BoxGeometry', positive, positive, positive));
const placed = (object) => chain(chain(object, 'applyMatrix4', pose), 'updateMatrixWorld');
const box = (name, vector) =>
  fc.oneof(
    chain(make(name), 'setFromPoints', list(vector, 0, 4)),
    chain(make(name), 'setFromPoints', list(vector, 3, 6)),
  );

/** Kinds of argument, by the names that the tables of methods use. */
export const kinds = {
  n: number,
  real,
  t: fraction,
  pos: positive,
  int: int(1, 5000),
  i: int(0, 1),
  i3: int(0, 2),
  flag: fc.boolean(),
  angle,
  order,
  properOrder: oneOf('XYX', 'YZY', 'ZXZ', 'XZX', 'YXY', 'ZYZ'),
  array: numbers(20),
  points: numbers(12),
  triple: numbers(3),
  zero: oneOf(0),
  typed: oneOf(
    ...[Float32Array, Uint32Array, Uint16Array, Uint8Array, Int32Array, Int16Array, Int8Array].map(
      (Type) => new Type(1),
    ),
  ),
  attribute: make('Float32BufferAttribute', numbers(12), oneOf(4)),
  object: fc.constant({}),
  v2,
  v3,
  v4: filled('Vector4', 4),
  loose,
  v2s: list(v2, 0, 5),
  v3s: list(v3, 0, 5),
  corners: list(v3, 3),
  unit,
  quat,
  quats: oneOf([0, 0, 0, 1], [0.5, -0.5, 0.5, 0.5], [0, 0.6, 0, -0.8], [1, 0, 0, 0]),
  euler: make('Euler', angle, angle, angle, order),
  m2: filled('Matrix2', 4),
  m3: filled('Matrix3', 9),
  m4: fc.oneof(filled('Matrix4', 16), pose),
  pose,
  rotation: chain(make('Matrix4'), 'makeRotationFromQuaternion', quat),
  lens,
  system: oneOf(2000, 2001),
  color: make('Color', fraction, fraction, fraction),
  hex: int(0, 0xffffff),
  space: oneOf('srgb', 'srgb-linear', undefined),
  givenSpace: oneOf('srgb', 'srgb-linear', ''),
  name: oneOf('red', 'SkyBlue', 'rebeccapurple'),
  style: fc
    .tuple(int(0, 7), int(0, 300), int(0, 100), int(0, 100))
    .map(
      ([form, a, b, c]) =>
        [
          `rgb(${a},${b},${c})`,
          `rgba( ${a}, ${b}, ${c}, 1)`,
          `rgb(${a}%,${b}%,${c}%)`,
          `hsl(${a},${b}%,${c}%)`,
          `hsla(${a}.5, ${b}%, ${c}%, 1)`,
          `#${(a + 256).toString(16)}`,
          `#${(a * b * c + 0x100000).toString(16).toUpperCase()}`,
          'teal',
        ][form],
    ),
  box2: box('Box2', v2),
  box3: box('Box3', v3),
  sphere: make('Sphere', v3, fc.oneof(positive, int(-1, 2))),
  plane: make('Plane', unit, number),
  ray: make('Ray', v3, unit),
  line: make('Line3', v3, v3),
  skew: make('Line3', loose, loose),
  triangle: make('Triangle', v3, v3, v3),
  frustum: chain(make('Frustum'), 'setFromProjectionMatrix', lens),
  spherical: filled('Spherical', 3),
  cylindrical: filled('Cylindrical', 3),
  camera: chain(camera, 'updateMatrixWorld'),
  mesh: placed(mesh),
  tree: chain(placed(mesh), 'add', placed(mesh)),
  sprite: placed(make('Sprite')),
  half: int(0, 0xffff),
  wide: fc.oneof(
    real,
    real.map((n) => n * 1e-5),
    real.map((n) => n * 1e4),
  ),
};
