import { EventDispatcher } from '../core/EventDispatcher.js';
import { AnimationAction } from './AnimationAction.js';
import { AnimationClip } from './AnimationClip.js';
import { Channel } from './Channel.js';
import { PropertyBinding } from './PropertyBinding.js';

/** @import { AnimationBlendMode } from '../constants.js' */
/** @import { Object3D } from '../core/Object3D.js' */

/**
 * A mixer's events: an action passed its clip's end and went on, or ended there.
 *
 * @typedef {{ loop: { action: AnimationAction, loopDelta: number },
 *   finished: { action: AnimationAction, direction: number } }} AnimationMixerEventMap
 */

/** @import { RootRecord } from './Channel.js' */

/**
 * Plays and blends clips on an object and its descendants.
 *
 * @example
 * import { AnimationClip, AnimationMixer, Mesh, NumberKeyframeTrack } from 'trefoil3d';
 *
 * const spin = new NumberKeyframeTrack('.rotation[y]', [0, 4], [0, 2 * Math.PI]);
 * const mixer = new AnimationMixer(new Mesh());
 * mixer.clipAction(new AnimationClip('spin', -1, [spin])).play();
 * mixer.update(1 / 60);
 * @extends {EventDispatcher<AnimationMixerEventMap>}
 */
export class AnimationMixer extends EventDispatcher {
  #root;
  /** @type {Map<object, RootRecord>} */
  #records = new Map();
  /**
   * Stopping leaves a gap until the next update, so listeners may stop and start actions.
   *
   * @type {(AnimationAction | null)[]}
   */
  #playing = [];
  #isUpdating = false;
  /** @type {Set<Channel>} */
  #live = new Set();

  /** @param {object} root Usually an `Object3D`. */
  constructor(root) {
    super();
    /** Its clock, in seconds. */
    this.time = 0;
    /** The speed of all its actions. */
    this.timeScale = 1;
    this.#root = root;
  }

