import { Object3D } from '../../core/Object3D.js';
import { ALONE, HAS_CALLBACKS, MIRRORED, RECEIVES_SHADOW } from '../draws/Batch.js';
import { BatchSet } from '../draws/BatchSet.js';
import { Branch, GROUP, LIGHT, LOD, MESH, SPRITE } from './records.js';
import { SceneMirror } from './SceneMirror.js';
import {
  FROM_MATRIX,
  FROM_POSE,
  FROM_WORLD,
  handDown,
  placeInParent,
  poseInWorld,
  storeWorld,
  watchPose,
} from './worldMatrices.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { ObjectRecord } from './records.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { View } from '../passes/View.js'
 */

/** @param {ObjectRecord} record */
const isInner = (record) => !record.isLeaf;

/**
 * What a renderer knows of one scene graph. Users change their objects without telling anyone, so
 * each render compares every object with its record; only what differs costs more than that.
 */
export class SceneIndex {
  /** @type {Branch[]} */
  #stack = [];
  /** @type {Branch[]} Those with a child that became a leaf, or stopped being one. */
  #regrouped = [];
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
    this.mirror = new SceneMirror(store, this.batches, id);
  }

  /**
   * Updates world matrices and batches, and lists the lights that the camera's layers show. The
   * tree is walked without its leaves, which are most of it; those are then taken in the order of
   * memory, where a deep or shuffled tree would miss the cache at each one.
   *
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {View} view
   */
  update(root, camera, view) {
    const { mirror } = this;
    const top = this.#top;
    const walk = ++this.#walks;
    if (top.children.length === 0) mirror.follow(top, [root]);
    handDown(top, root.parent?.matrixWorld ?? this.store.identity);
    top.isExternal = !root.matrixWorldAutoUpdate;
    this.#walk(top, false, camera, view);

    const { drawables } = mirror;
    for (let i = 0; i < drawables.length; i++) {
      const record = drawables[i];
      const { parent } = record;
      if (record.seenAt === walk || parent === null || parent.walkedAt !== walk) continue;
      record.seenAt = walk;
      if (this.#visitLeaf(record, parent)) continue;
      const branch = this.#visit(record, parent, camera, view);
      if (branch) this.#walk(branch, true, camera, view);
    }
    for (let branch; (branch = this.#regrouped.pop());) branch.inner = null;
    mirror.settle(walk);
    this.batches.settle();
  }

  /** Numbers the records depth first, for when scene order decides the order of drawing. */
  number() {
    const waiting = this.#top.children.slice();
    const walk = ++this.#walks;
    for (let record, order = 0; (record = waiting.pop());) {
      if (record.seenAt === walk) continue;
      record.seenAt = walk;
      record.order = order++;
      const children = record.branch?.children;
      for (let i = children?.length ?? 0; children && i-- > 0;) waiting.push(children[i]);
    }
  }

  /**
   * The shader that last drew an object's color.
   *
   * @param {Object3D} object
   */
  shaderOf(object) {
    const record = this.mirror.records.get(object);
    return (record?.batch ?? record?.parts?.find(Boolean))?.draws[0]?.variant?.shader;
  }

  /**
   * @param {Branch} first
   * @param {boolean} withLeaves
   * @param {Camera} camera
   * @param {View} view
   */
  #walk(first, withLeaves, camera, view) {
    const stack = this.#stack;
    const walk = this.#walks;
    // An earlier walk may have thrown.
    while (stack.length > 0) stack.pop();
    /** @type {Branch | undefined} */
    let parent = first;
    first.cursor = 0;
    while (parent) {
      const { children } = parent;
      const records = withLeaves ? children : (parent.inner ??= children.filter(isInner));
      parent.walkedAt = walk;
      if (parent.cursor >= records.length) {
        parent = stack.pop();
        continue;
      }
      /** @type {ObjectRecord} */
      const record = records[parent.cursor++];
      if (record.seenAt === walk) continue;
      record.seenAt = walk;
      /** @type {Branch | null} */
      const next = this.#visit(record, parent, camera, view);
      if (next === null) continue;
      stack.push(parent);
      parent = next;
    }
  }

  /**
   * The common case, apart from `#visit` so that the JavaScript engine sees one class here and
   * inlines every property read. That is worth a factor of three on large scenes.
   *
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @returns {boolean} False if the mesh needs the general treatment.
   */
  #visitLeaf(record, parent) {
    const { object, batch } = record;
    const plain = Object3D.prototype;
    const isCommon =
      record.mode === FROM_POSE &&
      record.isLeaf &&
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
      const { matrix, matrixWorld } = object;
      if (isPosed && parent.isIdentity) {
        poseInWorld(table, record, matrix.elements, matrixWorld.elements);
      } else {
        if (isPosed || isTouched) matrix.compose(position, quaternion, scale);
        placeInParent(table, record, parent, matrix, matrixWorld);
      }
      if (isPosed || parent.hasMoved) object._worldVersion++;
      record.worldVersion = object._worldVersion;
      object.matrixWorldNeedsUpdate = false;
    }

    const flags = (object.receiveShadow ? RECEIVES_SHADOW : 0) | (record.isMirrored ? MIRRORED : 0);
    const { geometry, material, renderOrder } = object;
    if (!batch?.matches(geometry, material, flags, parent.groupOrder, renderOrder)) {
      this.batches.assign(record, flags, parent.groupOrder);
    }
    record.layers = parent.isVisible && object.visible ? object.layers.mask | 0 : 0;
    record.isCulled = object.frustumCulled;
    record.castsShadow = object.castShadow;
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
      record.layers = isVisible ? object.layers.mask | 0 : 0;
      record.isCulled = object.frustumCulled;
      record.castsShadow = object.castShadow;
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
    this.mirror.follow(branch, children);
    const isLeaf = kind === MESH && !record.hasOwnBounds && children.length === 0;
    // The walk may be in the midst of the parent's list, so that is made anew only next time.
    if (isLeaf !== record.isLeaf) this.#regrouped.push(parent);
    record.isLeaf = isLeaf;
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
}
