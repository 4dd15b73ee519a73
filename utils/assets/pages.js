// Runs the live examples in a browser, one frame at a time.
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { lookup } from 'mrmime';
import { listFiles, manifest, root } from '../build/project.js';
import { bundleExamples, bundleSite } from '../docs/site/bundles.js';
import { readExamples } from '../docs/site/examples.js';

/** @import { AddressInfo } from 'node:net' */
/** @import { Page } from 'playwright-core' */
/** @import { LiveExample } from '../docs/site/examples.js' */

export const ASSETS = path.join(root, 'docs-src/assets');

export const listExamples = () => readExamples(path.join(root, 'docs-src/examples'), manifest.name);

/**
 * Serves examples on loopback as the site does, at `<address>/<name>.html`.
 *
 * @param {LiveExample[]} examples
 */
export async function serveExamples(examples) {
  const files = new Map([...(await bundleSite()), ...(await bundleExamples(examples))]);
  files.set('site/logo.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  for (const name of listFiles(ASSETS))
    files.set(`live/assets/${name}`, fs.readFileSync(path.join(ASSETS, name)));
  const server = createServer(({ url = '' }, response) => {
    const name = url.slice(1).replace(/\?.*/, '');
    response.writeHead(files.has(name) ? 200 : 404, { 'content-type': lookup(name) ?? '' });
    response.end(files.get(name));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {AddressInfo} */ (server.address());
  return {
    address: `http://127.0.0.1:${port}/live`,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * An init script that stops a page's clock and frames until `drawFrames()` asks for them. A
 * software GPU would fall ever further behind a free-running loop.
 */
export function holdFrames() {
  /** @type {Map<number, FrameRequestCallback>} */
  const waiting = new Map();
  let [now, id] = [0, 0];
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => (waiting.set(++id, callback), id);
  window.cancelAnimationFrame = (request) => void waiting.delete(request);
  Object.assign(window, {
    isFrameWanted: () => waiting.size > 0,
    drawFrame(/** @type {number} */ milliseconds) {
      now += milliseconds;
      const callbacks = [...waiting.values()];
      waiting.clear();
      for (const callback of callbacks) callback(now);
    },
  });
}

/**
 * Waits for an example's loop to start, and runs it.
 *
 * @param {Page} page
 * @param {number[]} steps The milliseconds that pass before each frame.
 */
export async function drawFrames(page, steps) {
  await page.waitForFunction('isFrameWanted()', null, { polling: 50 });
  for (const step of steps) await page.evaluate(`drawFrame(${step})`);
}

/**
 * Takes a picture of the canvas without the controls.
 *
 * @param {Page} page
 * @param {{ type?: 'jpeg', quality?: number }} [options] PNG by default.
 */
export const photograph = (page, options) =>
  page.screenshot({ ...options, style: 'body > :not(canvas) { visibility: hidden }' });
