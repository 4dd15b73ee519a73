// The programs of the materials that show something other than light.
import {
  BasicDepthPacking,
  RGBADepthPacking,
  RGBDepthPacking,
  RGDepthPacking,
} from '../../../constants.js';
import { sample } from '../chunks/maps.js';
import { formulas, include, lines, when } from '../chunks/text.js';
import {
  ALPHA,
  beginPixel,
  COMMON,
  DEFORM,
  FINISH,
  finishMesh,
  fragmentPars,
  fragmentSteps,
  NO_LIGHT,
  NORMAL,
  SET_VIEW_POSITION,
  stage,
  uniforms,
  vertexPars,
  vertexSteps,
  VIEW_POSITION,
} from './parts.js';

const COLOR = 'uniform vec3 diffuse;\nuniform float opacity;';
const LAST = 'logdepthbuf clipping_planes';
const NO_OUTGOING = 'vec3 outgoingLight = vec3( 0.0 );';
const SHOW_COLOR = 'outgoingLight = diffuseColor.rgb;';
const IS_PERSPECTIVE = 'bool isPerspective = isPerspectiveMatrix( projectionMatrix );';

const basic = () => ({
  meshbasic_vert: stage(
    [COMMON, vertexPars(`batching uv envmap color fog morphtarget skinning ${LAST}`)],
    [
      vertexSteps('uv color morphinstance morphcolor batching'),
      when('USE_ENVMAP | USE_SKINNING', vertexSteps(`beginnormal ${NORMAL}`)),
      vertexSteps(`begin morphtarget skinning project ${LAST} worldpos envmap fog`),
    ],
  ),
  meshbasic_frag: stage(
    [
      COLOR,
      when('! defined( FLAT_SHADED )', 'varying vec3 vNormal;'),
      COMMON,
      fragmentPars(`dithering color uv map ${ALPHA} aomap lightmap envmap_common envmap fog
        specularmap ${LAST}`),
    ],
    [
      beginPixel(),
      fragmentSteps(`logdepthbuf map color ${ALPHA} specularmap`),
      NO_LIGHT,
      when(
        'USE_LIGHTMAP',
        `
vec4 lightMapTexel = ${sample('lightMap')};
reflectedLight.indirectDiffuse = lightMapIntensity / PI * lightMapTexel.rgb;`,
        'reflectedLight.indirectDiffuse = vec3( 1.0 );',
      ),
      fragmentSteps('aomap'),
      'reflectedLight.indirectDiffuse *= diffuseColor.rgb;',
      'vec3 outgoingLight = reflectedLight.indirectDiffuse;',
      fragmentSteps('envmap'),
      finishMesh(),
    ],
  ),
});

const matcap = () => ({
  meshmatcap_vert: stage(
    [
      '#define MATCAP',
      VIEW_POSITION,
      COMMON,
      vertexPars(`batching uv color displacementmap fog normal morphtarget skinning ${LAST}`),
    ],
    [
      vertexSteps(`uv color morphinstance morphcolor batching beginnormal ${NORMAL} normal
        ${DEFORM} ${LAST} fog`),
      SET_VIEW_POSITION,
    ],
  ),
  meshmatcap_frag: stage(
    [
      '#define MATCAP',
      COLOR,
      'uniform sampler2D matcap;',
      VIEW_POSITION,
      formulas('matcapUV'),
      COMMON,
      fragmentPars(`dithering color uv map ${ALPHA} fog normal bumpmap normalmap ${LAST}`),
    ],
    [
      beginPixel(),
      fragmentSteps(`logdepthbuf map color ${ALPHA}`),
      include('normal_fragment_begin normal_fragment_maps'),
      `
vec3 viewDir = isOrthographic ? vec3( 0.0, 0.0, 1.0 ) : normalize( vViewPosition );
vec3 x = normalize( cross( vec3( 0.0, 1.0, 0.0 ), viewDir ) ), y = cross( viewDir, x );
vec2 uv = tf_matcapUV( normal, viewDir );`,
      when(
        'USE_MATCAP',
        'vec4 matcapColor = texture2D( matcap, uv );',
        'vec4 matcapColor = vec4( vec3( mix( 0.2, 0.8, uv.y ) ), 1.0 );',
      ),
      'vec3 outgoingLight = diffuseColor.rgb * matcapColor.rgb;',
      finishMesh(),
    ],
  ),
});

