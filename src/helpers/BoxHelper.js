import { Box3 } from '../math/Box3.js';
import { HelperLines } from './HelperLines.js';
import { cubeOutline } from './parts.js';

/** @import { Object3D } from '../core/Object3D.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const bounds = /* @__PURE__ */ new Box3();

/** Outlines the box around an object and its descendants, along the world's axes. */
export class BoxHelper extends HelperLines {
  /**
   * @param {Object3D} [object]
   * @param {ColorRepresentation} [color]
   */
  constructor(object, color = 0xffff00) {
    super(cubeOutline(), color);
    this.type = 'BoxHelper';
    /** What is measured. */
    this.object = object;
    this.matrixAutoUpdate = false;
    this.geometry.attributes.position.array.fill(0);
    this.update();
  }

  /** Measures the object again. */
  update() {
    if (!this.object || bounds.setFromObject(this.object).isEmpty()) return;
    const { position } = this.geometry.attributes;
    const { min, max } = bounds;
    for (let i = 0; i < 8; i++) {
      position.setXYZ(i, ((i + 1) & 2 ? min : max).x, (i & 2 ? min : max).y, (i & 4 ? min : max).z);
    }
    position.needsUpdate = true;
    this.geometry.computeBoundingSphere();
  }

  /**
   * Measures another object from now on.
   *
   * @param {Object3D} object
   * @returns {this}
   */
  setFromObject(object) {
    this.object = object;
    this.update();
    return this;
  }

  /**
   * @param {BoxHelper} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    return Object.assign(super.copy(source, recursive), { object: source.object });
  }
}
