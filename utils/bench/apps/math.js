import { Vector3 } from 'trefoil3d';

console.log(new Vector3(1, 2, 3).length());
