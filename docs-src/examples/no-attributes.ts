/**
 * A draw without attributes
 *
 * A meadow of 150,000 blades from an empty {@link BufferGeometry}. The draw range says how many
 * vertices there are, and the shader works out each one from its index.
 *
 * @order 7
 */
import { BufferGeometry, DoubleSide, Fog, Mesh, MeshBasicNodeMaterial } from 'trefoil3d';
import {
  color,
  cos,
  float,
  hash,
  mix,
  positionWorldDirection,
  sin,
  smoothstep,
  time,
  uniform,
  varying,
  vec3,
  vertexIndex,
} from 'trefoil3d/tsl';
import { slider } from './lib/panel.js';
import { countUpTo, createStage } from './lib/stage.js';

const count = countUpTo(150_000);
const wind = uniform(0.5);

// Three vertices make a blade: its left foot, its tip and its right foot.
const blade = vertexIndex.div(3);
const across = float(vertexIndex.mod(3)).sub(1);
const up = across.abs().oneMinus();
const random = (n: number) => hash(blade.mul(4).add(n));

// The golden angle spreads the roots evenly over a disc of hills.
const radius = float(blade).div(count).sqrt().mul(16);
const angle = float(blade)
  .mul(0.381966)
  .fract()
  .mul(2 * Math.PI)
  .add(random(0));
const [x, z] = [cos(angle).mul(radius), sin(angle).mul(radius)];
const root = vec3(
  x,
  sin(x.mul(0.4).add(1))
    .mul(cos(z.mul(0.35)))
    .mul(0.9),
  z,
);

const gust = sin(
  x
    .mul(0.7)
    .add(sin(z.mul(0.6)))
    .sub(time.mul(1.6)),
)
  .mul(0.5)
  .add(0.5);
const turn = random(1).mul(2 * Math.PI);
const foot = vec3(cos(turn), 0, sin(turn)).mul(13 / Math.sqrt(count));
const tip = vec3(gust.mul(wind).add(sin(turn).mul(0.2)), random(2).mul(0.5).add(0.5), 0);
const tipColor = mix(color(0x2f9e6e), color(0xffdf80), gust.mul(random(3)));

const material = new MeshBasicNodeMaterial({ side: DoubleSide });
material.positionNode = root.add(foot.mul(across)).add(tip.mul(up));
material.colorNode = varying(mix(color(0x04161c), tipColor, up));

const geometry = new BufferGeometry();
geometry.setDrawRange(0, 3 * count);
const meadow = new Mesh(geometry, material);
meadow.frustumCulled = false; // There are no positions to take bounds from.

const { scene, controls, run } = await createStage(0, 3.2, 11);
scene.add(meadow);
scene.fog = new Fog(0xf2b48a, 9, 32);
// Earth below the horizon, and dusk above it.
const altitude = positionWorldDirection.y;
const sky = mix(color(0xf2b48a), color(0x4a4a9c), smoothstep(-0.08, 0.22, altitude));
scene.backgroundNode = mix(color(0x04161c), sky, smoothstep(-0.2, -0.1, altitude));
controls.target.y = 1.8;
Object.assign(controls, { maxPolarAngle: 1.5, maxDistance: 14, enablePan: false });

slider('Wind', [0, 1.5, wind.value], (value) => (wind.value = value));
run();
