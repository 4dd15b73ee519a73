import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import axe from 'axe-core';
import { getBrowser, openPage, serve } from '../support/browser.js';
import { CLI, Workspace } from './workspace.js';

describe('the site in a browser, under a base path', () => {
  let base, page, errors;
  before(async () => {
    const space = await Workspace.translated({
      it: { 'Circle#radius': 'La metà della larghezza.', Circle: 'Una forma tonda.' },
      zh: { 'Shape#area': '覆盖的表面积，单位为平方像素。' },
      ja: { 'Shape#name': 'レイヤーの一覧に表示されます。' },
      ar: { 'Shape#grow': 'يكبّر الشكل ويرسل `resized()`.' },
    });
    space.replace('src/shapes/Circle.js', 'A round shape', 'A disc');
    await space.ok('build');
    base = `${await serve({ '/some/where/': space.path('out') })}/some/where/`;
    ({ page, errors } = await openPage(base));
  });
  afterEach(() => assert.deepEqual(errors, []));
  after(() => page.close());

  async function search(language, query) {
    await page.goto(`${base}${language}/api/TURN.html`);
    await page.keyboard.press('/');
    await page.keyboard.insertText(query);
    await page.waitForSelector('[role=option]');
    return page.locator('[role=option] b').allTextContents();
  }

  for (const [what, language, query, first] of [
    ['the start of a name', 'en', 'circ', 'Circle'],
    ['a misspelt name', 'en', 'lergest', 'largest'],
    ['a member after a dot', 'en', '.grow', 'Circle.grow'],
    ['an inherited member after its class', 'en', 'circle.are', 'Shape.area'],
    ['a word without its accent', 'it', 'meta', 'Circle.radius'],
    ['a Chinese word inside a sentence', 'zh', '面积', 'Shape.area'],
    ['a Japanese word', 'ja', 'レイヤー', 'Shape.name'],
    ['an Arabic word without its article', 'ar', 'شكل', 'Circle.grow'],
  ]) {
    it(`finds ${what}`, async () => {
      const found = await search(language, query);
      assert.ok(found.slice(0, 2).includes(first), String(found));
    });
  }

  it('opens a result from the keyboard', async () => {
    const [, second] = await search('it', 'Style.');
    assert.equal(second, 'Style.opacity');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${base}it/api/Style.html#opacity`);
  });

  it('keeps the page and the anchor when the language changes', async () => {
    await page.goto(`${base}en/api/Shape.html`);
    await page.click('#grow .name');
    await page.click('.languages summary');
    await page.click('.languages [lang=zh]');
    await page.waitForURL(`${base}zh/api/Shape.html#grow`);
    assert.equal(await page.getAttribute('html', 'lang'), 'zh');
  });

  it('runs Arabic from the right, and its code from the left', async () => {
    await page.goto(`${base}ar/api/Shape.html`);
    const styleOf = (selector) =>
      page.$eval(
        selector,
        (element) =>
          `${getComputedStyle(element).direction} ${getComputedStyle(element).unicodeBidi}`,
      );
    assert.match(await styleOf('#grow .text'), /^rtl/);
    assert.equal(await styleOf('#grow .text code'), 'ltr isolate');
    assert.equal(await styleOf('#grow h3 code'), 'ltr isolate');
    assert.ok(
      (await page.locator('.sidebar').boundingBox()).x >
        (await page.locator('main').boundingBox()).x,
    );
  });

  it('remembers the theme', async () => {
    const paper = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
    await page.goto(base);
    const light = await paper();
    await page.click('button.theme');
    await page.goto(`${base}it/api/Shape.html`);
    assert.notEqual(await paper(), light);
    await page.evaluate(() => localStorage.clear());
  });

  it('reads without JavaScript', async () => {
    const context = await (await getBrowser()).browser.newContext({ javaScriptEnabled: false });
    const { page: plain } = await openPage(`${base}en/api/Circle.html`, context);
    await plain.click('.languages summary');
    await plain.click('.languages [lang=it]');
    assert.match(await plain.innerText('#radius'), /La metà/);
    await context.close();
  });

  for (const [path, colorScheme, width, query] of [
    ['index.html', 'light', 1280],
    ['it/api/Circle.html', 'light', 1280, 'shape'],
    ['it/api/Circle.html', 'dark', 360],
    ['ar/api/Shape.html', 'dark', 1280],
    ['ar/api/Shape.html', 'light', 360],
    ['zh/areas/core.html', 'light', 360],
    ['en/translations.html', 'dark', 360],
    ['source/core/Shape.js.html', 'light', 360],
  ]) {
    it(`passes axe and fits the window: ${path}, ${colorScheme}, ${width} wide`, async () => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.goto(base + path);
      if (query) {
        await page.fill('.search input', query);
        await page.waitForSelector('[role=option]');
      }
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    });
  }
});

describe('serve', () => {
  let space, server, origin;
  before(async () => {
    space = await Workspace.translated({ it: { Circle: 'Prima.' } });
    server = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...space.flags], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stdout, 'data'));
  });
  after(() => server.kill());

  it('reloads a page when a table or a comment changes, and shows a fault until it is mended', async () => {
    const { page } = await openPage(`${origin}/it/api/Circle.html`);
    space.replace('i18n/it/shapes.yaml', 'Prima.', 'Dopo.');
    await page.getByText('Dopo.').waitFor();
    space.replace('src/shapes/Circle.js', 'Colors the inside.', 'Paints {@link it.');
    await page.getByText(/Circle\.js:\d+: a \{@link is not closed/).waitFor();
    space.replace('src/shapes/Circle.js', '{@link it.', 'it all.');
    await page.getByText('Paints it all.').waitFor();
    await page.close();
  });

  it('serves the site and nothing beside it', async () => {
    assert.equal((await fetch(`${origin}/en/api/`)).status, 200);
    for (const path of ['/..%2Fsheet.csv', '/.cache/files.json', '/%zz'])
      assert.equal((await fetch(origin + path)).status, 404);
  });
});
