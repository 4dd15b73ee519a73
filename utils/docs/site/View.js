import { ORIGINS } from '../i18n/entry.js';
import { h } from './html.js';
import { LABELS } from './labels.js';
import { resolveLink } from './links.js';
import { renderProse, summaryOf } from './markdown.js';
import { sourcePath } from './sourcePage.js';

/** @import { Language } from '../i18n/Language.js' */
/** @import { Phrase } from '../model/Phrase.js' */
/** @import { Code, Place } from '../model/records.js' */
/** @import { Label } from './labels.js' */
/** @import { Site } from './plan.js' */

/**
 * @typedef {object} Locale
 * @property {string} code
 * @property {string} name In the language itself.
 * @property {'ltr' | 'rtl'} direction
 * @property {Language} [language] Absent for English.
 */

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;

/**
 * @param {Language} [language]
 * @returns {Locale}
 */
export function describeLocale(language) {
  if (!language) return { code: 'en', name: 'English', direction: 'ltr' };
  const { code } = language;
  const name = new Intl.DisplayNames([code, 'en'], { type: 'language' }).of(code) ?? code;
  const direction = RIGHT_TO_LEFT.test(new Intl.Locale(code).maximize().script ?? '')
    ? 'rtl'
    : 'ltr';
  return { code, name: name[0].toLocaleUpperCase(code) + name.slice(1), direction, language };
}

/** One page in one language: it picks each text's translation, and spells addresses from here. */
export class View {
  /** Becomes true once a model-translated text is shown. */
  showsModelText = false;

  /**
   * @param {Site} site
   * @param {Locale} locale
   * @param {string} path Within the language's folder.
   * @param {boolean} [isAtRoot] For the copy of the landing page that stands above those folders.
   */
  constructor(site, locale, path, isAtRoot = false) {
    this.site = site;
    this.locale = locale;
    this.path = path;
    const up = '../'.repeat(path.split('/').length - 1);
    /** The way to the site's folder. */
    this.root = isAtRoot ? '' : `${up}../`;
    /** The way to the language's folder. */
    this.home = isAtRoot ? `${locale.code}/` : up;
    /** The way to the API pages. */
    this.api = path.startsWith('api/') ? '' : `${this.home}api/`;
    /** The attributes of an element whose text is English. */
    this.english = locale.language
      ? h` lang="en"${locale.direction === 'rtl' && h` dir="ltr"`}`
      : h``;
  }

  /** @param {string} key */
  translation(key) {
    const entry = this.locale.language?.rows.get(key)?.entry;
    if (entry?.origin === ORIGINS.model) this.showsModelText = true;
    return entry?.text ? entry : undefined;
  }

  /**
   * Gives a label as plain text, for an attribute.
   *
   * @param {Label} name
   */
  word(name) {
    return this.translation(`site:${name}`)?.text ?? LABELS[name];
  }

  /** @param {Label} name */
  label(name) {
    const entry = this.translation(`site:${name}`);
    if (entry?.previousEn)
      return h`<span class="stale-label" title="${entry.en}">${entry.text}</span>`;
    if (entry || !this.locale.language) return h`${entry?.text ?? LABELS[name]}`;
    return h`<span${this.english}>${LABELS[name]}</span>`;
  }

  /**
   * @param {string} [key] That of the text whose links are resolved.
   */
  links(key) {
    return {
      api: (/** @type {string} */ target) => {
        const address = resolveLink(this.site.api, target, key);
        return address && this.api + address;
      },
    };
  }

  /**
   * Gives a text in this language, or else in English. A stale one has today's English under it.
   *
   * @param {Phrase | undefined} phrase
   * @param {boolean} [isBrief] Keeps to the first paragraph.
   */
  text(phrase, isBrief = false) {
    if (!phrase) return undefined;
    const render = (/** @type {string} */ text) =>
      renderProse(isBrief ? summaryOf(text) : text, this.links(phrase.key));
    const entry = this.translation(phrase.key);
    const english = () => h`<div class="text"${this.english}>${render(phrase.en)}</div>`;
    if (!entry) return english();
    const text = h`<div class="text">${render(entry.text)}</div>`;
    if (!entry.previousEn) return text;
    return h`<div class="stale">${text}<details><summary>${this.label('outdated')}</summary>${english()}</details></div>`;
  }

  /**
   * Gives the address of a line of source.
   *
   * @param {Place} place
   */
  source({ path, line }) {
    return `${this.root}${encodeURI(sourcePath(path))}#L${line}`;
  }

  /** @param {Code | undefined} code */
  code(code) {
    return code?.map((part) => {
      if (typeof part === 'string') return part;
      const href =
        'url' in part
          ? part.url
          : part.id
            ? `${this.api}${part.id}.html`
            : part.source && this.source(part.source);
      return href ? h`<a href="${href}">${part.name}</a>` : part.name;
    });
  }
}
