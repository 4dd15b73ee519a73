import { NeutralToneMapping, PerspectiveCamera, Scene, WebGPURenderer } from 'trefoil3d';
import { OrbitControls } from 'trefoil3d/addons/controls/OrbitControls.js';
import { showError } from './panel.js';

const query = new URLSearchParams(location.search);

/** How many things to draw: `?count=1000` in the address lowers it. */
export function countUpTo(most: number) {
  const count = Math.floor(Number(query.get('count')));
  return count > 0 ? Math.min(count, most) : most;
}

/** Fills the page with a canvas whose camera orbits. `?webgl` in the address chooses WebGL2. */
export async function createStage(x: number, y: number, z: number) {
  const renderer = new WebGPURenderer({ antialias: true, forceWebGL: query.has('webgl') });
  await renderer.init().catch((error: unknown) => {
    showError(error);
    throw error;
  });
  renderer.toneMapping = NeutralToneMapping;
  document.body.prepend(renderer.domElement);

  const camera = new PerspectiveCamera(35, 1, 0.1, 200);
  camera.position.set(x, y, z);
  const controls = new OrbitControls(camera, renderer.domElement);
  controls.enableDamping = true;

  function resize() {
    renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    renderer.setSize(innerWidth, innerHeight);
    camera.aspect = innerWidth / innerHeight;
    camera.zoom = Math.min(1, camera.aspect / 1.3); // An upright phone keeps the sides in view.
    camera.updateProjectionMatrix();
  }
  addEventListener('resize', resize);
  resize();

  const scene = new Scene();

  /** Calls `update` and renders, for each frame. Times are in seconds; a long pause is cut short. */
  function run(update?: (time: number, delta: number) => void) {
    let last: number | undefined;
    renderer.setAnimationLoop((milliseconds) => {
      const time = milliseconds / 1000;
      const delta = Math.min(time - (last ?? time), 0.1);
      last = time;
      controls.update(delta);
      update?.(time, delta);
      renderer.render(scene, camera);
    });
  }
  return { renderer, scene, camera, controls, run };
}
