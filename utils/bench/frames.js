import { bundle } from './bundle.js';
import { openPages } from './pages.js';

/**
 * @import { Row } from './cli.js'
 * @typedef {Awaited<ReturnType<typeof import('./page/measure.js').measure>>} Result
 */

const ALL = ['webgpu', 'webgl2', 'classic'];
/** @type {Record<string, [label: string, targets: string[]]>} */
const CASES = {
  still: ['10,000 still meshes', ALL],
  moving: ['10,000 moving meshes', ALL],
  unique: ['3,000 meshes, none alike', ALL],
  nodeMaterial: ['3,000 meshes, one node material', ['webgpu', 'webgl2']],
  shaders: ['first frame, 24 shaders', ['webgpu']],
  nested: ['10,000 meshes in 1,000 groups', ALL],
  churn: ['the same, 150 edits a frame', ALL],
  shadows: ['10,000 meshes with shadows', ALL],
  transparent: ['10,000 transparent meshes', ALL],
  smallRenders: ['50 renders of 100 meshes', ALL],
};

/**
 * CPU time inside `render()` on each target, against the fastest three.js renderer.
 *
 * @param {string[]} chosen Names of workloads; all of them if empty.
 * @returns {AsyncGenerator<Row>}
 */
export async function* benchFrames(chosen) {
  const pages = await openPages({
    '/ours.js': await bundle('page/measure.js', 'ours'),
    '/peer.js': await bundle('page/measure.js', 'peer'),
  });

  /** @type {(engine: string, workload: string, target: string, frames: number) => Promise<Result>} */
  const run = async (engine, workload, target, frames) =>
    /** @type {Result} */ (await pages.measure(`/${engine}.js`, { workload, target, frames }));

  try {
    for (const [workload, [label, targets]] of Object.entries(CASES)) {
      if (chosen.length > 0 && !chosen.includes(workload)) continue;
      const [key, frames] =
        workload === 'shaders'
          ? /** @type {const} */ (['first', 1])
          : /** @type {const} */ (['cpu', 30]);
      /** @type {Record<string, Result>} */
      const peers = {};
      for (const target of targets) peers[target] = await run('peer', workload, target, frames);
      const peer = Math.min(...Object.values(peers).map((result) => result[key]));
      for (const target of targets) {
        const ours = await run('ours', workload, target, frames);
        yield { name: `${label} (${target})`, ours: ours[key], peer, unit: 'ms' };
        if (workload !== 'still') continue;
        const { heapPerChild, garbage } = peers.classic;
        yield { name: '  heap a mesh', ours: ours.heapPerChild, peer: heapPerChild, unit: 'B' };
        yield {
          name: '  garbage a frame',
          ours: ours.garbage / 1000,
          peer: garbage / 1000,
          unit: 'kB',
        };
        const large = await run('ours', 'still100k', target, 10);
        yield { name: '  growth to 100,000 meshes', ours: large.cpu / ours.cpu, unit: 'times' };
      }
    }
  } finally {
    await pages.close();
  }
}
