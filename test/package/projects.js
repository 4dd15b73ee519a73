// Projects outside the checkout that have installed this package as its users do.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../../utils/build/project.js';
import { cleanups } from '../support/hooks.js';
import { createModel } from './models.js';

export const FIXTURES = join(root, 'test/package/fixtures');

/** What the package is built from. */
const SOURCES = [
  ...['addons', 'src', 'types', 'utils/build', 'tsconfig.json'],
  ...['package.json', 'package-lock.json', '.gitignore', '.npmrc'],
];

// `npm test` hands its own settings down, the place of its project among them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_)/.test(name),
  ),
);

/** Runs a command, and gives `stdout` and `stderr`. A failure's message holds both. */
export async function run(cwd, command, ...args) {
  const shell = command === 'npm' && process.platform === 'win32';
  try {
    return await promisify(execFile)(command, args, { cwd, env, shell, maxBuffer: 2 ** 26 });
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

const made = new Map();
/** Makes each thing once, in a temporary folder of its own. */
function once(key, make) {
  if (!made.has(key)) {
    const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'trefoil3d-package-')));
    cleanups.push(() => fs.promises.rm(folder, { recursive: true, force: true }));
    made.set(key, make(folder));
  }
  return made.get(key);
}

/** The result of `npm pack`: the tarball's `path`, and the names of its `files`. */
export const pack = () =>
  once('tarball', async (folder) => {
    const { stdout } = await run(root, 'npm', 'pack', '--json', '--pack-destination', folder);
    const [{ filename, files }] = JSON.parse(stdout);
    return { path: join(folder, filename), files: files.map(({ path }) => path) };
  });

/** A repository of the working tree, so that changes count before they are committed. */
const commit = () =>
  once('repository', async (folder) => {
    for (const name of SOURCES)
      fs.cpSync(join(root, name), join(folder, name), { recursive: true });
    const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    await run(folder, 'git', 'init', '--quiet');
    await run(folder, 'git', 'add', '.');
    await run(folder, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Test');
    return folder;
  });

async function install(folder, manifest) {
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', ...manifest }));
  fs.writeFileSync(join(folder, 'model.gltf'), JSON.stringify(createModel()));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
  return folder;
}

/** A project with the package from `tarball` or `git` under `name`, and programs that import that name. */
export const project = (source, name) =>
  once(`${source} ${name}`, async (folder) => {
    for (const file of fs.readdirSync(join(FIXTURES, 'programs'))) {
      const text = fs.readFileSync(join(FIXTURES, 'programs', file), 'utf8');
      fs.writeFileSync(join(folder, file), text.replaceAll(/(?<=')trefoil3d(?=['/])/g, name));
    }
    const address =
      source === 'git' ? `git+${pathToFileURL(await commit())}` : `file:${(await pack()).path}`;
    return install(folder, { dependencies: { [name]: address } });
  });

/** A project with Vite and the libraries that are written for three.js, and this package as `three`. */
export const clientProject = () =>
  once('clients', async (folder) => {
    fs.cpSync(join(FIXTURES, 'clients'), folder, { recursive: true });
    const { dependencies } = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
    dependencies.three = `file:${(await pack()).path}`;
    // The libraries ask for a version of three.js; the override tells npm that ours will do.
    return install(folder, { dependencies, overrides: { three: '$three' } });
  });
