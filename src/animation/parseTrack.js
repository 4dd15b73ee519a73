import { createError } from '../utils/errors.js';
import { mapHandleTimes } from './keyframes.js';
import {
  BooleanKeyframeTrack,
  ColorKeyframeTrack,
  NumberKeyframeTrack,
  QuaternionKeyframeTrack,
  StringKeyframeTrack,
  VectorKeyframeTrack,
} from './tracks.js';

/** @import { KeyframeTrack, KeyframeTrackJSON, KeyframeValue } from './KeyframeTrack.js' */

/** @param {string} type */
function trackClass(type) {
  if (/^(number|scalar|double|float|integer)$/i.test(type)) return NumberKeyframeTrack;
  if (/^vector[234]?$/i.test(type)) return VectorKeyframeTrack;
  if (/^color$/i.test(type)) return ColorKeyframeTrack;
  if (/^quaternion$/i.test(type)) return QuaternionKeyframeTrack;
  if (/^bool(ean)?$/i.test(type)) return BooleanKeyframeTrack;
  return /^string$/i.test(type) ? StringKeyframeTrack : undefined;
}

/**
 * Builds a track from JSON, which in older files lists `keys` in place of times and values.
 *
 * @param {KeyframeTrackJSON & { keys?: { time: number, value?: KeyframeValue | KeyframeValue[] }[] }} json
 * @param {string} place Names the track in errors.
 * @returns {KeyframeTrack<KeyframeValue>}
 */
export function parseTrack(json, place) {
  const Track = trackClass(json?.type);
  if (!Track)
    throw createError('TRACK_TYPE', `${place}: the track type "${json?.type}" is unknown.`);
  const keys = json.keys?.filter((key) => key.value !== undefined);
  const times = json.times ?? keys?.map((key) => key.time);
  const values = json.values ?? keys?.flatMap((key) => key.value);
  if (!(times?.length > 0 && values?.length % times.length === 0)) {
    throw createError(
      'TRACK_KEYFRAMES',
      `${place}: "${json.name}" has ${times?.length ?? 0} times and ${values?.length ?? 0} values. It needs at least one time, and equally many values for each.`,
    );
  }
  const track = new Track(json.name, times, /** @type {never[]} */ (values), json.interpolation);
  if (json.settings?.inTangents) track.settings = mapHandleTimes(json.settings, (time) => time);
  return /** @type {KeyframeTrack<KeyframeValue>} */ (track);
}
