import { OrthographicCamera, PerspectiveCamera } from 'trefoil3d';
import { fields } from '../format.js';
import { number } from './checks.js';
import { assignName, assignUserData } from './userData.js';

/** @import { GLTFParser } from '../GLTFParser.js' */

/** Stands in for the far plane of an infinite projection. */
const FAR = 2e6;

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export function readCamera(parser, index) {
  const def = parser.definition('cameras', index);
  const { type } = def;
  if (type !== 'perspective' && type !== 'orthographic') {
    throw parser.error(`/cameras/${index}/type`, `is ${type}, not perspective or orthographic.`);
  }
  const get = (/** @type {string} */ key, /** @type {number} */ initial = NaN) =>
    number(parser, fields(def[type])?.[key] ?? initial, `/cameras/${index}/${type}/${key}`);
  const camera =
    type === 'perspective'
      ? new PerspectiveCamera(
          (get('yfov') * 180) / Math.PI,
          get('aspectRatio', 1) || 1,
          get('znear', 1) || 1,
          get('zfar', FAR) || FAR,
        )
      : new OrthographicCamera(
          -get('xmag'),
          get('xmag'),
          get('ymag'),
          -get('ymag'),
          get('znear'),
          get('zfar'),
        );
  assignName(parser, camera, def.name);
  assignUserData(parser, camera, def);
  return camera;
}
