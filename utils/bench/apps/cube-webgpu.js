import {
  BoxGeometry,
  DirectionalLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  WebGPURenderer,
} from 'trefoil3d/webgpu';

const cube = new Mesh(new BoxGeometry(), new MeshStandardMaterial());
const renderer = await new WebGPURenderer().init();
renderer.render(new Scene().add(cube, new DirectionalLight()), new PerspectiveCamera());
