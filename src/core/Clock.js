/** A stopwatch in seconds. Each reading restarts its delta; {@link Timer} gives one delta for a whole frame. */
export class Clock {
  /** @param {boolean} [autoStart] */
  constructor(autoStart = true) {
    /** When it was started, in milliseconds. */
    this.startTime = 0;
    /** When it was last read, in milliseconds. */
    this.oldTime = 0;
    /** Seconds run, up to the last reading. */
    this.elapsedTime = 0;
    /** Whether it is counting. */
    this.running = false;
    /** Whether the first reading starts it. */
    this.autoStart = autoStart;
  }

  /** Starts counting from zero. */
  start() {
    this.running = true;
    this.elapsedTime = 0;
    this.oldTime = this.startTime = performance.now();
  }

  /** Stops counting, and turns off `autoStart`. */
  stop() {
    this.getDelta();
    this.autoStart = this.running = false;
  }

  /**
   * Reads the seconds run since the start.
   *
   * @returns {number}
   */
  getElapsedTime() {
    this.getDelta();
    return this.elapsedTime;
  }

  /**
   * Reads the seconds run since the last reading.
   *
   * @returns {number}
   */
  getDelta() {
    if (!this.running) {
      if (this.autoStart) this.start();
      return 0;
    }
    const before = this.oldTime;
    this.oldTime = performance.now();
    const seconds = (this.oldTime - before) / 1000;
    this.elapsedTime += seconds;
    return seconds;
  }
}
