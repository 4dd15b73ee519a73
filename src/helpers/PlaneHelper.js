import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { MeshBasicMaterial } from '../materials/MeshBasicMaterial.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Vector3 } from '../math/Vector3.js';
import { Line } from '../objects/Line.js';
import { Mesh } from '../objects/Mesh.js';
import { disposeParts, outline, remake } from './parts.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Plane } from '../math/Plane.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const facing = /* @__PURE__ */ new Matrix4();
const ORIGIN = /* @__PURE__ */ new Vector3();

/**
 * Shows a square of a {@link Plane}, and follows its changes.
 *
 * @extends {Line<BufferGeometry, LineBasicMaterial>}
 */
export class PlaneHelper extends Line {
  #sheet;

  /**
   * @param {Plane} plane
   * @param {number} [size]
   * @param {ColorRepresentation} [color]
   */
  constructor(plane, size = 1, color = 0xffff00) {
    // Corners are numbered by their signs: bit 0 for +X, bit 1 for +Y.
    const through = (/** @type {number[]} */ ...corners) =>
      outline(corners.flatMap((corner) => [corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, 0]));
    const look = { color, toneMapped: false };
    super(through(1, 2, 0, 3, 2, 0, 1, 3), new LineBasicMaterial(look));
    this.type = 'PlaneHelper';
    /** What is shown. */
    this.plane = plane;
    /** The side of the square. */
    this.size = size;
    const veil = new MeshBasicMaterial({
      ...look,
      transparent: true,
      opacity: 0.2,
      depthWrite: false,
    });
    this.#sheet = new Mesh(through(3, 2, 0, 3, 0, 1), veil);
    this.add(this.#sheet);
  }

  /** @param {boolean} [force] */
  updateMatrixWorld(force) {
    const { plane, size } = this;
    plane.coplanarPoint(this.position);
    this.setRotationFromMatrix(facing.lookAt(plane.normal, ORIGIN, this.up));
    this.scale.set(size / 2, size / 2, 1);
    super.updateMatrixWorld(force);
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.plane, this.size, this.material.color);
  }

  /** Frees its geometries and materials. */
  dispose() {
    super.dispose();
    disposeParts(this, this.#sheet);
  }
}
