import { materialTracks } from './materialTracks.js';
import { cameraTracks, lightTracks, nodeTracks } from './objectTracks.js';
import { Users } from './Users.js';

/** @import { AnimationClip, Object3D } from 'trefoil3d' */
/** @import { Maybe } from '../../maybe.js' */
/** @import { Keys } from '../../reader/animations.js' */
/** @import { GLTFParser } from '../../GLTFParser.js' */
/** @import { Tools } from './tools.js' */

/**
 * One channel, with the part of its pointer that follows the index of what it drives.
 *
 * @typedef {{ parser: GLTFParser, tools: Tools, keys: Keys, index: number, path: string,
 *   sibling(path: string): Promise<Keys | undefined> }} Channel
 */

/**
 * Makes a channel's tracks for the objects that show its target, or nothing for an unknown path.
 *
 * @typedef {(channel: Channel, objects: Object3D[]) => Maybe<AnimationClip['tracks'] | undefined>} TrackMaker
 */

const name = 'KHR_animation_pointer';
const TARGET =
  /^(\/(nodes|meshes|materials|cameras|extensions\/KHR_lights_punctual\/lights)\/(\d+)\/)(.+)$/;

/**
 * Makes the function that gives the tracks of a channel with a pointer.
 *
 * @param {GLTFParser} parser
 * @param {Tools} tools
 */
export function createPointerReader(parser, tools) {
  const { readKeys, readNodeChannel } = tools;
  const users = new Users(parser, tools);
  /** @type {Map<string, number>[]} */
  const channelsByPointer = [];

  /**
   * @param {number} animation
   * @param {number} channel
   * @param {string} pointer
   */
  async function read(animation, channel, pointer) {
    const at = `/animations/${animation}/channels/${channel}/target/extensions/${name}/pointer`;
    const [, prefix, kind, digits, path] = TARGET.exec(pointer) ?? [];
    const index = Number(digits);
    let tracks;
    if (kind === 'nodes' && /^(translation|rotation|scale|weights)$/.test(path)) {
      return readNodeChannel(parser, animation, channel, index, path);
    }
    if (kind) {
      const objects = await users.find(kind, index, at);
      if (objects.length === 0) return [];
      const { channels } = parser.definition('animations', animation);
      const sibling = async (/** @type {string} */ other) => {
        channelsByPointer[animation] ??= new Map(
          channels.map((each, i) => [String(each?.target?.extensions?.[name]?.pointer), i]),
        );
        const found = channelsByPointer[animation].get(prefix + other);
        return found === undefined ? undefined : readKeys(parser, animation, found);
      };
      const make =
        { nodes: nodeTracks, meshes: nodeTracks, materials: materialTracks, cameras: cameraTracks }[
          kind
        ] ?? lightTracks;
      const keys = await readKeys(parser, animation, channel);
      // Most pointers need converted keys, for each object.
      parser.reserveBytes(keys.values.byteLength * objects.length, at);
      tracks = await make({ parser, tools, keys, index, path, sibling }, objects);
    }
    if (!tracks) parser.warn(at, `${pointer} cannot be animated.`, 'GLTF_UNSUPPORTED');
    return tracks ?? [];
  }

  return read;
}
