// Makes docs-src/assets with the engine: `npm run assets`, or `npm run assets -- knot hero shadows`
// for some of them. The name of an example stands for its preview.
import fs from 'node:fs';
import path from 'node:path';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { launchChromium } from '../build/chromium.js';
import { root } from '../build/project.js';
import { createClips, createKnot } from './knot.js';
import {
  ASSETS,
  drawFrames,
  holdFrames,
  listExamples,
  photograph,
  serveExamples,
} from './pages.js';

/** @import { LiveExample } from '../docs/site/examples.js' */

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function save(name, bytes) {
  fs.mkdirSync(path.dirname(path.join(ASSETS, name)), { recursive: true });
  fs.writeFileSync(path.join(ASSETS, name), bytes);
  console.log(`${name}: ${Math.round(bytes.length / 1000)} kB`);
}

/**
 * Saves a picture of each page.
 *
 * @param {LiveExample[]} pages
 * @param {string} folder
 * @param {{ width: number, height: number }} viewport
 * @param {number} quality
 */
async function shoot(pages, folder, viewport, quality) {
  if (pages.length === 0) return;
  const { address, close } = await serveExamples(pages);
  const browser = await launchChromium();
  try {
    for (const { name } of pages) {
      const page = await browser.newPage({ viewport });
      page.setDefaultTimeout(180_000);
      page.on('pageerror', (error) => {
        throw new Error(`${name}: ${error.message}`);
      });
      await page.addInitScript(holdFrames);
      await page.goto(`${address}/${name}.html`);
      // Particles need some steps before the wind shows.
      await drawFrames(page, name === 'compute-particles' ? Array(6).fill(100) : [2000]);
      const format = /** @type {const} */ ({ type: 'jpeg', quality });
      // The generated code is the point of that example, so its panel stays.
      const picture = name === 'node-material' ? page.screenshot(format) : photograph(page, format);
      save(`${folder}${name}.jpg`, await picture);
      await page.close();
    }
  } finally {
    await browser.close();
    close();
  }
}

const examples = listExamples();
const names = ['knot', 'hero', ...examples.map(({ name }) => name)];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = wanted.find((name) => !names.includes(name));
if (unknown) {
  console.error(`error: "${unknown}" is not an asset. There are: ${names.join(', ')}.`);
  process.exit(2);
}

if (wanted.includes('knot')) {
  const options = /** @type {const} */ ({ binary: true, trs: true });
  const glb = await new GLTFExporter().parseAsync(createKnot(360, 10), {
    ...options,
    animations: createClips(),
  });
  save('knot.glb', new Uint8Array(glb));
}
if (wanted.includes('hero')) {
  const hero = { ...examples[0], name: 'hero', file: path.join(root, 'utils/assets/hero.js') };
  await shoot([hero], '', { width: 1024, height: 768 }, 94);
}
const previews = examples.filter(({ name }) => wanted.includes(name));
await shoot(previews, 'previews/', { width: 640, height: 400 }, 82);
