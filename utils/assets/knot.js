// The project's model: a trefoil knot tied in a rope of three strands.
import {
  AnimationClip,
  Curve,
  Group,
  Mesh,
  MeshPhysicalMaterial,
  Quaternion,
  QuaternionKeyframeTrack,
  TubeGeometry,
  Vector3,
  VectorKeyframeTrack,
} from 'trefoil3d';
import { defineVariant } from 'trefoil3d/addons/loaders/GLTFLoader.js';

/** @import { MeshPhysicalMaterialParameters } from 'trefoil3d' */

const TURN = 2 * Math.PI;

/** No multiple of three, so that a third of a turn about Z lays one strand where the next runs. */
const TWISTS = 10;

const GOLD = { name: 'Gold', color: 0xffc861, metalness: 1, roughness: 0.2 };
const LACQUER = { metalness: 0.45, roughness: 0.36, clearcoat: 1, clearcoatRoughness: 0.04 };
const VELVET = { sheen: 1, sheenRoughness: 0.45 };
const GLASS = { roughness: 0.05, transmission: 1, thickness: 0.4 };

/** @type {MeshPhysicalMaterialParameters[]} */
const ORIGINAL = [
  GOLD,
  { name: 'Violet lacquer', color: 0x4a35e0, ...LACQUER },
  { name: 'Teal lacquer', color: 0x08a5b0, ...LACQUER },
];

/** @type {Record<string, MeshPhysicalMaterialParameters[]>} */
const VARIANTS = {
  Metals: [
    GOLD,
    { name: 'Silver', color: 0xf4f4f8, metalness: 1, roughness: 0.12 },
    { name: 'Copper', color: 0xf59a74, metalness: 1, roughness: 0.3 },
  ],
  Velvet: [
    { name: 'Amber velvet', color: 0x8a4a08, sheenColor: 0xffd58a, ...VELVET },
    { name: 'Red velvet', color: 0x5c0618, sheenColor: 0xff7f96, ...VELVET },
    { name: 'Blue velvet', color: 0x140c4a, sheenColor: 0x9c94ff, ...VELVET },
  ],
  Glass: [
    GOLD,
    { name: 'Clear glass', ...GLASS },
    { name: 'Green glass', color: 0x9ff5e0, ...GLASS },
  ],
};

/** @param {number} t */
const trefoil = (t) =>
  new Vector3(
    Math.sin(t) + 2 * Math.sin(2 * t),
    2 * Math.cos(2 * t) - Math.cos(t),
    0.95 * Math.sin(3 * t),
  );

/** @extends {Curve<Vector3>} */
class Strand extends Curve {
  /** @param {number} share */
  getPoint(share, target = new Vector3()) {
    const t = share * TURN;
    const along = trefoil(t + 1e-4)
      .sub(trefoil(t - 1e-4))
      .normalize();
    const aside = new Vector3(0, 0, 1).cross(along).setLength(0.25);
    return target.copy(trefoil(t)).add(aside.applyAxisAngle(along, TWISTS * t));
  }
}

/**
 * Makes the model, whose strands share one geometry.
 *
 * @param {number} rings Along a strand.
 * @param {number} sides Around it.
 */
export function createKnot(rings, sides) {
  const geometry = new TubeGeometry(new Strand(), rings, 0.215, sides, true).deleteAttribute('uv');
  const knot = new Group();
  knot.name = 'Knot';
  knot.scale.setScalar(0.1);
  ORIGINAL.forEach((finish, i) => {
    const strand = new Mesh(geometry, new MeshPhysicalMaterial(finish));
    strand.name = `Strand${i + 1}`;
    strand.rotation.z = (i * TURN) / 3;
    for (const [name, finishes] of Object.entries(VARIANTS))
      defineVariant(strand, name, new MeshPhysicalMaterial(finishes[i]));
    knot.add(strand);
  });
  return knot;
}

/** Makes the model's clips: one turns it, and one pulls its strands apart. */
export function createClips() {
  const quarters = [0, 1, 2, 3, 4];
  const turn = new QuaternionKeyframeTrack(
    'Knot.quaternion',
    quarters.map((i) => 5 * i),
    quarters.flatMap((i) => [
      ...new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), (i * TURN) / 4),
    ]),
  );
  const times = Array.from({ length: 33 }, (_, i) => i / 8);
  const apart = [1, -1].map(
    (way) =>
      new VectorKeyframeTrack(
        `Strand${way + 2}.position`,
        times,
        times.flatMap((time) => [0, 0, way * (1 - Math.cos((time * TURN) / 4))]),
      ),
  );
  return [new AnimationClip('Turn', -1, [turn]), new AnimationClip('Part', -1, apart)];
}
