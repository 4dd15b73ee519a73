import { VSMShadowMap } from '../../constants.js';
import { CASTERS, CASTERS_AND_RECEIVERS, DrawList } from '../draws/DrawList.js';
import { NO_PLANES } from './Pass.js';

/**
 * @import { ShadowMap } from '../../lights/gather/ShadowMap.js'
 * @import { DrawRecorder } from '../draws/DrawRecorder.js'
 * @import { DrawSorter } from '../draws/DrawSorter.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 * @import { Pass } from './Pass.js'
 */

/** Draws the shadow maps that the lights of a render ask for: one pass for each view of a map. */
export class ShadowPasses {
  #casters = new DrawList();

  /**
   * @param {Pass} pass Its own.
   * @param {DrawRecorder} recorder
   * @param {DrawSorter} sorter
   */
  constructor(pass, recorder, sorter) {
    this.pass = pass;
    this.recorder = recorder;
    this.sorter = sorter;
    pass.kind = 'shadow';
  }

  /**
   * @param {ShadowMap} map
   * @param {Pass} main
   * @param {SceneIndex} index
   */
  draw(map, main, index) {
    const { pass, recorder, sorter } = this;
    const { renderer } = recorder;
    const { target } = map;
    const { camera } = map.shadow;
    const casters = this.#casters;
    if (!target) return;
    // As in three.js, receivers cast too under variance shadow maps.
    const choice = renderer.shadowMap.type === VSMShadowMap ? CASTERS_AND_RECEIVERS : CASTERS;
    // A shadow's camera that has been given no layer of its own sees what the view's camera sees.
    const layers = camera.layers.mask & ~1 ? camera.layers.mask : main.camera.layers.mask;
    pass.shareView(main);
    pass.setTarget(target, 0, 0);
    pass.camera = camera;
    pass.clippingPlanes = NO_PLANES;
    pass.measuresDistance = map.viewCount > 1;

    map.isBeingDrawn = true;
    try {
      for (let view = 0; view < map.viewCount; view++) {
        map.aim(view, pass.viewport);
        pass.clearDepth = view === 0 ? 1 : null;
        if (recorder.isDisturbed) index.look(index.root, main.camera);
        casters.collect(index, pass, layers, choice, true);
        // Depth is the same in any order, unless a callback changes what is drawn after it.
        if (casters.hasCallbacks && pass.conventions.shadowsAreRenders) {
          sorter.sort(casters, index, renderer);
        } else if (casters.hasCallbacks) sorter.sortByScene(casters, index);
        recorder.begin(pass, index);
        recorder.record(casters, 0, casters.starts[3]);
        recorder.end();
      }
      map.markDrawn(renderer);
      renderer._noteShadow(map);
    } finally {
      map.isBeingDrawn = false;
    }
  }

  release() {
    this.#casters.clear();
    this.pass.release();
  }
}
