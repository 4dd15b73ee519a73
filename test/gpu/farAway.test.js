import { onEachTarget } from '../support/gpu.js';

const KINDS = [
  'meshes',
  'lights',
  'shadows',
  'instances',
  'bones',
  'sprites',
  'points',
  'lines',
  'clipping',
  'fog',
  'glass',
  'mirror image',
  'a parallel camera',
  'a deep parallel camera',
  'a bare camera',
  'a moved parent',
  'GLSL',
];

describe('a scene millions of units from the origin looks as it does at the origin', () => {
  for (const input of KINDS) {
    onEachTarget(
      input,
      ({ THREE, renderer, draw, assert, input }) => {
        renderer.shadowMap.enabled = renderer.localClippingEnabled = true;
        const pictureAt = (site) => {
          const scene = new THREE.Scene();
          const put = (object, x, y, z) => {
            object.position.set(x, y, z).add(site);
            scene.add(object);
            return object;
          };
          let camera = input.endsWith('parallel camera')
            ? new THREE.OrthographicCamera(-1.5, 1.5, 1.5, -1.5, 0.1, /deep/.test(input) ? 1e7 : 20)
            : new THREE.PerspectiveCamera(40, 1, 0.1, 20);
          if (input === 'a bare camera') {
            camera.coordinateSystem = renderer.coordinateSystem;
            camera.updateProjectionMatrix();
            camera = new THREE.Camera().copy(camera);
          }
          put(camera, 0.03, 0.07, 4.1);
          const ball = new THREE.SphereGeometry(0.4, 12, 8);
          const lit = new THREE.MeshStandardMaterial({ roughness: 0.4 });
          const mesh = put(new THREE.Mesh(ball, new THREE.MeshNormalMaterial()), -0.37, 0.13, 0.21);
          const wall = () => put(new THREE.Mesh(new THREE.PlaneGeometry(3, 3), lit), 0, 0, -0.61);
          const lamps = () => {
            const spot = put(new THREE.SpotLight(0x00ff00, 9, 9, 0.4, 0.3), -0.61, 0.33, 2.2);
            const sun = put(new THREE.DirectionalLight(0x0000ff), 1.1, 2.3, 4.7);
            for (const light of [spot, sun]) put(light.target, 0.11, 0.13, 0.17);
            return [spot, sun, put(new THREE.PointLight(0xff0000, 3), 0.41, 0.37, 1.3)];
          };
          const cloud = new THREE.SphereGeometry(0.9, 5, 4);
          ({
            lights: () => (wall(), lamps(), (mesh.material = lit)),
            shadows() {
              wall().receiveShadow = mesh.castShadow = true;
              for (const light of lamps()) light.castShadow = true;
            },
            instances() {
              const many = put(new THREE.InstancedMesh(ball, mesh.material, 2), 0.63, 0.11, 0);
              many.setMatrixAt(1, new THREE.Matrix4().makeTranslation(0, -0.7, 0));
            },
            bones() {
              const { count } = ball.attributes.position;
              const each = (type, values) =>
                new THREE.BufferAttribute(
                  new type(count * 4).map((_, i) => values[i % 4]),
                  4,
                );
              ball.setAttribute('skinIndex', each(Uint16Array, [0, 1, 0, 0]));
              ball.setAttribute('skinWeight', each(Float32Array, [0.3, 0.7, 0, 0]));
              const skin = put(new THREE.SkinnedMesh(ball, mesh.material), 0.63, 0.11, 0);
              const bones = [new THREE.Bone(), new THREE.Bone().translateY(0.3)];
              skin.add(bones[0].add(bones[1])).updateMatrixWorld();
              skin.bind(new THREE.Skeleton(bones));
              bones[1].translateY(-0.6).rotateZ(0.8);
            },
            sprites: () => put(new THREE.Sprite(), 0.63, 0.11, 0).scale.setScalar(0.7),
            points: () =>
              put(new THREE.Points(cloud, new THREE.PointsMaterial({ size: 0.4 })), 0.23, 0.1, 0),
            lines: () => put(new THREE.Line(cloud), 0.23, 0.11, 0),
            clipping() {
              const plane = (x, y) => new THREE.Plane(new THREE.Vector3(x, y, 0)).translate(site);
              renderer.clippingPlanes = [plane(0.6, 0.8).translate(new THREE.Vector3(-0.5, 0, 0))];
              mesh.material.clippingPlanes = [
                plane(0.28, -0.96).translate(new THREE.Vector3(0, 0.4, 0)),
              ];
            },
            fog() {
              scene.fog = new THREE.Fog(0xff0000, 3.4, 4);
              mesh.material = new THREE.MeshBasicMaterial();
            },
            glass() {
              const values = { transmission: 1, thickness: 0.5, roughness: 0 };
              put(new THREE.Mesh(ball, new THREE.MeshPhysicalMaterial(values)), -0.13, 0.03, 1.1);
            },
            'mirror image'() {
              const texels = new Uint8Array(128).map((_, i) => (i * 37) % 256);
              const envMap = new THREE.DataTexture(texels, 8, 4);
              envMap.mapping = THREE.EquirectangularReflectionMapping;
              envMap.magFilter = THREE.LinearFilter;
              envMap.needsUpdate = true;
              mesh.material = new THREE.MeshBasicMaterial({ envMap });
            },
            'a moved parent': () => put(new THREE.Group(), 0.3, 0.2, 0.1).rotateY(1).attach(mesh),
            GLSL() {
              if (!renderer.isWebGLRenderer) return;
              mesh.material = new THREE.ShaderMaterial();
            },
          })[input]?.();
          return draw(scene, camera);
        };
        const near = pictureAt(new THREE.Vector3());
        assert(near.coverage() > 0.02, 'nothing is drawn');
        const far = pictureAt(new THREE.Vector3(6.1e6, -7.3e5, 4.9e6));
        assert.samePicture(far, near, { step: 10, share: 0.003 });
      },
      { input, size: 64 },
    );
  }
});
