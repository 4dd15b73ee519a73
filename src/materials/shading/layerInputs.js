import { materialOf, parameter, slot, timesMap } from '../../nodes/accessors/materialInputs.js';
import { float } from '../../nodes/language/constructors.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** @typedef {'clearcoat' | 'clearcoatRoughness' | 'diffuseRoughness' | 'dispersion' | 'ior' | 'iridescence' | 'iridescenceIOR' | 'retroreflectivity' | 'sheenRoughness' | 'specularIntensity' | 'transmission' | 'thickness'} LayerValue */

/**
 * Whether a layer of the physical material is in use, by its number or by its node.
 *
 * @param {NodeBuilder} builder
 * @param {LayerValue | 'anisotropy' | 'sheen'} name
 */
export function hasLayer(builder, name) {
  const material = materialOf(builder);
  return material[name] > 0 || Boolean(material[`${name}Node`]);
}

/**
 * A number of the physical material: its node, or else its property times its map.
 *
 * @param {NodeBuilder} builder
 * @param {LayerValue} name
 * @param {'r' | 'g' | 'a'} [channel] Of the map, if there can be one.
 * @returns {Node}
 */
export function layerValue(builder, name, channel) {
  const custom = slot(builder, `${name}Node`);
  if (custom) return float(custom);
  const map = /** @type {import('../../nodes/accessors/materialInputs.js').MapName} */ (
    `${name}Map`
  );
  return channel ? timesMap(builder, parameter(name), map, channel) : parameter(name);
}
