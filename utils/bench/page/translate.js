// Runs in the page: times the translation of patched standard materials.
import * as THREE from 'trefoil3d';
import { glsl, loadGlsl } from '../../../src/materials/base/glslLoading.js';

/**
 * @param {number} seed Makes its text differ from all others', so that no cache has it.
 * @param {THREE.Texture} map
 */
function createMaterial(seed, map) {
  const material = new THREE.MeshStandardMaterial({ map });
  material.onBeforeCompile = (shader) => {
    shader.uniforms.sway = { value: 0.5 };
    shader.vertexShader = `uniform float sway;\n${shader.vertexShader}`.replace(
      '#include <begin_vertex>',
      `$&\ntransformed.x += sway * sin(position.y * ${seed}.5);`,
    );
    shader.fragmentShader = shader.fragmentShader.replace(
      '#include <map_fragment>',
      `$&\ndiffuseColor.r *= step(0.5, fract(vMapUv.y * ${seed}.5));`,
    );
  };
  return material;
}

/**
 * @param {number} count
 * @returns {Promise<number[]>} The milliseconds of each translation.
 */
export async function measure(count) {
  const renderer = await new THREE.WebGPURenderer().init();
  renderer.shadowMap.enabled = true;
  const map = new THREE.DataTexture(new Uint8Array(4));
  const mesh = new THREE.Mesh(new THREE.BoxGeometry(), createMaterial(0, map));
  const sun = new THREE.DirectionalLight();
  mesh.receiveShadow = sun.castShadow = true;
  const scene = new THREE.Scene().add(mesh, sun);
  scene.fog = new THREE.Fog('navy', 1, 9);

  await loadGlsl();
  const { translator } = glsl;
  if (!translator) throw new Error('This browser has no WebGPU.');
  /** @type {number[]} */
  const times = [];
  /** @type {typeof translator.buildWgsl} */
  const buildWgsl = (program) => {
    const start = performance.now();
    const build = translator.buildWgsl(program);
    times.push(performance.now() - start);
    if (!build.fragmentShader) throw new Error('The material was not translated.');
    return build;
  };
  glsl.translator = { ...translator, buildWgsl };
  for (let i = 0; i < count; i++) {
    mesh.material = createMaterial(i, map);
    await renderer.compileAsync(scene, new THREE.PerspectiveCamera());
  }
  return times;
}
