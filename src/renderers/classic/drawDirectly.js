// `WebGLRenderer#renderBufferDirect`: a pass of one draw, which is listed by hand.

import { Object3D } from '../../core/Object3D.js';
import { createError } from '../../utils/errors.js';
import { updatePrefiltered } from '../environment/prefilter.js';
import { SPRITE } from '../scene/flags.js';
import { chooseOrigin } from '../scene/origin.js';
import { flagsOf } from '../scene/overrides.js';
import { ObjectRecord } from '../scene/records.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { Scene } from '../../scenes/Scene.js'
 * @import { Batch } from '../draws/Batch.js'
 * @import { DrawList } from '../draws/DrawList.js'
 * @import { Renderer } from '../Renderer.js'
 * @import { SceneObject } from '../scene/records.js'
 */

/**
 * For each object that was drawn so, an empty scene. Its row and its batches serve the object, whose
 * own may be in use by the render under way.
 *
 * @type {WeakMap<Object3D, Object3D>}
 */
const standIns = /* @__PURE__ */ new WeakMap();

/** @type {WeakMap<object, number>} The frame in which the index of such a scene last freed batches. */
const settled = /* @__PURE__ */ new WeakMap();

/**
 * @param {Renderer} renderer
 * @param {Camera} camera
 * @param {Object3D | null} scene
 * @param {BufferGeometry} geometry
 * @param {Material} material
 * @param {Object3D} object
 * @param {Batch['group']} group
 */
export function drawDirectly(renderer, camera, scene, geometry, material, object, group) {
  const record = object?.isObject3D && new ObjectRecord(/** @type {SceneObject} */ (object), 0);
  if (
    !(camera?.isCamera && geometry?.isBufferGeometry && material?.isMaterial) ||
    !(record && record.kind <= SPRITE)
  ) {
    throw createError(
      'RENDER_ARGUMENTS',
      'renderBufferDirect() takes a camera, a scene or null, a geometry, a material and its object, in that order.',
    );
  }
  const outer = renderer._frame.pass;
  const root = standIns.get(object) ?? new Object3D();
  standIns.set(object, root);
  renderer._interject('renderBufferDirect', (render) => {
    const { store, pass, recorder } = render;
    if (store.backend.isLost) return;
    const setting = /** @type {Scene} */ (scene ?? root);
    pass.kind = 'color';
    pass.scene = setting.overrideMaterial
      ? Object.create(setting, { overrideMaterial: { value: null } })
      : setting;
    pass.camera = pass.viewCamera = camera;
    pass.transmissionTexture = outer.transmissionTexture;
    pass.clippingPlanes = renderer.clippingPlanes;
    pass.localClipping = renderer.localClippingEnabled;
    renderer._describePlace(pass);
    renderer._describeClear(pass, false, false, false);
    if (!outer.scene) {
      store.entryCount = 0;
      renderer._beginFrame();
      chooseOrigin(camera, object, pass.origin);
      const lit = store.getIndex(setting);
      if (scene) {
        lit.look(scene, camera);
        lit.setOrigin(pass.origin);
        render.light(lit, null);
      }
    }
    if (setting.environment) updatePrefiltered(renderer, setting.environment);

    const index = store.getIndex(root);
    if (settled.get(index) !== renderer.info.frame) index.look(root, camera);
    settled.set(index, renderer.info.frame);
    index.setOrigin(pass.origin);
    record.row = /** @type {ObjectRecord} */ (index.mirror.records.get(root)).row;

    // Shaders work from the world matrix, so for this draw it is the one that gives the view's.
    const { matrixWorld, _modelViewMatrix: toView } = object;
    const kept = matrixWorld.clone();
    if (toView) matrixWorld.copy(camera.matrixWorldInverse).invert().multiply(toView);
    try {
      index.matrices.read(record);
      const listed = { material, group, groupIndex: -1, groupOrder: 0, renderOrder: 0 };
      const batch = index.batches.lend(
        record,
        /** @type {Batch} */ (listed),
        geometry,
        flagsOf(record),
      );
      recorder.begin(pass, index);
      // A list that is not of the pass's scene calls no callbacks.
      recorder.record(
        /** @type {DrawList} */ ({ records: [record], batches: [batch], index: null }),
        0,
        1,
      );
      recorder.end();
    } finally {
      matrixWorld.copy(kept);
      // A draw with GLSL makes the matrix, which would pin the object there for its next draw.
      object._modelViewMatrix = toView;
    }
  });
}
