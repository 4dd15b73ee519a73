/** @type {import('../../materialProperties.js').MaterialDescription} */
export const DISPERSION = {
  name: 'KHR_materials_dispersion',
  enabledBy: 'dispersion',
  factors: [{ key: 'dispersion', property: 'dispersion', initial: 0, max: Infinity }],
  slots: [],
};
