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
      light._prepare = (frame, host) => {
        THREE.PointLight.prototype._prepare.call(light, frame, host);
        table = frame.lighting.table;
      };
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
      draw(scene.add(light));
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
});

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
});
