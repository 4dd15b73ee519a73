// Random valid GLSL, as cases for `batch`. Its floats hold whole numbers and it does nothing that GLSL
// leaves open, so every GPU computes the same. Wild cases do such things too, and need only compile.

const VECTORS = { float: 'vec', int: 'ivec', uint: 'uvec', bool: 'bvec' };
const vector = (scalar, size) => (size === 1 ? scalar : VECTORS[scalar] + size);
const SHAPES = new Map(
  Object.keys(VECTORS).flatMap((scalar) =>
    [1, 2, 3, 4].map((size) => [vector(scalar, size), { scalar, size }]),
  ),
);
const BASIC = [...SHAPES.keys()];
const TYPES = [...BASIC, 'float', 'int', 'mat2', 'mat3x2', 'Pair', 'int[3]'];
const NAMES = ['a', 'b', 'let', 'fn', 'array', 'loop', '_c', 'g_a', 'f32'];
const EXTREMES = {
  float: [
    '0.0',
    '-0.0',
    '-1.0',
    '0.5',
    '1e38',
    '3.402823466e38',
    '1e40',
    '1e-45',
    '(0.0 / 0.0)',
    '4294967296.0',
  ],
  int: ['0', '-1', '32', '2147483647', '-2147483648', '0xffffffff'],
  uint: ['0u', '32u', '4294967295u', '0x80000000u'],
  bool: ['true', 'false'],
};
const FLOAT_FUNCTIONS = {
  1: 'sqrt inversesqrt log log2 exp exp2 asin acos acosh atanh sinh tan normalize fract degrees fwidth dFdy'.split(
    ' ',
  ),
  2: 'pow atan mod reflect step'.split(' '),
  3: 'clamp smoothstep mix faceforward'.split(' '),
};
const SHARED = `struct Pair { ivec2 whole; vec3 part; };
uniform ivec4 given; uniform Pair pairs[2];
int clock = 0;
int tick() { return clock = clock * 3 + 1; }
int fold(Pair p) { return p.whole.x + 3 * p.whole.y + int(dot(p.part, vec3(5, 7, 11))); }
int fold(int a[3]) { return a[0] + 3 * a[1] + 5 * a[2]; }
int fold(mat3x2 m) { return int(dot(m * vec3(1, 3, 5), vec2(1, 7))); }
mat2 small(mat2 m) { return mat2(mod(vec4(m), 4.0)); }`;

class Writer {
  constructor(seed, isWild) {
    this.state = Math.imul(seed + 1, 2654435761) >>> 1 || 1;
    Object.assign(this, { seed, isWild, variables: [], functions: [], loops: 0, count: 0 });
  }

