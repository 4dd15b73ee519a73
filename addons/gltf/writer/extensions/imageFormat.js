/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

/**
 * The plugin for an image format beyond PNG and JPEG. No fallback image is made, so the file
 * requires the extension.
 *
 * @param {string} name
 * @param {string} mimeType
 * @returns {(writer: GLTFWriter) => GLTFExporterPlugin}
 */
export const imageFormat = (name, mimeType) => (writer) => ({
  name,
  writeTexture(texture, def) {
    const { source } = def;
    if (source === undefined || writer.json.images?.[source].mimeType !== mimeType) return;
    delete def.source;
    writer.addExtension(def, name, { source });
    writer.extensionsRequired[name] = true;
  },
});
