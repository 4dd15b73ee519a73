/**
 * Node material
 *
 * A material written once in TypeScript, beside the WGSL and GLSL that are generated from it.
 * The sliders change uniforms, so they build no new shader.
 *
 * @order 4
 */
import {
  Color,
  GLSLNodeBuilder,
  Mesh,
  MeshBasicNodeMaterial,
  SphereGeometry,
  WGSLNodeBuilder,
} from 'trefoil3d';
import {
  Fn,
  Loop,
  cos,
  float,
  normalLocal,
  normalView,
  positionGeometry,
  positionLocal,
  sin,
  smoothstep,
  time,
  uniform,
  vec3,
} from 'trefoil3d/tsl';
import { addRow, element, menu, slider } from './lib/panel.js';
import { createStage } from './lib/stage.js';

const swirl = uniform(0.55).setName('swirl');
const bands = uniform(7).setName('bands');

// With its types stated, a function stays a function in the shader. This one folds space a few
// times, and gives a height from -1 to 1.
const marble = Fn(
  ({ point, phase, strength }) => {
    const p = point.mul(2).toVar();
    Loop({ start: 1, end: 5 }, ({ i }) => {
      p.addAssign(sin(p.yzx.mul(float(i)).add(phase)).mul(strength.div(float(i))));
    });
    return sin(p.x.add(p.y).add(p.z));
  },
  { point: 'vec3', phase: 'float', strength: 'float', return: 'float' },
);

const height = marble(positionGeometry, time.mul(0.3), swirl);
const rainbow = cos(vec3(3.6, 2, 1).add(height.mul(1.9)))
  .mul(0.5)
  .add(0.5)
  .pow(2);
const contour = smoothstep(0.8, 1, cos(height.mul(bands).mul(Math.PI)));
const facing = normalView.z.saturate();
const rim = vec3(0.3, 0.35, 1).mul(facing.oneMinus().pow(3));

const material = new MeshBasicNodeMaterial();
material.positionNode = positionLocal.add(normalLocal.mul(height.mul(0.04)));
material.colorNode = rainbow.mul(contour.mul(1.3).add(facing.pow(2).mul(0.45))).add(rim);

const { scene, camera, run } = await createStage(0, 0, 4.8);
const planet = new Mesh(new SphereGeometry(1, 128, 64), material);
scene.add(planet);
scene.background = new Color(0x10121a);
if (innerWidth > 560) camera.filmOffset = 6; // Makes room for the listing.
camera.updateProjectionMatrix();

// A builder needs no GPU, so both languages can be shown in any browser.
const wgsl = new WGSLNodeBuilder(planet).build();
const glsl = new GLSLNodeBuilder(planet).build();
const sources = {
  'WGSL fragment': wgsl.fragmentShader,
  'WGSL vertex': wgsl.vertexShader,
  'GLSL fragment': glsl.fragmentShader,
  'GLSL vertex': glsl.vertexShader,
};

slider('Swirl', [0, 1.2, swirl.value], (value) => (swirl.value = value));
slider('Bands', [1, 16, bands.value], (value) => (bands.value = value));
menu('Shader', Object.keys(sources), (i) => (listing.textContent = Object.values(sources)[i]));
const listing = addRow(element('pre', { tabIndex: 0 }, wgsl.fragmentShader));

run((seconds) => (planet.rotation.y = 0.1 * seconds));
