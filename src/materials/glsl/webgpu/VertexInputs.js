import { interleave } from './interleave.js';
import { rowField } from './packRows.js';
import { refuse } from './refuse.js';

/**
 * @import { BufferAttribute } from '../../../core/BufferAttribute.js'
 * @import { BuildAttribute } from '../../../nodes/core/ShaderBuild.js'
 * @import { GlslProgram } from '../GlslProgram.js'
 * @import { GlslMaterial, Subjects } from '../subjects.js'
 * @import { Attribute, AttributeBinding, PointQuads, Program } from '../translate/interface.js'
 * @import { UniformRows } from './UniformRows.js'
 */

/** The two masks hold x and y of a quad's six vertices. */
const CORNER = '(vec2f((vec2u(0x32u, 0x2cu) >> vec2u(tf_vertex)) & vec2u(1u)) * 2.0 - 1.0)';

/** @param {Subjects['object']} object */
const readPoints = (object) => object.isPoints === true;

/** @param {Subjects['object'] & { count?: number }} object */
const readRepeated = (object) => (object.count ?? 1) !== 1;

/** @param {Subjects['geometry']} geometry */
const readGathered = (geometry) =>
  geometry.index !== null || 'isInstancedBufferGeometry' in geometry;

/**
 * An attribute whose items are their own indices. It has no data, so it can only be gathered.
 *
 * @param {number} [meshPerAttribute]
 */
const counter = (meshPerAttribute) =>
  /** @type {BufferAttribute} */ (
    /** @type {unknown} */ ({
      array: new Int32Array(),
      itemSize: 1,
      count: Infinity,
      version: 0,
      meshPerAttribute,
      getComponent: (/** @type {number} */ index) => index,
    })
  );

/**
 * What feeds the vertex stage. WebGPU's points have no size, so each is an instance of a quad. The
 * renderer gathers the attributes of points that have an index or instances of their own.
 */
export class VertexInputs {
  /** @type {BuildAttribute[]} */
  attributes = [];
  /** @type {Record<string, AttributeBinding>} That of the first column, by name. */
  bindings = {};
  parameters = [
    '@builtin(instance_index) tf_instance: u32',
    '@builtin(vertex_index) tf_vertex: u32',
  ];
  vertexId = 'tf_vertex';
  // The instances of a merged draw are separate objects, each of which is instance 0.
  instanceId = 'select(0u, tf_instance, tf_draw.y == 0u)';
  /** @type {PointQuads | undefined} */
  points;
  gathersPoints = false;
  #locations = 0;

  /**
   * @param {GlslProgram} program
   * @param {Program} shaders
   * @param {UniformRows} rows
   * @param {GPUSupportedLimits} limits
   */
  constructor(program, shaders, rows, limits) {
    const { watch } = program;
    if (watch('object', readPoints)) {
      const viewport = rows.add(
        'render',
        rowField('f32', ({ pass }) => pass.viewport),
      );
      this.points = { corner: CORNER, viewportSize: `bitcast<vec4f>(${viewport('0u')}).zw` };
      this.vertexId = 'tf_instance';
      this.instanceId = '0u';
    }
    for (const attribute of shaders.attributes) this.#bind(attribute, program, rows);
    const [countsVertices, countsInstances] = ['gl_VertexID', 'gl_InstanceID'].map((name) =>
      shaders.builtIns.has(name),
    );
    if (this.points && (countsVertices || countsInstances)) {
      this.gathersPoints = watch('geometry', readGathered) || watch('object', readRepeated);
    }
    if (this.gathersPoints && countsVertices) this.vertexId = this.#count('tf_point');
    if (this.gathersPoints && countsInstances) this.instanceId = this.#count('tf_copy', 1);
    if (this.#locations > limits.maxVertexAttributes) {
      throw refuse(
        'vertex',
        `Its attributes take ${this.#locations} locations, and this device allows ${limits.maxVertexAttributes}.`,
      );
    }
    this.attributes = interleave(this.attributes, limits.maxVertexBuffers);
  }

  /**
   * @param {Attribute} attribute
   * @param {number} column
   * @returns {AttributeBinding}
   */
  bindingOf({ name }, column) {
    const first = this.bindings[name];
    if (first.location !== undefined) return { ...first, location: first.location + column };
    return column === 0 ? first : { value: 'vec4f(0, 0, 0, 1)', kind: 'f32', size: 4 };
  }

  /**
   * @param {Attribute} attribute
   * @param {GlslProgram} program
   * @param {UniformRows} rows
   */
  #bind({ name, type, kind, size, columns }, program, rows) {
    const get = program.findAttribute(name);
    if (get) {
      this.bindings[name] = { location: this.#feed(name, type, columns, get), kind, size };
      return;
    }
    const value = [0, 0, 0, 1];
    const field = rowField(kind, ({ material }) => {
      const given = /** @type {GlslMaterial} */ (material).defaultAttributeValues?.[name];
      for (let i = 0; i < 4; i++) value[i] = given?.[i] ?? (i === 3 ? 1 : 0);
      return value;
    });
    const row = rows.add('material', field)('0u');
    this.bindings[name] = { value: `bitcast<vec4<${kind}>>(${row})`, kind, size: 4 };
  }

  /**
   * @param {string} name
   * @param {string} type
   * @param {number} columns
   * @param {BuildAttribute['get']} get
   */
  #feed(name, type, columns, get) {
    const location = this.#locations;
    this.#locations += columns;
    this.attributes.push({ name, type, location, get, instanced: this.points !== undefined });
    return location;
  }

  /**
   * Gives each gathered point the number of its vertex, or of its instance.
   *
   * @param {string} name
   * @param {number} [meshPerAttribute]
   */
  #count(name, meshPerAttribute) {
    const source = counter(meshPerAttribute);
    this.parameters.push(`@location(${this.#feed(name, 'int', 1, () => source)}) ${name}: i32`);
    return name;
  }
}
