import { onEachTarget } from '../support/gpu.js';

describe('merged draws', () => {
  onEachTarget(
    'draw equal meshes in one call, mirrored ones in another',
    ({ THREE, renderer, add, draw, assert }) => {
      const geometry = new THREE.PlaneGeometry(0.4, 0.4);
      const material = new THREE.MeshBasicMaterial();
      const places = [-0.75, -0.25, 0.25, 0.75];
      const meshes = places.map((x) => add(geometry, material, x));
      const calls = () => {
        renderer.info.reset();
        const picture = draw();
        for (const x of places) assert.color(picture.at(x, 0), [255, 255, 255]);
        return renderer.info.render.drawCalls - (renderer.isWebGPURenderer ? 1 : 0);
      };
      assert.equal(calls(), 1);
      meshes[1].scale.x = -1;
      assert.equal(calls(), 2);
    },
  );

  onEachTarget('give each mesh the instance index 0', ({ THREE, TSL, add, draw, assert }) => {
    const colorNode = TSL.vec3(TSL.float(TSL.instanceIndex), 1, 0);
    const material = new THREE.MeshBasicNodeMaterial({ colorNode });
    const geometry = new THREE.PlaneGeometry(0.4, 0.4);
    for (const x of [-0.5, 0, 0.5]) add(geometry, material, x);
    const picture = draw();
    for (const x of [-0.5, 0, 0.5]) assert.color(picture.at(x, 0), [0, 255, 0]);
  });

  onEachTarget(
    'follow a node that updates a uniform for each object',
    ({ THREE, TSL, add, draw, assert }) => {
      class Tint extends THREE.Node {
        updateType = 'object';
        tint = TSL.uniform(new THREE.Color());
        update({ object }) {
          this.tint.value.set(object.name);
        }
        setup() {
          return this.tint;
        }
      }
      const material = new THREE.MeshBasicNodeMaterial({ colorNode: new Tint('vec3') });
      const geometry = new THREE.PlaneGeometry(0.4, 0.4);
      add(geometry, material, -0.5).name = 'red';
      add(geometry, material, 0.5).name = 'blue';
      const picture = draw();
      assert.color(picture.at(-0.5, 0), [255, 0, 0]);
      assert.color(picture.at(0.5, 0), [0, 0, 255]);
    },
  );

  onEachTarget('draw a mirrored instance as a mirrored mesh', ({ THREE, scene, draw, assert }) => {
    const mesh = new THREE.InstancedMesh(
      new THREE.PlaneGeometry(0.4, 0.4),
      new THREE.MeshNormalMaterial(),
      3,
    );
    [-1, 1, -1].forEach((sign, i) => {
      mesh.setMatrixAt(i, new THREE.Matrix4().makeScale(sign, 1, 1).setPosition(i / 2 - 0.5, 0, 0));
    });
    scene.add(mesh);
    const picture = draw();
    assert(picture.at(0, 0)[2] > 250, 'the plain instance faces the camera');
    for (const x of [-0.5, 0.5]) assert.color(picture.at(x, 0), picture.at(0, 0));
  });
});

