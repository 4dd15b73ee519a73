import { withGlsl } from '../fixtures/withGlsl.js';

const onWebGPU = { targets: ['webgpu'] };

describe('uniforms of GLSL on WebGPURenderer', () => {
  withGlsl('takes every type in every form', async ({ THREE, shader, values, assert }) => {
    const { Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3 } = THREE;
    const cases = [
      ['float u', 1.5, 'u, 0, 0, 0', [1.5]],
      ['vec2 u', new Vector2(1, 2), 'u, 0, 0', [1, 2]],
      ['vec3 u', new Color(0.25, 0.5, 1), 'u, 0', [0.25, 0.5, 1]],
      ['vec4 u', new Quaternion(1, 2, 3, 4), 'u', [1, 2, 3, 4]],
      ['vec4 u', new Vector3(1, 2, 3), 'u', [1, 2, 3, 1]],
      ['ivec3 u', [-1, 2, -3], 'u, 0', [-1, 2, -3]],
      ['uvec2 u', new Uint32Array([4e9, 7]), 'u.x / 1000000000u, u.y, 0, 0', [4, 7]],
      ['bool u', true, 'u, 0, 0, 0', [1]],
      ['bvec3 u', [true, false, 2], 'u, 0', [1, 0, 1]],
      ['float u[3]', new Float32Array([1, 2, 3]), 'u[0], u[1], u[2], 0', [1, 2, 3]],
      ['vec3 u[2]', [1, 2, 3, 4, 5, 6], 'u[0].z, u[1]', [3, 4, 5, 6]],
      ['vec2 u[3]', [new Vector2(1, 2), new Vector2(3, 4)], 'u[1], u[2]', [3, 4, 0, 0]],
      ['vec2 u[1]', [1, 2, 3, 4], 'u[0], 0, 0', [1, 2]],
      ['mat2 u', [1, 2, 3, 4], 'u[0], u[1]', [1, 2, 3, 4]],
      ['mat3 u', new Matrix3().makeTranslation(5, 6), 'u[2], 0', [5, 6, 1]],
      ['mat2x3 u', [1, 2, 3, 4, 5, 6], 'u[1], u[0].z', [4, 5, 6, 3]],
      ['mat4 u[2]', [new Matrix4(), new Matrix4().setPosition(7, 8, 9)], 'u[1][3]', [7, 8, 9, 1]],
      [
        'Lamp u[2]',
        [{}, { on: true, powers: [3, 4] }],
        'u[0].on, u[1].on, u[1].powers[1], u[1].tint.g',
        [0, 1, 4, 0],
      ],
      ['vec4 u', null, 'u + 1.0', [1, 1, 1, 1]],
      ['Lamp u', undefined, 'u.tint + 1.0, u.on', [1, 1, 1, 0]],
    ];
    const named = (text, i) => text.replace(/\bu\b/g, `u${i}`);
    const material = shader(
      `struct Lamp { vec3 tint; bool on; float powers[2]; };
      ${cases.map(([declaration], i) => `uniform ${named(declaration, i)};`).join('\n')}
      void main() {
        int pixel = int(gl_FragCoord.x) + 5 * int(gl_FragCoord.y);
        ${cases.map(([, , parts], i) => `if (pixel == ${i}) gl_FragColor = vec4(${named(parts, i)});`).join('\n')}
      }`,
      Object.fromEntries(cases.map(([, value], i) => [`u${i}`, value])),
    );
    const got = await values(material, 5);
    cases.forEach(([name, , , expected], i) =>
      assert.near(got.slice(i * 4, i * 4 + 4), expected, 1e-6, name),
    );
  });

  withGlsl('gives each mesh its own matrices, and values that callbacks set', async (kit) => {
    const { THREE, target, renderer, scene, add, shader, values, assert } = kit;
    const vertexShader = `flat varying int instance;
      void main() { instance = gl_InstanceID; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }`;
    const material = shader(
      `uniform mat4 modelMatrix; uniform float tone; flat varying int instance;
      void main() { gl_FragColor = vec4(modelMatrix[3].x, tone, instance, 1.0); }`,
      { tone: 5 },
      { vertexShader },
    );
    const geometry = new THREE.PlaneGeometry(1, 2);
    const meshes = [-0.5, 0.5].map((x) => add(geometry, material, x));
    renderer.info.reset();
    const drawn = values(scene, 2);
    assert.equal(renderer.info.render.drawCalls, target === 'webgpu' ? 1 : 2, 'draws');
    assert.near(await drawn, [-0.5, 5, 0, 1, 0.5, 5, 0, 1], 0);
    meshes.forEach(
      (mesh, i) => (mesh.onBeforeRender = () => (material.uniforms.tone.value = i + 1)),
    );
    assert.near(await values(scene, 2), [-0.5, 1, 0, 1, 0.5, 2, 0, 1], 0, 'with callbacks');
  });

  withGlsl(
    'holds more than 16 kB of uniforms',
    async (kit) => {
      const { THREE, scene, add, shader, values, assert } = kit;
      const vertexShader = 'void main() { gl_Position = modelMatrix * vec4(position, 1.0); }';
      const fragmentShader = `uniform vec4 many[1500]; uniform int which;
      void main() { gl_FragColor = many[which]; }`;
      const [first, second] = [1, -1].map((sign) => new Float32Array(6000).map((_, i) => sign * i));
      const materials = [first, second].map((many) =>
        shader(fragmentShader, { many, which: 1499 }, { vertexShader }),
      );
      const meshes = [0, 0, 1].map((which, i) =>
        add(new THREE.PlaneGeometry(2 / 3, 2), materials[which], ((i - 1) * 2) / 3),
      );
      const reds = async () => (await values(scene, 3)).filter((_, i) => i % 4 === 0);
      assert.near(await reds(), [5996, 5996, -5996], 0);
      second[5996] = 9;
      for (const i of [0, 1]) meshes[i].onBeforeRender = () => (first[5996] = i + 1);
      assert.near(await reds(), [1, 2, 9], 0, 'after edits');
    },
    onWebGPU,
  );

  withGlsl('reads uniform blocks', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, shader }) {
      const group = new THREE.UniformsGroup().setName('Look');
      const members = [
        0.5,
        new THREE.Vector3(1, 2, 3),
        new THREE.Matrix3().makeTranslation(4, 5),
        new THREE.Vector2(6, 7),
      ];
      for (const value of members) group.add(new THREE.Uniform(value));
      const material = shader(`uniform Look { float a; vec3 b; mat3 c; vec2 d; } look;
        void main() { gl_FragColor = vec4(look.a, look.b.z, look.c[2].y, look.d.y); }`);
      material.uniformsGroups = [group];
      yield material;
      members[1].z = 9;
      yield material;
    }),
  );
});

