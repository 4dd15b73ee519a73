// What happens to a lit color on its way to the target.
import { saturateMacro } from './basics.js';
import { densityFog, rangeFog } from './printed.js';
import { formulas, lines, once, when } from './text.js';

const OPERATORS = /** @type {const} */ ([
  ['Linear', 'toneLinear'],
  ['Reinhard', 'toneReinhard'],
  ['Cineon', 'toneCineon'],
  ['ACESFilmic', 'toneACES'],
  ['AgX', 'toneAgX'],
  ['Neutral', 'toneNeutral'],
]);

const toneMappings = () =>
  once(
    'tonemapping',
    saturateMacro(),
    'uniform float toneMappingExposure;',
    formulas(...OPERATORS.map(([, formula]) => formula), 'acesCurve', 'agxCurve'),
    ...OPERATORS.map(
      ([name, formula]) =>
        `vec3 ${name}ToneMapping( vec3 color ) { return tf_${formula}( color, toneMappingExposure ); }`,
    ),
    // The matrices are those of ITU-R BT.2087 and BT.2407, column by column.
    `
const mat3 LINEAR_SRGB_TO_LINEAR_REC2020 = mat3( 0.6274, 0.0691, 0.0164, 0.3293, 0.9195, 0.088, 0.0433, 0.0114, 0.8956 );
const mat3 LINEAR_REC2020_TO_LINEAR_SRGB = mat3( 1.6605, -0.1246, -0.0182, -0.5876, 1.1329, -0.1006, -0.0728, -0.0083, 1.1187 );
vec3 RRTAndODTFit( vec3 color ) { return tf_acesCurve( color ); }
vec3 agxDefaultContrastApprox( vec3 stops ) { return tf_agxCurve( stops ); }
vec3 CustomToneMapping( vec3 color ) { return color; }`,
  );

const LOG_DEPTH = 'USE_LOGARITHMIC_DEPTH_BUFFER';
const LOG_DEPTH_VARYINGS = 'varying float vFragDepth;\nvarying float vIsPerspective;';

export const outputChunks = () => ({
  opaque_fragment: lines(
    when('OPAQUE', 'diffuseColor.a = 1.0;'),
    when('USE_TRANSMISSION', 'diffuseColor.a *= material.transmissionAlpha;'),
    'gl_FragColor = vec4( outgoingLight, diffuseColor.a );',
  ),

  tonemapping_pars_fragment: toneMappings(),
  tonemapping_fragment: when('TONE_MAPPING', 'gl_FragColor.rgb = toneMapping( gl_FragColor.rgb );'),

  colorspace_pars_fragment: once(
    'colorspace',
    formulas('encodeSRGB', 'decodeSRGB'),
    `
vec4 LinearTransferOETF( vec4 color ) { return color; }
vec4 sRGBTransferOETF( vec4 color ) { return vec4( tf_encodeSRGB( color.rgb ), color.a ); }
vec4 sRGBTransferEOTF( vec4 color ) { return vec4( tf_decodeSRGB( color.rgb ), color.a ); }`,
  ),
  colorspace_fragment: 'gl_FragColor = linearToOutputTexel( gl_FragColor );',

  fog_pars_vertex: when('USE_FOG', 'varying float vFogDepth;'),
  fog_vertex: when('USE_FOG', 'vFogDepth = - mvPosition.z;'),
  fog_pars_fragment: when(
    'USE_FOG',
    lines(
      'varying float vFogDepth;\nuniform vec3 fogColor;',
      when(
        'FOG_EXP2',
        'uniform float fogDensity;',
        'uniform float fogNear;\nuniform float fogFar;',
      ),
    ),
  ),
  fog_fragment: when(
    'USE_FOG',
    lines(
      'float fogFactor;',
      when(
        'FOG_EXP2',
        densityFog('fogFactor', 'vFogDepth', 'fogDensity'),
        rangeFog('fogFactor', 'vFogDepth', 'fogNear', 'fogFar'),
      ),
      'gl_FragColor.rgb = mix( gl_FragColor.rgb, fogColor, fogFactor );',
    ),
  ),

  premultiplied_alpha_fragment: when('PREMULTIPLIED_ALPHA', 'gl_FragColor.rgb *= gl_FragColor.a;'),

  dithering_pars_fragment: when(
    'DITHERING',
    once(
      'dithering',
      formulas('dither'),
      'vec3 dithering( vec3 color ) { return tf_dither( color, gl_FragCoord.xy ); }',
    ),
  ),
  dithering_fragment: when('DITHERING', 'gl_FragColor.rgb = dithering( gl_FragColor.rgb );'),

  // Brano Kemen, "Logarithmic depth buffer optimizations & fixes", 2013.
  logdepthbuf_pars_vertex: when(LOG_DEPTH, LOG_DEPTH_VARYINGS),
  logdepthbuf_vertex: when(
    LOG_DEPTH,
    `
vIsPerspective = projectionMatrix[ 2 ].w == - 1.0 ? 1.0 : 0.0;
vFragDepth = gl_Position.w + 1.0;`,
  ),
  logdepthbuf_pars_fragment: when(LOG_DEPTH, `${LOG_DEPTH_VARYINGS}\nuniform float logDepthBufFC;`),
  logdepthbuf_fragment: when(
    LOG_DEPTH,
    'gl_FragDepth = vIsPerspective > 0.5 ? 0.5 * logDepthBufFC * log2( vFragDepth ) : gl_FragCoord.z;',
  ),
});
