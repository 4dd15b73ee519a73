import { execFileSync } from 'node:child_process';
import { root } from './bundle.js';

/** @param {string} name */
function timeImport(name) {
  const program = `const start = performance.now(); await import('${name}');
    console.log(performance.now() - start);`;
  const args = ['--input-type=module', '-e', program];
  return Number(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }));
}

/** The median of 15 imports, each in a new Node process. It needs `npm run build` first. */
export function benchImport() {
  const runs = Array.from({ length: 15 }, () => [timeImport('trefoil3d'), timeImport('three')]);
  const [ours, peer] = [0, 1].map((i) => runs.map((run) => run[i]).sort((a, b) => a - b)[7]);
  return [{ name: 'import in Node', ours, peer, unit: 'ms' }];
}
