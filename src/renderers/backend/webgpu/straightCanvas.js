/**
 * Reads a canvas whose WebGL context has `premultipliedAlpha: false`, bottom row first. Such a canvas
 * often holds data in all four channels, and Chromium's WebGPU loses the color under a low alpha.
 *
 * @param {Partial<HTMLCanvasElement>} canvas Any picture that WebGPU has accepted. It refuses a
 *   canvas without a context, so asking for one here makes none.
 * @returns {ImageData | void}
 */
export function readStraightCanvas(canvas) {
  /** @type {WebGL2RenderingContext | null | undefined} */
  let gl;
  try {
    gl = /** @type {never} */ (canvas.getContext?.('webgl2') ?? canvas.getContext?.('webgl'));
  } catch {
    // It shows an OffscreenCanvas, and has no context of its own.
  }
  if (gl?.getContextAttributes()?.premultipliedAlpha !== false) return;
  const pixels = new ImageData(gl.drawingBufferWidth, gl.drawingBufferHeight);
  const target = gl.READ_FRAMEBUFFER ?? gl.FRAMEBUFFER;
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING ?? gl.FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(target, null);
  gl.readPixels(0, 0, pixels.width, pixels.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels.data);
  gl.bindFramebuffer(target, bound);
  return pixels;
}
