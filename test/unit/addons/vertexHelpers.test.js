import assert from 'node:assert/strict';
import * as THREE from 'three';
import { VertexNormalsHelper as TheirNormals } from 'three/addons/helpers/VertexNormalsHelper.js';
import { VertexTangentsHelper as TheirTangents } from 'three/addons/helpers/VertexTangentsHelper.js';
import * as Ours from 'trefoil3d';
import { VertexNormalsHelper } from 'trefoil3d/addons/helpers/VertexNormalsHelper.js';
import { VertexTangentsHelper } from 'trefoil3d/addons/helpers/VertexTangentsHelper.js';

function draw(T, Helper) {
  const mesh = new T.Mesh(new T.TorusGeometry(1, 0.3, 4, 5));
  mesh.geometry.computeTangents();
  const helper = new Helper(mesh, 0.5);
  mesh.position.set(1, 2, 3);
  mesh.rotation.set(0.3, 0.5, 0.7);
  mesh.scale.set(1, -2, 3);
  helper.update();
  return [helper.material.color.getHex(), ...helper.geometry.attributes.position.array];
}

for (const [Helper, Theirs] of [
  [VertexNormalsHelper, TheirNormals],
  [VertexTangentsHelper, TheirTangents],
]) {
  describe(Helper.name, () => {
    it("draws three.js's lines for a stretched and mirrored mesh", () => {
      const [actual, expected] = [draw(Ours, Helper), draw(THREE, Theirs)];
      assert.equal(actual.length, expected.length);
      actual.forEach((value, i) => assert.ok(Math.abs(value - expected[i]) < 1e-5, `value ${i}`));
    });

    it('says which attribute is missing', () => {
      const mesh = new Ours.Mesh(new Ours.BoxGeometry().deleteAttribute('normal'));
      assert.throws(() => new Helper(mesh), { code: 'HELPER_ATTRIBUTE' });
    });
  });
}
