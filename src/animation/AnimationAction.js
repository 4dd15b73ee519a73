import {
  AdditiveAnimationBlendMode,
  LoopOnce,
  LoopPingPong,
  LoopRepeat,
  NormalAnimationBlendMode,
  WrapAroundEnding,
  ZeroCurvatureEnding,
  ZeroSlopeEnding,
} from '../constants.js';
import { warnOnce } from '../utils/errors.js';
import { Ramp } from './Ramp.js';

/** @import { AnimationActionLoopStyles, AnimationBlendMode } from '../constants.js' */
/** @import { AnimationClip } from './AnimationClip.js' */
/** @import { AnimationMixer } from './AnimationMixer.js' */
/** @import { Channel } from './Channel.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { InterpolantSettings } from './interpolants/Interpolant.js' */

/**
 * The playback of one clip on one object. Get it from `AnimationMixer.clipAction`.
 *
 * @example
 * import { AnimationClip, AnimationMixer, Group, LoopOnce, NumberKeyframeTrack } from 'trefoil3d';
 *
 * const swing = new NumberKeyframeTrack('.rotation[y]', [0, 1], [0, Math.PI / 2]);
 * const open = new AnimationMixer(new Group()).clipAction(new AnimationClip('open', 1, [swing]));
 * open.clampWhenFinished = true;
 * open.setLoop(LoopOnce, 1).play();
 */
export class AnimationAction {
  #mixer;
  #clip;
  #root;
  #interpolants;
  /** @type {InterpolantSettings} */
  #endings = { endingStart: ZeroCurvatureEnding, endingEnd: ZeroCurvatureEnding };
  #fade = new Ramp();
  #warp = new Ramp();
  /** The speed to return to after the warp of a cross-fade, or NaN. */
  #speedAfterWarp = NaN;
  /** The mixer's time that it waits for, or NaN. */
  #startTime = NaN;
  /** Ends passed; -1 until it has moved, and while it runs backward from the start. */
  #laps = -1;
  #effectiveWeight = 1;
  #effectiveTimeScale = 1;

