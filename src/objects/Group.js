import { Object3D } from '../core/Object3D.js';
/** @import { Object3DEventMap } from '../../types/events.js' */

/**
 * Holds objects that move together. Its `renderOrder` sorts them as one.
 *
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 *
 * @example
 * import { BoxGeometry, Group, Mesh } from 'trefoil3d';
 *
 * const table = new Group().add(new Mesh(new BoxGeometry(2, 0.1, 1)));
 * table.position.y = 0.7; // Lifts everything in the group.
 */
export class Group extends Object3D {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isGroup = true;

    this.type = 'Group';
  }
}
