import assert from 'node:assert/strict';
import { Bone, Group, Skeleton, SkinnedMesh } from 'trefoil3d';
import { clone } from 'trefoil3d/addons/utils/SkeletonUtils.js';

describe('SkeletonUtils.clone', () => {
  const [hip, knee, outsider] = [new Bone(), new Bone(), new Bone()];
  const mesh = new SkinnedMesh();
  const rig = new Group().add(mesh, hip.add(knee));
  mesh.position.x = knee.position.y = 2;
  rig.updateMatrixWorld();
  mesh.bind(new Skeleton([knee, hip, outsider]));

  it('binds the copy to its own bones, and to the same bones outside the hierarchy', () => {
    const [twin, twinHip] = clone(rig).children;
    const expected = [twinHip.children[0], twinHip, outsider];
    assert.ok(twin.skeleton.bones.every((bone, i) => bone === expected[i]));
    assert.ok(twinHip !== hip && mesh.skeleton.bones[0] === knee);
  });

  it('keeps the bind pose and shares the geometry', () => {
    const [twin] = clone(rig).children;
    assert.equal(twin.skeleton.boneInverses[0].elements[13], -2);
    assert.equal(twin.bindMatrix.elements[12], 2);
    assert.equal(twin.geometry, mesh.geometry);
  });
});