  /** Counts of its actions and animated properties. */
  get stats() {
    const records = [...this.#records.values()];
    const actions = this._actions;
    return {
      actions: {
        total: actions.length,
        inUse: actions.filter((action) => action.isScheduled()).length,
      },
      bindings: {
        total: records.reduce((sum, { channels }) => sum + channels.size, 0),
        inUse: this.#live.size,
      },
    };
  }

  /**
   * Gives the action for a clip, the same one each time.
   *
   * @overload
   * @param {AnimationClip} clip
   * @param {object | null} [root] Animated in place of the mixer's root.
   * @param {AnimationBlendMode} [blendMode]
   * @returns {AnimationAction}
   */
  /**
   * Gives the action for one of the root's `animations`, or null if none has that name.
   *
   * @overload
   * @param {AnimationClip | string} clip
   * @param {object | null} [root] Animated in place of the mixer's root.
   * @param {AnimationBlendMode} [blendMode]
   * @returns {AnimationAction | null}
   */
  /**
   * @param {AnimationClip | string} clip
   * @param {object | null} [root]
   * @param {AnimationBlendMode} [blendMode]
   */
  clipAction(clip, root, blendMode) {
    const found = this.#findClip(clip, root);
    if (!found) return null;
    const mode = blendMode ?? found.blendMode;
    const known = this.#actionsOf(found, root).find((action) => action.blendMode === mode);
    if (known) return known;
    const action = new AnimationAction(this, found, root, mode);
    this.#adopt(action);
    return action;
  }

  /**
   * Gives the action for a clip, if one has been made.
   *
   * @param {AnimationClip | string} clip
   * @param {object | null} [root]
   * @returns {AnimationAction | null}
   */
  existingAction(clip, root) {
    return this.#actionsOf(clip, root).at(-1) ?? null;
  }

  /** Stops every action. */
  stopAllAction() {
    for (const action of [...this.#playing].reverse()) action?.stop();
    return this;
  }

  /**
   * Advances time and sets the animated properties.
   *
   * @param {number} deltaTime In seconds.
   */
  update(deltaTime) {
    const delta = deltaTime * this.timeScale;
    const now = (this.time += delta);
    const playing = this.#playing;
    const wasUpdating = this.#isUpdating;
    if (!wasUpdating) this.#closeGaps();
    this.#isUpdating = true;
    try {
      for (let slot = 0, count = playing.length; slot < count; slot++)
        playing[slot]?._update(now, delta);
    } finally {
      this.#isUpdating = wasUpdating;
    }
    this.#live.forEach(applyChannel);
    return this;
  }

  /**
   * Jumps to a time, by rewinding all actions and then advancing.
   *
   * @param {number} time In seconds, before `timeScale`.
   */
  setTime(time) {
    this.time = 0;
    this.#records.forEach(rewindRoot);
    return this.update(time);
  }

  /**
   * Gives the object that it animates.
   *
   * @returns {Object3D}
   */
  getRoot() {
    return /** @type {Object3D} */ (this.#root);
  }

  /**
   * Stops and forgets every action of a clip.
   *
   * @param {AnimationClip} clip
   */
  uncacheClip(clip) {
    for (const root of this.#records.keys()) this.uncacheAction(clip, root);
  }

  /**
   * Stops and forgets every action on an object.
   *
   * @param {object} root
   */
  uncacheRoot(root) {
    for (const clip of this.#records.get(root)?.actions.keys() ?? [])
      this.uncacheAction(clip, root);
  }

  /**
   * Stops and forgets a clip's action on one object.
   *
   * @param {AnimationClip | string} clip
   * @param {object | null} [root]
   */
  uncacheAction(clip, root) {
    const record = this.#records.get(root ?? this.#root);
    if (!record) return;
    for (const action of this.#actionsOf(clip, root)) {
      this._deactivate(action);
      for (const channel of action._channels ?? [])
        if (--channel.holders === 0) record.channels.delete(channel.binding.path);
      action._channels = null;
      record.actions.delete(action.getClip());
    }
    if (record.actions.size === 0) this.#records.delete(root ?? this.#root);
  }

  /**
   * @internal Starts to play an action.
   * @param {AnimationAction} action
   */
  _activate(action) {
    if (action._slot >= 0) return;
    for (const channel of action._channels ?? this.#adopt(action)) {
      if (channel.players++ > 0) continue;
      channel.save();
      this.#live.add(channel);
    }
    action._slot = this.#playing.push(action) - 1;
  }

  /**
   * @internal Stops playing an action.
   * @param {AnimationAction} action
   */
  _deactivate(action) {
    if (action._slot < 0) return;
    const playing = this.#playing;
    // The order of actions shows in blended rotations: the last one takes the freed place.
    const heir = this.#isUpdating ? null : (playing.pop() ?? null);
    if (heir !== action) playing[action._slot] = heir;
    if (heir) heir._slot = action._slot;
    action._slot = -1;
    for (const channel of action._channels ?? []) {
      if (--channel.players > 0) continue;
      channel.restore();
      this.#live.delete(channel);
    }
  }

  #closeGaps() {
    const playing = this.#playing;
    let count = 0;
    for (let slot = 0; slot < playing.length; slot++) {
      const action = playing[slot];
      if (action) playing[(action._slot = count++)] = action;
    }
    if (count < playing.length) playing.length = count;
  }

  /**
   * Records an action, and finds a channel for each of its tracks.
   *
   * @param {AnimationAction} action
   */
  #adopt(action) {
    const root = action.getRoot();
    /** @type {RootRecord} */
    const record = this.#records.get(root) ?? { actions: new Map(), channels: new Map() };
    const channels = action._tracks.map((track) => {
      const channel =
        record.channels.get(track.name) ??
        new Channel(new PropertyBinding(root, track.name), track);
      record.channels.set(track.name, channel);
      return channel;
    });
    for (const channel of channels) channel.holders++;
    record.actions.set(action.getClip(), [...this.#actionsOf(action.getClip(), root), action]);
    this.#records.set(root, record);
    return (action._channels = channels);
  }

  /** @internal Programs written for three.js read this and `_root`. */
  get _actions() {
    return [...this.#records.values()].flatMap(({ actions }) => [...actions.values()].flat());
  }

  /**
   * @param {AnimationClip | string} clip
   * @param {object | null} [root]
   */
  #findClip(clip, root) {
    if (typeof clip !== 'string') return clip;
    return AnimationClip.findByName(/** @type {Object3D} */ (root ?? this.#root), clip);
  }

  /**
   * @param {AnimationClip | string} clip
   * @param {object | null} [root]
   */
  #actionsOf(clip, root) {
    const found = this.#findClip(clip, root);
    return (found && this.#records.get(root ?? this.#root)?.actions.get(found)) ?? [];
  }

  /** @internal The same as `getRoot()`. */
  get _root() {
    return this.#root;
  }

  /** @internal Keeps Vue from wrapping it in a proxy, through which private members fail. */
  get [Symbol.toStringTag]() {
    return 'AnimationMixer';
  }
}

/** @param {Channel} channel */
function applyChannel(channel) {
  channel.apply();
}

/** @param {RootRecord} record */
function rewindRoot(record) {
  record.actions.forEach(rewindActions);
}

/** @param {AnimationAction[]} actions */
function rewindActions(actions) {
  for (let index = 0; index < actions.length; index++) actions[index].time = 0;
}
