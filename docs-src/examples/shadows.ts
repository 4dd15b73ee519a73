/**
 * Shadows
 *
 * A low moon and a wandering lantern in a ring of columns. The {@link DirectionalLight} casts
 * parallel shadows, and the {@link PointLight} casts them all around.
 *
 * @order 3
 */
import {
  BoxGeometry,
  CircleGeometry,
  Color,
  DirectionalLight,
  Fog,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  MeshStandardMaterial,
  PointLight,
  SphereGeometry,
  TorusKnotGeometry,
  type BufferGeometry,
} from 'trefoil3d';
import { slider, toggle } from './lib/panel.js';
import { createStage } from './lib/stage.js';

const { renderer, scene, controls, run } = await createStage(9, 9, 14);
renderer.shadowMap.enabled = true;
controls.maxPolarAngle = 1.5;
scene.background = new Color(0x10121a);
scene.fog = new Fog(0x10121a, 18, 38);

const stone = new MeshStandardMaterial({ color: 0xd9d4cc, roughness: 0.7 });
function carve(geometry: BufferGeometry, x: number, y: number, z: number) {
  const mesh = new Mesh(geometry, stone);
  mesh.position.set(x, y, z);
  mesh.castShadow = mesh.receiveShadow = true;
  scene.add(mesh);
  return mesh;
}

carve(new CircleGeometry(60).rotateX(-Math.PI / 2), 0, 0, 0).castShadow = false;
const knot = carve(new TorusKnotGeometry(0.8, 0.26, 128, 16), 0, 1.6, 0);
const column = new BoxGeometry(0.4, 1, 0.4).translate(0, 0.5, 0);
for (let i = 0; i < 18; i++) {
  const angle = (i / 18) * 2 * Math.PI;
  const mesh = carve(column, 4 * Math.sin(angle), 0, 4 * Math.cos(angle));
  mesh.rotation.y = angle;
  mesh.scale.y = 2 - 0.9 * Math.cos(angle - 0.6);
}

const moon = new DirectionalLight(0x7f9cff, 1.1);
moon.position.set(-10, 7, 2);
moon.castShadow = true;
moon.shadow.mapSize.set(1024, 1024);
// The shadow's camera must hold all that casts, and little more.
Object.assign(moon.shadow.camera, { left: -6, right: 6, top: 6, bottom: -6, far: 30 });

const lantern = new PointLight(0xffa24d, 45, 30);
lantern.castShadow = true;
lantern.add(new Mesh(new SphereGeometry(0.12), new MeshBasicMaterial({ color: 0xfff0d0 })));

function soften(radius: number) {
  moon.shadow.radius = lantern.shadow.radius = radius;
}
soften(2);
moon.shadow.normalBias = lantern.shadow.normalBias = 0.05;
scene.add(moon, lantern, new HemisphereLight(0x5560a0, 0x201810, 0.4));

slider('Softness', [0, 6, 2], soften);
toggle('Moon', true, (isOn) => (moon.visible = isOn));
toggle('Lantern', true, (isOn) => (lantern.visible = isOn));

run((time) => {
  knot.rotation.y = 0.3 * time;
  lantern.position.setFromCylindricalCoords(2.4, 0.5 * time, 1.7 + 0.4 * Math.sin(time));
});
