import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as THREE from 'trefoil3d';
import { commentsOf, hasTag, parse, walk } from '../../utils/build/declarations/syntax.js';
import { listEntries, listFiles, root } from '../../utils/build/project.js';

const FILE = join(root, 'build/three.d.ts');
const SPECIFIERS = ['trefoil3d/webgpu', ...listEntries().map(({ specifier }) => specifier)];

/** Arguments for the classes that need some. */
const ARGUMENTS = [
  [
    /^AnimationAction$/,
    () => [new THREE.AnimationMixer(new THREE.Group()), new THREE.AnimationClip('a', 1, [])],
  ],
  [/^StorageBufferNode$/, () => [new THREE.StorageBufferAttribute(1, 1)]],
  [/^WorkgroupInfoNode$/, () => ['Workgroup', 'float', 1]],
  [/^PropertyBinding$/, () => [new THREE.Group(), '.position']],
  [/Interpolant$/, () => [new Float32Array(1), new Float32Array(4), 4]],
  [/KeyframeTrack$/, () => ['.name', [0], [0]]],
  [/^CameraHelper$/, () => [new THREE.PerspectiveCamera()]],
  [/LightHelper$/, (name) => [new THREE[name.replace('Helper', '')]()]],
  [/^(Skeleton|Vertex\w+)Helper$/, () => [createMesh()]],
  [/.Controls$/, () => [new THREE.PerspectiveCamera()]],
  [/^GLTFParser$/, () => [{ asset: { version: '2.0' } }, { manager: new THREE.LoadingManager() }]],
];

/** Bases, which are checked through their subclasses. */
const ABSTRACT = ['NodeBuilder', 'Renderer'];

function createMesh() {
  const geometry = new THREE.PlaneGeometry();
  geometry.computeTangents();
  return new THREE.Mesh(geometry);
}

/** The members that the sources mark `@internal`, as `Class.member`. */
function listInternals() {
  const internals = new Set();
  for (const folder of ['src', 'addons']) {
    for (const file of listFiles(join(root, folder))) {
      const text = readFileSync(join(root, folder, file), 'utf8');
      if (!text.includes('@internal')) continue;
      walk(parse(file, text), (node) => {
        if (!hasTag(commentsOf(node).at(-1), 'internal')) return;
        const owner = ts.findAncestor(node, ts.isClassLike)?.name?.text;
        internals.add(`${owner}.${(node.name ?? node.expression?.left?.name)?.getText()}`);
      });
    }
  }
  return internals;
}
const internals = listInternals();

function isInternal(value, key) {
  for (let at = value; at; at = Object.getPrototypeOf(at)) {
    if (internals.has(`${(typeof at === 'function' ? at : at.constructor)?.name}.${key}`))
      return true;
  }
  return false;
}

const isPublic = (key) =>
  typeof key === 'string' && !/^(_|~type$|constructor$|prototype$)/.test(key);
const minus = (names, others) => [...names].filter((name) => !others.has(name));

