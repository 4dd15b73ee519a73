import { OrbitControls } from 'trefoil3d/addons/controls/OrbitControls.js';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import {
  AnimationMixer,
  DirectionalLight,
  PerspectiveCamera,
  Scene,
  WebGPURenderer,
} from 'trefoil3d/webgpu';

const renderer = await new WebGPURenderer().init();
const camera = new PerspectiveCamera();
const { scene, animations } = await new GLTFLoader().loadAsync('model.glb');
new AnimationMixer(scene).clipAction(animations[0])?.play();
new OrbitControls(camera, renderer.domElement).update();
renderer.render(new Scene().add(scene, new DirectionalLight()), camera);
