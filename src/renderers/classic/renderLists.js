// `WebGLRenderer#renderLists`. A render keeps no list of items, so it notes only its view, and the
// items are listed again from the renderer's mirror of the scene when a program asks.

import { Matrix4 } from '../../math/Matrix4.js';
import { Vector3 } from '../../math/Vector3.js';
import { Vector4 } from '../../math/Vector4.js';
import { DrawList, EVERYTHING, OPAQUE, TRANSMISSIVE, TRANSPARENT } from '../draws/DrawList.js';
import { DrawSorter } from '../draws/DrawSorter.js';
import { SLOTS } from '../passes/SceneRender.js';

/**
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { Pass } from '../passes/Pass.js'
 * @import { Renderer, RenderItem, RenderItemOrder } from '../Renderer.js'
 */

/**
 * What one render of a scene drew, after culling and sorting. Changing the arrays changes no picture.
 *
 * @typedef {object} WebGLRenderList
 * @property {RenderItem[]} opaque The opaque draws, material by material and then from near to far.
 * @property {RenderItem[]} transmissive The draws of transmissive materials, from far to near.
 * @property {RenderItem[]} transparent The transparent draws, from far to near.
 */

/**
 * The lists of the scenes that a {@link WebGLRenderer} has drawn.
 *
 * @typedef {object} WebGLRenderLists
 * @property {(scene: Object3D, depth?: number) => WebGLRenderList} get Gives the lists of a scene's
 *   last render. `depth` is how many other renders that one was nested in, and is 0 by default.
 * @property {() => void} dispose Forgets all lists.
 */

/** @type {RenderItemOrder} */
const compareOpaque = (a, b) =>
  a.groupOrder - b.groupOrder ||
  a.renderOrder - b.renderOrder ||
  a.material.id - b.material.id ||
  a.z - b.z ||
  a.id - b.id;

/** The last render of one scene at one depth. */
class View {
  camera = { matrixWorldInverse: new Matrix4(), projectionMatrix: new Matrix4() };
  layers = 0;
  /** @type {RenderItem[][] | null} By queue; null until they are asked for. */
  items = null;
  /** @type {WebGLRenderList | undefined} */
  list;
}

/**
 * @param {Renderer} renderer
 * @param {Object3D} scene
 * @param {View} view
 */
function listItems(renderer, scene, { camera, layers }) {
  const index = renderer._requireStore('renderLists.get').getIndex(scene);
  const list = new DrawList();
  const origin = new Vector3().fromArray(index.matrices.origin);
  list.collect(index, /** @type {Pass} */ ({ camera, origin }), layers, EVERYTHING, true);
  new DrawSorter(renderer._conventions).sort(list, index, renderer);
  const point = new Vector4();
  return [OPAQUE, TRANSMISSIVE, TRANSPARENT].map((queue) => {
    /** @type {RenderItem[]} */
    const items = [];
    for (let i = list.starts[queue]; i < list.starts[queue + 1]; i++) {
      const { object, id, row } = list.records[i];
      const { geometry, material, groupOrder, renderOrder, group } = list.batches[i];
      const { z } = point
        .fromArray(index.table.spheres, row * 4)
        .setW(1)
        .applyMatrix4(list.viewProjection);
      items.push({ id, object, geometry, material, groupOrder, renderOrder, z, group });
    }
    // The sorter orders opaque draws by depth only where that shows.
    const isPartlySorted = queue === OPAQUE && renderer.sortObjects && !renderer._opaqueSort;
    return isPartlySorted ? items.sort(compareOpaque) : items;
  });
}

/**
 * @param {Renderer} renderer
 * @returns {[WebGLRenderLists, (pass: Pass) => void]} The lists, and what notes a render.
 */
export function createRenderLists(renderer) {
  /** @type {WeakMap<Object3D, View[]>} */
  let views = new WeakMap();
  /** @type {(scene: Object3D, depth: number) => View} */
  const viewOf = (scene, depth) => {
    let ofScene = views.get(scene);
    if (!ofScene) views.set(scene, (ofScene = []));
    return (ofScene[depth] ??= new View());
  };
  return [
    {
      get(scene, depth = 0) {
        const view = viewOf(scene, depth);
        const items = () => (view.items ??= listItems(renderer, scene, view));
        return (view.list ??= {
          get opaque() {
            return items()[OPAQUE];
          },
          get transmissive() {
            return items()[TRANSMISSIVE];
          },
          get transparent() {
            return items()[TRANSPARENT];
          },
        });
      },
      dispose: () => void (views = new WeakMap()),
    },
    ({ scene, camera, slot }) => {
      const view = viewOf(scene, slot / SLOTS);
      view.camera.matrixWorldInverse.copy(camera.matrixWorldInverse);
      view.camera.projectionMatrix.copy(camera.projectionMatrix);
      view.layers = camera.layers.mask;
      view.items = null;
    },
  ];
}
