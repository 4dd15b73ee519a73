import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../utils/docs/files.js';

/** Lists the links of a site that lead to no file or anchor, or out of its folder, and repeated ids. */
export function brokenLinks(folder) {
  const files = new Map(listFiles(folder).map((name) => [name, new Set()]));
  const links = new Map();
  const faults = [];
  for (const [name, ids] of files) {
    if (!name.endsWith('.html')) continue;
    const html = fs.readFileSync(path.join(folder, name), 'utf8');
    const directory = path.posix.dirname(name);
    for (const [, attribute, value] of html.matchAll(/ (id|href|src)="([^"]*)"/g)) {
      if (attribute === 'id') {
        if (ids.has(value)) faults.push(`${name} repeats #${value}`);
        ids.add(value);
      } else if (value.startsWith('/')) {
        faults.push(`${name}: ${value} needs a base path`);
      } else if (!/^(https?|mailto):/.test(value)) {
        links.set(value.startsWith('#') ? name + value : `${directory}/${value}`, name);
      }
    }
  }
  for (const [link, name] of links) {
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const ids = files.get(path.posix.normalize(file));
    if (!ids || (anchor && !ids.has(anchor))) faults.push(`${name}: ${link}`);
  }
  return faults;
}
