import { createError } from '../utils/errors.js';
/** @import { Object3D } from './Object3D.js' */

/**
 * Checks a would-be child. As in three.js, the slips that leave the tree sound are only logged.
 *
 * @param {Object3D} parent
 * @param {Object3D} child
 * @returns {boolean}
 */
export function canAdopt(parent, child) {
  if (!child?.isObject3D || child === parent) {
    console.error('Trefoil3D: A child must be an Object3D other than its parent, but got', child);
    return false;
  }
  // A leaf is nobody's ancestor, which keeps building a long chain linear.
  for (let above = child.children.length > 0 && parent.parent; above; above = above.parent) {
    if (above === child) {
      throw createError(
        'OBJECT_CYCLE',
        `${child.type} "${child.name}" cannot become a child of its descendant "${parent.name}".`,
      );
    }
  }
  return true;
}

/**
 * @param {Object3D} parent
 * @param {Object3D} child
 */
export function adopt(parent, child) {
  child.removeFromParent();
  child.parent = parent;
  parent.children.push(child);
  child.dispatchEvent({ type: 'added' });
  parent.dispatchEvent({ type: 'childadded', child });
}

/**
 * @param {Object3D} parent
 * @param {Object3D} child
 */
export function release(parent, child) {
  const { children } = parent;
  const index = children.at(-1) === child ? children.length - 1 : children.indexOf(child);
  if (index < 0) return;
  children.splice(index, 1);
  child.parent = null;
  announceRelease(parent, child);
}

/**
 * Removes any number of children in one pass, and then tells the listeners.
 *
 * @param {Object3D} parent
 * @param {Object3D[]} objects
 */
export function releaseMany(parent, objects) {
  const { children } = parent;
  const chosen = new Set(objects);
  const released = new Set();
  let kept = 0;
  for (const child of children) {
    if (chosen.has(child)) {
      child.parent = null;
      released.add(child);
    } else children[kept++] = child;
  }
  children.length = kept;
  for (const object of chosen) if (released.has(object)) announceRelease(parent, object);
}

/**
 * @param {Object3D} parent
 * @param {Object3D} child
 */
function announceRelease(parent, child) {
  child.dispatchEvent({ type: 'removed' });
  parent.dispatchEvent({ type: 'childremoved', child });
}
