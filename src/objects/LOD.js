import { Object3D } from '../core/Object3D.js';
import { Vector3 } from '../math/Vector3.js';
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Camera } from '../cameras/Camera.js' */

/**
 * One level of detail.
 *
 * @typedef {object} LODLevel
 * @property {Object3D} object What is shown.
 * @property {number} distance The distance at which it starts to be shown.
 * @property {number} hysteresis The fraction of that distance by which it stays visible as the
 *   camera comes closer.
 */

const here = /* @__PURE__ */ new Vector3();
const eye = /* @__PURE__ */ new Vector3();

/**
 * @param {LODLevel[]} levels
 * @param {number} range
 * @returns {number}
 */
function levelAt(levels, range) {
  let chosen = 0;
  while (chosen + 1 < levels.length) {
    const { object, distance, hysteresis } = levels[chosen + 1];
    if (range < (object.visible ? distance * (1 - hysteresis) : distance)) break;
    chosen++;
  }
  return chosen;
}

/** Shows one of several objects, chosen by the distance to the camera. */
export class LOD extends Object3D {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLOD = true;

    this.type = 'LOD';
    /**
     * The levels, nearest first.
     *
     * @type {LODLevel[]}
     */
    this.levels = [];
    /** Whether renderers choose the level each frame. */
    this.autoUpdate = true;
    /** @internal The level chosen last. */
    this._currentLevel = 0;
  }

  /**
   * Adds a child that is shown at a distance and beyond.
   *
   * @param {Object3D} object
   * @param {number} [distance]
   * @param {number} [hysteresis]
   * @returns {this}
   */
  addLevel(object, distance = 0, hysteresis = 0) {
    this.levels.push({ object, distance: Math.abs(distance), hysteresis });
    this.levels.sort((first, second) => first.distance - second.distance);
    return this.add(object);
  }

  /**
   * Removes the level at a distance, and tells whether there was one.
   *
   * @param {number} distance
   * @returns {boolean}
   */
  removeLevel(distance) {
    const index = this.levels.findIndex((level) => level.distance === distance);
    if (index >= 0) this.remove(this.levels.splice(index, 1)[0].object);
    return index >= 0;
  }

  /**
   * Gives the index in `levels` of the level that is shown.
   *
   * @returns {number}
   */
  getCurrentLevel() {
    return this._currentLevel;
  }

  /**
   * Gives what would be shown at a distance.
   *
   * @param {number} distance
   * @returns {Object3D | null}
   */
  getObjectForDistance(distance) {
    return this.levels[levelAt(this.levels, distance)]?.object ?? null;
  }

  /**
   * Shows the level for a camera, and hides the others.
   *
   * @param {Camera & { zoom?: number }} camera
   */
  update(camera) {
    const { levels } = this;
    if (levels.length < 2) return;
    const range = here
      .setFromMatrixPosition(this.matrixWorld)
      .distanceTo(eye.setFromMatrixPosition(camera.matrixWorld));
    this._currentLevel = levelAt(levels, range / (camera.zoom ?? 1));
    for (let i = 0; i < levels.length; i++) levels[i].object.visible = i === this._currentLevel;
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    const range = here.setFromMatrixPosition(this.matrixWorld).distanceTo(raycaster.ray.origin);
    this.getObjectForDistance(range)?.raycast(raycaster, intersects);
  }

  /**
   * @param {LOD} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    const first = this.children.length;
    super.copy(source, recursive);
    this.autoUpdate = source.autoUpdate;
    this.levels = [];
    for (const level of source.levels) {
      const place = recursive === false ? -1 : source.children.indexOf(level.object);
      if (place < 0) this.addLevel(level.object.clone(), level.distance, level.hysteresis);
      else this.levels.push({ ...level, object: this.children[first + place] });
    }
    return this;
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    data.autoUpdate = this.autoUpdate;
    data.levels = this.levels.map((level) => ({ ...level, object: level.object.uuid }));
  }
}