function normal() {
  /** @param {string} code */
  const ifTilted = (code) => when('FLAT_SHADED | USE_BUMPMAP | USE_NORMALMAP_TANGENTSPACE', code);
  return {
    meshnormal_vert: stage(
      [
        '#define NORMAL',
        ifTilted(VIEW_POSITION),
        COMMON,
        vertexPars(`batching uv displacementmap normal morphtarget skinning ${LAST}`),
      ],
      [
        vertexSteps(`uv batching beginnormal morphinstance ${NORMAL} normal ${DEFORM} ${LAST}`),
        ifTilted(SET_VIEW_POSITION),
      ],
    ),
    meshnormal_frag: stage(
      [
        '#define NORMAL',
        uniforms('float opacity'),
        ifTilted(VIEW_POSITION),
        fragmentPars(`uv normal bumpmap normalmap ${LAST}`),
      ],
      [
        'vec4 diffuseColor = vec4( 0.0, 0.0, 0.0, opacity );',
        fragmentSteps('clipping_planes logdepthbuf'),
        include('normal_fragment_begin normal_fragment_maps'),
        'gl_FragColor = vec4( normalize( normal ) * 0.5 + 0.5, diffuseColor.a );',
        when('OPAQUE', 'gl_FragColor.a = 1.0;'),
      ],
    ),
  };
}

/** The vertex steps of the depth and distance programs, which need a normal only to displace. */
const placeCaster = () =>
  lines(
    vertexSteps('uv batching skinbase morphinstance'),
    when('USE_DISPLACEMENTMAP', vertexSteps('beginnormal morphnormal skinnormal')),
    vertexSteps(DEFORM),
  );

const CASTER = 'batching uv displacementmap morphtarget skinning';

function depth() {
  const varying = 'varying vec2 vHighPrecisionZW;';
  const isPlain = `DEPTH_PACKING == ${BasicDepthPacking}`;
  return {
    depth_vert: stage(
      [COMMON, vertexPars(`${CASTER} ${LAST}`), varying],
      [placeCaster(), vertexSteps(LAST), 'vHighPrecisionZW = gl_Position.zw;'],
    ),
    depth_frag: stage(
      [
        when(isPlain, uniforms('float opacity')),
        include('common packing'),
        fragmentPars(`uv map ${ALPHA} ${LAST}`),
        varying,
      ],
      [
        'vec4 diffuseColor = vec4( 1.0 );',
        when(isPlain, 'diffuseColor.a = opacity;'),
        fragmentSteps(`clipping_planes map ${ALPHA} logdepthbuf`),
        'float fragCoordZ = vHighPrecisionZW.x / vHighPrecisionZW.y;',
        when('! defined( USE_REVERSED_DEPTH_BUFFER )', 'fragCoordZ = 0.5 + 0.5 * fragCoordZ;'),
        `
#if ${isPlain}
gl_FragColor = vec4( vec3( 1.0 - fragCoordZ ), opacity );
#elif DEPTH_PACKING == ${RGBADepthPacking}
gl_FragColor = packDepthToRGBA( fragCoordZ );
#elif DEPTH_PACKING == ${RGBDepthPacking}
gl_FragColor = vec4( packDepthToRGB( fragCoordZ ), 1.0 );
#elif DEPTH_PACKING == ${RGDepthPacking}
gl_FragColor = vec4( packDepthToRG( fragCoordZ ), 0.0, 1.0 );
#endif`,
      ],
    ),
  };
}

function distance() {
  const head = '#define DISTANCE\nvarying vec3 vWorldPosition;';
  return {
    distance_vert: stage(
      [head, COMMON, vertexPars(`${CASTER} clipping_planes`)],
      [
        placeCaster(),
        vertexSteps('worldpos clipping_planes'),
        'vWorldPosition = worldPosition.xyz;',
      ],
    ),
    distance_frag: stage(
      [
        head,
        uniforms('vec3 referencePosition, float nearDistance, float farDistance'),
        COMMON,
        fragmentPars(`uv map ${ALPHA} clipping_planes`),
      ],
      [
        'vec4 diffuseColor = vec4( 1.0 );',
        fragmentSteps(`clipping_planes map ${ALPHA}`),
        `
float dist = saturate( ( distance( vWorldPosition, referencePosition ) - nearDistance ) / ( farDistance - nearDistance ) );
gl_FragColor = vec4( dist, 0.0, 0.0, 1.0 );`,
      ],
    ),
  };
}

