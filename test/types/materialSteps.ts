// Overriding a material's steps and writing a lighting model.
import * as THREE from 'trefoil3d/webgpu';
import {
  BRDF_Lambert,
  diffuseColor,
  lights,
  normalView,
  roughness,
  vec3,
  vec4,
} from 'trefoil3d/tsl';

class Waxy extends THREE.PhysicalLightingModel {
  override direct(input: THREE.LightingModelDirectInput, builder: THREE.NodeBuilder) {
    const behind = normalView.dot(input.lightDirection).negate().saturate();
    const matte = BRDF_Lambert({ diffuseColor: diffuseColor.rgb });
    input.reflectedLight.directDiffuse.addAssign(matte.mul(behind).mul(input.lightColor));
    // @ts-expect-error A sum of light has three components.
    input.reflectedLight.directSpecular.w;
    super.direct(input, builder);
  }

  override indirectDiffuse(builder: THREE.NodeBuilder) {
    builder.context.irradiance.mulAssign(0.5);
    super.indirectDiffuse(builder);
  }
}

class Wax extends THREE.MeshPhysicalNodeMaterial {
  override setupVariants(builder: THREE.NodeBuilder) {
    super.setupVariants(builder);
    roughness.mulAssign(0.5);
  }

  override setupLightingModel() {
    return new Waxy(this.useClearcoat, this.useSheen);
  }

  override setupOutput(builder: THREE.NodeBuilder, color: THREE.Node<'vec4'>) {
    return super.setupOutput(builder, vec4(color.rgb.sqrt(), color.a));
  }

  override customProgramCacheKey() {
    return `${super.customProgramCacheKey()} wax`;
  }
}

export class Wrong extends THREE.MeshBasicNodeMaterial {
  // @ts-expect-error The output has an alpha.
  override setupOutput() {
    return vec3(1);
  }
}

export const wax = new Wax({ color: 'ivory', lightsNode: lights([new THREE.PointLight()]) });
wax.lightsNode = lights().context({ lightingModel: new Waxy() });
// @ts-expect-error A mesh gives no light.
lights([new THREE.Mesh()]);
