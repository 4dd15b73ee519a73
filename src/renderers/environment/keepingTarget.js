/** @import { Renderer } from '../Renderer.js' */

/**
 * Runs a task that renders elsewhere, with clearing on, and then restores the renderer.
 *
 * @param {Renderer} renderer
 * @param {() => void} task
 */
export function keepingTarget(renderer, task) {
  const target = renderer.getRenderTarget();
  const face = renderer.getActiveCubeFace();
  const level = renderer.getActiveMipmapLevel();
  const { autoClear } = renderer;
  renderer.autoClear = true;
  try {
    task();
  } finally {
    renderer.autoClear = autoClear;
    renderer.setRenderTarget(target, face, level);
  }
}
