import { onEachTarget } from '../../support/gpu.js';

const names = [
  'assign',
  'If',
  'Switch',
  'Discard',
  'Break',
  'Continue',
  'Return',
  'toStack',
  'Loop',
];

describe('a statement outside Fn', () => {
  onEachTarget(
    'warns by its name and does nothing, and the scene draws',
    ({ THREE, TSL, add, draw, assert }) => {
      const { Break, Continue, Discard, If, Loop, Return, Switch, int, uv, vec3 } = TSL;
      const color = vec3(0, 0, 1).toVar();
      const redden = () => void color.x.assign(1);
      const always = uv().x.greaterThan(-1);
      color.y = 1;
      If(always, () => Loop(int(2).add(1), redden))
        .ElseIf(always, redden)
        .Else(redden);
      Switch(int(1)).Case(1, redden).Default(redden);
      Discard(always);
      for (const jump of [Break, Continue, Return]) jump();
      color.toStack();
      Loop(3, redden);
      add(new THREE.PlaneGeometry(), new THREE.MeshBasicNodeMaterial({ colorNode: color }));
      assert.color(draw().at(0, 0), [0, 0, 255]);
    },
    { warnings: new RegExp(names.map((name) => `${name}\\(\\) is a statement`).join('[^]*')) },
  );

  // The values are those that three.js draws.
  onEachTarget('runs where it is used, if it is a Loop', ({ THREE, TSL, add, draw, assert }) => {
    const { Fn, Loop, float, vec3 } = TSL;
    const sum = float(0).toVar();
    const loop = Loop(3, () => void sum.addAssign(0.1));
    const summed = Fn(() => (loop.toStack(), vec3(sum, 0, 1)))();
    const square = new THREE.PlaneGeometry(0.5, 0.5);
    add(square, new THREE.MeshBasicNodeMaterial({ colorNode: summed }), -0.5);
    add(square, new THREE.MeshBasicNodeMaterial({ colorNode: loop }), 0.5);
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial(), 0, 0, -1);
    const picture = draw();
    assert.color(picture.at(-0.5, 0), [149, 0, 255]);
    assert.color(picture.at(0.5, 0), [0, 0, 0, 255]);
  });
});