describe('the order of draws', () => {
  onEachTarget(
    'is far to near for transparent objects of mixed materials',
    ({ THREE, add, draw, assert }) => {
      const geometry = new THREE.PlaneGeometry(2, 2);
      const paint = (color) =>
        new THREE.MeshBasicMaterial({ color, transparent: true, depthTest: false });
      const [red, blue] = [paint('red'), paint('blue')];
      const top = add(geometry, red, 0, 0, 0.5);
      add(geometry, blue, 0, 0, 0);
      add(geometry, red, 0, 0, -0.5);
      assert.color(draw().at(0, 0), [255, 0, 0]);
      top.position.z = -0.2;
      assert.color(draw().at(0, 0), [0, 0, 255]);
      top.position.z = 0;
      assert.color(draw().at(0, 0), [0, 0, 255], 'of two at one depth, the younger');
    },
  );

  onEachTarget(
    'follows groups, renderOrder, sortObjects and sort functions',
    ({ THREE, renderer, scene, add, draw, assert }) => {
      const geometry = new THREE.PlaneGeometry(2, 2);
      const paint = (color) => new THREE.MeshBasicMaterial({ color, depthTest: false });
      const red = add(geometry, paint('red'));
      const blue = add(geometry, paint('blue'));
      red.renderOrder = 1;
      assert.color(draw().at(0, 0), [255, 0, 0]);
      scene.add(Object.assign(new THREE.Group(), { renderOrder: 1 }).add(blue));
      assert.color(draw().at(0, 0), [0, 0, 255]);
      renderer.setOpaqueSort((a, b) => b.groupOrder - a.groupOrder);
      assert.color(draw().at(0, 0), [255, 0, 0]);
      renderer.sortObjects = false;
      assert.color(draw().at(0, 0), [0, 0, 255]);
      scene.children.reverse();
      assert.color(draw().at(0, 0), [255, 0, 0]);
    },
  );

  onEachTarget(
    'puts back faces first on a double-sided transparent object',
    ({ THREE, TSL, add, draw, assert }) => {
      const colorNode = TSL.select(
        TSL.positionLocal.z.greaterThan(0),
        TSL.vec3(1, 0, 0),
        TSL.vec3(0, 0, 1),
      );
      const parameters = { colorNode, transparent: true, depthTest: false, side: THREE.DoubleSide };
      add(new THREE.BoxGeometry(), new THREE.MeshBasicNodeMaterial(parameters));
      assert.color(draw().at(0, 0), [255, 0, 0]);
    },
  );
});

describe('what is drawn', () => {
  onEachTarget(
    'leaves out what is outside the view, hidden or on another layer',
    ({ THREE, renderer, add, draw, assert }) => {
      const make = (x) => add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial(), x);
      const outside = make(5);
      make(0).visible = false;
      make(0).layers.set(1);
      make(0).material.visible = false;
      const triangles = () => {
        renderer.info.reset();
        assert.equal(draw().coverage(), 0);
        return renderer.info.render.triangles - (renderer.isWebGPURenderer ? 1 : 0);
      };
      assert.equal(triangles(), 0);
      outside.frustumCulled = false;
      assert.equal(triangles(), 2);
    },
  );

  onEachTarget(
    'is the level of detail for a camera inside the scene',
    ({ THREE, scene, camera, draw, assert }) => {
      const level = (color) =>
        new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ color }));
      scene.add(new THREE.LOD().addLevel(level('red'), 0).addLevel(level('blue'), 4), camera);
      assert.color(draw().at(0, 0), [255, 0, 0]);
      camera.position.z = 5;
      assert.color(draw().at(0, 0), [0, 0, 255]);
    },
  );

  onEachTarget(
    'takes the override material where a material allows it',
    ({ THREE, scene, add, draw, assert }) => {
      add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ color: 'red' }), -0.5);
      add(
        new THREE.PlaneGeometry(),
        new THREE.MeshBasicMaterial({ color: 'red', allowOverride: false }),
        0.5,
      );
      scene.overrideMaterial = new THREE.MeshBasicMaterial({ color: 'blue' });
      const picture = draw();
      assert.color(picture.at(-0.5, 0), [0, 0, 255]);
      assert.color(picture.at(0.5, 0), [255, 0, 0]);
      scene.overrideMaterial = null;
      assert.color(draw().at(-0.5, 0), [255, 0, 0]);
    },
  );

  onEachTarget('includes the end of a chain 10,000 deep', ({ THREE, scene, draw, assert }) => {
    let top = new THREE.Mesh(new THREE.PlaneGeometry(0.4, 0.4), new THREE.MeshBasicMaterial());
    for (let i = 0; i < 10_000; i++) top = new THREE.Group().translateX(0.00005).add(top);
    scene.add(top);
    assert.color(draw().at(0.5, 0), [255, 255, 255]);
  });

  onEachTarget(
    'includes objects from a second copy of the library',
    async ({ THREE, scene, add, draw, assert }) => {
      const COPY = await import('/copy.js');
      const make = (engine, x) => {
        const map = new engine.DataTexture(new Uint8Array([255, 128, 0, 255]), 1, 1);
        map.needsUpdate = true;
        const material = new engine.MeshStandardMaterial({ map });
        scene.add(new engine.Mesh(new engine.PlaneGeometry(0.4, 0.4), material).translateX(x));
      };
      make(THREE, -0.5);
      make(COPY, 0.5);
      add(new COPY.PlaneGeometry(0.4, 0.4), new COPY.MeshBasicMaterial({ color: 'blue' }));
      scene.add(new COPY.DirectionalLight().translateZ(1), new THREE.AmbientLight());
      const picture = draw();
      assert(picture.at(-0.5, 0)[0] > 100, 'our own mesh is lit');
      assert.color(picture.at(0.5, 0), picture.at(-0.5, 0));
      assert.color(picture.at(0, 0), [0, 0, 255]);
    },
  );
});

