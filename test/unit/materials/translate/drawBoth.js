// Runs in the browser: draws a program with raw WebGL2, and its translation with raw WebGPU, into
// float targets. Each side fills uniforms by its own reflection, with values that follow from names.
import { analyzeProgram, printProgram } from '/src/materials/glsl/translate/translate.js';
import { createHost, describeTexture } from './host.js';

const TRIANGLE = [-1, -1, 0, 3, -1, 0, -1, 3, 0];
const SIDE = 8;

/** A number from 0 to 1 for a name. */
function hash(text) {
  let h = 7;
  for (const letter of text) h = Math.imul(h ^ letter.charCodeAt(0), 0x9e3779b1) ^ (h >>> 15);
  return (h >>> 24) / 256;
}

function valueOf(name, kind, element, column, row) {
  const share = hash(`${name} ${element} ${column} ${row}`);
  return kind === 'f32' ? share * 2 - 1 : Math.floor(share * (kind === 'bool' ? 2 : 9));
}

const ARRAYS = { f32: Float32Array, i32: Int32Array, u32: Uint32Array, bool: Uint32Array };

function attributeData({ name, kind }, column) {
  if (name === 'position') return Float32Array.from(TRIANGLE);
  return ARRAYS[kind].from(TRIANGLE, (_, i) => valueOf(name, kind, i, column, 0));
}

/** The levels of a texture, with GL's row order or with the top row first. */
function levelsOf(sampler, isFlipped) {
  const isDepth = describeTexture(sampler).sampleType === 'depth';
  // A mirrored face has other neighbours, so cubes are not filtered across their edges.
  const count = isDepth || sampler.dimension === 'cube' ? 1 : 4;
  return Array.from({ length: count }, (_, level) => {
    const side = SIDE >> level;
    const layers = { '2d': 1, '2d-array': 3, '3d': side, cube: 6 }[sampler.dimension];
    const rowLength = side * (isDepth ? 1 : 4);
    const Data = isDepth ? Uint16Array : sampler.kind === 'i32' ? Int8Array : Uint8Array;
    const data = Data.from({ length: rowLength * side * layers }, (_, i) => {
      const row = Math.floor(i / rowLength) % side;
      const place = [
        level,
        Math.floor(i / rowLength / side),
        isFlipped ? side - 1 - row : row,
        i % rowLength,
      ];
      return hash(`${sampler.name} ${place}`) * (isDepth ? 65536 : 256);
    });
    return { side, layers, data, isDepth };
  });
}

const isFiltered = (sampler) =>
  sampler.dimension !== 'cube' &&
  (sampler.isShadow || describeTexture(sampler).sampleType === 'float');

function bindGLTexture(gl, sampler) {
  const { dimension, kind, isShadow } = sampler;
  const target = {
    '2d': gl.TEXTURE_2D,
    '2d-array': gl.TEXTURE_2D_ARRAY,
    '3d': gl.TEXTURE_3D,
    cube: gl.TEXTURE_CUBE_MAP,
  }[dimension];
  gl.bindTexture(target, gl.createTexture());
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  const levels = levelsOf(sampler, false);
  levels.forEach(({ side, layers, data, isDepth }, level) => {
    const [inner, format, type] = {
      depth: [gl.DEPTH_COMPONENT16, gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT],
      f32: [gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE],
      i32: [gl.RGBA8I, gl.RGBA_INTEGER, gl.BYTE],
      u32: [gl.RGBA8UI, gl.RGBA_INTEGER, gl.UNSIGNED_BYTE],
    }[isDepth ? 'depth' : kind];
    if (dimension === '3d' || dimension === '2d-array') {
      return gl.texImage3D(target, level, inner, side, side, layers, 0, format, type, data);
    }
    for (let i = 0; i < layers; i++) {
      const face = layers > 1 ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + i : target;
      gl.texImage2D(
        face,
        level,
        inner,
        side,
        side,
        0,
        format,
        type,
        data,
        (i * data.length) / layers,
      );
    }
  });
  const set = (name, value) => gl.texParameteri(target, gl[`TEXTURE_${name}`], value);
  set('MAX_LEVEL', levels.length - 1);
  set('MAG_FILTER', isFiltered(sampler) ? gl.LINEAR : gl.NEAREST);
  set('MIN_FILTER', isFiltered(sampler) ? gl.LINEAR_MIPMAP_LINEAR : gl.NEAREST_MIPMAP_NEAREST);
  const modes = {
    repeat: gl.REPEAT,
    'mirror-repeat': gl.MIRRORED_REPEAT,
    'clamp-to-edge': gl.CLAMP_TO_EDGE,
  };
  describeTexture(sampler).wrap.forEach((mode, i) => set(`WRAP_${'STR'[i]}`, modes[mode]));
  if (isShadow) set('COMPARE_MODE', gl.COMPARE_REF_TO_TEXTURE);
}

