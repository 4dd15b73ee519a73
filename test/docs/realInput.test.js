import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../support/browser.js';
import { brokenLinks } from './brokenLinks.js';
import { docs, memberOf, Workspace } from './workspace.js';

describe('the docs of real input', function () {
  this.timeout(240_000);

  it('cover this package, with every link and type resolved', async () => {
    const space = new Workspace();
    const { code, err } = await docs('build', '--out', space.folder);
    assert.equal(code, 0, err);
    // The state of a translation never fails a test.
    assert.deepEqual(
      err.split('\n').filter((line) => /^warning: (?!.*\.yaml:)/.test(line)),
      [],
    );
    assert.deepEqual(brokenLinks(space.folder), []);
    assert.match(memberOf(space.read('en/api/Node.html'), 'build'), /href="NodeBuilder.html"/);
    assert.match(space.read('en/api/Node.html'), /EventDispatcher<\/a> › Node/);
    const object = space.read('en/api/Object3D.html');
    assert.match(object, /id="event-added"/);
    assert.match(memberOf(object, 'matrixAutoUpdate'), />boolean</);
  });

  it("cover three.js's classes", async () => {
    const space = new Workspace();
    const { code, out } = await docs(
      'build',
      '--src',
      path.join(root, 'node_modules/three/src'),
      '--out',
      space.folder,
    );
    assert.equal(code, 0);
    // It has 554, of which some twenty are local to one module and undocumented or private.
    assert.ok(Number(/(\d+) classes/.exec(out)[1]) >= 530, out);
    assert.ok(fs.existsSync(space.path('en/api/WGSLNodeBuilder.html')));
    assert.deepEqual(brokenLinks(space.folder), []);
  });
});
