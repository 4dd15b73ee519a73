import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Raycaster, Sprite } from 'trefoil3d';
import { agreeOn, real, triple } from '../core/compare.js';

const ball = (T) => new T.SphereGeometry(1, 7, 5);
const OBJECTS = {
  mesh: (T, side) => new T.Mesh(ball(T), new T.MeshBasicMaterial({ side })),
  'mesh without an index, cut to a range'(T, side) {
    const geometry = ball(T).toNonIndexed();
    geometry.setDrawRange(12, 120);
    return new T.Mesh(geometry, new T.MeshBasicMaterial({ side }));
  },
  'mesh with groups': (T) =>
    new T.Mesh(
      new T.BoxGeometry(2, 2, 2),
      [0, 1, 2, 2, 1, 0].map((side) => new T.MeshBasicMaterial({ side })),
    ),
  'morphed mesh'(T, variant) {
    const geometry = Object.assign(ball(T), { morphTargetsRelative: variant === 1 });
    geometry.morphAttributes.position = [ball(T).scale(2, 0.5, 1).attributes.position];
    return Object.assign(new T.Mesh(geometry), { morphTargetInfluences: [0.6] });
  },
  'skinned mesh'(T, variant) {
    const geometry = ball(T);
    const each = (item) => Array(geometry.attributes.position.count).fill(item).flat();
    geometry.setAttribute('skinIndex', new T.Uint16BufferAttribute(each([0, 1, 0, 0]), 4));
    geometry.setAttribute('skinWeight', new T.Float32BufferAttribute(each([1, 3, 0, 0]), 4));
    const bones = [new T.Bone(), new T.Bone().translateY(1)];
    const mesh = new T.SkinnedMesh(geometry).add(bones[0].add(bones[1]));
    mesh.normalizeSkinWeights();
    mesh.bind(new T.Skeleton(bones));
    mesh.bindMode = variant ? T.AttachedBindMode : T.DetachedBindMode;
    bones[1].rotateZ(0.5);
    return mesh;
  },
  'instanced mesh'(T) {
    const mesh = new T.InstancedMesh(ball(T), new T.MeshBasicMaterial(), 3);
    for (let i = 0; i < 3; i++)
      mesh.setMatrixAt(i, new T.Matrix4().makeRotationY(i).setPosition(i - 1, 0, i / 3));
    return mesh;
  },
  line: (T, variant) => new [T.Line, T.LineSegments, T.LineLoop][variant](ball(T).toNonIndexed()),
  points: (T) => new T.Points(ball(T)),
  sprite(T, variant) {
    const sprite = new T.Sprite(
      new T.SpriteMaterial({ rotation: variant, sizeAttenuation: variant !== 1 }),
    );
    sprite.center.set(0.4, 0.6);
    return sprite;
  },
  LOD: (T) =>
    new T.LOD().addLevel(new T.Mesh(ball(T)), 0).addLevel(new T.Mesh(new T.BoxGeometry()), 6),
};

describe('raycasting', () => {
  for (const [name, make] of Object.entries(OBJECTS)) {
    it(`hits a ${name} as in three.js`, () => {
      let total = 0;
      const inputs = [
        fc.nat(2),
        fc.boolean(),
        triple(-0.5, 0.5),
        triple(-3, 3),
        triple(0.6, 2),
        triple(-0.3, 0.3),
        real(5, 12),
      ];
      agreeOn(
        inputs,
        (T, variant, isFlat, position, angles, scale, aim, far) => {
          const object = make(T, variant);
          object.position.fromArray(position);
          object.rotation.set(...angles);
          object.scale.fromArray(scale);
          object.updateMatrixWorld();
          const camera = isFlat
            ? new T.OrthographicCamera(-3, 3, 3, -3)
            : new T.PerspectiveCamera();
          camera.translateZ(6).updateMatrixWorld();
          const raycaster = Object.assign(new T.Raycaster(), { near: 4.5, far });
          raycaster.params.Line.threshold = raycaster.params.Points.threshold = 0.3;
          raycaster.setFromCamera(new T.Vector2(aim[0] + 0.0123, aim[1] + 0.00456), camera);
          const hits = raycaster
            .intersectObject(object)
            .map((hit) => ({ ...hit, object: hit.object.type }));
          total += hits.length;
          // Segments and points that meet are hit at the same distance, in any order.
          return hits.sort((a, b) => a.index - b.index || 0);
        },
        { tolerance: 1e-5 },
      );
      assert.ok(total > 40, `only ${total} hits were compared`);
    });
  }

  it('says that sprites need a camera', () => {
    assert.throws(() => new Raycaster().intersectObject(new Sprite()), { code: 'RAYCAST_CAMERA' });
  });
});

describe('objects', () => {
  it('choose levels of detail as in three.js, with hysteresis', () => {
    agreeOn([fc.array(real(0, 30))], (T, distances) => {
      const lod = new T.LOD()
        .addLevel(new T.Group(), 20, 0.2)
        .addLevel(new T.Group())
        .addLevel(new T.Group(), 10, 0.3)
        .clone();
      return distances.map((distance) => {
        const camera = new T.PerspectiveCamera().translateZ(distance);
        camera.updateMatrixWorld();
        lod.update(camera);
        return [lod.getCurrentLevel(), lod.levels.map(({ object }) => object.visible)];
      });
    });
  });

  it('compute bounds, bone matrices and line distances as in three.js', () => {
    agreeOn(
      [fc.nat(1)],
      (T, variant) => {
        const meshes = [OBJECTS['skinned mesh'](T, variant), OBJECTS['instanced mesh'](T)];
        for (const mesh of meshes) {
          mesh.translateX(2).updateMatrixWorld();
          mesh.computeBoundingBox();
          mesh.computeBoundingSphere();
        }
        const { skeleton } = meshes[0];
        skeleton.update();
        skeleton.pose();
        const { lineDistance } = OBJECTS.line(T, variant).computeLineDistances().geometry
          .attributes;
        return [
          meshes.map((mesh) => [mesh.boundingBox, mesh.boundingSphere]),
          skeleton.boneMatrices,
          skeleton.bones.map((bone) => bone.position),
          lineDistance.array,
        ];
      },
      { numRuns: 6, tolerance: 1e-5 },
    );
  });
});