/** The public keys of a value, with those that it inherits from anything but JavaScript itself. */
function keysOf(value) {
  const keys = new Set();
  for (
    let at = value;
    at && ![Object.prototype, Function.prototype].includes(at);
    at = Object.getPrototypeOf(at)
  ) {
    for (const [key, { enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      const isBuiltIn =
        typeof at === 'function' && !enumerable && (key === 'name' || key === 'length');
      if (isPublic(key) && !isBuiltIn) keys.add(key);
    }
  }
  return keys;
}

describe('three.d.ts', () => {
  let checker;
  let modules;

  before(async () => {
    const program = ts.createProgram([FILE], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
      types: [],
    });
    checker = program.getTypeChecker();
    modules = [];
    for (const specifier of SPECIFIERS) {
      const block = checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
      assert.ok(block, `${specifier} is not declared`);
      const declared = new Map(
        checker
          .getPropertiesOfType(checker.getTypeOfSymbol(block))
          .map((symbol) => [symbol.name, checker.getTypeOfSymbol(symbol)]),
      );
      modules.push({ specifier, declared, real: await import(specifier) });
    }
  });

  /** Lists the members that a value has and its type lacks, and the other way round. */
  function compare(label, value, type) {
    const members = checker.getPropertiesOfType(type).filter(({ name }) => isPublic(name));
    const required = members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    const real = keysOf(value);
    const undeclared = minus(real, new Set(members.map(({ name }) => name))).filter(
      (key) => !isInternal(value, key),
    );
    const missing = minus(
      required.map(({ name }) => name),
      real,
    );
    return [
      ...(undeclared.length ? [`${label} has, undeclared: ${undeclared.join(' ')}`] : []),
      ...(missing.length ? [`${label} lacks: ${missing.join(' ')}`] : []),
    ];
  }

  /** Each exported value once, with its declared type. */
  function* values() {
    for (const { specifier, declared, real } of modules.slice(1)) {
      // What another package exports is that package's to declare.
      if (specifier.includes('meshopt')) continue;
      for (const [name, type] of declared) if (name in real) yield [name, real[name], type];
    }
  }

  it('declares the values that each entry and addon exports, and no others', () => {
    for (const { specifier, declared, real } of modules) {
      assert.deepEqual([...declared.keys()].sort(), Object.keys(real).sort(), specifier);
    }
  });

  it('declares the members of each class, and no others', () => {
    const faults = [];
    for (const [name, Class, type] of values()) {
      const [signature] = type.getConstructSignatures();
      if (!signature) continue;
      faults.push(...compare(name, Class, type));
      // A WebGLRenderer needs a browser; most of its members are those of every renderer.
      if ([...ABSTRACT, 'WebGLRenderer'].includes(name)) continue;
      let instance;
      try {
        instance = new Class(
          ...(ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1](name) ?? []),
        );
      } catch (error) {
        if (error.code !== 'NOT_OFFERED') faults.push(`new ${name}() throws: ${error.message}`);
        continue;
      }
      const made =
        name === 'Node'
          ? checker.getTypeOfSymbol(type.getProperty('prototype'))
          : signature.getReturnType();
      faults.push(...compare(`A ${name}`, instance, made));
    }
    assert.ok(faults.length === 0, faults.join('\n'));
  });

  it('declares the members of each plain object, and no others', () => {
    const objects = [...values()].filter(
      ([, value]) => value && Object.getPrototypeOf(value) === Object.prototype,
    );
    assert.ok(objects.some(([name]) => name === 'MathUtils'));
    const faults = objects.flatMap(([name, value, type]) =>
      type.getStringIndexType() ? [] : compare(name, value, type),
    );
    assert.ok(faults.length === 0, faults.join('\n'));
  });

  it('gives each constant its value as its type', () => {
    for (const [name, value, type] of values()) {
      if (typeof value === 'number' || typeof value === 'string')
        assert.equal(type.value, value, name);
    }
  });

  it('declares each class once', () => {
    const names = [
      ...readFileSync(FILE, 'utf8').matchAll(
        /^\t(?:export )?(?:abstract )?class (\w+?)(?:_\d+)?\b/gm,
      ),
    ].map(([, name]) => name);
    assert.ok(names.includes('Vector3'));
    assert.deepEqual(
      names.filter((name, i) => names.indexOf(name) < i),
      [],
    );
  });

  it('names the type of a node, and never spells out its thousand swizzles', () => {
    assert.ok(
      !/\bxyzw: /.test(readFileSync(FILE, 'utf8')),
      'a function that gives a node lacks @returns',
    );
  });

  it('shows nothing internal', () => {
    const lines = readFileSync(FILE, 'utf8').split('\n');
    const internal =
      /@internal|@private|^\s*(static |readonly |get |set )*(private |[_#]\w)|import\(['"]\./;
    assert.deepEqual(
      lines.filter((line) => internal.test(line)),
      [],
    );
  });
});
