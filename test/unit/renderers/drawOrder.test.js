import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as THREE from 'trefoil3d';
import { WEBGPU_RENDERER } from '../../../src/nodes/core/conventions.js';
import { DrawList, EVERYTHING } from '../../../src/renderers/draws/DrawList.js';
import { DrawSorter } from '../../../src/renderers/draws/DrawSorter.js';
import { RenderStore } from '../../../src/renderers/RenderStore.js';

const shapes = [new THREE.PlaneGeometry(2, 2), new THREE.BoxGeometry(2, 2, 2)];
const materials = [0, 1, 2].map(() => new THREE.MeshBasicMaterial());
const camera = new THREE.OrthographicCamera(-99, 99, 99, -99, 1, 65).translateZ(33);

/** The meshes, each given as its shape, material and place, in the order of their draws. */
function drawn(items) {
  const scene = new THREE.Scene();
  for (const [shape, material, ...place] of items) {
    scene.add(new THREE.Mesh(shapes[shape], materials[material]));
    scene.children.at(-1).position.set(...place);
  }
  const index = new RenderStore(null).getIndex(scene);
  const list = new DrawList();
  index.update(scene, camera);
  list.collect(index, { camera, origin: new THREE.Vector3() }, -1, EVERYTHING, false);
  new DrawSorter(WEBGPU_RENDERER).sort(list, index, { sortObjects: true });
  return list.records.slice(0, list.starts[3]).map(({ object }) => object);
}

const front = ({ geometry, position }) => position.z + shapes.indexOf(geometry);
const overlap = (a, b) => ['x', 'y'].every((k) => Math.abs(a.position[k] - b.position[k]) < 2);

describe('the order of opaque draws', () => {
  it('is near to far, and then by age, wherever two front faces coincide', () => {
    const item = fc.tuple(fc.nat(1), fc.nat(2), fc.nat(6), fc.nat(6), fc.nat(2));
    const property = fc.property(
      fc.array(item, { minLength: 2, maxLength: 60, size: 'max' }),
      (items) => {
        const order = drawn(items);
        assert.equal(new Set(order).size, items.length);
        for (const [i, a] of order.entries()) {
          for (const b of order.slice(i + 1)) {
            if (front(a) !== front(b) || !overlap(a, b)) continue;
            assert.ok((b.position.z - a.position.z || a.id - b.id) < 0);
          }
        }
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('keeps each material together where tiles only touch', () => {
    for (const side of [10, 40]) {
      const tile = (_, i) => [0, i % 3, (i % side) * 2, Math.floor(i / side) * 2, 0];
      const order = drawn(Array.from({ length: side * side }, tile));
      const changes = order.filter((mesh, i) => mesh.material !== order[i - 1]?.material);
      assert.equal(changes.length, 3);
    }
  });
});
