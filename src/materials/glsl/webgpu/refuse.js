import { createError } from '../../../utils/errors.js';

/** @import { ShaderError, Stage } from '../translate/interface.js' */

/**
 * The error for a valid shader that does not suit what it is given, or the device.
 *
 * @param {Stage} stage
 * @param {string} reason
 * @returns {ShaderError}
 */
export const refuse = (stage, reason) =>
  Object.assign(createError('SHADER_COMPILE', reason), { stage, line: 0, reason });
