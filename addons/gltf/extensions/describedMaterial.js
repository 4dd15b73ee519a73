import { MeshPhysicalMaterial } from 'trefoil3d';
import { readProperties } from '../reader/materials.js';
import { isUnlit } from './unlit.js';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */
/** @import { MaterialDescription } from '../materialProperties.js' */

/**
 * The plugin that reads one described material extension.
 *
 * @param {MaterialDescription} description
 * @returns {(parser: GLTFParser) => GLTFLoaderPlugin}
 */
export const describedMaterial = (description) => (parser) => {
  const { name, isStandard } = description;
  const defOf = (/** @type {number} */ index) =>
    parser.definition('materials', index).extensions?.[name];
  return {
    name,
    getMaterialType: (index) => (!isStandard && defOf(index) ? MeshPhysicalMaterial : null),
    extendMaterialParams(index, params) {
      const def = defOf(index);
      if (!def || isUnlit(parser, index)) return null;
      return readProperties(
        parser,
        description,
        def,
        params,
        `/materials/${index}/extensions/${name}`,
      );
    },
  };
};
