import { EventDispatcher } from './EventDispatcher.js';
/** @import { Object3D } from './Object3D.js' */

/**
 * The base of classes that move an object by user input.
 *
 * @abstract
 * @template {{}} [TEventMap={}]
 * @template {Object3D} [TObject=Object3D]
 * @extends {EventDispatcher<TEventMap>}
 */
export class Controls extends EventDispatcher {
  /**
   * @param {TObject} object
   * @param {HTMLElement | SVGElement | null} [domElement]
   */
  constructor(object, domElement = null) {
    super();
    /** False ignores all input. */
    this.enabled = true;
    /** The gesture in progress; -1 for none. */
    this.state = -1;
    /**
     * The key code for each action.
     *
     * @type {Record<string, string>}
     */
    this.keys = {};
    /**
     * The action of each button, from `MOUSE`.
     *
     * @type {{ LEFT?: number | null, MIDDLE?: number | null, RIGHT?: number | null }}
     */
    this.mouseButtons = { LEFT: null, MIDDLE: null, RIGHT: null };
    /**
     * The action of one and of two fingers, from `TOUCH`.
     *
     * @type {{ ONE?: number | null, TWO?: number | null }}
     */
    this.touches = { ONE: null, TWO: null };
    /** What is moved. */
    this.object = object;
    /** Where input is read. */
    this.domElement = domElement;
  }

  /**
   * Starts reading input from an element, instead of the one before.
   *
   * @param {HTMLElement | SVGElement} element
   */
  connect(element) {
    if (this.domElement) this.disconnect();
    this.domElement = element;
  }

  /** Stops reading input. */
  disconnect() {}

  /** Removes all its listeners from the page. */
  dispose() {}

  /**
   * Applies the input; call it once a frame.
   *
   * @param {number | null} [delta] Seconds since the last call.
   */
  update(delta) {}
}
