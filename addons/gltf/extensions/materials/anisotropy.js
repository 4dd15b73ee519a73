/** @type {import('../../materialProperties.js').MaterialDescription} */
export const ANISOTROPY = {
  name: 'KHR_materials_anisotropy',
  enabledBy: 'anisotropy',
  factors: [
    { key: 'anisotropyStrength', property: 'anisotropy', initial: 0 },
    {
      key: 'anisotropyRotation',
      property: 'anisotropyRotation',
      initial: 0,
      min: -Infinity,
      max: Infinity,
    },
  ],
  slots: [{ key: 'anisotropyTexture', property: 'anisotropyMap' }],
};
