import { basisModel, dracoModel } from '../unit/gltf/compressed.js';
import { dataURI, Model, png } from '../unit/gltf/model.js';
import { inPage, onEachTarget } from '../support/gpu.js';

describe('GLTFLoader in a browser', () => {
  onEachTarget(
    'draws a KTX2 texture in a format of the device',
    async ({ renderer, scene, draw, assert, input }) => {
      const { GLTFLoader } = await import('trefoil3d/addons/loaders/GLTFLoader.js');
      const { KTX2Loader } = await import('trefoil3d/addons/loaders/KTX2Loader.js');
      const ktx2Loader = new KTX2Loader().setTranscoderPath('/three/examples/jsm/libs/basis/');
      for (const isCompressed of [false, true]) {
        if (isCompressed) ktx2Loader.detectSupport(renderer);
        const gltf = await new GLTFLoader().setKTX2Loader(ktx2Loader).loadAsync(input);
        scene.clear().add(gltf.scene);
        assert.color(draw().at(0.25, 0.25), [200, 100, 50]);
      }
      ktx2Loader.dispose();
    },
    { input: dataURI(basisModel([200, 100, 50]).glb()) },
  );

  it('decodes Draco in a worker, and names a missing KTX2 decoder', async () => {
    const input = [await dracoModel(), basisModel([0, 0, 0])].map((model) => model.text());
    await inPage(
      async ({ assert, input }) => {
        const { GLTFLoader } = await import('trefoil3d/addons/loaders/GLTFLoader.js');
        const { DRACOLoader } = await import('trefoil3d/addons/loaders/DRACOLoader.js');
        const draco = new DRACOLoader().setDecoderPath('/three/examples/jsm/libs/draco/gltf/');
        const loader = new GLTFLoader().setDRACOLoader(draco);
        const { scene } = await loader.parseAsync(input[0], '');
        assert(scene.children[0].geometry.attributes.position.getX(1) === 1, 'wrong position');
        const { code } = await loader.parseAsync(input[1], '').catch((error) => error);
        assert(code === 'GLTF_DECODER', `got ${code}`);
        draco.dispose();
      },
      { input },
    );
  });

  const glossy = new Model();
  const specularGlossinessTexture = glossy.texture(png([200, 100, 50, 10]));
  glossy.show({
    extensions: {
      KHR_materials_pbrSpecularGlossiness: { glossinessFactor: 0.5, specularGlossinessTexture },
    },
  });

  onEachTarget(
    'keeps colour under low alpha, and turns that alpha from glossiness into roughness',
    async ({ THREE, add, draw, assert, input }) => {
      const { GLTFLoader } = await import('trefoil3d/addons/loaders/GLTFLoader.js');
      const { material } = (await new GLTFLoader().parseAsync(input, '')).scene.children[0];
      material.roughnessMap.colorSpace = THREE.SRGBColorSpace; // So that the canvas shows its bytes.
      [material.specularColorMap, material.roughnessMap].forEach((map, i) => {
        add(new THREE.PlaneGeometry(1, 2), new THREE.MeshBasicMaterial({ map }), i - 0.5);
      });
      const picture = draw();
      assert.color(picture.at(-0.5, 0), [200, 100, 50]);
      assert.color(picture.at(0.5, 0), [250, 250, 250]);
    },
    { input: glossy.text() },
  );
});
