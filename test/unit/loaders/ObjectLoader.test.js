import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { assertClose, logged, ours, three } from '../core/compare.js';
import { buildScene } from './fixtures/everything.js';

const { Group, Mesh, ObjectLoader, MaterialLoader, Object3D } = ours;
const stored = (object) => JSON.parse(JSON.stringify(object));
const parse = (json) => new ObjectLoader().parse(json);
const reload = (object) => parse(stored(object));

/** Written by version 0.1.0. Every later version must read it, so it is never written again. */
const fixture = () =>
  JSON.parse(readFileSync(new URL('fixtures/scene-0.1.0.json', import.meta.url), 'utf8'));

/** Lists what a scene holds, without going through `toJSON()`. */
function contents(scene) {
  const pick = (from, keys) =>
    from &&
    Object.fromEntries(
      keys
        .split(/\s+/)
        .filter((key) => key in from)
        .map((key) => [key, from[key]]),
    );
  const texture = (map) =>
    map && {
      ...pick(map, 'name wrapS rotation repeat colorSpace flipY userData'),
      pixels: [map.image].flat().map((face) => (face.image ?? face).data),
    };
  const values = (attribute) => ({
    name: attribute.name,
    items: Array.from({ length: attribute.count }, (_, i) =>
      attribute.getComponent(i, attribute.itemSize - 1),
    ),
  });
  const list = [];
  scene.updateMatrixWorld();
  scene.traverse((object) => {
    const { geometry, material, shadow, skeleton } = object;
    list.push({
      ...pick(
        object,
        `type name visible castShadow renderOrder matrixWorld userData projectionMatrix color groundColor intensity
        distance angle penumbra decay center count bindMatrix morphTargetInfluences morphTargetDictionary backgroundBlurriness environmentRotation`,
      ),
      layers: object.layers.mask,
      fog: pick(object.fog, 'color near far'),
      maps: [object.background, object.environment, object.map].map(texture),
      target: object.target?.name,
      shadow: shadow && [pick(shadow, 'bias radius mapSize'), pick(shadow.camera, 'left near far')],
      geometry: geometry &&
        !object.isSprite && [
          pick(geometry, 'type groups morphTargetsRelative'),
          [
            geometry.index,
            ...Object.keys(geometry.attributes)
              .sort()
              .map((name) => geometry.attributes[name]),
            ...(geometry.morphAttributes.position ?? []),
          ]
            .filter(Boolean)
            .map(values)
            // Which diagonals fill a shape depends on the version of earcut.
            .map((each) => (geometry.parameters?.shapes ? each.items.length : each)),
        ],
      materials: [material ?? []]
        .flat()
        .map((each) => [
          pick(each, 'type color roughness shininess clearcoat size dashSize rotation'),
          texture(each.map),
        ]),
      skeleton: skeleton && [
        skeleton.bones.map((bone) => bone === scene.getObjectByName(bone.name)),
        skeleton.boneInverses,
      ],
      instances: [object.instanceMatrix?.array, object.instanceColor?.array],
      levels: object.levels?.map((level) => [level.object.name, level.distance, level.hysteresis]),
      clips: object.animations.map((clip) => [
        clip.name,
        clip.duration,
        clip.tracks.map((track) => pick(track, 'name times values')),
      ]),
    });
  });
  return list;
}

