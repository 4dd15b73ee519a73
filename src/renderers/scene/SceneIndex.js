import { Object3D } from '../../core/Object3D.js';
import { BatchSet } from '../draws/BatchSet.js';
import { GROUP, LIGHT, LOD, MESH, MIRRORED, RECEIVES_SHADOW, SPRITE } from './flags.js';
import { flagsOf, isPrototypePatched, isSelfContained, STOCK } from './overrides.js';
import { Branch } from './records.js';
import { SceneMirror } from './SceneMirror.js';
import { handDown, WorldMatrices } from './WorldMatrices.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { Light } from '../../lights/Light.js'
 * @import { Vector3 } from '../../math/Vector3.js'
 * @import { Skeleton } from '../../objects/Skeleton.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { ObjectRecord } from './records.js'
 */

/**
 * A still mesh is drawn from its row, and its own matrices are not even read. So that they come right
 * again after a program has scribbled on them, each walk rewrites those of about this many, in turn.
 */
const RESTORED_EACH_WALK = 128;

/** @param {ObjectRecord} record */
const isInner = (record) => !record.isLeaf;

/**
 * What a renderer knows of one scene graph. Users change their objects without telling anyone, so
 * each render compares every object with its record; only what differs costs more than that.
 */
export class SceneIndex {
  /** @type {Light[]} Those that the last walk's camera shows, in scene order. */
  lights = [];
  /** How many renders are drawing from lists of it. Until they end, no row or batch is freed. */
  holders = 0;
  /** Counts the walks. */
  walks = 0;
  #lightCount = 0;
  /** @type {Set<Skeleton>} */
  #skeletons = new Set();
  /** @type {Branch[]} */
  #stack = [];
  /** @type {Branch[]} Those with a child that became a leaf, or stopped being one. */
  #regrouped = [];
  #top = new Branch(null);
  /** Whether the last walk met an object whose matrix may depend on the order of updates. */
  #needsOrder = false;
  /** A walk rewrites the matrices of the rows whose turn it is under this mask; with 0, of all. */
  #turnMask = 0;

  /**
   * @param {RenderStore} store
   * @param {number} id
   */
  constructor(store, id) {
    this.store = store;
    this.id = id;
    this.table = store.objects;
    this.matrices = new WorldMatrices(store.objects);
    this.batches = new BatchSet(store);
    this.mirror = new SceneMirror(store, this.batches, id);
  }

  /** The object that was last walked. */
  get root() {
    return this.#top.objects[0];
  }

  /**
   * Updates the world matrices of the scene and then the camera's, and takes note of everything.
   *
   * Where each matrix follows from its object and its parent alone, the walk computes just those
   * that changed, in any order. Otherwise the scene updates itself, and the walk only reads.
   *
   * @param {Object3D} root
   * @param {Camera} camera
   */
  update(root, camera) {
    const isAutomatic = root.matrixWorldAutoUpdate;
    let isWalked = isAutomatic && !this.#needsOrder;
    if (isWalked) this.#walk(root, camera, true);
    isWalked &&= !this.#needsOrder;
    if (isAutomatic && !isWalked) root.updateMatrixWorld();
    if (camera.parent === null && camera.matrixWorldAutoUpdate) camera.updateMatrixWorld();
    if (isWalked) this.#settle();
    else this.look(root, camera);
  }

  /**
   * Takes note of the scene as it stands, and changes no matrix.
   *
   * @param {Object3D} root
   * @param {Camera} camera
   */
  look(root, camera) {
    this.#walk(root, camera, false);
    this.#settle();
  }

