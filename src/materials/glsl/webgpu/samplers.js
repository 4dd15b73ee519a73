// Binds a program's samplers. WGSL must know more of a texture than GLSL does, so that is watched.
import { MirroredRepeatWrapping, NearestFilter, RepeatWrapping } from '../../../constants.js';
import {
  DEPTH,
  FLOAT,
  FLOAT32,
  SIGNED,
  texelKind,
  UNSIGNED,
} from '../../../nodes/builder/sampling.js';
import { dimensionOf } from '../../../renderers/backend/resources/textureImages.js';
import { warnOnce } from '../../../utils/errors.js';
import { AS_IN_GL, MIRRORED, orderOf, TOP_FIRST } from '../../../textures/rowOrder.js';
import { follow } from './packRows.js';
import { refuse } from './refuse.js';

/**
 * @import { NodeFrame } from '../../../nodes/core/NodeFrame.js'
 * @import { BuildResource } from '../../../nodes/core/ShaderBuild.js'
 * @import { WebGPUBackend } from '../../../renderers/backend/webgpu/WebGPUBackend.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { GlslProgram } from '../GlslProgram.js'
 * @import { Sampler, SamplerBinding, Stage } from '../translate/interface.js'
 * @typedef {{ resource: BuildResource, binding: SamplerBinding, declaration: string }} BoundSampler
 */

/** What each kind of texel is called in a message. */
const HOLDS = ['colors', 'colors', 'depths', 'signed integers', 'unsigned integers'];

/** @type {NonNullable<SamplerBinding['wrap']>} */
const WRAPS = ['clamp-to-edge', 'repeat', 'mirror-repeat'];

/** @param {number | undefined} mode */
const wrapIndex = (mode) => (mode === RepeatWrapping ? 1 : mode === MirroredRepeatWrapping ? 2 : 0);

/**
 * Tells whether a pass draws into a texture. To bind it too would void the whole pass.
 *
 * @param {NodeFrame} frame
 * @param {Texture} texture
 */
function isDrawnInto({ pass: { renderTarget: target }, renderer }, texture) {
  if (!target) return false;
  if (texture !== target.depthTexture) return target.textures.includes(texture);
  // A depth texture is filled from the samples only after the pass.
  return /** @type {WebGPUBackend} */ (renderer._backend).getRenderTarget(target).samples === 1;
}

/**
 * @param {string} owner For messages.
 * @param {Sampler} sampler
 * @param {(frame: NodeFrame) => unknown} getRoot
 * @returns {(frame: NodeFrame) => Texture | null} Null binds a blank, which reads as zero.
 */
function textureGetter(owner, { name, type, path, dimension }, getRoot) {
  const last = path.at(-1);
  const toList = typeof last === 'number' ? path.slice(0, -1) : path;
  /** @param {string} cause */
  const blank = (cause) => (
    warnOnce(`${owner}: the ${type} "${name}" reads as zero: ${cause}.`),
    null
  );
  return (frame) => {
    const value = follow(getRoot(frame), toList);
    /** @type {Texture | undefined} */
    const texture = Array.isArray(value) ? value[Number(last ?? 0) || 0] : value;
    if (!texture?.isTexture) return null;
    const given = dimensionOf(texture);
    if (given !== dimension) return blank(`it was given a ${given} texture`);
    return isDrawnInto(frame, texture) ? blank('its texture is being drawn into') : texture;
  };
}

/**
 * All of a texture that shapes the code, as one number: the kind of its texels, its row order times
 * 8, 32 if it is flipped and never filtered, and for integers two bits for each axis's wrapping
 * times 64.
 *
 * @param {Texture & { wrapR?: number }} texture
 * @param {boolean} keepsRows
 */
function keyOf(texture, keepsRows) {
  const kind = texelKind(texture);
  const order = keepsRows ? AS_IN_GL : orderOf(texture);
  const key = kind + 8 * order;
  const isNearest = texture.minFilter === NearestFilter && texture.magFilter === NearestFilter;
  if (kind < SIGNED) return order === TOP_FIRST && isNearest ? key + 32 : key;
  const { wrapS, wrapT, wrapR } = texture;
  return key + 64 * (wrapIndex(wrapS) + 4 * wrapIndex(wrapT) + 16 * wrapIndex(wrapR));
}

