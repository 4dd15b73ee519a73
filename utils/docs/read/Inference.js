import { createRequire } from 'node:module';
import path from 'node:path';
import { hash } from '../files.js';
import { sourceText } from './sources.js';

/** @import TypeScript from 'typescript' */
/** @import { Item } from '../model/Scopes.js' */
/** @import { Source } from './sources.js' */

/** @typedef {{ code: string, types: Record<string, string> }} InferredTypes */

const LONGEST_TYPE = 600;
const DESCRIPTION = /\/\*\*[^@]*?(?=@|\*\/)/g;

/**
 * Asks TypeScript for the types that the comments leave to it. Starting the checker takes seconds,
 * so its answers are kept until something other than a description changes.
 */
export class Inference {
  /** @type {{ ts: typeof TypeScript, program: TypeScript.Program } | undefined} */
  #compiler;
  /** @type {Map<string, Map<string, TypeScript.Node>>} */
  #names = new Map();
  #folder;
  #sources;

  /**
   * @param {string} folder That of `tsconfig.json`.
   * @param {Source[]} sources
   * @param {InferredTypes} [earlier]
   */
  constructor(folder, sources, earlier) {
    this.#folder = folder;
    this.#sources = sources;
    const code = hash(
      sources.map(({ read }) => sourceText(read()).replace(DESCRIPTION, '')).join(),
    );
    /** @type {InferredTypes} */
    this.answers = earlier?.code === code ? earlier : { code, types: {} };
  }

  #start() {
    /** @type {typeof TypeScript} */
    const ts = createRequire(import.meta.url)('typescript');
    const { config } = ts.readConfigFile(path.join(this.#folder, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, this.#folder);
    const files = this.#sources.map(({ file }) => file);
    return { ts, program: ts.createProgram(files, { ...options, allowJs: true, types: [] }) };
  }

  /**
   * Finds the first identifier of each name on each line of a file.
   *
   * @param {string} file
   */
  #namesIn(file) {
    const { ts, program } = (this.#compiler ??= this.#start());
    const known = this.#names.get(file);
    if (known) return known;
    /** @type {Map<string, TypeScript.Node>} */
    const names = new Map();
    const tree = program.getSourceFile(file);
    const visit = (/** @type {TypeScript.Node} */ node) => {
      if (tree && ts.isIdentifier(node)) {
        const place = `${tree.getLineAndCharacterOfPosition(node.end).line + 1} ${node.text}`;
        if (!names.has(place)) names.set(place, node);
      }
      node.forEachChild(visit);
    };
    tree?.forEachChild(visit);
    this.#names.set(file, names);
    return names;
  }

  /** @param {Item} item */
  #ask({ source, declaration: { name, line, signatures } }) {
    const node = this.#namesIn(source.file).get(`${line} ${name}`);
    if (!node || !this.#compiler) return '';
    const { ts, program } = this.#compiler;
    const checker = program.getTypeChecker();
    // At the assignment that declares a property, its type is still `any`; its symbol knows better.
    const symbol = checker.getSymbolAtLocation(node);
    const whole = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
    const type = signatures?.length ? whole.getCallSignatures()[0]?.getReturnType() : whole;
    const {
      NoTruncation,
      UseSingleQuotesForStringLiteralType,
      UseAliasDefinedOutsideCurrentScope,
    } = ts.TypeFormatFlags;
    const flags =
      NoTruncation | UseSingleQuotesForStringLiteralType | UseAliasDefinedOutsideCurrentScope;
    const text = type ? checker.typeToString(type, undefined, flags) : '';
    return text.length > LONGEST_TYPE ? '' : text;
  }

  /**
   * Gives the type of a constant or a property, or the return type of a function.
   *
   * @param {Item} item
   * @param {string} key
   */
  typeOf(item, key) {
    return (this.answers.types[`${item.source.module.path} ${key}`] ??= this.#ask(item));
  }
}
