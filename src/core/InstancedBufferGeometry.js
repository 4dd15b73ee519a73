import { BufferGeometry } from './BufferGeometry.js';
/** @import { BufferGeometryJSON } from '../../types/json.js' */

/** A geometry that is drawn many times, varied by instanced attributes. */
export class InstancedBufferGeometry extends BufferGeometry {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isInstancedBufferGeometry = true;
    this.type = 'InstancedBufferGeometry';
    /** The maximum number of instances to draw; the instanced attributes in use limit it too. */
    this.instanceCount = Infinity;
  }

  /**
   * @param {BufferGeometry & { instanceCount?: number }} source
   * @returns {this}
   */
  copy(source) {
    this.instanceCount = source.instanceCount ?? Infinity;
    return super.copy(source);
  }

  /** @returns {BufferGeometryJSON} */
  toJSON() {
    const { instanceCount, isInstancedBufferGeometry } = this;
    return { ...super.toJSON(), instanceCount, isInstancedBufferGeometry };
  }
}
