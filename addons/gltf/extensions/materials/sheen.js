/** @type {import('../../materialProperties.js').MaterialDescription} */
export const SHEEN = {
  name: 'KHR_materials_sheen',
  enabledBy: 'sheen',
  factors: [
    { key: 'sheenColorFactor', property: 'sheenColor', initial: [0, 0, 0], scaledBy: 'sheen' },
    { key: 'sheenRoughnessFactor', property: 'sheenRoughness', initial: 0 },
  ],
  slots: [
    { key: 'sheenColorTexture', property: 'sheenColorMap', isColor: true },
    { key: 'sheenRoughnessTexture', property: 'sheenRoughnessMap' },
  ],
};