function fillGLUniforms(gl, linked) {
  const shapes = new Map();
  for (const [word, kind] of Object.entries({
    FLOAT: 'f32',
    INT: 'i32',
    UNSIGNED_INT: 'u32',
    BOOL: 'bool',
  })) {
    for (const size of [1, 2, 3, 4])
      shapes.set(gl[size > 1 ? `${word}_VEC${size}` : word], { kind, size, columns: 1 });
  }
  for (const shape of ['2', '3', '4', '2x3', '2x4', '3x2', '3x4', '4x2', '4x3']) {
    shapes.set(gl[`FLOAT_MAT${shape}`], {
      kind: 'f32',
      size: +shape.at(-1),
      columns: +shape[0],
      shape,
    });
  }
  const blocks = Array.from(
    { length: gl.getProgramParameter(linked, gl.ACTIVE_UNIFORM_BLOCKS) },
    (_, i) => ({
      name: gl.getActiveUniformBlockName(linked, i).replace(/\[.*/, ''),
      bytes: new ArrayBuffer(
        gl.getActiveUniformBlockParameter(linked, i, gl.UNIFORM_BLOCK_DATA_SIZE),
      ),
    }),
  );
  for (let i = 0; i < gl.getProgramParameter(linked, gl.ACTIVE_UNIFORMS); i++) {
    const info = gl.getActiveUniform(linked, i);
    if (!shapes.has(info.type) || info.name.startsWith('gl_')) continue;
    const { kind, size, columns, shape } = shapes.get(info.type);
    const ask = (word) => gl.getActiveUniforms(linked, [i], gl[`UNIFORM_${word}`])[0];
    const block = blocks[ask('BLOCK_INDEX')];
    const values = [];
    for (let k = 0; k < info.size * columns * size; k++) {
      const [element, column, row] = [
        Math.floor(k / size / columns),
        Math.floor(k / size) % columns,
        k % size,
      ];
      values.push(valueOf(info.name.replace(/\[0]$/, ''), kind, element, column, row));
      if (!block) continue;
      const [major, minor] = ask('IS_ROW_MAJOR') && shape ? [row, column] : [column, row];
      const at =
        ask('OFFSET') + element * ask('ARRAY_STRIDE') + major * ask('MATRIX_STRIDE') + minor * 4;
      for (const { name, bytes } of blocks)
        if (name === block.name) new ARRAYS[kind](bytes)[at / 4] = values[k];
    }
    if (block) continue;
    const location = gl.getUniformLocation(linked, info.name);
    if (shape) gl[`uniformMatrix${shape}fv`](location, false, values);
    else gl[`uniform${size}${{ f32: 'f', u32: 'ui' }[kind] ?? 'i'}v`](location, values);
  }
  blocks.forEach(({ bytes }, i) => {
    gl.uniformBlockBinding(linked, i, i);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, i, gl.createBuffer());
    gl.bufferData(gl.UNIFORM_BUFFER, bytes, gl.STATIC_DRAW);
  });
}

let context;

/** Compiles and links with WebGL2. `log` is empty if that works. */
export function linkGL({ vertex, fragment }) {
  const gl = (context ??= new OffscreenCanvas(1, 1).getContext('webgl2'));
  const linked = gl.createProgram();
  let log = '';
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
      log ||= gl.getShaderInfoLog(shader) || 'refused';
    gl.attachShader(linked, shader);
    gl.deleteShader(shader);
  }
  if (!log) gl.linkProgram(linked);
  if (!log && !gl.getProgramParameter(linked, gl.LINK_STATUS))
    log = gl.getProgramInfoLog(linked) || 'refused';
  return { gl, linked, log };
}

