import { BufferAttribute, Matrix4 } from 'trefoil3d';
import { fields, ITEM_SIZES, keyOf } from '../../format.js';
import { customSemantic } from '../geometry/attributes.js';
import { exportError } from '../messages.js';
import { poseOf } from '../../poses.js';

/** @import { InstancedMesh } from 'trefoil3d' */
/** @import { Attribute } from '../../format.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'EXT_mesh_gpu_instancing';

/**
 * @param {GLTFWriter} writer
 * @param {InstancedMesh} mesh
 * @param {number} count
 * @returns {Record<string, Attribute>}
 */
function posesOf(writer, mesh, count) {
  const [TRANSLATION, ROTATION, SCALE] = [3, 4, 3].map(
    (size) => new BufferAttribute(new Float32Array(count * size), size),
  );
  const matrix = new Matrix4();
  for (let i = 0; i < count; i++) {
    mesh.getMatrixAt(i, matrix);
    if (!matrix.elements.every(Number.isFinite))
      throw exportError(mesh, `has a matrix that is not finite at instance ${i}.`);
    const { position, quaternion, scale, isExact } = poseOf(matrix);
    if (!isExact) writer.warn(mesh, 'loses the shear in its instances.');
    TRANSLATION.setXYZ(i, position.x, position.y, position.z);
    ROTATION.setXYZW(i, quaternion.x, quaternion.y, quaternion.z, quaternion.w);
    SCALE.setXYZ(i, scale.x, scale.y, scale.z);
  }
  return { TRANSLATION, ROTATION, SCALE };
}

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export const instancing = (writer) => ({
  name,
  writeNode(object, def) {
    if (!fields(object).isInstancedMesh || def.mesh === undefined) return;
    const mesh = /** @type {InstancedMesh} */ (object);
    const count = Math.min(mesh.count, mesh.instanceMatrix.count);
    const sources = posesOf(writer, mesh, count);
    if (mesh.instanceColor) sources._COLOR_0 = mesh.instanceColor;
    if (mesh.morphTexture) writer.warn(mesh, 'loses the morph weights of its instances.');
    for (const [key, attribute] of Object.entries(mesh.geometry.attributes)) {
      const { isInstancedBufferAttribute, data = attribute } = fields(attribute);
      if (!isInstancedBufferAttribute && !fields(data).isInstancedInterleavedBuffer) continue;
      const fits =
        attribute.count >= count &&
        fields(data).meshPerAttribute === 1 &&
        keyOf(ITEM_SIZES, attribute.itemSize);
      if (fits) sources[customSemantic(key)] ??= attribute;
      else
        writer.warn(
          mesh,
          `loses the attribute "${key}", which is not one vector or matrix for each instance.`,
        );
    }
    const accessors = Object.entries(sources).map(([key, attribute]) => [
      key,
      writer.processAccessor(attribute, undefined, 0, count),
    ]);
    writer.addExtension(def, name, { attributes: Object.fromEntries(accessors) });
    writer.extensionsRequired[name] = true;
  },
});
