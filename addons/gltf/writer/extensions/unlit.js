import { fields } from '../../format.js';

/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'KHR_materials_unlit';

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export const unlit = (writer) => ({
  name,
  writeMaterialAsync(material, def) {
    if (!fields(material).isMeshBasicMaterial) return;
    writer.addExtension(def, name, {});
    // The fallback that the extension recommends for readers without it.
    Object.assign((def.pbrMetallicRoughness ??= {}), { metallicFactor: 0, roughnessFactor: 0.9 });
  },
});
