import assert from 'node:assert/strict';
import fc from 'fast-check';
import { placeAttributes } from '../../../src/materials/glsl/attributes.js';
import { RawShaderMaterial } from '../../../src/materials/RawShaderMaterial.js';
import { ShaderMaterial } from '../../../src/materials/ShaderMaterial.js';
import { UniformsUtils } from '../../../src/materials/UniformsUtils.js';
import { Color, Matrix3, Vector3 } from '../../../src/math/index.js';
import { DataTexture, RenderTarget } from '../../../src/textures/index.js';

describe('ShaderMaterial', () => {
  it('comes back whole from JSON', () => {
    const map = new DataTexture(new Uint8Array(4));
    const material = new RawShaderMaterial({
      uniforms: {
        map: { value: map },
        tint: { value: new Color(2, 0.123, 0) },
        lamps: { value: [{ at: new Vector3(1, 2, 3), turn: new Matrix3(), on: true }] },
        weights: { value: [1, 2] },
      },
      defines: { STEPS: 3 },
      vertexShader: 'one',
      fragmentShader: 'two',
      glslVersion: '300 es',
      clipping: true,
    });
    const json = JSON.parse(JSON.stringify(material));
    const read = new RawShaderMaterial().fromJSON(json, { [map.uuid]: map });
    for (const key of [
      'uniforms',
      'defines',
      'vertexShader',
      'fragmentShader',
      'glslVersion',
      'clipping',
    ]) {
      assert.deepEqual(read[key], material[key], key);
    }
    assert.throws(() => new ShaderMaterial().fromJSON(json), /uniform map: there is no texture/);
  });

  it("clones its uniforms, but shares a render target's texture", () => {
    const { texture } = new RenderTarget();
    const uniforms = { list: { value: [new Vector3(1, 2, 3)] }, seen: { value: texture } };
    const clone = new ShaderMaterial({ uniforms, fragmentShader: 'two' }).clone();
    uniforms.list.value[0].x = 9;
    assert.equal(clone.uniforms.list.value[0].x, 1);
    assert.equal(clone.uniforms.seen.value, texture);
    assert.equal(clone.fragmentShader, 'two');
    const merged = UniformsUtils.merge([{ a: { value: 1 }, b: { value: 2 } }, { b: { value: 3 } }]);
    assert.deepEqual(merged, { a: { value: 1 }, b: { value: 3 } });
  });

  it('gives each attribute in use locations of its own', () => {
    const columns = { float: 1, uvec4: 1, mat3: 3, mat4: 4 };
    const input = fc.tuple(fc.constantFrom(...Object.keys(columns)), fc.boolean(), fc.boolean());
    const property = fc.property(fc.array(input, { maxLength: 5 }), (inputs) => {
      const declared = inputs.map(
        ([type, , isPlaced], i) =>
          `${isPlaced ? `layout(location = ${i * 5}) in` : 'attribute highp'} ${type} a${i};`,
      );
      const used = inputs.flatMap(([, isUsed], i) => (isUsed ? `a${i}` : []));
      const found = placeAttributes(
        `${declared.join('\n')} void main() { ${used} }`,
        undefined,
        () => true,
      );
      assert.deepEqual(
        found.map(({ name }) => name),
        used,
      );
      const taken = found.flatMap(({ type, location }) =>
        Array.from({ length: columns[type] }, (_, i) => location + i),
      );
      assert.equal(new Set(taken).size, taken.length);
    });
    fc.assert(property, { seed: 5 });
  });
});
