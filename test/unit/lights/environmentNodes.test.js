import assert from 'node:assert/strict';
import { DataTexture, NodeLoader, PerspectiveCamera, Scene } from 'trefoil3d';
import { pass, pmremTexture } from 'trefoil3d/tsl';

describe('environment and pass nodes', () => {
  it('saves a pmremTexture with its picture and roughness', () => {
    const texture = new DataTexture(new Uint8Array([1, 2, 3, 4]), 1, 1);
    const json = JSON.parse(JSON.stringify(pmremTexture(texture, null, 0.25).toJSON()));
    const { value, uvNode, levelNode } = new NodeLoader().parse(json);
    assert.deepEqual([[...value.image.data], uvNode, levelNode.value], [[1, 2, 3, 4], null, 0.25]);
  });

  it('refuses to save a pass, or to give it several outputs', () => {
    const node = pass(new Scene(), new PerspectiveCamera());
    assert.throws(() => node.toJSON(), { code: 'NODE_SERIALIZE' });
    assert.throws(() => node.setMRT(), { code: 'NOT_OFFERED' });
  });
});
