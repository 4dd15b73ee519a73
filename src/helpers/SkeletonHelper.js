import { Matrix4 } from '../math/Matrix4.js';
import { Vector3 } from '../math/Vector3.js';
import { HelperLines } from './HelperLines.js';
import { follow, outline, paint, remake } from './parts.js';

/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Bone } from '../objects/Bone.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

const toRoot = /* @__PURE__ */ new Matrix4();
const joint = /* @__PURE__ */ new Vector3();

/** @type {(bone: Object3D) => boolean} */
const hangsOnBone = ({ parent }) => parent !== null && 'isBone' in parent;

/** Draws a line from each bone to its parent bone, in front of everything. */
export class SkeletonHelper extends HelperLines {
  /** @param {Object3D} object Holds the bones, at any depth. */
  constructor(object) {
    const bones = /** @type {Bone[]} */ (object.getObjectsByProperty('isBone', true));
    super(outline(bones.filter(hangsOnBone).length * 6));
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSkeletonHelper = true;
    this.type = 'SkeletonHelper';
    /** What holds the bones. */
    this.root = object;
    /** The bones that were found, parents first. */
    this.bones = bones;
    this.material.setValues({ transparent: true, depthTest: false, depthWrite: false });
    follow(this, object);
    this.setColors(0x0000ff, 0x00ff00);
  }

  /**
   * Colors the two ends of each line.
   *
   * @param {ColorRepresentation} color1 The color at the bone.
   * @param {ColorRepresentation} color2 The color at its parent.
   * @returns {this}
   */
  setColors(color1, color2) {
    paint(this.geometry, (i) => (i % 2 ? color2 : color1));
    return this;
  }

  /** @param {boolean} [force] */
  updateMatrixWorld(force) {
    const { geometry } = this;
    const { position } = geometry.attributes;
    toRoot.copy(this.root.matrixWorld).invert();
    let vertex = 0;
    for (const bone of this.bones) {
      for (let end = 0; end < 2 && hangsOnBone(bone); end++) {
        const { matrixWorld } = end ? /** @type {Bone} */ (bone.parent) : bone;
        const { x, y, z } = joint.setFromMatrixPosition(matrixWorld).applyMatrix4(toRoot);
        position.setXYZ(vertex++, x, y, z);
      }
    }
    position.needsUpdate = true;
    if (geometry.boundingSphere) geometry.computeBoundingSphere();
    super.updateMatrixWorld(force);
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    return remake(this, recursive, this.root);
  }
}
