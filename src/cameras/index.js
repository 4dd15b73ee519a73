export { Camera } from './Camera.js';
export { CubeCamera } from './CubeCamera.js';
export { OrthographicCamera } from './OrthographicCamera.js';
export { PerspectiveCamera } from './PerspectiveCamera.js';
export { StereoCamera } from './StereoCamera.js';

/** @typedef {import('./view.js').CameraView} CameraView */
