// The chunks that drop pixels: alpha tests and clipping planes.
import { formulas, lines, when } from './text.js';

const CLIPS = 'NUM_CLIPPING_PLANES > 0';
const COVERAGE = 'smoothstep( - 0.5, 0.5, tf_inside / max( fwidth( tf_inside ), 1e-12 ) )';

/**
 * A point stays if it is in front of all of the first `UNION_CLIPPING_PLANES` planes, and of one of
 * the others. `tf_inside` is its distance from the edge of what stays.
 */
const clipPixel = () =>
  lines(
    `
vec4 plane;
float tf_inside = 1e30;`,
    when(
      'UNION_CLIPPING_PLANES < NUM_CLIPPING_PLANES',
      `
tf_inside = - 1e30;
for ( int tf_i = UNION_CLIPPING_PLANES; tf_i < NUM_CLIPPING_PLANES; tf_i ++ ) {
  plane = clippingPlanes[ tf_i ];
  tf_inside = max( tf_inside, plane.w - dot( plane.xyz, vClipPosition ) );
}`,
    ),
    when('ALPHA_TO_COVERAGE', `float unionClipOpacity = ${COVERAGE};`),
    `
for ( int tf_i = 0; tf_i < UNION_CLIPPING_PLANES; tf_i ++ ) {
  plane = clippingPlanes[ tf_i ];
  tf_inside = min( tf_inside, plane.w - dot( plane.xyz, vClipPosition ) );
}`,
    when(
      'ALPHA_TO_COVERAGE',
      `
float clipOpacity = ${COVERAGE};
diffuseColor.a *= clipOpacity;
bool clipped = clipOpacity <= 0.0;`,
      'bool clipped = tf_inside < 0.0;',
    ),
    'if ( clipped ) discard;',
  );

export const cutoutChunks = () => ({
  alphatest_pars_fragment: when('USE_ALPHATEST', 'uniform float alphaTest;'),
  alphatest_fragment: when(
    'USE_ALPHATEST',
    when(
      'ALPHA_TO_COVERAGE',
      `
diffuseColor.a = smoothstep( 0.0, 1.0, ( diffuseColor.a - alphaTest ) / max( fwidth( diffuseColor.a ), 1e-6 ) );
if ( diffuseColor.a <= 0.0 ) discard;`,
      'if ( diffuseColor.a < alphaTest ) discard;',
    ),
  ),

  alphahash_pars_fragment: when(
    'USE_ALPHAHASH',
    lines(
      formulas('hashedThreshold'),
      `
const float ALPHA_HASH_SCALE = 1.0;
float hash3D( vec3 cell ) { return tf_cellNoise( cell ); }
float hash2D( vec2 cell ) { return tf_cellNoise( vec3( cell, 0.0 ) ); }
float getAlphaHashThreshold( vec3 place ) {
  return tf_hashedThreshold( place, ALPHA_HASH_SCALE * max( length( dFdx( place ) ), length( dFdy( place ) ) ) );
}`,
    ),
  ),
  alphahash_fragment: when(
    'USE_ALPHAHASH',
    'if ( diffuseColor.a < getAlphaHashThreshold( vPosition ) ) discard;',
  ),

  clipping_planes_pars_vertex: when(CLIPS, 'varying vec3 vClipPosition;'),
  clipping_planes_vertex: when(CLIPS, 'vClipPosition = - mvPosition.xyz;'),
  clipping_planes_pars_fragment: when(
    CLIPS,
    'uniform vec4 clippingPlanes[ NUM_CLIPPING_PLANES ];\nvarying vec3 vClipPosition;',
  ),
  clipping_planes_fragment: when(CLIPS, clipPixel()),
});
