// Writes out the loops between `#pragma unroll_loop_start` and `#pragma unroll_loop_end`, since an
// array of samplers takes only a constant index.
import { MAX_LENGTH, TextFault, tooLong } from './includes.js';

/** @import { Origin } from './includes.js' */

const PRAGMA = /#pragma[ \t]+unroll_loop_(start|end)\b/g;
const HEADER =
  /^\s*for\s*\(\s*int\s+(\w+)\s*=\s*(\w+)\s*;\s*\1\s*<\s*(\w+)\s*;\s*(?:\1\s*\+\+|\+\+\s*\1)\s*\)\s*\{/;

/** @param {string} text */
function countBreaks(text) {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/**
 * A loop whose bounds are neither numbers nor macros of the engine's stays a loop, as in three.js.
 *
 * @param {{ text: string, origins: Origin[] }} source
 * @param {(name: string) => unknown} valueOf Gives the value of a macro that may serve as a bound.
 * @returns {{ text: string, origins: Origin[] }}
 */
export function unrollLoops({ text, origins }, valueOf) {
  /** @type {string[]} */
  const pieces = [];
  /** @type {Origin[]} */
  const places = [];
  let length = text.length;
  let done = 0;
  let line = 0;

  /**
   * Adds a piece, which begins a new line.
   *
   * @type {(piece: string, first: number) => void}
   */
  const add = (piece, first) => {
    pieces.push(piece);
    for (let i = 0, breaks = countBreaks(piece); i <= breaks; i++) places.push(origins[first + i]);
  };
  /** @param {number} to */
  const skipTo = (to) => {
    line += countBreaks(text.slice(done, to));
    done = to;
  };

  /** @type {RegExpExecArray | null} */
  let start = null;
  for (const pragma of text.matchAll(PRAGMA)) {
    const opening = start;
    start = pragma[1] === 'start' ? pragma : null;
    if (start || !opening) continue;
    const from = opening.index + opening[0].length;
    const loop = text.slice(from, pragma.index).trimEnd();
    const [header, counter, ...bounds] = HEADER.exec(loop) ?? [];
    const [first, end] = bounds.map((bound) =>
      Number(/^\d+$/.test(bound) ? bound : valueOf(bound)),
    );
    if (!header || !loop.endsWith('}') || !Number.isSafeInteger(first + end)) continue;

    add(text.slice(done, opening.index), line);
    skipTo(from + header.length);
    const body = loop.slice(header.length, -1);
    if ((length += Math.max(0, end - first) * (body.length + 1)) > MAX_LENGTH) {
      throw new TextFault(`${tooLong(null).message} Unroll less.`, origins[line], 'SHADER_LIMIT');
    }
    const index = new RegExp(`\\[\\s*${counter}\\s*\\]`, 'g');
    for (let i = first; i < end; i++) {
      const copy = body.replace(index, (found) => `[ ${i} ]${'\n'.repeat(countBreaks(found))}`);
      add(copy.replaceAll('UNROLLED_LOOP_INDEX', `${i}`), line);
    }
    skipTo(pragma.index + pragma[0].length);
  }
  add(text.slice(done), line);
  return { text: pieces.join('\n'), origins: places };
}
