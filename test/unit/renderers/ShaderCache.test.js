import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as THREE from 'trefoil3d';
import { Fn, diffuseColor, float, positionLocal, vec3, vec4 } from 'trefoil3d/tsl';
import { ShaderCache } from '../../../src/renderers/shaders/ShaderCache.js';

const { MeshLambertNodeMaterial: Lambert } = THREE;

/** A cache with no GPU behind it, and a function that gives the source of a mesh's shader. */
function createCache(Builder) {
  const backend = { createNodeBuilder: (...args) => new Builder(...args), getProgram: () => ({}) };
  const cache = new ShaderCache({ backend });
  const frame = Object.assign(new THREE.NodeFrame(), {
    scene: new THREE.Scene(),
    camera: new THREE.PerspectiveCamera(),
    renderer: { hasFeature: () => false },
  });
  const shaders = new Set();
  const sourceOf = (object) => {
    const { material, geometry } = object;
    const shader = cache.get(Object.assign(frame, { object, material, geometry }));
    shaders.add(shader);
    return shader.build.vertexShader + shader.build.fragmentShader;
  };
  return { shaders, sourceOf };
}

/** The places where a program's code meets the builder. Each gives a maker of materials. */
const PLACES = {
  function(value) {
    const colorNode = Fn(value)();
    return () => new Lambert({ colorNode });
  },
  position(value) {
    const positionNode = Fn((builder) => positionLocal.mul(value(builder)))();
    return () => new THREE.MeshStandardNodeMaterial({ positionNode });
  },
  setup(value) {
    const colorNode = Object.assign(new THREE.Node('float'), { setup: value });
    return () => new THREE.MeshBasicNodeMaterial({ colorNode });
  },
  generate(value) {
    class Written extends THREE.TempNode {
      generate(builder) {
        return value(builder).build(builder, 'float');
      }
    }
    const colorNode = new Written('float');
    return () => new Lambert({ colorNode });
  },
  context(value) {
    const inner = Fn(({ context }) => value(context));
    const colorNode = Fn((builder) => {
      builder.context.object = builder.object;
      builder.context = { ...builder.context, geometry: builder.geometry };
      return inner();
    })();
    return () => new Lambert({ colorNode });
  },
  step(value) {
    class Stepped extends Lambert {
      setupOutput(builder, color) {
        return super.setupOutput(builder, vec4(color.rgb.mul(value(builder)), 1));
      }
    }
    return () => new Stepped();
  },
  patchedStep(value) {
    function setupDiffuseColor(builder) {
      Lambert.prototype.setupDiffuseColor.call(this, builder);
      diffuseColor.a.assign(value(builder));
    }
    return () => Object.assign(new Lambert(), { setupDiffuseColor });
  },
  model(value) {
    class Flat extends THREE.LightingModel {
      indirect(builder) {
        builder.context.reflectedLight.indirectDiffuse.addAssign(vec3(value(builder)));
      }
    }
    class Flatly extends Lambert {
      setupLightingModel() {
        return new Flat();
      }
    }
    // A lighting model runs only where there is some light.
    return () => new Flatly({ lightMap: new THREE.Texture() });
  },
};

const SUBJECTS = ['object', 'material', 'geometry'];
const subjectsOf = (object) => ({ object, material: object.material, geometry: object.geometry });

/** Ways to read a digit from a subject, and to change it. */
const FACTS = [
  [(subject) => subject.level ?? 0, (subject, level) => (subject.level = level)],
  [
    (subject) => subject.userData.style?.levels[1] ?? 0,
    (subject, level) => (subject.userData.style = { levels: [9, level] }),
  ],
  [
    (subject) => Number('flag' in subject.userData),
    (subject, level) => (level ? (subject.userData.flag = false) : delete subject.userData.flag),
  ],
  [
    (subject) => Number(subject.userData.part instanceof THREE.Color),
    (subject, level) => (subject.userData.part = level ? new THREE.Color() : new THREE.Vector3()),
  ],
  [
    (subject) => subject.userData.table?.get('level') ?? 0,
    (subject, level) => (subject.userData.table ??= new Map()).set('level', level),
  ],
  [
    (subject) => Number(subject.name.startsWith('a')),
    (subject, level) => (subject.name = 'abc'[level]),
  ],
];

