import { onEachWithGlsl as test } from '../fixtures/onEachWithGlsl.js';

describe('a ShaderMaterial made of chunks', () => {
  test(
    'gets each kind of light, with those that cast shadows first',
    ({ asClassic }) =>
      asClassic(
        ({ THREE, renderer, scene, camera, add }) => {
          renderer.shadowMap.enabled = true;
          camera.position.set(0.3, 0.2, 2);
          camera.lookAt(0, 0, 0);
          const lights = [
            new THREE.AmbientLight('white', 0.1),
            new THREE.HemisphereLight('blue', 'red', 0.3),
            ...[0, 1].map(() => new THREE.DirectionalLight('green', 1)),
            ...[0, 1].map(() => new THREE.PointLight('red', 3, 9, 1)),
            ...[0, 1].map(() => new THREE.SpotLight('blue', 4, 0, 0.4, 0.5, 1)),
          ];
          lights.forEach((light, i) => {
            light.position.set(Math.cos(i * 2), Math.sin(i * 2), 3);
            if (light.shadow) light.castShadow = i % 2 === 1;
            scene.add(light);
          });
          const { uniforms, vertexShader, fragmentShader } = THREE.ShaderLib.lambert;
          const parameters = { vertexShader, fragmentShader, lights: true };
          const material = new THREE.ShaderMaterial({
            ...parameters,
            uniforms: THREE.UniformsUtils.clone(uniforms),
          });
          add(material, 3, 0, 0, -1).receiveShadow = true;
          const caster = add(material, 0.5);
          caster.castShadow = true;
          material.shadowSide = THREE.FrontSide;
        },
        { step: 30, share: 0.02 },
      ),
    { size: 64 },
  );

  test('is fogged and clipped', ({ asClassic }) =>
    asClassic(({ THREE, renderer, scene, add }) => {
      renderer.localClippingEnabled = true;
      renderer.clippingPlanes = [new THREE.Plane(new THREE.Vector3(1, 0, 0), 0.5)];
      scene.fog = new THREE.FogExp2('orange', 0.4);
      const material = new THREE.ShaderMaterial({
        uniforms: THREE.UniformsUtils.merge([THREE.UniformsLib.fog]),
        fog: true,
        clipping: true,
        clipIntersection: true,
        clippingPlanes: [
          [0, 1, 0],
          [-1, 0, 0],
        ].map((n) => new THREE.Plane(new THREE.Vector3(...n), 0)),
        vertexShader: `#include <fog_pars_vertex>
          #include <clipping_planes_pars_vertex>
          void main() {
            #include <begin_vertex>
            #include <project_vertex>
            #include <clipping_planes_vertex>
            #include <fog_vertex>
          }`,
        fragmentShader: `#include <fog_pars_fragment>
          #include <clipping_planes_pars_fragment>
          void main() {
            #include <clipping_planes_fragment>
            gl_FragColor = vec4(0.0, 0.1, 0.5, 1.0);
            #include <colorspace_fragment>
            #include <fog_fragment>
          }`,
      });
      add(material);
    }));

  test(
    'is skinned and morphed, and so is its shadow',
    ({ asClassic }) =>
      asClassic(
        ({ THREE, renderer, scene, add }) => {
          renderer.shadowMap.enabled = true;
          const sun = new THREE.DirectionalLight('white', 2);
          sun.position.set(0, 2, 4);
          sun.castShadow = add(new THREE.MeshLambertMaterial(), 2, 0, 0, -1).receiveShadow = true;
          const geometry = new THREE.PlaneGeometry(0.5, 0.5);
          const each = (Type, values) => new Type(Array(4).fill(values).flat(), values.length);
          geometry.setAttribute('skinIndex', each(THREE.Uint16BufferAttribute, [0, 0, 0, 0]));
          geometry.setAttribute('skinWeight', each(THREE.Float32BufferAttribute, [1, 0, 0, 0]));
          geometry.morphAttributes.position = [0.5, 3].map((factor) =>
            geometry.attributes.position
              .clone()
              .applyMatrix4(new THREE.Matrix4().makeScale(factor, 1, 1)),
          );
          const { uniforms, vertexShader, fragmentShader } = THREE.ShaderLib.basic;
          const material = new THREE.ShaderMaterial({
            vertexShader,
            fragmentShader,
            side: THREE.DoubleSide,
          });
          material.uniforms = THREE.UniformsUtils.clone(uniforms);
          const mesh = new THREE.SkinnedMesh(geometry, material);
          const bone = new THREE.Bone();
          mesh.add(bone).bind(new THREE.Skeleton([bone]));
          mesh.castShadow = true;
          scene.add(sun, mesh);
          return (frame) => {
            bone.position.set(frame * 0.25, 0.5, 0);
            mesh.morphTargetInfluences[1] = frame / 2;
          };
        },
        { frames: 2, step: 60, share: 0.02 },
      ),
    { size: 64 },
  );

  test('unrolls loops over samplers', ({ asClassic }) =>
    asClassic(({ THREE, add }) => {
      const maps = [
        [200, 0, 0],
        [0, 100, 0],
        [0, 0, 50],
      ].map((rgb) =>
        Object.assign(new THREE.DataTexture(new Uint8Array([...rgb, 255])), { needsUpdate: true }),
      );
      const fragmentShader = `uniform sampler2D maps[3];
        void main() {
          gl_FragColor = vec4(0, 0, 0, 1);
          #pragma unroll_loop_start
          for (int i = 0; i < 3; i++) {
            #if UNROLLED_LOOP_INDEX != 1
              gl_FragColor.rgb += texture2D(maps[ i ], vec2(0.5)).rgb;
            #endif
          }
          #pragma unroll_loop_end
          #include <colorspace_fragment>
        }`;
      add(new THREE.ShaderMaterial({ uniforms: { maps: { value: maps } }, fragmentShader }));
    }));

  test('reads uniforms groups, which materials share', ({ asClassic }) =>
    asClassic(
      ({ THREE, add }) => {
        const { Uniform } = THREE;
        const amount = new Uniform(0.2);
        const shared = new THREE.UniformsGroup().setName('Shared');
        shared.add(amount).add(new Uniform(new THREE.Vector2(0.1, 0.3)));
        shared.add(new Uniform(new THREE.Color(0, 0, 0.5))).add(new Uniform(0.25));
        shared.add([0.1, 0.7].map((x) => new Uniform(new THREE.Vector4(x, 0, 0, 0))));
        shared.add(new Uniform(new THREE.Matrix3().makeTranslation(0, 0.125)));
        [0, 0.5].forEach((x) => {
          const own = new THREE.UniformsGroup().setName('Own').add(new Uniform(x));
          const material = new THREE.ShaderMaterial({
            glslVersion: THREE.GLSL3,
            fragmentShader: `
              uniform Shared { float amount; vec2 pair; vec3 tint; float rest; vec4 list[2]; mat3 move; };
              uniform Own { float x; } own;
              out vec4 color;
              void main() {
                color = linearToOutputTexel(vec4(amount + own.x, pair.y * list[1].x + move[2].y, tint.b + rest, 1));
              }`,
          });
          material.uniformsGroups = [own, shared];
          add(material, 1, x * 2 - 0.5);
        });
        return (frame) => (amount.value = 0.2 + frame * 0.2);
      },
      { frames: 2 },
    ));

  test("may have functions and counts of its own under the engine's names", async (kit) => {
    const { THREE, renderer, add, draw, assert } = kit;
    renderer.toneMapping = THREE.LinearToneMapping;
    const fragmentShader = `
      #define NUM_POINT_LIGHTS 4
      uniform float toneMappingExposure;
      float luminance(vec3 c) { return c.r; }
      vec3 toneMapping(vec3 c) { return c.bgr; }
      vec4 LinearTransferOETF(vec4 c) { return c; }
      void main() {
        vec3 color = toneMapping(vec3(luminance(vec3(1, 0, 0)), 0, float(NUM_POINT_LIGHTS - 4)));
        gl_FragColor = linearToOutputTexel(LinearTransferOETF(vec4(color * toneMappingExposure, 1)));
      }`;
    add(new THREE.PlaneGeometry(2, 2), new THREE.ShaderMaterial({ fragmentShader }));
    assert.color(draw().at(0, 0), [0, 0, 255]);
  });

  test('finds attributes that macros choose or spell', ({ asClassic }) =>
    asClassic(({ THREE, add }) => {
      [
        '#ifdef NEVER\nattribute mat4 shade;\n#else\nattribute float shade;\n#endif',
        '#define DECLARE(name) attribute float name\nDECLARE(shade);',
        '#define WHOLE int\nin WHOLE shade;',
      ].forEach((declaration, i) => {
        const material = new THREE.ShaderMaterial({
          vertexShader: `${declaration}
            varying float red;
            void main() {
              red = float(shade);
              gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
            }`,
          fragmentShader: 'varying float red; void main() { gl_FragColor = vec4(red, 0, 1, 1); }',
        });
        const Type = i === 2 ? THREE.Int32BufferAttribute : THREE.Float32BufferAttribute;
        add(material, 0.5, i * 0.5 - 0.5).geometry.setAttribute('shade', new Type([1, 1, 1, 1], 1));
      });
    }));

  test('has the names of tone mapping without including them', ({ asClassic }) =>
    asClassic(({ THREE, renderer, add }) => {
      renderer.toneMapping = THREE.LinearToneMapping;
      [
        'saturate(vec3(2, 0.5, -1)) * 0.5',
        'toneMapping(vec3(0.2, 0.5, 0.1))',
        'ReinhardToneMapping(vec3(1, 2, 3)) * toneMappingExposure',
      ].forEach((color, i) => {
        const fragmentShader = `void main() { gl_FragColor = linearToOutputTexel(vec4(${color}, 1)); }`;
        add(new THREE.ShaderMaterial({ fragmentShader }), 0.5, i * 0.5 - 0.5);
      });
    }));

  test("may have macros and globals of its own under the engine's names", (kit) => {
    const { THREE, renderer, add, draw, assert } = kit;
    renderer.toneMapping = THREE.LinearToneMapping;
    const fragmentShader = `
      #define TONE_MAPPING 2
      const bool OPAQUE = true;
      float unused = 0.0, luminance = 0.5;
      float saturate(float x) { return x * 2.0; }
      vec3 RRTAndODTFit(vec3 c) { return c; }
      void main() {
        vec3 color = vec3(saturate(luminance), TONE_MAPPING - 2, OPAQUE);
        gl_FragColor = vec4(RRTAndODTFit(color), 1);
      }`;
    add(new THREE.PlaneGeometry(2, 2), new THREE.ShaderMaterial({ fragmentShader }));
    assert.color(draw().at(0, 0), [255, 0, 255]);
  });

  test('keeps its own uniforms where the engine has some of the same names', ({ asClassic }) =>
    asClassic(({ THREE, add }) => {
      const envMap = new THREE.DataTexture(new Uint8Array([200, 0, 0, 255]));
      envMap.needsUpdate = true;
      const material = new THREE.ShaderMaterial({
        uniforms: { envMap: { value: envMap }, receiveShadow: { value: true } },
        fragmentShader: `
          uniform sampler2D envMap; uniform bool receiveShadow;
          void main() {
            gl_FragColor = vec4(texture2D(envMap, vec2(0.5)).r, receiveShadow, 0, 1);
            #include <colorspace_fragment>
          }`,
      });
      // Libraries give a material a property for each uniform.
      add(Object.assign(material, { envMap }));
    }));

  test(
    'warns of a uniform that was given without { value }',
    ({ THREE, add, draw, assert }) => {
      const { warn } = console;
      const warnings = [];
      console.warn = (text) => warnings.push(text);
      try {
        const uniforms = { speed: 2, tint: new THREE.Color(), later: {} };
        add(new THREE.PlaneGeometry(), new THREE.ShaderMaterial({ uniforms }));
        draw();
        draw();
      } finally {
        console.warn = warn;
      }
      assert.equal(
        warnings.map((text) => /"(\w+)" has no value/.exec(text)?.[1]),
        ['speed', 'tint'],
      );
    },
    { targets: ['classic'] },
  );

  test(
    'writes linear light under WebGPURenderer, unless it encodes its color',
    ({ THREE, add, draw, assert }) => {
      ['', '#include <colorspace_fragment>\ngl_FragColor.g = 0.2;'].forEach((end, i) => {
        const fragmentShader = `void main() { gl_FragColor = vec4(0.2, 0.2, 0, 1);\n${end}\n}`;
        add(new THREE.PlaneGeometry(), new THREE.ShaderMaterial({ fragmentShader }), i - 0.5);
      });
      // In sRGB, a linear 0.2 is 124 of 255.
      assert.color(draw().at(-0.5, 0), [124, 124, 0]);
      assert.color(draw().at(0.5, 0), [124, 51, 0]);
    },
    { targets: ['webgpu', 'webgl2'] },
  );
});
