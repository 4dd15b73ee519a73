import { Controls, MOUSE, TOUCH, Vector3 } from 'trefoil3d';
import { OrbitInput } from './orbit/OrbitInput.js';
import { OrbitMotion } from './orbit/OrbitMotion.js';
/** @import { Camera } from 'trefoil3d' */

/**
 * The events of orbit and map controls.
 *
 * @typedef {object} OrbitControlsEventMap
 * @property {{}} change The camera has moved.
 * @property {{}} start A gesture has begun.
 * @property {{}} end A gesture has ended.
 */

/**
 * Orbits a camera around a target. Dragging rotates, the wheel or a pinch zooms, and the right button or two fingers pan.
 *
 * @example
 * import { PerspectiveCamera } from 'trefoil3d';
 * import { OrbitControls } from 'trefoil3d/addons/controls/OrbitControls.js';
 *
 * const camera = new PerspectiveCamera();
 * camera.position.z = 5;
 * const controls = new OrbitControls(camera, document.querySelector('canvas'));
 * controls.addEventListener('change', () => console.log(controls.getDistance()));
 *
 * @template {Camera} [TCamera=Camera]
 * @extends {Controls<OrbitControlsEventMap, TCamera>}
 */
export class OrbitControls extends Controls {
  /**
   * @param {TCamera} object
   * @param {HTMLElement | SVGElement | null} [domElement]
   */
  constructor(object, domElement = null) {
    super(object, domElement);
    /** The point that it orbits, in world space. */
    this.target = new Vector3();
    /** The point that limits on the target's distance are measured from. */
    this.cursor = new Vector3();
    /** How near a perspective camera may come. */
    this.minDistance = 0;
    /** How far a perspective camera may go. */
    this.maxDistance = Infinity;
    /** The minimum zoom of an orthographic camera. */
    this.minZoom = 0;
    /** The maximum zoom of an orthographic camera. */
    this.maxZoom = Infinity;
    /** How near the target may come to `cursor`. */
    this.minTargetRadius = 0;
    /** How far the target may go from `cursor`. */
    this.maxTargetRadius = Infinity;
    /** The minimum angle from straight above, in radians. */
    this.minPolarAngle = 0;
    /** The maximum angle from straight above, in radians. */
    this.maxPolarAngle = Math.PI;
    /** Where the allowed arc around the target begins, in radians; set both ends. */
    this.minAzimuthAngle = -Infinity;
    /** The upper limit of the horizontal orbit, in radians. */
    this.maxAzimuthAngle = Infinity;
    /** Gives movement inertia; needs `update()` every frame. */
    this.enableDamping = false;
    /** The fraction of the remaining movement that each update applies. */
    this.dampingFactor = 0.05;
    /** Whether input can zoom. */
    this.enableZoom = true;
    /** Multiplies zooming. */
    this.zoomSpeed = 1;
    /** Zooms toward the pointer instead of the target. */
    this.zoomToCursor = false;
    /** Whether input can rotate. */
    this.enableRotate = true;
    /** Multiplies rotation by pointer. */
    this.rotateSpeed = 1;
    /** Multiplies rotation by key. */
    this.keyRotateSpeed = 1;
    /** Whether input can pan. */
    this.enablePan = true;
    /** Multiplies panning by pointer. */
    this.panSpeed = 1;
    /** Pixels panned by each key press. */
    this.keyPanSpeed = 7;
    /** Pans in the plane of the screen; false pans along the ground. */
    this.screenSpacePanning = true;
    /** Orbits by itself; needs `update()` every frame. */
    this.autoRotate = false;
    /** Turns per minute under `autoRotate`. */
    this.autoRotateSpeed = 2;
    /** The target that `reset()` returns to. */
    this.target0 = new Vector3();
    /** The position that `reset()` returns to. */
    this.position0 = new Vector3();
    /** The zoom that `reset()` returns to. */
    this.zoom0 = 1;
    /**
     * @internal Movement that input has asked for.
     * @type {OrbitMotion}
     */
    this._motion = new OrbitMotion(this);
    /**
     * @internal Turns DOM events into movement.
     * @type {OrbitInput}
     */
    this._input = new OrbitInput(this, this._motion);
    Object.assign(this.keys, {
      LEFT: 'ArrowLeft',
      UP: 'ArrowUp',
      RIGHT: 'ArrowRight',
      BOTTOM: 'ArrowDown',
    });
    Object.assign(this.mouseButtons, { LEFT: MOUSE.ROTATE, MIDDLE: MOUSE.DOLLY, RIGHT: MOUSE.PAN });
    Object.assign(this.touches, { ONE: TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN });
    this.saveState();
    if (domElement) this.connect(domElement);
    this.update();
  }

