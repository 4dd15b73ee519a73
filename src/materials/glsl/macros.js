// Turns the parameters of a draw into macros.
import { NoToneMapping } from '../../constants.js';
import { listParameters } from './parameters.js';
import { OPTIONAL_ATTRIBUTES, TONE_NAMES } from './preamble.js';

/** @import { Draw, Parameter } from './parameters.js' */

/** @type {Parameter[] | undefined} */
let parameters;

/** Parameters that others' macros depend on. */
const DEPENDED_ON = /** @type {Record<string, string>} */ ({
  combine: 'envMap',
  shadowMapType: 'shadowMapEnabled',
  numClipIntersection: 'numClippingPlanes',
});

/**
 * Reads all parameters, for a hook to look at.
 *
 * @param {Draw} draw
 */
export function describeDraw(draw) {
  parameters ??= listParameters();
  return Object.fromEntries(parameters.map(({ name, read }) => [name, read(draw)]));
}

/**
 * Defines only the macros that the text mentions. So a small shader depends on few facts, which are
 * quick to check, and serves more draws.
 *
 * @param {Draw} draw
 * @param {Record<string, unknown> | null} patched All parameters as a hook left them, if there is one.
 * @param {(word: string) => boolean} mentions
 * @param {boolean} isRaw A raw shader gets the counts alone.
 */
export function spellMacros(draw, patched, mentions, isRaw) {
  const all = (parameters ??= listParameters());
  const values = patched ?? {};
  /** @param {string} name */
  const valueOf = (name) => (values[name] ??= all.find((p) => p.name === name)?.read(draw));
  /** @param {string} macro */
  const isWanted = (macro) => {
    if (isRaw) return /^(NUM|UNION)_/.test(macro) && mentions(macro);
    if (mentions(macro)) return true;
    if (macro === 'TONE_MAPPING') return TONE_NAMES.some(mentions);
    if (macro === 'USE_INSTANCING_COLOR' && mentions('USE_COLOR')) return true;
    if (macro === 'USE_INSTANCING_MORPH' && mentions('morphTexture')) return true;
    // A map's coordinates may be those of any channel.
    if (/^USE_UV\d/.test(macro) && mentions('MAP_UV')) return true;
    return OPTIONAL_ATTRIBUTES.some(([under, , name]) => under === macro && mentions(name));
  };

  /** @type {Record<string, unknown>} */
  const macros = {};
  for (const { name, macros: names, spell } of all) {
    if (!names.some(isWanted)) continue;
    if (DEPENDED_ON[name]) valueOf(DEPENDED_ON[name]);
    spell(valueOf(name), values).forEach((value, i) => {
      if (value !== false && value != null) macros[names[i]] = value === true ? '' : value;
    });
  }
  return {
    macros,
    toneMapping: 'TONE_MAPPING' in macros ? Number(values.toneMapping) : NoToneMapping,
  };
}
