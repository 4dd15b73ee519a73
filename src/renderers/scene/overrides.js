// Tells objects that only hold data from those that bring code, or that lean on other objects.
import { Camera } from '../../cameras/Camera.js';
import { Object3D } from '../../core/Object3D.js';
import { Material } from '../../materials/Material.js';
import {
  ALONE,
  HAS_CALLBACKS,
  INSTANCED,
  MIRRORED,
  RECEIVES_SHADOW,
  SKINNED,
  SPRITE,
} from './flags.js';

/** @import { Branch, ObjectRecord, SceneObject } from './records.js' */

function takeStock() {
  const {
    updateMatrix,
    updateMatrixWorld,
    onBeforeRender,
    onAfterRender,
    onBeforeShadow,
    onAfterShadow,
  } = Object3D.prototype;
  return {
    updateMatrix,
    updateMatrixWorld,
    onBeforeRender,
    onAfterRender,
    onBeforeShadow,
    onAfterShadow,
    updateCamera: Camera.prototype.updateMatrixWorld,
    onMaterial: Material.prototype.onBeforeRender,
  };
}

/** The engine's own methods, taken before a program can patch a prototype. */
export const STOCK = /* @__PURE__ */ takeStock();

/** @param {Object3D} object */
export const hasCallbacks = (object) =>
  object.onBeforeRender !== STOCK.onBeforeRender ||
  object.onAfterRender !== STOCK.onAfterRender ||
  object.onBeforeShadow !== STOCK.onBeforeShadow ||
  object.onAfterShadow !== STOCK.onAfterShadow;

/** @param {Material} material */
export const hasOwnCallback = (material) => material.onBeforeRender !== STOCK.onMaterial;

/** Whether a program has given all objects a callback, or another way to update. */
export function isPrototypePatched() {
  const plain = Object3D.prototype;
  return (
    hasCallbacks(plain) ||
    plain.updateMatrix !== STOCK.updateMatrix ||
    plain.updateMatrixWorld !== STOCK.updateMatrixWorld
  );
}

/**
 * Whether an object's world matrix follows from its own values and its parent's alone, so that it
 * makes no difference when it is updated.
 *
 * @param {SceneObject} object
 * @param {Branch} parent Where it was found.
 */
export function isSelfContained(object, parent) {
  const { updateMatrixWorld } = object;
  return (
    object.matrix === object._ownMatrix &&
    object.matrixWorld === object._ownMatrixWorld &&
    object.parent === parent.owner &&
    object.updateMatrix === STOCK.updateMatrix &&
    (updateMatrixWorld === STOCK.updateMatrixWorld ||
      (Object3D.prototype.updateMatrixWorld === STOCK.updateMatrixWorld &&
        (updateMatrixWorld === STOCK.updateCamera || updateMatrixWorld === object._stockUpdate)))
  );
}

/**
 * The flags of the batch that a drawable object belongs in now.
 *
 * @param {ObjectRecord} record
 */
export function flagsOf(record) {
  const { object, kind } = record;
  const isAlone =
    record.hasOwnBounds ||
    (object.count ?? 1) !== 1 ||
    object.morphTargetInfluences !== undefined ||
    Boolean(object.customDepthMaterial || object.customDistanceMaterial);
  return (
    kind |
    (object.receiveShadow ? RECEIVES_SHADOW : 0) |
    (record.isMirrored && kind !== SPRITE ? MIRRORED : 0) |
    (hasCallbacks(object) ? HAS_CALLBACKS : 0) |
    (isAlone ? ALONE : 0) |
    (record.hasOwnBounds ? (object.isInstancedMesh ? INSTANCED : SKINNED) : 0)
  );
}
