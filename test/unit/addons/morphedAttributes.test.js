import { computeMorphedAttributes as expected } from 'three/addons/utils/BufferGeometryUtils.js';
import { computeMorphedAttributes } from 'trefoil3d/addons/utils/BufferGeometryUtils.js';
import { assertClose, ours, three } from '../core/compare.js';

function build(T, isRelative, isSkinned) {
  const geometry = new T.PlaneGeometry();
  const bent = new T.PlaneGeometry(2, 3).rotateX(1).attributes;
  geometry.morphAttributes = { position: [bent.position], normal: [bent.normal] };
  geometry.morphTargetsRelative = isRelative;
  const repeat = (item) => new T.Float32BufferAttribute(Array(4).fill(item).flat(), 4);
  geometry.setAttribute('skinIndex', repeat([0, 0, 0, 0]));
  geometry.setAttribute('skinWeight', repeat([1, 0, 0, 0]));
  const mesh = new (isSkinned ? T.SkinnedMesh : T.Mesh)(geometry);
  mesh.morphTargetInfluences[0] = 0.25;
  const bone = new T.Bone();
  mesh.add(bone).bind?.(new T.Skeleton([bone]));
  bone.translateX(5).rotateY(Math.PI / 2);
  mesh.updateMatrixWorld();
  return mesh;
}

describe('computeMorphedAttributes', () => {
  it('moves vertices as three.js does', () => {
    for (const isRelative of [false, true]) {
      for (const isSkinned of [false, true]) {
        const actual = computeMorphedAttributes(build(ours, isRelative, isSkinned));
        const wanted = expected(build(three, isRelative, isSkinned));
        for (const key of Object.keys(wanted).slice(0, isSkinned ? 3 : 4))
          assertClose([...actual[key].array], [...wanted[key].array]);
      }
    }
  });

  it('turns normals with a bone, without moving them', () => {
    const mesh = build(ours, false, true);
    mesh.morphTargetInfluences[0] = 0;
    const { array } = computeMorphedAttributes(mesh).morphedNormalAttribute;
    assertClose([...array.subarray(0, 3)], [1, 0, 0]);
  });
});
