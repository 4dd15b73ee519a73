import { onEachTarget } from '../support/gpu.js';

describe("under WebGLRenderer, a callback's state holds for its object's draw", () => {
  for (const input of ['scissor', 'viewport', 'colorMask', 'depthRange', 'blend', 'stencil']) {
    onEachTarget(
      input,
      async (kit) => {
        const { drawsAsThree } = await import('/test/support/oracle.js');
        await drawsAsThree(kit, ({ renderer, add, basic }) => {
          const gl = renderer.getContext();
          const [before, after] = {
            scissor: [
              () => (renderer.setScissor(16, 16, 16, 16), renderer.setScissorTest(true)),
              () => renderer.setScissorTest(false),
            ],
            viewport: [
              () => renderer.setViewport(0, 0, 16, 16),
              () => renderer.setViewport(0, 0, 32, 32),
            ],
            colorMask: [
              () => gl.colorMask(false, true, false, true),
              () => gl.colorMask(true, true, true, true),
            ],
            depthRange: [() => gl.depthRange(0.9, 1), () => gl.depthRange(0, 1)],
            blend: [
              () => (gl.enable(gl.BLEND), gl.blendFunc(gl.ONE, gl.ONE)),
              () => gl.disable(gl.BLEND),
            ],
            stencil: [
              () => (gl.enable(gl.STENCIL_TEST), gl.stencilFunc(gl.NEVER, 0, 255)),
              () => gl.disable(gl.STENCIL_TEST),
            ],
          }[kit.input];
          add(basic('red'), 1, -0.25, -0.25);
          const mesh = add(basic('cyan'), 1, 0.25, 0.25, 0.1);
          Object.assign(mesh, { onBeforeRender: before, onAfterRender: after });
          add(basic('blue'), 0.5, -0.5, 0.5, 0.2);
        });
      },
      { targets: ['classic'], input, parameters: { stencil: true } },
    );
  }
});

describe('a callback that moves something', () => {
  for (const input of ['itself', 'its child', 'a later mesh', 'an earlier mesh', 'a group']) {
    onEachTarget(
      `moves and mirrors what is drawn after it: ${input}`,
      async (kit) => {
        const { drawsAsThree } = await import('/test/support/oracle.js');
        await drawsAsThree(kit, ({ THREE, scene, add, basic }) => {
          const group = new THREE.Group();
          scene.add(group);
          // Equal meshes, which would merge.
          const earlier = add(basic('red'), 0.25, -0.75);
          const [later, grouped] = [0.25, 0.75].map((x) => earlier.clone().translateX(x + 0.75));
          const host = add(basic('blue'), 0.25, -0.25);
          const child = add(basic('lime'), 0.25, 0, -0.5, 0, host);
          scene.add(later);
          group.add(grouped);
          host.renderOrder = 1;
          later.renderOrder = grouped.renderOrder = child.renderOrder = 2;
          const moved = {
            itself: host,
            'its child': child,
            'a later mesh': later,
            'an earlier mesh': earlier,
            'a group': group,
          }[kit.input];
          host.onBeforeRender = () => {
            moved.position.y += 0.25;
            moved.scale.x *= -1;
            moved.updateMatrixWorld();
          };
        });
      },
      { input },
    );
  }

  onEachTarget('is called when it is patched onto the prototype', async (kit) => {
    const { THREE, add, draw, assert } = kit;
    const { prototype } = THREE.Object3D;
    const { onBeforeRender } = prototype;
    const mesh = add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
    draw();
    const seen = [];
    prototype.onBeforeRender = function () {
      seen.push(this);
    };
    try {
      draw();
    } finally {
      prototype.onBeforeRender = onBeforeRender;
    }
    assert.equal(seen.filter((object) => object === mesh).length, 1);
  });
});

