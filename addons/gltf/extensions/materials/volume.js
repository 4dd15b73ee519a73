/** @type {import('../../materialProperties.js').MaterialDescription} */
export const VOLUME = {
  name: 'KHR_materials_volume',
  enabledBy: 'transmission',
  factors: [
    { key: 'thicknessFactor', property: 'thickness', initial: 0, max: Infinity },
    {
      key: 'attenuationDistance',
      property: 'attenuationDistance',
      initial: Infinity,
      max: Infinity,
      zero: Infinity,
    },
    { key: 'attenuationColor', property: 'attenuationColor', initial: [1, 1, 1] },
  ],
  slots: [{ key: 'thicknessTexture', property: 'thicknessMap' }],
};
