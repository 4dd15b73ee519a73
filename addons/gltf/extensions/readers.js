import { animationPointer } from './animationPointer.js';
import { describedMaterial } from './describedMaterial.js';
import { draco } from './draco.js';
import { avif, basisu, webp } from './imageFormats.js';
import { instancing } from './instancing.js';
import { lights } from './lights.js';
import { MATERIAL_EXTENSIONS } from './materials/descriptions.js';
import { materialVariants } from './materialVariants.js';
import { meshopt } from './meshopt.js';
import { specularGlossiness } from './specularGlossiness.js';
import { textureTransform } from './textureTransform.js';
import { unlit } from './unlit.js';
import { visibility } from './visibility.js';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

/**
 * Accessors of any component type are read as they are, so only the name has to be claimed.
 *
 * @returns {GLTFLoaderPlugin}
 */
const quantization = () => ({ name: 'KHR_mesh_quantization' });

/**
 * The built-in plugins. Order counts where two answer one hook: unlit overrules every other
 * material, and the image format that is smallest on the GPU comes first.
 *
 * @returns {((parser: GLTFParser) => GLTFLoaderPlugin)[]}
 */
export const builtInReaders = () => [
  unlit,
  ...MATERIAL_EXTENSIONS.map(describedMaterial),
  specularGlossiness,
  materialVariants,
  basisu,
  webp,
  avif,
  textureTransform,
  lights,
  visibility,
  instancing,
  quantization,
  draco,
  meshopt('EXT_meshopt_compression'),
  meshopt('KHR_meshopt_compression'),
  animationPointer,
];
