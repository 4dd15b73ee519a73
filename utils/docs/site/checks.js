import fs from 'node:fs';
import path from 'node:path';
import { readLimited, shown } from '../files.js';
import { failOn } from '../problems.js';
import { sourceText } from '../read/sources.js';
import { eventTarget, isExternal, linkTargets, resolveLink } from './links.js';
import { resolveManualLink } from './manual.js';

/** @import { Reporter } from '../problems.js' */
/** @import { Site } from './plan.js' */

const EXAMPLE_LIMIT_MB = 1;

/**
 * Follows the links of every text, and warns of those that lead nowhere. A translation's are only
 * followed, since a warning about its difference from the English says more.
 *
 * @param {Site} site
 * @param {Reporter} reporter
 * @returns {Map<string, string>} Where the links lead, by the key of their text in any language.
 *   Those of texts without a key stand under the empty one.
 */
export function checkLinks(site, reporter) {
  const { api, locales, manual, examples } = site;
  /** @type {Map<string, string>} */
  const links = new Map();
  /** @type {(key: string, address?: string) => void} */
  const note = (key, address) => void links.set(key, `${links.get(key) ?? ''} ${address}`);
  /** @type {(text: string, key: string, origin?: { place: string }) => void} */
  const follow = (text, key, origin) => {
    for (const target of linkTargets(text)) {
      const address = resolveLink(api, target, key);
      note(key, address);
      if (origin && !address) reporter.warn(`${origin.place}: {@link ${target}} leads nowhere.`);
    }
  };
  for (const phrase of api.phrases.values()) follow(phrase.en, phrase.key, phrase);
  for (const topic of api.topics) {
    for (const see of topic.see) if (!see.key) follow(see.en, '', see);
    for (const event of topic.fires)
      note('', resolveLink(api, eventTarget(event), topic.text?.key));
  }
  for (const { key, entry } of locales.flatMap(({ language }) => [
    ...(language?.rows.values() ?? []),
  ])) {
    follow(entry.text, key);
  }
  for (const { description, file } of examples) follow(description, '', { place: shown(file) });
  for (const { text, file } of manual) {
    const prose = text.replace(/```.*?```|`[^`\n]*`/gs, (code) => code.replace(/[^\n]/g, ''));
    for (const [index, line] of prose.split('\n').entries()) {
      follow(line, '', { place: `${file}:${index + 1}` });
      for (const [, address] of line.matchAll(/\]\(([^)\s]+)/g)) {
        if (!isExternal(address) && !resolveManualLink(site, address)) {
          reporter.warn(`${file}:${index + 1}: the link to ${address} leads nowhere on the site.`);
        }
      }
    }
  }
  return links;
}

/**
 * Reads the files that `@example` tags name: beside the module, or else among the live examples.
 *
 * @param {Site} site
 */
export function loadExampleFiles({ project, api, sources }) {
  /** @type {Set<string>} */
  const errors = new Set();
  for (const { examples, source } of api.topics) {
    for (const example of examples) {
      const { file: name } = example;
      if (!name) continue;
      const module = sources.find((each) => each.module.path === source.path)?.file ?? '';
      const parents = project.roots.flatMap(({ folder }) => [folder, path.dirname(folder)]);
      const live = project.package ? [path.join(project.package.content, 'examples')] : [];
      const file = [path.dirname(module), ...live, ...parents]
        .map((folder) => path.resolve(folder, name))
        .find(
          (each) =>
            fs.existsSync(each) && parents.some((folder) => each.startsWith(folder + path.sep)),
        );
      if (file) example.code = sourceText(readLimited(file, EXAMPLE_LIMIT_MB)).trim();
      else
        errors.add(
          `${shown(module)}:${source.line}: @example names ${name}, which is not in the project.`,
        );
    }
  }
  failOn([...errors]);
}
