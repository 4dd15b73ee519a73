import { createError } from '../../../utils/errors.js';

/**
 * Logs a shader that did not compile, with the lines around its first fault. Its draws are left
 * out, and the rest of the frame goes on.
 *
 * @param {string} name
 * @param {string} stage
 * @param {string} log What the compiler said.
 * @param {string} [source]
 * @param {number} [line] Counted from 1.
 */
export function reportShaderError(name, stage, log, source, line) {
  let message = `The ${stage} of ${name || 'a material'} is not valid`;
  message += `${line ? ` at line ${line}` : ''}:\n${log.replaceAll('\0', '').trim()}`;
  if (source && line) {
    const first = Math.max(line - 4, 0);
    source
      .split('\n')
      .slice(first, line + 2)
      .forEach((text, i) => {
        message += `\n${first + i + 1 === line ? '>' : ' '} ${first + i + 1}: ${text}`;
      });
  }
  console.error(createError('SHADER_COMPILE', message));
}
