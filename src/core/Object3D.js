import { Euler } from '../math/Euler.js';
import { generateUUID } from '../math/MathUtils.js';
import { Matrix3 } from '../math/Matrix3.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Quaternion } from '../math/Quaternion.js';
import { Vector3 } from '../math/Vector3.js';
import { EventDispatcher } from './EventDispatcher.js';
import { Layers } from './Layers.js';
import { createChildMapper, updateChildren, walk } from './hierarchy.js';
import { nextId } from './ids.js';
import { objectToJSON, writeObject } from './objectJSON.js';
import { adopt, canAdopt, release, releaseMany } from './parenting.js';
import { cloneUserData } from './serialize.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSON, Object3DJSONObject } from '../../types/json.js' */
/** @import { AnimationClip } from '../animation/AnimationClip.js' */
/** @import { Camera } from '../cameras/Camera.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Frustum } from '../math/Frustum.js' */
/** @import { Renderer } from '../renderers/Renderer.js' */
/** @import { Scene } from '../scenes/Scene.js' */
/** @import { BufferGeometry, GeometryGroup } from './BufferGeometry.js' */
/** @import { Intersection, Raycaster } from './Raycaster.js' */

const point = /* @__PURE__ */ new Vector3();
const eye = /* @__PURE__ */ new Vector3();
const turn = /* @__PURE__ */ new Quaternion();
const transform = /* @__PURE__ */ new Matrix4();

/** @type {ReturnType<typeof createChildMapper<Object3D>>} */
const mapClones = /* @__PURE__ */ createChildMapper();

/** @type {Object3D[]} */
const lineage = [];

/** @type {(child: Object3D, force: boolean) => void} */
const updateMatrixWorld = (child, force) => child.updateMatrixWorld(force);

/** @type {(child: Object3D, force: boolean) => void} */
const updateWorldMatrix = (child, force) => child.updateWorldMatrix(false, true, force);

/**
 * Brings one object's matrices up to date, and tells whether its children must follow.
 *
 * @param {Object3D} object
 * @param {boolean} force
 * @returns {boolean}
 */
function refresh(object, force) {
  if (object.matrixAutoUpdate) object.updateMatrix();
  if (!force && !object.matrixWorldNeedsUpdate) return false;
  object.matrixWorldNeedsUpdate = false;
  if (object.matrixWorldAutoUpdate) {
    const { parent, matrix, matrixWorld } = object;
    if (parent) matrixWorld.multiplyMatrices(parent.matrixWorld, matrix);
    else matrixWorld.copy(matrix);
    object._worldVersion++;
  }
  return true;
}

/**
 * A node of the scene graph: a transform, children, and the settings that all drawn things share.
 *
 * @example
 * import { Object3D, Vector3 } from 'trefoil3d';
 *
 * const arm = new Object3D();
 * const hand = new Object3D();
 * hand.position.x = 2;
 * arm.add(hand).rotateZ(Math.PI / 2);
 * hand.getWorldPosition(new Vector3()); // (0, 2, 0)
 *
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {EventDispatcher<TEventMap>}
 */
export class Object3D extends EventDispatcher {
  /** The `up` of new objects. */
  static DEFAULT_UP = /* @__PURE__ */ new Vector3(0, 1, 0);

  /** The `matrixAutoUpdate` of new objects. */
  static DEFAULT_MATRIX_AUTO_UPDATE = true;

  /** The `matrixWorldAutoUpdate` of new objects. */
  static DEFAULT_MATRIX_WORLD_AUTO_UPDATE = true;

