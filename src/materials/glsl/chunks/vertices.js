// How a vertex and its normal get from the geometry to the screen.
import { declareMap, sample, withMap } from './maps.js';
import { normalMatrixOf } from './printed.js';
import { anyOf, lines, once, when } from './text.js';

/** Tables of numbers lie in textures row after row, and a matrix is four texels side by side. */
const tableReaders = () =>
  once(
    'tables',
    `
ivec2 tf_texelAt( int index, int width ) { return ivec2( index % width, index / width ); }
mat4 tf_matrixAt( highp sampler2D table, float index ) {
  ivec2 first = tf_texelAt( int( index ) * 4, textureSize( table, 0 ).x );
  return mat4( ${[0, 1, 2, 3].map((column) => `texelFetch( table, first + ivec2( ${column}, 0 ), 0 )`).join(', ')} );
}`,
  );

/** @param {string} point A `vec4` in the geometry's space, which this moves into the object's. */
const placeInstance = (point) =>
  lines(
    when('USE_BATCHING', `${point} = batchingMatrix * ${point};`),
    when('USE_INSTANCING', `${point} = instanceMatrix * ${point};`),
  );

/** @type {(feature: string, name: string, matrix: string) => string} */
const turnNormal = (feature, name, matrix) =>
  when(
    feature,
    lines(
      `mat3 ${name} = mat3( ${matrix} );`,
      `mat3 tf_${name};`,
      normalMatrixOf(`tf_${name}`, name),
      `transformedNormal = tf_${name} * transformedNormal;`,
      when('USE_TANGENT', `transformedTangent = ${name} * transformedTangent;`),
    ),
  );

/**
 * @param {string} value
 * @param {string} target An expression of `tf_target`, the texel of one morph target.
 * @param {number} offset Of that texel among those of a vertex.
 */
const blendTargets = (value, target, offset) => `
${value} *= morphTargetBaseInfluence;
for ( int tf_i = 0; tf_i < MORPHTARGETS_COUNT; tf_i ++ ) {
  float tf_weight = morphTargetInfluences[ tf_i ];
  if ( tf_weight == 0.0 ) continue;
  vec4 tf_target = getMorph( gl_VertexID, tf_i, ${offset} );
  ${value} += tf_weight * ${target};
}`;

const morphChunks = () => ({
  morphtarget_pars_vertex: when(
    'USE_MORPHTARGETS',
    lines(
      tableReaders(),
      when(
        'USE_INSTANCING_MORPH',
        // A row for each instance: the weight of the geometry itself, then that of each target.
        `
uniform highp sampler2D morphTexture;
float morphTargetBaseInfluence;
float morphTargetInfluences[ MORPHTARGETS_COUNT ];
void tf_readInstanceMorph() {
  morphTargetBaseInfluence = texelFetch( morphTexture, ivec2( 0, gl_InstanceID ), 0 ).x;
  for ( int column = 1; column <= MORPHTARGETS_COUNT; column ++ )
    morphTargetInfluences[ column - 1 ] = texelFetch( morphTexture, ivec2( column, gl_InstanceID ), 0 ).x;
}`,
        `
uniform float morphTargetBaseInfluence;
uniform float morphTargetInfluences[ MORPHTARGETS_COUNT ];`,
      ),
      `
uniform highp sampler2DArray morphTargetsTexture;
uniform ivec2 morphTargetsTextureSize;
vec4 getMorph( int vertex, int layer, int part ) {
  ivec2 texel = tf_texelAt( MORPHTARGETS_TEXTURE_STRIDE * vertex + part, morphTargetsTextureSize.x );
  return texelFetch( morphTargetsTexture, ivec3( texel, layer ), 0 );
}`,
    ),
  ),
  morphinstance_vertex: when('USE_INSTANCING_MORPH', 'tf_readInstanceMorph();'),
  morphtarget_vertex: when('USE_MORPHTARGETS', blendTargets('transformed', 'tf_target.xyz', 0)),
  morphnormal_vertex: when('USE_MORPHNORMALS', blendTargets('objectNormal', 'tf_target.xyz', 1)),
  morphcolor_vertex: when(
    `defined( USE_MORPHCOLORS ) && ( ${anyOf('USE_COLOR | USE_COLOR_ALPHA')} )`,
    lines(
      // The Phong program comes here before it reads the instance's weights.
      when('USE_INSTANCING_MORPH', 'tf_readInstanceMorph();'),
      when(
        'USE_INSTANCING_COLOR',
        'vec4 tf_tint = vec4( instanceColor.rgb, 1.0 );',
        'vec4 tf_tint = vec4( 1.0 );',
      ),
      when(
        'USE_COLOR_ALPHA',
        blendTargets('vColor', 'tf_target * tf_tint', 2),
        blendTargets('vColor.rgb', 'tf_target.rgb * tf_tint.rgb', 2),
      ),
    ),
  ),
});

/** @param {(bone: string, component: string) => string} write */
const forEachBone = (write) => [...'xyzw'].map((c) => write(`boneMat${c.toUpperCase()}`, c));

