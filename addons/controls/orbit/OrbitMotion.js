import { Quaternion, Spherical, Vector3 } from 'trefoil3d';
/** @import { OrthographicCamera, PerspectiveCamera, Vector2 } from 'trefoil3d' */
/** @import { OrbitControls } from '../OrbitControls.js' */

const TURN = 6.283185307179586;

/** Squared distances and angles below this are no movement. */
const STILL = 1e-6;

/** A view flatter than 20° meets the ground too far away to put the target there. */
const MIN_GROUND_SINE = 0.34202;

const offset = /* @__PURE__ */ new Vector3();
const axis = /* @__PURE__ */ new Vector3();
const aim = /* @__PURE__ */ new Vector3();
const toUpright = /* @__PURE__ */ new Quaternion();
// A `Raycaster` would cost each bundle with these controls over a kilobyte.
const ray = { origin: /* @__PURE__ */ new Vector3(), direction: /* @__PURE__ */ new Vector3() };

// `MathUtils` has these two, but a bundle takes that object whole.
/** @type {(value: number, min: number, max: number) => number} */
const clamp = (value, min, max) => Math.max(min, Math.min(max, value));
/** @param {number} angle */
const withinTurn = (angle) => ((angle % TURN) + TURN) % TURN;

/**
 * Keeps an angle within the arc that runs counterclockwise from `from` to `to`.
 *
 * @param {number} angle
 * @param {number} from
 * @param {number} to
 * @returns {number}
 */
function clampToArc(angle, from, to) {
  if (!Number.isFinite(from) || !Number.isFinite(to) || to - from >= TURN) return angle;
  const half = withinTurn(to - from) / 2;
  const fromMiddle = withinTurn(angle - from - half + Math.PI) - Math.PI;
  return angle + clamp(fromMiddle, -half, half) - fromMiddle;
}

/** @internal Gathers the movement that is asked of orbit controls, and applies it to the camera. */
export class OrbitMotion {
  /** Rotation still to apply, around the target. */
  theta = 0;

  /** Rotation still to apply, toward the ground. */
  phi = 0;

  /** The factor still to apply to the distance. */
  scale = 1;

  /** Panning still to apply, in world space. */
  shift = new Vector3();

  /**
   * The point of the picture that the next zoom keeps still, from -1 to 1.
   *
   * @type {Vector2 | null}
   */
  focus = null;

  /** Where the camera stands, seen from the target. */
  orbit = new Spherical();

  /** What the last `change` event reported. */
  seen = { position: new Vector3(), quaternion: new Quaternion(), target: new Vector3() };

  /** @param {OrbitControls} controls */
  constructor(controls) {
    this.controls = controls;
  }

  /** @returns {PerspectiveCamera | OrthographicCamera} */
  get camera() {
    return /** @type {PerspectiveCamera | OrthographicCamera} */ (this.controls.object);
  }

  stop() {
    this.theta = this.phi = 0;
    this.scale = 1;
    this.shift.set(0, 0, 0);
  }

  /**
   * A drag over the element's height is a full turn.
   *
   * @param {number} x In pixels.
   * @param {number} y In pixels.
   */
  rotate(x, y) {
    const perPixel = TURN / (this.controls.domElement?.clientHeight || 1);
    this.theta -= x * perPixel;
    this.phi -= y * perPixel;
  }

  /**
   * What lies at the target's distance follows the pointer.
   *
   * @param {number} x In pixels.
   * @param {number} y In pixels.
   */
  pan(x, y) {
    const { camera, controls, shift } = this;
    const width = controls.domElement?.clientWidth || 1;
    const height = controls.domElement?.clientHeight || 1;
    let across;
    let upward;
    if ('isOrthographicCamera' in camera) {
      across = (camera.right - camera.left) / camera.zoom / width;
      upward = (camera.top - camera.bottom) / camera.zoom / height;
    } else {
      across = upward =
        (2 * controls.getDistance() * Math.tan((camera.fov * Math.PI) / 360)) /
        height /
        camera.zoom;
    }
    shift.addScaledVector(axis.set(1, 0, 0).applyQuaternion(camera.quaternion), -x * across);
    if (controls.screenSpacePanning) axis.set(0, 1, 0).applyQuaternion(camera.quaternion);
    else axis.crossVectors(camera.up, axis);
    shift.addScaledVector(axis, y * upward);
  }

