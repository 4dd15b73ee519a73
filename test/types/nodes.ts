import {
  Texture,
  type UniformNode,
  Color,
  Matrix4,
  MeshBasicNodeMaterial,
  Node,
  Vector3,
  type NodeBuilder,
} from 'trefoil3d';
import {
  Fn,
  attribute,
  texture,
  uniform,
  uniformArray,
  If,
  Loop,
  add,
  array,
  color,
  dot,
  float,
  int,
  ivec2,
  mat3,
  mat4,
  max,
  mix,
  mul,
  nodeObject,
  select,
  sin,
  smoothstep,
  uint,
  uv,
  varying,
  vec2,
  vec3,
  vec4,
} from 'trefoil3d/tsl';

/** Compiles only if the node has exactly this type; a node of type `any` has the type `'any'`. */
declare function typed<N extends { '~type': unknown }>(
  node: N,
): { is(type: 0 extends 1 & N['~type'] ? 'any' : N['~type']): void };

// Types follow the shader.
typed(vec3(1).mul(2).xy).is('vec2');
typed(vec3(1).bgr.rrrr).is('vec4');
typed(ivec2(1).yxy).is('ivec3');
typed(float(1).add(vec3(), 2)).is('vec3');
typed(float(1).add(new Vector3())).is('vec3');
typed(add(1, uint(2))).is('uint');
typed(add(1, 2)).is('float');
typed(int(1).mul(uv().x)).is('float');
typed(ivec2().add(float(1))).is('vec2');
typed(max(uint(1), int(1))).is('int');
typed(uint(1).mul(0.5)).is('uint');
typed(max(0, uv())).is('vec2');
typed(mat4().mul(vec4())).is('vec4');
typed(mat3().mul(mat3()).mul(2)).is('mat3');
typed(mul(new Matrix4(), vec4())).is('vec4');
typed(vec3().mul(mat3())).is('vec3');
typed(mat3()[0]).is('vec3');
typed(mat3().element(int(1)).element(0)).is('float');
typed(uv().lessThan(0.5)).is('bvec2');
typed(uv().lessThan(0.5).any()).is('bool');
typed(sin(ivec2())).is('vec2');
typed(dot(uv(), uv())).is('float');
typed(uv().x.mix(color('red'), new Color())).is('vec3');
typed(mix(0, 1, uv())).is('vec2');
typed(smoothstep(0, 1, uv().length())).is('float');
typed(select(uv().x.greaterThan(0), 1, vec3())).is('vec3');
typed(uv().toIVec2().setX(1).flipY().toVar()).is('ivec2');
typed(uv().clamp().atan().remap(0, 1)).is('vec2');
typed(varying(uv()).setInterpolation('flat')).is('vec2');
typed(nodeObject(true)).is('bool');
typed(array([vec2(), vec2()]).element(1)).is('vec2');
typed(array('mat3', 4).element(1)).is('mat3');

// @ts-expect-error A vec2 has no third component.
uv().z;
// @ts-expect-error Alphabets do not mix.
vec3().xg;
// @ts-expect-error The sizes differ.
vec2().add(vec3());
// @ts-expect-error The sizes differ.
add(vec2(), new Vector3());
// @ts-expect-error The sizes differ.
mat3().mul(vec2());
// @ts-expect-error The sizes differ.
mix(vec2(), vec3(), 0.5);
// @ts-expect-error Text is no operand.
float(1).mul('2');
// @ts-expect-error A matrix has no sine.
sin(mat3());
// @ts-expect-error It is a vec2.
const wrong: Node<'vec3'> = uv();

// Every node is a `Node`, which still chains.
type Direction = Node<'vec3'>;
const direction: Direction = vec3();
const all: Node[] = [direction, uv(), float(), mat4(), array('float', 2)];
const chained: Direction = all[0].mul(2).xyz.normalize();
typed(all[0].add(uv()).zw).is('any');
typed(all[0].length()).is('float');
all[0].rgb.mul(2);
// @ts-expect-error No node has it.
all[0].nonsense;