const skinChunks = () => {
  const blend = forEachBone((bone, c) => `${bone} * skinWeight.${c}`).join(' + ');
  return {
    skinning_pars_vertex: when(
      'USE_SKINNING',
      lines(
        tableReaders(),
        `
uniform highp sampler2D boneTexture;
uniform mat4 bindMatrix;
uniform mat4 bindMatrixInverse;
mat4 getBoneMatrix( float bone ) { return tf_matrixAt( boneTexture, bone ); }`,
      ),
    ),
    skinbase_vertex: when(
      'USE_SKINNING',
      lines(...forEachBone((bone, c) => `mat4 ${bone} = getBoneMatrix( skinIndex.${c} );`)),
    ),
    skinnormal_vertex: when(
      'USE_SKINNING',
      lines(
        `mat4 skinMatrix = bindMatrixInverse * ( ${blend} ) * bindMatrix;`,
        'objectNormal = mat3( skinMatrix ) * objectNormal;',
        when('USE_TANGENT', 'objectTangent = mat3( skinMatrix ) * objectTangent;'),
      ),
    ),
    skinning_vertex: when(
      'USE_SKINNING',
      `
vec4 skinVertex = bindMatrix * vec4( transformed, 1.0 );
vec4 skinned = ( ${blend} ) * skinVertex;
transformed = vec3( bindMatrixInverse * skinned );`,
    ),
  };
};

const batchChunks = () => ({
  batching_pars_vertex: lines(
    when('USE_BATCHING | USE_BATCHING_COLOR', tableReaders()),
    when(
      'USE_BATCHING',
      `
uniform int _gl_DrawID;
#define gl_DrawID _gl_DrawID
uniform highp usampler2D batchingIdTexture;
uniform highp sampler2D batchingTexture;
float getIndirectIndex( int draw ) {
  return float( texelFetch( batchingIdTexture, tf_texelAt( draw, textureSize( batchingIdTexture, 0 ).x ), 0 ).x );
}
mat4 getBatchingMatrix( float index ) { return tf_matrixAt( batchingTexture, index ); }`,
    ),
    when(
      'USE_BATCHING_COLOR',
      `
uniform sampler2D batchingColorTexture;
vec4 getBatchingColor( float index ) {
  return texelFetch( batchingColorTexture, tf_texelAt( int( index ), textureSize( batchingColorTexture, 0 ).x ), 0 );
}`,
    ),
  ),
  batching_vertex: when(
    'USE_BATCHING',
    'mat4 batchingMatrix = getBatchingMatrix( getIndirectIndex( gl_DrawID ) );',
  ),
});

export const vertexChunks = () => ({
  ...morphChunks(),
  ...skinChunks(),
  ...batchChunks(),

  begin_vertex: lines(
    'vec3 transformed = vec3( position );',
    when('USE_ALPHAHASH', 'vPosition = transformed;'),
  ),
  beginnormal_vertex: lines(
    'vec3 objectNormal = vec3( normal );',
    when('USE_TANGENT', 'vec3 objectTangent = vec3( tangent.xyz );'),
  ),

  displacementmap_pars_vertex: declareMap(
    'displacementMap',
    'float displacementScale',
    'float displacementBias',
  ),
  displacementmap_vertex: withMap(
    'displacementMap',
    `transformed += ( displacementBias + displacementScale * ${sample('displacementMap')}.x ) * normalize( objectNormal );`,
  ),

  defaultnormal_vertex: lines(
    'vec3 transformedNormal = objectNormal;',
    when('USE_TANGENT', 'vec3 transformedTangent = objectTangent;'),
    turnNormal('USE_BATCHING', 'bm', 'batchingMatrix'),
    turnNormal('USE_INSTANCING', 'im', 'instanceMatrix'),
    'transformedNormal = normalMatrix * transformedNormal;',
    when('USE_TANGENT', 'transformedTangent = mat3( modelViewMatrix ) * transformedTangent;'),
    when(
      'FLIP_SIDED',
      lines('transformedNormal *= - 1.0;', when('USE_TANGENT', 'transformedTangent *= - 1.0;')),
    ),
  ),

  project_vertex: lines(
    'vec4 mvPosition = vec4( transformed, 1.0 );',
    placeInstance('mvPosition'),
    // The noise sticks to the surface as it is drawn, and so differs between instances.
    when('USE_ALPHAHASH', 'vPosition = mvPosition.xyz;'),
    'mvPosition = modelViewMatrix * mvPosition;',
    'gl_Position = projectionMatrix * mvPosition;',
  ),
  worldpos_vertex: when(
    `NUM_SPOT_LIGHT_COORDS > 0 || ${anyOf('USE_SHADOWMAP | USE_ENVMAP | USE_TRANSMISSION | DISTANCE')}`,
    lines(
      'vec4 worldPosition = vec4( transformed, 1.0 );',
      placeInstance('worldPosition'),
      'worldPosition = modelMatrix * worldPosition;',
    ),
  ),
});
