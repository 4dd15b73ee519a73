import { HelperLines } from './HelperLines.js';
import { cubeOutline, remake } from './parts.js';

/** @import { Box3 } from '../math/Box3.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

/** Outlines a {@link Box3}, and follows its changes. */
export class Box3Helper extends HelperLines {
  /**
   * @param {Box3} box
   * @param {ColorRepresentation} [color]
   */
  constructor(box, color = 0xffff00) {
    super(cubeOutline(), color);
    this.type = 'Box3Helper';
    /** What is shown. */
    this.box = box;
    this.geometry.computeBoundingSphere();
  }

  /** @param {boolean} [force] */
  updateMatrixWorld(force) {
    if (!this.box.isEmpty()) {
      this.box.getSize(this.scale).divideScalar(2);
      this.box.getCenter(this.position);
    }
    super.updateMatrixWorld(force);
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.box);
  }
}
