import { fields, LINES, TRIANGLES } from '../../format.js';
import { fillSets, writeAttributes, writeTargets } from './attributes.js';
import { modeOf, partsOf, surveyVertices, writeIndices } from './ranges.js';

/** @import { GLTFMeshDef, GLTFPrimitiveDef } from '../../../../types/gltf.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { Drawable, Part, Span } from './ranges.js' */

/**
 * Every value under a key, at any depth of a definition, so that extensions count too.
 *
 * @param {unknown} def
 * @param {RegExp} pattern
 * @returns {unknown[]}
 */
function valuesUnder(def, pattern) {
  if (!def || typeof def !== 'object') return [];
  return Object.entries(def).flatMap(([key, value]) =>
    pattern.test(key) ? [value] : key === 'extras' ? [] : valuesUnder(value, pattern),
  );
}

/**
 * How many sets of texture coordinates a primitive's materials read.
 *
 * @param {GLTFWriter} writer
 * @param {GLTFPrimitiveDef} def
 */
function uvSetsOf(writer, { material, extensions }) {
  const counts = [material, ...valuesUnder(extensions, /^material$/)].map((index) =>
    writer._state.once(`uv sets ${index}`, () => {
      const infos = valuesUnder(writer.json.materials?.[Number(index)], /Texture$/);
      return Math.max(0, ...infos.map((info) => Number(fields(info)?.texCoord ?? 0) + 1));
    }),
  );
  return Math.max(...counts);
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {Part} part
 * @param {Span} window
 */
async function writePrimitive(writer, object, part, window) {
  const { geometry } = object;
  const { material, materialIndex } = part;
  const { flatShading, wireframe } = fields(material);
  const mode = modeOf(object);
  const asEdges = mode === TRIANGLES && Boolean(wireframe);
  const isFlat = mode === TRIANGLES && Boolean(flatShading);
  const { attributes, targets } = writer._state.once(
    `vertices ${writer.getUID(geometry)} ${window.start} ${window.end} ${isFlat} ${writer.getUID(fields(object).skeleton)}`,
    () => {
      const attributes = writeAttributes(writer, object, window, isFlat);
      return { attributes, targets: writeTargets(writer, object, attributes, window) };
    },
  );
  /** @type {GLTFPrimitiveDef} */
  const def = { mode: asEdges ? LINES : mode, attributes: { ...attributes } };
  if (targets.length > 0) def.targets = targets.map((target) => ({ ...target }));
  const indices = writeIndices(writer, geometry, part, window, asEdges);
  if (indices !== undefined) def.indices = indices;
  const index = await writer.processMaterialAsync(material, geometry);
  if (index !== null) def.material = index;
  if ('COLOR_0' in attributes && !material.vertexColors) {
    writer.warn(object, 'will show its vertex colors: glTF cannot turn them off.');
  }
  writer.serializeUserData(geometry, def);
  await writer._invokeAllAsync((plugin) => plugin.writePrimitive?.(object, def, materialIndex));
  fillSets(writer, def.attributes, window, uvSetsOf(writer, def));
  return def;
}

/**
 * Writes one primitive for each group. They share the attributes, and differ in their indices.
 *
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @returns {Promise<number | null>}
 */
export async function writeMesh(writer, object) {
  const { geometry, morphTargetInfluences, morphTargetDictionary } = object;
  const parts = partsOf(writer, object);
  const { isInstancedMesh, count } = fields(object);
  if (parts.length === 0 || (isInstancedMesh && count === 0)) {
    writer.warn(object, 'draws nothing, and becomes an empty node.', 'GLTF_EMPTY');
    return null;
  }
  const window = surveyVertices(writer, object, parts);
  /** @type {GLTFMeshDef} */
  const def = { primitives: [] };
  for (const part of parts) def.primitives.push(await writePrimitive(writer, object, part, window));
  if (geometry.name) def.name = geometry.name;
  const { targets } = def.primitives[0];
  if (targets) {
    def.weights = targets.map((_, i) => morphTargetInfluences?.[i] || 0);
    const names = new Map(
      Object.entries(morphTargetDictionary ?? {}).map(([name, i]) => [i, name]),
    );
    def.extras = { targetNames: targets.map((_, i) => names.get(i) ?? String(i)) };
  }
  return writer._state.once(`mesh ${JSON.stringify(def)}`, async () => {
    await writer._invokeAllAsync((plugin) => plugin.writeMesh?.(object, def));
    return (writer.json.meshes ??= []).push(def) - 1;
  });
}
