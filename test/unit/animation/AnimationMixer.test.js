import assert from 'node:assert/strict';
import fc from 'fast-check';
import { agree, flag, int, list, oneOf, ours } from '../math/oracle.js';
import { clip, eighths } from './arbitraries.js';

const span = oneOf(0.25, 0.5, 1, 2);
const speed = oneOf(-2, -1, 0.5, 1, 2);
const other = oneOf('other');
const step = (on, table) =>
  fc.oneof(
    ...Object.entries(table).map(([name, args]) =>
      fc.tuple(oneOf(on), int(0, 2), oneOf(name), fc.tuple(...args)),
    ),
  );

const playback = {
  play: [],
  stop: [],
  reset: [],
  startAt: [eighths(0, 4)],
  setLoop: [oneOf(2200, 2201, 2202), oneOf(0, 1, 2, 3, Infinity)],
  setEffectiveTimeScale: [speed],
  setDuration: [span],
  syncWith: [other],
};
const fading = {
  fadeIn: [span],
  fadeOut: [span],
  stopFading: [],
  setEffectiveWeight: [eighths(0, 1.5)],
  crossFadeTo: [other, span, oneOf(false)],
};
const warping = {
  warp: [speed, speed, span],
  halt: [span],
  stopWarping: [],
  crossFadeFrom: [other, span, flag],
  crossFadeTo: [other, span, flag],
};
const fields = step('field', {
  paused: [flag],
  enabled: [flag],
  clampWhenFinished: [flag],
  zeroSlopeAtStart: [flag],
  zeroSlopeAtEnd: [flag],
  time: [eighths(0, 1)],
  weight: [eighths(0, 1)],
  timeScale: [speed],
});
const control = step('mixer', {
  setTime: [eighths(0, 5)],
  stopAllAction: [],
  update: [eighths(-2, 6)],
});
const tick = step('mixer', { update: [eighths(0, 1)] });

function play(engine, clips, isAdditive, steps) {
  const root = new engine.Object3D();
  const arm = Object.assign(new engine.Mesh(), { name: 'Arm' });
  root.add(arm).position.set(1, 2, 3);
  root.userData.state = 'none';
  const mixer = new engine.AnimationMixer(root);
  if (isAdditive) engine.AnimationUtils.makeClipAdditive(clips[2]);
  const actions = clips.map((it) => mixer.clipAction(it).play());
  const events = [];
  for (const type of ['loop', 'finished'])
    mixer.addEventListener(type, (event) =>
      events.push([
        type,
        actions.indexOf(event.action),
        event.loopDelta,
        event.direction,
        event.action.time,
      ]),
    );

  return steps.map(([on, index, name, args]) => {
    const values = args.map((arg) => (arg === 'other' ? actions[(index + 1) % 3] : arg));
    let result;
    if (on === 'field') actions[index][name] = values[0];
    else result = (on === 'mixer' ? mixer : actions[index])[name](...values);
    return {
      returned: [mixer, ...actions].indexOf(result),
      time: mixer.time,
      events: events.splice(0),
      actions: actions.map((it) => ({
        time: it.time,
        timeScale: it.timeScale,
        paused: it.paused,
        enabled: it.enabled,
        running: it.isRunning(),
        scheduled: it.isScheduled(),
        weight: it.getEffectiveWeight(),
        speed: it.getEffectiveTimeScale(),
      })),
      position: [...root.position],
      pose: [
        arm.scale.y,
        ...new engine.Matrix4().makeRotationFromQuaternion(arm.quaternion).elements,
        ...arm.material.color,
        arm.visible,
        root.userData.state,
      ],
    };
  });
}

describe('AnimationMixer', () => {
  const scripts = {
    loops: [step('action', playback), fields],
    fades: [step('action', fading)],
    warps: [step('action', warping)],
    'does it all at once': [
      step('action', { ...playback, ...fading, ...warping }),
      fields,
      control,
    ],
  };
  for (const [name, parts] of Object.entries(scripts)) {
    it(`${name} as in three.js`, () => {
      const steps = fc.array(fc.oneof(tick, fc.oneof(...parts)), {
        minLength: 1,
        maxLength: 40,
        size: 'max',
      });
      agree([list(clip, 3), flag, steps], play, { runs: 100, tolerance: 1e-4 });
    });
  }

  const { AnimationClip, AnimationMixer, LoopOnce, NumberKeyframeTrack, Object3D } = ours;
  const slide = (axis, times = [0, 1]) =>
    new AnimationClip(axis, -1, [
      new NumberKeyframeTrack(
        `.position[${axis}]`,
        times,
        times.map((time) => 1 + time),
      ),
    ]);

  it('keeps one action for a clip and root, until it is uncached', () => {
    for (const uncache of ['uncacheAction', 'uncacheClip', 'uncacheRoot']) {
      const root = Object.assign(new Object3D(), { animations: [slide('x')] });
      const [it] = root.animations;
      const mixer = new AnimationMixer(root);
      const action = mixer.clipAction('x').play();
      assert.equal(mixer.clipAction('nothing'), null);
      assert.ok(mixer.clipAction(it) === action && mixer.existingAction(it) === action);
      assert.ok(
        action.getClip() === it && action.getMixer() === mixer && action.getRoot() === root,
      );
      mixer.update(0.5)[uncache](uncache === 'uncacheRoot' ? root : it);
      assert.deepEqual(
        [root.position.x, mixer.existingAction(it), mixer.stats.bindings.total],
        [0, null, 0],
      );
      action.reset().play();
      assert.equal(mixer.update(0.25).getRoot().position.x, 1.25);
    }
  });

  it('animates another root apart from its own', () => {
    const [root, guest] = [new Object3D(), new Object3D()];
    const mixer = new AnimationMixer(root);
    mixer.clipAction(slide('x'), guest).play();
    mixer.update(0.5);
    assert.deepEqual([root.position.x, guest.position.x], [0, 1.5]);
  });

  it('lets a listener stop and start actions without skipping another', () => {
    const root = new Object3D();
    const mixer = new AnimationMixer(root);
    const [x, y, z] = [slide('x'), slide('y', [0, 4]), slide('z')].map((it) =>
      mixer.clipAction(it),
    );
    x.setLoop(LoopOnce, 1).play();
    y.play();
    mixer.addEventListener('finished', () => x.stop() && z.play());
    mixer.update(1);
    assert.deepEqual([...root.position], [0, 2, 0]);
    mixer.update(0.5);
    assert.deepEqual([...root.position], [0, 2.5, 1.5]);
    y.stop();
    mixer.update(0.25);
    assert.deepEqual([...root.position], [0, 0, 1.75]);
  });

  it('holds a clip of no length as a pose', () => {
    const mixer = new AnimationMixer(new Object3D());
    const action = mixer.clipAction(slide('x', [0])).play();
    assert.deepEqual([mixer.update(0.1).update(0.1).getRoot().position.x, action.time], [1, 0]);
  });
});
