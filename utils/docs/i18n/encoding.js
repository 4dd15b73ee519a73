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
  [/^zh/, 'gb18030', /[\p{sc=Han}Ａ-ｚα-ω]/u],
  [/^ja/, 'shift_jis', /[\p{scx=Han}\u3040-\u30ffＡ-ｚα-ω]/u],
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
const EAST_ASIAN = /[\u3000-\u9fff\uac00-\ud7a3\uff00-\uffef]/;
// Takes two bytes in UTF-8, and is neither Western nor Greek, so English has no use for it.
const STRAY = /[\u0100-\u0390\u03ca-\u07ff]/;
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
  const [, encoding, expected] =
    CODE_PAGES.find(([pattern]) => pattern.test(language)) ?? CODE_PAGES[0];
  // A few characters of a two-byte code page can pass for UTF-8, though not for East Asian text.
  const isChance =
    !declared &&
    /^(zh|ko)/.test(language) &&
    !EAST_ASIAN.test(text) &&
    (broken >= 0 || (STRAY.test(text) && !/[\u0800-\uffff]/.test(text)));
  if (broken < 0 && !isChance) return { text, encoding: declared ?? 'utf-8' };

  /** @type {(line: number, cause: string) => InputError} */
  const doubt = (line, cause) => new InputError(`${name}:${line}: ${cause}. ${remedy}`);
  const letters = text.match(/\P{ASCII}/gu) ?? [];
  const isMostlyUtf8 = letters.filter((letter) => letter === '\ufffd').length * 2 <= letters.length;
  if (declared || (isMostlyUtf8 && !isChance)) {
    throw doubt(
      lineAt(text, broken),
      `the file's encoding is ${declared ?? 'utf-8'}, but a character here is broken or in another encoding`,
    );
  }
  const legacy = iconv.decode(bytes, encoding);
  const foreign = [...legacy.matchAll(/(?![A-Za-zµªº])\p{L}/gu)];
  const odd = foreign.filter(([letter]) => !expected.test(letter));
  // Another alphabet, read as a Latin one, gives whole words of accented letters.
  const garbled = GARBLED.exec(legacy) ?? (expected.test('é') ? /[À-ÿ]{5}/.exec(legacy) : null);
  const at = garbled?.index ?? (odd.length * 10 > foreign.length ? odd[0].index : -1);
  if (at < 0) return { text: legacy, encoding };
  if (broken < 0) return { text, encoding: 'utf-8' };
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

/**
 * Tells whether a cell can be a text that was saved in an encoding. For a character that this
 * lacks, Windows writes one that looks like it, or "?".
 *
 * @param {string} cell
 * @param {string} text
 * @param {string} encoding
 */
export function couldBe(cell, text, encoding) {
  if (/^utf/i.test(encoding) || cell.length !== text.length) return cell === text;
  // Excel's Chinese is GBK, which lacks much of the GB18030 that it is read as.
  const saved = encoding === 'gb18030' ? 'gbk' : encoding;
  return text
    .split('')
    .every((unit, index) => unit === cell[index] || savedAs(unit, saved) !== unit);
}
