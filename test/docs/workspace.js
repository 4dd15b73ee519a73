// A scratch copy of a fixture, with the docs command run on it in this process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import YAML from 'yaml';
import { listFiles } from '../../utils/docs/files.js';
import { run } from '../../utils/docs/run.js';
import { cleanups } from '../support/hooks.js';

export const CLI = fileURLToPath(new URL('../../utils/docs/cli.js', import.meta.url));

export async function docs(...args) {
  const [out, err] = [[], []];
  const code = await run(
    args,
    (line) => out.push(line),
    (line) => err.push(line),
  );
  return { code, out: out.join('\n'), err: err.join('\n') };
}

/** The text of some markup, as a reader sees it. */
export function textOf(html) {
  const characters = { lt: '<', gt: '>', quot: '"', amp: '&' };
  return html.replace(/<[^>]*>/g, '').replace(/&(lt|gt|quot|amp);/g, (_, name) => characters[name]);
}

/** The markup of one member of a page. */
export function memberOf(html, anchor) {
  const section = new RegExp(`<section class="member" id="${anchor}">.*?</section>`, 's').exec(
    html,
  );
  assert.ok(section, `There is no member ${anchor}.`);
  return section[0];
}

export class Workspace {
  folder = fs.mkdtempSync(path.join(tmpdir(), 'trefoil3d-docs-'));
  flags = ['src', 'i18n', 'out'].flatMap((name) => [`--${name}`, this.path(name)]);

  constructor(fixture, place = 'src') {
    cleanups.push(() => fs.rmSync(this.folder, { recursive: true, force: true }));
    if (fixture)
      fs.cpSync(new URL(`fixtures/${fixture}`, import.meta.url), this.path(place), {
        recursive: true,
      });
  }

  /** The shapes, with these translations in each language. */
  static async translated(languages) {
    const space = new Workspace('shapes');
    for (const [language, texts] of Object.entries(languages)) {
      await space.ok('add', language);
      await space.ok('import', language, await space.sheet(language, texts));
    }
    return space;
  }

  path(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(name, content) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
    return this.path(name);
  }

  replace(name, from, to) {
    const text = this.read(name);
    const changed = text.replace(from, () => to);
    assert.notEqual(changed, text, `${name} lacks ${from}.`);
    this.write(name, changed);
  }

  snapshot(folder) {
    return Object.fromEntries(
      listFiles(this.path(folder)).map((name) => [name, this.read(`${folder}/${name}`)]),
    );
  }

  async ok(...args) {
    const result = await docs(...args, ...this.flags);
    assert.equal(result.code, 0, result.err);
    return result;
  }

  /** Expects a refusal with this message, which leaves the tables as they were. */
  async refuses(message, ...args) {
    const before = this.snapshot('i18n');
    const { code, err } = await docs(...args, ...this.flags);
    assert.match(err, message);
    assert.equal(code, 1);
    assert.deepEqual(this.snapshot('i18n'), before);
  }

  async rows(language, ...flags) {
    fs.rmSync(this.path('export.csv'), { force: true });
    await this.ok('export', language, this.path('export.csv'), ...flags);
    return parse(this.read('export.csv'), { bom: true, columns: true });
  }

  /** Exports a sheet, fills in some cells and gives its path. */
  async sheet(language, texts, name = 'sheet.csv') {
    const rows = await this.rows(language);
    for (const [key, text] of Object.entries(texts))
      rows.find((row) => row.key === key)[language] = text;
    return this.write(name, stringify(rows, { header: true }));
  }

  entries(language, table = 'core') {
    return YAML.parse(this.read(`i18n/${language}/${table}.yaml`), { schema: 'failsafe' }).entries;
  }

  async counts(language) {
    return JSON.parse((await this.ok('status', '--json')).out)[language];
  }
}
