import { sameText } from '../i18n/text.js';
import { labelPhrases } from '../site/labels.js';
import { builtinUrl } from './builtins.js';
import { Phrase, placeOf } from './Phrase.js';
import { linkNames, modernize } from './types.js';

/** @import { Reporter } from '../problems.js' */
/** @import { Inference } from '../read/Inference.js' */
/** @import { Signature, Template } from '../read/records.js' */

/** @import { Call, Code, Ref, Topic } from './records.js' */
/** @import { Item, Scopes } from './Scopes.js' */

/**
 * Where a text or a type stands.
 *
 * @typedef {object} Context
 * @property {Item} item
 * @property {string[]} generics The type parameters in scope.
 */

/** Turns declarations into topics: it gives each text its key and each type its links. */
export class Describer {
  phrases = labelPhrases();

  /** @type {Map<string, Code>} */
  #linked = new Map();
  #unknown = new Set();
  #scopes;
  #refer;
  #reporter;
  #inference;

  /**
   * @param {Scopes} scopes
   * @param {(item: Item, needsPage: boolean) => Ref} refer
   * @param {Reporter} reporter
   * @param {Inference} [inference]
   */
  constructor(scopes, refer, reporter, inference) {
    this.#inference = inference;
    this.#scopes = scopes;
    this.#refer = refer;
    this.#reporter = reporter;
  }

