/** @import { BaseEvent, EventListener } from '../../types/events.js' */

/**
 * Sends named events to listeners. Its type argument maps each name to a payload.
 *
 * @example
 * import { EventDispatcher } from 'trefoil3d';
 *
 * const door = new EventDispatcher<{ open: { angle: number } }>();
 * door.addEventListener('open', (event) => console.log(event.angle));
 * door.dispatchEvent({ type: 'open', angle: 90 });
 *
 * @template {{}} [TEventMap={}]
 */
export class EventDispatcher {
  constructor() {
    /**
     * @internal Made for the first listener.
     * @type {Map<string, Set<Function>> | undefined}
     */
    this._listeners = undefined;
  }

  /**
   * Subscribes a function; adding it again changes nothing.
   *
   * @template {Extract<keyof TEventMap, string>} T
   * @param {T} type
   * @param {EventListener<TEventMap[T], T, this>} listener
   */
  addEventListener(type, listener) {
    const byType = (this._listeners ??= new Map());
    byType.set(type, (byType.get(type) ?? new Set()).add(listener));
  }

  /**
   * Tells whether a function is subscribed.
   *
   * @template {Extract<keyof TEventMap, string>} T
   * @param {T} type
   * @param {EventListener<TEventMap[T], T, this>} listener
   * @returns {boolean}
   */
  hasEventListener(type, listener) {
    return this._listeners?.get(type)?.has(listener) ?? false;
  }

  /**
   * Unsubscribes a function from later dispatches.
   *
   * @template {Extract<keyof TEventMap, string>} T
   * @param {T} type
   * @param {EventListener<TEventMap[T], T, this>} listener
   */
  removeEventListener(type, listener) {
    this._listeners?.get(type)?.delete(listener);
  }

  /**
   * Calls, in order, the listeners that are subscribed when the dispatch begins.
   *
   * @template {Extract<keyof TEventMap, string>} T
   * @param {BaseEvent<T> & TEventMap[T]} event
   */
  dispatchEvent(event) {
    const listeners = this._listeners?.get(event.type);
    if (!listeners?.size) return;
    const sent = /** @type {{ target?: unknown }} */ (event);
    for (const listener of [...listeners]) {
      // Set for each listener, since the one before may have passed the event on.
      sent.target = this;
      listener.call(this, event);
    }
    sent.target = null;
  }
}
