import fs from 'node:fs';
import path from 'node:path';
import { shown } from '../files.js';
import { InputError, quote } from '../problems.js';

/** @import { Project } from '../project.js' */

/**
 * Gives a language tag its usual spelling: `pt_br` becomes `pt-BR`.
 *
 * @param {string} text
 * @returns {string | undefined} Undefined if it is no tag.
 */
function spellTag(text) {
  const [, language, script, region] =
    /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?$/.exec(text.toLowerCase()) ?? [];
  const parts = [
    language,
    script?.replace(/./, (first) => first.toUpperCase()),
    region?.toUpperCase(),
  ];
  return language && parts.filter(Boolean).join('-');
}

/**
 * Lists the languages that have a folder.
 *
 * @param {Project} project
 */
export function listLanguages({ i18n }) {
  if (!i18n || !fs.existsSync(i18n)) return [];
  return fs
    .readdirSync(i18n)
    .filter(
      (name) =>
        spellTag(name) === name &&
        name !== 'en' &&
        fs.statSync(path.join(i18n, name)).isDirectory(),
    )
    .sort();
}

/**
 * Gives the folder of the languages, for a command that cannot do without.
 *
 * @param {Project} project
 */
export function tablesFolder({ i18n }) {
  if (!i18n) throw new InputError('With --src, name the folder of the tables with --i18n.');
  return i18n;
}

/**
 * Gives the folder of a language that the user named.
 *
 * @param {Project} project
 * @param {string} name
 * @param {boolean} [mayBeNew]
 */
export function languageFolder(project, name, mayBeNew = false) {
  const code = spellTag(name);
  if (!code)
    throw new InputError(`${quote(name)} is not a language tag such as "it", "zh" or "pt-BR".`);
  if (code === 'en') throw new InputError('English comes from the comments, and has no tables.');
  const folder = path.join(tablesFolder(project), code);
  if (!mayBeNew && !fs.existsSync(folder)) {
    throw new InputError(
      `${shown(folder)}: there is no such language. Start it with "add ${code}".`,
    );
  }
  return folder;
}
