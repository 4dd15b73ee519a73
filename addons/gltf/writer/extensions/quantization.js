/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'KHR_mesh_quantization';

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export const quantization = (writer) => ({
  name,
  acceptAttribute(semantic, { array, normalized }, isMorph) {
    const isSigned = array instanceof Int8Array || array instanceof Int16Array;
    const isAllowed = /^(POSITION|TEXCOORD)/.test(semantic)
      ? isSigned || !isMorph
      : /^(NORMAL|TANGENT)/.test(semantic) && isSigned && normalized;
    if (isAllowed) writer.extensionsUsed[name] = writer.extensionsRequired[name] = true;
    return isAllowed;
  },
});
