import {
  AddOperation,
  CubeRefractionMapping,
  EquirectangularRefractionMapping,
  MixOperation,
} from '../../constants.js';
import { viewToWorld } from '../../nodes/accessors/camera.js';
import { materialOf, parameter, specularStrength } from '../../nodes/accessors/materialInputs.js';
import { normalView } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { mix, reflect, refract } from '../../nodes/language/math.js';
import { sampleEnvironment } from '../lighting/environment.js';
import { ambientOcclusion, bakedIrradiance } from './indirect.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** @param {AnyMaterial} material */
const readReflection = ({ combine, envMap }) =>
  combine * 2 +
  (envMap?.mapping === CubeRefractionMapping || envMap?.mapping === EquirectangularRefractionMapping
    ? 1
    : 0);

/**
 * Joins a mirror image of `envMap` to a color, as the material's `combine` says.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
export function withReflection(builder, color) {
  const { envMap, envNode, combine } = materialOf(builder);
  if (!envMap && !envNode) return color;
  const incoming = positionViewDirection.negate();
  const refracts = builder.watch('material', readReflection) & 1;
  const ray = refracts
    ? refract(incoming, normalView, parameter('refractionRatio'))
    : reflect(incoming, normalView);
  const seen = sampleEnvironment(builder, viewToWorld(ray));
  if (!seen) return color;
  const amount = specularStrength.mul(parameter('reflectivity'));
  if (combine === AddOperation) return color.add(seen.rgb.mul(amount));
  return mix(color, combine === MixOperation ? seen.rgb : color.mul(seen.rgb), amount);
}

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
export function shadeBasic(builder, color) {
  color = bakedIrradiance(builder)?.mul(color).div(Math.PI) ?? color;
  return withReflection(builder, ambientOcclusion(builder)?.mul(color) ?? color);
}
