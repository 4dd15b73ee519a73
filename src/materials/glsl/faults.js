import { createError, warnOnce } from '../../utils/errors.js';

/**
 * @import { GlslStage } from './GlslProgram.js'
 * @import { Origin } from './includes.js'
 */

const MAX_SHOWN = 200;

/**
 * The lines around a place, with the place marked.
 *
 * @param {Origin} origin
 */
function showLines({ lines, line }) {
  const first = Math.max(line - 4, 0);
  return lines
    .slice(first, line + 2)
    .map((text, i) => {
      const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
      return `\n${first + i + 1 === line ? '>' : ' '} ${first + i + 1}: ${shown}`;
    })
    .join('');
}

/**
 * Makes the function that logs the faults of a material's GLSL. A material has several shaders,
 * which mostly share a fault, so it does not repeat itself.
 *
 * @param {string} name
 * @param {{ message: string }} last
 * @returns {(stage: GlslStage | null, origin: Origin | null | undefined, reason: string, code?: string) => void}
 */
export function createReporter(name, last) {
  return (stage, origin, reason, code = 'SHADER_COMPILE') => {
    let place = '';
    for (let at = origin; at; at = at.parent) {
      place = `${at.chunk ? `, in <${at.chunk}>` : ''} at line ${at.line}${place}`;
    }
    const what = stage ? `${stage} shader` : 'program';
    const message = `The ${what} of ${name} is not valid${place}:\n${reason}${origin ? showLines(origin) : ''}`;
    if (message !== last.message) console.error(createError(code, message));
    last.message = message;
  };
}

/**
 * Tells of uniforms that were given without their `{ value }`, and so would be zero.
 *
 * @param {Record<string, unknown>} uniforms
 * @param {string} type The material's.
 */
export function warnOfBareValues(uniforms, type) {
  for (const name in uniforms) {
    const given = uniforms[name];
    if (given == null || 'value' in Object(given)) continue;
    // A plain object may get its value later.
    if (Object.getPrototypeOf(given) === Object.prototype) continue;
    warnOnce(`${type}: the uniform "${name}" has no value. Write it as { value: … }.`);
  }
}
