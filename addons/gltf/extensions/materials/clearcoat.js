/** @type {import('../../materialProperties.js').MaterialDescription} */
export const CLEARCOAT = {
  name: 'KHR_materials_clearcoat',
  enabledBy: 'clearcoat',
  factors: [
    { key: 'clearcoatFactor', property: 'clearcoat', initial: 0 },
    { key: 'clearcoatRoughnessFactor', property: 'clearcoatRoughness', initial: 0 },
  ],
  slots: [
    { key: 'clearcoatTexture', property: 'clearcoatMap' },
    { key: 'clearcoatRoughnessTexture', property: 'clearcoatRoughnessMap' },
    {
      key: 'clearcoatNormalTexture',
      property: 'clearcoatNormalMap',
      scale: 'clearcoatNormalScale',
    },
  ],
};
