import { create } from 'webgpu';
import {
  analyzeProgram,
  printProgram,
} from '../../../../src/materials/glsl/translate/translate.js';
import { createHost } from './host.js';

export { analyzeProgram, printProgram };

export function translate({ vertex, fragment, ...options }) {
  const program = analyzeProgram(vertex, fragment);
  return printProgram(program, createHost(program, options));
}

/** Gives a suite a function that tells what Dawn has against two stages: '' if nothing. */
export function useDawn() {
  // Dawn must outlive its device.
  const dawn = {};
  before(async () => {
    dawn.gpu = create(['backend=null']);
    dawn.device = await (await dawn.gpu.requestAdapter()).requestDevice();
  });
  after(() => {
    dawn.device.destroy();
    dawn.device = dawn.gpu = null;
  });
  return async ({ vertexShader, fragmentShader }) => {
    for (const code of [vertexShader, fragmentShader]) {
      dawn.device.pushErrorScope('validation');
      dawn.device.createShaderModule({ code });
      const error = await dawn.device.popErrorScope();
      if (error) return error.message;
    }
    return '';
  };
}
