/**
 * Reads the tree of a stored scene. Each kind of object is told by its flag, so that registered
 * subclasses get all that their base class stores.
 */

import { ORTHOGRAPHIC_KEYS } from '../../cameras/OrthographicCamera.js';
import { PERSPECTIVE_KEYS } from '../../cameras/PerspectiveCamera.js';
import { decomposeMatrix, Object3D } from '../../core/Object3D.js';
import { OBJECT_KEYS } from '../../core/objectJSON.js';
import { Color } from '../../math/Color.js';
import { Vector3 } from '../../math/Vector3.js';
import { Skeleton } from '../../objects/Skeleton.js';
import { Fog } from '../../scenes/Fog.js';
import { FogExp2 } from '../../scenes/FogExp2.js';
import { SCENE_KEYS } from '../../scenes/Scene.js';
import { readAttribute } from './buffers.js';
import { Entry } from './Entry.js';
import { createObject } from './objectClasses.js';

/** @import { Object3DJSONObject } from '../../../types/json.js' */
/** @import { OrthographicCamera } from '../../cameras/OrthographicCamera.js' */
/** @import { PerspectiveCamera } from '../../cameras/PerspectiveCamera.js' */
/** @import { SpotLight } from '../../lights/SpotLight.js' */
/** @import { Bone } from '../../objects/Bone.js' */
/** @import { InstancedMesh } from '../../objects/InstancedMesh.js' */
/** @import { LOD } from '../../objects/LOD.js' */
/** @import { Mesh } from '../../objects/Mesh.js' */
/** @import { SkinnedMesh } from '../../objects/SkinnedMesh.js' */
/** @import { Sprite } from '../../objects/Sprite.js' */
/** @import { Scene } from '../../scenes/Scene.js' */
/** @import { SceneResources } from '../ObjectLoader.js' */

/**
 * The entry of each skinned mesh that waits for its skeleton.
 *
 * @type {WeakMap<Object3D, Entry>}
 */
const unbound = /* @__PURE__ */ new WeakMap();

/**
 * @param {Entry} entry
 * @param {Object3D} object
 * @param {SceneResources} resources
 */
function readCommon(entry, object, { animations }) {
  entry.identify(object);
  entry.assign(object, OBJECT_KEYS);
  if (entry.has('layers')) object.layers.mask = entry.integer('layers', -(2 ** 31));
  if (entry.has('pivot')) object.pivot = new Vector3().fromArray(entry.numbers('pivot', 3));
  if (entry.has('rotation')) readEuler(entry, object, 'rotation');
  entry.assignLists(object, ['up', 'matrix', 'position', 'quaternion', 'scale']);
  if (entry.has('matrix') && !entry.has('quaternion')) decomposeMatrix(object);
  object.animations = entry.findAll('animations', animations, 'clip');
}

/**
 * @template {string} K
 * @param {Entry} entry
 * @param {Record<K, Object3D['rotation']>} target
 * @param {K} key
 */
function readEuler(entry, target, key) {
  const [x, y, z, order = 'XYZ'] = entry.list(key);
  const isOrder = [...String(order)].sort().join('') === 'XYZ';
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number' || !isOrder) {
    throw entry.mismatch(key, 'three angles and their order');
  }
  target[key].set(x, y, z, /** @type {'XYZ'} */ (order));
}

/**
 * @param {Entry} entry
 * @param {object} target
 */
function readColors(entry, target) {
  for (const key of ['color', 'groundColor']) {
    if (entry.has(key)) Reflect.get(target, key)?.setHex(entry.integer(key));
  }
}

/**
 * @param {Entry} entry
 * @param {PerspectiveCamera | OrthographicCamera} camera
 */
function readLens(entry, camera) {
  entry.assign(camera, 'fov' in camera ? PERSPECTIVE_KEYS : ORTHOGRAPHIC_KEYS);
  if (entry.has('view')) {
    const view = {
      enabled: true,
      fullWidth: 1,
      fullHeight: 1,
      offsetX: 0,
      offsetY: 0,
      width: 1,
      height: 1,
    };
    entry.child('view').assign(view, Object.keys(view));
    camera.view = view;
  }
  camera.updateProjectionMatrix();
}

/**
 * @param {Entry} entry
 * @param {SpotLight} light Or any light with a part of its properties.
 * @param {SceneResources} parts
 */
