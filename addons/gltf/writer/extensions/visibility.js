/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'KHR_node_visibility';

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export const visibility = (writer) => ({
  name,
  writeNode(object, def) {
    if (!object.visible || writer.isAnimated(object, 'visible')) {
      writer.addExtension(def, name, { visible: Boolean(object.visible) });
    }
  },
});
