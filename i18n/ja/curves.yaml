# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  ArcCurve:
    en: An arc of a circle.
    ja: ""
    enUpdated: 2026-12-21

  ArcCurve#constructor/endAngle:
    en: In radians.
    ja: ""
    enUpdated: 2026-12-21

  ArcCurve#constructor/startAngle:
    en: In radians.
    ja: ""
    enUpdated: 2026-12-21

  ArcCurve#isArcCurve:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  BezierCurve#v0:
    en: The start.
    ja: ""
    enUpdated: 2026-12-21

  BezierCurve#v1:
    en: The first control point.
    ja: ""
    enUpdated: 2026-12-21

  BezierCurve#v2:
    en: The end of a quadratic curve, or the second control point of a cubic one.
    ja: ""
    enUpdated: 2026-12-21

  CatmullRomCurve3:
    en: A smooth curve through points in space.
    ja: ""
    enUpdated: 2026-12-21

  CatmullRomCurve3#closed:
    en: Whether it returns to the first point.
    ja: ""
    enUpdated: 2026-12-21

  CatmullRomCurve3#curveType:
    en: "`centripetal` avoids loops and cusps."
    ja: ""
    enUpdated: 2026-12-21

  CatmullRomCurve3#isCatmullRomCurve3:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CatmullRomCurve3#points:
    en: The points that it passes through.
    ja: ""
    enUpdated: 2026-12-21

  CatmullRomCurve3#tension:
    en: Widens the bends; only for `catmullrom`.
    ja: ""
    enUpdated: 2026-12-21

  CubicBezierCurve:
    en: A Bézier curve with two control points, in the plane.
    ja: ""
    enUpdated: 2026-12-21

  CubicBezierCurve#isCubicBezierCurve:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CubicBezierCurve#v3:
    en: The end.
    ja: ""
    enUpdated: 2026-12-21

  CubicBezierCurve3:
    en: A Bézier curve with two control points, in space.
    ja: ""
    enUpdated: 2026-12-21

  CubicBezierCurve3#isCubicBezierCurve3:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CubicBezierCurve3#v3:
    en: The end.
    ja: ""
    enUpdated: 2026-12-21

  Curve:
    en: A line through the plane or through space. A subclass implements `getPoint`.
    ja: ""
    enUpdated: 2026-12-21

  Curve#arcLengthDivisions:
    en: How many straight pieces measure its length.
    ja: ""
    enUpdated: 2026-12-21

  Curve#cacheArcLengths:
    en: The latest result of `getLengths`.
    ja: ""
    enUpdated: 2026-12-21

  Curve#clone:
    en: Makes an independent copy.
    ja: ""
    enUpdated: 2026-12-21

  Curve#computeFrenetFrames:
    en: Gives three perpendicular axes at even distances, which twist as little as possible.
    ja: ""
    enUpdated: 2026-12-21

  Curve#computeFrenetFrames/closed:
    en: Makes the last frame meet the first.
    ja: ""
    enUpdated: 2026-12-21

  Curve#copy:
    en: Copies another curve's shape.
    ja: ""
    enUpdated: 2026-12-21

  Curve#fromJSON:
    en: Reads what `toJSON` gave.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getLength:
    en: Measures its length.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getLengths:
    en: Measures the length up to each even step of the parameter.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getPoint:
    en: Gives the point at a value of the curve's own parameter.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getPoint/t:
    en: From 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getPointAt:
    en: Gives the point at a fraction of its length.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getPointAt/u:
    en: From 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getPoints:
    en: Gives points at even steps of the parameter, both ends included.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getSpacedPoints:
    en: Gives points at even distances, both ends included.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getTangent:
    en: Gives the unit direction at a value of the parameter.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getTangent/t:
    en: From 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getTangentAt:
    en: Gives the unit direction at a fraction of its length.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getTangentAt/u:
    en: From 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getUtoTmapping:
    en: Turns a fraction of the length into the curve's parameter.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getUtoTmapping/distance:
    en: Used in place of `u`.
    ja: ""
    enUpdated: 2026-12-21

  Curve#getUtoTmapping/u:
    en: From 0 to 1.
    ja: ""
    enUpdated: 2026-12-21

  Curve#needsUpdate:
    en: Set it after a change, to have the length measured again.
    ja: ""
    enUpdated: 2026-12-21

  Curve#toJSON:
    en: Describes it as plain data.
    ja: ""
    enUpdated: 2026-12-21

  Curve#type:
    en: Names the class in JSON.
    ja: ""
    enUpdated: 2026-12-21

  Curve#updateArcLengths:
    en: Measures it again, after a change.
    ja: ""
    enUpdated: 2026-12-21

  CurveJSON:
    en: A curve as plain data.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath:
    en: Curves joined end to end. Its parameter runs evenly with distance.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#add:
    en: Appends a curve.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#autoClose:
    en: Makes lists of its points end with the first.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#cacheLengths:
    en: The latest result of `getCurveLengths`.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#closePath:
    en: Adds a line back to the start, unless it ends there.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#curves:
    en: Its parts, in order.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#getCurveLengths:
    en: Measures the length up to the end of each curve.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#getPoint:
    en: Gives the point at a fraction of its length. Throws if it has no curves.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#getPoints:
    en: Gives its outline, without repeating a point.
    ja: ""
    enUpdated: 2026-12-21

  CurvePath#getPoints/divisions:
    en: Segments for each curve or spline piece; a line gets 1, an arc twice as many.
    ja: ""
    enUpdated: 2026-12-21

  CurveType:
    en: "How a spline spaces its parameter: by the square root of the distance, by distance, or evenly."
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve:
    en: An arc of an ellipse.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#aClockwise:
    en: Whether it runs clockwise from start to end.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#aEndAngle:
    en: In radians from the ellipse's X axis.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#aRotation:
    en: Turns the ellipse about its center, in radians.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#aStartAngle:
    en: In radians from the ellipse's X axis.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#aX:
    en: The center's x.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#aY:
    en: The center's y.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#isEllipseCurve:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#xRadius:
    en: Half the width, before rotation.
    ja: ""
    enUpdated: 2026-12-21

  EllipseCurve#yRadius:
    en: Half the height, before rotation.
    ja: ""
    enUpdated: 2026-12-21

  LineCurve:
    en: A straight line in the plane.
    ja: ""
    enUpdated: 2026-12-21

  LineCurve#isLineCurve:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  LineCurve3:
    en: A straight line in space.
    ja: ""
    enUpdated: 2026-12-21

  LineCurve3#isLineCurve3:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Path:
    en: An outline in the plane, drawn as with a pen.
    ja: ""
    enUpdated: 2026-12-21

  Path#absarc:
    en: Draws an arc of a circle, with a line to its start. Angles are in radians.
    ja: ""
    enUpdated: 2026-12-21

  Path#absellipse:
    en: Draws an arc of an ellipse, with a line to its start. Angles are in radians.
    ja: ""
    enUpdated: 2026-12-21

  Path#arc:
    en: Like `absarc`, with the center measured from the pen.
    ja: ""
    enUpdated: 2026-12-21

  Path#bezierCurveTo:
    en: Draws a Bézier curve with two control points.
    ja: ""
    enUpdated: 2026-12-21

  Path#constructor/points:
    en: Joined with lines.
    ja: ""
    enUpdated: 2026-12-21

  Path#currentPoint:
    en: Where the pen is.
    ja: ""
    enUpdated: 2026-12-21

  Path#ellipse:
    en: Like `absellipse`, with the center measured from the pen.
    ja: ""
    enUpdated: 2026-12-21

  Path#lineTo:
    en: Draws a line.
    ja: ""
    enUpdated: 2026-12-21

  Path#moveTo:
    en: Moves the pen without drawing.
    ja: ""
    enUpdated: 2026-12-21

  Path#quadraticCurveTo:
    en: Draws a Bézier curve with one control point.
    ja: ""
    enUpdated: 2026-12-21

  Path#setFromPoints:
    en: Moves to the first point and draws lines through the rest.
    ja: ""
    enUpdated: 2026-12-21

  Path#splineThru:
    en: Draws a smooth curve through points.
    ja: ""
    enUpdated: 2026-12-21

  QuadraticBezierCurve:
    en: A Bézier curve with one control point, in the plane.
    ja: ""
    enUpdated: 2026-12-21

  QuadraticBezierCurve#isQuadraticBezierCurve:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  QuadraticBezierCurve3:
    en: A Bézier curve with one control point, in space.
    ja: ""
    enUpdated: 2026-12-21

  QuadraticBezierCurve3#isQuadraticBezierCurve3:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Shape:
    en: "An area of the plane: an outline and its holes."
    ja: ""
    enUpdated: 2026-12-21

  Shape#constructor/points:
    en: Joined with lines.
    ja: ""
    enUpdated: 2026-12-24

  Shape#extractPoints:
    en: Gives its own outline and those of its holes.
    ja: ""
    enUpdated: 2026-12-21

  Shape#extractPoints/divisions:
    en: As for `getPoints`.
    ja: ""
    enUpdated: 2026-12-21

  Shape#getPointsHoles:
    en: Gives the outline of each hole.
    ja: ""
    enUpdated: 2026-12-21

  Shape#getPointsHoles/divisions:
    en: As for `getPoints`.
    ja: ""
    enUpdated: 2026-12-21

  Shape#holes:
    en: The paths that are cut out of it.
    ja: ""
    enUpdated: 2026-12-21

  Shape#uuid:
    en: Identifies it in JSON.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath:
    en: Outlines that are filled together, as in a glyph or an SVG path.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#bezierCurveTo:
    en: Draws a Bézier curve with two control points.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#bezierCurveTo/coordinates:
    en: The control points, then the end.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#color:
    en: The color to fill it with.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#currentPath:
    en: The outline being drawn.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#lineTo:
    en: Draws a line.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#moveTo:
    en: Starts another outline.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#quadraticCurveTo:
    en: Draws a Bézier curve with one control point.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#quadraticCurveTo/coordinates:
    en: The control point, then the end.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#splineThru:
    en: Draws a smooth curve through points.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#subPaths:
    en: One for each `moveTo`.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#toShapes:
    en: Sorts the outlines into shapes and holes by the fill rule, largest first.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#type:
    en: Names the class.
    ja: ""
    enUpdated: 2026-12-21

  ShapePath#userData:
    en: Your own data. `style.fillRule` may be `'nonzero'`, the default, or `'evenodd'`.
    ja: ""
    enUpdated: 2026-12-21

  ShapeUtils:
    en: Measures and triangulates polygons.
    ja: ""
    enUpdated: 2026-12-21

  ShapeUtils.area:
    en: Gives a polygon's area, negative if it runs clockwise.
    ja: ""
    enUpdated: 2026-12-21

  ShapeUtils.isClockWise:
    en: Tells whether a polygon runs clockwise.
    ja: ""
    enUpdated: 2026-12-21

  ShapeUtils.triangulateShape:
    en: Fills a polygon with triangles, by earcut. A last point that repeats the first is removed from its list.
    ja: ""
    enUpdated: 2026-12-21

  ShapeUtils.triangulateShape/@returns:
    en: Indices into the contour's points, followed by the holes'.
    ja: ""
    enUpdated: 2026-12-21

  SplineCurve:
    en: A smooth curve through points in the plane.
    ja: ""
    enUpdated: 2026-12-21

  SplineCurve#isSplineCurve:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  SplineCurve#points:
    en: The points that it passes through.
    ja: ""
    enUpdated: 2026-12-21

  StraightCurve#v1:
    en: The start.
    ja: ""
    enUpdated: 2026-12-21

  StraightCurve#v2:
    en: The end.
    ja: ""
    enUpdated: 2026-12-21
