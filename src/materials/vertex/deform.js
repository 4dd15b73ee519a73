import { geometryOf } from '../../nodes/accessors/attributes.js';
import { normalLocal } from '../../nodes/accessors/geometryNormal.js';
import { instanceMatrix } from '../../nodes/accessors/instance.js';
import { materialOf, parameter, sampleMap, slot } from '../../nodes/accessors/materialInputs.js';
import { normalMatrixOf } from '../../nodes/accessors/model.js';
import { positionLocal } from '../../nodes/accessors/position.js';
import { tangentLocal } from '../../nodes/accessors/tangent.js';
import { vertexIndex } from '../../nodes/inputs/builtins.js';
import { mat3, mat4, vec3, vec4 } from '../../nodes/language/constructors.js';
import { normalize } from '../../nodes/language/math.js';
import { stateOf } from '../steps/StepState.js';
import { morph } from './morphing.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** @param {import('../../objects/SkinnedMesh.js').SkinnedMesh} object */
const readSkin = (object) => (object.skeleton ? object._skinMatrix : undefined);

/**
 * Moves the local position, normal and tangent: morphing, skinning, displacement, instancing, and
 * last `positionNode`.
 *
 * @param {NodeBuilder} builder
 */
export function deform(builder) {
  const material = materialOf(builder);
  const { hasOwnCode, isShadow } = stateOf(builder);
  // Whether anything may read the normal and the tangent.
  const shaded = hasOwnCode || (!isShadow && Boolean(material.envMap || 'flatShading' in material));
  const withNormals = shaded || Boolean(material.displacementMap);

  /**
   * @param {Node<'mat4'>} matrix
   * @param {(linear: Node<'mat3'>) => Node<'mat3'>} forNormals
   */
  const transform = (matrix, forNormals) => {
    positionLocal.assign(matrix.mul(vec4(positionLocal, 1)).xyz);
    if (withNormals) normalLocal.assign(normalize(forNormals(mat3(matrix)).mul(normalLocal)));
    if (shaded && geometryOf(builder).attributes.tangent)
      tangentLocal.assign(mat3(matrix).mul(tangentLocal));
  };

  morph(builder, vertexIndex, withNormals);
  const { skinIndex, skinWeight } = geometryOf(builder).attributes;
  const skinMatrix = skinIndex && skinWeight && builder.watch('object', readSkin);
  if (skinMatrix) transform(mat4(skinMatrix()), (linear) => linear);
  if (material.displacementMap) {
    const height = sampleMap(builder, 'displacementMap')
      .x.mul(parameter('displacementScale'))
      .add(parameter('displacementBias'));
    positionLocal.addAssign(normalize(normalLocal).mul(height));
  }
  const instance = instanceMatrix(builder);
  if (instance) transform(instance, normalMatrixOf);
  const custom = slot(builder, 'positionNode');
  if (custom) positionLocal.assign(vec3(custom));
}
