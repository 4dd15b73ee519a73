/** @type {import('../../materialProperties.js').MaterialDescription} */
export const IRIDESCENCE = {
  name: 'KHR_materials_iridescence',
  enabledBy: 'iridescence',
  factors: [
    { key: 'iridescenceFactor', property: 'iridescence', initial: 0 },
    { key: 'iridescenceIor', property: 'iridescenceIOR', initial: 1.3, min: 1, max: Infinity },
    {
      key: 'iridescenceThicknessMinimum',
      property: 'iridescenceThicknessMinimum',
      initial: 100,
      max: Infinity,
    },
    {
      key: 'iridescenceThicknessMaximum',
      property: 'iridescenceThicknessMaximum',
      initial: 400,
      max: Infinity,
    },
  ],
  slots: [
    { key: 'iridescenceTexture', property: 'iridescenceMap' },
    { key: 'iridescenceThicknessTexture', property: 'iridescenceThicknessMap' },
  ],
};
