// Framebuffers: one for each layer and level of a render target, and a second when multisampled.

import { createError } from '../../../utils/errors.js';
import { internalFormatOf } from './formats.js';

/**
 * @import { TargetDriver } from '../resources/TargetCache.js'
 * @import { TexelFormat } from '../resources/texelFormats.js'
 * @import { GLTexture } from './textures.js'
 */

/**
 * @typedef {object} GLFramebuffer
 * @property {WebGLFramebuffer | null} framebuffer Null for the canvas.
 * @property {WebGLFramebuffer | null} resolved Holds the textures, when the other is multisampled.
 * @property {number} width
 * @property {number} height
 * @property {TexelFormat[]} colors Empty for the canvas too.
 * @property {boolean} hasDepthTexture
 * @property {number} outputs How many attachments are drawn to at present.
 * @property {boolean} [isForeign] Whether other code has made it.
 */

/**
 * @param {WebGL2RenderingContext} gl
 * @param {TexelFormat} format
 * @param {number} index
 */
export function attachmentOf(gl, { kind, stencil }, index) {
  if (kind !== 'depth') return gl.COLOR_ATTACHMENT0 + index;
  return stencil ? gl.DEPTH_STENCIL_ATTACHMENT : gl.DEPTH_ATTACHMENT;
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {number} binding Which framebuffer.
 * @param {number} attachment
 * @param {GLTexture} texture
 * @param {number} level
 * @param {number} layer
 */
export function attach(gl, binding, attachment, { object, target }, level, layer) {
  if (target === gl.RENDERBUFFER) gl.framebufferRenderbuffer(binding, attachment, target, object);
  else if (target === gl.TEXTURE_2D)
    gl.framebufferTexture2D(binding, attachment, target, object, level);
  else if (target === gl.TEXTURE_CUBE_MAP) {
    gl.framebufferTexture2D(
      binding,
      attachment,
      gl.TEXTURE_CUBE_MAP_POSITIVE_X + layer,
      object,
      level,
    );
  } else gl.framebufferTextureLayer(binding, attachment, object, level, layer);
}

/**
 * Draws to the first so many attachments: WebGL refuses a draw that leaves one of them unwritten.
 *
 * @param {WebGL2RenderingContext} gl
 * @param {GLFramebuffer} surface It must be bound.
 * @param {number} count
 */
export function setOutputs(gl, surface, count) {
  const outputs = Math.min(count, surface.framebuffer ? surface.colors.length : 1);
  if (surface.outputs === outputs || surface.isForeign) return;
  surface.outputs = outputs;
  if (surface.framebuffer)
    gl.drawBuffers(
      surface.colors.map((_, i) => (i < outputs ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)),
    );
  else gl.drawBuffers([outputs ? gl.BACK : gl.NONE]);
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {GLFramebuffer} surface
 * @param {boolean} color
 * @param {boolean} depth
 * @param {boolean} stencil
 */
export function resolve(
  gl,
  { framebuffer, resolved, width, height, colors, hasDepthTexture },
  color,
  depth,
  stencil,
) {
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved);
  for (let i = 0; color && i < colors.length; i++) {
    if (colors.length > 1) {
      gl.readBuffer(gl.COLOR_ATTACHMENT0 + i);
      gl.drawBuffers(colors.map((_, other) => (other === i ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)));
    }
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }
  const mask = (depth ? gl.DEPTH_BUFFER_BIT : 0) | (stencil ? gl.STENCIL_BUFFER_BIT : 0);
  if (hasDepthTexture && mask)
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, mask, gl.NEAREST);
}

/**
 * @param {WebGL2RenderingContext} gl
 * @returns {TargetDriver<GLTexture, GLFramebuffer>}
 */
export function createTargetDriver(gl) {
  /** @type {Set<number>} The combinations of formats that are known to work. */
  const proven = new Set();
  /** @type {Map<number, number>} */
  const mostSamples = new Map();
  return {
    grantSamples(wanted, colors) {
      const formats = [gl.DEPTH_COMPONENT24, ...colors.map(({ native }) => native.internalFormat)];
      for (const format of formats) {
        if (mostSamples.has(format)) continue;
        mostSamples.set(
          format,
          gl.getInternalformatParameter(gl.RENDERBUFFER, format, gl.SAMPLES)?.[0] ?? 1,
        );
      }
      return Math.min(wanted, ...formats.map((format) => mostSamples.get(format) ?? 1));
    },
    createSurface(
      { colors, depth, depthFormat, samples, scratch, formatKey, isLayered, ...size },
      layer,
      level,
    ) {
      const width = Math.max(size.width >> level, 1);
      const height = Math.max(size.height >> level, 1);
      const own = level === 0 ? depth : null;
      /** @type {(slot: number, internalFormat: number) => GLTexture} */
      const getScratch = (slot, internalFormat) => {
        const key = `${slot} ${level} ${isLayered ? layer : 0}`;
        let buffer = scratch.get(key);
        if (!buffer) {
          buffer = { object: gl.createRenderbuffer(), target: gl.RENDERBUFFER, internalFormat };
          gl.bindRenderbuffer(gl.RENDERBUFFER, buffer.object);
          gl.renderbufferStorageMultisample(
            gl.RENDERBUFFER,
            samples > 1 ? samples : 0,
            internalFormat,
            width,
            height,
          );
          scratch.set(key, buffer);
        }
        return buffer;
      };
      /** @param {boolean} multisampled */
      const createFramebuffer = (multisampled) => {
        const framebuffer = gl.createFramebuffer();
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        colors.forEach(({ native }, i) => {
          const texture = multisampled ? getScratch(i, native.internalFormat) : native;
          attach(gl, gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + i, texture, level, layer);
        });
        // The framebuffer that a multisampled one resolves to needs no depth buffer of its own.
        if (depthFormat && (own || multisampled || samples === 1)) {
          const internalFormat = depth?.native.internalFormat ?? internalFormatOf(gl, depthFormat);
          const texture = own && !multisampled ? own.native : getScratch(-1, internalFormat);
          attach(
            gl,
            gl.FRAMEBUFFER,
            attachmentOf(gl, depthFormat, 0),
            texture,
            0,
            Math.min(layer, (own?.layers ?? 1) - 1),
          );
        }
        return framebuffer;
      };
      const resolved = samples > 1 ? createFramebuffer(false) : null;
      const framebuffer = createFramebuffer(samples > 1);
      const formats = colors.map(({ format }) => format);
      // Asking makes the CPU wait for the GPU, so it is done once for each kind of target.
      if (
        !proven.has(formatKey) &&
        gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE &&
        !gl.isContextLost()
      ) {
        throw createError(
          'TARGET_FORMAT',
          `This device cannot draw into a render target of ${formats.map(({ name }) => name).join(', ')}. Choose another type or format.`,
        );
      }
      proven.add(formatKey);
      return {
        framebuffer,
        resolved,
        width,
        height,
        colors: formats,
        hasDepthTexture: own !== null,
        outputs: -1,
      };
    },
    destroy({ surfaces, scratch }) {
      for (const { framebuffer, resolved } of surfaces.values()) {
        gl.deleteFramebuffer(framebuffer);
        gl.deleteFramebuffer(resolved);
      }
      for (const { object } of scratch.values()) gl.deleteRenderbuffer(object);
    },
  };
}