const points = () => ({
  points_vert: stage(
    [
      uniforms('float size, float scale'),
      COMMON,
      vertexPars(`color fog morphtarget ${LAST}`),
      when('USE_POINTS_UV', 'uniform mat3 uvTransform;\nvarying vec2 vUv;'),
    ],
    [
      when('USE_POINTS_UV', 'vUv = ( uvTransform * vec3( uv, 1.0 ) ).xy;'),
      vertexSteps('color morphinstance morphcolor begin morphtarget project'),
      'gl_PointSize = size;',
      when(
        'USE_SIZEATTENUATION',
        `${IS_PERSPECTIVE}\nif ( isPerspective ) gl_PointSize *= ( scale / - mvPosition.z );`,
      ),
      vertexSteps(`${LAST} worldpos fog`),
    ],
  ),
  points_frag: stage(
    [COLOR, COMMON, fragmentPars(`color map_particle alphatest alphahash fog ${LAST}`)],
    [
      beginPixel(),
      NO_OUTGOING,
      fragmentSteps('logdepthbuf map_particle color alphatest alphahash'),
      SHOW_COLOR,
      fragmentSteps(`${FINISH} premultiplied_alpha`),
    ],
  ),
});

const dashed = () => ({
  linedashed_vert: stage(
    [
      'attribute float lineDistance;\nuniform float scale;\nvarying float vLineDistance;',
      COMMON,
      vertexPars(`uv color fog morphtarget ${LAST}`),
    ],
    [
      'vLineDistance = scale * lineDistance;',
      vertexSteps(`uv color morphinstance morphcolor begin morphtarget project ${LAST} fog`),
    ],
  ),
  linedashed_frag: stage(
    [
      COLOR,
      uniforms('float dashSize, float totalSize'),
      'varying float vLineDistance;',
      COMMON,
      fragmentPars(`color uv map fog ${LAST}`),
    ],
    [
      beginPixel(),
      'if ( mod( vLineDistance, totalSize ) > dashSize ) discard;',
      NO_OUTGOING,
      fragmentSteps('logdepthbuf map color'),
      SHOW_COLOR,
      fragmentSteps(`${FINISH} premultiplied_alpha`),
    ],
  ),
});

const sprite = () => ({
  sprite_vert: stage(
    [uniforms('float rotation, vec2 center'), COMMON, vertexPars(`uv fog ${LAST}`)],
    [
      vertexSteps('uv'),
      `
vec4 mvPosition = modelViewMatrix[ 3 ];
vec2 scale = vec2( length( vec3( modelMatrix[ 0 ] ) ), length( vec3( modelMatrix[ 1 ] ) ) );`,
      when(
        '! defined( USE_SIZEATTENUATION )',
        `${IS_PERSPECTIVE}\nscale *= isPerspective ? - mvPosition.z : 1.0;`,
      ),
      `
vec2 alignedPosition = scale * ( position.xy - center + 0.5 );
vec2 rotatedPosition = alignedPosition * cos( rotation ) + vec2( - alignedPosition.y, alignedPosition.x ) * sin( rotation );
mvPosition.xy += rotatedPosition;
gl_Position = projectionMatrix * mvPosition;`,
      when('USE_ALPHAHASH', 'vPosition = position;'),
      vertexSteps(`${LAST} fog`),
    ],
  ),
  sprite_frag: stage(
    [COLOR, COMMON, fragmentPars(`uv map ${ALPHA} fog ${LAST}`)],
    [
      beginPixel(),
      NO_OUTGOING,
      fragmentSteps(`logdepthbuf map ${ALPHA}`),
      SHOW_COLOR,
      fragmentSteps(FINISH),
      when('PREMULTIPLIED_ALPHA', 'gl_FragColor.rgb *= gl_FragColor.a;'),
    ],
  ),
});

export const unlitPrograms = () => ({
  ...basic(),
  ...matcap(),
  ...normal(),
  ...depth(),
  ...distance(),
  ...points(),
  ...dashed(),
  ...sprite(),
});
