import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { PNG } from 'pngjs';
import { GLTFLoader, listVariants } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import {
  ASSETS,
  drawFrames,
  holdFrames,
  listExamples,
  photograph,
  serveExamples,
} from '../../utils/assets/pages.js';
import { getBrowser, openPage } from '../support/browser.js';
import { basisModel, dracoModel } from '../unit/gltf/compressed.js';
import { Model, png, TRIANGLE } from '../unit/gltf/model.js';

const SMALL = { width: 128, height: 80 };
const PHONE = { width: 320, height: 480 };

/** Draws a frame, a second after the last, and gives each pixel as `[r, g, b]`. */
async function nextPicture(page) {
  await drawFrames(page, [1000]);
  const { data } = PNG.sync.read(await photograph(page));
  return Array.from({ length: data.length / 4 }, (_, i) => [...data.subarray(4 * i, 4 * i + 3)]);
}

const shareOf = (pixels, test) => pixels.filter(test).length / pixels.length;
const shareChanged = (before, after) =>
  shareOf(before, (pixel, i) => pixel.some((value, c) => Math.abs(value - after[i][c]) > 6));
const isRed = ([r, g, b]) => r > 150 && g < 60 && b < 60;
const isGreen = ([r, g, b]) => isRed([g, r, b]);

async function meshoptModel() {
  await MeshoptEncoder.ready;
  const model = new Model();
  const bytes = new Uint8Array(Float32Array.from(TRIANGLE).buffer);
  model.view(MeshoptEncoder.encodeGltfBuffer(bytes, 3, 12, 'ATTRIBUTES'));
  const packed = { ...model.json.bufferViews[0], mode: 'ATTRIBUTES', count: 3, byteStride: 12 };
  model.json.buffers = [{}, { byteLength: 36 }];
  const extensions = { EXT_meshopt_compression: packed };
  const bufferView = model.add('bufferViews', { buffer: 1, byteLength: 36, extensions });
  const accessor = { bufferView, componentType: 5126, type: 'VEC3', count: 3 };
  model.root({ mesh: model.mesh({ attributes: { POSITION: model.add('accessors', accessor) } }) });
  return model;
}

