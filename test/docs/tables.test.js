import assert from 'node:assert/strict';
import fs from 'node:fs';
import { writeTogether } from '../../utils/docs/files.js';
import { Workspace } from './workspace.js';

const SHAPE = 'src/core/Shape.js';
const TABLE = 'i18n/it/core.yaml';
const NAME = 'Shown in the list of layers.';
const started = () => Workspace.translated({ it: { 'Shape#name': 'Nella lista.' } });

describe('translation tables', () => {
  it('start with an empty entry for each public text, and for none that is inherited', async () => {
    const space = await Workspace.translated({ it: {} });
    assert.match(space.read(TABLE), /^version: 1$/m);
    const keys = (await space.rows('it')).map(({ key }) => key);
    assert.deepEqual(
      keys.filter((key) => !key.startsWith('site:')).sort(),
      `Circle Circle#constructor/radius Circle#fill Circle#fill~1/color Circle#fill~2/style
      Circle#radius Shape Shape#area Shape#grow Shape#grow/@returns Shape#grow/factor Shape#layers
      Shape#name Shape#paint Shape#paint/@deprecated Shape#walk Shape.count ShapeEventMap#resized
      Style Style#color Style#opacity TURN largest largest/shapes`.split(/\s+/),
    );
    assert.equal(space.entries('it', 'site')['site:search'].en, 'Search');
    const total = keys.length;
    assert.deepEqual(await space.counts('it'), { total, translated: 0, stale: 0, missing: total });
  });

  it("carry a translator's whole round", async () => {
    const space = await started();
    const { en, enUpdated, itUpdated, origin } = space.entries('it')['Shape#name'];
    assert.deepEqual([en, origin], [NAME, 'reviewed']);
    for (const date of [enUpdated, itUpdated]) assert.match(date, /^\d{4}-\d\d-\d\d$/);

    space.replace(SHAPE, 'list of layers', 'tree of layers');
    const { total, ...parts } = await space.counts('it');
    assert.deepEqual(parts, { translated: 0, stale: 1, missing: total - 1 });
    assert.match((await space.ok('status', '--stale')).out, /in the \[-list-\]\{\+tree\+\} of/);
    const row = (await space.rows('it', '--todo')).find(({ key }) => key === 'Shape#name');
    assert.deepEqual([row.status, row.previousEn], ['stale', NAME]);

    const { out } = await space.ok(
      'import',
      'it',
      await space.sheet('it', { 'Shape#name': "Nell'albero." }),
    );
    assert.match(out, /updated Shape#name, which was: Nella lista\./);
    assert.equal((await space.counts('it')).translated, 1);
    assert.equal((await space.rows('it', '--todo')).length, total - 1);
  });

  it('are untouched by a build, and by a sync with nothing to do', async () => {
    const space = await started();
    space.replace(TABLE, /enUpdated: .*/, 'enUpdated:   "2001-02-03"');
    const before = space.snapshot('i18n');
    space.replace(SHAPE, 'list of layers', 'list\n   *   of  layers');
    await space.ok('sync');
    assert.equal((await space.counts('it')).stale, 0);
    space.replace(SHAPE, 'Shown in', 'Listed in');
    await space.ok('build');
    assert.deepEqual(space.snapshot('i18n'), before);
  });

  it('keep the translated English through several changes, and are current when it returns', async () => {
    const space = await started();
    for (const verb of ['Listed', 'Named']) {
      space.replace(SHAPE, /\w+ in the list/, `${verb} in the list`);
      await space.ok('sync');
      assert.equal(space.entries('it')['Shape#name'].previousEn, NAME);
    }
    space.replace(SHAPE, 'Named', 'Shown');
    assert.equal((await space.counts('it')).stale, 0);
  });

  it('take staleness from the text, whatever the dates say', async () => {
    const space = await started();
    space.replace(TABLE, /itUpdated: .*/, 'itUpdated: 1999-01-01');
    assert.equal((await space.counts('it')).translated, 1);
  });

  it('make a stale translation current when it is edited or accepted', async () => {
    for (const mend of [
      (space) => space.replace(TABLE, 'Nella lista.', 'Elencato.'),
      (space) => space.ok('accept', 'it', 'Shape#name'),
    ]) {
      const space = await started();
      space.replace(SHAPE, 'Shown in', 'Listed in');
      await space.ok('sync');
      await mend(space);
      assert.equal((await space.counts('it')).translated, 1);
      await space.ok('sync');
      assert.equal(space.entries('it')['Shape#name'].previousEn, undefined);
    }
  });

  it('accept all the keys or none', async () => {
    const space = await started();
    space.replace(SHAPE, 'Shown in', 'Listed in');
    await space.refuses(/No text has the key "Nope"/, 'accept', 'it', 'Shape#name', 'Nope');
    await space.refuses(/Shape has no translation/, 'accept', 'it', 'Shape');
  });

  it('say whether a text is model-translated or reviewed', async () => {
    const space = await started();
    await space.ok('import', 'it', await space.sheet('it', { Style: 'Stile.' }), '--model');
    assert.equal(space.entries('it').Style.origin, 'model-translated');
    await space.ok('accept', 'it', 'Style', '--reviewed');
    assert.equal(space.entries('it').Style.origin, 'reviewed');
  });

  it('follow a renamed member or class, with their comments', async () => {
    const space = await started();
    space.replace(TABLE, '# Write each', '# top\n# Write each');
    space.replace(TABLE, '  Shape#name:', '  # above\n  Shape#name:');
    space.replace(TABLE, 'Nella lista.', 'Nella lista. # beside');
    space.write(TABLE, `${space.read(TABLE)}# bottom\n`);
    space.replace(SHAPE, 'name =', 'label =');
    assert.match((await space.ok('sync')).out, /Shape#name is now Shape#label/);
    space.replace(SHAPE, 'class Shape', 'class Figure');
    await space.ok('sync');
    assert.equal(space.entries('it')['Figure#label'].it, 'Nella lista.');
    assert.match(space.read(TABLE), /# top.*# above\n +Figure#label:.*lista\. # beside.*# bottom/s);
  });

  it('follow an overload or a namesake whose key a new one takes', async () => {
    const space = new Workspace();
    const overloads = (...texts) =>
      `${texts.map((text) => `/**\n * @overload\n * @param {number} x ${text}\n */\n`).join('')}export function f(x) {}`;
    space.write('src/f.js', overloads('One.', 'Two.'));
    space.write('src/b/A.js', '/** Old. */\nexport class A {}');
    await space.ok('add', 'it');
    const texts = { 'f~1/x': 'Uno.', 'f~2/x': 'Due.', A: 'Vecchia.' };
    await space.ok('import', 'it', await space.sheet('it', texts));
    space.write('src/f.js', overloads('Zero.', 'One.', 'Two.'));
    space.write('src/a/A.js', '/** New. */\nexport class A {}');
    await space.ok('sync');
    const rows = (await space.rows('it')).filter((row) => row.it);
    assert.deepEqual(
      rows.map((row) => `${row.key} ${row.it} ${row.status}`),
      ['f~2/x Uno. translated', 'f~3/x Due. translated', 'A@b Vecchia. translated'],
    );
  });

  it('show a reworded phrase as one change', async () => {
    const space = await started();
    space.replace(SHAPE, 'the list of', 'a tree with');
    const { out } = await space.ok('status', '--stale');
    assert.ok(out.includes('Shown in [-the list of-]{+a tree with+} layers.'), out);
  });

  it('say why an edit made before a sync is still stale', async () => {
    const space = await started();
    space.replace(SHAPE, 'Shown in', 'Listed in');
    space.replace(TABLE, 'Nella lista.', 'Elencato.');
    assert.match((await space.ok('sync')).err, /Shape#name was edited beside older.*accept/);
  });

  it('keep their permissions and line ends', async () => {
    const space = await started();
    space.replace(TABLE, /\n/g, '\r\n');
    fs.chmodSync(space.path(TABLE), 0o660);
    const { mode } = fs.statSync(space.path(TABLE));
    await space.ok('import', 'it', await space.sheet('it', { Style: 'Stile.' }));
    assert.equal(fs.statSync(space.path(TABLE)).mode, mode);
    assert.doesNotMatch(space.read(TABLE), /[^\r]\n/);
  });

  it('keep a removed translation aside, and bring it back', async () => {
    const space = await started();
    const source = space.read(SHAPE);
    space.replace(SHAPE, /Shown in.*?name =/s, 'Something else. */\n label =');
    await space.ok('sync');
    assert.equal(space.entries('it')['Shape#label'].it, '');
    assert.equal(space.entries('it', '_retired')['Shape#name'].it, 'Nella lista.');
    space.write(SHAPE, source);
    await space.ok('sync');
    assert.equal(space.entries('it')['Shape#name'].it, 'Nella lista.');
  });

  it('do not guess between two new members with the same English', async () => {
    const space = await started();
    space.replace(SHAPE, "name = 'untitled';", `a;\n/** ${NAME} */\nb;`);
    await space.ok('sync');
    assert.equal((await space.counts('it')).translated, 0);
    assert.equal(space.entries('it', '_retired')['Shape#name'].it, 'Nella lista.');
  });

  it('read every scalar as text', async () => {
    const space = await Workspace.translated({ no: {} });
    const texts = ['y', 'no', '1.0', 'null', '~', '0x10', '2024-01-02'];
    for (const text of texts) space.replace('i18n/no/core.yaml', /"?no"?: ""/, `no: ${text}`);
    await space.ok('sync');
    assert.deepEqual((await space.rows('no')).map((row) => row.no).filter(Boolean), texts);
  });

  it('warn of code and links that differ from the English, but not of their order', async () => {
    const space = new Workspace();
    space.write('src/a.js', '/** Adds `a` to `b`, as {@link one} does. */\nexport const one = 1;');
    await space.ok('add', 'it');
    const warnings = async (one) =>
      (await space.ok('import', 'it', await space.sheet('it', { one }))).err;
    assert.doesNotMatch(await warnings('Come {@link one uno}, a `b` somma `a`.'), /warning/);
    assert.match(
      await warnings('Somma `a` a `c`.'),
      /row 2: .* lacks `b`, \{@link one\} and adds `c`/,
    );
    assert.match((await space.ok('build')).err, /api\.yaml:5: the translation of one lacks/);
  });

  it('warn where an unquoted # cuts a text short', async () => {
    const space = await started();
    space.replace(TABLE, 'Nella lista.', 'Il colore #fff.');
    assert.match((await space.ok('status')).err, /"#fff\." is read as a comment/);
  });

  describe('are refused with file, line and cause for', () => {
    const table = (...lines) =>
      ['version: 1', 'entries:', '  Shape:', '    en: A.', ...lines, ''].join('\n');
    const bomb = [
      'a0: &a0 [x, x]',
      ...Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`),
    ];
    for (const [name, text, message] of [
      ['an unquoted colon', table('    it: Nota: uno'), /:5: .*needs quotes/],
      ['a word taken for an anchor', table('    it: &uno due'), /:5: .*"&" needs quotes/],
      ['a quote inside quotes', table("    it: 'l'uno'"), /:5: .*double an apostrophe/],
      ['a backslash inside quotes', table('    it: "\\uno"'), /:5: .*for a backslash/],
      ['a tab', table('\tit: Uno'), /:5: .*Indent with spaces/],
      ['a full-width colon', table('    it：一'), /:5: .*full-width/],
      ['a merge conflict', table('<<<<<<< HEAD'), /:5: a merge conflict/],
      ['a field given twice', table('    it: Uno', '    it: Due'), /:6: Shape has "it" twice/],
      [
        'a key given twice',
        table('    it: Uno', '  Shape:', '    it: Due'),
        /:6: Shape is also at .*:3/,
      ],
      ["another language's field", table('    fr: Un'), /:5: .*unknown field "fr"/],
      ['a list', table('    it: [a, b]'), /:5: .*must be one text/],
      ['a later format', 'version: 2\n', /:1: .*format version 2/],
      ['an empty file', '', /:1: the file is empty/],
      ['an alias bomb', bomb.join('\n'), /:2: an alias may name only a single text/],
      ['a flood of aliases', `a: &a x\nb: [${'*a,'.repeat(2000)}]`, /:2: the aliases exceed/],
      ['deep nesting', `a: ${'['.repeat(10_000)}`, /:1: .*nested more than 100/],
      ['a huge file', '#'.repeat(9 * 2 ** 20), /: .*limit of 8 MB/],
    ]) {
      it(name, async () => {
        const space = new Workspace('shapes');
        space.write(TABLE, text);
        for (const command of ['build', 'sync'])
          await space.refuses(new RegExp(`core\\.yaml${message.source}`), command);
      });
    }
  });

  it('are written all or not at all', () => {
    const space = new Workspace();
    const file = space.write('a.yaml', 'old');
    const changes = [
      { file, text: 'new' },
      { file: space.path('gone.yaml'), text: null },
    ];
    assert.throws(() => writeTogether(changes), /ENOENT/);
    assert.equal(space.read('a.yaml'), 'old');
    assert.deepEqual(fs.readdirSync(space.folder), ['a.yaml']);
  });
});
