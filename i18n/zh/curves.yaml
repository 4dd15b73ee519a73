# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  ArcCurve:
    en: An arc of a circle.
    zh: 圆弧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r012bcdc

  ArcCurve#constructor/endAngle:
    en: In radians.
    zh: 单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91ba23a

  ArcCurve#constructor/startAngle:
    en: In radians.
    zh: 单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91ba23a

  ArcCurve#isArcCurve:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  BezierCurve#v0:
    en: The start.
    zh: 起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4735054

  BezierCurve#v1:
    en: The first control point.
    zh: 第一个控制点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2ab4012

  BezierCurve#v2:
    en: The end of a quadratic curve, or the second control point of a cubic one.
    zh: 二次曲线的终点，或三次曲线的第二个控制点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc3fed17

  CatmullRomCurve3:
    en: A smooth curve through points in space.
    zh: 穿过空间中各点的平滑曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r696088e

  CatmullRomCurve3#closed:
    en: Whether it returns to the first point.
    zh: 是否回到第一个点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3d32df3

  CatmullRomCurve3#curveType:
    en: "`centripetal` avoids loops and cusps."
    zh: "`centripetal` 可避免打圈和尖点。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbcf922b

  CatmullRomCurve3#isCatmullRomCurve3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CatmullRomCurve3#points:
    en: The points that it passes through.
    zh: 曲线经过的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8011a2f

  CatmullRomCurve3#tension:
    en: Widens the bends; only for `catmullrom`.
    zh: 使转弯更宽缓；仅适用于 `catmullrom`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r968b6e1

  CubicBezierCurve:
    en: A Bézier curve with two control points, in the plane.
    zh: 平面上有两个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r421bda3

  CubicBezierCurve#isCubicBezierCurve:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CubicBezierCurve#v3:
    en: The end.
    zh: 终点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r639d947

  CubicBezierCurve3:
    en: A Bézier curve with two control points, in space.
    zh: 空间中有两个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r284d7f5

  CubicBezierCurve3#isCubicBezierCurve3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CubicBezierCurve3#v3:
    en: The end.
    zh: 终点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r639d947

  Curve:
    en: A line through the plane or through space. A subclass implements `getPoint`.
    zh: 平面或空间中的曲线。子类需实现 `getPoint`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r70bc54b

  Curve#arcLengthDivisions:
    en: How many straight pieces measure its length.
    zh: 测量长度时使用的直线段数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf323046

  Curve#cacheArcLengths:
    en: The latest result of `getLengths`.
    zh: "`getLengths` 最近一次的结果。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d2539c

  Curve#clone:
    en: Makes an independent copy.
    zh: 创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86ef9c9

  Curve#computeFrenetFrames:
    en: Gives three perpendicular axes at even distances, which twist as little as possible.
    zh: 在等距的位置上各给出三条互相垂直的轴，并使其扭转尽可能小。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e66df6

  Curve#computeFrenetFrames/closed:
    en: Makes the last frame meet the first.
    zh: 使最后一个标架与第一个吻合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6558f14

  Curve#copy:
    en: Copies another curve's shape.
    zh: 复制另一条曲线的形状。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb2d384

  Curve#fromJSON:
    en: Reads what `toJSON` gave.
    zh: 读取 `toJSON` 生成的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea7cc21

  Curve#getLength:
    en: Measures its length.
    zh: 测量其长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec9eecb

  Curve#getLengths:
    en: Measures the length up to each even step of the parameter.
    zh: 将参数等分，测量到每个分点为止的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0585fd7

  Curve#getPoint:
    en: Gives the point at a value of the curve's own parameter.
    zh: 返回曲线自身参数取某值时的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8684ea9

  Curve#getPoint/t:
    en: From 0 to 1.
    zh: 范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8722a2f

  Curve#getPointAt:
    en: Gives the point at a fraction of its length.
    zh: 返回位于总长某一比例处的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rac06300

  Curve#getPointAt/u:
    en: From 0 to 1.
    zh: 范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8722a2f

  Curve#getPoints:
    en: Gives points at even steps of the parameter, both ends included.
    zh: 返回参数等分处的点，包含两端。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd815285

  Curve#getSpacedPoints:
    en: Gives points at even distances, both ends included.
    zh: 返回等距分布的点，包含两端。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r014da56

  Curve#getTangent:
    en: Gives the unit direction at a value of the parameter.
    zh: 返回参数取某值时的单位方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9e4b7cb

  Curve#getTangent/t:
    en: From 0 to 1.
    zh: 范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8722a2f

  Curve#getTangentAt:
    en: Gives the unit direction at a fraction of its length.
    zh: 返回总长某一比例处的单位方向。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r22aa6ae

  Curve#getTangentAt/u:
    en: From 0 to 1.
    zh: 范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8722a2f

  Curve#getUtoTmapping:
    en: Turns a fraction of the length into the curve's parameter.
    zh: 将长度比例转换为曲线参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd39e26f

  Curve#getUtoTmapping/distance:
    en: Used in place of `u`.
    zh: 用于代替 `u`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r645f8c7

  Curve#getUtoTmapping/u:
    en: From 0 to 1.
    zh: 范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8722a2f

  Curve#needsUpdate:
    en: Set it after a change, to have the length measured again.
    zh: 修改后设置此项，以重新测量长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r562a234

  Curve#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  Curve#type:
    en: Names the class in JSON.
    zh: 该类在 JSON 中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83e1b2b

  Curve#updateArcLengths:
    en: Measures it again, after a change.
    zh: 修改后重新测量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r071145b

  CurveJSON:
    en: A curve as plain data.
    zh: 纯数据形式的曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c2d6fe

  CurvePath:
    en: Curves joined end to end. Its parameter runs evenly with distance.
    zh: 首尾相接的多条曲线。其参数随距离均匀变化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7271c1

  CurvePath#add:
    en: Appends a curve.
    zh: 追加一条曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb67183

  CurvePath#autoClose:
    en: Makes lists of its points end with the first.
    zh: 使点列表以第一个点结尾。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r359e4da

  CurvePath#cacheLengths:
    en: The latest result of `getCurveLengths`.
    zh: "`getCurveLengths` 最近一次的结果。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re162439

  CurvePath#closePath:
    en: Adds a line back to the start, unless it ends there.
    zh: 添加一条回到起点的直线，除非已在起点结束。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41fae6c

  CurvePath#curves:
    en: Its parts, in order.
    zh: 按顺序排列的各段曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ffc4d

  CurvePath#getCurveLengths:
    en: Measures the length up to the end of each curve.
    zh: 测量到每条曲线终点为止的长度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1547a6

  CurvePath#getPoint:
    en: Gives the point at a fraction of its length. Throws if it has no curves.
    zh: 返回位于总长某一比例处的点。没有曲线时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d7a026

  CurvePath#getPoints:
    en: Gives its outline, without repeating a point.
    zh: 返回其轮廓，不含重复的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7ceac7

  CurvePath#getPoints/divisions:
    en: Segments for each curve or spline piece; a line gets 1, an arc twice as many.
    zh: 每条曲线或每段样条的分段数；直线为 1 段，弧线则加倍。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0b6a08

  CurveType:
    en: "How a spline spaces its parameter: by the square root of the distance, by distance, or evenly."
    zh: 样条参数的分布方式：按距离的平方根、按距离，或均匀分布。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3bb2dfa

  EllipseCurve:
    en: An arc of an ellipse.
    zh: 椭圆弧。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0af0b57

  EllipseCurve#aClockwise:
    en: Whether it runs clockwise from start to end.
    zh: 从起点到终点是否为顺时针。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9990f9

  EllipseCurve#aEndAngle:
    en: In radians from the ellipse's X axis.
    zh: 从椭圆的 X 轴量起，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: red92513

  EllipseCurve#aRotation:
    en: Turns the ellipse about its center, in radians.
    zh: 椭圆绕其中心的旋转角，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5333d71

  EllipseCurve#aStartAngle:
    en: In radians from the ellipse's X axis.
    zh: 从椭圆的 X 轴量起，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: red92513

  EllipseCurve#aX:
    en: The center's x.
    zh: 中心的 x 坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdf1c279

  EllipseCurve#aY:
    en: The center's y.
    zh: 中心的 y 坐标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r841e3f0

  EllipseCurve#isEllipseCurve:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  EllipseCurve#xRadius:
    en: Half the width, before rotation.
    zh: 旋转前宽度的一半。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r228bd0c

  EllipseCurve#yRadius:
    en: Half the height, before rotation.
    zh: 旋转前高度的一半。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9085e85

  LineCurve:
    en: A straight line in the plane.
    zh: 平面上的线段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r884e683

  LineCurve#isLineCurve:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  LineCurve3:
    en: A straight line in space.
    zh: 空间中的线段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree06716

  LineCurve3#isLineCurve3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Path:
    en: An outline in the plane, drawn as with a pen.
    zh: 平面上的轮廓，像用画笔一样绘制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf6ae6b8

  Path#absarc:
    en: Draws an arc of a circle, with a line to its start. Angles are in radians.
    zh: 绘制圆弧，并用直线连到其起点。角度单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raa74589

  Path#absellipse:
    en: Draws an arc of an ellipse, with a line to its start. Angles are in radians.
    zh: 绘制椭圆弧，并用直线连到其起点。角度单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0dbcfcd

  Path#arc:
    en: Like `absarc`, with the center measured from the pen.
    zh: 同 `absarc`，但中心相对于画笔位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6421a2d

  Path#bezierCurveTo:
    en: Draws a Bézier curve with two control points.
    zh: 绘制有两个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2659c2

  Path#constructor/points:
    en: Joined with lines.
    zh: 用直线连接。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re697c5e

  Path#currentPoint:
    en: Where the pen is.
    zh: 画笔的当前位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61ee9e7

  Path#ellipse:
    en: Like `absellipse`, with the center measured from the pen.
    zh: 同 `absellipse`，但中心相对于画笔位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcde1d0d

  Path#lineTo:
    en: Draws a line.
    zh: 绘制直线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfadf41b

  Path#moveTo:
    en: Moves the pen without drawing.
    zh: 移动画笔而不绘制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r12b466c

  Path#quadraticCurveTo:
    en: Draws a Bézier curve with one control point.
    zh: 绘制有一个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf98bbb2

  Path#setFromPoints:
    en: Moves to the first point and draws lines through the rest.
    zh: 移到第一个点，再用直线依次连接其余各点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3de1225

  Path#splineThru:
    en: Draws a smooth curve through points.
    zh: 绘制穿过各点的平滑曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb38d1f7

  QuadraticBezierCurve:
    en: A Bézier curve with one control point, in the plane.
    zh: 平面上有一个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a27c44

  QuadraticBezierCurve#isQuadraticBezierCurve:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  QuadraticBezierCurve3:
    en: A Bézier curve with one control point, in space.
    zh: 空间中有一个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r13b00e3

  QuadraticBezierCurve3#isQuadraticBezierCurve3:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Shape:
    en: "An area of the plane: an outline and its holes."
    zh: 平面上的区域：一个轮廓及其孔洞。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9181f8

  Shape#constructor/points:
    en: Joined with lines.
    zh: 以直线相连。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rea5e4b6

  Shape#extractPoints:
    en: Gives its own outline and those of its holes.
    zh: 返回自身及各孔洞的轮廓。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re43ef49

  Shape#extractPoints/divisions:
    en: As for `getPoints`.
    zh: 与 `getPoints` 中的相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc310238

  Shape#getPointsHoles:
    en: Gives the outline of each hole.
    zh: 返回每个孔洞的轮廓。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5b5600

  Shape#getPointsHoles/divisions:
    en: As for `getPoints`.
    zh: 与 `getPoints` 中的相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc310238

  Shape#holes:
    en: The paths that are cut out of it.
    zh: 从中挖去的路径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra62b68c

  Shape#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  ShapePath:
    en: Outlines that are filled together, as in a glyph or an SVG path.
    zh: 一起填充的多个轮廓，如字形或 SVG 路径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ef5930

  ShapePath#bezierCurveTo:
    en: Draws a Bézier curve with two control points.
    zh: 绘制有两个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2659c2

  ShapePath#bezierCurveTo/coordinates:
    en: The control points, then the end.
    zh: 先是各控制点，然后是终点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc30a20

  ShapePath#color:
    en: The color to fill it with.
    zh: 填充所用的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d8b03a

  ShapePath#currentPath:
    en: The outline being drawn.
    zh: 正在绘制的轮廓。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re27c259

  ShapePath#lineTo:
    en: Draws a line.
    zh: 绘制直线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfadf41b

  ShapePath#moveTo:
    en: Starts another outline.
    zh: 开始新的轮廓。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9e7add9

  ShapePath#quadraticCurveTo:
    en: Draws a Bézier curve with one control point.
    zh: 绘制有一个控制点的贝塞尔曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf98bbb2

  ShapePath#quadraticCurveTo/coordinates:
    en: The control point, then the end.
    zh: 先是控制点，然后是终点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf43efca

  ShapePath#splineThru:
    en: Draws a smooth curve through points.
    zh: 绘制穿过各点的平滑曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb38d1f7

  ShapePath#subPaths:
    en: One for each `moveTo`.
    zh: 每次 `moveTo` 对应一条。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcedf59b

  ShapePath#toShapes:
    en: Sorts the outlines into shapes and holes by the fill rule, largest first.
    zh: 按填充规则将轮廓分为形状和孔洞，从大到小排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r493fb23

  ShapePath#type:
    en: Names the class.
    zh: 类的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd360d0c

  ShapePath#userData:
    en: Your own data. `style.fillRule` may be `'nonzero'`, the default, or `'evenodd'`.
    zh: 自定义数据。`style.fillRule` 可以是 `'nonzero'`（默认）或 `'evenodd'`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37caf04

  ShapeUtils:
    en: Measures and triangulates polygons.
    zh: 对多边形进行测量和三角剖分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7fdb15c

  ShapeUtils.area:
    en: Gives a polygon's area, negative if it runs clockwise.
    zh: 返回多边形的面积，顺时针时为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc78a093

  ShapeUtils.isClockWise:
    en: Tells whether a polygon runs clockwise.
    zh: 判断多边形是否为顺时针。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ce389f

  ShapeUtils.triangulateShape:
    en: Fills a polygon with triangles, by earcut. A last point that repeats the first is removed from its list.
    zh: 用 earcut 算法以三角形填充多边形。与首点重复的末点会从其列表中移除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r942bf1f

  ShapeUtils.triangulateShape/@returns:
    en: Indices into the contour's points, followed by the holes'.
    zh: 点的索引：先是轮廓的点，然后是孔洞的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdded1a6

  SplineCurve:
    en: A smooth curve through points in the plane.
    zh: 穿过平面上各点的平滑曲线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c851f4

  SplineCurve#isSplineCurve:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  SplineCurve#points:
    en: The points that it passes through.
    zh: 曲线经过的点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8011a2f

  StraightCurve#v1:
    en: The start.
    zh: 起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4735054

  StraightCurve#v2:
    en: The end.
    zh: 终点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r639d947
