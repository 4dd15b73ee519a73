import { onEachWithGlsl as test } from '../fixtures/onEachWithGlsl.js';

describe('onBeforeCompile', () => {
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

describe('a replaced text', () => {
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