describe('a callback in a scene with shadows', () => {
  for (const input of [
    'hides its object for a nested render',
    'edits the depth material',
    'skips its shadow',
    'clears',
  ]) {
    onEachTarget(
      `leaves the picture that three.js draws when it ${input}`,
      async (kit) => {
        const { drawsAsThree } = await import('/test/support/oracle.js');
        const program = ({ THREE, renderer, scene, camera, add, basic }) => {
          const sun = new THREE.DirectionalLight(0xffffff, 4);
          sun.position.set(0, 2, 2);
          const host = add(basic('red', { side: THREE.DoubleSide }), 0.5, 0, 0.5, 0.75);
          const wall = add(new THREE.MeshLambertMaterial(), 2);
          wall.renderOrder = 1;
          renderer.shadowMap.enabled = sun.castShadow = host.castShadow = wall.receiveShadow = true;
          renderer.shadowMap.type = THREE.BasicShadowMap;
          scene.add(sun);
          const [target, eye] = [
            new (THREE.WebGLRenderTarget ?? THREE.RenderTarget)(8, 8),
            camera.clone(),
          ];
          const hooks = {
            'hides its object for a nested render': {
              onBeforeRender(renderer, scene, view) {
                if (view !== camera) return;
                const outer = renderer.getRenderTarget();
                host.visible = false;
                renderer.setRenderTarget(target);
                renderer.render(scene, eye);
                renderer.setRenderTarget(outer);
                host.visible = true;
              },
            },
            'edits the depth material': {
              onBeforeShadow: (...given) => (given[5].colorWrite = false),
            },
            'skips its shadow': {
              onBeforeShadow: (...given) => (given[5].depthWrite = false),
              onAfterShadow: (...given) => (given[5].depthWrite = true),
            },
            clears: { onAfterShadow: () => renderer.isWebGLRenderer && renderer.clear() },
          };
          Object.assign(host, hooks[kit.input]);
        };
        await drawsAsThree(kit, program, { step: 4, share: 0.01 });
      },
      { input },
    );
  }
});

describe('a callback', () => {
  onEachTarget('may dispose of a texture or a target that was drawn already', (kit) => {
    const { THREE, renderer, camera, add, draw, assert } = kit;
    const texture = new THREE.DataTexture(new Uint8Array([255, 0, 0, 255]), 1, 1);
    texture.needsUpdate = true;
    const target = new THREE.RenderTarget(4, 4);
    renderer.setRenderTarget(target);
    renderer.render(
      Object.assign(new THREE.Scene(), { background: new THREE.Color('lime') }),
      camera,
    );
    renderer.setRenderTarget(null);
    [texture, target.texture, null].forEach((map, i) => {
      const mesh = add(
        new THREE.PlaneGeometry(0.5, 0.5),
        new THREE.MeshBasicMaterial({ map }),
        (i - 1) * 0.7,
      );
      mesh.renderOrder = i;
      if (!map) mesh.onBeforeRender = () => (texture.dispose(), target.setSize(8, 8));
    });
    const picture = draw();
    assert.color(picture.at(-0.7, 0), [255, 0, 0]);
    assert.color(picture.at(0, 0), [0, 255, 0]);
  });

  onEachTarget('may move a bone, or regroup a geometry, of what is drawn later', async (kit) => {
    const { drawsAsThree } = await import('/test/support/oracle.js');
    await drawsAsThree(kit, ({ THREE, scene, add, basic }) => {
      const square = new THREE.PlaneGeometry(0.25, 0.25);
      const fours = (Attribute, x) =>
        new Attribute(
          [0, 1, 2, 3].flatMap(() => [x, 0, 0, 0]),
          4,
        );
      square.setAttribute('skinIndex', fours(THREE.Uint16BufferAttribute, 0));
      square.setAttribute('skinWeight', fours(THREE.Float32BufferAttribute, 1));
      const [skin, bone] = [new THREE.SkinnedMesh(square, basic('lime')), new THREE.Bone()];
      skin.add(bone).bind(new THREE.Skeleton([bone]));
      scene.add(skin);
      const halves = add([basic('red'), basic('white')], 0.5, 0.5);
      for (const half of [0, 1]) halves.geometry.addGroup(half * 3, 3, half);
      const host = add(basic('blue'), 0.25, -0.5);
      host.renderOrder = -1;
      host.onBeforeRender = () => {
        bone.translateY(0.25).updateMatrixWorld();
        halves.geometry.clearGroups();
        halves.geometry.addGroup(0, 6, 0);
      };
    });
  });

  onEachTarget('acts on the picture behind glass too', ({ THREE, renderer, add, draw, assert }) => {
    const square = new THREE.PlaneGeometry(2, 2);
    add(square, new THREE.MeshBasicMaterial({ color: 'red' }), 0, 0, 0.5);
    const onTop = add(square, new THREE.MeshBasicMaterial({ color: 'lime' }));
    Object.assign(onTop, { renderOrder: 1, onBeforeRender: () => renderer.clearDepth() });
    add(square, new THREE.MeshPhysicalMaterial({ transmission: 1, roughness: 0 }), 0, 0, 1);
    assert.near(draw().at(0, 0), [0, 250, 0], 8);
  });
});
