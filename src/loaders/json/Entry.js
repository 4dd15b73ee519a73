import { createError } from '../../utils/errors.js';

/** The newest version of the object format that is understood. */
const NEWEST = 4.7;

/** @param {unknown} value */
function show(value) {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

/**
 * Untyped programs set, and so store, values such as `visible = 0`, `name = 7` and `fov = '50'`.
 *
 * @param {unknown} value
 * @param {unknown} model Of the kind wanted.
 * @returns {unknown} Undefined if it has no such reading.
 */
export function convert(value, model) {
  if (typeof value === typeof model) return value;
  if (typeof model === 'number') {
    // JSON has no Infinity.
    if (value === null) return Infinity;
    return typeof value === 'string' && value.trim() && !Number.isNaN(+value) ? +value : undefined;
  }
  if (value !== null && typeof value !== 'number') return undefined;
  return typeof model === 'boolean' ? Boolean(value) : String(value ?? '');
}

/** An object in a JSON document, with its place. Reading through it checks values, and a refusal names the place. */
export class Entry {
  /**
   * @param {unknown} data
   * @param {string} [pointer] Its JSON pointer (RFC 6901).
   */
  constructor(data, pointer = '') {
    this.pointer = pointer;
    /** Unchecked, so its values may be anything. */
    this.data = /** @type {Record<string, any>} */ (data);
    if (typeof data !== 'object' || !data || Array.isArray(data)) {
      throw this.refuse('JSON_VALUE', '', `needs an object, but holds ${show(data)}.`);
    }
  }

  /**
   * @param {string} code
   * @param {string} key Empty for the entry itself.
   * @param {string} text
   * @param {unknown} [cause]
   */
  refuse(code, key, text, cause) {
    const place = (key ? `${this.pointer}/${key}` : this.pointer) || '/';
    const brief = place.length > 300 ? `${place.slice(0, 100)}…${place.slice(-150)}` : place;
    return createError(code, `${brief}: ${text}`, cause);
  }

  /**
   * @param {string} key
   * @param {string} wanted
   * @param {unknown} [found]
   */
  mismatch(key, wanted, found = this.data[key]) {
    return this.refuse('JSON_VALUE', key, `needs ${wanted}, but holds ${show(found)}.`);
  }

  /**
   * Puts the place in front of an error from code that does not know it.
   *
   * @param {unknown} error
   * @param {string} [key]
   */
  locate(error, key = '') {
    const { code, message = String(error) } = Object(error);
    return this.refuse(typeof code === 'string' ? code : 'JSON_VALUE', key, message, error);
  }

  /**
   * @template T
   * @param {() => T} work
   * @returns {T}
   */
  guard(work) {
    try {
      return work();
    } catch (error) {
      throw this.locate(error);
    }
  }

  /** @param {string} key */
  has(key) {
    return this.data[key] !== undefined && this.data[key] !== null;
  }

  /** @param {string} key */
  child(key) {
    return new Entry(this.data[key], `${this.pointer}/${key}`);
  }

  /**
   * @param {string} key
   * @returns {unknown[]} Empty if absent.
   */
  list(key) {
    if (!this.has(key)) return [];
    if (!Array.isArray(this.data[key])) throw this.mismatch(key, 'a list');
    return this.data[key];
  }

  /** @param {string} key */
  children(key) {
    return Array.from(this.list(key), (data, i) => new Entry(data, `${this.pointer}/${key}/${i}`));
  }

  /**
   * @param {string} key
   * @returns {string}
   */
  text(key) {
    if (typeof this.data[key] !== 'string') throw this.mismatch(key, 'text');
    return this.data[key];
  }

  /**
   * @param {string} key
   * @param {number} [least]
   * @returns {number}
   */
  integer(key, least = 0) {
    const value = this.data[key];
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw this.mismatch(key, `a whole number from ${least} on`);
  }

  /**
   * Null passes, since JSON writes it for what is not finite.
   *
   * @param {string} key
   * @param {number} [length]
   * @returns {number[]}
   */
  numbers(key, length) {
    const list = this.data[key];
    if (!Array.isArray(list) || list.length !== (length ?? list.length)) {
      throw this.mismatch(key, `a list of ${length ? `${length} ` : ''}numbers`);
    }
    const wrong = list.findIndex((value) => typeof value !== 'number' && value !== null);
    if (wrong >= 0) throw this.mismatch(`${key}/${wrong}`, 'a number', list[wrong]);
    return list;
  }

  /**
   * Fills vectors and matrices from the lists that are present.
   *
   * @template {string} K
   * @param {Record<K, { toArray(): number[], fromArray(list: number[]): unknown }>} target
   * @param {readonly K[]} keys
   */
  assignLists(target, keys) {
    for (const key of keys) {
      if (this.has(key)) target[key].fromArray(this.numbers(key, target[key].toArray().length));
    }
  }

  /**
   * Copies the plain values that are present. Each must convert to the kind that it replaces.
   *
   * @param {object} target
   * @param {readonly string[]} keys
   */
  assign(target, keys) {
    for (const key of keys) {
      const current = Reflect.get(target, key);
      const value = this.data[key];
      if (value === undefined || current === undefined) continue;
      const result = current === null ? value : convert(value, current);
      if (result === undefined) throw this.mismatch(key, `a value of type ${typeof current}`);
      Reflect.set(target, key, result);
    }
  }

  /**
   * Gives something its stored uuid, name and user data.
   *
   * @template {{ uuid: string, name: string, userData: object }} T
   * @param {T} target
   * @returns {T}
   */
  identify(target) {
    this.assign(target, ['uuid', 'name']);
    if (this.has('userData')) target.userData = this.data.userData;
    return target;
  }

  /**
   * Follows a uuid.
   *
   * @template T
   * @param {string} key
   * @param {Record<string, T>} library
   * @param {string} kind What the library holds, for the message.
   * @param {unknown} [uuid] If it does not stand directly under `key`.
   * @returns {T}
   */
  find(key, library, kind, uuid = this.data[key]) {
    if (typeof uuid !== 'string') throw this.mismatch(key, `the uuid of a ${kind}`, uuid);
    if (Object.hasOwn(library, uuid)) return library[uuid];
    throw this.refuse('JSON_REFERENCE', key, `no ${kind} has the uuid ${show(uuid)}.`);
  }

  /**
   * Follows a list of uuids.
   *
   * @template T
   * @param {string} key
   * @param {Record<string, T>} library
   * @param {string} kind
   * @returns {T[]}
   */
  findAll(key, library, kind) {
    return this.list(key).map((uuid, i) => this.find(`${key}/${i}`, library, kind, uuid));
  }

  /**
   * Builds each entry of a list of resources.
   *
   * @template T
   * @param {string} key
   * @param {(entry: Entry) => T} build
   * @returns {Record<string, T>} By uuid.
   */
  library(key, build) {
    const byUuid = Object.create(null);
    for (const entry of this.children(key)) byUuid[entry.text('uuid')] ??= build(entry);
    return byUuid;
  }
}

/**
 * Checks that a document is of a known version and of the expected kind.
 *
 * @param {unknown} json
 * @param {'Object' | 'Material' | 'BufferGeometry' | 'Node'} kind
 * @returns {Entry}
 */
export function openDocument(json, kind) {
  const root = new Entry(json);
  if (!root.has('metadata')) return root;
  const metadata = root.child('metadata');
  const { formatVersion, version = formatVersion, type = kind } = metadata.data;
  if (version !== undefined && !(version >= 4 && version <= NEWEST)) {
    const advice = version > NEWEST ? 'Update Trefoil3D' : 'Export the file again';
    const text = `format ${show(version)} is not among the versions that are read, 4 to ${NEWEST}. ${advice}.`;
    throw metadata.refuse('JSON_VERSION', 'version', text);
  }
  if (String(type).toLowerCase() !== kind.toLowerCase()) {
    const text = `this file holds ${show(type)}, but ${kind}Loader reads "${kind}".`;
    throw metadata.refuse('JSON_KIND', 'type', text);
  }
  return root;
}
