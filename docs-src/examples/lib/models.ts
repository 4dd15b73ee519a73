import {
  Box3,
  Line,
  Mesh,
  Points,
  Sphere,
  Texture,
  type Material,
  type Object3D,
  type PerspectiveCamera,
  type Vector3,
} from 'trefoil3d';

/** Aims the camera and its orbit's `target` at a model of any size. */
export function frame(model: Object3D, camera: PerspectiveCamera, target: Vector3) {
  const { center, radius } = new Box3().setFromObject(model, true).getBoundingSphere(new Sphere());
  const size = radius > 0 ? radius : 1;
  target.copy(center);
  camera.position
    .set(0.25, 0.2, 1)
    .setLength(3 * size)
    .add(center);
  camera.near = size / 50;
  camera.far = size * 100;
  camera.updateProjectionMatrix();
}

/** Takes a model out of its scene, and frees what it holds on the GPU. */
export function discard(model: Object3D) {
  model.removeFromParent().traverse((object) => {
    if (!(object instanceof Mesh || object instanceof Line || object instanceof Points)) return;
    object.geometry.dispose();
    const materials: Material[] = [object.material].flat();
    for (const material of materials) {
      for (const value of Object.values(material)) if (value instanceof Texture) value.dispose();
      material.dispose();
    }
  });
}