  /**
   * @param {Vector2} point In the picture, from -1 to 1.
   * @returns {typeof ray} A scratch ray.
   */
  rayThrough({ x, y }) {
    const { camera } = this;
    camera.updateMatrixWorld();
    const { origin, direction } = ray;
    direction.set(x, y, 0.5).applyMatrix4(camera.projectionMatrixInverse);
    origin.setScalar(0);
    if ('isOrthographicCamera' in camera) {
      origin.copy(direction).setZ(0);
      direction.set(0, 0, -1);
    }
    origin.applyMatrix4(camera.matrixWorld);
    direction.transformDirection(camera.matrixWorld);
    return ray;
  }

  /**
   * @param {typeof ray} ray
   * @param {Vector3} result
   * @returns {Vector3 | null} Where the ray meets the level of the target.
   */
  hitGround({ origin, direction }, result) {
    const { up } = this.camera;
    const drop = up.dot(this.controls.target) - up.dot(origin);
    const distance = drop && drop / up.dot(direction);
    const isAhead = distance >= 0 && distance < Infinity;
    return isAhead ? result.copy(origin).addScaledVector(direction, distance) : null;
  }

  /** @returns {boolean} Whether the picture has changed. */
  apply() {
    const { camera, controls, orbit, seen } = this;
    const { target, cursor } = controls;
    const share = controls.enableDamping ? controls.dampingFactor : 1;
    // The user aimed at the picture as it was before this step.
    if (this.focus) aim.copy(this.rayThrough(this.focus).direction);

    toUpright.setFromUnitVectors(camera.up, axis.set(0, 1, 0));
    orbit.setFromVector3(offset.subVectors(camera.position, target).applyQuaternion(toUpright));
    orbit.theta = clampToArc(
      orbit.theta + this.theta * share,
      controls.minAzimuthAngle,
      controls.maxAzimuthAngle,
    );
    orbit.phi = clamp(orbit.phi + this.phi * share, controls.minPolarAngle, controls.maxPolarAngle);
    orbit.makeSafe().radius = this.#limitDistance(
      orbit.radius * (this.focus || 'isOrthographicCamera' in camera ? 1 : this.scale),
    );

    target.addScaledVector(this.shift, share).sub(cursor);
    target.clampLength(controls.minTargetRadius, controls.maxTargetRadius).add(cursor);
    camera.position.setFromSpherical(orbit).applyQuaternion(toUpright.invert()).add(target);
    camera.lookAt(target);

    const { zoom } = camera;
    if (this.focus) this.#zoomToward(this.focus);
    else this.#zoomLens();

    this.theta *= 1 - share;
    this.phi *= 1 - share;
    this.shift.multiplyScalar(1 - share);
    const dollied = this.scale !== 1 && !camera.position.equals(seen.position);
    this.scale = 1;
    this.focus = null;

    const moved =
      dollied ||
      camera.zoom !== zoom ||
      seen.position.distanceToSquared(camera.position) > STILL ||
      seen.target.distanceToSquared(target) > STILL ||
      8 * (1 - Math.abs(seen.quaternion.dot(camera.quaternion))) > STILL;
    if (moved) {
      seen.position.copy(camera.position);
      seen.quaternion.copy(camera.quaternion);
      seen.target.copy(target);
    }
    return moved;
  }

  /**
   * @param {number} distance
   * @returns {number}
   */
  #limitDistance(distance) {
    return clamp(distance, this.controls.minDistance, this.controls.maxDistance);
  }

  /** An orthographic camera zooms instead of moving. */
  #zoomLens() {
    const { camera, controls } = this;
    if (!('isOrthographicCamera' in camera)) return;
    const zoom = clamp(camera.zoom / this.scale, controls.minZoom, controls.maxZoom);
    if (zoom === camera.zoom) return;
    camera.zoom = zoom;
    camera.updateProjectionMatrix();
  }

  /** @param {Vector2} focus */
  #zoomToward(focus) {
    const { camera, controls } = this;
    let distance = this.orbit.radius;
    if ('isOrthographicCamera' in camera) {
      offset.copy(this.rayThrough(focus).origin);
      this.#zoomLens();
      camera.position.add(offset.sub(this.rayThrough(focus).origin));
    } else {
      distance = this.#limitDistance(distance * this.scale);
      camera.position.addScaledVector(aim, this.orbit.radius - distance);
    }
    camera.updateMatrixWorld();

    // The camera has left the line to the target, so the target moves back into the middle of the view.
    ray.origin.copy(camera.position);
    ray.direction.set(0, 0, -1).applyQuaternion(camera.quaternion);
    if (controls.screenSpacePanning)
      controls.target.copy(ray.origin).addScaledVector(ray.direction, distance);
    else if (Math.abs(ray.direction.dot(camera.up)) < MIN_GROUND_SINE)
      camera.lookAt(controls.target);
    else this.hitGround(ray, controls.target);
  }
}
