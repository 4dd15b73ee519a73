import { MathUtils } from 'trefoil3d';
import { fields } from '../format.js';
import { originalName } from '../names.js';

/** @import { Camera, OrthographicCamera, PerspectiveCamera } from 'trefoil3d' */
/** @import { GLTFCameraDef } from '../../../types/gltf.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/**
 * The vertical field of view in radians.
 *
 * @param {number} fov In degrees.
 * @param {number} zoom
 */
export function fieldOfView(fov, zoom) {
  const angle = MathUtils.degToRad(fov);
  return zoom === 1 ? angle : 2 * Math.atan(Math.tan(angle / 2) / zoom);
}

/**
 * @param {PerspectiveCamera} camera
 * @returns {GLTFCameraDef | undefined}
 */
function perspective({ fov, zoom, aspect, near, far }) {
  const yfov = fieldOfView(fov, zoom);
  if (!(yfov > 0 && near > 0 && far > near)) return undefined;
  return {
    type: 'perspective',
    perspective: {
      ...(aspect > 0 && aspect < Infinity && { aspectRatio: aspect }),
      ...(far < Infinity && { zfar: far }),
      yfov,
      znear: near,
    },
  };
}

/**
 * @param {GLTFWriter} writer
 * @param {OrthographicCamera} camera
 * @returns {GLTFCameraDef | undefined}
 */
function orthographic(writer, camera) {
  const { left, right, top, bottom, zoom, near, far } = camera;
  const [xmag, ymag] = [right - left, top - bottom].map((size) => size / 2 / zoom);
  const znear = Math.max(near, 0);
  if (!(xmag && ymag && far > znear && Number.isFinite(xmag + ymag + far))) return undefined;
  if (left !== -right || bottom !== -top)
    writer.warn(camera, 'is centered: glTF has no off-center views.');
  if (near < 0) writer.warn(camera, `has its near plane moved from ${near} to 0.`, 'GLTF_VALUE');
  return { type: 'orthographic', orthographic: { xmag, ymag, znear, zfar: far } };
}

/**
 * @param {GLTFWriter} writer
 * @param {Camera} camera
 */
export function writeCamera(writer, camera) {
  const { isPerspectiveCamera, isOrthographicCamera, view, filmOffset } = fields(camera);
  let def;
  if (isPerspectiveCamera) def = perspective(/** @type {PerspectiveCamera} */ (camera));
  else if (isOrthographicCamera)
    def = orthographic(writer, /** @type {OrthographicCamera} */ (camera));
  if (!def) {
    writer.warn(camera, 'becomes an empty node: glTF cannot hold its projection.');
    return null;
  }
  if (fields(view)?.enabled || filmOffset) writer.warn(camera, 'loses its view offset.');
  if (camera.name) def.name = originalName(camera);
  return (writer.json.cameras ??= []).push(def) - 1;
}
