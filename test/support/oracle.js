// Runs in the page: one program on this engine and on three.js, whose pictures must agree.

/**
 * `program` gets an engine as `THREE`, a renderer, a scene, the usual camera, and `add` and `basic`
 * to fill the scene with. It may return a function that prepares each frame, and that may return
 * another scene to draw. The result is our last picture.
 */
export async function drawsAsThree(kit, program, { frames = 2, label = '', ...limits } = {}) {
  const { target, createRenderer, nextFrame, draw, assert } = kit;
  const peer = await import(target === 'classic' ? 'three' : 'three/webgpu');
  const sides = [];
  for (const THREE of [kit.THREE, peer]) {
    const renderer = await createRenderer(undefined, THREE);
    const scene = new THREE.Scene();
    const camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0.1, 10).translateZ(2);
    const basic = (color, more) => new THREE.MeshBasicMaterial({ color, ...more });
    const add = (material, size, x = 0, y = 0, z = 0, parent = scene) => {
      const mesh = new THREE.Mesh(new THREE.PlaneGeometry(size, size), material);
      mesh.position.set(x, y, z);
      parent.add(mesh);
      return mesh;
    };
    const prepare = program({ THREE, renderer, scene, camera, add, basic });
    sides.push((frame) => draw(prepare?.(frame) ?? scene, camera, renderer));
  }
  let ours;
  for (let frame = 0; frame < frames; frame++) {
    await nextFrame();
    ours = sides[0](frame);
    assert.samePicture(ours, sides[1](frame), { ...limits, label: `${label} frame ${frame}` });
  }
  assert(ours.coverage() > 0, `${label} draws nothing`);
  return ours;
}
