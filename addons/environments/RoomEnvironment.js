import { BackSide, BoxGeometry, Color, Mesh, MeshBasicMaterial, Scene } from 'trefoil3d';

// A studio around the origin. Every surface glows by itself, so capturing it needs no lights.
// Walls in the order +X, -X, ceiling, floor, +Z, -Z.
const WALLS = [0.48, 0.35, 0.38, 0.54, 0.68, 0.46];

// Radiance, centre, size.
const BLOCKS = [
  // A window of two panes.
  [24, -1.2, 2.2, 7.9, 1.8, 3, 0.1],
  [24, 1.2, 2.2, 7.9, 1.8, 3, 0.1],
  // A skylight and two strip lamps.
  [22, 0, 5.9, 0, 1.6, 0.1, 1.6],
  [20, -3.5, 5.9, 0, 0.3, 0.1, 5],
  [20, 3.5, 5.9, 0, 0.3, 0.1, 5],
  // Soft boxes at both sides and behind.
  [12, 7.9, 1.5, -1, 0.1, 2.4, 1.6],
  [8, -7.9, 1.5, -2, 0.1, 2.4, 1.6],
  [8, 2, 2.5, -7.9, 3, 1, 0.1],
  // Furniture, which gives reflections some darker edges.
  [0.25, -5.5, -2, 4.5, 2, 4, 2],
  [0.3, 5, -3, 4, 3, 2, 2],
  [0.2, 5.5, -1.5, -5.5, 1.5, 5, 1.5],
  [0.7, -3, -3.25, -5.5, 4, 1.5, 2],
];

/** A neutral studio for {@link PMREMGenerator#fromScene}, to light models without an image file. */
export class RoomEnvironment extends Scene {
  #box = new BoxGeometry();

  /** @type {MeshBasicMaterial[]} */
  #materials = [];

  constructor() {
    super();
    this.name = 'RoomEnvironment';
    const room = new Mesh(
      this.#box,
      WALLS.map((radiance) => this.#glow(radiance)),
    );
    for (const wall of room.material) wall.side = BackSide;
    room.position.y = 1;
    room.scale.set(16, 10, 16);
    this.add(room);

    for (const [radiance, ...place] of BLOCKS) {
      const block = new Mesh(this.#box, this.#glow(radiance));
      block.position.fromArray(place);
      block.scale.fromArray(place, 3);
      this.add(block);
    }
  }

  /** @param {number} radiance */
  #glow(radiance) {
    const material = new MeshBasicMaterial({ color: new Color().setScalar(radiance) });
    this.#materials.push(material);
    return material;
  }

  /** Frees the room's geometry and materials. */
  dispose() {
    super.dispose();
    for (const owned of [this.#box, ...this.#materials]) owned.dispose();
  }
}
