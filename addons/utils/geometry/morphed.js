import { Float32BufferAttribute, Vector4 } from 'trefoil3d';

/** @import { BufferAttribute, InterleavedBufferAttribute, Line, Mesh, Points, SkinnedMesh } from 'trefoil3d' */

/**
 * @param {Mesh | Line | Points} object
 * @param {'position' | 'normal'} name
 */
function deform(object, name) {
  const { attributes, morphAttributes, morphTargetsRelative } = object.geometry;
  const source = attributes[name];
  const result = new Float32BufferAttribute(source.count * 3, 3);
  const weights = object.morphTargetInfluences ?? [];
  const targets = morphAttributes[name] ?? [];
  const skin = 'skeleton' in object ? /** @type {SkinnedMesh} */ (object) : null;
  const [rest, value, moved] = [new Vector4(), new Vector4(), new Vector4()];
  for (let i = 0; i < source.count; i++) {
    value.copy(rest.set(source.getX(i), source.getY(i), source.getZ(i), 0));
    for (let k = 0; k < targets.length; k++) {
      if (!weights[k]) continue;
      moved.set(targets[k].getX(i), targets[k].getY(i), targets[k].getZ(i), 0);
      value.addScaledVector(morphTargetsRelative ? moved : moved.sub(rest), weights[k]);
    }
    // Bones turn a normal, but do not move it.
    if (skin?.skeleton) skin.applyBoneTransform(i, value.setW(name === 'position' ? 1 : 0));
    result.setXYZ(i, value.x, value.y, value.z);
  }
  return result;
}

/**
 * An object's positions and normals, before and after its morph targets and bones move them.
 *
 * @param {Mesh | Line | Points} object
 * @returns {Record<'positionAttribute' | 'normalAttribute', BufferAttribute | InterleavedBufferAttribute> & Record<'morphedPositionAttribute' | 'morphedNormalAttribute', Float32BufferAttribute>}
 */
export function computeMorphedAttributes(object) {
  const { position, normal } = object.geometry.attributes;
  return {
    positionAttribute: position,
    normalAttribute: normal,
    morphedPositionAttribute: deform(object, 'position'),
    morphedNormalAttribute: normal ? deform(object, 'normal') : new Float32BufferAttribute(0, 3),
  };
}
