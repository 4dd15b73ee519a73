// A class field is defined on the instance, and so is a hook that a constructor assigns. Either one
// hides the accessor or method of that name in a user's subclass.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { parseExpression } from '@babel/parser';
import * as classic from 'three';
import * as webgpu from 'three/webgpu';
import * as THREE from 'trefoil3d';

const isClass = (value) => typeof value === 'function' && /^class\b/.test(String(value));

async function exportedClasses() {
  const modules = [THREE];
  for (const folder of ['controls', 'environments', 'exporters', 'helpers', 'loaders']) {
    for (const file of readdirSync(new URL(`../../addons/${folder}`, import.meta.url))) {
      if (/^[A-Z].*\.js$/.test(file))
        modules.push(await import(`trefoil3d/addons/${folder}/${file}`));
    }
  }
  return modules.flatMap(Object.entries).filter(([, value]) => isClass(value));
}

/** Lists of arguments, of which one suits nearly every constructor. */
const argumentsOf = (engine) => [
  [],
  [new Float32Array(3), 3],
  ['name', [0], [0]],
  [[0], [0], 1],
  [new engine.PerspectiveCamera()],
  [new engine.Mesh(new engine.BoxGeometry())],
  [new engine.SpotLight()],
  [new engine.HemisphereLight()],
  [new engine.Plane()],
  [{ canvas: { addEventListener() {}, style: {} } }],
];

/** An instance and the place of the arguments that made it, or nothing. */
function construct(Class, engine) {
  for (const [place, values] of argumentsOf(engine).entries()) {
    try {
      return { instance: new Class(...values), place };
    } catch {
      // The next list may suit.
    }
  }
}

/** Whether a subclass's accessor stays in charge of a property. */
function usesAccessor(Class, engine, place, key) {
  let stored;
  let isSet = false;
  class Subclass extends Class {
    get [key]() {
      return stored;
    }
    set [key](value) {
      [stored, isSet] = [value, true];
    }
  }
  const instance = new Subclass(...argumentsOf(engine)[place]);
  return isSet && !Object.hasOwn(instance, key);
}

describe('a subclass of an exported class', () => {
  let classes;
  let made;
  const { warn, error } = console;

  before(async () => {
    // Both engines complain of old names and odd arguments.
    console.warn = console.error = () => {};
    classes = await exportedClasses();
    made = classes.flatMap(([name, Class]) => {
      const ours = construct(Class, THREE);
      const engine = name in classic ? classic : webgpu;
      const Peer = engine[name];
      return ours ? [{ name, Class, ...ours, engine, Peer }] : [];
    });
    assert.ok(made.length > 0.9 * classes.length, `${made.length} of ${classes.length} were made`);
  });

  after(() => Object.assign(console, { warn, error }));

  it('meets no public class field in any of its bases', () => {
    const fields = new Set();
    for (let [, Class] of classes) {
      for (; isClass(Class); Class = Object.getPrototypeOf(Class)) {
        for (const member of parseExpression(String(Class), { errorRecovery: true }).body.body) {
          if (member.type !== 'ClassProperty' || member.static) continue;
          fields.add(`${Class.name}#${member.key.name}`);
        }
      }
    }
    assert.deepEqual([...fields], [], 'assign these in the constructor');
  });

  it("has its accessor used for each property, unless three.js's class hides it too", () => {
    const hidden = [];
    for (const { name, Class, instance, place, engine, Peer } of made) {
      for (const key of Object.keys(instance)) {
        if (usesAccessor(Class, THREE, place, key)) continue;
        const peer = Peer && construct(Peer, engine);
        const isPeerOwn = peer && Object.hasOwn(peer.instance, key);
        if (!isPeerOwn || usesAccessor(Peer, engine, peer.place, key))
          hidden.push(`${name}#${key}`);
      }
    }
    assert.deepEqual(hidden, []);
  });

  it("may have only a getter for a property, wherever three.js's class allows that", () => {
    const keepsGetter = (Class, engine, place, key, value) => {
      class Subclass extends Class {
        get [key]() {
          return value;
        }
      }
      try {
        return Object.is(new Subclass(...argumentsOf(engine)[place])[key], value);
      } catch {
        return false;
      }
    };
    const allowed = [];
    const refused = [];
    for (const { name, Class, instance, place, engine, Peer } of made) {
      const peer = Peer && construct(Peer, engine);
      for (const key of peer ? Object.keys(instance) : []) {
        if (!(key in Peer.prototype)) continue;
        if (!keepsGetter(Peer, engine, peer.place, key, peer.instance[key])) continue;
        allowed.push(`${name}#${key}`);
        if (!keepsGetter(Class, THREE, place, key, instance[key])) refused.push(`${name}#${key}`);
      }
    }
    assert.ok(allowed.includes('WebGPURenderer#samples'), `three.js allows ${allowed}`);
    assert.deepEqual(refused, []);
  });

  it("has its method called for each method of three.js's class", () => {
    const hidden = [];
    for (const { name, instance, Peer } of made) {
      for (let proto = Peer?.prototype; proto; proto = Object.getPrototypeOf(proto)) {
        for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(proto))) {
          if (typeof value === 'function' && Object.hasOwn(instance, key)) {
            hidden.push(`${name}#${key}`);
          }
        }
      }
    }
    assert.deepEqual(hidden, []);
  });
});
