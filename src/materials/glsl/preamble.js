// What a ShaderMaterial's code can use without declaring it.

/** Attributes that are declared only under a macro: [macro, type, name]. */
const OPTIONAL_ATTRIBUTES = [
  ['USE_INSTANCING', 'mat4', 'instanceMatrix'],
  ['USE_INSTANCING_COLOR', 'vec3', 'instanceColor'],
  ['USE_SKINNING', 'vec4', 'skinIndex'],
  ['USE_SKINNING', 'vec4', 'skinWeight'],
  ['USE_TANGENT', 'vec4', 'tangent'],
  ['USE_UV1', 'vec2', 'uv1'],
  ['USE_UV2', 'vec2', 'uv2'],
  ['USE_UV3', 'vec2', 'uv3'],
];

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

/** @param {Record<string, unknown>} macros Those that are defined. */
export function vertexPreamble(macros) {
  const attributes = [
    ['vec3', 'position'],
    ['vec3', 'normal'],
    ['vec2', 'uv'],
    ...OPTIONAL_ATTRIBUTES.filter(([macro]) => macro in macros).map(([, ...rest]) => rest),
  ];
  if ('USE_COLOR_ALPHA' in macros) attributes.push(['vec4', 'color']);
  else if ('USE_COLOR' in macros) attributes.push(['vec3', 'color']);
  return [
    ...common(),
    '#define varying out',
    '#define attribute in',
    'uniform mat4 projectionMatrix, modelViewMatrix, modelMatrix; uniform mat3 normalMatrix;',
    ...attributes.map(([type, name]) => `in ${type} ${name};`),
  ];
}

/**
 * @param {string} code
 * @param {boolean} declaresOutput
 * @param {boolean} encodes Whether the output is sRGB (IEC 61966-2-1).
 */
export function fragmentPreamble(code, declaresOutput, encodes) {
  const lines = [...common(), '#define varying in'];
  if (!declaresOutput) {
    lines.push(
      'layout(location = 0) out vec4 pc_fragColor;',
      '#define gl_FragColor pc_fragColor',
      '#define gl_FragDepthEXT gl_FragDepth',
    );
  }
  const encoded =
    'vec4(mix(1.055 * pow(max(c.rgb, 0.0), vec3(1.0 / 2.4)) - 0.055, 12.92 * c.rgb, lessThan(c.rgb, vec3(0.0031308))), c.a)';
  for (const [type, name, parameter, result] of [
    ['vec4', 'linearToOutputTexel', 'vec4', encodes ? encoded : 'c'],
    ['vec4', 'sRGBTransferOETF', 'vec4', encoded],
    ['float', 'luminance', 'vec3', 'dot(c, vec3(0.2126, 0.7152, 0.0722))'],
  ]) {
    const isWanted =
      code.includes(name) && !new RegExp(`\\b(float|vec\\d)\\s+${name}\\b`).test(code);
    if (isWanted) lines.push(`${type} ${name}(${parameter} c) { return ${result}; }`);
  }
  return lines;
}
