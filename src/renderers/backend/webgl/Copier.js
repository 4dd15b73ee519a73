import { createError } from '../../../utils/errors.js';
import { transferFormatOf } from './formats.js';
import { attach, attachmentOf } from './surfaces.js';
import { createTexture } from './textures.js';

/**
 * @import { NumberArray } from '../Backend.js'
 * @import { Corner, Extent, GpuImage } from '../resources/TextureCache.js'
 * @import { GLState } from './GLState.js'
 * @import { GLFramebuffer } from './surfaces.js'
 * @import { GLTexture } from './textures.js'
 */

/**
 * Calls back until `isDone`, leaving the thread free in between.
 *
 * @param {() => boolean} isDone
 */
export async function poll(isDone) {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 1));
}

/** Moves texels between textures, framebuffers and the CPU. */
export class Copier {
  #state;

  /** @param {GLState} state */
  constructor(state) {
    this.#state = state;
  }

  /**
   * @param {GpuImage<GLTexture>} source
   * @param {Corner} from
   * @param {GpuImage<GLTexture>} image
   * @param {Corner} to
   * @param {Extent} extent
   * @param {1 | -1} [step] Whether the source's rows run up or down from its corner.
   */
  copy(source, from, image, to, { width, height, layers }, step = 1) {
    const { gl } = this.#state;
    for (let i = 0; i < layers; i++) {
      this.#borrow(gl.READ_FRAMEBUFFER, source, from.level, from.z + i, () =>
        this.#blit(
          from.x,
          from.y,
          from.y + height * step,
          image,
          { ...to, z: to.z + i },
          width,
          height,
        ),
      );
    }
  }

  /**
   * @param {GLFramebuffer} surface
   * @param {GpuImage<GLTexture>} image
   * @param {number} x
   * @param {number} y Counted from the top when `flipped`.
   * @param {boolean} flipped
   */
  copySurface(surface, image, x, y, flipped) {
    const state = this.#state;
    const { gl } = state;
    const { width, height, format } = image;
    const corner = { x: 0, y: 0, z: 0, level: 0 };
    const bottom = flipped ? surface.height - y - height : y;
    const isDepth = format.kind === 'depth';
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, (!isDepth && surface.resolved) || surface.framebuffer);
    if (surface.framebuffer || isDepth) {
      this.#blit(
        x,
        flipped ? bottom + height : bottom,
        flipped ? bottom : bottom + height,
        image,
        corner,
        width,
        height,
      );
      return;
    }
    // A multisampled canvas can be copied from, but not blitted from.
    const native = createTexture(state, '2d', gl.RGBA8, 1, image);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, x, bottom, width, height);
    this.#borrow(gl.READ_FRAMEBUFFER, { native, format }, 0, 0, () =>
      this.#blit(0, flipped ? height : 0, flipped ? 0 : height, image, corner, width, height),
    );
    gl.deleteTexture(native.object);
  }

  /**
   * @param {GpuImage<GLTexture>} image
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {number} layer
   * @param {NumberArray | number} destination An array, or an offset in the bound pack buffer.
   */
  read(image, x, y, width, height, layer, destination) {
    const { gl } = this.#state;
    const [layout, type] = transferFormatOf(gl, image.format);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 1);
    this.#borrow(gl.READ_FRAMEBUFFER, image, 0, layer, () =>
      gl.readPixels(x, y, width, height, layout, type, /** @type {number} */ (destination)),
    );
    gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
  }

  /**
   * @param {GpuImage<GLTexture>} image
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {number} layer
   */
  async readLater(image, x, y, width, height, layer) {
    const { gl } = this.#state;
    const texels = new image.format.Type(width * height * image.format.channels);
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, texels.byteLength, gl.STREAM_READ);
    this.read(image, x, y, width, height, layer, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    // A fence is void after a loss, even if the context has been restored since.
    const isVoid = () => !gl.isSync(fence);
    await poll(() => !fence || isVoid() || gl.clientWaitSync(fence, 0, 0) !== gl.TIMEOUT_EXPIRED);
    if (isVoid())
      throw createError('DEVICE_LOST', 'The WebGL context was lost while pixels were read.');
    gl.bindBuffer(gl.COPY_READ_BUFFER, buffer);
    gl.getBufferSubData(gl.COPY_READ_BUFFER, 0, texels);
    gl.deleteBuffer(buffer);
    gl.deleteSync(fence);
    return texels;
  }

  /**
   * Copies from the framebuffer that is bound for reading.
   *
   * @param {number} x
   * @param {number} firstY
   * @param {number} lastY
   * @param {GpuImage<GLTexture>} image
   * @param {Corner} to
   * @param {number} width
   * @param {number} height
   */
  #blit(x, firstY, lastY, image, to, width, height) {
    const { gl } = this.#state;
    const mask = image.format.kind === 'depth' ? gl.DEPTH_BUFFER_BIT : gl.COLOR_BUFFER_BIT;
    this.#state.toggle(gl.SCISSOR_TEST, false);
    this.#borrow(gl.DRAW_FRAMEBUFFER, image, to.level, to.z, () =>
      gl.blitFramebuffer(
        x,
        firstY,
        x + width,
        lastY,
        to.x,
        to.y,
        to.x + width,
        to.y + height,
        mask,
        gl.NEAREST,
      ),
    );
  }

  /**
   * Binds one layer of an image as a framebuffer while `use` runs.
   *
   * @param {number} binding
   * @param {Pick<GpuImage<GLTexture>, 'native' | 'format'>} image
   * @param {number} level
   * @param {number} layer
   * @param {() => void} use
   */
  #borrow(binding, { native, format }, level, layer, use) {
    const { gl } = this.#state;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(binding, framebuffer);
    attach(gl, binding, attachmentOf(gl, format, 0), native, level, layer);
    use();
    gl.deleteFramebuffer(framebuffer);
  }
}
