import assert from 'node:assert/strict';
import {
  agree,
  assertClose,
  build,
  check,
  flag,
  fraction,
  int,
  list,
  oneOf,
  ours,
  three,
} from '../math/oracle.js';
import { curves, holes, polygon, spaceCurve } from './arbitraries.js';

for (const [name, curve] of Object.entries(curves)) {
  describe(name, () => {
    it('has the defaults of three.js', () => assertClose(new ours[name](), new three[name]()));

    it('gives the points of three.js', () => {
      agree([curve, fraction, int(1, 9), flag], (_, it, t, count, autoClose) => {
        if (it.curves) it.autoClose = autoClose;
        return {
          point: it.getPoint(t),
          points: it.getPoints(count),
          usual: it.getPoints(),
          length: it.getLength(),
          lengths: it.getLengths(count),
        };
      });
    });

    it('walks by distance as three.js does', () => {
      agree(
        [curve, fraction, int(1, 9)],
        (_, it, u, count) => {
          if (it.getLength() < 1e-9) return null;
          return {
            at: it.getPointAt(u),
            spaced: it.getSpacedPoints(count),
            t: it.getUtoTmapping(u),
            byDistance: it.getUtoTmapping(0, (u * it.getLengths().at(-1)) / 2),
            tangent: it.getTangent(u),
            tangentAt: it.getTangentAt(u),
          };
        },
        { runs: 30, tolerance: 1e-5 },
      );
    });

    it('passes through JSON both ways, and clones', () => {
      check(20, curve, (recipe) => {
        const [mine, theirs] = [build(ours, recipe), build(three, recipe)];
        const stored = (it) => JSON.parse(JSON.stringify(it));
        assertClose(stored(mine), stored(theirs));
        assertClose(new ours[name]().fromJSON(stored(theirs)), theirs);
        assertClose(new three[name]().fromJSON(stored(mine)), theirs);
        assertClose(mine.clone(), theirs);
      });
    });
  });
}

describe('Curve', () => {
  const { CatmullRomCurve3, Curve, LineCurve, Path, Shape, Vector2, Vector3 } = ours;

  it('has the frames of three.js', () => {
    agree(
      [spaceCurve, int(2, 12), flag],
      (_, it, count, closed) => it.computeFrenetFrames(count, closed),
      { tolerance: 1e-5 },
    );
  });

  it('serves a subclass that only has getPoint', () => {
    class Rod extends Curve {
      getPoint(t) {
        return new Vector3(0, 3 * t * t, 0);
      }
    }
    assertClose([new Rod().getLength(), new Rod().getTangentAt(0.5, new Vector3()).y], [3, 1]);
    assertClose(new Rod().getPointAt(0.5).y, 1.5, 1e-4);
  });

  it('stays finite when it has no length', () => {
    const point = new Vector3(1, 2, 3);
    assert.deepEqual(new CatmullRomCurve3([point, point]).getPointAt(0.5), point);
  });

  it('measures again after updateArcLengths', () => {
    const line = new LineCurve(new Vector2(), new Vector2(1, 0));
    assertClose(line.getLength(), 1);
    line.v2.x = 5;
    line.updateArcLengths();
    assertClose(line.getLength(), 5);
  });

  it('keeps holes in JSON and in clones', () => {
    const shape = new Shape().absarc(0, 0, 2);
    shape.holes.push(new Path().absarc(0, 0, 1));
    assertClose(
      new three.Shape().fromJSON(shape.toJSON()).extractPoints(4),
      shape.clone().extractPoints(4),
    );
  });

  it('names what is wrong in JSON', () => {
    const read = (part) => () => new Path().fromJSON({ ...new Path().toJSON(), curves: [part] });
    assert.throws(read({ type: 'constructor' }), /Path \/curves\/0.*"constructor" is unknown/);
    assert.throws(read({ type: 'LineCurve', v1: [0, 0], v2: 'far' }), /LineCurve \/v2/);
  });
});

describe('shapes', () => {
  it('sorts nested outlines into shapes and holes as three.js does', () => {
    agree(
      [list(int(0, 3), 1, 6), oneOf('nonzero', 'evenodd')],
      ({ ShapePath }, rings, fillRule) => {
        const path = new ShapePath();
        path.userData.style = { fillRule };
        rings.forEach((ring, index) => {
          const [x, size, way] = [ring & 1 ? 50 : 0, 1 + ((index * 5) % 7), ring & 2 ? 1 : -1];
          path
            .moveTo(x - size, 0)
            .lineTo(x, way * size)
            .quadraticCurveTo(x + size, way * size, x + size, 0);
          path.bezierCurveTo(x + size, -way * size, x, -way * size, x, -way * size);
        });
        return path.toShapes().map((shape) => shape.extractPoints(2));
      },
    );
  });

  it('triangulates the whole area, with as many triangles as three.js', () => {
    agree([polygon, holes], ({ ShapeUtils }, outline, cutouts) => {
      const faces = ShapeUtils.triangulateShape(outline, cutouts);
      const points = [outline, ...cutouts].flat();
      const covered = faces.reduce(
        (sum, face) => sum + ShapeUtils.area(face.map((at) => points[at])),
        0,
      );
      return [faces, covered, ShapeUtils.area(outline), ShapeUtils.isClockWise(outline)];
    });
  });
});
