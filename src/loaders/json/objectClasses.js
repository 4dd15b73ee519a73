import { Camera } from '../../cameras/Camera.js';
import { OrthographicCamera } from '../../cameras/OrthographicCamera.js';
import { PerspectiveCamera } from '../../cameras/PerspectiveCamera.js';
import { Object3D } from '../../core/Object3D.js';
import { AmbientLight } from '../../lights/AmbientLight.js';
import { DirectionalLight } from '../../lights/DirectionalLight.js';
import { HemisphereLight } from '../../lights/HemisphereLight.js';
import { Light } from '../../lights/Light.js';
import { PointLight } from '../../lights/PointLight.js';
import { SpotLight } from '../../lights/SpotLight.js';
import { Bone } from '../../objects/Bone.js';
import { Group } from '../../objects/Group.js';
import { InstancedMesh } from '../../objects/InstancedMesh.js';
import { LOD } from '../../objects/LOD.js';
import { Line } from '../../objects/Line.js';
import { LineLoop } from '../../objects/LineLoop.js';
import { LineSegments } from '../../objects/LineSegments.js';
import { Mesh } from '../../objects/Mesh.js';
import { Points } from '../../objects/Points.js';
import { SkinnedMesh } from '../../objects/SkinnedMesh.js';
import { Sprite } from '../../objects/Sprite.js';
import { Scene } from '../../scenes/Scene.js';
import { notOffered } from '../../utils/notOffered.js';

/** @import { Entry } from './Entry.js' */
/** @import { SceneResources } from '../ObjectLoader.js' */

/** @type {Record<string, new (...parts: never[]) => Object3D>} */
const BUILT_IN = {
  AmbientLight,
  Bone,
  Camera,
  DirectionalLight,
  Group,
  HemisphereLight,
  InstancedMesh,
  LOD,
  Light,
  Line,
  LineLoop,
  LineSegments,
  Mesh,
  Object3D,
  OrthographicCamera,
  PerspectiveCamera,
  PointLight,
  Points,
  Scene,
  SkinnedMesh,
  SpotLight,
  Sprite,

  // What these follow or draw into is not stored, so they come back as the plain objects that they extend.
  ArrowHelper: Object3D,
  AxesHelper: LineSegments,
  Box3Helper: LineSegments,
  BoxHelper: LineSegments,
  CameraHelper: LineSegments,
  CubeCamera: Object3D,
  DirectionalLightHelper: Object3D,
  GridHelper: LineSegments,
  HemisphereLightHelper: Object3D,
  PlaneHelper: Line,
  PointLightHelper: Mesh,
  PolarGridHelper: LineSegments,
  SkeletonHelper: LineSegments,
  SpotLightHelper: Object3D,
  VertexNormalsHelper: LineSegments,
  VertexTangentsHelper: LineSegments,
};

/** @type {Record<string, string>} */
const NOT_OFFERED = {
  Audio: 'audio',
  AudioListener: 'audio',
  BatchedMesh: 'batched meshes',
  LightProbe: 'light probes',
  RectAreaLight: 'area lights',
};

/** @type {Map<string, new () => Object3D>} */
export const userClasses = /* @__PURE__ */ new Map();

/**
 * Makes the object of an entry, with its geometry and material.
 *
 * @param {Entry} entry
 * @param {SceneResources} resources
 * @returns {Object3D}
 */
export function createObject(entry, { geometries, materials }) {
  const type = entry.text('type');
  const UserClass = userClasses.get(type);
  if (!UserClass && !Object.hasOwn(BUILT_IN, type)) {
    if (Object.hasOwn(NOT_OFFERED, type))
      throw entry.locate(notOffered(type, NOT_OFFERED[type]), 'type');
    const text = `the object type "${type}" is unknown. Name its class with ObjectLoader.registerObject().`;
    throw entry.refuse('JSON_TYPE', 'type', text);
  }

  const geometry = entry.has('geometry')
    ? entry.find('geometry', geometries, 'geometry')
    : undefined;
  let material;
  if (Array.isArray(entry.data.material))
    material = entry.findAll('material', materials, 'material');
  else if (entry.has('material')) material = entry.find('material', materials, 'material');

  if (UserClass) {
    const object = entry.guard(() => new UserClass());
    // The stored children include those that the constructor makes.
    return Object.assign(object.clear(), geometry && { geometry }, material && { material });
  }
  const Class = BUILT_IN[type];
  if (Class === Sprite) return Reflect.construct(Class, [material]);
  const isDrawn = 'updateMorphTargets' in Class.prototype;
  return Reflect.construct(Class, isDrawn ? [geometry, material] : []);
}
