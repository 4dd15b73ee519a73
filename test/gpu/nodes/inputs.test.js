import { onEachTarget } from '../../support/gpu.js';

describe('the inputs of a graph', () => {
  onEachTarget(
    'give cube and triplanar samples as three.js does',
    async (kit) => {
      const peer = await Promise.all([import('three/webgpu'), import('three/tsl')]);
      const paint = ([THREE, TSL], renderer) => {
        const flat = (seed) => {
          const random = kit.seeded(seed);
          const data = Uint8Array.from({ length: 16 }, (_, i) =>
            i % 4 === 3 ? 255 : random() * 255,
          );
          return Object.assign(new THREE.DataTexture(data, 2, 2), {
            magFilter: THREE.LinearFilter,
            minFilter: THREE.LinearFilter,
            needsUpdate: true,
          });
        };
        const cube = new THREE.CubeTexture([1, 2, 3, 4, 5, 6].map(flat));
        Object.assign(cube, {
          generateMipmaps: false,
          minFilter: THREE.LinearFilter,
          needsUpdate: true,
        });
        const scene = new THREE.Scene();
        [
          TSL.cubeTexture(cube),
          TSL.triplanarTexture(TSL.texture(flat(7)), TSL.texture(flat(8)), null, 2),
        ].forEach((colorNode, i) => {
          scene.add(
            new THREE.Mesh(
              new THREE.SphereGeometry(0.5),
              new THREE.MeshBasicNodeMaterial({ colorNode }),
            ).translateX(i - 0.5),
          );
        });
        return kit.draw(scene, new THREE.PerspectiveCamera(60).translateZ(2), renderer);
      };
      const expected = paint(peer, await kit.createRenderer({}, peer[0]));
      kit.assert(expected.coverage() > 0.2);
      kit.assert.samePicture(paint([kit.THREE, kit.TSL], kit.renderer), expected, {
        step: 4,
        share: 0.01,
      });
    },
    { targets: ['webgpu'] },
  );

  onEachTarget('come from buffers, one value an instance', ({ THREE, TSL, add, draw, assert }) => {
    const shift = TSL.instancedBufferAttribute(new Float32Array([9, -0.5, 9, 0.5]), 'float', 2, 1);
    const colors = TSL.instancedArray(new Float32Array([1, 0, 0, 0, 0, 1]), 'vec3');
    const material = new THREE.MeshBasicNodeMaterial({
      positionNode: TSL.positionLocal.add(TSL.vec3(shift, 0, 0)),
      colorNode: colors
        .toAttribute()
        .add(colors.element(TSL.instanceIndex).zxz.mul(TSL.vec3(0, 1, 0))),
    });
    add(new THREE.PlaneGeometry(0.8, 0.8), material).count = 2;
    const picture = draw();
    assert.color(picture.at(-0.5, 0), [255, 255, 0]);
    assert.color(picture.at(0.5, 0), [0, 0, 255]);
  });

  onEachTarget(
    'are updated in order, and rebuilt when a key changes',
    ({ THREE, TSL, add, draw, assert }) => {
      const calls = [];
      class Lamp extends THREE.Node {
        isOn = false;
        updateBeforeType = 'render';
        updateType = 'object';
        updateAfterType = 'render';
        updateBefore = () => void calls.push('before');
        update = ({ object }) => void calls.push(object.name);
        updateAfter = () => void calls.push('after');
        customCacheKey() {
          return Number(this.isOn);
        }
        setup() {
          return TSL.vec3(0, this.isOn, 0);
        }
      }
      const colorNode = new Lamp();
      const material = new THREE.MeshBasicNodeMaterial({ colorNode });
      for (const name of ['a', 'b']) add(new THREE.PlaneGeometry(), material).name = name;
      assert.color(draw().at(0, 0), [0, 0, 0]);
      assert.equal([calls[0], ...calls.slice(1).sort()], ['before', 'a', 'after', 'b']);
      colorNode.isOn = true;
      assert.color(draw().at(0, 0), [0, 255, 0]);
    },
    { targets: ['webgpu', 'classic'] },
  );
});
