import { Color } from '../math/Color.js';
import { ReflectiveMaterial } from './base/ReflectiveMaterial.js';

/** @import { AnyNode, MeshPhongMaterialParameters } from './parameters.js' */

/** A shiny surface with Blinn-Phong highlights. */
export class MeshPhongMaterial extends ReflectiveMaterial {
  /** @readonly */
  isMeshPhongMaterial = true;

  /** The color of highlights. */
  specular = new Color(0x111111);

  /** Higher values make highlights smaller and sharper. */
  shininess = 30;

  /**
   * Replaces `specular`.
   *
   * @type {AnyNode | null}
   */
  specularNode = null;

  /**
   * Replaces `shininess`.
   *
   * @type {AnyNode | null}
   */
  shininessNode = null;

  /** @param {MeshPhongMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshPhongMaterial';
    this.setValues(parameters);
  }
}
