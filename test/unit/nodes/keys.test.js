import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as THREE from 'trefoil3d';
import { Fn, float, reference, texture, uniform, uniformArray, vec3 } from 'trefoil3d/tsl';

const { Color, Mesh, MeshBasicNodeMaterial, NodeFrame, PlaneGeometry, WGSLNodeBuilder } = THREE;
const [YES, NO] = [0.125, 0.375];

/** Finds builds as a renderer does: the first whose watches all hold, or else a new one. */
class Cache {
  builds = [];
  frame = Object.assign(new NodeFrame(), {
    scene: new THREE.Scene(),
    camera: new THREE.PerspectiveCamera(),
    renderer: { hasFeature: () => false },
  });

  get(object) {
    const { material, geometry } = object;
    const frame = Object.assign(this.frame, { object, material, geometry });
    const holds = ({ scope, read, value }) =>
      read(scope === 'render' ? frame : frame[scope]) === value;
    let build = this.builds.find(({ watches }) => watches.every(holds));
    if (!build) {
      const builder = Object.assign(new WGSLNodeBuilder(object, frame.renderer), { frame });
      this.builds.push((build = builder.build()));
      builder.object = builder.material = builder.geometry = null;
    }
    frame.object = frame.material = frame.geometry = null;
    return build;
  }

  /** Which way the object's shader went. */
  answer(object) {
    const { fragmentShader } = this.get(object);
    assert.notEqual(fragmentShader.includes(YES), fragmentShader.includes(NO));
    return fragmentShader.includes(YES);
  }

  /** The value that the object's shader gets for a uniform. */
  upload(object, name) {
    const build = this.get(object);
    this.frame.renderId++;
    for (const node of build.updateNodes) this.frame.updateNode(node);
    return build.blocks.render.uniforms.find((slot) => slot.name === name).get(this.frame);
  }
}

const choose = (test) => Fn((builder) => float(test(builder) ? YES : NO))();
const meshOf = (colorNode, Material = MeshBasicNodeMaterial) =>
  new Mesh(new PlaneGeometry(), new Material({ colorNode }));
const colors = () => new THREE.Float32BufferAttribute(12, 3);
const srgb = () => Object.assign(new THREE.Texture(), { colorSpace: THREE.SRGBColorSpace });

