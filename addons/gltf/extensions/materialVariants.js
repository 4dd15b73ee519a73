import { memo } from '../maybe.js';
import { list } from '../reader/checks.js';
import { fitParts } from '../reader/join.js';
import { fitMaterial } from '../reader/materials.js';
import { keepMaterial } from '../variants.js';

/** @import { Material } from 'trefoil3d' */
/** @import { GLTFPrimitiveDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'KHR_materials_variants';

/**
 * Notes which material each primitive has in each variant. None is loaded until it is selected.
 *
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export function materialVariants(parser) {
  const listPointer = `/extensions/${name}/variants`;
  /** @type {string[] | undefined} */
  let allNames;
  const readNames = () => {
    /** @type {Set<string>} */
    const names = new Set();
    list(parser, parser.json.extensions?.[name]?.variants, listPointer).forEach((def, i) => {
      let unique = String(def?.name ?? i);
      while (names.has(unique)) unique += ` (${i})`;
      names.add(unique);
    });
    return [...names];
  };
  /**
   * A primitive's material index in each variant.
   *
   * @param {GLTFPrimitiveDef} primitive
   * @param {string} pointer
   */
  const readMappings = ({ extensions }, pointer) => {
    const names = (allNames ??= readNames());
    /** @type {Map<string, number>} */
    const materials = new Map();
    const place = `${pointer}/extensions/${name}/mappings`;
    list(parser, extensions?.[name]?.mappings, place).forEach((mapping, i) => {
      parser.definition('materials', mapping?.material, `${place}/${i}/material`);
      const at = `${place}/${i}/variants`;
      for (const variant of list(parser, mapping.variants, at)) {
        if (!Number.isInteger(variant) || names[variant] === undefined)
          throw parser.error(at, `${listPointer}/${variant} is out of range.`, 'GLTF_INDEX');
        memo(materials, names[variant], () => mapping.material);
      }
    });
    return materials;
  };
  return {
    name,
    // Programs written for three.js read the mappings from there.
    addExtensionsToUserData: true,
    extendPrimitive(object, primitive, pointer) {
      const members = parser._state.joinedParts.get(object);
      if (!members && !primitive.extensions?.[name]) return;
      const mappings = members?.map(({ def, index }) =>
        readMappings(def, pointer.replace(/\d+$/, String(index))),
      ) ?? [readMappings(primitive, pointer)];
      const names = [...new Set(mappings.flatMap((materials) => [...materials.keys()]))];
      const load = async (/** @type {string} */ variant) => {
        const found = await Promise.all(
          mappings.map((materials) => {
            const index = materials.get(variant);
            return index === undefined ? undefined : parser.getDependency('material', index);
          }),
        );
        if (!members) return fitMaterial(parser, /** @type {Material} */ (found[0]), object);
        const parts = members.map((part, i) => ({ ...part, material: found[i] ?? part.material }));
        return fitParts(parser, object, parts);
      };
      const keys = names.map((variant) => keepMaterial(object, () => load(variant)));
      object.userData.gltfVariants = { names, keys };
    },
    afterRoot({ scenes }) {
      const names = (allNames ??= readNames());
      if (names.length > 0)
        for (const scene of scenes) scene.userData.gltfVariants = { names: [...names] };
    },
  };
}
