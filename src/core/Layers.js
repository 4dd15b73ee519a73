/** Membership of 32 layers, numbered from 0. A camera or raycaster sees objects that share one with it. */
export class Layers {
  constructor() {
    /** One bit for each layer. */
    this.mask = 1;
  }

  /**
   * Joins one layer and leaves all others.
   *
   * @param {number} layer
   */
  set(layer) {
    this.mask = (1 << layer) >>> 0;
  }

  /**
   * Joins a layer.
   *
   * @param {number} layer
   */
  enable(layer) {
    this.mask |= 1 << layer;
  }

  /**
   * Leaves a layer.
   *
   * @param {number} layer
   */
  disable(layer) {
    this.mask &= ~(1 << layer);
  }

  /**
   * Flips membership of a layer.
   *
   * @param {number} layer
   */
  toggle(layer) {
    this.mask ^= 1 << layer;
  }

  /** Joins every layer. */
  enableAll() {
    this.mask = -1;
  }

  /** Leaves every layer. */
  disableAll() {
    this.mask = 0;
  }

  /**
   * Tells whether it belongs to a layer.
   *
   * @param {number} layer
   * @returns {boolean}
   */
  isEnabled(layer) {
    return ((this.mask >>> layer) & 1) === 1;
  }

  /**
   * Tells whether the two share a layer.
   *
   * @param {Layers} layers
   * @returns {boolean}
   */
  test(layers) {
    return (layers.mask & this.mask) !== 0;
  }
}
