import assert from 'node:assert/strict';
import {
  DataTexture,
  DepthTexture,
  GLSLNodeBuilder,
  LessCompare,
  MeshStandardMaterial,
  Node,
  NodeFrame,
  NodeMaterial,
  ReinhardToneMapping,
  SRGBColorSpace,
  TempNode,
  WGSLNodeBuilder,
} from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';
import { build, withDawn } from './support.js';

const {
  Fn,
  If,
  Loop,
  float,
  instancedArray,
  mat3,
  texture,
  uniform,
  uv,
  vec2,
  vec3,
  vec4,
  wgslFn,
} = TSL;
const count = (text, part) => text.split(part).length - 1;

describe('NodeBuilder', () => {
  const chains = {
    deep: (x) => x.sin(),
    shared: (x) => x.add(x),
    called: Fn(([x]) => x.toVar().mulAssign(x)),
    swizzled: (x) => vec2(x, 1).yx.y,
  };
  for (const [name, step] of Object.entries(chains)) {
    it(`writes a ${name} graph of 10,000 steps in code of linear length`, () => {
      const [short, long] = [1000, 10000].map((steps) => {
        let colorNode = uv().x;
        for (let i = 0; i < steps; i++) colorNode = step(colorNode);
        return build({ colorNode }).fragmentShader;
      });
      assert.ok(long.length > short.length * 5 && long.length < short.length * 13);
      assert.ok(long.split('\n').every((line) => line.length < 300));
    });
  }

  it('computes a value once for all the branches that use it', () => {
    const shared = uv().x.tan();
    const colorNode = Fn(() => {
      const sum = float(0).toVar();
      for (let i = 0; i < 5; i++) If(uv().y.lessThan(i), () => sum.addAssign(shared));
      return sum;
    })();
    assert.equal(count(build({ colorNode }).fragmentShader, 'tan('), 1);
  });

  it('refuses cycles, and functions that call themselves', () => {
    const sum = float(1).add(1);
    sum.args[1] = sum.mul(2);
    assert.throws(() => build({ colorNode: sum }), { code: 'NODE_CYCLE' });
    assert.throws(() => sum.toJSON(), { code: 'NODE_CYCLE' });
    const again = Fn(([x]) => again(x), { x: 'float', return: 'float' });
    assert.throws(() => build({ colorNode: again(1) }), { code: 'NODE_CYCLE' });
  });

  it('names the operator, the types, the material and the slot of a type error', () => {
    assert.throws(
      () => build({ name: 'rust', transparent: true, opacityNode: mat3().add(vec2(1)).mul(2) }),
      {
        code: 'NODE_TYPE',
        message: 'NodeMaterial "rust", opacityNode: add() cannot take (mat3, vec2).',
      },
    );
  });

  it('says what needs WebGPU, and what needs another stage', () => {
    const write = Fn(() => instancedArray(1).element(0).assign(1));
    const glsl = { Builder: GLSLNodeBuilder };
    assert.throws(() => build({ colorNode: write() }, glsl), /storage buffer needs WebGPU/);
    assert.throws(() => build({ colorNode: write() }), /read-only in the fragment stage/);
    assert.throws(
      () => build({ positionNode: uv().dFdx() }),
      /positionNode: dFdx\(\) needs the fragment stage/,
    );
  });

  it('gives equal source for equal graphs, also once functions are reused', () => {
    const [first, second] = [0, 1].map(() =>
      build({ colorNode: TSL.mx_noise_float().mul(uniform(1)) }),
    );
    assert.equal(first.fragmentShader, second.fragmentShader);
  });

  it('binds a texture once while its nodes hold the same one', () => {
    const map = new DataTexture();
    const [a, b] = [texture(map), texture(map, uv().yx)];
    const { resources, watches } = build({ colorNode: a.add(b) });
    const holds = () =>
      watches.every(
        ({ scope, read, value }) =>
          scope !== 'render' || read(Object.assign(new NodeFrame(), { scene: {} })) === value,
      );
    assert.equal(resources.length, 1);
    assert.ok(holds());
    b.value = new DataTexture();
    assert.ok(!holds());
  });

  it('chains the display functions', () => {
    const color = vec4(uv(), 0, 1);
    const chained = color.toneMapping(ReinhardToneMapping, 2).workingToColorSpace(SRGBColorSpace);
    const called = TSL.workingToColorSpace(
      TSL.toneMapping(ReinhardToneMapping, 2, color),
      SRGBColorSpace,
    );
    assert.equal(
      build({ colorNode: chained }).fragmentShader,
      build({ colorNode: called }).fragmentShader,
    );
  });

  it('takes a subclass through its stages', () => {
    const stages = [];
    class Halved extends TempNode {
      constructor(source) {
        super('vec3');
        this.source = source;
      }
      getHash() {
        return 'halved';
      }
      analyze(builder) {
        stages.push(builder.buildStage);
        super.analyze(builder);
      }
      generate(builder) {
        stages.push(builder.buildStage);
        return `${this.source.build(builder, 'vec3')} * 0.5`;
      }
    }
    const { fragmentShader } = build({
      colorNode: new Halved(uv().x.add(1)).add(new Halved(vec3(0))),
    });
    assert.deepEqual(stages, ['analyze', 'generate']);
    assert.match(fragmentShader, /let (\w+) = vec3f\(v_uv\.x \+ 1\.0\) \* 0\.5;[^]*\1 \+ \1/);
  });

  it('lists the nodes to update, and notices needsUpdate', () => {
    const value = uniform(0).onRenderUpdate(({ renderId }) => renderId + 5);
    const constant = float(2);
    const { updateNodes, isCurrent } = build({ colorNode: value.mul(constant) });
    assert.deepEqual(updateNodes, [value]);
    new NodeFrame().updateNode(value);
    assert.equal(value.value, 5);
    float(3).needsUpdate = true;
    assert.ok(isCurrent());
    constant.needsUpdate = true;
    assert.ok(!isCurrent());
  });
});

