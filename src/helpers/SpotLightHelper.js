import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Vector3 } from '../math/Vector3.js';
import { LineSegments } from '../objects/LineSegments.js';
import { LightHelper } from './LightHelper.js';
import { disposeParts, outline, remake } from './parts.js';

/** @import { SpotLight } from '../lights/SpotLight.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const RIM_PIECES = 32;

/** How far the cone of a light without a `distance` is drawn. */
const ENDLESS = 1000;

const aim = /* @__PURE__ */ new Vector3();

/**
 * Shows the cone of a spot light.
 *
 * @extends {LightHelper<SpotLight>}
 */
export class SpotLightHelper extends LightHelper {
  #inParent = new Matrix4();

  /**
   * @param {SpotLight} light
   * @param {ColorRepresentation} [color]
   */
  constructor(light, color) {
    super(light, color);
    this.type = 'SpotLightHelper';
    const rays = [
      [0, 0],
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ].map(([x, y]) => [0, 0, 0, x, y, 1]);
    const rim = Array.from({ length: 2 * RIM_PIECES }, (_, end) => {
      const angle = (2 * Math.PI * ((end + 1) >> 1)) / RIM_PIECES;
      return [Math.cos(angle), Math.sin(angle), 1];
    });
    /** The lines of the cone. */
    this.cone = new LineSegments(
      outline([...rays, ...rim].flat()),
      new LineBasicMaterial({ toneMapped: false, fog: false }),
    );
    this.add(this.cone).update();
  }

  update() {
    super.update();
    const { light, cone, parent } = this;
    parent?.updateWorldMatrix(true, false);
    this.matrix = parent
      ? this.#inParent.copy(parent.matrixWorld).invert().multiply(light.matrixWorld)
      : light.matrixWorld;
    const reach = light.distance || ENDLESS;
    cone.scale.setScalar(reach * Math.tan(light.angle)).setZ(reach);
    cone.material.color.set(this.color ?? light.color);
    cone.lookAt(light.target.getWorldPosition(aim));
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.light, this.color);
  }

  /** Frees its geometries and materials. */
  dispose() {
    super.dispose();
    disposeParts(this.cone);
  }
}