  /**
   * Makes sure that an object's own matrices are those that it is drawn with.
   *
   * @param {ObjectRecord} record
   */
  restore(record) {
    if (this.#turnMask === 0 || !record.isPosed || record.parent === null) return;
    this.matrices.pose(record, record.parent, true);
  }

  /** Does so for all objects, before users' code can read them. */
  restoreAll() {
    const { drawables } = this.mirror;
    for (let i = 0; this.#turnMask > 0 && i < drawables.length; i++) this.restore(drawables[i]);
    this.#turnMask = 0;
  }

  /** @param {Vector3} origin What the rows of the table are to be measured from. */
  setOrigin(origin) {
    this.matrices.setOrigin(origin, this.mirror.records);
  }

  /** Numbers the records depth first, for when scene order decides the order of drawing. */
  number() {
    const waiting = this.#top.children.slice();
    const walk = ++this.walks;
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
   * Walks the tree without its leaves, which are most of it. Those are then taken in the order of
   * memory, where a deep or shuffled tree would miss the cache at each one.
   *
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {boolean} updates Whether to compute world matrices, or to take them as they are.
   */
  #walk(root, camera, updates) {
    const { mirror } = this;
    const { drawables } = mirror;
    const top = this.#top;
    const walk = ++this.walks;
    const isPatched = isPrototypePatched();
    this.#needsOrder = false;
    this.#lightCount = 0;
    this.batches.isHeld = this.holders > 0;
    if (top.children.length === 0) mirror.follow(top, [root]);
    const turns = updates && this.holders === 0 ? drawables.length / RESTORED_EACH_WALK : 0;
    this.#turnMask = 2 ** (32 - Math.clz32(turns)) - 1;
    handDown(top, root.parent?.matrixWorld ?? this.store.identity);
    top.owner = root.parent;
    top.isGiven = !updates;
    this.#descend(top, false, camera);

    for (let i = 0; i < drawables.length; i++) {
      const record = drawables[i];
      const { parent } = record;
      if (record.seenAt === walk || parent === null || parent.walkedAt !== walk) continue;
      record.seenAt = walk;
      if (!isPatched && this.#visitLeaf(record, parent)) continue;
      const branch = this.#visit(record, parent, camera);
      if (branch) this.#descend(branch, true, camera);
    }
    for (let branch; (branch = this.#regrouped.pop());) branch.inner = null;
  }

  #settle() {
    const { lights } = this;
    lights.length = this.#lightCount;
    for (let i = 0; i < lights.length; i++) {
      const aim = this.mirror.records.get(Reflect.get(lights[i], 'target'));
      if (aim) this.restore(aim);
    }
    this.mirror.settle(this.walks, this.holders > 0);
    this.batches.settle();
    const skeletons = this.#skeletons;
    if (skeletons.size === 0) return;
    for (const skeleton of skeletons) skeleton.update();
    skeletons.clear();
  }

  /**
   * @param {Branch} first
   * @param {boolean} withLeaves
   * @param {Camera} camera
   */
  #descend(first, withLeaves, camera) {
    const stack = this.#stack;
    const walk = this.walks;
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
      const next = this.#visit(record, parent, camera);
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
      record.isLeaf &&
      object.parent === parent.owner &&
      object.children.length === 0 &&
      object.matrix === object._ownMatrix &&
      object.matrixWorld === object._ownMatrixWorld &&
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

    const { matrices } = this;
    if (parent.isGiven) matrices.read(record);
    else if (object.matrixAutoUpdate && object.matrixWorldAutoUpdate && object.pivot === null) {
      matrices.pose(record, parent, !record.isPosed || this.#hasTurn(record));
    } else matrices.update(record, parent, false);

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
   * Rows take their turns in runs, which lie together in memory.
   *
   * @param {ObjectRecord} record
   */
  #hasTurn({ row }) {
    return (((row >> 5) + this.walks) & this.#turnMask) === 0;
  }

  /**
   * @param {ObjectRecord} record
   * @param {Branch} parent
   * @param {Camera} camera
   * @returns {Branch | null} The children to visit next.
   */
  #visit(record, parent, camera) {
    const { object, kind } = record;
    const isForced = parent.isForced || object.matrixAutoUpdate || object.matrixWorldNeedsUpdate;
    let { isGiven } = parent;
    if (!isSelfContained(object, parent)) {
      // The scene will update itself after this walk, which must not use up the object's signal.
      if (!isGiven) object.matrixWorldNeedsUpdate = isForced;
      this.#needsOrder = isGiven = true;
    } else if (!isGiven && object.updateMatrixWorld !== STOCK.updateMatrixWorld) {
      // A camera or a skinned mesh derives more from its matrix, and updates its subtree too.
      object.updateMatrixWorld(parent.isForced);
      isGiven = true;
    }
    if (isGiven) this.matrices.read(record);
    const mayHaveMoved = isGiven || this.matrices.update(record, parent, this.#hasTurn(record));

    const isVisible = parent.isVisible && object.visible;
    const isShown = isVisible && (object.layers.mask & camera.layers.mask) !== 0;
    if (kind <= SPRITE) {
      const { geometry, material, renderOrder, castShadow } = object;
      const flags = flagsOf(record);
      if (!record.batch?.matches(geometry, material, flags, parent.groupOrder, renderOrder)) {
        this.batches.assign(record, flags, parent.groupOrder);
      }
      record.layers = isVisible ? object.layers.mask | 0 : 0;
      record.isCulled = object.frustumCulled;
      record.castsShadow = castShadow;
      if (object.skeleton && (isShown || (isVisible && castShadow))) {
        this.#skeletons.add(object.skeleton);
      }
    } else if (isShown && kind === LIGHT) {
      this.lights[this.#lightCount++] = /** @type {Light} */ (/** @type {Object3D} */ (object));
    } else if (isShown && kind === LOD && object.autoUpdate) {
      // The camera's turn may not have come yet.
      if (!this.#top.isGiven && camera.matrixWorldAutoUpdate) camera.updateWorldMatrix(true, false);
      object.update?.(camera);
    }

    const { children } = object;
    if (children.length === 0 && record.branch === null) return null;
    const isNew = record.branch === null;
    const branch = (record.branch ??= new Branch(object));
    this.mirror.follow(branch, children);
    const isLeaf = kind === MESH && !record.hasOwnBounds && children.length === 0;
    // The walk may be in the midst of the parent's list, so that is made anew only next time.
    if (isLeaf !== record.isLeaf) this.#regrouped.push(parent);
    record.isLeaf = isLeaf;
    if (children.length === 0) return (record.branch = null);
    if (isNew && record.isPosed) this.matrices.pose(record, parent, true);
    if (isNew || mayHaveMoved) handDown(branch, object.matrixWorld);
    else branch.hasMoved = false;
    branch.isVisible = isVisible;
    branch.isGiven = isGiven;
    branch.isForced = isForced;
    branch.groupOrder = isShown && kind === GROUP ? object.renderOrder : parent.groupOrder;
    branch.cursor = 0;
    return branch;
  }
}
