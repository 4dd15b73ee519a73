/**
 * Physical materials
 *
 * Six finishes of {@link MeshPhysicalMaterial}, lit only by the room around them. Each one turns on
 * another layer of the model, and a shader holds only the layers in use.
 *
 * @order 2
 */
import {
  Mesh,
  MeshPhysicalMaterial,
  TorusKnotGeometry,
  type MeshPhysicalMaterialParameters,
} from 'trefoil3d';
import { checker, color, mix, positionWorldDirection } from 'trefoil3d/tsl';
import { showMessage, slider } from './lib/panel.js';
import { createStage } from './lib/stage.js';
import { createStudio } from './lib/studio.js';

const FINISHES: MeshPhysicalMaterialParameters[] = [
  { name: 'brushed gold', color: 0xffc861, metalness: 1, roughness: 0.3, anisotropy: 0.8 },
  { name: 'glass', color: 0xd6fff7, roughness: 0.04, transmission: 1, thickness: 0.8 },
  { name: 'car paint', color: 0xb3082a, metalness: 0.7, roughness: 0.45, clearcoat: 1 },
  { name: 'velvet', color: 0x2a1468, sheen: 1, sheenColor: 0xe0c8ff, sheenRoughness: 0.45 },
  { name: 'porcelain', color: 0xcfcac0, roughness: 0.12, ior: 1.6 },
  { name: 'oil film', color: 0x999999, metalness: 1, roughness: 0.15, iridescence: 1 },
];

const { renderer, scene, run } = await createStage(0, 0, 12.5);
scene.environment = createStudio(renderer);
// The tiles give the glass something to bend.
const tiles = checker(positionWorldDirection.xy.mul(10));
scene.backgroundNode = mix(color(0x404260), color(0x55587a), tiles);

const geometry = new TorusKnotGeometry(0.8, 0.3, 160, 24);
const knots = FINISHES.map((finish, i) => {
  const knot = new Mesh(geometry, new MeshPhysicalMaterial(finish));
  knot.position.set(((i % 3) - 1) * 3.3, i < 3 ? 1.7 : -1.7, 0);
  scene.add(knot);
  return knot;
});

slider('Wear', [0, 1, 0], (wear) => {
  knots.forEach(({ material }, i) => {
    material.roughness = Math.max(FINISHES[i].roughness ?? 1, wear);
    material.clearcoatRoughness = wear;
  });
});
slider('Turn the room', [0, 2 * Math.PI, 0], (angle) => (scene.environmentRotation.y = angle));
slider('Exposure', [0.2, 2, 1], (exposure) => (renderer.toneMappingExposure = exposure));
showMessage(`From the top left: ${knots.map(({ material }) => material.name).join(', ')}.`);

run((time) => {
  knots.forEach((knot, i) => knot.rotation.set(0, 0.5 * Math.sin(0.5 * time + i), 0.15 * time));
});
