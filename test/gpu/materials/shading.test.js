import { onEachTarget } from '../../support/gpu.js';

/** Each case is drawn on a sphere by both libraries. Strings that start with `@` name a texture. */
const CASES = {
  'Lambert, Phong and toon': [
    [
      'Lambert',
      {
        color: 'peru',
        lightMap: '@ramp',
        aoMap: '@waves',
        emissive: 0x202000,
        emissiveMap: '@ramp',
      },
    ],
    ['Phong', { color: 'navy', specular: 'white', shininess: 8, specularMap: '@waves' }],
    ['Toon', { color: 'tan' }],
    ['Toon', { gradientMap: '@ramp' }],
  ],
  'mirror images, matcaps and baked light': [
    [
      'Basic',
      {
        envMap: '@sky',
        reflectivity: 0.7,
        lightMap: '@ramp',
        lightMapIntensity: 3,
        aoMap: '@waves',
      },
    ],
    ['Basic', { envMap: '@sky', combine: 2, color: 'navy', specularMap: '@waves' }],
    ['Matcap', { matcap: '@ramp', color: 'pink' }],
    ['Matcap', {}],
  ],
  'the standard material': [
    ['Standard', { color: 'peru', roughness: 0.4 }],
    [
      'Standard',
      {
        color: 'gold',
        metalness: 1,
        roughnessMap: '@ramp',
        metalnessMap: '@ramp',
        aoMap: '@waves',
      },
    ],
  ],
  'clearcoat, sheen and specular': [
    [
      'Physical',
      {
        color: 'maroon',
        clearcoat: 1,
        clearcoatRoughness: 0.5,
        clearcoatMap: '@waves',
        clearcoatRoughnessMap: '@ramp',
        clearcoatNormalMap: '@waves',
      },
    ],
    [
      'Physical',
      {
        color: 'navy',
        sheen: 1,
        sheenColor: 'white',
        sheenColorMap: '@ramp',
        sheenRoughnessMap: '@ramp',
      },
    ],
    [
      'Physical',
      {
        color: 'black',
        roughness: 0.5,
        ior: 2.4,
        specularColorMap: '@ramp',
        specularIntensityMap: '@waves',
      },
    ],
  ],
  'iridescence, anisotropy, rough diffuse and retroreflection': [
    [
      'Physical',
      {
        color: 'gray',
        metalness: 1,
        roughness: 0.4,
        iridescence: 1,
        iridescenceIOR: 1.8,
        iridescenceThicknessMap: '@ramp',
      },
    ],
    [
      'Physical',
      {
        metalness: 1,
        roughness: 0.4,
        anisotropy: 1,
        anisotropyRotation: 1,
        anisotropyMap: '@ramp',
      },
    ],
    ['Physical', { color: 'peru', diffuseRoughness: 1 }],
    ['Physical', { metalness: 1, roughness: 0.5, retroreflectivity: 1 }],
  ],
  'transmission, volume and dispersion': [
    ['Physical', { roughness: 0.3, transmission: 1, transmissionMap: '@waves' }],
    [
      'Physical',
      {
        roughness: 0,
        transmission: 1,
        thickness: 1,
        thicknessMap: '@ramp',
        dispersion: 5,
        attenuationColor: 'cyan',
        attenuationDistance: 2,
      },
    ],
  ],
};

