/**
 * Walks that hold for trees of any depth, and still go through the methods that subclasses override.
 */

/** @import { Object3D } from './Object3D.js' */

/** How deep calls may nest before a walk stops using the call stack. */
const MAX_NESTING = 200;

/**
 * Visits a tree, parents first. A visit that returns false skips the object's descendants.
 *
 * @param {Object3D} root
 * @param {(object: Object3D) => unknown} visit
 */
export function walk(root, visit) {
  if (visit(root) === false || root.children.length === 0) return;
  /** @type {(Object3D[] | number)[]} */
  const suspended = [];
  let siblings = root.children;
  let next = 0;
  // Children added to a parent after its visit wait for the next walk, so every walk ends.
  let end = siblings.length;
  for (;;) {
    if (next < end && next < siblings.length) {
      const object = siblings[next++];
      if (visit(object) === false || object.children.length === 0) continue;
      suspended.push(siblings, next, end);
      siblings = object.children;
      next = 0;
      end = siblings.length;
    } else if (suspended.length > 0) {
      end = /** @type {number} */ (suspended.pop());
      next = /** @type {number} */ (suspended.pop());
      siblings = /** @type {Object3D[]} */ (suspended.pop());
    } else return;
  }
}

let nesting = 0;

/** @type {Parameters<typeof updateChildren>[]} */
const postponed = [];

/**
 * Runs an update on each child. Past the nesting limit, it is left for the outermost call to finish.
 *
 * @param {Object3D} parent
 * @param {(child: Object3D, force: boolean) => void} update
 * @param {boolean} force
 */
export function updateChildren(parent, update, force) {
  const { children } = parent;
  if (children.length === 0) return;
  if (nesting === MAX_NESTING) {
    postponed.push([parent, update, force]);
    return;
  }
  nesting++;
  try {
    for (let i = 0; i < children.length; i++) update(children[i], force);
    if (nesting === 1) for (let task; (task = postponed.pop());) updateChildren(...task);
  } finally {
    if (--nesting === 0 && postponed.length > 0) postponed.length = 0;
  }
}

/**
 * Makes a `map` over children for work that recurses, such as cloning. Past the nesting limit it
 * works from the leaves up, so each call still finds its children's results complete.
 *
 * @template T
 * @returns {(parent: Object3D, make: (child: Object3D) => T) => T[]}
 */
export function createChildMapper() {
  let depth = 0;
  /** @type {Map<Object3D, T> | null} */
  let ready = null;
  return (parent, make) => {
    const fromLeaves = !ready && depth >= MAX_NESTING;
    depth++;
    try {
      if (fromLeaves) {
        ready = new Map();
        const order = [...parent.children];
        for (const object of order) for (const child of object.children) order.push(child);
        for (const object of order.reverse()) ready.set(object, make(object));
      }
      return parent.children.map((child) => {
        const result = ready?.get(child) ?? make(child);
        ready?.delete(child);
        return result;
      });
    } finally {
      depth--;
      if (fromLeaves) ready = null;
    }
  };
}
