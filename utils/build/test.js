// Runs every check and test: `npm test`, or `npm test -- unit lint` for some of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { compilers, root } from './project.js';

/** @param {string} folder */
const mocha = (folder) => [
  'node_modules/mocha/bin/mocha.js',
  '--forbid-only',
  '--fail-zero',
  `test/${folder}/**/*.test.js`,
];

/** The arguments that Node gets for each step. The longest come first, so that all end together. */
const STEPS = {
  gpu: mocha('gpu'),
  package: mocha('package'),
  docs: mocha('docs'),
  unit: mocha('unit'),
  types: mocha('types'),
  typecheck: [compilers[6], '-p', '.'],
  lint: ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0', '.'],
  descriptions: ['utils/lint/descriptions.js'],
  format: ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'],
  typecheck7: [compilers[7], '-p', '.'],
};
const NEED_BUILD = ['package', 'docs', 'types'];

/** More steps at once starve the software GPU, and its tests time out. */
const MOST_AT_ONCE = 4;

const total = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const failedSteps = [];

/**
 * Runs a step and prints its output in one piece. A check counts as one test.
 *
 * @param {string} name
 * @param {string[]} args
 */
async function run(name, args) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [code] = await once(child, 'close');

  const plain = stripVTControlCharacters(output);
  /** @param {string} word */
  const count = (word) =>
    Number([...plain.matchAll(new RegExp(`^  (\\d+) ${word}`, 'gm'))].at(-1)?.[1] ?? 0);
  total.passed += count('passing') || Number(code === 0);
  total.failed += count('failing') || Number(code !== 0);
  total.skipped += count('pending');
  if (code !== 0) failedSteps.push(name);

  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`== ${name}: ${code === 0 ? 'ok' : 'FAILED'} (${seconds} s)`);
  if (output.trim()) console.log(`${output.replace(/^\n+/, '').trimEnd()}\n`);
  return code === 0;
}

const words = process.argv.slice(2);
const unknown = words.find((word) => !Object.hasOwn(STEPS, word));
if (unknown) {
  console.error(`error: "${unknown}" is not a step. There are: ${Object.keys(STEPS).join(', ')}.`);
  process.exit(2);
}
const queue = Object.entries(STEPS).filter(([name]) => words.length === 0 || words.includes(name));
console.log(`Running ${queue.map(([name]) => name).join(', ')}. Each reports when it ends.\n`);

const isBuildNeeded = queue.some(([name]) => NEED_BUILD.includes(name));
const built = isBuildNeeded && run('build', ['utils/build/cli.js']);
await Promise.all(
  Array.from({ length: Math.min(availableParallelism(), MOST_AT_ONCE) }, async () => {
    for (let step; (step = queue.shift());) {
      if (!NEED_BUILD.includes(step[0]) || (await built)) await run(...step);
      else console.log(`== ${step[0]}: not run, since the build failed`);
    }
  }),
);

if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(', ')}`);
console.log(
  `${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = failedSteps.length > 0 ? 1 : 0;
