import { onEachBackend } from '../fixtures/onEachBackend.js';

describe('attributes', () => {
  onEachBackend('are read in every type, size and layout', async (kit) => {
    const { THREE, TSL, quad, values, assert } = kit;
    const geometry = new THREE.PlaneGeometry(2, 2);
    const mesh = quad(TSL.vec4(0), {}, geometry);
    const materials = {};
    const check = async (attribute, wanted, type, label) => {
      geometry.setAttribute('given', attribute);
      mesh.material = materials[type] ??= quad(
        TSL.varying(TSL.vec4(TSL.attribute('given', type))),
      ).material;
      assert.near(await values(mesh), wanted, 0.005, label);
    };
    const types = [
      Int8Array,
      Uint8Array,
      Int16Array,
      Uint16Array,
      Int32Array,
      Uint32Array,
      Float32Array,
      Float64Array,
    ];
    for (const Type of types) {
      const isFloat = Type.name[0] === 'F';
      const isSigned = Type.name[0] !== 'U';
      const largest = 2 ** (Type.BYTES_PER_ELEMENT * 8 - isSigned) - 1;
      for (const size of [1, 2, 3, 4]) {
        for (const normalized of isFloat ? [false] : [false, true]) {
          const wanted = (normalized ? [1, 0.2, 0.4, 0.6] : [100, 2, 3, 4]).slice(0, size);
          if (isSigned) wanted[0] *= -1;
          const row = wanted.map((value) => (normalized ? Math.round(value * largest) : value));
          const type = size === 1 ? 'float' : `vec${size}`;
          const label = `${Type.name} x ${size}${normalized ? ', normalized' : ''}`;
          const fourOf = (numbers) => new Type(Array(4).fill(numbers).flat());
          const attribute = new THREE.BufferAttribute(fourOf(row), size, normalized);
          await check(attribute, wanted, type, label);
          if (size < 3) continue;
          const buffer = new THREE.InterleavedBuffer(fourOf([9, ...row]), size + 1);
          const view = new THREE.InterleavedBufferAttribute(buffer, size, 1, normalized);
          await check(view, wanted, type, `${label}, interleaved`);
        }
      }
    }
    const halves = Array(4).fill([0x3800, 0xc000, 0x3c00]).flat();
    await check(new THREE.Float16BufferAttribute(halves, 3), [0.5, -2, 1], 'vec3', 'half floats');
    await check(new THREE.Int16BufferAttribute(Array(8).fill(-7), 2), [-7, -7], 'ivec2', 'ivec2');
    await check(new THREE.Uint8BufferAttribute(Array(4).fill(200), 1), [200], 'uint', 'uint');
    const wide = new THREE.InterleavedBuffer(new Float32Array(4 * 600).fill(5), 600);
    await check(new THREE.InterleavedBufferAttribute(wide, 1, 599), [5], 'float', 'a wide stride');
  });

  onEachBackend('step once for so many instances', async (kit) => {
    const { THREE, TSL, quad, values, red, assert } = kit;
    const geometry = new THREE.InstancedBufferGeometry().copy(new THREE.PlaneGeometry(0.5, 2));
    geometry.instanceCount = Infinity;
    geometry.setAttribute(
      'slow',
      new THREE.InstancedBufferAttribute(new Float32Array([10, 20]), 1, false, 2),
    );
    const rows = new THREE.InstancedInterleavedBuffer(
      new Float32Array([-0.75, 1, -0.25, 2, 0.25, 3, 0.75, 4]),
      2,
    );
    geometry.setAttribute('x', new THREE.InterleavedBufferAttribute(rows, 1, 0));
    geometry.setAttribute('fast', new THREE.InterleavedBufferAttribute(rows, 1, 1));
    const [slow, x, fast] = ['slow', 'x', 'fast'].map((name) => TSL.attribute(name, 'float'));
    const positionNode = TSL.positionLocal.add(TSL.vec3(x, 0, 0));
    const mesh = quad(TSL.vec4(slow.add(fast)), { positionNode }, geometry);
    assert.near(red(await values(mesh, 4)), [11, 12, 23, 24], 1e-3);
  });

  onEachBackend('upload only their update ranges', async (kit) => {
    const { THREE, TSL, quad, values, red, assert } = kit;
    for (const Type of [Float32Array, Uint8Array]) {
      const geometry = new THREE.InstancedBufferGeometry().copy(new THREE.PlaneGeometry(2 / 3, 2));
      const shades = new THREE.InstancedBufferAttribute(new Type([1, 2, 3]), 1);
      let uploads = 0;
      geometry.setAttribute(
        'shade',
        shades.onUpload(() => uploads++),
      ).instanceCount = 3;
      const positionNode = TSL.positionLocal.add(
        TSL.vec3(TSL.float(TSL.instanceIndex).sub(1).div(1.5), 0, 0),
      );
      const mesh = quad(TSL.vec4(TSL.attribute('shade', 'float')), { positionNode }, geometry);
      await values(mesh, 3);
      shades.array.set([7, 8, 9]);
      shades.addUpdateRange(1, 1);
      shades.needsUpdate = true;
      assert.near(red(await values(mesh, 3)), [1, 8, 3], 1e-3, Type.name);
      assert.equal([uploads, shades.updateRanges.length], [2, 0]);
    }
  });

  onEachBackend('are indexed by bytes, shorts and words, up to the largest', (kit) => {
    const { THREE, add, draw, assert } = kit;
    const mesh = add(undefined, new THREE.MeshBasicMaterial());
    for (const [Type, last] of [
      [Uint8Array, 2],
      [Uint8Array, 255],
      [Uint16Array, 2],
      [Uint16Array, 65535],
      [Uint32Array, 70000],
    ]) {
      const corners = new Float32Array(last * 3 + 3);
      corners.set([-1, -1, 0, 3, -1, 0]);
      corners.set([-1, 3, 0], last * 3);
      mesh.geometry = new THREE.BufferGeometry()
        .setAttribute('position', new THREE.BufferAttribute(corners, 3))
        .setIndex(new THREE.BufferAttribute(new Type([0, 1, last]), 1));
      assert.equal(draw().coverage(), 1, `${Type.name} with ${last}`);
    }
  });

  onEachBackend('take their counts from an indirect buffer', ({ THREE, add, draw, assert }) => {
    const counts = new THREE.IndirectStorageBufferAttribute(new Uint32Array([6, 1, 6, 0, 0]), 5);
    add(new THREE.PlaneGeometry(2, 2, 4, 1).setIndirect(counts), new THREE.MeshBasicMaterial());
    const picture = draw();
    assert.equal([picture.coverage(), picture.at(-0.25, 0)[0]], [0.25, 255]);
    counts.array[0] = 18;
    counts.needsUpdate = true;
    assert.equal(draw().coverage(), 0.75);
  });

  onEachBackend('feed many different draws alike in every frame', (kit) => {
    const { THREE, add, draw, assert } = kit;
    const meshes = Array.from({ length: 256 }, (_, i) =>
      add(
        new THREE.PlaneGeometry(1 / 8, 1 / 8),
        new THREE.MeshBasicMaterial({ color: i << 16 }),
        ((i % 16) - 7.5) / 8,
        (7.5 - (i >> 4)) / 8,
      ),
    );
    const wanted = meshes.map((_, i) => i);
    const check = (label) => {
      for (let frame = 0; frame < 3; frame++) {
        const picture = draw();
        assert.near(
          wanted.map((_, i) => picture.pixel((i % 16) * 2, (i >> 4) * 2)[0]),
          wanted,
          1,
          label,
        );
      }
    };
    check('at first');
    meshes[9].material.color.set((wanted[9] = 200) << 16);
    meshes[40].geometry.dispose();
    check('after edits');
    meshes[20].visible = false;
    wanted[20] = 0;
    check('with one hidden');
  });

  onEachBackend('number the draws of an indirect list', async (kit) => {
    const { THREE, TSL, quad, values, red, assert } = kit;
    const thirds = [12, 0, 6].flatMap((first) => [6, 1, first, 0, 0]);
    const counts = new THREE.IndirectStorageBufferAttribute(new Uint32Array(thirds), 5);
    const node = TSL.vec4(TSL.varying(TSL.float(TSL.drawIndex)).add(1));
    const listed = quad(
      node,
      {},
      new THREE.PlaneGeometry(2, 2, 3, 1).setIndirect(counts, [0, 20, 40]),
    );
    assert.near(red(await values(listed, 3)), [2, 3, 1], 1e-4);
    const plain = new THREE.Mesh(new THREE.PlaneGeometry(0.5, 2), listed.material);
    plain.renderOrder = 1;
    assert.near(red(await values([listed, plain], 3)), [2, 1, 1], 1e-4, 'a plain draw after them');
  });
});
