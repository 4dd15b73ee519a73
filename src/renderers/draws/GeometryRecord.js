/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Attribute } from '../backend/Backend.js'
 * @import { DrawLease } from '../leases.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/**
 * @param {BufferGeometry} geometry
 * @returns {Attribute[]}
 */
function attributesOf({ attributes, index, indirect }) {
  return [...Object.values(attributes), index, indirect].filter((attribute) => attribute != null);
}

/** @param {Attribute} attribute */
export const bufferOf = (attribute) => ('data' in attribute ? attribute.data : attribute);

/** What a renderer holds for a geometry. It has no link to what uses the geometry. */
export class GeometryRecord {
  /** @type {Set<DrawLease>} */
  draws = new Set();
  /** @type {Attribute[]} The geometry's own attributes when it was last bound. */
  attributes = [];

  /**
   * Frees the buffers of attributes that the geometry has let go of.
   *
   * @param {BufferGeometry} geometry
   * @param {RenderStore} store
   */
  sync(geometry, store) {
    const previous = this.attributes;
    this.attributes = attributesOf(geometry);
    for (const attribute of previous) {
      const buffer = bufferOf(attribute);
      if (this.attributes.some((kept) => bufferOf(kept) === buffer)) continue;
      // These may come back, and their data exists only on the GPU.
      if (!buffer.array || Object.keys(buffer).some((key) => key.startsWith('isStorage'))) continue;
      store.flush();
      store.backend.destroyAttribute(attribute);
    }
  }

  /**
   * @param {RenderStore} store
   * @param {BufferGeometry} geometry
   */
  release(store, geometry) {
    for (const draw of this.draws) draw.end(store);
    for (const attribute of [...this.attributes, ...attributesOf(geometry)]) {
      store.backend.destroyAttribute(attribute);
    }
  }
}
