import { Object3D } from '../core/Object3D.js';
/** @import { Object3DEventMap } from '../../types/events.js' */

/**
 * A joint of a {@link Skeleton}.
 *
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 */
export class Bone extends Object3D {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isBone = true;

    this.type = 'Bone';
  }
}
