export { PMREMGenerator } from './environment/PMREMGenerator.js';
export { Info } from './Info.js';
export { PassNode } from './post/PassNode.js';
export { QuadMesh } from './post/QuadMesh.js';
export { RenderPipeline } from './post/RenderPipeline.js';
export { Renderer } from './Renderer.js';
export { WebGLRenderer } from './WebGLRenderer.js';
export { WebGPURenderer } from './WebGPURenderer.js';

/**
 * @typedef {import('./Renderer.js').RendererParameters} RendererParameters
 * @typedef {import('./Renderer.js').RendererEventMap} RendererEventMap
 * @typedef {import('./Renderer.js').RenderItem} RenderItem
 * @typedef {import('./backend/webgl/programInfo.js').ProgramInfo} ProgramInfo
 * @typedef {import('./backend/webgl/properties.js').WebGLProperties} WebGLProperties
 * @typedef {import('./backend/webgl/sharedState.js').WebGLState} WebGLState
 * @typedef {import('./classic/renderLists.js').WebGLRenderLists} WebGLRenderLists
 * @typedef {import('./WebGLRenderer.js').WebGLRendererParameters} WebGLRendererParameters
 * @typedef {import('./WebGPURenderer.js').WebGPURendererParameters} WebGPURendererParameters
 * @typedef {import('./post/PassNode.js').PassOptions} PassOptions
 */
