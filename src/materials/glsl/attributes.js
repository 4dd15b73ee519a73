/**
 * @import { BuildAttribute } from '../../nodes/core/ShaderBuild.js'
 * @import { WatchFunction } from './subjects.js'
 */

const DECLARATION =
  /(?:layout\s*\(\s*location\s*=\s*(\d+)\s*\)\s*)?\b(?:attribute|in)\s+(?:(?:low|medium|high)p\s+)?(\w+)\s+(\w+(?:\s*,\s*\w+)*)\s*;/g;

/**
 * @param {string} name
 * @param {WatchFunction} watch
 * @returns {BuildAttribute['get'] | null} Null if no buffer feeds it.
 */
export function findAttribute(name, watch) {
  const isOfObject =
    /^instance(Matrix|Color)$/.test(name) &&
    watch('object', (object) => Boolean(Reflect.get(object, name)));
  if (isOfObject) return (object) => Reflect.get(object, name);
  // A geometry may inherit attributes from another, but every object has a `constructor`.
  if (!watch('geometry', ({ attributes }) => attributes[name]?.itemSize > 0)) return null;
  return (_, geometry) => geometry.attributes[name];
}

/**
 * Finds the inputs that a vertex shader declares and mentions and that there is data for, and
 * gives each its locations.
 *
 * @param {string} code With its preamble, and without comments.
 * @param {string | undefined} first The name to put at location 0.
 * @param {(name: string) => BuildAttribute['get'] | null} find
 * @returns {BuildAttribute[]}
 */
export function placeAttributes(code, first, find) {
  const words = new Set(code.replace(DECLARATION, '').match(/\w+/g));
  /** @type {BuildAttribute[]} */
  const attributes = [];
  /** @type {boolean[]} */
  const taken = [];
  for (const [, location, declared, names] of code.matchAll(DECLARATION)) {
    // A macro may stand for the type.
    const type = /^(float|u?int|[iu]?vec\d|mat\d)/.exec(declared)?.[0] ?? 'vec4';
    for (const name of names.split(/\s*,\s*/)) {
      if (location) take(taken, Number(location), type);
      const get = words.delete(name) && find(name);
      if (!get) continue;
      attributes[name === first ? 'unshift' : 'push']({
        name,
        type,
        location: location ? Number(location) : -1,
        get,
      });
    }
  }
  for (const attribute of attributes) {
    if (attribute.location >= 0) continue;
    let location = 0;
    while (taken.slice(location, location + columnsOf(attribute.type)).includes(true)) location++;
    take(taken, (attribute.location = location), attribute.type);
  }
  return attributes;
}

/** @param {string} type */
function columnsOf(type) {
  return type.startsWith('mat') ? Number(type[3]) : 1;
}

/**
 * @param {boolean[]} taken
 * @param {number} location
 * @param {string} type
 */
function take(taken, location, type) {
  for (let column = 0; column < columnsOf(type); column++) taken[location + column] = true;
}
