// What the preprocessor, the parser and constant folding all know about binary operators.

/**
 * How tightly an operator binds; 0 for any other text.
 *
 * @param {string} text
 */
// prettier-ignore
export function precedenceOf(text) {
  switch (text) {
    case '*': case '/': case '%': return 11;
    case '+': case '-': return 10;
    case '<<': case '>>': return 9;
    case '<': case '>': case '<=': case '>=': return 8;
    case '==': case '!=': return 7;
    case '&': return 6;
    case '^': return 5;
    case '|': return 4;
    case '&&': return 3;
    case '^^': return 2;
    case '||': return 1;
    default: return 0;
  }
}

/**
 * Applies an operator to two scalars. The caller rounds or wraps the result to its type.
 *
 * @param {string} operator
 * @param {number} a
 * @param {number} b
 * @param {string} kind Of `a`.
 */
// prettier-ignore
export function applyOperator(operator, a, b, kind) {
  switch (operator) {
    case '+': return a + b;
    case '-': return a - b;
    case '*': return kind === 'f32' ? a * b : Math.imul(a, b);
    // GLSL leaves an integer division by zero open. These are WGSL's results.
    case '/': return kind === 'f32' ? a / b : b === 0 ? a : Math.trunc(a / b);
    case '%': return b === 0 ? 0 : a % b;
    case '<<': return a << b;
    case '>>': return kind === 'u32' ? a >>> b : a >> b;
    case '&': return a & b;
    case '^': return a ^ b;
    case '|': return a | b;
    case '<': return Number(a < b);
    case '>': return Number(a > b);
    case '<=': return Number(a <= b);
    case '>=': return Number(a >= b);
    case '==': return Number(a === b);
    case '&&': return Number(a !== 0 && b !== 0);
    case '||': return Number(a !== 0 || b !== 0);
    default: return Number(a !== b);
  }
}
