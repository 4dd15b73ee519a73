import iconv from 'iconv-lite';
import { InputError } from '../problems.js';

/**
 * The code page in which Excel and Notepad save each language on Windows, with the characters
 * outside ASCII that its texts are made of. Any other language takes the last.
 *
 * @type {[languages: RegExp, encoding: string, expected: RegExp][]}
 */
const CODE_PAGES = [
  [/^zh-(Hant|TW|HK|MO)/i, 'big5', /\p{sc=Han}/u],
  [/^zh/, 'gb18030', /\p{sc=Han}/u],
  [/^ja/, 'shift_jis', /[\p{sc=Han}\u3040-\u30ff]/u],
  [/^ko/, 'cp949', /\p{sc=Hangul}/u],
  [/^(ar|fa|ur)/, 'windows-1256', /\p{scx=Arabic}/u],
  [/^he/, 'windows-1255', /\p{sc=Hebrew}/u],
  [/^(ru|uk|bg|be|sr|mk)/, 'windows-1251', /\p{sc=Cyrillic}/u],
  [/^el/, 'windows-1253', /\p{sc=Greek}/u],
  [/^th/, 'windows-874', /\p{sc=Thai}/u],
  [/^(pl|cs|sk|hu|sl|hr|ro)/, 'windows-1250', /\p{sc=Latin}/u],
  [/^(tr|az)/, 'windows-1254', /\p{sc=Latin}/u],
  [/^(et|lv|lt)/, 'windows-1257', /\p{sc=Latin}/u],
  [/^vi/, 'windows-1258', /[\p{sc=Latin}\p{M}]/u],
  [/^/, 'windows-1252', /[À-ÏÑ-Ýß-ïñ-ýÿŒœ]/],
];
// Lost characters, and what Mac, DOS and Chinese letters become when read in a Windows code page.
const GARBLED =
  /[\ufffd\u0080-\u009f\ue000-\uf8ffˆ˜ƒ‡¨¦¸¯¤]|[a-z][…•‚][a-z]|[a-z]Õ|[a-z][Š•](?![a-z])/;
const BYTE_ORDER_MARKS = new Map([
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]);

/** @param {Buffer} bytes */
function markedEncoding(bytes) {
  const start = bytes.subarray(0, 4).toString('hex');
  for (const [mark, encoding] of BYTE_ORDER_MARKS) if (start.startsWith(mark)) return encoding;
  // The first characters are ASCII, so in UTF-16 every other byte is zero.
  if (/^(?!00)..00(?!00)..00/.test(start)) return 'utf-16le';
  return /^00(?!00)..00(?!00)../.test(start) ? 'utf-16be' : undefined;
}

/**
 * @param {string} text
 * @param {number} index
 */
const lineAt = (text, index) => text.slice(0, index).split(/\r\n?|\n/).length;

/**
 * Decodes a file that a translator saved: by its byte-order mark, else as UTF-8, else in the code
 * page that is usual for the language. It refuses to guess further.
 *
 * @param {Buffer} bytes
 * @param {{ name: string, language: string, encoding?: string, remedy: string }} file
 * @returns {{ text: string, encoding: string }}
 */
export function decode(bytes, { name, language, encoding: given, remedy }) {
  if (given && !iconv.encodingExists(given)) {
    throw new InputError(`--encoding ${given} is unknown. Try windows-1252, macintosh or gbk.`);
  }
  const declared = markedEncoding(bytes) ?? given;
  const text = iconv.decode(bytes, declared ?? 'utf-8');
  const broken = text.indexOf('\ufffd');
  if (broken < 0) return { text, encoding: declared ?? 'utf-8' };

  /** @type {(line: number, cause: string) => InputError} */
  const doubt = (line, cause) => new InputError(`${name}:${line}: ${cause}. ${remedy}`);
  const letters = text.match(/\P{ASCII}/gu) ?? [];
  const isMostlyUtf8 = letters.filter((letter) => letter === '\ufffd').length * 2 <= letters.length;
  if (declared || (isMostlyUtf8 && letters.length > 0)) {
    throw doubt(
      lineAt(text, broken),
      `the file's encoding is ${declared ?? 'utf-8'}, but a character here is broken or in another encoding`,
    );
  }
  const [, encoding, expected] =
    CODE_PAGES.find(([pattern]) => pattern.test(language)) ?? CODE_PAGES[0];
  const legacy = iconv.decode(bytes, encoding);
  const foreign = [...legacy.matchAll(/(?![A-Za-zµªº])\p{L}/gu)];
  const odd = foreign.filter(([letter]) => !expected.test(letter));
  // Another alphabet, read as a Latin one, gives whole words of accented letters.
  const garbled = GARBLED.exec(legacy) ?? (expected.test('é') ? /[À-ÿ]{5}/.exec(legacy) : null);
  const at = garbled?.index ?? (odd.length * 10 > foreign.length ? odd[0].index : -1);
  if (at < 0) return { text: legacy, encoding };
  throw doubt(
    lineAt(legacy, at),
    `the encoding is neither UTF-8 nor ${encoding}, the usual code page for "${language}"`,
  );
}

/**
 * Gives what becomes of a text that is saved in an encoding which lacks some of its characters.
 *
 * @param {string} text
 * @param {string} encoding
 */
export function savedAs(text, encoding) {
  return /^utf/i.test(encoding) ? text : iconv.decode(iconv.encode(text, encoding), encoding);
}
