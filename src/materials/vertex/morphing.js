// A geometry's morph targets lie in one float texture, read row by row as a list:
//
//   [ target 0: vertex 0 (position, normal, color), vertex 1 (…), … ][ target 1: … ] …
//
// Only the kinds that the geometry morphs take a texel.
import { FloatType, RGBAFormat } from '../../constants.js';
import { colorLocal, geometryOf } from '../../nodes/accessors/attributes.js';
import { normalLocal } from '../../nodes/accessors/geometryNormal.js';
import { positionLocal } from '../../nodes/accessors/position.js';
import { instanceIndex } from '../../nodes/inputs/builtins.js';
import { input } from '../../nodes/inputs/uniform.js';
import { int, ivec2 } from '../../nodes/language/constructors.js';
import { If } from '../../nodes/language/flow.js';
import { repeat } from '../../nodes/language/statements.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { DataTexture } from '../../textures/DataTexture.js';
import { createError } from '../../utils/errors.js';

/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { InstancedMesh } from '../../objects/InstancedMesh.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Mesh } from '../../objects/Mesh.js' */

const WIDTH = 4096;
const MAX_ROWS = 8192;
export const MORPHED = /** @type {const} */ (['position', 'normal', 'color']);

/** @typedef {BufferGeometry['attributes'][string]} Attribute */

/** @param {BufferGeometry} geometry */
export function targetCount({ morphAttributes: { position, normal, color } }) {
  return Math.max(position?.length ?? 0, normal?.length ?? 0, color?.length ?? 0);
}

/** @param {BufferGeometry} geometry */
export function vertexCount({ morphAttributes: { position, normal, color } }) {
  return (position?.[0] ?? normal?.[0] ?? color?.[0])?.count ?? 0;
}

/**
 * Records each target and its version in `sources`, and tells whether any of them differed.
 *
 * @param {BufferGeometry} geometry
 * @param {unknown[]} sources
 */
function noteSources(geometry, sources) {
  let changed = false;
  let at = 0;
  for (let kind = 0; kind < MORPHED.length; kind++) {
    const targets = geometry.morphAttributes[MORPHED[kind]];
    for (let i = 0; targets && i < targets.length; i++, at += 2) {
      const target = targets[i];
      const { version } = 'data' in target ? target.data : target;
      changed ||= sources[at] !== target || sources[at + 1] !== version;
      sources[at] = target;
      sources[at + 1] = version;
    }
  }
  if (sources.length === at) return changed;
  sources.length = at;
  return true;
}

/**
 * Writes a texel for each vertex of one target.
 *
 * @param {BufferGeometry} geometry
 * @param {(typeof MORPHED)[number]} kind
 * @param {number} target
 * @param {Float32Array} data
 * @param {number} first The texel of the first vertex.
 * @param {number} stride Texels from one vertex to the next.
 */
export function writeTarget(geometry, kind, target, data, first, stride) {
  const { attributes, morphAttributes, morphTargetsRelative } = geometry;
  const source =
    morphAttributes[kind]?.[target] ?? (morphTargetsRelative ? null : attributes[kind]);
  const count = Math.min(vertexCount(geometry), source?.count ?? 0);
  for (let vertex = 0; source && vertex < count; vertex++) {
    const at = (first + vertex * stride) * 4;
    data[at + 3] = morphTargetsRelative ? 0 : 1;
    for (let i = 0; i < Math.min(source.itemSize, 4); i++)
      data[at + i] = source.getComponent(vertex, i);
  }
}