  /**
   * @param {string} key
   * @param {string | undefined} en
   * @param {Item} item
   * @param {Phrase} [inherited] Stands in for an absent text, and for one that repeats it.
   */
  #phrase(key, en, item, inherited) {
    if (!en || (inherited && sameText(en, inherited.en))) return inherited;
    let free = key;
    for (let n = 2; this.phrases.has(free); n++) free = `${key}~${n}`;
    const phrase = new Phrase(free, en, item);
    this.phrases.set(free, phrase);
    return phrase;
  }

  /**
   * Links a type. What a written type names gets a page; an inferred one only uses those there are,
   * so that the keys are the same with the checker and without it.
   *
   * @param {string | undefined} type
   * @param {Context} context
   * @param {boolean} [isWritten]
   */
  type(type, context, isWritten = true) {
    if (!type) return undefined;
    const id = `${context.item.source.module.path} ${context.generics} ${isWritten} ${type}`;
    const code = this.#linked.get(id) ?? this.#link(type, context, isWritten);
    this.#linked.set(id, code);
    return code;
  }

  /**
   * @param {string} type
   * @param {Context} context
   * @param {boolean} isWritten
   */
  #link(type, { item, generics }, isWritten) {
    return linkNames(modernize(type), (name, from) => {
      if (generics.includes(name)) return name;
      const scopes = this.#scopes;
      const origin = from ? scopes.findModule(from, item.source) : undefined;
      const local = origin ? scopes.exportsOf(origin).get(name) : scopes.lookUp(item.source, name);
      const isImported = from || item.source.module.imports.some((each) => each.name === name);
      const target = local ?? (isImported && isWritten ? undefined : scopes.lookUpAnywhere(name));
      // A constant or function that is only named after `typeof` is not thereby public.
      if (target)
        return this.#refer(target, isWritten && /class|type/.test(target.declaration.kind));
      const url = builtinUrl(name);
      if (url) return { name, url };
      const value = isImported ? undefined : scopes.lookUpAnywhere(name, ['constant', 'function']);
      if (value) return this.#refer(value, false);
      const specifier = from ?? item.source.module.imports.find((each) => each.name === name)?.from;
      const isForeign = specifier && !scopes.findModule(specifier, item.source);
      if (isWritten && !isForeign && !this.#unknown.has(name)) {
        this.#unknown.add(name);
        this.#reporter.warn(`${placeOf(item)}: the type ${name} is declared nowhere.`);
      }
      return name;
    });
  }

  /**
   * Spells out a type that is picked from a list, as in `Signatures['sum']`.
   *
   * @param {Item} item
   */
  #picked({ source, declaration }) {
    const [, owner, name] = /^(\w+)\['(\w+)'\]$/.exec(declaration.type ?? '') ?? [];
    const list = owner ? this.#scopes.lookUp(source, owner) : undefined;
    const member = list?.declaration.members?.find((each) => each.name === name);
    return list && this.type(member?.type, { item: list, generics: [] }, false);
  }

  /**
   * @param {string | undefined} value
   * @param {Item} item
   */
  #value(value, item) {
    if (value === undefined) return undefined;
    return linkNames(value, (name) => {
      const target = this.#scopes.lookUp(item.source, name);
      return target?.declaration.name === name ? this.#refer(target, false) : name;
    });
  }

  /**
   * @param {Template[]} templates
   * @param {Context} context
   * @returns {Code}
   */
  #generics(templates, context) {
    const isLong =
      templates.length > 1 && templates.some(({ constraint, fallback }) => constraint && fallback);
    const [open, between, close] = isLong ? ['<\n  ', ',\n  ', '\n>'] : ['<', ', ', '>'];
    const parts = templates.flatMap(({ name, constraint, fallback }, index) => [
      `${index ? between : open}${name}${constraint ? ' extends ' : ''}`,
      ...(this.type(constraint, context) ?? []),
      ...(fallback ? [' = ', ...(this.type(fallback, context) ?? [])] : []),
    ]);
    return parts.length > 0 ? [...parts, close] : [];
  }

  /**
   * @param {Signature} signature
   * @param {string} key
   * @param {Context} outer
   * @param {Call} [base] The call that it overrides, or its first overload.
   * @returns {Call}
   */
  #call({ text, templates, params, outcomes }, key, { item, generics }, base) {
    const context = { item, generics: [...generics, ...templates.map(({ name }) => name)] };
    const isUntyped = outcomes.length === 0 && params.every(({ type }) => !type);
    return {
      text: this.#phrase(key, text, item),
      generics: this.#generics(templates, context),
      params: params.map((param) => {
        const like = base?.params.find(({ name }) => name === param.name);
        return {
          name: param.name,
          optional: param.optional,
          rest: param.rest,
          text: this.#phrase(`${key}/${param.name}`, param.text, item, like?.text),
          type: this.type(param.type, context) ?? like?.type,
          value: this.#value(param.value, item),
        };
      }),
      outcomes:
        base && isUntyped
          ? base.outcomes
          : outcomes.map(({ tag, type, text }) => {
              const like = base?.outcomes.find((outcome) => outcome.tag === tag);
              const phrase = this.#phrase(`${key}/@${tag}`, text, item, like?.text);
              return { tag, type: this.type(type, context), text: phrase };
            }),
    };
  }

  /**
   * @param {Item} item
   * @param {string} key
   * @param {Template[]} [ownerTemplates]
   * @param {Topic} [base] What it overrides or stands for, which fills in what it leaves out.
   * @returns {Topic}
   */
  topic(item, key, ownerTemplates = [], base) {
    const { declaration } = item;
    const { name, line, templates = [], signatures = [], deprecated } = declaration;
    const context = { item, generics: [...ownerTemplates, ...templates].map((each) => each.name) };
    const text = this.#phrase(key, declaration.text, item, base?.text);
    const calls = signatures.map((signature, index) => {
      const callKey = signatures.length > 1 ? `${key}~${index + 1}` : key;
      return this.#call(signature, callKey, context, base?.calls[index]);
    });
    const isAlias = Boolean(base && declaration.alias);
    const infer = () => this.type(this.#inference?.typeOf(item, key), context, false);
    let type = calls.length > 0 ? undefined : this.type(declaration.type, context);
    if (
      calls.length === 0 &&
      !isAlias &&
      !declaration.members &&
      !item.namespace &&
      !/type|event/.test(declaration.kind)
    ) {
      type ??= base?.type ?? infer();
    }
    if (declaration.kind === 'function') type = this.#picked(item) ?? type;
    if (
      calls.length === 1 &&
      /function|method/.test(declaration.kind) &&
      !calls[0].outcomes.some(({ tag }) => tag !== 'throws')
    ) {
      const returned = infer();
      if (returned) calls[0].outcomes = [{ tag: 'returns', type: returned }, ...calls[0].outcomes];
    }
    return {
      name,
      kind: base && isAlias ? base.kind : declaration.kind,
      source: { path: item.source.module.path, line },
      marks: [...declaration.marks, ...(deprecated === undefined ? [] : ['deprecated'])],
      text,
      deprecated: this.#phrase(`${key}/@deprecated`, deprecated, item),
      type: isAlias ? (type ?? base?.type) : type,
      value: this.#value(declaration.value, item),
      generics: this.#generics(templates, context),
      templates: [...templates, ...signatures.flatMap((signature) => signature.templates)]
        .filter((template) => template.text)
        .map((each) => ({
          name: each.name,
          text: this.#phrase(`${key}/${each.name}`, each.text, item),
        })),
      calls: base && isAlias && calls.length === 0 ? base.calls : calls,
      examples: (declaration.examples ?? []).map((example) => ({
        ...example,
        caption: this.#phrase(`${key}/@example`, example.caption, item),
      })),
      see: (declaration.see ?? []).flatMap((see) => {
        const en = /^[\w$]+([#.][\w$]+)?$/.test(see) ? `{@link ${see}}` : see;
        const isOnlyALink = /^(\{@link \S+\}|https?:\S+)$/.test(en);
        if (isOnlyALink) return new Phrase('', en, item);
        return this.#phrase(`${key}/@see`, en, item) ?? [];
      }),
      fires: declaration.fires ?? [],
    };
  }
}
