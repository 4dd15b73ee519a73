import { MATERIAL_EXTENSIONS } from '../../extensions/materials/descriptions.js';
import { animationPointer } from './animationPointer.js';
import { describedMaterial } from './describedMaterial.js';
import { imageFormat } from './imageFormat.js';
import { instancing } from './instancing.js';
import { lights } from './lights.js';
import { quantization } from './quantization.js';
import { textureTransform } from './textureTransform.js';
import { unlit } from './unlit.js';
import { variants } from './variants.js';
import { visibility } from './visibility.js';

/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

/**
 * The plugins that every exporter starts with.
 *
 * @returns {((writer: GLTFWriter) => GLTFExporterPlugin)[]}
 */
export const builtInWriters = () => [
  lights,
  unlit,
  ...MATERIAL_EXTENSIONS.map(describedMaterial),
  variants,
  textureTransform,
  imageFormat('EXT_texture_webp', 'image/webp'),
  imageFormat('EXT_texture_avif', 'image/avif'),
  imageFormat('KHR_texture_basisu', 'image/ktx2'),
  quantization,
  instancing,
  visibility,
  animationPointer,
];
