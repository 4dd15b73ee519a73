# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationAction:
    en: The playback of one clip on one object. Get it from `AnimationMixer.clipAction`.
    zh: 一个剪辑在一个对象上的播放过程。通过 `AnimationMixer.clipAction` 获取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rabe28dc

  AnimationAction#blendMode:
    en: Whether it mixes with other actions or adds to them.
    zh: 与其他动作混合，还是叠加在其上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65bfc75

  AnimationAction#clampWhenFinished:
    en: Holds the last frame once it has finished.
    zh: 播放结束后停留在最后一帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2312656

  AnimationAction#constructor/localRoot:
    en: Animated in place of the mixer's root.
    zh: 动画作用于此对象，而非混合器的根对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ada81a

  AnimationAction#crossFadeFrom:
    en: Fades it in while another fades out.
    zh: 淡入此动作，同时淡出另一个动作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfaed697

  AnimationAction#crossFadeFrom/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#crossFadeFrom/warp:
    en: Also blends their speeds, so that their cycles match.
    zh: 同时过渡两者的速度，使其周期一致。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc70e17f

  AnimationAction#crossFadeTo:
    en: Fades it out while another fades in, and returns the other.
    zh: 淡出此动作，同时淡入另一个动作，并返回后者。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r599be51

  AnimationAction#crossFadeTo/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#crossFadeTo/warp:
    en: Also blends their speeds, so that their cycles match.
    zh: 同时过渡两者的速度，使其周期一致。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc70e17f

  AnimationAction#enabled:
    en: While false, it has no influence and keeps its time.
    zh: 为 false 时不产生影响，并保留当前时间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3f8e52

  AnimationAction#fadeIn:
    en: Raises its influence from 0.
    zh: 将影响程度从 0 逐渐提高。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r675b557

  AnimationAction#fadeIn/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#fadeOut:
    en: Lowers its influence to 0, then disables it.
    zh: 将影响程度逐渐降至 0，然后禁用此动作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06cd6b9

  AnimationAction#fadeOut/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#getClip:
    en: Gives the clip that it plays.
    zh: 返回所播放的剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ac1ea8

  AnimationAction#getEffectiveTimeScale:
    en: Gives the speed as warped or paused at the latest update.
    zh: 返回最近一次更新时计入变速或暂停后的速度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3fc4214

  AnimationAction#getEffectiveWeight:
    en: Gives the weight as faded at the latest update.
    zh: 返回最近一次更新时计入淡入淡出后的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d175bf

  AnimationAction#getMixer:
    en: Gives the mixer that plays it.
    zh: 返回播放此动作的混合器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7c896c

  AnimationAction#getRoot:
    en: Gives the object that it animates.
    zh: 返回动画作用的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cc0da0

  AnimationAction#halt:
    en: Slows it to a pause.
    zh: 逐渐减速直至暂停。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7636cc3

  AnimationAction#halt/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#isRunning:
    en: Tells whether its time is moving.
    zh: 判断其时间是否在推进。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61b13c3

  AnimationAction#isScheduled:
    en: Tells whether it was played and not stopped since.
    zh: 判断是否已开始播放且此后未被停止。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a1d012

  AnimationAction#loop:
    en: What happens at the clip's end.
    zh: 到达剪辑末尾时的行为。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57b3c8f

  AnimationAction#paused:
    en: Holds the time still.
    zh: 使时间停止推进。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8c6f3ed

  AnimationAction#play:
    en: Starts playback. Call `reset()` first to replay a finished action.
    zh: 开始播放。要重播已结束的动作，请先调用 `reset()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e3ccfb

  AnimationAction#repetitions:
    en: How many times it plays before it finishes.
    zh: 结束之前播放的次数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15cae4d

  AnimationAction#reset:
    en: Rewinds, enables and unpauses it, and ends any fade, warp or wait.
    zh: 回到开头、启用并取消暂停，同时结束所有淡入淡出、变速和等待。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbf975a3

  AnimationAction#setDuration:
    en: Sets the speed at which one run takes this long.
    zh: 设置速度，使播放一遍恰好用时这么久。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc2499e

  AnimationAction#setDuration/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#setEffectiveTimeScale:
    en: Sets `timeScale` and ends any warp.
    zh: 设置 `timeScale` 并结束变速。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90624d5

  AnimationAction#setEffectiveWeight:
    en: Sets `weight` and ends any fade.
    zh: 设置 `weight` 并结束淡入淡出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a90d64

  AnimationAction#setLoop:
    en: Sets `loop` and `repetitions`.
    zh: 设置 `loop` 和 `repetitions`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5008ad

  AnimationAction#startAt:
    en: Delays the start.
    zh: 延迟开始播放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4dde0c

  AnimationAction#startAt/time:
    en: On the mixer's clock.
    zh: 以混合器的时钟为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r111a845

  AnimationAction#stop:
    en: Stops and resets it. Properties that nothing else animates get their original values back.
    zh: 停止并重置。不再受其他动画驱动的属性会恢复原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r70d8076

  AnimationAction#stopFading:
    en: Ends any fade.
    zh: 结束淡入淡出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2461399

  AnimationAction#stopWarping:
    en: Ends any warp.
    zh: 结束变速。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7b80a45

  AnimationAction#syncWith:
    en: Copies another action's time and speed.
    zh: 复制另一个动作的时间和速度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf265fcd

  AnimationAction#time:
    en: Seconds into the clip.
    zh: 在剪辑中已播放到的秒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5edf69

  AnimationAction#timeScale:
    en: The speed; negative plays backward.
    zh: 播放速度；负值表示倒放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r39a623f

  AnimationAction#warp:
    en: Changes the speed gradually.
    zh: 逐渐改变速度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15f16d1

  AnimationAction#warp/duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationAction#weight:
    en: Its influence, from 0 to 1.
    zh: 影响程度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbabf649

  AnimationAction#zeroSlopeAtEnd:
    en: Makes smooth tracks ease into the end.
    zh: 让平滑轨道在结尾处逐渐停下。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd1ce081

  AnimationAction#zeroSlopeAtStart:
    en: Makes smooth tracks ease out of the start.
    zh: 让平滑轨道在开头处缓缓起步。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r03e2905

  AnimationClip:
    en: Tracks that play together, such as a walk.
    zh: 一起播放的一组轨道，例如一段行走动画。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r55391fa

  AnimationClip#blendMode:
    en: Whether it mixes with other clips or adds to them.
    zh: 与其他剪辑混合，还是叠加在其上。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61d44a3

  AnimationClip#clone:
    en: Makes a copy with its own tracks.
    zh: 创建拥有独立轨道的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ded734

  AnimationClip#constructor/duration:
    en: In seconds; if negative, the time of the last keyframe.
    zh: 单位为秒；为负时取最后一个关键帧的时间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d15867

  AnimationClip#duration:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationClip#name:
    en: What `findByName` looks for.
    zh: "`findByName` 查找时所用的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f0ef5d

  AnimationClip#optimize:
    en: Drops the keyframes that change nothing.
    zh: 丢弃不产生任何变化的关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c99c97

  AnimationClip#resetDuration:
    en: Sets `duration` to the time of the last keyframe.
    zh: 将 `duration` 设为最后一个关键帧的时间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb2731b5

  AnimationClip#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  AnimationClip#tracks:
    en: One for each animated property.
    zh: 每个动画属性对应一条轨道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r32bfbd0

  AnimationClip#trim:
    en: Drops the keyframes before 0 and after `duration`.
    zh: 丢弃 0 之前和 `duration` 之后的关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8582411

  AnimationClip#userData:
    en: Your own data, which is stored as JSON.
    zh: 自定义数据，以 JSON 形式存储。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85f9bed

  AnimationClip#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  AnimationClip#validate:
    en: Tells whether every track is valid.
    zh: 判断是否所有轨道都有效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r264a1a7

  AnimationClip.CreateClipsFromMorphTargetSequences:
    en: Makes a clip of each series of numbered morph targets, such as `run_01`, `run_02`.
    zh: 为每一系列带编号的变形目标（如 `run_01`、`run_02`）各创建一个剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8b122f1

  AnimationClip.CreateClipsFromMorphTargetSequences/noLoop:
    en: Leaves out the return to the first target.
    zh: 不回到第一个变形目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r352a8f0

  AnimationClip.CreateFromMorphTargetSequence:
    en: Makes a clip that shows morph targets one after another.
    zh: 创建依次显示各变形目标的剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1288980

  AnimationClip.CreateFromMorphTargetSequence/noLoop:
    en: Leaves out the return to the first target.
    zh: 不回到第一个变形目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r352a8f0

  AnimationClip.findByName:
    en: Finds a clip in a list, or among an object's `animations`.
    zh: 在列表或对象的 `animations` 中查找剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r683f4a8

  AnimationClip.parse:
    en: Builds a clip from JSON.
    zh: 从 JSON 构建剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r723eb69

  AnimationClip.toJSON:
    en: Describes a clip as plain data.
    zh: 将剪辑描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0160752

  AnimationClipJSON:
    en: A clip as plain data.
    zh: 纯数据形式的剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b039ab

  AnimationMixer:
    en: Plays and blends clips on an object and its descendants.
    zh: 在对象及其后代上播放并混合剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7332433

  AnimationMixer#clipAction:
    en: Gives the action for a clip, the same one each time.
    zh: 返回剪辑对应的动作，每次都是同一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r027e30e

  AnimationMixer#clipAction~1/root:
    en: Animated in place of the mixer's root.
    zh: 动画作用于此对象，而非混合器的根对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ada81a

  AnimationMixer#clipAction~2:
    en: Gives the action for one of the root's `animations`, or null if none has that name.
    zh: 返回根对象 `animations` 中某个剪辑的动作；没有该名称的剪辑时返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6fdcdcd

  AnimationMixer#clipAction~2/root:
    en: Animated in place of the mixer's root.
    zh: 动画作用于此对象，而非混合器的根对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ada81a

  AnimationMixer#constructor/root:
    en: Usually an `Object3D`.
    zh: 通常是 `Object3D`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7e9b193

  AnimationMixer#existingAction:
    en: Gives the action for a clip, if one has been made.
    zh: 返回剪辑对应的动作（如果已创建）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7cd3745

  AnimationMixer#getRoot:
    en: Gives the object that it animates.
    zh: 返回动画作用的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0cc0da0

  AnimationMixer#setTime:
    en: Jumps to a time, by rewinding all actions and then advancing.
    zh: 先将所有动作倒回开头再向前推进，从而跳到指定时间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd098b59

  AnimationMixer#setTime/time:
    en: In seconds, before `timeScale`.
    zh: 单位为秒，尚未乘以 `timeScale`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfce83b7

  AnimationMixer#stats:
    en: Counts of its actions and animated properties.
    zh: 动作和动画属性的数量统计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd8eff6c

  AnimationMixer#stopAllAction:
    en: Stops every action.
    zh: 停止所有动作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7af876

  AnimationMixer#time:
    en: Its clock, in seconds.
    zh: 混合器的时钟，单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f0445e

  AnimationMixer#timeScale:
    en: The speed of all its actions.
    zh: 其所有动作的速度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb6995b

  AnimationMixer#uncacheAction:
    en: Stops and forgets a clip's action on one object.
    zh: 停止并清除剪辑在某个对象上的动作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re0f490f

  AnimationMixer#uncacheClip:
    en: Stops and forgets every action of a clip.
    zh: 停止并清除某个剪辑的所有动作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3dfff59

  AnimationMixer#uncacheRoot:
    en: Stops and forgets every action on an object.
    zh: 停止并清除某个对象上的所有动作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01283c5

  AnimationMixer#update:
    en: Advances time and sets the animated properties.
    zh: 推进时间并设置动画属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86e5522

  AnimationMixer#update/deltaTime:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  AnimationMixerEventMap:
    en: "A mixer's events: an action passed its clip's end and went on, or ended there."
    zh: 混合器的事件：动作越过剪辑末尾后继续播放，或在末尾结束。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3797549

  AnimationUtils:
    en: Cuts and converts animation clips.
    zh: 截取和转换动画剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf70b8ac

  AnimationUtils.convertArray:
    en: Copies a list into another kind of array, unless it is of that kind.
    zh: 把列表复制为另一种数组；如果已经是该种数组，则不复制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf81395d

  AnimationUtils.flattenJSON:
    en: Appends to `times` and `values` each key that has the named value.
    zh: 把每个含有指定值的关键帧追加到 `times` 和 `values`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8067b86

  AnimationUtils.getKeyframeOrder:
    en: The indices of keyframes, sorted by time.
    zh: 关键帧的索引，按时间排序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd44b111

  AnimationUtils.isTypedArray:
    en: Tells whether a value is a typed array.
    zh: 判断一个值是否为类型化数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rac038bb

  AnimationUtils.makeClipAdditive:
    en: Rewrites a clip as differences from one frame, to be played on top of other clips.
    zh: 将剪辑改写为相对于某一帧的差值，以便叠加在其他剪辑上播放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8b866a9

  AnimationUtils.sortedArray:
    en: Copies keyframe values into the order of {@link AnimationUtils.getKeyframeOrder}.
    zh: 按 {@link AnimationUtils.getKeyframeOrder} 给出的顺序复制关键帧的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r998349b

  AnimationUtils.subclip:
    en: Makes a clip of the keyframes in a range of frames, moved to start at 0.
    zh: 用某个帧范围内的关键帧创建剪辑，并将起点移到 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9f78ca7

  AnimationUtils.subclip/endFrame:
    en: The first frame that is left out.
    zh: 不包含在内的第一帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r995dc06

  BezierInterpolant:
    en: Joins samples with Bézier curves, or with lines while it has no handles.
    zh: 用贝塞尔曲线连接样本；没有控制柄时用直线连接。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r96d951b

  BezierInterpolant#constructor/parameterPositions:
    en: In ascending order.
    zh: 按升序排列。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r90fd414

  BezierInterpolant#constructor/sampleSize:
    en: Values in each sample.
    zh: 每个样本所含值的个数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r211ab61

  BezierInterpolant#inTangents:
    en: The handle before each value, as time and value.
    zh: 每个值之前的控制柄，以时间和值表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc0b555

  BezierInterpolant#outTangents:
    en: The handle after each value, as time and value.
    zh: 每个值之后的控制柄，以时间和值表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15e343c

  BooleanKeyframeTrack:
    en: Keyframes of booleans, each held until the next.
    zh: 布尔值关键帧，每个值保持到下一个关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5ac1b62

  ColorKeyframeTrack:
    en: Keyframes of colors, in the working color space.
    zh: 颜色关键帧，使用工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38399f3

  CubicInterpolant:
    en: "Joins samples smoothly: the slope at each is the mean of those on its two sides."
    zh: 平滑连接样本：每个样本处的斜率取其两侧斜率的平均值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8d137b

  CubicInterpolant#constructor/parameterPositions:
    en: In ascending order.
    zh: 按升序排列。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r90fd414

  CubicInterpolant#constructor/sampleSize:
    en: Values in each sample.
    zh: 每个样本所含值的个数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r211ab61

  DiscreteInterpolant:
    en: Holds each sample until the next.
    zh: 每个样本保持到下一个样本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfef436

  Interpolant:
    en: Finds values between samples. A subclass implements `interpolate_`.
    zh: 求样本之间的值。子类需实现 `interpolate_`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18dd48c

  Interpolant#constructor/parameterPositions:
    en: In ascending order.
    zh: 按升序排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90fd414

  Interpolant#constructor/sampleSize:
    en: Values in each sample.
    zh: 每个样本包含的值的个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3aac8a7

  Interpolant#copySampleValue_:
    en: Makes one sample the result.
    zh: 将某个样本作为结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0633fd5

  Interpolant#DefaultSettings_:
    en: Used while `settings` is null.
    zh: 在 `settings` 为 null 时使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5755272

  Interpolant#evaluate:
    en: Fills and returns `resultBuffer`. Outside the samples, the nearest one holds.
    zh: 填充并返回 `resultBuffer`。超出样本范围时取最近的样本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref09274

  Interpolant#getSettings_:
    en: Gives the settings that apply.
    zh: 返回当前生效的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72b6e61

  Interpolant#interpolate_:
    en: Computes the result between two samples; by default the earlier one.
    zh: 计算两个样本之间的结果；默认取前一个样本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d30f40

  Interpolant#interpolate_/index:
    en: The index of the later sample.
    zh: 后一个样本的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42bccce

  Interpolant#intervalChanged_:
    en: Lets a subclass prepare for another pair of samples.
    zh: 供子类为另一对样本做准备。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r55fa843

  Interpolant#intervalChanged_/index:
    en: The index of the later sample.
    zh: 后一个样本的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42bccce

  Interpolant#parameterPositions:
    en: Where the samples lie, usually in seconds.
    zh: 各样本所在的位置，通常以秒为单位。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf40a899

  Interpolant#resultBuffer:
    en: Holds the latest result.
    zh: 保存最近一次的结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r256ac7b

  Interpolant#sampleValues:
    en: The samples, one after another.
    zh: 依次排列的样本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8ca2b9

  Interpolant#settings:
    en: Used in place of `DefaultSettings_`.
    zh: 用于代替 `DefaultSettings_`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d4860c

  Interpolant#valueSize:
    en: Values in each sample.
    zh: 每个样本包含的值的个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3aac8a7

  InterpolantSettings:
    en: How a smooth curve behaves at its first and last sample.
    zh: 平滑曲线在首尾样本处的行为。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2af276b

  KeyframeTrack:
    en: The values that one property takes over time.
    zh: 一个属性随时间变化的取值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf89631a

  KeyframeTrack#clone:
    en: Makes a copy with its own keyframes.
    zh: 创建拥有独立关键帧的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1b2cd6

  KeyframeTrack#constructor/name:
    en: The property's path, such as `Arm.position` or `.material.map.offset[x]`.
    zh: 属性的路径，如 `Arm.position` 或 `.material.map.offset[x]`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r06f187c

  KeyframeTrack#constructor/times:
    en: In seconds, ascending.
    zh: 单位为秒，按升序排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd6179e1

  KeyframeTrack#constructor/values:
    en: The keyframes' values, one after another.
    zh: 依次排列的各关键帧的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6471e88

  KeyframeTrack#createInterpolant:
    en: Makes what samples the track. Replace it for an interpolation of your own.
    zh: 创建对轨道采样的插值器。替换它即可使用自定义插值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb3bb3dd

  KeyframeTrack#DefaultInterpolation:
    en: Used unless another is asked for.
    zh: 未指定其他插值方式时使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r59b9ca6

  KeyframeTrack#getInterpolation:
    en: Tells the interpolation, or `undefined` for a custom one.
    zh: 返回插值方式；自定义插值返回 `undefined`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e850d5

  KeyframeTrack#getValueSize:
    en: Counts the values in one keyframe.
    zh: 返回一个关键帧包含的值的个数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5141827

  KeyframeTrack#InterpolantFactoryMethodBezier:
    en: Makes an interpolant that follows the handles in `settings`.
    zh: 创建遵循 `settings` 中控制柄的插值器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1329974

  KeyframeTrack#InterpolantFactoryMethodDiscrete:
    en: Makes an interpolant that holds each keyframe.
    zh: 创建保持各关键帧值不变的插值器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6347d96

  KeyframeTrack#InterpolantFactoryMethodLinear:
    en: Makes a linear interpolant.
    zh: 创建线性插值器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20892db

  KeyframeTrack#InterpolantFactoryMethodSmooth:
    en: Makes a cubic interpolant.
    zh: 创建三次插值器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1655758

  KeyframeTrack#name:
    en: The path of the property.
    zh: 属性的路径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c350f5

  KeyframeTrack#optimize:
    en: Drops the keyframes that change nothing.
    zh: 丢弃不产生任何变化的关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c99c97

  KeyframeTrack#scale:
    en: Multiplies every keyframe's time.
    zh: 将每个关键帧的时间乘以系数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re73c1d9

  KeyframeTrack#setInterpolation:
    en: Chooses the interpolation. One that does not suit the values is refused with a warning.
    zh: 选择插值方式。不适合这些值的方式会被拒绝，并给出警告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r82fc839

  KeyframeTrack#settings:
    en: "Bézier handles: a time and a value for each entry of `values`."
    zh: 贝塞尔控制柄：`values` 的每一项对应一个时间和一个值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r465fde9

  KeyframeTrack#shift:
    en: Moves every keyframe in time.
    zh: 在时间上平移所有关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb19a639

  KeyframeTrack#TimeBufferType:
    en: The class of `times`.
    zh: "`times` 所用的类。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r27c018b

  KeyframeTrack#times:
    en: In seconds.
    zh: 单位为秒。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaacd9f

  KeyframeTrack#trim:
    en: Drops the keyframes outside a span of seconds, but always keeps one.
    zh: 丢弃指定时间段（秒）之外的关键帧，但至少保留一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re4a78c4

  KeyframeTrack#validate:
    en: Tells whether the keyframes are in order and are numbers, and logs the first problem.
    zh: 判断关键帧是否有序且均为数字，并记录发现的第一个问题。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0cd538

  KeyframeTrack#ValueBufferType:
    en: The class of `values`.
    zh: "`values` 所用的类。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r10353ac

  KeyframeTrack#values:
    en: The keyframes' values, one after another.
    zh: 依次排列的各关键帧的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6471e88

  KeyframeTrack#ValueTypeName:
    en: The kind of value, as JSON names it.
    zh: 值的种类在 JSON 中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re463e7d

  KeyframeTrack.toJSON:
    en: Describes a track as plain data.
    zh: 将轨道描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r309e258

  KeyframeTrackJSON:
    en: A track as plain data.
    zh: 纯数据形式的轨道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raaae131

  KeyframeValue:
    en: What a keyframe can hold.
    zh: 关键帧可以保存的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7ac1f6

  LinearInterpolant:
    en: Joins samples with straight lines.
    zh: 用直线连接样本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74a94f0

  NumberKeyframeTrack:
    en: Keyframes of numbers.
    zh: 数值关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r493702a

  ParsedTrackName:
    en: A track's name in parts. Each is `undefined` where the name lacks it.
    zh: 轨道名称的各个部分。名称中缺少的部分为 `undefined`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d87fb9

  PropertyBinding:
    en: Reads and writes the property that a track names. A path is a node's name or uuid (or nothing, for the root) and any number of steps, as in `Lamp.material[1].map.offset.x`. It never reaches a prototype or a function.
    zh: 读写轨道所指的属性。路径由节点的名称或 uuid（留空表示根节点）加任意多级访问组成，如 `Lamp.material[1].map.offset.x`。它绝不会访问到原型或函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9526d7b

  PropertyBinding#bind:
    en: Looks the property up, and warns if it is not there. The first read or write does this too.
    zh: 查找属性，不存在时给出警告。首次读写时也会执行此操作。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd7ecca

  PropertyBinding#getValue:
    en: Copies the property's value into an array.
    zh: 将属性的值复制到数组中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafe2e42

  PropertyBinding#node:
    en: The node that the path starts from, if found.
    zh: 路径起始的节点（如果找到）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf775b52

  PropertyBinding#parsedPath:
    en: The track's name in parts.
    zh: 轨道名称的各个部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re814cb5

  PropertyBinding#path:
    en: The track's name.
    zh: 轨道的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref672c6

  PropertyBinding#rootNode:
    en: Where the search for the node starts.
    zh: 查找节点的起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae2bb81

  PropertyBinding#setValue:
    en: Sets the property from an array. A camera's projection is updated if needed.
    zh: 用数组中的值设置属性。必要时会更新相机的投影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83307e8

  PropertyBinding#unbind:
    en: Forgets the property, so that the next use looks it up again.
    zh: 清除已找到的属性，下次使用时重新查找。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2cbd348

  PropertyBinding.create:
    en: Makes a binding.
    zh: 创建绑定。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8045b1a

  PropertyBinding.findNode:
    en: "Finds a node by name or uuid: the root, one of its bones, or a descendant."
    zh: 按名称或 uuid 查找节点：根节点、它的骨骼或后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a085d7

  PropertyBinding.findNode/nodeName:
    en: Without one, the root is meant.
    zh: 未提供时指根节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r929521b

  PropertyBinding.parseTrackName:
    en: Splits a track's name into its parts, and throws if it is not a valid path.
    zh: 将轨道名称拆分为各个部分；不是有效路径时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdde3d49

  PropertyBinding.sanitizeNodeName:
    en: "Makes a name fit for a path: spaces become underscores, and `[ ] . : /` go."
    zh: "使名称可用于路径：空格变为下划线，并去掉 `[ ] . : /`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra04177a

  QuaternionKeyframeTrack:
    en: Keyframes of rotations. They cannot use `InterpolateSmooth`.
    zh: 旋转关键帧。不能使用 `InterpolateSmooth`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a36fbe

  QuaternionLinearInterpolant:
    en: Turns at a steady rate between quaternion samples, the shorter way round.
    zh: 在四元数样本之间沿较短的路径匀速旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb2f0665

  StringKeyframeTrack:
    en: Keyframes of strings, each held until the next.
    zh: 字符串关键帧，每个值保持到下一个关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65f4609

  VectorKeyframeTrack:
    en: Keyframes of vectors.
    zh: 向量关键帧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd82f96f
