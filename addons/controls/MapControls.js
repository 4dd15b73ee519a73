import { MOUSE, TOUCH } from 'trefoil3d';
import { OrbitControls } from './OrbitControls.js';
/** @import { Camera } from 'trefoil3d' */

/**
 * Orbit controls for a map. Dragging pans, and the right button or two fingers rotate.
 *
 * @template {Camera} [TCamera=Camera]
 * @extends {OrbitControls<TCamera>}
 */
export class MapControls extends OrbitControls {
  /**
   * @param {TCamera} object
   * @param {HTMLElement | SVGElement | null} [domElement]
   */
  constructor(object, domElement) {
    super(object, domElement);
    this.screenSpacePanning = false;
    Object.assign(this.mouseButtons, { LEFT: MOUSE.PAN, MIDDLE: MOUSE.DOLLY, RIGHT: MOUSE.ROTATE });
    Object.assign(this.touches, { ONE: TOUCH.PAN, TWO: TOUCH.DOLLY_ROTATE });
    this._input.gripsGround = true;
  }
}
