/**
 * @import { Color } from '../../math/Color.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { Batch } from './Batch.js'
 */

/** Takes what was read, so that the JavaScript engine cannot leave the reads out. */
const sink = /* @__PURE__ */ new Float64Array(1);

/**
 * Reads what recording some batches is about to read. That data is spread over dozens of small
 * objects, and recording waits for each in turn; in loops this short, the waits overlap.
 *
 * @param {Batch[]} batches
 * @param {number} from
 * @param {number} to
 * @param {number} slot
 */
export function prefetch(batches, from, to, slot) {
  let sum = 0;
  for (let i = from; i < to; i++) {
    const draw = slot === 0 ? batches[i].mainDraw : batches[i].draws[slot];
    if (draw?.variant) sum += draw.variant.offset + draw.vertices.peek();
  }
  for (let i = from; i < to; i++) {
    const { attributes, index, drawRange } = batches[i].geometry;
    sum += drawRange.count + (index?.version ?? 0);
    sum += (attributes.position?.count ?? 0) + (attributes.normal?.count ?? 0);
  }
  for (let i = from; i < to; i++) {
    /** @type {Material & { color?: Color, emissive?: Color }} */
    const { color, emissive, side } = batches[i].material;
    sum += side;
    if (color) sum += color.b;
    if (emissive) sum += emissive.b;
  }
  sink[0] = sum;
}
