import assert from 'node:assert/strict';
import { BufferGeometry, Mesh, MeshStandardNodeMaterial, WGSLNodeBuilder } from 'trefoil3d';
import { float, vec3, vertexIndex } from 'trefoil3d/tsl';

describe('shaders of materials', () => {
  it('a positionNode on a geometry without attributes reads none, and gives no warning', () => {
    const material = new MeshStandardNodeMaterial({ positionNode: vec3(float(vertexIndex)) });
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    try {
      const build = new WGSLNodeBuilder(new Mesh(new BufferGeometry(), material), null).build();
      assert.deepEqual([build.attributes, warnings], [[], []]);
    } finally {
      console.warn = warn;
    }
  });
});
