/** Calls a function for each frame of the display, or 60 times a second where there is none. */
export class AnimationLoop {
  /** @type {((time: number) => void) | null} */
  callback = null;
  /** @type {(() => void) | null} */
  #cancel = null;

  start() {
    if (this.#cancel || !this.callback) return;
    if (typeof requestAnimationFrame === 'function') {
      const request = requestAnimationFrame(this.#tick);
      this.#cancel = () => cancelAnimationFrame(request);
    } else {
      const timer = setTimeout(() => this.#tick(performance.now()), 1000 / 60);
      this.#cancel = () => clearTimeout(timer);
    }
  }

  stop() {
    this.#cancel?.();
    this.#cancel = null;
  }

  /** @param {number} time */
  #tick = (time) => {
    this.#cancel = null;
    this.start();
    this.callback?.(time);
  };
}
