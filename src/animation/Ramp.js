/** A factor that changes steadily over a span of a mixer's time. */
export class Ramp {
  isActive = false;
  start = 0;
  end = 0;
  from = 0;
  to = 0;

  /**
   * @param {number} now
   * @param {number} duration
   * @param {number} from
   * @param {number} to
   */
  begin(now, duration, from, to) {
    this.isActive = true;
    this.start = now;
    this.end = now + duration;
    this.from = from;
    this.to = to;
  }

  /** @param {number} time */
  at(time) {
    if (time >= this.end) return this.to;
    const share = Math.max(time - this.start, 0) / (this.end - this.start || 1);
    return this.from + share * (this.to - this.from);
  }
}
