// Libraries that are written for three.js, unchanged, bundled and minified by Vite.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAvatar } from './models.js';
import { BLACK, DRAWN, GREEN, RED, inFolder, resultOf } from './pages.js';
import { FIXTURES, clientProject, node, run } from './projects.js';

const script = (name) => `<script type="module" src="/dist/${name}.js"></script>`;

describe('installed as three, with its clients', function () {
  this.timeout(300_000);
  let folder;
  let warnings;

  before(async () => {
    folder = await clientProject();
    const program = readFileSync(join(FIXTURES, 'programs/draw.js'), 'utf8');
    writeFileSync(join(folder, 'draw.js'), program.replaceAll("'trefoil3d", "'three"));
    writeFileSync(join(folder, 'avatar.vrm'), JSON.stringify(createAvatar()));
    const { stdout, stderr } = await node(folder, 'node_modules/vite/bin/vite.js', 'build');
    warnings = stdout + stderr;
  });

  it('is the only three in the project', async () => {
    const found = JSON.parse(
      (await run(folder, 'npm', 'query', '[name=three], [name=trefoil3d]')).stdout,
    );
    assert.deepEqual(
      found.map(({ name, location }) => [name, location]),
      [['trefoil3d', 'node_modules/three']],
    );
  });

  it('has every name that they import', () => assert.equal(warnings, ''));

  it('draws, minified by Vite', async () => {
    assert.deepEqual(await resultOf(folder, script('draw')), DRAWN);
  });

  it('draws GLSL, whether its code comes with the program or later', async () => {
    assert.deepEqual(await resultOf(folder, script('chunks')), GREEN);
    assert.deepEqual(await resultOf(folder, script('glsl')), [GREEN, GREEN]);
  });

  it('@react-three/fiber shows a loaded model, and sends pointer events', () =>
    inFolder(folder, script('fiber'), async (page) => {
      await page.waitForFunction('globalThis.seen');
      assert.deepEqual(await page.evaluate('seen'), {
        model: GREEN,
        box: [0, 0, 255],
        lit: [255, 255, 0],
      });
      await page.mouse.click(60, 40);
      await page.mouse.move(40, 5);
      await page.waitForFunction('seen.box[0] > 0');
      assert.deepEqual(await page.evaluate('seen.box'), RED);
      assert.deepEqual(await page.evaluate('events'), ['over box', 'click box', 'out box']);
      // It frees the renderer half a second after it is unmounted.
      await page.evaluate('root.unmount(), new Promise((resolve) => setTimeout(resolve, 700))');
    }));

  it('three-mesh-bvh finds the hits that plain raycasting finds', async () => {
    const { plain, accelerated, searches } = await resultOf(folder, script('bvh'));
    assert.ok(plain.flat().length > 30);
    assert.equal(searches, plain.length);
    assert.deepEqual(accelerated, plain);
  });

  it('camera-controls orbits on a drag, and fits a box', () =>
    inFolder(folder, script('controls'), async (page) => {
      // A drag over the element's whole height is a whole turn.
      await page.mouse.move(100, 100);
      await page.mouse.down();
      await page.mouse.move(50, 100);
      await page.mouse.up();
      assert.deepEqual(await page.evaluate('settle()'), [5, 0, 0]);
      // With a view of 90°, a face that is 2 wide fits from 1 away.
      assert.deepEqual(await page.evaluate('fit(), settle()'), [2, 0, 0]);
    }));

  it('@pixiv/three-vrm loads an avatar, and drives its expressions and bones', async () => {
    assert.deepEqual(await resultOf(folder, script('vrm')), {
      name: 'Square',
      calm: GREEN,
      angry: RED,
      turnedAway: BLACK,
    });
  });
});
