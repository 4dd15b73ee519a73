// The GLSL that `#include <name>` stands for. The names are three.js's interface. A chunk declares
// them, and calls the engine's own formulas, which printed.js holds as GLSL.
import { backgroundPrograms } from '../programs/backgrounds.js';
import { litPrograms } from '../programs/lit.js';
import { unlitPrograms } from '../programs/unlit.js';
import { basicChunks } from './basics.js';
import { cutoutChunks } from './cutouts.js';
import { environmentChunks } from './environment.js';
import { lightChunks } from './lights.js';
import { mapChunks } from './maps.js';
import { matteChunks } from './matte.js';
import { normalChunks } from './normals.js';
import { outputChunks } from './output.js';
import { physicalChunks } from './physical.js';
import { shadowChunks } from './shadows.js';
import { transmissionChunks } from './transmission.js';
import { vertexChunks } from './vertices.js';

/** Gives a new object with the text of every chunk, and of both stages of every built-in program. */
export const createChunks = () => ({
  ...basicChunks(),
  ...vertexChunks(),
  ...mapChunks(),
  ...cutoutChunks(),
  ...normalChunks(),
  ...environmentChunks(),
  ...lightChunks(),
  ...shadowChunks(),
  ...matteChunks(),
  ...physicalChunks(),
  ...transmissionChunks(),
  ...outputChunks(),
  ...litPrograms(),
  ...unlitPrograms(),
  ...backgroundPrograms(),
});

/** @typedef {ReturnType<typeof createChunks>} Chunks */
