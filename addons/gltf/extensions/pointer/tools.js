import {
  BooleanKeyframeTrack,
  ColorKeyframeTrack,
  NumberKeyframeTrack,
  VectorKeyframeTrack,
} from 'trefoil3d';
import { fields, lookUp } from '../../format.js';
import { METALLIC_ROUGHNESS, SURFACE } from '../../materialProperties.js';
import { memo } from '../../maybe.js';
import {
  checkKeySize,
  createNodeTracks,
  createTrack,
  ownParts,
  readKeys,
  readNodeChannel,
  trackTarget,
} from '../../reader/animations.js';
import { list } from '../../reader/checks.js';
import { hierarchyOf, nodesBelow } from '../../reader/hierarchy.js';
import { lightDefinition, penumbraOf } from '../lights.js';
import { MATERIAL_EXTENSIONS } from '../materials/descriptions.js';
import { updateMatrixAsGLTF } from '../textureTransform.js';

/** @typedef {typeof TOOLS} Tools */

/**
 * All that the rest of this folder needs of the loader and the engine. That code is loaded late, and
 * is handed these, because a bundler would cut the program into more files along its imports.
 */
export const TOOLS = {
  BooleanKeyframeTrack,
  ColorKeyframeTrack,
  NumberKeyframeTrack,
  VectorKeyframeTrack,
  MATERIAL_EXTENSIONS,
  METALLIC_ROUGHNESS,
  SURFACE,
  checkKeySize,
  createNodeTracks,
  createTrack,
  fields,
  hierarchyOf,
  lightDefinition,
  list,
  lookUp,
  memo,
  nodesBelow,
  ownParts,
  penumbraOf,
  readKeys,
  readNodeChannel,
  trackTarget,
  updateMatrixAsGLTF,
};
