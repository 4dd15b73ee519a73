import { onEachWithGlsl as test } from '../fixtures/onEachWithGlsl.js';

describe('onBeforeCompile', () => {
  test(
    "beside nodes is taken as three.js's renderer of the same name would, with a warning",
    ({ THREE, TSL, target, add, draw, assert }) => {
      const material = new THREE.MeshBasicMaterial({ name: 'both', colorNode: TSL.vec3(1, 0, 0) });
      material.onBeforeCompile = (shader) => {
        shader.fragmentShader = shader.fragmentShader.replace(
          '#include <map_fragment>',
          'diffuseColor.rb *= 0.0;',
        );
      };
      add(new THREE.PlaneGeometry(), material);
      assert.color(draw().at(0, 0), target === 'classic' ? [0, 255, 0] : [255, 0, 0]);
    },
    { warnings: /"both" has both nodes and an onBeforeCompile/ },
  );

  test('is called as a property, a method, a field or a parameter', ({ asClassic }) =>
    asClassic(({ THREE, add, after }) => {
      const tint = (color) => (shader) => {
        shader.fragmentShader = after(
          shader.fragmentShader,
          'color_fragment',
          `diffuseColor.rgb = vec3(${color});`,
        );
      };
      class AsMethod extends THREE.MeshBasicMaterial {
        onBeforeCompile(shader, renderer) {
          super.onBeforeCompile(shader, renderer);
          tint('0, 1, 0')(shader);
        }
      }
      class AsField extends THREE.MeshBasicMaterial {
        onBeforeCompile = tint('0, 0, 1');
        customProgramCacheKey = () => 'blue';
      }
      const given = new THREE.MeshBasicMaterial({ onBeforeCompile: (s) => tint('1, 1, 0')(s) });
      const assigned = Object.assign(new THREE.MeshBasicMaterial(), {
        onBeforeCompile: tint('1, 0, 0'),
      });
      // A library derives a material by making another its prototype.
      const plain = new THREE.MeshBasicMaterial({ color: 'grey' });
      const derived = Object.create(plain, {
        onBeforeCompile: { value: (x) => tint('0, 1, 1')(x) },
      });
      [new AsMethod(), new AsField(), given, assigned, plain, derived].forEach((material, i) =>
        add(material, 0.5, (i % 3) * 0.625 - 0.625, i < 3 ? 0.5 : -0.5),
      );
    }));

  test('is called as often as in three.js, and its uniforms stay live', async (kit) => {
    const { ours, theirs } = await kit.asClassic(
      ({ THREE, scene, add, after, notes }) => {
        const material = new THREE.MeshLambertMaterial();
        let key = 'a';
        let kept;
        material.customProgramCacheKey = () => key;
        material.onBeforeCompile = (shader) => {
          notes.push([key, shader.numDirLights, shader.shaderID, shader.instancing]);
          kept = shader;
          shader.uniforms.glow = { value: 0.1 };
          const code = `totalEmissiveRadiance.${key === 'a' ? 'r' : 'g'} = glow;`;
          shader.fragmentShader = after(
            `uniform float glow;\n${shader.fragmentShader}`,
            'emissivemap_fragment',
            code,
          );
        };
        add(material);
        const steps = [
          () => {},
          () => (kept.uniforms.glow.value = 0.6),
          () => (material.needsUpdate = true),
          () => scene.add(new THREE.DirectionalLight('blue').translateZ(3)),
          () => (kept.uniforms.glow.value = 0.3),
          () => ((key = 'b'), (material.needsUpdate = true)),
          () => material.dispose(),
        ];
        return (frame) => steps[frame]();
      },
      { frames: 7 },
    );
    kit.assert.equal(ours, theirs);
    kit.assert.equal(ours.length, 4);
  });

  test('keeps what was set in its uniforms when only the state of the draw changes', async (kit) => {
    const { ours, theirs } = await kit.asClassic(
      ({ THREE, add, after, notes }) => {
        const changes = [
          (material) => (material.transparent = true),
          (material) => (material.side = THREE.DoubleSide),
          (material) => (material.blending = THREE.NoBlending),
          // Programs give such a key to keep materials with one hook apart.
          (material) => material.customProgramCacheKey(),
        ];
        const materials = changes.map((_, i) => {
          const material = new THREE.MeshBasicMaterial();
          let count = 0;
          if (i === 3) material.customProgramCacheKey = () => count++;
          material.onBeforeCompile = (shader) => {
            notes.push(i);
            material.userData.red = shader.uniforms.red = { value: 0.1 };
            const text = `uniform float red;\n${shader.fragmentShader}`;
            shader.fragmentShader = after(text, 'color_fragment', 'diffuseColor.r = red;');
          };
          return add(material, 1, (i % 2) - 0.5, (i >> 1) - 0.5).material;
        });
        return (frame) =>
          materials.forEach((material, i) => {
            if (frame === 1) material.userData.red.value = 0.8;
            if (frame === 2) changes[i](material);
          });
      },
      { frames: 3 },
    );
    kit.assert.equal(ours.sort(), theirs.sort());
  });

  test('is called after needsUpdate only if a parameter has changed', (kit) => {
    const { THREE, renderer, add, draw, assert } = kit;
    const given = [];
    const material = new THREE.MeshBasicMaterial({ onBeforeCompile: (s) => given.push(s.opaque) });
    add(new THREE.PlaneGeometry(), material);
    for (const change of [
      () => {},
      () => (renderer.outputColorSpace = THREE.LinearSRGBColorSpace),
      () => (material.transparent = true),
    ]) {
      change();
      material.needsUpdate = true;
      draw();
    }
    assert.equal(given, [true, false]);
  });

  test('finds worldPosition in an unlit material while the scene has shadows', ({ asClassic }) =>
    asClassic(({ THREE, renderer, scene, add, after }) => {
      const sun = new THREE.DirectionalLight();
      renderer.shadowMap.enabled = sun.castShadow = true;
      scene.add(sun);
      add(new THREE.MeshBasicMaterial(), 1, 0.5, 0.5).material.onBeforeCompile = (shader) => {
        const [vertex, fragment] = [shader.vertexShader, shader.fragmentShader].map(
          (text) => `varying vec3 place;\n${text}`,
        );
        shader.vertexShader = after(vertex, 'worldpos_vertex', 'place = worldPosition.xyz;');
        shader.fragmentShader = after(fragment, 'color_fragment', 'diffuseColor.rgb = place;');
      };
    }));

  test('works on a material and a geometry that inherit all from others', ({ asClassic }) =>
    asClassic(({ THREE, add, after }) => {
      const derived = Object.create(new THREE.MeshBasicMaterial(), { id: { value: 1e9 } });
      derived.copy(new THREE.MeshBasicMaterial({ color: 'red', side: THREE.BackSide }));
      derived.onBeforeCompile = (shader) => {
        shader.fragmentShader = after(
          shader.fragmentShader,
          'color_fragment',
          'diffuseColor.b = 1.0;',
        );
      };
      const mesh = add(derived, 1).rotateY(Math.PI);
      const attributes = Object.create(mesh.geometry.attributes);
      mesh.geometry = Object.assign(Object.create(mesh.geometry), { attributes });
    }));

  test('can set defines and the facts that become macros', ({ asClassic }) =>
    asClassic(({ THREE, add, after }) => {
      const material = new THREE.MeshStandardMaterial();
      material.onBeforeCompile = (shader) => {
        shader.defines.USE_UV = '';
        shader.vertexUv1s = true;
        shader.vertexShader = after(
          `varying vec2 other;\n${shader.vertexShader}`,
          'uv_vertex',
          'other = uv1;',
        );
        shader.fragmentShader = after(
          `varying vec2 other;\n${shader.fragmentShader}`,
          'dithering_fragment',
          'gl_FragColor.rgb = vec3(vUv, other.x);',
        );
      };
      const { geometry } = add(material);
      geometry.setAttribute('uv1', geometry.attributes.position);
    }));

  test("leaves a name to the patch while the material's feature is off", ({ asClassic }) =>
    asClassic(({ THREE, add, after }) => {
      const material = new THREE.MeshBasicMaterial();
      material.onBeforeCompile = (shader) => {
        Object.assign(shader.uniforms, { scale: { value: 0.5 }, thickness: { value: 0.25 } });
        const own = `uniform float scale, thickness;\n${shader.fragmentShader}`;
        shader.fragmentShader = after(
          own,
          'color_fragment',
          'diffuseColor.rg = vec2(scale, thickness);',
        );
      };
      add(material);
    }));

  for (const light of ['DirectionalLight', 'PointLight']) {
    test(
      `reaches the shadow of a ${light} only through a custom material, which takes the object's cutout`,
      ({ asClassic, input }) =>
        asClassic(
          ({ THREE, renderer, scene, add, after }) => {
            renderer.shadowMap.enabled = true;
            const lamp = new THREE[input]('white', input === 'PointLight' ? 20 : 2);
            lamp.position.set(0, 0, 4);
            lamp.shadow.mapSize.setScalar(512);
            lamp.castShadow = add(new THREE.MeshLambertMaterial(), 2, 0, 0, -1).receiveShadow =
              true;
            scene.add(lamp);
            const move = (shader) => {
              shader.vertexShader = after(
                shader.vertexShader,
                'begin_vertex',
                'transformed.y += 0.6;',
              );
            };
            const map = new THREE.DataTexture(new Uint8Array([9, 9, 9, 255, 9, 9, 9, 0]), 2, 1);
            map.needsUpdate = true;
            const casters = [-0.4, 0.4].map((x) => {
              const settings = { side: THREE.DoubleSide, colorWrite: false, depthWrite: false };
              const material = new THREE.MeshBasicMaterial({ ...settings, map, alphaTest: 0.5 });
              material.onBeforeCompile = move;
              return Object.assign(add(material, 0.6, x, -0.3), { castShadow: true });
            });
            casters[1].customDepthMaterial = new THREE.MeshDepthMaterial({ onBeforeCompile: move });
            casters[1].customDistanceMaterial = new THREE.MeshDistanceMaterial({
              onBeforeCompile: move,
            });
          },
          { step: 60, share: 0.02 },
        ),
      { input: light, size: 64 },
    );
  }
});

