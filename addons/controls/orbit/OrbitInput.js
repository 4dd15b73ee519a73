import { MOUSE, TOUCH, Vector2, Vector3 } from 'trefoil3d';
/** @import { OrbitControls } from '../OrbitControls.js' */
/** @import { OrbitMotion } from './OrbitMotion.js' */

/**
 * What a drag does. `state` is the number that the controls show meanwhile.
 *
 * @typedef {{ state: number, rotate?: boolean, pan?: boolean, dolly?: boolean, pinch?: boolean }} Gesture
 */

/** @type {Gesture} */
const IDLE = { state: -1 };

/** Pixels in each unit of a wheel event: pixel, line, page. */
const WHEEL_UNITS = [1, 16, 100];

const before = /* @__PURE__ */ new Vector2();
const after = /* @__PURE__ */ new Vector2();
const reached = /* @__PURE__ */ new Vector3();

/** @type {(event: MouseEvent | KeyboardEvent) => boolean} */
const hasModifier = (event) => event.ctrlKey || event.metaKey || event.shiftKey;

/**
 * @param {EventTarget} target
 * @param {Record<string, (event: never) => void>} handlers
 * @param {AddEventListenerOptions} [options]
 * @returns {() => void} Removes the listeners.
 */
function listen(target, handlers, options) {
  const entries = /** @type {[string, EventListener][]} */ (Object.entries(handlers));
  for (const [type, handler] of entries) target.addEventListener(type, handler, options);
  return () =>
    entries.forEach(([type, handler]) => target.removeEventListener(type, handler, options));
}

/** @internal Turns pointer, wheel and key events into the movement of orbit controls. */
export class OrbitInput {
  /** @type {'auto' | 'grab'} */
  cursorStyle = 'auto';

  /** Whether a mouse pans by holding a point of the ground. */
  gripsGround = false;

  /**
   * The pointers that are down, in client pixels.
   *
   * @type {Map<number, Vector2>}
   */
  pointers = new Map();

  gesture = IDLE;

  /** Where the drag began, in the picture. */
  origin = new Vector2();

  /**
   * The point of the ground where the drag began.
   *
   * @type {Vector3 | null}
   */
  grip = null;

  /** Trackpads report a pinch as the wheel with Ctrl; the real key tells the two apart. */
  #isCtrlDown = false;

  /** @type {(() => void)[]} */
  undo = [];

  /** @type {(() => void) | null} */
  #stopDrag = null;

  /** @type {(() => void) | null} */
  #stopKeys = null;

  /**
   * @param {OrbitControls} controls
   * @param {OrbitMotion} motion
   */
  constructor(controls, motion) {
    this.controls = controls;
    this.motion = motion;
  }

