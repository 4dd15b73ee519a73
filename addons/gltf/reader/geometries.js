import { Box3, BufferAttribute, BufferGeometry, Sphere, Vector3 } from 'trefoil3d';
import { attributeName, floatsOf, TRIANGLE_STRIP, TRIANGLES, unitOf } from '../format.js';
import { after, all, memo } from '../maybe.js';
import { list } from './checks.js';
import { assignUserData } from './userData.js';

/** @import { GLTFPrimitiveDef } from '../../../types/gltf.js' */
/** @import { Attribute } from '../format.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { Maybe } from '../maybe.js' */

/** @type {Record<string, number>} */
const SIZES = { POSITION: 3, NORMAL: 3, JOINTS_0: 4, WEIGHTS_0: 4 };

const MORPHED = /** @type {const} */ ([
  ['POSITION', 'position'],
  ['NORMAL', 'normal'],
  ['COLOR_0', 'color'],
]);

/**
 * @param {GLTFParser} parser
 * @param {number} accessor
 * @param {Attribute} attribute
 */
function declaredBounds(parser, accessor, attribute) {
  const { min, max } = parser.definition('accessors', accessor);
  if (![min, max].every((end) => end?.length === 3 && end.every?.(Number.isFinite))) return;
  const unit = unitOf(attribute);
  const corner = (/** @type {number[] | undefined} */ end) =>
    new Vector3().fromArray(end ?? []).divideScalar(unit);
  return new Box3(corner(min), corner(max));
}

/**
 * Takes the bounds from the accessors, so that no vertex is visited. Without them they are left
 * to be computed on first use.
 *
 * @param {GLTFParser} parser
 * @param {BufferGeometry} geometry
 * @param {GLTFPrimitiveDef} def
 */
function assignBounds(parser, geometry, { attributes, targets = [] }) {
  const box = declaredBounds(parser, attributes.POSITION, geometry.attributes.position);
  if (!box) return;
  const reach = new Vector3();
  for (const [i, offsets] of (geometry.morphAttributes.position ?? []).entries()) {
    if (targets[i].POSITION === undefined) continue;
    const moved = declaredBounds(parser, targets[i].POSITION, offsets);
    if (!moved) return;
    reach.max(moved.max).max(moved.min.negate());
  }
  geometry.boundingBox = box.expandByVector(reach);
  geometry.boundingSphere = new Sphere(box.getCenter(reach), box.min.distanceTo(box.max) / 2);
}

/** @param {ArrayLike<number>} array */
function greatest(array) {
  let max = -1;
  for (let i = 0; i < array.length; i++) if (array[i] > max) max = array[i];
  return max;
}

/**
 * Rewrites a strip or a fan as separate triangles.
 *
 * @param {GLTFParser} parser
 * @param {BufferGeometry} geometry
 * @param {boolean} isStrip
 * @param {string} pointer
 */
function triangulate(parser, geometry, isStrip, pointer) {
  const { count } = geometry.attributes.position;
  const order = geometry.index?.array;
  const length = Math.max((order?.length ?? count) - 2, 0) * 3;
  parser.reserveBytes(length * 4, pointer);
  const indices = count > 0xffff ? new Uint32Array(length) : new Uint16Array(length);
  for (let at = 0; at < length; at++) {
    const triangle = Math.floor(at / 3);
    const corner = at % 3;
    let vertex = corner && triangle + corner;
    if (isStrip) vertex = triangle + (triangle % 2 ? 2 - corner : corner);
    indices[at] = order ? order[vertex] : vertex;
  }
  geometry.setIndex(new BufferAttribute(indices, 1));
}

/**
 * Replaces skin weights that do not add up to one. The accessor's own data stays as it is.
 *
 * @param {Attribute} weights
 */
function normalizedWeights(weights) {
  const values = floatsOf(weights);
  let fixed;
  for (let i = 0; i < values.length; i += 4) {
    const sum = values[i] + values[i + 1] + values[i + 2] + values[i + 3];
    if (Math.abs(sum - 1) < 1e-5) continue;
    fixed ??= values.slice();
    for (let c = 0; c < 4; c++) fixed[i + c] = sum > 0 ? values[i + c] / sum : Number(c === 0);
  }
  return fixed ? new BufferAttribute(fixed, 4) : weights;
}

/**
 * @param {GLTFParser} parser
 * @param {BufferGeometry} geometry
 * @param {GLTFPrimitiveDef} def
 * @param {string} pointer
 * @param {boolean} isDecoded A plugin gave the index, which is then of separate triangles.
 */
