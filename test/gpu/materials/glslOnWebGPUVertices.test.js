import { withGlsl } from '../fixtures/withGlsl.js';

describe('attributes of GLSL on WebGPURenderer', () => {
  withGlsl('reads any array, and defaults for what is missing', async (kit) => {
    const { THREE, shader, cover, values, assert } = kit;
    const each = (Type, item, normalized) =>
      new THREE.BufferAttribute(
        new Type([...item, ...item, ...item, ...item]),
        item.length,
        normalized,
      );
    const mixed = new THREE.InterleavedBuffer(
      new Int16Array(12).map((_, i) => i % 3),
      3,
    );
    const cases = [
      ['vec4', each(Uint8Array, [255, 51, 0], true), [1, 0.2, 0, 1]],
      ['vec2', each(Int16Array, [-32767, 0], true), [-1, 0]],
      ['vec3', each(Int8Array, [-3, 4, 5]), [-3, 4, 5]],
      ['float', each(Float32Array, [1.5, 9]), [1.5]],
      ['ivec2', each(Int32Array, [-7, 8]), [-7, 8]],
      ['uint', each(Uint32Array, [9]), [9]],
      ['vec2', new THREE.InterleavedBufferAttribute(mixed, 2, 1), [1, 2]],
      ['vec2', new THREE.Float16BufferAttribute(new Uint16Array(8).fill(0x4200), 2), [3, 3]],
      ['mat2', each(Float32Array, [1, 2, 3, 4]), [1, 2, 3, 4]],
      ['vec4', new THREE.InstancedBufferAttribute(new Float32Array([6, 7]), 2), [6, 7, 0, 1]],
      ['vec3', [2, 3, 4], [2, 3, 4]],
      ['vec4', undefined, [0, 0, 0, 1]],
    ];
    const padding = (type) => ', 0'.repeat(type === 'mat2' ? 0 : 4 - (Number(type.at(-1)) || 1));
    const vertexShader = `flat varying vec4 seen[${cases.length}];
      ${cases.map(([type], i) => `attribute ${type} a${i};`).join('\n')}
      void main() {
        ${cases.map(([type], i) => `seen[${i}] = vec4(a${i}${padding(type)});`).join('\n')}
        gl_Position = vec4(position, 1.0);
      }`;
    const fragmentShader = `flat varying vec4 seen[${cases.length}];
      void main() { gl_FragColor = seen[(int(gl_FragCoord.x) + 4 * int(gl_FragCoord.y)) % ${cases.length}]; }`;
    const mesh = cover(shader(fragmentShader, {}, { vertexShader }));
    cases.forEach(([, given], i) => {
      if (Array.isArray(given)) mesh.material.defaultAttributeValues[`a${i}`] = given;
      else if (given) mesh.geometry.setAttribute(`a${i}`, given);
    });
    const check = async () => {
      const got = await values(mesh, 4);
      cases.forEach(([type, , expected], i) =>
        assert.near(got.slice(i * 4, i * 4 + 4), expected, 1e-4, `${type} a${i}`),
      );
    };
    await check();
    // These are more than WebGPU has vertex buffers, so edits must reach the shared copies.
    cases[7][1].array.fill(0x4400);
    cases[7][1].needsUpdate = true;
    cases[7][2] = [4, 4];
    await check();
    mesh.geometry.setAttribute('a8', each(Float32Array, (cases[8][2] = [5, 6, 7, 8])));
    await check();
  });

  withGlsl('counts vertices and instances as WebGL does', ({ matchesThree }) =>
    matchesThree(function* ({ THREE, shader }) {
      const material = shader(
        'varying vec3 v; void main() { gl_FragColor = vec4(v, 1); }',
        {},
        {
          vertexShader: `attribute float tone; varying vec3 v;
        void main() {
          v = vec3(gl_VertexID, gl_InstanceID, tone);
          gl_Position = vec4(position.x + float(gl_InstanceID) * 0.5 - 0.75, position.y, 0, 1);
        }`,
        },
      );
      const strip = new THREE.PlaneGeometry(0.5, 2, 1, 2);
      for (const source of [strip, strip.toNonIndexed()]) {
        const geometry = new THREE.InstancedBufferGeometry().copy(source);
        geometry.setAttribute(
          'tone',
          new THREE.InstancedBufferAttribute(new Float32Array([5, 6]), 1, false, 2),
        );
        geometry.instanceCount = 4;
        geometry.setDrawRange(6, 6);
        yield new THREE.Mesh(geometry, material);
      }
    }),
  );

  withGlsl('draws points with a size, an index, a range and instances', ({ matchesThree }) =>
    matchesThree(
      function* ({ THREE, shader }) {
        const material = shader(
          'varying vec2 v; void main() { gl_FragColor = vec4(gl_PointCoord, v); }',
          {},
          {
            vertexShader: `attribute float width; attribute float rise; varying vec2 v;
        void main() {
          v = vec2(gl_VertexID, gl_InstanceID);
          gl_PointSize = width;
          gl_Position = vec4(position.x, position.y + rise, 0, 1) * 2.0;
        }`,
          },
        );
        const fill = (geometry) => {
          geometry.setFromPoints(
            [-0.75, -0.25, 0.25, 0.75].map((x) => new THREE.Vector3(x, -0.5, 0)),
          );
          geometry.setAttribute('width', new THREE.Float32BufferAttribute([4, 2, 4, 2], 1));
          return geometry;
        };
        const points = new THREE.Points(fill(new THREE.BufferGeometry()), material);
        yield points;
        points.geometry.setDrawRange(1, 2);
        yield points;
        points.geometry.setIndex([1, 3, 0, 2]);
        yield points;
        points.geometry = fill(new THREE.InstancedBufferGeometry());
        points.geometry.setAttribute(
          'rise',
          new THREE.InstancedBufferAttribute(new Float32Array([0, 0.5, 1]), 1),
        );
        yield points;
      },
      { size: 16 },
    ),
  );

  withGlsl('draws lines', async ({ THREE, shader, values, assert }) => {
    const vertexShader = 'void main() { gl_Position = vec4(position, 1); }';
    const material = shader('void main() { gl_FragColor = vec4(1); }', {}, { vertexShader });
    // A square through the middles of the pixels 1 and 6, from its bottom left.
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([x, y]) => new THREE.Vector3(x * 0.625, y * 0.625, 0));
    const geometry = new THREE.BufferGeometry().setFromPoints(corners);
    const sides = async (Class) => {
      const got = await values(new Class(geometry, material), 8);
      return [
        [4, 1],
        [6, 4],
        [4, 6],
        [1, 4],
      ].map(([x, y]) => got[(y * 8 + x) * 4]);
    };
    assert.equal(await sides(THREE.LineSegments), [1, 0, 1, 0]);
    assert.equal(await sides(THREE.Line), [1, 1, 1, 0]);
    assert.equal(await sides(THREE.LineLoop), [1, 1, 1, 1]);
  });
});
