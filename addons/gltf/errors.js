/**
 * An error with a stable code, worded as "file pointer: cause".
 *
 * @param {string} code
 * @param {string} file
 * @param {string} pointer A JSON pointer, or empty for the whole file.
 * @param {string} message
 * @param {unknown} [cause]
 */
export function fileError(code, file, pointer, message, cause) {
  const text = `${file}${pointer && ' '}${pointer}: ${message}`;
  return Object.assign(new Error(text, cause ? { cause } : undefined), { code, pointer });
}

/**
 * An error whose place in the file is added by whoever catches it.
 *
 * @param {string} code
 * @param {string} message
 */
export const codedError = (code, message) => Object.assign(new Error(message), { code });

/** @param {unknown} error */
export const messageOf = (error) => String(Object(error).message ?? error);

/**
 * Gives an error a place, unless it has one.
 *
 * @param {unknown} error
 * @param {string} file
 * @param {string} pointer
 * @param {string} [fallbackCode]
 * @returns {Error & { code: string, pointer: string }}
 */
export function locate(error, file, pointer, fallbackCode = 'GLTF_INVALID') {
  const known = Object(error);
  if (typeof known.pointer === 'string') return known;
  if (known.code === 'DECODER_UNAVAILABLE') fallbackCode = 'GLTF_DECODER';
  if (known.code === 'DECODER_LIMIT') fallbackCode = 'GLTF_LIMIT';
  const code = /^GLTF_/.test(known.code) ? known.code : fallbackCode;
  return fileError(code, file, pointer, messageOf(error), error);
}
