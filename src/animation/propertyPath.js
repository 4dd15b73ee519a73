import { createError } from '../utils/errors.js';

/**
 * A track's name in parts. Each is `undefined` where the name lacks it.
 *
 * @typedef {{ nodeName?: string, objectName?: string, objectIndex?: string, propertyName: string,
 *   propertyIndex?: string }} ParsedTrackName
 */

/** @typedef {Record<string, unknown>} Holder */

/**
 * Splits a path into its head and its steps, each `.name` or `[index]`.
 *
 * @param {string} path
 */
export function splitPath(path) {
  const start = path.search(/[.[]/);
  const steps = path.slice(start).match(/\.[^.[\]]*|\[[^\]]+\]/gy) ?? [];
  const head = path.slice(0, start);
  const last = steps.filter((step) => step[0] === '.').at(-1);
  if (start < 0 || !last || last === '.' || head.length + steps.join('').length < path.length) {
    throw createError(
      'TRACK_PATH',
      `The track name "${path}" is not a path like "node.property" or ".property[index]".`,
    );
  }
  // Folders before the node's name, as in `rig/arm:hand`, are ignored.
  return {
    head: head.slice(Math.max(head.lastIndexOf('/'), head.lastIndexOf(':')) + 1),
    steps: [...steps],
  };
}

/** @param {string} step */
export const stepName = (step) => (step[0] === '.' ? step.slice(1) : step.slice(1, -1));

/**
 * @param {string} path
 * @returns {ParsedTrackName}
 */
export function parsePath(path) {
  const { head, steps } = splitPath(path);
  const take = () => stepName(steps.pop() ?? '.');
  const takeIndex = () => (steps.at(-1)?.[0] === '[' ? take() : undefined);
  const propertyIndex = takeIndex();
  const propertyName = take();
  const objectIndex = takeIndex();
  const hasObject =
    objectIndex !== undefined || /^\.(materials?|bones|map)$/.test(steps.at(-1) ?? '');
  const objectName = hasObject ? take() : undefined;
  return {
    nodeName: head + steps.join('') || (hasObject && objectIndex === undefined ? '' : undefined),
    objectName,
    objectIndex,
    propertyName,
    propertyIndex,
  };
}

/**
 * Reads a property, unless that leads to something shared: a prototype, an object that stands on
 * one, or a function.
 *
 * @param {unknown} holder
 * @param {string} key
 * @returns {unknown}
 */
export function readOwn(holder, key) {
  if (typeof holder !== 'object' || !holder || key === '__proto__') return undefined;
  for (let owner = holder; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (!property) continue;
    if (owner !== holder && Object(property.value) === property.value) return undefined;
    const value = /** @type {Holder} */ (holder)[key];
    return typeof value === 'function' ? undefined : value;
  }
  return undefined;
}

/**
 * Follows steps from a node, as far as they lead.
 *
 * @param {unknown} node
 * @param {string[]} steps
 * @returns {{ chain: unknown[], keys: string[], missing?: string }} The objects on the way, then
 *   the value; and the key from each to the next.
 */
export function walk(node, steps) {
  const chain = [node];
  const keys = [];
  for (const step of steps) {
    let holder = chain.at(-1);
    let key = stepName(step);
    if (readOwn(holder, key) === undefined) {
      // Shorthands: `.bones`, `.map` and `.materials` on a mesh.
      if (key === 'bones' || key === 'map') {
        keys.push(key === 'map' ? 'material' : 'skeleton');
        chain.push((holder = readOwn(holder, keys[keys.length - 1])));
      } else if (key === 'materials') key = 'material';
    }
    if (Array.isArray(holder)) {
      const named =
        keys.at(-1) === 'morphTargetInfluences'
          ? readOwn(readOwn(chain.at(-2), 'morphTargetDictionary'), key)
          : keys.at(-1) === 'bones'
            ? holder.findIndex((bone) => bone?.name === key)
            : undefined;
      if (typeof named === 'number' && named >= 0) key = String(named);
    }
    const value = Array.isArray(holder) && key === 'length' ? undefined : readOwn(holder, key);
    if (value === undefined) return { chain, keys, missing: step };
    chain.push(value);
    keys.push(key);
  }
  return { chain, keys };
}
