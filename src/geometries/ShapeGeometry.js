import { BufferGeometry } from '../core/BufferGeometry.js';
import { Shape } from '../curves/Shape.js';
import { ShapeUtils } from '../curves/ShapeUtils.js';
import { findShapes, referToShapes } from './storedShapes.js';
import { checkVertexCount, copyParameters, MeshBuilder } from './MeshBuilder.js';

const triangle = () => new Shape().moveTo(0, 0.5).lineTo(-0.5, -0.5).lineTo(0.5, -0.5);

/** Flat shapes in the XY plane. Each shape of an array gets its own group. */
export class ShapeGeometry extends BufferGeometry {
  /**
   * @param {Shape | Shape[]} [shapes]
   * @param {number} [curveSegments] Segments for each curve of an outline.
   */
  constructor(shapes = triangle(), curveSegments = 12) {
    super();
    this.type = 'ShapeGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { shapes, curveSegments };

    checkVertexCount(this, curveSegments);
    const surface = new MeshBuilder(this);
    const front = { x: 0, y: 0, z: 1 };
    for (const [index, source] of [shapes].flat().entries()) {
      const { shape, holes } = source.extractPoints(curveSegments);
      if (!ShapeUtils.isClockWise(shape)) shape.reverse();
      for (const hole of holes) if (ShapeUtils.isClockWise(hole)) hole.reverse();
      const first = surface.vertexCount;
      for (const corner of ShapeUtils.triangulateShape(shape, holes).flat())
        surface.indices.push(first + corner);
      for (const { x, y } of [shape, ...holes].flat()) surface.vertex({ x, y, z: 0 }, front, x, y);
      if (Array.isArray(shapes)) surface.group(index);
    }
    surface.finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {{ shapes: string[], curveSegments?: number }} data
   * @param {Record<string, Shape>} shapes By uuid.
   * @returns {ShapeGeometry}
   */
  static fromJSON(data, shapes) {
    return new ShapeGeometry(findShapes('ShapeGeometry', data.shapes, shapes), data.curveSegments);
  }

  toJSON() {
    return referToShapes(super.toJSON());
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
