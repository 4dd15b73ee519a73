import { Object3D } from '../core/Object3D.js';
import { ConeGeometry } from '../geometries/ConeGeometry.js';
import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { MeshBasicMaterial } from '../materials/MeshBasicMaterial.js';
import { Vector3 } from '../math/Vector3.js';
import { Line } from '../objects/Line.js';
import { Mesh } from '../objects/Mesh.js';
import { disposeParts, outline } from './parts.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const UP = /* @__PURE__ */ new Vector3(0, 1, 0);

/** @type {[shaft: BufferGeometry, head: BufferGeometry] | undefined} */
let shapes;

/** An arrow that shows a direction. */
export class ArrowHelper extends Object3D {
  /**
   * @param {Vector3} [direction] A unit vector.
   * @param {Vector3} [origin]
   * @param {number} [length]
   * @param {ColorRepresentation} [color]
   * @param {number} [headLength]
   * @param {number} [headWidth]
   */
  constructor(
    direction = new Vector3(0, 0, 1),
    origin = new Vector3(),
    length = 1,
    color = 0xffff00,
    headLength,
    headWidth,
  ) {
    super();
    this.type = 'ArrowHelper';
    shapes ??= [outline([0, 0, 0, 0, 1, 0]), new ConeGeometry(0.5, 1, 5).translate(0, -0.5, 0)];
    const look = { color, toneMapped: false };
    /** The shaft. */
    this.line = new Line(shapes[0], new LineBasicMaterial(look));
    /** The head. */
    this.cone = new Mesh(shapes[1], new MeshBasicMaterial(look));
    this.line.matrixAutoUpdate = this.cone.matrixAutoUpdate = false;
    this.add(this.line, this.cone).position.copy(origin);
    this.setLength(length, headLength, headWidth);
    this.setDirection(direction);
  }

  /**
   * Points it along a unit vector in the parent's space.
   *
   * @param {Vector3} direction
   */
  setDirection(direction) {
    if (direction.y < -0.99999) this.quaternion.set(1, 0, 0, 0);
    else this.quaternion.setFromUnitVectors(UP, direction);
  }

  /**
   * Sizes the arrow. By default the head is a fifth of its length, and five times as long as wide.
   *
   * @param {number} length
   * @param {number} [headLength]
   * @param {number} [headWidth]
   */
  setLength(length, headLength = length / 5, headWidth = headLength / 5) {
    const { line, cone } = this;
    cone.position.setY(length);
    cone.scale.set(headWidth, headLength, headWidth);
    // A scale of zero would leave the matrix without an inverse.
    line.scale.setY(Math.max(length - headLength, 1e-4));
    for (const part of [line, cone]) part.updateMatrix();
  }

  /**
   * Colors shaft and head.
   *
   * @param {ColorRepresentation} color
   */
  setColor(color) {
    this.cone.material.color.copy(this.line.material.color.set(color));
  }

  /**
   * @param {ArrowHelper} source
   * @returns {this}
   */
  copy(source) {
    for (const part of /** @type {const} */ (['line', 'cone'])) {
      const { material } = this[part];
      // Each arrow keeps its own materials, so that coloring one leaves the other alone.
      Object.assign(this[part].copy(/** @type {never} */ (source[part])), { material });
      material.copy(source[part].material);
    }
    return super.copy(source, false);
  }

  /** Frees its geometries and materials. */
  dispose() {
    super.dispose();
    disposeParts(this.line, this.cone);
  }
}
