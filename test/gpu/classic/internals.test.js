import { onEachTarget } from '../../support/gpu.js';

const onClassic = (name, test) => onEachTarget(name, test, { targets: ['classic'] });

/** Runs a program on this engine and on three.js, and compares the pictures. */
const asThree = (name, program, limits = {}) =>
  onClassic(
    name,
    `async (kit) => {
      const { drawsAsThree } = await import('/test/support/oracle.js');
      await drawsAsThree(kit, ${program}, ${JSON.stringify(limits)});
    }`,
  );

/** Runs a program on this engine and on three.js, and compares the numbers that it returns. */
const tellsAsThree = (name, program) =>
  onClassic(
    name,
    `async ({ THREE: ours, createRenderer, assert }) => {
      const told = [];
      for (const THREE of [ours, await import('three')]) {
        const renderer = await createRenderer(undefined, THREE);
        const camera = new THREE.PerspectiveCamera(60, 1, 0.5, 50).translateZ(5).rotateY(0.1);
        told.push((${program})({ THREE, renderer, camera, scene: new THREE.Scene() }).flat(9));
      }
      assert(told[1].length > 0 && told[0].length === told[1].length, told.join(' against '));
      assert.near(told[0], told[1], 1e-4);
    }`,
  );

describe('WebGLRenderer#properties', () => {
  asThree("gives a texture's own object, which other code can fill", (kit) => {
    const { THREE, renderer, add, basic } = kit;
    const map = new THREE.DataTexture(new Uint8Array(8).fill(255), 2, 1);
    map.needsUpdate = true;
    add(basic('white', { map }), 1.5);
    const record = renderer.properties.get(map);
    return (frame) => {
      if (Boolean(record.__webglTexture) !== frame > 0) throw new Error(`Wrong in frame ${frame}`);
      if (frame === 0) return;
      const gl = renderer.getContext();
      const red = Uint8Array.of(255, 0, 0, 255);
      renderer.state.bindTexture(gl.TEXTURE_2D, record.__webglTexture);
      renderer.state.texSubImage2D(gl.TEXTURE_2D, 0, 1, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, red);
    };
  });

  asThree(
    "draws with other code's textures, under their own filters",
    ({ THREE, renderer, add, basic }) => {
      const gl = renderer.getContext();
      const map = new THREE.Texture();
      add(basic('white', { map }), 1.5);
      return (frame) => {
        const object = gl.createTexture();
        const texels = Uint8Array.of(255, 0, frame * 100, 255, 0, 255, 0, 255);
        renderer.state.bindTexture(gl.TEXTURE_2D, object);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
        for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
          gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
        renderer.properties.get(map).__webglTexture = object;
      };
    },
    { frames: 3 },
  );

  asThree("gives targets' framebuffers, which other code can blit between", (kit) => {
    const { THREE, renderer, camera, add, basic } = kit;
    const [from, to] = [4, 0].map((samples) => new THREE.WebGLRenderTarget(16, 16, { samples }));
    const inner = new THREE.Scene();
    add(basic('lime'), 1, 0.25, 0.25, 0, inner);
    add(basic('white', { map: to.texture }), 2);
    return () => {
      const gl = renderer.getContext();
      renderer.setRenderTarget(from);
      renderer.render(inner, camera);
      renderer.setRenderTarget(to);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, renderer.properties.get(from).__webglFramebuffer);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, renderer.properties.get(to).__webglFramebuffer);
      gl.blitFramebuffer(0, 0, 16, 16, 0, 0, 16, 8, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      renderer.setRenderTarget(null);
    };
  });

  onClassic('draws into a framebuffer that was assigned to a target', (kit) => {
    const { THREE, renderer, assert } = kit;
    const [front, real] = [0, 1].map(() => new THREE.WebGLRenderTarget(2, 2));
    const { properties } = renderer;
    const clear = (color) => {
      renderer.setClearColor(color);
      renderer.setRenderTarget(front);
      renderer.clear();
      const pixel = new Uint8Array(4);
      renderer.readRenderTargetPixels(real, 0, 0, 1, 1, pixel);
      return pixel;
    };
    properties.update(front, '__webglFramebuffer', properties.get(real).__webglFramebuffer);
    assert.equal(clear('red'), [255, 0, 0, 255]);
    properties.remove(front);
    assert.equal(clear('blue'), [255, 0, 0, 255]);
    assert.equal(properties.get(new THREE.WebGLCubeRenderTarget(2)).__webglFramebuffer.length, 6);
  });

  onClassic('keeps one record for each subject', ({ renderer: { properties }, assert }) => {
    const subject = {};
    assert(!properties.has(subject));
    properties.get(subject).mine = 1;
    assert(properties.has(subject) && properties.get(subject).mine === 1);
    properties.remove(subject);
    assert(!properties.has(subject) && !properties.get(subject).mine);
    properties.dispose();
    assert(!properties.has(subject));
  });

  onClassic("tells a material's programs, as info.programs does", (kit) => {
    const { THREE, renderer, add, draw, assert } = kit;
    const gl = renderer.getContext();
    const { programs } = renderer.info;
    const material = new THREE.ShaderMaterial({
      uniforms: { tints: { value: [1, 0.5] } },
      fragmentShader: 'uniform float tints[2]; void main() { gl_FragColor = vec4(tints[1]); }',
    });
    add(new THREE.PlaneGeometry(), material);
    const record = renderer.properties.get(material);
    assert(record.currentProgram === undefined && record.uniforms === material.uniforms);
    draw();
    const first = record.currentProgram;
    assert(programs.length === 1 && programs[0] === first && gl.isProgram(first.program));
    assert.equal([first.type, first.usedTimes], ['ShaderMaterial', 1]);
    const { type, size } = first.getUniforms().map.tints;
    assert.equal([type, size], [gl.FLOAT, 2]);
    assert.equal(first.getAttributes().position.type, gl.FLOAT_VEC3);

    material.defines = { OTHER: 1 };
    material.needsUpdate = true;
    draw();
    assert(record.currentProgram !== first && record.programs.get(first.cacheKey) === first);
    assert.equal(programs.length, 2);
    material.dispose();
    assert.equal([programs.length, record.programs.size], [0, 0]);
  });
});

