import { createError } from '../../../utils/errors.js';
import { run } from './device.js';
import { BUFFER_COPY_DST, BUFFER_MAP_READ } from './flags.js';

/** @import { GpuImage } from '../resources/TextureCache.js' */

/**
 * @param {GPUDevice} device
 * @param {number} size
 * @param {(encoder: GPUCommandEncoder, buffer: GPUBuffer) => void} fill
 */
export async function readBytes(device, size, fill) {
  const buffer = device.createBuffer({ size, usage: BUFFER_MAP_READ | BUFFER_COPY_DST });
  try {
    run(device, (encoder) => fill(encoder, buffer));
    await buffer.mapAsync(BUFFER_MAP_READ);
    return buffer.getMappedRange().slice(0);
  } catch (cause) {
    throw createError(
      'READ_FAILED',
      'Nothing could be read back: the device was lost, or refused the copy.',
      cause,
    );
  } finally {
    buffer.destroy();
  }
}

/**
 * Gives tightly packed rows, from row `y` on.
 *
 * @param {GPUDevice} device
 * @param {GpuImage<GPUTexture>} image
 * @param {number[]} origin
 * @param {number} width
 * @param {number} height
 */
export async function readTexels(device, { native: texture, format }, origin, width, height) {
  const tight = width * format.bytes;
  const bytesPerRow = Math.ceil(tight / 256) * 256;
  const padded = await readBytes(device, bytesPerRow * height, (encoder, buffer) =>
    encoder.copyTextureToBuffer({ texture, origin }, { buffer, bytesPerRow }, [width, height]),
  );
  const texels = new format.Type(width * height * format.channels);
  const bytes = new Uint8Array(texels.buffer);
  for (let row = 0; row < height; row++)
    bytes.set(new Uint8Array(padded, row * bytesPerRow, tight), row * tight);
  return texels;
}
