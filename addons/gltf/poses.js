import { Matrix4, Quaternion, Vector3 } from 'trefoil3d';

/** @typedef {{ position: Vector3, quaternion: Quaternion, scale: Vector3 }} Pose */

/** @param {Pose} pose */
export const compose = ({ position, quaternion, scale }) =>
  new Matrix4().compose(position, quaternion, scale);

/**
 * Splits a matrix into the pose nearest to it. Unlike `decompose()`, it keeps a zero scale.
 *
 * @param {Matrix4} matrix
 * @returns {Pose & { isExact: boolean }}
 */
export function poseOf(matrix) {
  const axes = [0, 1, 2].map((i) => new Vector3().setFromMatrixColumn(matrix, i));
  const scale = new Vector3().fromArray(axes.map((axis) => axis.length()));
  // Build a right-handed frame on the two longest axes, making up any that is missing.
  const [a, b, c] = [0, 1, 2].sort((i, j) => scale.getComponent(j) - scale.getComponent(i));
  const frame = axes.map((axis) => axis.clone().normalize());
  if (frame[a].lengthSq() === 0) frame[a].setComponent(a, 1);
  for (const spare of [b, c, a]) {
    if (frame[b].projectOnPlane(frame[a]).lengthSq() > 1e-6) break;
    frame[b].setScalar(0).setComponent(spare, 1);
  }
  frame[b].projectOnPlane(frame[a]).normalize();
  frame[c].crossVectors(frame[(c + 1) % 3], frame[(c + 2) % 3]);
  if (frame[c].dot(axes[c]) < 0) {
    // A mirror goes to X, as in `decompose()`.
    frame[c].negate();
    frame[0].negate();
    scale.x *= -1;
  }
  const quaternion = new Quaternion().setFromRotationMatrix(
    new Matrix4().makeBasis(frame[0], frame[1], frame[2]),
  );
  const pose = {
    position: new Vector3().setFromMatrixPosition(matrix),
    quaternion: quaternion.normalize(),
    scale,
  };
  const tolerance = 1e-4 * Math.abs(scale.getComponent(a));
  const isExact = compose(pose).elements.every(
    (value, i) => Math.abs(value - matrix.elements[i]) <= tolerance,
  );
  return { ...pose, isExact };
}

/**
 * Gives an object the pose of its `matrix`, even one that flattens it.
 *
 * @param {Pose & { matrix: Matrix4 }} object
 */
export function takePose({ matrix, position, quaternion, scale }) {
  matrix.decompose(position, quaternion, scale);
  if (matrix.determinant() !== 0) return;
  const pose = poseOf(matrix);
  quaternion.copy(pose.quaternion);
  scale.copy(pose.scale);
}
