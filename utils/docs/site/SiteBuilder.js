import fs from 'node:fs';
import path from 'node:path';
import { compareNames, groupBy } from '../collections.js';
import {
  hash,
  hashFolder,
  listFiles,
  readIfPresent,
  readRecord,
  shown,
  writeFile,
} from '../files.js';
import { listLanguages } from '../i18n/languages.js';
import { buildApi } from '../model/api.js';
import { HOME } from '../project.js';
import { Checksums } from '../read/Checksums.js';
import { Inference } from '../read/Inference.js';
import { readSources, sourceText } from '../read/sources.js';
import { SITE_SOURCES } from './bundles.js';
import { checkLinks, loadExampleFiles } from './checks.js';
import { readExamples } from './examples.js';
import { readManual } from './manual.js';
import { Output, sum } from './Output.js';
import { planSite } from './plan.js';
import { describeLocale } from './View.js';

/** @import { Invocation } from '../arguments.js' */
/** @import { Table } from '../i18n/Table.js' */
/** @import { Api } from '../model/records.js' */
/** @import { Reporter } from '../problems.js' */
/** @import { Project } from '../project.js' */
/** @import { Stamps } from '../read/Checksums.js' */
/** @import { InferredTypes } from '../read/Inference.js' */
/** @import { Module } from '../read/records.js' */
/** @import { Site } from './plan.js' */

/** @typedef {{ reader: string, modules: Module[], stamps?: Stamps, inferred?: InferredTypes }} Readings */

/**
 * Builds the site, again and again. What it read is kept in memory and in `<out>/.cache/`, so a
 * later build parses only the files that changed and writes only the pages that they touch.
 */
export class SiteBuilder {
  /** @type {Map<string, Table>} */
  #tables = new Map();
  #version = sum(
    hashFolder(path.join(HOME, 'utils/docs')),
    hash(readIfPresent(path.join(HOME, 'package-lock.json')) ?? ''),
  );
  #project;
  #output;
  #record;
  /** @type {Readings} */
  #readings;
  #isSaved = true;

  /** @param {Project} project */
  constructor(project) {
    this.#project = project;
    this.#output = new Output(project.out);
    this.#record = path.join(project.out, '.cache/readings.json');
    const earlier = /** @type {Readings | undefined} */ (readRecord(this.#record));
    this.#readings =
      earlier?.reader === this.#version ? earlier : { reader: this.#version, modules: [] };
  }

  /** @param {Reporter} reporter */
  async #readApi(reporter) {
    const project = this.#project;
    const known = new Map(
      this.#readings.modules.map((module) => [`${module.path} ${module.hash}`, module]),
    );
    const checksums = new Checksums(this.#readings.stamps);
    const sources = await readSources(
      project,
      reporter,
      (name, digest) => known.get(`${name} ${digest}`),
      checksums,
    );
    const inference = project.package
      ? new Inference(project.package.folder, sources, this.#readings.inferred)
      : undefined;
    reporter.progress('Resolving types');
    const api = buildApi(project, sources, reporter, inference);
    const modules = sources.map(({ module }) => module);
    this.#isSaved &&= modules.every((module, index) => module === this.#readings.modules[index]);
    this.#readings = {
      reader: this.#version,
      modules,
      stamps: checksums.stamps,
      inferred: inference?.answers,
    };
    return { sources, api };
  }

  /**
   * @param {Api} api
   * @param {Reporter} reporter
   */
  async #readLanguages(api, reporter) {
    const languages = [];
    /** @type {Map<string, string>} */
    const glossaries = new Map();
    for (const code of listLanguages(this.#project)) {
      reporter.progress(`Reading the tables of ${code}`);
      const { Language } = await import('../i18n/Language.js');
      const folder = path.join(this.#project.i18n ?? '', code);
      const language = new Language(folder, api.phrases, this.#tables);
      for (const warning of language.warnings) reporter.warn(warning);
      languages.push(language);
      const glossary = readIfPresent(path.join(folder, 'glossary.md'));
      if (glossary) glossaries.set(code, sourceText(glossary));
    }
    return {
      locales: [undefined, ...languages].map((language) => describeLocale(language)),
      glossaries,
    };
  }

  /**
   * @param {Reporter} reporter
   * @returns {Promise<{ site: Site, changed: number }>} With the number of files that changed.
   */
  async build(reporter) {
    const project = this.#project;
    const { sources, api } = await this.#readApi(reporter);
    const { content, name = '' } = project.package ?? {};
    const isNested = (/** @type {string} */ area) => Number(/^(addons|types)\b/.test(area));
    const areas = [...groupBy(api.pages, (page) => page.area)].sort(
      ([a], [b]) => isNested(a) - isNested(b) || compareNames(a, b),
    );
    /** @type {Site} */
    const site = {
      ...{ project, sources, api, areas: new Map(areas), links: new Map() },
      ...(await this.#readLanguages(api, reporter)),
      manual: content ? readManual(path.join(content, 'manual')) : [],
      examples: content ? readExamples(path.join(content, 'examples'), name) : [],
      assets: content ? listFiles(path.join(content, 'assets')) : [],
    };
    loadExampleFiles(site);
    site.links = checkLinks(site, reporter);
    const jobs = planSite(site, sum(this.#version, hashFolder(SITE_SOURCES)));
    return { site, changed: await this.#output.update(jobs, reporter.progress) };
  }

  /** Keeps what was read for the next process. */
  save() {
    if (!this.#isSaved) writeFile(this.#record, JSON.stringify(this.#readings));
    this.#isSaved = true;
  }
}

/** @param {Invocation} invocation */
export async function build({ project, flags, reporter }) {
  if (flags.i18n && !fs.existsSync(flags.i18n))
    reporter.warn(`${flags.i18n}: there are no tables here, so the site is in English only.`);
  const builder = new SiteBuilder(project);
  const { site, changed } = await builder.build(reporter);
  builder.save();
  const { pages } = site.api;
  const classes = pages.filter(({ kind }) => kind === 'class').length;
  const languages = site.locales.map(({ code }) => code).join(', ');
  reporter.say(
    `${shown(project.out)}: ${pages.length} API pages (${classes} classes) in ${languages}; ${changed} files changed.`,
  );
}
