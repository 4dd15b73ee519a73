import { SCENES } from '../fixtures/patchedScenes.js';
import { onEachTarget } from '../../support/gpu.js';

async function drawsAlike({ scene, renderer, draw, assert, input }) {
  const { arrange } = await import('/test/gpu/fixtures/patchedScenes.js');
  const { material, camera, channels = 3 } = arrange(input, scene, renderer);
  const shoot = async () => {
    await renderer.compileAsync(scene, camera);
    const picture = draw(scene, camera);
    picture.data.forEach((_, i) => i % 4 >= channels && (picture.data[i] = 0));
    return picture;
  };
  const plain = await shoot();
  let calls = 0;
  material.onBeforeCompile = () => calls++;
  material.needsUpdate = true;
  const patched = await shoot();
  assert(calls > 0, 'the patch was not asked for');
  assert(plain.coverage() > 0.03, 'the scene shows nothing');
  assert.samePicture(patched, plain, { step: 2, share: 0.002 });
}

describe('a patch that changes nothing draws the picture of no patch', () => {
  for (const name of Object.keys(SCENES))
    onEachTarget(name, drawsAlike, { input: name, size: 64, targets: ['classic'] });
});