function finish(parser, geometry, def, pointer, isDecoded) {
  const { attributes, index } = geometry;
  const { greatestIndices, skinWeights } = parser._state;
  assignUserData(parser, geometry, { extras: def.extras });
  if (!attributes.position) {
    parser.warn(`${pointer}/attributes`, 'has no POSITION, so the primitive is not drawn.');
    geometry.setIndex(null).setDrawRange(0, 0);
    return geometry;
  }
  const { count } = attributes.position;
  for (const semantic in SIZES) {
    const attribute = attributes[attributeName(semantic)];
    if (attribute && attribute.itemSize !== SIZES[semantic]) {
      throw parser.error(`${pointer}/attributes/${semantic}`, `must be a VEC${SIZES[semantic]}.`);
    }
  }
  for (const attribute of [
    Object.values(attributes),
    ...Object.values(geometry.morphAttributes),
  ].flat()) {
    if (attribute.count < count) {
      throw parser.error(
        pointer,
        `has ${count} positions, but an attribute of ${attribute.count} items.`,
        'GLTF_ACCESSOR_RANGE',
      );
    }
  }
  if (index) {
    if (index.itemSize !== 1 || 'data' in index || index.array.constructor.name[0] !== 'U') {
      throw parser.error(`${pointer}/indices`, 'must be tightly packed unsigned scalars.');
    }
    const max = memo(greatestIndices, index, () => greatest(index.array));
    if (max >= count)
      throw parser.error(`${pointer}/indices`, `names vertex ${max} of ${count}.`, 'GLTF_INDEX');
  }
  const weights = attributes.skinWeight;
  if (weights) attributes.skinWeight = memo(skinWeights, weights, () => normalizedWeights(weights));
  if (Number(def.mode) > TRIANGLES && !isDecoded)
    triangulate(parser, geometry, def.mode === TRIANGLE_STRIP, pointer);
  assignBounds(parser, geometry, def);
  return geometry;
}

/**
 * Adds whatever of a primitive the geometry does not have yet.
 *
 * @param {GLTFParser} parser
 * @param {BufferGeometry} geometry
 * @param {GLTFPrimitiveDef} def
 * @param {string} pointer
 */
function complete(parser, geometry, def, pointer) {
  const isDecoded = !!geometry.index;
  /** @type {unknown[]} */
  const pending = [];
  for (const semantic in def.attributes) {
    const name = attributeName(semantic);
    if (name in geometry.attributes) continue;
    const request = parser._need(
      'accessor',
      def.attributes[semantic],
      `${pointer}/attributes/${semantic}`,
    );
    pending.push(after(request, (attribute) => geometry.setAttribute(name, attribute)));
  }
  if (def.indices !== undefined && !geometry.index) {
    const request = parser._need('accessor', def.indices, `${pointer}/indices`);
    pending.push(
      after(request, (index) => geometry.setIndex(/** @type {BufferAttribute} */ (index))),
    );
  }
  const targets = list(parser, def.targets, `${pointer}/targets`);
  if (!targets.every(Boolean))
    throw parser.error(`${pointer}/targets`, 'must be a list of objects.');
  for (const [semantic, name] of MORPHED) {
    if (!(semantic in def.attributes) || targets.every((target) => target[semantic] === undefined))
      continue;
    /** @type {Attribute | undefined} */
    let still;
    const offsets = targets.map((target, i) => {
      const at = `${pointer}/targets/${i}/${semantic}`;
      return target[semantic] === undefined
        ? undefined
        : parser._need('accessor', target[semantic], at);
    });
    pending.push(
      after(all(offsets), (found) => {
        const { count, itemSize } = /** @type {Attribute} */ (found.find(Boolean));
        if (!found.every(Boolean)) parser.reserveBytes(count * itemSize * 4, `${pointer}/targets`);
        geometry.morphTargetsRelative = true;
        geometry.morphAttributes[name] = found.map(
          (attribute) =>
            attribute ??
            (still ??= new BufferAttribute(new Float32Array(count * itemSize), itemSize)),
        );
      }),
    );
  }
  return after(all(pending), () => finish(parser, geometry, def, pointer, isDecoded));
}

/**
 * Primitives that differ only in their material share one geometry.
 *
 * @param {GLTFParser} parser
 * @param {GLTFPrimitiveDef} def
 * @param {string} pointer
 * @returns {Maybe<BufferGeometry>}
 */
export function readGeometry(parser, def, pointer) {
  if (!def?.attributes || typeof def.attributes !== 'object')
    throw parser.error(pointer, 'has no attributes.');
  const key = JSON.stringify([
    def.attributes,
    def.indices,
    def.mode,
    def.targets,
    def.extensions,
    def.extras,
  ]);
  return memo(parser._state.geometries, key, () =>
    after(parser._ask('loadGeometry', def, pointer) ?? new BufferGeometry(), (geometry) =>
      complete(parser, geometry, def, pointer),
    ),
  );
}

/**
 * A geometry that shares another's attributes, so that it can be added to.
 *
 * @param {BufferGeometry} source
 */
export function shareGeometry(source) {
  const { index, morphTargetsRelative } = source;
  return Object.assign(new BufferGeometry(), {
    index,
    morphTargetsRelative,
    attributes: { ...source.attributes },
    morphAttributes: { ...source.morphAttributes },
    userData: { ...source.userData },
    boundingBox: source.boundingBox?.clone() ?? null,
    boundingSphere: source.boundingSphere?.clone() ?? null,
  });
}
