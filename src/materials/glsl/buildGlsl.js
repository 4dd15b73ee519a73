import { BackSide, DoubleSide, GLSL3, NormalBlending, SRGBTransfer } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { createError } from '../../utils/errors.js';
import { findAttributes } from './attributes.js';
import { fragmentPreamble, vertexPreamble } from './preamble.js';
import { uniformSource } from './uniformSource.js';

/**
 * @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Watch } from '../../nodes/core/ShaderBuild.js'
 * @import { Build } from '../../renderers/backend/Backend.js'
 * @import { ShaderMaterial } from '../ShaderMaterial.js'
 * @import { WatchFunction } from './attributes.js'
 */

/** Casts the shadow of the geometry as it is stored, whatever the material's own shaders do. */
const SHADOW_VERTEX = `void main() {
  vec4 local = vec4(position, 1.0);
#ifdef USE_INSTANCING
  local = instanceMatrix * local;
#endif
  gl_Position = projectionMatrix * (modelViewMatrix * local);
}`;

/** @type {WeakMap<object, { values: unknown[], text: string }>} */
const knownDefines = /* @__PURE__ */ new WeakMap();

/**
 * A material's `defines` as one string, which is made anew only when they change.
 *
 * @param {ShaderMaterial} material
 */
function definesKey({ defines }) {
  if (!defines) return '';
  const known = knownDefines.get(defines);
  let count = 0;
  let same = known !== undefined;
  for (const name in defines)
    same &&= known?.values[count++] === name && known.values[count++] === defines[name];
  if (same && known?.values.length === count) return known.text;
  const values = Object.entries(defines).flat();
  const text = values.join('\n');
  knownDefines.set(defines, { values, text });
  return text;
}

/**
 * The macros that describe what is being drawn, then the user's own.
 *
 * @param {ShaderMaterial} material
 * @param {WatchFunction} watch
 * @param {boolean} isRaw
 * @returns {Record<string, unknown>}
 */
function listMacros(material, watch, isRaw) {
  watch('material', definesKey);
  /** @type {Record<string, unknown>} */
  const macros = { SHADER_TYPE: material.type, SHADER_NAME: material.type };
  if (!isRaw) {
    /** @type {(read: (material: ShaderMaterial) => unknown) => boolean} */
    const has = (read) => watch('material', (subject) => Boolean(read(subject)));
    const side = watch('render', (frame) => frame.pass.side);
    const colors = has((m) => m.vertexColors);
    const fog =
      has((m) => m.fog) &&
      watch('render', ({ scene }) => (scene.fog ? ('isFogExp2' in scene.fog ? 2 : 1) : 0));
    const flags = {
      USE_INSTANCING: watch('object', (object) => object.isInstancedMesh),
      USE_INSTANCING_COLOR: watch('object', (object) => Boolean(object.instanceColor)),
      USE_SKINNING: watch('object', (object) => object.isSkinnedMesh),
      USE_COLOR: colors,
      USE_COLOR_ALPHA:
        colors && watch('geometry', ({ attributes }) => attributes.color?.itemSize === 4),
      USE_FOG: fog,
      FOG_EXP2: fog === 2,
      DOUBLE_SIDED: side === DoubleSide,
      FLIP_SIDED: side === BackSide,
      USE_ALPHATEST: has((m) => m.alphaTest > 0),
      PREMULTIPLIED_ALPHA: has((m) => m.premultipliedAlpha),
      OPAQUE: has((m) => !m.transparent && m.blending === NormalBlending && !m.alphaToCoverage),
    };
    for (const [name, isSet] of Object.entries(flags)) if (isSet) macros[name] = '';
    macros.NUM_CLIPPING_PLANES = has((m) => m.clipping)
      ? watch('render', (frame) => frame.pass.clippingPlanes.length) +
        (watch('render', (frame) => frame.pass.localClipping)
          ? watch('material', (m) => m.clippingPlanes?.length ?? 0)
          : 0)
      : 0;
  }
  const all = Object.entries({ ...macros, ...material.defines });
  return Object.fromEntries(all.filter(([, value]) => value !== false));
}

/** @param {string} code */
function withoutComments(code) {
  return code.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/.+/g, ' '));
}

/**
 * @param {ShaderMaterial} material
 * @param {string} name
 * @param {NodeBuilder} builder
 */