describe('a change to all materials', () => {
  for (const input of ['chunk DirectionalLight', 'chunk PointLight', 'hook DirectionalLight']) {
    test(
      `reaches shadows, and spares the engine's own passes: ${input}`,
      ({ asClassic, withEdits, input }) => {
        const [way, light] = input.split(' ');
        const move = '\nif (abs(position.x) < 0.5) transformed.y += 0.6;';
        function hook(shader) {
          shader.vertexShader = shader.vertexShader.replace('<begin_vertex>', `$&${move}`);
        }
        const edits = ({ ShaderChunk, Material }) => [
          way === 'hook'
            ? [Material.prototype, 'onBeforeCompile', () => hook]
            : [ShaderChunk, 'begin_vertex', (old) => old + move],
        ];
        const program = ({ THREE, renderer, scene, add }) => {
          const lamp = new THREE[light]('white', light === 'PointLight' ? 20 : 2).translateZ(4);
          const wall = add(new THREE.MeshLambertMaterial(), 1.75, 0, 0, -1);
          const map = new THREE.DataTexture(new Uint8Array([9, 9, 9, 255, 9, 9, 9, 0]), 2, 1);
          const settings = { side: THREE.DoubleSide, colorWrite: false, depthWrite: false };
          const material = new THREE.MeshBasicMaterial({ ...settings, map, alphaTest: 0.5 });
          scene.background = new THREE.DataTexture(new Uint8Array([0, 60, 200, 255]));
          map.needsUpdate = scene.background.needsUpdate = true;
          renderer.shadowMap.enabled = lamp.castShadow = wall.receiveShadow = true;
          add(material, 0.8, 0, -0.3).castShadow = true;
          scene.add(lamp);
        };
        return withEdits(edits, () => asClassic(program, { step: 60, share: 0.02 }));
      },
      { input, size: 64 },
    );
  }
});

