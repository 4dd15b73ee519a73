import { DataTexture } from 'trefoil3d';
import { fields } from '../../format.js';
import { inputsOf, usesTangents, writeProperties } from '../materials.js';

/** @import { MaterialDescription } from '../../materialProperties.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

/**
 * The plugin for a material extension that a description says all about.
 *
 * @param {MaterialDescription} description
 * @returns {(writer: GLTFWriter) => GLTFExporterPlugin}
 */
export const describedMaterial = (description) => (writer) => {
  const { name, enabledBy, factors } = description;
  /** @type {DataTexture | undefined} */
  let flat;
  return {
    name,
    async writeMaterialAsync(material, def, geometry) {
      const moves = (/** @type {string} */ property) => writer.isAnimated(material, property);
      const isAnimated = factors.flatMap(inputsOf).some(moves);
      if (enabledBy && !fields(material)[enabledBy] && !isAnimated) return;
      const data = await writeProperties(writer, description, material, geometry);
      if (Object.keys(data).length === 0 && !isAnimated) return;
      writer.addExtension(def, name, data);

      // Without tangents, glTF takes the frame for these from the normal map, so there must be one.
      const needsFrame = enabledBy === 'anisotropy' || data.clearcoatNormalTexture;
      if (!needsFrame || def.normalTexture || usesTangents(material, geometry)) return;
      flat ??= new DataTexture(new Uint8Array([128, 128, 255, 255]), 1, 1);
      const { anisotropyMap, clearcoatNormalMap } = fields(material);
      const texCoord = Number(fields(clearcoatNormalMap ?? anisotropyMap)?.channel ?? 0);
      def.normalTexture = {
        index: Number(await writer.processTextureAsync(flat)),
        texCoord,
        scale: 0,
      };
    },
  };
};
