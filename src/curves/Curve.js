import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';
import { createError } from '../utils/errors.js';
import { transportFrames } from './transportFrames.js';

/**
 * A curve as plain data.
 *
 * @typedef {{ type: string, arcLengthDivisions?: number, [property: string]: unknown }} CurveJSON
 */

/**
 * @param {unknown} value
 * @returns {value is Vector3}
 */
const isVector = (value) => typeof value === 'object' && value !== null && 'x' in value;

/**
 * A line through the plane or through space. A subclass implements `getPoint`.
 *
 * @template {Vector2 | Vector3} [T=Vector3]
 */
export class Curve {
  constructor() {
    /** Names the class in JSON. */
    this.type = 'Curve';
    /** How many straight pieces measure its length. */
    this.arcLengthDivisions = 200;
    /** Set it after a change, to have the length measured again. */
    this.needsUpdate = false;
    /**
     * The latest result of `getLengths`.
     *
     * @type {number[] | null}
     */
    this.cacheArcLengths = null;
  }

  /**
   * @internal The properties that define it: numbers, flags, vectors and lists of vectors.
   * @returns {string[]}
   */
  get _stored() {
    return [];
  }

  /**
   * Gives the point at a value of the curve's own parameter.
   *
   * @param {number} t From 0 to 1.
   * @param {T} [target]
   * @returns {T}
   */
  getPoint(t, target) {
    throw createError(
      'CURVE_ABSTRACT',
      `${this.type} has no points: a subclass of Curve must implement getPoint().`,
    );
  }

  /**
   * Gives the point at a fraction of its length.
   *
   * @param {number} u From 0 to 1.
   * @param {T} [target]
   * @returns {T}
   */
  getPointAt(u, target) {
    return this.getPoint(this.getUtoTmapping(u), target);
  }

  /**
   * Gives points at even steps of the parameter, both ends included.
   *
   * @param {number} [divisions]
   * @returns {T[]}
   */
  getPoints(divisions = 5) {
    return Array.from({ length: divisions + 1 }, (_, step) => this.getPoint(step / divisions));
  }

  /**
   * Gives points at even distances, both ends included.
   *
   * @param {number} [divisions]
   * @returns {T[]}
   */
  getSpacedPoints(divisions = 5) {
    return Array.from({ length: divisions + 1 }, (_, step) => this.getPointAt(step / divisions));
  }

  /** Measures its length. */
  getLength() {
    return this.getLengths().at(-1) ?? 0;
  }

  /**
   * Measures the length up to each even step of the parameter.
   *
   * @param {number} [divisions]
   * @returns {number[]}
   */
  getLengths(divisions = this.arcLengthDivisions) {
    if (this.needsUpdate || this.cacheArcLengths?.length !== divisions + 1) {
      const lengths = [0];
      for (let step = 1, from = this.getPoint(0); step <= divisions; step++) {
        const to = this.getPoint(step / divisions);
        lengths.push(lengths[step - 1] + to.distanceTo(/** @type {Vector3} */ (from)));
        from = to;
      }
      this.cacheArcLengths = lengths;
      this.needsUpdate = false;
    }
    return this.cacheArcLengths;
  }

  /** Measures it again, after a change. */
  updateArcLengths() {
    this.needsUpdate = true;
    this.getLengths();
  }

  /**
   * Turns a fraction of the length into the curve's parameter.
   *
   * @param {number} u From 0 to 1.
   * @param {number | null} [distance] Used in place of `u`.
   */
  getUtoTmapping(u, distance) {
    const lengths = this.getLengths();
    const pieces = lengths.length - 1;
    if (!(lengths[pieces] > 0)) return u;
    const goal = Math.min(distance || u * lengths[pieces], lengths[pieces]);
    if (goal <= 0) return 0;
    let low = 0;
    for (let high = pieces; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (lengths[middle] < goal) low = middle;
      else high = middle;
    }
    return (low + (goal - lengths[low]) / (lengths[low + 1] - lengths[low])) / pieces;
  }

