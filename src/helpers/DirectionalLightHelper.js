import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { Vector3 } from '../math/Vector3.js';
import { Line } from '../objects/Line.js';
import { LightHelper } from './LightHelper.js';
import { disposeParts, outline, remake } from './parts.js';

/** @import { DirectionalLight } from '../lights/DirectionalLight.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const aim = /* @__PURE__ */ new Vector3();
const source = /* @__PURE__ */ new Vector3();

/**
 * Shows a directional light as a square, with a line to its target.
 *
 * @extends {LightHelper<DirectionalLight>}
 */
export class DirectionalLightHelper extends LightHelper {
  #size;

  /**
   * @param {DirectionalLight} light
   * @param {number} [size] Half the square's side.
   * @param {ColorRepresentation} [color]
   */
  constructor(light, size = 1, color) {
    super(light, color);
    this.type = 'DirectionalLightHelper';
    this.#size = size;
    const material = new LineBasicMaterial({ toneMapped: false, fog: false });
    const square = [-1, 1, 0, 1, 1, 0, 1, -1, 0, -1, -1, 0, -1, 1, 0].map((unit) => unit * size);
    /** The square drawn at the light. */
    this.lightPlane = new Line(outline(square), material);
    /** The line to the target. */
    this.targetLine = new Line(outline([0, 0, 0, 0, 0, 1]), material);
    this.add(this.lightPlane, this.targetLine).update();
  }

  update() {
    super.update();
    const { light, targetLine } = this;
    targetLine.scale.setZ(
      light.target.getWorldPosition(aim).distanceTo(light.getWorldPosition(source)),
    );
    for (const line of [this.lightPlane, targetLine]) {
      line.material.color.set(this.color ?? light.color);
      line.lookAt(aim);
    }
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.light, this.#size, this.color);
  }

  /** Frees its geometries and materials. */
  dispose() {
    super.dispose();
    disposeParts(this.lightPlane, this.targetLine);
  }
}
