import assert from 'node:assert/strict';
import * as THREE from 'trefoil3d';
import { Fn, drawIndex, float, int, uniformArray, uv, vec3, vec4 } from 'trefoil3d/tsl';
import { build, withDawn } from './support.js';

const { GLSLNodeBuilder, Node, NodeMaterial, WGSLNodeBuilder } = THREE;
const codeOf = (fragmentNode) => build({ fragmentNode }).fragmentShader;
const count = (text, part) => text.split(part).length - 1;

describe("a node's own build()", () => {
  class Halved extends Node {
    stages = new Set();
    setup() {
      return uv().x;
    }
    build(builder, output) {
      this.stages.add(builder.buildStage);
      const type = this.getNodeType(builder);
      const result = super.build(builder, output);
      return builder.buildStage === 'generate' && type === 'float' ? `${result} * 0.53` : result;
    }
  }

  it('runs in each stage, and writes the code', () => {
    const node = new Halved();
    assert.match(codeOf(node.add(1)), /\(v_uv\.x \* 0\.53\) \+ 1\.0/);
    assert.deepEqual([...node.stages], ['setup', 'analyze', 'generate']);
  });

  it('is applied once when a parent calls it', () => {
    const parent = Object.assign(new Node('float'), {
      child: new Halved(),
      generate: (builder) => `abs(${parent.child.build(builder, 'float')})`,
    });
    assert.equal(count(codeOf(parent), '0.53'), 1);
  });

  it('may hand over to another node, as a property too', () => {
    const other = uv().y.sin();
    for (const node of [new Node(), float(2), uv().x.add(1)]) {
      node.build = (builder, output) => other.build(builder, output);
      assert.match(codeOf(node), /vec4f\(\(?sin\(v_uv\.y\)/);
    }
  });

  it('changes nothing if it only calls the inherited one', () =>
    withDawn(async (validate) => {
      const passOn = (node) =>
        Object.assign(node, { build: (...args) => Node.prototype.build.apply(node, args) });
      const fragmentNode = Fn(() => {
        const wave = passOn(uv().x.sin());
        const sum = passOn(new THREE.VarNode(wave));
        sum.addAssign(wave);
        return vec4(sum, sum, wave, 1);
      })();
      const result = build({ fragmentNode });
      assert.equal(count(result.fragmentShader, 'sin('), 1);
      await validate(result);
    }));
});

describe("a node's own setup()", () => {
  it('is called on an operation and on a constant', () => {
    class Wave extends THREE.MathNode {
      setup() {
        return this.isFlat ? float(0.53) : null;
      }
    }
    assert.match(codeOf(new Wave('sin', uv().x)), /sin\(/);
    assert.match(codeOf(Object.assign(new Wave('sin', uv().x), { isFlat: true })), /0\.53/);
    assert.match(codeOf(Object.assign(float(2), { setup: () => 0.53 })), /0\.53/);
    assert.match(codeOf(Object.assign(float(0.53), { setup() {} })), /0\.53/);
  });
});

describe("a node's own getElementType() and getArrayCount()", () => {
  class Palette extends Node {
    constructor() {
      super('vec3');
    }
    getArrayCount() {
      return 5;
    }
    generate() {
      return 'array<vec3f, 5>()';
    }
  }

  it('make an array of a node that writes its own code', () =>
    withDawn(async (validate) => {
      const fragmentNode = Fn((builder) => {
        const copy = new Palette().toVar();
        copy.element(4).assign(vec3(1));
        assert.equal(copy.element(0).getNodeType(builder), 'vec3');
        return copy.element(int(uv().x));
      })();
      await validate(build({ fragmentNode }));
      assert.throws(() => codeOf(new Palette().element(5)), /no element 5/);
    }));

  it('decide the type of an element, and how many there are', () =>
    withDawn(async (validate) => {
      const own = { getElementType: () => 'vec2', getArrayCount: () => 1 };
      const padded = Object.assign(new Node(), { setup: () => new Palette() }, own);
      const uniforms = Object.assign(uniformArray([new THREE.Vector4(), new THREE.Vector4()]), own);
      for (const node of [padded, uniforms]) {
        const fragmentNode = Fn((builder) => {
          assert.equal(node.element(0).getNodeType(builder), 'vec2');
          return vec4(node.element(0), node.element(0));
        })();
        await validate(build({ fragmentNode }));
        assert.throws(() => codeOf(node.element(1)), /no element 1/);
      }
    }));
});

for (const Builder of [WGSLNodeBuilder, GLSLNodeBuilder]) {
  describe(`what ${Builder.name} tells the renderer`, () => {
    const features = ['clip-distances', 'dual-source-blending'];
    const withOutputs = (setupShader) =>
      build(Object.assign(new NodeMaterial(), { setupShader }), { Builder, features });
    const clipping = (planes) =>
      Object.assign(new Node('vec4'), {
        generate(builder) {
          builder.enableHardwareClipping(planes);
          builder.addLineFlowCode(`${builder.getClipDistance()}[0] = 0.53`);
          return builder.generateConst('vec4', 1);
        },
      });

    it("counts clip distances, and puts the material's after a node's own", () => {
      const plain = withOutputs(() => ({ vertex: vec4(1), fragment: null }));
      assert.deepEqual([plain.clipDistanceCount, plain.blendsTwoSources], [0, false]);
      const clipDistances = [float(0.25), float(0.75)];
      const both = withOutputs(() => ({ vertex: clipping(1), fragment: null, clipDistances }));
      assert.equal(both.clipDistanceCount, 3);
      assert.match(both.vertexShader, /\[0\] = 0\.53;[^]*\[1\] = 0\.25;[^]*\[2\] = 0\.75;/);
      assert.throws(() => withOutputs(() => ({ vertex: clipping(9), fragment: null })), {
        code: 'NODE_LIMIT',
      });
    });

    it('asks getDrawIndex() for the index of the draw', () => {
      class Own extends Builder {
        getDrawIndex() {
          return '53u';
        }
      }
      assert.match(build({ colorNode: float(drawIndex) }, { Builder: Own }).vertexShader, /= 53u;/);
    });

    it('counts the two sources of a blend as one output', () => {
      const result = withOutputs((builder) => {
        builder.enableDualSourceBlending();
        return { vertex: vec4(1), fragment: [vec4(1), vec4(0.5)] };
      });
      assert.deepEqual([result.blendsTwoSources, result.outputCount], [true, 1]);
      assert.match(result.fragmentShader, /@location\(0\) @blend_src\(1\)|location = 0, index = 1/);
    });
  });
}
