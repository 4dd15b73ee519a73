import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BoxGeometry, Camera, Group, Mesh, MeshBasicMaterial, PointLight, Scene } from 'trefoil3d';
import { RenderStore } from '../../../src/renderers/RenderStore.js';

const geometry = new BoxGeometry();
const material = new MeshBasicMaterial();
const camera = new Camera();
const isBelow = (object, top) => object === top || (object.parent && isBelow(object.parent, top));
const ids = (objects) => objects.map(({ id }) => id);

const EDITS = {
  adopt: (a, b) => isBelow(b, a) || b.add(a),
  putInScene: (a, b, scene) => scene.add(a),
  remove: (a) => a.removeFromParent(),
  empty: (a) => a.clear(),
  reverse: (a) => a.parent?.children.reverse(),
  move: (a) => a.translateX(1).rotateZ(0.5),
  hide: (a) => (a.visible = !a.visible),
};
const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(11), fc.nat(11));

/** Updates the index as a render does, and returns the lights that it found. */
function walk(index, scene) {
  index.update(scene, camera);
  return index.lights;
}

describe('a scene index', () => {
  it('follows any edits of the tree', () => {
    const property = fc.property(fc.array(fc.array(edit), { minLength: 8 }), (frames) => {
      const scene = new Scene();
      const objects = Array.from({ length: 12 }, (_, i) =>
        i < 8 ? new Mesh(geometry, material) : i < 10 ? new Group() : new PointLight(),
      );
      scene.add(...objects.toReversed());
      const index = new RenderStore(null).getIndex(scene);
      for (const edits of frames) {
        for (const [name, a, b] of edits) EDITS[name](objects[a], objects[b], scene);
        const lights = walk(index, scene);

        const [all, shown] = [[], []];
        scene.traverse((object) => all.push(object));
        scene.traverseVisible((object) => shown.push(object));
        const found = all.map(({ matrixWorld }) => matrixWorld.toArray());
        for (const [i, object] of all.entries()) {
          const world = object.matrix
            .clone()
            .compose(object.position, object.quaternion, object.scale);
          if (object.parent) world.premultiply(object.parent.matrixWorld);
          assert.ok(world.elements.every((value, k) => Math.abs(value - found[i][k]) < 1e-9));
        }

        const { drawables, records } = index.mirror;
        const expected = objects.filter((object) => shown.includes(object));
        assert.deepEqual(
          ids(drawables.filter(({ layers }) => layers !== 0)),
          ids(expected.filter(({ isMesh }) => isMesh)),
        );
        assert.deepEqual(new Set(lights), new Set(expected.filter(({ isLight }) => isLight)));
        assert.equal(records.size, all.length);
        index.number();
        assert.deepEqual(
          all.map((object) => records.get(object).order),
          [...all.keys()],
        );
      }
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });

  it('walks a chain of 20,000 meshes that were leaves a frame before', () => {
    const meshes = Array.from({ length: 20_000 }, () => new Mesh(geometry, material).translateX(1));
    const scene = new Scene();
    for (const mesh of meshes) scene.add(mesh);
    const index = new RenderStore(null).getIndex(scene);
    walk(index, scene);
    for (let i = meshes.length - 1; i > 0; i--) meshes[i - 1].add(meshes[i]);
    walk(index, scene);
    assert.equal(meshes.at(-1).matrixWorld.elements[12], 20_000);
  });
});
