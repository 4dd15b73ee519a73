import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as T from 'trefoil3d';
import { assertNear, dataTexture, exportValid, named } from './exportKit.js';

const material = (name, parameters) => new T.MeshStandardMaterial({ name, ...parameters });
const floats = (values, size) => new T.Float32BufferAttribute(values, size);

/** Vertex `i` is at x = i. */
const numbered = (count) =>
  new T.BufferGeometry().setAttribute(
    'position',
    floats(Array.from({ length: count }, (_, i) => [i, i % 2, 0]).flat(), 3),
  );

describe('GLTFExporter: geometry', () => {
  it('writes a primitive for each group, cut to the draw range, on shared attributes', () => {
    const span = fc.tuple(fc.nat(12), fc.oneof(fc.nat(30), fc.constant(Infinity)));
    const cases = fc.record({
      index: fc.option(fc.array(fc.nat(29), { minLength: 3, maxLength: 36 })),
      groups: fc.array(fc.tuple(span, fc.nat(3)), { maxLength: 5 }),
      range: span,
      truncateDrawRange: fc.boolean(),
      binary: fc.boolean(),
    });
    const property = fc.asyncProperty(cases, async ({ index, groups, range, ...options }) => {
      const geometry = numbered(30).setIndex(index);
      geometry.setDrawRange(...range);
      for (const [[start, count], slot] of groups) geometry.addGroup(start, count, slot);
      const mesh = new T.Mesh(
        geometry,
        ['0', '1', '2'].map((name) => material(name)),
      );
      const before = JSON.stringify(mesh.toJSON());
      const order = index ?? [...Array(30).keys()];
      const within = (i, [start, count]) => i >= start && i < start + count;
      const expected = groups
        .map(([group, slot]) => [
          slot,
          order.filter(
            (_, i) => within(i, group) && (!options.truncateDrawRange || within(i, range)),
          ),
        ])
        .filter(([slot, drawn]) => slot < 3 && drawn.length >= 3)
        .map(([slot, drawn]) => [String(slot), drawn.slice(0, drawn.length - (drawn.length % 3))]);

      const { json, values, load } = await exportValid(mesh, options);
      assert.equal(JSON.stringify(mesh.toJSON()), before);
      const primitives = json.meshes?.[0].primitives ?? [];
      const actual = primitives.map(({ attributes, indices, material }) => {
        const xs = values(attributes.POSITION).filter((_, i) => i % 3 === 0);
        assert.deepEqual(attributes, primitives[0].attributes);
        assert.equal(
          xs.at(-1),
          options.truncateDrawRange ? Math.max(...expected.flatMap(([, drawn]) => drawn)) : 29,
        );
        return [
          json.materials[material].name,
          indices === undefined ? xs : values(indices).map((i) => xs[i]),
        ];
      });
      assert.deepEqual(actual, expected);
      await load();
    });
    return fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it('gives a multi-material mesh that the loader joins again', async () => {
    const materials = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => material(name));
    for (const geometry of [new T.BoxGeometry(), new T.BoxGeometry().toNonIndexed()]) {
      const { load } = await exportValid(named(new T.Mesh(geometry, materials), 'box'));
      const box = (await load({ joinPrimitives: true })).scene.getObjectByName('box');
      assert.deepEqual(box.geometry.groups, geometry.groups);
      assert.deepEqual(
        box.material.map(({ name }) => name),
        [...'abcdef'],
      );
      // Loaded as six meshes, they still share their vertices.
      const { json } = await exportValid((await load()).scene);
      assert.equal(
        new Set(json.meshes.map(({ primitives }) => primitives[0].attributes.POSITION)).size,
        1,
      );
    }
  });

  it('keeps the value of any attribute layout, with bounds in stored units', () => {
    const cases = fc.record({
      Type: fc.constantFrom(
        Int8Array,
        Uint8Array,
        Int16Array,
        Uint16Array,
        Int32Array,
        Uint32Array,
        Float32Array,
      ),
      name: fc.constantFrom('position', 'uv', 'uv2', 'heat'),
      normalized: fc.boolean(),
      padding: fc.nat(3),
      stored: fc.array(fc.nat(127), { minLength: 18, maxLength: 18 }),
    });
    const property = fc.asyncProperty(
      cases,
      async ({ Type, name, normalized, padding, stored }) => {
        const size = { position: 3, heat: 1 }[name] ?? 2;
        const array = new Type(stored.slice(0, 3 * (size + padding)));
        const attribute = padding
          ? new T.InterleavedBufferAttribute(
              new T.InterleavedBuffer(array, size + padding),
              size,
              padding,
              normalized,
            )
          : new T.BufferAttribute(array, size, normalized);
        const { load } = await exportValid(new T.Points(numbered(3).setAttribute(name, attribute)));
        const { attributes } = (await load()).scene.children[0].geometry;
        const read = (from) =>
          [0, 1, 2].flatMap((i) => [0, 1, 2].slice(0, size).map((c) => from.getComponent(i, c)));
        assertNear(read(attributes[name] ?? attributes._heat), read(attribute), 1e-7);
      },
    );
    return fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('keeps quantized positions, and pads their stride', async () => {
    const position = new T.BufferAttribute(
      new Int16Array([-5, 0, 1, 7, 2, 1, 0, 32767, 1]),
      3,
      true,
    );
    const { json } = await exportValid(
      new T.Mesh(new T.BufferGeometry().setAttribute('position', position)),
    );
    assert.deepEqual(
      [json.accessors[0].min, json.accessors[0].max],
      [
        [-5, 0, 1],
        [7, 32767, 1],
      ],
    );
    assert.equal(json.bufferViews[0].byteStride, 8);
    assert.deepEqual(json.extensionsRequired, ['KHR_mesh_quantization']);
  });

  it('mends what glTF forbids, in a copy', async () => {
    const geometry = numbered(3)
      .setAttribute('normal', floats([0, 0, 2, 0, 0, 0, NaN, 3, 0], 3))
      .setAttribute('tangent', floats([2, 0, 0, 1, 0, 0, 1, 0, 0], 3))
      .setAttribute(
        'color',
        new T.Float16BufferAttribute([2, 0.5, 0, 0, 0, 0, 1, 1, 1].map(T.DataUtils.toHalfFloat), 3),
      );
    const map = dataTexture([1, 2, 3, 4], 1, { channel: 1, colorSpace: T.SRGBColorSpace });
    const { json, values, warnings } = await exportValid(
      named(new T.Mesh(geometry, material('m', { map, vertexColors: true })), 'odd'),
    );
    const { NORMAL, TANGENT, COLOR_0, TEXCOORD_1 } = json.meshes[0].primitives[0].attributes;
    assert.deepEqual(values(NORMAL), [0, 0, 1, 1, 0, 0, 0, 1, 0]);
    assert.deepEqual(values(TANGENT).slice(0, 4), [1, 0, 0, 1]);
    assert.deepEqual(values(COLOR_0).slice(0, 3), [1, 0.5, 0]);
    assert.deepEqual(values(TEXCOORD_1), [0, 0, 0, 0, 0, 0]);
    assert.equal(geometry.attributes.normal.getZ(0), 2);
    assert.match(
      warnings.join('\n'),
      /"odd" has a NORMAL that is not finite at vertex 2.*\n.*"odd" has its vertex colors limited/,
    );
  });

  it('widens indices where 65,535 would restart the primitive', async () => {
    const geometry = numbered(65536).setIndex(new T.Uint16BufferAttribute([0, 1, 65535], 1));
    const { json } = await exportValid(new T.Mesh(geometry));
    assert.equal(json.accessors[json.meshes[0].primitives[0].indices].componentType, 5125);
  });

  it('writes each kind of primitive, wireframes as edges, and flat shading as no normals', async () => {
    const geometry = numbered(3);
    geometry.computeVertexNormals();
    const objects = [T.Points, T.LineSegments, T.LineLoop, T.Line].map(
      (Type) => new Type(geometry),
    );
    objects.push(
      new T.Mesh(geometry, material('', { wireframe: true })),
      new T.Mesh(geometry, material('', { flatShading: true })),
    );
    const { json, values } = await exportValid(objects);
    const primitives = json.meshes.map(({ primitives }) => primitives[0]);
    assert.deepEqual(
      primitives.map(({ mode }) => mode),
      [0, 1, 2, 3, 1, 4],
    );
    assert.deepEqual(values(primitives[4].indices), [0, 1, 1, 2, 2, 0]);
    assert.deepEqual(Object.keys(primitives[5].attributes), ['POSITION']);
  });

  it("writes morph targets as offsets, with their names and each object's weights", async () => {
    const geometry = numbered(3);
    geometry.morphAttributes.position = [named(floats([0, 0, 1, 1, 1, 2, 2, 0, 3], 3), 'rise')];
    const shared = material('');
    const meshes = [0.25, 0.75, 0.25].map((weight) =>
      Object.assign(new T.Mesh(geometry, shared), { morphTargetInfluences: [weight] }),
    );
    const { json, values } = await exportValid(meshes);
    assert.deepEqual(
      values(json.meshes[0].primitives[0].targets[0].POSITION),
      [0, 0, 1, 0, 0, 2, 0, 0, 3],
    );
    assert.deepEqual(
      json.nodes.map(({ mesh }) => json.meshes[mesh].weights),
      [[0.25], [0.75], [0.25]],
    );
    assert.deepEqual(
      json.meshes.map(({ extras }) => extras.targetNames),
      [['rise'], ['rise']],
    );
  });

  it('writes the instances in use, with colours, own attributes and zero scales', async () => {
    const geometry = numbered(3).setAttribute(
      '_ID',
      new T.InstancedBufferAttribute(new Float32Array([7, 8, 9]), 1),
    );
    const mesh = new T.InstancedMesh(geometry, material(''), 3);
    const matrices = [
      new T.Matrix4()
        .makeRotationY(1)
        .scale(new T.Vector3(1, -2, 3))
        .setPosition(4, 5, 6),
      new T.Matrix4().makeScale(0, 0, 0),
    ];
    matrices.forEach((matrix, i) =>
      mesh.setMatrixAt(i, matrix).setColorAt(i, new T.Color(i, 0.5, 0)),
    );
    mesh.count = 2;
    const { load, warnings } = await exportValid(mesh);
    const [copy] = (await load()).scene.children;
    assertNear(
      [...copy.instanceMatrix.array],
      matrices.map(({ elements }) => [...elements]),
    );
    assert.deepEqual([...copy.instanceColor.array], [0, 0.5, 0, 1, 0.5, 0]);
    assert.deepEqual([...copy.geometry.attributes._ID.array], [7, 8]);
    assert.deepEqual(warnings, []);
  });

  it('refuses broken geometry by name', async () => {
    await assert.rejects(exportValid(named(new T.Mesh(numbered(3).setIndex([0, 1, 9])), 'far')), {
      code: 'GLTF_INDEX',
      message: /Mesh "far" has an index of 9, but 3 vertices/,
    });
    const geometry = numbered(3);
    geometry.attributes.position.setY(1, NaN);
    await assert.rejects(
      exportValid(named(new T.Mesh(geometry), 'nan')),
      /"nan" has a POSITION that is not finite at vertex 1/,
    );
  });
});
