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
