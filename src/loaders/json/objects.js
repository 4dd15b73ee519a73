/**
 * Reads the tree of a stored scene. Each kind of object is told by its flag, so that registered
 * subclasses get all that their base class stores.
 */

import { ORTHOGRAPHIC_KEYS } from '../../cameras/OrthographicCamera.js';
import { PERSPECTIVE_KEYS } from '../../cameras/PerspectiveCamera.js';
import { decomposeMatrix } from '../../core/Object3D.js';
import { OBJECT_KEYS } from '../../core/objectJSON.js';
import { Color } from '../../math/Color.js';
import { Vector3 } from '../../math/Vector3.js';
import { Skeleton } from '../../objects/Skeleton.js';
import { Fog } from '../../scenes/Fog.js';
import { FogExp2 } from '../../scenes/FogExp2.js';
import { SCENE_KEYS } from '../../scenes/Scene.js';
import { readAttribute } from './buffers.js';
import { createObject } from './objectClasses.js';

/** @import { Object3DJSONObject } from '../../../types/json.js' */
/** @import { OrthographicCamera } from '../../cameras/OrthographicCamera.js' */
/** @import { PerspectiveCamera } from '../../cameras/PerspectiveCamera.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { SpotLight } from '../../lights/SpotLight.js' */
/** @import { Bone } from '../../objects/Bone.js' */
/** @import { InstancedMesh } from '../../objects/InstancedMesh.js' */
/** @import { LOD } from '../../objects/LOD.js' */
/** @import { Mesh } from '../../objects/Mesh.js' */
/** @import { SkinnedMesh } from '../../objects/SkinnedMesh.js' */
/** @import { Sprite } from '../../objects/Sprite.js' */
/** @import { Scene } from '../../scenes/Scene.js' */
/** @import { SceneResources } from '../ObjectLoader.js' */
/** @import { Entry } from './Entry.js' */

/** @typedef {SceneResources & { skeletons: Record<string, Skeleton> }} Parts */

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
 * @param {Parts} parts
 */
function readLight(entry, light, parts) {
  readColors(entry, light);
  entry.assign(light, ['intensity', 'distance', 'decay', 'angle', 'penumbra']);
  if (entry.has('map')) light.map = entry.find('map', parts.textures, 'texture');
  if (light.target && entry.has('target')) {
    // A target need not be part of the scene, and by default is not.
    const uuid = entry.text('target');
    light.target = parts.objects[uuid] ?? Object.assign(light.target, { uuid });
  }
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
 * @param {Parts} parts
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
 * @param {Parts} parts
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
 * @param {Parts} parts
 */
function readSkin(entry, mesh, { skeletons }) {
  entry.assign(mesh, ['bindMode']);
  entry.assignLists(mesh, ['bindMatrix']);
  if (entry.has('skeleton'))
    mesh.bind(entry.find('skeleton', skeletons, 'skeleton'), mesh.bindMatrix);
}

/**
 * @param {Entry} entry
 * @param {LOD} lod
 * @param {Parts} parts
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

/** @type {[flag: string, read: (entry: Entry, object: never, parts: Parts) => void][]} */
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
 * Builds the objects without recursion, and then fills in what may refer to other objects.
 *
 * @param {Entry} root The document.
 * @param {SceneResources} resources Its `objects` are filled here.
 * @returns {Object3D}
 */
export function readTree(root, resources) {
  /** @type {Map<object, [Entry, Object3D]>} */
  const built = new Map();
  /** @type {[Entry, Object3D | null][]} */
  const queue = [[root.child('object'), null]];
  for (const [entry, parent] of queue) {
    if (built.has(entry.data)) {
      const text = `the object "${entry.data.name || entry.data.uuid}" is in the tree already, which makes a cycle.`;
      throw entry.refuse('JSON_CYCLE', '', text);
    }
    const object = createObject(entry, resources);
    readCommon(entry, object, resources);
    parent?.add(object);
    built.set(entry.data, [entry, object]);
    resources.objects[object.uuid] ??= object;
    for (const child of entry.children('children')) queue.push([child, object]);
  }

  const bones = /** @type {Record<string, Bone>} */ (resources.objects);
  const skeletons = root.library('skeletons', (entry) => {
    entry.findAll('bones', bones, 'bone');
    return entry.guard(() => new Skeleton().fromJSON(/** @type {never} */ (entry.data), bones));
  });
  const parts = { ...resources, skeletons };
  for (const [entry, object] of built.values()) {
    for (const [flag, read] of READERS)
      if (flag in object) read(entry, /** @type {never} */ (object), parts);
    entry.guard(() => object.readJSON(/** @type {Object3DJSONObject} */ (entry.data), resources));
  }
  const [[, top]] = built.values();
  return top;
}
