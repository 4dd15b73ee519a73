// Prints statements. A function here that returns a boolean tells whether WGSL finds that control
// never gets past the statement. What follows such a statement is left out.
import { VOID } from '../types.js';
import { printEffects } from './expressions.js';

/** @import { Clause, If, Loop, Statement, Switch } from '../tree.js' */
/** @import { Printer } from './Printer.js' */

/** WGSL counts each `else if` as a level, so a longer chain is printed side by side. */
const CHAIN = 8;

/**
 * @param {Printer} printer
 * @param {Statement[]} statements
 * @returns {boolean}
 */
export function printStatements(printer, statements) {
  return statements.some((statement) => printStatement(printer, statement));
}

/**
 * @param {Printer} printer
 * @param {Statement} statement
 */
function printStatement(printer, statement) {
  printer.line = statement.line;
  switch (statement.op) {
    case 'declare': {
      const { variable, value } = statement;
      const text = value ? printer.value(value) : `${printer.type(variable.type)}()`;
      const keyword = variable.isWritten || variable.type.hasArray ? 'var ' : 'let ';
      printer.emit(`${statement.isDeclared ? '' : keyword}${printer.nameOf(variable)} = ${text};`);
      return false;
    }
    case 'evaluate':
      printEffects(printer, statement.value);
      return false;
    case 'if':
      return printIf(printer, statement);
    case 'loop':
      printLoop(printer, statement);
      return false;
    case 'switch':
      printSwitch(printer, statement);
      return false;
    case 'return':
      printer.emit(statement.value ? `return ${printer.value(statement.value)};` : 'return;');
      return true;
    case 'discard': {
      printer.emit('discard;');
      // WGSL runs on after a discard, so a loop that ends only by one would never end.
      if (printer.loops === 0) return false;
      const { type } = printer.func;
      printer.emit(type === VOID ? 'return;' : `return ${printer.type(type)}();`);
      return true;
    }
    default:
      printer.emit(`${statement.op};`);
      return true;
  }
}

/**
 * @param {Printer} printer
 * @param {If} statement
 */
function printIf(printer, { branches, otherwise }) {
  if (branches.length > CHAIN) {
    const isOpen = printer.save('true', 'var');
    for (const { test, body } of branches) {
      printer.open(`if ${isOpen}`);
      printer.open(`if ${printer.value(test)}`);
      printer.emit(`${isOpen} = false;`);
      printStatements(printer, body);
      printer.close();
      printer.close();
    }
    printer.open(`if ${isOpen}`);
    printStatements(printer, otherwise);
    printer.close();
    return false;
  }
  // A later test may need statements ahead of it, so each stands in an `else` of its own.
  let ends = true;
  branches.forEach(({ test, body }, i) => {
    printer.open(`if ${printer.value(test)}`);
    ends = printStatements(printer, body) && ends;
    if (i < branches.length - 1 || otherwise.length > 0) printer.reopen('else');
  });
  ends = printStatements(printer, otherwise) && ends;
  branches.forEach(() => printer.close());
  return ends;
}

/**
 * Even an endless loop gets a test, as WGSL refuses one that has no way out.
 *
 * @param {Printer} printer
 * @param {Loop} statement
 */
function printLoop(printer, { before, test, testsLast, step, body }) {
  const printTest = () => (test ? printer.value(test) : 'true');
  printer.open('loop');
  printStatements(printer, before);
  if (!testsLast) printer.emit(`if !${printTest()} { break; }`);
  printer.loops++;
  printStatements(printer, body);
  printer.loops--;
  if (step || testsLast) {
    printer.open('continuing');
    if (step) printEffects(printer, step);
    else printer.emit(`break if !${printTest()};`);
    printer.close();
  }
  printer.close();
}

/**
 * A variable of one case is in scope in those after it, so it is declared ahead of the switch.
 *
 * @param {Printer} printer
 * @param {Statement} statement
 * @returns {Statement[]}
 */
function hoist(printer, statement) {
  if (statement.op !== 'declare') return [statement];
  const { variable } = statement;
  printer.emit(`var ${printer.nameOf(variable)}: ${printer.type(variable.type)};`);
  return [{ ...statement, isDeclared: true }];
}

/** @param {Clause} clause */
const fallsThrough = ({ body }) =>
  !body.some(({ op }) => op === 'break' || op === 'continue' || op === 'return');

/**
 * @param {Printer} printer
 * @param {Switch} statement
 */
function printSwitch(printer, { value, clauses }) {
  const selector = printer.value(value);
  const bodies = clauses.map(({ body }) => body.flatMap((one) => hoist(printer, one)));
  // WGSL has no fall-through. Then the switch only finds the first case to run.
  const first = clauses.slice(0, -1).some(fallsThrough) && printer.save(`${clauses.length}`, 'var');
  printer.open(`switch ${selector}`);
  clauses.forEach(({ labels }, i) => {
    const list = labels.map((x) => (x === null ? 'default' : printer.scalar(value.type.kind, x)));
    printer.open(`case ${list.join(', ')}`);
    if (first) printer.emit(`${first} = ${i};`);
    else printStatements(printer, bodies[i]);
    printer.close();
  });
  if (!clauses.some(({ labels }) => labels.includes(null))) printer.emit('default {}');
  printer.close();
  if (!first) return;
  printer.open('switch 0');
  printer.open('default');
  bodies.forEach((body, i) => {
    printer.open(`if ${first} <= ${i}`);
    printStatements(printer, body);
    printer.close();
  });
  printer.close();
  printer.close();
}
