// A page that draws the picture for the README and the landing page.
import * as THREE from 'trefoil3d';
import { color, mix, screenUV, smoothstep, vec2 } from 'trefoil3d/tsl';
import { createStudio } from '../../docs-src/examples/lib/studio.js';
import { createKnot } from './knot.js';

const renderer = await new THREE.WebGPURenderer({ antialias: true }).init();
renderer.setPixelRatio(2); // Multisampling alone leaves steps along bright edges.
renderer.setSize(innerWidth, innerHeight);
renderer.toneMapping = THREE.NeutralToneMapping;
renderer.shadowMap.enabled = true;
document.body.append(renderer.domElement);

const scene = new THREE.Scene();
scene.environment = createStudio(renderer);
scene.environmentIntensity = 1.25;
const fromCenter = screenUV.sub(vec2(0.5, 0.45)).mul(vec2(1.3, 1)).length();
scene.backgroundNode = mix(color(0x45427c), color(0x252738), smoothstep(0, 0.75, fromCenter));

const knot = createKnot(900, 40);
knot.rotation.set(-0.12, 0.16, 0.1);
knot.traverse((part) => (part.castShadow = part.receiveShadow = true));

const key = new THREE.DirectionalLight(0xfff1de, 2);
key.position.set(-0.6, 0.8, 0.7);
key.castShadow = true;
Object.assign(key.shadow.camera, { left: -0.5, right: 0.5, top: 0.5, bottom: -0.5, far: 2 });
Object.assign(key.shadow, { radius: 6, normalBias: 0.005 });
key.shadow.mapSize.set(1024, 1024);
scene.add(knot, key);

const camera = new THREE.PerspectiveCamera(26, innerWidth / innerHeight, 0.1, 10);
camera.position.set(0, 0.04, 1.62);
renderer.setAnimationLoop(() => renderer.render(scene, camera));
