import { onEachTarget } from '../support/gpu.js';

describe('world matrices', () => {
  onEachTarget('follow an update that is patched onto the prototype', async (kit) => {
    const { drawsAsThree } = await import('/test/support/oracle.js');
    const undos = [];
    const program = ({ THREE, add, basic }) => {
      const leader = add(basic('red'), 0.5, 0, 0.5);
      const follower = add(basic('lime'), 0.5, 0, -0.5);
      return (frame) => {
        leader.position.x = frame / 4;
        if (frame !== 1) return;
        const { prototype } = THREE.Object3D;
        const { updateMatrixWorld } = prototype;
        undos.push(() => (prototype.updateMatrixWorld = updateMatrixWorld));
        prototype.updateMatrixWorld = function (force) {
          if (this === follower) this.position.x = leader.matrixWorld.elements[12];
          updateMatrixWorld.call(this, force);
        };
      };
    };
    try {
      const picture = await drawsAsThree(kit, program, { frames: 3 });
      kit.assert.color(picture.at(0.5, -0.5), [0, 255, 0]);
    } finally {
      for (const undo of undos) undo();
    }
  });

  onEachTarget("keep the real parent of a mesh in a second scene's list", async (kit) => {
    const { drawsAsThree } = await import('/test/support/oracle.js');
    const program = ({ THREE, renderer, scene, camera, add, basic }) => {
      const [group, selection] = [new THREE.Group(), new THREE.Scene()];
      scene.add(group);
      selection.children.push(add(basic('red'), 0.5, 0.5, 0, 0, group));
      return (frame) => {
        group.position.y = frame / 4;
        renderer.render(scene, camera);
        return selection;
      };
    };
    const picture = await drawsAsThree(kit, program, { frames: 3 });
    kit.assert.color(picture.at(0.5, 0.5), [255, 0, 0]);
  });

  onEachTarget('are drawn right at once after scribbles in a large scene, and mended', (kit) => {
    const { THREE, scene, add, draw, assert } = kit;
    const [geometry, material] = [
      new THREE.PlaneGeometry(0.03, 0.03),
      new THREE.MeshBasicMaterial(),
    ];
    for (let i = 0; i < 1024; i++) add(geometry, material, (i % 32) / 16 - 0.97, (i >> 5) / 32);
    const places = () => scene.children.map(({ matrixWorld }) => matrixWorld.elements[12]);
    const [before, expected] = [draw(), places()];
    const scribble = () => scene.children.forEach((mesh) => mesh.matrixWorld.invert());
    scribble();
    assert.samePicture(draw(), before);
    for (let frame = 0; frame < 16; frame++) draw();
    assert.equal(places(), expected, 'after some frames');

    scribble();
    let seen;
    scene.children[0].onBeforeRender = () => (seen = places());
    assert.samePicture(draw(), before);
    assert.equal(seen, expected, 'in a callback');
  });

  onEachTarget("aim a light at its target's true place after a scribble", (kit) => {
    const { THREE, scene, add, draw, assert } = kit;
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
    const spot = new THREE.SpotLight(0xffffff, 3, 0, 0.3);
    spot.position.set(0, 0, 1);
    const [geometry, material] = [new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial()];
    for (let i = 0; i < 400; i++) spot.target = add(geometry, material, 0.5, 0, -0.01);
    scene.add(spot);
    const before = draw();
    for (let frame = 0; frame < 4; frame++) {
      spot.target.matrixWorld.identity();
      assert.samePicture(draw(), before);
    }
  });
});
