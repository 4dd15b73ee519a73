// Turns a ShaderMaterial, or a built-in material that a program has patched, into a `GlslProgram`,
// and has that built for the backend.
import { BackSide, BasicDepthPacking } from '../../constants.js';
import { warnOnce } from '../../utils/errors.js';
import { cloneUniforms } from '../base/cloneUniforms.js';
import { emptyBuild, glsl } from '../base/glslLoading.js';
import { Material } from '../Material.js';
import { assembleStage } from './assemble.js';
import { findAttribute } from './attributes.js';
import { buildForWebGL } from './buildForWebGL.js';
import { findUniform } from './builtInUniforms.js';
import { blends } from './canvasBlending.js';
import { outputOf, readCeiling, readLateSpace } from './display.js';
import { environmentTypeOf, NONE, readsEnginesCube } from './environment.js';
import { createReporter, warnOfBareValues } from './faults.js';
import { applyHook } from './hook.js';
import { TextFault, wordsOf } from './includes.js';
import { describeDraw, spellMacros } from './macros.js';
import { definesKey, flaggedKindOf, hasHook, kindOf, stateOf, usesNodes } from './materialState.js';
import { listPreparations } from './Preparation.js';
import { findBlock } from './uniformBlocks.js';

/**
 * @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Build } from '../../renderers/backend/Backend.js'
 * @import { ShaderParameters } from '../ShaderParameters.js'
 * @import { AssembledStage, Settings } from './assemble.js'
 * @import { Facts } from './builtInUniforms.js'
 * @import { GlslProgram, GlslStage } from './GlslProgram.js'
 * @import { Draw } from './parameters.js'
 * @import { Sources } from './Sources.js'
 * @import { GlslMaterial, WatchFunction } from './subjects.js'
 */

const STAGES = /** @type {const} */ (['vertex', 'fragment']);

// A shared shader keeps the functions that it was built by. These stand apart from the build, whose
// scope would keep the first material alive.
const READ = {
  vertexShader: (/** @type {GlslMaterial} */ m) => m.vertexShader,
  fragmentShader: (/** @type {GlslMaterial} */ m) => m.fragmentShader,
  isLit: (/** @type {GlslMaterial} */ m) => m.lights === true,
  glslVersion: (/** @type {GlslMaterial} */ m) => m.glslVersion,
  isClipped: (/** @type {GlslMaterial} */ m) => Boolean(m.clipping),
  type: (/** @type {GlslMaterial} */ m) => m.type,
  version: (/** @type {GlslMaterial} */ m) => m.version,
  clipCullDistance: (/** @type {GlslMaterial} */ m) => m.extensions?.clipCullDistance,
  multiDraw: (/** @type {GlslMaterial} */ m) => m.extensions?.multiDraw,
  colorSpace: (/** @type {NodeFrame} */ { pass }) => pass.outputColorSpace,
  side: (/** @type {NodeFrame} */ { pass }) => pass.side,
  edition: (/** @type {GlslMaterial} */ m) => glsl.library?.editionOf(m),
};

/** @param {GlslMaterial} material A hook is called for each material, so none shares its shader. */
const readOwner = (material) => (hasHook(material) || material.envMap ? stateOf(material) : null);

/** @param {NodeFrame} frame */
const readIsCaster = ({ pass }) => pass.kind === 'shadow' && !pass.isCustomCaster;

/**
 * The shaders and the uniforms that a material starts from.
 *
 * @param {GlslMaterial} material
 * @param {string} kind
 * @param {Sources} sources
 * @param {WatchFunction} watch
 */
function startOf(material, kind, sources, watch) {
  if (kind) {
    const { vertexShader, fragmentShader, uniforms } = sources.programs[kind];
    return { vertexShader, fragmentShader, uniforms: cloneUniforms(uniforms) };
  }
  return {
    vertexShader: watch('material', READ.vertexShader),
    fragmentShader: watch('material', READ.fragmentShader),
    uniforms: material.uniforms ?? {},
  };
}

