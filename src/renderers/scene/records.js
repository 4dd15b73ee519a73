import { Matrix4 } from '../../math/Matrix4.js';
import {
  GROUP,
  LIGHT,
  LINE,
  LINE_LOOP,
  LINE_SEGMENTS,
  LOD,
  MESH,
  OTHER,
  POINTS,
  SPRITE,
} from './flags.js';

/**
 * @import { BufferAttribute } from '../../core/BufferAttribute.js'
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { Sphere } from '../../math/Sphere.js'
 * @import { Vector2 } from '../../math/Vector2.js'
 * @import { Skeleton } from '../../objects/Skeleton.js'
 * @import { Batch } from '../draws/Batch.js'
 */

/**
 * An object as the frame algorithm sees it: with every member that some kind of object may have.
 *
 * @typedef {Object3D & {
 *   geometry: BufferGeometry,
 *   material: Material | Material[],
 *   count?: number,
 *   morphTargetInfluences?: number[],
 *   boundingSphere?: Sphere | null,
 *   computeBoundingSphere?: () => void,
 *   center?: Vector2,
 *   skeleton?: Skeleton,
 *   instanceMatrix?: BufferAttribute,
 *   instanceColor?: BufferAttribute | null,
 *   morphTexture?: unknown,
 *   bindMatrix?: Matrix4,
 *   bindMatrixInverse?: Matrix4,
 *   _stockUpdate?: unknown,
 *   autoUpdate?: boolean,
 *   update?: (camera: Object3D) => void,
 * } & Partial<Record<
 *   'isMesh' | 'isLine' | 'isLineSegments' | 'isLineLoop' | 'isPoints' | 'isSprite' | 'isLight'
 *   | 'isGroup' | 'isLOD' | 'isInstancedMesh' | 'isSkinnedMesh',
 *   boolean
 * >>} SceneObject
 */

/** @param {SceneObject} object */
function kindOf(object) {
  if (object.isMesh) return MESH;
  if (object.isLineSegments) return LINE_SEGMENTS;
  if (object.isLine) return object.isLineLoop ? LINE_LOOP : LINE;
  if (object.isPoints) return POINTS;
  if (object.isSprite) return SPRITE;
  if (object.isLight) return LIGHT;
  if (object.isGroup) return GROUP;
  return object.isLOD ? LOD : OTHER;
}

/** What a scene index remembers of an object between frames. */
export class ObjectRecord {
  /**
   * @param {SceneObject} object
   * @param {number} row In the object table.
   */
  constructor(object, row) {
    this.object = object;
    this.id = object.id;
    this.row = row;
    this.kind = kindOf(object);
    this.hasOwnBounds = Boolean(object.isInstancedMesh || object.isSkinnedMesh);
    /** Whether it is a plain mesh without children, which the walk of the tree leaves for later. */
    this.isLeaf = this.kind === MESH && !this.hasOwnBounds && object.children.length === 0;
    /** @type {Branch | null} */
    this.parent = null;
    /** @type {Branch | null} Made when the object first has children. */
    this.branch = null;
    /** Its place among its siblings. */
    this.slot = 0;
    this.seenAt = -1;
    /** Whether its row was made from the pose in the snapshot, under its present parent. */
    this.isPosed = false;
    /** False while its row holds what an earlier owner left there. */
    this.isStored = false;
    this.worldVersion = -1;
    this.isMirrored = false;
    this.boundsVersion = -1;
    /** The layers that it shows in: none while it or an ancestor is hidden. */
    this.layers = 0;
    this.isCulled = true;
    this.castsShadow = false;
    /** Its place in a depth-first walk, when that is asked for. */
    this.order = 0;
    /** @type {Batch | null} */
    this.batch = null;
    /** @type {Array<Batch | null> | null} One for each group, when it has several materials. */
    this.parts = null;
    /** Whether it ever had those, and so may stand in a list more than once. */
    this.hasHadParts = false;
  }
}

/** What an object hands down to its children during a walk. */
export class Branch {
  /** @type {Object3D[]} The children as they were last seen. */
  objects = [];
  /** @type {ObjectRecord[]} */
  children = [];
  /** @type {ObjectRecord[] | null} The children that are not leaves, once they are picked out. */
  inner = null;
  walkedAt = -1;
  /** The next child to visit. */
  cursor = 0;
  /** A copy of the world matrix, to tell whether it changed. */
  matrix = new Matrix4();
  isIdentity = true;
  hasMoved = true;
  isVisible = true;
  /** The children's world matrices are to be taken as they are. */
  isGiven = false;
  /** The `force` that `updateMatrixWorld()` would hand to the children. */
  isForced = false;
  groupOrder = 0;

  /** @param {Object3D | null} owner What the children's `parent` should be. */
  constructor(owner) {
    this.owner = owner;
  }
}
