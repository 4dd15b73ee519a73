import { BoxGeometry } from '../../geometries/BoxGeometry.js';
import { CapsuleGeometry } from '../../geometries/CapsuleGeometry.js';
import { CircleGeometry } from '../../geometries/CircleGeometry.js';
import { ConeGeometry } from '../../geometries/ConeGeometry.js';
import { CylinderGeometry } from '../../geometries/CylinderGeometry.js';
import { DodecahedronGeometry } from '../../geometries/DodecahedronGeometry.js';
import { EdgesGeometry } from '../../geometries/EdgesGeometry.js';
import { ExtrudeGeometry } from '../../geometries/ExtrudeGeometry.js';
import { IcosahedronGeometry } from '../../geometries/IcosahedronGeometry.js';
import { LatheGeometry } from '../../geometries/LatheGeometry.js';
import { OctahedronGeometry } from '../../geometries/OctahedronGeometry.js';
import { PlaneGeometry } from '../../geometries/PlaneGeometry.js';
import { PolyhedronGeometry } from '../../geometries/PolyhedronGeometry.js';
import { RingGeometry } from '../../geometries/RingGeometry.js';
import { ShapeGeometry } from '../../geometries/ShapeGeometry.js';
import { SphereGeometry } from '../../geometries/SphereGeometry.js';
import { TetrahedronGeometry } from '../../geometries/TetrahedronGeometry.js';
import { TorusGeometry } from '../../geometries/TorusGeometry.js';
import { TorusKnotGeometry } from '../../geometries/TorusKnotGeometry.js';
import { TubeGeometry } from '../../geometries/TubeGeometry.js';
import { WireframeGeometry } from '../../geometries/WireframeGeometry.js';
import { convert } from './Entry.js';
import { finishGeometry, readBuffers } from './buffers.js';

/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { Shape } from '../../curves/Shape.js' */
/** @import { GeometryClass } from '../ObjectLoader.js' */
/** @import { Entry } from './Entry.js' */

/** @type {Record<string, GeometryClass>} */
const BUILT_IN = {
  BoxGeometry,
  CapsuleGeometry,
  CircleGeometry,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  ExtrudeGeometry,
  IcosahedronGeometry,
  LatheGeometry,
  OctahedronGeometry,
  PlaneGeometry,
  PolyhedronGeometry,
  RingGeometry,
  ShapeGeometry,
  SphereGeometry,
  TetrahedronGeometry,
  TorusGeometry,
  TorusKnotGeometry,
  TubeGeometry,
};

/** @type {Map<string, GeometryClass>} */
export const userGeometries = /* @__PURE__ */ new Map();

const NUMERIC =
  /^(width|height|depth|tube|arc|steps|detail)$|[rR]adius|([sS]egments|Start|Length)$/;

/**
 * @param {Entry} entry
 * @returns {Record<string, unknown>} With sizes and counts as numbers.
 */
function readParameters(entry) {
  const parameters = { ...entry.data };
  for (const key of Object.keys(parameters).filter(
    (key) => NUMERIC.test(key) && parameters[key] !== undefined,
  )) {
    parameters[key] = convert(parameters[key], 0);
    if (!Number.isFinite(parameters[key])) throw entry.mismatch(key, 'a number');
  }
  return parameters;
}

/**
 * @param {Entry} entry
 * @param {Record<string, Shape>} shapes
 * @param {boolean} isSource Whether it is what edges or a wireframe are made from.
 * @returns {BufferGeometry}
 */
function build(entry, shapes, isSource) {
  const { data } = entry;
  const stored = entry.text('type');
  // Older files name the primitives BoxBufferGeometry and so on.
  const shorter = stored.replace(/BufferGeometry$/, 'Geometry');
  const type = !userGeometries.has(stored) && Object.hasOwn(BUILT_IN, shorter) ? shorter : stored;
  if (type === 'BufferGeometry' || type === 'InstancedBufferGeometry') return readBuffers(entry);

  if (!isSource && (type === 'EdgesGeometry' || type === 'WireframeGeometry')) {
    const source = entry.has('geometry') ? entry.child('geometry') : null;
    if (source?.data.isBufferGeometry) source.data = source.data.toJSON();
    const geometry = source && build(source, shapes, true);
    return type === 'EdgesGeometry'
      ? new EdgesGeometry(geometry, data.thresholdAngle)
      : new WireframeGeometry(geometry);
  }

  if (!userGeometries.has(type) && !Object.hasOwn(BUILT_IN, type)) {
    const text = `the geometry type "${data.type}" is unknown. Name its class with ObjectLoader.registerGeometry().`;
    throw entry.refuse('JSON_TYPE', 'type', text);
  }
  const Class = userGeometries.get(type) ?? BUILT_IN[type];
  const parameters = Class === BUILT_IN[type] ? readParameters(entry) : data;
  if (type === 'ShapeGeometry' || type === 'ExtrudeGeometry')
    entry.findAll('shapes', shapes, 'shape');
  const geometry = entry.guard(
    () => Class.fromJSON?.(/** @type {never} */ (parameters), shapes) ?? new Class(),
  );
  return entry.has('data') ? readBuffers(entry, geometry) : geometry;
}

/**
 * @param {Entry} entry
 * @param {Record<string, Shape>} shapes
 * @returns {BufferGeometry}
 */
export function readGeometry(entry, shapes) {
  return finishGeometry(entry, build(entry, shapes, false));
}
