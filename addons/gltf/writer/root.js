import { codedError } from '../errors.js';
import { fields } from '../format.js';
import { originalName } from '../names.js';
import { writeAnimations } from './animation/animations.js';
import { bindClips } from './animation/bindings.js';
import { packBinary, packJSON } from './container.js';
import { isDrawable, surveyVertices } from './geometry/ranges.js';
import { isExported, writeNodes } from './nodes.js';
import { writeSkins } from './skins.js';
import { walk } from './transforms.js';

/** @import { Object3D } from 'trefoil3d' */
/** @import { GLTFDef } from '../../../types/gltf.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/**
 * @param {GLTFWriter} writer
 * @param {GLTFDef} def
 * @param {Object3D[]} roots
 */
async function addScene(writer, def, roots) {
  const nodes = await writeNodes(writer, roots);
  (writer.json.scenes ??= []).push(nodes.length > 0 ? { ...def, nodes } : def);
  writer.json.scene = 0;
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D} scene
 */
function writeScene(writer, scene) {
  /** @type {GLTFDef} */
  const def = scene.name ? { name: originalName(scene) } : {};
  writer.serializeUserData(scene, def);
  const lost = ['background', 'environment', 'fog', 'overrideMaterial'].filter(
    (key) => fields(scene)[key],
  );
  const { position, quaternion, scale } = scene;
  if (
    position.lengthSq() > 0 ||
    Math.abs(quaternion.w) < 1 ||
    scale.toArray().some((s) => s !== 1)
  ) {
    lost.push('transform');
  }
  if (lost.length > 0) writer.warn(scene, `loses its ${lost.join(', ')}: a glTF scene has none.`);
  return addScene(writer, def, scene.children);
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D[]} input
 */
export async function writeRoot(writer, input) {
  const { json, options, pending } = writer;
  input.forEach((object, i) => {
    if (object?.isObject3D) return;
    const hint = fields(object)?.scene ? ' Pass the `scene` of a loaded model.' : '';
    throw codedError('GLTF_INVALID', `GLTFExporter: input ${i} is no Object3D.${hint}`);
  });
  if (options.copyright) json.asset.copyright = options.copyright;
  await writer._invokeAllAsync((plugin) => plugin.beforeParse?.(input));

  bindClips(writer, input);
  for (const root of input) {
    walk(root, (object) => {
      if (object !== root && !isExported(writer, object)) return false;
      if (isDrawable(object)) surveyVertices(writer, object);
      return true;
    });
  }
  const loose = input.filter((object) => !fields(object).isScene);
  for (const object of input) if (fields(object).isScene) await writeScene(writer, object);
  if (loose.length > 0) await addScene(writer, { name: 'AuxScene' }, loose);
  writeSkins(writer);
  writeAnimations(writer);

  await writer._invokeAllAsync((plugin) => plugin.afterParse?.(input));
  while (pending.length > 0) await Promise.all(pending.splice(0));
  const required = Object.keys(writer.extensionsRequired);
  const used = [...new Set([...Object.keys(writer.extensionsUsed), ...required])];
  if (used.length > 0) json.extensionsUsed = used;
  if (required.length > 0) json.extensionsRequired = required;
  return options.binary ? packBinary(writer) : packJSON(writer);
}
