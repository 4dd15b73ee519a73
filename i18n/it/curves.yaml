# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  ArcCurve:
    en: An arc of a circle.
    it: Un arco di circonferenza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r29501b7

  ArcCurve#constructor/endAngle:
    en: In radians.
    it: In radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45f659c

  ArcCurve#constructor/startAngle:
    en: In radians.
    it: In radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45f659c

  ArcCurve#isArcCurve:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  BezierCurve#v0:
    en: The start.
    it: Il punto iniziale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re923ac4

  BezierCurve#v1:
    en: The first control point.
    it: Il primo punto di controllo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb86e4a4

  BezierCurve#v2:
    en: The end of a quadratic curve, or the second control point of a cubic one.
    it: Il punto finale di una curva quadratica, o il secondo punto di controllo di una cubica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1b229e4

  CatmullRomCurve3:
    en: A smooth curve through points in space.
    it: Una curva morbida passante per punti dello spazio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfd06ee8

  CatmullRomCurve3#closed:
    en: Whether it returns to the first point.
    it: Indica se torna al primo punto.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r72caf76

  CatmullRomCurve3#curveType:
    en: "`centripetal` avoids loops and cusps."
    it: "`centripetal` evita cappi e cuspidi."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0cc390a

  CatmullRomCurve3#isCatmullRomCurve3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CatmullRomCurve3#points:
    en: The points that it passes through.
    it: I punti per cui passa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf4b617

  CatmullRomCurve3#tension:
    en: Widens the bends; only for `catmullrom`.
    it: Allarga le curve; solo per `catmullrom`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5e9444f

  CubicBezierCurve:
    en: A Bézier curve with two control points, in the plane.
    it: Una curva di Bézier con due punti di controllo, nel piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8dda5cc

  CubicBezierCurve#isCubicBezierCurve:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CubicBezierCurve#v3:
    en: The end.
    it: Il punto finale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c91d6d

  CubicBezierCurve3:
    en: A Bézier curve with two control points, in space.
    it: Una curva di Bézier con due punti di controllo, nello spazio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r082f7e6

  CubicBezierCurve3#isCubicBezierCurve3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  CubicBezierCurve3#v3:
    en: The end.
    it: Il punto finale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c91d6d

  Curve:
    en: A line through the plane or through space. A subclass implements `getPoint`.
    it: Una linea nel piano o nello spazio. Le sottoclassi implementano `getPoint`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r40cd5af

  Curve#arcLengthDivisions:
    en: How many straight pieces measure its length.
    it: Il numero di segmenti con cui se ne misura la lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb4f189d

  Curve#cacheArcLengths:
    en: The latest result of `getLengths`.
    it: L'ultimo risultato di `getLengths`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r998a37f

  Curve#clone:
    en: Makes an independent copy.
    it: Crea una copia indipendente.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra8a6d7d

  Curve#computeFrenetFrames:
    en: Gives three perpendicular axes at even distances, which twist as little as possible.
    it: Restituisce, a distanze regolari, terne di assi perpendicolari con la minima torsione possibile.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r62c2baf

  Curve#computeFrenetFrames/closed:
    en: Makes the last frame meet the first.
    it: Fa coincidere l'ultima terna con la prima.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r98f2726

  Curve#copy:
    en: Copies another curve's shape.
    it: Copia la forma di un'altra curva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r306e4a8

  Curve#fromJSON:
    en: Reads what `toJSON` gave.
    it: Legge ciò che `toJSON` ha restituito.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb0fdbf3

  Curve#getLength:
    en: Measures its length.
    it: Ne misura la lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcda02f6

  Curve#getLengths:
    en: Measures the length up to each even step of the parameter.
    it: Misura la lunghezza fino a ogni passo regolare del parametro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r25cf99a

  Curve#getPoint:
    en: Gives the point at a value of the curve's own parameter.
    it: Restituisce il punto corrispondente a un valore del parametro della curva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r96cae32

  Curve#getPoint/t:
    en: From 0 to 1.
    it: Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a841a2

  Curve#getPointAt:
    en: Gives the point at a fraction of its length.
    it: Restituisce il punto a una frazione della sua lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r81277b0

  Curve#getPointAt/u:
    en: From 0 to 1.
    it: Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a841a2

  Curve#getPoints:
    en: Gives points at even steps of the parameter, both ends included.
    it: Restituisce punti a passi regolari del parametro, estremi compresi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rca964c0

  Curve#getSpacedPoints:
    en: Gives points at even distances, both ends included.
    it: Restituisce punti a distanze regolari, estremi compresi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r675cf4c

  Curve#getTangent:
    en: Gives the unit direction at a value of the parameter.
    it: Restituisce la direzione unitaria corrispondente a un valore del parametro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1e47eea

  Curve#getTangent/t:
    en: From 0 to 1.
    it: Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a841a2

  Curve#getTangentAt:
    en: Gives the unit direction at a fraction of its length.
    it: Restituisce la direzione unitaria a una frazione della sua lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5ee694a

  Curve#getTangentAt/u:
    en: From 0 to 1.
    it: Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a841a2

  Curve#getUtoTmapping:
    en: Turns a fraction of the length into the curve's parameter.
    it: Converte una frazione della lunghezza nel parametro della curva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb3ac42b

  Curve#getUtoTmapping/distance:
    en: Used in place of `u`.
    it: Viene usata al posto di `u`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd2078eb

  Curve#getUtoTmapping/u:
    en: From 0 to 1.
    it: Da 0 a 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6a841a2

  Curve#needsUpdate:
    en: Set it after a change, to have the length measured again.
    it: Impostarlo dopo una modifica, per far rimisurare la lunghezza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8e9a892

  Curve#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  Curve#type:
    en: Names the class in JSON.
    it: Il nome della classe nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b6634f

  Curve#updateArcLengths:
    en: Measures it again, after a change.
    it: La misura di nuovo, dopo una modifica.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd82fbad

  CurveJSON:
    en: A curve as plain data.
    it: Una curva in forma di dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcf5b434

  CurvePath:
    en: Curves joined end to end. Its parameter runs evenly with distance.
    it: Curve unite una dopo l'altra. Il parametro cresce in proporzione alla distanza.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0a214a6

  CurvePath#add:
    en: Appends a curve.
    it: Accoda una curva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c77d69

  CurvePath#autoClose:
    en: Makes lists of its points end with the first.
    it: Fa terminare gli elenchi dei suoi punti con il primo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf76ff66

  CurvePath#cacheLengths:
    en: The latest result of `getCurveLengths`.
    it: L'ultimo risultato di `getCurveLengths`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra4c4976

  CurvePath#closePath:
    en: Adds a line back to the start, unless it ends there.
    it: Aggiunge un segmento che torna all'inizio, se non termina già lì.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cd88c2

  CurvePath#curves:
    en: Its parts, in order.
    it: Le sue parti, in ordine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r415b556

  CurvePath#getCurveLengths:
    en: Measures the length up to the end of each curve.
    it: Misura la lunghezza fino alla fine di ogni curva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7876986

  CurvePath#getPoint:
    en: Gives the point at a fraction of its length. Throws if it has no curves.
    it: Restituisce il punto a una frazione della sua lunghezza. Genera un errore se non contiene curve.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r257c0b8

  CurvePath#getPoints:
    en: Gives its outline, without repeating a point.
    it: Ne restituisce il contorno, senza ripetere punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8b0bf9c

  CurvePath#getPoints/divisions:
    en: Segments for each curve or spline piece; a line gets 1, an arc twice as many.
    it: I segmenti per ogni curva o tratto di spline; una retta ne riceve 1, un arco il doppio del valore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2ab0c85

  CurveType:
    en: "How a spline spaces its parameter: by the square root of the distance, by distance, or evenly."
    it: "Il modo in cui una spline distribuisce il parametro: secondo la radice quadrata della distanza, secondo la distanza o uniformemente."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r37805bb

  EllipseCurve:
    en: An arc of an ellipse.
    it: Un arco di ellisse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6d5c64c

  EllipseCurve#aClockwise:
    en: Whether it runs clockwise from start to end.
    it: Indica se va dall'inizio alla fine in senso orario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2e3bf1f

  EllipseCurve#aEndAngle:
    en: In radians from the ellipse's X axis.
    it: In radianti dall'asse X dell'ellisse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0192518

  EllipseCurve#aRotation:
    en: Turns the ellipse about its center, in radians.
    it: Ruota l'ellisse attorno al suo centro, in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re77c015

  EllipseCurve#aStartAngle:
    en: In radians from the ellipse's X axis.
    it: In radianti dall'asse X dell'ellisse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0192518

  EllipseCurve#aX:
    en: The center's x.
    it: La x del centro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reacd2dd

  EllipseCurve#aY:
    en: The center's y.
    it: La y del centro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc8cc559

  EllipseCurve#isEllipseCurve:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  EllipseCurve#xRadius:
    en: Half the width, before rotation.
    it: Metà della larghezza, prima della rotazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r17a8e79

  EllipseCurve#yRadius:
    en: Half the height, before rotation.
    it: Metà dell'altezza, prima della rotazione.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf74c646

  LineCurve:
    en: A straight line in the plane.
    it: Un segmento di retta nel piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7c25f89

  LineCurve#isLineCurve:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineCurve3:
    en: A straight line in space.
    it: Un segmento di retta nello spazio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6af390f

  LineCurve3#isLineCurve3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Path:
    en: An outline in the plane, drawn as with a pen.
    it: Un contorno nel piano, tracciato come con una penna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r80e3f05

  Path#absarc:
    en: Draws an arc of a circle, with a line to its start. Angles are in radians.
    it: Traccia un arco di circonferenza, con un segmento fino al suo inizio. Gli angoli sono in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2d9f7a6

  Path#absellipse:
    en: Draws an arc of an ellipse, with a line to its start. Angles are in radians.
    it: Traccia un arco di ellisse, con un segmento fino al suo inizio. Gli angoli sono in radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfbd9a2b

  Path#arc:
    en: Like `absarc`, with the center measured from the pen.
    it: Come `absarc`, con il centro misurato dalla penna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rffd9759

  Path#bezierCurveTo:
    en: Draws a Bézier curve with two control points.
    it: Traccia una curva di Bézier con due punti di controllo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99ca296

  Path#constructor/points:
    en: Joined with lines.
    it: Vengono uniti da segmenti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r26bad6a

  Path#currentPoint:
    en: Where the pen is.
    it: La posizione della penna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree67744

  Path#ellipse:
    en: Like `absellipse`, with the center measured from the pen.
    it: Come `absellipse`, con il centro misurato dalla penna.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc817592

  Path#lineTo:
    en: Draws a line.
    it: Traccia un segmento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3a933f

  Path#moveTo:
    en: Moves the pen without drawing.
    it: Sposta la penna senza tracciare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb60db54

  Path#quadraticCurveTo:
    en: Draws a Bézier curve with one control point.
    it: Traccia una curva di Bézier con un punto di controllo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r359fbb9

  Path#setFromPoints:
    en: Moves to the first point and draws lines through the rest.
    it: Si porta sul primo punto e traccia segmenti attraverso gli altri.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6f09956

  Path#splineThru:
    en: Draws a smooth curve through points.
    it: Traccia una curva morbida passante per dei punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r849605c

  QuadraticBezierCurve:
    en: A Bézier curve with one control point, in the plane.
    it: Una curva di Bézier con un punto di controllo, nel piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2827c41

  QuadraticBezierCurve#isQuadraticBezierCurve:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  QuadraticBezierCurve3:
    en: A Bézier curve with one control point, in space.
    it: Una curva di Bézier con un punto di controllo, nello spazio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1a40ce4

  QuadraticBezierCurve3#isQuadraticBezierCurve3:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Shape:
    en: "An area of the plane: an outline and its holes."
    it: "Una regione del piano: un contorno e i suoi fori."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7f14362

  Shape#constructor/points:
    en: Joined with lines.
    it: Vengono uniti da segmenti.
    origin: model-translated
    enUpdated: 2026-12-24
    itUpdated: 2026-12-24
    revision: r26bad6a

  Shape#extractPoints:
    en: Gives its own outline and those of its holes.
    it: Restituisce il proprio contorno e quelli dei fori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r69f325a

  Shape#extractPoints/divisions:
    en: As for `getPoints`.
    it: Come per `getPoints`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90d1da9

  Shape#getPointsHoles:
    en: Gives the outline of each hole.
    it: Restituisce il contorno di ogni foro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ref12774

  Shape#getPointsHoles/divisions:
    en: As for `getPoints`.
    it: Come per `getPoints`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r90d1da9

  Shape#holes:
    en: The paths that are cut out of it.
    it: I tracciati ritagliati dalla forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b40b72

  Shape#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  ShapePath:
    en: Outlines that are filled together, as in a glyph or an SVG path.
    it: Contorni riempiti insieme, come in un glifo o in un tracciato SVG.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc94a40a

  ShapePath#bezierCurveTo:
    en: Draws a Bézier curve with two control points.
    it: Traccia una curva di Bézier con due punti di controllo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r99ca296

  ShapePath#bezierCurveTo/coordinates:
    en: The control points, then the end.
    it: I punti di controllo, poi il punto finale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc31d700

  ShapePath#color:
    en: The color to fill it with.
    it: Il colore di riempimento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8f974b8

  ShapePath#currentPath:
    en: The outline being drawn.
    it: Il contorno che si sta tracciando.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r85f776c

  ShapePath#lineTo:
    en: Draws a line.
    it: Traccia un segmento.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3a933f

  ShapePath#moveTo:
    en: Starts another outline.
    it: Inizia un altro contorno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra67c93f

  ShapePath#quadraticCurveTo:
    en: Draws a Bézier curve with one control point.
    it: Traccia una curva di Bézier con un punto di controllo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r359fbb9

  ShapePath#quadraticCurveTo/coordinates:
    en: The control point, then the end.
    it: Il punto di controllo, poi il punto finale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3b7aaae

  ShapePath#splineThru:
    en: Draws a smooth curve through points.
    it: Traccia una curva morbida passante per dei punti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r849605c

  ShapePath#subPaths:
    en: One for each `moveTo`.
    it: Uno per ogni `moveTo`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf55e85f

  ShapePath#toShapes:
    en: Sorts the outlines into shapes and holes by the fill rule, largest first.
    it: Suddivide i contorni in forme e fori secondo la regola di riempimento, a partire dal più grande.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r11becd6

  ShapePath#type:
    en: Names the class.
    it: Il nome della classe.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r63fe1f5

  ShapePath#userData:
    en: Your own data. `style.fillRule` may be `'nonzero'`, the default, or `'evenodd'`.
    it: Dati dell'utente. `style.fillRule` può essere `'nonzero'`, il valore predefinito, o `'evenodd'`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rba97dcc

  ShapeUtils:
    en: Measures and triangulates polygons.
    it: Misura e triangola poligoni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r55cfc6f

  ShapeUtils.area:
    en: Gives a polygon's area, negative if it runs clockwise.
    it: Restituisce l'area di un poligono, negativa se è percorso in senso orario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc35e470

  ShapeUtils.isClockWise:
    en: Tells whether a polygon runs clockwise.
    it: Indica se un poligono è percorso in senso orario.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb9db17f

  ShapeUtils.triangulateShape:
    en: Fills a polygon with triangles, by earcut. A last point that repeats the first is removed from its list.
    it: Riempie di triangoli un poligono, con earcut. Un ultimo punto uguale al primo viene rimosso dal suo elenco.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra19559c

  ShapeUtils.triangulateShape/@returns:
    en: Indices into the contour's points, followed by the holes'.
    it: Indici nell'elenco dei punti del contorno, seguiti da quelli dei fori.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: red764ef

  SplineCurve:
    en: A smooth curve through points in the plane.
    it: Una curva morbida passante per punti del piano.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0ff57bd

  SplineCurve#isSplineCurve:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SplineCurve#points:
    en: The points that it passes through.
    it: I punti per cui passa.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbf4b617

  StraightCurve#v1:
    en: The start.
    it: Il punto iniziale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re923ac4

  StraightCurve#v2:
    en: The end.
    it: Il punto finale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6c91d6d