function refuseUnsupported(material, name, builder) {
  if (!builder.isAvailable('glsl')) {
    throw createError(
      'MATERIAL_UNSUPPORTED',
      `${name} holds GLSL, which WebGPU cannot run. Use WebGLRenderer, pass forceWebGL: true, or write a node material.`,
    );
  }
  const feature = material.lights
    ? 'lights'
    : material.uniformsGroups.length > 0 && 'uniformsGroups';
  if (feature) {
    throw createError(
      'MATERIAL_UNSUPPORTED',
      `${name}: "${feature}" is not offered. Pass the values as uniforms, or write a node material.`,
    );
  }
  for (const stage of /** @type {const} */ (['vertexShader', 'fragmentShader'])) {
    if (typeof material[stage] !== 'string') {
      throw createError(
        'SHADER_COMPILE',
        `${name}: ${stage} must be a string of GLSL, not ${material[stage]}.`,
      );
    }
    const lines = withoutComments(material[stage]).split('\n');
    const line = lines.findIndex((text) => /^\s*#\s*include\b/.test(text));
    if (line < 0) continue;
    const advice = lines[line].includes('colorspace')
      ? 'Call linearToOutputTexel() on the color'
      : 'Write the code out';
    throw createError(
      'MATERIAL_UNSUPPORTED',
      `${name}, ${stage} line ${line + 1}: "${lines[line].trim()}" is not offered, as there are no shader chunks. ${advice}, or write a node material.`,
    );
  }
}

/**
 * Puts a preamble before the user's code, and says what the result depends on.
 *
 * @param {ShaderMaterial} material
 * @param {NodeBuilder} builder
 * @returns {Build}
 */
export function buildGlsl(material, builder) {
  const name = material.name ? `${material.type} "${material.name}"` : material.type;
  refuseUnsupported(material, name, builder);
  const frame = /** @type {NodeFrame} */ (builder.frame);
  /** @type {Watch[]} */
  const watches = [];
  /** @type {WatchFunction} */
  const watch = (scope, read) => {
    const value = read(
      /** @type {never} */ (scope === 'render' ? frame : Reflect.get(frame, scope)),
    );
    watches.push({ scope, read, value });
    return value;
  };

  let vertex = watch('material', (m) => m.vertexShader);
  let fragment = watch('material', (m) => m.fragmentShader);
  let version = watch('material', (m) => m.glslVersion);
  let isRaw = 'isRawShaderMaterial' in material;
  watch('material', (m) => m.lights || m.uniformsGroups.length > 0);
  const isCaster =
    watch('render', ({ pass }) => pass.kind === 'shadow') &&
    [Reflect.get(frame.object ?? {}, 'material')].flat().includes(material);
  if (isCaster)
    [vertex, fragment, version, isRaw] = [
      SHADOW_VERTEX,
      'void main() { gl_FragColor = vec4(0); }',
      null,
      false,
    ];

  const macros = listMacros(material, watch, isRaw);
  const vertexLines = Object.entries(macros).map(([macro, value]) => `#define ${macro} ${value}`);
  const fragmentLines = vertexLines.slice();
  for (const [option, extension] of /** @type {const} */ ([
    ['clipCullDistance', 'clip_cull_distance'],
    ['multiDraw', 'multi_draw'],
  ])) {
    if (
      watch('material', (m) => m.extensions[option]) &&
      frame.renderer?.hasFeature(`WEBGL_${extension}`)
    ) {
      vertexLines.push(`#extension GL_ANGLE_${extension} : require`);
    }
  }
  const plainFragment = withoutComments(fragment);
  if (!isRaw) {
    const space = watch('render', ({ pass }) => pass.outputColorSpace);
    vertexLines.push(...vertexPreamble(macros));
    fragmentLines.push(
      ...fragmentPreamble(
        plainFragment,
        version === GLSL3,
        ColorManagement.getTransfer(space) === SRGBTransfer,
      ),
    );
  }
  const attributes = findAttributes(
    `${vertexLines.join('\n')}\n${withoutComments(vertex)}`,
    watch('material', (m) => m.index0AttributeName),
    watch,
  );

  // WebGPURenderer draws into targets upside down, which the user's code should not notice.
  if (
    watch(
      'render',
      ({ pass: { conventions, renderTarget } }) =>
        !conventions.rowsRise && renderTarget !== null && !renderTarget._isCanvas,
    )
  ) {
    vertexLines.push('#define main tf_main');
    vertex += '\n#undef main\nvoid main() { tf_main(); gl_Position.y = -gl_Position.y; }';
    fragmentLines.push('#define dFdy(value) (-dFdy(value))');
    fragment = fragment
      .replace(/\bgl_PointCoord\b/g, 'vec2($&.x, 1.0 - $&.y)')
      .replace(/\bgl_FragCoord\b/g, 'vec4($&.x, tf_view.w - $&.y, $&.zw)');
    if (/\bgl_FragCoord\b/.test(plainFragment)) fragmentLines.push('uniform highp vec4 tf_view;');
  }
  // Mirrored instances are drawn apart from the others, and WebGL2 counts each draw from zero.
  if (vertex.includes('gl_InstanceID') && watch('object', (object) => object.isInstancedMesh)) {
    vertex = vertex.replace(/\bgl_InstanceID\b/g, '($& + int(tf_draw.z))');
    vertexLines.push('uniform highp uvec4 tf_draw;');
  }

  /** @type {(lines: string[], code: string) => string} */
  const assemble = (lines, code) => {
    const directive = /^[ \t]*#version +(.*)/m;
    const wanted = isRaw ? (directive.exec(withoutComments(code))?.[1] ?? version ?? '100') : GLSL3;
    // No code may precede an extension. One under a condition stays where it is.
    const extensions = /^[ \t]*#extension.*/gm;
    const [head] = withoutComments(code).split(/#\s*if/, 1);
    const hoisted = head.match(extensions) ?? [];
    const body = hoisted.reduce(
      (rest, line) => rest.replace(line.trim(), ''),
      code.replace(directive, ''),
    );
    return [`#version ${wanted}`, ...hoisted, ...lines, '#line 1', body].join('\n');
  };
  const locations = [
    ...plainFragment.matchAll(/location\s*=\s*(\d+)\s*\)\s*out\b[^;[]*(?:\[\s*(\d+))?/g),
  ];
  const empty = { size: 0, uniforms: [] };
  return {
    name,
    vertexShader: assemble(vertexLines, vertex),
    fragmentShader: assemble(fragmentLines, fragment),
    computeShader: '',
    outputCount: Math.max(
      1,
      ...locations.map(([, location, length]) => Number(location) + Number(length ?? 1)),
    ),
    watches,
    isCurrent: alwaysCurrent,
    attributes,
    blocks: { render: empty, material: empty, object: empty },
    resources: [],
    updateBeforeNodes: [],
    updateNodes: [],
    updateAfterNodes: [],
    uniformSource,
  };
}

function alwaysCurrent() {
  return true;
}
