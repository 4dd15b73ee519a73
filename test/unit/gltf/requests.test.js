import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LoadingManager } from 'trefoil3d';
import { GLTFLoader, selectVariant } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { dracoModel, withDecoders } from './compressed.js';
import { Model, png } from './model.js';

describe('GLTFLoader over HTTP', () => {
  let model, files, requests, origin, onRequest;
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1));
    requests.push(name);
    if (onRequest?.(name, response)) return;
    const body = files[name] ?? (/^\w+\.(png|webp)$/.test(name) ? png() : undefined);
    response
      .writeHead(body ? 200 : 404, { 'Content-Length': Buffer.byteLength(body ?? '') })
      .end(body);
  });
  before(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    origin = `http://127.0.0.1:${server.address().port}/`;
  });
  after(() => server.close().closeAllConnections());
  beforeEach(() => ([model, files, requests, onRequest] = [new Model(), {}, []]));

  function load(options, loader = new GLTFLoader()) {
    Object.assign(files, { 'model.gltf': model.text('body.bin'), 'body.bin': model.body });
    return loader.loadAsync(`${origin}model.gltf`, { onWarning() {}, ...options });
  }
  const assertRequested = (...names) =>
    assert.deepEqual(requests.toSorted(), ['model.gltf', 'body.bin', ...names].sort());

  it('requests what is used once, and nothing else', async () => {
    model.texture('unused.png');
    model.show({ emissiveTexture: model.texture('a.png'), normalTexture: model.texture('a.png') });
    await load();
    assertRequested('a.png');
  });

  it('leaves replaced textures alone', async () => {
    const EXT_texture_webp = { source: model.add('images', { uri: 'better.webp' }) };
    const diffuseTexture = model.texture('fallback.png', { extensions: { EXT_texture_webp } });
    model.show({
      pbrMetallicRoughness: { baseColorTexture: model.texture('metal.png') },
      extensions: { KHR_materials_pbrSpecularGlossiness: { diffuseTexture } },
    });
    model.show({
      normalTexture: model.texture('lit.png'),
      extensions: { KHR_materials_unlit: {} },
    });
    await load();
    assertRequested('better.webp');
  });

  it('takes the fallback of an image that fails', async () => {
    const EXT_texture_avif = { source: model.add('images', { uri: 'gone.avif' }) };
    model.show({
      emissiveTexture: model.texture('fallback.png', { extensions: { EXT_texture_avif } }),
    });
    const { scene, warnings } = await load();
    assert.deepEqual(
      [scene.children[0].material.emissiveMap.name, warnings[0].pointer],
      ['fallback.png', '/images/0/uri'],
    );
  });

  it("requests a variant's textures when it is selected", async () => {
    const material = model.add('materials', { emissiveTexture: model.texture('night.png') });
    model.json.extensions = { KHR_materials_variants: { variants: [{ name: 'Night' }] } };
    model.root({
      mesh: model.mesh({
        extensions: { KHR_materials_variants: { mappings: [{ material, variants: [0] }] } },
      }),
    });
    const { scene } = await load();
    assertRequested();
    for (const name of ['Night', null, 'Night']) await selectVariant(scene, name);
    assertRequested('night.png');
  });

  it("requests Draco's fallback buffer only without a decoder", async () => {
    model = await dracoModel();
    model.json.buffers = [{}, { uri: 'plain.bin', byteLength: 36 }];
    model.json.accessors[0].bufferView = model.add('bufferViews', { buffer: 1, byteLength: 36 });
    files['plain.bin'] = new Uint8Array(36);
    await load({}, withDecoders());
    assertRequested();
    requests = [];
    await load();
    assert.deepEqual(requests, ['model.gltf', 'plain.bin']);
  });

  it('loads one scene only', async () => {
    const other = model.show({ emissiveTexture: model.texture('other.png') });
    model.add('scenes', { name: 'Hall', nodes: [model.add('nodes', { mesh: model.mesh() })] });
    model.animate({ node: other, path: 'scale' }, [1, 1, 1, 2, 2, 2], 'VEC3');
    model.animate('/materials/0/emissiveFactor', [0, 0, 0, 1, 1, 1], 'VEC3');
    const { scene, scenes, animations } = await load({ scene: 'Hall' });
    assert.deepEqual([scene.name, scenes.length, animations], ['Hall', 1, []]);
    assertRequested();
    await assert.rejects(load({ scene: 'Attic' }), /Attic.*Hall/);
  });

  it('finds names however they are escaped', async () => {
    const names = {
      'a%20b.png': 'a b.png',
      'ü b.png': 'ü b.png',
      'maps\\c.png': 'maps/c.png',
      '100%.png': '100%.png',
    };
    for (const [uri, name] of Object.entries(names)) {
      model.show({ emissiveTexture: model.texture(uri) });
      files[name] = png();
    }
    await load({ strict: true });
    assertRequested(...Object.values(names));
  });

  it('names a missing buffer', async () => {
    model.root({ mesh: model.mesh() });
    onRequest = (name, response) => name === 'body.bin' && response.writeHead(404).end();
    await assert.rejects(load(), {
      code: 'GLTF_RESOURCE',
      message: /model\.gltf \/buffers\/0\/uri: .*body\.bin.*404/,
    });
  });

  it('adds up progress, and ends the manager after the result', async () => {
    model.root({ mesh: model.mesh() });
    const events = [];
    await new Promise((resolve) =>
      load(
        { onProgress: (event) => events.push(event) },
        new GLTFLoader(new LoadingManager(resolve)),
      ),
    );
    const total = files['model.gltf'].length + 36;
    assert.deepEqual([events.at(-1).loaded, events.at(-1).total], [total, total]);
  });

  it('ends its requests when the signal aborts', async () => {
    model.root({ mesh: model.mesh() });
    const controller = new AbortController();
    const closed = new Promise((resolve) => {
      onRequest = (name, response) =>
        name === 'body.bin' && (controller.abort(), response.on('close', resolve));
    });
    await assert.rejects(load({ signal: controller.signal }), { name: 'AbortError' });
    await closed;
  });
});

