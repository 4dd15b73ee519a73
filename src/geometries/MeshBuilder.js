import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { createError } from '../utils/errors.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Vector3Like } from '../math/Vector3.js' */

const MAX_VERTICES = 20_000_000;

/**
 * Refuses a geometry too large to build, before memory is spent on it.
 *
 * @param {BufferGeometry} geometry
 * @param {number} count
 */
export function checkVertexCount(geometry, count) {
  if (count <= MAX_VERTICES) return;
  throw createError(
    'GEOMETRY_TOO_LARGE',
    `${geometry.type}: its segment counts ask for ${count} vertices, but the limit is ${MAX_VERTICES}.`,
  );
}

/**
 * Rounds a number of segments down, to no less than a minimum.
 *
 * @param {number} count
 * @param {number} [minimum]
 */
export function segmentCount(count, minimum = 1) {
  return Math.max(Math.floor(count), minimum);
}

/**
 * Gives a copied geometry its own record of the source's parameters.
 *
 * @template {BufferGeometry & { parameters: object }} T
 * @param {T} geometry
 * @param {BufferGeometry & { parameters?: object }} source
 * @returns {T}
 */
export function copyParameters(geometry, source) {
  geometry.parameters = { ...source.parameters };
  // Without parameters, only the vertices describe the copy.
  if (!source.parameters) geometry._transformed = true;
  return geometry;
}

/**
 * Collects the vertices and triangles of a generated geometry. Most are grids, whose cells number their corners:
 *
 *     0 ─ 1    columns →
 *     │   │    rows ↓
 *     2 ─ 3
 */
export class MeshBuilder {
  /** @type {number[]} */
  positions = [];
  /** @type {number[]} */
  normals = [];
  /** @type {number[]} */
  uvs = [];
  /** @type {number[]} */
  indices = [];
  #geometry;
  #groupStart = 0;
  #gridStart = 0;
  #columns = 0;
  #rows = 0;

  /** @param {BufferGeometry} geometry */
  constructor(geometry) {
    this.#geometry = geometry;
  }

  get vertexCount() {
    return this.positions.length / 3;
  }

  /**
   * @param {Vector3Like} position
   * @param {Vector3Like} normal
   * @param {number} u
   * @param {number} v
   */
  vertex(position, normal, u, v) {
    this.positions.push(position.x, position.y, position.z);
    this.normals.push(normal.x, normal.y, normal.z);
    this.uvs.push(u, v);
  }

  /**
   * Starts a grid of cells, and asks for its vertices row by row.
   *
   * @param {number} columns
   * @param {number} rows
   * @param {(u: number, v: number, column: number, row: number) => void} addVertex Gets fractions
   *   from 0 to 1.
   */
  grid(columns, rows, addVertex) {
    checkVertexCount(this.#geometry, this.vertexCount + (columns + 1) * (rows + 1));
    this.#gridStart = this.vertexCount;
    this.#columns = columns;
    this.#rows = rows;
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++)
        addVertex(column / columns, row / rows, column, row);
    }
    return this;
  }

  /**
   * Adds triangles to one cell of the latest grid.
   *
   * @param {number} column
   * @param {number} row
   * @param {readonly number[]} corners
   */
  cell(column, row, corners) {
    const stride = this.#columns + 1;
    const origin = this.#gridStart + row * stride + column;
    for (const corner of corners) this.indices.push(origin + (corner >> 1) * stride + (corner & 1));
  }

  /**
   * Adds triangles to every cell of the latest grid.
   *
   * @param {(row: number) => readonly number[]} [cornersIn]
   */
  fill(cornersIn = () => [0, 2, 1, 2, 3, 1]) {
    for (let row = 0; row < this.#rows; row++) {
      const corners = cornersIn(row);
      for (let column = 0; column < this.#columns; column++) this.cell(column, row, corners);
    }
    return this;
  }

  /**
   * Makes a group of the triangles added since the last one.
   *
   * @param {number} materialIndex
   */
  group(materialIndex) {
    this.#geometry.addGroup(
      this.#groupStart,
      this.indices.length - this.#groupStart,
      materialIndex,
    );
    this.#groupStart = this.indices.length;
  }

  /**
   * Hands the vertices to the geometry.
   *
   * @param {boolean} [isIndexed]
   */
  finish(isIndexed = true) {
    const data = /** @type {const} */ ([
      ['position', this.positions, 3],
      ['normal', this.normals, 3],
      ['uv', this.uvs, 2],
    ]);
    for (const [name, values, size] of data)
      this.#geometry.setAttribute(name, new Float32BufferAttribute(values, size));
    if (isIndexed) this.#geometry.setIndex(this.indices);
  }
}
