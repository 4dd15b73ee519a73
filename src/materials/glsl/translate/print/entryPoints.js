// The entry points. GLSL's inputs and outputs are private variables, which an entry point fills
// before it calls the user's `main`, and hands on after it, in WebGPU's conventions.
import { vectorName } from './Module.js';
import { declareVaryings, packVaryings, readVaryings, writeVaryings } from './varyings.js';

/** @import { Variable } from '../tree.js' */
/** @import { Printer } from './Printer.js' */

/**
 * Declares a built-in variable of the stage, and gives its name.
 *
 * @param {Printer} printer
 * @param {string} name
 */
function builtIn(printer, name) {
  const variable = printer.unit.globals.find((one) => one.name === name);
  return printer.nameOf(/** @type {Variable} */ (variable));
}

/**
 * Sets a built-in variable, if the program uses it.
 *
 * @param {Printer} printer
 * @param {string} name
 * @param {string} value
 */
function feed(printer, name, value) {
  if (printer.program.builtIns.has(name)) printer.emit(`${builtIn(printer, name)} = ${value};`);
}

/**
 * Cuts or fills a vector to another size. Missing components are 0, 0 and 1.
 *
 * @param {string} text
 * @param {string} kind
 * @param {number} from
 * @param {number} to
 */
function resize(text, kind, from, to) {
  if (from >= to) return from === to ? text : `${text}.${'xyz'.slice(0, to)}`;
  return `${vectorName(kind, to)}(${[text, ...[0, 0, 0, 1].slice(from, to)].join(', ')})`;
}

/**
 * Sets the attributes, and gives the parameters that they come from.
 *
 * @param {Printer} printer
 */
function feedAttributes(printer) {
  /** @type {Set<string>} */
  const parameters = new Set();
  printer.program.attributes.forEach((attribute, i) => {
    const { kind, size, columns } = attribute;
    const name = printer.nameOf(printer.linked.attributes[i]);
    for (let column = 0; column < columns; column++) {
      const given = printer.host.attribute(attribute, column);
      let value = `(${given.value})`;
      if (given.location !== undefined) {
        value = `gl_attribute${given.location}`;
        parameters.add(
          `@location(${given.location}) ${value}: ${vectorName(given.kind, given.size)}`,
        );
      }
      value = resize(`${vectorName(kind, given.size)}(${value})`, kind, given.size, size);
      printer.emit(`${name}${columns > 1 ? `[${column}]` : ''} = ${value};`);
    }
  });
  return [...parameters];
}

/**
 * Gives the globals their first values, and calls the user's `main`.
 *
 * @param {Printer} printer
 * @param {string} main
 */
function run(printer, main) {
  const { globals, used } = printer.unit;
  for (const variable of globals) {
    if (!variable.initializer || !used.has(variable)) continue;
    printer.line = variable.line;
    printer.emit(`${printer.nameOf(variable)} = ${printer.value(variable.initializer)};`);
  }
  printer.emit(`${main}();`);
}

/**
 * @param {Printer} printer
 * @param {string[]} parameters
 * @param {string[]} members Of the result.
 * @param {string[]} values
 */
function finish(printer, parameters, members, values) {
  const { host, stage, declarations } = printer;
  if (members.length > 0) {
    declarations.push(`struct gl_Out {\n  ${members.join(',\n  ')}\n}`);
    printer.emit(`return gl_Out(${values.join(', ')});`);
  }
  const all = [...parameters, host.parameters?.[stage]].filter(Boolean).join(', ');
  printer.finish(`@${stage} fn main(${all})${members.length > 0 ? ' -> gl_Out' : ''}`);
  // GLSL lets derivatives stand under any branch.
  return `diagnostic(off, derivative_uniformity);\n${host.header[stage]}\n${declarations.join('\n')}\n`;
}

/**
 * Moves the position to a corner of the point. GL drops a point whose centre is clipped.
 *
 * @param {Printer} printer
 * @param {import('../interface.js').PointQuads} points
 */
function placeCorner(printer, { corner, viewportSize }) {
  const size = `max(${builtIn(printer, 'gl_PointSize')}, 1.0)`;
  printer.emit(`let gl_corner = vec2f(${corner});`);
  printer.emit('let gl_PointCoord = vec2f(0.5, -0.5) * gl_corner + 0.5;');
  printer.emit(`let gl_reach = gl_corner * ${size} / vec2f(${viewportSize}) * gl_Position.w;`);
  printer.emit('let gl_isInside = all(abs(gl_Position.xyz) <= gl_Position.www);');
  printer.emit(
    'gl_Position = select(vec4f(2, 2, 2, 1), gl_Position + vec4f(gl_reach, 0, 0), gl_isInside);',
  );
}

/** @param {Printer} printer */
export function printVertexEntry(printer) {
  const { host, unit } = printer;
  const main = printer.printFunctions();
  const slots = packVaryings(printer, 0);
  builtIn(printer, 'gl_Position');
  if (host.prologue?.vertex) printer.emit(host.prologue.vertex);
  const parameters = feedAttributes(printer);
  feed(printer, 'gl_VertexID', `i32(${host.vertexId})`);
  feed(printer, 'gl_InstanceID', `i32(${host.instanceId})`);
  feed(printer, 'gl_DrawID', `i32(${host.drawId})`);
  run(printer, main);
  if (host.points) placeCorner(printer, host.points);
  // GL clips depth to -w..w, and WebGPU to 0..w.
  printer.emit('gl_Position.z = (gl_Position.z + gl_Position.w) * 0.5;');
  const position = `${unit.isInvariant ? '@invariant ' : ''}@builtin(position) position: vec4f`;
  return finish(
    printer,
    parameters,
    [position, ...declareVaryings(slots)],
    ['gl_Position', ...writeVaryings(slots)],
  );
}

/** @param {Printer} printer */
export function printFragmentEntry(printer) {
  const { host, linked, program } = printer;
  const main = printer.printFunctions();
  const prologue = host.prologue?.fragment ?? '';
  const hasFront =
    prologue.includes('gl_in.front') || (program.builtIns.has('gl_FrontFacing') && !host.points);
  const slots = packVaryings(printer, Number(hasFront));
  const inputs = ['@builtin(position) position: vec4f', ...declareVaryings(slots)];
  if (hasFront) inputs.push('@builtin(front_facing) front: bool');
  printer.declarations.push(`struct gl_In {\n  ${inputs.join(',\n  ')}\n}`);

  feed(printer, 'gl_PointCoord', 'vec2f(0.5)');
  for (const line of readVaryings(slots)) printer.emit(line);
  if (prologue) printer.emit(prologue);
  const y = `f32(${host.targetHeight}) - gl_in.position.y`;
  feed(printer, 'gl_FragCoord', `vec4f(gl_in.position.x, ${y}, gl_in.position.zw)`);
  feed(printer, 'gl_FrontFacing', host.points ? 'true' : 'gl_in.front');
  feed(printer, 'gl_FragDepth', 'gl_in.position.z');
  run(printer, main);

  const members = [];
  const values = [];
  for (const { variable, index, location } of linked.outputs) {
    const { kind, size } = variable.type.element;
    const text = printer.nameOf(variable) + (variable.type.length ? `[${index}]` : '');
    members.push(`@location(${location}) color${location}: ${vectorName(kind, 4)}`);
    values.push(resize(text, kind, size, 4));
  }
  if (program.builtIns.has('gl_FragDepth') && !host.dropsDepth) {
    members.push('@builtin(frag_depth) depth: f32');
    values.push('gl_FragDepth');
  }
  return finish(printer, ['gl_in: gl_In'], members, values);
}
