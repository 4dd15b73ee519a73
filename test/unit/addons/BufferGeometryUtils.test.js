import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as THREE from 'three';
import * as TheirMikk from 'three/addons/libs/mikktspace.module.js';
import * as TheirUtils from 'three/addons/utils/BufferGeometryUtils.js';
import * as Ours from 'trefoil3d';
import * as Mikk from 'trefoil3d/addons/libs/mikktspace.module.js';
import { wasmBase64 } from 'trefoil3d/addons/libs/mikktspace.wasm.js';
import * as Utils from 'trefoil3d/addons/utils/BufferGeometryUtils.js';

const rounded = ({ array }) => Array.from(array, (value) => Math.round(value * 1e4) / 1e4 + 0);

const summary = ({ index, groups, attributes, morphAttributes }) => ({
  index: index && [...index.array],
  groups: groups.map((group) => ({ ...group })),
  attributes: Object.fromEntries(Object.entries(attributes).map(([name, a]) => [name, rounded(a)])),
  morphs: morphAttributes.position?.map(rounded),
});

function agree(program) {
  assert.deepEqual(
    summary(program(Ours, Utils, Mikk)),
    summary(program(THREE, TheirUtils, TheirMikk)),
  );
}

function logged(action) {
  const { error } = console;
  let message;
  console.error = (text) => (message = text);
  try {
    assert.equal(action(), null);
  } finally {
    console.error = error;
  }
  return message;
}

// Few distinct values, so that many vertices coincide.
const soup = fc.array(fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 9, maxLength: 9 }), {
  minLength: 1,
  maxLength: 12,
});

function fromSoup(T, triangles) {
  const geometry = new T.BufferGeometry();
  geometry.setAttribute('position', new T.Float32BufferAttribute(triangles.flat(), 3));
  geometry.morphAttributes.position = [
    new T.Float32BufferAttribute(triangles.flat().map(Math.abs), 3),
  ];
  return geometry;
}

