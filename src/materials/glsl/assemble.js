// Makes the whole text of both stages: version, extensions, macros, preamble and body.
import { GLSL3 } from '../../constants.js';
import { wrapOutput } from './display.js';
import { TextFault } from './includes.js';
import { fragmentPreamble, OPTIONAL_ATTRIBUTES, vertexPreamble } from './preamble.js';
import { unrollLoops } from './unroll.js';

/**
 * @import { Facts } from './builtInUniforms.js'
 * @import { GlslStage, StageText } from './GlslProgram.js'
 * @import { Expanded, Origin } from './includes.js'
 * @import { Sources } from './Sources.js'
 */

/**
 * All but the shaders themselves that a text depends on. It is plain data, so its JSON is a key.
 *
 * @typedef {object} Settings
 * @property {boolean} isRaw
 * @property {string | null} version
 * @property {Record<string, unknown>} macros The engine's.
 * @property {Record<string, unknown>} defines The material's, which replace the engine's.
 * @property {string[]} extensions
 * @property {number} toneMapping
 * @property {number} ceiling What the color is clipped to, or 0.
 * @property {boolean} isDecoded Whether the color must be linear again in the end.
 * @property {Facts} facts
 */

/** @typedef {StageText & { origins: Origin[] }} AssembledStage */

/** Between a stage's head and its body, so that a driver counts the body's lines from 1. */
export const BODY_MARK = '\n#line 1 0\n';

/**
 * @param {Settings} settings
 * @param {GlslStage} stage
 * @param {Expanded} body
 */
function macrosOf({ macros, defines }, stage, body) {
  const all = { ...macros };
  // An instance's color reaches the fragment stage as a vertex color does.
  if (stage === 'fragment' && 'USE_INSTANCING_COLOR' in all) all.USE_COLOR = '';
  // A shader may have a constant of its own under one of the engine's names.
  const constant = /(?:#[ \t]*define|\b(?:int|bool))[ \t]+([A-Z]\w+)\b(?=[ \t]*[^\s])/g;
  const own = new Set(Array.from(body.own.matchAll(constant), ([, name]) => name));
  for (const [macro] of OPTIONAL_ATTRIBUTES) own.delete(macro);
  for (const name of Object.keys(all).filter((name) => own.has(name))) {
    // One that it first asks for or undefines is only a default.
    if (!new RegExp(`((ifn|un)def\\s+|defined[\\s(]*)${name}\\b`).test(body.own)) delete all[name];
  }
  const entries = Object.entries({ ...all, ...defines });
  return Object.fromEntries(entries.filter(([, value]) => value !== false));
}

/**
 * @param {GlslStage} stage
 * @param {Expanded} source
 * @param {Settings} settings
 * @param {Sources} sources
 * @returns {AssembledStage}
 */
export function assembleStage(stage, source, settings, sources) {
  const { isRaw, version } = settings;
  const macros = macrosOf(settings, stage, source);
  const { text, origins } = unrollLoops(source, (name) => macros[name]);

  const directive = /^[ \t]*#[ \t]*version[ \t]+(.*)/m;
  const wanted = isRaw ? (directive.exec(text)?.[1].trim() ?? version ?? '100') : GLSL3;
  // No code may precede an extension. One under a condition stays where it is.
  const firstCondition = text.search(/#[ \t]*if/);
  /** @type {string[]} */
  const extensions = stage === 'vertex' ? settings.extensions.slice() : [];
  const own = text
    .replace(/^[ \t]*#[ \t]*extension.*/gm, (line, at) => {
      if (firstCondition >= 0 && at > firstCondition) return line;
      extensions.push(line.trim());
      return '';
    })
    .replace(directive, '');

  const lines = [`#version ${wanted}`, ...extensions, '#line 1 1'];
  lines.push(`// ${JSON.stringify(settings.facts)}`);
  for (const [name, value] of Object.entries(macros)) {
    if (!/^[A-Za-z_]\w*(\(.*\))?\s*$/.test(name) && !/^\w+\s+\S/.test(name)) {
      throw new TextFault(`${JSON.stringify(name)} in defines is no name for a macro.`, null);
    }
    lines.push(`#define ${name} ${value}`);
  }
  if (!isRaw && stage === 'vertex') lines.push(...vertexPreamble(macros, source));
  let tail = '';
  if (stage === 'fragment') {
    const { before, after } = wrapOutput(source, settings);
    lines.push(before);
    tail = after;
  }
  if (!isRaw && stage === 'fragment') lines.push(...fragmentPreamble(source, sources, settings));
  const head = lines.join('\n');
  const body = own + tail;
  return { head, body, code: head + BODY_MARK + body, words: source.words, origins };
}