function drawGL(source, program, host, { width, height, points, depth }) {
  const { gl, linked, log } = linkGL(source);
  if (log) throw new Error(`WebGL2 refuses the program: ${log}`);
  gl.getExtension('EXT_color_buffer_float');
  gl.useProgram(linked);
  fillGLUniforms(gl, linked);
  program.samplers.forEach((sampler, i) => {
    gl.activeTexture(gl.TEXTURE0 + i);
    bindGLTexture(gl, sampler);
    gl.uniform1i(gl.getUniformLocation(linked, sampler.name), i);
  });
  gl.bindVertexArray(gl.createVertexArray());
  for (const { attribute, column } of host.columns) {
    const location = gl.getAttribLocation(linked, attribute.name) + column;
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, attributeData(attribute, column), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(location);
    if (attribute.kind === 'f32') gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, 0);
    else
      gl.vertexAttribIPointer(
        location,
        3,
        attribute.kind === 'i32' ? gl.INT : gl.UNSIGNED_INT,
        0,
        0,
      );
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const attach = (format, point) => {
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, buffer);
    return point;
  };
  const targets = program.outputs.map((_, i) => attach(gl.RGBA32F, gl.COLOR_ATTACHMENT0 + i));
  attach(gl.DEPTH_COMPONENT32F, gl.DEPTH_ATTACHMENT);
  gl.drawBuffers(targets);
  gl.viewport(0, 0, width, height);
  gl.enable(gl.DEPTH_TEST);
  gl.clearDepth(depth);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.drawArrays(points ? gl.POINTS : gl.TRIANGLES, 0, 3);
  return targets.flatMap((target) => {
    const pixels = new Float32Array(width * height * 4);
    gl.readBuffer(target);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, pixels);
    return [...pixels];
  });
}

function bindGPUTexture(device, sampler, binding) {
  const { sampleType, flipsRows, wrap } = describeTexture(sampler);
  const levels = levelsOf(sampler, flipsRows);
  const texture = device.createTexture({
    size: [SIDE, SIDE, levels[0].layers],
    dimension: sampler.dimension === '3d' ? '3d' : '2d',
    mipLevelCount: levels.length,
    format: { depth: 'depth16unorm', float: 'rgba8unorm', sint: 'rgba8sint', uint: 'rgba8uint' }[
      sampleType
    ],
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  });
  levels.forEach(({ side, layers, data, isDepth }, mipLevel) => {
    const layout = { bytesPerRow: side * (isDepth ? 2 : 4), rowsPerImage: side };
    device.queue.writeTexture({ texture, mipLevel }, data, layout, [side, side, layers]);
  });
  const filter = isFiltered(sampler) ? 'linear' : 'nearest';
  const state = device.createSampler({
    ...{ magFilter: filter, minFilter: filter, mipmapFilter: filter },
    ...{ addressModeU: wrap[0], addressModeV: wrap[1], addressModeW: wrap[2] },
    compare: sampler.isShadow ? 'less-equal' : undefined,
  });
  const type = sampler.isShadow
    ? 'comparison'
    : filter === 'linear'
      ? 'filtering'
      : 'non-filtering';
  const viewDimension = sampler.dimension;
  return [
    {
      binding,
      texture: { sampleType, viewDimension },
      resource: texture.createView({ dimension: viewDimension }),
    },
    { binding: binding + 1, sampler: { type }, resource: state },
  ];
}

function tableOf({ firstRows, rows }) {
  const bytes = new ArrayBuffer(16 * rows + 16);
  for (const [root, firstRow] of firstRows) {
    for (const { name, kind, size, columns, count, offset, rowMajor } of root.leaves) {
      for (let k = 0; k < count * columns * size; k++) {
        const [element, column, row] = [
          Math.floor(k / size / columns),
          Math.floor(k / size) % columns,
          k % size,
        ];
        const inner = rowMajor
          ? (element * size + row) * 4 + column
          : (element * columns + column) * 4 + row;
        new ARRAYS[kind](bytes)[firstRow * 4 + offset + inner] = valueOf(
          name,
          kind,
          element,
          column,
          row,
        );
      }
    }
  }
  return bytes;
}

