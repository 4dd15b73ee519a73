import { SCENES } from '../fixtures/patchedScenes.js';
import { onEachTarget, TARGETS } from '../../support/gpu.js';

/** The scenes that WebGPURenderer draws too. Set ALL_SCENES=1 for all that it can. */
const ON_EVERY_TARGET = [
  'basic maps',
  'basic alpha test',
  'basic soft clipping',
  'lambert shadows',
  'phong bumps on both sides',
  'standard environment',
  'standard skin',
  'physical with all layers',
  'depth plain',
  'points with an alpha map',
  'sprite turned',
  'line dashed',
];

/** WebGPURenderer's output pass tone-maps and encodes these only after they are blended. */
const ONLY_CLASSIC = /after tone mapping|faded|premultiplied/;

async function drawsAlike({ THREE, renderer, target, size, draw, assert, input }) {
  const { arrange, dependsOnRenderer } = await import('/test/gpu/fixtures/patchedScenes.js');
  const shoot = async (by, patch) => {
    const scene = new THREE.Scene();
    const { material, camera, channels = 3 } = arrange(input, scene, by);
    if (patch) material.onBeforeCompile = patch;
    await by.compileAsync(scene, camera);
    const picture = draw(scene, camera, by);
    picture.data.forEach((_, i) => i % 4 >= channels && (picture.data[i] = 0));
    return Object.assign(picture, { asClassic: dependsOnRenderer(material, scene, by) });
  };
  let calls = 0;
  const patched = await shoot(renderer, () => calls++);

  // GLSL follows WebGLRenderer where the renderers' own materials differ.
  const isOwn = target === 'classic' || !patched.asClassic;
  const reference = isOwn ? renderer : new THREE.WebGLRenderer();
  reference.setSize(size, size);
  reference.setClearColor(0x000000, 1);
  const plain = await shoot(reference);
  if (!isOwn) reference.forceContextLoss();

  assert(calls > 0, 'the patch was not asked for');
  assert(plain.coverage() > 0.03, 'the scene shows nothing');
  // WebGPU and WebGL settle a pixel on an edge, and a derivative across one, in their own ways.
  const share = target === 'webgpu' && !isOwn ? 0.01 : 0.002;
  assert.samePicture(patched, plain, { step: 2, share });
}

describe('a patch that changes nothing draws the picture of no patch', () => {
  for (const input of Object.keys(SCENES)) {
    const isShared = process.env.ALL_SCENES
      ? !ONLY_CLASSIC.test(input)
      : ON_EVERY_TARGET.includes(input);
    onEachTarget(input, drawsAlike, { input, size: 64, targets: isShared ? TARGETS : ['classic'] });
  }
});
