import { onEachTarget } from '../support/gpu.js';

describe('environments', () => {
  onEachTarget(
    'look the same way from a panorama, a cube, a target and a capture',
    async ({ THREE, renderer, scene, assert, draw }) => {
      const { compass, compassCube, colorTowards } =
        await import('/test/gpu/fixtures/surroundings.js');
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      const generator = new THREE.PMREMGenerator(renderer);
      const elsewhere = Object.assign(new THREE.Scene(), { background: compass() });
      const backgrounds = {
        panorama: compass(),
        cube: compassCube(),
        target: new THREE.CubeRenderTarget(16).fromEquirectangularTexture(renderer, compass())
          .texture,
        filteredCube: generator.fromCubemap(compassCube()).texture,
        capture: generator.fromScene(elsewhere, 0.02, 0.1, 10, { size: 32 }).texture,
      };
      const camera = new THREE.PerspectiveCamera(1);
      for (const [name, background] of Object.entries(backgrounds)) {
        scene.background = background;
        for (let side = 0; side < 6; side++) {
          const direction = new THREE.Vector3(0.3, -0.5, 0.4).setComponent(
            side >> 1,
            side % 2 ? -1 : 1,
          );
          camera.lookAt(direction);
          assert.near(
            draw(scene, camera).at(0, 0),
            colorTowards(direction),
            5,
            `${name}, side ${side}`,
          );
        }
      }
    },
  );

  onEachTarget(
    'blur, turn and dim as backgrounds',
    async ({ THREE, renderer, scene, assert, draw }) => {
      const { compass } = await import('/test/gpu/fixtures/surroundings.js');
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      const ahead = () => draw(scene, new THREE.PerspectiveCamera(1)).at(0, 0);
      scene.background = compass();
      scene.backgroundRotation.y = Math.PI / 2;
      assert.color(ahead(), [255, 128, 128], 'turned');
      // A cosine lobe keeps two thirds of a linear gradient.
      scene.backgroundBlurriness = 1;
      assert.near(ahead(), [212, 128, 128], 4, 'blurred');
      scene.backgroundIntensity = 0.5;
      assert.color(ahead(), [106, 64, 64], 'dimmed');
    },
  );

  onEachTarget(
    'light materials, follow changes and are freed',
    async ({ THREE, renderer, scene, add, assert, draw }) => {
      const { compass } = await import('/test/gpu/fixtures/surroundings.js');
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      const { material } = add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshStandardMaterial({ metalness: 1, roughness: 0 }),
      );
      const mirrored = () => draw().at(0, 0);
      scene.environment = compass();
      assert.near(mirrored(), [128, 128, 255], 6, "the scene's");
      scene.environmentRotation.y = Math.PI / 2;
      scene.environmentIntensity = 0.5;
      assert.near(mirrored(), [0, 64, 64], 6, 'turned and dimmed');

      const { textures } = renderer.backend.memory;
      const own = (material.envMap = compass());
      material.envMapRotation.x = Math.PI / 2;
      assert.near(mirrored(), [128, 255, 128], 6, "the material's");
      own.image.data.fill(51);
      own.needsUpdate = true;
      assert.color(mirrored(), [51, 51, 51], 'changed');
      own.dispose();
      assert.equal(renderer.backend.memory.textures, textures, 'textures');
      assert.color(mirrored(), [51, 51, 51], 'used after dispose');
    },
  );

  onEachTarget(
    'come back, with frozen shadows, after a lost device',
    async ({ THREE, target, renderer, scene, add, assert, draw, nextFrame }) => {
      const { compass } = await import('/test/gpu/fixtures/surroundings.js');
      scene.environment = compass();
      renderer.shadowMap.enabled = true;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshStandardMaterial()).receiveShadow = true;
      add(new THREE.SphereGeometry(0.4), new THREE.MeshBasicMaterial(), 0, 0, 3).castShadow = true;
      const light = Object.assign(new THREE.DirectionalLight(), { castShadow: true });
      light.position.set(0, 0, 5);
      light.shadow.autoUpdate = false;
      const before = draw(scene.add(light));

      const generation = renderer._generation;
      if (target === 'webgpu') renderer.backend.device.destroy();
      else {
        const extension = renderer.getContext().getExtension('WEBGL_lose_context');
        renderer.domElement.addEventListener('webglcontextlost', () =>
          setTimeout(() => extension.restoreContext()),
        );
        extension.loseContext();
      }
      while (renderer._generation === generation) await nextFrame();
      assert.samePicture(draw(), before);
    },
  );

  onEachTarget('come from nodes', async ({ THREE, TSL, renderer, scene, add, assert, draw }) => {
    const { compass } = await import('/test/gpu/fixtures/surroundings.js');
    renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
    add(
      new THREE.PlaneGeometry(1, 2),
      new THREE.MeshStandardMaterial({ metalness: 1, roughness: 0 }),
      0.5,
    );
    scene.backgroundNode = TSL.vec3(TSL.screenUV.y.step(0.5), 0, 0.2);
    scene.environmentNode = TSL.pmremTexture(compass()).mul(TSL.vec3(0, 1, 1));
    const picture = draw();
    assert.color(picture.at(-0.5, 0.5), [0, 0, 51]);
    assert.color(picture.at(-0.5, -0.5), [255, 0, 51]);
    assert.near(picture.at(0.5, 0), [0, 128, 255], 6);
    scene.children[0].material = new THREE.MeshStandardNodeMaterial({
      metalness: 1,
      roughness: 0,
      envNode: TSL.vec3(1, 0, 0),
    });
    scene.environmentIntensity = 0.6;
    assert.near(draw().at(0.5, 0), [153, 0, 0], 6, "a material's node, at the scene's intensity");
  });

  onEachTarget('stretch a flat picture over the screen', ({ THREE, scene, assert, draw }) => {
    const texels = new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255]);
    scene.background = Object.assign(new THREE.DataTexture(texels, 2, 2), { needsUpdate: true });
    assert.color(draw().at(-0.5, -0.5), [255, 0, 0]);
    assert.color(draw().at(-0.5, 0.5), [0, 0, 255]);
    scene.background.offset.x = 0.5;
    assert.color(draw().at(-0.5, -0.5), [0, 255, 0]);
  });

  onEachTarget(
    'refuse a texture that has not loaded',
    ({ THREE, renderer, assert }) =>
      assert.throws(
        () => new THREE.PMREMGenerator(renderer).fromEquirectangular(new THREE.Texture()),
        /no picture yet/,
      ),
    { targets: ['classic'] },
  );

  onEachTarget(
    "include a room about as bright as three.js's",
    async ({ THREE, renderer, scene, assert, draw }) => {
      const { RoomEnvironment } = await import('trefoil3d/addons/environments/RoomEnvironment.js');
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      scene.background = new THREE.PMREMGenerator(renderer).fromScene(
        new RoomEnvironment(),
        0.04,
        0.1,
        100,
        { size: 128 },
      ).texture;
      scene.backgroundBlurriness = 1;
      scene.backgroundIntensity = 0.5;
      const camera = new THREE.PerspectiveCamera(1);
      // Measured from three.js r187's room at roughness 1, along +X, -X, +Y, -Y, +Z and -Z.
      [0.9, 0.73, 1.63, 0.52, 1.68, 0.66].forEach((expected, side) => {
        camera.lookAt(new THREE.Vector3().setComponent(side >> 1, side % 2 ? -1 : 1));
        assert.near(
          draw(scene, camera).at(0, 0)[0] / 127.5,
          expected,
          expected * 0.1,
          `side ${side}`,
        );
      });
    },
    { targets: ['webgpu', 'classic'] },
  );

  onEachTarget(
    'follow a CubeCamera, sharp and prefiltered',
    ({ THREE, renderer, add, assert, draw }) => {
      const elsewhere = Object.assign(new THREE.Scene(), { background: new THREE.Color('blue') });
      const wall = new THREE.Mesh(
        new THREE.BoxGeometry(4, 4, 1),
        new THREE.MeshBasicMaterial({ color: 'red' }),
      );
      const probe = new THREE.CubeCamera(0.1, 10, new THREE.CubeRenderTarget(16));
      const envMap = probe.renderTarget.texture;
      add(new THREE.PlaneGeometry(1, 2), new THREE.MeshBasicMaterial({ envMap }), -0.5);
      add(
        new THREE.PlaneGeometry(1, 2),
        new THREE.MeshStandardMaterial({ envMap, metalness: 1, roughness: 0 }),
        0.5,
      );
      for (const [z, expected] of [
        [2, [255, 0, 0]],
        [-2, [0, 0, 255]],
      ]) {
        wall.position.z = z;
        probe.update(renderer, elsewhere.add(wall));
        const picture = draw();
        assert.color(picture.at(-0.5, 0), expected, 'sharp');
        assert.near(picture.at(0.5, 0), expected, 8, 'prefiltered');
      }
    },
  );

  onEachTarget(
    'give a background graph the inside of a sphere',
    async ({ THREE, TSL, renderer, scene, assert, draw }) => {
      const { compassCube, colorTowards } = await import('/test/gpu/fixtures/surroundings.js');
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      const direction = new THREE.Vector3(0.3, -0.5, 1);
      const camera = new THREE.PerspectiveCamera(1);
      camera.lookAt(direction);
      const graphs = {
        position: TSL.positionWorldDirection.mul(0.5).add(0.5),
        normal: TSL.normalWorld.mul(-0.5).add(0.5),
        cube: TSL.cubeTexture(compassCube()).saturate(),
      };
      for (const [name, graph] of Object.entries(graphs)) {
        scene.backgroundNode = graph;
        assert.near(draw(scene, camera).at(0, 0), colorTowards(direction), 4, name);
      }
    },
  );

  onEachTarget(
    'spread a tiny sun into an even cosine',
    ({ THREE, renderer, scene, assert, draw }) => {
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      // Four texels around +X. As a blurred background they show irradiance divided by π.
      const data = new Uint16Array(256 * 128 * 4);
      const radiance = (0.8 * Math.PI) / (4 * (Math.PI / 128) ** 2);
      for (const row of [63, 64])
        data.fill(
          THREE.DataUtils.toHalfFloat(radiance),
          (row * 256 + 127) * 4,
          (row * 256 + 129) * 4,
        );
      scene.background = Object.assign(
        new THREE.DataTexture(data, 256, 128, THREE.RGBAFormat, THREE.HalfFloatType),
        {
          mapping: THREE.EquirectangularReflectionMapping,
          magFilter: THREE.LinearFilter,
          minFilter: THREE.LinearFilter,
          needsUpdate: true,
        },
      );
      scene.backgroundBlurriness = 1;
      const camera = new THREE.PerspectiveCamera(1);
      for (let angle = 0; angle < 1.3; angle += 0.1) {
        camera.lookAt(Math.cos(angle), Math.sin(angle) * 0.6, Math.sin(angle) * 0.8);
        assert.near(draw(scene, camera).at(0, 0)[0], 204 * Math.cos(angle), 20, `angle ${angle}`);
      }
    },
    { targets: ['webgpu', 'classic'] },
  );
});