describe('WebGLRenderer#renderLists', () => {
  tellsAsThree('lists what the last render drew, in its order', (kit) => {
    const { THREE, renderer, scene, camera } = kit;
    const materials = [
      new THREE.MeshBasicMaterial(),
      new THREE.MeshBasicMaterial(),
      new THREE.MeshBasicMaterial({ transparent: true }),
      new THREE.MeshPhysicalMaterial({ transmission: 1 }),
    ];
    const box = new THREE.BoxGeometry().translate(0, 0, 0.3);
    for (let i = 0; i < 20; i++) {
      const mesh = new THREE.Mesh(box, i === 4 ? materials.slice(1, 3) : materials[i % 4]);
      mesh.position.set(i === 9 ? 99 : 0, 0, -((i * 7) % 20));
      Object.assign(mesh, { name: i, renderOrder: i % 7 === 0 ? 1 : 0, visible: i !== 10 });
      scene.add(mesh);
    }
    const tell = ({ opaque, transmissive, transparent }) =>
      [opaque, transmissive, transparent].map((items) => [
        items.length,
        items.map(({ object, z, group }) => [object.name, z, group?.start ?? -1]),
      ]);
    const told = [];
    scene.children[1].onBeforeRender = () => {
      // Without sorting, three.js leaves each z as it was.
      if (renderer.getRenderTarget() || !renderer.sortObjects) return;
      told.push(tell(renderer.renderLists.get(scene, 0)));
    };
    renderer.render(scene, camera);
    const list = renderer.renderLists.get(scene, 0);
    camera.rotateY(3).updateMatrixWorld();
    told.push(tell(list));
    camera.rotateY(-3).translateZ(-10);
    renderer.sortObjects = false;
    renderer.render(scene, camera);
    return [told, list.opaque.map(({ object }) => object.name)];
  });
});

