import { bundle } from './bundle.js';
import { openPages } from './pages.js';

/** @import { Row } from './cli.js' */

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/**
 * The time from a patched standard material's resolved text to its WGSL and bindings, in five new
 * pages: the median of their first translations, and that of 20 later ones in each.
 *
 * @returns {Promise<Row[]>}
 */
export async function benchGlsl() {
  const pages = await openPages({ '/translate.js': await bundle('page/translate.js', 'ours') });
  try {
    /** @type {number[][]} */
    const runs = [];
    while (runs.length < 5)
      runs.push(/** @type {number[]} */ (await pages.measure('/translate.js', 21)));
    const name = 'patched standard material to WGSL';
    return [
      { name: `${name}, first`, ours: median(runs.map(([first]) => first)), unit: 'ms' },
      { name: `${name}, warm`, ours: median(runs.flatMap((run) => run.slice(1))), unit: 'ms' },
    ];
  } finally {
    await pages.close();
  }
}
