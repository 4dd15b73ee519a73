import assert from 'node:assert/strict';
import { assertClose, ours, three } from './compare.js';

describe('code written for three.js', () => {
  const mixerOf = (T) => new T.AnimationMixer(new T.Group());
  const clipOf = (T) =>
    new T.AnimationClip('walk', 1, [new T.NumberKeyframeTrack('.position[x]', [0, 1], [0, 2])]);

  it("finds an action's clip and mixer, and a mixer's actions and root, under their inner names", () => {
    for (const T of [three, ours]) {
      const [mixer, clip] = [mixerOf(T), clipOf(T)];
      const action = mixer.clipAction(clip);
      assert.ok(action._clip === clip && action._mixer === mixer);
      assert.ok(mixer._root === mixer.getRoot() && mixer._actions[0] === action);
    }
  });

  it("keeps objects with private members in Vue's state", () => {
    // Vue wraps whatever has the tag of a plain object.
    const reactive = (value) =>
      Object.prototype.toString.call(value) === '[object Object]' ? new Proxy(value, {}) : value;
    const mixer = reactive(mixerOf(ours));
    const clip = reactive(clipOf(ours));
    reactive(mixer.clipAction(clip)).play();
    mixer.update(0.25);
    assert.equal(mixer.getRoot().position.x, 0.5);
    assert.equal(reactive(clip.tracks[0]).clone().getInterpolation(), ours.InterpolateLinear);
    assertClose(reactive(new ours.Path()).lineTo(3, 4).getLength(), 5);
    assert.equal(reactive(new ours.ObjectLoader()).parse(new ours.Group().toJSON()).type, 'Group');
  });
});