class Secretive extends MeshBasicNodeMaterial {
  #warm = false;
  heat() {
    this.#warm = true;
  }
  isWarm() {
    return this.#warm;
  }
  get warmth() {
    return this.#warm;
  }
  get options() {
    return { warm: this.#warm };
  }
}

/** For each way to read: the test, and an edit of a mesh that makes it true. */
const READS = {
  'an absent property': [(b) => b.material.warm, (m) => (m.material.warm = true)],
  'user data': [(b) => b.object.userData.kind === 'a', (m) => (m.userData.kind = 'a')],
  'an attribute': [
    (b) => b.geometry.attributes.color?.itemSize === 3,
    (m) => m.geometry.setAttribute('color', colors()),
  ],
  'a map that may be null': [
    (b) => b.material.userData.map?.colorSpace === THREE.SRGBColorSpace,
    (m) => (m.material.userData.map = srgb()),
  ],
  'a channel of a color': [(b) => b.material.color.r < 0.5, (m) => (m.material.color.r = 0)],
  'a frozen object': [
    (b) => b.object.userData.style?.sizes[1] === 2,
    (m) => (m.userData.style = Object.freeze({ sizes: Object.freeze([1, 2]) })),
  ],
  in: [(b) => 'warm' in b.material, (m) => (m.material.warm = undefined)],
  hasOwn: [(b) => Object.hasOwn(b.object.userData, 'a'), (m) => (m.userData.a = undefined)],
  'a list of keys': [
    (b) => Object.keys(b.geometry.attributes).length > 3,
    (m) => m.geometry.setAttribute('color', colors()),
  ],
  'a spread': [(b) => ({ ...b.object.userData }).a, (m) => (m.userData.a = 1)],
  'an array': [
    (b) => b.object.userData.tags?.some((tag) => tag === 'a'),
    (m) => (m.userData.tags = ['b', 'a']),
  ],
  'a Map': [
    (b) => b.object.userData.table?.get('a'),
    (m) => (m.userData.table = new Map([['a', 1]])),
  ],
  'a method': [
    (b) => b.geometry.hasAttribute('color'),
    (m) => m.geometry.setAttribute('color', colors()),
  ],
  'a method that gives an object': [
    (b) => b.geometry.getAttribute('color')?.itemSize,
    (m) => m.geometry.setAttribute('color', colors()),
  ],
  'a method with a private field': [(b) => b.material.isWarm(), (m) => m.material.heat()],
  'a getter with a private field': [(b) => b.material.warmth, (m) => m.material.heat()],
  'a getter that makes an object': [(b) => b.material.options.warm, (m) => m.material.heat()],
  instanceof: [
    (b) => b.geometry instanceof THREE.BoxGeometry,
    (m) => (m.geometry = new THREE.BoxGeometry()),
  ],
  constructor: [
    (b) => b.geometry.constructor === THREE.BoxGeometry,
    (m) => (m.geometry = new THREE.BoxGeometry()),
  ],
  NaN: [(b) => Number.isNaN(b.object.userData.size), (m) => (m.userData.size = NaN)],
  destructuring: [({ material: { warm } }) => warm, (m) => (m.material.warm = true)],
};

describe('the key of a shader', () => {
  for (const [way, [test, edit]] of Object.entries(READS)) {
    it(`holds what was read through ${way}`, () => {
      for (const order of [
        [false, true],
        [true, false],
      ]) {
        const [cache, node] = [new Cache(), choose(test)];
        const meshes = [...order, ...order, ...order].map((isEdited) => {
          const mesh = meshOf(node, Secretive);
          if (isEdited) edit(mesh);
          assert.equal(cache.answer(mesh), isEdited);
          return mesh;
        });
        assert.equal(cache.builds.length, 2, 'those that agree share a build');
        for (const mesh of meshes) {
          edit(mesh);
          assert.equal(cache.answer(mesh), true);
        }
        assert.equal(cache.builds.length, 2);
      }
    });
  }

  it('holds what was read from the scene, the camera and the renderer', () => {
    for (const name of ['scene', 'camera', 'renderer']) {
      const cache = new Cache();
      const mesh = meshOf(choose((builder) => builder[name].warm));
      assert.equal(cache.answer(mesh), false);
      cache.frame[name].warm = true;
      assert.equal(cache.answer(mesh), true);
    }
  });

  it('holds what a function with a layout reads, however it gets the builder', () => {
    const pick = (warm) => float(warm ? YES : NO);
    const inner = Fn((builder) => pick(builder.material.warm));
    const layout = { x: 'float', return: 'float' };
    const nodes = [
      Fn(([x], builder) => pick(builder.material.warm).add(x), layout)(0),
      Fn((...args) => pick(args[1].material.warm), layout)(0),
      Fn(([x]) => inner().add(x), layout)(0),
      Fn(({ material }) => pick(material.warm), { return: 'float' })(),
    ];
    const fromContext = Fn(([x]) => Fn(({ context }) => pick(context.warm))().add(x), layout);
    nodes.push(
      Fn((builder) => {
        builder.context.warm = builder.material.warm;
        return fromContext(0);
      })(),
    );
    for (const node of nodes) {
      const cache = new Cache();
      for (const warm of [true, false, true]) {
        const mesh = meshOf(node);
        mesh.material.warm = warm;
        assert.equal(cache.answer(mesh), warm);
      }
      assert.equal(cache.builds.length, 2);
    }
  });

  it('gives each of many users the right shader, in any order of edits', () => {
    let seed = 7;
    const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
    const ways = Object.values(READS);
    for (let round = 0; round < 12; round++) {
      const [[a, editA], [b, editB]] = [ways[random(ways.length)], ways[random(ways.length)]];
      const test = (builder) => (a(builder) ? b(builder) : builder.object.userData.other);
      const [cache, node] = [new Cache(), choose(test)];
      const meshes = Array.from({ length: 5 }, () => meshOf(node, Secretive));
      for (let step = 0; step < 25; step++) {
        const object = meshes[random(5)];
        [editA, editB, (mesh) => (mesh.userData.other = random(2))][random(3)](object);
        assert.equal(cache.answer(object), Boolean(test({ ...object, object })));
      }
    }
  });

  it('builds twice for a thousand objects on two sides, and says that they differ', () => {
    const cache = new Cache();
    const { geometry, material } = meshOf(choose((builder) => builder.object.userData.side));
    for (let i = 0; i < 1000; i++) {
      const mesh = Object.assign(new Mesh(geometry, material), { userData: { side: i % 2 } });
      assert.equal(cache.answer(mesh), i % 2 === 1);
    }
    assert.deepEqual(
      cache.builds.map((build) => build.variesByObject),
      [true, true],
    );
  });

  it('runs a graph once if it reads no subject', () => {
    let runs = 0;
    const [cache, node] = [new Cache(), choose(() => ++runs)];
    for (let i = 0; i < 3; i++) assert.ok(!cache.get(meshOf(node)).variesByObject);
    assert.equal(runs, 1);
  });

  it('settles on one build where a value is never the same twice', () => {
    let count = 0;
    const tests = [
      (builder) => builder.material.options,
      (builder) => builder.material.userData.next > 0,
      (builder) => [...builder.material.userData.set].length === 2,
      (builder) => [...builder.material.userData.long].length > 0,
    ];
    for (const test of tests) {
      const [cache, mesh] = [new Cache(), meshOf(choose(test), Secretive)];
      Object.assign(mesh.material.userData, { set: new Set([1, 2]), long: Array(5000).fill(1) });
      Object.defineProperty(mesh.material.userData, 'next', { get: () => ++count });
      for (let i = 0; i < 3; i++) assert.equal(cache.answer(mesh), true);
      assert.equal(cache.builds.length, 1);
      assert.ok(cache.builds[0].watches.length < 600);
    }
  });

  it('lets a graph change each of its users, and only while it is built', () => {
    const cache = new Cache();
    const node = choose(({ geometry, material }) => {
      geometry.computeBoundingBox();
      return (material.userData.isSeen = true);
    });
    for (const mesh of [meshOf(node), meshOf(node)]) {
      cache.get(mesh);
      assert.deepEqual(
        [mesh.geometry.boundingBox.max.x, mesh.material.userData.isSeen],
        [0.5, true],
      );
      mesh.geometry.boundingBox = null;
      cache.get(mesh);
      assert.equal(mesh.geometry.boundingBox, null);
    }
  });

  it('passes on an error of the graph', () => {
    const node = choose((builder) => builder.material.userData.absent.size);
    assert.throws(() => new Cache().get(meshOf(node)), /reading 'size'/);
  });

  it('keeps no subject alive', async () => {
    setFlagsFromString('--expose-gc');
    const cache = new Cache();
    const node = Fn(({ material, object, geometry }) => {
      const reads = [material.userData.thing, object === geometry, geometry.hasAttribute('uv')];
      return float(reads.length);
    })();
    const refs = (() => {
      const mesh = meshOf(node);
      mesh.material.userData.thing = {};
      cache.get(mesh);
      const held = [mesh, mesh.material, mesh.geometry, mesh.material.userData.thing];
      return held.map((object) => new WeakRef(object));
    })();
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    assert.deepEqual(
      refs.map((ref) => ref.deref()),
      Array(4).fill(undefined),
    );
    assert.equal(cache.builds.length, 1);
  });
});

describe('the identity of a subject', () => {
  const picks = {
    'a material': (mine) => (builder) => builder.material === mine().material,
    'an object': (mine) => (builder) => builder.object === mine(),
    'a part of a subject': (mine) => (builder) => builder.material.color === mine().material.color,
    'the key of a map': (mine) => (builder) =>
      new WeakMap([[mine().material, true]]).get(builder.material),
    'one that is also read': (mine) => (builder) =>
      builder.material.visible && builder.material === mine().material,
  };
  for (const [name, pick] of Object.entries(picks)) {
    it(`can be tested for ${name}`, () => {
      for (const at of [0, 1]) {
        const [cache, node] = [new Cache(), choose(pick(() => meshes[at]))];
        const meshes = [meshOf(node), meshOf(node), meshOf(node)];
        for (const mesh of [...meshes, ...meshes])
          assert.equal(cache.answer(mesh), mesh === meshes[at]);
        assert.equal(cache.builds.length, 3);
      }
    });
  }

  it('counts where the real object builds other code than its stand-in, or throws less', () => {
    const { isWarm } = Secretive.prototype;
    for (const test of [
      ({ material }) => material.visible && warm.has(material),
      ({ material }) => material.visible && isWarm.call(material),
    ]) {
      const [cache, node] = [new Cache(), choose(test)];
      const meshes = [meshOf(node, Secretive), meshOf(node, Secretive)];
      for (const { material } of meshes) {
        if (material === meshes[0].material) warm.add(material).has(material.heat());
      }
      assert.deepEqual(
        meshes.map((mesh) => cache.answer(mesh)),
        [true, false],
      );
    }
  });
  const warm = new WeakSet();

  it('is asked again after needsUpdate', () => {
    const [cache, mesh] = [new Cache(), meshOf(choose(({ material }) => warm.has(material)))];
    assert.equal(cache.answer(mesh), false);
    warm.add(mesh.material);
    mesh.material.needsUpdate = true;
    assert.equal(cache.answer(mesh), true);
  });

  const escapes = {
    'a uniform': ({ material }) => uniform(material.color).setName('kept'),
    'an array': ({ material }) => uniformArray([material.color]).setName('kept').element(0),
    'a reference': ({ material }) => reference('color', 'color', material).setName('kept'),
    'a reference to a number': ({ material }) =>
      reference('r', 'float', material.color).setName('kept'),
    'a getter': ({ material }) => {
      const holder = {
        isVisible: material.visible,
        get color() {
          return material.color;
        },
      };
      return reference('color', 'color', holder).setName('kept');
    },
    'a callback': ({ material }) =>
      uniform(Number(material.visible))
        .setName('kept')
        .onRenderUpdate(() => material.color.r),
  };
  for (const [name, describe] of Object.entries(escapes)) {
    it(`counts where it escapes into ${name}`, () => {
      const [cache, node] = [new Cache(), Fn(describe)()];
      const meshes = [meshOf(node), meshOf(node)];
      for (const shift of [0, 0, 2]) {
        meshes.forEach((mesh, i) => {
          if (shift) mesh.material.color.r = i + shift;
          const [value] = [cache.upload(mesh, 'kept')].flat();
          assert.equal(value.r ?? value, mesh.material.color.r);
          if (value.isColor) assert.equal(value, mesh.material.color);
        });
      }
      assert.equal(cache.builds.length, 2);
    });
  }

  it('binds the texture of each user, and shares where that is the same', () => {
    const [cache, maps] = [new Cache(), [srgb(), srgb()]];
    for (const read of [texture, (map) => vec3(texture(map).size(), 0)]) {
      const node = Fn((builder) => read(builder.material.userData.map))();
      for (const map of [...maps, ...maps]) {
        const mesh = meshOf(node);
        mesh.material.userData.map = map;
        assert.equal(cache.get(mesh).resources[0].get(cache.frame), map);
      }
    }
    assert.equal(cache.builds.length, 4);
  });

  it('does not count for a color that becomes a constant', () => {
    const [cache, node] = [new Cache(), Fn((builder) => vec3(builder.material.color))()];
    for (const red of [YES, NO, YES, NO]) {
      const mesh = meshOf(node);
      mesh.material.color = new Color(red, 0, 0);
      assert.equal(cache.answer(mesh), red === YES);
    }
    assert.equal(cache.builds.length, 2);
  });

  it('is the real one in what a node keeps, and for a builder of your own', () => {
    class Tint extends THREE.Node {
      setup(builder) {
        this.last = builder.material;
        return (this.tint ??= uniform(builder.material.color));
      }
    }
    const mesh = meshOf(new Tint());
    new Cache().get(mesh);
    assert.equal(mesh.material.colorNode.last, mesh.material);
    assert.equal(mesh.material.colorNode.tint.value, mesh.material.color);

    const seen = [];
    const other = meshOf(choose((builder) => seen.push(builder.object)));
    new WGSLNodeBuilder(other).build();
    assert.ok(seen.length === 1 && seen[0] === other);
  });
});
