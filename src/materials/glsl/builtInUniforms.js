// Where each uniform's value comes from: the engine if it has one, and else the material's uniforms.

import { WebGPUCoordinateSystem } from '../../constants.js';
import { Color } from '../../math/Color.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Plane } from '../../math/Plane.js';
import { Vector2 } from '../../math/Vector2.js';
import { Vector3 } from '../../math/Vector3.js';
import { getDfgTable } from './chunks/dfgTable.js';
import { environmentOf, environmentRotationOf } from './environment.js';
import { findLightUniform } from './lightUniforms.js';
import { uniformsOf } from './materialState.js';
import { findMaterialUniform } from './materialUniforms.js';
import { morphLayersOf, morphLayoutOf } from './morphTexture.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { InputScope } from '../../nodes/core/ShaderBuild.js'
 * @import { GlslUniform } from './GlslProgram.js'
 * @import { GlslMaterial, GlslObject } from './subjects.js'
 */

/**
 * What decides where the uniforms of a text come from. It is written into the text, so that all who
 * share a program agree on it.
 *
 * @typedef {object} Facts
 * @property {string} colorSpace What the shader encodes its color to.
 * @property {string} kind The built-in kind whose properties the material has, or empty.
 * @property {boolean} isLit Whether the engine sets the uniforms of lights.
 * @property {boolean} isClipped Whether it sets `clippingPlanes`.
 * @property {boolean} isBackSide
 * @property {number} environment How the environment is read.
 */

const color = /* @__PURE__ */ new Color();
const matrix4 = /* @__PURE__ */ new Matrix4();
const pair = /* @__PURE__ */ new Vector2();
const plane = /* @__PURE__ */ new Plane();
const vector = /* @__PURE__ */ new Vector3();

/** @type {(object: GlslObject, frame: NodeFrame) => Matrix4} */
const modelView = (object, { camera }) =>
  object.modelViewMatrix.multiplyMatrices(camera.matrixWorldInverse, object.matrixWorld);

/** @param {GlslObject} object */
const morphsOf = ({ geometry }) =>
  geometry && morphLayoutOf(geometry) > 0 ? morphLayersOf(geometry) : undefined;

/** @type {Record<string, (object: GlslObject, frame: NodeFrame) => unknown>} */
const OF_OBJECT = {
  modelMatrix: (object) => object.matrixWorld,
  modelViewMatrix: modelView,
  normalMatrix: (object, frame) => object.normalMatrix.getNormalMatrix(modelView(object, frame)),
  receiveShadow: (object) => object.receiveShadow,
  morphTargetInfluences: (object) => object.morphTargetInfluences,
  morphTargetBaseInfluence: ({ geometry, morphTargetInfluences: weights }) =>
    geometry?.morphTargetsRelative ? 1 : weights?.reduce((rest, weight) => rest - weight, 1),
  morphTargetsTexture: morphsOf,
  morphTargetsTextureSize(object) {
    const image = morphsOf(object)?.image;
    return image && pair.set(image.width, image.height);
  },
  morphTexture: (object) => object.morphTexture,
  bindMatrix: (object) => object.bindMatrix,
  bindMatrixInverse: (object) => object.bindMatrixInverse,
  boneTexture({ skeleton }) {
    if (skeleton && !skeleton.boneTexture) {
      skeleton.computeBoneTexture();
      skeleton.update();
    }
    return skeleton?.boneTexture;
  },
};

/**
 * A camera's projection, with depth from -1 to 1 as GLSL expects.
 *
 * @param {Camera} camera
 */
function projectionOf({ projectionMatrix, coordinateSystem }) {
  if (coordinateSystem !== WebGPUCoordinateSystem) return projectionMatrix;
  const { elements } = matrix4.copy(projectionMatrix);
  for (let z = 2; z < 16; z += 4) elements[z] = 2 * elements[z] - elements[z + 1];
  return matrix4;
}

/** @type {Record<string, (camera: Camera) => unknown>} A material's own uniform comes before these. */
const OF_CAMERA = {
  viewMatrix: (camera) => camera.matrixWorldInverse,
  projectionMatrix: projectionOf,
  cameraPosition: (camera) => vector.setFromMatrixPosition(camera.matrixWorld),
  isOrthographic: (camera) => 'isOrthographicCamera' in camera,
};

