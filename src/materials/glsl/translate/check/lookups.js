// The signatures of the texture functions (GLSL ES 3.00, section 8.8, and GLSL ES 1.00, 8.7).
import { fail } from '../faults.js';
import { FLOAT, INT, numeric } from '../types.js';
import { numbersOf } from './fold.js';

/** @import { Reader } from '../read/Reader.js' */
/** @import { Expression, Lookup } from '../tree.js' */
/** @import { Type } from '../types.js' */

const NEW_NAME = /^(texture(Proj)?(Lod|Grad)?(Offset)?|texelFetch(Offset)?|textureSize)$/;
const OLD_NAME = /^texture(2D(Proj)?|Cube)(Lod|LodEXT|GradEXT)?$/;

/**
 * Whether the stage has a texture function of that name.
 *
 * @param {Reader} reader
 * @param {string} name
 */
export function hasLookup({ stage, version, extensions }, name) {
  if (version === 300) return NEW_NAME.test(name);
  if (!OLD_NAME.test(name)) return false;
  if (name.endsWith('EXT')) return extensions.has('GL_EXT_shader_texture_lod');
  return stage === 'vertex' || !name.endsWith('Lod');
}

/** @param {string} name */
export const isLookupAnywhere = (name) => NEW_NAME.test(name) || OLD_NAME.test(name);

/**
 * Reads a call of a texture function, if it takes such arguments.
 *
 * @param {Reader} reader
 * @param {string} name
 * @param {Expression[]} args
 * @returns {{ type: Type, lookup: Lookup, args: Expression[] } | undefined}
 */
export function matchLookup({ stage, version }, name, args) {
  const sampler = args[0]?.type.sampler;
  if (!sampler || args.length < 2) return undefined;
  const { dimension, kind, isShadow } = sampler;
  const [isCube, isLayered] = [dimension === 'cube', dimension === '2d-array'];
  if (version === 100 && name.includes('Cube') !== isCube) return undefined;
  const coordinates = dimension === '2d' ? 2 : 3;
  const axes = isLayered ? 2 : coordinates;
  const hasOffset = name.endsWith('Offset');
  /** @type {Lookup} */
  const lookup = { use: 'sampled', projects: name.includes('Proj'), level: 'auto', offset: null };
  let type = isShadow ? FLOAT : numeric(kind, 4);
  let wanted;

  if (name === 'textureSize') {
    lookup.use = 'size';
    type = numeric('i32', isCube ? 2 : coordinates);
    wanted = [INT];
  } else if (name.startsWith('texelFetch')) {
    if (isCube || isShadow) return undefined;
    lookup.use = 'fetched';
    wanted = [numeric('i32', coordinates), INT];
  } else {
    let size = coordinates + Number(isShadow);
    if (lookup.projects) {
      if (isCube || isLayered) return undefined;
      size = args[1].type.size === 4 ? 4 : size + 1;
    }
    wanted = [numeric('f32', size)];
    if (name.includes('Lod')) {
      if (isShadow && dimension !== '2d') return undefined;
      lookup.level = 'lod';
      wanted.push(FLOAT);
    } else if (name.includes('Grad')) {
      lookup.level = 'grad';
      wanted.push(numeric('f32', axes), numeric('f32', axes));
    } else if (isShadow && isLayered) {
      if (hasOffset) return undefined;
    } else if (stage === 'fragment' && args.length === (hasOffset ? 4 : 3)) lookup.level = 'bias';
  }

  if (hasOffset && isCube) return undefined;
  const offsetAt = hasOffset ? wanted.push(numeric('i32', axes)) : -1;
  if (lookup.level === 'bias') wanted.push(FLOAT);
  if (args.length !== wanted.length + 1 || wanted.some((one, i) => args[i + 1].type !== one)) {
    return undefined;
  }
  if (hasOffset) {
    const offset = args[offsetAt];
    if (!offset.value || numbersOf(offset).some((x) => x < -8 || x > 7)) {
      fail(offset.line, 'a texel offset must be a constant from -8 to 7.');
    }
    lookup.offset = numbersOf(offset);
  }
  return { type, lookup, args: args.filter((arg, i) => i !== offsetAt) };
}
