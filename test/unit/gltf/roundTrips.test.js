import assert from 'node:assert/strict';
import { BoxGeometry, Line, LineBasicMaterial, Mesh, MeshStandardMaterial } from 'trefoil3d';
import { defineVariant, selectVariant } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { exportValid } from './exportKit.js';
import { Model } from './model.js';

const materials = (Type, names) => [...names].map((name) => new Type({ name }));
const joined = async (object) =>
  (await (await exportValid(object)).load({ joinPrimitives: true })).scene.children[0];
const faces = ({ geometry, material }, key = 'name') =>
  geometry.groups.map(({ materialIndex }) => material[materialIndex][key]);

describe('a glTF round trip', () => {
  it('joins flat and smooth groups, and keeps the shading of each', async () => {
    const box = new Mesh(new BoxGeometry(), materials(MeshStandardMaterial, 'abcdef'));
    box.material[0].flatShading = box.material[3].flatShading = true;
    const mesh = await joined(box);
    assert.deepEqual(faces(mesh, 'flatShading'), faces(box, 'flatShading'));
    assert.deepEqual(mesh.geometry.attributes.normal.array, box.geometry.attributes.normal.array);
  });

  it('joins the groups of a line strip', async () => {
    const line = new Line(new BoxGeometry().toNonIndexed(), materials(LineBasicMaterial, 'abcdef'));
    const result = await joined(line);
    assert.equal(result.type, 'Line');
    assert.deepEqual(result.geometry.groups, line.geometry.groups);
  });

  it('joins groups that have variants', async () => {
    const [a, b, c] = materials(MeshStandardMaterial, 'abc');
    const box = new Mesh(new BoxGeometry(), [a, a, a, b, b, b]);
    defineVariant(box, 'worn', [a, c, a, b, c, b]);
    const mesh = (await joined(await joined(box))).clone();
    await selectVariant(mesh, 'worn');
    assert.equal(faces(mesh).join(''), 'acabcb');
    await selectVariant(mesh, null);
    assert.equal(faces(mesh).join(''), 'aaabbb');
  });

  it("keeps a node's name apart from an extra called name", async () => {
    const model = new Model();
    model.root({ name: 'Door.001', extras: { name: 'Front door' } });
    const { json } = await exportValid((await model.objects())[0].clone());
    assert.deepEqual(json.nodes, model.json.nodes);
  });
});
