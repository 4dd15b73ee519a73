import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of this repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @type {{ name: string, version: string, dependencies: object, devDependencies: object }} */
export const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/** The two TypeScript compilers. Both claim the command `tsc`, so each is run by its path. */
export const compilers = {
  6: path.join(root, 'node_modules/typescript/bin/tsc'),
  7: path.join(root, 'node_modules/ts7/bin/tsc'),
};

/**
 * Lists the files below a folder, sorted, as paths from that folder with forward slashes.
 *
 * @param {string} folder
 * @returns {string[]}
 */
export function listFiles(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
}

/** The addons that users import, such as `addons/loaders/GLTFLoader.js`; the rest are their parts. */
export function listAddons() {
  return listFiles(path.join(root, 'addons'))
    .filter((name) => /^(?!gltf\/)\w+\/([A-Z]\w*|\w+\.module)\.js$/.test(name))
    .map((name) => `addons/${name}`);
}

/**
 * Lists each public module once, with its source file. `/webgpu` is the main module again.
 *
 * @returns {{ specifier: string, file: string }[]}
 */
export function listEntries() {
  return [
    { specifier: manifest.name, file: 'src/index.js' },
    { specifier: `${manifest.name}/tsl`, file: 'src/tsl.js' },
    ...listAddons().map((file) => ({ specifier: `${manifest.name}/${file}`, file })),
  ];
}

/**
 * Writes a file unless it already has that text, so that watchers and readers are left in peace.
 *
 * @param {string} file
 * @param {string} text
 */
export function writeFile(file, text) {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}
