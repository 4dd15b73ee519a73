import { Quaternion, Vector3 } from 'trefoil3d';
import { fields } from '../../format.js';
import { originalName } from '../../names.js';
import { addNode, pivotOf } from '../nodes.js';
import { poseOf } from '../../poses.js';
import { localMatrixOf, nodeWithPose, worldMatrixOf } from '../transforms.js';

/** @import { SpotLight } from 'trefoil3d' */
/** @import { GLTFLightDef, GLTFNodeDef } from '../../../../types/gltf.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

const name = 'KHR_lights_punctual';

/** @param {number} angle */
export const outerCone = (angle) => Math.min(Math.max(angle, 1e-6), Math.PI / 2);

/**
 * glTF's inner cone must be narrower than its outer one, even for a hard edge.
 *
 * @param {number} angle
 * @param {number} penumbra
 */
export const innerCone = (angle, penumbra) =>
  outerCone(angle) * (1 - Math.min(Math.max(penumbra, 1e-6), 1));

/**
 * @param {GLTFWriter} writer
 * @param {SpotLight} light Or a light with fewer properties.
 * @param {string} type
 */
function defineLight(writer, light, type) {
  const { color, intensity, distance, decay = 2, angle, penumbra } = light;
  const peak = Math.max(1, color.r, color.g, color.b);
  /** @type {GLTFLightDef} */
  const def = {
    type,
    color: [color.r, color.g, color.b].map((channel) => Math.max(channel / peak, 0)),
    intensity: Math.max(intensity * peak, 0),
  };
  if (light.name) def.name = originalName(light);
  if (distance > 0 && distance < Infinity) def.range = distance;
  if (type === 'spot')
    def.spot = { innerConeAngle: innerCone(angle, penumbra), outerConeAngle: outerCone(angle) };
  if (intensity < 0) writer.warn(light, 'has its negative intensity set to 0.', 'GLTF_VALUE');
  if (decay !== 2) writer.warn(light, `loses its decay of ${decay}: in glTF it is always 2.`);
  if (light.map) writer.warn(light, 'loses its map.');
  return def;
}

/**
 * The engine's lights shine at a target, and glTF's along -Z. Gives the node that carries the
 * light: its own, turned if need be, or a new child where that would turn other things too.
 *
 * @param {GLTFWriter} writer
 * @param {SpotLight} light
 * @param {GLTFNodeDef} def
 */
function aim(writer, light, def) {
  const toTarget = worldMatrixOf(light).invert().multiply(worldMatrixOf(light.target));
  const direction = new Vector3().setFromMatrixPosition(toTarget).normalize();
  const isTargetInside = light.target.parent === light;
  if (
    writer.isAnimated(light.target) ||
    (!isTargetInside && writer.isAnimated(light, 'position'))
  ) {
    writer.warn(light, 'will not follow its target: in glTF its direction is its rotation.');
  }
  if (!(direction.z > -1 + 1e-12 && direction.lengthSq() > 0)) return def;
  const turn = new Quaternion().setFromUnitVectors(new Vector3(0, 0, -1), direction);
  const pose = poseOf(localMatrixOf(light));
  const isEven =
    Math.abs(pose.scale.x - pose.scale.y) + Math.abs(pose.scale.x - pose.scale.z) < 1e-9;
  const turns = ['quaternion', 'rotation'].some((property) => writer.isAnimated(light, property));
  if (def.children || turns || pivotOf(light) || !isEven) {
    /** @type {GLTFNodeDef} */
    const child = nodeWithPose(writer, light, {
      position: new Vector3(),
      quaternion: turn,
      scale: new Vector3(1, 1, 1),
    });
    addNode(writer, child, def);
    return child;
  }
  pose.quaternion.multiply(turn);
  for (const key of ['matrix', 'translation', 'rotation', 'scale']) delete fields(def)[key];
  return Object.assign(def, nodeWithPose(writer, light, pose));
}

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export function lights(writer) {
  /** @type {GLTFLightDef[]} */
  const defs = [];
  return {
    name,
    writeNode(object, def) {
      const { isLight, isDirectionalLight, isPointLight, isSpotLight } = fields(object);
      if (!isLight) return;
      const type = isDirectionalLight
        ? 'directional'
        : isPointLight
          ? 'point'
          : isSpotLight
            ? 'spot'
            : '';
      if (!type)
        return writer.warn(
          object,
          'becomes an empty node: glTF has directional, point and spot lights.',
        );
      const light = /** @type {SpotLight} */ (object);
      if (defs.length === 0) writer.addExtension(writer.json, name, { lights: defs });
      const index = defs.push(defineLight(writer, light, type)) - 1;
      writer.addExtension(isPointLight ? def : aim(writer, light, def), name, { light: index });
    },
  };
}
