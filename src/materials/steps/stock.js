// Tells the engine's steps and lighting methods from those that a program has put in their place,
// whether in a subclass, on an instance or on one of the engine's prototypes.

const OVERRIDABLE =
  /^(setup(?!Shader)|indirect|(build|customProgramCacheKey|start|direct|ambientOcclusion|finish)$)/;

/** @typedef {Record<string, unknown>} Stock The engine's methods of a class, by name. */

/**
 * Notes a class's methods as it is defined, for its static `_stock`.
 *
 * @param {{ prototype: object }} Class
 * @returns {Stock}
 */
export function stockOf(Class) {
  const stock = { ...Object.getPrototypeOf(Class)._stock };
  for (const name of Object.getOwnPropertyNames(Class.prototype)) {
    if (OVERRIDABLE.test(name)) stock[name] = Reflect.get(Class.prototype, name);
  }
  return stock;
}

/**
 * Whether a material or a lighting model has only the engine's methods.
 *
 * @param {object} instance
 */
export function isStock(instance) {
  const stock = /** @type {{ _stock?: Stock }} */ (instance.constructor)._stock;
  if (!stock) return false;
  for (const name in stock) if (/** @type {Stock} */ (instance)[name] !== stock[name]) return false;
  return true;
}
