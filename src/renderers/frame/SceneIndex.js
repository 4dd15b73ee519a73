import { Object3D } from '../../core/Object3D.js';
import { ALONE, HAS_CALLBACKS, MIRRORED, RECEIVES_SHADOW } from './Batch.js';
import { BatchSet } from './BatchSet.js';
import { Branch, GROUP, LIGHT, LOD, ObjectRecord, SPRITE } from './records.js';
import {
  FROM_MATRIX,
  FROM_POSE,
  FROM_WORLD,
  handDown,
  placeInParent,
  storeWorld,
  watchPose,
} from './worldMatrices.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { SceneObject } from './records.js'
 * @import { RenderStore } from './RenderStore.js'
 * @import { View } from './View.js'
 */

/**
 * A renderer's mirror of one scene graph. Users change their objects without telling anyone, so
 * each render walks the mirror and compares; only what differs costs more than that.
 */
export class SceneIndex {
  /** @type {Map<Object3D, ObjectRecord>} */
  #records = new Map();
  /** @type {ObjectRecord[]} Records that lost their parent. They may turn up elsewhere. */
  #orphans = [];
  /** @type {Branch[]} */
  #stack = [];
  #top = new Branch();
  #walks = 0;

  /**
   * @param {RenderStore} store
   * @param {number} id
   */
  constructor(store, id) {
    this.store = store;
    this.id = id;
    this.table = store.objects;
    this.batches = new BatchSet(store);
  }

