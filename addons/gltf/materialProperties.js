// How material properties are spelled in glTF. The reader, the writer and animation pointers all
// work from these descriptions.

/**
 * @typedef {object} Factor
 * @property {string} key The name in glTF.
 * @property {string} property The name on the material.
 * @property {number | number[]} initial The value that glTF assumes; a list for a color.
 * @property {number} [zero] The value that 0 in a file stands for.
 * @property {string} [scaledBy] A property that the engine multiplies in and glTF lacks; read as 1.
 * @property {number} [min] The least value that glTF allows, if not 0.
 * @property {number} [max] The greatest value that glTF allows, if not 1.
 */

/**
 * @typedef {object} Slot
 * @property {string} key
 * @property {string} property
 * @property {boolean} [isColor] Holds sRGB color rather than data.
 * @property {string} [scale] For a normal map, the property that holds its scale.
 */

/**
 * @typedef {object} MaterialDescription
 * @property {string} name The extension, or empty for the core.
 * @property {Factor[]} factors
 * @property {Slot[]} slots
 * @property {string} [enabledBy] The property whose zero or null turns the whole extension off.
 * @property {boolean} [isStandard] Needs no `MeshPhysicalMaterial`.
 */

/**
 * What stands directly in a material.
 *
 * @type {MaterialDescription}
 */
export const SURFACE = {
  name: '',
  factors: [{ key: 'emissiveFactor', property: 'emissive', initial: [0, 0, 0] }],
  slots: [
    { key: 'normalTexture', property: 'normalMap', scale: 'normalScale' },
    { key: 'occlusionTexture', property: 'aoMap' },
    { key: 'emissiveTexture', property: 'emissiveMap', isColor: true },
  ],
};

/**
 * What stands in `pbrMetallicRoughness`, besides the base color and the packed texture.
 *
 * @type {MaterialDescription}
 */
export const METALLIC_ROUGHNESS = {
  name: '',
  factors: [
    { key: 'metallicFactor', property: 'metalness', initial: 1 },
    { key: 'roughnessFactor', property: 'roughness', initial: 1 },
  ],
  slots: [],
};
