// A page that draws the picture for the README and the landing page.
import * as THREE from 'trefoil3d';
import { color, mix, screenUV, smoothstep, vec2 } from 'trefoil3d/tsl';
import { createKnot } from './knot.js';

/** Each lamp of the studio: its colour, strength, width, height and position. */
const LAMPS = [
  [0xfff1de, 11, 7, 5, -6, 8, 7],
  [0xffffff, 4, 1.6, 10, 9, 1, 6],
  [0x63d3ff, 9, 3, 12, -10, -1, -4],
  [0xff6fae, 9, 3, 12, 9, 3, -6],
  [0xffc890, 1, 14, 6, 0, -8, 6],
  [0xffffff, 0.7, 12, 8, 0, 1, 12],
];

const renderer = await new THREE.WebGPURenderer({ antialias: true }).init();
renderer.setPixelRatio(devicePixelRatio);
renderer.setSize(innerWidth, innerHeight);
renderer.toneMapping = THREE.NeutralToneMapping;
renderer.shadowMap.enabled = true;
document.body.append(renderer.domElement);

const studio = new THREE.Scene();
studio.background = new THREE.Color(0x23244a);
for (const [tint, strength, width, height, x, y, z] of LAMPS) {
  const lamp = new THREE.Mesh(
    new THREE.PlaneGeometry(width, height),
    new THREE.MeshBasicMaterial(),
  );
  lamp.material.color.set(tint).multiplyScalar(strength);
  lamp.position.set(x, y, z);
  lamp.lookAt(0, 0, 0);
  studio.add(lamp);
}

const scene = new THREE.Scene();
scene.environment = new THREE.PMREMGenerator(renderer).fromScene(studio, 0.02).texture;
scene.environmentIntensity = 0.8;
const fromCenter = screenUV.sub(vec2(0.5, 0.45)).mul(vec2(1.3, 1)).length();
scene.backgroundNode = mix(color(0x3c3878), color(0x1c1e2c), smoothstep(0, 0.75, fromCenter));

const knot = createKnot(900, 40);
knot.rotation.set(-0.2, 0.3, 0.12);
knot.traverse((part) => (part.castShadow = part.receiveShadow = true));

const key = new THREE.DirectionalLight(0xfff1de, 2);
key.position.set(-0.6, 0.8, 0.7);
key.castShadow = true;
Object.assign(key.shadow.camera, { left: -0.5, right: 0.5, top: 0.5, bottom: -0.5, far: 2 });
Object.assign(key.shadow, { radius: 6, normalBias: 0.005 });
key.shadow.mapSize.set(1024, 1024);
scene.add(knot, key);

const camera = new THREE.PerspectiveCamera(26, innerWidth / innerHeight, 0.1, 10);
camera.position.set(0, 0.035, 1.75);
renderer.setAnimationLoop(() => renderer.render(scene, camera));
