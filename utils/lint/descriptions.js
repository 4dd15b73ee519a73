// Fails if a public symbol has no description. ESLint sees one file at a time, so it can tell
// neither what is public nor which override inherits a text; the model behind the API pages can.
import { buildApi } from '../docs/model/api.js';
import { describeProject } from '../docs/project.js';
import { readSources } from '../docs/read/sources.js';

/** @import { Topic } from '../docs/model/records.js' */

/**
 * A constructor is described by its class, and an overloaded function by its signatures.
 *
 * @param {Topic} topic
 */
function isDescribed({ kind, text, calls }) {
  return kind === 'constructor' || Boolean(text) || calls.some((call) => call.text);
}

const project = describeProject({ src: process.argv.slice(2) });
// Dead links and unknown types are left to the build of the site, which warns of them.
const quiet = { say() {}, warn() {}, progress() {} };
const { topics } = buildApi(project, await readSources(project, quiet), quiet);

const problems = new Set(
  topics
    .filter((topic) => !isDescribed(topic))
    .map(({ source, name }) => `${source.path}:${source.line}: ${name} has no description.`),
);
if (problems.size > 0) {
  console.error(
    [...problems, 'Describe each in a sentence, or hide it with @internal.'].join('\n'),
  );
  process.exitCode = 1;
}
