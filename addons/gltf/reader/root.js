import { list } from './checks.js';
import { nodesBelow } from './hierarchy.js';
import { claimNames } from './naming.js';
import { assignUserData } from './userData.js';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTF } from '../loaderTypes.js' */

/**
 * The index of the scene that the caller asked for, if any.
 *
 * @param {GLTFParser} parser
 */
function chosenScene(parser) {
  const { scene } = parser.options;
  if (scene === undefined) return undefined;
  const scenes = list(parser, parser.json.scenes, '/scenes');
  const index = typeof scene === 'string' ? scenes.findIndex((def) => def?.name === scene) : scene;
  if (scenes[index]) return index;
  const names = scenes.map((def, i) => `${i} ${JSON.stringify(def?.name ?? '')}`).join(', ');
  throw parser.error(
    '/scenes',
    `has no scene ${JSON.stringify(scene)}, only: ${names}.`,
    'GLTF_INDEX',
  );
}

/**
 * Loads the result and, through it, everything that it depends on.
 *
 * @param {GLTFParser} parser
 * @returns {Promise<GLTF>}
 */
export async function readRoot(parser) {
  const { json, _state: state } = parser;
  for (const plugin of parser._with('_markDefs')) plugin._markDefs();
  await Promise.all(parser._with('beforeRoot').map(async (plugin) => plugin.beforeRoot()));
  state.hierarchy = undefined; // Plugins may have edited the nodes.
  list(parser, json.extensionsRequired, '/extensionsRequired').forEach((name, i) => {
    if (parser.plugins[name]) return;
    throw parser.error(
      `/extensionsRequired/${i}`,
      `needs ${name}, which no registered plugin reads.`,
      'GLTF_EXTENSION',
    );
  });

  const only = chosenScene(parser);
  const main = only ?? json.scene ?? 0;
  if (json.scene !== undefined || json.scenes?.length) {
    const { nodes } = parser.definition('scenes', main, '/scene');
    for (const node of list(parser, nodes, `/scenes/${main}/nodes`))
      state.rootOwners.set(node, main);
  }
  if (only !== undefined)
    state.sceneNodes = nodesBelow(parser, [...state.rootOwners.keys()], `/scenes/${only}/nodes`);
  const nodes = state.sceneNodes;
  claimNames(
    parser,
    only === undefined ? [...list(parser, json.scenes, '/scenes').keys()] : [only],
  );
  const shownCameras = nodes && new Set([...nodes].map((node) => json.nodes?.[node].camera));
  shownCameras?.delete(undefined);
  const [scenes, animations, cameras] = await Promise.all([
    only === undefined
      ? parser.getDependencies('scene')
      : Promise.all([parser.getDependency('scene', only)]),
    parser.getDependencies('animation'),
    shownCameras
      ? Promise.all(
          [...shownCameras].map((camera) => parser.getDependency('camera', Number(camera))),
        )
      : parser.getDependencies('camera'),
  ]);

  /** @type {GLTF} */
  const result = {
    scene: scenes[only === undefined ? main : 0],
    scenes,
    animations: animations.filter((clip) => clip && (!nodes || clip.tracks.length > 0)),
    cameras,
    asset: json.asset,
    parser,
    userData: {},
    warnings: state.warnings,
  };
  assignUserData(parser, result, json);
  await Promise.all(parser._with('afterRoot').map(async (plugin) => plugin.afterRoot(result)));
  for (const scene of scenes) scene.updateMatrixWorld();
  return result;
}
