import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { shown } from './files.js';
import { InputError } from './problems.js';

/**
 * What to document, and where things are kept.
 *
 * @typedef {object} Project
 * @property {string} title
 * @property {Root[]} roots
 * @property {string | null} i18n The folder of the languages.
 * @property {string} out
 * @property {Package | null} package Null for a plain folder, where everything exported is shown.
 */

/**
 * @typedef {object} Root
 * @property {string} folder
 * @property {string} prefix What the paths of its modules start with.
 * @property {string} area The area of its top-level files.
 * @property {string} areaPrefix What the areas of its folders start with.
 */

/**
 * @typedef {object} Package
 * @property {string} folder
 * @property {string} name
 * @property {string} version
 * @property {[string, string][]} entries Each specifier, with the module that it names.
 * @property {RegExp} addons Matches the modules that users import by path.
 * @property {string[]} internals The modules and folders whose types get no page unless they are
 *   exported. Where a public signature names one, it links to the source.
 * @property {string} chained The module whose methods, where they have no text, borrow that of the
 *   exported function of their name.
 * @property {string} content The folder of the manual, the examples and their assets.
 */

/** The root of this repository. */
export const HOME = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Describes a package that is laid out like this one.
 *
 * @param {string} folder
 * @returns {Project}
 */
export function describePackage(folder) {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return {
    title: 'Trefoil3D',
    roots: ['src', 'addons', 'types'].map((root) => ({
      folder: path.join(folder, root),
      prefix: `${root}/`,
      area: root === 'src' ? 'constants' : root,
      areaPrefix: root === 'src' ? '' : `${root}/`,
    })),
    i18n: path.join(folder, 'i18n'),
    out: path.join(folder, 'build/docs'),
    package: {
      folder,
      name,
      version,
      entries: [
        [name, 'src/index.js'],
        [`${name}/webgpu`, 'src/index.js'],
        [`${name}/tsl`, 'src/tsl.js'],
      ],
      addons: /^addons\/(?!gltf\/|libs\/)[^/]+\/[A-Z]\w*\.js$/,
      internals: [
        'src/renderers/backend/',
        'src/nodes/builder/',
        'src/nodes/core/ShaderBuild.js',
        'src/nodes/glsl/',
        'src/nodes/language/Fn.js',
        'src/nodes/wgsl/',
        'types/nodeFunctions.d.ts',
        'types/nodeRules.d.ts',
        'types/nodeSwizzles.d.ts',
      ],
      chained: 'types/nodeMethods.d.ts',
      content: path.join(folder, 'docs-src'),
    },
  };
}

/**
 * @param {string[]} folders
 * @returns {Root[]}
 */
function describeRoots(folders) {
  const names = folders.map((folder) => path.basename(folder));
  return folders.map((folder, index) => {
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError(`${shown(folder)}: --src needs a folder, and there is none here.`);
    }
    const name = names.indexOf(names[index]) < index ? `${names[index]}${index}` : names[index];
    const prefix = folders.length > 1 ? `${name}/` : '';
    return { folder, prefix, area: prefix ? name : 'api', areaPrefix: prefix };
  });
}

/**
 * Turns the folder flags into a project: this package, or the folders of `src` if there are any.
 * Those have no languages without `i18n`, so that they never touch this package's tables.
 *
 * @param {{ src?: string[], i18n?: string, out?: string }} flags
 * @returns {Project}
 */
export function describeProject({ src = [], i18n, out }) {
  const project = describePackage(HOME);
  if (src.length > 0) {
    const folders = [...new Set(src.map((folder) => path.resolve(folder)))];
    const isNamed = !/^(src|lib|source)$/.test(path.basename(folders[0]));
    project.title = path.basename(isNamed ? folders[0] : path.dirname(folders[0])) || 'API';
    project.roots = describeRoots(folders);
    project.package = project.i18n = null;
  }
  if (i18n) project.i18n = path.resolve(i18n);
  if (out) project.out = path.resolve(out);
  return project;
}
