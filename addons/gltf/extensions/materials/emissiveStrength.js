/** @type {import('../../materialProperties.js').MaterialDescription} */
export const EMISSIVE_STRENGTH = {
  name: 'KHR_materials_emissive_strength',
  isStandard: true,
  factors: [{ key: 'emissiveStrength', property: 'emissiveIntensity', initial: 1, max: Infinity }],
  slots: [],
};
