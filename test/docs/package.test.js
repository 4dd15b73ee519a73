import assert from 'node:assert/strict';
import { describePackage } from '../../utils/docs/project.js';
import { SiteBuilder } from '../../utils/docs/site/SiteBuilder.js';
import { openPage, serve } from '../support/browser.js';
import { brokenLinks } from './brokenLinks.js';
import { memberOf, textOf, Workspace } from './workspace.js';

describe('the site of a package', () => {
  const warnings = [];
  let space, site;
  const read = (name) => space.read(`build/docs/en/${name}.html`);
  before(async () => {
    space = new Workspace('package', '.');
    const reporter = { warn: (text) => warnings.push(text), progress() {} };
    ({ site } = await new SiteBuilder(describePackage(space.folder)).build(reporter));
  });

  it('has keys only for what is public, and links an internal type to its source', () => {
    const keys = [...site.api.phrases.keys()].filter((key) => !key.startsWith('site:'));
    assert.deepEqual(keys.sort(), ['Base', 'Part', 'twice']);
    assert.match(
      memberOf(read('api/Part'), 'backend'),
      /source\/src\/renderers\/backend\/Backend.js.html#L1">Backend</,
    );
  });

  it('imports by the name of the package', () => {
    assert.match(textOf(read('api/Size')), /import type \{ Size \} from 'kit';/);
  });

  it('follows an alias and a mixin', () => {
    assert.match(textOf(read('api/Part')), /One piece\..*Base › Part/s);
  });

  it('spells out inferred and picked types', () => {
    assert.match(textOf(read('api/Part')), /list\(\): Base\[\]/);
    assert.match(textOf(read('api/twice')), /twice: \(x: number\) => number/);
  });

  it('gives a chained method the text of its function', () => {
    assert.match(memberOf(read('api/Typed'), 'twice'), /Doubles a number/);
  });

  it("orders the manual as its index does, and warns of a chapter's dead link", () => {
    assert.match(textOf(read('manual/ant')), /ZebraAnt/);
    assert.match(read('manual/zebra'), /api\/Part.html#list.*examples\/demo.html/);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /zebra\.md:3: the link to gone\.md leads nowhere/);
    assert.deepEqual(brokenLinks(space.path('build/docs')), []);
  });

  it('copies the assets beside the examples', () => {
    assert.equal(space.read('build/docs/live/assets/note.txt'), 'An asset.\n');
  });

  it('runs an example beside its source, and links to it from what it imports', async () => {
    assert.match(read('api/twice'), /examples\/demo.html">Doubling/);
    const origin = await serve({ '/': space.path('build/docs') });
    const { page, errors } = await openPage(`${origin}/en/examples/demo.html`);
    const body = page.frameLocator('iframe').locator('body');
    assert.equal(await body.textContent(), '42');
    assert.equal(await body.evaluate((element) => getComputedStyle(element).fontWeight), '700');
    assert.match(await page.textContent('.example pre'), /twice\(21\)/);
    assert.deepEqual(errors, []);
    await page.close();
  });
});
