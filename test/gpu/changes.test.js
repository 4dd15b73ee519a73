import { onEachTarget } from '../support/gpu.js';

describe('changes between frames', () => {
  onEachTarget('show in a second render of the same frame', ({ THREE, add, draw, assert }) => {
    const mesh = add(
      new THREE.PlaneGeometry(),
      new THREE.MeshBasicMaterial({ color: 'red' }),
      -0.5,
    );
    assert.color(draw().at(-0.5, 0), [255, 0, 0]);
    mesh.position.x = 0.5;
    mesh.material.color.set('blue');
    const picture = draw();
    assert.color(picture.at(-0.5, 0), [0, 0, 0]);
    assert.color(picture.at(0.5, 0), [0, 0, 255]);
  });

  onEachTarget('survive a resize and a pixel ratio', ({ THREE, renderer, add, draw, assert }) => {
    add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial(), 0.5, 0.5);
    draw();
    renderer.setPixelRatio(2);
    renderer.setSize(20, 10);
    const picture = draw();
    assert.equal([picture.width, picture.height, picture.coverage()], [40, 20, 0.25]);
    assert.color(picture.at(0.5, 0.5), [255, 255, 255]);
  });

  onEachTarget('cost no upload where nothing moved', ({ THREE, renderer, add, draw, assert }) => {
    const geometry = new THREE.PlaneGeometry(0.1, 0.1);
    const material = new THREE.MeshBasicMaterial();
    const meshes = Array.from({ length: 2000 }, (_, i) => add(geometry, material, i / 2000));
    draw();
    const { backend } = renderer;
    const { writeTable } = backend;
    let words = 0;
    backend.writeTable = (name, data, start, end) => {
      words += end - start;
      writeTable.call(backend, name, data, start, end);
    };
    draw();
    assert.equal(words, 0, 'words sent for a still frame');
    meshes[0].position.y = meshes[1999].position.y = 0.5;
    draw();
    assert(words > 0 && words <= 512, `${words} words were sent for two moves`);
  });

  onEachTarget(
    'build nothing for a light without a shadow',
    ({ THREE, scene, renderer, add, draw, assert }) => {
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshLambertMaterial());
      const sun = new THREE.DirectionalLight();
      sun.position.set(0, 0, 1);
      scene.add(sun);
      const [before] = draw().at(0, 0);
      const { programs } = renderer.info.memory;
      scene.add(new THREE.PointLight().translateZ(1), new THREE.HemisphereLight());
      assert(draw().at(0, 0)[0] > before, 'the new lights do not shine');
      sun.visible = false;
      draw();
      assert.equal(renderer.info.memory.programs, programs);
    },
  );
});
