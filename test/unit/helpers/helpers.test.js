import assert from 'node:assert/strict';
import fc from 'fast-check';
import { agreeOn, assertClose, ours, real, triple } from '../core/compare.js';

function placed(object, v) {
  object.position.set(v[0], v[1], v[2] + 4);
  object.updateMatrixWorld();
  return object;
}
const direction = (T, v) => new T.Vector3(v[0], v[1], v[2] || 1).normalize();

const HELPERS = {
  ArrowHelper: (T, v, size, color) => [direction(T, v), new T.Vector3(...v), size, color],
  AxesHelper: (T, v, size) => [size],
  Box3Helper: (T, v, size, color) => [
    new T.Box3().expandByPoint(new T.Vector3(...v)).expandByScalar(size),
    color,
  ],
  BoxHelper: (T, v, size, color) => [placed(new T.Mesh(new T.BoxGeometry(size)), v), color],
  CameraHelper: (T, v, size) => [placed(new T.PerspectiveCamera(40, size, 1, 9), v)],
  DirectionalLightHelper: (T, v, size, color) => [
    placed(new T.DirectionalLight(0x336699), v),
    size,
    color,
  ],
  GridHelper: (T, v, size, color) => [size, Math.ceil(size), color],
  HemisphereLightHelper: (T, v, size, color) => [
    placed(new T.HemisphereLight(0xff0000, 0x0000ff), v),
    size,
    color,
  ],
  PlaneHelper: (T, v, size, color) => [new T.Plane(direction(T, v), v[0]), size, color],
  PointLightHelper: (T, v, size, color) => [placed(new T.PointLight(0x336699), v), size, color],
  PolarGridHelper: (T, v, size, color) => [size, Math.floor(size), 3, 5, color],
  SkeletonHelper: (T, v) => [
    placed(
      new T.Group().add(
        new T.Bone().add(new T.Bone().translateX(1).add(new T.Bone().translateY(2))),
      ),
      v,
    ),
  ],
  SpotLightHelper: (T, v, size, color) => [
    placed(new T.SpotLight(0x336699, 1, Math.floor(size), 0.4), v),
    color,
  ],
};

/** Lists what a helper draws. */
function drawing(T, helper) {
  const parts = [];
  new T.Scene().add(helper).updateMatrixWorld();
  helper.traverse(({ type, geometry, material, matrixWorld }) => {
    if (!geometry) return;
    const {
      color,
      vertexColors,
      opacity,
      transparent,
      depthTest,
      depthWrite,
      toneMapped,
      fog,
      wireframe,
    } = material;
    const world = geometry.attributes.position.clone().applyMatrix4(matrixWorld).array;
    const look = {
      color,
      vertexColors,
      opacity,
      transparent,
      depthTest,
      depthWrite,
      toneMapped,
      fog,
      wireframe,
    };
    parts.push({
      type,
      look,
      world,
      index: geometry.index?.array,
      colors: vertexColors && geometry.attributes.color.array,
    });
  });
  return parts;
}

describe('helpers', () => {
  for (const [name, argumentsOf] of Object.entries(HELPERS)) {
    it(`${name} draws as in three.js`, () => {
      agreeOn(
        [triple(-3, 3), real(0.2, 6), fc.constantFrom(undefined, 0x80ff40)],
        (T, ...inputs) => {
          const helper = new T[name](...argumentsOf(T, ...inputs));
          const parts = drawing(T, helper);
          return [helper.type, parts];
        },
        { numRuns: 25, tolerance: 1e-4 },
      );
    });

    it(`${name} clones, and frees all that it draws with`, () => {
      const helper = new ours[name](...argumentsOf(ours, [1, 2, 3], 2, 0x123456));
      const expected = drawing(ours, helper);
      assertClose(drawing(ours, helper.clone()), expected);
      const held = new Set();
      helper.traverse(({ geometry, material }) => geometry && held.add(geometry).add(material));
      for (const part of held) part.addEventListener('dispose', () => held.delete(part));
      helper.dispose();
      assert.equal(held.size, 0);
    });
  }
});
