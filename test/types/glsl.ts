import {
  Color,
  MeshBasicMaterial,
  MeshStandardMaterial,
  ShaderChunk,
  ShaderLib,
  ShaderMaterial,
  Uniform,
  UniformsGroup,
  UniformsLib,
  UniformsUtils,
  type WebGLProgramParametersWithUniforms,
  type WebGLRenderer,
} from 'trefoil3d';

const material = new MeshStandardMaterial({
  onBeforeCompile: (shader) => shader.vertexShader.trim(),
});
material.onBeforeCompile = (shader, renderer) => {
  shader.uniforms.time = { value: renderer.info.frame };
  // @ts-expect-error A shader is text.
  shader.fragmentShader = 1;
};
material.customProgramCacheKey = () => 'key';

export class AsMethod extends MeshBasicMaterial {
  override onBeforeCompile(shader: WebGLProgramParametersWithUniforms, renderer: WebGLRenderer) {
    super.onBeforeCompile(shader, renderer);
    renderer.state.buffers.depth.setMask(true);
  }
}

export class AsField extends MeshBasicMaterial {
  override onBeforeCompile = (shader: WebGLProgramParametersWithUniforms) => {
    shader.defines = { ...shader.defines, WAVES: 3 };
  };
}

ShaderChunk.begin_vertex += '\ntransformed.y += 1.0;';
ShaderChunk.mine = ShaderChunk.common.toUpperCase();
// @ts-expect-error A chunk is text.
ShaderChunk.other = 1;

const fogColor: Color = UniformsLib.fog.fogColor.value;
export const lit = new ShaderMaterial({
  ...ShaderLib.phong,
  uniforms: UniformsUtils.merge([ShaderLib.phong.uniforms, UniformsLib.fog, UniformsLib.lights]),
  uniformsGroups: [new UniformsGroup().add(new Uniform(fogColor)).add([new Uniform(1)])],
  lights: true,
});
