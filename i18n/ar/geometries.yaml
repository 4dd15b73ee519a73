# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  BoxGeometry:
    en: "A cuboid around the origin, with one group for each side: +X, -X, +Y, -Y, +Z, -Z."
    ar: ""
    enUpdated: 2026-12-21

  BoxGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  BoxGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  CapsuleGeometry:
    en: A cylinder along the Y axis with a half sphere on each end.
    ar: ""
    enUpdated: 2026-12-21

  CapsuleGeometry#constructor/height:
    en: The length of the straight part.
    ar: ""
    enUpdated: 2026-12-21

  CapsuleGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  CapsuleGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  CircleGeometry:
    en: A disc or a sector of one in the XY plane, facing +Z.
    ar: ""
    enUpdated: 2026-12-21

  CircleGeometry#constructor/thetaStart:
    en: Radians from +X.
    ar: ""
    enUpdated: 2026-12-21

  CircleGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  CircleGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  ConeGeometry:
    en: A cone with its tip toward +Y.
    ar: ""
    enUpdated: 2026-12-21

  ConeGeometry#constructor/openEnded:
    en: Leaves out the flat ends.
    ar: ""
    enUpdated: 2026-12-21

  ConeGeometry#constructor/thetaStart:
    en: Radians about +Y, from +Z.
    ar: ""
    enUpdated: 2026-12-21

  ConeGeometryParameters:
    en: What a cone is built from.
    ar: ""
    enUpdated: 2026-12-21

  CylinderGeometry:
    en: A cylinder along the Y axis, with groups for the side, the top and the bottom.
    ar: ""
    enUpdated: 2026-12-21

  CylinderGeometry#constructor/openEnded:
    en: Leaves out the flat ends.
    ar: ""
    enUpdated: 2026-12-21

  CylinderGeometry#constructor/thetaStart:
    en: Radians about +Y, from +Z.
    ar: ""
    enUpdated: 2026-12-21

  CylinderGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  CylinderGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  CylinderGeometryParameters:
    en: What a cylinder is built from.
    ar: ""
    enUpdated: 2026-12-21

  DodecahedronGeometry:
    en: A solid of twelve pentagons.
    ar: ""
    enUpdated: 2026-12-21

  DodecahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    ar: ""
    enUpdated: 2026-12-21

  EdgesGeometry:
    en: The creases and borders of another geometry, for `LineSegments`.
    ar: ""
    enUpdated: 2026-12-21

  EdgesGeometry#constructor/thresholdAngle:
    en: The minimum angle between faces that makes a crease, in degrees.
    ar: ""
    enUpdated: 2026-12-21

  EdgesGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometry:
    en: Shapes extruded into solids. Material 0 covers the caps, and material 1 the sides.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometry.fromJSON/shapes:
    en: By uuid.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions:
    en: How shapes are extruded.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#bevelEnabled:
    en: On by default.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#bevelOffset:
    en: How far from the outline it starts.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#bevelSegments:
    en: Segments across a bevel; 3 by default.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#bevelSize:
    en: How far it reaches outward; by default 0.1 less than its thickness.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#bevelThickness:
    en: How far a bevel reaches along Z; 0.2 by default.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#curveSegments:
    en: Segments for each curve of an outline; 12 by default.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#depth:
    en: The length along Z; 1 by default.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#extrudePath:
    en: Followed in place of the Z axis, without bevels.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#steps:
    en: Segments along the depth; 1 by default.
    ar: ""
    enUpdated: 2026-12-21

  ExtrudeGeometryOptions#UVGenerator:
    en: Makes the texture coordinates; by default they equal the positions.
    ar: ""
    enUpdated: 2026-12-21

  IcosahedronGeometry:
    en: A solid of twenty triangles.
    ar: ""
    enUpdated: 2026-12-21

  IcosahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    ar: ""
    enUpdated: 2026-12-21

  LatheGeometry:
    en: A profile turned around the Y axis, such as a vase.
    ar: ""
    enUpdated: 2026-12-21

  LatheGeometry#constructor/phiLength:
    en: In radians, up to a full turn.
    ar: ""
    enUpdated: 2026-12-21

  LatheGeometry#constructor/phiStart:
    en: In radians.
    ar: ""
    enUpdated: 2026-12-21

  LatheGeometry#constructor/points:
    en: Each x is a distance from the axis.
    ar: ""
    enUpdated: 2026-12-21

  LatheGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  LatheGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  OctahedronGeometry:
    en: A solid of eight triangles.
    ar: ""
    enUpdated: 2026-12-21

  OctahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    ar: ""
    enUpdated: 2026-12-21

  PlaneGeometry:
    en: A rectangle in the XY plane, facing +Z.
    ar: ""
    enUpdated: 2026-12-21

  PlaneGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  PlaneGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometry:
    en: Triangles that are subdivided and pushed out onto a sphere.
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometry#constructor/indices:
    en: Three for each triangle.
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometry#constructor/vertices:
    en: As x, y, z, x, y, z…
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  PolyhedronGeometryParameters:
    en: What a polyhedron is built from.
    ar: ""
    enUpdated: 2026-12-21

  RegularSolidParameters:
    en: What a regular solid is built from.
    ar: ""
    enUpdated: 2026-12-21

  RingGeometry:
    en: A disc with a hole in the XY plane, facing +Z.
    ar: ""
    enUpdated: 2026-12-21

  RingGeometry#constructor/phiSegments:
    en: Segments from the inner edge to the outer.
    ar: ""
    enUpdated: 2026-12-21

  RingGeometry#constructor/thetaSegments:
    en: Segments around the ring.
    ar: ""
    enUpdated: 2026-12-21

  RingGeometry#constructor/thetaStart:
    en: Radians from +X.
    ar: ""
    enUpdated: 2026-12-21

  RingGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  RingGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  ShapeGeometry:
    en: Flat shapes in the XY plane. Each shape of an array gets its own group.
    ar: ""
    enUpdated: 2026-12-21

  ShapeGeometry#constructor/curveSegments:
    en: Segments for each curve of an outline.
    ar: ""
    enUpdated: 2026-12-21

  ShapeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  ShapeGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  ShapeGeometry.fromJSON/shapes:
    en: By uuid.
    ar: ""
    enUpdated: 2026-12-21

  SphereGeometry:
    en: A sphere or a part of one, divided by longitude and latitude.
    ar: ""
    enUpdated: 2026-12-21

  SphereGeometry#constructor/phiStart:
    en: Radians about +Y, from -X.
    ar: ""
    enUpdated: 2026-12-21

  SphereGeometry#constructor/thetaStart:
    en: Radians down from +Y.
    ar: ""
    enUpdated: 2026-12-21

  SphereGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  SphereGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  TetrahedronGeometry:
    en: A solid of four triangles.
    ar: ""
    enUpdated: 2026-12-21

  TetrahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry:
    en: A ring-shaped tube around the Z axis.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#constructor/arc:
    en: Radians along the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#constructor/radialSegments:
    en: Segments around the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#constructor/radius:
    en: From the origin to the middle of the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#constructor/thetaStart:
    en: Radians around the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#constructor/tube:
    en: The radius of the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  TorusGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry:
    en: A tube that winds around a torus; by default a trefoil.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry#constructor/p:
    en: Turns around the Z axis.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry#constructor/q:
    en: Turns through the hole.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry#constructor/radialSegments:
    en: Segments around the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry#constructor/tube:
    en: The radius of the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  TorusKnotGeometry.fromJSON:
    en: Builds one from stored parameters.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry:
    en: A tube along a curve.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#binormals:
    en: The second axis across the path at each ring.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#constructor/closed:
    en: Joins the end to the start.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#constructor/radialSegments:
    en: Segments around the tube.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#normals:
    en: The first axis across the path at each ring.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry#tangents:
    en: The path's direction at each ring.
    ar: ""
    enUpdated: 2026-12-21

  TubeGeometry.fromJSON:
    en: Builds one from stored parameters. The path must be a built-in curve.
    ar: ""
    enUpdated: 2026-12-21

  UVGenerator:
    en: Gives texture coordinates to a triangle of a cap and to a quad of a side. The indices count points in `vertices`.
    ar: ""
    enUpdated: 2026-12-21

  WireframeGeometry:
    en: Every edge of another geometry's triangles, once, for `LineSegments`.
    ar: ""
    enUpdated: 2026-12-21

  WireframeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    ar: ""
    enUpdated: 2026-12-21
