// The uniforms that the engine sets if a shader declares them.

import { Color } from '../../math/Color.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Plane } from '../../math/Plane.js';
import { Vector3 } from '../../math/Vector3.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { SkinnedMesh } from '../../objects/SkinnedMesh.js'
 * @import { Scene } from '../../scenes/Scene.js'
 * @import { ShaderMaterial } from '../ShaderMaterial.js'
 * @typedef {Object3D & Partial<Pick<SkinnedMesh, 'bindMatrix' | 'bindMatrixInverse' | 'skeleton' | 'morphTargetInfluences'>>} Drawn
 * @typedef {NodeFrame & { camera: Camera, scene: Scene }} Frame
 * @typedef {(object: Drawn, frame: Frame, material: ShaderMaterial) => unknown} BuiltIn
 */

const color = /* @__PURE__ */ new Color();
const matrix3 = /* @__PURE__ */ new Matrix3();
const matrix4 = /* @__PURE__ */ new Matrix4();
const plane = /* @__PURE__ */ new Plane();
const vector = /* @__PURE__ */ new Vector3();

/** @type {(object: Drawn, frame: Frame) => Matrix4} */
const modelView = (object, { camera }) =>
  matrix4.multiplyMatrices(camera.matrixWorldInverse, object.matrixWorld);

/** @type {(name: 'near' | 'far' | 'density') => BuiltIn} */
const fogNumber =
  (name) =>
  (_, { scene }, { fog }) =>
    fog && scene.fog ? Reflect.get(scene.fog, name) : undefined;

/**
 * @param {NodeFrame} frame
 * @param {ShaderMaterial} material
 */
function clippingPlanesOf(frame, material) {
  return [
    ...frame.pass.clippingPlanes,
    ...((frame.pass.localClipping && material.clippingPlanes) || []),
  ];
}

/**
 * @param {string} name
 * @returns {BuiltIn | undefined} It gives `undefined` where the material's own uniform counts.
 */
export function findBuiltIn(name) {
  /** @type {Record<string, BuiltIn>} */
  const ofCamera = {
    viewMatrix: (_, { camera }) => camera.matrixWorldInverse,
    projectionMatrix: (_, { camera }) => camera.projectionMatrix,
    cameraPosition: (_, { camera }) => vector.setFromMatrixPosition(camera.matrixWorld),
    isOrthographic: (_, { camera }) => 'isOrthographicCamera' in camera,
  };
  if (Object.hasOwn(ofCamera, name)) {
    return (object, frame, material) =>
      material.uniforms[name] ? undefined : ofCamera[name](object, frame, material);
  }
  /** @type {Record<string, BuiltIn>} */
  const others = {
    modelMatrix: (object) => object.matrixWorld,
    modelViewMatrix: modelView,
    normalMatrix: (object, frame) => matrix3.getNormalMatrix(modelView(object, frame)),
    morphTargetInfluences: (object) => object.morphTargetInfluences,
    bindMatrix: (object) => object.bindMatrix,
    bindMatrixInverse: (object) => object.bindMatrixInverse,
    boneTexture({ skeleton }) {
      if (skeleton && !skeleton.boneTexture) skeleton.computeBoneTexture();
      skeleton?.update();
      return skeleton?.boneTexture;
    },
    // Fog is mixed in after the conversion to the output's color space.
    fogColor: (_, { scene, pass }, { fog }) =>
      fog ? scene.fog?.color.getRGB(color, pass.outputColorSpace) : undefined,
    fogNear: fogNumber('near'),
    fogFar: fogNumber('far'),
    fogDensity: fogNumber('density'),
    clippingPlanes: (_, frame, material) =>
      material.clipping
        ? clippingPlanesOf(frame, material).flatMap((world) => {
            const { normal, constant } = plane
              .copy(world)
              .applyMatrix4(frame.camera.matrixWorldInverse);
            return [normal.x, normal.y, normal.z, constant];
          })
        : undefined,
  };
  return Object.hasOwn(others, name) ? others[name] : undefined;
}