function readLight(entry, light, parts) {
  readColors(entry, light);
  entry.assign(light, ['intensity', 'distance', 'decay', 'angle', 'penumbra']);
  if (entry.has('map')) light.map = entry.find('map', parts.textures, 'texture');
  if (light.target && entry.has('target')) light.target.uuid = entry.text('target');
  if (!light.shadow || !entry.has('shadow')) return;
  const { shadow } = light;
  const stored = entry.child('shadow');
  stored.assign(shadow, [
    'intensity',
    'bias',
    'normalBias',
    'radius',
    'blurSamples',
    'mapType',
    'focus',
    'aspect',
  ]);
  stored.assignLists(shadow, ['mapSize']);
  if (!stored.has('camera')) return;
  readCommon(stored.child('camera'), shadow.camera, parts);
  readLens(stored.child('camera'), shadow.camera);
}

/**
 * @param {Entry} entry
 * @param {Scene} scene
 * @param {SceneResources} parts
 */
function readScene(entry, scene, { textures, materials }) {
  entry.assign(scene, SCENE_KEYS);
  if (entry.has('backgroundRotation')) readEuler(entry, scene, 'backgroundRotation');
  if (entry.has('environmentRotation')) readEuler(entry, scene, 'environmentRotation');
  if (typeof entry.data.background === 'number')
    scene.background = new Color(entry.data.background);
  else if (entry.has('background'))
    scene.background = entry.find('background', textures, 'texture');
  if (entry.has('environment')) scene.environment = entry.find('environment', textures, 'texture');
  if (entry.has('overrideMaterial')) {
    scene.overrideMaterial = entry.find('overrideMaterial', materials, 'material');
  }
  if (!entry.has('fog')) return;
  const stored = entry.child('fog');
  const type = stored.text('type');
  if (type !== 'Fog' && type !== 'FogExp2') {
    throw stored.refuse('JSON_TYPE', 'type', `the fog type "${type}" is unknown.`);
  }
  scene.fog = type === 'Fog' ? new Fog() : new FogExp2();
  readColors(stored, scene.fog);
  stored.assign(scene.fog, ['name', 'near', 'far', 'density']);
}

/**
 * @param {Entry} entry
 * @param {Mesh} object Or a line or points.
 */
function readMorphs(entry, object) {
  object.updateMorphTargets();
  if (entry.has('morphTargetInfluences')) {
    object.morphTargetInfluences = [...entry.numbers('morphTargetInfluences')];
  }
  if (entry.has('morphTargetDictionary')) {
    object.morphTargetDictionary = { ...entry.child('morphTargetDictionary').data };
  }
}

/**
 * @param {Entry} entry
 * @param {InstancedMesh} mesh
 * @param {SceneResources} parts
 */
function readInstances(entry, mesh, { textures }) {
  const read = (/** @type {string} */ key) =>
    /** @type {InstancedMesh['instanceMatrix']} */ (readAttribute(entry.child(key), true));
  mesh.instanceMatrix = read('instanceMatrix');
  mesh.instanceColor = entry.has('instanceColor') ? read('instanceColor') : null;
  mesh.count = entry.integer('count');
  const room = mesh.instanceMatrix.array.length / 16;
  if (mesh.count > room) throw entry.mismatch('count', `at most ${room}, the number of matrices`);
  if (entry.has('morphTexture')) {
    Object.assign(mesh, { morphTexture: entry.find('morphTexture', textures, 'texture') });
  }
}

/**
 * @param {Entry} entry
 * @param {SkinnedMesh} mesh
 */
function readSkin(entry, mesh) {
  entry.assign(mesh, ['bindMode']);
  entry.assignLists(mesh, ['bindMatrix']);
  if (entry.has('skeleton')) unbound.set(mesh, entry);
}

/**
 * @param {Entry} entry
 * @param {LOD} lod
 * @param {SceneResources} parts
 */
function readLevels(entry, lod, { objects }) {
  entry.assign(lod, ['autoUpdate']);
  // Two copies of one file hold the same uuids, so its own children come first.
  const own = new Map(lod.children.map((child) => [child.uuid, child]));
  lod.levels = entry.children('levels').map((stored) => {
    const object = own.get(stored.data.object) ?? stored.find('object', objects, 'object');
    for (
      let above = /** @type {Object3D | null} */ (lod);
      above && object.parent !== lod;
      above = above.parent
    ) {
      if (above !== object) continue;
      const text = `the level "${object.name || object.uuid}" holds this LOD, which makes a cycle.`;
      throw stored.refuse('JSON_CYCLE', 'object', text);
    }
    const level = { object, distance: 0, hysteresis: 0 };
    stored.assign(level, ['distance', 'hysteresis']);
    return level;
  });
}

