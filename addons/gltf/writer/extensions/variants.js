import { listVariants, loadVariants } from '../../variants.js';
import { memo } from '../../maybe.js';

/** @import { Material, Object3D } from 'trefoil3d' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'KHR_materials_variants';

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export function variants(writer) {
  /** @type {Map<string, number>} */
  const indices = new Map();
  const indexOf = (/** @type {string} */ variant) => memo(indices, variant, () => indices.size);
  return {
    name,
    async writePrimitive(mesh, def, materialIndex) {
      const found = await loadVariants(mesh);
      if (!found) return;
      // The whole tree lists the variants in the order of their file.
      if (indices.size === 0) {
        /** @type {Object3D} */
        let root = mesh;
        while (root.parent && writer.nodeMap.has(root.parent)) root = root.parent;
        listVariants(root).forEach(indexOf);
      }
      const write = (/** @type {Material | Material[]} */ materials) => {
        if (!Array.isArray(materials)) return writer.processMaterialAsync(materials, mesh.geometry);
        if (!Array.isArray(mesh.material))
          writer.warn(mesh, 'has one material, so a variant with several keeps its first.');
        const material = materials[materialIndex];
        return material ? writer.processMaterialAsync(material, mesh.geometry) : null;
      };
      const original = await write(found.original);
      if (original === null) delete def.material;
      else def.material = original;
      /** @type {Map<number, number[]>} */
      const uses = new Map();
      for (const [variant, materials] of found.variants) {
        const material = await write(materials);
        if (material !== null) memo(uses, material, () => []).push(indexOf(variant));
      }
      const mappings = Array.from(uses, ([material, variants]) => ({ material, variants }));
      if (mappings.length > 0) writer.addExtension(def, name, { mappings });
    },
    afterParse() {
      const variants = Array.from(indices.keys(), (variant) => ({ name: variant }));
      if (variants.length > 0) writer.addExtension(writer.json, name, { variants });
    },
  };
}
