import { createRequire } from 'node:module';
import { escape, Html } from './html.js';

/** @import { HLJSApi } from 'highlight.js' */

const require = createRequire(import.meta.url);

/** The grammar for each name that a fence or a file extension may have. WGSL is close to Rust. */
const GRAMMARS = new Map(
  Object.entries({
    typescript: ['', 'js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'tsx', 'javascript'],
    bash: ['sh', 'shell', 'console'],
    xml: ['html', 'htm'],
    rust: ['wgsl'],
    yaml: ['yml'],
    ...{ json: [], glsl: [], css: [], diff: [] },
  }).flatMap(([grammar, names]) => [grammar, ...names].map((name) => [name, grammar])),
);

/** @type {Map<string, string>} */
const highlighted = new Map();

/**
 * Gives a block of highlighted code. It can take the focus, so that the keyboard can scroll it.
 *
 * @param {string} code
 * @param {string} [language]
 */
export function codeBlock(code, language = '') {
  const grammar = GRAMMARS.get(language);
  const key = `${grammar} ${code}`;
  if (grammar && !highlighted.has(key)) {
    /** @type {HLJSApi} */
    const hljs = require('highlight.js/lib/core');
    if (!hljs.getLanguage(grammar))
      hljs.registerLanguage(grammar, require(`highlight.js/lib/languages/${grammar}`));
    highlighted.set(
      key,
      hljs.highlight(code, { language: grammar }).value.replaceAll('&#x27;', "'"),
    );
  }
  const markup = highlighted.get(key) ?? escape(code);
  return new Html(`<pre dir="ltr" lang="en" tabindex="0"><code>${markup}</code></pre>`);
}
