import type { Object3D } from '../src/core/Object3D.js';

/** The minimum that a dispatched event holds. */
export interface BaseEvent<TType extends string = string> {
  /** The event's name. */
  readonly type: TType;
}

/** What every listener receives, besides the payload. */
export interface Event<TType extends string = string, TTarget = unknown> {
  /** The event's name. */
  readonly type: TType;
  /** The dispatcher; valid only during the dispatch. */
  readonly target: TTarget;
}

/** A function that receives one kind of event. */
export type EventListener<TPayload, TType extends string, TTarget> = (
  event: TPayload & Event<TType, TTarget>,
) => void;

/** Anything that holds resources until it is told to free them. */
export interface Disposable {
  /** Frees the resources. */
  dispose(): void;
}

/** The events of something that holds GPU memory. */
export interface DisposableEventMap {
  /** Its `dispose()` was called. */
  dispose: {};
}

/** The events of scene objects. Augment it to give every object more. */
export interface Object3DEventMap {
  /** The object was added to a parent. */
  added: {};
  /** The object was removed from its parent. */
  removed: {};
  /** A child was added. */
  childadded: { child: Object3D };
  /** A child was removed. */
  childremoved: { child: Object3D };
  /** Its `dispose()` was called. */
  dispose: {};
}