describe('a point between two pixels', () => {
  onEachTarget('takes the same one as in three.js', async (kit) => {
    const { THREE, target, createRenderer, renderer, draw, assert } = kit;
    const PEER = await import(target === 'classic' ? 'three' : 'three/webgpu');
    const pictureBy = (engine, by) => {
      const geometry = new engine.BufferGeometry().setFromPoints([
        new engine.Vector3(0.25, 0.5, -1),
      ]);
      const points = new engine.Points(
        geometry,
        new engine.PointsMaterial({ sizeAttenuation: false }),
      );
      return draw(points, new engine.OrthographicCamera(), by);
    };
    const expected = pictureBy(PEER, await createRenderer({}, PEER));
    assert(expected.coverage() > 0, 'three.js draws the point');
    assert.samePicture(pictureBy(THREE, renderer), expected);
  });
});

describe('render callbacks', () => {
  onEachTarget('of the scene can change what is drawn', ({ THREE, scene, add, draw, assert }) => {
    const mesh = add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
    scene.onBeforeRender = () => (mesh.visible = !mesh.visible);
    assert.equal([draw().coverage(), draw().coverage()], [0, 0.25]);
  });

  onEachTarget(
    'can restyle a shared material and geometry for each object',
    ({ THREE, add, draw, assert }) => {
      const geometry = new THREE.PlaneGeometry(0.4, 0.4);
      const material = new THREE.MeshBasicMaterial();
      const { position } = geometry.attributes;
      const flat = position.array.slice();
      const log = [];
      for (const [x, name] of [
        [-0.5, 'red'],
        [0.5, 'blue'],
      ]) {
        Object.assign(add(geometry, material, x), {
          onBeforeRender() {
            log.push(`before ${name}`);
            material.color.set(name);
            position.array.set(flat.map((value, i) => (i % 3 === 1 ? value + x : value)));
            position.needsUpdate = true;
          },
          onAfterRender: () => log.push(`after ${name}`),
        });
      }
      for (let frame = 0; frame < 2; frame++) {
        const picture = draw();
        assert.color(picture.at(-0.5, -0.5), [255, 0, 0]);
        assert.color(picture.at(0.5, 0.5), [0, 0, 255]);
      }
      assert.equal(log.slice(0, 4), ['before red', 'after red', 'before blue', 'after blue']);
    },
  );

  onEachTarget('can place their object and clear the depth', ({ THREE, add, draw, assert }) => {
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ color: 'red' }), 0, 0, 1);
    const late = add(
      new THREE.PlaneGeometry(0.4, 0.4),
      new THREE.MeshBasicMaterial({ color: 'blue' }),
    );
    late.renderOrder = 1;
    late.onBeforeRender = (renderer) => {
      late.matrixWorld.makeTranslation(0.5, 0, 0);
      renderer.clearDepth();
    };
    const picture = draw();
    assert.color(picture.at(0, 0), [255, 0, 0]);
    assert.color(picture.at(0.5, 0), [0, 0, 255]);
  });

  onEachTarget(
    'can render the same scene from elsewhere',
    ({ THREE, camera, add, draw, assert }) => {
      const target = new THREE.RenderTarget(8, 8);
      const geometry = new THREE.PlaneGeometry(0.8, 0.8);
      const material = new THREE.MeshBasicMaterial({ color: 'red' });
      add(geometry, material, -0.5);
      const screen = add(geometry, new THREE.MeshBasicMaterial({ map: target.texture }), 0.5, 0.5);
      add(geometry, new THREE.MeshBasicMaterial({ color: 'lime' }), 0.5, -0.5);
      const closeUp = camera.clone().translateX(-0.5);
      closeUp.zoom = 4;
      closeUp.updateProjectionMatrix();
      screen.onBeforeRender = (renderer, scene) => {
        screen.visible = false;
        material.color.set('blue');
        renderer.setRenderTarget(target);
        renderer.render(scene, closeUp);
        renderer.setRenderTarget(null);
        material.color.set('red');
        screen.visible = true;
      };
      for (let frame = 0; frame < 2; frame++) {
        const picture = draw();
        assert.color(picture.at(-0.5, 0), [255, 0, 0]);
        assert.color(picture.at(0.5, 0.5), [0, 0, 255]);
        assert.color(picture.at(0.5, -0.5), [0, 255, 0]);
      }
    },
  );

  onEachTarget(
    'leave the renderer usable when they throw or recurse',
    async ({ THREE, add, draw, assert }) => {
      const mesh = add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
      mesh.onBeforeRender = (renderer, scene, camera) => renderer.render(scene, camera);
      await assert.throws(draw, /nested 64 deep/);
      delete mesh.onBeforeRender;
      assert.equal(draw().coverage(), 0.25);
    },
  );
});

