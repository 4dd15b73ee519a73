import { SphereGeometry } from '../geometries/SphereGeometry.js';
import { MeshBasicMaterial } from '../materials/MeshBasicMaterial.js';
import { Mesh } from '../objects/Mesh.js';
import { disposeParts, follow, remake } from './parts.js';

/** @import { PointLight } from '../lights/PointLight.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

/**
 * Shows a point light as a small wireframe shape. Add it to the scene itself.
 *
 * @extends {Mesh<SphereGeometry, MeshBasicMaterial>}
 */
export class PointLightHelper extends Mesh {
  /**
   * @param {PointLight} light
   * @param {number} [sphereSize]
   * @param {ColorRepresentation} [color]
   */
  constructor(light, sphereSize, color) {
    super(
      new SphereGeometry(sphereSize, 4, 2),
      new MeshBasicMaterial({ toneMapped: false, fog: false, wireframe: true }),
    );
    this.type = 'PointLightHelper';
    /** What is shown. */
    this.light = light;
    /** Replaces the light's color, from the next update on. */
    this.color = color;
    follow(this, light);
    this.update();
  }

  /** Updates it to match the light. */
  update() {
    this.material.color.set(this.color ?? this.light.color);
    this.light.updateWorldMatrix(true, false);
    this.matrixWorldNeedsUpdate = true;
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.light, this.geometry.parameters.radius, this.color);
  }

  /** Frees its geometries and materials. */
  dispose() {
    super.dispose();
    disposeParts(this);
  }
}
