// Runs in the page: computes many nodes in one shader, each in a pixel column of its own.
import * as THREE from 'trefoil3d';
import { Fn, If, int, ivec4, screenCoordinate, select, uvec4, vec4 } from 'trefoil3d/tsl';

/** Gives four numbers for each node. Integers travel as two halves, one in each row, to stay exact. */
export async function evaluate({ renderer, camera }, nodes) {
  const types = [];
  const fragmentNode = Fn((builder) => {
    const result = vec4(0).toVar();
    nodes.forEach((node, i) => {
      types[i] = builder.typeOf(node);
      If(int(screenCoordinate.x).equal(i), () => {
        if (!/^[iu]/.test(types[i])) return void result.assign(vec4(node));
        const bits = uvec4(types[i][0] === 'i' ? ivec4(node) : node);
        const [low, high] = [vec4(bits.bitAnd(0xffff)), vec4(bits.shiftRight(16))];
        result.assign(select(screenCoordinate.y.lessThan(1), low, high));
      });
    });
    return result;
  })();
  const material = new THREE.NodeMaterial({ fragmentNode, blending: THREE.NoBlending });
  const target = new THREE.RenderTarget(nodes.length, 2, { type: THREE.FloatType });
  renderer.setRenderTarget(target);
  renderer.render(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), camera);
  const data = await renderer.readRenderTargetPixelsAsync(target, 0, 0, nodes.length, 2);
  const secondRow = data.length - nodes.length * 4;
  target.dispose();
  material.dispose();
  return types.map((type, i) =>
    [0, 1, 2, 3].map((c) => {
      if (!/^[iu]/.test(type)) return data[i * 4 + c];
      const bits = data[i * 4 + c] + data[secondRow + i * 4 + c] * 65536;
      return type[0] === 'i' ? bits | 0 : bits;
    }),
  );
}

/** Checks cases of `[label, node, expected]`, and reports all that fail. */
export async function check(kit, cases, tolerance = 2e-3) {
  const faults = [];
  for (let start = 0; start < cases.length; start += 200) {
    const batch = cases.slice(start, start + 200);
    const results = await evaluate(
      kit,
      batch.map(([, node]) => node),
    );
    batch.forEach(([label, , expected], i) => {
      const wanted = [expected].flat().map(Number);
      const allowed = (x) =>
        Number.isInteger(x) && Math.abs(x) > 99 ? 0 : tolerance * Math.max(1, Math.abs(x));
      if (wanted.every((x, c) => Math.abs(results[i][c] - x) <= allowed(x))) return;
      faults.push(`${label}: ${results[i].slice(0, wanted.length)}, not ${wanted}`);
    });
  }
  kit.assert(faults.length === 0, faults.slice(0, 20).join('\n'));
}