  below(count) {
    this.state = (this.state * 48271) % 2147483647;
    return Math.floor((this.state / 2147483647) * count);
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  /** Runs one of the functions that are given. */
  any(...choices) {
    return this.pick(choices.filter(Boolean))();
  }

  letters(count, size, mayRepeat) {
    const left = [...this.pick(['xyzw', 'rgba']).slice(0, size)];
    const next = () => (mayRepeat ? this.pick(left) : left.splice(this.below(left.length), 1));
    return Array.from({ length: count }, next).join('');
  }

  index(count, depth) {
    return this.below(2) ? this.below(count) : `uint(${this.value('int', depth)}) % ${count}u`;
  }

  leaf(type) {
    const found = this.variables.filter((one) => one.type === type);
    if (found.length > 0 && this.below(this.isWild ? 2 : 4)) return this.pick(found).name;
    if (!EXTREMES[type]) return this.construct(type, 0);
    if (this.isWild && this.below(2)) return `(${this.pick(EXTREMES[type])})`;
    if (this.below(3) === 0) return `${type}(${this.pick(['n', 'given.y', 'n / 2'])})`;
    return type === 'bool'
      ? this.pick(EXTREMES.bool)
      : this.below(9) + { float: '.0', int: '', uint: 'u' }[type];
  }

  construct(type, depth) {
    const of = (...types) => `${type}(${types.map((one) => this.value(one, depth)).join(', ')})`;
    if (type === 'Pair') return of('ivec2', 'vec3');
    if (type === 'int[3]') return of('int', 'int', 'int');
    if (depth > 0 && type[0] === 'm' && this.below(2))
      return of(this.pick(['mat2', 'mat3x2', 'float']));
    const { scalar, size } = SHAPES.get(type) ?? { size: type === 'mat2' ? 4 : 6 };
    const parts = [];
    for (let missing = size; missing > 0;) {
      const part = depth > 0 ? this.pick(BASIC) : (scalar ?? 'float');
      const from = SHAPES.get(part);
      // Large and negative numbers do not convert exactly to or from floats.
      const isRisky =
        (from.scalar === 'float') !== (!scalar || scalar === 'float') && from.scalar !== 'bool';
      const text = this.value(part, depth);
      const bounded =
        from.scalar === 'float' ? `mod(${text}, 16.0)` : `(${text} & ${from.scalar}(15))`;
      parts.push(isRisky && !this.isWild ? bounded : text);
      missing -= from.size;
    }
    return `${type}(${parts.join(', ')})`;
  }

  /** Side effects in a value touch only `clock` and `k`, which nothing else in it reads. */
  value(type, depth) {
    if (depth <= 0) return this.leaf(type);
    const of = (other = type) => this.value(other, depth - 1 - this.below(2));
    const called = this.functions.filter((one) => one.type === type && !one.hasOutputs);
    const { scalar, size } = SHAPES.get(type) ?? {};
    const wider = size + this.below(5 - size);
    return this.any(
      () => this.construct(type, depth - 1),
      scalar && (() => `(${of('bool')} ? ${of()} : ${of()})`),
      scalar && (() => `(${of(this.pick(BASIC))}, ${of()})`),
      called.length > 0 && (() => this.call(this.pick(called), depth - 1)),
      wider > 1 && (() => `${of(vector(scalar, wider))}.${this.letters(size, wider, true)}`),
      size === 1 && (() => `${of(vector(scalar, 3))}[${this.index(3, depth - 1)}]`),
      ...Array(4).fill(() => this.operation(type, of, depth - 1)),
    );
  }

  operation(type, of, depth) {
    const { scalar, size } = SHAPES.get(type) ?? {};
    const { isWild } = this;
    const either = () => of(this.below(3) ? type : scalar);
    const infix = (operators, a, b) => `(${a} ${this.pick(operators.split(' '))} ${b})`;
    const number = vector(this.pick(['float', 'int', 'uint']), size);
    if (type === 'Pair') {
      const any = () => `pairs[${this.index(2, depth)}]`;
      return `Pair(${any()}.whole, floor(${any()}.part * 4.0))`;
    }
    if (type === 'int[3]') return this.leaf(type);
    if (!scalar) {
      return this.any(
        () => infix(isWild ? '+ - /' : '+ -', of(), of(this.pick([type, 'float']))),
        () => `(${of('bool')} ? -(${of()}) : matrixCompMult(${of()}, ${type}(2)))`,
        () => `(small(${of('mat2')}) * ${of()})`,
        () =>
          `outerProduct(mod(${of('vec2')}, 4.0), mod(${of(type === 'mat2' ? 'vec2' : 'vec3')}, 4.0))`,
        isWild && type === 'mat2' && (() => `inverse(${of()})`),
      );
    }
    if (type === 'bool') {
      const other = this.pick(TYPES);
      return this.any(
        () =>
          `(${of()} ${this.pick(['&&', '||', '^^'])} ${of()} ${this.pick(['&&', '||', '=='])} !${of()})`,
        () => infix('< > <= >=', of(number), of(number)),
        () => infix('== !=', of(other), of(other)),
        () => `${this.pick(['any', 'all'])}(${of('bvec3')})`,
      );
    }
    if (scalar === 'bool') {
      const name = this.pick(['lessThan', 'greaterThanEqual', 'equal', 'notEqual']);
      return this.below(4) ? `${name}(${of(number)}, ${of(number)})` : `not(${of()})`;
    }
    const count = 1 + this.below(3);
    const shift = vector(this.pick(['int', 'uint']), this.pick([1, size]));
    const isFloat = scalar === 'float';
    return this.any(
      () => infix('+ -', of(), either()),
      () => infix('+ -', either(), of()),
      () => `(-${of()})`,
      () => `${this.pick(['min', 'max'])}(${of()}, ${either()})`,
      isWild && (() => infix(isFloat ? '* /' : '* / %', of(), either())),
      isWild && (() => `clamp(${of()}, ${of()}, ${of()})`),
      ...(isFloat
        ? [
            () => `(mod(${of()}, 8.0) * mod(${either()}, 4.0))`,
            () =>
              `(${this.pick(['abs', 'sign', 'floor', 'ceil', 'trunc', 'roundEven'])}(${of()} * 0.25) * 4.0)`,
            () => `mix(${of()}, step(${either()}, ${of()}), ${of(vector('bool', size))})`,
            size === 2 &&
              (() => `(${of('mat3x2')} * mod(${of('vec3')}, 2.0) * small(${of('mat2')}))`),
            size === 2 && (() => `${of('mat3x2')}[${this.index(3, depth)}]`),
            size === 3 && (() => `${of('Pair')}.part`),
            isWild &&
              (() =>
                `${this.pick(FLOAT_FUNCTIONS[count])}(${Array.from({ length: count }, () => of())})`),
            isWild &&
              (() =>
                `${this.pick(FLOAT_FUNCTIONS[count])}(${Array.from({ length: count }, () => of())})`),
            isWild && (() => `refract(${of()}, ${of()}, length(${of('vec3')}))`),
            isWild && (() => `uintBitsToFloat(${of(vector('uint', size))})`),
            isWild && size === 2 && (() => `unpackHalf2x16(packHalf2x16(${of()}) + ${of('uint')})`),
          ]
        : [
            () => infix('* & | ^', of(), either()),
            () => infix('* & | ^', either(), `~${of()}`),
            () => infix('<< >>', of(), isWild ? of(shift) : `(${of(shift)} & ${shift}(31))`),
            () =>
              infix(
                '/ %',
                `(${of()} & ${scalar}(255))`,
                `(${either()} & ${scalar}(7) | ${scalar}(1))`,
              ),
            type === 'int' && (() => this.pick(['tick()', 'k++', '(--k)', '(k += 3)'])),
            type === 'int' && (() => this.pick(['tick()', `(k = ${of()})`])),
            type === 'int' && (() => `${of('int[3]')}[${this.index(3, depth)}]`),
          ]),
    );
  }

  /** Something to assign to, and its type. */
  target() {
    const { name, type } = this.pick(this.variables);
    let place = { text: name, type };
    while (this.below(2)) {
      const { text, type } = place;
      const { scalar, size } = SHAPES.get(type) ?? {};
      const count = 1 + this.below(size);
      if (type === 'Pair') place = { text: `${text}.whole`, type: 'ivec2' };
      else if (type === 'int[3]') place = { text: `${text}[${this.index(3, 1)}]`, type: 'int' };
      else if (!scalar) place = { text: `${text}[${this.index(2, 1)}]`, type: 'vec2' };
      else if (size > 1 && this.below(3)) {
        place = { text: `${text}.${this.letters(count, size)}`, type: vector(scalar, count) };
      } else if (size > 1) place = { text: `${text}[${this.index(size, 1)}]`, type: scalar };
    }
    return place;
  }

  call({ name, parameters }, depth) {
    return `${name}(${parameters.map(({ type }) => this.value(type, depth)).join(', ')})`;
  }

  /** Adds a variable to `sum`, which ends up in the pixel. */
  mixIn({ name, type }) {
    const size = SHAPES.get(type)?.size;
    const weights =
      size > 1 && [...'xyzw'.slice(0, size)].map((c, i) => `${2 * i + 1} * int(${name}.${c})`);
    const whole =
      size === 1
        ? `int(${name})`
        : weights
          ? weights.join(' + ')
          : `fold(${type === 'mat2' ? 'mat3x2' : ''}(${name}))`;
    return `sum = sum * 31 + ${whole};`;
  }

  block(depth) {
    const outer = this.variables;
    const declared = [];
    const lines = Array.from({ length: 2 + this.below(3) }, () => {
      const name = this.pick(NAMES);
      if (this.below(3) || declared.some((one) => one.name === name)) return this.statement(depth);
      const type = this.pick(TYPES);
      const line = `${type} ${name} = ${this.value(type, 3)};`;
      declared.push({ name, type });
      this.variables = [...this.variables.filter((one) => one.name !== name), { name, type }];
      return line;
    });
    this.variables = outer;
    return `{\n${[...lines, ...declared.map((one) => this.mixIn(one))].join('\n')}\n}`;
  }

  loop(depth) {
    const i = `i${this.count++}`;
    const test = `${i}++ < 2 && (${i} < 2 || ${this.value('bool', 2)})`;
    this.loops++;
    const body = this.block(depth);
    this.loops--;
    return this.any(
      () => `for (int ${i} = 0; ${i} < n % 4; ${i}++, sum += ${this.value('int', 2)}) ${body}`,
      () => `{ int ${i} = 0; while (${test}) ${body} }`,
      () => `{ int ${i} = 0; do ${body} while (${test}); }`,
    );
  }

  statement(depth) {
    const { text, type } = this.target();
    const { scalar } = SHAPES.get(type) ?? {};
    const isNumber = scalar ? scalar !== 'bool' : type[0] === 'm';
    const operators =
      scalar === 'int' || scalar === 'uint' ? ['+', '-', '*', '^', '|'] : ['+', '-'];
    const writer = this.functions.find((one) => one.hasOutputs && one.parameters[0].type === type);
    const inner = () => this.block(depth - 1);
    const labels = ['case 0', 'case 1', 'default', 'case 3: case 2'].filter(
      (_, i) => !i || this.below(3),
    );
    return this.any(
      () => `${text} = ${this.value(type, 3)};`,
      isNumber &&
        (() =>
          `${text} ${this.pick(operators)}= ${this.value(this.pick([type, scalar ?? 'float']), 3)};`),
      isNumber && (() => this.pick([`${text}++;`, `--${text};`])),
      writer && (() => `${writer.name}(${text}, ${this.value(writer.parameters[1].type, 2)});`),
      this.loops > 0 &&
        (() => `if (${this.value('bool', 2)}) ${this.pick(['break', 'continue'])};`),
      this.result && (() => `if (${this.value('bool', 2)}) return ${this.value(this.result, 2)};`),
      ...(depth > 0
        ? [
            () =>
              `if (${this.value('bool', 3)}) ${inner()} else if (${this.value('bool', 2)}) ${inner()} else ${inner()}`,
            () => this.loop(depth - 1),
            () => {
              const clauses = labels.map(
                (label) => `${label}: ${inner()} ${this.pick(['', 'break;'])}`,
              );
              return `switch (${this.value('int', 2)} & 3) { ${clauses.join('\n')} }`;
            },
          ]
        : []),
    );
  }

  helper(hasOutputs) {
    const name = `f${this.seed}_${this.count++}`;
    const parameters = ['p', 'q'].map((one) => ({ name: one, type: this.pick(TYPES) }));
    const type = (this.result = this.pick(TYPES));
    this.variables = parameters;
    const body = `int k = 1, sum = 0; ${this.block(0)} clock += sum + k; return ${this.value(type, 2)};`;
    this.functions.push({ name, type, parameters, hasOutputs });
    const list = parameters.map(
      (one, i) => `${hasOutputs && !i ? 'inout ' : ''}${one.type} ${one.name}`,
    );
    return {
      parameters,
      text: `${type} ${name}(${list.join(', ')}) { int n = clock & 7; ${body} }`,
    };
  }

  write() {
    const helpers = [this.helper(false), this.helper(true)];
    this.result = null;
    this.variables = [];
    const own = [helpers[1].parameters[0].type, this.pick(TYPES), this.pick(BASIC)].map(
      (type, i) => ({ name: `x${i}`, type }),
    );
    const starts = own.map(({ name, type }) => `${type} ${name} = ${this.value(type, 2)};`);
    this.variables = own;
    const body = `int k = n, sum = 0; ${starts.join('\n')} ${this.block(2)} ${own.map((one) => this.mixIn(one)).join('\n')}
return vec4(sum & 65535, sum >> 16, k & 65535, clock & 65535);`;
    return [`seed ${this.seed}`, body, helpers.map(({ text }) => text).join('\n')];
  }
}

export function randomCases(firstSeed, count, isWild = false) {
  const cases = Array.from({ length: count }, (_, i) => new Writer(firstSeed + i, isWild).write());
  cases[0][2] = `${SHARED}\n${cases[0][2]}`;
  return cases;
}
