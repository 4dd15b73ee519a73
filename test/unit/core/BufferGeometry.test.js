import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  BufferAttribute,
  BufferGeometry,
  Float16BufferAttribute,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'trefoil3d';
import { agreeOn, real, triple } from './compare.js';

const arrayClass = fc.constantFrom(
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
);
const values = (length, max = 1) =>
  fc.array(real(-max, max), { minLength: length, maxLength: length });
const items = (attribute) =>
  Array.from({ length: attribute.count }, (_, i) =>
    Array.from({ length: attribute.itemSize }, (_, c) => attribute.getComponent(i, c)),
  );
const transform = (T, angles, scale) =>
  new T.Matrix4()
    .makeRotationFromEuler(new T.Euler(...angles))
    .scale(new T.Vector3(...scale))
    .setPosition(...angles);

describe('attributes', () => {
  it('encode and decode as in three.js, plain or interleaved', () => {
    agreeOn(
      [arrayClass, fc.boolean(), fc.boolean(), values(8)],
      (T, Values, normalized, interleaved, input) => {
        const v = input.map(
          (x) => (Values.name[0] === 'U' ? Math.abs(x) : x) * (normalized ? 1 : 100),
        );
        const attribute = interleaved
          ? new T.InterleavedBufferAttribute(
              new T.InterleavedBuffer(new Values(18), 6),
              4,
              1,
              normalized,
            )
          : new T.BufferAttribute(new Values(12), 4, normalized);
        attribute
          .setXYZW(0, ...v)
          .setXY(1, v[4], v[5])
          .setZ(1, v[6])
          .setW(2, v[7])
          .setComponent(2, 0, v[0]);
        return [
          attribute.array,
          items(attribute),
          attribute.getW(2),
          items(attribute.clone(interleaved ? {} : undefined)),
        ];
      },
      { numRuns: 300, tolerance: 1e-12 },
    );
  });

  it('hold half floats as in three.js', () => {
    agreeOn([values(4, 60000)], (T, v) => {
      const attribute = new T.Float16BufferAttribute(new Uint16Array(4), 4).setXYZW(0, ...v);
      return [
        attribute.array,
        attribute.getX(0),
        attribute.getY(0),
        attribute.getZ(0),
        attribute.getW(0),
      ];
    });
  });

  it('transform as in three.js', () => {
    agreeOn([values(12, 5), triple(-3, 3), triple(0.2, 2)], (T, v, angles, scale) => {
      const matrix = transform(T, angles, scale);
      const small = new T.Matrix3().setFromMatrix4(matrix);
      const make = (size) => new T.Float32BufferAttribute(v, size);
      return [
        make(3).applyMatrix4(matrix),
        make(4).transformDirection(matrix),
        make(3).applyNormalMatrix(small),
        make(3).applyMatrix3(small),
        make(2).applyMatrix3(small),
        make(3).copyAt(0, make(3), 2),
      ].map(items);
    });
  });

  it('refuse a plain array by saying what to use', () => {
    assert.throws(() => new BufferAttribute([1, 2, 3], 3), /Float32BufferAttribute/);
  });
});

describe('BufferGeometry', () => {
  it('computes bounds, normals and tangents as three.js does', () => {
    const inputs = [values(36, 0.1), values(36), fc.boolean(), triple(-3, 3), triple(0.5, 2)];
    agreeOn(
      inputs,
      (T, jitter, morph, relative, angles, scale) => {
        const geometry = new T.PlaneGeometry(3, 2, 3, 2);
        jitter.forEach((shift, i) => (geometry.attributes.position.array[i] += shift));
        geometry.morphAttributes.position = [new T.Float32BufferAttribute(morph, 3)];
        geometry.morphTargetsRelative = relative;
        geometry.computeVertexNormals();
        geometry.computeTangents();
        geometry
          .applyMatrix4(transform(T, angles, scale))
          .center()
          .lookAt(new T.Vector3(1, 2, 3))
          .rotateY(angles[0]);
        geometry.computeBoundingSphere();
        const flat = geometry.toNonIndexed();
        flat.computeVertexNormals();
        const { boundingBox, boundingSphere, attributes } = geometry.clone();
        return [
          boundingBox,
          boundingSphere,
          Object.values(attributes).map(items),
          items(flat.attributes.normal),
          items(flat.morphAttributes.position[0]),
        ];
      },
      { tolerance: 1e-4 },
    );
  });

  it('chooses the width of an index as three.js does', () => {
    agreeOn(
      [fc.integer({ min: 65530, max: 65540 })],
      (T, top) => new T.BufferGeometry().setIndex([0, 1, top]).index.array.BYTES_PER_ELEMENT,
    );
  });

  it('keeps shared buffers shared and half floats readable in copies', () => {
    const buffer = new InterleavedBuffer(new Float32Array([1, 2, 3, 4, 5]), 5);
    const geometry = new BufferGeometry()
      .setIndex([0, 0, 0])
      .setAttribute('position', new InterleavedBufferAttribute(buffer, 3, 0))
      .setAttribute('uv', new InterleavedBufferAttribute(buffer, 2, 3))
      .setAttribute('heat', new Float16BufferAttribute(1, 1).setX(0, 0.5));
    const { position, uv } = geometry.clone().attributes;
    assert.ok(position.data === uv.data && position.array !== buffer.array);
    const flat = geometry.toNonIndexed().attributes;
    assert.deepEqual([flat.uv.getY(2), flat.heat.getX(2)], [5, 0.5]);
  });
});
