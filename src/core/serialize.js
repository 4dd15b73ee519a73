/** @import { JSONMeta, JSONMetadata } from '../../types/json.js' */

/**
 * @param {string} type
 * @param {string} [writer]
 * @returns {JSONMetadata}
 */
export function metadata(type, writer = type) {
  return { version: 4.7, type, generator: `${writer}.toJSON` };
}

/**
 * Puts a resource into one of a document's libraries, once, and gives the uuid that refers to it.
 *
 * @param {JSONMeta} meta
 * @param {keyof JSONMeta} library
 * @param {{ uuid: string, toJSON(meta: JSONMeta): object }} resource
 * @returns {string}
 */
export function store(meta, library, resource) {
  meta[library][resource.uuid] ??= resource.toJSON(meta);
  return resource.uuid;
}

/**
 * Assigns the named properties. For plain values, in code that is not hot.
 *
 * @template {object} T
 * @param {object} target
 * @param {T} source
 * @param {readonly (keyof T)[]} keys
 */
export function assignKeys(target, source, keys) {
  for (const key of keys) /** @type {T} */ (target)[key] = source[key];
}

/**
 * @param {object} data
 * @returns {boolean}
 */
export function hasKeys(data) {
  for (const key in data) if (Object.hasOwn(data, key)) return true;
  return false;
}

/**
 * Copies `userData` as JSON would carry it.
 *
 * @param {Record<string, any>} data
 * @returns {Record<string, any>}
 */
export function cloneUserData(data) {
  return hasKeys(data) ? JSON.parse(JSON.stringify(data)) : {};
}
