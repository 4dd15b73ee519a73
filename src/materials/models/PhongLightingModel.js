import { hasSpecularMap, specularStrength } from '../../nodes/accessors/materialInputs.js';
import { normalView } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { shininess, specularColor } from '../../nodes/accessors/shading.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { dot, normalize, pow, saturate } from '../../nodes/language/math.js';
import { activeBuilder, stateOf } from '../steps/StepState.js';
import { stockOf } from '../steps/stock.js';
import { baseColor, hold, read } from '../steps/variables.js';
import { LambertLightingModel } from './LambertLightingModel.js';
import { schlick } from './microfacets.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */
/** @import { LightingModelDirectInput } from './LightingModel.js' */

/** The normalized Blinn-Phong lobe with Schlick's Fresnel term. */
export const blinnPhong = /* @__PURE__ */ engineFn(
  function blinnPhong({ normal, toViewer, toLight, tint, exponent }) {
    const halfway = normalize(toViewer.add(toLight));
    const lobe = pow(saturate(dot(normal, halfway)), exponent).mul(
      exponent.add(2).div(8 * Math.PI),
    );
    return schlick(tint, 1, dot(toViewer, halfway)).mul(lobe);
  },
  {
    normal: 'vec3',
    toViewer: 'vec3',
    toLight: 'vec3',
    tint: 'vec3',
    exponent: 'float',
    return: 'vec3',
  },
);

/**
 * The lighting of {@link MeshPhongMaterial}: a matte surface with Blinn-Phong highlights. It reads
 * the shading variables `diffuseColor`, `specularColor` and `shininess`.
 */
export class PhongLightingModel extends LambertLightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {boolean} [specular] Whether lights leave highlights. Without them, it lights as {@link MeshLambertMaterial} does. */
  constructor(specular = true) {
    super();
    /** Whether lights leave highlights. */
    this.specular = specular;
  }

  /** @param {NodeBuilder} builder */
  start(builder) {
    if (this.specular) {
      [specularColor, shininess, positionViewDirection].forEach(hold);
      if (hasSpecularMap(builder)) hold(specularStrength);
    }
    super.start(builder);
  }

  /**
   * @param {LightingModelDirectInput} input
   * @param {NodeBuilder} [builder]
   */
  direct(input, builder = activeBuilder()) {
    if (!this.specular) return super.direct(input, builder);
    const { lightDirection, lightColor, reflectedLight } = input;
    const lobe = blinnPhong(
      normalView,
      read(positionViewDirection),
      lightDirection,
      read(specularColor),
      read(shininess),
    );
    const highlight = hasSpecularMap(builder) ? lobe.mul(read(specularStrength)) : lobe;
    const matte = baseColor().div(Math.PI);
    const arriving = lightColor.mul(saturate(dot(normalView, lightDirection)));
    if (stateOf(builder).hasStockLighting) {
      // Nothing reads the two sums apart, so one does for both.
      reflectedLight.directDiffuse.addAssign(matte.add(highlight).mul(arriving));
      return;
    }
    reflectedLight.directDiffuse.addAssign(matte.mul(arriving));
    reflectedLight.directSpecular.addAssign(highlight.mul(arriving));
  }
}
