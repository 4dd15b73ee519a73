import assert from 'node:assert/strict';
import { kinds } from './arbitraries.js';
import { instanceMethods, readTable, staticMethods } from './methods.js';
import { agree, assertClose, build, check, ours, three } from './oracle.js';

const UNTABLED = /^(constructor|random|randomDirection|fromJSON|_.*)$/;

function call(object, method, args) {
  const value = object[method](...args);
  const returned = [object, ...args].findIndex(
    (given) => typeof given === 'object' && given === value,
  );
  // Scene objects are only read, and are compared by their own tests.
  const after = args.filter((arg) => !arg?.isObject3D && !arg?.isBufferAttribute);
  return {
    value,
    returned,
    after,
    self: object.constructor === Object || typeof object === 'function' ? null : object,
  };
}

for (const [name, [kind, table]] of Object.entries(instanceMethods)) {
  describe(name, () => {
    const entries = readTable(table);

    it('has the defaults of three.js', () => assertClose(new ours[name](), new three[name]()));

    it('has every method in the table', () => {
      const properties = Object.entries(Object.getOwnPropertyDescriptors(ours[name].prototype));
      const untested = properties.filter(
        ([key, { value }]) =>
          typeof value === 'function' &&
          !UNTABLED.test(key) &&
          !entries.some(([method]) => method === key),
      );
      assert.deepEqual(
        untested.map(([key]) => key),
        [],
      );
    });

    for (const [method, args] of entries) {
      it(`${method}(${args}) agrees with three.js`, () => {
        agree(
          [kind, ...args].map((arg) => kinds[arg]),
          (_, object, ...values) => call(object, method, values),
        );
      });
      if (!args.includes(kind)) continue;
      it(`${method}(${args}) agrees with three.js when given itself`, () => {
        agree(
          [kind, ...args].map((arg) => kinds[arg]),
          (_, object, ...values) => call(object, method, values.with(args.indexOf(kind), object)),
          { runs: 8 },
        );
      });
    }

    if (!ours[name].prototype.fromJSON) return;
    it('reads the JSON of three.js', () => {
      check(30, kinds[kind], (recipe) => {
        const original = build(three, recipe);
        assertClose(new ours[name]().fromJSON(original.toJSON()), original);
      });
    });
  });
}

for (const [name, table] of Object.entries(staticMethods)) {
  describe(`${name}'s functions`, () => {
    for (const [method, args] of readTable(table)) {
      it(`${method}(${args}) agrees with three.js`, () => {
        agree(
          args.map((arg) => kinds[arg]),
          (engine, ...values) => call(engine[name], method, values),
        );
      });
    }
  });
}

describe('math and constants', () => {
  it('is exact at the corners of a triangle', () => {
    check(200, kinds.loose, kinds.loose, kinds.loose, (...recipes) => {
      const corners = build(ours, recipes);
      const triangle = new ours.Triangle(...corners);
      assert.ok(
        triangle.getArea() === 0 || corners.every((corner) => triangle.containsPoint(corner)),
      );
    });
  });

  it('names the colors as three.js does', () =>
    assert.deepEqual({ ...ours.Color.NAMES }, three.Color.NAMES));

  it('gives constants the values of three.js', () => {
    for (const [name, value] of Object.entries(ours))
      if (
        typeof value !== 'function' &&
        typeof value !== 'object' &&
        name in three &&
        name !== 'REVISION'
      )
        assert.equal(value, three[name], name);
  });

  it('keeps random values in range', () => {
    const { MathUtils, Quaternion, Vector2, Vector3, Vector4 } = ours;
    for (let run = 0; run < 200; run++) {
      assertClose(
        [new Quaternion().random().length(), new Vector3().randomDirection().length()],
        [1, 1],
      );
      const fractions = [
        ...new Vector2().random(),
        ...new Vector3().random(),
        ...new Vector4().random(),
        MathUtils.randFloat(2, 3) - 2,
        MathUtils.randFloatSpread(1) + 0.5,
      ];
      assert.ok(fractions.every((value) => value >= 0 && value <= 1));
      assert.ok([3, 4, 5].includes(MathUtils.randInt(3, 5)));
      assert.match(
        MathUtils.generateUUID(),
        /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
      );
    }
  });
});
