// One Chromium for all browser tests, and servers on loopback. `hooks.js` closes them at the end.
//
//   const origin = await serve({ '/site/': folder, '/a.js': 'text', '/b.bin': () => bytes });
//   const { page, errors } = await openPage(`${origin}/site/index.html`);
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../utils/build/chromium.js';
import { cleanups } from './hooks.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const TYPES = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};
const GPU_COMPLAINT = /GL_INVALID|\[Invalid |While (validating|encoding|calling)/;

const servers = [];
let started;

async function start() {
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  const context = await browser.newContext();
  await context.newPage(); // An open window makes each later page cheap.
  return { browser, context };
}

/** The shared Playwright `browser` and `context`. */
export const getBrowser = () => (started ??= start());

/** Opens a page. `errors` and `warnings` fill up with what it logs and throws. */
export async function openPage(url, context) {
  const page = await (context ?? (await getBrowser()).context).newPage();
  const errors = [];
  const warnings = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const text = message.text();
    if (message.type() === 'error' || GPU_COMPLAINT.test(text)) errors.push(text);
    else if (message.type() === 'warning') warnings.push(text);
    else if (process.env.PAGE_LOG) console.log(text);
  });
  await page.goto(url);
  return { page, errors, warnings };
}

async function answer(routes, path) {
  const prefix = Object.keys(routes)
    .filter((key) => key === path || (key.endsWith('/') && path.startsWith(key)))
    .sort((a, b) => b.length - a.length)[0];
  const route = routes[prefix];
  const rest = path.slice(prefix.length);
  if (typeof route === 'function') return route(rest);
  if (!prefix.endsWith('/')) return route;
  const file = join(route, path.endsWith('/') ? `${rest}index.html` : rest);
  return file.startsWith(route) ? readFile(file) : undefined;
}

/**
 * Serves `routes` and returns the origin. A key that ends in a slash maps to a folder, or to a
 * function of the rest of the path. Any other key maps to a body, or to a function that gives one.
 */
export async function serve(routes) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    try {
      const body = await answer(routes, decodeURIComponent(pathname));
      const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
      response.writeHead(body === undefined ? 404 : 200, { 'content-type': type }).end(body);
    } catch (error) {
      if (error.errors) console.error(error.message); // A bundle failed to build.
      response.writeHead(404).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  servers.push(server);
  return `http://127.0.0.1:${server.address().port}`;
}

cleanups.push(async () => {
  await (await started)?.browser.close();
  started = undefined;
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});
