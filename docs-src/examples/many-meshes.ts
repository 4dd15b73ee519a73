/**
 * 50,000 moving meshes
 *
 * Every stone is an ordinary {@link Mesh} that JavaScript moves in each frame. The renderer merges
 * those that share a geometry and a material into one draw call.
 *
 * @order 8
 */
import {
  AmbientLight,
  Color,
  DirectionalLight,
  MathUtils,
  Mesh,
  MeshLambertMaterial,
  OctahedronGeometry,
  SphereGeometry,
} from 'trefoil3d';
import { showReadout, slider } from './lib/panel.js';
import { countUpTo, createStage } from './lib/stage.js';

const { renderer, scene, camera, controls } = await createStage(0, 13, 42);
scene.background = new Color(0x10121a);
scene.rotation.z = 0.25;

const sun = new DirectionalLight(0xfff2e0, 3.5);
sun.position.set(-3, 2, 2);
const planet = new Mesh(
  new SphereGeometry(5, 64, 32),
  new MeshLambertMaterial({ color: 0xd8b48c }),
);
scene.add(sun, new AmbientLight(0x8890ff, 0.35), planet);

const count = countUpTo(50_000);
const geometry = new OctahedronGeometry(16 / Math.sqrt(count));
const rings = [0xffe3b3, 0xf0a650, 0xff7f96, 0xa9a6ff, 0x63d3d6].map(
  (color) => new MeshLambertMaterial({ color }),
);
const stones = Array.from({ length: count }, (_, i) => {
  const ring = Math.floor((i / count) * rings.length);
  const mesh = new Mesh(geometry, rings[ring]);
  mesh.position.y = MathUtils.randFloatSpread(0.25);
  mesh.scale.setScalar(0.5 + 1.5 * Math.random() ** 8);
  scene.add(mesh);
  const radius = 7 + 2.2 * ring + Math.random() + Math.random();
  // By Kepler's third law, the inner stones overtake the outer ones.
  return { mesh, radius, speed: 8 * radius ** -1.5, angle: 2 * Math.PI * Math.random() };
});

let pace = 1;
slider('Speed', [0, 5, pace], (value) => (pace = value));

const spent = { since: performance.now(), frames: 0, moving: 0, rendering: 0 };
let last = performance.now();

renderer.setAnimationLoop(() => {
  const start = performance.now();
  const delta = pace * Math.min((start - last) / 1000, 0.1);
  last = start;
  for (const stone of stones) {
    const angle = (stone.angle += stone.speed * delta);
    stone.mesh.position.x = stone.radius * Math.sin(angle);
    stone.mesh.position.z = stone.radius * Math.cos(angle);
  }
  controls.update();
  const moved = performance.now();
  renderer.render(scene, camera);
  const end = performance.now();

  // The readout shows means over half a second.
  spent.frames++;
  spent.moving += moved - start;
  spent.rendering += end - moved;
  if (end - spent.since < 500) return;
  const mean = (total: number) => `${(total / spent.frames).toFixed(1)} ms`;
  showReadout(
    `${count.toLocaleString('en')} stones, ${renderer.info.render.drawCalls} draw calls
    Frame: ${mean(end - spent.since)}
    CPU: ${mean(spent.moving)} moving, ${mean(spent.rendering)} rendering`,
  );
  Object.assign(spent, { since: end, frames: 0, moving: 0, rendering: 0 });
});