  // Assignments, not class fields: V8 defines fields slowly once many subclasses share them.
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isObject3D = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /** A label for searches and animation tracks; need not be unique. */
    this.name = '';
    /** Names the class in JSON. */
    this.type = 'Object3D';
    /**
     * The object that it was added to, or null.
     *
     * @type {Object3D | null}
     */
    this.parent = null;
    /**
     * The objects that move with this one.
     *
     * @type {Object3D[]}
     */
    this.children = [];
    /** The direction that {@link Object3D#lookAt} keeps upward. */
    this.up = Object3D.DEFAULT_UP.clone();
    /**
     * Its position in the parent's space.
     *
     * @readonly
     */
    this.position = new Vector3();
    /**
     * The orientation, in the parent's space.
     *
     * @readonly
     */
    this.quaternion = new Quaternion();
    /**
     * The size factor along each local axis.
     *
     * @readonly
     */
    this.scale = new Vector3(1, 1, 1);
    /**
     * The local point that rotation and scale keep still; null means the origin.
     *
     * @type {Vector3 | null}
     */
    this.pivot = null;
    /** Maps local space to the parent's. */
    this.matrix = new Matrix4();
    /** Maps local space to the world's. */
    this.matrixWorld = new Matrix4();
    /** Whether updates rebuild `matrix` from position, rotation and scale. */
    this.matrixAutoUpdate = Object3D.DEFAULT_MATRIX_AUTO_UPDATE;
    /** Whether updates rebuild `matrixWorld`. */
    this.matrixWorldAutoUpdate = Object3D.DEFAULT_MATRIX_WORLD_AUTO_UPDATE;
    /** Makes the next update rebuild `matrixWorld`; set it after writing `matrix` yourself. */
    this.matrixWorldNeedsUpdate = false;
    /** @internal Rises whenever a method writes `matrix` or `matrixWorld`. */
    this._worldVersion = 0;
    /** @internal A `matrix` other than this one may be shared with another object. */
    this._ownMatrix = this.matrix;
    /** @internal The same for `matrixWorld`. */
    this._ownMatrixWorld = this.matrixWorld;
    /** Decides which cameras and raycasters see it. */
    this.layers = new Layers();
    /** False hides it and its descendants. */
    this.visible = true;
    /** Whether it is drawn into shadow maps. */
    this.castShadow = false;
    /** Whether shadows darken it. */
    this.receiveShadow = false;
    /** Whether it is skipped when its bounds are out of view. */
    this.frustumCulled = true;
    /** Lower values draw first, among the opaque and among the transparent objects. */
    this.renderOrder = 0;
    /**
     * The clips that are stored with it.
     *
     * @type {AnimationClip[]}
     */
    this.animations = [];
    /**
     * Replaces the material in the shadow maps of directional and spot lights.
     *
     * @type {Material | undefined}
     */
    this.customDepthMaterial = undefined;
    /**
     * Replaces the material in the shadow maps of point lights.
     *
     * @type {Material | undefined}
     */
    this.customDistanceMaterial = undefined;
    /** Has no effect, since renderers detect unchanging objects themselves. */
    this.static = false;
    /**
     * Your own data; copied and stored as JSON.
     *
     * @type {Record<string, any>}
     */
    this.userData = {};
    /**
     * @internal Made on first use.
     * @type {Euler | null}
     */
    this._rotation = null;
    /**
     * @internal Made on first use.
     * @type {Matrix4 | null}
     */
    this._modelViewMatrix = null;
    /**
     * @internal Made on first use.
     * @type {Matrix3 | null}
     */
    this._normalMatrix = null;
  }

  /**
   * The orientation as angles in radians, kept in step with `quaternion`.
   *
   * @returns {Euler}
   */
  get rotation() {
    return (this._rotation ??= linkEuler(this.quaternion));
  }

  /**
   * The transform from the object's own space to that of the camera that last drew it. A renderer
   * updates it after `onBeforeRender`, and only for an object that has a callback or whose material
   * has a callback or holds GLSL. For any other object, compute it yourself.
   *
   * @returns {Matrix4}
   */
  get modelViewMatrix() {
    return (this._modelViewMatrix ??= new Matrix4());
  }

  /**
   * The transform of normals that goes with {@link Object3D#modelViewMatrix}, and is updated with it.
   *
   * @returns {Matrix3}
   */
  get normalMatrix() {
    return (this._normalMatrix ??= new Matrix3());
  }

  /**
   * @internal Brings `modelViewMatrix` and `normalMatrix` up to date.
   * @param {Camera} camera
   */
  _updateViewMatrices(camera) {
    this.normalMatrix.getNormalMatrix(
      this.modelViewMatrix.multiplyMatrices(camera.matrixWorldInverse, this.matrixWorld),
    );
  }

  /**
   * Runs just before the object is drawn.
   *
   * @param {Renderer} renderer
   * @param {Scene} scene
   * @param {Camera} camera
   * @param {BufferGeometry} geometry
   * @param {Material} material
   * @param {GeometryGroup | null} group
   */
  onBeforeRender(renderer, scene, camera, geometry, material, group) {}

  /**
   * Runs just before the object is drawn into a shadow map.
   *
   * @param {Renderer} renderer
   * @param {Object3D} object
   * @param {Camera} camera
   * @param {Camera} shadowCamera
   * @param {BufferGeometry} geometry
   * @param {Material} depthMaterial
   * @param {GeometryGroup | null} group
   */
  onBeforeShadow(renderer, object, camera, shadowCamera, geometry, depthMaterial, group) {}

  /**
   * Runs just after the object is drawn.
   *
   * @param {Renderer} renderer
   * @param {Scene} scene
   * @param {Camera} camera
   * @param {BufferGeometry} geometry
   * @param {Material} material
   * @param {GeometryGroup | null} group
   */
  onAfterRender(renderer, scene, camera, geometry, material, group) {}

  /**
   * Runs just after the object is drawn into a shadow map.
   *
   * @param {Renderer} renderer
   * @param {Object3D} object
   * @param {Camera} camera
   * @param {Camera} shadowCamera
   * @param {BufferGeometry} geometry
   * @param {Material} depthMaterial
   * @param {GeometryGroup | null} group
   */
  onAfterShadow(renderer, object, camera, shadowCamera, geometry, depthMaterial, group) {}

  /**
   * Turns it about its own X axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotateX(angle) {
    return this.rotateOnAxis(point.set(1, 0, 0), angle);
  }

  /**
   * Moves it along its own X axis.
   *
   * @param {number} distance
   * @returns {this}
   */
  translateX(distance) {
    return this.translateOnAxis(point.set(1, 0, 0), distance);
  }

  /**
   * Turns it about its own Y axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotateY(angle) {
    return this.rotateOnAxis(point.set(0, 1, 0), angle);
  }

  /**
   * Moves it along its own Y axis.
   *
   * @param {number} distance
   * @returns {this}
   */
  translateY(distance) {
    return this.translateOnAxis(point.set(0, 1, 0), distance);
  }

  /**
   * Turns it about its own Z axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotateZ(angle) {
    return this.rotateOnAxis(point.set(0, 0, 1), angle);
  }

  /**
   * Moves it along its own Z axis.
   *
   * @param {number} distance
   * @returns {this}
   */
  translateZ(distance) {
    return this.translateOnAxis(point.set(0, 0, 1), distance);
  }

  /**
   * Turns it about a unit axis in local space, in radians.
   *
   * @param {Vector3} axis
   * @param {number} angle
   * @returns {this}
   */
  rotateOnAxis(axis, angle) {
    this.quaternion.multiply(turn.setFromAxisAngle(axis, angle));
    return this;
  }

  /**
   * Turns it about a unit axis in the parent's space, in radians.
   *
   * @param {Vector3} axis
   * @param {number} angle
   * @returns {this}
   */
  rotateOnWorldAxis(axis, angle) {
    return this.applyQuaternion(turn.setFromAxisAngle(axis, angle));
  }

  /**
   * Moves it along a unit axis in local space.
   *
   * @param {Vector3} axis
   * @param {number} distance
   * @returns {this}
   */
  translateOnAxis(axis, distance) {
    this.position.addScaledVector(point.copy(axis).applyQuaternion(this.quaternion), distance);
    return this;
  }

  /**
   * Turns it further, in the parent's space.
   *
   * @param {Quaternion} quaternion
   * @returns {this}
   */
  applyQuaternion(quaternion) {
    this.quaternion.premultiply(quaternion);
    return this;
  }

  /**
   * Transforms it in the parent's space, changing position, rotation and scale.
   *
   * @param {Matrix4} matrix
   */
  applyMatrix4(matrix) {
    if (this.matrixAutoUpdate) this.updateMatrix();
    this.matrix.premultiply(matrix);
    decomposeMatrix(this);
  }

  /**
   * Sets the orientation to a turn about a unit axis, in radians.
   *
   * @param {Vector3} axis
   * @param {number} angle
   */
  setRotationFromAxisAngle(axis, angle) {
    this.quaternion.setFromAxisAngle(axis, angle);
  }

  /**
   * Sets the orientation from angles.
   *
   * @param {Euler} euler
   */
  setRotationFromEuler(euler) {
    this.quaternion.setFromEuler(euler);
  }

  /**
   * Sets the orientation from a matrix without scale.
   *
   * @param {Matrix4} matrix
   */
  setRotationFromMatrix(matrix) {
    this.quaternion.setFromRotationMatrix(matrix);
  }

  /**
   * Sets the orientation from a unit quaternion.
   *
   * @param {Quaternion} quaternion
   */
  setRotationFromQuaternion(quaternion) {
    this.quaternion.copy(quaternion);
  }

  /**
   * Turns it to face a point in world space. Cameras and lights face along -Z, everything else along +Z.
   *
   * @overload
   * @param {Vector3} target
   * @returns {void}
   */
  /**
   * @overload
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {void}
   */
  /**
   * @param {Vector3 | number} x
   * @param {number} [y]
   * @param {number} [z]
   */
  lookAt(x, y = 0, z = 0) {
    const { parent, up, quaternion } = this;
    this.getWorldPosition(eye);
    if (typeof x === 'number') point.set(x, y, z);
    else point.copy(x);
    if ('isCamera' in this || 'isLight' in this) transform.lookAt(eye, point, up);
    else transform.lookAt(point, eye, up);
    quaternion.setFromRotationMatrix(transform);
    if (!parent) return;
    turn.setFromRotationMatrix(transform.extractRotation(parent.matrixWorld));
    quaternion.premultiply(turn.invert());
  }

  /**
   * Converts a point from local to world space, in place.
   *
   * @param {Vector3} vector
   * @returns {Vector3}
   */
  localToWorld(vector) {
    return vector.applyMatrix4(currentWorld(this));
  }

  /**
   * Converts a point from world to local space, in place.
   *
   * @param {Vector3} vector
   * @returns {Vector3}
   */
  worldToLocal(vector) {
    return vector.applyMatrix4(transform.copy(currentWorld(this)).invert());
  }

  /**
   * Writes the current position in world space to `target`.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getWorldPosition(target) {
    return target.setFromMatrixPosition(currentWorld(this));
  }

  /**
   * Writes the current orientation in world space to `target`.
   *
   * @param {Quaternion} target
   * @returns {Quaternion}
   */
  getWorldQuaternion(target) {
    currentWorld(this).decompose(point, target, eye);
    return target;
  }

  /**
   * Writes the current scale in world space to `target`.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getWorldScale(target) {
    currentWorld(this).decompose(point, turn, target);
    return target;
  }

  /**
   * Writes the unit direction that it faces in world space to `target`.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getWorldDirection(target) {
    return target.setFromMatrixColumn(currentWorld(this), 2).normalize();
  }

  /**
   * Adds children, removing them from their old parents. Throws if one is its ancestor.
   *
   * @param {...Object3D} objects
   * @returns {this}
   */
  add(...objects) {
    if (objects.length > 1) for (const object of objects) this.add(object);
    else if (objects.length > 0 && canAdopt(this, objects[0])) adopt(this, objects[0]);
    return this;
  }

  /**
   * Adds a child and keeps its world transform. Shear from uneven scales is lost.
   *
   * @param {Object3D} object
   * @returns {this}
   */
  attach(object) {
    if (!canAdopt(this, object)) return this;
    const from = object.parent && currentWorld(object.parent);
    transform.copy(currentWorld(this)).invert();
    object.applyMatrix4(from ? transform.multiply(from) : transform);
    adopt(this, object);
    object.updateWorldMatrix(false, true);
    return this;
  }

  /**
   * Removes children; other objects are ignored.
   *
   * @param {...Object3D} objects
   * @returns {this}
   */
  remove(...objects) {
    if (objects.length === 1) release(this, objects[0]);
    else removeAll(this, objects);
    return this;
  }

  /**
   * Removes it from its parent, if it has one.
   *
   * @returns {this}
   */
  removeFromParent() {
    this.parent?.remove(this);
    return this;
  }

  /**
   * Removes all children.
   *
   * @returns {this}
   */
  clear() {
    removeAll(this, [...this.children]);
    return this;
  }

  /**
   * Finds the object with an id, among itself and its descendants.
   *
   * @param {number} id
   * @returns {Object3D | undefined}
   */
  getObjectById(id) {
    return this.getObjectByProperty('id', id);
  }

  /**
   * Finds the first object with a name, among itself and its descendants.
   *
   * @param {string} name
   * @returns {Object3D | undefined}
   */
  getObjectByName(name) {
    return this.getObjectByProperty('name', name);
  }

  /**
   * Finds the first object with a property value, among itself and its descendants.
   *
   * @param {string} name
   * @param {unknown} value
   * @returns {Object3D | undefined}
   */
  getObjectByProperty(name, value) {
    /** @type {Object3D | undefined} */
    let found;
    walk(this, (object) => {
      if (!found && object[/** @type {keyof Object3D} */ (name)] === value) found = object;
      return !found;
    });
    return found;
  }

  /**
   * Lists the objects with a property value, among itself and its descendants.
   *
   * @param {string} name
   * @param {unknown} value
   * @param {Object3D[]} [result] The list that results are added to.
   * @returns {Object3D[]}
   */
  getObjectsByProperty(name, value, result = []) {
    walk(this, (object) => {
      if (object[/** @type {keyof Object3D} */ (name)] === value) result.push(object);
    });
    return result;
  }

  /**
   * Calls a function for it and each descendant, parents first.
   *
   * @param {(object: Object3D) => unknown} callback
   */
  traverse(callback) {
    walk(this, (object) => {
      // A subclass with a traversal of its own takes over its branch.
      const plain = object === this || object.traverse === Object3D.prototype.traverse;
      if (plain) callback(object);
      else object.traverse(callback);
      return plain;
    });
  }

  /**
   * Traverses like {@link Object3D#traverse}, but skips hidden branches.
   *
   * @param {(object: Object3D) => unknown} callback
   */
  traverseVisible(callback) {
    walk(this, (object) => {
      const plain =
        object === this || object.traverseVisible === Object3D.prototype.traverseVisible;
      if (!plain) object.traverseVisible(callback);
      if (!plain || !object.visible) return false;
      callback(object);
    });
  }

  /**
   * Calls a function for each ancestor, nearest first.
   *
   * @param {(object: Object3D) => unknown} callback
   */
  traverseAncestors(callback) {
    for (let object = this.parent; object; object = object.parent) callback(object);
  }

  /** Rebuilds `matrix` from position, rotation, scale and pivot. */
  updateMatrix() {
    const { matrix, pivot } = this;
    matrix.compose(this.position, this.quaternion, this.scale);
    if (pivot) matrix.setPosition(pivotShift(matrix, pivot).add(this.position));
    this.matrixWorldNeedsUpdate = true;
    this._worldVersion++;
  }

  /**
   * Updates its own matrices and those of its descendants.
   *
   * @param {boolean} [force] Also rebuilds world matrices that are not marked for update.
   */
  updateMatrixWorld(force = false) {
    updateChildren(this, updateMatrixWorld, refresh(this, force));
  }

  /**
   * Updates its matrices, and those of its ancestors or descendants if asked.
   *
   * @param {boolean} updateParents
   * @param {boolean} updateDescendants
   * @param {boolean} [force] Also rebuilds world matrices that are not marked for update.
   */
  updateWorldMatrix(updateParents, updateDescendants, force = false) {
    if (updateParents && this.parent) {
      const floor = lineage.length;
      for (
        let object = /** @type {Object3D | null} */ (this.parent);
        object;
        object = object.parent
      )
        lineage.push(object);
      while (lineage.length > floor) {
        const ancestor = /** @type {Object3D} */ (lineage.pop());
        const version = ancestor._worldVersion;
        ancestor.updateWorldMatrix(false, false, force);
        force ||= ancestor._worldVersion !== version;
      }
    }
    force = refresh(this, force);
    if (updateDescendants) updateChildren(this, updateWorldMatrix, force);
  }

  /**
   * Appends the ray's hits on this object alone. Returning false skips its descendants.
   *
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   * @returns {boolean | void}
   */
  raycast(raycaster, intersects) {}

  /**
   * Tells whether its bounds reach into a frustum; undefined if it draws nothing.
   *
   * @param {Frustum} frustum
   * @returns {boolean | undefined}
   */
  intersectsFrustum(frustum) {
    return undefined;
  }

  /**
   * Makes a copy, which shares geometries and materials.
   *
   * @param {boolean} [recursive] False leaves out the children.
   * @returns {this}
   */
  clone(recursive) {
    return new /** @type {new () => this} */ (this.constructor)().copy(this, recursive);
  }

  /**
   * Copies another object's settings, and adds clones of its children.
   *
   * @param {Object3D} source
   * @param {boolean} [recursive] False leaves out the children.
   * @returns {this}
   */
  copy(source, recursive = true) {
    copySettings(this, source);
    if (recursive && source.children.length > 0) {
      for (const clone of mapClones(source, (child) => child.clone())) this.add(clone);
    }
    return this;
  }

  /**
   * Describes it, its descendants and their resources as plain data for {@link ObjectLoader}.
   *
   * @param {JSONMeta | string} [meta] Given when it is part of a larger document.
   * @returns {Object3DJSON}
   */
  toJSON(meta) {
    return objectToJSON(this, meta);
  }

  /**
   * Fills its own entry in a JSON document. Override it to store a subclass's properties.
   *
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta Pass it to the `toJSON` of textures and other resources.
   */
  writeJSON(data, meta) {
    writeObject(this, data, meta);
  }

  /**
   * Override it to read back what `writeJSON()` added. It runs once the whole tree is built.
   *
   * @param {Object3DJSONObject} data
   * @param {import('../loaders/ObjectLoader.js').SceneResources} resources
   */
  readJSON(data, resources) {}

  /** Tells renderers to free what they hold for it. Geometries, materials and children stay. */
  dispose() {
    /** @type {Object3D} */ (this).dispatchEvent({ type: 'dispose' });
  }
}

