/** @type {import('../../materialProperties.js').MaterialDescription} */
export const SPECULAR = {
  name: 'KHR_materials_specular',
  factors: [
    { key: 'specularFactor', property: 'specularIntensity', initial: 1 },
    { key: 'specularColorFactor', property: 'specularColor', initial: [1, 1, 1], max: Infinity },
  ],
  slots: [
    { key: 'specularTexture', property: 'specularIntensityMap' },
    { key: 'specularColorTexture', property: 'specularColorMap', isColor: true },
  ],
};
