import { WebGPUCoordinateSystem } from '../constants.js';
import { Vector3 } from '../math/Vector3.js';
import { HelperLines } from './HelperLines.js';
import { follow, outline, paint, remake } from './parts.js';

/** @import { Camera } from '../cameras/Camera.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

/** The lines as pairs of named points, one list for each color. */
const STROKES = [
  'n1 n2 n2 n4 n4 n3 n3 n1 f1 f2 f2 f4 f4 f3 f3 f1 n1 f1 n2 f2 n3 f3 n4 f4',
  'p n1 p n2 p n3 p n4',
  'u1 u2 u2 u3 u3 u1',
  'c t',
  'p c cn1 cn2 cn3 cn4 cf1 cf2 cf3 cf4',
];

/**
 * Each point's place in the picture, and whether it lies on the far plane. `p`, the eye, never moves.
 *
 * @type {Record<string, [x: number, y: number, isFar?: boolean]>}
 */
const PLACES = {
  n1: [-1, -1],
  n2: [1, -1],
  n3: [-1, 1],
  n4: [1, 1],
  f1: [-1, -1, true],
  f2: [1, -1, true],
  f3: [-1, 1, true],
  f4: [1, 1, true],
  u1: [0.7, 1.1],
  u2: [-0.7, 1.1],
  u3: [0, 2],
  c: [0, 0],
  t: [0, 0, true],
  cn1: [-1, 0],
  cn2: [1, 0],
  cn3: [0, -1],
  cn4: [0, 1],
  cf1: [-1, 0, true],
  cf2: [1, 0, true],
  cf3: [0, -1, true],
  cf4: [0, 1, true],
};

const point = /* @__PURE__ */ new Vector3();

/** Outlines what a camera sees. Add it to the scene itself. */
export class CameraHelper extends HelperLines {
  /** @param {Camera & { updateProjectionMatrix?: () => void }} camera */
  constructor(camera) {
    const names = STROKES.join(' ').split(' ');
    super(outline(names.length * 3));
    this.type = 'CameraHelper';
    /**
     * The vertices at each named point of the outline.
     *
     * @type {Record<string, number[]>}
     */
    this.pointMap = {};
    names.forEach((name, vertex) => (this.pointMap[name] ??= []).push(vertex));
    /**
     * What is shown.
     *
     * @type {Camera}
     */
    this.camera = camera;
    camera.updateProjectionMatrix?.();
    follow(this, camera);
    this.update();
    this.setColors(0xffaa00, 0xff0000, 0x00aaff, 0xffffff, 0x333333);
  }

  /**
   * Colors its parts.
   *
   * @param {ColorRepresentation} frustum
   * @param {ColorRepresentation} cone From the eye to the near plane.
   * @param {ColorRepresentation} up
   * @param {ColorRepresentation} target The line of sight.
   * @param {ColorRepresentation} cross
   * @returns {this}
   */
  setColors(frustum, cone, up, target, cross) {
    const colors = [frustum, cone, up, target, cross].flatMap((color, part) =>
      STROKES[part].split(' ').map(() => color),
    );
    paint(this.geometry, (i) => colors[i]);
    return this;
  }

  /** Updates it to match the camera's projection. */
  update() {
    const { camera, geometry } = this;
    const { position } = geometry.attributes;
    const lowest =
      camera.coordinateSystem === WebGPUCoordinateSystem || camera.reversedDepth ? 0 : -1;
    for (const name in PLACES) {
      const [x, y, isFar = false] = PLACES[name];
      point
        .set(x, y, isFar === camera.reversedDepth ? lowest : 1)
        .applyMatrix4(camera.projectionMatrixInverse);
      for (const vertex of this.pointMap[name]) position.setXYZ(vertex, point.x, point.y, point.z);
    }
    position.needsUpdate = true;
    if (geometry.boundingSphere) geometry.computeBoundingSphere();
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.camera);
  }
}
