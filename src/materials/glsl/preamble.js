// What a shader can use without declaring it, unless its material is raw.
import { GLSL3 } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { saturateMacro } from './chunks/basics.js';
import { encoder, spell } from './display.js';
import { wordsOf } from './includes.js';

/**
 * @import { Settings } from './assemble.js'
 * @import { Expanded } from './includes.js'
 * @import { Sources } from './Sources.js'
 */

/** Attributes that are declared only under a macro: [macro, type, name]. */
export const OPTIONAL_ATTRIBUTES = [
  ['USE_INSTANCING', 'mat4', 'instanceMatrix'],
  ['USE_INSTANCING_COLOR', 'vec3', 'instanceColor'],
  ['USE_SKINNING', 'vec4', 'skinIndex'],
  ['USE_SKINNING', 'vec4', 'skinWeight'],
  ['USE_TANGENT', 'vec4', 'tangent'],
  ['USE_UV1', 'vec2', 'uv1'],
  ['USE_UV2', 'vec2', 'uv2'],
  ['USE_UV3', 'vec2', 'uv3'],
  ['USE_COLOR', 'vec3', 'color'],
  ['USE_COLOR_ALPHA', 'vec4', 'color'],
];

/** The chunk's functions, in the order of the `…ToneMapping` constants from 1 on. */
export const TONE_MAPPINGS = [
  'LinearToneMapping',
  'ReinhardToneMapping',
  'CineonToneMapping',
  'ACESFilmicToneMapping',
  'CustomToneMapping',
  'AgXToneMapping',
  'NeutralToneMapping',
];

/** What a shader can use of `tonemapping_pars_fragment` without including it. */
export const TONE_NAMES = /* @__PURE__ */ TONE_MAPPINGS.concat(
  'toneMapping',
  'toneMappingExposure',
);

/** What both stages begin with: precisions, the camera, and GLSL 1's names for texture lookups. */
function common() {
  const samplers = ['2D', '3D', 'Cube', '2DArray'].flatMap((shape) =>
    ['', 'i', 'u'].map((kind) => `${kind}sampler${shape}`),
  );
  const shadows = ['2D', 'Cube', '2DArray'].map((shape) => `sampler${shape}Shadow`);
  const lookups = [
    '2D',
    'Cube',
    '2DProj',
    '2DLodEXT',
    '2DProjLodEXT',
    'CubeLodEXT',
    '2DGradEXT',
    '2DProjGradEXT',
    'CubeGradEXT',
  ];
  return [
    ...['float', 'int', ...samplers, ...shadows].map((type) => `precision highp ${type};`),
    ...lookups.map((name) => `#define texture${name} texture${name.replace(/2D|Cube|EXT/g, '')}`),
    '#define HIGH_PRECISION',
    'uniform bool isOrthographic; uniform vec3 cameraPosition; uniform mat4 viewMatrix;',
  ];
}

/**
 * @param {Record<string, unknown>} macros Those that are defined.
 * @param {Expanded} body
 */
export function vertexPreamble(macros, body) {
  const optional = OPTIONAL_ATTRIBUTES.filter(([macro]) => macro in macros);
  const types = new Map(optional.map(([, type, name]) => [name, type]));
  const lines = [
    ...common(),
    '#define varying out',
    '#define attribute in',
    'uniform mat4 projectionMatrix, modelViewMatrix, modelMatrix; uniform mat3 normalMatrix;',
    'in vec3 position; in vec3 normal; in vec2 uv;',
    ...[...types].map(([name, type]) => `in ${type} ${name};`),
  ];
  if ('USE_INSTANCING_MORPH' in macros && !/sampler2D\s+morphTexture\b/.test(body.text)) {
    lines.push('uniform sampler2D morphTexture;');
  }
  return lines;
}