/**
 * @param {GlslProgram} program
 * @param {Sampler} sampler
 * @param {number} index
 * @returns {BoundSampler}
 */
export function bindSampler({ name: owner, frame, watch, findUniform }, sampler, index) {
  const { name, type, kind, isShadow, dimension, stages } = sampler;
  const { scope, keepsRows, get: getRoot } = findUniform(sampler.root);
  const get = textureGetter(owner, sampler, getRoot);
  const usual = isShadow ? DEPTH : kind === 'i32' ? SIGNED : kind === 'u32' ? UNSIGNED : FLOAT;
  // A renderer has one frame, whose material and object are those that a watch is asked about.
  const key = watch(scope, () => {
    const texture = get(frame);
    return texture ? keyOf(texture, keepsRows) : usual;
  });
  const texels = key & 7;
  if (usual === FLOAT ? texels >= SIGNED : texels !== usual) {
    throw refuse(stages[0], `The ${type} "${name}" cannot read a texture of ${HOLDS[texels]}.`);
  }
  const filters = texels === FLOAT || frame.renderer.hasFeature('float32-filterable');
  /** @type {BuildResource['sampleType']} */
  let sampleType = filters ? 'float' : 'unfilterable-float';
  if (texels > FLOAT32)
    sampleType = texels === DEPTH ? 'depth' : texels === SIGNED ? 'sint' : 'uint';
  const hasSampler = sampler.sampled && (kind === 'f32' || dimension === 'cube');
  const filtering = sampleType === 'float' ? 'filtering' : 'non-filtering';

  const shape = dimension.replace('-', '_');
  const [texture, samplerName] = [`tf_texture${index}`, `tf_sampler${index}`];
  const textureType = texels === DEPTH ? `depth_${shape}` : `${shape}<${kind}>`;
  let declaration = `@group(1) @binding(${index * 2}) var ${texture}: texture_${textureType};`;
  if (hasSampler) {
    declaration += `\n@group(1) @binding(${index * 2 + 1}) var ${samplerName}: sampler${isShadow ? '_comparison' : ''};`;
  }
  const order = (key >> 3) & 3;
  return {
    declaration,
    binding: {
      texture,
      sampler: hasSampler ? samplerName : undefined,
      sampleType,
      flipsRows: order === TOP_FIRST,
      isNearest: (key & 32) !== 0,
      mirrorsX: order === MIRRORED,
      wrap: [6, 8, 10].map((shift) => WRAPS[(key >> shift) & 3]),
    },
    resource: {
      name,
      scope,
      kind: 'texture',
      binding: index * 2,
      samplerBinding: hasSampler ? index * 2 + 1 : -1,
      dimension,
      sampleType,
      samplerType: hasSampler ? (isShadow ? 'comparison' : filtering) : null,
      access: null,
      format: null,
      visibility: (stages.includes('vertex') ? 1 : 0) | (stages.includes('fragment') ? 2 : 0),
      get,
    },
  };
}

/**
 * @param {BuildResource[]} resources
 * @param {GPUSupportedLimits} limits
 */
export function checkSamplerCount(resources, limits) {
  /** @type {Stage[]} */ (['vertex', 'fragment']).forEach((stage, i) => {
    const textures = resources.filter(({ visibility }) => visibility & (1 << i));
    const sampled = textures.filter(({ samplerType }) => samplerType !== null);
    /** @type {(verb: string, used: BuildResource[], limit: number) => void} */
    const check = (verb, used, limit) => {
      if (used.length <= limit) return;
      const names = used.map(({ name }) => name).join(', ');
      const reason = `It ${verb} ${used.length} textures, and this device allows ${limit}: ${names}.`;
      throw refuse(stage, reason);
    };
    check('reads', textures, limits.maxSampledTexturesPerShaderStage);
    check('samples', sampled, limits.maxSamplersPerShaderStage);
  });
}
