import { BackSide, DoubleSide } from '../constants.js';
import { blendItems, normalOf, weightsAt } from './corners.js';
import { Vector2 } from './Vector2.js';
import { Vector3 } from './Vector3.js';
import { approach, boundsOf, drawEnd, vertexAt } from './raycasting.js';
/** @import { BufferGeometry, GeometryGroup } from '../core/BufferGeometry.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Ray } from './Ray.js' */
/** @import { Mesh } from '../objects/Mesh.js' */

const cornerA = /* @__PURE__ */ new Vector3();
const cornerB = /* @__PURE__ */ new Vector3();
const cornerC = /* @__PURE__ */ new Vector3();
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
  const ray = material && approach(raycaster, mesh, boundsOf(bounded), 0);
  if (!ray || (bounded.boundingBox && !ray.intersectsBox(bounded.boundingBox))) return;
  if (!Array.isArray(material)) raycastGroup(mesh, EVERYTHING, material, ray, raycaster, hits);
  else
    for (const group of geometry.groups)
      raycastGroup(mesh, group, material[group.materialIndex ?? 0], ray, raycaster, hits);
}

/**
 * @param {Mesh} mesh
 * @param {GeometryGroup} group
 * @param {Material | undefined} material
 * @param {Ray} ray In local space.
 * @param {Raycaster} raycaster
 * @param {Intersection[]} hits
 */
function raycastGroup(mesh, { start, count, materialIndex = 0 }, material, ray, raycaster, hits) {
  if (!material) return;
  const { geometry } = mesh;
  const first = material.side === BackSide ? cornerC : cornerA;
  const last = material.side === BackSide ? cornerA : cornerC;
  const oneSided = material.side !== DoubleSide;
  const end = Math.min(start + count, drawEnd(geometry));
  for (let i = Math.max(start, geometry.drawRange.start, 0); i + 2 < end; i += 3) {
    const a = vertexAt(geometry, i);
    const b = vertexAt(geometry, i + 1);
    const c = vertexAt(geometry, i + 2);
    mesh.getVertexPosition(a, cornerA);
    mesh.getVertexPosition(b, cornerB);
    mesh.getVertexPosition(c, cornerC);
    if (!ray.intersectTriangle(first, cornerB, last, oneSided, localPoint)) continue;
    const distance = worldPoint
      .copy(localPoint)
      .applyMatrix4(mesh.matrixWorld)
      .distanceTo(raycaster.ray.origin);
    if (distance < raycaster.near || distance > raycaster.far) continue;

    const barycoord = new Vector3();
    weightsAt(localPoint, cornerA, cornerB, cornerC, barycoord);
    const face = {
      a,
      b,
      c,
      normal: normalOf(cornerA, cornerB, cornerC, new Vector3()),
      materialIndex,
    };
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
    if (uv) hit.uv = blendItems(uv, a, b, c, barycoord, new Vector2());
    if (uv1) hit.uv1 = blendItems(uv1, a, b, c, barycoord, new Vector2());
    if (normal) {
      hit.normal = blendItems(normal, a, b, c, barycoord, new Vector3());
      if (hit.normal.dot(ray.direction) > 0) hit.normal.negate();
    }
    hits.push(hit);
  }
}