/**
 * @param {Object3D} object
 * @returns {Matrix4}
 */
function currentWorld(object) {
  object.updateWorldMatrix(true, false);
  return object.matrixWorld;
}

/**
 * @param {Quaternion} quaternion
 * @returns {Euler} Angles that follow the quaternion, and that it follows.
 */
function linkEuler(quaternion) {
  const euler = new Euler();
  const follow = () => void euler.setFromQuaternion(quaternion, undefined, false);
  if (quaternion.x || quaternion.y || quaternion.z) follow();
  quaternion._onChange(follow);
  euler._onChange(() => void quaternion.setFromEuler(euler, false));
  return euler;
}

const shift = /* @__PURE__ */ new Vector3();

/**
 * @param {Matrix4} matrix
 * @param {Vector3} pivot
 * @returns {Vector3} A scratch vector: the translation that keeps the pivot still.
 */
function pivotShift({ elements: m }, pivot) {
  const { x, y, z } = pivot;
  shift.set(
    m[0] * x + m[4] * y + m[8] * z,
    m[1] * x + m[5] * y + m[9] * z,
    m[2] * x + m[6] * y + m[10] * z,
  );
  return shift.subVectors(pivot, shift);
}

/**
 * Sets position, rotation and scale so that they give the object's `matrix`.
 *
 * @param {Object3D} object
 */
