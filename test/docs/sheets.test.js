import assert from 'node:assert/strict';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { emptyEntry, translate } from '../../utils/docs/i18n/entry.js';
import { formatSheet, readSheet } from '../../utils/docs/i18n/sheet.js';
import { Table } from '../../utils/docs/i18n/Table.js';
import { Workspace } from './workspace.js';

const EN = 'How a shape is filled.';
const csv = (language, text, options) =>
  stringify(
    [
      ['key', 'en', language],
      ['Style', EN, text],
    ],
    options,
  );
const started = () => Workspace.translated({ it: { 'Shape#name': 'Nella lista.' } });

describe('translation sheets', () => {
  it('have the agreed columns, and a mark by which Excel knows UTF-8', async () => {
    const space = await started();
    const rows = await space.rows('it', '--only', 'Circle,TURN');
    assert.match(
      space.read('export.csv'),
      /^\ufeffkey,enUpdated,itUpdated,en,it,status,previousEn,/,
    );
    assert.equal(rows.length, 7);
    assert.equal((await space.rows('it', '--table', 'shapes')).length, 9);
    await space.refuses(
      /--table nope matches no text/,
      'export',
      'it',
      space.path('a.csv'),
      '--table',
      'nope',
    );
  });

  it('change nothing through absent rows, empty cells or cells left as exported', async () => {
    const space = await started();
    const old = await space.sheet('it', {}, 'old.csv');
    await space.ok('import', 'it', await space.sheet('it', { 'Shape#name': 'Più nuovo.' }));
    const before = space.snapshot('i18n');
    await space.ok('import', 'it', old);
    await space.ok('import', 'it', await space.sheet('it', { 'Shape#name': '' }));
    await space.ok('import', 'it', space.write('a.csv', 'key,en,it\n'));
    assert.deepEqual(space.snapshot('i18n'), before);
  });

  it('arrive stale when they were filled in against older English', async () => {
    const space = await started();
    const sheet = await space.sheet('it', { Style: 'Il riempimento.' });
    space.replace('src/core/Shape.js', 'is filled', 'is painted');
    assert.match((await space.ok('import', 'it', sheet)).err, /Style arrives stale/);
    assert.equal(space.entries('it').Style.previousEn, EN);
  });

  it('follow a rename made since the export', async () => {
    const space = await started();
    const sheet = await space.sheet('it', { 'Shape#area': 'La superficie.' });
    space.replace('src/core/Shape.js', 'get area', 'get surface');
    await space.ok('sync');
    await space.ok('import', 'it', sheet);
    assert.equal(space.entries('it')['Shape#surface'].it, 'La superficie.');
  });

  it('report two differing edits of one entry, and import nothing', async () => {
    for (const editFirst of [
      async (space) =>
        space.ok('import', 'it', await space.sheet('it', { 'Shape#name': 'Primo.' })),
      (space) => space.replace('i18n/it/core.yaml', 'Nella lista.', 'Primo.'),
    ]) {
      const space = await started();
      const second = await space.sheet(
        'it',
        { Style: 'Stile.', 'Shape#name': 'Secondo.' },
        'b.csv',
      );
      await editFirst(space);
      await space.refuses(
        /b\.csv row \d+: conflict: Shape#name.*Primo.*Secondo/s,
        'import',
        'it',
        second,
      );
      await space.ok('import', 'it', second, '--force');
      assert.equal(space.entries('it')['Shape#name'].it, 'Secondo.');
    }
  });

  it('conflict without the column revision, where their status shows that they are older', async () => {
    const space = await started();
    const sheet = `key,en,it,status\nShape#name,Shown in the list of layers.,Altro.,missing\n`;
    await space.refuses(/conflict: Shape#name/, 'import', 'it', space.write('a.csv', sheet));
  });

  it('are not exported over a table, a source or a folder, or as a workbook', async () => {
    const space = await started();
    for (const name of ['i18n/it/core.yaml', 'src/core/Shape.js', 'src', 'it.xlsx'])
      await space.refuses(/the sheet is a CSV file/, 'export', 'it', space.path(name));
  });

  describe('that were imported before', () => {
    const FIRST = { Style: 'Stile.', Shape: 'Forma.', 'Shape#name': 'Nome.' };
    let space, sheet;
    beforeEach(async () => {
      space = await started();
      sheet = await space.sheet('it', FIRST, 'mine.csv');
    });

    it('can be corrected and imported again', async () => {
      for (const [from, to] of [
        ['Nome.', 'Titolo.'],
        ['Titolo.', 'Nella lista.'],
      ]) {
        await space.ok('import', 'it', sheet);
        space.replace('mine.csv', from, to);
        assert.match((await space.ok('import', 'it', sheet)).out, /0 added, 1 updated/);
        assert.equal(space.entries('it')['Shape#name'].it, to);
      }
    });

    it("do not undo another's later edit", async () => {
      await space.ok('import', 'it', sheet);
      await space.ok('import', 'it', await space.sheet('it', { Style: 'Maniera.' }));
      await space.ok('import', 'it', sheet);
      assert.equal(space.entries('it').Style.it, 'Maniera.');
      space.replace('mine.csv', 'Stile.', 'Modo.');
      await space.refuses(/conflict: Style/, 'import', 'it', sheet);
    });

    it("are not mistaken for another's sheet of the same name", async () => {
      await space.sheet('it', { Style: 'Maniera.', Shape: 'Forma.' }, 'theirs.csv');
      await space.ok('import', 'it', sheet);
      space.write('mine.csv', space.read('theirs.csv'));
      await space.refuses(/conflict: Style/, 'import', 'it', sheet);
    });
  });

  it('know their English where Windows has put look-alikes in it', async () => {
    const space = new Workspace();
    space.write('src/a.js', '/** At most π, so ≤ 4. */\nexport const a = 1;');
    await space.ok('add', 'it');
    const content = iconv.encode('key;en;it\na;At most p, so = 4.;Al più pi greco.\n', 'cp1252');
    await space.ok('import', 'it', space.write('a.csv', content));
    assert.equal((await space.counts('it')).translated, 1);
  });

  it('are not overwritten by an export while they hold work', async () => {
    const space = await started();
    await space.ok('export', 'it', await space.sheet('it', { Style: 'Non importato.' }));
    assert.match(space.read('sheet.csv.bak'), /Non importato/);
  });

  it('escape what looks like a formula, in the sheet only', async () => {
    const space = await started();
    for (const text of ['=1+1', '+ uno', '-1 se manca', '@nome', "'=già"]) {
      await space.ok('import', 'it', space.write('a.csv', csv('it', `'${text}`)));
      assert.equal(space.entries('it').Style.it, text);
      assert.equal((await space.rows('it', '--only', 'Style'))[0].it, `'${text}`);
    }
  });

  describe('give the same result when saved', () => {
    const TEXT = 'Perché è "così"; più, o meno.';
    const plain = csv('it', TEXT);
    for (const [name, content, language = 'it', text = TEXT, ...flags] of [
      ['with semicolons', csv('it', TEXT, { delimiter: ';', record_delimiter: 'windows' })],
      ['with a sep= line', `sep=;\n${csv('it', TEXT, { delimiter: ';' })}`],
      [
        'as UTF-16 with tabs',
        iconv.encode(`\ufeff${csv('it', TEXT, { delimiter: '\t' })}`, 'utf16le'),
      ],
      ['as UTF-16 without a mark', iconv.encode(plain, 'utf16be')],
      ['with a title and empty rows', `Traduzioni,,\n,,\n${plain},,\n\n`],
      ['with decomposed accents', plain.normalize('NFD')],
      [
        'with other columns, and dates rewritten',
        stringify([
          ['IT', 'itUpdated', 'Note', 'Key', 'en'],
          [TEXT, '03/04/25', 'ok', 'Style', EN],
        ]),
      ],
      ['in Windows-1252', iconv.encode(plain, 'cp1252')],
      [
        'on an old Mac, with --encoding',
        iconv.encode(plain, 'macintosh'),
        'it',
        TEXT,
        '--encoding',
        'macintosh',
      ],
      ['in GBK', iconv.encode(csv('zh', '形状的填充方式。'), 'gbk'), 'zh', '形状的填充方式。'],
      ...[
        ['in GBK that is half valid as UTF-8', 'zh', '默认值', 'gbk'],
        ['in GBK that is all valid as UTF-8', 'zh', '图元', 'gbk'],
        ['in UTF-8 without a Chinese character', 'zh', '2π × λ', 'utf8'],
        ['in Shift JIS, with full-width letters', 'ja', 'ｘ座標', 'sjis'],
        ['with a French question', 'fr', 'Rempli ? Ça dépend.', 'cp1252'],
      ].map(([name, code, text, page]) => [name, iconv.encode(csv(code, text), page), code, text]),
      ['in Shift JIS', iconv.encode(csv('ja', '図形の表示。'), 'sjis'), 'ja', '図形の表示。'],
      [
        'in Windows-1256',
        iconv.encode(csv('ar', 'طريقة ملء الشكل.'), 'cp1256'),
        'ar',
        'طريقة ملء الشكل.',
      ],
    ]) {
      it(name, async () => {
        const space = new Workspace('shapes');
        await space.ok('add', language);
        await space.ok('import', language, space.write('a.csv', content), ...flags);
        const entry = space.entries(language).Style;
        assert.deepEqual([entry[language], entry.previousEn], [text, undefined]);
      });
    }
  });

  describe('are refused whole, with place and cause, for', () => {
    const row = (line) => `${csv('it', 'Buono.')}${line}`;
    let space;
    before(async () => (space = await started()));
    for (const [name, content, message] of [
      ["a spreadsheet's error", row('Shape,A.,#NAME?'), /row 3: #NAME\? is a spreadsheet's error/],
      ['that error in Italian', row('Shape,A.,#NOME?'), /row 3: #NOME\?/],
      ['an unknown key', row('Nope,A.,Uno.'), /row 3: no text has the key "Nope"/],
      ['one key with two texts', row(`Style,${EN},Altro.`), /row 3: Style is also in .*row 2/],
      ['an unquoted comma', row('Shape,A.,Uno, due.'), /row 3: the cells do not line up/],
      ['an open quote', row('Shape,A.,"Uno'), /row 3: a quote is never closed/],
      [
        'a last row that is cut short',
        `key,en,it,status\nStyle,${EN},Uno.,missing\nShape,A.,Du`,
        /row 3: .*cut short/,
      ],
      ['lost characters', row('Shape,A.,????'), /row 3: .*in place of characters/],
      ['UTF-8 that was opened as Latin', row('Shape,A.,PerchÃ©'), /row 3: .*another encoding/],
      ['another language', csv('fr', 'Un.'), /row 1: the header has no column "it"/],
      [
        'a Mac code page',
        iconv.encode(csv('it', 'È più così, è già.'), 'macintosh'),
        /:2: .*--encoding/,
      ],
      ['a Chinese code page', iconv.encode(csv('it', 'Perché è così.'), 'gbk'), /:2: .*--encoding/],
      ['a workbook', 'PK\x03\x04', /this is a workbook/],
      ['a huge file', Buffer.alloc(33 * 2 ** 20), /limit of 32 MB/],
    ]) {
      it(name, () =>
        space.refuses(
          new RegExp(`a\\.csv.*${message.source}`),
          'import',
          'it',
          space.write('a.csv', content),
        ),
      );
    }
  });

  it('carry any text unchanged, as the tables do', () => {
    const space = new Workspace();
    const unit = fc.constantFrom(...`aé表ع1 \n\t,;|"'=+-@#:&*!{[%>\\\``, '---', 'null');
    const texts = fc
      .string({ unit, maxLength: 12 })
      .map((text) => text.trim())
      .filter(Boolean);
    const property = fc.property(texts, texts, (en, text) => {
      const rows = [{ key: 'A#b', entry: translate(emptyEntry(en), text, en, 'reviewed') }];
      const [cell] = readSheet(space.write('a.csv', formatSheet('it', rows)), 'it').rows;
      assert.deepEqual([cell.en, cell.text], [en, text]);
      const yaml = new Table('a.yaml', 'it', null).write(rows);
      assert.deepEqual(new Table('a.yaml', 'it', Buffer.from(yaml)).stored[0].entry, rows[0].entry);
    });
    fc.assert(property, { seed: 9, numRuns: 400 });
  });
});
