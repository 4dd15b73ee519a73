// Random programs over integers, as nodes and as plain JavaScript.
import { Break, Continue, Fn, If, Loop, Switch, int, ivec4, select, uniform } from 'trefoil3d/tsl';

const OPERATIONS = {
  add: (a, b) => (a + b) | 0,
  sub: (a, b) => (a - b) | 0,
  mul: Math.imul,
  bitXor: (a, b) => a ^ b,
  min: Math.min,
  max: Math.max,
};

/**
 * Each part is `{ run, build }`. Values that read no variable are shared all over the program;
 * one that reads a variable is made for a single use.
 */
export function randomProgram(random) {
  const below = (n) => Math.floor(random() * n);
  const pick = (list) => list[below(list.length)];
  const combine = (a, b) => {
    const name = pick(Object.keys(OPERATIONS));
    return {
      run: (v) => OPERATIONS[name](a.run(v), b.run(v)),
      build: (v) => a.build(v)[name](b.build(v)),
    };
  };
  const fixed = (value, node) => ({ run: () => value, build: () => node });
  const pool = [below(19) - 9, below(19) - 9].map((value) => fixed(value, uniform(value, 'int')));
  for (let i = 0; i < 6; i++) {
    const made = combine(pick(pool), pick(pool));
    pool.push(fixed(made.run(), made.build()));
  }

  function value(depth, size) {
    const kind = depth ? below(7) : below(2);
    const at = below(size);
    if (kind === 0) return pick(pool);
    if (kind === 1) return { run: (v) => v[at], build: (v) => v[at] };
    const [a, b] = [value(depth - 1, size), value(depth - 1, size)];
    if (kind === 2) return { run: (v) => a.run(v) % 7, build: (v) => a.build(v).mod(7) };
    if (kind > 4) return combine(a, b);
    if (kind === 3) {
      const twice = Fn(([x]) => x.toVar().addAssign(x));
      return { run: (v) => (a.run(v) * 2) | 0, build: (v) => twice(a.build(v)) };
    }
    const test = condition(size);
    return {
      run: (v) => (test.run(v) ? a : b).run(v),
      build: (v) => select(test.build(v), a.build(v), b.build(v)),
    };
  }

  function condition(size) {
    const [a, b] = [value(1 - below(2), size), value(0, size)];
    return { run: (v) => a.run(v) < b.run(v), build: (v) => a.build(v).lessThan(b.build(v)) };
  }

  function statement(depth, size) {
    const kind = depth ? below(6) : 0;
    if (kind < 2) {
      const [at, source] = [below(4), value(2, size)];
      return {
        run: (v) => void (v[at] = source.run(v)),
        build: (v) => v[at].assign(source.build(v)),
      };
    }
    if (kind === 2) {
      const [count, body] = [below(4), block(depth - 1, size + 1)];
      return {
        run(v) {
          for (let i = 0; i < count; i++)
            if (body.run(Object.assign(v, { [size]: i })) === Break) break;
        },
        build: (v) => Loop(count, ({ i }) => body.build([...v, i])),
      };
    }
    const test = condition(size);
    if (kind === 3 && size > 4) {
      const jump = pick([Break, Continue]);
      return { run: (v) => test.run(v) && jump, build: (v) => If(test.build(v), jump) };
    }
    const [yes, no] = [block(depth - 1, size), block(depth - 1, size)];
    return {
      run: (v) => (test.run(v) ? yes : no).run(v),
      build(v) {
        if (kind === 5)
          Switch(int(test.build(v)))
            .Case(1, () => yes.build(v))
            .Default(() => no.build(v));
        else If(test.build(v), () => yes.build(v)).Else(() => no.build(v));
      },
    };
  }

  function block(depth, size) {
    const statements = Array.from({ length: 2 + below(2) }, () => statement(depth, size));
    return {
      run: (v) => statements.reduce((jump, next) => jump || next.run(v), undefined),
      build: (v) => statements.forEach((next) => next.build(v)),
    };
  }

  const main = block(3, 4);
  const values = [1, 2, 3, 4];
  main.run(values);
  const node = Fn(() => {
    // One variable is declared, and the others become variables by being assigned to.
    const variables = [int(1).toVar(), int(2), int(3), int(4)];
    main.build(variables);
    return ivec4(...variables);
  })();
  return [node, values.slice(0, 4)];
}