describe('outputs of GLSL on WebGPURenderer', () => {
  withGlsl('keeps GL’s window coordinates, depth range and facing', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, shader, cover }) {
      const vertexShader =
        'varying vec2 at; void main() { at = uv; gl_Position = vec4(position.xy, position.x * 1.5, 1.0); }';
      const fragmentShader = `varying vec2 at;
        void main() { gl_FragColor = vec4(gl_FragCoord.yz, dFdy(at.y), gl_FrontFacing); }`;
      const mesh = cover(shader(fragmentShader, {}, { vertexShader, side: THREE.DoubleSide }));
      yield mesh;
      mesh.geometry = mesh.geometry.clone().rotateY(Math.PI);
      yield mesh;
    }),
  );

  withGlsl('writes several outputs, and drops those that the target lacks', async (kit) => {
    const { THREE, shader, floats, pass, read, values, assert } = kit;
    const material = shader(
      `layout(location = 0) out vec4 first; layout(location = 1) out vec4 second;
      void main() { first = vec4(1, 2, 3, 4); second = vec4(5, 6, 7, 8); }`,
      {},
      { glslVersion: THREE.GLSL3 },
    );
    const target = floats(1, { count: 3 });
    pass(material, target);
    assert.equal(await read(target, 1), [5, 6, 7, 8]);
    assert.equal(await read(target, 2), [0, 0, 0, 1], 'the texture without an output');
    assert.equal(await values(material), [1, 2, 3, 4]);
  });

  withGlsl(
    'skips a texture between outputs, and writes integers',
    async (kit) => {
      const { THREE, shader, floats, pass, read, assert } = kit;
      const target = floats(1, { count: 2 });
      target.textures[1].setValues({ type: THREE.IntType, format: THREE.RGBAIntegerFormat });
      const fragmentShader =
        'layout(location = 1) out ivec4 whole; void main() { whole = ivec4(-1, 2, 3, 4); }';
      pass(shader(fragmentShader, {}, { glslVersion: THREE.GLSL3 }), target);
      assert.equal(
        [await read(target, 0), await read(target, 1)],
        [
          [0, 0, 0, 1],
          [-1, 2, 3, 4],
        ],
      );
    },
    onWebGPU,
  );

  withGlsl('sets the depth, also where the target has none', async (kit) => {
    const { scene, shader, cover, floats, pass, read, values, assert } = kit;
    const sloped = (color, depth) =>
      cover(
        shader(
          `varying vec2 at; void main() { gl_FragColor = vec4(${color}); gl_FragDepth = ${depth}; }`,
        ),
      );
    scene.add(sloped('1.0', 'at.x'), sloped('2.0', '1.0 - at.x'));
    assert.near(await values(scene, 2), [1, 1, 1, 1, 2, 2, 2, 2], 0);
    const flat = floats(1, { depthBuffer: false });
    pass(sloped('3.0', '0.5'), flat);
    assert.equal(await read(flat), [3, 3, 3, 3]);
  });

  withGlsl('casts the shadow that a custom depth material leaves', async (kit) => {
    const { THREE, renderer, scene, add, shader, values, assert } = kit;
    renderer.shadowMap.enabled = true;
    const sun = Object.assign(new THREE.DirectionalLight(0xffffff, Math.PI), { castShadow: true });
    sun.position.set(0, 0, 5);
    sun.shadow.mapSize.set(64, 64);
    scene.add(sun);
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial()).receiveShadow = true;
    const hidden = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide });
    // It lies behind the camera, so only its shadow shows.
    const caster = Object.assign(add(new THREE.PlaneGeometry(4, 4), hidden, 0, 0, 3), {
      castShadow: true,
    });
    const vertexShader =
      'varying vec2 at; void main() { at = uv; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }';
    const reds = async (code) => {
      caster.customDepthMaterial = shader(
        `varying vec2 at; void main() { ${code} gl_FragColor = vec4(1.0); }`,
        {},
        { vertexShader },
      );
      return (await values(scene, 2)).filter((_, i) => i % 4 === 0);
    };
    assert.near(await reds('if (at.y > 0.5) discard;'), [0, 0, 1, 1], 0.01);
    assert.near(await reds(''), [0, 0, 0, 0], 0.01);
  });
});

