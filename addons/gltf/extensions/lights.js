import { DirectionalLight, PointLight, SpotLight } from 'trefoil3d';
import { list, number, oneOf } from '../reader/checks.js';
import { readColor } from '../reader/materials.js';
import { cloneTracked } from '../reader/scenes.js';
import { assignName, assignUserData } from '../reader/userData.js';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'KHR_lights_punctual';
const LIST = '/extensions/KHR_lights_punctual/lights';

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {string} [from]
 */
export function lightDefinition(parser, index, from = `${LIST}/${index}`) {
  const defs = list(parser, parser.json.extensions?.[name]?.lights, LIST);
  if (Number.isInteger(index) && defs[index]) return defs[index];
  throw parser.error(
    from,
    `${LIST}/${index} is out of range: there are ${defs.length} lights.`,
    'GLTF_INDEX',
  );
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
function readLight(parser, index) {
  const def = lightDefinition(parser, index);
  const pointer = `${LIST}/${index}`;
  const classes = { directional: DirectionalLight, point: PointLight, spot: SpotLight };
  const Type = oneOf(parser, classes, def.type, `${pointer}/type`);
  const light = new Type(
    readColor(parser, def.color ?? [1, 1, 1], `${pointer}/color`),
    number(parser, def.intensity ?? 1, `${pointer}/intensity`),
  );
  light.position.set(0, 0, 0);
  if ('distance' in light) light.distance = number(parser, def.range ?? 0, `${pointer}/range`);
  if ('target' in light) light.add(light.target).target.position.set(0, 0, -1);
  if ('angle' in light) {
    const inner = number(parser, def.spot?.innerConeAngle ?? 0, `${pointer}/spot/innerConeAngle`);
    light.angle = number(
      parser,
      def.spot?.outerConeAngle ?? Math.PI / 4,
      `${pointer}/spot/outerConeAngle`,
    );
    light.penumbra = penumbraOf(inner, light.angle);
  }
  assignName(parser, light, def.name || `light_${index}`);
  assignUserData(parser, light, def);
  parser.associations.set(light, { lights: index });
  return light;
}

/**
 * @param {number} inner
 * @param {number} outer
 */
export const penumbraOf = (inner, outer) => (outer > 0 ? Math.max(1 - inner / outer, 0) : 0);

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export function lights(parser) {
  /** @type {Map<number | undefined, number> | undefined} */
  let users;
  const countUsers = () => {
    const counts = new Map();
    for (const node of parser.json.nodes ?? []) {
      const light = node.extensions?.[name]?.light;
      counts.set(light, (counts.get(light) ?? 0) + 1);
    }
    return counts;
  };
  return {
    name,
    getDependency: (type, index) => (type === 'light' ? readLight(parser, index) : null),
    createNodeAttachment(node) {
      const index = parser.json.nodes?.[node].extensions?.[name]?.light;
      if (index === undefined) return null;
      lightDefinition(parser, index, `/nodes/${node}/extensions/${name}/light`);
      const isShared = (users ??= countUsers()).get(index) !== 1;
      return parser.getDependency('light', index).then((light) => {
        if (!isShared) return light;
        const clone = cloneTracked(parser, light);
        clone.name = parser.createUniqueName(`${light.name}_instance_${node}`);
        return clone;
      });
    },
  };
}
