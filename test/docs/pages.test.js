import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Checksums } from '../../utils/docs/read/Checksums.js';
import { brokenLinks } from './brokenLinks.js';
import { docs, memberOf, textOf, Workspace } from './workspace.js';

function assertShows(html, ...texts) {
  for (const text of texts)
    assert.ok(textOf(html).includes(text), `"${text}" is not in: ${textOf(html)}`);
}

describe('API pages', () => {
  let space, shape, circle;
  before(async () => {
    const it = {
      Circle: 'Tondo <script>x()</script> [qui](javascript:x()).',
      'Circle#radius': 'Il raggio.',
      'Shape#grow': 'Ingrandisce: `resized`.',
    };
    space = await Workspace.translated({ it });
    space.replace('src/shapes/Circle.js', 'to the edge', 'to the <img src=x> rim');
    await space.ok('build');
    [shape, circle] = ['Shape', 'Circle'].map((name) => space.read(`out/en/api/${name}.html`));
  });

  it('show the chain, the subclasses, the import line and the constructor', () => {
    assertShows(circle, 'Shape › Circle', "import { Circle } from './shapes/Circle.js';");
    assertShows(
      shape,
      'Subclasses Circle',
      'Shape abstract',
      'Shape<Events extends ShapeEventMap = ShapeEventMap>',
    );
    assertShows(
      memberOf(circle, 'constructor'),
      'new Circle(radius?: number)',
      'Half of the width.',
      'Default 1',
    );
  });

  it('show defaults, marks, overloads and events', () => {
    assertShows(memberOf(shape, 'name'), 'name: string', "Default 'untitled'");
    const marks = {
      area: 'readonly',
      count: 'static',
      walk: 'generator',
      paint: 'async deprecated',
    };
    for (const [name, mark] of Object.entries(marks)) assertShows(memberOf(shape, name), mark);
    assertShows(
      memberOf(circle, 'fill'),
      'fill(color: string): void',
      'fill(style: Style): void',
      'Copied, not kept.',
    );
    assertShows(memberOf(shape, 'event-resized'), '{ by: number }', 'After the size has changed.');
  });

  it('list inherited members, and give an override the text of its base', () => {
    assert.match(circle, /<a id="area" href="Shape.html#area">/);
    assertShows(
      memberOf(circle, 'grow'),
      'grow(factor?: number): this',
      'One keeps the size.',
      'Overrides Shape.grow',
    );
    assertShows(memberOf(space.read('out/it/api/Circle.html'), 'grow'), 'Ingrandisce');
  });

  it('leave out what is private or internal', () => {
    assert.doesNotMatch(shape + circle, /dirty|secret/);
  });

  it('keep generics whole, with each type a link', () => {
    const layers = memberOf(shape, 'layers');
    assertShows(layers, 'layers: Map<string, Array<Shape | Style>>');
    for (const name of ['Map', 'string', 'Array', 'Shape', 'Style'])
      assert.match(layers, new RegExp(`<a href="[^"]+">${name}</a>`));
  });

  it('exist for functions, constants and types', () => {
    assertShows(
      space.read('out/en/api/largest.html'),
      'largest<T extends Shape>(shapes: T[]): Promise<Record<string, T>>',
    );
    assertShows(space.read('out/en/api/TURN.html'), 'const TURN: number = 6.28');
    assertShows(
      memberOf(space.read('out/en/api/Style.html'), 'opacity'),
      'optional',
      'From 0 to 1.',
    );
  });

  it('highlight examples, inline and from a file', () => {
    assertShows(circle, 'const circle = new Circle(3);', 'const wheel = new Circle(26);');
    assert.match(circle, /<span class="hljs-number">26</);
  });

  it('link to the line of the source', () => {
    const [, file, line] = /href="\.\.\/\.\.\/(source[^#]*)#(L\d+)"/.exec(memberOf(shape, 'grow'));
    assert.match(space.read(`out/${file}`), new RegExp(`id="${line}">  grow\\(factor`));
  });

  it('keep markup in a comment or a translation as text', () => {
    const italian = space.read('out/it/api/Circle.html');
    assertShows(italian, '<script>x()</script>', '<img src=x>');
    assert.doesNotMatch(
      italian + space.read('out/it/translations.html'),
      /<script>x|<img src=x|href="javascript/,
    );
  });

  it('mark what is untranslated as English, and keep the English by what is stale', () => {
    const italian = space.read('out/it/api/Circle.html');
    assert.match(memberOf(italian, 'fill'), /lang="en"><p>Colors the inside/);
    assert.match(
      memberOf(italian, 'radius'),
      /class="stale".*Il raggio.*<details>.*lang="en".*rim/s,
    );
    assert.match(space.read('out/it/translations.html'), /class="bar".*<del>edge<\/del>/s);
  });

  it('have the same anchors in every language, and name each other', () => {
    const ids = (html) => html.match(/ id="[^"]*"/g);
    assert.deepEqual(ids(space.read('out/it/api/Shape.html')), ids(shape));
    assert.match(
      shape,
      /<link rel="alternate" hreflang="it" href="\.\.\/\.\.\/it\/api\/Shape.html">/,
    );
  });

  it('have no broken link', () => {
    assert.deepEqual(brokenLinks(space.path('out')), []);
    const faulty = new Workspace();
    faulty.write('a.html', '<a href="b.html"><a href="#b">');
    assert.equal(brokenLinks(faulty.folder).length, 2);
  });

  it("read Closure's types, and show a private class only if another module uses it", async () => {
    const old = new Workspace('closure');
    assert.match((await old.ok('build')).err, /Old\.js:\d+: the type Nowhere is declared nowhere/);
    const html = old.read('out/en/api/Old.html');
    assertShows(
      html,
      'import Old from',
      'list?: Array<Object<string, Old>> | null',
      '...rest: Array<any>',
      '): Old | null',
    );
    assert.match(html, /href="Fast.html"/);
    assert.doesNotMatch(html, /Unseen/);
    assertShows(old.read('out/en/api/Engine.html'), 'Engine private');
    assert.equal(fs.existsSync(old.path('out/en/api/Lonely.html')), false);
  });

  it('keep apart names that are the same, or differ only in case', async () => {
    const twins = new Workspace();
    twins.write(
      'src/a.js',
      '/** One. */\nexport class Color {}\n/** Two. */\nexport function color() {}',
    );
    twins.write('more/b.js', '/** Three. */\nexport class Color {}');
    await twins.ok('build', '--src', twins.path('more'));
    const names = fs.readdirSync(twins.path('out/en/api')).map((name) => name.toLowerCase());
    assert.deepEqual(names.sort(), [
      'color-class.html',
      'color-function.html',
      'color.html',
      'index.html',
    ]);
  });

  it('are not built from a malformed comment or module', async () => {
    for (const [source, message] of [
      ['\n/**\n * @param {Array<number} a\n */\nexport function f(a) {}', /a\.js:3: the brackets/],
      ['/** See {@link f. */\nexport function f() {}', /a\.js:1: a \{@link is not closed/],
      [
        '/**\n * One\n * {@link f and {@link f}.\n */\nexport function f() {}',
        /a\.js:3: a \{@link/,
      ],
      ['/**\n * @param {number} [a One.\n */\nexport function f(a) {}', /a\.js:2: the "\["/],
      ['/**\n * @param\n */\nexport function f() {}', /a\.js:2: @param has no name/],
      ['/** @example gone.js */\nexport function f() {}', /a\.js:2: @example names gone\.js/],
      ['\n\nexport class {', /a\.js:3: /],
    ]) {
      const faulty = new Workspace();
      faulty.write('src/a.js', source);
      await faulty.refuses(message, 'build');
    }
  });
});

describe('a folder that was not written for this tool', () => {
  async function built(source) {
    const space = new Workspace();
    space.write('src/a.js', source);
    const { err } = await space.ok('build');
    return { err, page: (name) => space.read(`out/en/api/${name}.html`) };
  }

  it('shows the members that are described outside the class body', async () => {
    const { page } = await built(`export class A {
      constructor(on) {
        if (on) { /** In a branch. */ this.b = 1; }
        /** Defined. */ Object.defineProperty(this, 'c', { value: 1 });
      }
      start() { /** In a method. */ this.d = 1; this.e = 1; }
    }
    /** Shared. */ A.F = 2;
    /** Added. */ A.prototype.g = function (x) {};`);
    const members = {
      b: /In a branch/,
      c: /Defined/,
      d: /In a method\.$/,
      F: /static.*Shared.*2/,
      g: /g\(x\).*Added/,
    };
    for (const [name, text] of Object.entries(members))
      assert.match(textOf(memberOf(page('A'), name)), text);
    assert.doesNotMatch(page('A'), /id="e"/);
  });

  it('may be CommonJS, and not strict', async () => {
    const { page } = await built('/** Old. */\nexports.f = function () { return 010; };');
    assert.match(page('f'), /Old\./);
  });

  it('loses no text of a comment', async () => {
    const { page } = await built(
      '/**\n * Needs\n * @scope/tool here.\n * @description More.\n * @param x {number} Late.\n */\nexport function f(x) {}',
    );
    assert.match(textOf(page('f')), /x: number.*Needs @scope\/tool here\..*More\..*Late\./s);
  });

  it('is told what is left out or garbled, by file and line', async () => {
    for (const [line, message] of [
      ['@retuns One.\n * @retuns Two.', '@retuns is not a known tag'],
      ['@typedef {object}', '@typedef has no name'],
      ['@returns {number|}', 'the type of @returns is cut short'],
      ['Caf\xe9.', 'a character here is not UTF-8'],
    ]) {
      const source = `/**\n * Text.\n * ${line}\n */\nexport function f() {}`;
      const { err } = await built(Buffer.from(source, 'latin1'));
      assert.match(err, new RegExp(`a\\.js:3: ${message}`));
      assert.equal(err.split(message).length, 2);
    }
  });

  it('may hold the site', async () => {
    const space = new Workspace('shapes');
    const build = () => docs('build', '--src', space.path('src'), '--out', space.path('src/site'));
    await build();
    assert.match((await build()).out, / 0 files changed/);
  });
});

describe('a rebuild', () => {
  it('writes what a cold build would, after each kind of edit', async () => {
    const space = await Workspace.translated({
      it: { 'Shape#grow': 'Cresce.', TURN: 'Vedi {@link Shape#walk}.' },
    });
    await space.ok('build');
    const edits = [
      ['src/core/Shape.js', 'Makes the shape larger', 'Enlarges it, like {@link TURN}'],
      ['src/core/Shape.js', '*walk()', '*visit()'],
      ['src/shapes/measure.js', 'const TURN', 'const TAU'],
      ['src/shapes/wheel.js', '26', '28'],
      ['i18n/it/core.yaml', 'Cresce.', 'Aumenta.'],
      ['i18n/it/site.yaml', /en: Search\n +it: ""/, 'en: Search\n    it: Cerca'],
      ['src/shapes/Circle.js', 'extends Shape', 'extends Map'],
    ];
    for (const [index, edit] of edits.entries()) {
      space.replace(...edit);
      await space.ok('build');
      await docs('build', ...space.flags, '--out', space.path(`cold${index}`));
      assert.deepEqual(space.snapshot('out'), space.snapshot(`cold${index}`), String(edit));
    }
  });

  it('reads only the sources that were touched, even where size and date are put back', async () => {
    const space = new Workspace();
    const file = space.write('a.js', 'one');
    let reads = 0;
    const read = () => (reads++, fs.readFileSync(file));
    fs.utimesSync(file, 1, 1);
    const young = new Checksums();
    young.of(file, read);
    assert.deepEqual(young.stamps, {});

    const first = new Checksums({}, Date.now() + 60_000);
    const checksum = first.of(file, read);
    assert.equal(new Checksums(first.stamps).of(file, read), checksum);
    assert.equal(reads, 2);
    await setTimeout(30);
    fs.utimesSync(space.write('a.js', 'two'), 1, 1);
    assert.notEqual(new Checksums(first.stamps).of(file, read), checksum);
  });

  it('brings back a page that was deleted, and outlives a damaged cache', async () => {
    const space = new Workspace('shapes');
    await space.ok('build');
    fs.rmSync(space.path('out/en/api/Shape.html'));
    assert.match((await space.ok('build')).out, / 1 files changed/);
    space.write('out/.cache/files.json', '[1, null]');
    await space.ok('build');
  });

  it('leaves alone the pages that an edit does not touch, and files of others', async () => {
    const space = new Workspace('shapes');
    space.write('out/CNAME', 'mine');
    await space.ok('build');
    assert.match((await space.ok('build')).out, / 0 files changed/);
    space.replace('src/shapes/measure.js', 'A full turn', 'A whole turn');
    // Its page, its area's, its source and the search data.
    assert.match((await space.ok('build')).out, / 4 files changed/);
    assert.equal(space.read('out/CNAME'), 'mine');
  });
});
