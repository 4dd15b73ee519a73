// What holds for the declarations as a whole: one class for all entries, literal constants, and
// interfaces that a program can extend.
import { BufferGeometry, DoubleSide, Mesh, MeshBasicMaterial, Object3D, Scene } from 'trefoil3d';
import { GLTFLoader, type GLTF } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { GLTFLoader as ByOldPath } from 'trefoil3d/examples/jsm/loaders/GLTFLoader.js';
import * as WEBGPU from 'trefoil3d/webgpu';

const loader: GLTFLoader = new ByOldPath();
const gltf: GLTF = await loader.loadAsync('model.glb');
const scene: Scene = new WEBGPU.Scene().add(gltf.scene);

// A constant keeps its literal type in an object that is made first and passed later.
const parameters = { side: DoubleSide };
scene.add(new Mesh(new BufferGeometry(), new MeshBasicMaterial(parameters)));

declare module 'trefoil3d' {
  interface Object3DEventMap {
    picked: { by: string };
  }
  interface BufferGeometry {
    owner?: string;
  }
}
new Object3D().addEventListener('picked', (event) => event.by.toUpperCase());
new WEBGPU.BoxGeometry().owner = 'me';

// @ts-expect-error No object sends it.
new Object3D().addEventListener('dropped', () => {});
// @ts-expect-error A misspelt parameter.
new MeshBasicMaterial({ colour: 'red' });
// @ts-expect-error An address is text.
loader.loadAsync(3);
