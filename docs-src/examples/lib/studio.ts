import {
  Color,
  Mesh,
  MeshBasicMaterial,
  PMREMGenerator,
  PlaneGeometry,
  Scene,
  type WebGPURenderer,
} from 'trefoil3d';

const LAMPS = [
  { color: 0xfff1de, strength: 11, size: [7, 5], at: [-6, 8, 7] },
  { color: 0xffffff, strength: 4, size: [1.6, 10], at: [9, 1, 6] },
  { color: 0x63d3ff, strength: 9, size: [3, 12], at: [-10, -1, -4] },
  { color: 0xff6fae, strength: 9, size: [3, 12], at: [9, 3, -6] },
  { color: 0xffc890, strength: 1, size: [14, 6], at: [0, -8, 6] },
  { color: 0xffffff, strength: 0.7, size: [12, 8], at: [0, 1, 12] },
];

/** Makes an environment map of a dim room with a few large lamps. */
export function createStudio(renderer: WebGPURenderer) {
  const studio = new Scene();
  studio.background = new Color(0x34344e);
  for (const { color, strength, size, at } of LAMPS) {
    const lamp = new Mesh(new PlaneGeometry(...size), new MeshBasicMaterial({ color }));
    lamp.material.color.multiplyScalar(strength);
    lamp.position.fromArray(at);
    lamp.lookAt(0, 0, 0);
    studio.add(lamp);
  }
  return new PMREMGenerator(renderer).fromScene(studio).texture;
}