  /**
   * @param {AnimationMixer} mixer
   * @param {AnimationClip} clip
   * @param {object | null} [localRoot] Animated in place of the mixer's root.
   * @param {AnimationBlendMode} [blendMode]
   */
  constructor(mixer, clip, localRoot = null, blendMode = clip.blendMode) {
    /**
     * What happens at the clip's end.
     *
     * @type {AnimationActionLoopStyles}
     */
    this.loop = LoopRepeat;
    /** Seconds into the clip. */
    this.time = 0;
    /** The speed; negative plays backward. */
    this.timeScale = 1;
    /** Its influence, from 0 to 1. */
    this.weight = 1;
    /** How many times it plays before it finishes. */
    this.repetitions = Infinity;
    /** Holds the time still. */
    this.paused = false;
    /** While false, it has no influence and keeps its time. */
    this.enabled = true;
    /** Holds the last frame once it has finished. */
    this.clampWhenFinished = false;
    /** Makes smooth tracks ease out of the start. */
    this.zeroSlopeAtStart = true;
    /** Makes smooth tracks ease into the end. */
    this.zeroSlopeAtEnd = true;
    /**
     * @internal One for each track, while the mixer knows the action.
     * @type {Channel[] | null}
     */
    this._channels = null;
    /** @internal Its place among the playing actions, or -1. */
    this._slot = -1;
    /** Whether it mixes with other actions or adds to them. */
    this.blendMode = blendMode;
    if (
      blendMode &&
      blendMode !== NormalAnimationBlendMode &&
      blendMode !== AdditiveAnimationBlendMode
    ) {
      warnOnce(`${blendMode} is no animation blend mode, so "${clip.name}" blends normally.`);
    }
    this.#mixer = mixer;
    this.#clip = clip;
    this.#root = localRoot;
    /** @internal The clip's tracks when the action was made. */
    this._tracks = [...clip.tracks];
    this.#interpolants = clip.tracks.map((track) =>
      Object.assign(track.createInterpolant(null), { settings: this.#endings }),
    );
  }

  /** Starts playback. Call `reset()` first to replay a finished action. */
  play() {
    this.#mixer._activate(this);
    return this;
  }

  /** Stops and resets it. Properties that nothing else animates get their original values back. */
  stop() {
    this.#mixer._deactivate(this);
    return this.reset();
  }

  /** Rewinds, enables and unpauses it, and ends any fade, warp or wait. */
  reset() {
    this.time = 0;
    this.enabled = true;
    this.paused = false;
    this.#laps = -1;
    this.#startTime = NaN;
    return this.stopWarping().stopFading();
  }

  /** Tells whether its time is moving. */
  isRunning() {
    const isHeld = this.paused || this.timeScale === 0 || !Number.isNaN(this.#startTime);
    return this.isScheduled() && this.enabled && !isHeld;
  }

  /** Tells whether it was played and not stopped since. */
  isScheduled() {
    return this._slot >= 0;
  }

  /**
   * Delays the start.
   *
   * @param {number} time On the mixer's clock.
   */
  startAt(time) {
    this.#startTime = time;
    return this;
  }

  /**
   * Sets `loop` and `repetitions`.
   *
   * @param {AnimationActionLoopStyles} mode
   * @param {number} [repetitions]
   */
  setLoop(mode, repetitions = Infinity) {
    if (mode !== LoopOnce && mode !== LoopRepeat && mode !== LoopPingPong) {
      warnOnce(
        `setLoop(): ${mode} is no loop mode, so the action repeats. Pass LoopOnce, LoopRepeat or LoopPingPong.`,
      );
    }
    return Object.assign(this, { loop: mode, repetitions });
  }

  /**
   * Sets `weight` and ends any fade.
   *
   * @param {number} weight
   */
  setEffectiveWeight(weight) {
    this.#effectiveWeight = this.enabled ? weight : 0;
    this.weight = weight;
    return this.stopFading();
  }

  /** Gives the weight as faded at the latest update. */
  getEffectiveWeight() {
    return this.#effectiveWeight;
  }

  /**
   * Raises its influence from 0.
   *
   * @param {number} duration In seconds.
   */
  fadeIn(duration) {
    this.#fade.begin(this.#mixer.time, duration, 0, 1);
    return this;
  }

  /**
   * Lowers its influence to 0, then disables it.
   *
   * @param {number} duration In seconds.
   */
  fadeOut(duration) {
    this.#fade.begin(this.#mixer.time, duration, 1, 0);
    return this;
  }

  /**
   * Fades it in while another fades out.
   *
   * @param {AnimationAction} other
   * @param {number} duration In seconds.
   * @param {boolean} [warp] Also blends their speeds, so that their cycles match.
   */
  crossFadeFrom(other, duration, warp = false) {
    other.fadeOut(duration);
    this.fadeIn(duration);
    if (warp) {
      const ratio = this.#clip.duration / other.#clip.duration;
      other.warp(1, 1 / ratio, duration).#speedAfterWarp = other.timeScale;
      this.warp(ratio, 1, duration).#speedAfterWarp = this.timeScale;
    }
    return this;
  }

  /**
   * Fades it out while another fades in, and returns the other.
   *
   * @param {AnimationAction} other
   * @param {number} duration In seconds.
   * @param {boolean} [warp] Also blends their speeds, so that their cycles match.
   * @returns {AnimationAction}
   */
  crossFadeTo(other, duration, warp = false) {
    return other.crossFadeFrom(this, duration, warp);
  }

  /** Ends any fade. */
  stopFading() {
    this.#fade.isActive = false;
    return this;
  }

  /**
   * Sets `timeScale` and ends any warp.
   *
   * @param {number} timeScale
   */
  setEffectiveTimeScale(timeScale) {
    this.#effectiveTimeScale = this.paused ? 0 : timeScale;
    this.timeScale = timeScale;
    return this.stopWarping();
  }

  /** Gives the speed as warped or paused at the latest update. */
  getEffectiveTimeScale() {
    return this.#effectiveTimeScale;
  }

  /**
   * Sets the speed at which one run takes this long.
   *
   * @param {number} duration In seconds.
   */
  setDuration(duration) {
    this.timeScale = this.#clip.duration / duration;
    return this.stopWarping();
  }

  /**
   * Copies another action's time and speed.
   *
   * @param {AnimationAction} action
   */
  syncWith({ time, timeScale }) {
    return Object.assign(this, { time, timeScale }).stopWarping();
  }

  /**
   * Slows it to a pause.
   *
   * @param {number} duration In seconds.
   */
  halt(duration) {
    return this.warp(this.#effectiveTimeScale, 0, duration);
  }

  /**
   * Changes the speed gradually.
   *
   * @param {number} startTimeScale
   * @param {number} endTimeScale
   * @param {number} duration In seconds.
   */
  warp(startTimeScale, endTimeScale, duration) {
    // The ramp is a factor on `timeScale`, and no factor would move a speed of 0.
    const speed = (this.timeScale ||= 1);
    this.#warp.begin(this.#mixer.time, duration, startTimeScale / speed, endTimeScale / speed);
    return this;
  }

  /** Ends any warp. */
  stopWarping() {
    this.#warp.isActive = false;
    this.#speedAfterWarp = NaN;
    return this;
  }

  /** Gives the mixer that plays it. */
  getMixer() {
    return this.#mixer;
  }

  /** Gives the clip that it plays. */
  getClip() {
    return this.#clip;
  }

  /**
   * Gives the object that it animates.
   *
   * @returns {Object3D}
   */
  getRoot() {
    return /** @type {Object3D} */ (this.#root ?? this.#mixer.getRoot());
  }

  /**
   * @internal Moves on by one frame and offers its values to the channels.
   * @param {number} now
   * @param {number} delta
   */
  _update(now, delta) {
    let clipTime = 0;
    if (this.enabled) {
      if (!Number.isNaN(this.#startTime)) {
        const overdue = now - this.#startTime;
        const isDue = delta !== 0 && overdue * delta >= 0;
        if (isDue) this.#startTime = NaN;
        delta = isDue ? overdue : 0;
      }
      clipTime = this.#advance(delta * this.#speedAt(now));
    }
    const weight = this.#weightAt(now);
    const channels = this._channels;
    // A listener may have stopped it.
    if (!(weight > 0) || !channels || this._slot < 0) return;
    for (let index = 0; index < channels.length; index++) {
      const channel = channels[index];
      const interpolant = this.#interpolants[index];
      interpolant.resultBuffer = channel.incoming;
      interpolant.evaluate(clipTime);
      if (this.blendMode === AdditiveAnimationBlendMode) channel.add(weight);
      else channel.mix(weight);
    }
  }

  /** @param {number} now */
  #weightAt(now) {
    const fade = this.#fade;
    let weight = this.enabled ? this.weight : 0;
    if (this.enabled && fade.isActive) {
      weight *= fade.at(now);
      fade.isActive = now <= fade.end;
      this.enabled = fade.isActive || fade.to > 0;
    }
    return (this.#effectiveWeight = weight);
  }

  /** @param {number} now */
  #speedAt(now) {
    const warp = this.#warp;
    let speed = this.paused ? 0 : this.timeScale;
    if (!this.paused && warp.isActive) {
      speed *= warp.at(now);
      if (now > warp.end) {
        if (speed === 0) this.paused = true;
        else
          this.timeScale = speed = Number.isNaN(this.#speedAfterWarp)
            ? speed
            : this.#speedAfterWarp;
        this.stopWarping();
      }
    }
    return (this.#effectiveTimeScale = speed);
  }

  /**
   * Moves `time`, and returns where to sample the clip.
   *
   * @param {number} step
   */
  #advance(step) {
    const { duration } = this.#clip;
    const { loop, repetitions } = this;
    let time = this.time + step;
    let laps = this.#laps;
    if (step !== 0) {
      const isForward = step > 0;
      if (laps < 0) {
        const isOnlyRun = loop === LoopOnce || repetitions === 0;
        this.#setEndings(isForward || isOnlyRun, !isForward || isOnlyRun);
        if (isForward || loop === LoopOnce) this.#laps = laps = 0;
      }
      if (time >= 0 && time < duration) this.time = time;
      else if (loop === LoopOnce) return this.#finish(time < 0 ? 0 : duration, step);
      else {
        // A clip of no length is a pose, which passes its end once a frame.
        const loopDelta = duration > 0 ? Math.floor(time / duration) : Math.sign(step);
        time = duration > 0 ? time - loopDelta * duration : 0;
        laps += Math.abs(loopDelta);
        if (laps >= repetitions) time = this.#finish(isForward ? duration : 0, step);
        else {
          const isLastRun = repetitions - laps === 1;
          this.#setEndings(isLastRun && !isForward, isLastRun && isForward);
          this.#laps = laps;
          this.time = time;
          this.#mixer.dispatchEvent({ type: 'loop', action: this, loopDelta });
        }
      }
    }
    return loop === LoopPingPong && (step !== 0 || laps >= 0) && laps & 1 ? duration - time : time;
  }

  /**
   * @param {number} time
   * @param {number} step
   */
  #finish(time, step) {
    this.time = time;
    if (this.clampWhenFinished) this.paused = true;
    else this.enabled = false;
    this.#mixer.dispatchEvent({ type: 'finished', action: this, direction: Math.sign(step) });
    return time;
  }

  /**
   * Tells smooth tracks whether playback stops at each end of the clip, or wraps around it.
   *
   * @param {boolean} stopsAtStart
   * @param {boolean} stopsAtEnd
   */
  #setEndings(stopsAtStart, stopsAtEnd) {
    this.#endings.endingStart = this.#ending(stopsAtStart, this.zeroSlopeAtStart);
    this.#endings.endingEnd = this.#ending(stopsAtEnd, this.zeroSlopeAtEnd);
  }

  /**
   * @param {boolean} stops
   * @param {boolean} eases
   */
  #ending(stops, eases) {
    if (this.loop === LoopPingPong || (stops && eases)) return ZeroSlopeEnding;
    return stops ? ZeroCurvatureEnding : WrapAroundEnding;
  }

  /** @internal Programs written for three.js read this and `_mixer`. */
  get _clip() {
    return this.#clip;
  }

  /** @internal The same as `getMixer()`. */
  get _mixer() {
    return this.#mixer;
  }

  /** @internal Keeps Vue from wrapping it in a proxy, through which private members fail. */
  get [Symbol.toStringTag]() {
    return 'AnimationAction';
  }
}