describe('GLSL that does not suit WebGPU', () => {
  const drawsTheRest = async ({
    THREE,
    scene,
    add,
    shader,
    values,
    ready,
    input,
    renderer,
    assert,
  }) => {
    const whole = new THREE.DataTexture(
      new Int32Array(4),
      1,
      1,
      THREE.RGBAIntegerFormat,
      THREE.IntType,
    );
    const { device } = renderer.backend;
    // This device finds fault with one number.
    const compile = device.createShaderModule.bind(device);
    device.createShaderModule = ({ code, label }) =>
      compile({ code: code.replace(/12345\S*?(?=[,)])/, 'unheard'), label });
    const count = device.limits.maxSamplersPerShaderStage + 1;
    // What stands in angle brackets is repeated once more than there are samplers.
    const repeat = (_, text) =>
      Array.from({ length: count }, (_, i) => text.replaceAll('#', i)).join('');
    const faulty = shader(
      input.replace(/<(.*?)>/g, repeat),
      { map: ready(whole) },
      { name: 'odd', glslVersion: THREE.GLSL3 },
    );
    const errors = [];
    const log = console.error;
    console.error = (error) => (errors.push(error), log(error));
    add(new THREE.PlaneGeometry(2, 2), faulty);
    add(new THREE.PlaneGeometry(2, 2), shader('void main() { gl_FragColor = vec4(7.0); }'));
    await values(scene);
    await renderer.backend.whenReady();
    assert.equal(await values(scene), [7, 7, 7, 7]);
    console.error = log;
    assert.equal(errors.length, 1, 'errors');
  };
  const refuses = (name, errors, input) =>
    withGlsl(`names ${name}, once, and draws the rest`, drawsTheRest, {
      ...onWebGPU,
      errors,
      input,
    });

  refuses(
    'an output of the wrong kind',
    /"odd".*\n.*ivec4 "whole" cannot go into a texture of colors/,
    'out ivec4 whole; void main() { whole = ivec4(1); }',
  );
  refuses(
    'a texture of the wrong kind',
    /"odd".*\n.*sampler2D "map" cannot read a texture of signed integers/,
    'uniform sampler2D map; out vec4 color; void main() { color = texture(map, vec2(0)); }',
  );
  refuses(
    'too many samplers',
    /"odd".*\n.*\d+ textures, and this device allows \d+: map0, map1/,
    `<uniform sampler2D map#;> out vec4 color;
    void main() { <color += texture(map#, vec2(0));> }`,
  );
  refuses(
    'a fault that only the device finds',
    /fragment shader of ShaderMaterial "odd" is not valid.*\n.*unheard/,
    'out vec4 color; void main() { color = vec4(12345); }',
  );
});
