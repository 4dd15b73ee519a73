/** @type {import('../../materialProperties.js').MaterialDescription} */
export const TRANSMISSION = {
  name: 'KHR_materials_transmission',
  enabledBy: 'transmission',
  factors: [{ key: 'transmissionFactor', property: 'transmission', initial: 0 }],
  slots: [{ key: 'transmissionTexture', property: 'transmissionMap' }],
};