/** @type {[flag: string, read: (entry: Entry, object: never, parts: SceneResources) => void][]} */
const READERS = [
  ['isPerspectiveCamera', readLens],
  ['isOrthographicCamera', readLens],
  ['isLight', readLight],
  ['isScene', readScene],
  ['updateMorphTargets', readMorphs],
  ['isInstancedMesh', readInstances],
  ['isSkinnedMesh', readSkin],
  ['isLOD', readLevels],
  ['isSprite', (entry, /** @type {Sprite} */ sprite) => entry.assignLists(sprite, ['center'])],
];

/**
 * What the steps share while they read one tree.
 *
 * @typedef {object} Tree
 * @property {Record<string, Object3D>} objects By uuid.
 * @property {Set<object>} seen The data of the children so far.
 * @property {(() => void)[]} endings To run when all references are bound.
 */

/**
 * What a step of the running parse knows beyond its arguments.
 *
 * @typedef {{ base?: string, requests?: (() => void)[], nodes?: unknown[], tree?: Tree, pointer?: string }} Context
 */

/**
 * Builds objects without recursion. Skeletons and light targets are bound later.
 *
 * @param {Entry} top
 * @param {SceneResources} resources
 * @param {Tree} tree
 * @param {(entry: Entry) => Object3D} [readChild] Builds each child in place of this function.
 * @returns {Object3D}
 */
export function readTree(top, resources, { objects, seen, endings }, readChild) {
  /** @type {[Entry, Object3D][]} */
  const built = [];
  const build = (/** @type {Entry} */ entry) => {
    const object = createObject(entry, resources);
    readCommon(entry, object, resources);
    built.push([entry, object]);
    endings.push(() =>
      entry.guard(() => object.readJSON(/** @type {Object3DJSONObject} */ (entry.data), resources)),
    );
    return object;
  };
  seen.add(top.data);
  const root = build(top);
  objects[root.uuid] ??= root;
  for (const [entry, parent] of built) {
    for (const child of entry.children('children')) {
      if (seen.has(child.data)) {
        const text = `the object "${child.data.name || child.data.uuid}" is in the tree already, which makes a cycle.`;
        throw child.refuse('JSON_CYCLE', '', text);
      }
      seen.add(child.data);
      const object = (readChild ?? build)(child);
      objects[object.uuid] ??= object;
      parent.add(object);
    }
  }
  for (const [entry, object] of built) {
    for (const [flag, read] of READERS)
      if (flag in object) read(entry, /** @type {never} */ (object), resources);
  }
  return root;
}

/**
 * @param {Object3D} root
 * @returns {Record<string, Object3D>}
 */
function byUuid(root) {
  const objects = Object.create(null);
  root.traverse((object) => (objects[object.uuid] ??= object));
  return objects;
}

/**
 * @param {Entry} root Holds the list `skeletons`.
 * @param {Object3D} object
 */
export function readSkeletons(root, object) {
  if (root.list('skeletons').length === 0) return {};
  const bones = /** @type {Record<string, Bone>} */ (byUuid(object));
  return root.library('skeletons', (entry) => {
    entry.findAll('bones', bones, 'bone');
    return entry.guard(() => new Skeleton().fromJSON(/** @type {never} */ (entry.data), bones));
  });
}

/**
 * A subclass's own `parseObject()` leaves a uuid in `skeleton`, as in three.js.
 *
 * @param {Object3D} root
 * @param {Record<string, Skeleton>} skeletons
 */
export function bindSkeletons(root, skeletons) {
  root.traverse((object) => {
    const mesh = /** @type {SkinnedMesh} */ (object);
    const { skeleton } = mesh;
    const entry = typeof skeleton === 'string' ? new Entry({ skeleton }) : unbound.get(mesh);
    if (!entry || !mesh.isSkinnedMesh) return;
    mesh.bind(entry.find('skeleton', skeletons, 'skeleton'), mesh.bindMatrix);
    unbound.delete(mesh);
  });
}

/**
 * A target need not be part of the scene, and by default is not.
 *
 * @param {Object3D} root
 */
export function bindTargets(root) {
  /** @type {Record<string, Object3D> | undefined} */
  let objects;
  root.traverse((object) => {
    const light = /** @type {SpotLight} */ (object);
    if (!light.isLight || !light.target) return;
    let { target } = light;
    if (typeof target === 'string') target = Object.assign(new Object3D(), { uuid: target });
    light.target = (objects ??= byUuid(root))[target.uuid] ?? target;
  });
}
