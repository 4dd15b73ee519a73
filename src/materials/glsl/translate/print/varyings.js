// Packs varyings number by number, four to a location, so that no room is lost between them.
import { failLimit } from '../faults.js';
import { numeric } from '../types.js';

/** @import { Type } from '../types.js' */
/** @import { Printer } from './Printer.js' */

/**
 * One number. `text` is its value in the vertex stage, and what it is assigned to in the other.
 *
 * @typedef {{ text: string, kind: string }} Component
 */

/** @typedef {{ interpolation: string, components: Component[] }} Slot */

/** @type {Record<string, string>} */
const ATTRIBUTES = {
  smooth: '',
  centroid: ' @interpolate(perspective, centroid)',
  flat: ' @interpolate(flat)',
};

/**
 * @param {string} text
 * @param {Type} type
 * @returns {Component[]}
 */
function componentsOf(text, type) {
  const { kind, size, columns, length } = type;
  if (size === 1) return [{ text, kind }];
  if (kind === 'struct') {
    return [...type.fields.values()].flatMap((field) =>
      componentsOf(`${text}.g_${field.name}`, field.type),
    );
  }
  const part = length ? type.element : numeric(kind, columns > 1 ? size : 1);
  const indices = [...Array(length || (columns > 1 ? columns : size)).keys()];
  return indices.flatMap((i) => componentsOf(`${text}[${i}]`, part));
}

/**
 * Gives the same slots in both stages.
 *
 * @param {Printer} printer
 * @param {number} reserved Locations that built-in inputs take.
 * @returns {Slot[]}
 */
export function packVaryings(printer, reserved) {
  const { host, linked, program } = printer;
  const isVertex = printer.stage === 'vertex';
  /** @type {Record<string, Component[]>} */
  const groups = { smooth: [], centroid: [], flat: [] };
  for (const { name, type, value } of host.varyings ?? []) {
    groups.flat.push({ text: isVertex ? `${type}(${value})` : `let ${name}`, kind: type });
  }
  if (host.points && program.builtIns.has('gl_PointCoord')) {
    groups.smooth.push(...componentsOf('gl_PointCoord', numeric('f32', 2)));
  }
  for (const { from, to } of linked.varyings) {
    const name = printer.nameOf(isVertex ? from : to);
    groups[to.interpolation ?? 'smooth'].push(...componentsOf(name, to.type));
  }
  const slots = [];
  for (const [interpolation, all] of Object.entries(groups)) {
    for (let i = 0; i < all.length; i += 4)
      slots.push({ interpolation, components: all.slice(i, i + 4) });
  }
  const limit = (host.varyingLimit ?? 16) - reserved;
  if (slots.length > limit) {
    failLimit(linked.varyings.at(-1)?.to.line ?? 1, limit, 'vectors of varyings');
  }
  return slots;
}

/** @param {Slot} slot */
const typeOf = ({ interpolation }) => (interpolation === 'flat' ? 'vec4u' : 'vec4f');

/**
 * The members of the struct between the stages.
 *
 * @param {Slot[]} slots
 */
export function declareVaryings(slots) {
  return slots.map(
    (slot, i) => `@location(${i})${ATTRIBUTES[slot.interpolation]} v${i}: ${typeOf(slot)}`,
  );
}

/**
 * The values of those members, in the vertex stage.
 *
 * @param {Slot[]} slots
 */
export function writeVaryings(slots) {
  return slots.map((slot) => {
    const texts = slot.components.map(({ text }) =>
      slot.interpolation === 'flat' ? `bitcast<u32>(${text})` : text,
    );
    return `${typeOf(slot)}(${[...texts, 0, 0, 0].slice(0, 4).join(', ')})`;
  });
}

/**
 * The statements that unpack them from `gl_in`.
 *
 * @param {Slot[]} slots
 */
export function readVaryings(slots) {
  return slots.flatMap(({ interpolation, components }, i) =>
    components.map(({ text, kind }, k) => {
      const value = `gl_in.v${i}.${'xyzw'[k]}`;
      return `${text} = ${interpolation === 'flat' ? `bitcast<${kind}>(${value})` : value};`;
    }),
  );
}
