import type { Light, Material, Texture } from 'trefoil3d';
import { MeshoptDecoder } from 'trefoil3d/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'trefoil3d/addons/loaders/DRACOLoader.js';
import {
  GLTFLoader,
  listVariants,
  type GLTFLoaderPlugin,
  type GLTFParser,
} from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'trefoil3d/addons/loaders/KTX2Loader.js';

const faded = (parser: GLTFParser): GLTFLoaderPlugin => ({
  name: 'EXT_faded',
  loadMaterial: (index) =>
    parser.loadMaterial(index).then((material) => Object.assign(material, { opacity: 0.5 })),
});
const loader = new GLTFLoader()
  .setMeshoptDecoder(MeshoptDecoder)
  .setDRACOLoader(new DRACOLoader())
  .setKTX2Loader(new KTX2Loader())
  .register(faded);

loader.load('model.glb', ({ scene, parser, warnings }) => {
  listVariants(scene) satisfies string[];
  warnings[0].pointer satisfies string;
  parser.getDependency('material', 0) satisfies Promise<Material>;
  parser.getDependency('light', 0) satisfies Promise<Light>;
  // @ts-expect-error A texture whose image fails is null.
  parser.getDependency('texture', 0) satisfies Promise<Texture>;
});

// @ts-expect-error There is no such option.
loader.loadAsync('model.glb', { lenient: true });
// @ts-expect-error A hook must give its own kind of part.
loader.register(() => ({ name: 'EXT_wrong', loadMesh: async () => 'mesh' }));

declare module 'trefoil3d/addons/loaders/GLTFLoader.js' {
  interface GLTFDependencies {
    sound: AudioBuffer;
  }
}
export const sound = (parser: GLTFParser): Promise<AudioBuffer> => parser.getDependency('sound', 0);
