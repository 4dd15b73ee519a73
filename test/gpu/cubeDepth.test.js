import { onEachTarget } from '../support/gpu.js';

describe("a point light's shadow as a cube", () => {
  onEachTarget(
    'holds each depth along its direction, and is copied once for each drawing',
    async ({ THREE, TSL, renderer, scene, camera, add, draw, assert }) => {
      const { getCubeDepth } = await import('/src/renderers/environment/cubeDepth.js');
      renderer.shadowMap.enabled = true;
      const light = new THREE.PointLight();
      light.position.set(3, -2, 1);
      light.castShadow = true;
      light.shadow.mapSize.set(64, 64);
      Object.assign(light.shadow.camera, { near: 1, far: 10 });
      scene.add(light);
      // One small wall on each face, off both of its middle lines and its diagonals.
      const walls = [0, 1, 2, 3, 4, 5].map((face) => {
        const [axis, distance] = [face >> 1, 2 + face];
        const normal = new THREE.Vector3().setComponent(axis, face % 2 ? -1 : 1);
        const direction = normal.clone();
        direction.setComponent((axis + 1) % 3, 0.7).setComponent((axis + 2) % 3, 0.3);
        const material = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide });
        const wall = add(new THREE.PlaneGeometry(distance / 5, distance / 5), material);
        wall.lookAt(normal);
        wall.position.copy(light.position).addScaledVector(direction, distance);
        wall.castShadow = true;
        return { wall, axis, direction, depth: (10 / 9) * (1 - 1 / distance) };
      });
      let map;
      const probe = add(new THREE.PlaneGeometry(), new THREE.MeshLambertMaterial());
      probe.onBeforeRender = () => (map ??= renderer._frame.pass.lighting.requests[0]);
      draw();

      const cube = getCubeDepth(renderer, map);
      const where = TSL.uniform(new THREE.Vector4());
      const material = new THREE.MeshBasicNodeMaterial();
      material.colorNode = TSL.vec3(TSL.texture(cube, where.xyz).compare(where.w));
      const panel = new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material);
      const isLit = (direction, depth) => {
        where.value.set(...direction, depth);
        return draw(panel, camera).at(0, 0)[0] > 127;
      };
      for (const { axis, direction, depth } of walls) {
        assert(isLit(direction, depth - 0.002), `before the wall at ${[...direction]}`);
        assert(!isLit(direction, depth + 0.002), `behind the wall at ${[...direction]}`);
        for (const other of [(axis + 1) % 3, (axis + 2) % 3]) {
          const mirrored = direction.clone().setComponent(other, -direction.getComponent(other));
          assert(isLit(mirrored, 0.999), `no wall at ${[...mirrored]}`);
        }
      }

      const passes = renderer._renderCount;
      assert(getCubeDepth(renderer, map) === cube && renderer._renderCount === passes);
      walls[0].wall.visible = false;
      draw();
      getCubeDepth(renderer, map);
      assert(isLit(walls[0].direction, 0.999), 'the wall that was hidden');

      const { textures } = renderer.info.memory;
      light.dispose();
      assert.equal(renderer.info.memory.textures, textures - 2, 'textures');
    },
  );
});
