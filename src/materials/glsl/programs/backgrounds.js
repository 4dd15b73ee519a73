// Programs for a ShaderMaterial that shows a picture, a cube or a panorama behind the scene.
import { when } from '../chunks/text.js';
import { COMMON, fragmentPars, fragmentSteps, stage, uniforms, vertexSteps } from './parts.js';

const DIRECTION = 'varying vec3 vWorldDirection;';

/** @param {string[]} more Last statements. */
const aroundViewer = (...more) =>
  stage(
    [DIRECTION, COMMON],
    [
      'vWorldDirection = transformDirection( position, modelMatrix );',
      vertexSteps('begin project'),
      ...more,
    ],
  );

/** @type {(head: string[], ...body: string[]) => string} */
const show = (head, ...body) => stage(head, [...body, fragmentSteps('tonemapping colorspace')]);

const AT_FAR_PLANE = 'gl_Position.z = gl_Position.w;';
const BRIGHTEN = 'gl_FragColor = vec4( backgroundIntensity * texColor.rgb, texColor.a );';

export const backgroundPrograms = () => ({
  background_vert: stage(
    ['uniform mat3 uvTransform;\nvarying vec2 vUv;'],
    ['gl_Position = vec4( position.xy, 1.0, 1.0 );\nvUv = ( uvTransform * vec3( uv, 1.0 ) ).xy;'],
  ),
  background_frag: show(
    [uniforms('sampler2D t2D, float backgroundIntensity'), 'varying vec2 vUv;'],
    'vec4 texColor = texture2D( t2D, vUv );',
    when('DECODE_VIDEO_TEXTURE', 'texColor = sRGBTransferEOTF( texColor );'),
    BRIGHTEN,
  ),

  backgroundCube_vert: aroundViewer(AT_FAR_PLANE),
  backgroundCube_frag: show(
    [
      uniforms('float backgroundBlurriness, float backgroundIntensity, mat3 backgroundRotation'),
      DIRECTION,
      fragmentPars('envmap_common'),
    ],
    `
#if ! defined( USE_ENVMAP )
vec4 texColor = vec4( 0.0, 0.0, 0.0, 1.0 );
#elif defined( ENVMAP_TYPE_PMREM )
vec4 texColor = textureLod( envMap, backgroundRotation * vWorldDirection, roughnessToMip( backgroundBlurriness ) );
#else
vec4 texColor = textureCube( envMap, backgroundRotation * vWorldDirection );
#endif`,
    BRIGHTEN,
  ),

  cube_vert: aroundViewer(AT_FAR_PLANE),
  cube_frag: show(
    [uniforms('samplerCube tCube, float tFlip, float opacity'), DIRECTION],
    'vec4 texColor = textureCube( tCube, vWorldDirection * vec3( tFlip, 1.0, 1.0 ) );',
    'gl_FragColor = vec4( texColor.rgb, texColor.a * opacity );',
  ),

  equirect_vert: aroundViewer(),
  equirect_frag: show(
    [uniforms('sampler2D tEquirect'), DIRECTION, COMMON],
    `
vec3 direction = normalize( vWorldDirection );
vec2 sampleUV = equirectUv( direction );
gl_FragColor = texture2D( tEquirect, sampleUV );`,
  ),
});