const MARK = /7531(\d\d)9/;

describe('the cache of shaders', () => {
  const read = fc.tuple(fc.constantFrom(...SUBJECTS), fc.nat(FACTS.length - 1));
  const edit = fc.record({
    kind: fc.constantFrom('first', 'second', 'material', 'geometry', 'clone', 'needsUpdate'),
    at: fc.nat(3),
    level: fc.nat(2),
  });
  const language = fc.constantFrom('WGSL', 'GLSL');
  const edits = fc.array(edit, { minLength: 6, maxLength: 14 });

  for (const [name, place] of Object.entries(PLACES)) {
    it(`gives each mesh the shader for what "${name}" reads, through any edits`, () => {
      const holds = (language, first, second, edits) => {
        const digit = ([subject, fact], subjects) => FACTS[fact][0](subjects[subject]);
        // The first answer decides whether the second question is asked.
        const digits = (subjects) => {
          const lead = digit(first, subjects);
          return `${lead}${lead === 2 ? 0 : digit(second, subjects)}`;
        };
        const make = place((builder) => float(Number(`7531${digits(builder)}9`)));
        const meshes = [0, 1, 2, 3].map(() => new THREE.Mesh(new THREE.PlaneGeometry(), make()));
        const { sourceOf } = createCache(THREE[`${language}NodeBuilder`]);
        for (const { kind, at, level } of edits) {
          const mesh = meshes[at];
          const [subject, fact] = { first, second }[kind] ?? [];
          if (subject) FACTS[fact][1](subjectsOf(mesh)[subject], level);
          else if (kind === 'clone') mesh.material = make();
          else if (kind === 'needsUpdate') mesh.material.needsUpdate = true;
          else mesh[kind] = meshes[level][kind];
          for (const other of meshes)
            assert.equal(MARK.exec(sourceOf(other))?.[1], digits(subjectsOf(other)));
        }
      };
      fc.assert(fc.property(language, read, read, edits, holds), { seed: 13, numRuns: 8 });
    });
  }

  it('follows what a step reads from `this`, in each material and after needsUpdate', () => {
    class Graded extends Lambert {
      #level;
      grade(level) {
        this.#level = level;
        return this;
      }
      setupOutput(builder, color) {
        return super.setupOutput(builder, color.mul(Number(`7531${this.#level}9`)));
      }
    }
    const { shaders, sourceOf } = createCache(THREE.WGSLNodeBuilder);
    const meshes = [11, 22].map(
      (level) => new THREE.Mesh(new THREE.PlaneGeometry(), new Graded().grade(level)),
    );
    const levels = () => meshes.map((mesh) => MARK.exec(sourceOf(mesh))[1]);
    assert.deepEqual([...levels(), ...levels()], ['11', '22', '11', '22']);
    meshes[0].material.grade(33).needsUpdate = true;
    assert.deepEqual(levels(), ['33', '22']);
    assert.equal(shaders.size, 3);
  });

  it('notices a step that is put on a material after its first draw', () => {
    const { sourceOf } = createCache(THREE.WGSLNodeBuilder);
    const [plain, patched] = [0, 1].map(
      () => new THREE.Mesh(new THREE.PlaneGeometry(), new Lambert()),
    );
    assert.equal(sourceOf(plain), sourceOf(patched));
    patched.material.setupOutput = () => vec4(7531119);
    patched.material.needsUpdate = true;
    assert.match(sourceOf(patched), MARK);
    assert.doesNotMatch(sourceOf(plain), MARK);
  });
});