// Subclasses chain, with or without a stated type.
class Rings extends Node {
  constructor(readonly count: number) {
    super('vec3');
  }
  setup() {
    return vec3(uv().sub(0.5).length().mul(this.count).fract(), uv());
  }
}
class Wave extends Node<'vec2'> {
  static get type() {
    return 'Wave';
  }
  generate(builder: NodeBuilder) {
    return `${builder.getType('vec2')}(1.0)`;
  }
}
new MeshBasicNodeMaterial({ colorNode: new Rings(5), opacityNode: new Wave().mul(2).y });
typed(new Rings(5).setName('rings').mul(new Rings(1).count).zyx).is('any');
typed(new Wave().add(1)).is('vec2');
// @ts-expect-error It is a vec2.
new Wave().z;

// Statements.
Fn(() => {
  const v = vec3().toVar();
  v.x = 1;
  v.yz = uv();
  v.g.assign(int(1));
  v.xy.addAssign(uv()).mulAssign(2);
  v.mulAssign(mat3());
  // @ts-expect-error The sizes differ.
  v.xy = vec3();
  // @ts-expect-error The sizes differ.
  v.assign(uv());
  If(v.x.lessThan(1), () => v.assign(0)).Else(() => v.assign(1));

  Loop(8, ({ i }) => typed(i).is('int'));
  Loop(int(8).setName('count'), 4, ({ i, j }) => typed(i.add(j)).is('int'));
  Loop({ start: 0, end: 1, type: 'float', name: 't' }, ({ t }) => typed(t).is('float'));
  // @ts-expect-error One range has one counter.
  Loop(8, ({ j }) => j);
});

// Functions.
const steps = Fn(([point, count]) => float(point.x.add(count)));
typed(steps(uv(), 8)).is('float');
typed(Fn(({ tint }) => vec4(tint, 1))({ tint: new Color() })).is('vec4');
typed(Fn(([value]) => value.mul(2))(1)).is('any');
typed(Fn(([value]) => value.mul(2), 'vec2')(1)).is('vec2');
typed(Fn(() => {})()).is('void');
Fn(() => {})().compute(64);
Fn((builder: NodeBuilder) => float(builder.shaderStage === 'vertex'))();

const scale = Fn(([point, by]: [Node<'vec2'>, Node<'float'>]) => point.mul(by));
typed(scale(uv(), 2)).is('vec2');
// @ts-expect-error The first parameter is a vec2.
scale(vec3(), 2);
// @ts-expect-error An argument is missing.
scale(uv());

const ring = Fn(
  ({ point, radius }) => {
    typed(point).is('vec2');
    return point.length().sub(radius);
  },
  { point: 'vec2', radius: 'float', return: 'float' },
);
typed(ring(uv(), 1)).is('float');
// @ts-expect-error The point is a vec2.
ring({ point: vec3(), radius: 1 });

const lift = Fn(
  ([point]) => {
    typed(point).is('vec2');
    return vec3(point, 1);
  },
  { name: 'lift', type: 'vec3', inputs: [{ name: 'point', type: 'vec2' }] },
);
typed(lift({ point: uv() })).is('vec3');
// @ts-expect-error The point is a vec2.
lift(vec4());
typed(steps.setLayout({ point: 'vec2', count: 'int', return: 'uint' })(uv(), 1)).is('uint');

// Inputs.
const size = uniform(1);
size.value = 2;
typed(size.mul(uv())).is('vec2');
typed(uniform(new Color()).onObjectUpdate(({ object }) => object?.userData.tint).rg).is('vec2');
uniform(new Color()).setName('tint').value.setHex(0xff0000);
uniform('vec3').value.normalize();
typed(uniform(3, 'uint')).is('uint');
typed(uniform(vec2(1, 2))).is('vec2');
typed(uniformArray([new Vector3()]).element(0)).is('vec3');
uniformArray([1, 2], 'int').array[0] = 3;
typed(attribute('weight', 'float')).is('float');
typed(attribute('weight').xy).is('any');
const held: UniformNode<number> = size;
// @ts-expect-error It holds a number.
size.value = new Color();
// @ts-expect-error A float has one component.
size.y;

typed(texture(new Texture(), uv()).level(0).rgb).is('vec3');
texture(new Texture()).value = new Texture();

declare const builder: NodeBuilder;
builder.context = { shared: 1 };
builder.build().watches[0].read(builder.material);
