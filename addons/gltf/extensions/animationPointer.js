import { TOOLS } from './pointer/tools.js';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'KHR_animation_pointer';

/**
 * Few files have pointers, and their reader is large, so it is loaded when the first one is met.
 *
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export function animationPointer(parser) {
  const load = async () =>
    (await import('./pointer/channels.js')).createPointerReader(parser, TOOLS);
  /** @type {ReturnType<typeof load> | undefined} */
  let reader;
  return {
    name,
    loadAnimationChannel(animation, channel) {
      const { target } = parser.definition('animations', animation).channels[channel];
      const def = target.extensions?.[name];
      return def && (reader ??= load()).then((read) => read(animation, channel, `${def.pointer}`));
    },
  };
}