describe('BufferGeometryUtils', () => {
  it('merges indexed and loose geometries, with groups and morph targets, as three.js does', () => {
    const property = fc.property(
      fc.array(soup, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      fc.boolean(),
      (soups, indexed, groups) =>
        agree((T, U) => {
          const parts = soups.map((triangles) => fromSoup(T, triangles));
          return U.mergeGeometries(
            indexed ? parts.map((part) => U.mergeVertices(part)) : parts,
            groups,
          );
        }),
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('widens the index when the merged geometry needs it', () => {
    const part = new Ours.PlaneGeometry(1, 1, 200, 200);
    assert.equal(Utils.mergeGeometries([part, part]).index.array.at(-2), 2 * 201 ** 2 - 1);
  });

  it('names the geometry and the attribute that prevent a merge', () => {
    const plane = new Ours.PlaneGeometry();
    assert.match(
      logged(() => Utils.mergeGeometries([plane, plane.toNonIndexed()])),
      /geometry 1 lacks an index/,
    );
    assert.match(
      logged(() => Utils.mergeGeometries([plane.clone().deleteAttribute('uv'), plane])),
      /geometry 1 has attribute "uv"/,
    );
    assert.match(
      logged(() => Utils.mergeAttributes([plane.attributes.uv, plane.attributes.normal])),
      /attribute 1 is 3 ×/,
    );
    assert.match(
      logged(() => Utils.interleaveAttributes([plane.attributes.uv, plane.index])),
      /attribute 1 differs/,
    );
  });

  it('keeps normalized and half-float values through merging and welding', () => {
    const halves = new Ours.Float16BufferAttribute(
      [0, 0, 0].map(() => Ours.DataUtils.toHalfFloat(1.5)),
      1,
    );
    const bytes = new Ours.BufferAttribute(new Int8Array([-128, 5, 5]), 1, true);
    const geometry = new Ours.BufferGeometry().setAttribute('a', halves).setAttribute('b', bytes);
    const { attributes, index } = Utils.mergeVertices(Utils.mergeGeometries([geometry, geometry]));
    assert.deepEqual([...index.array], [0, 1, 1, 0, 1, 1]);
    assert.deepEqual(
      [attributes.a.getX(1), [...attributes.b.array], attributes.b.normalized],
      [1.5, [-128, 5], true],
    );
  });

  it('keeps apart vertices that differ only in a morph target', () => {
    const geometry = fromSoup(Ours, [Array(9).fill(0)]);
    geometry.morphAttributes.position[0].setX(2, 1);
    assert.deepEqual([...Utils.mergeVertices(geometry).index.array], [0, 0, 1]);
  });

  it('gathers groups by material as three.js does', () => {
    const materials = fc.array(fc.nat(2), { minLength: 6, maxLength: 6 });
    const property = fc.property(materials, fc.boolean(), (indices, indexed) =>
      agree((T, U) => {
        const box = indexed ? new T.BoxGeometry() : new T.BoxGeometry().toNonIndexed();
        box.groups.forEach((group, i) => (group.materialIndex = indices[i]));
        return U.mergeGroups(box);
      }),
    );
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('unrolls strips and fans as three.js does', () => {
    for (const mode of [Ours.TriangleStripDrawMode, Ours.TriangleFanDrawMode]) {
      agree((T, U) => U.toTrianglesDrawMode(new T.BoxGeometry(), mode));
      agree((T, U) => U.toTrianglesDrawMode(new T.BoxGeometry().toNonIndexed(), mode));
    }
  });

  it('interleaves and separates attributes without loss', () => {
    const geometry = new Ours.BoxGeometry();
    const before = summary(geometry);
    const [position, uv] = Utils.interleaveAttributes([
      geometry.attributes.position,
      geometry.attributes.uv,
    ]);
    assert.deepEqual([uv.offset, uv.data.stride, uv.data === position.data], [3, 5, true]);
    geometry.setAttribute('position', position).setAttribute('uv', uv);
    assert.equal(Utils.estimateBytesUsed(geometry), 24 * 8 * 4 + 36 * 2);
    assert.deepEqual(summary(Utils.mergeGeometries([geometry])).attributes, before.attributes);
    Utils.deinterleaveGeometry(geometry);
    assert.deepEqual(summary(geometry), before);
  });

  it('creases normals as three.js does, at any scale', () => {
    const cylinder = (T) => new T.CylinderGeometry(1.003, 1.507, 2.011, 12);
    agree((T, U) => U.toCreasedNormals(cylinder(T), 0.7));
    const [large, tiny] = [1, 2 ** -12].map((s) =>
      Utils.toCreasedNormals(cylinder(Ours).scale(s, s, s), 0.7),
    );
    assert.deepEqual(rounded(tiny.attributes.normal), rounded(large.attributes.normal));
  });

  it("computes three.js's MikkTSpace tangents, also after the module is disposed", async () => {
    await Promise.all([TheirMikk.ready, Mikk.ready]);
    for (const negate of [true, false]) {
      agree((T, U, M) => U.computeMikkTSpaceTangents(new T.TorusGeometry(1, 0.4, 5, 7), M, negate));
      Mikk.dispose();
    }
  });

  it('refuses tangents without UVs, the module or whole triangles', () => {
    const plane = new Ours.PlaneGeometry();
    assert.throws(() => Utils.computeMikkTSpaceTangents(plane), { code: 'MIKKTSPACE_MODULE' });
    assert.throws(() => Utils.computeMikkTSpaceTangents(plane.setIndex(null), Mikk), {
      code: 'MIKKTSPACE_INPUT',
    });
    assert.throws(
      () => Utils.computeMikkTSpaceTangents(plane.deleteAttribute('uv'), Mikk),
      /no "uv"/,
    );
  });

  it('embeds the WebAssembly of the installed mikktspace package', () => {
    const path = createRequire(import.meta.url).resolve(
      'mikktspace/dist/module/mikktspace_module_bg.wasm',
    );
    assert.ok(readFileSync(path, 'base64') === wasmBase64(), 'run utils/build/embedMikkTSpace.js');
  });
});
