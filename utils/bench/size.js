import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

/** @import { Row } from './cli.js' */

/**
 * Minified and gzipped kilobytes of a program in `apps/`.
 *
 * @param {string} app
 * @param {'ours' | 'peer'} engine
 */
export async function sizeOf(app, engine) {
  return gzipSync(await bundle(`apps/${app}.js`, engine, true)).length / 1000;
}

/** @returns {AsyncGenerator<Row>} */
export async function* benchSize() {
  for (const app of ['math', 'cube-webgpu', 'cube-webgl', 'gltf-viewer']) {
    const [ours, peer] = [await sizeOf(app, 'ours'), await sizeOf(app, 'peer')];
    yield { name: `bundle of ${app}`, ours, peer, unit: 'kB' };
  }
}
