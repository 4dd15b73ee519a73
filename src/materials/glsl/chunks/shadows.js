// Where each light's shadow falls. shadowFilters.js reads the maps.
import { pointShadowFilter, shadowFilter } from './shadowFilters.js';
import { anyOf, lines, unrolled, when } from './text.js';

/** @typedef {'sun' | 'directional' | 'spot' | 'point'} LightKind */

const KINDS = /** @type {const} */ (['sun', 'directional', 'spot', 'point']);

const COORDS = {
  directional: 'vDirectionalShadowCoord',
  spot: 'vSpotLightCoord',
  point: 'vPointShadowCoord',
};

/** @param {LightKind} kind */
const countOf = (kind) =>
  `NUM_${kind === 'directional' ? 'DIR' : kind.toUpperCase()}_LIGHT_SHADOWS`;

/** @param {LightKind} kind */
const structOf = (kind) => `${kind[0].toUpperCase()}${kind.slice(1)}LightShadow`;

/** @type {(kind: LightKind, ...code: string[]) => string} */
const withShadows = (kind, ...code) => when(`${countOf(kind)} > 0`, lines(...code));

/** @param {LightKind} kind What both stages know of its shadows. */
function declareShared(kind) {
  const count = countOf(kind);
  const range = kind === 'point' ? ' float shadowCameraNear; float shadowCameraFar;' : '';
  return lines(
    `struct ${structOf(kind)} { float shadowIntensity; float shadowBias; float shadowNormalBias; float shadowRadius; vec2 shadowMapSize;${range} };`,
    `uniform ${structOf(kind)} ${kind}LightShadows[ ${count} ];`,
    ...(kind === 'directional' || kind === 'point'
      ? [`varying vec4 ${COORDS[kind]}[ ${count} ];`]
      : []),
  );
}

const SPOT_COORDS = 'varying vec4 vSpotLightCoord[ NUM_SPOT_LIGHT_COORDS ];';

// The position's w is the depth in view space, which chooses the cascade.
const SUN_VARYINGS = 'varying vec4 vSunShadowWorldPosition;\nvarying vec3 vSunShadowWorldNormal;';

/** @param {LightKind} kind */
function declareMaps(kind) {
  const sampler = kind === 'point' ? 'samplerCube' : 'sampler2D';
  const maps = `${kind}ShadowMap[ ${countOf(kind)} ];`;
  return withShadows(
    kind,
    declareShared(kind),
    when(
      'defined( SHADOWMAP_TYPE_PCF )',
      `uniform highp ${sampler}Shadow ${maps}`,
      `uniform highp ${sampler} ${maps}`,
    ),
    ...(kind === 'point'
      ? []
      : [when('SHADOWMAP_TYPE_VSM', `uniform float tf_${kind}BlurSamples[ ${countOf(kind)} ];`)]),
  );
}

/** A cascade serves from the depth `x` to `y` in view space, and fades into the next from `z` on. */
const sunShadow = () =>
  withShadows(
    'sun',
    `
#define SUN_LIGHT_CASCADES 2
${SUN_VARYINGS}
uniform mat4 sunShadowMatrix[ NUM_SUN_LIGHT_SHADOWS * SUN_LIGHT_CASCADES ];
uniform vec4 sunShadowCascade[ NUM_SUN_LIGHT_SHADOWS * SUN_LIGHT_CASCADES ];`,
    when(
      'SHADOWMAP_TYPE_PCF',
      'float getSunShadow( highp sampler2DShadow shadowMap, SunLightShadow settings, int sun ) {',
      'float getSunShadow( highp sampler2D shadowMap, SunLightShadow settings, int sun ) {',
    ),
    `
  vec4 point = vec4( vSunShadowWorldPosition.xyz + vSunShadowWorldNormal * settings.shadowNormalBias, 1.0 );
  float depth = vSunShadowWorldPosition.w, lit = 0.0, rest = 1.0;
  for ( int at = sun * SUN_LIGHT_CASCADES; at < ( sun + 1 ) * SUN_LIGHT_CASCADES; at ++ ) {
    vec4 range = sunShadowCascade[ at ];
    if ( depth < range.x || depth >= range.y ) continue;
    float share = rest * ( depth > range.z ? 1.0 - smoothstep( range.z, range.y, depth ) : 1.0 );
    lit += share * getShadow( shadowMap, ${settingsOf('settings')}, sunShadowMatrix[ at ] * point );
    rest -= share;
  }
  return lit + rest;
}`,
  );

/** @param {string} shadow */
const settingsOf = (shadow) =>
  ['MapSize', 'Intensity', 'Bias', 'Radius'].map((name) => `${shadow}.shadow${name}`).join(', ');

/**
 * Declares the variable that {@link castShadow} fills.
 *
 * @param {LightKind} kind
 */
export const declareShadowOf = (kind) =>
  when(`defined( USE_SHADOWMAP ) && ${countOf(kind)} > 0`, `${structOf(kind)} ${kind}LightShadow;`);

