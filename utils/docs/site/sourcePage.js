import { escape, h, Html } from './html.js';
import { commonHead } from './layout.js';

/** @param {string} path That of a module. */
export const sourcePath = (path) => `source/${path.replace(/[#?%]/g, '-')}.html`;

/**
 * Gives a source file with an anchor on each line. All languages share it. Only its comments are
 * tinted, since highlighting every file would take longer than the rest of the build.
 *
 * @param {string} title
 * @param {string} path
 * @param {string} source
 */
export function sourcePage(title, path, source) {
  const root = '../'.repeat(path.split('/').length);
  const lines = escape(source.trimEnd())
    .split('\n')
    .map(
      (line, index) =>
        `<span id="L${index + 1}">${/^\s*(\/[/*]|\*[\s/]|\*$)/.test(line) ? `<i>${line}</i>` : line}</span>`,
    );
  return h`
    <!doctype html>
    <html lang="en">
    <head>
      ${commonHead(`${path} · ${title}`, root)}
      <link rel="stylesheet" href="${root}site/site.css">
      <script src="${root}site/site.js"></script>
    </head>
    <body>
      <header class="top"><a class="brand" href="${root}index.html"><img src="${root}site/logo.svg" alt="">${title}</a></header>
      <main class="file"><h1>${path}</h1><pre tabindex="0">${new Html(lines.join('\n'))}</pre></main>
    </body>
    </html>`.markup;
}