/** @type {(frame: NodeFrame) => GlslMaterial} */
const materialOf = (frame) => frame.material;

/** @param {NodeFrame} frame */
const fogOf = (frame) => (materialOf(frame).fog && frame.scene.fog) || undefined;

/** @param {NodeFrame} frame */
function clippingPlanesOf({ pass, camera, material }) {
  const isLocal = pass.localClipping && (pass.kind !== 'shadow' || material.clipShadows);
  return [...pass.clippingPlanes, ...((isLocal && material.clippingPlanes) || [])].flatMap(
    (world) => {
      const { normal, constant } = plane.copy(world).applyMatrix4(camera.matrixWorldInverse);
      return [normal.x, normal.y, normal.z, constant];
    },
  );
}

/** @type {Record<string, (frame: NodeFrame, facts: Facts) => unknown>} */
const OF_SCENE = {
  // Fog is mixed in after the conversion to the output's color space.
  fogColor: (frame, { colorSpace }) => fogOf(frame)?.color.getRGB(color, colorSpace),
  fogNear: (frame) => Reflect.get(fogOf(frame) ?? {}, 'near'),
  fogFar: (frame) => Reflect.get(fogOf(frame) ?? {}, 'far'),
  fogDensity: (frame) => Reflect.get(fogOf(frame) ?? {}, 'density'),
  clippingPlanes: (frame, { isClipped }) => (isClipped ? clippingPlanesOf(frame) : undefined),
  envMap: (frame, { environment }) => environmentOf(frame, environment),
  envMapRotation: (frame, { environment }) => environmentRotationOf(frame, environment),
};

/**
 * @param {string} name
 * @param {Facts} facts
 * @returns {[InputScope, (frame: NodeFrame) => unknown]}
 */
function findRoot(name, facts) {
  /** @param {NodeFrame} frame */
  const own = (frame) => uniformsOf(frame.material)?.[name]?.value;
  const ofLights = facts.isLit && findLightUniform(name);
  if (ofLights) return ['render', ofLights];
  if (name === 'center' && facts.kind === 'sprite') {
    return ['object', (frame) => /** @type {GlslObject} */ (frame.object).center];
  }
  if (Object.hasOwn(OF_OBJECT, name)) {
    const read = OF_OBJECT[name];
    return /^(receiveShadow|morph)/.test(name)
      ? ['object', (frame) => own(frame) ?? read(frame.object, frame)]
      : ['object', (frame) => read(frame.object, frame) ?? own(frame)];
  }
  if (Object.hasOwn(OF_CAMERA, name)) {
    const read = OF_CAMERA[name];
    return ['material', (frame) => own(frame) ?? read(frame.camera)];
  }
  if (name === 'dfgLUT') return ['material', (frame) => own(frame) ?? getDfgTable()];
  if (name === 'toneMappingExposure') {
    return ['material', (frame) => own(frame) ?? frame.renderer.toneMappingExposure];
  }
  if (Object.hasOwn(OF_SCENE, name)) {
    const read = OF_SCENE[name];
    return ['material', (frame) => read(frame, facts) ?? own(frame)];
  }
  const read = findMaterialUniform(name, facts);
  return ['material', read ? (frame) => read(frame.material, frame) ?? own(frame) : own];
}

/**
 * @param {string} name Such as `lights[1].color`, or `weights[0]` for a whole array.
 * @param {Facts} facts
 * @returns {GlslUniform}
 */
export function findUniform(name, facts) {
  const [root, ...path] = name.replace(/\[0]$/, '').split(/\W+/).filter(Boolean);
  const [scope, read] = findRoot(root, facts);
  return {
    scope,
    keepsRows:
      (root === 'envMap' && facts.environment > 0) || (root === 'pointShadowMap' && facts.isLit),
    get(frame) {
      let value = read(frame);
      for (let i = 0; i < path.length; i++) {
        value = /** @type {Record<string, unknown> | undefined} */ (value)?.[path[i]];
      }
      return value;
    },
  };
}
