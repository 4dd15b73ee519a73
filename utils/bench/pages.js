import { once } from 'node:events';
import { createServer } from 'node:http';
import { launchChromium } from '../build/chromium.js';

/** @import { AddressInfo } from 'node:net' */

/** Isolation gives `performance.now()` its fine resolution. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/**
 * Starts a browser, and serves it some programs.
 *
 * @param {Record<string, string>} programs By their paths.
 */
export async function openPages(programs) {
  const server = createServer(({ url = '' }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { ...ISOLATED, 'content-type': type }).end(programs[url] ?? '<body>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  const context = await browser.newContext();
  await context.newPage();
  return {
    /**
     * Calls a program's `measure` in a new page.
     *
     * @param {string} path
     * @param {unknown} request
     * @returns {Promise<unknown>}
     */
    async measure(path, request) {
      const page = await context.newPage();
      await page.goto(`http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}/`);
      const result = await page.evaluate(
        `import('${path}').then((m) => m.measure(${JSON.stringify(request)}))`,
      );
      await page.close();
      return result;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
