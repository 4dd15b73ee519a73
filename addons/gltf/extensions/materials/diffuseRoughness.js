/** @type {import('../../materialProperties.js').MaterialDescription} */
export const DIFFUSE_ROUGHNESS = {
  name: 'KHR_materials_diffuse_roughness',
  enabledBy: 'diffuseRoughness',
  factors: [{ key: 'diffuseRoughnessFactor', property: 'diffuseRoughness', initial: 0 }],
  slots: [{ key: 'diffuseRoughnessTexture', property: 'diffuseRoughnessMap' }],
};
