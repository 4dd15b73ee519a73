import { gzipSync } from 'node:zlib';
import { bundleStart } from './bundle.js';

/** @import { Row } from './cli.js' */

/**
 * Minified and gzipped kilobytes that a program in `apps/` loads at its start.
 *
 * @param {string} app
 * @param {'ours' | 'peer'} engine
 */
export async function sizeOf(app, engine) {
  return gzipSync(await bundleStart(`apps/${app}.js`, engine)).length / 1000;
}

/** @returns {AsyncGenerator<Row>} */
export async function* benchSize() {
  for (const app of ['math', 'cube-webgpu', 'cube-webgl', 'gltf-viewer']) {
    const [ours, peer] = [await sizeOf(app, 'ours'), await sizeOf(app, 'peer')];
    yield { name: `bundle of ${app}`, ours, peer, unit: 'kB' };
  }
}
