import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Group, Object3D, Raycaster, Vector3 } from 'trefoil3d';
import { agree, agreeOn, logged, real, triple } from './compare.js';

const isAbove = (above, object) =>
  object !== null && (above === object || isAbove(above, object.parent));
const unit = (T, v) => new T.Vector3(v[0], v[1], v[2] + 3).normalize();
const STEPS = {
  add: (T, a, b) => isAbove(b, a) || a.add(b),
  remove: (T, a, b) => a.remove(b),
  attach: (T, a, b) => isAbove(b, a) || a.attach(b),
  clear: (T, a) => a.clear(),
  removeFromParent: (T, a) => a.removeFromParent(),
  move: (T, a, b, v) => a.position.fromArray(v),
  scale: (T, a, b, v, s) => a.scale.setScalar(s),
  euler: (T, a, b, v) => a.rotation.set(...v, v[0] > 0 ? 'ZXY' : 'XYZ'),
  spin: (T, a, b, v) => (a.rotation.y = v[1]),
  rotate: (T, a, b, v) => a.rotateX(v[0]).rotateY(v[1]).rotateZ(v[2]),
  translate: (T, a, b, v) => a.translateX(v[0]).translateY(v[1]).translateZ(v[2]),
  worldAxis: (T, a, b, v, s) => a.rotateOnWorldAxis(unit(T, v), s),
  lookAt: (T, a, b, v) => a.lookAt(v[0] + 0.01, v[1], v[2] + 50),
  matrix: (T, a, b, v, s) => a.applyMatrix4(new T.Matrix4().makeRotationY(s).setPosition(...v)),
  hide: (T, a) => (a.visible = !a.visible),
  update: (T, a) => a.updateWorldMatrix(true, true),
};

describe('Object3D', () => {
  it('follows three.js through random edits of a graph, events included', () => {
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(STEPS), 'add', 'add'),
      fc.nat(5),
      fc.nat(5),
      triple(-2, 2),
      real(0.5, 2),
    );
    agreeOn(
      [fc.array(step, { maxLength: 30, size: 'max' })],
      (T, steps) => {
        const events = [];
        const all = [T.Scene, T.Group, T.Object3D, T.PerspectiveCamera, T.Mesh, T.Bone].map(
          (Class, i) => {
            const object = Object.assign(new Class(), { name: `${i}` });
            for (const type of ['added', 'removed', 'childadded', 'childremoved']) {
              object.addEventListener(type, (event) =>
                events.push(`${type} ${event.target.name} ${event.child?.name}`),
              );
            }
            return object;
          },
        );
        for (const [name, a, b, v, s] of steps) STEPS[name](T, all[a], all[b], v, s);
        const states = all.map((object) => {
          const seen = [];
          object.traverse(({ name }) => seen.push(name));
          object.traverseVisible(({ name }) => seen.push(name));
          object.traverseAncestors(({ name }) => seen.push(name));
          const copy = object.clone();
          copy.updateMatrixWorld();
          return {
            seen,
            direction: object.getWorldDirection(new T.Vector3()),
            scale: object.getWorldScale(new T.Vector3()),
            local: object.worldToLocal(new T.Vector3(1, 2, 3)),
            world: object.matrixWorld.clone(),
            view: object.matrixWorldInverse?.clone(),
            turn: new T.Matrix4().makeRotationFromEuler(object.rotation),
            copy: [
              copy.rotation.order,
              copy.matrixWorld,
              copy.children.map((child) => child.matrixWorld),
            ],
          };
        });
        return { states, events };
      },
      { numRuns: 300, tolerance: 1e-5 },
    );
  });

  it('turns and scales about its pivot as in three.js', () => {
    agreeOn([triple(-3, 3), triple(-3, 3), triple(-2, 2)], (T, pivot, angles, scale) => {
      const object = Object.assign(new T.Object3D(), { pivot: new T.Vector3(...pivot) });
      object.rotation.set(...angles);
      object.scale.fromArray(scale);
      object.updateMatrix();
      return object.matrix;
    });
  });

  it('honours the two auto-update switches as in three.js', () => {
    agreeOn(
      [fc.array(fc.tuple(fc.boolean(), fc.boolean()), { minLength: 1 }), fc.boolean()],
      (T, switches, force) => {
        const chain = switches.map(([matrixAutoUpdate, matrixWorldAutoUpdate]) =>
          Object.assign(new T.Object3D().translateX(1), {
            matrixAutoUpdate,
            matrixWorldAutoUpdate,
          }),
        );
        chain.reduce((parent, child) => (parent.add(child), child));
        chain[0].updateMatrixWorld(force);
        return chain.map((object) => object.matrixWorld);
      },
    );
  });

  it('finds objects as three.js does', () => {
    agree((T) => {
      const [root, a, b] = ['root', 'x', 'x'].map((name, renderOrder) =>
        Object.assign(new T.Group(), { name, renderOrder }),
      );
      root.add(a.add(b));
      return [
        root.getObjectByName('x').renderOrder,
        root.getObjectById(b.id).renderOrder,
        root.getObjectByName('y'),
        root.getObjectsByProperty('name', 'x').length,
      ];
    });
  });

  it('refuses a cycle and leaves the tree as it was', () => {
    const [top, middle, bottom] = [new Group(), new Group(), new Group()];
    top.add(middle.add(bottom));
    assert.throws(() => bottom.add(top), { code: 'OBJECT_CYCLE' });
    assert.equal(logged('error', () => top.add(top)).length, 1);
    assert.deepEqual([top.parent, top.children.length, bottom.children.length], [null, 1, 0]);
  });

  for (const [shape, size] of [
    ['deep', 10_000],
    ['wide', 100_000],
  ]) {
    it(`updates, traverses, clones and casts rays with one visit each in a graph ${size} ${shape}`, () => {
      const calls = { updateMatrix: 0, copy: 0, raycast: 0 };
      class Counted extends Object3D {}
      for (const name in calls) {
        Counted.prototype[name] = function (...args) {
          calls[name]++;
          return Object3D.prototype[name].apply(this, args);
        };
      }
      const root = new Counted();
      let last = root;
      for (let i = 1; i < size; i++)
        (shape === 'deep' ? last : root).add((last = new Counted().translateX(1)));
      last.name = 'last';

      const copy = root.clone();
      copy.updateMatrixWorld();
      new Raycaster().intersectObject(copy);
      let visits = 0;
      copy.traverse(() => visits++);
      assert.deepEqual(
        { visits, ...calls },
        { visits: size, updateMatrix: size, copy: size, raycast: size },
      );

      const x = shape === 'deep' ? size - 1 : 1;
      assert.equal(copy.getObjectByName('last').matrixWorld.elements[12], x);
      assert.equal(last.getWorldPosition(new Vector3()).x, x);
      assert.equal(root.clear().children.length, 0);
    });
  }
});