  /**
   * Updates world matrices, and lists the lights and objects that the camera's layers show.
   *
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {View} view
   */
  update(root, camera, view) {
    const top = this.#top;
    const stack = this.#stack;
    const layers = camera.layers.mask;
    const walk = ++this.#walks;
    if (top.children.length === 0) this.#adopt(top, [root]);
    handDown(top, root.parent?.matrixWorld ?? this.store.identity);
    top.isExternal = !root.matrixWorldAutoUpdate;
    top.cursor = 0;
    stack[0] = top;

    for (let depth = 0; depth >= 0;) {
      const parent = stack[depth];
      const { children } = parent;
      /** @type {Branch | null} */
      let next = null;
      let i = parent.cursor;
      while (next === null && i < children.length) {
        const record = children[i++];
        if (record.seenAt === walk) continue;
        record.seenAt = walk;
        if (record.isPlainMesh && this.#visitLeafMesh(record, parent, layers, view)) continue;
        next = this.#visit(record, parent, camera, view);
      }
      parent.cursor = i;
      if (next === null) depth--;
      else stack[++depth] = next;
    }
    if (this.#orphans.length > 0) this.#releaseOrphans();
    this.batches.settle();
  }

  /**
   * The shader that last drew an object's color.
   *
   * @param {Object3D} object
   */
  shaderOf(object) {
    const record = this.#records.get(object);
    return (record?.batch ?? record?.parts?.find(Boolean))?.draws[0]?.variant?.shader;
  }

  /**
   * The common case, apart from `#visit` so that the JavaScript engine sees one class here and
   * inlines every property read. That is worth a factor of three on large scenes.
   *
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {number} layers
   * @param {View} view
   * @returns {boolean} False if the mesh needs the general treatment.
   */
  #visitLeafMesh(record, parent, layers, view) {
    const { object, batch } = record;
    const plain = Object3D.prototype;
    const isCommon =
      record.mode === FROM_POSE &&
      record.branch === null &&
      !parent.isExternal &&
      object.children.length === 0 &&
      object.matrixAutoUpdate &&
      object.matrixWorldAutoUpdate &&
      object.pivot === null &&
      object.updateMatrixWorld === plain.updateMatrixWorld &&
      object.updateMatrix === plain.updateMatrix &&
      object.onBeforeRender === plain.onBeforeRender &&
      object.onAfterRender === plain.onAfterRender &&
      object.onBeforeShadow === plain.onBeforeShadow &&
      object.onAfterShadow === plain.onAfterShadow &&
      object.count === 1 &&
      object.morphTargetInfluences === undefined &&
      object.customDepthMaterial === undefined &&
      object.customDistanceMaterial === undefined;
    if (!isCommon) return false;

    const { position, quaternion, scale } = object;
    const { table } = this;
    const isPosed = watchPose(table.snapshots, record.row * 16, position, quaternion, scale);
    const isTouched = record.worldVersion !== object._worldVersion || object.matrixWorldNeedsUpdate;
    if (isPosed || isTouched || parent.hasMoved) {
      if (isPosed || isTouched) object.matrix.compose(position, quaternion, scale);
      placeInParent(table, record, parent, object.matrix, object.matrixWorld);
      if (isPosed || parent.hasMoved) object._worldVersion++;
      record.worldVersion = object._worldVersion;
      object.matrixWorldNeedsUpdate = false;
    }

    const flags = (object.receiveShadow ? RECEIVES_SHADOW : 0) | (record.isMirrored ? MIRRORED : 0);
    const { geometry, material, renderOrder } = object;
    if (!batch?.matches(geometry, material, flags, parent.groupOrder, renderOrder)) {
      this.batches.assign(record, flags, parent.groupOrder);
    }
    if (parent.isVisible && object.visible && object.layers.mask & layers) {
      view.addDrawable(record, object.frustumCulled, object.castShadow);
    }
    return true;
  }

  /**
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {Camera} camera
   * @param {View} view
   * @returns {Branch | null} The children to visit next.
   */
  #visit(record, parent, camera, view) {
    const { object, kind } = record;
    // A class that updates itself in its own way, such as a camera, updates its subtree too.
    const updatesItself =
      !parent.isExternal && object.updateMatrixWorld !== Object3D.prototype.updateMatrixWorld;
    if (updatesItself) object.updateMatrixWorld(true);
    const isExternal = parent.isExternal || updatesItself;
    this.#place(record, parent, isExternal);

    const isVisible = parent.isVisible && object.visible;
    const isShown = isVisible && (object.layers.mask & camera.layers.mask) !== 0;
    if (kind <= SPRITE) {
      this.#classify(record, parent.groupOrder);
      if (isShown) view.addDrawable(record, object.frustumCulled, object.castShadow);
      if (isShown && object.skeleton) view.skeletons.add(object.skeleton);
    } else if (isShown && kind === LIGHT) {
      view.addLight(object);
    } else if (isShown && kind === LOD && object.autoUpdate) {
      // The walk may not have reached the camera yet.
      if (camera.parent) camera.updateWorldMatrix(true, false);
      object.update?.(camera);
    }

    const { children } = object;
    if (children.length === 0 && record.branch === null) return null;
    const branch = (record.branch ??= new Branch());
    if (!hasChildren(branch, children)) this.#adopt(branch, children);
    if (children.length === 0) return (record.branch = null);
    handDown(branch, object.matrixWorld);
    branch.isVisible = isVisible;
    branch.isExternal = isExternal;
    branch.groupOrder = isShown && kind === GROUP ? object.renderOrder : parent.groupOrder;
    branch.cursor = 0;
    return branch;
  }

  /**
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {boolean} isExternal
   */
  #place(record, parent, isExternal) {
    const { table } = this;
    const { object, row } = record;
    const { matrix, matrixWorld, matrixAutoUpdate } = object;
    const isGiven = isExternal || !object.matrixWorldAutoUpdate;
    const isPlain =
      object.pivot === null && object.updateMatrix === Object3D.prototype.updateMatrix;
    const mode = isGiven ? FROM_WORLD : matrixAutoUpdate && isPlain ? FROM_POSE : FROM_MATRIX;
    if (matrixAutoUpdate && !isExternal && mode !== FROM_POSE) object.updateMatrix();

