import {
  MeshBasicMaterial,
  MeshPhysicalMaterial,
  MeshStandardNodeMaterial,
  type MeshStandardMaterialParameters,
  type NodeMaterial,
} from 'trefoil3d';
import { uv, vec3 } from 'trefoil3d/tsl';

const shared: MeshStandardMaterialParameters = {
  color: 'gold',
  emissive: 0x110000,
  roughness: 0.5,
};
const glass: MeshPhysicalMaterial = new MeshPhysicalMaterial({
  ...shared,
  transmission: 1,
}).clone();
glass.addEventListener('dispose', (event) => event.target.ior);

const nodes: NodeMaterial = new MeshStandardNodeMaterial({ colorNode: vec3(uv(), 0) });
nodes.opacityNode = uv().x;

// @ts-expect-error A basic material has no roughness.
new MeshBasicMaterial({ roughness: 1 });
// @ts-expect-error Opacity is a number.
new MeshBasicMaterial({ opacity: 'half' });
// @ts-expect-error Not one of the sides.
new MeshBasicMaterial({ side: 7 });
// @ts-expect-error A slot takes a node.
nodes.colorNode = 'red';
