import { onEachTarget } from '../support/gpu.js';

describe('shadows', () => {
  onEachTarget(
    'fall from each kind of light, on receivers only',
    ({ THREE, renderer, scene, add, draw, assert }) => {
      renderer.shadowMap.enabled = true;
      const floor = add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
      floor.receiveShadow = true;
      // Behind the camera, so only its shadows show.
      add(new THREE.SphereGeometry(0.1), new THREE.MeshBasicMaterial(), 0, 0, 3).castShadow = true;
      const lights = [
        new THREE.DirectionalLight(0xff0000, 9),
        new THREE.SpotLight(0xff00, 400, 0, 0.5),
        new THREE.PointLight(0xff, 400),
      ];
      lights[0].position.set(1, 1, 6);
      lights[1].position.set(-0.5, 0.5, 6);
      lights[2].position.set(0, -0.5, 6);
      for (const light of lights) scene.add(Object.assign(light, { castShadow: true }));
      const picture = draw();
      assert.color(picture.at(-0.5, -0.5), [0, 255, 255], 'directional');
      assert.color(picture.at(0.5, -0.5), [255, 0, 255], 'spot');
      assert.color(picture.at(0, 0.5), [255, 255, 0], 'point');
      assert.color(picture.at(0.7, 0.7), [255, 255, 255], 'lit');
      floor.receiveShadow = false;
      assert.color(draw().at(0, 0.5), [255, 255, 255], 'not receiving');
      floor.receiveShadow = true;
      renderer.shadowMap.enabled = false;
      assert.color(draw().at(0, 0.5), [255, 255, 255], 'disabled');
    },
  );

  onEachTarget(
    'surround a point light on all six sides',
    ({ THREE, renderer, scene, add, draw, assert }) => {
      renderer.shadowMap.enabled = true;
      add(
        new THREE.BoxGeometry(8, 8, 8),
        new THREE.MeshLambertMaterial({ side: THREE.BackSide }),
      ).receiveShadow = true;
      const ball = add(new THREE.SphereGeometry(0.15), new THREE.MeshBasicMaterial());
      ball.castShadow = true;
      scene.add(Object.assign(new THREE.PointLight(0xffffff, 200), { castShadow: true }));
      const camera = new THREE.PerspectiveCamera(60, 1, 2, 10);
      for (let side = 0; side < 6; side++) {
        ball.position.set(0.2, 0.3, -0.4).setComponent(side >> 1, side % 2 ? -1 : 1);
        camera.lookAt(ball.position);
        const picture = draw(scene, camera);
        assert.color(picture.at(0, 0), [0, 0, 0], `shadow ${side}`);
        assert.near(picture.coverage(), 0.965, 0.02, `lit share ${side}`);
      }
    },
  );

  onEachTarget(
    'honour their settings and are freed',
    ({ THREE, renderer, scene, add, draw, assert }) => {
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      renderer.shadowMap.enabled = true;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial()).receiveShadow = true;
      const roof = add(new THREE.BoxGeometry(4, 8, 0.1), new THREE.MeshBasicMaterial(), -2, 0, 3);
      const light = new THREE.DirectionalLight(0xffffff, Math.PI);
      const { shadow } = light;
      light.position.set(0, 0, 5);
      roof.castShadow = light.castShadow = true;
      shadow.mapSize.set(128, 128);
      scene.add(light);
      const left = () => draw().at(-0.7, 0)[0];
      const softPixels = () => {
        const picture = draw();
        return Array.from({ length: 32 }, (_, x) => picture.pixel(x, 16)[0]).filter(
          (red) => red > 3 && red < 252,
        ).length;
      };
      const withSetting = (name, value, measure) => {
        const before = shadow[name];
        shadow[name] = value;
        const result = measure();
        shadow[name] = before;
        return result;
      };

      assert.equal(left(), 0);
      assert.near(withSetting('intensity', 0.25, left), 191, 2, 'intensity');
      assert.equal(withSetting('bias', -0.01, left), 255, 'bias');
      assert.equal(withSetting('normalBias', 3.5, left), 255, 'normalBias');
      assert.near(softPixels(), 3, 1, 'edge at radius 1');
      assert.near(withSetting('radius', 4, softPixels), 9, 2, 'edge at radius 4');
      renderer.shadowMap.type = THREE.VSMShadowMap;
      assert.near(withSetting('radius', 4, softPixels), 9, 2, 'VSM edge');
      renderer.shadowMap.type = THREE.BasicShadowMap;
      assert.equal(softPixels(), 0, 'basic edge');

      shadow.autoUpdate = false;
      roof.position.x = 2;
      assert.equal(left(), 0, 'frozen');
      shadow.needsUpdate = true;
      assert.equal([left(), shadow.needsUpdate], [255, false], 'updated once');
      roof.position.x = -2;
      shadow.mapSize.set(64, 64);
      assert.equal([left(), shadow.map.width], [0, 64], 'resized');

      const { textures } = renderer.backend.memory;
      light.dispose();
      assert.equal(renderer.backend.memory.textures, textures - 1, 'textures');
      assert.equal(left(), 0, 'drawn again');
    },
  );

  onEachTarget(
    'follow morphs, bones, instances, alpha tests and positionNode',
    ({ THREE, TSL, renderer, scene, add, draw, assert }) => {
      renderer.shadowMap.enabled = true;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial()).receiveShadow = true;
      const light = Object.assign(new THREE.DirectionalLight(0xffffff, 9), { castShadow: true });
      light.position.set(0, 0, 5);
      scene.add(light);
      // Each caster, hidden behind the camera, ends up over the right half of the floor.
      const leftHalf = () => new THREE.PlaneGeometry(1, 2).translate(-0.5, 0, 3);
      const material = (more) =>
        new THREE.MeshBasicNodeMaterial({ side: THREE.DoubleSide, ...more });
      const attribute = (...values) =>
        new THREE.Float32BufferAttribute(Array(4).fill(values).flat(), 4);

      const morphing = leftHalf();
      morphing.morphAttributes.position = [leftHalf().translate(2, 0, 0).attributes.position];
      const morphed = Object.assign(new THREE.Mesh(morphing, material()), {
        morphTargetInfluences: [0.5],
      });

      const skin = leftHalf()
        .setAttribute('skinIndex', attribute(0, 0, 0, 0))
        .setAttribute('skinWeight', attribute(1, 0, 0, 0));
      const bone = new THREE.Bone();
      const skinned = new THREE.SkinnedMesh(skin, material()).add(bone);
      skinned.bind(new THREE.Skeleton([bone]));
      bone.position.x = 1;

      const instanced = new THREE.InstancedMesh(leftHalf(), material(), 1);
      instanced.setMatrixAt(0, new THREE.Matrix4().setPosition(1, 0, 0));

      const map = new THREE.DataTexture(new Uint8Array([0, 0, 0, 0, 0, 0, 0, 255]), 2, 1);
      map.needsUpdate = true;
      const cut = new THREE.Mesh(
        new THREE.PlaneGeometry(2, 2).translate(0, 0, 3),
        material({ map, alphaTest: 0.5 }),
      );
      const moved = new THREE.Mesh(
        leftHalf(),
        material({ positionNode: TSL.positionLocal.add(TSL.vec3(1, 0, 0)) }),
      );

      for (const [name, caster] of Object.entries({ morphed, skinned, instanced, cut, moved })) {
        const picture = draw(scene.add(Object.assign(caster, { castShadow: true })));
        assert.equal([picture.at(-0.5, 0)[0], picture.at(0.5, 0)[0]], [255, 0], name);
        scene.remove(caster);
      }
    },
  );
});

describe("a shadow camera's layers", () => {
  onEachTarget('choose the casters, once it has one other than 0', (kit) => {
    const { THREE, renderer, scene, camera, add, draw, assert } = kit;
    const sun = new THREE.DirectionalLight(0xffffff, 9);
    sun.position.set(0, 0, 4);
    const wall = add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
    renderer.shadowMap.enabled = sun.castShadow = wall.receiveShadow = true;
    scene.add(sun);
    // One on each of three layers, behind the camera.
    const places = [-0.6, 0, 0.6];
    places.forEach((x, layer) => {
      const caster = add(new THREE.BoxGeometry(0.3, 0.3, 0.3), wall.material, x, 0, 3);
      caster.castShadow = true;
      caster.layers.set(layer);
    });
    camera.layers.enable(2);
    for (const [mask, expected] of [
      [0b001, [true, false, true]],
      [0b010, [false, true, false]],
      [0b011, [true, true, false]],
    ]) {
      sun.shadow.camera.layers.mask = mask;
      const picture = draw();
      assert.equal(
        places.map((x) => picture.at(x, 0)[0] < 10),
        expected,
        `mask ${mask}`,
      );
    }
  });
});
