/**
 * Makes an error that programs can tell apart by its `code`.
 *
 * @param {string} code Stable, in capitals, such as `GLTF_ACCESSOR_RANGE`.
 * @param {string} message What went wrong, where, and what to do.
 * @param {unknown} [cause]
 * @returns {Error & { code: string }}
 */
export function createError(code, message, cause) {
  return Object.assign(new Error(message, cause === undefined ? undefined : { cause }), { code });
}

/** @type {Set<string>} */
const warned = /* @__PURE__ */ new Set();

/**
 * Logs a warning the first time its text comes up.
 *
 * @param {string} message
 */
export function warnOnce(message) {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Trefoil3D: ${message}`);
}
