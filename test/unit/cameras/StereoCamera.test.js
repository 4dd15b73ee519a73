import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PerspectiveCamera, StereoCamera, Vector3, WebGPUCoordinateSystem } from 'trefoil3d';
import { agreeOn, real } from '../core/compare.js';

describe('StereoCamera', () => {
  it('places and projects its eyes as in three.js', () => {
    const lens = fc.tuple(real(1, 170), real(0.2, 4), real(0.01, 1), real(2, 999));
    const settings = fc.record({ zoom: real(0.2, 5), focus: real(0.5, 50) });
    const pair = fc.record({ aspect: real(0.25, 2), eyeSep: real(-1, 1) });
    const triple = fc.tuple(real(0.5, 3), real(-3, 3), real(0.5, 3));
    agreeOn([lens, settings, pair, triple], (T, values, own, options, numbers) => {
      const camera = Object.assign(new T.PerspectiveCamera(...values), own);
      camera.position.set(...numbers);
      camera.rotation.set(...numbers);
      camera.scale.setScalar(numbers[0]);
      camera.updateProjectionMatrix();
      camera.updateMatrixWorld();
      const stereo = new T.StereoCamera();
      const defaults = [stereo.type, stereo.aspect, stereo.eyeSep];
      stereo.update(camera);
      Object.assign(stereo, options).update(camera);
      const eyes = [stereo.cameraL, stereo.cameraR].map((eye) => {
        eye.updateMatrixWorld();
        return [eye.layers.mask, eye.matrixWorld, eye.matrixWorldInverse, eye.projectionMatrix];
      });
      return [defaults, eyes];
    });
  });

  it('shows a point at the focus in one place, also in a tile and on WebGPU', () => {
    const camera = Object.assign(new PerspectiveCamera(), { focus: 4, filmOffset: 3 });
    camera.setViewOffset(300, 200, 100, 0, 150, 100);
    const stereo = new StereoCamera();
    stereo.update(camera);
    const point = new Vector3(0.3, 0.2, -4);
    const wanted = point.clone().project(camera);
    for (const eye of [stereo.cameraL, stereo.cameraR]) {
      eye.coordinateSystem = WebGPUCoordinateSystem;
      eye.updateProjectionMatrix();
      eye.updateMatrixWorld();
      const seen = point.clone().project(eye);
      assert.ok(Math.hypot(seen.x - wanted.x, seen.y - wanted.y) < 1e-12);
      assert.ok(seen.unproject(eye).distanceTo(point) < 1e-9);
    }
  });
});
