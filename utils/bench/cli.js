// Measures this engine beside three.js: `npm run bench`, or `npm run bench -- size frames still`.
import { cpus } from 'node:os';

/** @typedef {{ name: string, ours: number, peer?: number, unit: string }} Row */

const words = process.argv.slice(2);

/** @type {Record<string, () => Promise<Iterable<Row> | AsyncIterable<Row>>>} */
const SUITES = {
  size: async () => (await import('./size.js')).benchSize(),
  import: async () => (await import('./importTime.js')).benchImport(),
  gltf: async () => (await import('./gltf.js')).benchGltf(),
  glsl: async () => (await import('./glsl.js')).benchGlsl(),
  types: async () => (await import('./types.js')).benchTypes(),
  docs: async () => (await import('./docs.js')).benchDocs(),
  frames: async () =>
    (await import('./frames.js')).benchFrames(words.filter((word) => !Object.hasOwn(SUITES, word))),
};

const chosen = Object.keys(SUITES).filter((name) => words.length === 0 || words.includes(name));
if (chosen.length === 0) {
  console.error(`Name some of ${Object.keys(SUITES).join(', ')}, or none to run them all.`);
  process.exit(2);
}

/** @type {(name: string, ...cells: string[]) => void} */
const print = (name, ...cells) =>
  console.log(name.padEnd(52) + cells.map((cell) => cell.padStart(14)).join(''));
/** @param {number} value */
const round = (value) => String(Number(value.toPrecision(3)));

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, software GPU\n`);
print('', 'Trefoil3D', 'reference', 'share', 'gain');
for (const suite of chosen) {
  for await (const { name, ours, peer, unit } of await SUITES[suite]()) {
    const rest = peer
      ? [`${round(peer)} ${unit}`, round(ours / peer), `${round(peer / ours)}×`]
      : [];
    print(name, `${round(ours)} ${unit}`, ...rest);
  }
}