describe('shading', () => {
  for (const [name, input] of Object.entries(CASES)) {
    onEachTarget(
      `${name}: as in three.js`,
      async ({ THREE: OURS, target, input, renderer, createRenderer, draw, assert }) => {
        const { paint } = await import('/test/gpu/fixtures/materialKit.js');
        const picture = (THREE, by) => {
          const textures = {
            '@ramp': paint(THREE, 16, (u, v) => [u, 0.3 + 0.7 * v, 1 - u * v, 0.3 + 0.7 * v]),
            '@waves': paint(THREE, 32, (u, v) => [
              0.5 + 0.3 * Math.sin(u * 19),
              0.5 + 0.3 * Math.sin(v * 9),
              0.9,
              u,
            ]),
            '@sky': Object.assign(
              paint(THREE, 128, (u, v) => [
                0.5 + 0.4 * Math.sin(u * 2 * Math.PI) * Math.sin(v * Math.PI),
                v,
                0.5,
              ]),
              { mapping: THREE.EquirectangularReflectionMapping },
            ),
          };
          const scene = new THREE.Scene().add(
            new THREE.AmbientLight(0xffffff, 0.5),
            new THREE.DirectionalLight(0xffffff, 2.5),
          );
          scene.children[1].position.set(1, 2, 3);
          const camera = new THREE.PerspectiveCamera(28);
          camera.position.z = 4;
          input.forEach(([kind, parameters], i) => {
            const values = Object.fromEntries(
              Object.entries(parameters).map(([key, value]) => [key, textures[value] ?? value]),
            );
            const mesh = new THREE.Mesh(
              new THREE.SphereGeometry(0.48),
              new THREE[`Mesh${kind}Material`](values),
            );
            mesh.position.set((i % 2) - 0.5, 0.5 - (i >> 1), 0);
            scene.add(mesh);
            if (values.transmission && i === 0)
              scene.add(
                new THREE.Mesh(
                  new THREE.PlaneGeometry(4, 4).translate(0, 0, -2),
                  new THREE.MeshBasicMaterial({ map: textures['@waves'] }),
                ),
              );
          });
          return draw(scene, camera, by);
        };
        const THREE = await import(target === 'classic' ? 'three' : 'three/webgpu');
        assert.samePicture(
          picture(OURS, renderer),
          picture(THREE, await createRenderer({}, THREE)),
          { step: 8, share: 0.01 },
        );
      },
      { input, size: 64, targets: ['webgpu', 'classic'] },
    );
  }

  onEachTarget(
    'a white surface under white surroundings neither gains nor loses light',
    async ({ THREE, TSL, scene, add, draw, assert }) => {
      const { grey } = await import('/test/gpu/fixtures/materialKit.js');
      scene.environmentNode = TSL.vec3(0.5);
      const mesh = add(new THREE.SphereGeometry(1), null);
      for (const parameters of [
        { roughness: 0.2 },
        { metalness: 1 },
        { metalness: 1, roughness: 0.5 },
        { sheen: 1, sheenColor: 'white' },
        { diffuseRoughness: 1 },
        { clearcoat: 1 },
      ]) {
        mesh.material = new THREE.MeshPhysicalMaterial(parameters);
        const picture = draw();
        for (const x of [0, 0.5, 0.8])
          assert.color(picture.at(x, 0), grey(0.5), JSON.stringify(parameters));
      }
    },
  );

  onEachTarget(
    'anisotropy follows supplied tangents',
    async ({ THREE, scene, add, draw, assert }) => {
      const light = new THREE.PointLight(0xffffff, 0.3);
      light.position.z = 1;
      scene.add(light);
      const { geometry, material } = add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshPhysicalMaterial({
          metalness: 1,
          roughness: 0.3,
          anisotropy: 0.8,
          anisotropyRotation: Math.PI / 2,
        }),
      );
      const turned = draw();
      assert(turned.at(0, 0.6)[0] > turned.at(0.6, 0)[0] + 30, 'the highlight runs along y');
      material.anisotropyRotation = 0;
      geometry.setAttribute(
        'tangent',
        new THREE.Float32BufferAttribute(Array(4).fill([0, 1, 0, 1]).flat(), 4),
      );
      assert.samePicture(draw(), turned);
    },
  );

  onEachTarget(
    'the depth material writes depth, plain or packed',
    async ({ THREE, renderer, scene, camera, add, assert, target }) => {
      const { material } = add(new THREE.PlaneGeometry(2, 2), new THREE.MeshDepthMaterial());
      const depth = (2 - 0.1) / (10 - 0.1);
      const output = new THREE.RenderTarget(1, 1);
      renderer.setRenderTarget(output);
      const pixel = (packing) => {
        material.depthPacking = packing;
        renderer.render(scene, camera);
        return renderer.readRenderTargetPixelsAsync(
          output,
          0,
          0,
          1,
          1,
          ...(target === 'classic' ? [new Uint8Array(4)] : []),
        );
      };
      assert.near((await pixel(THREE.BasicDepthPacking))[0], 255 * (1 - depth), 1);
      const [r, g, b] = await pixel(THREE.RGBADepthPacking);
      assert.near(r / 256 + g / 256 ** 2 + b / 256 ** 3, depth, 1e-6);
    },
  );

  onEachTarget(
    'glass shows what is behind it upright, and double-sided glass tints it twice',
    async ({ THREE, add, draw, assert }) => {
      const { paint, srgb } = await import('/test/gpu/fixtures/materialKit.js');
      const map = paint(THREE, 2, (u, v) => [1, +(v > 0.5), 0], THREE.NearestFilter);
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ map }), 0, 0, -2);
      const color = new THREE.Color(0.5, 1, 1);
      const { material } = add(
        new THREE.BoxGeometry(2, 2, 1),
        new THREE.MeshPhysicalMaterial({ color, roughness: 0, transmission: 1 }),
      );
      // Each face reflects 4% of the light.
      assert.color(draw().at(0, 0.5), [srgb(0.48), srgb(0.96), 0]);
      assert.color(draw().at(0, -0.5), [srgb(0.48), 0, 0]);
      material.side = THREE.DoubleSide;
      assert.color(draw().at(0, 0.5), [srgb(0.48 ** 2), srgb(0.96 ** 2), 0]);
    },
  );

  onEachTarget(
    'each physical slot does what its property does',
    async ({ THREE, TSL, scene, add, draw, assert }) => {
      const { headlight } = await import('/test/gpu/fixtures/materialKit.js');
      headlight(THREE, scene).position.x = 1;
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshNormalMaterial(), 0, 0, -2);
      const values = {
        roughness: 0.4,
        metalness: 0.2,
        clearcoat: 0.7,
        clearcoatRoughness: 0.3,
        diffuseRoughness: 0.8,
        dispersion: 3,
        ior: 2,
        iridescence: 0.9,
        iridescenceIOR: 1.7,
        retroreflectivity: 0.4,
        sheenRoughness: 0.5,
        specularIntensity: 0.8,
        transmission: 0.5,
        thickness: 0.6,
        attenuationDistance: 2,
      };
      const mesh = add(
        new THREE.SphereGeometry(1),
        new THREE.MeshPhysicalMaterial({
          ...values,
          anisotropy: 0.6,
          sheen: 1,
          sheenColor: 'red',
          specularColor: 'yellow',
          attenuationColor: 'cyan',
          iridescenceThicknessMaximum: 550,
        }),
      );
      const expected = draw();
      mesh.material = new THREE.MeshPhysicalNodeMaterial({
        ...Object.fromEntries(
          Object.entries(values).map(([name, value]) => [`${name}Node`, TSL.float(value)]),
        ),
        anisotropyNode: TSL.vec2(0.6, 0),
        sheenNode: TSL.color('red'),
        specularColorNode: TSL.color('yellow'),
        attenuationColorNode: TSL.color('cyan'),
        iridescenceThicknessNode: TSL.float(550),
      });
      assert.samePicture(draw(), expected);
    },
    { targets: ['webgpu', 'webgl2'] },
  );
});