    let isChanged = record.mode !== mode;
    record.mode = mode;
    if (isGiven) {
      if (table.watchMatrix(row, matrixWorld.elements) || isChanged) {
        storeWorld(table, record, matrixWorld);
      }
      return;
    }
    const { position, quaternion, scale } = object;
    if (mode === FROM_MATRIX) isChanged = table.watchMatrix(row, matrix.elements) || isChanged;
    else isChanged = watchPose(table.snapshots, row * 16, position, quaternion, scale) || isChanged;

    const isTouched = record.worldVersion !== object._worldVersion || object.matrixWorldNeedsUpdate;
    if (!isChanged && !isTouched && !parent.hasMoved) return;
    if (mode === FROM_POSE) matrix.compose(position, quaternion, scale);
    placeInParent(table, record, parent, matrix, matrixWorld);
    // Tells other renderers. Answering their signal with one of ours would never end.
    if (isChanged || parent.hasMoved) object._worldVersion++;
    record.worldVersion = object._worldVersion;
    object.matrixWorldNeedsUpdate = false;
  }

  /**
   * @param {ObjectRecord} record
   * @param {number} groupOrder
   */
  #classify(record, groupOrder) {
    const { object, kind } = record;
    const plain = Object3D.prototype;
    const hasCallbacks =
      object.onBeforeRender !== plain.onBeforeRender ||
      object.onAfterRender !== plain.onAfterRender ||
      object.onBeforeShadow !== plain.onBeforeShadow ||
      object.onAfterShadow !== plain.onAfterShadow;
    const isAlone =
      record.hasOwnBounds ||
      (object.count ?? 1) !== 1 ||
      object.morphTargetInfluences !== undefined ||
      Boolean(object.customDepthMaterial || object.customDistanceMaterial);
    const flags =
      kind |
      (object.receiveShadow ? RECEIVES_SHADOW : 0) |
      (record.isMirrored && kind !== SPRITE ? MIRRORED : 0) |
      (hasCallbacks ? HAS_CALLBACKS : 0) |
      (isAlone ? ALONE : 0);
    const { geometry, material, renderOrder } = object;
    if (!record.batch?.matches(geometry, material, flags, groupOrder, renderOrder)) {
      this.batches.assign(record, flags, groupOrder);
    }
  }

  /**
   * Makes a branch's records follow a changed list of children.
   *
   * @param {Branch} branch
   * @param {Object3D[]} objects
   */
  #adopt(branch, objects) {
    const before = branch.children;
    /** @type {ObjectRecord[]} */
    const after = new Array(objects.length);
    // Runs of children that kept their order need no lookup.
    for (let i = 0, expected = 0; i < objects.length; i++) {
      const object = objects[i];
      const isExpected = expected < before.length && before[expected].object === object;
      const record = isExpected ? before[expected] : this.#recordOf(object);
      if (record.parent === branch) expected = record.slot + 1;
      else record.mode = 0;
      record.parent = branch;
      record.slot = i;
      after[i] = record;
    }
    for (const record of before) {
      if (record.parent === branch && after[record.slot] === record) continue;
      if (record.parent === branch) record.parent = null;
      this.#orphans.push(record);
    }
    branch.children = after;
  }

  /** @param {Object3D} object */
  #recordOf(object) {
    let record = this.#records.get(object);
    if (!record) {
      record = new ObjectRecord(/** @type {SceneObject} */ (object), this.table.allocate(this.id));
      this.#records.set(object, record);
      if (record.object.isInstancedMesh) this.store.watchInstances(object);
    }
    return record;
  }

  #releaseOrphans() {
    const orphans = this.#orphans;
    for (let record = orphans.pop(); record; record = orphans.pop()) {
      if (record.seenAt === this.#walks || !this.#records.delete(record.object)) continue;
      this.batches.leave(record);
      this.table.free(record.row);
      for (const child of record.branch?.children ?? []) orphans.push(child);
    }
    this.#stack.length = 0;
  }
}

/**
 * @param {Branch} branch
 * @param {Object3D[]} objects
 */
function hasChildren({ children }, objects) {
  if (children.length !== objects.length) return false;
  for (let i = 0; i < objects.length; i++) if (children[i].object !== objects[i]) return false;
  return true;
}
