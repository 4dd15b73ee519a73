import { MATERIAL_EXTENSIONS } from '../../extensions/materials/descriptions.js';
import { fields, lookUp } from '../../format.js';
import { METALLIC_ROUGHNESS, SURFACE } from '../../materialProperties.js';
import { memo } from '../../maybe.js';
import { fieldOfView } from '../cameras.js';
import { factorValue, inputsOf } from '../materials.js';
import { innerCone, outerCone } from './lights.js';

/** @import { Object3D } from 'trefoil3d' */
/** @import { GLTFNodeDef } from '../../../../types/gltf.js' */
/** @import { GLTFChannel } from '../writerTypes.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFExporterPlugin } from '../writerTypes.js' */

/** @typedef {Omit<GLTFChannel, 'target'> & { pointer: string }} Row */

const name = 'KHR_animation_pointer';

/**
 * @param {string} pointer
 * @param {string[]} properties
 * @param {GLTFChannel['convert']} [convert]
 * @returns {Row}
 */
const row = (pointer, properties, convert) => ({ pointer, properties, convert });

/** @param {string} at */
function materialRows(at) {
  const rows = [
    row(`${at}/pbrMetallicRoughness/baseColorFactor`, ['color', 'opacity'], (color, opacity) => [
      ...color,
      ...opacity,
    ]),
    row(`${at}/alphaCutoff`, ['alphaTest']),
    row(`${at}/occlusionTexture/strength`, ['aoMapIntensity']),
  ];
  for (const description of [SURFACE, METALLIC_ROUGHNESS, ...MATERIAL_EXTENSIONS]) {
    const core = description === SURFACE ? at : `${at}/pbrMetallicRoughness`;
    const part = description.name ? `${at}/extensions/${description.name}` : core;
    for (const factor of description.factors) {
      const inputs = inputsOf(factor);
      const isPlain = inputs.length === 1 && factor.property !== 'emissive';
      rows.push(
        row(
          `${part}/${factor.key}`,
          inputs,
          isPlain ? undefined : (...values) => factorValue(factor, values),
        ),
      );
    }
    for (const { key, scale } of description.slots)
      if (scale) rows.push(row(`${part}/${key}/scale`, [scale], ([x]) => [x]));
  }
  return rows;
}

/** @param {string} at */
const cameraRows = (at) => [
  row(`${at}/perspective/yfov`, ['fov', 'zoom'], ([fov], [zoom]) => [fieldOfView(fov, zoom)]),
  row(`${at}/perspective/aspectRatio`, ['aspect']),
  row(`${at}/orthographic/xmag`, ['right', 'left', 'zoom'], ([right], [left], [zoom]) => [
    (right - left) / 2 / zoom,
  ]),
  row(`${at}/orthographic/ymag`, ['top', 'bottom', 'zoom'], ([top], [bottom], [zoom]) => [
    (top - bottom) / 2 / zoom,
  ]),
  ...['perspective', 'orthographic'].flatMap((type) => [
    row(`${at}/${type}/znear`, ['near']),
    row(`${at}/${type}/zfar`, ['far']),
  ]),
];

/** @param {string} at */
const lightRows = (at) => [
  row(`${at}/color`, ['color']),
  row(`${at}/intensity`, ['intensity']),
  row(`${at}/range`, ['distance']),
  row(`${at}/spot/outerConeAngle`, ['angle'], ([angle]) => [outerCone(angle)]),
  row(`${at}/spot/innerConeAngle`, ['angle', 'penumbra'], ([angle], [penumbra]) => [
    innerCone(angle, penumbra),
  ]),
];

/** @param {string} at */
const textureRows = (at) => [
  row(`${at}/extensions/KHR_texture_transform/offset`, ['offset']),
  row(`${at}/extensions/KHR_texture_transform/scale`, ['repeat']),
  row(`${at}/extensions/KHR_texture_transform/rotation`, ['rotation']),
];

/**
 * @param {GLTFNodeDef[]} nodes
 * @param {number} index
 * @param {Object3D} object
 * @returns {Row[]}
 */
function objectRows(nodes, index, object) {
  const node = nodes[index];
  /** @type {Row[]} */
  const rows = [
    {
      ...row(`/nodes/${index}/extensions/KHR_node_visibility/visible`, ['visible']),
      isBoolean: true,
    },
  ];
  if (node.camera !== undefined) rows.push(...cameraRows(`/cameras/${node.camera}`));
  if (fields(object).isLight) {
    // A light that had to be turned is on the last child.
    const carriers = [node, nodes[node.children?.at(-1) ?? -1]];
    const light = carriers.map((def) => def?.extensions?.KHR_lights_punctual).find(Boolean)?.light;
    rows.push(...lightRows(`/extensions/KHR_lights_punctual/lights/${light}`));
  }
  return rows;
}

/**
 * Whether the file has the object that a pointer ends in. Its last key may be left to a default,
 * unless glTF gives it none.
 *
 * @param {object} json
 * @param {string} pointer
 */
function exists(json, pointer) {
  const keys = pointer.split('/').slice(1);
  if (!/^(alphaCutoff|aspectRatio|zfar|range)$/.test(keys.at(-1) ?? '')) keys.pop();
  return (
    keys.reduce((def, key) => def && lookUp(fields(def), key), /** @type {unknown} */ (json)) !==
    undefined
  );
}

/** @type {(writer: GLTFWriter) => GLTFExporterPlugin} */
export function animationPointer(writer) {
  /**
   * The animated object, material or texture that each definition was written for.
   *
   * @type {Map<unknown, object>}
   */
  const owners = new Map();
  /** @type {Map<object | undefined, Row[]> | undefined} */
  let rows;

  /** @type {(owner: object, def: object) => void} */
  const remember = (owner, def) => void (writer.isAnimated(owner) && owners.set(def, owner));

  /** Runs once the definitions have their places in the file. */
  function findRows() {
    const { nodes = [], materials = [] } = writer.json;
    /** @type {Map<object | undefined, Row[]>} */
    const found = new Map();
    const add = (/** @type {unknown} */ def, /** @type {Row[]} */ more) =>
      memo(found, owners.get(def), () => []).push(...more);
    const visit = (/** @type {unknown} */ def, /** @type {string} */ at) => {
      if (owners.has(def))
        add(def, fields(owners.get(def)).isTexture ? textureRows(at) : materialRows(at));
      if (def && typeof def === 'object')
        for (const [key, value] of Object.entries(def)) visit(value, `${at}/${key}`);
    };
    visit(materials, '/materials');
    nodes.forEach((def, index) => {
      if (owners.has(def))
        add(def, objectRows(nodes, index, /** @type {Object3D} */ (owners.get(def))));
    });
    return found;
  }

  return {
    name,
    writeNode: remember,
    writeMaterialAsync: remember,
    writeTextureInfo: remember,
    getChannels(owner, property) {
      const channels = ((rows ??= findRows()).get(owner) ?? [])
        .filter(
          ({ pointer, properties }) =>
            properties.includes(property) &&
            properties.every((key) => key in owner) &&
            exists(writer.json, pointer),
        )
        .map(({ pointer, ...rest }) => ({
          ...rest,
          target: { path: 'pointer', extensions: { [name]: { pointer } } },
        }));
      return channels.length > 0 ? channels : undefined;
    },
  };
}
