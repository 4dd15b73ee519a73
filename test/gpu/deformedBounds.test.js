import { onEachTarget } from '../support/gpu.js';

describe('a mesh that is carried out of its first bounds', () => {
  for (const input of ['a bone', 'a relative morph', 'an absolute morph', 'morphs that add up']) {
    onEachTarget(
      `is drawn while it is in view, and casts its shadow: by ${input}`,
      ({ THREE, renderer, scene, add, draw, assert, input }) => {
        const geometry = new THREE.PlaneGeometry(0.5, 0.5);
        const material = new THREE.MeshBasicMaterial({ color: 'red', side: THREE.DoubleSide });
        const each = (values) => [0, 1, 2, 3].flatMap(() => values);
        let mesh;
        let carry;
        if (input === 'a bone') {
          geometry.setAttribute(
            'skinIndex',
            new THREE.Uint16BufferAttribute(each([0, 0, 0, 0]), 4),
          );
          geometry.setAttribute(
            'skinWeight',
            new THREE.Float32BufferAttribute(each([1, 0, 0, 0]), 4),
          );
          mesh = new THREE.SkinnedMesh(geometry, material);
          const bone = new THREE.Bone();
          mesh.add(bone).bind(new THREE.Skeleton([bone]));
          carry = (x) => (bone.position.x = x);
        } else {
          const isAbsolute = input === 'an absolute morph';
          const count = input === 'morphs that add up' ? 4 : 1;
          const target = isAbsolute
            ? geometry.clone().translate(1, 0, 0).attributes.position
            : new THREE.Float32BufferAttribute(each([1, 0, 0]), 3);
          geometry.morphAttributes.position = Array.from({ length: count }, () => target);
          geometry.morphTargetsRelative = !isAbsolute;
          mesh = new THREE.Mesh(geometry, material);
          carry = (x) => mesh.morphTargetInfluences.fill(x / count);
        }
        mesh.position.set(-30, 0, 1);
        const sun = new THREE.DirectionalLight(0xffffff, Math.PI * Math.hypot(1, 0.5));
        sun.position.set(0, 2, 4);
        const wall = add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
        renderer.shadowMap.enabled = sun.castShadow = mesh.castShadow = wall.receiveShadow = true;
        scene.add(mesh, sun);
        assert.color(draw().at(0, 0), [255, 255, 255], 'at first');
        const alone = renderer.info.render.triangles;
        carry(30);
        assert.color(draw().at(0, 0), [255, 0, 0], 'the mesh');
        assert.color(draw().at(0, -0.5), [0, 0, 0], 'its shadow');
        carry(0);
        renderer.info.reset();
        draw();
        assert.equal(renderer.info.render.triangles, alone, 'triangles, once it is out of view');
      },
      { input },
    );
  }
});
