import { onEachTarget } from '../../support/gpu.js';

const both = { targets: ['webgpu', 'webgl2'] };

describe('the call forms of three.js', () => {
  onEachTarget(
    'work for functions, branches, loops and containers',
    async (kit) => {
      const { check } = await import('/test/gpu/nodes/evaluate.js');
      const { Break, Fn, If, Loop, array, float, int, reference, struct, uniform } = kit.TSL;
      const two = uniform(2);
      const total = (write) =>
        Fn(() => {
          const sum = float(0).toVar();
          write(sum);
          return sum;
        })();
      const over = (range) => total((sum) => Loop(range, ({ i }) => sum.addAssign(i)));
      const longChain = total((sum) =>
        Loop(104, ({ i }) => {
          let chain = If(i.equal(0), () => sum.addAssign(0.5));
          for (let k = 1; k < 100; k++) {
            chain = chain.ElseIf(i.lessThanEqual(k), () => sum.addAssign(k));
          }
          chain.Else(() => sum.addAssign(1000.125));
        }),
      );
      const early = Fn(
        ([x]) => {
          If(x.greaterThan(1), () => 7);
          return 3;
        },
        { x: 'float', return: 'float' },
      );
      const Inner = struct({ value: 'float' }, 'Inner');
      const Outer = struct({ inner: 'Inner' });
      const changed = Fn(() => {
        const point = kit.TSL.rotate(kit.TSL.vec2(two, 0), 0);
        point.y = 5;
        return point;
      });
      const lists = { numbers: [1, 2], points: [new kit.THREE.Vector2(3, 4)] };
      await check(kit, [
        ['names for arguments in order', Fn(({ a, b }) => a.sub(b))(two, 5), -3],
        ['defaults without arguments', Fn(([a = 3]) => two.mul(a))(), 6],
        ['a number returned from a branch', early(two), 7],
        ['a long chain', longChain, 0.5 + 4950 + 4000.5],
        ['constant bounds that fall', over({ start: int(3), end: int(1) }), 6],
        ['an update as text', over({ start: 1, end: 9, update: '*= 2' }), 15],
        ['a decrement as text', over({ start: 3, end: 0, update: '--' }), 6],
        ['no range', total((sum) => Loop(() => If(sum.addAssign(1).greaterThan(3), Break))), 4],
        ['an index past 3', array([1, 2, 3, 4, 5, 6])[5], 6],
        ['a struct by name', Outer(Inner(two)).get('inner').get('value'), 2],
        ['= on a built-in node', changed(), [2, 5]],
        ['a reference to numbers', reference('numbers', 'float', lists).element(1), 2],
        ['a reference to vectors', reference('points', 'vec2', lists).element(0), [3, 4]],
      ]);
    },
    both,
  );

  onEachTarget(
    'work for textures and for nodes that write code',
    async (kit) => {
      const { check } = await import('/test/gpu/nodes/evaluate.js');
      const { THREE } = kit;
      const { texture, vec2, vec3 } = kit.TSL;
      const map = new THREE.DataTexture(new Uint8Array([0, 0, 0, 0, 255, 0, 0, 0]), 2, 1);
      map.offset.x = 0.5;
      map.needsUpdate = true;
      const left = vec2(0.25);
      class Doubled extends THREE.Node {
        constructor(node) {
          super();
          this.node = node;
        }

        generateNodeType(builder) {
          const length = builder.getTypeLength(this.node.getNodeType(builder));
          return builder.getTypeFromLength(length);
        }

        generate(builder) {
          const type = this.getNodeType(builder);
          const name = builder.getPropertyName(builder.getVarFromNode(this, 'doubled'));
          builder.addLineFlowCode(`${name} = ${this.node.build(builder, type)}`);
          builder.addFlowCode(
            `${name} *= ${builder.generateConst(builder.getComponentType(type), 2)};\n`,
          );
          return name;
        }
      }
      await check(kit, [
        ['a sample follows the transform', texture(map).sample(left).r, 1],
        ['given coordinates do not', texture(map, left).r, 0],
        ['unless asked to', texture(map, left).setUpdateMatrix(true).r, 1],
        [
          'a texture from an update',
          texture()
            .sample(left)
            .onObjectUpdate(() => map).r,
          1,
        ],
        ['a node that writes code', new Doubled(vec3(1, 2, 3)), [2, 4, 6]],
      ]);
    },
    both,
  );
});
