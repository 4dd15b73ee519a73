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
import { finishGeometry, readBuffers } from './buffers.js';

/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { Shape } from '../../curves/Shape.js' */
/** @import { GeometryClass } from '../ObjectLoader.js' */
/** @import { Entry } from './Entry.js' */

/** @type {Record<string, GeometryClass>} */
export const geometryClasses = {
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

/** @param {Entry} entry */
function checkParameters(entry) {
  for (const source of [entry, ...(entry.has('options') ? [entry.child('options')] : [])]) {
    for (const [key, value] of Object.entries(source.data)) {
      const isCount = /(^s|S)egments$|^(steps|detail)$/.test(key);
      const isSize = /^(width|height|depth|tube|arc)$|[rR]adius|(Start|Length)$/.test(key);
      if ((isCount || isSize) && typeof value !== 'number') throw source.mismatch(key, 'a number');
    }
  }
}

/**
 * @param {Entry} entry
 * @param {Record<string, Shape>} shapes
 * @param {boolean} isSource Whether it is what edges or a wireframe are made from.
 * @returns {BufferGeometry}
 */
function build(entry, shapes, isSource) {
  const { data } = entry;
  const type = entry.text('type').replace(/(?<=.)(?<!^Instanced)BufferGeometry$/, (suffix) =>
    // Older files name the primitives BoxBufferGeometry and so on.
    Object.hasOwn(geometryClasses, data.type) ? suffix : 'Geometry',
  );
  if (type === 'BufferGeometry' || type === 'InstancedBufferGeometry') return readBuffers(entry);

  if (!isSource && (type === 'EdgesGeometry' || type === 'WireframeGeometry')) {
    const source = entry.has('geometry') ? entry.child('geometry') : null;
    if (source?.data.isBufferGeometry) source.data = source.data.toJSON();
    const geometry = source && build(source, shapes, true);
    return type === 'EdgesGeometry'
      ? new EdgesGeometry(geometry, data.thresholdAngle)
      : new WireframeGeometry(geometry);
  }

  if (!Object.hasOwn(geometryClasses, type)) {
    const text = `the geometry type "${data.type}" is unknown. Name its class with ObjectLoader.registerGeometry().`;
    throw entry.refuse('JSON_TYPE', 'type', text);
  }
  const Class = geometryClasses[type];
  if (!entry.has('data')) checkParameters(entry);
  if (type === 'ShapeGeometry' || type === 'ExtrudeGeometry')
    entry.findAll('shapes', shapes, 'shape');
  const geometry = entry.guard(
    () => Class.fromJSON?.(/** @type {never} */ (data), shapes) ?? new Class(),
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