describe('ObjectLoader', () => {
  it('reads what three.js wrote, what we wrote, and the file of version 0.1.0', () => {
    const expected = contents(buildScene(three));
    for (const json of [
      stored(buildScene(three)),
      stored(buildScene(ours)),
      buildScene(ours).toJSON(),
      fixture(),
    ]) {
      assertClose(contents(parse(json)), expected, 1e-5);
    }
  });

  it('writes what three.js reads as it reads its own files', () => {
    const read = (T) => contents(new three.ObjectLoader().parse(stored(buildScene(T))));
    // three.js needs the class to exist, even for raw pixels.
    globalThis.HTMLImageElement = class {};
    try {
      assertClose(read(ours), read(three), 1e-5);
    } finally {
      delete globalThis.HTMLImageElement;
    }
  });

  it('writes a loaded scene again with the same uuids and values, and leaves its input alone', () => {
    const json = stored(buildScene(ours));
    const before = structuredClone(json);
    assertClose(stored(parse(json)), before, 1e-12);
    assert.deepEqual(json, before);
  });

  it('keeps pivots, flattened and hand-set transforms, endless ranges and layered textures', () => {
    const pivoted = Object.assign(new Group().translateX(2).rotateZ(1), {
      pivot: new ours.Vector3(1, 2, 3),
    });
    const flat = new Group().rotateY(1);
    flat.scale.set(0, 0, 2);
    const manual = Object.assign(new Group(), { matrixAutoUpdate: false });
    manual.matrix.makeShear(1, 2, 3, 4, 5, 6);
    const map = new ours.DataArrayTexture(new Uint8Array(8), 1, 1, 2);
    const mesh = new Mesh(new ours.InstancedBufferGeometry(), new ours.MeshBasicMaterial({ map }));
    mesh.renderOrder = Infinity;
    mesh.geometry
      .setAttribute('heat', new ours.Float16BufferAttribute(1, 1).setX(0, 0.5))
      .setDrawRange(3, Infinity);

    const [a, b, c, d] = reload(new Group().add(pivoted, flat, manual, mesh)).children;
    assertClose(
      [a.position, b.quaternion, b.scale, c.matrix],
      [pivoted.position, flat.quaternion, flat.scale, manual.matrix],
    );
    assert.deepEqual(
      [d.renderOrder, d.geometry.instanceCount, d.geometry.drawRange],
      [Infinity, Infinity, { start: 3, count: Infinity }],
    );
    assert.equal(d.geometry.attributes.heat.getX(0), 0.5);
    assert.deepEqual([d.material.map.isDataArrayTexture, d.material.map.depth], [true, 2]);
  });

  it('reads edges, transformed primitives and helpers from either engine', () => {
    for (const T of [ours, three]) {
      const parts = [
        new T.LineSegments(new T.EdgesGeometry(new T.BoxGeometry())),
        new T.Mesh(new T.PlaneGeometry().translate(5, 0, 0)),
        new T.GridHelper(2, 2),
      ];
      const arrays = (objects) =>
        objects.map((object) => object.geometry.attributes.position.array);
      assertClose(arrays(reload(new T.Group().add(...parts)).children), arrays(parts));
    }
  });

  it('reads the loose values that untyped programs store, and older geometry names', () => {
    const json = stored(
      Object.assign(new Mesh(new ours.BoxGeometry('1.5')), {
        name: 7,
        visible: 0,
        castShadow: null,
        renderOrder: '2',
      }),
    );
    json.geometries[0].type = 'BoxBufferGeometry';
    const { name, visible, castShadow, renderOrder, geometry } = parse(json);
    assert.deepEqual(
      [name, visible, castShadow, renderOrder, geometry.parameters.width],
      ['7', false, false, 2, 1.5],
    );
  });

  it('keeps the URL of an image that Node cannot decode', () => {
    const json = fixture();
    const image = json.images.find(({ url }) => !Array.isArray(url));
    for (image.url of ['data:image/png;base64,AAAA', 'maps/wood.png']) {
      assert.ok(stored(parse(json)).images.some(({ url }) => url === image.url));
    }
  });

  it('reads a chain 10,000 deep and a parent of 100,000', () => {
    const root = new Object3D();
    for (let i = 0, last = root; i < 10_000; i++) last.add((last = new Object3D()));
    let count = 0;
    parse(root.toJSON()).traverse(() => count++);
    assert.equal(count, 10_001);
    const children = Array.from({ length: 100_000 }, () => ({ type: 'Object3D' }));
    assert.equal(parse({ object: { type: 'Group', children } }).children.length, 100_000);
  });

  it('reads registered classes, with references between objects', () => {
    class Wedge extends ours.BufferGeometry {
      type = 'Wedge';
      constructor(angle) {
        super();
        this.parameters = { angle };
      }
      static fromJSON = ({ angle }) => new Wedge(angle);
    }
    class Rust extends ours.MeshStandardMaterial {
      type = 'Rust';
      age = 0;
    }
    class Turret extends Mesh {
      type = 'Turret';
      constructor() {
        super(new Wedge(1), new Rust());
        this.add(new Group());
      }
      writeJSON(data, meta) {
        super.writeJSON(data, meta);
        data.prey = this.prey.uuid;
      }
      readJSON(data, { objects }) {
        this.prey = objects[data.prey];
      }
    }
    const turret = Object.assign(new Turret(), { prey: new Group(), geometry: new Wedge(2) });
    turret.material.age = 7;
    const json = stored(new Group().add(turret, turret.prey));

    assert.throws(() => parse(json), /"Wedge" is unknown.*registerGeometry/);
    ObjectLoader.registerGeometry('Wedge', Wedge);
    assert.throws(() => parse(json), /"Rust" is unknown.*registerMaterial/);
    MaterialLoader.registerMaterial('Rust', Rust);
    assert.throws(() => parse(json), /"Turret" is unknown.*registerObject/);
    ObjectLoader.registerObject('Turret', Turret);

    const [loaded, prey] = parse(json).children;
    assert.ok(loaded instanceof Turret && loaded.material instanceof Rust && loaded.prey === prey);
    assert.deepEqual(
      [loaded.geometry.parameters.angle, loaded.material.age, loaded.children.length],
      [2, 7, 1],
    );
  });

  describe('refuses by name and place', () => {
    const base = fixture();
    const child = (name) =>
      `/object/children/${base.object.children.findIndex((entry) => entry.name === name)}`;
    const geometry = (type) =>
      `/geometries/${base.geometries.findIndex((entry) => entry.type === type)}`;
    const CASES = [
      ['/metadata/version', 5, 'JSON_VERSION'],
      ['/metadata/version', 4.8, 'JSON_VERSION'],
      ['/metadata/version', 3, 'JSON_VERSION'],
      ['/metadata/type', 'BufferGeometry', 'JSON_KIND'],
      ['/object', 7, 'JSON_VALUE'],
      [`${child('group')}/children/0/type`, 'Teapot', 'JSON_TYPE'],
      [`${child('group')}/type`, 'constructor', 'JSON_TYPE'],
      [`${child('group')}/type`, 'RectAreaLight', 'NOT_OFFERED'],
      [`${child('group')}/children/0/geometry`, 'lost', 'JSON_REFERENCE'],
      [`${child('group')}/children/0/material/1`, '__proto__', 'JSON_REFERENCE'],
      [`${child('group')}/matrix/3`, 'one', 'JSON_VALUE'],
      [`${child('skin')}/skeleton`, 'lost', 'JSON_REFERENCE'],
      [`${child('lod')}/levels/0/object`, 'lost', 'JSON_REFERENCE'],
      [`${child('herd')}/count`, 1e12, 'JSON_VALUE'],
      [`${child('camera')}/fov`, 'wide', 'JSON_VALUE'],
      ['/object/fog/type', 'Smog', 'JSON_TYPE'],
      ['/object/environment', 'lost', 'JSON_REFERENCE'],
      ['/object/animations/0', 'lost', 'JSON_REFERENCE'],
      ['/skeletons/0/bones/1', 'lost', 'JSON_REFERENCE'],
      ['/textures/0/image', 'lost', 'JSON_REFERENCE'],
      ['/geometries/0/type', 'TeapotGeometry', 'JSON_TYPE'],
      [`${geometry('BoxGeometry')}/width`, 'wide', 'JSON_VALUE'],
      [`${geometry('ShapeGeometry')}/shapes/0`, 'lost', 'JSON_REFERENCE'],
      [`${geometry('BufferGeometry')}/data/index/type`, 'Function', 'JSON_TYPE'],
      [`${geometry('BufferGeometry')}/data/index/array/1`, 99, 'JSON_VALUE'],
      [`${geometry('BufferGeometry')}/data/attributes/uv/data`, 'lost', 'JSON_REFERENCE'],
      ['/materials/0/type', 'GoldMaterial', 'JSON_TYPE', '/materials/0'],
      ['/materials/0/map', 'lost', 'MATERIAL_JSON_TEXTURE', '/materials/0'],
    ];
    function changed(pointer, value) {
      const json = structuredClone(base);
      const keys = pointer.split('/').slice(1);
      const last = keys.pop();
      keys.reduce((part, key) => part[key], json)[last] = value;
      return json;
    }

    for (const [pointer, value, code, place = pointer] of CASES) {
      it(`${value} at ${pointer}`, () => {
        assert.throws(() => parse(changed(pointer, value)), {
          code,
          message: new RegExp(`^${place}: .*${value}`),
        });
      });
    }

    it('a cycle, a giant and nodes that it cannot read', () => {
      const looped = fixture();
      looped.object.children[0].children = [looped.object];
      assert.throws(() => parse(looped), {
        code: 'JSON_CYCLE',
        message: /^\/object\/children\/0\/children\/0: .*Scène/,
      });
      assert.throws(() => parse(changed(`${child('lod')}/levels/0/object`, base.object.uuid)), {
        code: 'JSON_CYCLE',
      });
      assert.throws(
        () => parse(changed(`${geometry('SphereGeometry')}/widthSegments`, 1e9)),
        /geometries\/\d+: .*limit/,
      );
      assert.throws(
        () => parse(changed('/materials/0/inputNodes', { colorNode: 'x' })),
        /NodeObjectLoader/,
      );
    });

    it('whatever it cannot read, when any one value is damaged', () => {
      const pointers = (part, pointer) =>
        Object(part) !== part
          ? []
          : Object.keys(part)
              .slice(0, Array.isArray(part) && typeof part[0] === 'number' ? 1 : 99)
              .flatMap((key) => [`${pointer}/${key}`, ...pointers(part[key], `${pointer}/${key}`)]);
      const damage = fc.constantFrom(null, undefined, -1, 'x', true, [], {}, [null], '__proto__');
      const property = fc.property(
        fc.constantFrom(...pointers(base, '')),
        damage,
        (pointer, value) => {
          try {
            logged('warn', () => assert.ok(parse(changed(pointer, value)).isObject3D));
          } catch (error) {
            assert.match(`${error.code} ${error.message}`, /^[A-Z_]+ \/\w*[/:]/);
          }
        },
      );
      fc.assert(property, { seed: 187, numRuns: 300 });
    });
  });
});

describe('the loaders of single resources', () => {
  it('read what three.js wrote', () => {
    const scene = buildScene(three);
    const { geometry } = scene.getObjectByName('skin');
    assertClose(
      stored(new ours.BufferGeometryLoader().parse(stored(geometry))).data.attributes.skinWeight,
      stored(geometry).data.attributes.skinWeight,
    );
    const material = new MaterialLoader().parse(stored(scene.getObjectByName('crate').material[0]));
    assert.deepEqual([material.roughness, [...material.map.image.data]], [0.25, [1, 2, 3, 255]]);
    const [clip] = new ours.AnimationLoader().parse(stored(scene.animations));
    assert.deepEqual([clip.name, clip.tracks[0].values[4]], ['walk', 3]);
  });

  it('say when a file belongs to another loader', () => {
    assert.throws(() => new MaterialLoader().parse(fixture()), { code: 'JSON_KIND' });
    assert.throws(
      () => new ours.BufferGeometryLoader().parse(stored(new ours.BoxGeometry())),
      /fromJSON/,
    );
    assert.throws(() => new ours.AnimationLoader().parse(fixture()), /list of clips/);
  });
});
