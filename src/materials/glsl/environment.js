// The environment as the chunks read it: always a cube, sharp or prefiltered.
import {
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  NearestFilter,
} from '../../constants.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { prefilteredOf } from '../../nodes/display/prefiltered.js';
import { CubeRenderTarget } from '../../textures/CubeRenderTarget.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Renderer } from '../../renderers/Renderer.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Expanded } from './includes.js'
 * @import { GlslMaterial, WatchFunction } from './subjects.js'
 */

export const NONE = 0;
export const CUBE = 1;
export const PREFILTERED = 2;

const turn = /* @__PURE__ */ new Matrix4();
const unturn = /* @__PURE__ */ new Matrix3();

/** @type {WeakMap<Texture, { target: CubeRenderTarget, stamps: WeakMap<Renderer, number> }>} */
const cubes = /* @__PURE__ */ new WeakMap();

/**
 * How a draw reads its environment.
 *
 * @param {WatchFunction} watch
 * @param {string} kind The built-in kind whose properties the material has.
 */
export function environmentTypeOf(watch, kind) {
  const own = watch('material', ({ envMap }) =>
    envMap?.isTexture ? (envMap.isPMREMTexture ? PREFILTERED : CUBE) : NONE,
  );
  if (own !== NONE) return kind === 'physical' ? PREFILTERED : own;
  const takesScenes = /^(physical|lambert|phong)$/.test(kind);
  return takesScenes && watch('render', ({ scene }) => Boolean(scene.environment))
    ? PREFILTERED
    : NONE;
}

/** @param {GlslMaterial} material */
const readHasOwnCube = ({ uniforms }) => uniforms?.envMap?.value?.isCubeTexture === true;

/**
 * Whether the engine sets `envMap` for a ShaderMaterial that has a property of that name. It does so
 * only for text that reads it as the chunks do. Any other gets the material's uniform as it is.
 *
 * @param {Expanded} fragment
 * @param {number} type
 * @param {WatchFunction} watch
 */
export const readsEnginesCube = ({ text, words }, type, watch) =>
  type !== NONE &&
  words.has('envMapRotation') &&
  /\bsamplerCube\s+envMap\b/.test(text) &&
  !(type === CUBE && watch('material', readHasOwnCube));

/** @param {NodeFrame} frame */
const materialOf = (frame) => /** @type {GlslMaterial} */ (frame.material);

/**
 * @param {NodeFrame} frame
 * @param {number} type
 */
export function environmentOf(frame, type) {
  const source = materialOf(frame).envMap ?? frame.scene.environment;
  if (!source || type === NONE) return undefined;
  if (type === PREFILTERED) return prefilteredOf(source);
  return 'isCubeTexture' in source ? source : (cubes.get(source)?.target.texture ?? null);
}

/**
 * Takes a direction in the world to the one that looks the cube up.
 *
 * @param {NodeFrame} frame
 * @param {number} type
 */
export function environmentRotationOf(frame, type) {
  const cube = environmentOf(frame, type);
  if (!cube) return undefined;
  const { envMap, envMapRotation } = materialOf(frame);
  const angles = envMap ? envMapRotation : frame.scene.environmentRotation;
  if (angles) unturn.setFromMatrix4(turn.makeRotationFromEuler(angles)).transpose();
  else unturn.identity();
  // Cube faces are laid out for a left-handed world, unless they were drawn bottom row first.
  const isUpright =
    '_isUnmirrored' in cube || (cube.isRenderTargetTexture && frame.pass.conventions.rowsRise);
  if (!isUpright) for (let i = 0; i < 9; i += 3) unturn.elements[i] *= -1;
  return unturn;
}

/**
 * Brings the cube that stands for a material's panorama up to date.
 *
 * @param {NodeFrame} frame
 */
export function updateCube(frame) {
  const { renderer } = frame;
  const { envMap: source } = materialOf(frame);
  if (!source || 'isCubeTexture' in source) return;
  const height = /** @type {{ height?: number } | null} */ (source.image)?.height;
  if (!height || (source.version === 0 && !source.isRenderTargetTexture)) return;
  const cube = cubes.get(source) ?? createCube(source);
  // All three only rise, so their sum tells of a change in any.
  const stamp = source.version + source.pmremVersion + renderer._generation;
  if (cube.stamps.get(renderer) === stamp) return;
  cube.stamps.set(renderer, stamp);
  const size = Math.min(height, 2048);
  cube.target.setSize(size, size);
  renderer._drawEquirectangular(cube.target, source);
}

/** @param {Texture} source */
function createCube(source) {
  const hasLevels = source.minFilter !== LinearFilter && source.minFilter !== NearestFilter;
  const target = new CubeRenderTarget(1, {
    type: HalfFloatType,
    minFilter: hasLevels ? LinearMipmapLinearFilter : LinearFilter,
    generateMipmaps: hasLevels,
    depthBuffer: false,
  });
  const cube = { target, stamps: new WeakMap() };
  source.addEventListener('dispose', () => {
    target.dispose();
    cube.stamps = new WeakMap();
  });
  cubes.set(source, cube);
  return cube;
}
