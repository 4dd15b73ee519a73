import { createChildMapper } from './hierarchy.js';
import { assignKeys, hasKeys, metadata, store } from './serialize.js';
/** @import { JSONMeta, Object3DJSON, Object3DJSONObject, ResourceJSON } from '../../types/json.js' */
/** @import { Object3D } from './Object3D.js' */

/** The plain values that every object stores under their own names. */
export const OBJECT_KEYS = /** @type {const} */ ([
  'name',
  'castShadow',
  'receiveShadow',
  'visible',
  'frustumCulled',
  'renderOrder',
  'static',
  'matrixAutoUpdate',
]);

/** The lists of shared resources in a document. */
export const LIBRARIES = /** @type {const} */ ([
  'geometries',
  'materials',
  'textures',
  'images',
  'shapes',
  'skeletons',
  'animations',
  'nodes',
]);

/** @type {ReturnType<typeof createChildMapper<Object3DJSONObject>>} */
const mapEntries = /* @__PURE__ */ createChildMapper();

/**
 * @param {Object3D} object
 * @param {JSONMeta | string | undefined} outer `JSON.stringify` passes a string.
 * @returns {Object3DJSON}
 */
export function objectToJSON(object, outer) {
  const isRoot = typeof outer !== 'object';
  const meta = isRoot
    ? /** @type {JSONMeta} */ (
        Object.fromEntries(LIBRARIES.map((name) => [name, Object.create(null)]))
      )
    : outer;
  /** @type {Object3DJSONObject} */
  const data = { uuid: object.uuid, type: object.type };
  object.writeJSON(data, meta);
  if (object.children.length > 0)
    data.children = mapEntries(object, (child) => child.toJSON(meta).object);
  if (!isRoot) return { object: data };

  /** @type {Omit<Object3DJSON, 'object'>} */
  const head = { metadata: metadata('Object', 'Object3D') };
  for (const name of LIBRARIES) {
    const entries = /** @type {ResourceJSON[]} */ (Object.values(meta[name]));
    for (const entry of entries) delete entry.metadata;
    if (entries.length > 0) head[name] = entries;
  }
  return { ...head, object: data };
}

/**
 * @param {Object3D} object
 * @param {Object3DJSONObject} data
 * @param {JSONMeta} meta
 */
export function writeObject(object, data, meta) {
  assignKeys(data, object, OBJECT_KEYS);
  // The transform is stored as it stands, whether or not a frame has been drawn since it changed.
  if (object.matrixAutoUpdate) object.updateMatrix();
  data.layers = object.layers.mask;
  data.matrix = object.matrix.toArray();
  // A matrix that flattens the object no longer tells its rotation.
  if (object.matrixAutoUpdate && object.matrix.determinant() === 0) {
    for (const key of /** @type {const} */ (['position', 'quaternion', 'scale']))
      data[key] = object[key].toArray();
  }
  data.up = object.up.toArray();
  if (object.pivot) data.pivot = object.pivot.toArray();
  if (hasKeys(object.userData)) data.userData = object.userData;
  if (object.animations.length > 0)
    data.animations = object.animations.map((clip) => store(meta, 'animations', clip));
}
