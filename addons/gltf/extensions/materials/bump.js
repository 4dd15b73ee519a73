/** @type {import('../../materialProperties.js').MaterialDescription} */
export const BUMP = {
  name: 'EXT_materials_bump',
  enabledBy: 'bumpMap',
  factors: [
    { key: 'bumpFactor', property: 'bumpScale', initial: 1, min: -Infinity, max: Infinity },
  ],
  slots: [{ key: 'bumpTexture', property: 'bumpMap' }],
};