/**
 * @param {GlslMaterial} material
 * @param {NodeFrame} frame
 * @param {WatchFunction} watch
 */
function listExtensions(material, frame, watch) {
  return /** @type {const} */ ([
    ['clipCullDistance', 'clip_cull_distance'],
    ['multiDraw', 'multi_draw'],
  ])
    .filter(([option]) => material.extensions && watch('material', READ[option]))
    .filter(([, extension]) => frame.renderer?.hasFeature(`WEBGL_${extension}`))
    .map(([, extension]) => `#extension GL_ANGLE_${extension} : require`);
}

/**
 * Calls the hook, and makes the text of what it leaves.
 *
 * @param {GlslMaterial} material
 * @param {NodeFrame} frame
 * @param {Sources} sources
 * @param {WatchFunction} watch
 * @param {boolean} isCaster
 * @param {{ stage: GlslStage | null }} progress Says where a fault was found.
 */
function writeText(material, frame, sources, watch, isCaster, progress) {
  const kind = isCaster ? 'depth' : kindOf(material);
  const flagged = isCaster ? 'depth' : flaggedKindOf(material) || kind;
  const isPatched = hasHook(material) && !isCaster;
  const isRaw = material.isRawShaderMaterial === true && !kind;
  const isLit = !isCaster && (kind === 'shadow' || watch('material', READ.isLit));
  const start = startOf(material, kind, sources, watch);
  const mentionsLights = /\bNUM_\w+_LIGHT/.test(`${start.vertexShader}${start.fragmentShader}`);
  /** @type {Draw} */
  const draw = {
    watch,
    material,
    frame,
    kind: flagged,
    isLit: isLit || (!kind && mentionsLights),
    environment: isCaster ? 0 : environmentTypeOf(watch, flagged),
  };

  const shader = /** @type {ShaderParameters} */ ({
    ...(isPatched ? describeDraw(draw) : {}),
    ...start,
    shaderID: kind || undefined,
    shaderType: material.type,
    shaderName: material.name,
    defines: isCaster ? { DEPTH_PACKING: BasicDepthPacking } : material.defines,
    glslVersion: isCaster ? null : (watch('material', READ.glslVersion) ?? null),
  });
  if (isPatched) applyHook(material, shader, frame.renderer, watch);
  else if (kind && !isCaster) stateOf(material).uniforms ??= shader.uniforms;
  // The hook may have changed them.
  watch('material', definesKey);

  const [vertex, fragment] = STAGES.map((stage) => {
    progress.stage = stage;
    const source = shader[`${stage}Shader`];
    if (typeof source === 'string') return sources.expand(source);
    throw new TextFault(`${stage}Shader must be a string of GLSL, not ${source}.`, null);
  });
  if (!isCaster) warnOfBareValues(shader.uniforms, material.type);
  const defines = Object.fromEntries(
    Object.entries(shader.defines ?? {}).map(([name, v]) => [name, v === false ? v : String(v)]),
  );
  const inDefines = wordsOf(Object.values(defines).join(' '));
  /** @param {string} word */
  const mentions = (word) =>
    vertex.words.has(word) || fragment.words.has(word) || inDefines.has(word);
  const { macros, toneMapping } = spellMacros(draw, isPatched ? shader : null, mentions, isRaw);
  const type = /^\w+$/.test(material.type) ? material.type : 'Material';
  const mayEncode =
    !isRaw &&
    (kind || mentions('linearToOutputTexel')) &&
    outputOf(fragment, shader.glslVersion, isRaw);
  const lateSpace = mayEncode ? watch('render', readLateSpace) : '';
  /** @type {Settings} */
  const settings = {
    isRaw,
    version: shader.glslVersion,
    macros: { SHADER_TYPE: type, SHADER_NAME: type, ...macros },
    defines,
    extensions: listExtensions(material, frame, watch),
    toneMapping,
    ceiling: watch('material', blends) ? watch('render', readCeiling) : 0,
    isDecoded: lateSpace !== '',
    facts: {
      colorSpace: lateSpace || watch('render', READ.colorSpace),
      kind: flagged,
      isLit,
      isClipped: Boolean(kind) || watch('material', READ.isClipped),
      isBackSide: Boolean(flagged) && watch('render', READ.side) === BackSide,
      environment:
        flagged || readsEnginesCube(fragment, draw.environment, watch) ? draw.environment : NONE,
    },
  };
  const key = [JSON.stringify(settings), shader.vertexShader, shader.fragmentShader].join('\0');
  const text = sources.texts.get(key, () => {
    const [first, second] = STAGES.map((stage, i) =>
      assembleStage((progress.stage = stage), i ? fragment : vertex, settings, sources),
    );
    return { vertex: first, fragment: second };
  });
  return { text, facts: settings.facts };
}

