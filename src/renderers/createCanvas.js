/**
 * A canvas for the page, or for a worker. In Node there is none, and only render targets can be
 * drawn to.
 *
 * @returns {HTMLCanvasElement | OffscreenCanvas | null}
 */
export function createCanvas() {
  if (typeof document !== 'undefined') {
    const canvas = document.createElement('canvas');
    canvas.style.display = 'block';
    return canvas;
  }
  return typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(300, 150);
}
