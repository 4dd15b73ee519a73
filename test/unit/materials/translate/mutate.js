import { batch, PROGRAMS, SMALL_CASES } from './cases.js';
import { randomCases } from './randomCases.js';

const WORDS =
  `( ) { } [ ] ; , . ? : = += <<= ++ - * / % << < == && ! ~ ## # \\ /* */ // " é 0 -1 32 0u 0.0 1e40 .x .xy
.length() [0] [n] v n true void float int uint bool vec2 ivec3 mat2 mat3x2 sampler2D struct const in out inout uniform
flat highp invariant layout if else for while do switch case default break continue return discard main gl_FragCoord
gl_Position texture clamp modf __LINE__ defined`.split(/\s+/);
const LINES = [
  '#if 0',
  '#if 1',
  '#else',
  '#endif',
  '#define v',
  '#define n 0',
  '#define vec4(x) x',
  '#undef n',
  '#line 9',
];
const classOf = (token) =>
  [/^[\d.]*\d/, /^([iub]?vec|mat|float|u?int$|bool)/, /^\w$/, /^\w/, /^[-+*/%<>&|^=!]/].findIndex(
    (x) => x.test(token),
  );

/** A valid program with a few random changes, most of them to a token of the same sort. */
export function mutated(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 1 || 1;
  const below = (count) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
  const pick = (list) => list[below(list.length)];
  const whole = Object.values(PROGRAMS).filter(({ fragment }) => fragment.length < 4000);
  const source = below(8);
  const program = {
    ...(source === 0
      ? batch(randomCases(seed, 1))
      : source < 3
        ? pick(whole)
        : batch([pick(SMALL_CASES)])),
  };
  const stage = source && source < 3 && below(2) ? 'vertex' : 'fragment';
  const tokens = program[stage].match(/\s+|[\w.]*\d[\w.]*|\w+|[-+*/%<>&|^=!]+|[^]/g);
  // The head and `main` are the same in all batches, so changes go between them.
  const first = below(20) ? tokens.lastIndexOf('precision') + 6 : 0;
  const end = program.names ? tokens.lastIndexOf('main') : tokens.length;
  const places = [...tokens.keys()].filter((i) => i >= first && i < end && tokens[i].trim());
  for (let changes = 1 + below(2); changes > 0; changes--) {
    const at = pick(places);
    const kind = below(12);
    if (kind === 0) tokens[at] = '';
    else if (kind === 1) tokens[at] += ` ${pick(WORDS)} `;
    else if (kind === 2) tokens[at] += `\n${pick(LINES)}\n`;
    else if (kind === 3) tokens[at] += tokens.slice(at + 1, at + below(20)).join('');
    else {
      const others = [...WORDS, ...places.map((i) => tokens[i])];
      tokens[at] = pick([
        tokens[at],
        ...others.filter((one) => classOf(one) === classOf(tokens[at])),
      ]);
    }
  }
  return { ...program, [stage]: tokens.join('') };
}
