import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { compilers, root, writeFile } from '../build/project.js';

const RUNS = 5;

/** @param {string} name The package that it imports. */
const consumer = (name) => `import * as THREE from '${name}/webgpu';
import { mix, sin, time, uv, vec3 } from '${name}/tsl';
import { OrbitControls } from '${name}/addons/controls/OrbitControls.js';
import { GLTFLoader } from '${name}/addons/loaders/GLTFLoader.js';

const renderer = await new THREE.WebGPURenderer({ antialias: true }).init();
const scene = new THREE.Scene();
const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 100);
const controls = new OrbitControls(camera, renderer.domElement);
const material = new THREE.MeshStandardNodeMaterial({ roughness: 0.4 });
material.colorNode = mix(vec3(uv(), 0), vec3(1), sin(time).mul(0.5).add(0.5));
const mesh = new THREE.Mesh(new THREE.BoxGeometry(), material);
const gltf = await new GLTFLoader().loadAsync('model.glb');
scene.add(mesh, gltf.scene, new THREE.DirectionalLight(0xffffff, 3));
camera.position.set(0, 1, 4);
renderer.setAnimationLoop(() => {
  mesh.rotation.y += 0.01;
  controls.update();
  renderer.render(scene, camera);
});
`;

/**
 * @param {string} compiler
 * @param {string} project
 */
function timeCheck(compiler, project) {
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, [compiler, '-p', project], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${project} does not type-check:\n${stdout}`);
  return performance.now() - start;
}

/**
 * The median time of a whole `tsc` run on a 20-line program with `skipLibCheck` off, beside the same
 * program on `@types/three`. It needs `npm run build` first.
 */
export function* benchTypes() {
  // Inside the project, where both packages resolve.
  const folder = path.join(root, '.cache/bench-types');
  const projects = ['trefoil3d', 'three'].map((name) => {
    const compilerOptions = {
      ...{ strict: true, noEmit: true, skipLibCheck: false, types: [] },
      ...{ target: 'es2023', module: 'nodenext', lib: ['es2023', 'dom'] },
    };
    writeFile(path.join(folder, `${name}.ts`), consumer(name));
    writeFile(
      path.join(folder, `${name}.json`),
      JSON.stringify({ compilerOptions, files: [`${name}.ts`] }),
    );
    return path.join(folder, `${name}.json`);
  });
  try {
    for (const [version, compiler] of Object.entries(compilers)) {
      const runs = Array.from({ length: RUNS }, () =>
        projects.map((each) => timeCheck(compiler, each)),
      );
      const [ours, peer] = [0, 1].map(
        (i) => runs.map((run) => run[i]).sort((a, b) => a - b)[RUNS >> 1],
      );
      yield { name: `type check of 20 lines, TypeScript ${version}`, ours, peer, unit: 'ms' };
    }
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
