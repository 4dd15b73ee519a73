// Values that are promises only when something really has to be waited for. A file held in memory
// is then read mostly by plain calls, which is several times faster than a promise for each part.

/**
 * @template T
 * @typedef {T | Promise<T>} Maybe
 */

const ignore = () => {};

/**
 * @template T
 * @param {Maybe<T>} value
 * @returns {value is Promise<T>}
 */
export const isPending = (value) => value instanceof Promise;

/**
 * Keeps a promise from counting as unhandled when a sibling's failure has already ended the load.
 *
 * @template T
 * @param {Promise<T>} promise
 */
export function quiet(promise) {
  promise.catch(ignore);
  return promise;
}

/**
 * @template T, U
 * @param {Maybe<T>} value
 * @param {(value: T) => Maybe<U>} next
 * @returns {Maybe<U>}
 */
export const after = (value, next) => (isPending(value) ? quiet(value.then(next)) : next(value));

/**
 * @template {unknown[] | []} T
 * @param {T} values
 * @returns {Maybe<{ [K in keyof T]: Awaited<T[K]> }>}
 */
export const all = (values) =>
  values.some(isPending)
    ? quiet(Promise.all(values))
    : /** @type {{ [K in keyof T]: Awaited<T[K]> }} */ (values);

/**
 * Makes a value on the first request for its key.
 *
 * @template K, V
 * @param {{ get(key: K): V | undefined, set(key: K, value: V): unknown }} cache
 * @param {K} key
 * @param {() => NoInfer<V>} make
 * @returns {V}
 */
export function memo(cache, key, make) {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
