// From comments to build/three.d.ts:
//
//   TypeScript 7   one declaration file for each source file
//   prepare.js     drops internals, mends comments, and marks each name with its place in the source
//   dts-buddy      keeps what the entries reach, and joins it under unique names
//   partition.js   deals the declarations out to one block for each entry
//   sourceMap.js   turns the marks into three.d.ts.map
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { createBundle } from 'dts-buddy';
import { compilers, listEntries, listFiles, manifest, root, writeFile } from '../project.js';
import { findExports } from './exports.js';
import { partition } from './partition.js';
import { prepare } from './prepare.js';
import { Marks } from './sourceMap.js';

class DeclarationError extends Error {
  name = 'DeclarationError';
}

/** @param {string} stage */
async function emit(stage) {
  const config = {
    extends: path.join(root, 'tsconfig.json'),
    compilerOptions: {
      ...{ noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true },
      ...{ rootDir: root, outDir: stage, typeRoots: [path.join(root, 'node_modules/@types')] },
    },
    include: ['src', 'addons', 'types'].map((folder) => path.join(root, folder)),
  };
  const project = path.join(stage, 'emit.json');
  writeFile(project, JSON.stringify(config));
  await promisify(execFile)(process.execPath, [compilers[7], '-p', project, '--pretty', 'false'], {
    cwd: root,
  }).catch((cause) => {
    throw new DeclarationError(
      `Declarations could not be written:\n${cause.stdout || cause.message}`,
      { cause },
    );
  });
  fs.cpSync(path.join(root, 'types'), path.join(stage, 'types'), {
    recursive: true,
    filter: (file) => !file.endsWith('.js'),
  });
}

/**
 * @param {string} stage
 * @param {string} entry The text of a module that exports all that is public.
 */
async function join(stage, entry) {
  const [all, project, output] = ['all.d.ts', 'tsconfig.json', 'joined.d.ts'].map((name) =>
    path.join(stage, name),
  );
  writeFile(all, entry);
  const compilerOptions = { noLib: true, noResolve: true, types: [] };
  writeFile(project, JSON.stringify({ compilerOptions, include: ['all.d.ts'] }));
  await createBundle({ project, output, modules: { all } });
  // It indents with tabs, except for what comes from types/.
  return fs
    .readFileSync(output, 'utf8')
    .replace(/^(?: {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2));
}

/**
 * The files that `exports` names as types. Blocks are found by the package's own name alone; these
 * make them work under any alias, such as `three`.
 *
 * @returns {[file: string, text: string][]}
 */
function createStubs() {
  /** @type {[string, string][]} */
  const stubs = listEntries().map(({ specifier }) => {
    const name = specifier.slice(manifest.name.length + 1).replace(/\.js$/, '') || 'index';
    const up = '../'.repeat(name.split('/').length);
    return [
      `types/${name}.d.ts`,
      `/// <reference path="${up}three.d.ts" />\nexport * from '${specifier}';\n`,
    ];
  });
  // Through the main stub, or an augmentation of one would not reach the other.
  return [...stubs, ['types/webgpu.d.ts', `export * from './index.js';\n`]];
}

/**
 * Builds `three.d.ts`, its map and its stubs.
 *
 * @returns {Promise<[file: string, text: string][]>} With paths from `build/`.
 */
export async function buildDeclarations() {
  const stage = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trefoil3d-types-')));
  try {
    await emit(stage);
    const marks = new Marks();
    for (const file of listFiles(stage).filter((name) => name.endsWith('.d.ts'))) {
      const staged = path.join(stage, file);
      writeFile(staged, prepare(file, fs.readFileSync(staged, 'utf8'), marks));
    }
    const { modules, entry } = findExports(stage);
    const { text, map } = marks.resolve(partition(await join(stage, entry), modules), 'three.d.ts');
    return [['three.d.ts', text], ['three.d.ts.map', map], ...createStubs()];
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
