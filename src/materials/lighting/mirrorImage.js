// The environment of the basic, Lambert and Phong materials: one sharp ray for each pixel.
import { CubeRefractionMapping, EquirectangularRefractionMapping } from '../../constants.js';
import { viewToWorld } from '../../nodes/accessors/camera.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { materialOf, parameter } from '../../nodes/accessors/materialInputs.js';
import { normalView, normalWorld } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { reflect, refract } from '../../nodes/language/math.js';
import { BasicLightNode } from './BasicLightNode.js';
import { environmentLight, sampleEnvironment } from './environment.js';
import { IrradianceNode } from './IrradianceNode.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */

/** @param {AnyMaterial} material */
const readRefracts = ({ envMap }) =>
  envMap?.mapping === CubeRefractionMapping || envMap?.mapping === EquirectangularRefractionMapping;

/** @param {AnyMaterial} material */
const readPrefiltered = (material) => material.envMap?.isPMREMTexture;

/**
 * What the material's own environment shows in this pixel, or null if it has none.
 *
 * @param {NodeBuilder} builder
 */
export function mirrorImage(builder) {
  const { envMap, envNode } = materialOf(builder);
  if (!envMap && !envNode) return null;
  const incoming = positionViewDirection.negate();
  const ray = builder.watch('material', readRefracts)
    ? refract(incoming, normalView, parameter('refractionRatio'))
    : reflect(incoming, normalView);
  const seen = sampleEnvironment(builder, viewToWorld(ray));
  return seen && new BasicLightNode('environment', seen);
}

/**
 * The environment of a Lambert or Phong material. As in three.js, only `WebGLRenderer` lights those
 * with a prefiltered one.
 *
 * @param {NodeBuilder} builder
 */
export function matteEnvironment(builder) {
  const { envMap, envNode } = materialOf(builder);
  const isLitAround =
    conventionsOf(builder).environmentLightsMatte &&
    (envMap ? builder.watch('material', readPrefiltered) : !envNode);
  if (!isLitAround) return mirrorImage(builder);
  const environment = environmentLight(builder);
  return environment && new IrradianceNode(environment.irradiance(normalWorld));
}
