// Material variants on plain objects. `userData.gltfVariants` holds only names and keys, so it
// survives `clone()`. The materials behind the keys are in a pool, found through the geometry or
// the material that a clone shares, and freed with them.
import { codedError } from './errors.js';
import { memo } from './maybe.js';

/** @import { BufferGeometry, Material, Object3D } from 'trefoil3d' */

/** @typedef {Material | Material[]} Materials */
/** @typedef {Object3D & { geometry: BufferGeometry, material: Materials }} Drawable */
/** @typedef {Materials | (() => Promise<Materials>)} Source */

/**
 * @typedef {object} VariantData
 * @property {string[]} names
 * @property {string[]} [keys] One for each name, on objects that draw.
 * @property {string} [original] The key of the object's own material, while a variant replaces it.
 */

/** @type {WeakMap<object, Map<string, Source>>} */
const pools = /* @__PURE__ */ new WeakMap();

/**
 * The latest selection asked of each object, which a slower earlier one must not overwrite.
 *
 * @type {WeakMap<Object3D, object>}
 */
const requests = /* @__PURE__ */ new WeakMap();

/**
 * @param {Object3D} object
 * @returns {VariantData | undefined}
 */
function dataOf({ userData: { gltfVariants } }) {
  return Array.isArray(gltfVariants?.names) ? gltfVariants : undefined;
}

/** @param {Drawable} object */
const holdersOf = ({ geometry, material }) => [geometry, material].flat();

/**
 * Keeps a material, or the function that loads it, for an object and its clones.
 *
 * @param {Drawable} object
 * @param {Source} source
 * @returns {string} Its key.
 */
export function keepMaterial(object, source) {
  const key =
    typeof source === 'function'
      ? crypto.getRandomValues(new Uint32Array(4)).join('-')
      : [source]
          .flat()
          .map(({ uuid }) => uuid)
          .join() + (Array.isArray(source) ? ',' : '');
  hold(object, key, source);
  return key;
}

/**
 * @param {Drawable} object
 * @param {string} key
 * @param {Source} source
 */
function hold(object, key, source) {
  for (const holder of holdersOf(object)) memo(pools, holder, () => new Map()).set(key, source);
}

/**
 * @param {Drawable} object
 * @param {string} key
 */
const sourceOf = (object, key) =>
  holdersOf(object)
    .map((holder) => pools.get(holder)?.get(key))
    .find(Boolean);

/**
 * @param {Drawable} object
 * @param {VariantData} data
 * @param {Materials} material
 */
function show(object, { keys = [], original = '' }, material) {
  const held = [...keys, original].map((key) => ({ key, source: sourceOf(object, key) }));
  object.material = material;
  for (const { key, source } of held) if (source) hold(object, key, source);
}

/**
 * @param {Drawable} object
 * @param {string} key
 */
async function findMaterial(object, key) {
  const source = sourceOf(object, key);
  if (source) return typeof source === 'function' ? source() : source;
  throw codedError(
    'GLTF_VARIANT',
    `The variant materials of "${object.name}" are gone: it went through JSON, or has a new geometry and a new material. Load the glTF file again.`,
  );
}

/**
 * The names of the material variants in and below an object.
 *
 * @param {Object3D} root
 * @returns {string[]}
 */
export function listVariants(root) {
  /** @type {Set<string>} */
  const names = new Set();
  root.traverse((object) => dataOf(object)?.names.forEach((name) => names.add(name)));
  return [...names];
}

/**
 * Loads a variant's materials, then shows them all at once. Objects that the variant leaves out get
 * their original material.
 *
 * @example
 * import { GLTFLoader, listVariants, selectVariant } from 'trefoil3d/addons/loaders/GLTFLoader.js';
 *
 * const { scene } = await new GLTFLoader().loadAsync('models/sofa.glb');
 * await selectVariant(scene, listVariants(scene)[0]);
 *
 * @param {Object3D} root
 * @param {string | null} name `null` restores the original materials.
 * @returns {Promise<void>}
 */
export async function selectVariant(root, name) {
  const names = listVariants(root);
  if (name !== null && !names.includes(name)) {
    throw codedError(
      'GLTF_VARIANT',
      `There is no variant "${name}", only: ${JSON.stringify(names)}.`,
    );
  }
  const request = {};
  /** @type {Promise<() => void>[]} */
  const changes = [];
  root.traverse((object) => {
    const data = dataOf(object);
    if (!data?.keys) return;
    const drawable = /** @type {Drawable} */ (object);
    const variant = name === null ? undefined : data.keys[data.names.indexOf(name)];
    const key = variant ?? data.original;
    requests.set(object, request);
    if (!key) return;
    changes.push(
      findMaterial(drawable, key).then((material) => () => {
        if (requests.get(object) !== request) return;
        if (variant) data.original ??= keepMaterial(drawable, drawable.material);
        else delete data.original;
        show(drawable, data, material);
      }),
    );
  });
  for (const change of await Promise.all(changes)) change();
}

/**
 * Gives an object the material that it has in a variant, for selection and export.
 *
 * @param {Object3D & { geometry: BufferGeometry, material: Material | Material[] }} object
 * @param {string} name
 * @param {Material | Material[]} material
 * @returns {void}
 */
export function defineVariant(object, name, material) {
  const data =
    dataOf(object) ?? (object.userData.gltfVariants = /** @type {VariantData} */ ({ names: [] }));
  if (!data.names.includes(name)) data.names.push(name);
  (data.keys ??= [])[data.names.indexOf(name)] = keepMaterial(object, material);
}

/**
 * Loads all of an object's variants, without selecting any.
 *
 * @param {Drawable} object
 * @returns {Promise<{ original: Materials, variants: Map<string, Materials> } | undefined>}
 */
export async function loadVariants(object) {
  const data = dataOf(object);
  if (!data?.keys) return undefined;
  const original = data.original ? await findMaterial(object, data.original) : object.material;
  const materials = await Promise.all(data.keys.map((key) => key && findMaterial(object, key)));
  return {
    original,
    variants: new Map(
      materials.flatMap((material, i) => (material ? [[data.names[i], material]] : [])),
    ),
  };
}
