import assert from 'node:assert/strict';
import { EventDispatcher } from 'trefoil3d';

describe('EventDispatcher', () => {
  it('takes any string as the name of an event', () => {
    for (const type of ['constructor', '__proto__', 'toString', '']) {
      const source = new EventDispatcher();
      const heard = [];
      const listener = (event) => heard.push([event.type, event.target]);
      source.dispatchEvent({ type });
      assert.equal(source.hasEventListener(type, listener), false);
      source.addEventListener(type, listener);
      source.addEventListener(type, listener);
      source.dispatchEvent({ type });
      assert.deepEqual(heard, [[type, source]]);
    }
  });

  it('calls the listeners that a dispatch began with', () => {
    const source = new EventDispatcher();
    let heard = '';
    const second = () => (heard += '2');
    const third = () => (heard += '3');
    source.addEventListener('go', () => {
      heard += '1';
      source.removeEventListener('go', second);
      source.addEventListener('go', third);
    });
    source.addEventListener('go', second);
    source.dispatchEvent({ type: 'go' });
    source.dispatchEvent({ type: 'go' });
    assert.equal(heard, '1213');
  });

  it('keeps the target right after a listener passes the event on', () => {
    const [first, second] = [new EventDispatcher(), new EventDispatcher()];
    const targets = [];
    first.addEventListener('go', (event) => second.dispatchEvent(event));
    for (const source of [first, second])
      source.addEventListener('go', ({ target }) => targets.push(target === source));
    first.dispatchEvent({ type: 'go' });
    assert.deepEqual(targets, [true, true]);
  });
});