/**
 * @param {NodeBuilder} builder
 * @param {Sources} sources
 * @returns {Build | void} Nothing where the material's nodes draw.
 */
export function buildGlsl(builder, sources) {
  const material = /** @type {GlslMaterial} */ (builder.subject('material'));
  const frame = builder.subject('render');
  const watch = /** @type {WatchFunction} */ (builder.watch.bind(builder));
  // As in three.js, a patch does not reach the shadow.
  const isCaster = watch('render', readIsCaster);
  if (isCaster && 'setupShader' in material) return;

  const name = material.name ? `${material.type} "${material.name}"` : material.type;
  const state = stateOf(material);
  const report = createReporter(name, state.lastError);
  const key = builder._key;
  const nothing = () => emptyBuild(key.finish(), alwaysCurrent);
  sources.noticeEdits();
  watch('material', readOwner);
  watch('material', READ.type);
  watch('material', READ.edition);

  if (usesNodes(material)) {
    // What changes all GLSL is no business of a material that was written with nodes.
    if (!hasHook(material) || material.onBeforeCompile === Material.prototype.onBeforeCompile)
      return;
    watch('material', READ.version);
    // A program may offer both, for three.js's two renderers to take one each.
    const isPatched = frame.pass.conventions.encodesInMaterial && kindOf(material);
    const unused = isPatched ? 'nodes' : 'patch';
    warnOnce(`${name} has both nodes and an onBeforeCompile. It is drawn without the ${unused}.`);
    if (!isPatched) return;
  }

  /** @type {{ stage: GlslStage | null }} */
  const progress = { stage: null };
  try {
    const { text, facts } = writeText(material, frame, sources, watch, isCaster, progress);
    /** @type {GlslProgram} */
    const program = {
      ...lastingPartsOf(text, facts, report),
      name,
      frame,
      watch,
      findAttribute: (attribute) => findAttribute(attribute, watch),
      fail(stage, line, reason, code) {
        const { head, origins } = text[stage];
        report(stage, origins[line - head.split('\n').length - 2], reason, code);
        return nothing();
      },
      finish(parts) {
        const updateBeforeNodes = listPreparations(text, facts, watch);
        return { ...nothing(), name, updateBeforeNodes, ...parts };
      },
    };
    return builder.isAvailable('glsl')
      ? buildForWebGL(program)
      : glsl.translator?.buildWgsl(program);
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    report(progress.stage, error.origin, error.message, error.code);
    return nothing();
  }
}

/**
 * What a backend keeps with its program, and so must link to no material.
 *
 * @param {Record<GlslStage, AssembledStage>} text
 * @param {Facts} facts
 * @param {ReturnType<typeof createReporter>} report
 * @returns {Pick<GlslProgram, 'text' | 'findUniform' | 'findBlock' | 'report'>}
 */
function lastingPartsOf(text, facts, report) {
  return {
    text,
    findUniform: (name) => findUniform(name, facts),
    findBlock,
    report: (stage, line, reason) => report(stage, stage && text[stage].origins[line - 1], reason),
  };
}

function alwaysCurrent() {
  return true;
}