  /**
   * Set it to `grab` to show a hand over the element.
   *
   * @returns {'auto' | 'grab'}
   */
  get cursorStyle() {
    return this._input.cursorStyle;
  }

  set cursorStyle(style) {
    this._input.cursorStyle = style;
    if (this.domElement) this.domElement.style.cursor = style;
  }

  /** @param {HTMLElement | SVGElement} element */
  connect(element) {
    super.connect(element);
    this._input.connect(element);
  }

  disconnect() {
    this._input.disconnect();
    this.stopListenToKeyEvents();
  }

  dispose() {
    this.disconnect();
  }

  /**
   * Lets the arrow keys pan, or rotate with Shift, Ctrl or Meta.
   *
   * @param {EventTarget} element
   */
  listenToKeyEvents(element) {
    this._input.listenToKeys(element);
  }

  /** Stops reading keys. */
  stopListenToKeyEvents() {
    this._input.listenToKeys(null);
  }

  /**
   * Gives the angle from straight above, in radians.
   *
   * @returns {number}
   */
  getPolarAngle() {
    return this._motion.orbit.phi;
  }

  /**
   * Gives the angle around the target, in radians.
   *
   * @returns {number}
   */
  getAzimuthalAngle() {
    return this._motion.orbit.theta;
  }

  /**
   * Gives the distance from camera to target.
   *
   * @returns {number}
   */
  getDistance() {
    return this.object.position.distanceTo(this.target);
  }

  /** Remembers target, position and zoom for `reset()`. */
  saveState() {
    this.position0.copy(this.object.position);
    this.target0.copy(this.target);
    this.zoom0 = this._motion.camera.zoom;
  }

  /** Returns to the saved state, and drops any movement under way. */
  reset() {
    const { camera } = this._motion;
    this._motion.stop();
    this.state = -1;
    this.target.copy(this.target0);
    camera.position.copy(this.position0);
    camera.zoom = this.zoom0;
    camera.updateProjectionMatrix();
    if (!this.update()) this.dispatchEvent({ type: 'change' });
  }

  /**
   * Pans by a distance in pixels, as a drag would.
   *
   * @param {number} deltaX
   * @param {number} deltaY
   */
  pan(deltaX, deltaY) {
    this._motion.pan(deltaX, deltaY);
    this.update();
  }

  /**
   * Multiplies the distance; a factor below 1 moves in.
   *
   * @param {number} factor
   */
  dollyIn(factor) {
    this._motion.scale *= factor;
    this.update();
  }

  /**
   * Divides the distance; a factor below 1 moves out.
   *
   * @param {number} factor
   */
  dollyOut(factor) {
    this.dollyIn(1 / factor);
  }

  /**
   * Orbits to the left, in radians.
   *
   * @param {number} angle
   */
  rotateLeft(angle) {
    this._motion.theta -= angle;
    this.update();
  }

  /**
   * Orbits upward, in radians.
   *
   * @param {number} angle
   */
  rotateUp(angle) {
    this._motion.phi -= angle;
    this.update();
  }

  /**
   * Moves the camera within the limits, and tells whether it moved.
   *
   * @param {number | null} [delta] Seconds since the last call, for `autoRotate`.
   * @returns {boolean}
   */
  update(delta = null) {
    if (this.autoRotate && this.state === -1) {
      this._motion.theta -= ((2 * Math.PI) / 60) * this.autoRotateSpeed * (delta ?? 1 / 60);
    }
    const moved = this._motion.apply();
    if (moved) this.dispatchEvent({ type: 'change' });
    return moved;
  }
}
