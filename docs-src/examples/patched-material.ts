/**
 * One GLSL patch, two backends
 *
 * {@link Material#onBeforeCompile} twists a standard material and gives it glowing rings. Left of
 * the line, {@link WebGPURenderer} draws it from WGSL that it translates. Right of the line,
 * {@link WebGLRenderer} draws the same material from the GLSL itself.
 *
 * @order 5
 */
import {
  BoxGeometry,
  CircleGeometry,
  Color,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshDepthMaterial,
  MeshStandardMaterial,
  NoToneMapping,
  WebGLRenderer,
  type ShaderParameters,
} from 'trefoil3d';
import { element, showReadout, slider } from './lib/panel.js';
import { createStage } from './lib/stage.js';

const uniforms = { time: { value: 0 }, twist: { value: 0.9 } };

/** Puts code behind the line that includes a chunk. */
const after = (glsl: string, chunk: string, code: string) =>
  glsl.replace(`#include <${chunk}>`, `$&\n${code}`);

/** The part of the patch that the shadow needs too. */
function twist(shader: ShaderParameters) {
  Object.assign(shader.uniforms, uniforms);
  const declarations = `
    uniform float time, twist;
    varying float height;
    mat2 turn() {
      float angle = position.y * twist * sin(time * 0.7 + modelMatrix[3].x * 0.5) + time * 0.3;
      return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
    }`;
  let glsl = after(shader.vertexShader, 'common', declarations);
  glsl = after(glsl, 'beginnormal_vertex', 'objectNormal.xz *= turn();');
  shader.vertexShader = after(
    glsl,
    'begin_vertex',
    'transformed.xz *= turn(); height = position.y;',
  );
}

const material = new MeshStandardMaterial({ color: 0x4f8fd8, roughness: 0.35 });
material.onBeforeCompile = (shader) => {
  twist(shader);
  const rings = `
    float ring = smoothstep(0.9, 1.0, sin(height * 5.0 - time * 2.0));
    totalEmissiveRadiance += vec3(1.0, 0.4, 0.1) * ring;`;
  const glsl = after(shader.fragmentShader, 'common', 'uniform float time; varying float height;');
  shader.fragmentShader = after(glsl, 'emissivemap_fragment', rings);
};
const caster = new MeshDepthMaterial({ onBeforeCompile: twist });

const { renderer, scene, camera, controls, run } = await createStage(0, 4.5, 11);
scene.background = new Color(0x161a26);
controls.target.y = 1.3;
controls.maxPolarAngle = 1.5;

const column = new BoxGeometry(1.1, 3, 0.45, 4, 48, 1).translate(0, 1.5, 0);
for (let x = -3.4; x < 4; x += 1.7) {
  const mesh = new Mesh(column, material);
  mesh.position.x = x;
  mesh.customDepthMaterial = caster;
  mesh.castShadow = true;
  scene.add(mesh);
}
const floor = new Mesh(
  new CircleGeometry(6, 64).rotateX(-Math.PI / 2),
  new MeshStandardMaterial({ color: 0x8a8f9c }),
);
const sun = new DirectionalLight(0xfff1dd, 2.5);
sun.position.set(-3, 6, 5);
sun.shadow.mapSize.set(1024, 1024);
floor.receiveShadow = sun.castShadow = true;
scene.add(floor, sun, new HemisphereLight(0x9db8ff, 0x2a2018, 0.9));

// A second renderer covers the right half of the page.
const classic = new WebGLRenderer({ antialias: true });
renderer.toneMapping = NoToneMapping; // Only this renderer would map the background.
classic.shadowMap.enabled = renderer.shadowMap.enabled = true;
const cover = element('div');
cover.style.cssText =
  'position: fixed; inset: 0 0 0 50%; overflow: hidden; border-left: 1px solid #fff6; pointer-events: none';
classic.domElement.style.cssText = 'position: absolute; inset: 0 0 0 auto';
cover.append(classic.domElement);
renderer.domElement.after(cover);
function resize() {
  classic.setPixelRatio(renderer.getPixelRatio());
  classic.setSize(innerWidth, innerHeight);
}
addEventListener('resize', resize);
resize();

// The code that runs GLSL is loaded on first need, and this waits for it.
await renderer.compileAsync(scene, camera);

showReadout(`${renderer.backend.isWebGPUBackend ? 'WebGPU' : 'WebGL2 fallback'} | WebGLRenderer`);
slider('Twist', [0, 2, uniforms.twist.value], (value) => (uniforms.twist.value = value));
run((time) => {
  uniforms.time.value = time;
  classic.render(scene, camera);
});
