import type { Object3D } from '../src/core/Object3D.js';

/** The least that an event holds when it is dispatched. */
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
  /** The object got a parent. */
  added: {};
  /** The object lost its parent. */
  removed: {};
  /** The object got a child. */
  childadded: { child: Object3D };
  /** The object lost a child. */
  childremoved: { child: Object3D };
  /** Its `dispose()` was called. */
  dispose: {};
}