describe('GLTFLoader on the disk', () => {
  const model = new Model();
  model.root({ mesh: model.mesh() });
  let top, folder;
  before(() => {
    top = mkdtempSync(join(tmpdir(), 'gltf-'));
    mkdirSync((folder = join(top, 'take #1 100%')));
    for (const name of ['../outside.bin', 'ü b.bin', '5%.bin'])
      writeFileSync(join(folder, name), model.body);
    symlinkSync(join(top, 'outside.bin'), join(folder, 'link.bin'));
  });
  after(() => rmSync(top, { recursive: true }));

  function load(uri, options, locate = String) {
    writeFileSync(join(folder, 'model.gltf'), model.text(uri));
    return new GLTFLoader().loadAsync(locate(join(folder, 'model.gltf')), options);
  }

  it('reads paths and file URLs', async () => {
    for (const uri of ['ü b.bin', '%C3%BC%20b.bin', 'u\u0308 b.bin', '.\\5%.bin']) {
      for (const locate of [String, pathToFileURL])
        assert.ok((await load(uri, {}, locate)).scene.children[0].isMesh);
    }
  });

  it("reads nothing outside the model's folder unless allowed", async () => {
    const outside = join(top, 'outside.bin');
    for (const uri of [
      '../outside.bin',
      '%2e%2e%2foutside.bin',
      '..\\outside.bin',
      'link.bin',
      outside,
      pathToFileURL(outside).href,
    ]) {
      await assert.rejects(load(uri), { code: 'GLTF_FORBIDDEN_PATH', pointer: '/buffers/0/uri' });
      assert.ok((await load(uri, { resourceRoot: top })).scene.children[0].isMesh);
    }
    await assert.rejects(new GLTFLoader().parseAsync(model.text(outside), ''), {
      code: 'GLTF_FORBIDDEN_PATH',
    });
  });

  it("confines the images of the manager's handlers too", async () => {
    const textured = new Model();
    for (const uri of ['5%.bin', '../outside.bin'])
      textured.show({ emissiveTexture: textured.texture(uri) });
    const handler = { load: (url, onLoad) => onLoad({ width: 1, height: 1 }) };
    const loader = new GLTFLoader(new LoadingManager().addHandler(/\.bin$/, handler));
    const { scene, warnings } = await loader.parseAsync(textured.glb(), `${folder}/`, {
      onWarning() {},
    });
    assert.deepEqual(
      scene.children.map(({ material }) => material.emissiveMap?.width),
      [1, undefined],
    );
    assert.equal(warnings[0].code, 'GLTF_FORBIDDEN_PATH');
  });

  it('names a missing file', () =>
    assert.rejects(new GLTFLoader().loadAsync(join(top, 'gone.glb')), {
      code: 'GLTF_RESOURCE',
      message: /gone\.glb/,
    }));
});