  /** @param {HTMLElement | SVGElement} element */
  connect(element) {
    const { touchAction } = element.style;
    element.style.touchAction = 'none';
    const trackCtrl = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === 'Control') this.#isCtrlDown = event.type === 'keydown';
    };
    const handlers = {
      pointerdown: (/** @type {PointerEvent} */ event) => this.press(event, element),
      pointercancel: (/** @type {PointerEvent} */ event) => this.lift(event),
      wheel: (/** @type {WheelEvent} */ event) => this.wheel(event),
      contextmenu: (/** @type {Event} */ event) => this.controls.enabled && event.preventDefault(),
    };
    this.undo.push(
      () => (element.style.touchAction = touchAction),
      listen(element, handlers, { passive: false }),
      listen(element.getRootNode(), { keydown: trackCtrl, keyup: trackCtrl }, { capture: true }),
    );
  }

  disconnect() {
    for (const step of this.undo.splice(0)) step();
    this.#endDrag();
  }

  /** @param {EventTarget | null} target */
  listenToKeys(target) {
    this.#stopKeys?.();
    this.#stopKeys = target && listen(target, { keydown: (event) => this.key(event) });
  }

  /**
   * @param {PointerEvent} event
   * @param {HTMLElement | SVGElement} element
   */
  press(event, element) {
    if (!this.controls.enabled || this.pointers.has(event.pointerId)) return;
    if (!this.#stopDrag) {
      // The document hears every pointer, also once it has left the element.
      this.#stopDrag = listen(element.ownerDocument ?? element, {
        pointermove: (event) => this.move(event),
        pointerup: (event) => this.lift(event),
      });
      if (event.isTrusted) element.setPointerCapture(event.pointerId);
      this.#showCursor('grabbing');
    }
    const point = new Vector2(event.clientX, event.clientY);
    this.pointers.set(event.pointerId, point);
    this.#toPicture(this.origin.copy(point));
    this.begin(event.pointerType === 'touch' ? this.#touchGesture() : this.#mouseGesture(event));
    if (!this.gripsGround || !this.gesture.pan || event.pointerType === 'touch') return;
    // Gripping a gliding map stops it.
    this.motion.shift.set(0, 0, 0);
    this.grip = this.motion.hitGround(this.motion.rayThrough(this.origin), new Vector3());
  }

  /** @param {PointerEvent} event */
  lift(event) {
    if (!this.pointers.delete(event.pointerId)) return;
    if (this.pointers.size > 0) this.begin(this.#touchGesture());
    else {
      this.#endDrag();
      this.controls.dispatchEvent({ type: 'end' });
    }
  }

  #endDrag() {
    this.#stopDrag?.();
    this.#stopDrag = null;
    this.pointers.clear();
    this.begin(IDLE);
    this.#showCursor('grab');
  }

  /** @param {string} cursor */
  #showCursor(cursor) {
    const { domElement } = this.controls;
    if (domElement && this.cursorStyle === 'grab') domElement.style.cursor = cursor;
  }

  /** @param {Gesture} gesture */
  begin({ state, rotate, pan, dolly, pinch }) {
    const { enableRotate, enablePan, enableZoom } = this.controls;
    const allowed = {
      rotate: rotate && enableRotate,
      pan: pan && enablePan,
      dolly: dolly && enableZoom,
      pinch: pinch && enableZoom,
    };
    this.gesture = Object.values(allowed).includes(true) ? { state, ...allowed } : IDLE;
    this.controls.state = this.gesture.state;
    if (this.gesture !== IDLE) this.controls.dispatchEvent({ type: 'start' });
  }

  /**
   * @param {PointerEvent} event
   * @returns {Gesture}
   */
  #mouseGesture(event) {
    const { LEFT, MIDDLE, RIGHT } = this.controls.mouseButtons;
    const action = [LEFT, MIDDLE, RIGHT][event.button];
    if (action === MOUSE.DOLLY) return { state: 1, dolly: true };
    if (action !== MOUSE.ROTATE && action !== MOUSE.PAN) return IDLE;
    // A modifier key swaps rotating and panning.
    return (action === MOUSE.PAN) === !hasModifier(event)
      ? { state: 2, pan: true }
      : { state: 0, rotate: true };
  }

  /** @returns {Gesture} */
  #touchGesture() {
    const { ONE, TWO } = this.controls.touches;
    const { size } = this.pointers;
    if (size === 1 && ONE === TOUCH.ROTATE) return { state: 3, rotate: true };
    if (size === 1 && ONE === TOUCH.PAN) return { state: 4, pan: true };
    if (size === 2 && TWO === TOUCH.DOLLY_PAN) return { state: 5, pinch: true, pan: true };
    if (size === 2 && TWO === TOUCH.DOLLY_ROTATE) return { state: 6, pinch: true, rotate: true };
    return IDLE;
  }

  /**
   * @param {Vector2} middle Receives the middle of the pointers.
   * @returns {number} The distance between the first two.
   */
  measure(middle) {
    const [first, second = first] = this.pointers.values();
    middle.lerpVectors(first, second, 0.5);
    return first.distanceTo(second);
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { controls, motion, gesture } = this;
    const pointer = this.pointers.get(event.pointerId);
    if (!pointer) return;
    const spanBefore = this.measure(before);
    pointer.set(event.clientX, event.clientY);
    const span = this.measure(after);
    if (!controls.enabled || controls.state === IDLE.state) return;

    const x = after.x - before.x;
    const y = after.y - before.y;
    if (gesture.rotate) motion.rotate(x * controls.rotateSpeed, y * controls.rotateSpeed);
    if (gesture.pan) {
      const grips =
        this.gripsGround && !controls.screenSpacePanning && event.pointerType !== 'touch';
      if (grips) this.#dragGround();
      else motion.pan(x * controls.panSpeed, y * controls.panSpeed);
    }
    if (gesture.dolly) this.zoom(0.95 ** (-y / 100), this.origin);
    if (gesture.pinch && span > 0 && spanBefore > 0)
      this.zoom(spanBefore / span, this.#toPicture(after));
    controls.update();
  }

  /** Pans so that the ground that was gripped comes under the pointer again. */
  #dragGround() {
    const { motion, grip } = this;
    if (grip && motion.hitGround(motion.rayThrough(this.#toPicture(after)), reached))
      motion.shift.subVectors(grip, reached);
  }

  /**
   * @param {number} factor
   * @param {Vector2} focus In the picture.
   */
  zoom(factor, focus) {
    this.motion.scale *= factor ** this.controls.zoomSpeed;
    if (this.controls.zoomToCursor) this.motion.focus = focus;
  }

  /** @param {WheelEvent} event */
  wheel(event) {
    const { controls } = this;
    if (!controls.enabled || !controls.enableZoom || controls.state !== IDLE.state) return;
    event.preventDefault();
    const isPinch = event.ctrlKey && !this.#isCtrlDown;
    const pixels = event.deltaY * (WHEEL_UNITS[event.deltaMode] ?? 1) * (isPinch ? 10 : 1);
    controls.dispatchEvent({ type: 'start' });
    this.zoom(0.95 ** (-pixels / 100), this.#toPicture(after.set(event.clientX, event.clientY)));
    controls.update();
    controls.dispatchEvent({ type: 'end' });
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const { controls, motion } = this;
    const { LEFT, RIGHT, UP, BOTTOM } = controls.keys;
    const x = Number(event.code === LEFT) - Number(event.code === RIGHT);
    const y = Number(event.code === UP) - Number(event.code === BOTTOM);
    if (!controls.enabled || (x === 0 && y === 0)) return;
    event.preventDefault();
    if (!hasModifier(event)) {
      if (controls.enablePan) motion.pan(x * controls.keyPanSpeed, y * controls.keyPanSpeed);
    } else if (controls.enableRotate)
      motion.rotate(x * controls.keyRotateSpeed, y * controls.keyRotateSpeed);
    controls.update();
  }

  /**
   * Converts client pixels to the picture's range of -1 to 1, in place.
   *
   * @param {Vector2} point
   * @returns {Vector2}
   */
  #toPicture(point) {
    const box = this.controls.domElement?.getBoundingClientRect();
    if (!box?.width || !box.height) return point.set(0, 0);
    return point.set(
      (2 * (point.x - box.left)) / box.width - 1,
      1 - (2 * (point.y - box.top)) / box.height,
    );
  }
}
