// Translates GLSL ES 1.00 and 3.00 to WGSL. `interface.js` describes what goes in and comes out.
//
//   read/   text → tokens → typed tree, calling check/ for each expression and declaration
//   link/   what `main` reaches, what the stages share, and where uniforms lie
//   print/  typed tree → WGSL
import { inStage } from './faults.js';
import { link } from './link/link.js';
import { reach } from './link/reach.js';
import { printFragmentEntry, printVertexEntry } from './print/entryPoints.js';
import { Printer } from './print/Printer.js';
import { parse } from './read/parse.js';

/** @import { Host, Program } from './interface.js' */

/**
 * Checks and links two stages. It throws a `ShaderError` for the first mistake.
 *
 * @param {string} vertex The whole text, as WebGL2 would get it.
 * @param {string} fragment
 * @returns {Program}
 */
export function analyzeProgram(vertex, fragment) {
  return link(
    inStage('vertex', () => reach(parse('vertex', vertex))),
    inStage('fragment', () => reach(parse('fragment', fragment))),
  );
}

/**
 * Prints both stages as WGSL. It throws a `ShaderError` if they pass a limit of WebGPU's.
 *
 * @param {Program} program
 * @param {Host} host
 */
export function printProgram(program, host) {
  // The fragment stage goes first, as it knows the lines of the varyings that may be too many.
  const fragmentShader = inStage('fragment', () =>
    printFragmentEntry(new Printer(program, host, 'fragment')),
  );
  const vertexShader = inStage('vertex', () =>
    printVertexEntry(new Printer(program, host, 'vertex')),
  );
  return { vertexShader, fragmentShader };
}