  /**
   * Gives the unit direction at a value of the parameter.
   *
   * @param {number} t From 0 to 1.
   * @param {T} [target]
   * @returns {T}
   */
  getTangent(t, target) {
    // A subclass may ignore the target, or hand out one vector every time.
    const behind = /** @type {Vector3} */ (this.getPoint(Math.max(t - 1e-4, 0), target));
    const { x, y, z } = behind;
    const ahead = /** @type {Vector3} */ (this.getPoint(Math.min(t + 1e-4, 1), target));
    const result = /** @type {Vector3} */ (
      target ?? (z === undefined ? new Vector2() : new Vector3())
    );
    return /** @type {T} */ (result.set(ahead.x - x, ahead.y - y, ahead.z - z).normalize());
  }

  /**
   * Gives the unit direction at a fraction of its length.
   *
   * @param {number} u From 0 to 1.
   * @param {T} [target]
   * @returns {T}
   */
  getTangentAt(u, target) {
    return this.getTangent(this.getUtoTmapping(u), target);
  }

  /**
   * Gives three perpendicular axes at even distances, which twist as little as possible.
   *
   * @param {number} segments
   * @param {boolean} [closed] Makes the last frame meet the first.
   * @returns {{ tangents: Vector3[], normals: Vector3[], binormals: Vector3[] }}
   */
  computeFrenetFrames(segments, closed = false) {
    const tangents = Array.from({ length: segments + 1 }, (_, step) => {
      const { x, y, z } = /** @type {Vector3} */ (this.getTangentAt(step / segments));
      return new Vector3(x, y, z);
    });
    return transportFrames(tangents, closed);
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /**
   * Copies another curve's shape.
   *
   * @param {Curve<T>} source
   * @returns {this}
   */
  copy(source) {
    return this.#read(source.#describe());
  }

  /**
   * Describes it as plain data.
   *
   * @returns {CurveJSON}
   */
  toJSON() {
    return {
      metadata: { version: 4.7, type: 'Curve', generator: 'Curve.toJSON' },
      ...this.#describe(),
    };
  }

  /**
   * Reads what `toJSON` gave.
   *
   * @param {CurveJSON} json
   * @returns {this}
   */
  fromJSON(json) {
    return this.#read(json);
  }

  /** @returns {CurveJSON} */
  #describe() {
    /** @type {CurveJSON} */
    const json = { arcLengthDivisions: this.arcLengthDivisions, type: this.type };
    /** @param {Vector3} point */
    const pack = ({ x, y, z }) => (z === undefined ? [x, y] : [x, y, z]);
    for (const key of this._stored) {
      /** @type {unknown} */
      const value = Reflect.get(this, key);
      json[key] = Array.isArray(value) ? value.map(pack) : isVector(value) ? pack(value) : value;
    }
    return json;
  }

  /** @param {CurveJSON} json */
  #read(json) {
    /**
     * @param {unknown} value
     * @param {string} place
     */
    const coordinates = (value, place) => {
      if (
        Array.isArray(value) &&
        value.length >= 2 &&
        value.every((entry) => typeof entry === 'number')
      )
        return value;
      throw createError(
        'CURVE_POINT',
        `${this.type} /${place}: a point must be a list of 2 or 3 numbers.`,
      );
    };
    for (const key of ['arcLengthDivisions', ...this._stored]) {
      /** @type {unknown} */
      const own = Reflect.get(this, key);
      const value = json[key];
      if (isVector(own)) own.fromArray(coordinates(value, key));
      else if (Array.isArray(own)) {
        if (!Array.isArray(value))
          throw createError('CURVE_POINT', `${this.type} /${key}: must be a list of points.`);
        const points = value.map((point, index) => coordinates(point, `${key}/${index}`));
        Reflect.set(
          this,
          key,
          points.map(([x, y, z]) => (z === undefined ? new Vector2(x, y) : new Vector3(x, y, z))),
        );
      } else if (value !== undefined) Reflect.set(this, key, value);
    }
    this.cacheArcLengths = null;
    return this;
  }

  /** @internal Keeps Vue from wrapping it in a proxy, through which private members fail. */
  get [Symbol.toStringTag]() {
    return 'Curve';
  }
}
