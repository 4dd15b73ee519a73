// Documents a copy of three.js's sources, as real input of a known size.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describeProject, HOME } from '../docs/project.js';
import { SiteBuilder } from '../docs/site/SiteBuilder.js';

const EDITS = 7;
const QUIET = { say() {}, warn() {}, progress() {} };

/** @param {() => unknown} work */
async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * @param {string} script Relative to the repository.
 * @param {...string} args
 */
function timeScript(script, ...args) {
  return time(() =>
    execFileSync(process.execPath, [path.join(HOME, script), ...args], { stdio: 'ignore' }),
  );
}

/**
 * Changes the comment of a base class again and again, and gives the median time of the rebuilds.
 *
 * @param {string} src
 * @param {() => Promise<number>} timeRebuild
 */
async function timeEdits(src, timeRebuild) {
  const file = path.join(src, 'core/Object3D.js');
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace(/^\/\*\*\n/m, '$& * One more line.\n'),
    );
    times.push(await timeRebuild());
  }
  return times.sort((a, b) => a - b)[EDITS >> 1];
}

/** Times a cold build beside `jsdoc -X`, and a rebuild after one edit beside the cold build. */
export async function* benchDocs() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'trefoil3d-docs-'));
  const [src, out] = [path.join(folder, 'src'), path.join(folder, 'out')];
  const timeBuild = () => timeScript('utils/docs/cli.js', 'build', '--src', src, '--out', out);
  try {
    fs.cpSync(path.join(HOME, 'node_modules/three/src'), src, { recursive: true });
    const jsdoc = await timeScript('node_modules/jsdoc/jsdoc.js', '-X', '-r', src);
    const cold = await timeBuild();
    yield { name: 'docs: cold build, beside jsdoc -X', ours: cold, peer: jsdoc, unit: 'ms' };

    const again = await timeEdits(src, timeBuild);
    yield {
      name: 'docs: build after an edit, beside a cold one',
      ours: again,
      peer: cold,
      unit: 'ms',
    };

    const builder = new SiteBuilder(describeProject({ src: [src], out }));
    await builder.build(QUIET);
    const served = await timeEdits(src, () => time(() => builder.build(QUIET)));
    yield {
      name: 'docs: rebuild in serve, beside a cold build',
      ours: served,
      peer: cold,
      unit: 'ms',
    };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
