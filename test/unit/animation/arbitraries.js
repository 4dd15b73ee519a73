import fc from 'fast-check';
import { flag, int, list, oneOf, real } from '../math/oracle.js';

/** Eighths are exact in every float format, so both engines land on the same side of a boundary. */
export const eighths = (min, max) => int(min * 8, max * 8).map((n) => n / 8);

const rotation = list(real, 4).map((q) => q.map((part) => part / Math.hypot(...q)));
const mode = oneOf(2300, 2301, 2302);

export const track = (
  type,
  name,
  value,
  interpolation = oneOf(undefined),
  gap = eighths(0.25, 1),
) =>
  fc
    .tuple(list(fc.tuple(gap, value), 1, 5), flag, interpolation)
    .map(([keys, startsAtZero, chosen]) => {
      let time = startsAtZero ? -keys[0][0] : 0;
      const times = keys.map(([step]) => (time += step));
      return {
        make: `${type}KeyframeTrack`,
        args: [name, times, keys.flatMap((key) => key[1]), chosen],
      };
    });

export const tracks = [
  track('Vector', '.position', list(real, 3), mode),
  track('Number', 'Arm.scale[y]', fc.oneof(real, int(0, 1)), mode),
  track('Quaternion', 'Arm.quaternion', rotation, oneOf(2300, 2301)),
  track('Color', 'Arm.material.color', list(int(0, 1), 3), mode),
  track('Boolean', 'Arm.visible', flag),
  track('String', '.userData[state]', oneOf('idle', 'busy')),
];

export const clip = fc
  .tuple(fc.tuple(...tracks), list(flag, tracks.length), oneOf(1, 2, 4, 0.5))
  .map(([all, chosen, duration]) => ({
    make: 'AnimationClip',
    args: ['clip', duration, all.filter((_, index) => chosen[index] || index === 0)],
  }));