describe('a replaced text', () => {
  test('gives a uniform that was added to ShaderLib to each material', ({ asClassic, withEdits }) =>
    withEdits(
      ({ ShaderChunk, ShaderLib }) => [
        [ShaderChunk, 'color_pars_fragment', () => 'uniform float blue;'],
        [ShaderChunk, 'color_fragment', () => 'diffuseColor.b = blue;'],
        [ShaderLib.basic.uniforms, 'blue', () => ({ value: 0.7 })],
      ],
      () =>
        asClassic(({ THREE, add }) => {
          for (const x of [-0.5, 0.5]) add(new THREE.MeshBasicMaterial({ color: 'red' }), 1, x);
        }),
    ));

  test('changes the built-in materials that include it, and no others', async (kit) => {
    const { THREE, renderer, scene, camera, asClassic, withEdits, add, assert } = kit;
    const edits = ({ ShaderChunk, ShaderLib }) => [
      [ShaderChunk, 'bluer', () => 'diffuseColor.b = 1.0;'],
      [ShaderChunk, 'emissivemap_fragment', (old) => `${old}\n#include <bluer>`],
      [
        ShaderLib.normal,
        'fragmentShader',
        (old) => old.replace(/}\s*$/, 'gl_FragColor.r = 1.0; }'),
      ],
    ];
    await withEdits(edits, async () => {
      await asClassic(({ THREE, scene, add }) => {
        scene.add(new THREE.AmbientLight('white', 2));
        ['Lambert', 'Standard', 'Basic', 'Normal'].forEach((kind, i) => {
          const material = new THREE[`Mesh${kind}Material`]();
          material.color?.set('red');
          add(material, 1, (i % 2) - 0.5, (i >> 1) - 0.5);
        });
      });
      const basic = add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
      const { vertexShader } = await renderer.debug.getShaderAsync(scene, camera, basic);
      assert(!vertexShader.includes('mvPosition'), 'the basic material has left the nodes');
    });
  });

  test('stays with a material until it gets needsUpdate or is disposed', async (kit) => {
    const { THREE, withEdits, add, draw, assert } = kit;
    const meshes = [-0.5, 0.5].map((x) =>
      add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ color: 'red' }), x),
    );
    const greener = ({ ShaderChunk }) => [
      [ShaderChunk, 'color_fragment', () => 'diffuseColor.g = 1.0;'],
    ];
    await withEdits(greener, () => assert.color(draw().at(0.5, 0), [255, 255, 0]));
    assert.color(draw().at(0.5, 0), [255, 255, 0], 'after the chunk is put back');
    meshes[0].material.needsUpdate = true;
    meshes[1].material.dispose();
    for (const x of [-0.5, 0.5]) assert.color(draw().at(x, 0), [255, 0, 0]);
  });

  test('gives CustomToneMapping its curve, on the background too', ({ asClassic, withEdits }) => {
    const curve =
      'vec3 CustomToneMapping( vec3 color ) { return color.gbr * toneMappingExposure; }';
    const stock = 'vec3 CustomToneMapping( vec3 color ) { return color; }';
    return withEdits(
      ({ ShaderChunk }) => [
        [ShaderChunk, 'tonemapping_pars_fragment', (old) => old.replace(stock, curve)],
      ],
      () =>
        asClassic(({ THREE, renderer, scene, add }) => {
          renderer.toneMapping = THREE.CustomToneMapping;
          renderer.toneMappingExposure = 0.5;
          scene.background = new THREE.DataTexture(new Uint8Array([0, 60, 200, 255]));
          scene.background.needsUpdate = true;
          add(new THREE.MeshBasicMaterial({ color: 'orange' }), 1);
        }),
    );
  });
});
