// The smallest host that binds a whole program, for Dawn in Node and for the browser. All uniforms
// share one storage buffer. A sampler's name says how it is stored: see `describeTexture`.

export function describeTexture({ name, kind, isShadow }) {
  const isDepth = isShadow || /depth/i.test(name);
  return {
    sampleType: isDepth ? 'depth' : { f32: 'float', i32: 'sint', u32: 'uint' }[kind],
    flipsRows: /flip/i.test(name),
    wrap: ['repeat', /mirror/i.test(name) ? 'mirror-repeat' : 'clamp-to-edge', 'repeat'],
  };
}

/** Attributes whose name starts with `unfed` have no buffer. All buffers hold three components. */
export function createHost(program, { width = 1, height = 1, points = false } = {}) {
  const firstRows = new Map();
  let rows = 0;
  for (const root of [...program.uniforms, ...program.blocks]) {
    firstRows.set(root, rows);
    rows += root.rows;
  }
  const lines = ['@group(0) @binding(0) var<storage> table: array<vec4u>;'];
  program.samplers.forEach((sampler, i) => {
    const shape = sampler.dimension.replace('-', '_');
    const isDepth = describeTexture(sampler).sampleType === 'depth';
    const type = isDepth ? `texture_depth_${shape}` : `texture_${shape}<${sampler.kind}>`;
    lines.push(
      `@group(0) @binding(${2 * i + 1}) var texture${i}: ${type};`,
      `@group(0) @binding(${2 * i + 2}) var sampler${i}: sampler${sampler.isShadow ? '_comparison' : ''};`,
    );
  });
  const columns = program.attributes
    .filter(({ name }) => !name.startsWith('unfed'))
    .flatMap((attribute) =>
      Array.from({ length: attribute.columns }, (_, column) => ({ attribute, column })),
    );
  const header = lines.join('\n');
  return {
    ...{ firstRows, rows, columns },
    header: { vertex: header, fragment: header },
    parameters: {
      vertex: '@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32',
    },
    varyings: [{ name: 'passedHeight', type: 'u32', value: `${height}` }],
    uniformRow: (root, index) => `table[${firstRows.get(root)}u + ${index}]`,
    sampler(sampler) {
      const i = program.samplers.indexOf(sampler);
      return { texture: `texture${i}`, sampler: `sampler${i}`, ...describeTexture(sampler) };
    },
    attribute(attribute, column) {
      const location = columns.findIndex(
        (one) => one.attribute === attribute && one.column === column,
      );
      if (location >= 0) return { location, kind: attribute.kind, size: 3 };
      return { value: 'vec4f(0, 0, 0, 1)', kind: 'f32', size: 4 };
    },
    // A quad is a strip of four vertices, and each point is an instance.
    vertexId: points ? 'instance' : 'vertex',
    instanceId: points ? '0' : 'instance',
    drawId: '0u',
    targetHeight: 'passedHeight',
    points: points && {
      corner: 'vec2f(vec2u(vertex % 2, vertex / 2)) * 2.0 - 1.0',
      viewportSize: `vec2f(${width}, ${height})`,
    },
  };
}
