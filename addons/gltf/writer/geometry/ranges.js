// What an object draws: its groups cut to the draw range, and the vertices that they reach.
import { fields, LINE_LOOP, LINE_STRIP, LINES, POINTS, TRIANGLES } from '../../format.js';
import { addAccessor, INDICES } from '../accessors.js';
import { exportError } from '../messages.js';

/** @import { BufferGeometry, Line, Material, Mesh, Object3D, Points } from 'trefoil3d' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */

/** @typedef {Mesh | Line | Points} Drawable */
/** @typedef {{ start: number, end: number }} Span */
/** @typedef {Span & { material: Material, materialIndex: number }} Part */

/**
 * @param {Object3D} object
 * @returns {object is Drawable}
 */
export function isDrawable(object) {
  const { isMesh, isLine, isPoints } = fields(object);
  return Boolean(isMesh || isLine || isPoints);
}

/** @param {Drawable} object */
export function modeOf(object) {
  const { isPoints, isLineSegments, isLineLoop, isLine } = fields(object);
  if (isLine) return isLineSegments ? LINES : isLineLoop ? LINE_LOOP : LINE_STRIP;
  return isPoints ? POINTS : TRIANGLES;
}

/**
 * The groups that draw something, each cut to whole triangles or lines.
 *
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @returns {Part[]}
 */
export function partsOf({ options }, object) {
  const { index, attributes, drawRange, groups } = object.geometry;
  if (!attributes.position) return [];
  const range = options.truncateDrawRange ? drawRange : { start: 0, count: Infinity };
  const limit = Math.min((index ?? attributes.position).count, range.start + range.count);
  const mode = modeOf(object);
  const step = mode === TRIANGLES ? 3 : mode === LINES ? 2 : 1;
  const least = mode === POINTS ? 1 : 2;
  const sections = Array.isArray(object.material)
    ? groups
    : [{ start: 0, count: Infinity, materialIndex: 0 }];
  return sections.flatMap((group) => {
    const materialIndex = group.materialIndex ?? 0;
    const material = Array.isArray(object.material)
      ? object.material[materialIndex]
      : object.material;
    if (!material || (options.onlyVisible && !material.visible)) return [];
    const start = Math.floor(Math.max(group.start, range.start, 0));
    const count = Math.floor((Math.min(group.start + group.count, limit) - start) / step) * step;
    return count >= least ? { start, end: start + count, material, materialIndex } : [];
  });
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {Span} part
 * @returns {Span}
 */
function reachOf(writer, object, { start, end }) {
  const { index, attributes, drawRange } = object.geometry;
  if (!index) return { start, end };
  const { low, high } = writer._state.once(`reach ${writer.getUID(index)} ${start} ${end}`, () => {
    const { array } = index;
    let low = Infinity;
    let high = 0;
    for (let i = start; i < end; i++) {
      low = Math.min(low, array[i]);
      high = Math.max(high, array[i]);
    }
    return { low, high };
  });
  const { count } = attributes.position;
  if (!(low >= 0 && high < count)) {
    throw exportError(
      object,
      `has an index of ${low < 0 ? low : high}, but ${count} vertices.`,
      'GLTF_INDEX',
    );
  }
  // Vertices keep their numbers, unless the draw range itself skips a start.
  return { start: drawRange.start > 0 ? low : 0, end: high + 1 };
}

/**
 * Widens the span of vertices to write so that it holds an object's, and gives it.
 *
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {Part[]} [parts]
 * @returns {Span}
 */
export function surveyVertices(writer, object, parts = partsOf(writer, object)) {
  const { windows } = writer._state;
  const { position } = object.geometry.attributes;
  let { start, end } = windows.get(position) ?? { start: Infinity, end: 0 };
  for (const part of parts) {
    const reach = reachOf(writer, object, part);
    start = Math.min(start, reach.start);
    end = Math.max(end, reach.end);
  }
  const window = writer.options.truncateDrawRange
    ? { start, end }
    : { start: 0, end: position?.count };
  windows.set(position, window);
  return window;
}

/**
 * The indices of a part, counted from the window's start; none if it draws the window in order.
 *
 * @param {GLTFWriter} writer
 * @param {BufferGeometry} geometry
 * @param {Span} part
 * @param {Span} window
 * @param {boolean} asEdges Turns each triangle into three lines.
 */
export function writeIndices(writer, { index }, { start, end }, window, asEdges) {
  if (!index && !asEdges && start === window.start && end === window.end) return undefined;
  const key = `indices ${writer.getUID(index)} ${start} ${end} ${window.start} ${asEdges}`;
  return writer._state.once(key, () => {
    // 65,535 would restart the primitive.
    const Type = window.end - window.start > 0xffff ? Uint32Array : Uint16Array;
    const array = new Type((end - start) * (asEdges ? 2 : 1));
    const order = index?.array;
    for (let i = 0; i < array.length; i++) {
      const at = start + (asEdges ? Math.floor(i / 6) * 3 + (Math.ceil((i % 6) / 2) % 3) : i);
      array[i] = (order ? order[at] : at) - window.start;
    }
    return addAccessor(writer, { array, itemSize: 1 }, INDICES);
  });
}
