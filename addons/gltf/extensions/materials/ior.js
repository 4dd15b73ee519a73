/** Stands in for an infinite index, at which the specular color alone is the reflectance. */
export const MIRROR_IOR = 1000;

/** @type {import('../../materialProperties.js').MaterialDescription} */
export const IOR = {
  name: 'KHR_materials_ior',
  factors: [{ key: 'ior', property: 'ior', initial: 1.5, min: 1, max: Infinity, zero: MIRROR_IOR }],
  slots: [],
};
