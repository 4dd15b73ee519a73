# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationAction:
    en: The playback of one clip on one object. Get it from `AnimationMixer.clipAction`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#blendMode:
    en: Whether it mixes with other actions or adds to them.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#clampWhenFinished:
    en: Holds the last frame once it has finished.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#constructor/localRoot:
    en: Animated in place of the mixer's root.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#crossFadeFrom:
    en: Fades it in while another fades out.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#crossFadeFrom/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#crossFadeFrom/warp:
    en: Also blends their speeds, so that their cycles match.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#crossFadeTo:
    en: Fades it out while another fades in, and returns the other.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#crossFadeTo/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#crossFadeTo/warp:
    en: Also blends their speeds, so that their cycles match.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#enabled:
    en: While false, it has no influence and keeps its time.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#fadeIn:
    en: Raises its influence from 0.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#fadeIn/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#fadeOut:
    en: Lowers its influence to 0, then disables it.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#fadeOut/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#getClip:
    en: Gives the clip that it plays.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#getEffectiveTimeScale:
    en: Gives the speed as warped or paused at the latest update.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#getEffectiveWeight:
    en: Gives the weight as faded at the latest update.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#getMixer:
    en: Gives the mixer that plays it.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#getRoot:
    en: Gives the object that it animates.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#halt:
    en: Slows it to a pause.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#halt/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#isRunning:
    en: Tells whether its time is moving.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#isScheduled:
    en: Tells whether it was played and not stopped since.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#loop:
    en: What happens at the clip's end.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#paused:
    en: Holds the time still.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#play:
    en: Starts playback. Call `reset()` first to replay a finished action.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#repetitions:
    en: How many times it plays before it finishes.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#reset:
    en: Rewinds, enables and unpauses it, and ends any fade, warp or wait.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#setDuration:
    en: Sets the speed at which one run takes this long.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#setDuration/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#setEffectiveTimeScale:
    en: Sets `timeScale` and ends any warp.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#setEffectiveWeight:
    en: Sets `weight` and ends any fade.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#setLoop:
    en: Sets `loop` and `repetitions`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#startAt:
    en: Delays the start.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#startAt/time:
    en: On the mixer's clock.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#stop:
    en: Stops and resets it. Properties that nothing else animates get their original values back.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#stopFading:
    en: Ends any fade.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#stopWarping:
    en: Ends any warp.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#syncWith:
    en: Copies another action's time and speed.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#time:
    en: Seconds into the clip.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#timeScale:
    en: The speed; negative plays backward.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#warp:
    en: Changes the speed gradually.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#warp/duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#weight:
    en: Its influence, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#zeroSlopeAtEnd:
    en: Makes smooth tracks ease into the end.
    ar: ""
    enUpdated: 2026-12-21

  AnimationAction#zeroSlopeAtStart:
    en: Makes smooth tracks ease out of the start.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip:
    en: Tracks that play together, such as a walk.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#blendMode:
    en: Whether it mixes with other clips or adds to them.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#clone:
    en: Makes a copy with its own tracks.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#constructor/duration:
    en: In seconds; if negative, the time of the last keyframe.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#duration:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#name:
    en: What `findByName` looks for.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#optimize:
    en: Drops the keyframes that change nothing.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#resetDuration:
    en: Sets `duration` to the time of the last keyframe.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#toJSON:
    en: Describes it as plain data.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#tracks:
    en: One for each animated property.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#trim:
    en: Drops the keyframes before 0 and after `duration`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#userData:
    en: Your own data, which is stored as JSON.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#uuid:
    en: Identifies it in JSON.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip#validate:
    en: Tells whether every track is valid.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.CreateClipsFromMorphTargetSequences:
    en: Makes a clip of each series of numbered morph targets, such as `run_01`, `run_02`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.CreateClipsFromMorphTargetSequences/noLoop:
    en: Leaves out the return to the first target.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.CreateFromMorphTargetSequence:
    en: Makes a clip that shows morph targets one after another.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.CreateFromMorphTargetSequence/noLoop:
    en: Leaves out the return to the first target.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.findByName:
    en: Finds a clip in a list, or among an object's `animations`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.parse:
    en: Builds a clip from JSON.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClip.toJSON:
    en: Describes a clip as plain data.
    ar: ""
    enUpdated: 2026-12-21

  AnimationClipJSON:
    en: A clip as plain data.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer:
    en: Plays and blends clips on an object and its descendants.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#clipAction:
    en: Gives the action for a clip, the same one each time.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#clipAction~1/root:
    en: Animated in place of the mixer's root.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#clipAction~2:
    en: Gives the action for one of the root's `animations`, or null if none has that name.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#clipAction~2/root:
    en: Animated in place of the mixer's root.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#constructor/root:
    en: Usually an `Object3D`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#existingAction:
    en: Gives the action for a clip, if one has been made.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#getRoot:
    en: Gives the object that it animates.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#setTime:
    en: Jumps to a time, by rewinding all actions and then advancing.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#setTime/time:
    en: In seconds, before `timeScale`.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#stats:
    en: Counts of its actions and animated properties.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#stopAllAction:
    en: Stops every action.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#time:
    en: Its clock, in seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#timeScale:
    en: The speed of all its actions.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#uncacheAction:
    en: Stops and forgets a clip's action on one object.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#uncacheClip:
    en: Stops and forgets every action of a clip.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#uncacheRoot:
    en: Stops and forgets every action on an object.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#update:
    en: Advances time and sets the animated properties.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixer#update/deltaTime:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  AnimationMixerEventMap:
    en: "A mixer's events: an action passed its clip's end and went on, or ended there."
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils:
    en: Cuts and converts animation clips.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.convertArray:
    en: Copies a list into another kind of array, unless it is of that kind.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.flattenJSON:
    en: Appends to `times` and `values` each key that has the named value.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.getKeyframeOrder:
    en: The indices of keyframes, sorted by time.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.isTypedArray:
    en: Tells whether a value is a typed array.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.makeClipAdditive:
    en: Rewrites a clip as differences from one frame, to be played on top of other clips.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.sortedArray:
    en: Copies keyframe values into the order of {@link AnimationUtils.getKeyframeOrder}.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.subclip:
    en: Makes a clip of the keyframes in a range of frames, moved to start at 0.
    ar: ""
    enUpdated: 2026-12-21

  AnimationUtils.subclip/endFrame:
    en: The first frame that is left out.
    ar: ""
    enUpdated: 2026-12-21

  BezierInterpolant:
    en: Joins samples with Bézier curves, or with lines while it has no handles.
    ar: ""
    enUpdated: 2026-12-21

  BezierInterpolant#constructor/parameterPositions:
    en: In ascending order.
    ar: ""
    enUpdated: 2026-12-24

  BezierInterpolant#constructor/sampleSize:
    en: Values in each sample.
    ar: ""
    enUpdated: 2026-12-24

  BezierInterpolant#inTangents:
    en: The handle before each value, as time and value.
    ar: ""
    enUpdated: 2026-12-21

  BezierInterpolant#outTangents:
    en: The handle after each value, as time and value.
    ar: ""
    enUpdated: 2026-12-21

  BooleanKeyframeTrack:
    en: Keyframes of booleans, each held until the next.
    ar: ""
    enUpdated: 2026-12-21

  ColorKeyframeTrack:
    en: Keyframes of colors, in the working color space.
    ar: ""
    enUpdated: 2026-12-21

  CubicInterpolant:
    en: "Joins samples smoothly: the slope at each is the mean of those on its two sides."
    ar: ""
    enUpdated: 2026-12-21

  CubicInterpolant#constructor/parameterPositions:
    en: In ascending order.
    ar: ""
    enUpdated: 2026-12-24

  CubicInterpolant#constructor/sampleSize:
    en: Values in each sample.
    ar: ""
    enUpdated: 2026-12-24

  DiscreteInterpolant:
    en: Holds each sample until the next.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant:
    en: Finds values between samples. A subclass implements `interpolate_`.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#constructor/parameterPositions:
    en: In ascending order.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#constructor/sampleSize:
    en: Values in each sample.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#copySampleValue_:
    en: Makes one sample the result.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#DefaultSettings_:
    en: Used while `settings` is null.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#evaluate:
    en: Fills and returns `resultBuffer`. Outside the samples, the nearest one holds.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#getSettings_:
    en: Gives the settings that apply.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#interpolate_:
    en: Computes the result between two samples; by default the earlier one.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#interpolate_/index:
    en: The index of the later sample.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#intervalChanged_:
    en: Lets a subclass prepare for another pair of samples.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#intervalChanged_/index:
    en: The index of the later sample.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#parameterPositions:
    en: Where the samples lie, usually in seconds.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#resultBuffer:
    en: Holds the latest result.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#sampleValues:
    en: The samples, one after another.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#settings:
    en: Used in place of `DefaultSettings_`.
    ar: ""
    enUpdated: 2026-12-21

  Interpolant#valueSize:
    en: Values in each sample.
    ar: ""
    enUpdated: 2026-12-21

  InterpolantSettings:
    en: How a smooth curve behaves at its first and last sample.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack:
    en: The values that one property takes over time.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#clone:
    en: Makes a copy with its own keyframes.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#constructor/name:
    en: The property's path, such as `Arm.position` or `.material.map.offset[x]`.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#constructor/times:
    en: In seconds, ascending.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#constructor/values:
    en: The keyframes' values, one after another.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#createInterpolant:
    en: Makes what samples the track. Replace it for an interpolation of your own.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#DefaultInterpolation:
    en: Used unless another is asked for.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#getInterpolation:
    en: Tells the interpolation, or `undefined` for a custom one.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#getValueSize:
    en: Counts the values in one keyframe.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#InterpolantFactoryMethodBezier:
    en: Makes an interpolant that follows the handles in `settings`.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#InterpolantFactoryMethodDiscrete:
    en: Makes an interpolant that holds each keyframe.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#InterpolantFactoryMethodLinear:
    en: Makes a linear interpolant.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#InterpolantFactoryMethodSmooth:
    en: Makes a cubic interpolant.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#name:
    en: The path of the property.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#optimize:
    en: Drops the keyframes that change nothing.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#scale:
    en: Multiplies every keyframe's time.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#setInterpolation:
    en: Chooses the interpolation. One that does not suit the values is refused with a warning.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#settings:
    en: "Bézier handles: a time and a value for each entry of `values`."
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#shift:
    en: Moves every keyframe in time.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#TimeBufferType:
    en: The class of `times`.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#times:
    en: In seconds.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#trim:
    en: Drops the keyframes outside a span of seconds, but always keeps one.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#validate:
    en: Tells whether the keyframes are in order and are numbers, and logs the first problem.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#ValueBufferType:
    en: The class of `values`.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#values:
    en: The keyframes' values, one after another.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack#ValueTypeName:
    en: The kind of value, as JSON names it.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrack.toJSON:
    en: Describes a track as plain data.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeTrackJSON:
    en: A track as plain data.
    ar: ""
    enUpdated: 2026-12-21

  KeyframeValue:
    en: What a keyframe can hold.
    ar: ""
    enUpdated: 2026-12-21

  LinearInterpolant:
    en: Joins samples with straight lines.
    ar: ""
    enUpdated: 2026-12-21

  NumberKeyframeTrack:
    en: Keyframes of numbers.
    ar: ""
    enUpdated: 2026-12-21

  ParsedTrackName:
    en: A track's name in parts. Each is `undefined` where the name lacks it.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding:
    en: Reads and writes the property that a track names. A path is a node's name or uuid (or nothing, for the root) and any number of steps, as in `Lamp.material[1].map.offset.x`. It never reaches a prototype or a function.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#bind:
    en: Looks the property up, and warns if it is not there. The first read or write does this too.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#getValue:
    en: Copies the property's value into an array.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#node:
    en: The node that the path starts from, if found.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#parsedPath:
    en: The track's name in parts.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#path:
    en: The track's name.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#rootNode:
    en: Where the search for the node starts.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#setValue:
    en: Sets the property from an array. A camera's projection is updated if needed.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding#unbind:
    en: Forgets the property, so that the next use looks it up again.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding.create:
    en: Makes a binding.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding.findNode:
    en: "Finds a node by name or uuid: the root, one of its bones, or a descendant."
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding.findNode/nodeName:
    en: Without one, the root is meant.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding.parseTrackName:
    en: Splits a track's name into its parts, and throws if it is not a valid path.
    ar: ""
    enUpdated: 2026-12-21

  PropertyBinding.sanitizeNodeName:
    en: "Makes a name fit for a path: spaces become underscores, and `[ ] . : /` go."
    ar: ""
    enUpdated: 2026-12-21

  QuaternionKeyframeTrack:
    en: Keyframes of rotations. They cannot use `InterpolateSmooth`.
    ar: ""
    enUpdated: 2026-12-21

  QuaternionLinearInterpolant:
    en: Turns at a steady rate between quaternion samples, the shorter way round.
    ar: ""
    enUpdated: 2026-12-21

  StringKeyframeTrack:
    en: Keyframes of strings, each held until the next.
    ar: ""
    enUpdated: 2026-12-21

  VectorKeyframeTrack:
    en: Keyframes of vectors.
    ar: ""
    enUpdated: 2026-12-21
