import {
  BoxGeometry,
  DirectionalLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'trefoil3d';

const cube = new Mesh(new BoxGeometry(), new MeshStandardMaterial());
new WebGLRenderer().render(new Scene().add(cube, new DirectionalLight()), new PerspectiveCamera());
