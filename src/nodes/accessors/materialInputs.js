// How a shader reads its material. Which maps, slots and switches are in use is watched as two bit
// masks, so that a frame checks a material in two calls; details are watched only for those present.
import { NormalBlending, ObjectSpaceNormalMap } from '../../constants.js';
import { createError } from '../../utils/errors.js';
import { input } from '../inputs/uniform.js';
import { float, vec3, vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { textureInput } from '../textures/texture.js';
import { uv } from './attributes.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { TextureNode } from '../textures/TextureNode.js' */

/**
 * A material seen as having the properties of every built-in class; those it lacks are undefined.
 *
 * @typedef {import('../../materials/MeshPhysicalMaterial.js').MeshPhysicalMaterial
 *   & import('../../materials/MeshPhongMaterial.js').MeshPhongMaterial
 *   & import('../../materials/MeshToonMaterial.js').MeshToonMaterial
 *   & import('../../materials/MeshMatcapMaterial.js').MeshMatcapMaterial
 *   & import('../../materials/MeshDepthMaterial.js').MeshDepthMaterial
 *   & import('../../materials/LineDashedMaterial.js').LineDashedMaterial
 *   & import('../../materials/PointsMaterial.js').PointsMaterial
 *   & import('../../materials/SpriteMaterial.js').SpriteMaterial} AnyMaterial
 */
/** @typedef {Exclude<Extract<keyof AnyMaterial, `${string}Map` | 'map' | 'matcap'>, `setup${string}`>} MapName */
/** @typedef {Exclude<Extract<keyof AnyMaterial, `${string}Node`>, `is${string}`>} SlotName */
/** @typedef {'backdropNode' | 'backdropAlphaNode' | 'geometryNode' | 'mrtNode' | 'contextNode' | 'maskShadowNode' | 'castShadowNode' | 'castShadowPositionNode' | 'receivedShadowNode' | 'receivedShadowPositionNode'} AbsentSlot */

/**
 * Whether the material's alpha is replaced by 1 on output.
 *
 * @param {AnyMaterial} m
 */
export const isOpaque = (m) =>
  !m.transparent && m.blending === NormalBlending && !m.alphaToCoverage;

/** @param {AnyMaterial} m */
const readFeatures = (m) =>
  (m.map ? 1 : 0) |
  (m.alphaMap ? 1 << 1 : 0) |
  (m.lightMap ? 1 << 2 : 0) |
  (m.aoMap ? 1 << 3 : 0) |
  (m.emissiveMap ? 1 << 4 : 0) |
  (m.bumpMap ? 1 << 5 : 0) |
  (m.normalMap ? (m.normalMapType === ObjectSpaceNormalMap ? 1 << 6 : 1 << 7) : 0) |
  (m.displacementMap ? 1 << 8 : 0) |
  (m.roughnessMap ? 1 << 9 : 0) |
  (m.metalnessMap ? 1 << 10 : 0) |
  (m.envMap || m.envNode ? 1 << 11 : 0) |
  (m.vertexColors ? 1 << 12 : 0) |
  (m.flatShading ? 1 << 13 : 0) |
  (m.wireframe ? 1 << 14 : 0) |
  (m.alphaTest > 0 ? 1 << 15 : 0) |
  (m.alphaHash ? 1 << 16 : 0) |
  (m.alphaToCoverage ? 1 << 17 : 0) |
  (isOpaque(m) ? 1 << 18 : 0) |
  (m.premultipliedAlpha ? 1 << 19 : 0) |
  (m.dithering ? 1 << 20 : 0) |
  (m.clippingPlanes ? 1 << 21 : 0) |
  (m.lights ? 1 << 22 : 0);

/**
 * The name of a slot that three.js has and this engine lacks, if a program has filled one.
 *
 * @param {AnyMaterial & Partial<Record<AbsentSlot, unknown>>} m
 * @returns {AbsentSlot | null}
 */
export const absentSlot = (m) =>
  (m.backdropNode ? 'backdropNode' : null) ??
  (m.backdropAlphaNode ? 'backdropAlphaNode' : null) ??
  (m.geometryNode ? 'geometryNode' : null) ??
  (m.mrtNode ? 'mrtNode' : null) ??
  (m.contextNode ? 'contextNode' : null) ??
  (m.maskShadowNode ? 'maskShadowNode' : null) ??
  (m.castShadowNode ? 'castShadowNode' : null) ??
  (m.castShadowPositionNode ? 'castShadowPositionNode' : null) ??
  (m.receivedShadowNode ? 'receivedShadowNode' : null) ??
  (m.receivedShadowPositionNode ? 'receivedShadowPositionNode' : null);

/** @param {AnyMaterial} m */
const readSlots = (m) =>
  (m.colorNode ? 1 : 0) |
  (m.opacityNode ? 1 << 1 : 0) |
  (m.alphaTestNode ? 1 << 2 : 0) |
  (m.maskNode ? 1 << 3 : 0) |
  (m.normalNode ? 1 << 4 : 0) |
  (m.emissiveNode ? 1 << 5 : 0) |
  (m.aoNode ? 1 << 6 : 0) |
  (m.positionNode ? 1 << 7 : 0) |
  (m.vertexNode ? 1 << 8 : 0) |
  (m.fragmentNode ? 1 << 9 : 0) |
  (m.outputNode ? 1 << 10 : 0) |
  (m.depthNode ? 1 << 11 : 0) |
  (m.roughnessNode ? 1 << 12 : 0) |
  (m.metalnessNode ? 1 << 13 : 0) |
  (m.lightsNode ? 1 << 14 : 0) |
  (absentSlot(m) ? 1 << 15 : 0);

/**
 * The material, with everything in the two masks above watched.
 *
 * @param {NodeBuilder} builder
 * @returns {AnyMaterial}
 */
export function materialOf(builder) {
  builder.watch('material', readFeatures);
  builder.watch('material', readSlots);
  return /** @type {AnyMaterial} */ (builder.subject('material'));
}

/** @type {Map<string, unknown>} */
const made = /* @__PURE__ */ new Map();

/**
 * Makes an input or a watch once, so that all its uses in a shader share it.
 *
 * @template T
 * @param {string} key
 * @param {() => T} make
 * @returns {T}
 */
function once(key, make) {
  if (!made.has(key)) made.set(key, make());
  return /** @type {T} */ (made.get(key));
}

/**
 * A property of the material, as a uniform.
 *
 * @template {'float' | 'vec2' | 'vec3'} [T='float']
 * @param {keyof AnyMaterial} name
 * @param {T} [type]
 * @returns {Node<NoInfer<T>>}
 */
export function parameter(name, type) {
  /** @type {Node} */
  const node = once(name, () =>
    input(
      'material',
      /** @type {'float' | 'vec2' | 'vec3'} */ (type ?? 'float'),
      (frame) => /** @type {AnyMaterial} */ (frame.material)[name],
      name,
    ),
  );
  return /** @type {Node<T>} */ (node);
}

/**
 * The node in a slot that no mask covers, or null.
 *
 * @param {NodeBuilder} builder
 * @param {SlotName} name
 * @returns {Node | null}
 */
export function rareSlot(builder, name) {
  const node = builder.watch(
    'material',
    once(name, () => (/** @type {AnyMaterial} */ material) => material[name]),
  );
  if (node && !node.isNode) {
    throw createError(
      'MATERIAL_SLOT',
      `${materialOf(builder).type}.${name} must be a node or null. Wrap a value in float(), color() or texture().`,
    );
  }
  return node ?? null;
}

/**
 * The node in a slot whose presence a mask watches, or null.
 *
 * @param {NodeBuilder} builder
 * @param {SlotName} name
 * @returns {Node | null}
 */
export function slot(builder, name) {
  return materialOf(builder)[name] ? rareSlot(builder, name) : null;
}

/**
 * @param {MapName} name
 * @returns {TextureNode}
 */
export function mapInput(name) {
  return once(name, () =>
    textureInput('material', (frame) => /** @type {AnyMaterial} */ (frame.material)[name], name),
  );
}

/** @param {Texture} texture */
function isTransformed({ matrixAutoUpdate, offset, repeat, rotation }) {
  return (
    !matrixAutoUpdate ||
    rotation !== 0 ||
    offset.x !== 0 ||
    offset.y !== 0 ||
    repeat.x !== 1 ||
    repeat.y !== 1
  );
}

/**
 * Where a map is sampled: its UV channel, through its transform.
 *
 * @param {NodeBuilder} builder
 * @param {MapName} name
 * @returns {Node<'vec2'>}
 */
export function mapCoordinates(builder, name) {
  const layout = builder.watch(
    'material',
    once(`${name} layout`, () => (/** @type {AnyMaterial} */ material) => {
      const texture = material[name];
      return texture ? texture.channel * 2 + (isTransformed(texture) ? 1 : 0) : -1;
    }),
  );
  const coordinates = uv(layout >> 1);
  if (layout % 2 === 0) return coordinates;
  const transform = once(`${name} transform`, () =>
    input(
      'material',
      'mat3',
      (frame) => {
        const texture = /** @type {Texture} */ (/** @type {AnyMaterial} */ (frame.material)[name]);
        if (texture.matrixAutoUpdate) texture.updateMatrix();
        return texture.matrix;
      },
      `${name}Transform`,
    ),
  );
  return transform.mul(vec3(coordinates, 1)).xy;
}

/**
 * @param {NodeBuilder} builder
 * @param {MapName} name A map that the material has.
 * @returns {Node<'vec4'>}
 */
export function sampleMap(builder, name) {
  return vec4(mapInput(name).sample(mapCoordinates(builder, name)));
}

/**
 * A value times some channels of a map, if the material has that map.
 *
 * @template {Node<'float'> | Node<'vec3'>} T
 * @param {NodeBuilder} builder
 * @param {T} value
 * @param {MapName} name A map whose presence is watched.
 * @param {'r' | 'g' | 'b' | 'a' | 'rgb'} channels
 * @returns {T}
 */
export function timesMap(builder, value, name, channels) {
  if (!materialOf(builder)[name]) return value;
  const product = /** @type {Node} */ (value).mul(sampleMap(builder, name)[channels]);
  return /** @type {T} */ (/** @type {Node} */ (product));
}

/** @param {AnyMaterial} material */
const readSpecularMap = (material) => Boolean(material.specularMap);

/** @param {NodeBuilder} builder */
export const hasSpecularMap = (builder) => builder.watch('material', readSpecularMap);

/**
 * How strongly highlights and reflections show on the materials that have a `specularMap`.
 *
 * @type {Node<'float'>}
 */
export const specularStrength = /* @__PURE__ */ shared((builder) =>
  hasSpecularMap(builder) ? sampleMap(builder, 'specularMap').r : float(1),
);
