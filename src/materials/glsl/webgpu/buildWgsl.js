/** @param {import('../GlslProgram.js').GlslProgram} program */
export const buildWgsl = (program) =>
  program.fail('vertex', 0, 'WebGPU cannot run GLSL.', 'MATERIAL_UNSUPPORTED');
