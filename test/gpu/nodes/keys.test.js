import { onEachTarget } from '../../support/gpu.js';

describe('a graph that several users share', () => {
  for (const subject of ['material', 'geometry', 'object']) {
    onEachTarget(
      `follows what it reads from each ${subject}, from one render to the next`,
      async ({ THREE, add, draw, assert, input: subject }) => {
        const { Fn, vec3 } = await import('trefoil3d/tsl');
        let runs = 0;
        const colorNode = Fn((builder) => {
          runs++;
          return builder[subject].userData.isWarm ? vec3(1, 0, 0) : vec3(0, 0, 1);
        })();
        const users = [-0.75, -0.25, 0.25, 0.75].map((x, i) => {
          const material = new THREE.MeshBasicNodeMaterial({ colorNode });
          const object = add(new THREE.PlaneGeometry(0.5, 2), material);
          object.position.x = x;
          const { userData } = { object, material, geometry: object.geometry }[subject];
          userData.isWarm = i % 2 === 0;
          return { x, userData };
        });
        const check = () => {
          const picture = draw();
          for (const { x, userData } of users)
            assert.color(picture.at(x, 0), userData.isWarm ? [255, 0, 0] : [0, 0, 255]);
        };
        check();
        users[0].userData.isWarm = false;
        users[1].userData.isWarm = true;
        check();
        assert(runs === 4, `two shaders take two runs each, not ${runs} in all`);
      },
      { input: subject },
    );
  }

  onEachTarget('tells apart objects with one geometry and material', async (kit) => {
    const { THREE, add, draw, assert } = kit;
    const { Fn, vec3 } = await import('trefoil3d/tsl');
    class Sided extends THREE.MeshBasicNodeMaterial {
      setupOutput(builder, color) {
        return super.setupOutput(builder, color.setB(Number(builder.object.name === 'blue')));
      }
    }
    const colorNode = Fn(({ object }) => vec3(object.userData.red, 0, 0))();
    const [geometry, material] = [new THREE.PlaneGeometry(0.5, 2), new Sided({ colorNode })];
    const meshes = [-0.75, -0.25, 0.25, 0.75].map((x) => add(geometry, material).translateX(x));
    for (const shift of [0, 1, 3]) {
      meshes.forEach((mesh, i) => {
        mesh.userData.red = (i + shift) & 1;
        mesh.name = (i + shift) & 2 ? 'blue' : '';
      });
      const picture = draw();
      for (const { position, userData, name } of meshes)
        assert.color(picture.at(position.x, 0), [255 * userData.red, 0, name ? 255 : 0]);
    }
  });

  onEachTarget('gives each material its own uniforms', async ({ THREE, add, draw, assert }) => {
    const { Fn, reference, uniform } = await import('trefoil3d/tsl');
    const colorNode = Fn(({ material }) =>
      uniform(material.color).mul(reference('userData.gain', 'float', material)),
    )();
    const [left, right] = ['red', 'blue'].map((color, i) => {
      const material = new THREE.MeshBasicNodeMaterial({ color, colorNode, userData: { gain: 1 } });
      add(new THREE.PlaneGeometry(1, 2), material).position.x = i - 0.5;
      return material;
    });
    assert.color(draw().at(0.5, 0), [0, 0, 255]);
    left.color.set('lime');
    right.userData.gain = 0;
    const picture = draw();
    assert.color(picture.at(-0.5, 0), [0, 255, 0]);
    assert.color(picture.at(0.5, 0), [0, 0, 0]);
  });
});

describe('drawIndex', () => {
  onEachTarget('is 0 in a plain draw', async ({ THREE, add, draw, assert }) => {
    const { drawIndex, float, vec3 } = await import('trefoil3d/tsl');
    const colorNode = vec3(float(drawIndex), 1, 0);
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicNodeMaterial({ colorNode }));
    assert.color(draw().at(0, 0), [0, 255, 0]);
  });
});

describe("a variable's name", () => {
  onEachTarget(
    'may be a word that either language reserves',
    ({ THREE, TSL, add, draw, assert }) => {
      const words =
        'float in out sample flat uvec2 texelFetch lessThan dFdx floatBitsToInt fn let f32 vec3f textureLoad dpdx packHalf2x16 sampler2D'.split(
          ' ',
        );
      const colorNode = TSL.Fn(() => {
        const sum = words.reduce(
          (sum, word) => sum.add(TSL.uv().x.ceil().toVar(word)),
          TSL.float(0),
        );
        return TSL.vec3(sum.div(words.length), 0, 0);
      })();
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicNodeMaterial({ colorNode }));
      assert.color(draw().at(0, 0), [255, 0, 0]);
    },
  );
});
