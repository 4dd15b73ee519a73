# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  BoxGeometry:
    en: "A cuboid around the origin, with one group for each side: +X, -X, +Y, -Y, +Z, -Z."
    it: "Un parallelepipedo centrato nell'origine, con un gruppo per ogni faccia: +X, -X, +Y, -Y, +Z, -Z."
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb34bf7f

  BoxGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  BoxGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  CapsuleGeometry:
    en: A cylinder along the Y axis with a half sphere on each end.
    it: Un cilindro lungo l'asse Y con una semisfera a ogni estremità.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r03badd0

  CapsuleGeometry#constructor/height:
    en: The length of the straight part.
    it: La lunghezza della parte diritta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6b42b18

  CapsuleGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  CapsuleGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  CircleGeometry:
    en: A disc or a sector of one in the XY plane, facing +Z.
    it: Un disco o un suo settore nel piano XY, rivolto verso +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r34d5e0b

  CircleGeometry#constructor/thetaStart:
    en: Radians from +X.
    it: In radianti da +X.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf038693

  CircleGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  CircleGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  ConeGeometry:
    en: A cone with its tip toward +Y.
    it: Un cono con la punta verso +Y.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re008698

  ConeGeometry#constructor/openEnded:
    en: Leaves out the flat ends.
    it: Omette le basi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec60efc

  ConeGeometry#constructor/thetaStart:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  ConeGeometryParameters:
    en: What a cone is built from.
    it: I parametri da cui si costruisce un cono.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r91b685b

  CylinderGeometry:
    en: A cylinder along the Y axis, with groups for the side, the top and the bottom.
    it: Un cilindro lungo l'asse Y, con gruppi per la superficie laterale, la base superiore e quella inferiore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf5e4239

  CylinderGeometry#constructor/openEnded:
    en: Leaves out the flat ends.
    it: Omette le basi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec60efc

  CylinderGeometry#constructor/thetaStart:
    en: Radians about +Y, from +Z.
    it: In radianti attorno a +Y, a partire da +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd544dc7

  CylinderGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  CylinderGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  CylinderGeometryParameters:
    en: What a cylinder is built from.
    it: I parametri da cui si costruisce un cilindro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re6e6c3e

  DodecahedronGeometry:
    en: A solid of twelve pentagons.
    it: Un solido formato da dodici pentagoni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re15f7d7

  DodecahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    it: I vertici aggiuntivi su ogni spigolo, che arrotondano la forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50f64c9

  EdgesGeometry:
    en: The creases and borders of another geometry, for `LineSegments`.
    it: Gli spigoli vivi e i bordi di un'altra geometria, per `LineSegments`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree3c318

  EdgesGeometry#constructor/thresholdAngle:
    en: The minimum angle between faces that makes a crease, in degrees.
    it: L'angolo minimo tra le facce perché uno spigolo sia vivo, in gradi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36e8a5f

  EdgesGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  ExtrudeGeometry:
    en: Shapes extruded into solids. Material 0 covers the caps, and material 1 the sides.
    it: Forme estruse in solidi. Il materiale 0 copre le basi, il materiale 1 i fianchi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8431234

  ExtrudeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  ExtrudeGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  ExtrudeGeometry.fromJSON/shapes:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  ExtrudeGeometryOptions:
    en: How shapes are extruded.
    it: Il modo in cui vengono estruse le forme.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re711ab9

  ExtrudeGeometryOptions#bevelEnabled:
    en: On by default.
    it: Attivo per impostazione predefinita.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7eb9054

  ExtrudeGeometryOptions#bevelOffset:
    en: How far from the outline it starts.
    it: La distanza dal contorno a cui inizia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9fd20a5

  ExtrudeGeometryOptions#bevelSegments:
    en: Segments across a bevel; 3 by default.
    it: I segmenti in cui è suddiviso uno smusso; il valore predefinito è 3.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc1cb36f

  ExtrudeGeometryOptions#bevelSize:
    en: How far it reaches outward; by default 0.1 less than its thickness.
    it: Quanto si estende verso l'esterno; il valore predefinito è il suo spessore meno 0,1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0e3af8f

  ExtrudeGeometryOptions#bevelThickness:
    en: How far a bevel reaches along Z; 0.2 by default.
    it: Quanto si estende uno smusso lungo Z; il valore predefinito è 0,2.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd4f4616

  ExtrudeGeometryOptions#curveSegments:
    en: Segments for each curve of an outline; 12 by default.
    it: I segmenti per ogni curva di un contorno; il valore predefinito è 12.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rcadccbd

  ExtrudeGeometryOptions#depth:
    en: The length along Z; 1 by default.
    it: La lunghezza lungo Z; il valore predefinito è 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re3e27f2

  ExtrudeGeometryOptions#extrudePath:
    en: Followed in place of the Z axis, without bevels.
    it: Viene seguito al posto dell'asse Z, senza smussi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d89a6e

  ExtrudeGeometryOptions#steps:
    en: Segments along the depth; 1 by default.
    it: I segmenti lungo la profondità; il valore predefinito è 1.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfba6f3b

  ExtrudeGeometryOptions#UVGenerator:
    en: Makes the texture coordinates; by default they equal the positions.
    it: Genera le coordinate di texture; per impostazione predefinita sono uguali alle posizioni.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8bb2775

  IcosahedronGeometry:
    en: A solid of twenty triangles.
    it: Un solido formato da venti triangoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2a1e1d9

  IcosahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    it: I vertici aggiuntivi su ogni spigolo, che arrotondano la forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50f64c9

  LatheGeometry:
    en: A profile turned around the Y axis, such as a vase.
    it: Un profilo fatto ruotare attorno all'asse Y, ad esempio un vaso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra041ccd

  LatheGeometry#constructor/phiLength:
    en: In radians, up to a full turn.
    it: In radianti, fino a un giro completo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra51c57e

  LatheGeometry#constructor/phiStart:
    en: In radians.
    it: In radianti.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r45f659c

  LatheGeometry#constructor/points:
    en: Each x is a distance from the axis.
    it: Ogni x è una distanza dall'asse.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: reaf65ec

  LatheGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  LatheGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  OctahedronGeometry:
    en: A solid of eight triangles.
    it: Un solido formato da otto triangoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r46cb910

  OctahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    it: I vertici aggiuntivi su ogni spigolo, che arrotondano la forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50f64c9

  PlaneGeometry:
    en: A rectangle in the XY plane, facing +Z.
    it: Un rettangolo nel piano XY, rivolto verso +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra9520ce

  PlaneGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  PlaneGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  PolyhedronGeometry:
    en: Triangles that are subdivided and pushed out onto a sphere.
    it: Triangoli suddivisi e proiettati su una sfera.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r223cb39

  PolyhedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    it: I vertici aggiuntivi su ogni spigolo, che arrotondano la forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50f64c9

  PolyhedronGeometry#constructor/indices:
    en: Three for each triangle.
    it: Tre per ogni triangolo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r664f372

  PolyhedronGeometry#constructor/vertices:
    en: As x, y, z, x, y, z…
    it: Nella forma x, y, z, x, y, z…
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r8be46fd

  PolyhedronGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  PolyhedronGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  PolyhedronGeometryParameters:
    en: What a polyhedron is built from.
    it: I parametri da cui si costruisce un poliedro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r9d1718a

  RegularSolidParameters:
    en: What a regular solid is built from.
    it: I parametri da cui si costruisce un solido regolare.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rec05aeb

  RingGeometry:
    en: A disc with a hole in the XY plane, facing +Z.
    it: Un disco forato nel piano XY, rivolto verso +Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf2b67ed

  RingGeometry#constructor/phiSegments:
    en: Segments from the inner edge to the outer.
    it: I segmenti dal bordo interno a quello esterno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r017c4d0

  RingGeometry#constructor/thetaSegments:
    en: Segments around the ring.
    it: I segmenti attorno all'anello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4e53f35

  RingGeometry#constructor/thetaStart:
    en: Radians from +X.
    it: In radianti da +X.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf038693

  RingGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  RingGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  ShapeGeometry:
    en: Flat shapes in the XY plane. Each shape of an array gets its own group.
    it: Forme piane nel piano XY. Ogni forma di un array riceve un proprio gruppo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5969c53

  ShapeGeometry#constructor/curveSegments:
    en: Segments for each curve of an outline.
    it: I segmenti per ogni curva di un contorno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r6aa8e0c

  ShapeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  ShapeGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  ShapeGeometry.fromJSON/shapes:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  SphereGeometry:
    en: A sphere or a part of one, divided by longitude and latitude.
    it: Una sfera o una sua parte, suddivisa per longitudine e latitudine.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5063cb9

  SphereGeometry#constructor/phiStart:
    en: Radians about +Y, from -X.
    it: In radianti attorno a +Y, a partire da -X.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rf57329a

  SphereGeometry#constructor/thetaStart:
    en: Radians down from +Y.
    it: In radianti da +Y verso il basso.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re5237f2

  SphereGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  SphereGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  TetrahedronGeometry:
    en: A solid of four triangles.
    it: Un solido formato da quattro triangoli.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r448c46f

  TetrahedronGeometry#constructor/detail:
    en: Extra vertices on each edge, which round the shape.
    it: I vertici aggiuntivi su ogni spigolo, che arrotondano la forma.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r50f64c9

  TorusGeometry:
    en: A ring-shaped tube around the Z axis.
    it: Un tubo ad anello attorno all'asse Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc4d7a9f

  TorusGeometry#constructor/arc:
    en: Radians along the tube.
    it: In radianti lungo il tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f02942

  TorusGeometry#constructor/radialSegments:
    en: Segments around the tube.
    it: I segmenti attorno al tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd095844

  TorusGeometry#constructor/radius:
    en: From the origin to the middle of the tube.
    it: Dall'origine al centro del tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r73d6fab

  TorusGeometry#constructor/thetaStart:
    en: Radians around the tube.
    it: In radianti attorno al tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5659b82

  TorusGeometry#constructor/tube:
    en: The radius of the tube.
    it: Il raggio del tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31b0e3c

  TorusGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    it: I segmenti lungo il tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra59f7ac

  TorusGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  TorusGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  TorusKnotGeometry:
    en: A tube that winds around a torus; by default a trefoil.
    it: Un tubo che si avvolge attorno a un toro; per impostazione predefinita, un nodo a trifoglio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r76cbd59

  TorusKnotGeometry#constructor/p:
    en: Turns around the Z axis.
    it: I giri attorno all'asse Z.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rc5dafb1

  TorusKnotGeometry#constructor/q:
    en: Turns through the hole.
    it: I giri attraverso il foro.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra424099

  TorusKnotGeometry#constructor/radialSegments:
    en: Segments around the tube.
    it: I segmenti attorno al tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd095844

  TorusKnotGeometry#constructor/tube:
    en: The radius of the tube.
    it: Il raggio del tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r31b0e3c

  TorusKnotGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    it: I segmenti lungo il tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra59f7ac

  TorusKnotGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  TorusKnotGeometry.fromJSON:
    en: Builds one from stored parameters.
    it: Ne costruisce una dai parametri memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rb91e1f4

  TubeGeometry:
    en: A tube along a curve.
    it: Un tubo lungo una curva.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r23d44c5

  TubeGeometry#binormals:
    en: The second axis across the path at each ring.
    it: Il secondo asse trasversale al tracciato, in ogni anello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r47cdacb

  TubeGeometry#constructor/closed:
    en: Joins the end to the start.
    it: Unisce la fine all'inizio.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4521403

  TubeGeometry#constructor/radialSegments:
    en: Segments around the tube.
    it: I segmenti attorno al tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rd095844

  TubeGeometry#constructor/tubularSegments:
    en: Segments along the tube.
    it: I segmenti lungo il tubo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ra59f7ac

  TubeGeometry#normals:
    en: The first axis across the path at each ring.
    it: Il primo asse trasversale al tracciato, in ogni anello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r91a5407

  TubeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d

  TubeGeometry#tangents:
    en: The path's direction at each ring.
    it: La direzione del tracciato in ogni anello.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: re078a92

  TubeGeometry.fromJSON:
    en: Builds one from stored parameters. The path must be a built-in curve.
    it: Ne costruisce una dai parametri memorizzati. Il tracciato deve essere una curva integrata.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r47cbc90

  UVGenerator:
    en: Gives texture coordinates to a triangle of a cap and to a quad of a side. The indices count points in `vertices`.
    it: Assegna le coordinate di texture a un triangolo di una base e a un quadrilatero di un fianco. Gli indici contano i punti in `vertices`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r30deddb

  WireframeGeometry:
    en: Every edge of another geometry's triangles, once, for `LineSegments`.
    it: Tutti i lati dei triangoli di un'altra geometria, una volta ciascuno, per `LineSegments`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3df3dd1

  WireframeGeometry#parameters:
    en: The constructor's arguments; changing them rebuilds nothing.
    it: Gli argomenti del costruttore; modificarli non ricostruisce nulla.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: ree2fd0d
