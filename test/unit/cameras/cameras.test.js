import fc from 'fast-check';
import { agreeOn, real } from '../core/compare.js';

const view = fc.option(
  fc.tuple(real(100, 900), real(100, 900), real(0, 99), real(0, 99), real(1, 99), real(1, 99)),
);
const system = fc.constantFrom(2000, 2001);

function project(camera, zoom, offset, coordinateSystem) {
  Object.assign(camera, { zoom, coordinateSystem }).updateProjectionMatrix();
  if (offset) camera.setViewOffset(...offset);
  const copy = camera.clone();
  copy.clearViewOffset();
  return [
    camera.projectionMatrix,
    camera.projectionMatrixInverse,
    camera.view,
    copy.projectionMatrix,
  ];
}

describe('cameras', () => {
  it('project in perspective as in three.js', () => {
    const lens = fc.tuple(real(1, 170), real(0.2, 4), real(0.01, 1), real(2, 999));
    agreeOn([lens, real(-9, 9), real(0.2, 5), view, system], (T, args, filmOffset, ...rest) => {
      const camera = Object.assign(new T.PerspectiveCamera(...args), { filmOffset });
      const bounds = [new T.Vector2(), new T.Vector2()];
      const result = project(camera, ...rest);
      camera.getViewBounds(7, ...bounds);
      const readings = [
        camera.getFocalLength(),
        camera.getEffectiveFOV(),
        camera.getFilmWidth(),
        camera.getViewSize(3, new T.Vector2()),
      ];
      const long = camera.clone();
      long.setFocalLength(85);
      return [result, bounds, readings, long.fov];
    });
  });

  it('project orthographically as in three.js', () => {
    const box = fc.tuple(
      real(-9, -1),
      real(1, 9),
      real(1, 9),
      real(-9, -1),
      real(-5, 1),
      real(2, 99),
    );
    agreeOn([box, real(0.2, 5), view, system], (T, args, ...rest) =>
      project(new T.OrthographicCamera(...args), ...rest),
    );
  });

  it('face the sides of a cube as in three.js', () => {
    agreeOn(
      [system],
      (T, coordinateSystem) => {
        const rig = Object.assign(new T.CubeCamera(1, 9, new T.WebGLCubeRenderTarget(4)), {
          coordinateSystem,
        });
        rig.updateCoordinateSystem();
        return rig.children.map((camera) => [camera.matrixWorld, camera.projectionMatrix]);
      },
      { numRuns: 8 },
    );
  });
});
