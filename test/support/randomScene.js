// Runs in the page: a scene, and seeded edits of every kind that users make without telling anyone.
import * as THREE from 'trefoil3d';
import { color, mix, uniform, uv } from 'trefoil3d/tsl';

export function randomScene(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const span = (size) => (random() * 2 - 1) * size;
  const texture = new THREE.DataTexture(
    new Uint8Array(64).map(() => random() * 255),
    4,
    4,
  );
  texture.needsUpdate = true;
  const phase = uniform(0.5);
  const geometries = [
    new THREE.BoxGeometry(0.6, 0.6, 0.6),
    new THREE.SphereGeometry(0.4, 6, 4),
    new THREE.PlaneGeometry(0.8, 0.8).toNonIndexed(),
  ];
  const materials = [
    new THREE.MeshBasicMaterial({ color: 'tomato' }),
    new THREE.MeshBasicMaterial({ map: texture }),
    new THREE.MeshLambertMaterial({ color: 'gold' }),
    new THREE.MeshLambertMaterial({ color: 'teal', transparent: true, opacity: 0.6 }),
    new THREE.MeshBasicNodeMaterial({
      colorNode: mix(color('red'), color('blue'), uv().x.mul(phase)),
    }),
  ];
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 30);
  camera.position.z = 6;
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(1, 2, 3);
  sun.shadow.mapSize.set(64, 64);
  const lamp = new THREE.PointLight(0x88aaff, 6);
  scene.add(sun, lamp, new THREE.AmbientLight(0xffffff, 0.4));

  const instances = new THREE.InstancedMesh(geometries[0], materials[2], 4);
  const objects = [new THREE.Group(), new THREE.Group(), instances];
  scene.add(...objects);
  const meshes = () => objects.filter(({ isMesh }) => isMesh);
  const isBelow = (object, top) => object === top || (object.parent && isBelow(object.parent, top));
  const addMesh = () => {
    const mesh = new THREE.Mesh(pick(geometries), pick(materials));
    mesh.position.set(span(2), span(2), span(1));
    mesh.rotation.set(span(1), span(1), 0);
    mesh.castShadow = mesh.receiveShadow = true;
    pick([scene, scene, objects[0], objects[1]]).add(mesh);
    objects.push(mesh);
  };
  for (let i = 0; i < 20; i++) addMesh();

  const edits = {
    addMesh,
    move: (object) => (object.position.x = span(2)),
    turn: (object) => (object.rotation.y += span(1)),
    mirror: (object) => (object.scale.x *= -1),
    hide: (object) => (object.visible = !object.visible),
    layer: (object) => object.layers.toggle(0),
    remove: (object) => object.removeFromParent(),
    reverse: () => scene.children.reverse(),
    order: (object) => (object.renderOrder = pick([0, 0, 1, -1])),
    pivot: (object) => (object.pivot = object.pivot ? null : new THREE.Vector3(0.3, 0, 0)),
    reparent(object) {
      const parent = pick([scene, ...objects]);
      if (!isBelow(parent, object)) parent.add(object);
    },
    writeMatrix(object) {
      object.matrixAutoUpdate = random() < 0.4;
      object.matrix.elements[13] = span(2);
    },
    writeWorldMatrix(object) {
      object.matrixWorldAutoUpdate = random() < 0.4;
      if (!object.matrixWorldAutoUpdate) object.matrixWorld.makeTranslation(span(2), span(2), 0);
    },
    moveAndBack(object) {
      object.position.y += 3;
      object.updateMatrixWorld();
      object.position.y -= 3;
    },
    swapGeometry: () => (pick(meshes()).geometry = pick(geometries)),
    swapMaterial: () => (pick(meshes()).material = pick(materials)),
    severalMaterials: () => (pick(meshes()).material = materials.map(() => pick(materials))),
    callback() {
      const mesh = pick(meshes());
      if (Object.hasOwn(mesh, 'onAfterRender')) delete mesh.onAfterRender;
      else mesh.onAfterRender = () => {};
    },
    receive: () => (pick(meshes()).receiveShadow = random() < 0.5),
    instance() {
      const matrix = new THREE.Matrix4().makeScale(pick([1, -1]), 1, 1);
      instances.setMatrixAt(pick([0, 1, 2, 3]), matrix.setPosition(span(2), span(2), span(1)));
      instances.instanceMatrix.needsUpdate = true;
      instances.count = pick([2, 4]);
      instances.computeBoundingSphere();
    },
    tint: () => (pick(materials).color.r = random()),
    map: () => (materials[0].map = materials[0].map ? null : texture),
    side: () => (pick(materials).side = pick([0, 1, 2])),
    blend: () => Object.assign(pick(materials), { transparent: random() < 0.4, opacity: random() }),
    depth: () => (pick(materials).depthWrite = random() < 0.7),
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
    light: () => sun.position.set(span(3), 2, 3),
    lamp: () => (lamp.visible = !lamp.visible),
    shadow: () => (sun.castShadow = !sun.castShadow),
    orbit: () => camera.position.set(span(3), span(3), 6) && camera.lookAt(0, 0, 0),
    background: () => (scene.background = scene.background ? null : new THREE.Color(0x203040)),
  };

  /** Makes one edit, and returns its name. */
  function edit() {
    const name = pick(Object.keys(edits));
    edits[name](pick(objects));
    return name;
  }
  return { scene, camera, edit };
}
