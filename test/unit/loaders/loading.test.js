import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import {
  Cache,
  DataTextureLoader,
  FileLoader,
  LoaderUtils,
  LoadingManager,
  ObjectLoader,
  TextureLoader,
} from 'trefoil3d';

const SCENE = JSON.stringify({ object: { type: 'Group', name: 'Scène 场景' } });
const utf16 = Buffer.from(SCENE, 'utf16le');
const FILES = {
  '/scene.json': SCENE,
  '/bom.json': `\uFEFF${SCENE}\r\n`,
  '/utf16.json': Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]),
  '/utf16be.json': Buffer.concat([Buffer.from([0xfe, 0xff]), Buffer.from(utf16).swap16()]),
  '/unmarked.json': utf16,
  '/latin1.json': Buffer.from('{\n"object":{"type":"Group","name":"Scène"}}', 'latin1'),
  '/page.json': '<!doctype html>',
  '/odd.json': '{"object":{"type":"Teapot"}}',
};

describe('loading', () => {
  const slow = new EventEmitter();
  let base;
  let requests;
  const server = createServer((request, response) => {
    requests.push(request);
    if (request.url === '/slow') {
      response.writeHead(200, { 'Content-Length': 10 }).write('12345');
      slow.emit('begun', response);
    } else response.writeHead(request.url in FILES ? 200 : 404).end(FILES[request.url]);
  });
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    base = `http://127.0.0.1:${server.address().port}/`;
  });
  beforeEach(() => (requests = []));
  after(() => server.close().closeAllConnections());
  const files = (manager) => new FileLoader(manager).setPath(base);
  const scenes = () => new ObjectLoader().setPath(base);

  it('gives each response type from one download, and sends headers', async () => {
    const load = (type) =>
      files().setRequestHeader({ 'X-Level': '3' }).setResponseType(type).loadAsync('scene.json');
    const [text, json, bytes, blob] = await Promise.all(
      ['', 'json', 'arraybuffer', 'blob'].map(load),
    );
    const size = Buffer.byteLength(SCENE);
    assert.deepEqual(
      [text, json, bytes.byteLength, blob.size],
      [SCENE, JSON.parse(SCENE), size, size],
    );
    assert.deepEqual(
      requests.map(({ headers }) => headers['x-level']),
      ['3'],
    );
  });

  it('reports progress as bytes arrive', async () => {
    const begun = once(slow, 'begun');
    const steps = [];
    const text = await files().loadAsync('slow', async ({ loaded, total, lengthComputable }) => {
      if (steps.push([loaded, total, lengthComputable]) === 1) (await begun)[0].end('67890');
    });
    assert.deepEqual([text, ...steps], ['1234567890', [5, 10, true], [10, 10, true]]);
  });

  for (const by of ['loader', 'manager']) {
    it(`closes the connection when the ${by} aborts, and works afterwards`, async () => {
      const loader = files(new LoadingManager());
      const refused = assert.rejects(loader.loadAsync('slow'), { name: 'AbortError' });
      const [response] = await once(slow, 'begun');
      (by === 'loader' ? loader : loader.manager).abort();
      await Promise.all([refused, once(response, 'close')]);
      assert.equal(await loader.loadAsync('scene.json'), SCENE);
    });
  }

  it('finishes a shared download for those who have not aborted', async () => {
    const quitter = files();
    const refused = assert.rejects(quitter.loadAsync('slow'), { name: 'AbortError' });
    const kept = files().loadAsync('slow');
    const [response] = await once(slow, 'begun');
    quitter.abort();
    await refused;
    response.end('67890');
    assert.equal(await kept, '1234567890');
  });

  it('tells the manager of each load, under its rewritten URL', async () => {
    const log = [];
    const manager = new LoadingManager(
      () => log.push('done'),
      (url, n, of) => log.push(`${n}/${of}`),
      (url) => log.push(url),
    );
    manager.setURLModifier((url) => url.replace('alias', 'scene.json'));
    const results = await Promise.allSettled(
      ['alias', 'absent'].map((name) => files(manager).loadAsync(name)),
    );
    assert.equal(results[0].value, SCENE);
    assert.match(results[1].reason.message, /absent: the server answered 404/);
    assert.deepEqual(
      log.filter((line) => line !== `${base}absent`),
      ['1/2', '2/2', 'done'],
    );
    assert.equal(log.length, 4);
  });

  it('fetches once while the cache is on', async () => {
    Cache.enabled = true;
    try {
      for (const type of ['', 'arraybuffer'])
        await files().setResponseType(type).loadAsync('scene.json');
      assert.equal(requests.length, 1);
    } finally {
      Object.assign(Cache, { enabled: false }).clear();
    }
  });

  it('reads file: and data: URLs, and explains what Node lacks', async () => {
    assert.match(await new FileLoader().loadAsync(import.meta.url), /^import assert/);
    assert.equal(await new FileLoader().loadAsync('data:,a%20b'), 'a b');
    await assert.rejects(new FileLoader().loadAsync('scene.json'), /pathToFileURL/);
    await assert.rejects(new TextureLoader().loadAsync(`${base}wood.png`), {
      code: 'IMAGE_NO_DECODER',
    });
    assert.throws(() => LoaderUtils.resolveURL(import.meta.url, base), { code: 'LOAD_LOCAL_FILE' });
  });

  it('reads a scene in each Unicode encoding', async () => {
    for (const name of ['scene', 'bom', 'utf16', 'utf16be', 'unmarked']) {
      assert.equal((await scenes().loadAsync(`${name}.json`)).name, 'Scène 场景');
    }
  });

  it('names the file and the cause when it refuses one', async () => {
    await assert.rejects(scenes().loadAsync('latin1.json'), /latin1\.json: line 2 is not UTF-8/);
    await assert.rejects(scenes().loadAsync('page.json'), /page\.json: .*web page/);
    await assert.rejects(scenes().loadAsync('odd.json'), /odd\.json \/object\/type: .*Teapot/);
  });

  it('fills a data texture from what a subclass parses', async () => {
    class RowLoader extends DataTextureLoader {
      parse = (buffer) => ({
        data: new Uint8Array(buffer),
        width: buffer.byteLength,
        height: 1,
        flipY: true,
      });
    }
    const { width, flipY, version } = await new RowLoader().loadAsync(`${base}page.json`);
    assert.deepEqual([width, flipY, version], [15, true, 1]);
  });
});
