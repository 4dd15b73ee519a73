import { MeshBasicMaterial } from 'trefoil3d';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export const isUnlit = (parser, index) =>
  !!parser.definition('materials', index).extensions?.KHR_materials_unlit;

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export const unlit = (parser) => ({
  name: 'KHR_materials_unlit',
  getMaterialType: (index) => (isUnlit(parser, index) ? MeshBasicMaterial : null),
});
