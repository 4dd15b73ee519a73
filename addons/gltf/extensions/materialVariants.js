import { memo } from '../maybe.js';
import { list } from '../reader/checks.js';
import { fitMaterial } from '../reader/materials.js';
import { keepMaterial } from '../variants.js';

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
  return {
    name,
    // Programs written for three.js read the mappings from there.
    addExtensionsToUserData: true,
    extendPrimitive(object, primitive, pointer) {
      const def = primitive.extensions?.[name];
      if (!def) return;
      const names = (allNames ??= readNames());
      /** @type {Map<string, string>} */
      const keys = new Map();
      list(parser, def.mappings, `${pointer}/extensions/${name}/mappings`).forEach((mapping, i) => {
        const at = `${pointer}/extensions/${name}/mappings/${i}`;
        parser.definition('materials', mapping?.material, `${at}/material`);
        const key = keepMaterial(object, async () =>
          fitMaterial(parser, await parser.getDependency('material', mapping.material), object),
        );
        for (const variant of list(parser, mapping.variants, `${at}/variants`)) {
          if (!Number.isInteger(variant) || names[variant] === undefined) {
            throw parser.error(
              `${at}/variants`,
              `${listPointer}/${variant} is out of range.`,
              'GLTF_INDEX',
            );
          }
          memo(keys, names[variant], () => key);
        }
      });
      object.userData.gltfVariants = { names: [...keys.keys()], keys: [...keys.values()] };
    },
    afterRoot({ scenes }) {
      const names = (allNames ??= readNames());
      if (names.length > 0)
        for (const scene of scenes) scene.userData.gltfVariants = { names: [...names] };
    },
  };
}