describe('WebGLRenderer#renderBufferDirect', () => {
  asThree('draws from a callback under its lights, and the render goes on', (kit) => {
    const { THREE, renderer, scene, camera, add, basic } = kit;
    scene.add(new THREE.DirectionalLight('white', 3).translateZ(2));
    const extra = new THREE.Mesh(new THREE.BoxGeometry(0.4, 0.4, 0.4), basic('blue'));
    extra.onBeforeRender = () => extra.material.color.set('white');
    const lit = new THREE.MeshLambertMaterial({ color: 'orange' });
    const geometry = new THREE.CircleGeometry(0.3, 8);
    // three.js uploads a geometry only when a render lists it.
    for (const each of [geometry, extra.geometry]) {
      const holder = Object.assign(add(basic('black'), 1, 9), { geometry: each });
      holder.frustumCulled = false;
    }
    add(basic('teal'), 0.5, -0.5, -0.5);
    add(basic('red'), 0.5, 0.5, 0.5).onBeforeRender = () => {
      extra.modelViewMatrix.makeTranslation(-0.5, 0.5, -2);
      extra.normalMatrix.identity();
      renderer.renderBufferDirect(camera, null, geometry, lit, extra, { start: 3, count: 15 });
      extra.modelViewMatrix.makeTranslation(0.3, 0.3, -1);
      renderer.renderBufferDirect(camera, null, extra.geometry, extra.material, extra, null);
    };
    add(basic('lime'), 0.5, 0.1, 0.1);
  });

  onClassic('follows the world matrix of an object that has no other', (kit) => {
    const { THREE, renderer, camera, read, assert } = kit;
    const mesh = new THREE.Mesh(new THREE.PlaneGeometry(0.5, 0.5), new THREE.ShaderMaterial());
    camera.updateMatrixWorld();
    for (const x of [-0.5, 0.5]) {
      mesh.matrixWorld.makeTranslation(x, 0, 0);
      renderer.renderBufferDirect(camera, null, mesh.geometry, mesh.material, mesh);
    }
    for (const x of [-0.5, 0.5]) assert.color(read(renderer).at(x, 0), [255, 0, 0]);
  });

  onClassic("draws outside a render, without clearing and under a scene's lights", async (kit) => {
    const { THREE, renderer, scene, camera, add, draw, read, assert } = kit;
    scene.add(new THREE.AmbientLight('white', Math.PI));
    const mesh = add(new THREE.PlaneGeometry(0.5, 0.5), new THREE.MeshBasicMaterial(), -0.5);
    draw();
    scene.overrideMaterial = mesh.material;
    const lit = new THREE.MeshLambertMaterial({ color: 'red' });
    mesh.modelViewMatrix.makeTranslation(0.5, 0, -2);
    renderer.renderBufferDirect(camera, scene, mesh.geometry, lit, mesh, null);
    assert.color(read(renderer).at(0.5, 0), [255, 0, 0]);
    assert.color(read(renderer).at(-0.5, 0), [255, 255, 255]);
    assert.equal(mesh.matrixWorld.elements[12], -0.5);
    assert.color(draw().at(0.5, 0), [0, 0, 0]);
    await assert.throws(
      () => renderer.renderBufferDirect(scene, camera, mesh.geometry, lit, mesh),
      /takes a camera, a scene or null/,
    );
  });
});

describe("an object's modelViewMatrix and normalMatrix", () => {
  tellsAsThree(
    'are right in its callbacks and after them',
    ({ THREE, renderer, scene, camera }) => {
      const mesh = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshLambertMaterial());
      mesh.rotateX(0.4).scale.set(1, 2, 3);
      const sun = new THREE.DirectionalLight().translateX(2);
      sun.castShadow = mesh.castShadow = renderer.shadowMap.enabled = true;
      const told = [];
      const tell = () => told.push(mesh.modelViewMatrix.toArray(), mesh.normalMatrix.toArray());
      mesh.onBeforeShadow = () => told.push(mesh.modelViewMatrix.toArray());
      mesh.material.onBeforeRender = mesh.onAfterRender = tell;
      mesh.onBeforeRender = () => mesh.translateY(0.1).updateMatrixWorld();
      renderer.render(scene.add(mesh, sun), camera);
      tell();
      return told;
    },
  );
});

describe('the matrices of an object with GLSL', () => {
  asThree('serve as the values of uniforms', ({ THREE, add }) => {
    const mesh = add(null, 1, 0.3, 0.2).rotateZ(0.5).rotateX(0.5);
    mesh.material = new THREE.ShaderMaterial({
      uniforms: { toView: { value: mesh.modelViewMatrix }, turn: { value: mesh.normalMatrix } },
      vertexShader: `uniform mat4 toView;
        void main() { gl_Position = projectionMatrix * toView * vec4(position, 1); }`,
      fragmentShader: 'uniform mat3 turn; void main() { gl_FragColor = vec4(abs(turn[2]), 1); }',
    });
    return () => void mesh.translateX(-0.25);
  });
});

describe("a shadow map's texture", () => {
  asThree('shows the casters, and follows them', ({ THREE, renderer, camera, add, basic }) => {
    renderer.shadowMap.enabled = true;
    const sun = new THREE.DirectionalLight();
    sun.position.set(0, 0, 5);
    sun.castShadow = true;
    sun.shadow.camera.far = 10;
    sun.shadow.mapSize.set(32, 32);
    const world = new THREE.Scene().add(sun);
    const caster = add(basic('red', { side: THREE.DoubleSide }), 5, 1.25, 2.5, 0, world);
    caster.castShadow = true;
    const panel = add(basic('white'), 2);
    return () => {
      caster.position.z += 2;
      renderer.render(world, camera);
      panel.material.map ??= sun.shadow.map.texture;
    };
  });

  onClassic('takes no memory until it is read, and is freed with the map', (kit) => {
    const { THREE, renderer, scene, draw, assert } = kit;
    const sun = new THREE.DirectionalLight();
    sun.castShadow = renderer.shadowMap.enabled = true;
    draw(scene.add(sun));
    const counts = [renderer.info.memory.textures];
    assert(sun.shadow.map.texture.isTexture);
    counts.push(renderer.info.memory.textures);
    sun.dispose();
    assert.equal([...counts, renderer.info.memory.textures], [1, 2, 0]);
  });
});