describe('WGSLNodeBuilder', () => {
  const compute = (body, features) =>
    new WGSLNodeBuilder(null, { hasFeature: (name) => features.includes(name) }).buildCompute(
      Fn(body)().compute(64),
    );
  const withOutputs = (setupShader, features) =>
    build(Object.assign(new NodeMaterial(), { setupShader }), { features });
  const gated = {
    'shader-f16': (features) =>
      build(
        { colorNode: wgslFn('fn coarse(x: f32) -> f32 { return f32(f16(x)); }')(uv().x) },
        { features },
      ),
    subgroups: (features) =>
      compute(() => {
        const place = TSL.subgroupIndex.mul(TSL.subgroupSize).add(TSL.invocationSubgroupIndex);
        instancedArray(64, 'uint').element(place).assign(TSL.subgroupAdd(place));
      }, features),
    'clip-distances': (features) =>
      withOutputs(
        () => ({ vertex: vec4(1), fragment: vec4(1), clipDistances: [uv().x, uv().y] }),
        features,
      ),
    'dual-source-blending': (features) =>
      withOutputs((builder) => {
        builder.enableDualSourceBlending();
        return { vertex: vec4(1), fragment: [vec4(1), vec4(0.5)] };
      }, features),
  };

  it('refuses a feature that the device lacks', () => {
    for (const make of Object.values(gated))
      assert.throws(() => make([]), { code: 'NODE_FEATURE' });
  });

  it('writes WGSL that Dawn accepts', () =>
    withDawn(async (validate) => {
      for (const [feature, make] of Object.entries(gated)) await validate(make([feature]));

      const map = texture(new DataTexture());
      const depth = Object.assign(new DepthTexture(1, 1), { compareFunction: LessCompare });
      const look =
        wgslFn(`fn look(t: texture_2d<f32>, s: sampler, at: ptr<function, vec2f>) -> vec4f {
        *at += 1.0;
        return textureSample(t, s, *at);
      }`);
      const inBranches = Fn(() => {
        const [sum, point] = [vec4(0).toVar(), uv().toVar()];
        Loop(point.x.lessThan(4), () => {
          If(sum.x.lessThan(1), () => sum.addAssign(map.sample(point).add(point.x.dFdx())));
          sum.addAssign(look(map, map, point));
        });
        return sum.mul(texture(depth).compare(0.5)).mul(texture(depth));
      });
      await validate(build({ colorNode: inBranches(), depthNode: uv().x }));

      // A compiler refuses each of these where it can work it out.
      const undefinedValues = [
        float(1).div(0),
        float(-1).sqrt(),
        vec2(0).normalize().x,
        TSL.int(uv().x).mod(0),
        uv().x.clamp(1, 0),
        uv().x.smoothstep(1, 1),
        float(Infinity).mul(2),
      ];
      await validate(build({ colorNode: TSL.add(...undefinedValues.map((node) => float(node))) }));

      const [x, y] = [uniform(1), uniform(2)];
      await validate(build({ colorNode: vec3(TSL.bvec2(x.lessThan(y), x.greaterThan(y)), 0) }));

      let deep = uv().x;
      for (let i = 0; i < 2000; i++) deep = deep.sin();
      await validate(build({ colorNode: deep }));
    }));
});

describe('Node', () => {
  it('visits each node once, and changes its key with the graph', () => {
    const leaf = uniform(1);
    const root = Object.assign(new Node('float'), { parts: { a: leaf, b: leaf.sin() } });
    const seen = [];
    root.traverse((node) => seen.push(node));
    assert.deepEqual(seen, [root, leaf, root.parts.b]);
    const key = root.getCacheKey();
    leaf.needsUpdate = true;
    assert.notEqual(root.getCacheKey(), key);
  });
});

describe('the lighting that standard materials share', () => {
  const lit = (colorNode) => build(new MeshStandardMaterial({ colorNode }));
  const namesOf = ({ blocks, resources }) =>
    [...blocks.render.uniforms, ...resources].map(({ name }) => name).sort();

  it('binds its inputs in every shader that takes it over', () =>
    withDawn(async (validate) => {
      const [first, second] = [lit(TSL.vec3(0.1)), lit(TSL.vec3(0.2))];
      assert.equal(
        second.fragmentShader.replaceAll('vec3f(0.2)', 'vec3f(0.1)'),
        first.fragmentShader,
      );
      assert.deepEqual(namesOf(second), namesOf(first));
      assert.equal(second.watches.length, first.watches.length);
      await validate(second);
    }));

  it("does not read a user's input that has the name of one of its own", () =>
    withDawn(async (validate) => {
      lit(TSL.vec3(0.1));
      const own = TSL.uniform(0.5).setName('ambient');
      const read = Fn(() => own, { return: 'float' });
      const shader = lit(read());
      assert.match(shader.fragmentShader, /render\.ambient_2 \+ \(render\.sky/);
      await validate(shader);
    }));
});
