import assert from 'node:assert/strict';
import fc from 'fast-check';
import { holes, polygon, spaceCurve } from '../curves/arbitraries.js';
import {
  agree,
  assertClose,
  build,
  check,
  flag,
  fraction,
  int,
  list,
  make,
  oneOf,
  ours,
  positive,
  real,
  chain,
  three,
} from '../math/oracle.js';

const size = fc.oneof({ arbitrary: positive, weight: 6 }, { arbitrary: oneOf(0, 1), weight: 1 });
const count = fc.oneof(int(1, 6), oneOf(3.7));
const sweep = fc.oneof(positive, oneOf(Math.PI, 2 * Math.PI));
const shape = fc.tuple(make('Shape', polygon), holes).map(([on, rings]) => ({
  outline: on,
  holes: rings.map((ring) => ({ make: 'Path', args: [ring] })),
}));
const shapes = fc.oneof(shape, list(shape, 1, 2));
const solid = fc.oneof(
  make('BoxGeometry', size, size, size, int(1, 2)),
  make('SphereGeometry', positive, int(3, 6), int(2, 4)),
  make('IcosahedronGeometry', positive, int(0, 1)),
  chain(
    make('CylinderGeometry', size, positive, positive, int(3, 6), int(1, 2), flag),
    'clearGroups',
  ),
);
const extrusion = fc.record(
  {
    steps: int(1, 3),
    depth: size,
    bevelEnabled: flag,
    bevelThickness: fraction,
    bevelSize: oneOf(0, 0.1, 0.3),
    bevelOffset: oneOf(0, -0.1, 0.1),
    bevelSegments: int(0, 3),
  },
  { requiredKeys: [] },
);

const parameters = {
  Box: [real, positive, real, count, count, count],
  Capsule: [positive, size, count, count, count],
  Circle: [positive, int(0, 9), real, sweep],
  Cone: [size, positive, count, count, flag, real, sweep],
  Cylinder: [size, size, positive, count, count, flag, real, sweep],
  Dodecahedron: [positive, int(0, 2)],
  Icosahedron: [positive, int(0, 2)],
  Octahedron: [positive, int(0, 3)],
  Tetrahedron: [positive, int(0, 3)],
  Polyhedron: [list(real, 12), oneOf([0, 1, 2, 2, 1, 3]), positive, int(0, 2)],
  Plane: [size, size, count, count],
  Ring: [size, positive, int(0, 7), int(0, 3), real, sweep],
  Sphere: [size, count, count, real, sweep, fc.oneof(oneOf(0), fraction), sweep],
  Torus: [size, positive, count, count, sweep, real, sweep],
  TorusKnot: [positive, positive, count, count, int(1, 4), int(1, 4)],
  Lathe: [list(make('Vector2', size, real), 2, 5), count, real, fc.oneof(sweep, oneOf(9))],
  Tube: [spaceCurve, int(2, 8), positive, int(1, 6), flag],
  Shape: [shapes, int(1, 4)],
  Extrude: [
    shapes,
    fc.oneof(extrusion, extrusion, fc.record({ steps: int(2, 4), extrudePath: spaceCurve })),
  ],
  Edges: [solid, oneOf(1, 25, 50, 100)],
  Wireframe: [solid],
};

function assemble(value) {
  if (value?.outline) return Object.assign(value.outline, { holes: value.holes });
  return Array.isArray(value) ? value.map(assemble) : value;
}

function vertices({ type, index, attributes, groups }) {
  const arrays = Object.entries(attributes).map(([name, { array }]) => [name, array]);
  return {
    type,
    groups,
    index: index?.array ?? null,
    count: arrays.length,
    ...Object.fromEntries(arrays),
  };
}

for (const [kind, args] of Object.entries(parameters)) {
  const name = `${kind}Geometry`;
  const create = (engine, values) => new engine[name](...values.map(assemble));

  describe(name, () => {
    it('has the defaults of three.js', () => {
      const [mine, theirs] = [new ours[name](), new three[name]()];
      assertClose([vertices(mine), mine.parameters], [vertices(theirs), theirs.parameters], 1e-5);
    });

    it('has the vertices of three.js, in its order', () => {
      agree(args, (engine, ...values) => vertices(create(engine, values)), {
        runs: 40,
        tolerance: 1e-4,
      });
    });

    it('clones its vertices and parameters', () => {
      check(3, fc.tuple(...args), (recipes) => {
        const original = create(ours, build(ours, recipes));
        const copy = original.clone();
        assert.deepEqual(
          [vertices(copy), copy.parameters],
          [vertices(original), original.parameters],
        );
      });
    });

    if (!three[name].fromJSON) return;
    it('passes through JSON both ways', () => {
      check(6, fc.tuple(...args), (recipes) => {
        for (const [writer, reader] of [
          [ours, three],
          [three, ours],
        ]) {
          const original = create(writer, build(writer, recipes));
          const known = [original.parameters.shapes ?? []]
            .flat()
            .map((it) => [it.uuid, new reader.Shape().fromJSON(it.toJSON())]);
          const read = reader[name].fromJSON(
            JSON.parse(JSON.stringify(original)),
            Object.fromEntries(known),
          );
          assertClose(read.attributes.position.array, original.attributes.position.array, 1e-4);
        }
      });
    });
  });
}

describe('generated geometries', () => {
  it('refuse absurd segment counts at once', () => {
    const { ExtrudeGeometry, LatheGeometry, SphereGeometry, TubeGeometry } = ours;
    const attempts = [
      () => new SphereGeometry(1, 1e6, 1e6),
      () => new TubeGeometry(undefined, 1e9),
      () => new LatheGeometry(undefined, 1e9),
      () => new ExtrudeGeometry(undefined, { steps: 1e9 }),
    ];
    for (const attempt of attempts) assert.throws(attempt, { code: 'GEOMETRY_TOO_LARGE' });
  });

  it('extrude curved outlines with a custom mapping as three.js does', () => {
    agree(
      [positive, int(2, 6)],
      ({ ExtrudeGeometry, Shape, Vector2 }, radius, curveSegments) => {
        const map = (_, points, ...corners) =>
          corners.map((at) => new Vector2(points[3 * at + 2], points[3 * at]));
        const outline = new Shape()
          .moveTo(0, -5)
          .lineTo(3, -5)
          .lineTo(5, -5)
          .absarc(5, 0, radius, -1, 1)
          .quadraticCurveTo(1, 7, 0, 2);
        return vertices(
          new ExtrudeGeometry(outline, {
            curveSegments,
            UVGenerator: { generateTopUV: map, generateSideWallUV: map },
          }),
        );
      },
      { runs: 10, tolerance: 1e-4 },
    );
  });
});
