# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  BoxGeometry:
    en: "A cuboid around the origin, with one group for each side: +X, -X, +Y, -Y, +Z, -Z."
    zh: 以原点为中心的长方体，每个面一个组：+X、-X、+Y、-Y、+Z、-Z。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d60798

  BoxGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  BoxGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  CapsuleGeometry:
    en: A cylinder along the Y axis with a half sphere on each end.
    zh: 沿 Y 轴的圆柱，两端各有一个半球。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c3e5d1

  CapsuleGeometry#constructor/height:
    en: The length of the straight part.
    zh: 直筒部分的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafdf48b

  CapsuleGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  CapsuleGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  CircleGeometry:
    en: A disc or a sector of one in the XY plane, facing +Z.
    zh: XY 平面上的圆盘或扇形，朝向 +Z。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7342ab

  CircleGeometry#constructor/thetaStart:
    en: Radians from +X.
    zh: 从 +X 量起的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97774b3

  CircleGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  CircleGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  ConeGeometry:
    en: A cone with its tip toward +Y.
    zh: 尖端朝向 +Y 的圆锥。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b3609b

  ConeGeometry#constructor/openEnded:
    en: Leaves out the flat ends.
    zh: 不生成端面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a4c99e

  ConeGeometry#constructor/thetaStart:
    en: Radians about +Y, from +Z.
    zh: 从 +Z 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb588551

  ConeGeometryParameters:
    en: What a cone is built from.
    zh: 构建圆锥所用的参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d0a8df

  CylinderGeometry:
    en: A cylinder along the Y axis, with groups for the side, the top and the bottom.
    zh: 沿 Y 轴的圆柱，侧面、顶面和底面各为一个组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea278b2

  CylinderGeometry#constructor/openEnded:
    en: Leaves out the flat ends.
    zh: 不生成端面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a4c99e

  CylinderGeometry#constructor/thetaStart:
    en: Radians about +Y, from +Z.
    zh: 从 +Z 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb588551

  CylinderGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  CylinderGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  CylinderGeometryParameters:
    en: What a cylinder is built from.
    zh: 构建圆柱所用的参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7dfe3f

  DodecahedronGeometry:
    en: A solid of twelve pentagons.
    zh: 由十二个五边形围成的立体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57acf3a

  DodecahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    zh: 每条边上额外的顶点数，可使形状更圆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6916bcf

  EdgesGeometry:
    en: The creases and borders of another geometry, for `LineSegments`.
    zh: 另一个几何体的折痕和边界，供 `LineSegments` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7476daa

  EdgesGeometry#constructor/thresholdAngle:
    en: The minimum angle between faces that makes a crease, in degrees.
    zh: 构成折痕所需的最小面间夹角，单位为度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f4f806

  EdgesGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  ExtrudeGeometry:
    en: Shapes extruded into solids. Material 0 covers the caps, and material 1 the sides.
    zh: 由形状挤出而成的立体。材质 0 用于端面，材质 1 用于侧面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75fe458

  ExtrudeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  ExtrudeGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  ExtrudeGeometry.fromJSON/shapes:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  ExtrudeGeometryOptions:
    en: How shapes are extruded.
    zh: 形状的挤出方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r510c9e7

  ExtrudeGeometryOptions#bevelEnabled:
    en: On by default.
    zh: 默认开启。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68acf01

  ExtrudeGeometryOptions#bevelOffset:
    en: How far from the outline it starts.
    zh: 倒角的起始处到轮廓的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc09bc3f

  ExtrudeGeometryOptions#bevelSegments:
    en: Segments across a bevel; 3 by default.
    zh: 倒角的分段数；默认为 3。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re86fb81

  ExtrudeGeometryOptions#bevelSize:
    en: How far it reaches outward; by default 0.1 less than its thickness.
    zh: 倒角向外延伸的距离；默认比其厚度小 0.1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r54f0957

  ExtrudeGeometryOptions#bevelThickness:
    en: How far a bevel reaches along Z; 0.2 by default.
    zh: 倒角沿 Z 轴延伸的距离；默认为 0.2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rda8223d

  ExtrudeGeometryOptions#curveSegments:
    en: Segments for each curve of an outline; 12 by default.
    zh: 轮廓中每条曲线的分段数；默认为 12。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r629a551

  ExtrudeGeometryOptions#depth:
    en: The length along Z; 1 by default.
    zh: 沿 Z 轴的长度；默认为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44b8749

  ExtrudeGeometryOptions#extrudePath:
    en: Followed in place of the Z axis, without bevels.
    zh: 沿此路径而非 Z 轴挤出，不带倒角。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc040ad1

  ExtrudeGeometryOptions#steps:
    en: Segments along the depth; 1 by default.
    zh: 深度方向的分段数；默认为 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c94e5a

  ExtrudeGeometryOptions#UVGenerator:
    en: Makes the texture coordinates; by default they equal the positions.
    zh: 生成纹理坐标；默认情况下纹理坐标等于位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra90a91c

  IcosahedronGeometry:
    en: A solid of twenty triangles.
    zh: 由二十个三角形围成的立体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41460cc

  IcosahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    zh: 每条边上额外的顶点数，可使形状更圆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6916bcf

  LatheGeometry:
    en: A profile turned around the Y axis, such as a vase.
    zh: 轮廓线绕 Y 轴旋转而成的形体，例如花瓶。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8582b30

  LatheGeometry#constructor/phiLength:
    en: In radians, up to a full turn.
    zh: 单位为弧度，最多一整圈。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r99bcd1f

  LatheGeometry#constructor/phiStart:
    en: In radians.
    zh: 单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91ba23a

  LatheGeometry#constructor/points:
    en: Each x is a distance from the axis.
    zh: 每个点的 x 是它到轴的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3797081

  LatheGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  LatheGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  OctahedronGeometry:
    en: A solid of eight triangles.
    zh: 由八个三角形围成的立体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r16dfea6

  OctahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    zh: 每条边上额外的顶点数，可使形状更圆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6916bcf

  PlaneGeometry:
    en: A rectangle in the XY plane, facing +Z.
    zh: XY 平面上的矩形，朝向 +Z。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd354ea0

  PlaneGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  PlaneGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  PolyhedronGeometry:
    en: Triangles that are subdivided and pushed out onto a sphere.
    zh: 经细分后推到球面上的一组三角形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86830d1

  PolyhedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    zh: 每条边上额外的顶点数，可使形状更圆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6916bcf

  PolyhedronGeometry#constructor/indices:
    en: Three for each triangle.
    zh: 每个三角形三个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r323d333

  PolyhedronGeometry#constructor/vertices:
    en: As x, y, z, x, y, z…
    zh: 按 x、y、z、x、y、z……排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r606a77b

  PolyhedronGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  PolyhedronGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  PolyhedronGeometryParameters:
    en: What a polyhedron is built from.
    zh: 构建多面体所用的参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r896c412

  RegularSolidParameters:
    en: What a regular solid is built from.
    zh: 构建正多面体所用的参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r577a11b

  RingGeometry:
    en: A disc with a hole in the XY plane, facing +Z.
    zh: XY 平面上带孔的圆盘，朝向 +Z。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf976cb

  RingGeometry#constructor/phiSegments:
    en: Segments from the inner edge to the outer.
    zh: 从内缘到外缘的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6331b98

  RingGeometry#constructor/thetaSegments:
    en: Segments around the ring.
    zh: 沿圆环一周的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14838e3

  RingGeometry#constructor/thetaStart:
    en: Radians from +X.
    zh: 从 +X 量起的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97774b3

  RingGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  RingGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  ShapeGeometry:
    en: Flat shapes in the XY plane. Each shape of an array gets its own group.
    zh: XY 平面上的平面形状。数组中的每个形状各成一组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8eb97a

  ShapeGeometry#constructor/curveSegments:
    en: Segments for each curve of an outline.
    zh: 轮廓中每条曲线的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rac51680

  ShapeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  ShapeGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  ShapeGeometry.fromJSON/shapes:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  SphereGeometry:
    en: A sphere or a part of one, divided by longitude and latitude.
    zh: 按经纬线划分的球体或其一部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad02b0a

  SphereGeometry#constructor/phiStart:
    en: Radians about +Y, from -X.
    zh: 从 -X 起绕 +Y 的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d169f5

  SphereGeometry#constructor/thetaStart:
    en: Radians down from +Y.
    zh: 从 +Y 向下量起的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5eb3850

  SphereGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  SphereGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  TetrahedronGeometry:
    en: A solid of four triangles.
    zh: 由四个三角形围成的立体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r00842b7

  TetrahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    zh: 每条边上额外的顶点数，可使形状更圆。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6916bcf

  TorusGeometry:
    en: A ring-shaped tube around the Z axis.
    zh: 环绕 Z 轴的环形管。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4eab396

  TorusGeometry#constructor/arc:
    en: Radians along the tube.
    zh: 沿管长方向的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9353774

  TorusGeometry#constructor/radialSegments:
    en: Segments around the tube.
    zh: 绕管截面一周的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccd5113

  TorusGeometry#constructor/radius:
    en: From the origin to the middle of the tube.
    zh: 从原点到管中心的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a5eeb1

  TorusGeometry#constructor/thetaStart:
    en: Radians around the tube.
    zh: 绕管截面的弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7f7ccc

  TorusGeometry#constructor/tube:
    en: The radius of the tube.
    zh: 管的半径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: red28810

  TorusGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    zh: 沿管长方向的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe41c5a

  TorusGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  TorusGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  TorusKnotGeometry:
    en: A tube that winds around a torus; by default a trefoil.
    zh: 缠绕在圆环面上的管；默认为三叶结。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra70b9b5

  TorusKnotGeometry#constructor/p:
    en: Turns around the Z axis.
    zh: 绕 Z 轴的圈数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1aa487a

  TorusKnotGeometry#constructor/q:
    en: Turns through the hole.
    zh: 穿过中央孔洞的圈数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf8dcea4

  TorusKnotGeometry#constructor/radialSegments:
    en: Segments around the tube.
    zh: 绕管截面一周的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccd5113

  TorusKnotGeometry#constructor/tube:
    en: The radius of the tube.
    zh: 管的半径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: red28810

  TorusKnotGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    zh: 沿管长方向的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe41c5a

  TorusKnotGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  TorusKnotGeometry.fromJSON:
    en: Builds one from stored parameters.
    zh: 根据存储的参数构建实例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb01172

  TubeGeometry:
    en: A tube along a curve.
    zh: 沿曲线延伸的管。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r088cebd

  TubeGeometry#binormals:
    en: The second axis across the path at each ring.
    zh: 每个截面环处垂直于路径的第二条轴。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf997cef

  TubeGeometry#constructor/closed:
    en: Joins the end to the start.
    zh: 将终点与起点相连。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2353c99

  TubeGeometry#constructor/radialSegments:
    en: Segments around the tube.
    zh: 绕管截面一周的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccd5113

  TubeGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    zh: 沿管长方向的分段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe41c5a

  TubeGeometry#normals:
    en: The first axis across the path at each ring.
    zh: 每个截面环处垂直于路径的第一条轴。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4e05db8

  TubeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc

  TubeGeometry#tangents:
    en: The path's direction at each ring.
    zh: 每个截面环处路径的方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0302f71

  TubeGeometry.fromJSON:
    en: Builds one from stored parameters. The path must be a built-in curve.
    zh: 根据存储的参数构建实例。路径必须是内置曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83a5362

  UVGenerator:
    en: Gives texture coordinates to a triangle of a cap and to a quad of a side. The indices count points in `vertices`.
    zh: 为端面的三角形和侧面的四边形生成纹理坐标。索引按 `vertices` 中的点计数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8af0e80

  WireframeGeometry:
    en: Every edge of another geometry's triangles, once, for `LineSegments`.
    zh: 另一个几何体中各三角形的所有边，每条只出现一次，供 `LineSegments` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rabb2d90

  WireframeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    zh: 构造函数的参数；修改它们不会触发重建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9696bbc
