/** A glTF file of one unlit green square, 1 wide, that faces +Z. */
export function createModel() {
  const corners = [-1, -1, 1, -1, 1, 1, -1, -1, 1, 1, -1, 1];
  const positions = new Float32Array(
    corners.flatMap((value, i) => (i % 2 ? [value / 2, 0] : value / 2)),
  );
  const { byteLength } = positions;
  const base64 = Buffer.from(positions.buffer).toString('base64');
  return {
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_materials_unlit'],
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'square', mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [
      {
        pbrMetallicRoughness: { baseColorFactor: [0, 1, 0, 1] },
        extensions: { KHR_materials_unlit: {} },
      },
    ],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        count: 6,
        type: 'VEC3',
        min: [-0.5, -0.5, 0],
        max: [0.5, 0.5, 0],
      },
    ],
    bufferViews: [{ buffer: 0, byteLength }],
    buffers: [{ byteLength, uri: `data:application/octet-stream;base64,${base64}` }],
  };
}

/** The bones that VRM 1.0 requires, each with its parent. */
const BONES = [
  ['hips'],
  ['spine', 'hips'],
  ['head', 'spine'],
  ...['left', 'right'].flatMap((side) => [
    [`${side}UpperLeg`, 'hips'],
    [`${side}LowerLeg`, `${side}UpperLeg`],
    [`${side}Foot`, `${side}LowerLeg`],
    [`${side}UpperArm`, 'spine'],
    [`${side}LowerArm`, `${side}UpperArm`],
    [`${side}Hand`, `${side}LowerArm`],
  ]),
];

/** A VRM 1.0 avatar whose head is that square, and turns red when it is `angry`. */
export function createAvatar() {
  const model = createModel();
  const humanBones = {};
  for (const [name, parent] of BONES) {
    const node = model.nodes.push({ name, ...(name === 'head' && { children: [0] }) }) - 1;
    humanBones[name] = { node };
    if (parent) (model.nodes[humanBones[parent].node].children ??= []).push(node);
  }
  model.scenes[0].nodes = [humanBones.hips.node];
  model.extensionsUsed.push('VRMC_vrm');
  const meta = {
    name: 'Square',
    authors: ['Trefoil3D'],
    licenseUrl: 'https://vrm.dev/licenses/1.0/',
  };
  const angry = { materialColorBinds: [{ material: 0, type: 'color', targetValue: [1, 0, 0, 1] }] };
  model.extensions = {
    VRMC_vrm: {
      specVersion: '1.0',
      meta,
      humanoid: { humanBones },
      expressions: { preset: { angry } },
    },
  };
  return model;
}