describe('opaque draws whose order shows', () => {
  for (const input of [
    'one plane',
    'equal boxes',
    'turned boxes',
    'many tiles',
    'lines',
    'another depthFunc',
  ]) {
    onEachTarget(
      `come in the order of three.js's renderer: ${input}`,
      async (kit) => {
        const { drawsAsThree } = await import('/test/support/oracle.js');
        await drawsAsThree(kit, ({ THREE, scene, camera, add, basic }) => {
          if (kit.input === 'turned boxes') scene.add(camera).rotateZ(0.5);
          const random = kit.seeded(7);
          const pick = (list) => list[Math.floor(random() * list.length)];
          const place = () => Math.round(random() * 24 - 12) / 16;
          const materials = ['red', 'lime', 'blue'].map((color) => basic(color));
          const inks = ['red', 'lime'].map((color) => new THREE.LineBasicMaterial({ color }));
          const isDeep = kit.input === 'another depthFunc';
          if (isDeep) materials[0].depthFunc = THREE.GreaterDepth;
          const shape = kit.input.endsWith('boxes')
            ? new THREE.BoxGeometry(0.5, 0.5, 0.5)
            : new THREE.PlaneGeometry(0.5, 0.5);
          const ends = [-1, 1].map((x) => new THREE.Vector3(x, 1 / 32, 0));
          const line = new THREE.BufferGeometry().setFromPoints(ends);
          for (let i = kit.input === 'many tiles' ? 600 : 24; i > 0; i--) {
            add(pick(materials), 1, place(), place(), isDeep ? place() : 0).geometry = shape;
            if (kit.input !== 'lines') continue;
            scene.add(new THREE.Line(line, pick(inks)).translateY(place()).translateZ(0.5));
          }
        });
      },
      { input },
    );
  }
});
