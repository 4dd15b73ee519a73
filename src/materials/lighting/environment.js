import { Matrix4 } from '../../math/Matrix4.js';
import { viewToWorld } from '../../nodes/accessors/camera.js';
import { mapInput } from '../../nodes/accessors/materialInputs.js';
import { lookAlong, pmremTexture } from '../../nodes/display/PMREMNode.js';
import { prefilteredOf, samplePrefiltered } from '../../nodes/display/prefiltered.js';
import { layoutOf, lookInto } from '../../nodes/display/surroundings.js';
import { input } from '../../nodes/inputs/uniform.js';
import { mat3, vec3 } from '../../nodes/language/constructors.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { mix, pow, reflect } from '../../nodes/language/math.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { exposeVariables } from '../steps/variables.js';

/** @import { Operand } from '../../../types/nodes.js' */
/** @import { Material } from '../Material.js' */
/** @import { Euler } from '../../math/Euler.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Scene } from '../../scenes/Scene.js' */
/** @import { Texture } from '../../textures/Texture.js' */

/**
 * @typedef {object} Reflecting
 * @property {Texture | null} [envMap]
 * @property {Node | null} [envNode]
 * @property {Euler} [envMapRotation]
 * @property {number} [envMapIntensity]
 */

/**
 * Image-based light. Directions are in world space, and a white one gives an irradiance of π.
 *
 * @typedef {object} Environment
 * @property {(direction: Node<'vec3'>, roughness: Operand<'float'>) => Node<'vec3'>} radiance
 * @property {(normal: Node<'vec3'>) => Node<'vec3'>} irradiance
 */

const rotation = /* @__PURE__ */ new Matrix4();

/** @param {NodeFrame} frame */
const materialOf = (frame) => /** @type {Reflecting} */ (frame.material);
/** @param {NodeFrame} frame */
export const sceneOf = (frame) => /** @type {Partial<Scene>} */ (frame.scene);

/** @param {Material & Reflecting} material */
const readOwn = (material) => material.envNode ?? layoutOf(material.envMap);
/** @param {NodeFrame} frame */
const readScene = (frame) => sceneOf(frame).environmentNode ?? (sceneOf(frame).environment ? 1 : 0);

/**
 * Gives a function that takes world-space directions into the space of a rotated environment.
 *
 * @param {'render' | 'material'} scope
 * @param {(frame: NodeFrame) => Euler | undefined} get
 * @returns {(direction: Node<'vec3'>) => Node<'vec3'>}
 */
export function unrotate(scope, get) {
  const matrix = input(scope, 'mat4', (frame) => {
    const angles = get(frame);
    return angles ? rotation.makeRotationFromEuler(angles) : rotation.identity();
  });
  return (direction) => direction.mul(mat3(matrix));
}

/** @param {boolean} isOwn Whether the material's settings count, or the scene's. */
function placement(isOwn) {
  const scope = isOwn ? 'material' : 'render';
  return {
    turn: unrotate(scope, (frame) =>
      isOwn ? materialOf(frame).envMapRotation : sceneOf(frame).environmentRotation,
    ),
    intensity: input(
      scope,
      'float',
      (frame) =>
        (isOwn ? materialOf(frame).envMapIntensity : sceneOf(frame).environmentIntensity) ?? 1,
    ),
  };
}

/**
 * A bare texture node stands for its texture, seen from all sides.
 *
 * @param {Node} node
 * @returns {Node}
 */
export function asSurroundings(node) {
  const { value, isTextureNode } = /** @type {{ value?: Texture, isTextureNode?: boolean }} */ (
    node
  );
  return isTextureNode && value ? pmremTexture(value) : node;
}

/**
 * Whether the material or the scene has an environment.
 *
 * @param {NodeBuilder} builder
 */
export const hasEnvironment = (builder) =>
  Boolean(builder.watch('material', readOwn) || builder.watch('render', readScene));

/**
 * The light from a node, or else from the material's environment, or else from the scene's.
 *
 * @param {NodeBuilder} builder
 * @param {Node | null} [given]
 * @returns {Environment | null}
 */
export function environmentLight(builder, given = null) {
  const own = builder.watch('material', readOwn);
  const source =
    (given !== mapInput('envMap') && given) || own || builder.watch('render', readScene);
  if (!source) return null;
  const { turn, intensity } = placement(typeof own === 'number' && own > 0);

  /** @type {Environment['radiance']} */
  let look;
  if (typeof source === 'number') {
    const map = own
      ? textureInput(
          'material',
          (frame) => prefilteredOf(materialOf(frame).envMap),
          'envMap',
          'cube',
        )
      : textureInput(
          'render',
          (frame) => prefilteredOf(sceneOf(frame).environment),
          'envMap',
          'cube',
        );
    look = (direction, roughness) => samplePrefiltered(builder, map, direction, roughness);
  } else {
    exposeVariables();
    const node = asSurroundings(source);
    look = (direction, roughness) => vec3(lookAlong(node, direction, roughness));
  }
  return {
    radiance: (direction, roughness) => look(turn(direction), roughness).mul(intensity),
    // At roughness 1 the GGX lobe around the normal is exactly the cosine.
    irradiance: (normal) => look(turn(normal), 1).mul(intensity.mul(Math.PI)),
  };
}

/**
 * The sharp color of the material's own environment in a world-space direction.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'vec3'>} direction
 * @returns {Node<'vec3'> | null}
 */
export function sampleEnvironment(builder, direction) {
  const source = builder.watch('material', readOwn);
  if (!source) return null;
  if (typeof source !== 'number') return environmentLight(builder)?.radiance(direction, 0) ?? null;
  const { turn } = placement(true);
  const map = textureInput('material', (frame) => materialOf(frame).envMap ?? null, 'mirrored');
  return lookInto(builder, map, source, turn(direction)).rgb;
}

/** Rough mirrors reflect a little toward their normal. */
export const mirrorDirection = /* @__PURE__ */ engineFn(
  function mirrorDirection({ toViewer, normal, roughness }) {
    return mix(reflect(toViewer.negate(), normal), normal, pow(roughness, 4));
  },
  { toViewer: 'vec3', normal: 'vec3', roughness: 'float', return: 'vec3' },
);

/**
 * The environment as a rough mirror shows it.
 *
 * @param {Environment} environment
 * @param {Node<'vec3'>} toViewer In view space.
 * @param {Node<'vec3'>} normal In view space.
 * @param {Node<'float'>} roughness
 * @returns {Node<'vec3'>}
 */
export function mirrored(environment, toViewer, normal, roughness) {
  return environment.radiance(viewToWorld(mirrorDirection(toViewer, normal, roughness)), roughness);
}
