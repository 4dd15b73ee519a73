import { uvMatrixOf } from '../images/maps.js';

/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'KHR_texture_transform';

/**
 * Reads a matrix as a scale and then a given rotation, which is glTF's order and not the engine's.
 *
 * @param {ArrayLike<number>} m
 * @param {number} rotation
 */
function fit(m, rotation) {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const scale = [m[0] * cos - m[1] * sin, m[3] * sin + m[4] * cos];
  const shear = Math.hypot(m[0] * sin + m[1] * cos, m[3] * cos - m[4] * sin);
  return { rotation, scale, isExact: shear <= 1e-6 * Math.hypot(...scale) };
}

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export const textureTransform = (writer) => ({
  name,
  writeTextureInfo(texture, def) {
    const m = uvMatrixOf(texture).elements;
    const fits = [texture.rotation, Math.atan2(-m[1], m[0])].map((angle) => fit(m, angle));
    const { rotation, scale, isExact } = fits.find((each) => each.isExact) ?? fits[0];
    if (!isExact) writer.warn(texture, 'loses the shear that comes of rotating an uneven repeat.');
    const data = {
      ...((m[6] !== 0 || m[7] !== 0) && { offset: [m[6], m[7]] }),
      ...(rotation !== 0 && { rotation }),
      ...(scale.some((value) => Math.abs(value - 1) > 1e-12) && { scale }),
    };
    if (Object.keys(data).length > 0 || writer.isAnimated(texture))
      writer.addExtension(def, name, data);
  },
});
