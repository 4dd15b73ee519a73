import { withGlsl } from '../fixtures/withGlsl.js';

describe('samplers of GLSL on WebGPURenderer', () => {
  withGlsl('reads every kind of sampler', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, shader, ready }) {
      const ramp = (Type, texels, first = 0) => new Type(texels * 4).map((_, i) => first + i * 3);
      const face = (i) => ready(new THREE.DataTexture(ramp(Uint8Array, 4, i * 30), 2, 2));
      const whole = (Class, Type, type, first, ...size) => {
        const texture = new Class(ramp(Type, 8, first), ...size);
        texture.setValues({ type, format: THREE.RGBAIntegerFormat, wrapS: THREE.RepeatWrapping });
        return ready(texture);
      };
      yield shader(
        `struct Layer { sampler2D map; float gain; };
        uniform Layer layer; uniform sampler2D maps[2]; uniform samplerCube cube;
        uniform sampler3D volume; uniform sampler2DArray pile; varying vec2 at;
        void main() {
          gl_FragColor = vec4(texture(layer.map, at).r * layer.gain + texture(maps[0], at).g + texture(maps[1], at).b,
            texture(cube, vec3(at - 0.45, 0.3)).r, texture(volume, at.xyx).r, texture(pile, vec3(at, 1)).r);
        }`,
        {
          layer: { map: face(1), gain: 2 },
          maps: [face(2), face(3)],
          cube: ready(new THREE.CubeTexture([0, 1, 2, 3, 4, 5].map(face))),
          volume: ready(new THREE.Data3DTexture(ramp(Uint8Array, 8), 2, 2, 2)),
          pile: ready(new THREE.DataArrayTexture(ramp(Uint8Array, 8), 2, 2, 2)),
        },
      );
      yield shader(
        `uniform isampler2D signs; uniform usampler3D counts; uniform isampler2DArray pile; varying vec2 at;
        void main() {
          gl_FragColor = vec4(texture(signs, at * 2.0).r, texture(counts, at.xyx).g,
            texelFetch(pile, ivec3(at * 2.0, 1), 0).b, textureSize(signs, 0).x);
        }`,
        {
          signs: whole(THREE.DataTexture, Int32Array, THREE.IntType, -40, 4, 2),
          counts: whole(THREE.Data3DTexture, Uint32Array, THREE.UnsignedIntType, 5, 2, 2, 2),
          pile: whole(THREE.DataArrayTexture, Int32Array, THREE.IntType, -9, 2, 2, 2),
        },
      );
    }),
  );

  withGlsl('reads zero from a sampler without a texture', async ({ shader, values, assert }) => {
    const material = shader(
      `uniform sampler2D a; uniform samplerCube b; uniform usampler3D c; uniform sampler2DArray d;
      void main() {
        gl_FragColor = 1.0 + vec4(texture(a, vec2(0)).r, texture(b, vec3(1)).r, texture(c, vec3(0)).r, texture(d, vec3(0)).r);
      }`,
      { a: null },
    );
    assert.equal(await values(material), [1, 1, 1, 1]);
  });

  withGlsl('follows a sampler whose texture changes kind', ({ matchesThree }) =>
    matchesThree(async function* ({ THREE, shader, floats, pass, ready }) {
      const material = shader(`uniform sampler2D map; varying vec2 at;
        vec4 look(sampler2D given) { return texture2D(given, at); }
        void main() { gl_FragColor = vec4(look(map).r, texelFetch(map, ivec2(1, 0), 0).r, 0, 1); }`);
      const drawn = floats(4, { depthTexture: new THREE.DepthTexture(4, 4) });
      const ramp =
        'varying vec2 at; void main() { gl_FragColor = vec4(at.y * 3.0 + at.x); gl_FragDepth = at.y; }';
      pass(shader(ramp), drawn);
      const numbers = Array.from({ length: 16 }, (_, i) => i * 10);
      const bytes = ready(new THREE.DataTexture(new Uint8Array(numbers), 2, 2));
      const wide = ready(
        new THREE.DataTexture(new Float32Array(numbers), 2, 2, THREE.RGBAFormat, THREE.FloatType),
      );
      const canvas = Object.assign(document.createElement('canvas'), { width: 16, height: 16 });
      Object.assign(canvas.getContext('2d'), { fillStyle: 'white' }).fillRect(0, 0, 16, 8);
      const video = Object.assign(document.createElement('video'), { muted: true });
      video.srcObject = canvas.captureStream();
      const painting = setInterval(() => canvas.getContext('2d').fillRect(0, 0, 16, 8), 10);
      await video.play();
      const frames = ready(new THREE.VideoTexture(video));
      frames.magFilter = frames.minFilter = THREE.NearestFilter;
      for (const value of [bytes, drawn.texture, wide, drawn.depthTexture, frames, bytes]) {
        material.uniforms.map = { value };
        yield material;
      }
      clearInterval(painting);
      frames.dispose();
    }),
  );

  withGlsl(
    'tells apart the textures of materials with one text, and of callbacks',
    ({ matchesThree }) =>
      matchesThree(function* ({ THREE, scene, shader, floats, pass, ready }) {
        const drawn = floats(4);
        pass(shader('varying vec2 at; void main() { gl_FragColor = vec4(at.y); }'), drawn);
        const bytes = ready(
          new THREE.DataTexture(
            new Uint8Array(16).map((_, i) => i * 10),
            2,
            2,
          ),
        );
        const meshes = [drawn.texture, bytes].map((map, i) => {
          const material = shader(
            'uniform sampler2D map; varying vec2 at; void main() { gl_FragColor = texture(map, at); }',
            { map },
          );
          return new THREE.Mesh(new THREE.PlaneGeometry(1, 2).translate(i - 0.5, 0, 0), material);
        });
        yield scene.add(...meshes);
        const { material } = meshes[0];
        [bytes, drawn.texture].forEach((map, i) => {
          meshes[i].material = material;
          meshes[i].onBeforeRender = () => {
            material.uniforms.map.value = map;
            material.uniformsNeedUpdate = true;
          };
        });
        yield scene;
      }),
  );

  withGlsl('runs a simulation that goes back and forth between targets', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, shader, floats, pass, ready }) {
      const start = new Float32Array(256).map((_, i) => (i * 7) % 11);
      const step = shader(
        `uniform sampler2D last;
        void main() {
          vec2 place = gl_FragCoord.xy / 8.0;
          gl_FragColor = textureOffset(last, place, ivec2(0, 1)) * 0.5 + texelFetch(last, ivec2(gl_FragCoord.yx), 0) + place.y;
        }`,
        { last: ready(new THREE.DataTexture(start, 8, 8, THREE.RGBAFormat, THREE.FloatType)) },
      );
      const targets = [floats(8), floats(8)];
      for (let i = 0; i < 5; i++) {
        pass(step, targets[i % 2]);
        step.uniforms.last.value = targets[i % 2].texture;
      }
      yield step;
      // Particles often name their texel by its corner.
      const { texture } = floats(8, {
        minFilter: THREE.NearestFilter,
        magFilter: THREE.NearestFilter,
        wrapT: THREE.RepeatWrapping,
      });
      pass(step, texture.renderTarget);
      yield shader(
        'uniform sampler2D map; void main() { gl_FragColor = texture(map, floor(gl_FragCoord.xy) / 8.0); }',
        { map: texture },
      );
    }),
  );

  withGlsl('sees the layers, levels and copies of targets in GL’s order', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, renderer, shader, pass }) {
      const ramp = shader(
        'uniform float blue; varying vec2 at; void main() { gl_FragColor = vec4(at, blue, 1); }',
        { blue: 0 },
      );
      const show = (type, lookup, map) =>
        shader(
          `uniform ${type} map; varying vec2 at; void main() { gl_FragColor = vec4(${lookup}); }`,
          { map },
        );
      const fill = (target, layers) => {
        for (let layer = 0; layer < layers; layer++) {
          ramp.uniforms.blue.value = layer / layers;
          pass(ramp, target, layer);
        }
        return target.texture;
      };
      yield show(
        'sampler2DArray',
        'texture(map, vec3(at, 1))',
        fill(new THREE.WebGLArrayRenderTarget(4, 4, 2), 2),
      );
      yield show(
        'sampler3D',
        'texture(map, at.xyx)',
        fill(new THREE.WebGL3DRenderTarget(4, 4, 2), 2),
      );
      const around =
        'texture(map, vec3(at * 4.0 - vec2(2.1, 1.7), 1)) + 2.0 * texture(map, vec3(at * 4.0 - vec2(2.1, 1.7), -1))';
      // On WebGPU, filtering across the edge of such a face takes the wrong neighbor.
      const nearest = { minFilter: THREE.NearestFilter, magFilter: THREE.NearestFilter };
      yield show('samplerCube', around, fill(new THREE.WebGLCubeRenderTarget(8, nearest), 6));
      const levels = new THREE.WebGLRenderTarget(8, 8, {
        generateMipmaps: true,
        minFilter: THREE.NearestMipmapNearestFilter,
      });
      yield show('sampler2D', 'textureLod(map, at, 2.0)', fill(levels, 1));

      const copy = new THREE.FramebufferTexture(8, 8);
      const showCopy = show('sampler2D', 'texture(map, at)', copy);
      for (const blue of [0.25, 0.75]) {
        ramp.uniforms.blue.value = blue;
        pass(ramp, levels);
        renderer.setRenderTarget(levels);
        renderer.copyFramebufferToTexture(copy);
        yield showCopy;
      }

      const depthTexture = new THREE.DepthTexture(8, 8);
      depthTexture.compareFunction = THREE.LessEqualCompare;
      const slope = shader(
        'varying vec2 at; void main() { gl_FragColor = vec4(1); gl_FragDepth = at.y; }',
      );
      pass(slope, new THREE.WebGLRenderTarget(8, 8, { depthTexture }));
      yield show('sampler2DShadow', 'texture(map, vec3(at, 0.3))', depthTexture);
    }),
  );

  withGlsl('looks into a cube camera’s picture along the world’s directions', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, renderer, scene, shader }) {
      const vertexShader =
        'varying vec3 way; void main() { way = position; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }';
      const walls = shader(
        'varying vec3 way; void main() { gl_FragColor = vec4(way * 0.5 + 0.5, 1); }',
        {},
        { vertexShader, side: THREE.BackSide },
      );
      const target = new THREE.WebGLCubeRenderTarget(8);
      new THREE.CubeCamera(0.1, 10, target).update(
        renderer,
        scene.add(new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2), walls)),
      );
      yield shader(
        `uniform samplerCube map; varying vec2 at;
        void main() { gl_FragColor = texture(map, vec3(at * 4.0 - vec2(2.1, 1.7), at.x > 0.4 ? 1 : -1)); }`,
        { map: target.texture },
      );
    }),
  );

  withGlsl(
    'reads zero from the target that it draws into, and says so',
    async (kit) => {
      const { shader, floats, pass, read, assert } = kit;
      const target = floats(1);
      const fragmentShader =
        'uniform sampler2D map; void main() { gl_FragColor = texture(map, vec2(0)) + 2.0; }';
      pass(shader(fragmentShader, { map: target.texture }), target);
      assert.equal(await read(target), [2, 2, 2, 2]);
    },
    { targets: ['webgpu'], warnings: /"map" reads as zero: its texture is being drawn into/ },
  );
});
