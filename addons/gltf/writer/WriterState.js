/** @import { AnimationClip, Object3D, SkinnedMesh } from 'trefoil3d' */
/** @import { Attribute } from '../format.js' */
/** @import { Owners } from './animation/bindings.js' */
/** @import { Span } from './geometry/ranges.js' */

/** What one export remembers and plugins do not see. */
export class WriterState {
  /**
   * The parts of the file's one buffer, each at its offset.
   *
   * @type {{ bytes: Uint8Array, offset: number }[]}
   */
  chunks = [];
  byteLength = 0;

  /**
   * Whatever is already written, by a key that starts with its kind.
   *
   * @type {Map<string, unknown>}
   */
  cache = new Map();

  /** @type {Map<unknown, number>} */
  ids = new Map();

  /**
   * The vertices in use, by position attribute, so that geometries that share one still do.
   *
   * @type {Map<Attribute, Span>}
   */
  windows = new Map();

  /**
   * The node that holds an object's mesh and children. Only with a pivot is it not the object's own.
   *
   * @type {Map<Object3D, number>}
   */
  contents = new Map();

  /** @type {{ mesh: SkinnedMesh, node: number }[]} */
  skinned = [];

  /** @type {{ clip: AnimationClip, owners: Owners }[]} */
  clips = [];

  /** @type {Map<object, Set<string>>} */
  animated = new Map();

  /**
   * @template T
   * @param {string} key
   * @param {() => T} make
   * @returns {T}
   */
  once(key, make) {
    if (!this.cache.has(key)) this.cache.set(key, make());
    return /** @type {T} */ (this.cache.get(key));
  }
}
