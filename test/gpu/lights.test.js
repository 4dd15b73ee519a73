import { onEachTarget } from '../support/gpu.js';

// With linear output, a white Lambert plane shows its irradiance divided by π.
describe('lights', () => {
  onEachTarget(
    'follows the cosine, the distance and the cone',
    ({ THREE, renderer, scene, add, draw, assert }) => {
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
      const under = (light, ...position) => {
        light.position.set(...position);
        const picture = draw(scene.add(light));
        scene.remove(light);
        return picture;
      };
      const { PI } = Math;
      const centre = (...args) => under(...args).at(0, 0);
      assert.color(
        centre(new THREE.AmbientLight(0xff0000, PI / 2), 0, 0, 0),
        [128, 0, 0],
        'ambient',
      );
      assert.color(
        centre(new THREE.HemisphereLight(0xff0000, 0xff, PI), 0, 4, 3),
        [204, 0, 51],
        'hemisphere',
      );
      assert.color(
        centre(new THREE.DirectionalLight(0xff00, PI), 4, 0, 3),
        [0, 153, 0],
        'directional',
      );
      assert.color(
        centre(new THREE.PointLight(0xff, 2 * PI), 0, 0, 2),
        [0, 0, 128],
        'inverse square',
      );
      assert.color(
        centre(new THREE.PointLight(0xff, PI, 4, 1), 0, 0, 2),
        [0, 0, 128 * (15 / 16) ** 2],
        'range',
      );
      const spot = under(new THREE.SpotLight(0xffffff, 2 * PI, 0, Math.atan(0.25)), 0, 0, 2);
      assert.color(spot.at(0, 0), [128, 128, 128], 'inside the cone');
      assert.near(spot.coverage(), PI / 16, 0.02, 'area of the cone');
    },
  );

  onEachTarget(
    'adds 300 lights without a new program, and sees them change',
    ({ THREE, renderer, scene, add, draw, assert }) => {
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
      assert.color(draw().at(0, 0), [0, 0, 0]);
      const { programs } = renderer.backend.memory;
      const lights = Array.from(
        { length: 300 },
        () => new THREE.DirectionalLight(0xff0000, Math.PI / 600),
      );
      for (const light of lights) scene.add(light.translateY(-1).translateZ(1));
      assert.color(draw().at(0, 0), [128, 0, 0]);
      lights[299].color.g = 300;
      for (const light of lights.slice(0, 150)) light.visible = false;
      assert.color(draw().at(0, 0), [64, 128, 0]);
      assert.equal(renderer.backend.memory.programs, programs, 'programs');
    },
  );

  onEachTarget(
    'uploads no light while only the camera moves',
    ({ THREE, scene, camera, add, draw, assert }) => {
      let table;
      const light = new THREE.PointLight().translateZ(1);
      light._gather = (lights) => {
        THREE.PointLight.prototype._gather.call(light, lights);
        table = lights.table;
      };
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
      draw(scene.add(new THREE.DirectionalLight(), light));
      const { version } = table;
      camera.position.x = 0.3;
      draw();
      assert.equal(table.version, version);
    },
    { targets: ['classic'] },
  );

  onEachTarget("projects a spot light's picture upright", ({ THREE, scene, add, draw, assert }) => {
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
    const light = new THREE.SpotLight(0xffffff, 100, 0, 0.5);
    light.position.set(0, 0, 2);
    const texels = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255];
    light.map = Object.assign(new THREE.DataTexture(new Uint8Array(texels), 2, 2), {
      needsUpdate: true,
    });
    const picture = draw(scene.add(light));
    assert.color(picture.at(-0.4, -0.4), [255, 0, 0]);
    assert.color(picture.at(0.4, -0.4), [0, 255, 0]);
    assert.color(picture.at(-0.4, 0.4), [0, 0, 255]);
  });

  onEachTarget(
    'shine and cast shadows when a second copy of the library made them',
    async ({ THREE, renderer, scene, add, draw, assert }) => {
      const copy = await import('/copy.js');
      renderer.shadowMap.enabled = true;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial()).receiveShadow = true;
      add(new THREE.SphereGeometry(0.1), new THREE.MeshBasicMaterial(), 0, 0, 3).castShadow = true;
      const litBy = (...engines) => {
        const lights = new THREE.Group();
        ['Point', 'Hemisphere', 'Spot', 'Ambient', 'Directional'].forEach((kind, i) => {
          const light = new engines[i % engines.length][`${kind}Light`](0x2060a0 << i);
          light.position.set(i / 4 - 0.5, 0.3, 6);
          light.intensity = light.decay ? 40 : 0.4;
          lights.add(Object.assign(light, { castShadow: i % 2 === 0 }));
        });
        const picture = draw(scene.add(lights));
        scene.remove(lights);
        return picture;
      };
      const expected = litBy(THREE);
      assert.equal(expected.coverage(), 1);
      assert.samePicture(litBy(copy, copy, THREE), expected);
    },
  );
});
