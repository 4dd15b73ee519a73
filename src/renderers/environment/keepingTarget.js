/** @import { RenderTarget } from '../../textures/RenderTarget.js' */
/** @import { Renderer } from '../Renderer.js' */

/**
 * Runs a task that renders elsewhere, and then restores the renderer.
 *
 * @param {Renderer} renderer
 * @param {() => void} task
 * @param {RenderTarget} [inner] The target to start in. Without one, the task runs with clearing on.
 */
export function keepingTarget(renderer, task, inner) {
  const target = renderer.getRenderTarget();
  const face = renderer.getActiveCubeFace();
  const level = renderer.getActiveMipmapLevel();
  const { autoClear } = renderer;
  if (inner) renderer.setRenderTarget(inner);
  else renderer.autoClear = true;
  try {
    task();
  } finally {
    renderer.autoClear = autoClear;
    renderer.setRenderTarget(target, face, level);
  }
}
