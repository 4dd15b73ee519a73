/**
 * Compute particles
 *
 * A compute shader steers 200,000 sparks along a knot, and their positions never leave the GPU.
 * It needs WebGPU: see {@link WebGPURenderer#compute}.
 *
 * @order 6
 */
import { AdditiveBlending, Color, Sprite, SpriteNodeMaterial, type Node } from 'trefoil3d';
import {
  Fn,
  cos,
  float,
  hash,
  instanceIndex,
  instancedArray,
  sin,
  time,
  uniform,
  uv,
  vec3,
} from 'trefoil3d/tsl';
import { button, showError, slider } from './lib/panel.js';
import { countUpTo, createStage } from './lib/stage.js';

const count = countUpTo(200_000);
const positions = instancedArray(count, 'vec3');
const velocities = instancedArray(count, 'vec3');
const position = positions.element(instanceIndex);
const velocity = velocities.element(instanceIndex);
const step = uniform(0);
const wind = uniform(1.5);

/** Gives each particle its own numbers from 0 to 1. */
const random = (n: number) => hash(instanceIndex.mul(8).add(n));

const trefoil = (t: Node<'float'>) =>
  vec3(sin(t).add(sin(t.mul(2)).mul(2)), cos(t).sub(cos(t.mul(2)).mul(2)), sin(t.mul(3)));

// Each particle chases a point that runs along the knot, a little to one side.
const phase = random(0)
  .mul(2 * Math.PI)
  .add(time.mul(random(1).mul(0.15).add(0.1)));
const side = vec3(random(2), random(3), random(4)).sub(0.5).normalize();
const goal = trefoil(phase).add(side.mul(random(5).pow(4).mul(0.6).add(0.1)));

const start = Fn(() => {
  position.assign(goal);
})().compute(count);

const move = Fn(() => {
  const gust = sin(position.yzx.mul(3).add(time)).add(sin(position.zxy.mul(7)).mul(0.6));
  const pull = goal.sub(position).mul(random(6).mul(12).add(3));
  velocity.addAssign(pull.add(gust.mul(wind)).sub(velocity.mul(2)).mul(step));
  position.addAssign(velocity.mul(step));
})().compute(count);

const burst = Fn(() => {
  velocity.addAssign(side.mul(random(7).mul(12)));
})().compute(count);

// One sprite, drawn once for each particle.
const material = new SpriteNodeMaterial({ blending: AdditiveBlending, depthWrite: false });
material.positionNode = position;
material.scaleNode = float(14 / Math.sqrt(count));
material.colorNode = cos(vec3(0, 2, 3.6).add(phase))
  .mul(0.42)
  .add(vec3(0.5, 0.46, 0.58));
material.opacityNode = uv().distance(0.5).mul(2).oneMinus().saturate().mul(0.3);
const sparks = new Sprite(material);
sparks.count = count;
sparks.frustumCulled = false; // Only the GPU knows where they are.

const { renderer, scene, controls, run } = await createStage(0, 0, 12.5);
scene.background = new Color(0x10121a);
scene.add(sparks);
controls.target.y = -0.4;

if (renderer.backend.isWebGPUBackend) {
  slider('Wind', [0, 12, wind.value], (value) => (wind.value = value));
  button('Burst', () => renderer.compute(burst));
  renderer.compute(start);
  run((seconds, delta) => {
    step.value = delta;
    sparks.rotation.y = 0.5 * Math.sin(0.2 * seconds);
    renderer.compute(move);
  });
} else {
  showError('This example needs WebGPU. The page is using WebGL2, which has no compute shaders.');
}
