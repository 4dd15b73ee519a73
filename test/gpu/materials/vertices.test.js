import { onEachTarget } from '../../support/gpu.js';

describe('vertex stages of materials', () => {
  onEachTarget(
    'instances have their own matrix, color and handedness',
    async ({ THREE, scene, draw, assert }) => {
      const { headlight } = await import('/test/gpu/fixtures/materialKit.js');
      headlight(THREE, scene);
      const mesh = new THREE.InstancedMesh(
        new THREE.PlaneGeometry(0.5, 0.5),
        new THREE.MeshLambertMaterial(),
        2,
      );
      [1, -1].forEach((x, i) => {
        mesh.setMatrixAt(i, new THREE.Matrix4().makeScale(x, 2, 3).setPosition(x / 2, 0, 0));
        mesh.setColorAt(i, new THREE.Color(i, 1 - i, 0));
      });
      scene.add(mesh);
      assert.color(draw().at(0.5, 0.4), [0, 255, 0]);
      assert.color(draw().at(-0.5, 0.4), [255, 0, 0]);
    },
  );

  onEachTarget('bones move positions and normals', async ({ THREE, scene, draw, assert }) => {
    const { litAt, shown, QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
    const geometry = new THREE.PlaneGeometry(0.5, 0.5);
    geometry.setAttribute(
      'skinIndex',
      new THREE.Uint8BufferAttribute(Array(4).fill([1, 0, 0, 69]).flat(), 4),
    );
    geometry.setAttribute(
      'skinWeight',
      new THREE.Float32BufferAttribute(Array(4).fill([0.5, 0, 0, 0.5]).flat(), 4),
    );
    const mesh = Object.assign(new THREE.SkinnedMesh(geometry, new THREE.MeshNormalMaterial()), {
      frustumCulled: false,
    });
    const bones = Array.from({ length: 70 }, () => new THREE.Bone());
    scene.add(mesh.add(...bones));
    mesh.bind(new THREE.Skeleton(bones));
    bones[1].position.x = bones[69].position.y = 1;
    assert.equal(litAt(draw(), ...QUADRANTS), '0100');
    bones[69].rotation.y = 1;
    assert.color(draw().at(0.5, 0.5), shown(Math.sin(0.5), 0, Math.cos(0.5)));
  });

  onEachTarget(
    'hundreds of morph targets blend, relative or absolute, and follow edits',
    async ({ THREE, add, draw, assert }) => {
      const { litAt, QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
      const geometry = new THREE.PlaneGeometry(0.5, 0.5, 4, 4);
      const moved = (x, y) => geometry.clone().translate(x, y, 0).attributes.position;
      geometry.morphAttributes.position = Array(301)
        .fill(moved(0, 0))
        .with(2, moved(1, 0))
        .with(300, moved(0, 1));
      const mesh = add(geometry, new THREE.MeshBasicMaterial());
      mesh.morphTargetInfluences[2] = mesh.morphTargetInfluences[300] = 0.5;
      assert.equal(litAt(draw(), ...QUADRANTS), '0100');
      mesh.morphTargetInfluences[2] = -0.5;
      assert.equal(litAt(draw(), ...QUADRANTS), '1000');
      geometry.morphAttributes.position[300].copy(moved(0, -1)).needsUpdate = true;
      assert.equal(litAt(draw(), ...QUADRANTS), '0010');
      const small = draw().coverage();
      // As offsets, the targets add their copy of the shape too.
      geometry.morphTargetsRelative = true;
      mesh.morphTargetInfluences[2] = 0.5;
      assert.near(draw().coverage(), small * 4, 0.01);
    },
  );

  onEachTarget(
    'normals and colors morph, and the data goes with the geometry',
    async ({ THREE, renderer, add, draw, assert }) => {
      const { shown, srgb } = await import('/test/gpu/fixtures/materialKit.js');
      const each = (...value) =>
        new THREE.Float32BufferAttribute(Array(4).fill(value).flat(), value.length);
      const geometry = new THREE.PlaneGeometry(2, 2).setAttribute('color', each(1, 0, 0));
      geometry.morphAttributes = { normal: [each(1, 0, 0)], color: [each(0, 0, 1)] };
      draw();
      const { textures } = renderer.info.memory;
      const mesh = add(geometry, new THREE.MeshNormalMaterial());
      mesh.morphTargetInfluences[0] = 0.25;
      assert.color(draw().at(0, 0), shown(1, 0, 3));
      mesh.material = new THREE.MeshBasicMaterial({ vertexColors: true });
      assert.color(draw().at(0, 0), [srgb(0.75), 0, srgb(0.25)]);
      geometry.dispose();
      assert.equal(renderer.info.memory.textures, textures);
      assert.color(draw().at(0, 0), [srgb(0.75), 0, srgb(0.25)]);
    },
  );

  onEachTarget(
    'each instance has its own morph weights',
    async ({ THREE, scene, draw, assert }) => {
      const { litAt, QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
      const geometry = new THREE.PlaneGeometry(0.5, 0.5);
      geometry.morphAttributes.position = [geometry.clone().translate(0, 1, 0).attributes.position];
      const mesh = new THREE.InstancedMesh(geometry, new THREE.MeshBasicMaterial(), 2);
      [-0.5, 0.5].forEach((x, i) => {
        mesh.setMatrixAt(i, new THREE.Matrix4().setPosition(x, 0, 0));
        mesh.setMorphAt(i, { morphTargetInfluences: [x] });
      });
      mesh.morphTexture.needsUpdate = true;
      scene.add(mesh);
      assert.equal(litAt(draw(), ...QUADRANTS), '0110');
    },
  );

  onEachTarget(
    'a displacement map moves vertices along their normals',
    async ({ THREE, add, draw, assert }) => {
      const { solid } = await import('/test/gpu/fixtures/materialKit.js');
      add(
        new THREE.SphereGeometry(0.2),
        new THREE.MeshNormalMaterial({
          displacementMap: solid(THREE, 0.4, 0, 0),
          displacementScale: 2,
          displacementBias: -0.2,
        }),
      );
      assert.near(draw().coverage(), (Math.PI * 0.8 ** 2) / 4, 0.02);
    },
  );

  onEachTarget(
    'shadows follow morphs, positionNode, alpha tests and clipShadows',
    async ({ THREE, TSL, renderer, scene, add, draw, assert }) => {
      const { headlight, litAt, paint, QUADRANTS } =
        await import('/test/gpu/fixtures/materialKit.js');
      renderer.shadowMap.enabled = renderer.localClippingEnabled = true;
      const light = Object.assign(headlight(THREE, scene), { castShadow: true });
      light.position.z = 5;
      light.shadow.mapSize.set(128, 128);
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.ShadowMaterial({ color: 'white' }),
      ).receiveShadow = true;
      const geometry = new THREE.PlaneGeometry(2, 2);
      geometry.morphAttributes.position = [geometry.clone().translate(1, 0, 0).attributes.position];
      // Behind the camera, so only its shadow shows.
      const caster = Object.assign(add(geometry, null, 0, 0, 3), { castShadow: true });
      const shadowOf = (parameters) => {
        caster.material = new THREE.MeshStandardMaterial({ side: THREE.DoubleSide, ...parameters });
        return litAt(draw(), ...QUADRANTS);
      };
      const clippingPlanes = [new THREE.Plane(new THREE.Vector3(0, 1, 0), 0)];
      assert.equal(shadowOf({ clippingPlanes }), '1111');
      assert.equal(shadowOf({ clippingPlanes, clipShadows: true }), '1100');
      assert.equal(
        shadowOf({ map: paint(THREE, 8, (u) => [1, 1, 1, 1 - u]), alphaTest: 0.5 }),
        '1010',
      );
      assert.equal(shadowOf({ positionNode: TSL.positionLocal.sub(TSL.vec3(0, 1, 0)) }), '0011');
      caster.morphTargetInfluences[0] = 1;
      assert.equal(shadowOf({}), '0101');
    },
  );

  onEachTarget(
    'points have a size, a map and attenuation',
    async ({ THREE, scene, draw, assert, size }) => {
      const { paint } = await import('/test/gpu/fixtures/materialKit.js');
      const geometry = new THREE.BufferGeometry().setFromPoints([
        new THREE.Vector3(-0.5, 0, 0),
        new THREE.Vector3(0.5, 0, 0),
      ]);
      const material = new THREE.PointsMaterial({ size: 6 });
      scene.add(new THREE.Points(geometry, material));
      assert.equal(draw().coverage() * size ** 2, 2 * 36);
      const camera = new THREE.PerspectiveCamera(90);
      camera.position.z = 2;
      material.size = 0.5;
      assert.equal(draw(scene, camera).coverage() * size ** 2, 2 * 16);
      material.setValues({
        size: 12,
        map: paint(THREE, 2, (u, v) => [+(u > 0.5), +(v > 0.5), 1], THREE.NearestFilter),
      });
      assert.color(draw().at(0.3, 0.2), [0, 255, 255]);
      assert.color(draw().at(-0.3, -0.2), [255, 0, 255]);
    },
  );

  onEachTarget(
    'a sprite faces the camera and turns about its center',
    async ({ THREE, scene, draw, assert }) => {
      const { litAt, QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
      const sprite = new THREE.Sprite(new THREE.SpriteMaterial());
      sprite.center.set(0, 0);
      sprite.rotation.y = 1.5;
      scene.add(sprite);
      assert.equal(litAt(draw(), ...QUADRANTS), '0100');
      sprite.material.rotation = Math.PI / 2;
      assert.equal(litAt(draw(), ...QUADRANTS), '1000');
      const camera = new THREE.PerspectiveCamera(90);
      camera.position.z = 4;
      assert.near(draw(scene, camera).coverage(), 1 / 64, 0.001);
      sprite.material.sizeAttenuation = false;
      assert.near(draw(scene, camera).coverage(), 1 / 4, 0.001);
    },
  );

  onEachTarget('a dashed line leaves gaps', async ({ THREE, scene, draw, assert }) => {
    const { litAt } = await import('/test/gpu/fixtures/materialKit.js');
    const y = 1 / 32;
    const geometry = new THREE.BufferGeometry().setFromPoints([
      new THREE.Vector3(-1, y, 0),
      new THREE.Vector3(1, y, 0),
    ]);
    scene.add(
      new THREE.Line(
        geometry,
        new THREE.LineDashedMaterial({ dashSize: 2, gapSize: 1, scale: 2 }),
      ).computeLineDistances(),
    );
    assert.equal(litAt(draw(), ...[-0.75, -0.25, 0.25, 0.75].map((x) => [x, y])), '1101');
  });

  onEachTarget(
    'node points are single pixels until they get a size',
    ({ THREE, TSL, scene, draw, assert, size }) => {
      const material = new THREE.PointsNodeMaterial();
      scene.add(
        new THREE.Points(
          new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(0.01, 0.01, -2)]),
          material,
        ),
      );
      const pixels = () => draw(scene, new THREE.PerspectiveCamera(90)).coverage() * size ** 2;
      assert.equal(pixels(), 1);
      material.setValues({ sizeNode: TSL.float(0.5), scaleNode: TSL.vec2(1, 2) });
      assert.equal(pixels(), 4 * 8);
    },
  );
});
