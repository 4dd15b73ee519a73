import { INSTANCED, SKINNED } from '../scene/flags.js';
import { Draw } from './Draw.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { Sphere } from '../../math/Sphere.js'
 * @import { MaterialRecord, Variant } from '../shaders/MaterialRecord.js'
 * @import { LocalBox } from './localBox.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

let boundsVersions = 0;

/** Objects that differ only in their transforms and per-object uniforms, and so can merge. */
export class Batch {
  /**
   * @param {BufferGeometry} geometry
   * @param {Material} material
   * @param {MaterialRecord} materialRecord
   * @param {number} groupIndex Into the geometry's groups, or -1.
   * @param {number} flags
   * @param {number} groupOrder
   * @param {number} renderOrder
   */
  constructor(geometry, material, materialRecord, groupIndex, flags, groupOrder, renderOrder) {
    this.geometry = geometry;
    this.material = material;
    this.materialRecord = materialRecord;
    this.groupIndex = groupIndex;
    /** @type {BufferGeometry['groups'][number] | null} That group, as it was when last listed. */
    this.group = null;
    this.flags = flags;
    /** three.js's `WebGLRenderer` draws a material's plain objects, then skinned, then instanced ones. */
    this.variety = flags & (SKINNED | INSTANCED);
    this.groupOrder = groupOrder;
    this.renderOrder = renderOrder;
    /** The id of an object that is alone in it. */
    this.ownerId = 0;
    this.users = 0;
    /** It was used in the midst of a render, and is kept for the next although no object is in it. */
    this.isWanted = false;
    /** @type {Array<Draw | undefined>} One for each way in which it is drawn in a frame. */
    this.draws = [];
    /** @type {Draw | undefined} The first of those, which is the common one, a step nearer. */
    this.mainDraw = undefined;
    /** @type {Map<Variant, Draw> | null} For objects that need another shader than the first. */
    this.otherDraws = null;

    /** The center and radius of its objects in their own space. */
    this.bounds = new Float64Array(4);
    this.boundsVersion = -2;
    /** @type {LocalBox | null} The box of its geometry, as of `boxVersion` of the bounds. */
    this.box = null;
    this.boxVersion = -1;
    /** Whether its objects have no thickness, and so may lie in the surface of another. */
    this.isFlat = false;
    // Set anew by each draw list that takes the batch.
    this.listedAt = -1;
    this.queue = 0;
    this.size = 0;
    this.cursor = 0;
    this.rank = 0;
    this.isOrderSensitive = false;
  }

  /**
   * @param {BufferGeometry} geometry
   * @param {Material | Material[]} material
   * @param {number} flags
   * @param {number} groupOrder
   * @param {number} renderOrder
   */
  matches(geometry, material, flags, groupOrder, renderOrder) {
    return (
      this.geometry === geometry &&
      this.material === material &&
      this.flags === flags &&
      this.groupOrder === groupOrder &&
      this.renderOrder === renderOrder
    );
  }

  /** @param {Sphere} sphere */
  setBounds({ center: { x, y, z }, radius }) {
    const { bounds } = this;
    const isSame = bounds[0] === x && bounds[1] === y && bounds[2] === z && bounds[3] === radius;
    if (isSame && this.boundsVersion >= 0) return;
    bounds[0] = x;
    bounds[1] = y;
    bounds[2] = z;
    bounds[3] = radius;
    this.boundsVersion = boundsVersions = (boundsVersions + 1) & 0x3fffffff;
  }

  /** @param {number} slot */
  getDraw(slot) {
    let draw = slot === 0 ? this.mainDraw : this.draws[slot];
    if (draw === undefined) draw = this.draws[slot] = new Draw();
    if (slot === 0) this.mainDraw = draw;
    return draw;
  }

  /**
   * The draw for those of its objects that a graph gives a shader of their own.
   *
   * @param {Variant} variant
   */
  getOtherDraw(variant) {
    const draws = (this.otherDraws ??= new Map());
    let draw = draws.get(variant);
    if (draw) return draw;
    // Those whose shader has gone are swept out whenever the count has doubled.
    for (const [known, old] of draws.size & (draws.size - 1) ? [] : draws) {
      if (old.variant === null) draws.delete(known);
    }
    draws.set(variant, (draw = new Draw()));
    return draw;
  }

  /** @param {RenderStore} store */
  release(store) {
    this.mainDraw = undefined;
    for (const draw of [...this.draws.splice(0), ...(this.otherDraws?.values() ?? [])]) {
      draw?.release(store);
    }
  }
}
