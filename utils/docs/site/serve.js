import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { watch } from 'chokidar';
import { lookup } from 'mrmime';
import { SITE_SOURCES } from './bundles.js';
import { SiteBuilder } from './SiteBuilder.js';

/** @import { IncomingMessage, Server, ServerResponse } from 'node:http' */
/** @import { AddressInfo } from 'node:net' */
/** @import { Invocation } from '../arguments.js' */

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;
const SETTLING_MS = 60;
const EVENTS = '/.events';

/**
 * Sends a file of the site. A page gets the script that reloads it.
 *
 * @param {string} folder
 * @param {string} pathname
 * @param {ServerResponse} response
 * @param {number} version That of the present build.
 */
function sendFile(folder, pathname, response, version) {
  const name = pathname.endsWith('/') ? `${pathname}index.html` : pathname;
  const file = path.join(folder, name);
  const stats = /[\\/]\.|\0/.test(name) || !fs.existsSync(file) ? undefined : fs.statSync(file);
  if (stats?.isDirectory())
    return response
      .writeHead(302, { location: `${encodeURIComponent(path.basename(name))}/` })
      .end();
  if (!stats) return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found.');
  const type = lookup(file) ?? 'application/octet-stream';
  response.writeHead(200, {
    'content-type': type.replace(/^text\/.*/, '$&; charset=utf-8'),
    'cache-control': 'no-store',
  });
  response.write(fs.readFileSync(file));
  return response.end(
    type === 'text/html'
      ? `<script src="/.reload.js" data-events="${EVENTS}" data-version="${version}"></script>`
      : '',
  );
}

/**
 * @param {Server} server
 * @param {string | undefined} wanted
 */
async function listen(server, wanted) {
  try {
    await once(server.listen(Number(wanted ?? USUAL_PORT), HOST), 'listening');
  } catch (error) {
    if (wanted !== undefined) throw error;
    await once(server.listen(0, HOST), 'listening');
  }
  return `http://${HOST}:${/** @type {AddressInfo} */ (server.address()).port}/`;
}

/**
 * Builds the site and serves it until the process ends. A later fault shows in the terminal and on
 * the open pages, and the last good site stays up.
 *
 * @param {Invocation} invocation
 */
export async function serve({ project, flags, reporter }) {
  const builder = new SiteBuilder(project);
  const state = { version: Date.now(), error: '' };
  /** @type {Set<ServerResponse>} */
  const listeners = new Set();
  const tell = (/** @type {ServerResponse} */ listener) =>
    listener.write(`data: ${JSON.stringify(state)}\n\n`);

  const warned = new Set();
  const warn = (/** @type {string} */ text) =>
    void (warned.has(text) || (warned.add(text), reporter.warn(text)));
  async function rebuild() {
    const started = performance.now();
    try {
      const { changed } = await builder.build({ ...reporter, warn });
      if (changed > 0)
        reporter.say(`Rebuilt ${changed} files in ${Math.round(performance.now() - started)} ms.`);
      Object.assign(state, { version: changed > 0 ? Date.now() : state.version, error: '' });
    } catch (error) {
      state.error = error instanceof Error ? error.message : String(error);
      reporter.warn(state.error);
    }
    listeners.forEach(tell);
    builder.save();
  }

  /** @type {(request: IncomingMessage, response: ServerResponse) => unknown} */
  const answer = ({ url = '/', headers }, response) => {
    // Another site must not read this one by pointing a name of its own at this machine.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? ''))
      return response.writeHead(403).end();
    if (url === '/.reload.js') return sendFile(SITE_SOURCES, '/reload.js', response, state.version);
    if (url !== EVENTS) return sendFile(project.out, decodePath(url), response, state.version);
    listeners.add(response.on('close', () => listeners.delete(response)));
    return tell(response.writeHead(200, { 'content-type': 'text/event-stream' }));
  };

  const folders = [
    ...project.roots.map(({ folder }) => folder),
    project.i18n,
    project.package?.content,
  ].flatMap((folder) => folder ?? []);
  const ignored = (/** @type {string} */ file) =>
    file === project.out ||
    (!folders.includes(file) &&
      !folders.some((folder) => folder.startsWith(file + path.sep)) &&
      /^(\.|node_modules$)/.test(path.basename(file)));
  const watcher = watch(folders, { ignoreInitial: true, ignored, followSymlinks: false });
  try {
    await once(watcher, 'ready');
    let building = builder.build({ ...reporter, warn }).then(() => builder.save());
    /** @type {NodeJS.Timeout | undefined} */
    let timer;
    watcher.on('error', (error) => reporter.warn(`Changes may go unnoticed: ${error}`));
    watcher.on('all', () => {
      clearTimeout(timer);
      timer = setTimeout(() => (building = building.then(rebuild, () => {})), SETTLING_MS);
    });
    await building;
    reporter.say(`Serving ${await listen(createServer(answer), flags.port)} (Ctrl+C stops it)`);
  } catch (error) {
    await watcher.close();
    throw error;
  }
}

/** @param {string} url */
function decodePath(url) {
  const pathname = url.split('?')[0];
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}
