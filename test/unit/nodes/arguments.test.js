import assert from 'node:assert/strict';
import {
  DataTexture,
  Mesh,
  NodeLoader,
  NodeMaterial,
  PlaneGeometry,
  StorageTexture,
  WGSLNodeBuilder,
} from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';
import { build, withDawn } from './support.js';

const { Fn, float, rotate, texture, uv, vec3 } = TSL;
const codeOf = (fragmentNode) => build({ fragmentNode }).fragmentShader;

describe('an argument of the shading language', () => {
  it('keeps the order of rotate() in a saved graph, and refuses an unknown one', () => {
    const codes = ['XYZ', 'YXZ', 'ZXY', 'ZYX', 'YZX', 'XZY'].map((order) => {
      const node = rotate(vec3(uv(), 1), vec3(1, 2, 3), order);
      const loaded = new NodeLoader().parse(JSON.parse(JSON.stringify(node)));
      assert.equal(codeOf(loaded), codeOf(node));
      return codeOf(node);
    });
    assert.equal(new Set(codes).size, 6);
    assert.throws(() => rotate(vec3(1), vec3(1), 'xyz'), /order of rotate\(\).*not xyz/);
  });

  it('chooses the set of vertexColor(), also in a saved graph', () => {
    const geometry = new PlaneGeometry();
    const [first, second] = [0, 1].map(() => geometry.attributes.normal.clone());
    geometry.setAttribute('color', first).setAttribute('color1', second);
    const colorsOf = (fragmentNode) =>
      new WGSLNodeBuilder(new Mesh(geometry, new NodeMaterial({ fragmentNode })))
        .build()
        .attributes.map(({ get }) => [first, second].indexOf(get(null, geometry)))
        .filter((set) => set >= 0);
    for (const [index, wanted] of [[0], [1], []].entries()) {
      const node = TSL.vertexColor(index);
      assert.deepEqual(colorsOf(node), wanted);
      assert.deepEqual(colorsOf(new NodeLoader().parse(JSON.parse(JSON.stringify(node)))), wanted);
    }
  });

  it('fills the further components of a conversion', () => {
    assert.match(codeOf(uv().toVec4(0.53, 0.25)), /vec4f\(v_uv, 0\.53, 0\.25\)/);
  });

  it('is stored by storageTexture()', () =>
    withDawn(async (validate) => {
      const paint = Fn(() => {
        TSL.storageTexture(new StorageTexture(), TSL.uvec2(0), TSL.vec4(0.53)).toStack();
      });
      const result = new WGSLNodeBuilder().buildCompute(paint().compute(1));
      assert.match(result.computeShader, /textureStore\(.*0\.53/);
      await validate(result);
    }));

  it('is refused where the result would be wrong without it', () => {
    for (const make of [TSL.property, TSL.varyingProperty])
      assert.throws(() => make('float', 'depth', float(1)), /"depth" takes no placeholder/);
    const inputs = [{ name: 'sum', type: 'float', qualifier: 'inout' }];
    const raise = Fn(([sum]) => sum.addAssign(1), { name: 'raise', type: 'float', inputs });
    assert.throws(() => codeOf(raise(uv().x)), /raise\(\) cannot write to its caller's "sum"/);
  });

  it('is warned of where it has no effect', () => {
    const map = new DataTexture();
    const cases = [
      [() => texture(map).level(1).bias(1), /with level\(\) takes no bias\(\)/],
      [() => texture(map).load(0).grad(0, 0), /load\(\).* takes no grad\(\)/],
      [() => texture(map).depth(1), /without layers takes no depth\(\)/],
      [() => TSL.textureLoad(map, 0, 0, 1), /textureLoad\(\) got 4 arguments/],
      [() => TSL.array([1, 2], 'int').element(0), /array\(\) got 2 arguments/],
      [() => uv().toVar().assign(1, 2), /assign\(\) got 2 arguments/],
      [() => TSL.Loop({ end: 4, step: 2 }, () => {}) ?? 1, /Loop\(\) has no option "step"/],
    ];
    const { warn } = console;
    try {
      for (const [write, pattern] of cases) {
        const warnings = [];
        console.warn = (message) => warnings.push(message);
        codeOf(Fn(write)());
        assert.equal(warnings.length, 1);
        assert.match(warnings[0], pattern);
      }
    } finally {
      console.warn = warn;
    }
  });
});
