// Binds the texture of a node, and chooses the way to read it.

import { createError, warnOnce } from '../../utils/errors.js';
import { STAGE_BITS } from '../builder/bindings.js';
import {
  DEPTH,
  DIMENSIONS,
  SIGNED,
  UNSIGNED,
  dimensionIndex,
  samplesByHand,
  texelKind,
  textureKey,
} from '../builder/sampling.js';
import { operation } from '../core/Node.js';
import { fixedRule } from '../rules/values.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeResource } from '../builder/bindings.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { StorageTextureNode } from '../compute/StorageTextureNode.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */
/** @import { TextureNode, TextureSupply } from './TextureNode.js' */

/**
 * A texture as a build sees it.
 *
 * @typedef {object} TextureUse
 * @property {TextureNode} holder
 * @property {TextureSupply} supply
 * @property {Texture | null} texture
 * @property {NodeResource['dimension']} dimension
 * @property {number} kind
 * @property {NodeResource[]} resources The plain binding, and the one that compares.
 */

/** Lets a watch of the material ask a supply, which takes a frame. */
const probe = /** @type {{ material: unknown }} */ ({ material: null });

/** @param {TextureSupply} supply */
function keyReader({ scope, get }) {
  if (scope === 'render') return (/** @type {NodeFrame} */ frame) => textureKey(get(frame));
  return (/** @type {unknown} */ material) => {
    probe.material = material;
    const texture = get(/** @type {NodeFrame} */ (probe));
    probe.material = null;
    return textureKey(texture);
  };
}

/**
 * @param {TextureNode} holder
 * @returns {TextureSupply}
 */
const supplyOf = (holder) =>
  holder._supply ?? {
    scope: holder.getUpdateType() === 'object' ? 'object' : 'render',
    get: () => holder.value,
  };

/** @param {TextureSupply} supply */
const orNull =
  ({ get }) =>
  (/** @type {NodeFrame} */ frame) =>
    get(frame) ?? null;

/**
 * @param {NodeBuilder} builder
 * @param {TextureNode} node
 * @returns {TextureUse}
 */
export function useOf(builder, node) {
  const own = node.referenceNode ?? node;
  return (builder.getDataFromNode(own, 'vertex').use ??= describe(builder, own));
}

/**
 * @param {NodeBuilder} builder
 * @param {TextureNode} holder
 * @returns {TextureUse}
 */
function describe(builder, holder) {
  const isFixed = !holder._supply && holder.getUpdateType() === 'none';
  const first = isFixed ? builder._bindings.firstHolder(holder, 'texture') : holder;
  if (first !== holder) return useOf(builder, first);
  const supply = supplyOf(holder);
  const texture = supply.get(/** @type {NodeFrame} */ (builder.frame)) ?? null;
  // The textures of objects are all of one kind.
  if (supply.scope !== 'object') builder.watch(supply.scope, keyReader(supply));
  const dimension = texture ? DIMENSIONS[dimensionIndex(texture)] : (supply.dimension ?? '2d');
  return {
    holder,
    supply,
    texture,
    dimension,
    kind: texture ? texelKind(texture) : 0,
    resources: [],
  };
}

/**
 * @param {NodeBuilder} builder
 * @param {TextureUse} use
 * @param {'load' | 'sample' | 'compare'} way
 */
function bind(builder, { holder, supply, texture, dimension, kind, resources }, way) {
  const resource = (resources[Number(way === 'compare')] ??= builder._bindings.addResource({
    name: holder.name || 'map',
    node: holder,
    scope: supply.scope,
    kind: 'texture',
    get: orNull(supply),
    dimension,
    sampleType: kind === SIGNED ? 'sint' : kind === UNSIGNED ? 'uint' : 'unfilterable-float',
  }));
  resource.visibility |= STAGE_BITS[builder.shaderStage];
  if (way === 'compare')
    Object.assign(resource, { sampleType: 'depth', samplerType: 'comparison' });
  else if (way === 'sample' && !samplesByHand(builder, texture)) {
    if (builder.isUnfilterable(texture)) resource.samplerType = 'non-filtering';
    else Object.assign(resource, { sampleType: 'float', samplerType: 'filtering' });
  }
  return resource;
}

/** @param {number} kind */
export const texelType = (kind) =>
  kind === SIGNED ? 'ivec4' : kind === UNSIGNED ? 'uvec4' : 'vec4';

/**
 * @param {NodeBuilder} builder
 * @param {TextureNode} node
 * @param {unknown} level
 * @returns {Node<'uvec2'> | Node<'uvec3'>}
 */
export function readSize(builder, node, level) {
  const use = useOf(builder, node);
  const rule = fixedRule(
    use.dimension === '3d' ? 'uvec3' : 'uvec2',
    ['int'],
    ([mip], data, writer) =>
      writer.generateTextureDimension(use.texture, bind(writer, use, 'load').name, mip),
  );
  return operation('textureSize', [level], '', rule);
}

/**
 * @param {TextureNode} node
 * @param {string} what The way that it is read.
 * @param {(keyof TextureNode)[]} settings Those that have no meaning then.
 */
export function warnOfUnused(node, what, settings) {
  for (const setting of settings) {
    if (node[setting])
      warnOnce(`${what} takes no ${String(setting).slice(0, -4)}(), so it has no effect.`);
  }
}

