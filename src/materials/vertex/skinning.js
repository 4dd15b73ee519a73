import { Matrix4 } from '../../math/Matrix4.js';
import { Vector3 } from '../../math/Vector3.js';
import { attribute } from '../../nodes/inputs/attribute.js';
import { input } from '../../nodes/inputs/uniform.js';
import { int, ivec2, mat4 } from '../../nodes/language/constructors.js';
import { textureInput } from '../../nodes/textures/texture.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { SkinnedMesh } from '../../objects/SkinnedMesh.js' */

const matrix = /* @__PURE__ */ new Matrix4();
const shift = /* @__PURE__ */ new Vector3();

/** @param {NodeFrame} frame */
const skinned = (frame) => /** @type {SkinnedMesh} */ (frame.object);

const bones = /* @__PURE__ */ textureInput(
  'object',
  (frame) => {
    const { skeleton } = skinned(frame);
    if (!skeleton.boneTexture) skeleton.computeBoneTexture();
    return skeleton._far?.texture ?? skeleton.boneTexture;
  },
  'bones',
);
const bindMatrix = /* @__PURE__ */ input(
  'object',
  'mat4',
  (frame) => {
    const {
      skeleton: { _far },
      bindMatrix,
    } = skinned(frame);
    return _far
      ? matrix.makeTranslation(shift.copy(_far.bound).negate()).multiply(bindMatrix)
      : bindMatrix;
  },
  'bindMatrix',
);
const bindMatrixInverse = /* @__PURE__ */ input(
  'object',
  'mat4',
  (frame) => {
    const {
      skeleton: { _far },
      bindMatrixInverse,
    } = skinned(frame);
    return _far
      ? matrix.makeTranslation(_far.posed).premultiply(bindMatrixInverse)
      : bindMatrixInverse;
  },
  'bindMatrixInverse',
);

/**
 * The blend of a vertex's four bones in the object's space.
 *
 * @returns {Node}
 */
export function skinMatrix() {
  const indices = attribute('skinIndex', 'uvec4');
  const weights = attribute('skinWeight', 'vec4');
  // A bone is four texels side by side, one for each column.
  const width = int(bones.size(0).x);
  const blend = [0, 1, 2, 3]
    .map((i) => {
      const first = int(indices.element(i)).mul(4);
      const place = ivec2(first.mod(width), first.div(width));
      const [x, y, z, w] = [0, 1, 2, 3].map((column) => bones.load(place.add(ivec2(column, 0))));
      return mat4(x, y, z, w).mul(weights.element(i));
    })
    .reduce((sum, matrix) => sum.add(matrix));
  return bindMatrixInverse.mul(blend).mul(bindMatrix).toVar('skinMatrix');
}