/** @param {BufferGeometry} geometry */
function pack(geometry) {
  const { morphAttributes } = geometry;
  const kinds = MORPHED.filter((kind) => morphAttributes[kind]?.length);
  const [targets, vertices] = [targetCount(geometry), vertexCount(geometry)];
  const texels = Math.max(1, targets * vertices * kinds.length);
  if (texels > WIDTH * MAX_ROWS) {
    throw createError(
      'MORPH_LIMIT',
      `Geometry "${geometry.name}": its morph targets hold ${texels} vectors, and the limit is ${WIDTH * MAX_ROWS}.`,
    );
  }
  const [width, height] = [Math.min(texels, WIDTH), Math.ceil(texels / WIDTH)];
  const data = new Float32Array(width * height * 4);
  kinds.forEach((kind, place) => {
    for (let target = 0; target < targets; target++) {
      writeTarget(
        geometry,
        kind,
        target,
        data,
        target * vertices * kinds.length + place,
        kinds.length,
      );
    }
  });
  const texture = new DataTexture(data, width, height, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return texture;
}

/**
 * Keeps what `pack` makes of a geometry until a target changes, or the geometry is disposed.
 *
 * @template {Texture} T
 * @param {(geometry: BufferGeometry) => T} pack
 * @returns {(geometry: BufferGeometry) => T}
 */
export function keepMorphs(pack) {
  /** @type {WeakMap<BufferGeometry, { texture: T, sources: unknown[], free: () => void }>} */
  const packed = new WeakMap();
  /** @param {BufferGeometry} geometry */
  const remember = (geometry) => {
    const texture = pack(geometry);
    const free = () => {
      texture.dispose();
      packed.delete(geometry);
      geometry.removeEventListener('dispose', free);
    };
    /** @type {unknown[]} */
    const sources = [];
    noteSources(geometry, sources);
    packed.set(geometry, { texture, sources, free });
    geometry.addEventListener('dispose', free);
    return texture;
  };
  return (geometry) => {
    const known = packed.get(geometry);
    if (known && !noteSources(geometry, known.sources)) return known.texture;
    known?.free();
    return remember(geometry);
  };
}

const morphTextureOf = /* @__PURE__ */ keepMorphs(pack);

/** @param {NodeFrame} frame */
const geometryIn = (frame) => /** @type {BufferGeometry} */ (frame.geometry);

const targetTexels = /* @__PURE__ */ textureInput(
  'object',
  (frame) => morphTextureOf(geometryIn(frame)),
  'morphTargets',
);
const verticesPerTarget = /* @__PURE__ */ input(
  'object',
  'int',
  (frame) => vertexCount(geometryIn(frame)),
  'morphVertexCount',
);
const instanceWeights = /* @__PURE__ */ textureInput(
  'object',
  (frame) => /** @type {InstancedMesh} */ (frame.object).morphTexture,
  'morphWeights',
);

/** @param {BufferGeometry} geometry */
const readTargets = (geometry) =>
  targetCount(geometry) * 2 + (geometry.morphTargetsRelative ? 1 : 0);

/** @param {InstancedMesh} object */
const readInstanceWeights = (object) => Boolean(object.morphTexture);

/**
 * @param {NodeBuilder} builder
 * @param {number} count
 * @returns {(target: Node<'int'>) => Node<'float'>} Gives a target's weight.
 */
function morphWeights(builder, count) {
  if (builder.watch('object', readInstanceWeights)) {
    // The first texel of an instance's row is the weight of the unmorphed shape.
    return (target) => instanceWeights.load(ivec2(target.add(1), int(instanceIndex))).r;
  }
  const weights = new Float32Array(Math.ceil(count / 4) * 4);
  const groups = input(
    'object',
    'vec4',
    (frame) => {
      const influences = /** @type {Mesh} */ (frame.object).morphTargetInfluences;
      for (let i = 0; i < count; i++) weights[i] = influences?.[i] ?? 0;
      return weights;
    },
    'morphWeights',
    weights.length / 4,
  );
  return (target) => groups.element(target.div(4)).element(target.mod(4));
}

/**
 * Blends the geometry's morph targets into the local position, normal and color.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'uint'>} vertex The number of the vertex.
 * @param {boolean} withNormals
 */
export function morph(builder, vertex, withNormals) {
  const { morphAttributes, morphTargetsRelative } = geometryOf(builder);
  const kinds = MORPHED.filter((kind) => morphAttributes[kind]?.length);
  if (kinds.length === 0) return;
  const count = builder.watch('geometry', readTargets) >> 1;
  const weightOf = morphWeights(builder, count);
  const values = {
    position: positionLocal,
    normal: withNormals ? normalLocal : null,
    color: colorLocal,
  };
  const starts = kinds.map((kind) => (morphTargetsRelative ? null : values[kind]?.toVar()));

  repeat(count, (i) => {
    const weight = weightOf(i).toVar();
    If(weight.notEqual(0), () => {
      const first = i.mul(verticesPerTarget).add(int(vertex)).mul(kinds.length);
      kinds.forEach((kind, place) => {
        const at = first.add(place);
        const texel = targetTexels.load(ivec2(at.mod(WIDTH), at.div(WIDTH)));
        const target = kind === 'color' ? texel : texel.xyz;
        const start = starts[place];
        values[kind]?.addAssign((start ? target.sub(start) : target).mul(weight));
      });
    });
  });
}
