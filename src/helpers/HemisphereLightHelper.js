import { OctahedronGeometry } from '../geometries/OctahedronGeometry.js';
import { MeshBasicMaterial } from '../materials/MeshBasicMaterial.js';
import { Vector3 } from '../math/Vector3.js';
import { Mesh } from '../objects/Mesh.js';
import { LightHelper } from './LightHelper.js';
import { disposeParts, paint, remake } from './parts.js';

/** @import { HemisphereLight } from '../lights/HemisphereLight.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const below = /* @__PURE__ */ new Vector3();

/**
 * Shows a hemisphere light as an octahedron in its two colors.
 *
 * @extends {LightHelper<HemisphereLight>}
 */
export class HemisphereLightHelper extends LightHelper {
  #body;

  /**
   * @param {HemisphereLight} light
   * @param {number} [size]
   * @param {ColorRepresentation} [color]
   */
  constructor(light, size, color) {
    super(light, color);
    this.type = 'HemisphereLightHelper';
    /** The octahedron's material. */
    this.material = new MeshBasicMaterial({ toneMapped: false, fog: false, wireframe: true });
    this.#body = new Mesh(new OctahedronGeometry(size).rotateY(Math.PI / 2), this.material);
    this.add(this.#body).update();
  }

  update() {
    super.update();
    const { light, material, color } = this;
    material.vertexColors = color === undefined;
    material.color.set(color ?? 0xffffff);
    // The first four of the eight faces look toward the sky.
    paint(this.#body.geometry, (i) => (i < 12 ? light.color : light.groundColor));
    this.#body.lookAt(light.getWorldPosition(below).negate());
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.light, this.#body.geometry.parameters.radius, this.color);
  }

  /** Frees its geometries and materials. */
  dispose() {
    super.dispose();
    disposeParts(this.#body);
  }
}
