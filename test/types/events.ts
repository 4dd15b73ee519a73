import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  EventDispatcher,
  GridHelper,
  Group,
  InstancedMesh,
  Mesh,
  MeshStandardMaterial,
  Object3D,
  PerspectiveCamera,
  RenderTarget,
  Texture,
  type Disposable,
  type Object3DEventMap,
} from 'trefoil3d';
import { MapControls } from 'trefoil3d/addons/controls/MapControls.js';
import { OrbitControls } from 'trefoil3d/addons/controls/OrbitControls.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `exactly<T>()(value, true)` compiles only if the value's type is T, and not a subtype or `any`. */
declare function exactly<T>(): <V>(value: V, isSame: Same<T, V>) => void;

// A map by type argument.
const door = new EventDispatcher<{ open: { angle: number }; shut: {} }>();
door.addEventListener('open', (event) => {
  exactly<number>()(event.angle, true);
  exactly<'open'>()(event.type, true);
  exactly<typeof door>()(event.target, true);
  // @ts-expect-error Not in the payload.
  event.speed;
});
door.dispatchEvent({ type: 'open', angle: 90 });
door.dispatchEvent({ type: 'shut' });
// @ts-expect-error An unknown event.
door.addEventListener('slam', () => {});
// @ts-expect-error An unknown event.
door.removeEventListener('slam', () => {});
// @ts-expect-error An unknown event.
door.hasEventListener('slam', () => {});
// @ts-expect-error An unknown event.
door.dispatchEvent({ type: 'slam' });
// @ts-expect-error The payload is missing.
door.dispatchEvent({ type: 'open' });
// @ts-expect-error The payload is wrong.
door.dispatchEvent({ type: 'open', angle: 'wide' });
// @ts-expect-error The listener wants another payload.
door.addEventListener('open', (event: { angle: string }) => event);
// @ts-expect-error Without a map there are no events.
new EventDispatcher().dispatchEvent({ type: 'open' });

// A map by subclass.
class Player extends Object3D<Object3DEventMap & { hit: { damage: number } }> {
  hurt() {
    this.dispatchEvent({ type: 'hit', damage: 1 });
  }
}
const player = new Player();
player.addEventListener('hit', (event) => exactly<Player>()(event.target, true));
player.addEventListener('added', () => {});
new Group().add(player);
// @ts-expect-error Only players are hit.
new Group().addEventListener('hit', () => {});

// A map by index signature.
const bus = new EventDispatcher<{ [type: string]: { detail?: number } }>();
bus.addEventListener('anything', (event) => exactly<number | undefined>()(event.detail, true));
bus.dispatchEvent({ type: 'whatever', detail: 1 });
const open = new Object3D<Object3DEventMap & Record<string, {}>>();
open.dispatchEvent({ type: 'whatever' });
new Group().add(open);

// A map by augmentation.
declare module 'trefoil3d' {
  interface Object3DEventMap {
    picked: { by: string };
  }
}
new Mesh().addEventListener('picked', (event) => exactly<string>()(event.by, true));
new PerspectiveCamera().dispatchEvent({ type: 'picked', by: 'mouse' });
// @ts-expect-error The payload is missing.
new Group().dispatchEvent({ type: 'picked' });

// The engine's own events.
new Group().addEventListener('childadded', (event) => exactly<Object3D>()(event.child, true));
new Group().addEventListener('childremoved', (event) => event.target.isGroup);
// @ts-expect-error Only the events about children have one.
new Group().addEventListener('removed', (event) => event.child);
new BoxGeometry().addEventListener('dispose', (event) =>
  exactly<BoxGeometry>()(event.target, true),
);
new Texture().addEventListener('dispose', (event) => event.target.wrapS);
new RenderTarget().addEventListener('dispose', (event) => event.target.samples);
new InstancedMesh().addEventListener('dispose', (event) => event.target.instanceMatrix);
// @ts-expect-error A geometry has no parent.
new BufferGeometry().addEventListener('added', () => {});

const controls = new OrbitControls(new PerspectiveCamera());
for (const type of ['start', 'change', 'end'] as const) {
  controls.addEventListener(type, (event) => event.target.object.fov);
}
controls.mouseButtons.LEFT = null;
// @ts-expect-error An unknown event.
new MapControls(new PerspectiveCamera()).addEventListener('changed', () => {});

export const held: Disposable[] = [
  controls,
  new Texture(),
  new BufferGeometry(),
  new RenderTarget(),
  new GridHelper(),
  new MeshStandardMaterial(),
  new BufferAttribute(new Float32Array(3), 3),
];
// @ts-expect-error It has nothing to free.
held.push(door);

// A mesh keeps the types of its arguments.
const crate = new Mesh(new BoxGeometry(), new MeshStandardMaterial()).clone();
exactly<BoxGeometry>()(crate.geometry, true);
exactly<MeshStandardMaterial>()(crate.material, true);
// @ts-expect-error Any geometry is not a box.
crate.geometry = new BufferGeometry();