export function decomposeMatrix(object) {
  const { matrix, position, pivot } = object;
  matrix.decompose(position, object.quaternion, object.scale);
  if (pivot) position.sub(pivotShift(matrix, pivot));
  object.matrixWorldNeedsUpdate = true;
  object._worldVersion++;
}

/**
 * @param {Object3D} parent
 * @param {Object3D[]} objects
 */
function removeAll(parent, objects) {
  if (parent.remove === Object3D.prototype.remove) releaseMany(parent, objects);
  else for (const object of objects) parent.remove(object);
}

/**
 * @param {Object3D} target
 * @param {Object3D} source
 */
function copySettings(target, source) {
  const order = source._rotation?.order ?? Euler.DEFAULT_ORDER;
  if (order !== (target._rotation?.order ?? Euler.DEFAULT_ORDER)) target.rotation.order = order;
  target.pivot = source.pivot && source.pivot.clone();
  target.quaternion.copy(source.quaternion);
  target.position.copy(source.position);
  target.scale.copy(source.scale);
  target.up.copy(source.up);
  target.matrixWorld.copy(source.matrixWorld);
  target.matrix.copy(source.matrix);
  target._worldVersion++;
  target.userData = cloneUserData(source.userData);
  target.animations = [...source.animations];
  target.layers.mask = source.layers.mask;
  // Spelled out, since a loop over names would make cloning several times slower.
  target.castShadow = source.castShadow;
  target.frustumCulled = source.frustumCulled;
  target.matrixAutoUpdate = source.matrixAutoUpdate;
  target.matrixWorldAutoUpdate = source.matrixWorldAutoUpdate;
  target.matrixWorldNeedsUpdate = source.matrixWorldNeedsUpdate;
  target.name = source.name;
  target.receiveShadow = source.receiveShadow;
  target.renderOrder = source.renderOrder;
  target.static = source.static;
  target.visible = source.visible;
}