/** A function, with the type of its first parameter, or a global variable. */
const DECLARATION =
  /\b(?:(?:void|float|vec[234])\s+(\w+)\s*\(\s*(?:(?:const|in|\w+p)\s+)*(\w*)|(?:uniform|const|varying)\s+(?:\w+p\s+)?\w+\s+(\w+)\s*[=;[])/g;

/**
 * @param {string} code
 * @returns {Map<string, Set<string>>} For each name, the first parameters of its overloads.
 */
function declarationsIn(code) {
  const found = new Map();
  for (const [, name, parameter, variable] of code.matchAll(DECLARATION)) {
    found.set(name ?? variable, (found.get(name ?? variable) ?? new Set()).add(parameter ?? '='));
  }
  return found;
}

/**
 * The names of the variables that are declared outside of all functions.
 *
 * @param {string} code
 */
function globalsIn(code) {
  let depth = 0;
  const outside = code.replace(/^[ \t]*#.*/gm, '').replace(/[({]|[)}]|[^(){}]+/g, (piece) => {
    if (/^[({]/.test(piece)) depth++;
    else if (/^[)}]/.test(piece)) depth--;
    else if (depth === 0) return piece;
    return '|';
  });
  return outside.replace(/=[^,;]*/g, '=').match(/\b\w+(?=\s*[=;,[])/g) ?? [];
}

/**
 * Functions of the engine's, if the shader uses any. One that the shader has itself gives way.
 *
 * @param {string} code
 * @param {Expanded} body
 * @param {boolean} [isNeeded] Whether the engine's own lines use them.
 * @returns {string[]}
 */
function offer(code, body, isNeeded) {
  const ours = [...declarationsIn(code)];
  if (!isNeeded && !ours.some(([name]) => body.words.has(name))) return [];
  // A shader that asks for this macro knows what is declared under it.
  const own = /(def\s+|defined[\s(]*)TONE_MAPPING\b/.test(body.own) ? '' : body.own;
  const theirs = declarationsIn(own);
  for (const name of globalsIn(own)) theirs.set(name, new Set(['=']));
  const taken = ours
    .filter(([name, kinds]) => [...(theirs.get(name) ?? [])].some((k) => k === '=' || kinds.has(k)))
    .map(([name]) => name);
  return [
    ...taken.map((name) => `#define ${name} tf_hidden_${name}`),
    code,
    ...taken.map((name) => `#undef ${name}`),
  ];
}

/**
 * Text that was written for a tone-mapping WebGLRenderer counts on the names of that chunk.
 * WebGPURenderer tone-maps later, so the text gets them in any case.
 *
 * @param {Expanded} body
 * @param {Sources} sources
 * @param {number} toneMapping
 */
function offerToneMapping(body, sources, toneMapping) {
  const own = wordsOf(body.own);
  const used = own.has('TONE_MAPPING') ? [] : TONE_NAMES.filter((name) => own.has(name));
  const declared = used.length > 0 ? declarationsIn(body.text) : null;
  const lines = [];
  if (toneMapping || used.some((name) => !declared?.has(name))) {
    const curve = toneMapping ? (TONE_MAPPINGS[toneMapping - 1] ?? TONE_MAPPINGS[0]) : '';
    const curves = sources.expand('#include <tonemapping_pars_fragment>').text;
    const chosen = `vec3 toneMapping(vec3 color) { return ${curve}(color); }`;
    lines.push(...offer(`${curves}\n${chosen}`, body));
  }
  if (!body.words.has('saturate')) return lines;
  const stock = saturateMacro();
  const isOwn = /\b(define|float|vec[234])\s+saturate\b/.test(body.text.replaceAll(stock, ''));
  return [...lines, isOwn ? '#undef saturate' : stock];
}

/**
 * @param {Expanded} body
 * @param {Sources} sources
 * @param {Settings} settings
 */
export function fragmentPreamble(body, sources, settings) {
  const { version, toneMapping, isDecoded } = settings;
  const lines = [...common(), '#define varying in'];
  if (version !== GLSL3) {
    lines.push(
      'layout(location = 0) out vec4 pc_fragColor;',
      '#define gl_FragColor pc_fragColor',
      '#define gl_FragDepthEXT gl_FragDepth',
    );
  }
  lines.push(...offerToneMapping(body, sources, toneMapping));
  const transfers = sources.expand('#include <colorspace_pars_fragment>').text;
  const weights = ColorManagement.spaces[ColorManagement.workingColorSpace].luminanceCoefficients;
  return [
    ...lines,
    ...offer(`${transfers}\n${encoder(settings)}`, body, isDecoded),
    ...offer(`float luminance(vec3 color) { return dot(color, vec3(${spell(weights)})); }`, body),
  ];
}