describe('the live examples', () => {
  const examples = listExamples();
  let server, context, page, errors, warnings;

  async function start(name, query = 'count=2000') {
    await page?.close();
    ({ page, errors, warnings } = await openPage(
      `${server.address}/${name}.html?${query}`,
      context,
    ));
  }

  async function message(hasText) {
    const status = page.locator('[role=status]');
    await status
      .filter({ hasText })
      .waitFor()
      .catch(async () =>
        assert.fail(`Wanted ${hasText}, but read "${await status.textContent()}".`),
      );
  }

  before(async () => {
    server = await serveExamples(examples);
    context = await (await getBrowser()).browser.newContext({ viewport: SMALL });
    context.setDefaultTimeout(50_000);
    await context.addInitScript(holdFrames);
    await context.newPage(); // An open window makes each later page cheap.
  });
  afterEach(() => errors && assert.deepEqual([...errors.splice(0), ...warnings.splice(0)], []));
  after(async () => {
    await context?.close();
    server?.close();
  });

  for (const { name } of examples) {
    it(`${name} draws a moving picture, and has a preview`, async () => {
      await start(name);
      const [first, second] = [await nextPicture(page), await nextPicture(page)];
      const colors = new Set(first.map(String)).size;
      assert.ok(colors > 200, `It has ${colors} colours.`);
      // A background alone stands still.
      const moved = shareChanged(first, second);
      assert.ok(moved > 0.01, `A share of ${moved} moved.`);
      assert.ok(fs.existsSync(path.join(ASSETS, `previews/${name}.jpg`)), 'Run npm run assets.');
    });
  }

  it('says that particles need WebGPU', async () => {
    await start('compute-particles', 'webgl');
    await message('needs WebGPU');
  });

  it('lists a material in both languages on WebGL2, within the width of a phone', async () => {
    await start('node-material', 'webgl');
    await page.setViewportSize(PHONE);
    await page.getByText('Controls').dispatchEvent('click');
    const listing = page.locator('pre');
    assert.match(await listing.textContent(), /@fragment/);
    await page.getByLabel('Shader').selectOption('GLSL vertex', { force: true });
    assert.match(await listing.textContent(), /gl_Position/);
    const { x, width } = await listing.boundingBox();
    assert.ok(x >= 0 && x + width <= PHONE.width);
  });

  describe('in the viewer', () => {
    let folder;

    function write(name, content) {
      const file = path.join(folder, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
      return file;
    }

    /** Drags files or folders from the disk onto the page. */
    async function drop(...files) {
      const session = await context.newCDPSession(page);
      const data = { items: [], files, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 2, y: 2, data });
    }

    const press = (name) => page.getByText(name).dispatchEvent('click');

    before(async () => {
      folder = fs.mkdtempSync(path.join(tmpdir(), 'trefoil3d-viewer-'));
      await start('gltf-viewer');
      await message('knot.glb is open');
      await press('Controls');
    });
    after(() => fs.rmSync(folder, { recursive: true, force: true }));

    it('stops the animation, and shows a variant', async () => {
      await page.getByLabel('Animation').selectOption('None', { force: true });
      const original = await nextPicture(page);
      assert.equal(shareChanged(original, await nextPicture(page)), 0);
      await page.getByLabel('Variant').selectOption('Metals', { force: true });
      assert.ok(shareChanged(original, await nextPicture(page)) > 0.02);
    });

    it('exports the model with its animations and variants', async () => {
      const [download] = await Promise.all([page.waitForEvent('download'), press('Export as')]);
      const bytes = fs.readFileSync(await download.path());
      const { scene, animations } = await new GLTFLoader().parseAsync(bytes, '', { strict: true });
      assert.deepEqual(listVariants(scene), ['Metals', 'Velvet', 'Glass']);
      assert.deepEqual(
        animations.map(({ name }) => name),
        ['Turn', 'Part'],
      );
    });

    const sign = new Model();
    sign.root({
      mesh: sign.mesh({
        attributes: { TEXCOORD_0: sign.accessor([0, 0, 1, 0, 0, 1], 'VEC2') },
        material: sign.add('materials', {
          pbrMetallicRoughness: { baseColorTexture: sign.texture('../maps/r%C3%B8d%20%231.png') },
          extensions: { KHR_materials_unlit: {} },
        }),
      }),
    });
    const writeSign = () => [
      write('shop #2/model/sign.gltf', sign.text('sign.bin')),
      write('shop #2/model/sign.bin', sign.body),
      write('shop #2/maps/rød #1.png', png([255, 0, 0, 255])),
    ];

    it('opens a dropped folder, and tells apart files of one name', async () => {
      writeSign();
      write('shop #2/old/rød #1.png', png([0, 255, 0, 255]));
      await drop(path.join(folder, 'shop #2'));
      await message('sign.gltf is open');
      assert.ok(shareOf(await nextPicture(page), isRed) > 0.05);
    });

    it('names what is wrong with a drop, and keeps the model', async () => {
      await drop(write('cut.glb', sign.glb().subarray(0, 100)));
      await message(/^cut\.glb.*cut short/);
      await drop(writeSign()[0]);
      await message(/"sign\.bin".*not among the opened files/);
      await drop(write('notes.txt', 'Hello'));
      await message('no .glb or .gltf');
      assert.ok(shareOf(await nextPicture(page), isRed) > 0.05);
    });

    it('opens picked files, and warns of a missing image', async () => {
      for (const [count, text] of [
        [3, 'sign.gltf is open'],
        [2, /\/images\/0.*not among the opened files/],
      ]) {
        const [chooser] = await Promise.all([
          page.waitForEvent('filechooser'),
          press('Open files'),
        ]);
        await chooser.setFiles(writeSign().slice(0, count));
        await message(text);
      }
    });

    it('opens Draco, meshopt and KTX2 files', async () => {
      const models = [await dracoModel(), await meshoptModel(), basisModel([0, 255, 0])];
      for (const [i, model] of models.entries()) {
        await drop(write(`packed${i}.glb`, model.glb()));
        await message(`packed${i}.glb is open`);
      }
      assert.ok(shareOf(await nextPicture(page), isGreen) > 0.05);
    });
  });
});
