/**
 * Measures frames in seconds. Its readings change only in {@link Timer#update}.
 *
 * @example
 * import { Timer } from 'trefoil3d';
 *
 * const timer = new Timer();
 * requestAnimationFrame((time) => console.log(timer.update(time).getDelta()));
 */
export class Timer {
  constructor() {
    /** @internal When the current step began, in milliseconds. */
    this._mark = performance.now();
    /** @internal In milliseconds. */
    this._delta = 0;
    /** @internal In milliseconds. */
    this._elapsed = 0;
    /** @internal Multiplies each step. */
    this._timescale = 1;
    /**
     * @internal The page whose visibility pauses it.
     * @type {Document | null}
     */
    this._page = null;
    /** @internal Drops the time spent hidden. */
    this._onVisibility = () => {
      if (!this._page?.hidden) this.reset();
    };
  }

  /**
   * Pauses it whenever the page is hidden.
   *
   * @param {Document} document
   */
  connect(document) {
    this.disconnect();
    this._page = document;
    document.addEventListener('visibilitychange', this._onVisibility);
  }

  /** Stops following the page's visibility. */
  disconnect() {
    this._page?.removeEventListener('visibilitychange', this._onVisibility);
    this._page = null;
  }

  /** Removes its listener from the page. */
  dispose() {
    this.disconnect();
  }

  /**
   * Gives the seconds between the last two updates.
   *
   * @returns {number}
   */
  getDelta() {
    return this._delta / 1000;
  }

  /**
   * Gives the sum of all deltas, in seconds.
   *
   * @returns {number}
   */
  getElapsed() {
    return this._elapsed / 1000;
  }

  /**
   * Gives its speed; 1 is real time.
   *
   * @returns {number}
   */
  getTimescale() {
    return this._timescale;
  }

  /**
   * Sets its speed; 1 is real time.
   *
   * @param {number} timescale
   * @returns {this}
   */
  setTimescale(timescale) {
    this._timescale = timescale;
    return this;
  }

  /**
   * Makes the next delta count from now.
   *
   * @returns {this}
   */
  reset() {
    this._mark = performance.now();
    return this;
  }

  /**
   * Advances it; call it once a frame.
   *
   * @param {number} [timestamp] In milliseconds, as animation frames give it.
   * @returns {this}
   */
  update(timestamp = performance.now()) {
    this._delta = this._page?.hidden ? 0 : (timestamp - this._mark) * this._timescale;
    this._elapsed += this._delta;
    this._mark = timestamp;
    return this;
  }
}
