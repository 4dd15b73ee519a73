// The programs beside this file see the library as its users do: through build/three.d.ts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { compilers, root } from '../../utils/build/project.js';

const RESOLUTIONS = { nodenext: 'nodenext', bundler: 'preserve' };

describe('programs in TypeScript', function () {
  this.timeout(180_000);

  for (const [version, compiler] of Object.entries(compilers)) {
    for (const [resolution, module] of Object.entries(RESOLUTIONS)) {
      it(`type-check under TypeScript ${version} with ${resolution} resolution`, () => {
        const args = ['-p', 'test/types', '--module', module, '--moduleResolution', resolution];
        const { stdout, stderr, status } = spawnSync(process.execPath, [compiler, ...args], {
          cwd: root,
          encoding: 'utf8',
        });
        assert.ok(status === 0, stdout + stderr);
      });
    }
  }
});
