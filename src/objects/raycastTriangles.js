import { BackSide, DoubleSide } from '../constants.js';
import { Ray } from '../math/Ray.js';
import { Triangle } from '../math/Triangle.js';
import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';
import { approach, boundsOf, drawEnd, vertexAt } from './drawable.js';
/** @import { BufferGeometry, GeometryGroup } from '../core/BufferGeometry.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Mesh } from './Mesh.js' */

const ray = /* @__PURE__ */ new Ray();
const triangle = /* @__PURE__ */ new Triangle();
const localPoint = /* @__PURE__ */ new Vector3();
const worldPoint = /* @__PURE__ */ new Vector3();

/** @type {GeometryGroup} */
const EVERYTHING = { start: 0, count: Infinity, materialIndex: 0 };

/**
 * @param {Mesh} mesh
 * @param {Pick<BufferGeometry, 'boundingBox' | 'boundingSphere' | 'computeBoundingSphere'>} bounded Whose bounds hold the vertices.
 * @param {Raycaster} raycaster
 * @param {Intersection[]} hits
 */
export function raycastTriangles(mesh, bounded, raycaster, hits) {
  const { geometry, material } = mesh;
  if (!material || !approach(ray, raycaster, mesh, boundsOf(bounded), 0)) return;
  if (bounded.boundingBox && !ray.intersectsBox(bounded.boundingBox)) return;
  if (!Array.isArray(material)) raycastGroup(mesh, EVERYTHING, material, raycaster, hits);
  else
    for (const group of geometry.groups)
      raycastGroup(mesh, group, material[group.materialIndex ?? 0], raycaster, hits);
}

/**
 * @param {Mesh} mesh
 * @param {GeometryGroup} group
 * @param {Material | undefined} material
 * @param {Raycaster} raycaster
 * @param {Intersection[]} hits
 */
function raycastGroup(mesh, { start, count, materialIndex = 0 }, material, raycaster, hits) {
  if (!material) return;
  const { geometry } = mesh;
  const first = material.side === BackSide ? triangle.c : triangle.a;
  const last = material.side === BackSide ? triangle.a : triangle.c;
  const oneSided = material.side !== DoubleSide;
  const end = Math.min(start + count, drawEnd(geometry));
  for (let i = Math.max(start, geometry.drawRange.start, 0); i + 2 < end; i += 3) {
    const a = vertexAt(geometry, i);
    const b = vertexAt(geometry, i + 1);
    const c = vertexAt(geometry, i + 2);
    mesh.getVertexPosition(a, triangle.a);
    mesh.getVertexPosition(b, triangle.b);
    mesh.getVertexPosition(c, triangle.c);
    if (!ray.intersectTriangle(first, triangle.b, last, oneSided, localPoint)) continue;
    const distance = worldPoint
      .copy(localPoint)
      .applyMatrix4(mesh.matrixWorld)
      .distanceTo(raycaster.ray.origin);
    if (distance < raycaster.near || distance > raycaster.far) continue;

    const barycoord = new Vector3();
    triangle.getBarycoord(localPoint, barycoord);
    const face = { a, b, c, normal: triangle.getNormal(new Vector3()), materialIndex };
    /** @type {Intersection} */
    const hit = {
      distance,
      point: worldPoint.clone(),
      object: mesh,
      face,
      barycoord,
      faceIndex: Math.floor(i / 3),
    };
    const { uv, uv1, normal } = geometry.attributes;
    if (uv) hit.uv = Triangle.getInterpolatedAttribute(uv, a, b, c, barycoord, new Vector2());
    if (uv1) hit.uv1 = Triangle.getInterpolatedAttribute(uv1, a, b, c, barycoord, new Vector2());
    if (normal) {
      hit.normal = Triangle.getInterpolatedAttribute(normal, a, b, c, barycoord, new Vector3());
      if (hit.normal.dot(ray.direction) > 0) hit.normal.negate();
    }
    hits.push(hit);
  }
}
