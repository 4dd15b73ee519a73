import { onEachTarget } from '../../support/gpu.js';

const both = { targets: ['webgpu', 'webgl2'] };

describe('the shading language', () => {
  onEachTarget(
    'gives what JavaScript gives, for each operation and type',
    async (kit) => {
      const { check } = await import('/test/gpu/nodes/evaluate.js');
      const { listOperations } = await import('/test/gpu/nodes/operations.js');
      await check(kit, listOperations());
    },
    both,
  );

  onEachTarget(
    'runs random programs as JavaScript does',
    async (kit) => {
      const { check } = await import('/test/gpu/nodes/evaluate.js');
      const { randomProgram } = await import('/test/gpu/nodes/programs.js');
      for (let batch = 0; batch < 4; batch++) {
        const seeds = [1, 2, 3, 4, 5, 6].map((i) => batch * 6 + i);
        await check(
          kit,
          seeds.map((seed) => [`seed ${seed}`, ...randomProgram(kit.seeded(seed))]),
          0,
        );
      }
    },
    both,
  );

  onEachTarget(
    'keeps values, variables and names straight',
    async (kit) => {
      const { check } = await import('/test/gpu/nodes/evaluate.js');
      const { Fn, If, Loop, Return, float, glslFn, int, uniform, uv, varying, vec2, vec3, wgslFn } =
        kit.TSL;
      const [yes, no, two] = [uniform(true), uniform(false), uniform(2)];
      const run = (body) => Fn(body)();
      const cube =
        kit.target === 'webgpu'
          ? wgslFn('fn cube(x: f32) -> f32 { return x * square(x); }', [
              wgslFn('fn square(x: f32) -> f32 { return x * x; }'),
            ])
          : glslFn('float cube(float x) { return x * square(x); }', [
              glslFn('float square(float x) { return x * x; }'),
            ]);
      const early = Fn(
        ([x]) => {
          If(x.greaterThan(1), () => Return(x.mul(two)));
          x.addAssign(uv().x.mul(0));
          return x;
        },
        { x: 'float', return: 'float' },
      );
      const names = [
        'let',
        'gl_Position',
        'a__b',
        '1 x',
        'größe',
        'sin',
        'v0',
        'main',
        'x',
        'x',
        '*/ }',
      ];
      await check(kit, [
        [
          'first used in a branch that is not taken',
          run(() => {
            const [shared, sum] = [two.mul(3), float(0).toVar()];
            If(no, () => sum.addAssign(shared));
            return sum.add(shared);
          }),
          6,
        ],
        [
          'an assignment between a branch and a later use',
          run(() => {
            const [x, seen] = [float(1).toVar(), float(0).toVar()];
            const double = x.mul(2);
            If(yes, () => seen.assign(double));
            x.assign(5);
            return vec2(seen, double);
          }),
          [2, 10],
        ],
        [
          'a variable that outlives its branch',
          run(() => {
            let inner;
            If(yes, () => void (inner = two.add(1).toVar()));
            return inner;
          }),
          3,
        ],
        [
          'swizzles assigned',
          run(() => {
            const v = vec3(1, 2, 3);
            v.zx = v.xz;
            v.yz.x.mulAssign(4);
            return v;
          }),
          [3, 8, 1],
        ],
        [
          'loops of each form',
          run(() => {
            const [a, b, c] = [float(1).toVar(), int(0).toVar(), int(0).toVar()];
            Loop(a.lessThan(20), () => a.mulAssign(two));
            Loop({ start: 4 }, 2, ({ i, j }) => b.addAssign(i.mul(j)));
            Loop({ start: 1, end: 9, update: ({ i }) => i.mulAssign(2) }, ({ i }) =>
              c.addAssign(i),
            );
            return vec3(a, b, c);
          }),
          [32, 6, 15],
        ],
        [
          'a call that changes a variable',
          run(() => {
            const count = float(0).toVar();
            const bump = Fn(([x]) => void x.addAssign(1));
            bump(count);
            bump(count);
            return count;
          }),
          2,
        ],
        [
          'a layout, with an early return and an input of the stage',
          vec2(early(3), early(0.5)),
          [6, 0.5],
        ],
        [
          'awkward names',
          names
            .map((name, i) =>
              uniform(i)
                .setName(name)
                .toVar(name)
                .toVarying(i < 3 ? name : ''),
            )
            .reduce((a, b) => a.add(b)),
          55,
        ],
        [
          'varyings of other types',
          vec3(varying(int(two)), varying(yes), varying(kit.TSL.mat2(1, 2, 3, 4)).element(1).x),
          [2, 1, 2],
        ],
        ['shader code', cube({ x: two }), 8],
      ]);
    },
    both,
  );

  onEachTarget(
    'samples in every way, whatever the format',
    async (kit) => {
      const { check } = await import('/test/gpu/nodes/evaluate.js');
      const {
        THREE,
        TSL: { ivec2, texture, texture3D, textureLoad, textureSize, uniform, vec2, vec3 },
      } = kit;
      // Filtering by hand must agree with the device's.
      const { hasFeature } = kit.renderer;
      kit.renderer.hasFeature = (name) =>
        name !== 'float32-filterable' && hasFeature.call(kit.renderer, name);
      const make = (Class, args, settings) =>
        Object.assign(new Class(...args), settings, { needsUpdate: true });
      const linear = { minFilter: THREE.LinearFilter, magFilter: THREE.LinearFilter };
      const red = (...values) =>
        new Uint8Array(values.flatMap((value) => [value * 255, 0, 0, 255]));
      const floats = (wrapS) =>
        make(
          THREE.DataTexture,
          [new Float32Array([0, 8]), 2, 1, THREE.RedFormat, THREE.FloatType],
          { ...linear, wrapS },
        );
      const mipmaps = [
        { data: red(0, 1, 0, 1), width: 2, height: 2 },
        { data: red(0.4), width: 1, height: 1 },
      ];
      const plain = make(THREE.DataTexture, [mipmaps[0].data, 2, 2], {
        mipmaps,
        minFilter: THREE.NearestMipmapNearestFilter,
      });
      const integers = make(
        THREE.DataTexture,
        [new Int32Array([-5, 7]), 2, 1, THREE.RedIntegerFormat, THREE.IntType],
        { wrapS: THREE.RepeatWrapping },
      );
      const left = vec2(0.25);
      await check(kit, [
        ['level', texture(plain, left).level(1).r, 0.4],
        ['bias', texture(plain, kit.TSL.screenCoordinate.mul(0.01)).bias(12).r, 0.4],
        ['gradients', texture(plain, left).grad(vec2(1, 0), vec2(0, 1)).r, 0.4],
        ['a constant offset', texture(plain, left).offset(ivec2(1, 0)).r, 1],
        ['a changing offset', texture(plain, left).offset(uniform(ivec2(1, 0))).r, 1],
        ['load', textureLoad(plain, ivec2(1, 1)).r, 1],
        ['size', textureSize(plain, 1), [1, 1]],
        ['in the vertex stage', texture(plain, vec2(0.75)).r.toVarying(), 1],
        [
          'a layer',
          texture(make(THREE.DataArrayTexture, [red(0, 0.6), 1, 1, 2]), left).depth(1).r,
          0.6,
        ],
        [
          'a volume',
          texture3D(make(THREE.Data3DTexture, [red(0, 0.6), 1, 1, 2]), vec3(0.75)).r,
          0.6,
        ],
        ['filtered', texture(floats(THREE.ClampToEdgeWrapping), vec2(0.375)).r, 2],
        ['repeated', texture(floats(THREE.RepeatWrapping), vec2(-0.125)).r, 6],
        ['mirrored', texture(floats(THREE.MirroredRepeatWrapping), vec2(-0.375)).r, 2],
        ['integers', texture(integers, vec2(1.25)).r, -5],
      ]);
    },
    both,
  );

  onEachTarget(
    'has the library functions of three.js',
    async (kit) => {
      const [THREE, TSL] = await Promise.all([import('three/webgpu'), import('three/tsl')]);
      const { evaluate } = await import('/test/gpu/nodes/evaluate.js');
      const list = ({ uniform, vec2, vec3, int, ...t }) => {
        const [p, q, color] = [vec2(1.3, -2.6), vec3(-0.4, 3.7, 1.2), vec3(0.9, 0.2, 0.05)].map(
          (x) => x.mul(uniform(1)),
        );
        return [
          t.hash(uniform(17)),
          t.checker(p),
          t.oscSine(p.x),
          t.luminance(color),
          t.grayscale(color),
          t.grayscale(color, vec3(0.5, 0.25, 0.25)),
          t.saturation(color, 2),
          t.saturation(color, 2, vec3(0.5, 0.25, 0.25)),
          t.bumpMap(p.x, 1, q.normalize()),
          t.hue(color, 2),
          t.rotate(p, 0.7),
          t.rotate(q, color),
          ...['YXZ', 'ZXY', 'ZYX', 'YZX', 'XZY'].map((order) => t.rotate(q, color, order)),
          t.rotateUV(p, 0.7),
          t.mx_noise_float(p),
          t.mx_noise_float(q, 2, 1),
          t.mx_noise_vec3(p),
          t.mx_noise_vec3(q),
          t.mx_fractal_noise_float(q),
          t.float(int(p.x.mul(4)).mul(1.5)),
          int(5).toFloat().mul(int(3)),
          t.float(int(2).lessThan(p.x.mul(2))),
          vec3(p).add(p),
          t.vec4(p),
          q.transformDirection(new THREE.Matrix4().makeRotationY(1).setPosition(1, 2, 3)),
          q.mul(new THREE.Matrix4().makeRotationY(1).setPosition(1, 2, 3)),
          ...['add', 'div', 'max', 'lessThan'].flatMap((name) => {
            const [i, u] = [uniform(2, 'int'), uniform(3, 'uint')];
            const pairs = [
              [i, p.x],
              [p.x, i],
              [u, i.negate()],
              [7, i],
              [u, -5],
              [i, 2.5],
            ];
            return pairs.map(([a, b]) => t.float(t[name](a, b)));
          }),
          vec3(t.ivec3(q).mul(p.x)),
        ];
      };
      const peer = await kit.createRenderer({}, THREE);
      const nodes = list(TSL);
      const column = TSL.int(TSL.screenCoordinate.x);
      const material = new THREE.NodeMaterial();
      material.vertexNode = TSL.vec4(TSL.positionGeometry.xy, 0, 1);
      material.fragmentNode = TSL.Fn(() =>
        TSL.array(nodes.map((node) => TSL.vec4(node)))
          .toVar()
          .element(column),
      )();
      const target = new THREE.RenderTarget(nodes.length, 1, { type: THREE.FloatType });
      peer.setRenderTarget(target);
      new THREE.QuadMesh(material).render(peer);
      const expected = await peer.readRenderTargetPixelsAsync(target, 0, 0, nodes.length, 1);
      const faults = (await evaluate(kit, list(kit.TSL))).flatMap((got, i) => {
        const wanted = expected.slice(i * 4, i * 4 + 3);
        return wanted.every((x, c) => Math.abs(x - got[c]) < 2e-3)
          ? []
          : `${i}: ${got}, not ${wanted}`;
      });
      kit.assert.equal(faults, []);
    },
    { targets: ['webgpu'], warnings: /\(\) of int and float drops the fraction/ },
  );
});
