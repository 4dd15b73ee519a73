import { Object3D } from '../core/Object3D.js';
/** @import { Object3DEventMap } from '../../types/events.js' */

/**
 * Holds objects that move together. Its `renderOrder` sorts them as one.
 *
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 */
export class Group extends Object3D {
  /** @readonly */
  isGroup = true;

  type = 'Group';
}
