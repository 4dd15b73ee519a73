import { AS_IN_GL, MIRRORED, orderOf } from '../../../textures/rowOrder.js';
import { extentAt } from '../resources/extents.js';
import { attach, attachmentOf } from './surfaces.js';
import { WebGLBackend } from './WebGLBackend.js';

/**
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { GpuImage } from '../resources/TextureCache.js'
 * @import { GLTexture } from './textures.js'
 */

/**
 * Copies every level and layer of an image the other way round, in the midst of a pass.
 *
 * @param {WebGL2RenderingContext} gl
 * @param {GpuImage<GLTexture>} image
 * @param {GLTexture} copy
 * @param {boolean} isMirrored Mirrors a cube in x, rather than each layer in y.
 */
function turnOver(gl, image, copy, isMirrored) {
  const drawn = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  const isScissored = gl.isEnabled(gl.SCISSOR_TEST);
  const [from, to] = [gl.createFramebuffer(), gl.createFramebuffer()];
  const attachment = attachmentOf(gl, image.format, 0);
  const mask = image.format.kind === 'depth' ? gl.DEPTH_BUFFER_BIT : gl.COLOR_BUFFER_BIT;
  gl.disable(gl.SCISSOR_TEST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, to);
  for (let level = 0; level < image.levels; level++) {
    const { width, height, layers } = extentAt(image, level);
    const [x0, y0, x1, y1] = isMirrored ? [width, 0, 0, height] : [0, height, width, 0];
    for (let layer = 0; layer < layers; layer++) {
      const source = isMirrored && layer < 2 ? 1 - layer : layer;
      attach(gl, gl.READ_FRAMEBUFFER, attachment, image.native, level, source);
      attach(gl, gl.DRAW_FRAMEBUFFER, attachment, copy, level, layer);
      gl.blitFramebuffer(x0, y0, x1, y1, 0, 0, width, height, mask, gl.NEAREST);
    }
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, drawn);
  gl.deleteFramebuffer(from);
  gl.deleteFramebuffer(to);
  if (isScissored) gl.enable(gl.SCISSOR_TEST);
}

/**
 * The WebGL2 backend of `WebGPURenderer`, whose targets start with their top row. Users' GLSL goes
 * to the driver as it is, so it is given a copy of such a texture in GL's order. The copy is made
 * when GLSL first reads the texture, and again after each change.
 */
export class FallbackBackend extends WebGLBackend {
  /** @type {Map<GLTexture, { native: GLTexture, isCurrent: boolean }>} By the original. */
  #copies = new Map();

  /** @type {WebGLBackend['open']} */
  open(buffers, textures, ...rest) {
    /** @param {GLTexture} native */
    const destroy = (native) => {
      const copy = this.#copies.get(native);
      this.#copies.delete(native);
      if (copy) textures.destroy(copy.native);
      textures.destroy(native);
    };
    super.open(buffers, { ...textures, destroy }, ...rest);
    this.#copies.clear();
  }

  /** @type {WebGLBackend['inOrderOfGL']} */
  inOrderOfGL(texture, image) {
    const order = orderOf(texture);
    if (order === AS_IN_GL) return image.native;
    let copy = this.#copies.get(image.native);
    if (!copy) {
      copy = { native: this.caches.textures.driver.create(image, texture), isCurrent: false };
      this.#copies.set(image.native, copy);
    }
    if (!copy.isCurrent) turnOver(this.gl, image, copy.native, order === MIRRORED);
    copy.isCurrent = true;
    return copy.native;
  }

  /** @type {WebGLBackend['submit']} */
  submit(pass) {
    super.submit(pass);
    if (!pass.renderTarget || this.#copies.size === 0) return;
    const { colors, depth } = this.getRenderTarget(pass.renderTarget);
    for (const image of colors) this.#outdate(image);
    this.#outdate(depth);
  }

  /** @type {WebGLBackend['generateMipmaps']} A copy of the framebuffer ends with this too. */
  generateMipmaps(texture) {
    super.generateMipmaps(texture);
    this.#outdate(this.getTexture(texture).image);
  }

  /** @type {WebGLBackend['copyTextureToTexture']} */
  copyTextureToTexture(source, target, ...rest) {
    super.copyTextureToTexture(source, target, ...rest);
    this.#outdate(this.getTexture(target).image);
  }

  /** @param {GpuImage<GLTexture> | null} image */
  #outdate(image) {
    const copy = image && this.#copies.get(image.native);
    if (copy) copy.isCurrent = false;
  }
}
