// The scenes that are timed. They run unchanged on three.js, which stands in for the package name.
import * as THREE from 'trefoil3d/webgpu';
import { color, mix, positionLocal, sin, uniform, uv } from 'trefoil3d/tsl';

/**
 * @typedef {THREE.WebGPURenderer | import('trefoil3d').WebGLRenderer} AnyRenderer
 * @typedef {{ scene: THREE.Scene, camera: THREE.Camera, update: (frame: number) => void,
 *   draw?: () => void }} Workload
 */

/** @param {number} hue */
const paint = (hue) =>
  new THREE.MeshStandardMaterial({
    color: new THREE.Color().setHSL(hue, 0.7, 0.5),
    roughness: 0.6,
  });

/**
 * A lit lattice of meshes, circled by the camera.
 *
 * @param {number} count
 * @param {(i: number) => THREE.Mesh} make
 */
function lattice(count, make) {
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(45, 1, 0.1, 200);
  const sun = new THREE.DirectionalLight(0xffffff, 2.5);
  sun.position.set(20, 40, 30);
  scene.add(sun, new THREE.AmbientLight(0xffffff, 0.3));
  const side = Math.ceil(Math.cbrt(count));
  const meshes = Array.from({ length: count }, (_, i) => {
    const mesh = make(i);
    mesh.position.set(i % side, Math.floor(i / side) % side, Math.floor(i / side ** 2));
    mesh.position.multiplyScalar(40 / side).subScalar(20);
    scene.add(mesh);
    return mesh;
  });
  /** @param {number} frame */
  const update = (frame) => {
    camera.position.setFromCylindricalCoords(60, frame / 50, 18);
    camera.lookAt(0, 0, 0);
  };
  update(0);
  return { scene, camera, sun, meshes, update };
}

/** @param {number} count Meshes that share four geometries and seven materials. */
function repeated(count) {
  const geometries = [
    new THREE.BoxGeometry(),
    new THREE.TetrahedronGeometry(),
    new THREE.OctahedronGeometry(0.7),
    new THREE.ConeGeometry(0.6, 1, 4),
  ];
  const materials = Array.from({ length: 7 }, (_, i) => paint(i / 7));
  return lattice(count, (i) => new THREE.Mesh(geometries[i % 4], materials[i % 7]));
}

/** 10,000 meshes in 1,000 groups, three levels deep. */
function nested() {
  const crowd = repeated(10_000);
  const groups = Array.from({ length: 1000 }, () => new THREE.Group());
  groups.forEach((group, i) => (i < 10 ? crowd.scene : groups[Math.floor(i / 10)]).add(group));
  crowd.scene.add(groups[0]);
  for (const [i, mesh] of [...crowd.meshes.entries()].reverse()) groups[i % 1000].add(mesh);
  return { ...crowd, groups };
}

/** @type {Record<string, (renderer: AnyRenderer) => Workload>} */
export const workloads = {
  still: () => repeated(10_000),
  still100k: () => repeated(100_000),
  nested,

  moving() {
    const { meshes, ...rest } = repeated(10_000);
    return {
      ...rest,
      update: (frame) => meshes.forEach((mesh, i) => mesh.rotation.set(frame / 20, i, 0)),
    };
  },

  unique: () =>
    lattice(
      3000,
      (i) => new THREE.Mesh(new THREE.BoxGeometry(1, 1, 1 + i / 3000), paint(i / 3000)),
    ),

  churn() {
    const { groups, meshes, update, ...rest } = nested();
    return {
      ...rest,
      update(frame) {
        update(frame);
        for (let i = frame * 150; i < frame * 150 + 150; i += 3) {
          const [replaced, moved, hidden] = [i, i + 1, i + 2].map((n) => meshes[(n * 7) % 10_000]);
          groups[i % 1000].add((meshes[(i * 7) % 10_000] = replaced.removeFromParent().clone()));
          groups[(i * 3) % 1000].add(moved);
          hidden.visible = !hidden.visible;
        }
      },
    };
  },

  shadows(renderer) {
    const crowd = repeated(10_000);
    renderer.shadowMap.enabled = crowd.sun.castShadow = true;
    crowd.sun.shadow.mapSize.set(128, 128);
    Object.assign(crowd.sun.shadow.camera, { left: -35, right: 35, top: 35, bottom: -35 });
    for (const mesh of crowd.meshes) mesh.castShadow = mesh.receiveShadow = true;
    return crowd;
  },

  transparent() {
    const crowd = repeated(10_000);
    for (const { material } of crowd.meshes)
      Object.assign(material, { transparent: true, opacity: 0.5 });
    return crowd;
  },

  smallRenders(renderer) {
    const parts = Array.from({ length: 50 }, () => repeated(100));
    const [{ scene, camera, update }] = parts;
    const draw = () =>
      parts.forEach((part, i) => {
        renderer.autoClear = i === 0;
        renderer.render(part.scene, camera);
      });
    return { scene, camera, update, draw };
  },

  nodeMaterial() {
    const phase = uniform(0);
    const geometry = new THREE.BoxGeometry(1.5, 1.5, 1.5);
    const material = new THREE.MeshStandardNodeMaterial({
      colorNode: mix(color('tomato'), color('teal'), sin(uv().x.add(phase)).abs()),
      positionNode: positionLocal.mul(sin(phase).mul(0.2).add(1)),
    });
    const crowd = lattice(3000, () => new THREE.Mesh(geometry, material));
    return { ...crowd, update: (frame) => void (phase.value = frame / 10) };
  },

  shaders() {
    const geometry = new THREE.BoxGeometry(8, 8, 8);
    return lattice(24, (i) => {
      let shade = uv().x.add(0);
      for (let step = 0; step < i; step++) {
        shade = step % 2 ? shade.mul(0.9).add(uv().y.mul(0.2)) : sin(shade.add(0.1));
      }
      const colorNode = mix(color('tomato'), color('teal'), shade.saturate());
      return new THREE.Mesh(geometry, new THREE.MeshStandardNodeMaterial({ colorNode }));
    });
  },
};
