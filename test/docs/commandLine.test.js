import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { run } from '../../utils/docs/run.js';
import { CLI, docs, Workspace } from './workspace.js';

describe('the docs command', () => {
  it('lists every command under --help', async () => {
    const { code, out } = await docs('--help');
    assert.equal(code, 0);
    for (const name of ['build', 'serve', 'add', 'sync', 'status', 'export', 'import', 'accept']) {
      assert.match(out, new RegExp(`^  ${name} `, 'm'));
    }
  });

  it('exits with 2 and says why on a wrong command line', async () => {
    for (const [args, message] of [
      [[], /Name a command/],
      [['bild'], /"bild" is not a command/],
      [['export', 'it'], /Usage: export <lang> <file.csv>/],
      [['build', '--json'], /--json does not go with "build"/],
      [['serve', '--port', 'x'], /not a port number/],
      [['build', '--fast'], /--fast/],
    ]) {
      const { code, err } = await docs(...args);
      assert.match(err, message);
      assert.equal(code, 2);
    }
  });

  it('refuses what is no language, no started language or no folder', async () => {
    const space = new Workspace('shapes');
    await space.refuses(/not a language tag/, 'add', '../up');
    await space.refuses(/English comes from the comments/, 'add', 'en');
    await space.refuses(/Start it with "add fr"/, 'export', 'fr', space.path('fr.csv'));
    await new Workspace().refuses(/--src needs a folder/, 'build');
  });

  it('spells a language tag in the usual way', async () => {
    const space = new Workspace('shapes');
    await space.ok('add', 'pt_br');
    assert.ok(await space.counts('pt-BR'));
  });

  it("never uses the package's own tables for another folder", async () => {
    const { code, err } = await docs('sync', '--src', new Workspace('shapes').path('src'));
    assert.match(err, /--i18n/);
    assert.equal(code, 1);
  });

  it('keeps the work of imports that run at once', async () => {
    const space = await Workspace.translated({ it: {} });
    const texts = { Shape: 'Uno.', 'Shape#area': 'Due.', 'Shape#name': 'Tre.' };
    const sheets = [];
    for (const [key, text] of Object.entries(texts))
      sheets.push(await space.sheet('it', { [key]: text }, `${text}csv`));
    await Promise.all(
      sheets.map((sheet) =>
        promisify(execFile)(process.execPath, [CLI, 'import', 'it', sheet, ...space.flags]),
      ),
    );
    for (const [key, text] of Object.entries(texts))
      assert.equal(space.entries('it')[key].it, text);
  });

  it('says that it waits for another command, and goes on when that has ended', async () => {
    const space = await Workspace.translated({ it: {} });
    const sheet = await space.sheet('it', { Shape: 'Uno.' });
    const lock = space.path('i18n/it/.lock');
    fs.mkdirSync(lock);
    const waits = [];
    const endTheOther = (line) => {
      if (!line.includes('waiting for another command')) return;
      waits.push(space.entries('it').Shape.it);
      fs.rmdirSync(lock);
    };
    assert.equal(await run(['import', 'it', sheet, ...space.flags], () => {}, endTheOther), 0);
    assert.deepEqual(waits, ['']);
    assert.equal(space.entries('it').Shape.it, 'Uno.');
    assert.ok(!fs.existsSync(lock));
  });

  it('takes over the lock of a command that was killed', async () => {
    const space = await Workspace.translated({ it: {} });
    const lock = space.path('i18n/it/.lock');
    fs.mkdirSync(lock);
    fs.utimesSync(lock, 0, 0);
    assert.doesNotMatch((await space.ok('sync')).err, /waiting/);
    assert.ok(!fs.existsSync(lock));
  });

  it('names the cause, and does not wait, where the system refuses the lock', async () => {
    const space = await Workspace.translated({ it: {} });
    // Permissions would not stop a test that runs as root, but a lock that is not empty does.
    space.write('i18n/it/.lock/stray', '');
    fs.utimesSync(space.path('i18n/it/.lock'), 0, 0);
    await space.refuses(/it: nothing can be written here \(ENOTEMPTY.*\.lock/, 'sync');
  });
});
