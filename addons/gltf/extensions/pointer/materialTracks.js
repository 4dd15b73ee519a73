import { pick } from './keys.js';

/** @import { Mesh, Texture } from 'trefoil3d' */
/** @import { TrackMaker } from './channels.js' */
/** @import { Tools } from './tools.js' */

/**
 * @typedef {object} Target
 * @property {string} property
 * @property {number} size The numbers in a key of the file.
 * @property {string} [slot] The texture that has the property, if the material does not.
 * @property {boolean} [isNormalScale]
 */

/** @type {Map<string, Target> | undefined} */
let targets;

/**
 * Every path in a material that can be animated.
 *
 * @param {Tools} tools
 */
function materialTargets({ MATERIAL_EXTENSIONS, METALLIC_ROUGHNESS, SURFACE }) {
  if (targets) return targets;
  const pbr = 'pbrMetallicRoughness/';
  /** @type {Map<string, Target>} */
  const all = new Map([
    [`${pbr}baseColorFactor`, { property: 'color', size: 4 }],
    ['alphaCutoff', { property: 'alphaTest', size: 1 }],
    ['occlusionTexture/strength', { property: 'aoMapIntensity', size: 1 }],
  ]);
  const addSlot = (/** @type {string} */ path, /** @type {string} */ slot) => {
    const transform = `${path}/extensions/KHR_texture_transform/`;
    all.set(`${transform}offset`, { slot, property: 'offset', size: 2 });
    all.set(`${transform}scale`, { slot, property: 'repeat', size: 2 });
    all.set(`${transform}rotation`, { slot, property: 'rotation', size: 1 });
  };
  addSlot(`${pbr}baseColorTexture`, 'map');
  addSlot(`${pbr}metallicRoughnessTexture`, 'roughnessMap');
  for (const description of [SURFACE, METALLIC_ROUGHNESS, ...MATERIAL_EXTENSIONS]) {
    const { name, factors, slots } = description;
    const prefix = description === METALLIC_ROUGHNESS ? pbr : name && `extensions/${name}/`;
    for (const { key, property, initial } of factors)
      all.set(prefix + key, { property, size: Array.isArray(initial) ? 3 : 1 });
    for (const { key, property, scale } of slots) {
      addSlot(prefix + key, property);
      if (scale)
        all.set(`${prefix}${key}/scale`, { property: scale, size: 1, isNormalScale: true });
    }
  }
  return (targets = all);
}

/** @type {TrackMaker} */
export function materialTracks({ parser, tools, keys, index, path }, objects) {
  const { ColorKeyframeTrack, NumberKeyframeTrack, VectorKeyframeTrack } = tools;
  const { checkKeySize, createTrack, fields, trackTarget, updateMatrixAsGLTF } = tools;
  const target = materialTargets(tools).get(path);
  if (!target) return undefined;
  const { property, size, slot, isNormalScale } = target;
  checkKeySize(parser, keys, size);
  if (path === 'alphaCutoff' && parser.definition('materials', index).alphaMode !== 'MASK')
    return [];
  const tracks = [];
  for (const object of /** @type {Mesh[]} */ (objects)) {
    const isList = Array.isArray(object.material);
    const place = [object.material]
      .flat()
      .findIndex((each) => parser.associations.get(each)?.materials === index);
    const material = fields([object.material].flat()[place]);
    const holder = slot ? material[slot] : material;
    if (!holder || !(property in fields(holder))) continue;
    const steps = isList ? `[${place}]${slot ? `.${slot}` : ''}` : slot ? `[${slot}]` : '';
    const base = `${trackTarget(object)}.material${steps}.`;
    if (slot)
      Object.assign(/** @type {Texture} */ (holder), {
        matrixAutoUpdate: true,
        updateMatrix: updateMatrixAsGLTF,
      });
    if (size === 4) {
      tracks.push(createTrack(ColorKeyframeTrack, `${base}color`, pick(keys, [0, 1, 2])));
      tracks.push(createTrack(NumberKeyframeTrack, `${base}opacity`, pick(keys, [3])));
    } else if (isNormalScale) {
      const signs = [1, object.geometry.attributes.tangent ? 1 : -1];
      tracks.push(createTrack(VectorKeyframeTrack, base + property, pick(keys, [0, 0], signs)));
    } else {
      tracks.push(
        createTrack(
          [NumberKeyframeTrack, VectorKeyframeTrack, ColorKeyframeTrack][size - 1],
          base + property,
          keys,
        ),
      );
    }
  }
  return tracks;
}
