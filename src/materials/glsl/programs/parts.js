// What the built-in programs share. The order of their `#include` lines is part of the interface.
import { include, lines } from '../chunks/text.js';

/**
 * The text of one stage. It ends with the brace of `main()`, which some programs cut off.
 *
 * @param {string[]} head
 * @param {string[]} body
 */
export const stage = (head, body) => lines(...head, 'void main() {', ...body, '}');

/**
 * Includes the `_pars_vertex` chunk of each name.
 *
 * @param {string} names
 */
export const vertexPars = (names) => include(names.replace(/\w+/g, '$&_pars_vertex'));

/**
 * Includes the `_pars_fragment` chunk of each name.
 *
 * @param {string} names
 */
export const fragmentPars = (names) => include(names.replace(/\w+/g, '$&_pars_fragment'));

/**
 * Includes the `_vertex` chunk of each name.
 *
 * @param {string} names
 */
export const vertexSteps = (names) => include(names.replace(/\w+/g, '$&_vertex'));

/**
 * Includes the `_fragment` chunk of each name.
 *
 * @param {string} names
 */
export const fragmentSteps = (names) => include(names.replace(/\w+/g, '$&_fragment'));

/** @param {string} list Types and names, separated by commas. */
export const uniforms = (list) =>
  lines(...list.split(/,\s*/).map((uniform) => `uniform ${uniform};`));

export const COMMON = '#include <common>';
export const VIEW_POSITION = 'varying vec3 vViewPosition;';
export const SET_VIEW_POSITION = 'vViewPosition = - mvPosition.xyz;';
const DIFFUSE_COLOR = 'vec4 diffuseColor = vec4( diffuse, opacity );';
export const NO_LIGHT =
  'ReflectedLight reflectedLight = ReflectedLight( vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ), vec3( 0.0 ) );';

// Runs of steps, by their short names.
export const NORMAL = 'morphnormal skinbase skinnormal defaultnormal';
export const DEFORM = 'begin morphtarget skinning displacementmap project';
export const ALPHA = 'alphamap alphatest alphahash';
export const FINISH = 'opaque tonemapping colorspace fog';

/** Declares `diffuseColor`, and drops the pixels that are clipped. */
export const beginPixel = () => lines(DIFFUSE_COLOR, fragmentSteps('clipping_planes'));

export const finishMesh = () => fragmentSteps(`${FINISH} premultiplied_alpha dithering`);
