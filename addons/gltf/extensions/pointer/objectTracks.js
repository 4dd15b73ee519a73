import { pick } from './keys.js';

/** @import { Mesh } from 'trefoil3d' */
/** @import { Keys } from '../../reader/animations.js' */
/** @import { TrackMaker } from './channels.js' */
/** @import { Tools } from './tools.js' */

/**
 * For each path of a camera, the properties that it drives and the factor for each.
 *
 * @type {Record<string, Record<string, number>>}
 */
const CAMERA = {
  'perspective/yfov': { fov: 57.29577951308232 },
  'perspective/aspectRatio': { aspect: 1 },
  'perspective/znear': { near: 1 },
  'perspective/zfar': { far: 1 },
  'orthographic/xmag': { left: -1, right: 1 },
  'orthographic/ymag': { bottom: -1, top: 1 },
  'orthographic/znear': { near: 1 },
  'orthographic/zfar': { far: 1 },
};

const INNER = 'spot/innerConeAngle';
const OUTER = 'spot/outerConeAngle';
const LIGHT = {
  color: 'color',
  intensity: 'intensity',
  range: 'distance',
  'spot/innerConeAngle': 'penumbra',
  'spot/outerConeAngle': 'angle',
};

/** The penumbra is not linear in the outer angle, so each span between keys is sampled this often. */
const PENUMBRA_STEPS = 8;

/** @type {TrackMaker} */
export function nodeTracks({ parser, tools, keys, path }, nodes) {
  const { BooleanKeyframeTrack, NumberKeyframeTrack } = tools;
  const { checkKeySize, createNodeTracks, createTrack, ownParts, trackTarget } = tools;
  if (path === 'weights')
    return nodes.flatMap((node) => createNodeTracks(parser, node, path, keys));
  const [, weight] = /^weights\/(\d+)$/.exec(path) ?? [];
  if (!weight && path !== 'extensions/KHR_node_visibility/visible') return undefined;
  checkKeySize(parser, keys, 1);
  if (!weight) {
    if (keys.interpolation === 'CUBICSPLINE') return undefined;
    return nodes.map(
      (node) =>
        new BooleanKeyframeTrack(
          `${trackTarget(node)}.visible`,
          keys.times,
          Array.from(keys.values, Boolean),
        ),
    );
  }
  return nodes
    .flatMap((node) => ownParts(parser, node))
    .filter(
      (part) => /** @type {Mesh} */ (part).morphTargetInfluences?.[Number(weight)] !== undefined,
    )
    .map((part) =>
      createTrack(
        NumberKeyframeTrack,
        `${trackTarget(part)}.morphTargetInfluences[${weight}]`,
        keys,
      ),
    );
}

/** @type {TrackMaker} */
export function cameraTracks({ parser, tools, keys, index, path }, cameras) {
  const { NumberKeyframeTrack, checkKeySize, createTrack, lookUp, trackTarget } = tools;
  const properties = lookUp(CAMERA, path);
  if (!properties || !path.startsWith(parser.definition('cameras', index).type)) return undefined;
  checkKeySize(parser, keys, 1);
  return Object.entries(properties).flatMap(([property, factor]) => {
    const scaled = pick(keys, [0], [factor]);
    return cameras.map((camera) =>
      createTrack(NumberKeyframeTrack, `${trackTarget(camera)}.${property}`, scaled),
    );
  });
}

/**
 * @param {Keys | number} inner
 * @param {Keys | number} outer
 * @param {Tools} tools
 */
function penumbraKeys(inner, outer, { NumberKeyframeTrack, createTrack, penumbraOf }) {
  const animated = [inner, outer].filter((angle) => typeof angle !== 'number');
  const isStep = animated.every((keys) => keys.interpolation === 'STEP');
  const corners = Float32Array.from(new Set(animated.flatMap((keys) => [...keys.times]))).sort();
  const steps = isStep ? 1 : PENUMBRA_STEPS;
  const times = Float32Array.from({ length: (corners.length - 1) * steps + 1 }, (_, i) => {
    const key = Math.floor(i / steps);
    return corners[key] + (i % steps && ((corners[key + 1] - corners[key]) * (i % steps)) / steps);
  });
  const [innerAt, outerAt] = [inner, outer].map((angle) => {
    if (typeof angle === 'number') return () => angle;
    const interpolant = createTrack(NumberKeyframeTrack, '.angle', angle).createInterpolant();
    return (/** @type {number} */ time) => Number(interpolant.evaluate(time)[0]);
  });
  const values = times.map((time) => penumbraOf(innerAt(time), outerAt(time)));
  return { times, values, interpolation: isStep ? 'STEP' : 'LINEAR' };
}

/** @type {(...args: Parameters<TrackMaker>) => Promise<Awaited<ReturnType<TrackMaker>>>} */
export async function lightTracks({ parser, tools, keys, index, path, sibling }, lights) {
  const { ColorKeyframeTrack, NumberKeyframeTrack } = tools;
  const { checkKeySize, createTrack, lightDefinition, lookUp, trackTarget } = tools;
  const property = lookUp(LIGHT, path);
  if (!property || !(property in lights[0])) return undefined;
  const isColor = path === 'color';
  checkKeySize(parser, keys, isColor ? 3 : 1);
  /** @type {Map<string, Pick<Keys, 'times' | 'values' | 'interpolation'>>} */
  const curves = new Map([[property, keys]]);
  const { innerConeAngle = 0, outerConeAngle = Math.PI / 4 } =
    lightDefinition(parser, index).spot ?? {};
  if (path === INNER)
    curves.set('penumbra', penumbraKeys(keys, (await sibling(OUTER)) ?? outerConeAngle, tools));
  if (path === OUTER && innerConeAngle > 0 && !(await sibling(INNER)))
    curves.set('penumbra', penumbraKeys(innerConeAngle, keys, tools));
  return [...curves].flatMap(([name, curve]) =>
    lights.map((light) =>
      createTrack(
        isColor ? ColorKeyframeTrack : NumberKeyframeTrack,
        `${trackTarget(light)}.${name}`,
        curve,
      ),
    ),
  );
}
