import { onEachTarget } from '../support/gpu.js';

describe('draw counts', () => {
  onEachTarget(
    'come from the draw range when there are no attributes',
    ({ THREE, TSL, add, draw, assert }) => {
      const { float, vec3, vertexIndex, instanceIndex } = TSL;
      const x = float(vertexIndex.equal(1)).add(float(instanceIndex)).sub(1);
      const positionNode = vec3(x, float(vertexIndex.equal(2)), 0);
      const geometry = new THREE.InstancedBufferGeometry();
      add(geometry, new THREE.MeshBasicNodeMaterial({ positionNode }));
      assert.equal(draw().coverage(), 0, 'an untouched geometry');
      geometry.instanceCount = 2;
      geometry.drawRange.count = 3;
      const picture = draw();
      for (const at of [-0.8, 0.2]) assert.color(picture.at(at, 0.2), [255, 255, 255]);
      assert.near(picture.coverage(), 0.25, 0.02);
    },
  );

  onEachTarget(
    'never pass the end of a buffer, and follow it after dispose',
    ({ THREE, TSL, renderer, add, draw, assert }) => {
      const geometry = new THREE.InstancedBufferGeometry().copy(
        new THREE.PlaneGeometry(0.25, 0.25),
      );
      const offsets = (count) =>
        new THREE.InstancedBufferAttribute(
          Float32Array.from({ length: count }, (_, i) => i / 4 - 0.875),
          1,
        );
      const positionNode = TSL.positionLocal.add(TSL.vec3(TSL.attribute('offset', 'float'), 0, 0));
      add(geometry, new THREE.MeshBasicNodeMaterial({ positionNode }));
      geometry.setAttribute('offset', offsets(2)).setDrawRange(0, 600);
      for (const wanted of [Infinity, 100]) {
        geometry.instanceCount = wanted;
        assert.equal(draw().coverage(), 2 / 64);
      }
      geometry.dispose();
      geometry.setAttribute('offset', offsets(6));
      assert.equal(draw().coverage(), 6 / 64);
      const { attributes } = renderer.info.memory;
      geometry.setAttribute('offset', offsets(8));
      assert.equal(draw().coverage(), 8 / 64);
      assert.equal(renderer.info.memory.attributes, attributes, 'buffers after a swap');
    },
  );

  onEachTarget('cut each group to the draw range', ({ THREE, add, draw, assert }) => {
    const geometry = new THREE.PlaneGeometry(2, 2, 4, 1);
    geometry.addGroup(0, 12, 0);
    geometry.addGroup(12, Infinity, 1);
    geometry.addGroup(0, 24, 7);
    geometry.setDrawRange(6, 12);
    add(
      geometry,
      ['red', 'blue'].map((color) => new THREE.MeshBasicMaterial({ color })),
    );
    const picture = draw();
    const colors = [-0.75, -0.25, 0.25, 0.75].map((x) => picture.at(x, 0).slice(0, 3));
    assert.equal(colors, [
      [0, 0, 0],
      [255, 0, 0],
      [0, 0, 255],
      [0, 0, 0],
    ]);
  });

  onEachTarget('close a loop, and pair up segments', ({ THREE, scene, draw, assert }) => {
    const edge = 17 / 32;
    const corners = [
      [-edge, -edge],
      [edge, -edge],
      [edge, edge],
      [-edge, edge],
    ];
    const geometry = new THREE.BufferGeometry().setFromPoints(
      corners.map((xy) => new THREE.Vector2(...xy)),
    );
    const sides = (Kind) => {
      scene.clear().add(new Kind(geometry, new THREE.LineBasicMaterial()));
      const picture = draw();
      return [
        [0, -edge],
        [edge, 0],
        [0, edge],
        [-edge, 0],
      ].map((xy) => +(picture.at(...xy)[0] > 0));
    };
    assert.equal(sides(THREE.LineLoop), [1, 1, 1, 1]);
    assert.equal(sides(THREE.Line), [1, 1, 1, 0]);
    assert.equal(sides(THREE.LineSegments), [1, 0, 1, 0]);
    geometry.setIndex([1, 2, 3, 0]).setDrawRange(1, 3);
    assert.equal(sides(THREE.LineLoop), [0, 0, 1, 1]);
  });

  onEachTarget(
    'draw the edges of a wireframe and not its faces',
    ({ THREE, add, draw, assert }) => {
      const size = 17 / 16;
      for (const geometry of [
        new THREE.PlaneGeometry(size, size),
        new THREE.PlaneGeometry(size, size).toNonIndexed(),
      ]) {
        const mesh = add(geometry, new THREE.MeshBasicMaterial({ wireframe: true }));
        const picture = draw();
        for (const xy of [
          [size / 2, 0],
          [0, size / 2],
          [0.03, 0.03],
        ])
          assert(picture.at(...xy)[0] > 0, `no edge at ${xy}`);
        assert.color(picture.at(0.25, -0.25), [0, 0, 0]);
        mesh.removeFromParent();
      }
    },
  );

  onEachTarget(
    'take points through an index and a draw range',
    ({ THREE, scene, draw, assert }) => {
      const places = [-0.75, -0.25, 0.25, 0.75];
      const geometry = new THREE.BufferGeometry().setFromPoints(
        places.map((x) => new THREE.Vector2(x, 0)),
      );
      scene.add(
        new THREE.Points(geometry, new THREE.PointsMaterial({ size: 4, sizeAttenuation: false })),
      );
      const shown = () => {
        const picture = draw();
        return places.map((x) => +(picture.at(x, 0)[0] > 0));
      };
      geometry.setDrawRange(1, 2);
      assert.equal(shown(), [0, 1, 1, 0]);
      geometry.setIndex([1, 0, 3]);
      assert.equal(shown(), [1, 0, 0, 1]);
    },
  );
});

describe('meshes of one geometry and material', () => {
  onEachTarget('get each its own shader from a graph that reads the object', (kit) => {
    const { THREE, TSL, add, draw, assert } = kit;
    const colorNode = TSL.Fn(({ object }) => TSL.vec3(object.name === 'warm' ? 1 : 0, 0, 1))();
    const geometry = new THREE.PlaneGeometry(0.25, 2);
    const material = new THREE.MeshBasicNodeMaterial({ colorNode });
    const meshes = [-0.75, -0.25, 0.25, 0.75].map((x) => add(geometry, material, x));
    for (const warm of [0b0000, 0b0110, 0b1001, 0b0101, 0b1111]) {
      meshes.forEach((mesh, i) => (mesh.name = warm & (1 << i) ? 'warm' : 'cold'));
      const picture = draw();
      for (const { name, position } of meshes) {
        assert.color(picture.at(position.x, 0), [name === 'warm' ? 255 : 0, 0, 255], `${warm}`);
      }
    }
  });
});
