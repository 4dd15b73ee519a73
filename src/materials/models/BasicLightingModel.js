import { AddOperation, MixOperation } from '../../constants.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { materialOf, parameter, specularStrength } from '../../nodes/accessors/materialInputs.js';
import { emissive } from '../../nodes/accessors/shading.js';
import { vec3 } from '../../nodes/language/constructors.js';
import { mix } from '../../nodes/language/math.js';
import { stockOf } from '../steps/stock.js';
import { addTo, baseColor, dim, peek, read, write } from '../steps/variables.js';
import { LightingModel } from './LightingModel.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */

/** @param {AnyMaterial} material */
const readCombine = (material) => material.combine;

/** Shows the surface's own color, with its baked light, occlusion and mirror image. */
export class BasicLightingModel extends LightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {NodeBuilder} builder */
  indirect(builder) {
    const { reflectedLight, irradianceLightMap, ambientOcclusion } = builder.context;
    addTo(reflectedLight.indirectDiffuse, irradianceLightMap?.mul(baseColor()) ?? baseColor());
    const occlusion = peek(ambientOcclusion);
    if (occlusion) dim(reflectedLight.indirectDiffuse, occlusion);
  }

  /**
   * Joins the mirror image of the material's `envMap` to the outgoing light, as its `combine` says.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  finish(builder) {
    const { environment, outgoingLight } = builder.context;
    if (!environment) return;
    let light = read(outgoingLight);
    if (materialOf(builder).emissive && conventionsOf(builder).environmentLightsMatte) {
      light = light.add(read(emissive)).toVar();
      write(emissive, vec3(0));
    }
    const combine = builder.watch('material', readCombine);
    const amount = read(specularStrength).mul(parameter('reflectivity'));
    write(
      outgoingLight,
      combine === AddOperation
        ? light.add(environment.mul(amount))
        : mix(light, combine === MixOperation ? environment : light.mul(environment), amount),
    );
  }
}