/**
 * Multiplies a value by what the shadow of light `i` lets through.
 *
 * @param {LightKind} kind
 * @param {string} target The statement up to its `*=`.
 */
export function castShadow(kind, target) {
  const shadow = `${kind}LightShadow`;
  const map = `${kind}ShadowMap[ i ]`;
  const pick = `${shadow} = ${shadow}s[ i ];`;
  if (kind === 'point') {
    const range = `${shadow}.shadowCameraNear, ${shadow}.shadowCameraFar`;
    const call = `getPointShadow( ${map}, ${settingsOf(shadow)}, ${COORDS[kind]}[ i ], ${range} )`;
    return lines(pick, `${target} *= ${call};`);
  }
  return lines(
    pick,
    when('tf_has_blurSamples', `tf_blurSamples = tf_${kind}BlurSamples[ i ];`),
    kind === 'sun'
      ? `${target} *= getSunShadow( ${map}, ${shadow}, UNROLLED_LOOP_INDEX );`
      : `${target} *= getShadow( ${map}, ${settingsOf(shadow)}, ${COORDS[kind]}[ i ] );`,
  );
}

/** @type {(kind: Exclude<LightKind, 'sun'>, matrix: string) => string} */
const project = (kind, matrix) =>
  lines(
    'shadowWorldPosition = worldPosition;',
    when(
      `defined( USE_SHADOWMAP ) && UNROLLED_LOOP_INDEX < ${countOf(kind)}`,
      `shadowWorldPosition.xyz += ${kind}LightShadows[ i ].shadowNormalBias * shadowWorldNormal;`,
    ),
    `${COORDS[kind]}[ i ] = ${matrix}[ i ] * shadowWorldPosition;`,
  );

const MATRIX_KINDS = /** @type {const} */ (['directional', 'point']);

const projectVertex = () =>
  when(
    `NUM_SPOT_LIGHT_COORDS > 0 || ${anyOf('USE_SHADOWMAP')} && ${KINDS.map(countOf).join(' + ')} > 0`,
    lines(
      'vec4 shadowWorldPosition;\nvec3 shadowWorldNormal = vec3( 0.0 );',
      when(
        'HAS_NORMAL',
        'shadowWorldNormal = transformNormalByInverseViewMatrix( transformedNormal, viewMatrix );',
      ),
      when(
        'NUM_SPOT_LIGHT_COORDS > 0',
        unrolled('NUM_SPOT_LIGHT_COORDS', project('spot', 'spotLightMatrix')),
      ),
      when(
        'USE_SHADOWMAP',
        lines(
          ...MATRIX_KINDS.map((kind) =>
            withShadows(kind, unrolled(countOf(kind), project(kind, `${kind}ShadowMatrix`))),
          ),
          withShadows(
            'sun',
            'vSunShadowWorldPosition = vec4( worldPosition.xyz, - ( viewMatrix * worldPosition ).z );',
            'vSunShadowWorldNormal = shadowWorldNormal;',
          ),
        ),
      ),
    ),
  );

export const shadowChunks = () => ({
  shadowmap_pars_vertex: lines(
    when(
      'NUM_SPOT_LIGHT_COORDS > 0',
      `${SPOT_COORDS}\nuniform mat4 spotLightMatrix[ NUM_SPOT_LIGHT_COORDS ];`,
    ),
    when(
      'USE_SHADOWMAP',
      lines(
        withShadows('sun', SUN_VARYINGS),
        withShadows('spot', declareShared('spot')),
        ...MATRIX_KINDS.map((kind) =>
          withShadows(
            kind,
            declareShared(kind),
            `uniform mat4 ${kind}ShadowMatrix[ ${countOf(kind)} ];`,
          ),
        ),
      ),
    ),
  ),
  shadowmap_vertex: projectVertex(),

  shadowmap_pars_fragment: lines(
    when('NUM_SPOT_LIGHT_COORDS > 0', SPOT_COORDS),
    when('NUM_SPOT_LIGHT_MAPS > 0', 'uniform sampler2D spotLightMap[ NUM_SPOT_LIGHT_MAPS ];'),
    when(
      'USE_SHADOWMAP',
      lines(
        ...KINDS.map(declareMaps),
        shadowFilter(),
        sunShadow(),
        withShadows('point', pointShadowFilter()),
      ),
    ),
  ),

  shadowmask_pars_fragment: lines(
    'float getShadowMask() {\nfloat shadow = 1.0;',
    when(
      'USE_SHADOWMAP',
      lines(
        ...KINDS.map((kind) =>
          withShadows(
            kind,
            `${structOf(kind)} ${kind}LightShadow;`,
            unrolled(countOf(kind), castShadow(kind, 'if ( receiveShadow ) shadow')),
          ),
        ),
      ),
    ),
    'return shadow;\n}',
  ),
});
