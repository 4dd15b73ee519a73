import { WebGLCoordinateSystem, WebGPUCoordinateSystem } from '../constants.js';
import { Object3D } from '../core/Object3D.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Vector3 } from '../math/Vector3.js';
import { PerspectiveCamera } from './PerspectiveCamera.js';
/** @import { CoordinateSystem } from '../constants.js' */
/** @import { Renderer } from '../renderers/Renderer.js' */
/** @import { RenderTarget } from '../textures/RenderTarget.js' */

/**
 * Draws its surroundings into a cube render target, for reflections.
 *
 * @example
 * import * as THREE from 'trefoil3d';
 *
 * const target = new THREE.CubeRenderTarget(256);
 * const chrome = new THREE.MeshBasicMaterial({ envMap: target.texture });
 * new THREE.CubeCamera(0.1, 100, target).update(new THREE.WebGLRenderer(), new THREE.Scene());
 */
export class CubeCamera extends Object3D {
  /**
   * @param {number} near
   * @param {number} far
   * @param {RenderTarget} renderTarget
   */
  constructor(near, far, renderTarget) {
    super();
    this.type = 'CubeCamera';
    /**
     * The convention that the six cameras are turned for; null before the first update.
     *
     * @type {CoordinateSystem | null}
     */
    this.coordinateSystem = null;
    /** The mipmap level that is drawn into. */
    this.activeMipmapLevel = 0;
    /** The cube that is drawn into. */
    this.renderTarget = renderTarget;
    for (let face = 0; face < 6; face++) {
      // The negative angle turns each picture upside down, as the faces of a cube are stored.
      this.add(Object.assign(new PerspectiveCamera(-90, 1, near, far), { layers: this.layers }));
    }
  }

  /** Turns the six cameras for `coordinateSystem`. */
  updateCoordinateSystem() {
    const sign = this.coordinateSystem === WebGLCoordinateSystem ? 1 : -1;
    this.children.slice(0, 6).forEach((camera, face) => {
      const axis = face >> 1;
      const way = face % 2 ? -1 : 1;
      const ahead = new Vector3().setComponent(axis, axis === 0 ? way * sign : way);
      camera.up.set(0, axis === 1 ? 0 : sign, axis === 1 ? -way * sign : 0);
      camera.setRotationFromMatrix(new Matrix4().lookAt(new Vector3(), ahead, camera.up));
      camera.updateMatrixWorld();
    });
  }

  /**
   * Draws all six faces, and then restores the renderer's target.
   *
   * @param {Renderer} renderer
   * @param {Object3D} scene
   */
  update(renderer, scene) {
    // The row order of a target goes with the renderer, whichever backend it runs on.
    const system = 'isWebGLRenderer' in renderer ? WebGLCoordinateSystem : WebGPUCoordinateSystem;
    if (this.coordinateSystem !== system) {
      this.coordinateSystem = system;
      this.updateCoordinateSystem();
    }
    this.updateWorldMatrix(true, true);

    const { texture } = this.renderTarget;
    const { mipmapsAutoUpdate } = Object.assign(texture, { _holdsSurroundings: true });
    const before = /** @type {const} */ ([
      renderer.getRenderTarget(),
      renderer.getActiveCubeFace(),
      renderer.getActiveMipmapLevel(),
    ]);
    try {
      for (let face = 0; face < 6; face++) {
        // Mipmaps are made once, after the last face.
        texture.mipmapsAutoUpdate = mipmapsAutoUpdate && face === 5;
        renderer.setRenderTarget(this.renderTarget, face, this.activeMipmapLevel);
        renderer.render(scene, /** @type {PerspectiveCamera} */ (this.children[face]));
      }
    } finally {
      texture.mipmapsAutoUpdate = mipmapsAutoUpdate;
      renderer.setRenderTarget(...before);
    }
    texture.needsPMREMUpdate = true;
  }
}
