import { onEachTarget } from '../../support/gpu.js';

describe('material surfaces', () => {
  onEachTarget(
    'a map follows its UV channel and later changes of its transform',
    async ({ THREE, add, draw, assert }) => {
      const { paint } = await import('/test/gpu/fixtures/materialKit.js');
      const map = paint(THREE, 2, (u, v) => [+(u > 0.5), +(v > 0.5), 0], THREE.NearestFilter);
      const geometry = new THREE.PlaneGeometry(2, 2);
      geometry.setAttribute(
        'uv1',
        new THREE.BufferAttribute(
          geometry.attributes.uv.array.map((x) => 1 - x),
          2,
        ),
      );
      add(geometry, new THREE.MeshBasicMaterial({ map }));
      assert.color(draw().at(0.5, -0.5), [255, 0, 0]);
      map.channel = 1;
      assert.color(draw().at(0.5, -0.5), [0, 255, 0]);
      map.offset.x = 0.5;
      assert.color(draw().at(0.5, -0.5), [255, 255, 0]);
      map.offset.y = -0.5;
      assert.color(draw().at(0.5, -0.5), [255, 0, 0]);
    },
  );

  onEachTarget(
    'vertex colors multiply, and are white where absent',
    async ({ THREE, add, draw, assert }) => {
      const { srgb } = await import('/test/gpu/fixtures/materialKit.js');
      const material = new THREE.MeshBasicMaterial({
        color: 'yellow',
        vertexColors: true,
        alphaTest: 0.5,
      });
      [[0.5, 0, 1], [1, 1, 1, 0.25], null].forEach((color, i) => {
        const geometry = new THREE.PlaneGeometry(0.5, 2);
        if (color)
          geometry.setAttribute(
            'color',
            new THREE.Float32BufferAttribute(Array(4).fill(color).flat(), color.length),
          );
        add(geometry, material, (i - 1) * 0.6);
      });
      const picture = draw();
      assert.color(picture.at(-0.6, 0), [srgb(0.5), 0, 0]);
      assert.color(picture.at(0, 0), [0, 0, 0]);
      assert.color(picture.at(0.6, 0), [255, 255, 0]);
    },
  );

  onEachTarget(
    'the alpha test reads the green of alphaMap',
    async ({ THREE, add, draw, assert }) => {
      const { paint } = await import('/test/gpu/fixtures/materialKit.js');
      const material = new THREE.MeshBasicMaterial({
        alphaMap: paint(THREE, 32, (u) => [1, u, 1]),
        alphaTest: 0.25,
      });
      add(new THREE.PlaneGeometry(2, 2), material);
      assert.near(draw().coverage(), 0.75, 0.01);
      material.opacity = 0.5;
      assert.near(draw().coverage(), 0.5, 0.01);
    },
  );

  onEachTarget(
    'alphaHash keeps a share of pixels equal to the opacity',
    ({ THREE, add, draw, assert }) => {
      const { material } = add(
        new THREE.PlaneGeometry(2.3, 2.3),
        new THREE.MeshBasicMaterial({ alphaHash: true }),
      );
      for (const opacity of [0, 0.2, 0.5, 0.8, 1]) {
        material.opacity = opacity;
        assert.near(draw().coverage(), opacity, opacity % 1 ? 0.04 : 0);
      }
    },
    { size: 96 },
  );

  onEachTarget(
    'alphaToCoverage covers part of a pixel',
    ({ THREE, add, draw, assert, target }) => {
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicMaterial({ alphaToCoverage: true, opacity: 0.5 }),
      );
      const [red] = draw().at(0.3, 0.1);
      assert(red > 90 && red < 220, `red is ${red} on ${target}`);
    },
    { parameters: { antialias: true } },
  );

  onEachTarget('premultiplied alpha blends like straight alpha', ({ THREE, add, draw, assert }) => {
    const { material } = add(
      new THREE.PlaneGeometry(2, 2),
      new THREE.MeshBasicMaterial({ color: 'peru', transparent: true, opacity: 0.4 }),
    );
    const straight = draw();
    material.premultipliedAlpha = true;
    assert.samePicture(draw(), straight);
  });

  onEachTarget('dithering mixes neighbouring shades', ({ THREE, add, draw, assert }) => {
    const { material } = add(
      new THREE.PlaneGeometry(2, 2),
      new THREE.MeshBasicMaterial({ color: new THREE.Color().setScalar(0.2) }),
    );
    const plain = draw();
    material.dithering = true;
    assert(draw().difference(plain, 0) > 0.2);
    assert.samePicture(draw(), plain);
  });

  onEachTarget(
    'clipping planes cut as a union or an intersection',
    async ({ THREE, renderer, add, draw, assert }) => {
      const { litAt, QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
      const plane = (x, y) => new THREE.Plane(new THREE.Vector3(x, y, 0), 0);
      const { material } = add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicMaterial({ clippingPlanes: [plane(1, 0), plane(0, 1)] }),
      );
      renderer.localClippingEnabled = true;
      assert.equal(litAt(draw(), ...QUADRANTS), '0100');
      material.clipIntersection = true;
      assert.equal(litAt(draw(), ...QUADRANTS), '1101');
      renderer.clippingPlanes = [plane(-1, 0)];
      assert.equal(litAt(draw(), ...QUADRANTS), '1000');
      renderer.localClippingEnabled = false;
      assert.equal(litAt(draw(), ...QUADRANTS), '1010');
    },
  );

  onEachTarget(
    'normal maps are right with any mix of tangents, mirrors and sides',
    async ({ THREE, scene, add, draw, assert }) => {
      const { shown, solid } = await import('/test/gpu/fixtures/materialKit.js');
      const normalMap = solid(THREE, 0.8, 0.65, 0.85);
      const materials = [THREE.DoubleSide, THREE.BackSide].map(
        (side) => new THREE.MeshNormalMaterial({ normalMap, side }),
      );
      for (let bits = 0; bits < 64; bits++) {
        const [tangents, mirroredUv, mirrored, back, backOnly, instanced] = [
          1, 2, 4, 8, 16, 32,
        ].map((bit) => bits & bit);
        if (backOnly && !back) continue;
        const geometry = new THREE.PlaneGeometry(2, 2);
        if (mirroredUv)
          for (let i = 0; i < 4; i++)
            geometry.attributes.uv.setX(i, 1 - geometry.attributes.uv.getX(i));
        if (tangents) geometry.computeTangents();
        const matrix = new THREE.Matrix4()
          .makeRotationY(back ? Math.PI : 0)
          .scale(new THREE.Vector3(mirrored ? -1 : 1, 1, 1));
        const material = materials[backOnly ? 1 : 0];
        scene.clear();
        if (instanced)
          scene
            .add(new THREE.InstancedMesh(geometry, material, 1))
            .children[0].setMatrixAt(0, matrix);
        else add(geometry, material).applyMatrix4(matrix);
        // Seen from behind, the plane is turned round and its normal reversed: only y changes sign.
        assert.color(
          draw().at(0, 0),
          shown(!mirroredUv === !mirrored ? 0.6 : -0.6, back ? -0.3 : 0.3, 0.7),
          `case ${bits}`,
        );
      }
    },
  );

  onEachTarget(
    'object-space maps, bump maps and flat shading tilt the normal',
    async ({ THREE, add, draw, assert }) => {
      const { paint, shown, solid } = await import('/test/gpu/fixtures/materialKit.js');
      const mesh = add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshNormalMaterial({
          normalMap: solid(THREE, 0.8, 0.5, 0.9),
          normalMapType: THREE.ObjectSpaceNormalMap,
        }),
      );
      mesh.rotation.z = Math.PI / 2;
      assert.color(draw().at(0, 0), shown(0, 0.6, 0.8));
      // The height rises by 1/32 a pixel along the plane's x, which points up.
      mesh.material = new THREE.MeshNormalMaterial({
        bumpMap: paint(THREE, 2, (u) => [u, 0, 0]),
        bumpScale: 16,
      });
      assert.color(draw().at(0, 0), shown(0, -0.5, 1));
      mesh.geometry.attributes.normal.array.fill(0.577);
      mesh.geometry.attributes.normal.needsUpdate = true;
      mesh.rotation.set(0, 0.5, 0);
      mesh.material = new THREE.MeshNormalMaterial({ flatShading: true });
      assert.color(draw().at(0, 0), shown(Math.sin(0.5), 0, Math.cos(0.5)));
    },
  );

  onEachTarget(
    'node slots replace parts of a built-in material',
    async ({ THREE, TSL, scene, add, draw, assert }) => {
      const { headlight, litAt, QUADRANTS, srgb } =
        await import('/test/gpu/fixtures/materialKit.js');
      const { float, vec3, vec4, uv, normalView, positionLocal, output, materialColor } = TSL;
      headlight(THREE, scene);
      const mesh = add(new THREE.PlaneGeometry(2, 2), null);
      const using = (slots) => {
        mesh.material = new THREE.MeshLambertMaterial({ color: 'yellow', ...slots });
        return draw();
      };
      assert.color(
        using({ colorNode: materialColor.bgr, emissiveNode: vec3(0.5, 0, 0) }).at(0, 0),
        [srgb(0.5), 255, 255],
      );
      assert.color(
        using({ normalNode: normalView.add(vec3(Math.sqrt(3), 0, 0)).normalize() }).at(0, 0),
        [srgb(0.5), srgb(0.5), 0],
      );
      assert.color(using({ outputNode: vec4(output.bgr.mul(0.5), 1) }).at(0, 0), [
        0,
        srgb(0.5),
        srgb(0.5),
      ]);
      assert.color(using({ fragmentNode: vec4(0, 0, 1, 1) }).at(0, 0), [0, 0, 255]);
      assert.equal(
        litAt(
          using({ opacityNode: uv().x, alphaTestNode: float(0.5), maskNode: uv().y.lessThan(0.5) }),
          ...QUADRANTS,
        ),
        '0001',
      );
      assert.equal(
        litAt(using({ positionNode: positionLocal.add(vec3(-1, 1, 0)) }), ...QUADRANTS),
        '1000',
      );
      assert.equal(litAt(using({ vertexNode: vec4(uv(), 0.5, 1) }), ...QUADRANTS), '0100');
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicMaterial({ color: 'black', depthNode: float(0.5) }),
      );
      assert.equal(litAt(using({ depthNode: uv().x }), ...QUADRANTS), '1010');
    },
  );

  onEachTarget(
    'a world position read by positionNode is final in the fragment stage',
    ({ THREE, TSL, add, draw, assert }) => {
      const { positionWorld, vec3 } = TSL;
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicNodeMaterial({
          positionNode: positionWorld.add(vec3(0, 0, 1)),
          colorNode: positionWorld.zzz,
        }),
      );
      assert.color(draw().at(0, 0), [255, 255, 255]);
    },
  );

  onEachTarget(
    'outputStruct writes every texture of a target',
    ({ THREE, TSL, renderer, scene, camera, add, draw, assert }) => {
      const target = new THREE.RenderTarget(4, 4, { count: 2 });
      const mesh = add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicNodeMaterial({
          color: 'red',
          outputNode: TSL.outputStruct(TSL.output, TSL.output.gbra),
        }),
      );
      renderer.setRenderTarget(target);
      renderer.render(scene, camera);
      renderer.setRenderTarget(null);
      [
        [255, 0, 0],
        [0, 0, 255],
      ].forEach((color, i) => {
        mesh.material = new THREE.MeshBasicMaterial({ map: target.textures[i] });
        assert.color(draw().at(0, 0), color);
      });
    },
  );

  onEachTarget(
    'bumpMap() and normalMap() tilt the normal as the properties do',
    async ({ THREE, TSL, add, draw, assert }) => {
      const { paint } = await import('/test/gpu/fixtures/materialKit.js');
      const map = paint(THREE, 32, (u, v) => [u * u, v, 1]);
      const mesh = add(new THREE.SphereGeometry(1), null);
      const using = (parameters) => {
        mesh.material = new THREE.MeshNormalMaterial(parameters);
        return draw();
      };
      assert.samePicture(
        using({ normalNode: TSL.bumpMap(TSL.texture(map), 9) }),
        using({ bumpMap: map, bumpScale: 9 }),
      );
      assert.samePicture(
        using({ normalNode: TSL.normalMap(TSL.texture(map)) }),
        using({ normalMap: map }),
      );
    },
  );

  onEachTarget(
    'a slot that is not offered is refused, even where a shader is at hand',
    async ({ THREE, TSL, add, draw, assert }) => {
      const { material } = add(new THREE.PlaneGeometry(), new THREE.MeshBasicNodeMaterial());
      draw();
      material.backdropNode = TSL.vec3(1);
      await assert.throws(draw, /MeshBasicNodeMaterial.backdropNode is not offered/);
    },
    { targets: ['webgpu'] },
  );

  onEachTarget(
    'materials of a second copy of the library draw as ours do',
    async ({ THREE, scene, draw, assert }) => {
      const { headlight, paint } = await import('/test/gpu/fixtures/materialKit.js');
      headlight(THREE, scene);
      scene.fog = new THREE.Fog('blue', 0, 6);
      const picture = (...libraries) => {
        const group = new THREE.Group();
        libraries.forEach((LIB, i) => {
          const map = paint(LIB, 8, (u, v) => [u, v, 1]);
          const geometry = new LIB.SphereGeometry(0.3);
          geometry.morphAttributes.position = [geometry.clone().scale(2, 1, 1).attributes.position];
          const ball = new LIB.Mesh(
            geometry,
            new LIB.MeshPhysicalMaterial({ map, normalMap: map, clearcoat: 1 }),
          );
          ball.morphTargetInfluences[0] = 0.5;
          const dots = new LIB.Points(
            new LIB.PlaneGeometry(0.5, 0.5),
            new LIB.PointsMaterial({ size: 4 }),
          );
          ball.position.set(i - 0.5, 0.5, 0);
          dots.position.set(i - 0.5, -0.5, 0);
          group.add(ball, dots);
        });
        scene.add(group);
        const drawn = draw();
        group.removeFromParent();
        return drawn;
      };
      const ours = picture(THREE, THREE);
      assert(ours.coverage() > 0.25, 'the scene shows');
      assert.samePicture(picture(THREE, await import('/copy.js')), ours);
    },
  );
});
