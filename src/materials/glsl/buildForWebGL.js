// Hands a program's text to a WebGL2 driver, which reads it itself.
import { createLooseUniforms } from '../../renderers/backend/webgl/looseUniforms.js';
import { BODY_MARK } from './assemble.js';
import { placeAttributes } from './attributes.js';
import { preprocess } from './translate/read/preprocess.js';

/**
 * @import { Build } from '../../renderers/backend/Backend.js'
 * @import { GlslProgram, GlslStage, StageText } from './GlslProgram.js'
 * @import { GlslMaterial } from './subjects.js'
 */

/** @type {WeakMap<StageText, string>} */
const activeCode = /* @__PURE__ */ new WeakMap();

/**
 * A stage's code as the compiler will see it, since macros may choose or spell a declaration.
 *
 * @param {StageText} stage
 */
function activeCodeOf(stage) {
  let code = activeCode.get(stage);
  try {
    code ??= preprocess(stage.code)
      .tokens.map(({ text }) => text)
      .join(' ');
  } catch (error) {
    if (!(/** @type {{ code?: string }} */ (error).code)) throw error;
    // The driver reports the fault, unless it knows an extension that WebGPU lacks.
    code = stage.code;
  }
  activeCode.set(stage, code);
  return code;
}

/**
 * The first whole number that follows each name, as in a macro or a constant.
 *
 * @param {string} code
 */
const constantsIn = (code) =>
  new Map(
    [...code.matchAll(/\b([A-Za-z_]\w*)[\s=]+(\d+)/g)].reverse().map(([, name, n]) => [name, n]),
  );

/** @param {string} code */
function countOutputs(code) {
  let count = 1;
  const declaration = /location\s*=\s*(\d+)\s*\)\s*out\b[^;[]{0,200}(?:\[\s*(\w+))?/g;
  /** @type {Map<string, string> | undefined} */
  let constants;
  for (const [, location, length = '1'] of code.matchAll(declaration)) {
    const size = /^\d/.test(length) ? length : (constants ??= constantsIn(code)).get(length);
    count = Math.max(count, Number(location) + Number(size ?? 1));
  }
  return count;
}

/**
 * Tells the first fault of a driver's log by the user's own line.
 *
 * @param {GlslProgram['report']} report
 * @returns {(stage: GlslStage | null, log: string) => void}
 */
const readLogs = (report) => (stage, log) => {
  const [, file, line, reason] = /ERROR: (\d+):(\d+): *(.*)/.exec(log) ?? [];
  report(stage, file === '0' ? Number(line) : 0, reason ?? log.replaceAll('\0', '').trim());
};

/**
 * @param {string} name
 * @returns {(material: GlslMaterial) => number[] | undefined}
 */
const findDefault = (name) => (material) => material.defaultAttributeValues?.[name];

/**
 * @param {GlslProgram} program
 * @returns {Build}
 */
export function buildForWebGL(program) {
  const { text, watch, findUniform, findBlock, report } = program;
  let { head: vertexHead, body: vertex } = text.vertex;
  let { head: fragmentHead, body: fragment } = text.fragment;

  // WebGPURenderer draws into targets upside down, which the user's code should not notice.
  const isFlipped = watch(
    'render',
    ({ pass: { conventions, renderTarget } }) =>
      !conventions.rowsRise && renderTarget !== null && !renderTarget._isCanvas,
  );
  if (isFlipped) {
    vertexHead += '\n#define main tf_main';
    vertex += '\n#undef main\nvoid main() { tf_main(); gl_Position.y = -gl_Position.y; }';
    fragmentHead += '\n#define dFdy(value) (-dFdy(value))';
    fragment = fragment
      .replace(/\bgl_PointCoord\b/g, 'vec2($&.x, 1.0 - $&.y)')
      .replace(/\bgl_FragCoord\b/g, 'vec4($&.x, tf_view.w - $&.y, $&.zw)');
    if (text.fragment.words.has('gl_FragCoord')) fragmentHead += '\nuniform highp vec4 tf_view;';
  }
  // Mirrored instances are drawn apart from the others, and WebGL2 counts each draw from zero.
  if (text.vertex.words.has('gl_InstanceID') && watch('object', (o) => o.isInstancedMesh)) {
    vertex = vertex.replace(/\bgl_InstanceID\b/g, '($& + int(tf_draw.z))');
    vertexHead += '\nuniform highp uvec4 tf_draw;';
  }

  const first = watch('material', (m) => m.index0AttributeName);
  return program.finish({
    attributes: placeAttributes(activeCodeOf(text.vertex), first, program.findAttribute),
    vertexShader: vertexHead + BODY_MARK + vertex,
    fragmentShader: fragmentHead + BODY_MARK + fragment,
    outputCount: countOutputs(text.fragment.code),
    uniformSource: {
      findUniform,
      findBlock,
      findDefault,
      report: readLogs(report),
      createSetter: createLooseUniforms,
    },
  });
}
