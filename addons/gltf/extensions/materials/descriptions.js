import { ANISOTROPY } from './anisotropy.js';
import { BUMP } from './bump.js';
import { CLEARCOAT } from './clearcoat.js';
import { DIFFUSE_ROUGHNESS } from './diffuseRoughness.js';
import { DISPERSION } from './dispersion.js';
import { EMISSIVE_STRENGTH } from './emissiveStrength.js';
import { IOR } from './ior.js';
import { IRIDESCENCE } from './iridescence.js';
import { SHEEN } from './sheen.js';
import { SPECULAR } from './specular.js';
import { TRANSMISSION } from './transmission.js';
import { VOLUME } from './volume.js';

/** The material extensions that are read, written and animated from a description alone. */
export const MATERIAL_EXTENSIONS = [
  ANISOTROPY,
  BUMP,
  CLEARCOAT,
  DIFFUSE_ROUGHNESS,
  DISPERSION,
  EMISSIVE_STRENGTH,
  IOR,
  IRIDESCENCE,
  SHEEN,
  SPECULAR,
  TRANSMISSION,
  VOLUME,
];
