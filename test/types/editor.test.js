// What an editor shows, through TypeScript's language service.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from '../../utils/build/project.js';

const FILE = join(root, 'test/types/open.ts').replaceAll('\\', '/');
const TEXT = `
import { DoubleSide, MathUtils, Mesh, MeshBasicMaterial, Object3D, Raycaster, Vector3, type Intersection } from 'trefoil3d';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { sin, uv } from 'trefoil3d/tsl';
const mesh = new Mesh(undefined, new MeshBasicMaterial({ side: DoubleSide }));
mesh.position.normalize();
mesh.lookAt(new Vector3());
mesh.material.alphaMap = null;
Object3D.DEFAULT_UP;
MathUtils.lerp(0, 1, 0.5);
const hit: Intersection = new Raycaster().intersectObject(mesh)[0];
hit.distance;
new GLTFLoader().setDRACOLoader;
sin(uv().fract());
`;

/** The text that ends at the name under the cursor, the source that declares it, and its line there. */
const CASES = [
  ['new Mesh', 'src/objects/Mesh.js', /^export class Mesh /],
  ['side: DoubleSide', 'src/constants.js', /^export const DoubleSide /],
  ['mesh.position', 'src/core/Object3D.js', /^\s+(this\.)?position =/],
  ['position.normalize', 'src/math/Vector3.js', /^ {2}normalize\(/],
  ['mesh.lookAt', 'src/core/Object3D.js', /^ {2}lookAt\(/],
  ['material.alphaMap', 'src/materials/MeshBasicMaterial.js', /^\s+(this\.)?alphaMap =/],
  ['Object3D.DEFAULT_UP', 'src/core/Object3D.js', /^ {2}static DEFAULT_UP /],
  ['MathUtils.lerp', 'src/math/MathUtils.js', /function lerp\(/],
  ['hit: Intersection', 'src/core/Raycaster.js', /@typedef \{object\} Intersection/],
  ['hit.distance', 'src/core/Raycaster.js', /@property \{number\} distance /],
  ['().setDRACOLoader', 'addons/loaders/GLTFLoader.js', /^ {2}setDRACOLoader\(/],
  ['\nsin', 'src/nodes/language/math.js', /^export const sin /],
];

const positionOf = (text) => TEXT.indexOf(text) + text.length - 1;
const prose = (text) => text.replace(/^\s*\*|\{@link [^}]*\}/gm, '').replace(/\s+/g, ' ');

describe('an editor', () => {
  let service;

  before(() => {
    const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
    const read = (file) => (file === FILE ? TEXT : ts.sys.readFile(file));
    service = ts.createLanguageService({
      getCompilationSettings: () => options,
      getScriptFileNames: () => [FILE],
      getScriptVersion: () => '1',
      getScriptSnapshot: (file) => read(file) && ts.ScriptSnapshot.fromString(read(file)),
      getCurrentDirectory: () => root,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: (file) => file === FILE || ts.sys.fileExists(file),
      readFile: read,
    });
  });

  after(() => service.dispose());

  const hover = (text) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, positionOf(text)).documentation);

  for (const [text, file, line] of CASES) {
    const name = /\w+$/.exec(text)[0];

    it(`shows the comment of ${name}`, () => {
      const [start] = prose(hover(text)).split('{');
      assert.ok(start.length > 8, `the tooltip reads "${start}"`);
      assert.ok(
        prose(readFileSync(join(root, file), 'utf8')).includes(start),
        `${file} lacks "${start}"`,
      );
    });

    it(`goes to the source of ${name}`, () => {
      // The server of an editor passes each definition through this mapper.
      const places = service
        .getDefinitionAtPosition(FILE, positionOf(text))
        .map(({ fileName, textSpan }) =>
          service.getSourceMapper().tryGetSourcePosition({ fileName, pos: textSpan.start }),
        );
      for (const place of places)
        assert.equal(relative(root, place.fileName).replaceAll('\\', '/'), file);
      const source = readFileSync(join(root, file), 'utf8');
      const { pos } = places.find((place) => source.startsWith(name, place.pos));
      assert.match(
        source.slice(source.lastIndexOf('\n', pos) + 1, source.indexOf('\n', pos)),
        line,
      );
    });
  }

  it('shows the comment of a function on the chained method of that name', () => {
    assert.match(hover('uv().fract'), /The fractional part/);
  });
});