/** The ways to choose a mip level. The first that a node has is used. */
const LEVEL_CHOICES = /** @type {const} */ (['compareNode', 'levelNode', 'gradNode', 'biasNode']);

/**
 * @param {NodeBuilder} builder
 * @param {TextureNode} node
 * @param {Node<'vec2' | 'vec3'>} coordinates
 * @returns {Node<any>} Its type follows from the texture.
 */
export function readTexture(builder, node, coordinates) {
  const use = useOf(builder, node);
  const { texture, dimension, kind } = use;
  const { sampler, levelNode, biasNode, gradNode, compareNode } = node;
  let { offsetNode } = node;
  if (dimension === 'cube' && (!sampler || offsetNode)) {
    throw createError('NODE_TYPE', 'A cube texture has neither load() nor offset().');
  }
  const choice = sampler ? LEVEL_CHOICES.find((name) => node[name]) : 'levelNode';
  if (choice) {
    const what = sampler ? `A sample with ${choice.slice(0, -4)}()` : 'A load() of a texel';
    warnOfUnused(
      node,
      what,
      LEVEL_CHOICES.filter((name) => name !== choice),
    );
  }
  if (dimension !== '2d-array') warnOfUnused(node, 'A texture without layers', ['depthNode']);
  const vector = dimension[0] === '2' ? 'vec2' : 'vec3';
  if (sampler && offsetNode && !isSmallConstant(offsetNode)) {
    const size = readSize(builder, node, levelNode ?? 0);
    coordinates = coordinates.add(
      operation('convert', [offsetNode], vector).div(operation('convert', [size], vector)),
    );
    offsetNode = null;
  }
  const layerNode = dimension === '2d-array' ? (node.depthNode ?? 0) : null;
  const extras = sampler
    ? [compareNode ?? levelNode ?? gradNode ?? biasNode ?? []].flat()
    : [levelNode ?? 0];
  const extraType = !sampler ? 'int' : gradNode?.[0] === extras[0] ? vector : 'float';
  const way = !sampler ? 'load' : compareNode ? 'compare' : 'sample';
  const type = way === 'compare' || kind === DEPTH ? 'float' : texelType(kind);

  /** @type {NonNullable<import('../builder/NodeData.js').Rule['code']>} */
  const write = ([uv, layerCode, offsetCode, ...rest], data, writer) => {
    const { name } = bind(writer, use, way);
    writer._scopes.unit.claims?.push(claimTexture(use.holder, name));
    const layer = layerNode === null ? null : layerCode;
    const offset = offsetNode && offsetCode;
    if (way === 'compare')
      return writer.generateTextureCompare(texture, name, uv, rest[0], layer, offset);
    let code;
    if (!sampler) code = writer.generateTextureLoad(texture, name, uv, rest[0], layer, offset);
    else if (levelNode)
      code = writer.generateTextureLevel(texture, name, uv, rest[0], layer, offset);
    else if (gradNode) code = writer.generateTextureGrad(texture, name, uv, rest, layer, offset);
    else if (biasNode) code = writer.generateTextureBias(texture, name, uv, rest[0], layer, offset);
    else code = writer.generateTexture(texture, name, uv, layer, offset);
    return kind === DEPTH ? `${code}.x` : code;
  };
  const wants = [sampler ? vector : `i${vector}`, 'int', `i${vector}`, extraType, extraType];
  const rule = fixedRule(type, wants, write, {
    isPinned: sampler && samplesByHand(builder, texture),
  });
  return operation('texture', [coordinates, layerNode ?? 0, offsetNode ?? 0, ...extras], '', rule);
}

/**
 * Whether a GPU takes an offset as it is.
 *
 * @param {Node} node
 */
function isSmallConstant(node) {
  const { isConstNode, value } =
    /** @type {{ isConstNode?: boolean, value: number | Iterable<number> }} */ (
      /** @type {unknown} */ (node)
    );
  return (
    Boolean(isConstNode) &&
    (typeof value === 'object' ? [...value] : [value]).every((x) => x >= -8 && x <= 7)
  );
}

/**
 * The texture or its sampler itself, as an argument of a function in shader code.
 *
 * @param {NodeBuilder} builder
 * @param {TextureNode} node
 * @param {string} type The parameter's.
 * @returns {Node} Of no type that the language can compute with.
 */
export function textureHandle(builder, node, type) {
  builder.addNode(node.referenceNode ?? node);
  /** @type {(writer: NodeBuilder) => string} */
  const spell = (writer) => {
    const stored = /** @type {Partial<StorageTextureNode>} */ (node);
    if (stored._bindStorage && type.startsWith('texture_storage'))
      return stored._bindStorage(writer, type.endsWith('read>'));
    const use = useOf(writer, node);
    const resource = bind(writer, use, /depth|comparison|Shadow/.test(type) ? 'compare' : 'sample');
    resource.samplerType ??= 'non-filtering';
    return type.startsWith('sampler') ? writer._dialect.sampler(resource) : resource.name;
  };
  return operation(
    'handle',
    [],
    '',
    fixedRule('handle', [], (args, data, writer) => spell(writer), { isName: true }),
  );
}

/**
 * @param {TextureNode} node
 * @param {string} name
 * @returns {import('../builder/NodeData.js').Claim}
 */
function claimTexture(node, name) {
  return (builder) => bind(builder, useOf(builder, node), 'load').name === name;
}
