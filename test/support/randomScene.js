// Runs in the page: a scene, and seeded edits of every kind that users make without telling anyone,
// between frames and in the midst of them. It is made of either engine's classes, so that the same
// seed gives the same history on three.js.

/** Edits after which three.js draws something else, as the manual lists. */
const OURS_ALONE = ['mirrorInstance', 'wireframe', 'disposeTexture', 'swapAttribute', 'lamp'];
const HOOKS = ['onBeforeRender', 'onAfterRender', 'onBeforeShadow', 'onAfterShadow'];

/**
 * `THREE` is an engine and `TSL` its shading language, if node materials are wanted. With
 * `forOracle`, it keeps to what three.js draws as we do. `seeded` makes a generator from a seed.
 */
export function randomScene(seed, { THREE, TSL, seeded, forOracle = false }) {
  let random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const span = (size) => (random() * 2 - 1) * size;
  const texels = new Uint8Array(64).map(() => random() * 255);
  const texture = Object.assign(new THREE.DataTexture(texels, 4, 4), { needsUpdate: true });
  const phase = TSL?.uniform(0.5) ?? { value: 0.5 };
  const geometries = [
    new THREE.BoxGeometry(0.9, 0.9, 0.9),
    new THREE.SphereGeometry(0.6, 6, 4),
    new THREE.PlaneGeometry(1.2, 1.2).toNonIndexed(),
  ];
  const materials = [
    new THREE.MeshBasicMaterial({ color: 'tomato' }),
    new THREE.MeshBasicMaterial({ map: texture }),
    new THREE.MeshLambertMaterial({ color: 'gold' }),
    new THREE.MeshLambertMaterial({ color: 'teal', transparent: true, opacity: 0.6 }),
    TSL
      ? new THREE.MeshBasicNodeMaterial({
          colorNode: TSL.mix(TSL.color('red'), TSL.color('blue'), TSL.uv().x.mul(phase)),
        })
      : new THREE.MeshBasicMaterial({ color: 'blue' }),
  ];
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 30);
  camera.position.z = 6;
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(1, 2, 6);
  sun.shadow.mapSize.set(512, 512);
  sun.castShadow = true;
  const lamp = new THREE.PointLight(0x88aaff, 6).translateZ(3);
  // It is drawn first, and three.js's WebGPURenderer draws the shadows for the first lit object.
  const wall = new THREE.Mesh(new THREE.PlaneGeometry(9, 9), new THREE.MeshLambertMaterial());
  Object.assign(wall.translateZ(-4), { receiveShadow: true, renderOrder: -9 });
  scene.add(sun, lamp, new THREE.AmbientLight(0xffffff, 0.4), wall);
  for (const object of scene.children) object.layers.enableAll();

  const instances = new THREE.InstancedMesh(geometries[0], materials[2], 4);
  const objects = [new THREE.Group(), new THREE.Group(), instances];
  scene.add(...objects);
  const meshes = () => objects.filter(({ isMesh }) => isMesh);
  const isBelow = (object, top) => object === top || (object.parent && isBelow(object.parent, top));
  const addMesh = () => {
    const mesh = new THREE.Mesh(pick(geometries), pick(materials));
    mesh.position.set(span(2), span(2), span(1));
    mesh.rotation.set(span(1), span(1), 0);
    mesh.castShadow = true;
    mesh.receiveShadow = !forOracle;
    pick([scene, scene, objects[0], objects[1]]).add(mesh);
    objects.push(mesh);
  };
  for (let i = 0; i < 12; i++) addMesh();

  const mirrorTarget = new (THREE.WebGLRenderTarget ?? THREE.RenderTarget)(8, 8);
  const eye = camera.clone().translateX(1);
  const override = new THREE.MeshBasicMaterial();
  const log = [];
  let frame = 0;
  let depth = 0;

  /** Something earlier in the scene than an object, and not above it. */
  function earlierThan(object) {
    const all = [];
    scene.traverse((each) => all.push(each));
    const earlier = all.slice(0, Math.max(0, all.indexOf(object)));
    return pick(earlier.filter((each) => objects.includes(each) && !isBelow(object, each)));
  }

  /** Changes a material in a way that three.js must be told of. */
  const restyle = (values) => Object.assign(pick(materials), values, { needsUpdate: true });

  /** Sets a property, and returns what undoes that. */
  function set(owner, name, value) {
    const old = owner[name];
    owner[name] = value;
    return () => (owner[name] = old);
  }

  /** Edits that a mirror makes for its own render. Each returns what undoes it. */
  const passing = {
    hide: (object) => set(object, 'visible', !object.visible),
    material: () => set(pick(meshes()), 'material', pick(materials)),
    geometry: () => set(pick(meshes()), 'geometry', pick(geometries)),
    order: (object) => set(object, 'renderOrder', 2),
    layer: (object) => set(object.layers, 'mask', 4),
    receive: () => set(wall, 'receiveShadow', false),
    light: () => set(sun, 'intensity', 0),
    tint: () => set(pick(materials).color, 'g', random()),
    override: () => set(scene, 'overrideMaterial', override),
    move(object) {
      const undo = set(object.position, 'x', span(2));
      return () => (undo(), scene.updateMatrixWorld());
    },
    mirror() {
      const undo = set(scene.scale, 'y', -1);
      return () => (undo(), scene.updateMatrixWorld());
    },
    takeOut(object) {
      const { parent } = object;
      const slot = parent?.children.indexOf(object);
      object.removeFromParent();
      return () => {
        parent?.add(object).children.splice(slot, 0, parent.children.pop());
      };
    },
    putIn() {
      const mesh = new THREE.Mesh(pick(geometries), pick(materials));
      scene.add(mesh);
      return () => mesh.removeFromParent();
    },
  };

  /** What a callback does. */
  const inCallback = {
    nothing() {},
    move(host, object) {
      object.position.set(span(2), span(2), span(1));
      object.updateMatrixWorld();
    },
    moveItself: (host) => inCallback.move(host, host),
    mirror(host, object) {
      object.scale.x = pick([1, -1]);
      object.updateMatrixWorld();
    },
    mirrorItself: (host) => inCallback.mirror(host, host),
    scribble: (host, object) => object.matrixWorld.makeTranslation(span(2), span(2), span(1)),
    // three.js's WebGLRenderer misses this between two objects of that material.
    tint: () => forOracle || (pick(materials).color.r = random()),
    depth: () => (pick(materials).depthTest = random() < 0.7),
    render(host, object, renderer) {
      const outer = renderer.getRenderTarget();
      const undos = [set(host, 'visible', false)];
      for (const name of [0, 1].map(() => pick(Object.keys(passing)))) {
        log.push(name);
        undos.push(passing[name](pick(objects)));
      }
      // three.js's WebGPURenderer would show a redrawn map on what it has drawn already.
      if (forOracle && !renderer.isWebGLRenderer) undos.push(set(sun.shadow, 'autoUpdate', false));
      host.visible = false;
      depth++;
      renderer.setRenderTarget(mirrorTarget);
      renderer.render(scene, eye);
      renderer.setRenderTarget(outer);
      depth--;
      for (const undo of undos.reverse()) undo();
    },
  };

  /** A callback acts on numbers of its own, so that it does the same however often it is called. */
  function addCallback(hook, action) {
    const host = pick(meshes());
    const number = Math.floor(random() * 1e6);
    const isShadow = hook.endsWith('Shadow');
    host[hook] = (renderer, _, view, shadowView) => {
      if (depth > 0 || (!isShadow && view !== camera)) return;
      if (isShadow && shadowView !== sun.shadow.camera) return;
      log.push(`${hook} of ${objects.indexOf(host)}: ${action}`);
      const outer = random;
      random = seeded(number + frame);
      const object = action.endsWith('Itself') ? host : pick(objects);
      // It also casts the shadow from where the object was before its own `onBeforeShadow`.
      const isMissed = forOracle && hook === 'onBeforeShadow' && isBelow(host, object);
      if (!isMissed) inCallback[action](host, object, renderer);
      random = outer;
    };
  }

  const edits = {
    addMesh,
    move: (object) => (object.position.x = span(2)),
    turn: (object) => (object.rotation.y += span(1)),
    mirror: (object) => (object.scale.x *= -1),
    hide: (object) => (object.visible = !object.visible),
    layer: (object) => (object.layers.mask = pick([1, 1, 2, 3])),
    cameraLayers: () => (camera.layers.mask = pick([1, 3])),
    shadowLayers: () => (sun.shadow.camera.layers.mask = pick([1, 2, 3])),
    remove: (object) => object.removeFromParent(),
    reverse: () => forOracle || scene.children.reverse(),
    order: (object) => (object.renderOrder = pick([0, 0, 1, -1])),
    pivot: (object) => (object.pivot = object.pivot ? null : new THREE.Vector3(0.3, 0, 0)),
    reparent(object) {
      const parent = pick([scene, ...objects]);
      if (!isBelow(parent, object) && !object.userData.follows) parent.add(object);
    },
    flags(object) {
      object.matrixAutoUpdate = random() < 0.4;
      object.matrixWorldAutoUpdate = random() < 0.7;
    },
    sceneFlags() {
      scene.matrixAutoUpdate = random() < 0.5;
      scene.matrixWorldAutoUpdate = random() < 0.85;
    },
    writeMatrix(object) {
      object.matrixAutoUpdate = random() < 0.4;
      object.matrix.elements[13] = span(2);
      object.matrixWorldNeedsUpdate = random() < 0.5;
    },
    writeWorldMatrix(object) {
      object.matrixWorldAutoUpdate = random() < 0.6;
      object.matrixWorld.makeTranslation(span(2), span(2), 0);
    },
    shareMatrix(object) {
      const leader = earlierThan(object);
      if (leader) Object.assign(object, { matrix: leader.matrixWorld, matrixAutoUpdate: false });
      object.userData.follows = true;
    },
    overrideUpdate(object) {
      const leader = earlierThan(object);
      if (Object.hasOwn(object, 'updateMatrixWorld') || !leader) {
        delete object.updateMatrixWorld;
        return;
      }
      object.userData.follows = true;
      object.updateMatrixWorld = function (force) {
        this.position.y = 0.5 - leader.matrixWorld.elements[13] / 2;
        THREE.Object3D.prototype.updateMatrixWorld.call(this, force);
      };
    },
    moveAndBack(object) {
      object.position.y += 3;
      object.updateMatrixWorld();
      object.position.y -= 3;
    },
    layFlat() {
      const mesh = pick(meshes().slice(1));
      Object.assign(mesh, { geometry: geometries[2] }).rotation.set(0, 0, 0);
      mesh.position.set(span(0.7), span(0.7), 2);
    },
    swapGeometry: () => (pick(meshes()).geometry = pick(geometries)),
    swapMaterial: () => (pick(meshes()).material = pick(materials)),
    severalMaterials: () => (pick(meshes()).material = materials.map(() => pick(materials))),
    callback: () => addCallback(pick(HOOKS), pick(Object.keys(inCallback).slice(0, -1))),
    beforeRender: () => addCallback(HOOKS[0], pick(Object.keys(inCallback))),
    nestedRender: () => addCallback(pick(forOracle ? HOOKS.slice(0, 2) : HOOKS), 'render'),
    noCallbacks: () => meshes().forEach((mesh) => delete mesh[pick(HOOKS)]),
    receive: () => (pick(meshes()).receiveShadow = random() < 0.5 && !forOracle),
    cast: () => (pick(meshes()).castShadow = random() < 0.5),
    instance(object, sign = 1) {
      const matrix = new THREE.Matrix4().makeScale(sign, 1, 1);
      instances.setMatrixAt(pick([0, 1, 2, 3]), matrix.setPosition(span(2), span(2), span(1)));
      instances.instanceMatrix.needsUpdate = true;
      instances.count = pick([2, 4]);
      instances.computeBoundingSphere();
    },
    mirrorInstance: (object) => edits.instance(object, -1),
    tint: () => (pick(materials).color.r = random()),
    map() {
      materials[0].map = materials[0].map ? null : texture;
      materials[0].needsUpdate = forOracle;
    },
    side: () => restyle({ side: pick([0, 1, 2]) }),
    blend: () => restyle({ transparent: random() < 0.4, opacity: random() }),
    depthWrite: () => (pick(materials).depthWrite = random() < 0.6),
    depthTest: () => (pick(materials).depthTest = random() < 0.6),
    depthFunc() {
      const { LessEqualDepth, LessDepth, GreaterDepth, AlwaysDepth } = THREE;
      pick(materials).depthFunc = pick([LessEqualDepth, LessDepth, GreaterDepth, AlwaysDepth]);
    },
    wireframe: () => (pick(materials).wireframe = random() < 0.3),
    hideMaterial: () => (pick(materials).visible = random() < 0.8),
    disposeMaterial: () => pick(materials).dispose(),
    disposeGeometry: () => pick(geometries).dispose(),
    disposeTexture: () => texture.dispose(),
    slideTexture: () => (texture.offset.x = random()),
    paint() {
      texture.image.data.fill(random() * 255, 0, 32);
      texture.needsUpdate = true;
    },
    uniform: () => (phase.value = random()),
    range: () => pick(geometries).setDrawRange(pick([0, 3]), pick([Infinity, 12])),
    bend() {
      const { position } = pick(geometries).attributes;
      position.setX(pick([0, 1, 2]), span(0.4));
      position.needsUpdate = true;
    },
    swapAttribute() {
      const geometry = pick(geometries);
      geometry.setAttribute('position', geometry.attributes.position.clone());
      geometry.scale(1.1, 0.9, 1);
    },
    light: () => sun.position.set(span(2), 2, 6),
    lamp: () => (lamp.visible = !lamp.visible),
    shadow: () => forOracle || (sun.castShadow = !sun.castShadow),
    orbit: () => camera.position.set(span(3), span(3), 6) && camera.lookAt(0, 0, 0),
    background: () => (scene.background = scene.background ? null : new THREE.Color(0x203040)),
  };
  const names = Object.keys(edits).filter((name) => !forOracle || !OURS_ALONE.includes(name));

  return {
    scene,
    camera,
    /** The calls of callbacks in the last frame. */
    log,
    /** Makes some edits for the next frame, and returns their names. */
    edit(count) {
      frame++;
      log.length = 0;
      return Array.from({ length: count }, () => {
        const name = pick(names);
        edits[name](pick(objects));
        return name;
      });
    },
    /** The numbers of all world matrices. */
    worlds: () => objects.flatMap(({ matrixWorld }) => matrixWorld.elements),
  };
}
