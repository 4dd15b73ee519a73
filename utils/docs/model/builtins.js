import fs from 'node:fs';
import { createRequire } from 'node:module';

const MDN = 'https://developer.mozilla.org';
const GLOBALS = `${MDN}/docs/Web/JavaScript/Reference/Global_Objects`;
const HANDBOOK = 'https://www.typescriptlang.org/docs/handbook';
const PROTOCOLS = `${MDN}/docs/Web/JavaScript/Reference/Iteration_protocols`;

/** @type {[RegExp, (name: string) => string][]} */
const LANGUAGE_TYPES = [
  [
    /^(number|string|boolean|symbol|object|function)$/,
    (name) => `${GLOBALS}/${name[0].toUpperCase()}${name.slice(1)}`,
  ],
  [/^bigint$/, () => `${GLOBALS}/BigInt`],
  [/^(null|undefined)$/, (name) => `${MDN}/docs/Glossary/${name[0].toUpperCase()}${name.slice(1)}`],
  [/^(void|unknown|never)$/, (name) => `${HANDBOOK}/2/functions.html#${name}`],
  [/^any$/, () => `${HANDBOOK}/2/everyday-types.html#any`],
  [/^(Async)?(Iterable|Iterator|IterableIterator)$/, () => PROTOCOLS],
  [/^Readonly(Array|Map|Set)$/, (name) => `${GLOBALS}/${name.slice('Readonly'.length)}`],
  [/^(Array|Promise|ArrayBuffer)Like$/, (name) => `${GLOBALS}/${name.slice(0, -'Like'.length)}`],
  [/^ArrayBufferView$/, () => `${GLOBALS}/ArrayBuffer/isView`],
  [/^PropertyKey$/, () => `${HANDBOOK}/2/keyof-types.html`],
  [
    /^(Awaited|Partial|Required|Readonly|Record|Pick|Omit|Exclude|Extract|NonNullable|NoInfer|ThisType|(Constructor)?Parameters|(Return|Instance)Type|(Upper|Lower)case|(Unc|C)apitalize)$/,
    () => `${HANDBOOK}/utility-types.html`,
  ],
  [
    /^(Object|Function|Number|String|Boolean|Symbol|Date|RegExp|Promise|Proxy|(Weak)?(Map|Set)|WeakRef|(Async)?Generator|(Type|Range|Syntax)?Error|DataView|(Shared)?ArrayBuffer|(Typed|(Big)?(Int|Uint|Float)\d+(Clamped)?)?Array)$/,
    (name) => `${GLOBALS}/${name}`,
  ],
];

/** @type {Map<string, boolean> | undefined} */
let webTypes;

/** Lists the browser's types from TypeScript's library, each with whether it is a class. */
function readWebTypes() {
  const file = createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts');
  const found = fs.readFileSync(file, 'latin1').matchAll(/\n(interface|type|declare var) (\w+)/g);
  return new Map([...found].map(([, keyword, name]) => [name, keyword === 'declare var']));
}

/**
 * Gives the address at which a type of the language or of the browser is described.
 *
 * @param {string} name
 */
export function builtinUrl(name) {
  const bare = name.replace(/(?<=\w)Constructor$/, '');
  const rule = LANGUAGE_TYPES.find(([pattern]) => pattern.test(bare));
  if (rule) return rule[1](bare);
  if (!/^[A-Z]/.test(name)) return undefined;
  const isClass = (webTypes ??= readWebTypes()).get(name);
  if (isClass) return `${MDN}/docs/Web/API/${name}`;

  return isClass === false || /^(GPU|XR)[A-Z]/.test(name) ? `${MDN}/search?q=${name}` : undefined;
}
