// Installs the project's packages if any is missing or differs from the lock file. Every npm script
// starts with it, so it may import none of them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { manifest, root } from './project.js';

/** @param {string} file */
function readJSON(file) {
  const full = path.join(root, file);
  return fs.existsSync(full) ? JSON.parse(fs.readFileSync(full, 'utf8')) : undefined;
}

const locked = readJSON('package-lock.json')?.packages ?? {};
const lacking = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter(
  (name) => {
    const installed = readJSON(`node_modules/${name}/package.json`)?.version;
    return !installed || installed !== (locked[`node_modules/${name}`]?.version ?? installed);
  },
);

if (lacking.length > 0) {
  console.log(
    `Installing ${lacking.length > 3 ? `${lacking.length} packages` : lacking.join(', ')}…`,
  );
  const command = 'npm install --include=dev --no-save --ignore-scripts';
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' });
  if (status !== 0) console.error(`error: "${command}" failed; its message is above.`);
  process.exitCode = status ?? 1;
}