let requested;

async function drawGPU(program, host, { width, height, points, depth }) {
  const device = await (requested ??= navigator.gpu
    .requestAdapter()
    .then((one) => one.requestDevice()));
  device.pushErrorScope('validation');
  const upload = (data, usage) => {
    const buffer = device.createBuffer({
      size: data.byteLength,
      usage: usage | GPUBufferUsage.COPY_DST,
    });
    device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  };
  const entries = [
    {
      binding: 0,
      buffer: { type: 'read-only-storage' },
      resource: { buffer: upload(tableOf(host), GPUBufferUsage.STORAGE) },
    },
    ...program.samplers.flatMap((sampler, i) => bindGPUTexture(device, sampler, 2 * i + 1)),
  ].map((entry) => ({ ...entry, visibility: GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT }));
  const layout = device.createBindGroupLayout({ entries });
  const { vertexShader, fragmentShader } = printProgram(program, host);
  const pipeline = device.createRenderPipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
    vertex: {
      module: device.createShaderModule({ code: vertexShader }),
      buffers: host.columns.map(({ attribute }, shaderLocation) => {
        const format = `${{ f32: 'float', i32: 'sint', u32: 'uint' }[attribute.kind]}32x3`;
        return { arrayStride: 12, attributes: [{ shaderLocation, offset: 0, format }] };
      }),
    },
    fragment: {
      module: device.createShaderModule({ code: fragmentShader }),
      targets: program.outputs.map(() => ({ format: 'rgba32float' })),
    },
    primitive: { topology: 'triangle-strip' },
    depthStencil: { format: 'depth32float', depthWriteEnabled: true, depthCompare: 'less' },
  });
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const createTarget = (format) => device.createTexture({ size: [width, height], format, usage });
  const targets = program.outputs.map(() => createTarget('rgba32float'));
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({
    colorAttachments: targets.map((one) => ({
      view: one.createView(),
      loadOp: 'clear',
      storeOp: 'store',
    })),
    depthStencilAttachment: {
      view: createTarget('depth32float').createView(),
      ...{ depthLoadOp: 'clear', depthStoreOp: 'store', depthClearValue: depth },
    },
  });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout, entries }));
  host.columns.forEach(({ attribute, column }, i) =>
    pass.setVertexBuffer(i, upload(attributeData(attribute, column), GPUBufferUsage.VERTEX)),
  );
  pass.draw(points ? 4 : 3, points ? 3 : 1);
  pass.end();
  const buffer = upload(new ArrayBuffer(256 * height * targets.length), GPUBufferUsage.MAP_READ);
  targets.forEach((texture, i) =>
    encoder.copyTextureToBuffer(
      { texture },
      { buffer, bytesPerRow: 256, offset: 256 * height * i },
      [width, height],
    ),
  );
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await buffer.mapAsync(GPUMapMode.READ);
  const words = new Float32Array(buffer.getMappedRange());
  return Array.from({ length: height * targets.length }, (_, i) => {
    const start = (i - (i % height) + height - 1 - (i % height)) * 64;
    return [...words.subarray(start, start + width * 4)];
  }).flat();
}

/** Draws both ways, and describes each case of a batch, or each pair of rows, that differs. */
export async function differences(source) {
  const {
    width = 8,
    height = 8,
    points = false,
    depth = 1,
    tolerance = 0.002,
    names = [],
  } = source;
  const options = { width, height, points, depth };
  const program = analyzeProgram(source.vertex, source.fragment);
  const host = createHost(program, options);
  const expected = drawGL(source, program, host, options);
  const actual = await drawGPU(program, host, options);
  if (!expected.some(Boolean)) throw new Error('WebGL2 drew nothing');
  const found = new Map();
  expected.forEach((value, i) => {
    if (Math.abs(actual[i] - value) <= tolerance) return;
    const row = Math.floor(i / 4 / width);
    const name = names[row >> 1] ?? `rows from ${row & ~1}`;
    const place = `pixel ${(i >> 2) % width}, ${row & 1}, channel ${i % 4}`;
    if (!found.has(name)) found.set(name, `${name}: ${actual[i]}, not ${value}, at ${place}`);
  });
  return [...found.values()];
}
