import { BackSide, BoxGeometry, Color, Mesh, MeshBasicMaterial, Scene } from 'trefoil3d';

// A studio around the origin, laid out to light models as the picture of three.js's room does.
// Every surface glows by itself, so capturing it needs no lights. Places are in units of REACH,
// the distance to the walls and the ceiling; the floor lies half as far.
const REACH = 12;

// Radiance, center, size.
const BLOCKS = [
  // Lamps: in front, overhead, on the right, two on the left, and behind.
  [43, -0.03, 0.38, 0.99, 0.31, 0.38, 0.001],
  [100, 0, 0.99, 0, 0.065, 0.001, 0.065],
  [17, 0.99, 0.58, -0.13, 0.001, 0.28, 0.44],
  [50, -0.99, 0.88, 0.5, 0.001, 0.16, 0.17],
  [50, -0.99, 0.68, -0.5, 0.001, 0.16, 0.17],
  [20, 0.25, 0.64, -0.99, 0.19, 0.16, 0.001],
  // Furniture, which gives reflections some edges.
  [0.45, 0.6, -0.25, 0.8, 0.2, 0.5, 0.2],
  [0.25, -0.15, -0.35, 0.7, 0.25, 0.3, 0.2],
  [0.35, -0.8, -0.2, 0.2, 0.2, 0.6, 0.2],
  [0.3, -0.2, -0.25, -0.6, 0.25, 0.5, 0.2],
];

/** Makes the walls, the floor and the ceiling, each brightest where it is nearest to a high lamp. */
function createShell() {
  const shell = new BoxGeometry(2, 1.5, 2, 6, 6, 6).translate(0, 0.25, 0);
  const { position, normal } = shell.attributes;
  const color = position.clone();
  for (let i = 0; i < position.count; i++) {
    const [x, y, z] = [position.getX(i), position.getY(i), position.getZ(i)];
    const across = x * x + z * z;
    const wall = (1 + 1.45 * (across - 1 + (y - 0.9) ** 2)) ** -1.5;
    let radiance = wall * (normal.getX(i) < 0 ? 0.8 : 1.15);
    if (normal.getY(i) > 0) radiance = 1.15 * (1 + across) ** -1.5;
    if (normal.getY(i) < 0) radiance = 0.66 / (1 + 0.6 * across);
    color.setXYZ(i, radiance, radiance, radiance);
  }
  return shell.setAttribute('color', color);
}

/** A neutral studio for {@link PMREMGenerator#fromScene}, to light models without an image file. */
export class RoomEnvironment extends Scene {
  /** @type {Mesh<BoxGeometry, MeshBasicMaterial>[]} */
  #parts = [new Mesh(createShell(), new MeshBasicMaterial({ side: BackSide, vertexColors: true }))];

  constructor() {
    super();
    this.name = 'RoomEnvironment';
    const box = new BoxGeometry();
    for (const [radiance, ...place] of BLOCKS) {
      const block = new Mesh(
        box,
        new MeshBasicMaterial({ color: new Color().setScalar(radiance) }),
      );
      block.position.fromArray(place).multiplyScalar(REACH);
      block.scale.fromArray(place, 3);
      this.#parts.push(block);
    }
    for (const part of this.#parts) part.scale.multiplyScalar(REACH);
    this.add(...this.#parts);
  }

  /** Frees the room's geometries and materials. */
  dispose() {
    super.dispose();
    for (const { geometry, material } of this.#parts) {
      geometry.dispose();
      material.dispose();
    }
  }
}
