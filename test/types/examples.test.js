// Each example is checked as a TypeScript module of its own, through build/three.d.ts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { compilers, listFiles, root } from '../../utils/build/project.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const filesIn = (folder, pattern) =>
  listFiles(join(root, folder))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

/** The `@example` blocks of a source file, each with the number of the line before its code. */
function commentExamples(file) {
  const text = read(file);
  return [...text.matchAll(/@example\b.*\n((?:[ \t]*\*(?! @|\/).*\n)*)/g)].map((match) => ({
    file,
    line: text.slice(0, match.index).split('\n').length,
    code: match[1].replace(/^[ \t]*\* ?/gm, ''),
  }));
}

/** The JavaScript and TypeScript blocks of a Markdown file, in the same form. */
function markdownExamples(file) {
  return new MarkdownIt()
    .parse(read(file), {})
    .filter(({ type, info }) => type === 'fence' && /^(ts|js|typescript|javascript)\b/.test(info))
    .map(({ map, content }) => ({ file, line: map[0] + 1, code: content }));
}

/** Compiles examples in one run, and gives the errors with their places in the original files. */
function typeCheck(examples) {
  // Inside the package, so that its own name resolves.
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/examples-'));
  try {
    examples.forEach(({ code }, index) => writeFileSync(join(folder, `${index}.ts`), code));
    const config = {
      extends: '../../test/types/tsconfig.json',
      compilerOptions: { moduleDetection: 'force', skipLibCheck: true },
      include: ['*.ts'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const { stdout, stderr, status } = spawnSync(process.execPath, [compilers[7], '-p', '.'], {
      cwd: folder,
      encoding: 'utf8',
    });
    const errors = (stdout + stderr).replace(/^(\d+)\.ts\((\d+),\d+\)/gm, (_, index, line) => {
      return `${examples[index].file}:${examples[index].line + Number(line)}`;
    });
    return { errors, status };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('the examples', function () {
  this.timeout(180_000);

  it('in the comments, the manual and the README type-check', () => {
    const groups = {
      comments: ['src', 'addons', 'types']
        .flatMap((folder) => filesIn(folder, /\.[jt]s$/))
        .flatMap(commentExamples),
      manual: filesIn('docs-src/manual', /\.md$/).flatMap(markdownExamples),
      README: markdownExamples('README.md'),
    };
    for (const [name, examples] of Object.entries(groups))
      assert.ok(examples.length > 0, `No example was found in the ${name}.`);
    const { errors, status } = typeCheck(Object.values(groups).flat());
    assert.ok(status === 0, errors);
  });

  it('are refused, with file and line, if they misuse the API', () => {
    const code = "import { Vector3 } from 'trefoil3d';\nnew Vector3('1');\n";
    const { errors, status } = typeCheck([{ file: 'page.md', line: 10, code }]);
    assert.notEqual(status, 0);
    assert.match(errors, /^page\.md:12: error TS2345/);
  });
});
