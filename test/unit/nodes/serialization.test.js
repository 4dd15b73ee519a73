import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as THREE from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';
import { build } from './support.js';

const { float, texture, uniform, uv, vec2, vec3 } = TSL;
const stored = (value) => JSON.parse(JSON.stringify(value));
const source = (slots) => {
  const { vertexShader, fragmentShader } = build(slots);
  return vertexShader + fragmentShader;
};

describe('node serialization', () => {
  it('gives back random graphs that build the same shader', () => {
    const leaves = [
      () => uv().x,
      () => uniform(new THREE.Color(0.1, 0.2, 0.3)),
      () => TSL.uniformArray([1, 2]).element(1),
      () => TSL.positionLocal,
      () => TSL.normalWorld.mul(TSL.time),
      () => TSL.vertexColor().rgb,
      () => TSL.mx_noise_float(uv(), 2),
      () => TSL.rotate(vec2(1), 2).x,
      () => float(TSL.packHalf2x16(uv())),
      () => TSL.struct({ a: 'float', b: 'vec3' })({ b: vec3(1) }).get('b'),
      () => TSL.reference('userData.speed', 'float'),
      () => TSL.property('float', 'kept').add(TSL.property('float', 'kept')),
    ];
    const steps = fc.array(
      fc.tuple(fc.constantFrom('add', 'mul', 'max', 'pow'), fc.constantFrom(...leaves), fc.nat()),
      { maxLength: 8 },
    );
    fc.assert(
      fc.property(steps, (list) => {
        const nodes = [float(0.5)];
        for (const [op, leaf, at] of list) {
          const combined = TSL[op](nodes.at(-1), leaf());
          nodes.push(combined.sub(nodes[at % nodes.length]));
        }
        const colorNode = nodes.at(-1);
        assert.equal(
          source({ colorNode: new THREE.NodeLoader().parse(stored(colorNode)) }),
          source({ colorNode }),
        );
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  it('gives back each built-in node itself', () => {
    for (const [name, node] of Object.entries(TSL)) {
      if (!node.isNode || node.isConstNode) continue;
      const loaded = new THREE.NodeLoader().parse(stored(node));
      // A variable is shared by its name, so an equal one is the same variable.
      const identity = ({ op, name, nodeType }) => [op, name, nodeType];
      if (node.op === 'property') assert.deepEqual(identity(loaded), identity(node), name);
      else assert.equal(loaded, node, name);
    }
  });

  it('reads a graph of 10,000 nodes', () => {
    let node = uv().x;
    for (let i = 0; i < 10000; i++) node = node.sin();
    assert.equal(new THREE.NodeLoader().parse(stored(node)).uuid, node.uuid);
  });

  it('keeps materials with their textures, and nodes shared across a scene', () => {
    const map = texture(new THREE.DataTexture(new Uint8Array([1, 2, 3, 4]), 1, 1));
    const colorNode = map.sample(uv().yx).mul(uniform(3));
    const materials = [
      new THREE.MeshBasicNodeMaterial({ colorNode }),
      new THREE.MeshStandardNodeMaterial({ emissiveNode: colorNode }),
    ];
    const single = new THREE.NodeMaterialLoader().parse(stored(materials[0]));
    assert.equal(source(single), source(materials[0]));
    assert.deepEqual([...single.colorNode.args[0].value.image.data], [1, 2, 3, 4]);

    const scene = new THREE.Scene().add(
      ...materials.map((material) => new THREE.Mesh(undefined, material)),
    );
    const [a, b] = new THREE.NodeObjectLoader().parse(stored(scene)).children;
    assert.equal(a.material.colorNode, b.material.emissiveNode);
    assert.equal(a.material.colorNode.args[1].value, 3);
  });

  it('names what it cannot write or read', () => {
    assert.throws(() => TSL.Fn(() => float(1))().toJSON(), { code: 'NODE_SERIALIZE' });
    const parse = (json) => () =>
      new THREE.NodeLoader().parse({ uuid: 'a', type: 'Node', ...json });
    assert.throws(parse({ type: 'Odd' }), /Node a: the type "Odd" is unknown/);
    assert.throws(parse({ inputNodes: { x: 'b' } }), /Node a: its input b is missing/);
    assert.throws(
      parse({
        inputNodes: { x: 'b' },
        nodes: [{ uuid: 'b', type: 'Node', inputNodes: { x: 'a' } }],
      }),
      /depends on itself/,
    );
  });
});
